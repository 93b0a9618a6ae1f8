"""Windowed taps with the student's own size, cutoffs and β, where the task leaves them open."""

from dataclasses import replace

import numpy as np

from filtercalc.classroom.checking.answers.written import Written
from filtercalc.classroom.checking.policy import FITTED_TAPS_SLACKS
from filtercalc.design.fir.window import gain_steps
from filtercalc.design.windows import distinct_windows, right_half, widened_forms
from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.filters import mirrored, on_unit_circle, right_offsets
from filtercalc.task.kinds import Window
from filtercalc.task.model import FirSpec, Task

_POINTS_PER_TRANSITION = 101
_FIRST_BETA = 3.0  # amid the usual ones; at 0 the fit would have no slope to follow


def leaves_size_open(spec: FirSpec, size: int) -> bool:
    """Whether the task lets a student choose this number of taps."""
    has_parity = spec.parity != ("even" if size % 2 else "odd")
    return spec.size is None and not spec.is_estimated and has_parity


def is_own_windowed_design(written: Written, task: Task, spec: FirSpec) -> bool:
    """Whether the taps surely have the task's window, at cutoffs in its transition bands."""
    if not (task.window and task.kind.layout) or task.cutoff:
        return False
    if not spec.window:
        windows = distinct_windows().values()
        return any(_has_window(written, task, spec, window) for window in windows)
    forms = [task.window, *widened_forms(spec.window)]
    if not any(_has_window(written, task, spec, form) for form in forms):
        return False
    if task.window.is_adjustable:  # it can take the shape of others
        return True
    rivals = (each for each in distinct_windows().values() if each is not task.window)
    return not any(
        _has_window(written, task, replace(spec, beta=None), rival)
        for rival in rivals
        if not rival.is_adjustable
    )


def _has_window(written: Written, task: Task, spec: FirSpec, window: Window) -> bool:
    """Fits the gain, the cutoffs and an open β to the taps."""
    from scipy.optimize import least_squares

    size, steps = len(written), np.array(gain_steps(task))
    offsets = right_offsets(size)
    has_open_beta = window.is_adjustable and spec.beta is None

    def misfit(point: Floats) -> Floats:
        gain, widths = point[0], 2 * point[1 : len(steps) + 1]
        ideal = (steps * widths) @ np.sinc(np.outer(widths, offsets))
        ideal[offsets == 0] += task.ideal_gains[-1]
        weights = right_half(window, size, abs(point[-1]) if has_open_beta else spec.beta)
        return written.misfit(mirrored(gain * ideal * weights, size))

    start = [1.0, *_half_gain_frequencies(written, task), *([_FIRST_BETA] * has_open_beta)]
    if (size + 1) // 2 <= len(start):  # so few taps would fit any window
        return False
    with np.errstate(all="ignore"):
        fitted = least_squares(misfit, start, method="lm")
    return bool(np.abs(fitted.fun).max() <= FITTED_TAPS_SLACKS)


def _half_gain_frequencies(written: Written, task: Task) -> list[float]:
    """Where the gain is halfway through each transition band, as fractions of the rate."""
    found = []
    for index, (low, high) in enumerate(task.transitions):
        frequencies = np.linspace(low, high, _POINTS_PER_TRANSITION) * task.period
        gains = np.abs(np.polyval(written.values, on_unit_circle(frequencies)))
        halfway = sum(task.ideal_gains[index : index + 2]) / 2
        found.append(float(frequencies[np.abs(gains - halfway).argmin()]))
    return found
