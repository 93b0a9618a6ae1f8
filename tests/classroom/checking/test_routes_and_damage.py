"""Right answers by other routes than ours, and right answers damaged in copying."""

from dataclasses import replace
from decimal import Decimal

import numpy as np
import pytest
import scipy_answers
from helpers import write
from scipy import signal

from filtercalc import variant
from filtercalc.classroom.checking.answers.reported import AnalogAnswer, ReportedSubmission, Step
from filtercalc.classroom.checking.answers.submission import Submission, read_answers
from filtercalc.classroom.checking.check import grade_against
from filtercalc.task.model import FirSpec, IirSpec, Task

RATE, DELTA = 8000, 0.15
LEVELS = -20 * np.log10(1 - DELTA), -20 * np.log10(DELTA)
BANDSTOP = Task("bandstop", RATE, (500, 1500), (650, 1000), 1, 20, iir=IirSpec("butterworth"))
BANDPASS = Task("bandpass", RATE, (1500, 2500), (1000, 3000), *LEVELS, fir=FirSpec("kaiser"))
NOTE = ["manual-bandstop-symmetry"]


def numbers(values, form=".8g"):
    return tuple(Decimal(format(float(value), form)) for value in values)


def graded(task, form=".8g", order=None, **lists):
    lists = {name: numbers(values, form) for name, values in lists.items()}
    return grade_against(Submission("", order=order, **lists), task)


def textbook_bandstop(share=0.5, extra_order=0, pole_decimals=15):
    """H(s) for s = (1 − z⁻¹)/(1 + z⁻¹), with the cutoff `share` of the way through its interval."""
    task = BANDSTOP
    wp, ws = (np.tan(np.pi * np.array(band) / RATE) for band in (task.passband, task.stopband))
    selectivity = np.abs(ws * np.ptp(wp) / (wp.prod() - ws**2)).min()
    d1, d2 = (10 ** (level / 10) - 1 for level in task.levels)
    estimate = np.log(d2 / d1) / (2 * np.log(selectivity))
    order = int(np.ceil(estimate)) + extra_order
    least, most = d1 ** (-0.5 / order), selectivity * d2 ** (-0.5 / order)
    cutoff = least + share * (most - least)
    poles = np.round(signal.buttap(order)[1] * cutoff, pole_decimals)
    analog = signal.lp2bs_zpk([], poles, cutoff**order, np.sqrt(wp.prod()), np.ptp(wp))
    return estimate, analog, signal.zpk2tf(*signal.bilinear_zpk(*analog, 0.5))


@pytest.mark.parametrize("form", [".12g", ".5g", ".4f"])
@pytest.mark.parametrize("share", [0, 0.4, 1])
def test_a_bandstop_centred_on_its_pass_edges_is_right_with_a_note(share, form):
    b, a = textbook_bandstop(share)[2]
    result = graded(BANDSTOP, form, order=5, b=b, a=a)
    assert (result.status, result.notes, result.mistakes) == ("correct", NOTE, [])


def test_its_analog_filter_and_working_are_judged_on_the_same_route():
    estimate, analog, (b, a) = textbook_bandstop()
    num, den = signal.zpk2tf(*analog)
    report = ReportedSubmission(
        "",
        b=numbers(b),
        a=numbers(a),
        analog=(AnalogAnswer((numbers(num.round(12), ".5g"),), (numbers(den, ".5g"),)),),
        working=(Step("order-estimate", numbers([estimate], ".4f")),),
    )
    result = grade_against(report, BANDSTOP)
    verdicts = {item.item: item.status for item in result.items + result.working}
    assert verdicts["iir.analog"] == verdicts["working.order-estimate"] == "correct"


def test_an_order_that_no_route_gives_is_wrong_although_the_mask_is_met():
    b, a = textbook_bandstop(extra_order=1)[2]
    assert graded(BANDSTOP, ".12g", b=b, a=a).status == "wrong"
    assert graded(BANDSTOP, order=6).status == "wrong"


def test_the_order_of_one_route_is_not_confirmed_by_the_filter_of_another():
    b, a = textbook_bandstop()[2]
    assert graded(BANDSTOP, order=4, b=b, a=a).status == "review"


@pytest.mark.parametrize("form", [".8g", ".4f"])
def test_poles_rounded_on_the_way_are_right_but_hide_no_typo(form):
    b, a = textbook_bandstop(pole_decimals=4)[2]
    assert graded(BANDSTOP, form, b=b, a=a).status == "correct"
    a[4] += 0.003
    assert not graded(BANDSTOP, form, b=b, a=a).correct


def test_coefficients_rounded_at_some_other_step_are_not_wrong():
    b, a = textbook_bandstop()[2]
    b[1::2] *= 1 + 5e-8
    assert graded(BANDSTOP, ".12g", b=b, a=a).status == "review"


def test_a_task_without_a_mask_is_judged_too():
    task = Task("lowpass", 1000, cutoff=(100,), iir=IirSpec("butterworth", 4))
    b, a = signal.butter(4, 100, fs=1000)
    assert {graded(task, b=b, a=each).status for each in damaged(a)} == {"review"}
    b, a = signal.butter(4, 130, fs=1000)
    assert graded(task, b=b, a=a).status == "wrong"


