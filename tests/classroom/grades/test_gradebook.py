"""From a folder of reports to the gradebook and the notes."""

import csv
import json
import zipfile
from pathlib import Path
from urllib.parse import unquote

import docx
import openpyxl
import pytest
from helpers import write
from scipy import signal

from filtercalc.classroom.checking.mistakes.catalogue import EXPLANATIONS
from filtercalc.classroom.grades.feedback import UNSPOKEN_MISTAKES
from filtercalc.classroom.workers import run_all
from filtercalc.report.language import language

SPEC = "type: lowpass\nsample_rate: 1000\ncutoff: 100\nfir: {window: hamming, size: 9}"
TABLE = "variant,type,sample_rate,cutoff,window,size\n" + "".join(
    f"{number},lowpass,1000,{number}00,hamming,9\n" for number in (1, 2)
)


def report(path, *title, cutoff=100, window="hamming", caption="Коефіцієнти СІВ-фільтра:"):
    taps = signal.firwin(9, cutoff, window=window, scale=False, fs=1000)
    document = docx.Document()
    for line in (*title, caption, f"h = [{', '.join(f'{tap:.7f}' for tap in taps)}]"):
        document.add_paragraph(line)
    Path(path).parent.mkdir(parents=True, exist_ok=True)
    document.save(path)
    return path


def rows_of(path):
    head, *rows = openpyxl.load_workbook(path).active.rows
    return [{key.value: cell for key, cell in zip(head, row, strict=True)} for row in rows]


@pytest.fixture
def check(run):
    write("table.csv", TABLE)
    return lambda *arguments, status=0: run(
        "check", *arguments, "--table", "table.csv", "-j", 1, status=status
    )


def test_a_class_with_a_roster(check):
    names = ["Тестенко Юрій", "Пробна Анна", "Зразкова Ольга", "Макетна Ірина", "Шаблонов Іван"]
    write("in/list.csv", "ПІБ,Варіант\n" + "".join(f"{name},1\n" for name in names))
    report("in/№1 #1 100%/a.docx", "Варіант 1", "Виконав: Тестенко Ю. І.")
    report("in/Testenko.docx")
    report("in/b.docx", "Виконала: Анна Пробна", window="hann")
    report("in/c.docx", "Варіант 2", "Виконала: Зразкова О.", cutoff=200)
    write("in/Макетна.docx", "not a document")
    arguments = ("in", "--roster", "in/list.csv", "-o", "out/book.xlsx", "--feedback", "in/notes")
    check(*arguments, status=2)
    result = check(*arguments, status=2)  # with its own notes now among the hand-ins
    rows = {row["student"].value: row for row in rows_of("out/book.xlsx")}
    statuses = ["correct", "wrong", "review", "unreadable", "missing"]
    assert [rows[name]["status"].value for name in names] == statuses and len(rows) == 5
    assert "1 correct, 0 incomplete, 1 wrong, 1 review, 1 unreadable, 1 missing" in result.stdout
    assert dict(openpyxl.load_workbook("out/book.xlsx")["Totals"].values)["review"] == 1
    assert "Макетна.docx" in result.stderr
    assert "paragraph" in rows["Пробна Анна"]["where"].value
    counts = [[rows[name][key].value for key in ("right items", "items given")] for name in names]
    assert counts[:2] == [[1, 1], [0, 1]]
    for column in ("file 1", "file 2"):
        target = rows["Тестенко Юрій"][column].hyperlink.target
        assert target.startswith("../in/") and "#" not in target
        assert Path("out", unquote(target)).is_file()
    note = Path("in/notes/Пробна-Анна.txt").read_text(encoding="utf-8-sig")
    assert "не те вікно" in note and "абзац" in note


def test_files_of_one_student_that_disagree(check):
    report("in/a.docx", "Варіант 1", "Виконав: Тестенко Юрій")
    report("in/b.docx", "Варіант 1", "Виконав: Ю. Тестенко", window="hann")
    files = json.loads(check("in", "--json", "-o", "book.xlsx").stdout)
    assert [file["status"] for file in files] == ["correct", "wrong"]
    assert {file["student_status"] for file in files} == {"review"}
    (row,) = rows_of("book.xlsx")
    assert row["status"].value == "review" and "disagree" in row["details"].value


def test_one_student_with_two_variants_needs_a_person_and_is_told_no_verdict(check):
    report("in/a.docx", "Варіант 1", "Виконав: Тестенко Юрій")
    report("in/b.docx", "Варіант 2", "Виконав: Тестенко Юрій", cutoff=200)
    files = json.loads(check("in", "--json", "--feedback", "notes").stdout)
    assert [(f["status"], f["student_status"]) for f in files] == [("correct", "review")] * 2
    note = Path("notes/Тестенко-Юрій.txt").read_text(encoding="utf-8-sig")
    assert language("uk")("feedback.identity") in note and "\n- " not in note


