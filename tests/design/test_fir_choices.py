"""The choices that sheets leave open or fix, and the types without a fixed layout."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy import integrate, signal

from filtercalc.errors import InputError
from filtercalc.solution.solve import solve
from filtercalc.task.model import FirSpec, IirSpec, Task

REMEZ = FirSpec(method="equiripple")
SAMPLING = FirSpec(method="frequency-sampling")
BANDS = ((0, 0.1), (0.15, 0.3), (0.35, 0.5))


def lowpass(fir, **levels):
    return Task("lowpass", 1.0, (0.1,), (0.15,), fir=fir, **levels)


def multiband(fir, gains=(2, 0, 0.5), bands=BANDS, **others):
    return Task("multiband", 1.0, fir=fir, band_edges=bands, gains=gains, **others)


def largest_errors(taps, bands, gains):
    responses = (signal.freqz(taps, worN=np.linspace(*band, 3000), fs=1)[1] for band in bands)
    return np.array([abs(abs(h) - gain).max() for h, gain in zip(responses, gains, strict=True)])


@pytest.mark.parametrize(
    "levels, window",
    [
        ({"as_": 21}, "rectangular"),
        ({"as_": 21, "ap": 0.5}, "hann"),
        ({"as_": 44.1}, "hamming"),
        ({"ap": 0.0194}, "hamming"),
        ({"ap": 0.0194, "ripple": "peak-to-peak"}, "blackman"),
        ({"delta_s": (0.001,)}, "blackman"),
        ({"as_": 75}, "kaiser"),
    ],
)
def test_the_first_window_of_the_table_that_meets_the_levels_is_taken(levels, window):
    fir = solve(lowpass(FirSpec(size=31), **levels)).fir
    shape = ("kaiser", signal.kaiser_beta(75)) if window == "kaiser" else window
    assert fir.window == window
    assert fir.design.b == approx(signal.firwin(31, 0.125, window=shape, scale=False, fs=1))


@pytest.mark.parametrize(
    "window, parity, size",
    [("hamming", None, 67), ("hamming", "even", 66), ("hann", "any", 62), ("blackman", "odd", 111)],
)
def test_an_estimated_size_is_rounded_up_to_the_parity_and_needs_no_level(window, parity, size):
    fir = solve(lowpass(FirSpec(window, is_estimated=True, parity=parity))).fir
    assert (fir.design.size, fir.sizing) == (size, None)


def test_kaisers_estimate_is_scipys():
    fir = solve(lowpass(FirSpec("kaiser", is_estimated=True, parity="any"), as_=60)).fir
    assert fir.design.size == signal.kaiserord(60, 0.1)[0]


@pytest.mark.parametrize("parity, first, step", [("odd", 3, 2), ("even", 4, 2), ("any", 3, 1)])
@pytest.mark.parametrize("method", ["window", "equiripple"])
def test_the_search_finds_the_least_size_of_the_parity(method, parity, first, step):
    bands, allowed = [(0, 0.1), (0.15, 0.5)], np.array([0.05, 0.02])

    def meets(size):
        if method == "window":
            taps = signal.firwin(size, 0.125, window="hann", scale=False, fs=1)
        else:
            taps = signal.remez(size, np.ravel(bands), [1, 0], weight=1 / allowed, grid_density=64)
        return all(largest_errors(taps, bands, [1, 0]) <= allowed)

    fir = FirSpec("hann" if method == "window" else None, method=method, parity=parity)
    found = solve(lowpass(fir, delta_p=(0.05,), delta_s=(0.02,))).fir.design.size
    assert found == next(filter(meets, range(first + 20, 99, step)))


def test_any_parity_keeps_a_highpass_filter_odd():
    task = Task("highpass", 1.0, (0.3,), (0.2,), as_=40, fir=FirSpec("hann", parity="any"))
    assert solve(task).fir.design.size % 2 == 1


@pytest.mark.parametrize(
    "fir, levels, weights",
    [
        (replace(REMEZ, weights=(1, 7, 2)), {}, [1, 7, 2]),
        (REMEZ, {}, [1, 1, 1]),
        (REMEZ, {"delta_p": (0.1, 0.02), "delta_s": (0.01,)}, [1, 10, 5]),
    ],
)
def test_remez_weights_are_given_or_follow_from_each_bands_tolerance(fir, levels, weights):
    found = solve(multiband(replace(fir, size=41), **levels)).fir
    taps = signal.remez(41, np.ravel(BANDS), [2, 0, 0.5], weight=weights, grid_density=64)
    assert found.design.b == approx(taps, abs=1e-9)
    assert found.band_errors == approx(largest_errors(taps, BANDS, [2, 0, 0.5]) * weights, rel=1e-3)
    assert found.has_converged


def test_peak_to_peak_ripple_halves_the_deviation():
    fir = solve(lowpass(REMEZ, ap=0.25, as_=50, ripple="peak-to-peak")).fir
    gains = abs(signal.freqz(fir.design.b, worN=np.linspace(0, 0.1, 999), fs=1)[1])
    assert fir.design.size == 47
    assert 0.2 < 20 * np.log10(gains.max() / gains.min()) <= 0.25


def test_a_windowed_multiband_filter_is_the_sum_of_its_bands():
    options = {"window": "hamming", "scale": False, "fs": 1}
    low = signal.firwin(41, 0.125, **options)
    high = signal.firwin(41, 0.325, pass_zero=False, **options)
    assert solve(multiband(FirSpec("hamming", 41))).fir.design.b == approx(2 * low + high / 2)


def test_kaisers_level_allows_for_the_largest_step_of_the_gain():
    fir = solve(multiband(FirSpec("kaiser"), delta_p=(0.01,), delta_s=(0.01,))).fir
    assert fir.design.steps.beta == approx(signal.kaiser_beta(-20 * np.log10(0.01 / 2)))
    assert largest_errors(fir.design.b, BANDS, [2, 0, 0.5]).max() <= 0.01


@pytest.mark.parametrize(
    "size, samples",
    [(7, (1, 1, 0.4, 0)), (8, (1, 1, 0.4, 0)), (8, (1, 1, 0.4, 0, 0)), (5, (1, 0.5, 0, 0, 0.5))],
)
def test_the_response_passes_through_the_given_samples(size, samples):
    taps = solve(Task("", 1.0, fir=replace(SAMPLING, size=size, samples=samples))).fir.design.b
    assert abs(np.fft.fft(taps))[: len(samples)] == approx(samples)
    assert taps == approx(taps[::-1])


@pytest.mark.parametrize("size, zeros", [(11, (1, -1)), (12, (1,))])
@pytest.mark.parametrize(
    "kind, ideal", [("differentiator", lambda w: w), ("hilbert", lambda w: -1)]
)
def test_antisymmetric_taps_are_the_windowed_inverse_transform(kind, ideal, size, zeros):
    def tap(m):
        return -integrate.quad(lambda w: ideal(w) * np.sin(w * m), 0, np.pi)[0] / np.pi

    fir = solve(Task(kind, 8000.0, fir=FirSpec("hamming", size))).fir
    taps = [tap(n - (size - 1) / 2) for n in range(size)] * signal.windows.hamming(size)
    assert fir.design.b == approx(taps)
    assert fir.forced_zeros == zeros
    assert [z for z in (1, -1) if abs(np.polyval(taps, z)) < 1e-9] == list(zeros)
    points = fir.ideal_error.points
    omega, response = signal.freqz(taps, [1], [2 * np.pi * p.frequency / 8000 for p in points])
    assert [p.error for p in points] == approx(abs(response) - np.abs(ideal(omega)), abs=1e-9)
    omega, response = signal.freqz(taps, worN=2 * np.pi * fir.response.grid)
    low, high = fir.ideal_error.close_band
    inside = (omega > 2 * np.pi * low / 8000) & (omega < 2 * np.pi * high / 8000)
    shares = abs(abs(response[inside]) / np.abs(ideal(omega[inside])) - 1)
    assert inside.mean() > 0.3 and shares.max() <= 0.05


def hilbert(fir, **others):
    return Task("hilbert", 1.0, fir=fir, **others)


HANN = FirSpec("hann", 21)
REFUSED = [
    ("iir", lambda: hilbert(HANN, iir=IirSpec("butterworth", 2))),
    ("fir.method", lambda: hilbert(replace(SAMPLING, size=21))),
    ("fir.method", lambda: hilbert(replace(REMEZ, size=21))),
    ("fir.size", lambda: hilbert(FirSpec("hann"))),
    ("fir.window", lambda: hilbert(FirSpec(size=21))),
    ("fir.beta", lambda: hilbert(FirSpec("kaiser", 21))),
    ("fir.scale", lambda: hilbert(replace(HANN, scale=True))),
    ("cutoff", lambda: hilbert(HANN, cutoff=(0.1,))),
    ("gains", lambda: multiband(HANN, (1, 0))),
    ("gains", lambda: multiband(HANN, (1, -20, 1))),
    ("gains", lambda: multiband(HANN, (1, 1, 1))),
    ("bands", lambda: multiband(HANN, (1, 0), ((0, 0.2), (0.2, 0.5)))),
    ("bands", lambda: multiband(HANN, (1, 0), ((0, 0.2), (0.3, 0.6)))),
    ("fir.size", lambda: multiband(FirSpec("hann", 20))),
    ("fir.parity", lambda: multiband(FirSpec("hann", parity="even"), as_=40)),
    ("as", lambda: multiband(HANN, (1, 2, 1), as_=40)),
    ("ap", lambda: multiband(FirSpec("hann"), (1, 2, 1))),
    ("delta_p", lambda: hilbert(HANN, delta_p=(0.1,))),
    ("fir.parity", lambda: lowpass(replace(HANN, parity="even"))),
    ("fir.size", lambda: lowpass(FirSpec("bartlett", is_estimated=True))),
    ("fir.size", lambda: lowpass(replace(SAMPLING, is_estimated=True))),
    ("fir.weights", lambda: lowpass(replace(REMEZ, size=21, weights=(1, 2, 3)))),
    ("fir.weights", lambda: lowpass(replace(REMEZ, size=21, weights=(1, 0)))),
    ("ap", lambda: lowpass(replace(REMEZ, size=21), as_=40)),
    ("as", lambda: lowpass(FirSpec("hann"))),
    ("fir.size", lambda: Task("", 1.0, fir=replace(SAMPLING, samples=(1, 0)))),
    ("fir.samples", lambda: Task("", 1.0, fir=replace(SAMPLING, size=9, samples=(1, 0)))),
    ("fir.samples", lambda: Task("", 1.0, fir=replace(SAMPLING, size=4, samples=(0, 1, 1)))),
    ("fir.samples", lambda: Task("", 1.0, fir=replace(SAMPLING, size=3, samples=(1, 1, 0)))),
]


@pytest.mark.parametrize("field, build", REFUSED)
def test_what_cannot_be_designed_is_refused_by_its_field(field, build):
    with pytest.raises(InputError) as refusal:
        build()
    assert field in [problem.field for problem in refusal.value.problems]
