"""Any real taps, against SciPy."""

import tracemalloc

import numpy as np
import pytest
from pytest import approx
from scipy import signal

from filtercalc.analysis.response import Response, group_delay
from filtercalc.numerics.filters import Taps

SEEDS = pytest.mark.parametrize("seed", range(8))
TYPES = pytest.mark.parametrize("number", ["I", "II", "III", "IV"])


def linear_phase_taps(number, random):
    """Taps of this type between unequal runs of zeros, and their centre."""
    half = random.normal(size=random.integers(1, 30))
    middle = {"I": [random.normal()], "III": [0.0]}.get(number, [])
    mirror = half[::-1] if number in ("I", "II") else -half[::-1]
    taps = np.r_[half, middle, mirror]
    before, after = random.integers(0, 4, size=2)
    return np.pad(taps, (before, after)), before + (len(taps) - 1) / 2


@SEEDS
@TYPES
def test_linear_phase_taps_have_a_type_an_amplitude_and_one_delay(number, seed):
    random = np.random.default_rng(seed)
    b, centre = linear_phase_taps(number, random)
    taps, f = Taps(b), random.uniform(0, 1, 50)
    expected = signal.freqz(b, worN=f, fs=1)[1]
    turn = 1 if number in ("I", "II") else 1j
    assert taps.linear_phase.value == number
    assert taps.at(f) == approx(expected, abs=1e-11)
    assert taps.amplitude(f) == approx(expected * np.exp(2j * np.pi * f * centre) / turn, abs=1e-11)
    assert group_delay(taps, f) == approx(signal.group_delay((b, 1), f, fs=1)[1], abs=1e-5)


@SEEDS
def test_other_taps_have_a_response_and_a_delay_but_no_amplitude(seed):
    random = np.random.default_rng(seed)
    b, f = random.normal(size=random.integers(2, 80)), random.uniform(0, 0.5, 50)
    taps = Taps(b)
    assert taps.linear_phase is None
    assert taps.at(f) == approx(signal.freqz(b, worN=f, fs=1)[1], abs=1e-11)
    assert group_delay(taps, f) == approx(signal.group_delay((b, 1), f, fs=1)[1], abs=1e-7)
    dense = np.abs(signal.freqz(b, worN=2**16 + 1, include_nyquist=True)[1])
    assert Response.of(taps).peak == approx(dense.max(), rel=1e-6)
    with pytest.raises(ValueError, match="linear phase"):
        taps.amplitude(f)


def test_rounding_noise_keeps_a_symmetry_and_a_small_change_does_not():
    b = signal.firwin(101, 0.3, window="blackman")
    assert Taps(b).linear_phase.value == "I"
    b[10] += 1e-9
    assert Taps(b).linear_phase is None


@pytest.mark.parametrize("multiplicity", [1, 2, 3])
def test_the_delay_runs_smoothly_through_a_zero_on_the_circle(multiplicity):
    rest, f = [1, 0.5, -0.2], np.array([0.1, 0.5])
    b = np.convolve(rest, np.poly([-1] * multiplicity))
    expected = signal.group_delay((rest, 1), f, fs=1)[1] + multiplicity / 2
    assert group_delay(Taps(b), f) == approx(expected)


def test_a_long_filter_is_measured_in_little_memory():
    b, f = np.random.default_rng(0).normal(size=20_001), np.linspace(0, 0.5, 300)
    tracemalloc.start()
    try:
        values = Taps(b).at(f)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert values == approx(signal.freqz(b, worN=f, fs=1)[1], abs=1e-7)
    assert peak < 20e6  # a table of all taps by all frequencies would take 48 MB
