"""The IIR methods other than the bilinear transform of a prototype."""

import re
from dataclasses import replace

import numpy as np
import pytest
from helpers import DATA, SCIPY_NAMES, assert_close, iir_levels, markdown, solved
from pytest import approx
from scipy import signal

from filtercalc import InputError, load_spec, solve
from filtercalc.task.model import AnalogSpec, IirSpec, Task

RATE = 100
ANALOG = {
    "simple": ([600], [1, 50, 600]),
    "triple pole": ([1000], [1, 30, 300, 1000]),
    "inexact quadruple pole": ([1e4], np.poly([-10.1] * 4)),
    "double pair": ([30, 1e5], np.poly([-5 + 20j, -5 - 20j] * 2).real),
    "direct term": ([0.1, 0, 900], [1, 30, 900]),
    "one more pole than zeros": ([20, 400], [1, 20, 400]),
}


def from_analog(num, den, method):
    spec = IirSpec(method=method, analog=AnalogSpec(tuple(map(float, num)), tuple(map(float, den))))
    return solve(Task("lowpass", RATE, iir=spec)).iir


@pytest.mark.parametrize("name", ANALOG)
def test_impulse_invariance_samples_the_analog_response(name):
    num, den = ANALOG[name]
    iir = from_analog(num, den, "impulse-invariance")
    expected = signal.impulse((num, den), T=np.arange(80) / RATE)[1] / RATE
    expected[0] += num[0] * (len(num) == len(den))
    assert_close(signal.sosfilt(iir.sos, signal.unit_impulse(80)), expected, 1e-9)
    assert_close(
        signal.lfilter(iir.filter.b, iir.filter.a, signal.unit_impulse(80)), expected, 1e-8
    )


def test_impulse_invariance_at_a_high_order_and_a_low_cutoff():
    spec = IirSpec("butterworth", 14, method="impulse-invariance")
    iir = solve(Task("lowpass", 48000, cutoff=(50,), iir=spec)).iir
    assert iir.filter.magnitude([0, 50 / 48000]) == approx([1, 0.5**0.5], abs=1e-9)


@pytest.mark.parametrize("name", ANALOG)
@pytest.mark.parametrize(
    "method, scipys", [("bilinear", "bilinear"), ("backward-difference", "backward_diff")]
)
def test_substitutions_equal_scipy_without_prewarping(name, method, scipys):
    digital = from_analog(*ANALOG[name], method).filter
    b, a, _ = signal.cont2discrete(ANALOG[name], 1 / RATE, scipys)
    assert_close(digital.b, b[0], 1e-8)
    assert_close(digital.a, a)


def test_matched_z():
    digital = from_analog([30, 600], [1, 10, 425], "matched-z").filter
    assert digital.a == approx([1, -2 * np.exp(-0.05) * np.cos(0.2), np.exp(-0.1)])
    assert sorted(np.roots(digital.b)) == approx([-1, np.exp(-0.2)])
    assert digital.b.sum() / digital.a.sum() == approx(600 / 425)


@pytest.mark.parametrize(
    "num, den, cause",
    [([1, 0, 0], [1, 5], "improper"), ([1, 0], [1], "improper")],
)
def test_unusable_analog_filters_are_explained(num, den, cause):
    with pytest.raises(InputError, match=rf"iir\.analog: H\(s\) is {cause}"):
        from_analog(num, den, "bilinear")


def test_impulse_invariance_refuses_a_highpass():
    with pytest.raises(InputError, match="aliasing"):
        Task("highpass", 1000, cutoff=(100,), iir=IirSpec("bessel", 2, method="impulse-invariance"))


@pytest.mark.parametrize("name", ["impulse-invariance", "matched-z", "backward-difference"])
def test_a_miss_is_measured(name):
    verdict = solved(name).iir.verdict
    assert (verdict.passband.decibels, verdict.stopband.decibels) == approx(
        iir_levels(solved(name)), abs=1e-4
    )
    assert not verdict.meets_spec


@pytest.mark.parametrize("kind", ["lowpass", "highpass", "bandpass"])
def test_tabulated_sections_follow_their_substitution(kind):
    sections = ((0.756, 0.0), (0.9996, 0.4772))
    where = {"centre": 1000, "q": 5} if kind == "bandpass" else {"cutoff": (1000,)}
    iir = solve(Task(kind, 8000, iir=IirSpec(sections=sections), **where)).iir
    f = np.linspace(0.01, 0.49, 50)
    p = 1j * np.tan(np.pi * f) / np.tan(np.pi / 8)
    p = {"lowpass": p, "highpass": 1 / p, "bandpass": 5 * (p + 1 / p)}[kind]
    parts = [1 / (1 + a * p + b * p**2) for a, b in sections]
    assert iir.filter.at(f) == approx(parts[0] * parts[1])
    assert [section.at(f) for section in iir.design.tabulated] == [approx(part) for part in parts]


def test_resonator():
    iir = solved("pole-zero").iir
    plain = iir.design.steps.plain
    assert [*plain.b, *plain.a] == approx([1, 0, -1, 1, 0, 0.878284], abs=5e-7)
    assert iir.filter.magnitude(0.25) == approx(1) and iir.filter.a[1] == 0


@pytest.mark.parametrize(
    "kind, cutoff, blocked, passed",
    [
        ("bandstop", (48, 52), 50, 0),
        ("lowpass", (5,), 500, 0),
        ("highpass", (5,), 0, 500),
        ("lowpass", (495,), 500, 0),
    ],
)
def test_other_placements(kind, cutoff, blocked, passed):
    iir = solve(Task(kind, 1000, cutoff=cutoff, iir=IirSpec(method="pole-zero"))).iir
    assert iir.filter.magnitude([blocked / 1000, passed / 1000]) == approx([0, 1], abs=1e-12)
    assert iir.specification.half_power == approx(cutoff, abs=0.1)


