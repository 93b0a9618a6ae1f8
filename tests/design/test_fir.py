from dataclasses import replace

import numpy as np
import pytest
from helpers import DATA, assert_close, fir_levels, solved
from pytest import approx
from scipy import signal

from filtercalc import InputError, load_spec, solve
from filtercalc.task.kinds import WINDOWS
from filtercalc.task.model import FirSpec, Task


def scipy_taps(task, size):
    window = {"rectangular": "boxcar", "kaiser": ("kaiser", signal.kaiser_beta(task.as_))}
    name = window.get(task.fir.window, task.fir.window)
    options = {"pass_zero": task.type, "scale": task.fir.scale, "fs": task.sample_rate}
    if name == "matlab-hanning":  # MATLAB defines it as the inner samples of a longer Hann window
        ideal = signal.firwin(size, task.cutoffs, window="boxcar", **options | {"scale": False})
        taps = ideal * signal.windows.hann(size + 2)[1:-1]
        unit_at = {"highpass": task.nyquist, "bandpass": sum(task.cutoffs) / 2}.get(task.type, 0.0)
        gain = abs(signal.freqz(taps, worN=[unit_at], fs=task.sample_rate)[1][0])
        return taps / gain if task.fir.scale else taps
    return signal.firwin(size, task.cutoffs, window=name, **options)


@pytest.mark.parametrize("window", WINDOWS)
@pytest.mark.parametrize("scale", [False, True])
@pytest.mark.parametrize(
    "kind, size",
    [("lowpass", 20), ("lowpass", 21), ("highpass", 9), ("bandpass", 32), ("bandstop", 45)],
)
def test_taps_equal_firwin(window, scale, kind, size):
    cutoff = (110, 270) if kind.startswith("band") else (130,)
    task = Task(kind, 1000, as_=55, cutoff=cutoff, fir=FirSpec(window, size, scale))
    assert_close(solve(task).fir.design.b, scipy_taps(task, size), 1e-13)


@pytest.mark.parametrize("window", WINDOWS)
@pytest.mark.parametrize("scale", [False, True])
def test_smallest_size_is_the_first_that_scipy_finds_sufficient(window, scale):
    task = Task("bandstop", 1000, (80, 420), (200, 290), 0.5, 26, fir=FirSpec(window, scale=scale))

    def meets(size):
        deviation, attenuation = fir_levels(task, scipy_taps(task, size))
        return deviation <= 0.5 and attenuation >= 26

    assert solve(task).fir.design.size == next(filter(meets, range(3, 301, 2)))


def test_a_level_out_of_a_windows_reach():
    task = Task("lowpass", 1000, (100,), (150,), 1, 120, fir=FirSpec("rectangular", 15))
    assert solve(task).results()["fir"]["smallest_sufficient_size"] is None
    with pytest.raises(InputError, match=r"fir\.size: .*Kaiser"):
        solve(replace(task, fir=FirSpec("rectangular")))


@pytest.mark.parametrize(
    "number, shape, basis",
    [(5, "lowpass", "peak"), (12, "highpass", "swing"), (13, "highpass", "swing")],
)
def test_short_filters_are_called_what_they_are(number, shape, basis):
    specification = solved(number).fir.specification
    assert (specification.shape, specification.basis) == (shape, basis)


def test_equiripple_size_is_the_least_for_remez():
    solution = solved("equiripple")
    task, size = solution.task, solution.fir.design.size
    weights = [1, (1 - 10 ** (-0.5 / 20)) / 0.01]
    taps, shorter = (
        signal.remez(n, [0, 1000, 1500, 4000], [1, 0], weight=weights, fs=8000, grid_density=64)
        for n in (size, size - 2)
    )
    assert_close(solution.fir.design.b, taps, 1e-6)
    assert fir_levels(task, taps)[1] >= 40 > fir_levels(task, shorter)[1]
    assert solution.fir.has_converged


def test_equiripple_transition_peak_fails_the_spec():
    equal_weights = -20 * np.log10(1 - 10 ** (-0.1 / 20))
    spec = FirSpec(size=200, method="equiripple")
    fir = solve(Task("bandpass", 1, (0.301, 0.36), (0.29, 0.402), 0.1, equal_weights, fir=spec)).fir
    assert fir.verdict.overshoot.decibels == approx(63, abs=0.5)
    assert fir.verdict.meets_bands and not fir.verdict.meets_spec


def test_remez_that_does_not_converge_is_reported():
    task = Task("lowpass", 1000, (100,), (300,), 1, 40, fir=FirSpec(size=1001, method="equiripple"))
    with pytest.raises(InputError, match="did not converge at 1001"):
        solve(task)


@pytest.mark.parametrize("size", [32, 33])
def test_frequency_sampling_passes_through_its_samples(size):
    spec = FirSpec(size=size, method="frequency-sampling")
    taps = solve(Task("bandpass", 1000, (200, 300), (100, 400), 1, 30, fir=spec)).fir.design.b
    wanted = np.interp(np.fft.rfftfreq(size, 1e-3), [100, 200, 300, 400], [0, 1, 1, 0])
    assert np.abs(np.fft.rfft(taps)) == approx(wanted, abs=1e-12)
    assert taps == approx(taps[::-1])


def test_a_coarse_grid_does_not_cost_two_taps():
    task = load_spec(DATA / "inputs/specs/least-equiripple.yaml")
    taps = solve(task).fir.design.b
    deviation, attenuation = fir_levels(task, taps)
    assert len(taps) == 33 and deviation <= task.ap and attenuation >= task.as_
    assert (deviation, attenuation) == approx((0.4447, 40.013), abs=3e-3)


def test_equiripple_taps_that_symmetry_zeroes_hold_no_noise():
    task = Task(
        "bandstop", 8000, (1000, 3000), (1500, 2500), 1, 20, FirSpec(None, 11, method="equiripple")
    )
    assert solved(task).fir.design.b[::2].tolist() == [0] * 6
