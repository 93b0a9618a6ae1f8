"""Responses in time: to an impulse, a step, and a pair of tones."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from filtercalc.analysis.forms import Section, sos_matrix
from filtercalc.analysis.response import power_of_two_above
from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.filters import Digital, Taps

RESOLUTION = 1e-10  # of a simulated amplitude
MOST_SAMPLES = 400_000
_MOST_LOOP_STEPS = 1_000_000  # beyond it, importing SciPy's filter pays
_LEAST_RADIUS = 0.1  # a pole at the origin has no logarithm
_SHOWN_DECAY = 100  # a plot shows nothing of a transient below a hundredth
_SETTLED_DECAY = 1e6  # waited for twice, which leaves less than RESOLUTION
_SHOWN_PERIODS = 2  # of the slower tone, or of the beat between the two
# In samples: fewer make too sparse a plot.
_LEAST_TRANSIENT = 20
_LEAST_SHOWN = 40
# Each outcome with the most that it leaves of the unwanted tone, as a share of the wanted one.
_OUTCOMES = {"separated": 0.1, "weakened": 0.5, "mixed": 1.0}
_HALF_POWER_GAIN = math.sqrt(0.5)


def run_cascade(sections: tuple[Section, ...], signal: Floats) -> Floats:
    sos = sos_matrix(sections)
    if len(signal) * len(sos) > _MOST_LOOP_STEPS:
        from scipy.signal import sosfilt

        return sosfilt(sos, signal)
    samples = signal.tolist()  # for a short signal this loop is quicker than importing SciPy's
    for b0, b1, b2, _, a1, a2 in sos.tolist():
        first = second = 0.0
        for n, x in enumerate(samples):
            samples[n] = y = b0 * x + first
            first, second = b1 * x - a1 * y + second, b2 * x - a2 * y
    return np.array(samples)


def run_taps(taps: Taps, signal: Floats) -> Floats:
    size = power_of_two_above(len(signal) + len(taps.b))
    return np.fft.irfft(np.fft.rfft(signal, size) * np.fft.rfft(taps.b, size))[: len(signal)]


def decay_length(digital: Digital, factor: float) -> int:
    """The samples in which the slowest pole's share falls by `factor`."""
    radius = max(digital.radius, _LEAST_RADIUS)
    return digital.order + math.ceil(math.log(factor) / -math.log(radius))


@dataclass(frozen=True, eq=False)
class Transients:
    impulse: Floats
    step: Floats


def transients(digital: Digital, sections: tuple[Section, ...]) -> Transients:
    if digital.is_stable:
        length = min(max(decay_length(digital, _SHOWN_DECAY), _LEAST_TRANSIENT), MOST_SAMPLES)
    else:
        length = digital.delay + (_LEAST_SHOWN if digital.is_marginal else _LEAST_TRANSIENT)
    impulse = run_cascade(sections, np.eye(1, length)[0])
    return Transients(impulse, np.cumsum(impulse))


@dataclass(frozen=True)
class Tone:
    frequency: float
    predicted: float
    measured: float | None  # None where the transient outlasts the simulation

    @property
    def amplitude(self) -> float:
        """The tone's amplitude at the output, once the transient is over."""
        return self.predicted if self.measured is None else self.measured


@dataclass(frozen=True, eq=False)
class Demonstration:
    """Two unit tones, one from a passband and one from a stopband, before and after the filter."""

    tones: tuple[Tone, Tone]
    start: int  # the number of the first sample shown
    before: Floats
    after: Floats

    @property
    def remainder_percent(self) -> float:
        """The unwanted tone's output amplitude against the wanted one's."""
        wanted, unwanted = (tone.amplitude for tone in self.tones)
        return 100 * unwanted / wanted if wanted else math.inf

    @property
    def outcome(self) -> str:
        """How well the tones are parted, from "separated" to "reversed", or "blocked"."""
        if not self.tones[0].amplitude:
            return "blocked"
        share = self.remainder_percent / 100
        return next((name for name, most in _OUTCOMES.items() if share <= most), "reversed")

    @property
    def weakens_wanted_tone(self) -> bool:
        return 0 < self.tones[0].amplitude < _HALF_POWER_GAIN


def _resolved(amplitude: float) -> float:
    """Near a zero of the response only rounding noise is left to measure."""
    return float(amplitude) if amplitude > RESOLUTION else 0.0


def demonstrate(
    filter: Digital | Taps,
    run: Callable[[Floats], Floats],
    frequencies: tuple[float, float],
    rate: float,
) -> Demonstration:
    if isinstance(filter, Taps):
        settling = len(filter.b)
    else:
        settling = 2 * decay_length(filter, _SETTLED_DECAY)
    fractions = np.array(frequencies) / rate
    beat = abs(fractions[1] - fractions[0])
    slowest = min(*fractions, beat)
    shown = min(max(math.ceil(_SHOWN_PERIODS / slowest), _LEAST_SHOWN), MOST_SAMPLES)
    start = min(settling, MOST_SAMPLES)
    angles = 2 * np.pi * np.outer(np.arange(start + shown), fractions)
    before = np.sin(angles).sum(axis=1)
    after = run(before)
    basis = np.hstack([np.sin(angles[start:]), np.cos(angles[start:])])
    fitted = np.linalg.lstsq(basis, after[start:])[0]
    tones = [
        Tone(frequency, _resolved(gain), _resolved(amplitude) if start == settling else None)
        for frequency, gain, amplitude in zip(
            frequencies, filter.magnitude(fractions), np.hypot(fitted[:2], fitted[2:]), strict=True
        )
    ]
    return Demonstration((tones[0], tones[1]), start, before[start:], after[start:])