def test_namesakes_in_a_moodle_archive_stay_apart(check):
    with zipfile.ZipFile("all.zip", "w") as archive:
        for account in (1, 2):
            member = f"Con_{account}_assignsubmission_file/=1+1.docx"
            archive.write(report("a.docx", "Варіант 1"), member)
    check("all.zip", "-o", "book.xlsx", "--feedback", "notes")
    link = rows_of("book.xlsx")[1]["file 1"]
    assert (link.hyperlink.target, link.value) == ("all.zip", f"all.zip/{member}")
    assert {path.name for path in Path("notes").glob("*.txt")} == {"note-Con.txt", "note-Con-2.txt"}


def test_a_student_who_sent_only_photographs_is_not_missing(check):
    write("list.csv", "ПІБ\nТестенко Юрій\nПробна Анна")
    with zipfile.ZipFile("all.zip", "w") as archive:
        archive.write(report("a.docx", "Варіант 1"), "Анна Пробна_1_assignsubmission_file/a.docx")
        for folder in ("Анна Пробна_1", "Юрій Тестенко_2"):
            archive.writestr(f"{folder}_assignsubmission_file/1.jpg", "")
    check("all.zip", "--roster", "list.csv", "-o", "book.xlsx")
    rows = rows_of("book.xlsx")
    assert [row["status"].value for row in rows] == ["correct", "review"]
    assert rows[1]["file 1"].hyperlink.target == "all.zip"


def test_a_file_name_is_no_formula(check):
    report("=1+1.docx", "Варіант 1")
    check("=1+1.docx", "-o", "book.xlsx")
    check("=1+1.docx", "-o", "book.csv")
    assert "f" not in {cell.data_type for cell in rows_of("book.xlsx")[0].values()}
    with Path("book.csv").open(encoding="utf-8-sig") as file:
        (row,) = csv.DictReader(file)
    assert row["file 1"] == row["source"] == "'=1+1.docx"


def test_no_variant_needs_a_person_or_a_spec(check, run):
    (unknown,) = json.loads(check(report("a.docx"), "--json").stdout)
    assert (unknown["status"], unknown["correct"]) == ("review", False)
    write("spec.yaml", SPEC)
    write("a.yaml", "fir: {b: [1, 2, 1]}")
    typed, known = json.loads(
        run("check", "a.docx", "a.yaml", "--spec", "spec.yaml", "--json").stdout
    )
    assert (known["status"], typed["status"]) == ("correct", "wrong")
    assert "paragraph" in known["where"]["fir.b"]


def test_a_note_never_speaks_of_another_variant(check):
    report(
        "a.docx", "Variant 1", "Student: Yurii Testenko", cutoff=200, caption="FIR coefficients:"
    )
    assert "other-variant" in check("a.docx", "--feedback", "notes").stdout
    note = Path("notes/Yurii-Testenko.txt").read_text(encoding="utf-8-sig")
    assert "differs" in note and note.count("variant") == 1


def test_a_note_names_the_half_of_a_filter_that_is_missing(run):
    write("a.yaml", "variant: 2\niir: {a: [1, -3.6405976, 5.0017163, -3.0743317, 0.7139765]}")
    run("check", "a.yaml", "--feedback", "notes")
    note = Path("notes/a.txt").read_text(encoding="utf-8-sig")
    assert "Чисельник НІВ-фільтра: коефіцієнтів не знайдено" in note


def test_filters_in_two_files_make_one_whole_answer(run):
    b, a = signal.butter(2, 100, fs=1000)
    write("spec.yaml", SPEC + "\niir: {prototype: butterworth, order: 2}")
    report("in/fir.docx", "Виконав: Тестенко Юрій")
    document = docx.Document()
    for line in ("Виконав: Тестенко Ю.", "НІВ-фільтр", f"b = {b.tolist()}", f"a = {a.tolist()}"):
        document.add_paragraph(line)
    document.save("in/iir.docx")
    files = json.loads(run("check", "in", "--spec", "spec.yaml", "--json").stdout)
    assert [(f["status"], f["student_status"]) for f in files] == [("incomplete", "correct")] * 2


@pytest.mark.parametrize("code", ["uk", "en"])
def test_every_mistake_has_words_for_the_student(code):
    wordless = {id_ for id_ in EXPLANATIONS if f"feedback.mistakes.{id_}" not in language(code)}
    assert wordless == set(UNSPOKEN_MISTAKES)


@pytest.mark.slow
def test_a_job_that_kills_its_worker_stops_no_other():
    # A function of this module would have each worker import SciPy.
    jobs = ["1 + 1", "__import__('os')._exit(1)", "3 + 3"]
    assert dict(run_all(eval, jobs, 2)) == {0: 2, 1: None, 2: 6}


@pytest.mark.slow
def test_reports_are_graded_in_worker_processes(run):
    write("spec.yaml", SPEC)
    paths = [report("a.docx"), report("b.docx", window="hann"), write("c.pdf", "broken")]
    printed = run("check", *paths, "--spec", "spec.yaml", "--json", "-j", 2, status=2).stdout
    assert [file["status"] for file in json.loads(printed)] == ["correct", "wrong", "unreadable"]
