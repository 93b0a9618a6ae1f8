"""When a report may be called wrong. The right numbers come from SciPy."""

import random
import re

import numpy as np
import pytest
from scipy import signal

from filtercalc.classroom.checking.check import grade_against
from filtercalc.classroom.handins.finding.find import find
from filtercalc.documents.content import Content, Kind, Passage
from filtercalc.task.model import FirSpec, IirSpec, Task

MASK = ("bandpass", 8000, (1500, 2500), (1000, 3000), 1, 20)
IIR = Task(*MASK, iir=IirSpec("chebyshev1"))
FIR = Task(*MASK, fir=FirSpec("hamming", 21))
TRIES = 20
PICTURE = Passage("", "the picture", Kind.PICTURE)
PLOT = [Passage("", "the plot", Kind.PICTURE), "Fig. 2. Magnitude response"]


def chebyshev(order=3, edges=(1500, 2500), kind="bandpass", ripple=1, output="ba"):
    return signal.cheby1(order, ripple, edges, kind, fs=8000, output=output)


def listed(values):
    return " ".join(f"{value + 0:.6f}" for value in np.round(values, 6))


def lists(b, a):
    return [f"b = [{listed(b)}]", f"a = [{listed(a)}]"]


def polynomial(values):
    terms = (f"{v:+.6f}z^{{-{k}}}" for k, v in enumerate(values) if abs(v) > 1e-9)
    return "".join(terms).replace("z^{-0}", "").removeprefix("+")


def fraction(b, a):
    return rf"\frac{{{polynomial(b)}}}{{{polynomial(a)}}}"


def graded(*lines, task=IIR):
    passages = (
        Passage(line, f"line {number}") if isinstance(line, str) else line
        for number, line in enumerate(["FIR filter" if task.fir else "IIR filter", *lines])
    )
    return grade_against(find(Content(tuple(passages)), task), task)


B, A = chebyshev()
RIGHT, SHIFTED = lists(B, A), lists(*chebyshev(edges=(1650, 2700)))
BANDSTOP = lists(*chebyshev(edges=(1000, 3000), kind="bandstop"))
OTHER_BAND = lists(*chebyshev(edges=(400, 900)))
QUANTISED = lists(np.round(B * 128) / 128, np.round(A * 128) / 128)
ELLIPTIC = lists(*signal.ellip(3, 1, 20, (1500, 2500), "bandpass", fs=8000))
TAPS = signal.firwin(21, (1250, 2750), pass_zero=False, scale=False, fs=8000)


@pytest.mark.parametrize(
    "lines",
    [
        [*BANDSTOP, *RIGHT],
        [*RIGHT, *OTHER_BAND],
        [*lists(*chebyshev(order=2)), "That is too little.", *RIGHT],
        ["First attempt:", *SHIFTED, "The result:", *RIGHT],
        [*RIGHT, "Після квантування:", *lists(np.round(B, 2), np.round(A, 1))],
        [*RIGHT, *QUANTISED],
        ["Chebyshev design", *RIGHT, "Elliptic design", "The order is 7.", *ELLIPTIC],
        ["The transfer function comes out as :-", fraction(B, A)],
        ["Передавальна функція –", fraction(B, A)],
    ],
)
def test_what_is_no_answer_is_no_conflict(lines):
    assert graded(*lines).status == "correct"


@pytest.mark.parametrize("lines", [[*RIGHT, *SHIFTED], [*SHIFTED, *RIGHT]])
def test_two_answers_to_one_task_are_for_review(lines):
    assert graded(*lines).status == "review"


@pytest.mark.parametrize(
    "lines",
    [
        OTHER_BAND,
        ["Band-stop filter", "The order is 4.", *BANDSTOP, "Band-pass filter"],
        ["Elliptic design", *ELLIPTIC, "Chebyshev design"],
        [r"s = \frac{1-z^{-1}}{1+z^{-1}}"],
        SHIFTED,
        [*lists(*chebyshev(order=2)), "The coefficients with one order more:"],
        ["The order is 2."],
    ],
)
def test_a_picture_that_may_hold_the_answer_is_pointed_at(lines):
    grade = graded(*lines, PICTURE, "Then it was tested.", *PLOT)
    assert grade.status == "review"
    assert any("the picture" in item.where for item in grade.items)


