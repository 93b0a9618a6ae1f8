"""Responses in time: to an impulse, a step, and a pair of tones."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from filtercalc.analysis.forms import Section, sos_matrix
from filtercalc.analysis.specification import Specification
from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.filters import Digital, Taps
from filtercalc.task.model import Band, Task

RESOLUTION = 1e-10  # of a simulated amplitude
MOST_SAMPLES = 400_000


def run_cascade(sections: tuple[Section, ...], signal: Floats) -> Floats:
    sos = sos_matrix(sections)
    if len(signal) * len(sos) > 1_000_000:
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
    size = 1 << (len(signal) + len(taps.b)).bit_length()
    return np.fft.irfft(np.fft.rfft(signal, size) * np.fft.rfft(taps.b, size))[: len(signal)]


def decay_length(digital: Digital, factor: float) -> int:
    """The samples in which the slowest pole's share falls by `factor`."""
    return digital.order + math.ceil(math.log(factor) / -math.log(max(digital.radius, 0.1)))


@dataclass(frozen=True, eq=False)
class Transients:
    impulse: Floats
    step: Floats


def transients(digital: Digital, sections: tuple[Section, ...]) -> Transients:
    length = min(max(decay_length(digital, 100), 20), MOST_SAMPLES)
    impulse = run_cascade(sections, np.eye(1, length)[0])
    return Transients(impulse, np.cumsum(impulse))


@dataclass(frozen=True)
class Tone:
    frequency: float
    predicted: float
    measured: float | None  # None where the transient outlasts the simulation


@dataclass(frozen=True, eq=False)
class Demonstration:
    """Two unit tones, one from a passband and one from a stopband, before and after the filter."""

    tones: tuple[Tone, Tone]
    start: int  # the number of the first sample shown
    before: Floats
    after: Floats


def tone_frequencies(task: Task, specification: Specification) -> tuple[float, float]:
    """A round frequency well inside a passband, and one inside a stopband."""
    passed, stopped = (_tone_span(task, specification, kind) for kind in ("pass", "stop"))
    return _round_middle(*passed), _round_middle(*stopped)


def _intended_bands(task: Task, specification: Specification) -> tuple[Band, ...]:
    layout = task.kind.layout
    cutoffs = task.cutoffs or specification.half_power
    if len(cutoffs) != len(layout) - 1:
        cutoffs = tuple(task.nyquist * k / len(layout) for k in range(1, len(layout)))
    return task.bands or tuple(map(Band, layout, (0, *cutoffs), (*cutoffs, task.nyquist)))


def _tone_span(task: Task, specification: Specification, kind: str) -> tuple[float, float]:
    """Where an intended band is also a measured one; of two such places, the upper.

    A filter that has no such place gets its tone in the intended band, which shows the failure.
    """
    intended = [(b.low, b.high) for b in _intended_bands(task, specification) if b.kind == kind]
    shared = [
        (max(low, band.low), min(high, band.high))
        for low, high in intended
        for band in specification.bands
        if band.kind == kind and max(low, band.low) < min(high, band.high)
    ]
    low, high = (shared or intended)[-1]
    if low and math.isclose(high, task.nyquist):
        # A tone far above the other would be a blur in the picture.
        high = min(high, 2 * low)
    return low, high


def _round_middle(low: float, high: float) -> float:
    middle, width = (low + high) / 2, high - low
    places = -math.floor(math.log10(width))
    coarse = round(middle, places)
    return coarse if abs(coarse - middle) < 0.2 * width else round(middle, places + 1)


def _resolved(amplitude: float) -> float:
    """Near a zero of the response only rounding noise is left to measure."""
    return float(amplitude) if amplitude > RESOLUTION else 0.0


def demonstrate(
    filter: Digital | Taps,
    run: Callable[[Floats], Floats],
    frequencies: tuple[float, float],
    rate: float,
) -> Demonstration:
    settling = len(filter.b) if isinstance(filter, Taps) else 2 * decay_length(filter, 1e6)
    fractions = np.array(frequencies) / rate
    shown = min(max(math.ceil(3 / min(*fractions, abs(np.diff(fractions)[0]))), 40), MOST_SAMPLES)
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
