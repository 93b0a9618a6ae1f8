"""Filters typed as textbooks state them: their values, their errors and their reports."""

import json
import re

import numpy as np
import pytest
from calculator.report import check_report
from helpers import markdown
from scipy import signal

from filtercalc import InputError, solve
from filtercalc.reading.given import filter_block
from filtercalc.reading.spec import parse_spec
from filtercalc.solution.departure import departure_of
from filtercalc.task.unused import unused_values

TURN = np.exp(1j * np.pi / 4)
LOWPASS = signal.cheby1(3, 1, 0.3)
CHEBYSHEV = f"b: {LOWPASS[0].tolist()}\n  a: {LOWPASS[1].tolist()}\n  from_cutoff: 0.3pi"


def iir(lines, top=""):
    return f"{top}\niir:\n  {lines}\n"


def coefficients(spec):
    result = solve(parse_spec(spec)).results()["iir"]
    return [np.trim_zeros(np.array(result[key]), "b") for key in "ba"]


@pytest.mark.parametrize(
    ("lines", "b", "a"),
    [
        ("h: 1/((1 - 0.8e^(jπ/3)z^-1)(1 - 0.8exp(j5pi/3)z^-1))", [1], [1, -0.8, 0.64]),
        ("h: 1/(1 - 1.8cos(45°)z^-1 + 0.81z^-2)", [1], np.poly([0.9 * TURN, 0.9 / TURN])),
        ("h: (1 + 1/3 z^-1)/(1 - e^-0.2z^-1)", [1, 1 / 3], [1, -np.exp(-0.2)]),
        ("h: j/(1 - 0.5jz^-1) - j/(1 + 0.5jz^-1)", [0, -1], [1, 0, 0.25]),
        ("h: 1/((2 - √2z^-1 + z^-2/2)(2 + √2z^-1 + z^-2/2))", [0.25], [1, 0, 0, 0, 1 / 16]),
        ("equation: y[n] = 2sin(π/6) x[n] + sqrt(2)/2 y[n-1]", [1], [1, -(0.5**0.5)]),
        ("b: {2, -1, 3}\n  a: [1, -1/sqrt(2), 1/4]", [2, -1, 3], [1, -(0.5**0.5), 0.25]),
        ("zeros: [1, -1]\n  poles: [0.4 ± j0.5]\n  gain: 1/3", [1 / 3, 0, -1 / 3], [1, -0.8, 0.41]),
        ("zeros: ±j\n  poles: [0.9∠±45°, 0]", [1, 0, 1], np.poly([0.9 * TURN, 0.9 / TURN])),
        ("poles: [0.9e^(±jπ/4)]", [1], np.poly([0.9 * TURN, 0.9 / TURN])),
        ("impulse_response: (0.5)^n u[n] + 2δ[n-1]", [1, 2, -1], [1, -0.5]),
    ],
)
def test_a_filter_is_read_as_stated(lines, b, a):
    for found, expected in zip(coefficients(iir(lines)), (b, a), strict=True):
        np.testing.assert_allclose(found, expected, rtol=1e-14)


def test_taps_may_keep_their_name():
    assert parse_spec("fir:\n  b: h[n] = {1, 2, 1/4}").fir.b == (1, 2, 0.25)


def test_a_level_may_be_a_constant():
    top = "type: lowpass\npassband: 0.2pi\nstopband: 0.4pi\n"
    top += "passband_gain: sqrt(0.8)\nstopband_gain: 10^(-30/20)"
    task = parse_spec(iir("prototype: butterworth", top))
    assert task.levels == pytest.approx((-10 * np.log10(0.8), 30))


@pytest.mark.parametrize(
    ("spec", "message"),
    [
        (iir("h: 1/(1 - 0.5jz^-1)"), "iir.h: .*add the pole 0-0.5j"),
        (iir("h: 1/(1 - 1/3z^-1)"), r"write \(1/3\)z\^-1"),
        (iir("h: 1/(1 - z^-1) (1 + z^-1)"), "two readings"),
        (iir("h: 1/(1 - cos π/4 z^-1)"), "cos needs brackets"),
        (iir("h: cos(z)"), "must be a number"),
        (iir("h: e^(10^300) z^-1"), "above the limit"),
        (iir("poles: [0.9e^jπ/4, 0.9e^-jπ/4]"), "iir.poles: .*bracket it"),
        (iir("poles: [0.4+0.5j, 0.4+0.5j, 0.4-0.5j]"), "iir.poles: .*no conjugate"),
        (iir("poles: [0,5]"), "two readings"),
        (iir("poles: [0.5]\n  gain: 2j"), "iir.gain: .*real number"),
        (iir("h: z^-1\n  gain: 2"), "iir.gain: goes with"),
        (iir("h: z^-1\n  zeros: [1]"), "iir.zeros: conflicts"),
        (iir("impulse_response: 0.5^n"), r"iir.impulse_response: .*0.5\^n u\[n\]"),
        ("fir:\n  b: u[n] - u[n-4]", "fir.b: .*iir.impulse_response"),
        (iir("h: z^-1", "ap: sqrt(0.8)"), "ap: .*passband_gain"),
        (iir("analog: 1/(s+1)\n  prewarp: true"), "iir.prewarp: takes the frequency"),
        (iir("analog: 1/(s+1)\n  prewarp: 3 rad/s"), "iir.prewarp: .*needs a sample rate"),
        (iir("analog: 1/(s+1)\n  prewarp: pi"), "iir.prewarp: .*out of range"),
        (iir("analog: 1/(s+1)\n  prewarp: {analog: 3, digital: pi/3}"), "analog: .*its unit"),
        (iir("analog: 1/(s+1)\n  prewarp: pi/3\n  method: matched-z"), "iir.prewarp: is not used"),
        (iir("h: 1 + z^-1\n  from_cutoff: pi/2", "type: highpass"), "cutoff: is missing"),
        (iir("h: 1 - z^-1\n  from_cutoff: pi/2", "type: lowpass\ncutoff: pi/3"), "stable low-pass"),
    ],
)
def test_what_is_not_understood_is_refused_with_the_fix(spec, message):
    with pytest.raises(InputError, match=message):
        solve(parse_spec(spec))