def test_the_picture_said_to_hold_coefficients_comes_before_plots():
    grade = graded(*PLOT, "The taps:", PICTURE, "dev = [0.02 0.05 0.02];", task=FIR)
    assert [item.where for item in grade.items] == ["the picture; the plot"]


def test_another_design_for_this_task_is_wrong_even_beside_plots():
    rows = (f"\t{b:.6f}\t{a:.6f}\t" for b, a in zip(*chebyshev(edges=(1650, 2700)), strict=True))
    assert graded("\tNumerator\tDenominator\t", *rows, *PLOT).status == "wrong"


@pytest.mark.parametrize(
    "lines, mistake",
    [
        ([f"H(z) = -{fraction(B, A)}"], "numerator-sign"),
        (lists(B, [1, *-A[1:]]), "feedback-sign"),
        (lists(B * 2, A), "wrong-gain"),
    ],
)
def test_a_slip_that_was_surely_read_is_named(lines, mistake):
    assert graded(*lines, PICTURE).mistakes == [mistake]


def damaged(text, chance):
    """With one sign or one number lost, or with a stray dash before a number."""
    pattern, replacement = chance.choice(
        [(r"-(?=\d\.)", " "), (r"-?\d\.\d+", ""), (r"(?<![-+])(?=\d\.)", "-")]
    )
    match = chance.choice(list(re.finditer(pattern, text)))
    return text[: match.start()] + replacement + text[match.end() :]


# A right design that is not ours: it spends the spare attenuation on a flatter, wider passband.
OWN_WAY = {"edges": (1490, 2530), "ripple": 0.9}


@pytest.mark.parametrize(
    "task, lines",
    [
        (IIR, RIGHT),
        (IIR, lists(*chebyshev(**OWN_WAY))),
        (IIR, [f"H(z) = {fraction(*chebyshev(**OWN_WAY))}"]),
        (IIR, ["sos =", *map(listed, chebyshev(output="sos"))]),
        (IIR, ["sos =", *map(listed, chebyshev(**OWN_WAY, output="sos"))]),
        (FIR, [f"h = [{listed(TAPS)}]"]),
        (FIR, [f"h = [{listed(TAPS / abs(np.polyval(TAPS, 1j)))}]"]),
        (FIR, [f"H(z) = {polynomial(TAPS)}"]),
    ],
)
def test_one_damaged_sign_or_number_never_makes_a_right_report_wrong(task, lines):
    assert graded(*lines, task=task).status == "correct"
    chance = random.Random(1)
    texts = {damaged("\n".join(lines), chance) for _ in range(TRIES)}
    assert not [text for text in texts if graded(*text.split("\n"), task=task).status == "wrong"]


def test_what_is_too_long_to_read_is_named():
    grade = graded(*RIGHT, *["word " * 20_000] * 11)
    assert grade.status == "review" and "too long" in grade.items[-1].message


def test_too_many_sections_are_pointed_at():
    (item,) = graded("sos =", *(f"1 2 1 1 {k / 1000} 0.5" for k in range(500))).items
    assert (item.status, item.where) == ("review", "line 2")


def test_a_mistyped_number_that_makes_the_filter_unstable_is_for_review():
    b, a = chebyshev(**OWN_WAY)
    assert graded(*lists(b, [*a[:-1], a[-1] + 0.9])).status == "review"


def test_the_filter_of_a_report_that_lacks_this_one_is_not_its_wrong_prototype():
    lines = ["Elliptic band-pass", *ELLIPTIC, "Butterworth band-stop", *BANDSTOP]
    assert graded(*lines).status == "review"
    assert graded(*lines[:3]).mistakes == ["wrong-prototype"]
