"""Frequency sampling: the inverse DFT of the desired amplitude."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from filtercalc.design.fir.core import TAP_NOISE
from filtercalc.design.fir.sizes import size_rules
from filtercalc.errors import Problem
from filtercalc.numerics.arrays import Floats, np
from filtercalc.numerics.filters import mirrored
from filtercalc.task.kinds import FIR_METHODS, TYPES, FirMethod, FirSteps
from filtercalc.task.model import FirSpec, Task

_MOST_AMPLITUDE = 1e6  # beside a greater one, a sample of 1 is lost in rounding


@dataclass(frozen=True, eq=False)
class SamplingSteps(FirSteps):
    frequencies: Floats
    amplitudes: Floats

    @property
    def runs(self) -> list[tuple[int, int]]:
        """The first and last k of each run of equal samples."""
        starts = [0, *(np.flatnonzero(np.diff(self.amplitudes)) + 1).tolist(), len(self.amplitudes)]
        return [(start, end - 1) for start, end in pairwise(starts)]


def desired_amplitude(task: Task, frequencies: Floats) -> Floats:
    """1 in the passbands, 0 in the stopbands, and a straight line between them."""
    gains = np.array(task.ideal_gains, dtype=float)
    if task.has_mask:
        edges = [edge for band in task.bands for edge in (band.low, band.high)]
        return np.interp(frequencies, edges, np.repeat(gains, 2))
    below = np.searchsorted(task.cutoffs, frequencies, "left")
    above = np.searchsorted(task.cutoffs, frequencies, "right")
    return np.maximum(np.take(gains, below), np.take(gains, above))


def _design(task: Task, fir: FirSpec, size: int) -> tuple[Floats, SamplingSteps]:
    k = np.arange((size + 1) // 2)
    frequencies = k * task.sample_rate / size
    if fir.samples:
        amplitudes = np.array(fir.samples[: len(k)], dtype=float)
    else:
        amplitudes = desired_amplitude(task, frequencies)
    taps = np.fft.irfft(amplitudes * np.exp(-1j * np.pi * k * (size - 1) / size), size)
    taps[np.abs(taps) < TAP_NOISE] = 0.0
    return mirrored(taps[size // 2 :], size), SamplingSteps(frequencies, amplitudes)


def _levels_needed(task: Task, fir: FirSpec) -> list[str]:
    return ["either"] if fir.size is None and fir.samples is None else []


def _sample_rules(samples: tuple[float, ...], size: int) -> Iterator[Problem]:
    """The list may stop below half the sample rate, at it, or go round the whole circle."""
    needed = (size + 1) // 2
    if len(samples) not in (needed, size // 2 + 1, size):
        fix = f"give {needed}, for k = 0 to {needed - 1}, the zeros included"
        yield Problem("fir.samples", f"has {len(samples)} values for the size {size}; {fix}")
    elif size % 2 == 0 and any(samples[needed : needed + 1]):
        cause = f"an even size has no gain at half the sample rate (k = {needed})"
        yield Problem("fir.samples", f"{cause}; make that sample 0, or take an odd size")
    elif any(abs(samples[k]) != abs(samples[size - k]) for k in range(size // 2 + 1, len(samples))):
        cause = f"those of real taps mirror, so that samples k and {size} - k are equal"
        yield Problem("fir.samples", f"{cause}; give only the first {needed}")
    elif not any(samples):
        yield Problem("fir.samples", "are all 0; give 1 for the samples of the passband")
    elif max(map(abs, samples)) > _MOST_AMPLITUDE:
        yield Problem("fir.samples", f"are linear amplitudes; keep them within {_MOST_AMPLITUDE:g}")


def _rules(task: Task, fir: FirSpec) -> Iterator[Problem]:
    yield from size_rules(task, fir)
    if task.type in TYPES and not task.kind.layout:
        cause = f"frequency sampling does not design type '{task.type}'"
        yield Problem("fir.method", f"{cause}; write 'method: window'")
    if fir.samples is None:
        if fir.is_estimated:
            cause = "frequency sampling has no formula for the size"
            yield Problem("fir.size", f"{cause}; give a number, or leave it out for a search")
        return
    if fir.size is None:
        yield Problem("fir.size", "needs a number beside 'samples', as it sets their frequencies")
    elif fir.size > 0:
        yield from _sample_rules(fir.samples, fir.size)
    if fir.scale:
        yield Problem("fir.scale", "would change the given samples; remove it")
    if task.is_tuned and not task.iir:
        key = "cutoff" if task.cutoff else "centre"
        yield Problem(key, "is not used beside fir.samples; remove one of them")


FIR_METHODS.register(
    FirMethod(
        name="frequency-sampling",
        spellings="частотної вибірки,частотна вибірка,частотной выборки",
        rank=3,
        design=_design,
        keys=("samples",),
        rules=_rules,
        levels_needed=_levels_needed,
        is_self_contained=lambda fir: fir.samples is not None,
        search_limit=4001,
    )
)
