"""What the terminal prints is read back as numbers and compared with SciPy."""

import operator
import re
from math import pi, tau

import numpy as np
import pytest
from helpers import write
from pytest import approx
from scipy import signal

SIGNS = {"<=": operator.le, ">=": operator.ge}
TERM = re.compile(r"(-?)(\d[\d.]*(?:e[-+]\d+)?)? ?(s|s\^\d+|z\^-\d+)?")
EDGES = "type: lowpass|fT: 1000|passband: 100|stopband: 200"


@pytest.fixture
def design(run, monkeypatch):
    """What `design` prints for a spec with | between its lines. No report is written."""
    monkeypatch.setattr("filtercalc.folder.write_folder", lambda *given, **named: [])
    return lambda lines: run("design", write("spec.yaml", lines.replace("|", "\n"))).stdout


def ascending(text):
    """The coefficients of a printed polynomial in s or in 1/z."""
    terms = {}
    for term in text.strip("()").replace(" - ", " + -").split(" + "):
        sign, size, variable = TERM.fullmatch(term).groups("")
        power = int(variable.partition("^")[2] or bool(variable))
        terms[abs(power)] = float(sign + (size or "1"))
    return [terms.get(power, 0.0) for power in range(max(terms) + 1)]


def answer(output):
    """The numerator and the denominator, in SciPy's order."""
    ((name, text),) = re.findall(r"^\w+: (h|H\(z\)|H\(s\)) = (.+)", output, re.MULTILINE)
    if name == "h":
        return [float(tap) for tap in text.strip("[]").split(",")], [1.0]
    top, _, bottom = text.partition(" / ")
    return [ascending(side)[:: -1 if name == "H(s)" else 1] for side in (top, bottom or "1")]


def table(output):
    head, *rows = (re.split(r"\s{2,}", line) for line in output.splitlines())
    return [dict(zip(head, row, strict=True)) for row in rows if len(row) == len(head)]


def gains(b, a, low, high):
    return abs(signal.freqz(b, a, np.linspace(low, high, 4001), fs=1000)[1])


def decibels(gain):
    return 20 * np.log10(gain)


ANSWERS = {
    "fT: 1000|type: hp|cutoff: 200|iir: {prototype: butterworth, order: 3}": signal.butter(
        3, 200, "highpass", fs=1000
    ),
    "fT: 1000|type: bp|cutoff: [150, 300]|ap: 1|iir: {prototype: cheby1, order: 2}": signal.cheby1(
        2, 1, [150, 300], "bandpass", fs=1000
    ),
    "fT: 1000|type: hp|cutoff: 200|fir: {window: hamming, size: 9}": (
        signal.firwin(9, 200, pass_zero=False, scale=False, fs=1000),
        [1],
    ),
    "type: lp|cutoff: 3 rad/s|iir: {prototype: butterworth, order: 3, method: analog}": (
        signal.butter(3, 3, analog=True)
    ),
    "iir:|  method: analog|  analog: (-2s^2 + 1)/(s^2 + s + 3)": ([-2, 0, 1], [1, 1, 3]),
    "iir: {b: [-1/3, 1, -1], a: [1, -0.5]}": ([-1 / 3, 1, -1], [1, -0.5]),
    "iir: {b: [0, -2], a: [2, 0, 1]}": ([0, -1], [1, 0, 0.5]),
    "iir: {b: [-1], a: [1, -2]}": ([-1], [1, -2]),
    "iir:|  equation: y[n] = -x[n] + 3x[n-2]": ([-1, 0, 3], [1]),
    "fir: {b: [-1/7, 0, 1/3]}": ([-1 / 7, 0, 1 / 3], [1]),
}


@pytest.mark.parametrize("spec", ANSWERS)
def test_the_printed_filter_is_scipys(design, spec):
    for printed, expected in zip(answer(design(spec)), ANSWERS[spec], strict=True):
        assert printed == approx(expected, rel=1e-6, abs=1e-12)


