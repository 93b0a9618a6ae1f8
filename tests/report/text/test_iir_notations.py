"""The IIR chapters in radians, in both styles, for the problems that other sheets set."""

import re

import pytest
from calculator.report import check_report
from helpers import markdown

from filtercalc.reading.spec import parse_spec

EDGES = "type: lowpass\npassband: 0.2π\nstopband: 0.3π\nap: 1\nas: 15\n"
SPECS = {
    "bilinear": EDGES + "iir: {prototype: butterworth}",
    "invariance": EDGES + "iir: {prototype: chebyshev1, method: impulse-invariance}",
    "swing": EDGES + "ripple: peak-to-peak\niir: {prototype: elliptic, match: stopband}",
    "band": "type: bandstop\nsample_rate: 8 kHz\npassband: [0.2π, 0.7π]\nstopband: [0.4π, 0.5π]\n"
    "delta_p: 0.1\ndelta_s: 0.05\niir: {prototype: chebyshev2}",
    "centre": "type: bandpass\ncentre: 0.4π\nbandwidth: 0.1π\niir: {prototype: bessel, order: 2}",
    "tunable": "type: bandpass\ncentre: 0.2π\nbandwidth: 0.02π\n"
    "iir: {prototype: butterworth, order: 2, method: tunable}",
    "placed": "type: highpass\ncutoff: 0.4π\niir: {method: pole-zero}",
    "radius": "type: bandpass\nsample_rate: 200\ncentre: 20\niir: {method: pole-zero, radius: 0.6}",
    "unscaled": "T: 0.1\n"
    "iir: {method: impulse-invariance, times_period: false, analog: (s+1)/(s+2)}",
    "integrator": "sample_rate: 300\niir: {analog: 1/s}",
    "growing": "T: 0.1\niir: {method: impulse-invariance, analog: 1/(s^2-s)}",
    "matched": "iir: {method: matched-z, analog: s/(s^2+0.2s+1)}",
    "analog": "type: lowpass\npassband: 500\nstopband: 1000\nap: 3\nas: 40\n"
    "iir: {prototype: butterworth, method: analog}",
    "analog-band": "type: bandpass\ncutoff: [10 rad/s, 40 rad/s]\n"
    "iir: {prototype: butterworth, order: 2, method: analog}",
    "analog-given": "iir: {method: analog, analog: 1/(s^2+4)}",
}


def report(name, lang="en", scope=None, style="plain"):
    return markdown(parse_spec(SPECS[name]), lang, scope, style)


@pytest.mark.parametrize("name", SPECS)
def test_every_worked_step_of_a_short_solution_holds(name):
    check_report(report(name))


@pytest.mark.parametrize("name", SPECS)
def test_every_worked_step_of_a_course_report_holds(name):
    check_report(report(name, "uk", "full", "course"))


@pytest.mark.parametrize(
    "name", ["bilinear", "invariance", "centre", "tunable", "placed", "matched"]
)
def test_a_task_without_a_rate_shows_no_hertz_or_seconds(name):
    text = report(name, scope="full").split("```")[0]
    assert not re.findall(r".{20}(?:Hz|rad/s\b|f_T|f\^|K\(f|\bms\b|\[2\]\W+the)", text)


def test_prewarping_and_the_selectivity_have_their_own_symbols():
    text = re.sub(r" |\\text", "", report("bilinear"))
    assert r"\Omega=\frac{2}{T}{tan}\frac{\omega}{2}" in text
    assert r"\lambda=\frac{\Omega_s}{\Omega_p}" in text


@pytest.mark.parametrize("style", ["plain", "course"])
def test_an_unstable_filter_is_not_called_stable_or_measured(style):
    text = report("growing", scope="full", style=style)
    assert "outside the unit circle" in text and "right half-plane" in text
    assert not re.findall(r"filter is stable|group delay|0\.707", text)


@pytest.mark.parametrize("style", ["plain", "course"])
def test_an_analog_report_has_nothing_digital(style):
    text = report("analog", style=style).split("```")[0]
    assert "meets the requirements" in text
    assert not re.findall(r"H\(z\)|[Ss]ampl\w+|prewarp", text)


def test_a_peak_at_zero_frequency_is_printed_without_search_noise():
    assert "has its peak $M_1$ at 0," in report("bilinear", scope="full")
