"""Kinds of answers that are easily given the wrong verdict, or the wrong reason for it."""

import json
from dataclasses import replace
from decimal import Decimal

import numpy as np
import pytest
import scipy_answers
from helpers import ROOT, VARIANTS
from scipy import signal

from filtercalc.classroom.checking.answers.submission import Submission, read_answers
from filtercalc.classroom.checking.check import grade, grade_against
from filtercalc.reading.tables.tasks import TaskTable, load_table
from filtercalc.task.model import AnalogSpec, FirSpec, IirSpec, Task

TABLE = load_table()
DATA = ROOT / "tests" / "data"
OCTAVE = [
    line.split() for line in (DATA / "octave-fir1.txt").read_text(encoding="utf-8").splitlines()[1:]
]


def numbers(values, form=".12g"):
    return tuple(Decimal(format(float(value), form)) for value in values)


def direct(zpk, form=".12g", factor=1.0):
    b, a = signal.zpk2tf(*zpk)
    return {"b": numbers(b * factor, form), "a": numbers(a, form)}


def graded(number, table=TABLE, **answer):
    return grade(Submission("", number, **answer), table)


@pytest.mark.parametrize(
    "name, status, verdicts, ids",
    [
        ("octave-fir1", "incomplete", ["correct"], ["octave-fir1"]),
        ("octave-columns", "incomplete", ["correct", "correct"], []),
        ("false-other-variant", "wrong", ["wrong", "wrong"], []),
        ("false-feedback-sign", "wrong", ["wrong", "correct"], ["numerator-sign"]),
        ("gain-10pc-accepted", "review", ["review", "review"], []),
        ("wrong-window-2-decimals", "review", ["review"], []),
        ("only-order", "incomplete", ["correct"], []),
    ],
)
def test_sample_answers(name, status, verdicts, ids):
    (answer,) = read_answers(DATA / "inputs" / "answers" / f"{name}.yaml")
    data = grade(answer, TABLE).as_data()
    assert (data["status"], data["correct"]) == (status, status == "incomplete")
    assert [item["status"] for item in data["items"]] == verdicts
    assert data["mistakes"] + data["notes"] == ids


@pytest.mark.parametrize("form", [".12g", ".4e"])
def test_real_fir1_output_is_right_with_a_note(form):
    results = [graded(int(row[0]), fir_b=numbers(row[3:], form)) for row in OCTAVE]
    assert len(results) == 2 * len(VARIANTS)
    assert [r.submission.variant for r in results if not r.correct] == []
    assert {tuple(result.notes) for result in results} == {("octave-fir1",)}


def test_a_mistake_made_in_octave_is_named():
    task = TABLE.task(2)
    asked = TaskTable({2: replace(task, fir=replace(task.fir, window="hamming"))})
    taps = next(row[3:] for row in OCTAVE if row[0] == "2")
    assert graded(2, asked, fir_b=numbers(taps)).mistakes == ["wrong-window"]


def test_taps_to_four_decimals_need_no_review():
    taps = {n: numbers(scipy_answers.fir(TABLE.task(n)), ".4f") for n in VARIANTS}
    assert [n for n in VARIANTS if not graded(n, fir_b=taps[n]).correct] == []


@pytest.mark.parametrize("form", [".1f", ".2f"])
def test_few_decimals_make_no_right_taps_wrong_and_no_wrong_window_right(form):
    for number in VARIANTS:
        task = TABLE.task(number)
        other = "hann" if task.fir.window == "hamming" else "hamming"
        assert graded(number, fir_b=numbers(scipy_answers.fir(task), form)).status != "wrong"
        assert not graded(
            number, fir_b=numbers(scipy_answers.fir(task, window=other), form)
        ).correct


@pytest.mark.slow
def test_a_decibel_off_is_no_other_variant_and_no_named_mistake():
    wrong = []
    for number in VARIANTS:
        task = TABLE.task(number)
        for levels in ({"ap": task.ap + 1}, {"as_": task.as_ - 1}):
            result = graded(number, **direct(scipy_answers.iir(task, **levels), ".8g"))
            if result.status == "wrong":
                wrong.append((number, levels, set(result.mistakes) - {"order-rounded-down"}))
    assert len(wrong) > len(VARIANTS) and [each for each in wrong if each[-1]] == []