def test_a_passband_from_085_to_115_is_not_wrong():
    task = Task("lowpass", RATE, (1000,), (1400,), *LEVELS, iir=IirSpec("chebyshev1"))
    with_tolerance = replace(task, ap=None, as_=None, delta_p=(DELTA,), delta_s=(DELTA,))
    ripple, depth = 20 * np.log10((1 + DELTA) / np.array([1 - DELTA, DELTA]))
    order, edge = signal.cheb1ord(1000, 1400, ripple, depth, fs=RATE)
    b, a = signal.cheby1(order, ripple, edge, fs=RATE)
    assert graded(with_tolerance, b=b * (1 + DELTA), a=a).status == "review"
    assert graded(with_tolerance, b=b * 1.3, a=a).status == "wrong"


def own_taps(window, size=31, cutoffs=(1280, 2720)):
    return signal.firwin(size, cutoffs, window=window, pass_zero=False, scale=False, fs=RATE)


@pytest.mark.parametrize("form", [".8g", ".4f"])
@pytest.mark.parametrize("window", [("kaiser", 0), ("kaiser", 1.7), "hamming"])
def test_own_cutoffs_and_size_are_right_if_the_mask_is_met(window, form):
    task = replace(BANDPASS, fir=FirSpec("hamming")) if window == "hamming" else BANDPASS
    result = graded(task, form, fir_b=own_taps(window, 41))
    assert (result.status, result.notes) == ("correct", ["own-cutoffs"])
    assert graded(task, form, fir_b=own_taps(window, 41, (1550, 2720))).status == "wrong"


def test_meeting_the_mask_excuses_neither_the_window_nor_a_stated_size():
    hamming = replace(BANDPASS, fir=FirSpec("hamming"))
    assert graded(hamming, fir_b=own_taps("hann", 41)).status == "review"
    sized = replace(BANDPASS, fir=FirSpec("hamming", 39))
    assert graded(sized, fir_b=own_taps("hamming", 41)).status == "wrong"


def damaged(values):
    values = list(values)
    flipped = next(k for k in range(1, len(values)) if abs(values[k]) > 1e-3 * max(values))
    yield values[:-2]
    yield values[:2] + values[3:]
    yield [*values, 5]
    yield [*values[:flipped], -values[flipped], *values[flipped + 1 :]]


@pytest.mark.parametrize("number", [2, 7, 12, 20])
def test_damage_at_one_place_needs_review(number):
    task = variant(number)
    b, a = signal.zpk2tf(*scipy_answers.iir(task))
    answers = [{"b": b, "a": each} for each in damaged(a)]
    answers += [{"b": each, "a": a} for each in damaged(b)]
    for scale in (False, True):
        answers += [{"fir_b": each} for each in damaged(scipy_answers.fir(task, scale=scale))]
    assert [graded(task, **answer).status for answer in answers] == ["review"] * len(answers)


def test_damage_to_an_answer_by_another_route_needs_review():
    b, a = textbook_bandstop()[2]
    assert {graded(BANDSTOP, b=b, a=each).status for each in damaged(a)} == {"review"}
    taps = own_taps("boxcar")
    assert {graded(BANDPASS, fir_b=each).status for each in damaged(taps)} == {"review"}


def test_sections_with_a_lost_sign_or_row_need_review():
    task = variant(2)
    sos = signal.zpk2sos(*scipy_answers.iir(task))
    for rows in (sos[:1], [sos[0], sos[1] * [1, 1, 1, 1, -1, 1]]):
        assert grade_against(Submission("", sos=tuple(map(numbers, rows))), task).status == "review"


def test_damage_does_not_excuse_a_wrong_answer():
    task = variant(2)
    b, a = signal.zpk2tf(*scipy_answers.iir(task, ap=3))
    assert {graded(task, b=b, a=each).status for each in damaged(a)} == {"wrong"}
    taps = scipy_answers.fir(task, window="hamming")
    assert {graded(task, fir_b=each).status for each in damaged(taps)} == {"wrong"}


def test_no_damaged_row_of_a_spreadsheet_is_wrong(tmp_path):
    task = variant(12)
    taps = [f"{tap:.6f}" for tap in scipy_answers.fir(task)]
    heading = "student;variant;fir.b" + ";" * len(taps)
    for rows in (
        [["A", "12", *taps, "5"]],
        [["A", "12", *taps[:8]], ["", "", *taps[8:]]],
        [["A", "12", *taps[:8]], ["A", "12", *taps[8:]]],
        [["A", "12", " ".join(taps[:8])], ["A", "12", " ".join(taps[8:])]],
    ):
        path = write(tmp_path / "class.csv", "\n".join([heading, *map(";".join, rows)]))
        statuses = {grade_against(answer, task).status for answer in read_answers(path)}
        assert statuses and statuses <= {"review", "incomplete"}
