"""IIR problems as other courses' sheets state them, against SciPy."""

import json
import math

import numpy as np
import pytest
from scipy import signal

from filtercalc.design.iir.core import design_iir
from filtercalc.errors import InputError
from filtercalc.solution.results import to_json
from filtercalc.solution.solve import solve
from filtercalc.task.model import AnalogSpec, IirSpec, Task
from filtercalc.task.units import Units

NO_RATE = Units("hz", "none")
FAMILIES = {"butterworth": "butter", "chebyshev1": "cheby1", "elliptic": "ellip"}


def of_s(num, den, method="bilinear", rate=10.0, **keys):
    return Task("", rate, iir=IirSpec(method=method, analog=AnalogSpec(num, den), **keys))


def analog_task(kind, passband, stopband, prototype="butterworth", order=None):
    iir = IirSpec(prototype, order, method="analog")
    return Task(kind, 1.0, passband, stopband, 1.0, 40.0, iir=iir, units=NO_RATE)


def iir_results(task):
    return json.loads(to_json(solve(task).results()))["iir"]


@pytest.mark.parametrize("den", [(1, 0), (1, 0, 4), (1, -1), (1, 1, 0), (1, -1, 9)])
@pytest.mark.parametrize("method", ["bilinear", "backward-difference", "impulse-invariance"])
def test_poles_on_or_right_of_the_axis_are_discretised(den, method):
    name = {"backward-difference": "backward_diff", "impulse-invariance": "impulse"}
    b, a, _ = signal.cont2discrete(([1], den), 0.1, name.get(method, method))
    design = design_iir(of_s((1,), den, method))
    assert design.filter.b == pytest.approx(b[0], abs=1e-12)
    assert design.filter.a == pytest.approx(a, abs=1e-12)
    assert design.is_stable == (abs(np.roots(a)).max() < 1 - 1e-9)


def test_a_pole_that_goes_to_infinity_is_refused():
    with pytest.raises(InputError, match="not be causal"):
        design_iir(of_s((1,), (1, -20)))


def test_a_cancelled_unstable_pole_is_refused():
    with pytest.raises(InputError, match="cancel its factor"):
        design_iir(of_s((1, 0), (1, 1, 0)))


def test_impulse_invariance_without_the_period_samples_the_response():
    task = of_s((1, 1), (1, 5, 6), "impulse-invariance", times_period=False)
    digital = design_iir(task).filter
    wanted = signal.impulse(([1, 1], [1, 5, 6]), T=np.arange(12) / 10)[1]
    assert signal.lfilter(digital.b, digital.a, signal.unit_impulse(12)) == pytest.approx(wanted)


@pytest.mark.parametrize(
    ("num", "den", "hertz"),
    [
        ((2,), (1, 2), 0),
        ((1, 1), (1, 20), 0),
        ((1, 0), (1, 2), 5),
        ((1, 0), (1, 1, 9), 3 / math.tau),
        (*map(tuple, signal.ellip(2, 1, 40, 3, "highpass", analog=True)), 5),
        ((1,), (1, 0), 0.01),
        ((1, 0), (1, 0, 4), 0.01),
    ],
)
def test_matched_z_finds_where_to_match_the_gain(num, den, hertz):
    design = design_iir(of_s(num, den, "matched-z"))
    wanted = signal.freqs(num, den, [math.tau * hertz])[1]
    found = signal.freqz(design.filter.b, design.filter.a, [hertz], fs=10)[1]
    assert design.steps.frequency == pytest.approx(hertz)
    assert abs(found) == pytest.approx(abs(wanted))


@pytest.mark.parametrize("kind", ["bandpass", "bandstop"])
def test_a_given_radius_places_the_poles(kind):
    task = Task(kind, 200.0, centre=20.0, iir=IirSpec(method="pole-zero", radius=0.6))
    digital = design_iir(task).filter
    gains = abs(signal.freqz(digital.b, digital.a, [0, 20], fs=200)[1])
    assert digital.a == pytest.approx([1, -1.2 * math.cos(math.pi / 5), 0.36])
    assert gains == pytest.approx([0, 1] if kind == "bandpass" else [1, 0], abs=1e-12)


@pytest.mark.parametrize("radius", [0.0, 1.0, -0.5])
def test_a_radius_must_lie_inside_the_circle(radius):
    with pytest.raises(InputError, match=r"iir\.radius"):
        Task("bandpass", 200.0, centre=20.0, iir=IirSpec(method="pole-zero", radius=radius))


@pytest.mark.parametrize("prototype", FAMILIES)
@pytest.mark.parametrize(
    ("kind", "passband", "stopband"),
    [
        ("lowpass", (500.0,), (1000.0,)),
        ("highpass", (1000.0,), (500.0,)),
        ("bandpass", (400.0, 900.0), (200.0, 1800.0)),
    ],
)
def test_an_analog_design_equals_scipys(prototype, kind, passband, stopband):
    wp, ws = (math.tau * np.squeeze(edges) for edges in (passband, stopband))
    num, den = signal.iirdesign(wp, ws, 1, 40, analog=True, ftype=FAMILIES[prototype])
    results = iir_results(analog_task(kind, passband, stopband, prototype))
    assert results["analog"]["den"] == pytest.approx(den, rel=1e-6)
    hertz = np.geomspace(1, 1e6, 100_001)
    inside = np.searchsorted(stopband, hertz) != (kind != "lowpass" and kind != "highpass")
    is_stopped = ~inside if kind == "highpass" else inside
    losses = -20 * np.log10(abs(signal.freqs(num, den, math.tau * hertz[is_stopped])[1]))
    assert results["stopband_attenuation_db"] == pytest.approx(losses.min(), abs=0.02)
    assert results["passband_deviation_db"] == pytest.approx(1)
    assert (results["meets_spec"], results["specification"]["shape"]) == (True, kind)
    halves = signal.freqs(num, den, math.tau * np.array(results["specification"]["half_power"]))[1]
    assert abs(halves) == pytest.approx([math.sqrt(0.5)] * len(passband), rel=1e-5)


def test_too_low_an_analog_order_fails_at_the_stop_edge():
    verdict = solve(analog_task("lowpass", (500.0,), (1000.0,), order=3)).analog.verdict
    assert not verdict.meets_spec
    assert verdict.stopband.frequency == pytest.approx(1000)


def test_every_kind_of_result_has_the_same_keys():
    usual = iir_results(of_s((2,), (1, 2)))
    integrator = iir_results(of_s((1,), (1, 0)))
    analog = iir_results(analog_task("lowpass", (500.0,), (1000.0,)))
    assert usual.keys() == integrator.keys() == analog.keys()
    assert usual["analog"] == {
        "num": [2],
        "den": [1, 2],
        "zeros": [],
        "poles": [[-2, 0]],
        "gain": 2,
    }
    assert (usual["stable"], integrator["stable"], analog["stable"]) == (True, False, True)
    assert integrator["sos"][0] == pytest.approx([0.05, 0.05, 0, 1, -1, 0])
    assert integrator["specification"] is analog["b"] is None