def test_tunable_check_values():
    bandpass = solved("tunable").iir
    notch = solve(replace(bandpass.task, type="bandstop")).iir
    assert bandpass.filter.a == approx([1, -3.121319, 4.297012, -2.907304, 0.867570], abs=1e-6)
    assert bandpass.filter.b == approx([0.004707, -0.007346, 0.001355, 0, 0], abs=1e-6)
    assert notch.filter.b[:3] == approx([0.867570, -2.807517, 4.006469], abs=1e-6)
    assert notch.specification.static_gain == approx(0.931, abs=2e-3)
    for iir, width in ((bandpass, 15.4), (notch, 16.0)):
        assert [tuning.centre for tuning in iir.tunings] == [100, 200, 300]
        assert [tuning.width for tuning in iir.tunings] == approx([width] * 3, abs=0.1)


@pytest.mark.parametrize("prototype", SCIPY_NAMES)
@pytest.mark.parametrize("kind", ["bandpass", "bandstop"])
def test_tunable_coefficients_follow_their_formulas(prototype, kind):
    spec = IirSpec(prototype, 3, method="tunable")
    steps = solve(
        Task(kind, 1000, ap=1, as_=30, centre=100, bandwidth=20, iir=spec)
    ).iir.design.steps
    retuned, cosines = steps.tuned_to(0.31), np.cos(np.arange(4) * 2 * np.pi * 0.31)
    assert_close(np.array(steps.b_series) @ cosines, retuned.b)
    assert_close(np.array(steps.a_series) @ cosines, retuned.a)


@pytest.mark.parametrize("prototype", ["butterworth", "chebyshev2"])
@pytest.mark.parametrize("rate, centre, width", [(1000, 100, 16), (48000, 50, 2), (1000, 250, 16)])
def test_tunable_of_the_highest_order_is_the_sum_of_its_halves(prototype, rate, centre, width):
    spec = IirSpec(prototype, 40, method="tunable")
    iir = solve(Task("bandpass", rate, as_=40, centre=centre, bandwidth=width, iir=spec)).iir
    f, base = iir.response.grid, iir.design.steps.base
    assert_close(iir.filter.at(f), base.at(f - centre / rate) + base.at(f + centre / rate), 1e-7)


def placed(kind, cutoff):
    return solve(Task(kind, 1000, cutoff=(cutoff,), iir=IirSpec(method="pole-zero")))


@pytest.mark.parametrize("kind", ["lowpass", "highpass"])
@pytest.mark.parametrize("cutoff", [79.6, 150, 249.999, 250, 300, 420.4])
def test_far_from_the_ends_a_first_order_pole_is_exact(kind, cutoff):
    iir = placed(kind, cutoff).iir
    b, a = signal.butter(1, cutoff, kind, fs=1000)
    assert [*iir.filter.b, *iir.filter.a] == approx([*b, *a], abs=1e-12)
    assert not iir.design.steps.is_rough


@pytest.mark.parametrize("cutoff, sign", [(79.5, 1), (420.5, -1)])
def test_down_to_a_radius_of_one_half_the_formula_stays(cutoff, sign):
    iir = placed("lowpass", cutoff).iir
    assert iir.filter.poles == approx([sign * (1 - 2 * np.pi * 0.0795)])
    assert iir.design.steps.is_rough


def test_a_pole_at_the_origin():
    task = load_spec(DATA / "inputs/specs/quarter-rate-pole.yaml")
    results = solved(task).results()["iir"]
    assert results["poles"] == [[0, 0]]
    assert results["specification"]["half_power"] == approx([250])
    assert "found exactly" in markdown(task, "en")


def test_the_exact_pole_is_worked_in_the_report():
    text = markdown(placed("highpass", 150).task, "en")
    step = re.search(r"z_p = .*", text)[0]
    top, bottom, pole = map(float, re.findall(r"\d\.\d+", step))
    assert top == bottom == approx(0.3 * np.pi)
    assert pole == approx(-signal.butter(1, 150, fs=1000)[1][1], abs=1e-7)


def test_the_passing_tone_of_a_wide_resonator():
    iir = solve(load_spec(DATA / "inputs/specs/wide-resonator.yaml")).iir
    assert iir.demonstration.tones[0].frequency == approx(20, abs=3)


@pytest.mark.parametrize(
    "kind, cutoff",
    [
        ("lowpass", (20,)),
        ("lowpass", (250,)),
        ("highpass", (70,)),
        ("highpass", (480,)),
        ("bandpass", (30, 170)),
        ("bandpass", (10, 300)),
        ("bandstop", (30, 170)),
        ("bandstop", (49, 51)),
    ],
)
@pytest.mark.parametrize("spec", [IirSpec(method="pole-zero"), IirSpec("butterworth", 2)])
def test_tones_lie_well_inside_the_measured_bands(kind, cutoff, spec):
    iir = solve(Task(kind, 1000, cutoff=cutoff, iir=spec)).iir
    tones = [tone.frequency for tone in iir.demonstration.tones]
    passed, stopped = np.abs(signal.sosfreqz(iir.sos, tones, fs=1000)[1])
    peak = np.abs(signal.sosfreqz(iir.sos, 4096)[1]).max()
    assert passed > 0.75 * peak and stopped < 0.08 * peak


def test_a_first_sample_that_cancels_leaves_no_zero_near_infinity():
    analog = AnalogSpec((0.01, 0, 0, 2e9), (1, 4000, 5e6, 2e9))
    task = Task("lowpass", 4000, iir=IirSpec(method="impulse-invariance", analog=analog))
    digital = solved(task).iir.filter
    assert digital.delay == 1 and max(map(abs, digital.zeros)) < 1e3
