"""The tolerances under "What is right" in docs/grading.md, each from both sides."""

import json
import re

import docx
import numpy as np
import pytest
from helpers import write
from scipy import signal

MASK = "type: lowpass\nsample_rate: 1000\npassband: 100\nstopband: 200\n"
WINDOWED = "type: lowpass\nsample_rate: 1000\ncutoff: 100\nfir: {window: hamming, size: 9}"
TAPS = signal.firwin(9, 100, scale=False, fs=1000)


def listed(values, style=".17g"):
    return f"[{', '.join(format(value, style) for value in values)}]"


@pytest.fixture
def check(run):
    def printed(spec, answer, *options):
        return run(
            "check", write("a.yaml", answer), "--spec", write("s.yaml", spec), *options
        ).stdout

    return printed


@pytest.fixture
def status(check):
    return lambda spec, answer: json.loads(check(spec, answer, "--json"))[0]["status"]


# SciPy's tap 3 is 0.161890 and its tap 2 is 0.081737.
@pytest.mark.parametrize(
    "index, written, expected",
    [
        (3, 0.1618, "correct"),  # 0.9 of a unit off
        (3, 0.1620, "wrong"),  # 1.1
        (2, 0.0817, "correct"),  # three digits, 0.37
        (2, 0.0818, "wrong"),  # 0.63
    ],
)
def test_a_number_may_be_off_by_its_last_digit_or_half_of_it(status, index, written, expected):
    taps = TAPS.copy()
    taps[[index, -1 - index]] = written
    assert status(WINDOWED, f"fir: {{b: {listed(taps, '.4f')}}}") == expected


@pytest.mark.parametrize("excess, expected", [(0.004, "correct"), (0.08, "wrong")])
def test_another_design_may_miss_the_mask_only_as_far_as_rounding_takes_it(
    status, excess, expected
):
    spec = MASK + "ap: 1\nas: 30\niir: {prototype: chebyshev1}"
    b, a = signal.cheby1(4, 1 + excess, 100, fs=1000)
    assert status(spec, f"iir: {{b: {listed(b)}, a: {listed(a)}}}") == expected


@pytest.mark.parametrize("share, expected", [(0.0017, "correct"), (0.0023, "review")])
def test_equiripple_taps_may_differ_by_a_fifth_of_a_per_cent(status, share, expected):
    spec = MASK + "ap: 1\nas: 20\nfir: {method: equiripple, size: 21, weights: [1, 1]}"
    taps = signal.remez(21, [0, 100, 200, 500], [1, 0], fs=1000, grid_density=64)
    taps[10] += share * taps.max()
    assert status(spec, f"fir: {{b: {listed(taps)}}}") == expected


def test_an_unexplained_answer_is_shown_against_the_mask_with_true_signs(check):
    b, a = signal.cheby1(4, 0.4, 143, fs=1000)
    spec = MASK + "ap: 1\nas: 30\niir: {prototype: chebyshev1}"
    output = check(spec, f"iir: {{b: {listed(b)}, a: {listed(a)}}}")
    rows = re.findall(r"(\w+band) .*: ([\d.]+) dB, required (\S+ \d+) dB, (\w+)", output)
    assert [(band, limit, verdict) for band, _, limit, verdict in rows] == [
        ("passband", "<= 1", "met"),
        ("stopband", ">= 30", "missed"),
    ]
    losses = -20 * np.log10(abs(signal.freqz(b, a, [0, 200], fs=1000)[1]))
    assert [float(row[1]) for row in rows] == pytest.approx(losses, abs=1e-3)


@pytest.mark.parametrize("share, expected", [(0.0015, "correct"), (0.006, "review")])
def test_a_coefficient_of_h_of_s_may_be_a_little_off(run, share, expected):
    """The prototype's scale is free, so a slip in one coefficient is shared among them."""
    spec = "type: lowpass\nsample_rate: 1000\ncutoff: 100\niir: {prototype: butter, order: 2}"
    document = docx.Document()
    document.add_paragraph(f"H(s) = 1.000000 / (s^2 + {2**0.5 * (1 + share):.6f}s + 1.000000)")
    document.save("a.docx")
    (file,) = json.loads(run("check", "a.docx", "--spec", write("s.yaml", spec), "--json").stdout)
    assert {item["item"]: item["status"] for item in file["items"]}["iir.analog"] == expected


@pytest.mark.parametrize("order, expected", [(4, "correct"), (5, "review"), (6, "wrong")])
def test_one_order_to_spare_within_the_mask_is_left_to_a_person(status, order, expected):
    spec = MASK + "ap: 1\nas: 30\niir: {prototype: chebyshev1}"
    b, a = signal.cheby1(order, 1, 100, fs=1000)
    assert status(spec, f"iir: {{order: {order}, b: {listed(b)}, a: {listed(a)}}}") == expected