@pytest.mark.parametrize(
    ("text", "key"),
    [
        ("h[n] = {1, 2, 1}", "b"),
        ("sqrt(2), sin(pi/3)", "b"),
        ("cos(pi n/3) u(n)", "impulse_response"),
        ("h[n] = δ[n] - δ[n-1]", "impulse_response"),
    ],
)
def test_a_filter_with_no_key_gets_that_of_its_form(text, key):
    assert [list(block) for block in filter_block(text).values()] == [[key]]


def test_a_faulty_list_with_no_key_is_refused_before_it_gets_one():
    with pytest.raises(ValueError, match="remove the arrow"):
        filter_block("h[n] = {1, 2↑, 3}")


@pytest.mark.parametrize(
    ("kind", "cutoff"),
    [("lowpass", 0.55), ("highpass", 0.6), ("bandpass", [0.2, 0.45]), ("bandstop", [0.35, 0.65])],
)
def test_a_transformed_low_pass_is_scipys_direct_design(kind, cutoff):
    spec = iir(CHEBYSHEV, f"type: {kind}\ncutoff: {cutoff}\nfrequency_unit: nyquist")
    np.testing.assert_allclose(coefficients(spec), signal.cheby1(3, 1, cutoff, kind), atol=1e-9)


def test_a_cutoff_keeps_the_meaning_that_it_has_in_the_low_pass():
    top = "type: highpass\ncutoff: 0.6pi"
    solution = solve(parse_spec(iir("h: 1/(1 - 0.5z^-1)\n  from_cutoff: 0.6pi", top)))
    assert departure_of(solution.iir) is None


def test_a_delay_of_the_low_pass_is_substituted_too():
    top = "type: bandpass\ncutoff: [0.2pi, 0.5pi]"
    b, a = coefficients(iir("h: z^-1/(1 - 0.5z^-1)\n  from_cutoff: 0.4pi", top))
    at_edge = signal.freqz([0, 1], [1, -0.5], [0.4 * np.pi])[1][0]
    found = signal.freqz(b, a, [0.2 * np.pi, 0.5 * np.pi])[1]
    np.testing.assert_allclose(found, [at_edge.conjugate(), at_edge])


@pytest.mark.parametrize(
    ("prewarp", "analog", "hertz"),
    [("2 Hz", 4 * np.pi, 2), ("{analog: 3 rad/s, digital: 1}", 3, 1)],
)
def test_prewarping_joins_the_two_frequencies(prewarp, analog, hertz):
    b, a = coefficients(iir(f"analog: (s+1)/(s^2+s+9)\n  prewarp: {prewarp}", "sample_rate: 10"))
    expected = signal.freqs([1, 1], [1, 1, 9], [analog])[1]
    np.testing.assert_allclose(signal.freqz(b, a, [hertz], fs=10)[1], expected)


@pytest.mark.parametrize(
    ("lines", "key"),
    [
        ("prototype: butterworth\n  order: 2\n  prewarp: pi/4", "iir.prewarp"),
        ("h: 1 + z^-1\n  from_cutoff: pi/2", "iir.from_cutoff"),
    ],
)
def test_a_key_without_effect_gets_a_note(lines, key):
    task = parse_spec(iir(lines, "type: lowpass\ncutoff: pi/2"))
    assert [note.field for note in unused_values(task)] == [key]


REPORTED = {
    "conjugate roots multiply": iir("zeros: [1, -1/2]\n  poles: [0.9e^(±jπ/4)]\n  gain: 0.3"),
    "Term by term": iir("impulse_response: (1/2)^n u[n] - 2δ[n-1] + 0.9^n cos(πn/3) u[n]"),
    r"\Omega_a": iir("analog: 1/(s^2+s+9)\n  prewarp: {analog: 3 rad/s, digital: π/3}"),
    r"\omega_d = ": iir("analog: 1/(s+9)\n  prewarp: 2 Hz", "sample_rate: 10 Hz\nstyle: plain"),
    "f_d": iir("analog: 1/(s+9)\n  prewarp: 2 Hz", "sample_rate: 10 Hz"),
    r"1 + \alpha": iir("h: 0.5 + 0.5z^-1\n  from_cutoff: pi/2", "type: highpass\ncutoff: pi/3"),
    r"\theta_{c2}": iir(
        "zeros: [-1]\n  poles: [0.5]\n  gain: 1/4\n  from_cutoff: 100",
        "type: bandstop\ncutoff: [150, 300]\nsample_rate: 1000",
    ),
}


@pytest.mark.parametrize(("shown", "spec"), REPORTED.items(), ids=range(len(REPORTED)))
def test_the_report_shows_the_steps_and_they_follow(shown, spec):
    text = markdown(parse_spec(spec), "en")
    assert shown in text
    assert not re.search("no frequency is prewarped", text)
    check_report(text)


@pytest.mark.parametrize("spec", REPORTED.values(), ids=range(len(REPORTED)))
def test_the_stored_task_reads_back(spec):
    task = parse_spec(spec)
    assert parse_spec(json.dumps(task.as_spec(), ensure_ascii=False)) == task