def test_a_variant_that_differs_in_one_level_is_not_charged():
    task = TABLE.task(2)
    looser, moved = replace(task, ap=task.ap + 2), replace(task, passband=(330.0,))
    table = TaskTable({1: task, 2: looser, 3: moved})
    assert graded(1, table, **direct(scipy_answers.iir(looser))).mistakes == []
    assert graded(1, table, **direct(scipy_answers.iir(moved))).mistakes == ["other-variant"]


@pytest.mark.slow
def test_a_gain_a_tenth_off_is_never_accepted():
    accepted = [
        (number, factor)
        for number in VARIANTS
        for factor in (0.9, 1.1)
        if graded(number, **direct(scipy_answers.iir(TABLE.task(number)), ".5g", factor)).correct
    ]
    assert accepted == []


def test_the_numerator_is_blamed_for_its_own_faults():
    zpk = scipy_answers.iir(TABLE.task(2))
    b, a = graded(2, **direct(zpk, factor=2)).items
    assert (b.mistakes, a.correct) == (("wrong-gain",), True)
    sos = tuple(map(numbers, signal.zpk2sos(*zpk[:2], -zpk[2])))
    assert graded(2, sos=sos).mistakes == ["numerator-sign"]


def test_a_numerator_rounded_to_zeros_needs_review():
    assert graded(7, **direct(scipy_answers.iir(TABLE.task(7)), ".4f")).status == "review"


def test_a_misstated_order_beside_right_coefficients_has_no_mistake():
    result = graded(2, order=3, **direct(scipy_answers.iir(TABLE.task(2))))
    assert (result.status, result.mistakes) == ("wrong", [])


def test_half_a_direct_form_is_incomplete():
    task = TABLE.task(2)
    answer = direct(scipy_answers.iir(task)) | {"fir_b": numbers(scipy_answers.fir(task))}
    assert graded(2, **answer).status == "correct"
    assert graded(2, **answer | {"b": ()}).status == "incomplete"


def against(task, **answer):
    result = grade_against(Submission("", **answer), task)
    assert json.dumps(result.as_data(), allow_nan=False)
    return result.status


def test_equiripple_taps_from_another_program():
    task = Task("lowpass", 1000, (100,), (200,), 1, 30, fir=FirSpec(None, 21, method="equiripple"))
    task = replace(task, fir=replace(task.fir, weights=(1, 2)))
    taps = signal.remez(21, [0, 100, 200, 500], [1, 0], weight=[1, 2], fs=1000)
    assert against(task, fir_b=numbers(taps)) == "correct"
    assert against(task, fir_b=numbers(signal.firwin(21, 150, fs=1000))) == "review"


def test_a_given_analog_filter_under_impulse_invariance():
    analog = AnalogSpec((2.0,), (1.0, 3.0, 2.0))
    task = Task("", 10, iir=IirSpec(method="impulse-invariance", analog=analog))
    (b,), a, _ = signal.cont2discrete((analog.num, analog.den), 0.1, "impulse")
    b = b.round(12)
    assert against(task, b=numbers(b, ".6g"), a=numbers(a)) == "correct"
    assert against(task, b=numbers(10 * b[:2], ".6g"), a=numbers(a)) == "correct"
    assert against(task, b=numbers(3 * b), a=numbers(a)) == "review"
    assert against(task, b=numbers(b), a=numbers(np.abs(a))) == "review"  # one lost minus
    assert against(task, b=numbers(b), a=numbers(a * [1, 0.9, 0.8])) == "wrong"


def test_right_taps_of_another_size_are_right_where_the_size_is_open():
    task = Task("lowpass", 1000, (100,), (200,), 1, 40, fir=FirSpec("hamming"))
    assert against(task, fir_b=numbers(signal.firwin(41, 150, fs=1000))) == "correct"
    assert against(task, fir_b=numbers(signal.firwin(21, 150, fs=1000))) == "review"
    assert against(task, fir_b=numbers(signal.firwin(41, 190, fs=1000))) == "wrong"
