"""The taps of Octave's `fir1`, which samples the ideal response instead of using its formula."""

import numpy as np

from filtercalc.design.fir.core import FirDesign
from filtercalc.numerics.arrays import Floats
from filtercalc.task.model import Task

_GRID_STEPS = 512  # from 0 to half the sample rate, for a filter of fewer than twice as many taps


def fir1_taps(task: Task, design: FirDesign) -> Floats | None:
    """The unscaled taps of `fir1`; None unless `design` is a windowed filter that it can make."""
    window = design.steps.applied_window
    if window is None or design.steps.unwindowed is None:
        return None
    if not (task.kind.layout and task.cutoffs):
        return None
    size = design.size
    steps = _GRID_STEPS if size < 2 * _GRID_STEPS else 1 << (size - 1).bit_length()
    grid = np.arange(steps + 1)
    gains = task.ideal_gains
    sampled = np.full(steps + 1, float(gains[0]))
    for cutoff, below, above in zip(task.cutoffs, gains, gains[1:], strict=False):
        # Each jump becomes a ramp over the one step of the grid below its cutoff.
        ramp_start = cutoff / task.nyquist * steps - 1
        sampled += (above - below) * np.clip(grid - ramp_start, 0, 1)
    # Zero padding gives the response at half samples too, where the taps of an even size lie.
    sampled[-1] /= 2
    at_half_samples = 2 * np.fft.irfft(sampled, 4 * steps)
    return at_half_samples[np.abs(2 * np.arange(size) - (size - 1))] * window
