"""Frequency sampling: the inverse DFT of the desired amplitude."""

from dataclasses import dataclass
from itertools import pairwise

from filtercalc.design.fir.core import TAP_NOISE
from filtercalc.numerics.arrays import Floats, np
from filtercalc.numerics.filters import mirrored
from filtercalc.task.kinds import FIR_METHODS, FirMethod
from filtercalc.task.model import Task


@dataclass(frozen=True, eq=False)
class SamplingSteps:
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


def _design(task: Task, size: int) -> tuple[Floats, SamplingSteps]:
    k = np.arange((size + 1) // 2)
    frequencies = k * task.sample_rate / size
    amplitudes = desired_amplitude(task, frequencies)
    taps = np.fft.irfft(amplitudes * np.exp(-1j * np.pi * k * (size - 1) / size), size)
    taps[np.abs(taps) < TAP_NOISE] = 0.0
    return mirrored(taps[size // 2 :], size), SamplingSteps(frequencies, amplitudes)


FIR_METHODS.register(
    FirMethod(
        name="frequency-sampling",
        spellings="частотної вибірки,частотна вибірка,частотной выборки",
        rank=3,
        design=_design,
        search_limit=4001,
    )
)
