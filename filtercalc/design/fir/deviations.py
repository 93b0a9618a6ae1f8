"""How far an FIR filter may depart from its ideal gains, however the task stated its levels."""

import math
from itertools import pairwise

from filtercalc.numerics import levels
from filtercalc.numerics.mask import Bounds
from filtercalc.task.model import Task
from filtercalc.task.tolerances import PEAK_TO_PEAK, passband_bounds, stopband_bounds


def has_levels(task: Task) -> bool:
    return task.ap is not None or task.as_ is not None


def one_level(task: Task) -> list[str]:
    """`levels_needed` for a method that can work from `ap` alone or from `as` alone."""
    return ["either"] if "stop" in task.layout else ["ap"]


def _bounds(task: Task) -> list[Bounds]:
    """Each band's limits. A task with cutoffs has no mask, but its levels still shape a window."""
    if mask := task.fir_mask:
        return [band.bounds for band in mask.bands]
    passbands = [passband_bounds(task, k, 1.0, True) for k in range(task.layout.count("pass"))]
    stopbands = [stopband_bounds(task, k) for k in range(task.layout.count("stop"))]
    return [(passbands if kind == "pass" else stopbands).pop(0) for kind in task.layout]


def _deviation(task: Task, bounds: Bounds) -> float | None:
    if bounds.upper is None:
        return None
    if not bounds.gain or task.delta_p or task.ripple == PEAK_TO_PEAK:
        return bounds.upper - bounds.gain
    assert task.ap is not None
    return bounds.gain * levels.passband_deviation(task.ap)  # the nearer of its two limits


def band_deviations(task: Task) -> list[float | None]:
    """δ of each band from 0 Hz up; None where no level binds it."""
    return [_deviation(task, bounds) for bounds in _bounds(task)]


def least_deviation(task: Task, kind: str) -> float | None:
    """δp for "pass" and δs for "stop": of several, the tightest."""
    pairs = zip(task.layout, band_deviations(task), strict=True)
    return min((delta for band, delta in pairs if band == kind and delta), default=None)


def largest_step(task: Task) -> float:
    """The largest jump between neighbouring ideal gains. A window's ripple is in proportion."""
    return max((abs(a - b) for a, b in pairwise(task.ideal_gains)), default=1)


def ripple_level(task: Task) -> float | None:
    """−20·lg δp in dB: the attenuation of a stopband that ripples as much as the passband may."""
    delta = least_deviation(task, "pass")
    return None if delta is None else -20 * math.log10(delta)


def strictest_level(task: Task) -> float | None:
    """−20·lg δ in dB, for the least δ of any band."""
    stop_level = task.as_ if "stop" in task.layout else None
    return max(
        (level for level in (stop_level, ripple_level(task)) if level is not None), default=None
    )


def window_level(task: Task) -> float | None:
    """The attenuation in dB that a window must give a unit step, to keep every band within δ."""
    level = strictest_level(task)
    return None if level is None else level + 20 * math.log10(largest_step(task))


def allowed_rise(task: Task) -> float | None:
    """How far the linear magnitude may rise above its gain in the tightest passband."""
    return min((b.upper - b.gain for b in _bounds(task) if b.gain and b.upper), default=None)


def allowed_ripple(task: Task) -> float | None:
    """The rise in dB that a window may leave on a unit step, as tables of windows give it."""
    rise = allowed_rise(task)
    return None if rise is None else 20 * math.log10(1 + rise / largest_step(task))


def required_attenuation(task: Task) -> float | None:
    """The attenuation in dB that a window must give a unit step, for the stopbands alone."""
    if task.as_ is None or "stop" not in task.layout:
        return None
    return task.as_ + 20 * math.log10(largest_step(task))
