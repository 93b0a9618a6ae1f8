"""Why an FIR filter is too short for its task."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from filtercalc.analysis.response import Response
from filtercalc.analysis.verdict import Verdict, overshoot_limit
from filtercalc.design.fir.core import narrowest_transition
from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.filters import Taps
from filtercalc.task.model import Task

_NOISE = 1e-12  # the flat spectrum of a single sample wavers by rounding alone


@dataclass(frozen=True)
class Smearing:
    """A window's main lobe, and the narrower bands that it blurs. Widths are in Hz."""

    lobe: float
    transition: float | None
    inner_band: float | None  # the narrowest between two cutoffs


def main_lobe(window: Floats) -> float:
    """The width between the first minima of the window's spectrum, as a fraction of fT."""
    spectrum = Response.of(Taps(window))
    rises = np.flatnonzero(np.diff(spectrum.gains) > _NOISE * spectrum.peak)
    if not rises.size:
        return 1.0
    return 2 * spectrum.lowest(0, float(spectrum.grid[rises[0] + 1]))[0]


def smearing(task: Task, window: Floats, verdict: Verdict | None, shape: str) -> Smearing | None:
    """The window's main lobe, if the filter fails within its reach of a cutoff."""
    if not task.cutoffs:
        return None
    lobe = main_lobe(window) * task.sample_rate
    inner = min((high - low for low, high in pairwise(task.cutoffs)), default=0)
    blurred_band = inner if 0 < inner < lobe else None
    if verdict is None:
        return Smearing(lobe, None, blurred_band) if blurred_band and shape != task.type else None
    misses = [] if verdict.meets_passband else [verdict.passband.frequency]
    if not verdict.meets_stopband:
        misses.append(verdict.stopband.frequency)
    if not any(abs(miss - cutoff) < lobe / 2 for miss in misses for cutoff in task.cutoffs):
        return None
    return Smearing(lobe, narrowest_transition(task), blurred_band)


def allowed_overshoot(task: Task) -> float | None:
    """The peak in dB that a transition band may have, where the task limits it."""
    return overshoot_limit(task.mask) if task.mask else None
