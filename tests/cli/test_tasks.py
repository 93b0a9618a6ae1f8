"""The examples, and a table of textbook problems through list, init, batch and check."""

import json
from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest
from helpers import DATA, EXAMPLES, ROOT, write
from scipy import signal

from filtercalc import load_spec, variant
from filtercalc.reading.spec import parse_spec

TABLE = DATA / "statements.csv"


def test_every_example_prints_in_ascii_and_reads_the_same(run):
    listed = dict(line.split(maxsplit=1) for line in run("init", "--example").stdout.splitlines())
    assert list(listed) == EXAMPLES
    assert len(set(listed.values())) == len(listed)
    for name in EXAMPLES:
        text = run("init", "--example", name).stdout
        assert text.isascii() and text.startswith(f"# {listed[name]}"), name
        assert parse_spec(text) == load_spec(ROOT / "examples" / f"{name}.yaml")


def test_an_unknown_example(run):
    assert "did you mean 'radians'" in run("init", "--example", "radains", status=2).stderr
    assert "lists them" in run("init", "--example", "comb", status=2).stderr


def test_list_keeps_each_rows_units(run):
    lines = [" ".join(line.split()) for line in run("list", "--table", TABLE).stdout.splitlines()]
    assert "Hz" not in lines[0] + lines[1]
    assert "0.2pi 0.3pi" in lines[1] and "passband_gain: 0.89125" in lines[1]
    assert "20 rad/s 30 rad/s" in lines[5] and "iir.method: analog" in lines[5]


@pytest.mark.parametrize("number", range(1, 13))
def test_init_prints_the_row(run, number):
    text = run("init", number, "--table", TABLE).stdout
    assert replace(parse_spec(text), variant=number) == variant(number, TABLE)


@pytest.mark.slow
def test_the_key_covers_every_row(run):
    run("batch", "--table", TABLE, "--key-only", "-j", 1, "--lang", "en")
    book = openpyxl.load_workbook(Path("reports", "answer-key.xlsx"))
    overview = list(book["Overview"].values)
    assert [row[0] for row in overview[1:]] == list(range(1, 13))
    assert overview[2][2] == "Hamming"
    denominator = [row[2] for row in book["Variant 5"].values if row[0].startswith("Denominator")]
    order, cutoff = signal.buttord(20, 30, 2, 10, analog=True)
    assert denominator == pytest.approx(signal.butter(order, cutoff, analog=True)[1])


def graded(run, number, block, status=0):
    write(Path("a.yaml"), json.dumps({"variant": number} | block))
    return json.loads(run("check", "a.yaml", "--table", TABLE, "--json", status=status).stdout)[0]


def test_check_grades_gain_bounds_with_no_rate(run):
    b, a = signal.iirdesign(0.2, 0.3, 1, 15, ftype="butter")
    assert graded(run, 1, {"iir": {"b": b.round(8).tolist(), "a": a.round(6).tolist()}})["correct"]
    wrong = graded(run, 1, {"iir": {"b": [0.3, 0.2], "a": [1, -0.5]}})
    assert [band["span"] for band in wrong["items"][-1]["response"]] == ["0-0.2pi", "0.3-1pi"]


def test_check_grades_an_open_window_with_one_level(run):
    def taps(window):
        return {
            "fir": {"b": signal.firwin(53, 1750, window=window, pass_zero=False, fs=8000).tolist()}
        }

    assert graded(run, 2, taps("hamming"))["correct"]
    assert "wrong-window" in graded(run, 2, taps("blackman"))["mistakes"]


@pytest.mark.parametrize("number", [2, 3, 6, 7, 8, 11])
def test_check_calls_wrong_taps_wrong(run, number):
    grade = graded(run, number, {"fir": {"b": [0.31, 0.52, 0.31]}})
    assert not grade["correct"] and not grade["error"]


@pytest.mark.parametrize(
    "number, kind", [(4, "fir"), (5, "iir"), (9, "iir"), (10, "iir"), (12, "iir")]
)
def test_check_accepts_no_unknown_answer_to_another_method(run, number, kind):
    grade = graded(run, number, {kind: {"b": [0.5, 0.5]}})
    assert grade["status"] == "review" and grade["items"][0]["message"] and not grade["error"]
