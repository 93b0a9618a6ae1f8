"""Several filters for one student: by a table's `part` column, or by a repeated --spec."""

import csv
import json
import time
from pathlib import Path

import docx
import pytest
from helpers import write
from scipy import signal

from filtercalc.classroom.handins import pipeline
from filtercalc.classroom.handins.collect import HandIn
from filtercalc.reading.tables.tasks import load_table

HEAD = "variant,part,type,sample_rate,cutoff,window,size\n"
TABLE = HEAD + "1,a,lowpass,1000,100,hamming,9\n1,b,lowpass,1000,300,hamming,9\n"
TITLE = ("Варіант 1", "Виконала: Анна Пробна")


def taps(cutoff, window="hamming"):
    values = signal.firwin(9, cutoff, window=window, scale=False, fs=1000)
    return f"[{', '.join(f'{tap:.7f}' for tap in values)}]"


def fir(cutoff, window="hamming"):
    return "Коефіцієнти СІВ-фільтра:", f"h = {taps(cutoff, window)}"


def iir(order, cutoff, kind):
    b, a = signal.butter(order, cutoff, kind, fs=1000)
    lists = (f"{n} = [{', '.join(f'{v:.8f}' for v in vs)}]" for n, vs in (("b", b), ("a", a)))
    return f"Порядок фільтра N = {order}", "Коефіцієнти НІВ-фільтра:", *lists


def report(name, *lines):
    document = docx.Document()
    for line in (*TITLE, *lines):
        document.add_paragraph(line)
    Path("in").mkdir(exist_ok=True)
    document.save(f"in/{name}.docx")


def gradebook():
    with Path("book.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def verdicts():
    return [(row["status"], row["part a"], row["part b"]) for row in gradebook()]


@pytest.fixture
def check(run):
    write("table.csv", TABLE)
    options = ("--table", "table.csv", "-j", 1, "-o", "book.csv")
    return lambda *more, path="in": run("check", path, *options, *more).stdout


def test_one_report_answers_both_parts_and_is_read_once(check, monkeypatch):
    reads, read = [], HandIn.read
    monkeypatch.setattr(HandIn, "read", lambda self: reads.append(self) or read(self))
    report("both", "Завдання 1", *fir(100), "Завдання 2", *fir(300))
    (file,) = json.loads(check("--json"))
    assert len(reads) == 1 and verdicts() == [("correct", "correct", "correct")]
    assert [(part["part"], part["status"]) for part in file["parts"]] == [
        ("a", "correct"),
        ("b", "correct"),
    ]
    assert [item["part"] for item in file["items"]] == ["a", "b"]


@pytest.mark.parametrize(("window", "verdict"), [("hamming", "correct"), ("hann", "wrong")])
def test_a_file_for_each_part(check, window, verdict):
    report("first", *fir(100))
    report("second", *fir(300, window))
    assert f"part b: {verdict}" in check("--feedback", "notes")
    assert verdicts() == [(verdict, "correct", verdict)]
    (note,) = Path("notes").glob("*.txt")
    assert "Частина b" in note.read_text("utf-8-sig")


def test_the_answer_to_one_part_is_no_wrong_answer_to_another(check):
    report("first", *fir(100))
    check()
    assert verdicts() == [("review", "correct", "review")]
    assert [(row["right items"], row["items given"]) for row in gradebook()] == [("", "")]


@pytest.mark.parametrize("files", [1, 2])
def test_repeated_specs_of_iir_filters(run, files):
    spec = "type: {}\nsample_rate: 1000\ncutoff: {}\niir: {{prototype: butterworth, order: {}}}"
    write("a.yaml", spec.format("lowpass", 100, 2))
    write("b.yaml", spec.format("highpass", 300, 3))
    first, second = ("Завдання 1", *iir(2, 100, "low")), ("Завдання 2", *iir(3, 300, "high"))
    for number, lines in enumerate([first + second] if files == 1 else [first, second]):
        report(f"report{number}", *lines)
    result = run("check", "in", "--spec", "a.yaml", "--spec", "b.yaml", "-o", "book.csv")
    assert verdicts() == [("correct", "correct", "correct")], result.stdout


def test_typed_answers_go_to_the_part_that_they_fit(check):
    rows = [
        ("Пробна Анна", taps(300)),
        ("Пробна Анна", taps(100)),
        ("Тестенко Юрій", taps(100)),
        ("Тестенко Юрій", taps(300, "hann")),
        ("Зразкова Ольга", "[1.2345, 2.3456, 3.4567]"),
    ]
    write("answers.csv", "student;variant;fir.b\n" + "".join(f"{s};1;{b}\n" for s, b in rows))
    check(path="answers.csv")
    assert verdicts() == [
        ("correct", "correct", "correct"),
        ("wrong", "correct", "wrong"),
        ("review", "review", "review"),
    ]


def test_other_commands_on_a_table_with_parts(run):
    write("table.csv", TABLE + "2,A,lowpass,1000,200,hann,9\n")
    table = ("--table", "table.csv")
    listed = json.loads(run("list", *table, "--json").stdout)
    assert [(task["variant"], task["part"]) for task in listed] == [(1, "a"), (1, "b"), (2, "a")]
    assert run("list", *table).stdout.split()[:2] == ["N", "part"]
    assert "several parts (a, b)" in run("variant", 1, *table, status=2).stderr
    solved = json.loads(run("batch", 1, *table, "--json", "-j", 1).stdout)
    assert [result["part"] for result in solved] == ["a", "b"]
    assert solved[0]["fir"] != solved[1]["fir"]
    run("batch", *table, "--key-only", "-j", 1)
    keys = sorted(path.parent.name for path in Path("reports").rglob("answer-key.xlsx"))
    assert keys == ["part-a", "part-b"]


@pytest.mark.parametrize("columns", ["part", "part,Частина", "Частина (СІВ),Частина (НІВ)"])
def test_a_column_of_that_name_beside_single_rows_is_passed_over(tmp_path, columns):
    cells = ",".join("x" for _ in columns.split(","))
    text = HEAD.replace("part", columns) + f"1,{cells},lowpass,1000,100,hamming,9\n"
    table = load_table(write(tmp_path / "t.csv", text))
    assert table.task(1).cutoff == (100,) and not table.parts


@pytest.mark.parametrize("second", ["A", "", "?"])
def test_two_rows_of_a_variant_need_two_names(tmp_path, second):
    table = load_table(write(tmp_path / "t.csv", TABLE.replace("1,b", f"1,{second}")))
    assert not table.tasks and "also on line 2" in str(table.errors[0])


def test_an_incomplete_answer_is_counted_apart(run):
    write("answer.yaml", f"variant: 1\nfir: {{b: {taps(100)}}}")
    spec = "type: lowpass\nsample_rate: 1000\ncutoff: 100\nfir: {window: hamming, size: 9}\n"
    write("spec.yaml", spec + "iir: {prototype: butterworth, order: 2}")
    summary = "0 of 1 correct; 1 correct but incomplete"
    assert summary in run("check", "answer.yaml", "--spec", "spec.yaml").stdout


def test_a_file_that_never_ends_is_left_to_review(check, monkeypatch):
    def endless(_):
        while True:
            time.sleep(0.01)

    monkeypatch.setattr(pipeline, "_SECONDS_FOR_A_FILE", 0.05)
    monkeypatch.setattr(HandIn, "read", endless)
    report("slow", *fir(100))
    (file,) = json.loads(check("--json"))
    assert file["status"] == "review" and "took over 0.05 s" in file["doubts"][0]
