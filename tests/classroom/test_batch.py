"""Batches, the answer key and new tables."""

import io
import json
from itertools import combinations
from pathlib import Path

import mpmath
import numpy as np
import openpyxl
import pdfplumber
import pytest
from helpers import markdown_file, solved, write
from pytest import approx

from filtercalc import solve
from filtercalc.classroom.key.checkpoints import key_entry
from filtercalc.classroom.key.sheets import answer_key
from filtercalc.classroom.roster import jobs_by_roster
from filtercalc.reading.tables.tasks import load_table
from filtercalc.report.language import language
from filtercalc.resources import COURSE_TABLE
from filtercalc.task.model import IirSpec, Task


def test_key_holds_numbers_and_flags_twins(run):
    run("batch", "--key-only", "--lang", "en")
    assert sorted(path.name for path in Path("reports").glob("[!.]*")) == [
        "answer-key.pdf",
        "answer-key.xlsx",
    ]
    book = openpyxl.load_workbook("reports/answer-key.xlsx")
    notes = {row[0]: row[-1] for row in book["Overview"].iter_rows(min_row=2, values_only=True)}
    assert len(notes) == 28 and not notes[12]
    assert (notes[11], notes[1], notes[2]) == ("wholly: 23", "IIR only: 4", "IIR only: 14")
    values = [row[2] for row in book["Variant 12"].values if row[0] == "IIR: coefficients a"]
    assert values == approx(solved(12).iir.filter.a, rel=1e-15)
    with pdfplumber.open("reports/answer-key.pdf") as pdf:
        text = "".join(page.extract_text() for page in pdf.pages)
    assert "Variant 28" in text and "7.203657373" in text


def test_the_printed_key_has_the_digits_that_a_double_lacks():
    task = Task("lowpass", 48000, cutoff=(300,), iir=IirSpec("butterworth", 9), variant=1)
    solution = solve(task)
    digits = solution.iir.digits.printed("direct")
    with mpmath.workdps(60):
        product = [mpmath.mpf(1)]
        for pole in solution.iir.filter.poles:
            product = np.convolve(np.array(product, object), [1, -mpmath.mpc(pole)])
        expected = [mpmath.nstr(abs(value.real), digits) for value in product[1:]]
    assert expected != [f"{abs(value):.{digits}g}" for value in solution.iir.direct.a[1:]]
    key = answer_key([key_entry(solution)], [], language("en"))
    with pdfplumber.open(io.BytesIO(key["answer-key.pdf"])) as pdf:
        text = "".join(page.extract_text() for page in pdf.pages)
    assert [number for number in expected if number not in text] == []


@pytest.mark.slow
def test_a_batch_longer_than_one_pool_and_one_part_of_the_key(run):
    header, *rows = COURSE_TABLE.read_text(encoding="utf-8").splitlines()
    rows = [f"{n},{rows[n % 4].split(',', 1)[1]}" for n in range(1, 66)]
    run("batch", "--key-only", "--table", write("t.csv", "\n".join([header, *rows])), "-j", 2)
    with pdfplumber.open("reports/answer-key.pdf") as pdf:
        pages = [page.extract_text() for page in pdf.pages]
    assert [page.split()[-1] for page in pages] == [str(n + 1) for n in range(len(pages))]
    assert all(f"Варіант {n}:" in "".join(pages) for n in range(1, 66))


def test_failures_do_not_stop_the_others(run):
    text = COURSE_TABLE.read_text(encoding="utf-8").replace("bartlett,9", "bartlett,8", 1)
    write("table.csv", text.replace("2,highpass,300,,150", "2,highpass,300,,299.9", 1))
    write("reports/variant-04/report.md", "mine")
    errors = run("batch", "1-4", "--table", "table.csv", "-f", "md", "-j", 2, status=2).stderr
    assert all(f"variant {number}" in errors for number in (1, 2, 4))
    assert [path.parent.name for path in Path("reports").glob("*/results.json")] == ["variant-03"]
    assert Path("reports/variant-04/report.md").read_text(encoding="utf-8") == "mine"
    assert openpyxl.load_workbook("reports/answer-key.xlsx").sheetnames[1:] == [
        "Варіант 3",
        "Варіант 4",
    ]


def test_roster_fills_title_pages_and_names_folders(run):
    write(
        "class.csv",
        "№;ПІБ;Група;Варіант\n1;../Перша А.;ПО-1;2\n2;Перша А;ПО-2;2\n3;Третя;ПО-1;99",
        "cp1251",
    )
    errors = run(
        "batch", "--roster", "class.csv", "--teacher", "Викладач", "-f", "md", "-j", 1, status=2
    ).stderr
    assert "line 4" in errors
    reports = {
        path.parent.name: path.read_text(encoding="utf-8") for path in Path().rglob("report.md")
    }
    assert sorted(reports) == ["variant-02-Перша-А", "variant-02-Перша-А-2"]
    assert all(
        line in reports["variant-02-Перша-А"] for line in ("../Перша А.", "ПО-1", "Викладач")
    )


@pytest.mark.parametrize(
    "header", ["№;Прізвище;Ім'я;Номер варіанта", "№;Last name;First name;variant"]
)
def test_roster_with_names_in_two_columns(tmp_path, header):
    (job,), errors = jobs_by_roster(
        write(tmp_path / "r.csv", header + "\n1;Перша;Анна;7"), load_table()
    )
    assert (job.task.title.student, job.task.variant, errors) == ("Перша Анна", 7, [])


def test_json_prints_results_in_order_and_writes_nothing(run, tmp_path):
    results = json.loads(run("batch", "12,1-2", "--json", "-j", 1).stdout)
    assert [each["task"]["variant"] for each in results] == [12, 1, 2]
    assert not list(tmp_path.iterdir())


def test_a_new_table_is_repeatable_solvable_and_without_twins(run):
    run("table", "--count", 30, "--seed", 1, "-o", "new.xlsx")
    write("new.csv", run("table", "--count", 30, "--seed", 1).stdout)
    tasks = load_table("new.csv").tasks
    assert len(tasks) == 30 and tasks == load_table("new.xlsx").tasks
    assert run("table", "--count", 2, "--seed", 2).stdout not in Path("new.csv").read_text(
        encoding="utf-8"
    )
    solutions = list(map(solve, tasks.values()))
    for solution in solutions:
        assert (
            solution.iir.verdict.meets_spec and 4 <= solution.iir.design.analog.prototype.order <= 6
        )
        assert all(edge % 25 == 0 for edge in solution.task.passband + solution.task.stopband)
    for kind in ("fir", "iir"):
        for one, other in combinations((getattr(s, kind).direct for s in solutions), 2):
            assert len(one.b) != len(other.b) or not np.allclose(one.b + one.a, other.b + other.a)


def test_scope_and_notes_reach_every_report(run):
    run("batch", 5, "-f", "md", "--notes", "--scope", "task", "-j", 1)
    folder = Path("reports/variant-05")
    report = (folder / "report.md").read_text(encoding="utf-8")
    assert report == markdown_file(5, scope="task")
    assert all(f"(figures/{path.name})" in report for path in (folder / "figures").iterdir())
    assert "варіанта 5" in (folder / "notes.md").read_text(encoding="utf-8")