@pytest.mark.parametrize(
    "block, verdict",
    [
        ("iir: {prototype: elliptic}", "yes"),
        ("iir: {prototype: butterworth, order: 2}", "no"),
        ("fir: {window: hamming}", "yes"),
        ("fir: {window: hamming, size: 9}", "no"),
    ],
)
def test_the_table_of_two_levels_describes_the_printed_filter(design, block, verdict):
    output = design(f"{EDGES}|ap: 1|as: 30|{block}")
    (required, row), (b, a) = table(output), answer(output)
    assert (required["passband, dB"], required["stopband, dB"]) == ("<= 1.000", ">= 30.000")
    levels = abs(decibels(gains(b, a, 0, 100))).max(), -decibels(gains(b, a, 200, 500).max())
    assert (float(row["passband, dB"]), float(row["stopband, dB"])) == approx(levels, abs=2e-3)
    assert (int(row["order"]), row["meets spec"]) == (len(b) - 1, verdict)


QUANTITIES = {
    "deviation": ("<=", lambda band: abs(band - 1).max()),
    "least gain": (">=", np.min),
    "largest gain": ("<=", np.max),
    "ripple, dB": ("<=", lambda band: np.ptp(decibels(band))),
    "least attenuation, dB": (">=", lambda band: -decibels(band.max())),
}


@pytest.mark.parametrize(
    "block, verdicts",
    [("iir: {prototype: cheby1}", ["yes", "yes"]), ("fir: {window: hann, size: 9}", ["no", "no"])],
)
@pytest.mark.parametrize(
    "levels, limits",
    [
        ("passband_gain: 0.9|stopband_gain: 0.05", [0.9, 0.05]),
        ("delta_p: 0.1|as: 30", [0.1, 30]),
        ("ap: 1|ripple: peak-to-peak|delta_s: 0.02", [1, 0.02]),
    ],
)
def test_each_bands_row_is_true_as_printed(design, levels, limits, block, verdicts):
    output = design(f"{EDGES}|{levels}|{block}")
    rows = table(output)
    assert [row["band"] for row in rows] == ["0..100 Hz", "200..500 Hz"]
    assert [row["met"] for row in rows] == verdicts
    for row, band, limit in zip(rows, [(0, 100), (200, 500)], limits, strict=True):
        sign, measure = QUANTITIES[row["quantity"]]
        achieved = float(row["achieved"])
        assert row["required"] == f"{sign} {limit}"
        assert achieved == approx(measure(gains(*answer(output), *band)), rel=1e-3)
        assert SIGNS[sign](achieved, limit) == (row["met"] == "yes")


@pytest.mark.parametrize(
    "lines, unit, hertz",
    [
        ("fT: 1000|cutoff: 125", " Hz", 1),
        ("fT: 1000|cutoff: 250π rad/s", " rad/s", 1 / tau),
        ("cutoff: 0.25π", "pi", 500),
        (f"cutoff: {pi / 4} rad", " rad/sample", 1000 / tau),
    ],
)
def test_half_power_is_given_in_the_sheets_unit(design, lines, unit, hertz):
    output = design(f"type: lp|{lines}|iir: {{prototype: butterworth, order: 2}}")
    printed = re.search(rf"half power at ([\d.]+){unit}$", output, re.MULTILINE)
    assert float(printed[1]) * hertz == approx(125, rel=1e-5)


def test_a_shelf_is_described_by_its_gains(design):
    printed = re.search(r"falls from ([\d.]+) to ([\d.]+)", design("fir: {b: [1, 0.25]}"))
    assert printed.groups() == ("1.25", "0.75")


def test_the_comparison_agrees_with_scipy(run):
    spec = f"{EDGES}|ap: 1|as: 30|iir: {{prototype: butterworth}}".replace("|", "\n")
    rows = {row["filter"]: row for row in table(run("compare", write("a.yaml", spec)).stdout)}
    for name, family in {"butterworth": "butter", "chebyshev1": "cheby1"}.items():
        b, a = signal.iirdesign(100, 200, 1, 30, ftype=family, fs=1000)
        row = rows[f"IIR {name}"]
        delays = signal.group_delay((b, a), np.linspace(0, 100, 500), fs=1000)[1]
        assert (int(row["order"]), row["meets spec"]) == (len(a) - 1, "yes")
        assert float(row["stopband, dB"]) == approx(-decibels(gains(b, a, 200, 200)[0]), abs=1e-3)
        assert float(row["delay, samples"]) == approx(delays.max(), abs=0.06)
