"""A task's levels as bounds on the magnitude, in whichever way the sheet stated them."""

from __future__ import annotations

from typing import TYPE_CHECKING

from filtercalc.numerics import levels
from filtercalc.numerics.mask import Bounds

if TYPE_CHECKING:  # the model imports this module
    from filtercalc.task.model import Task

PEAK_TO_PEAK = "peak-to-peak"


def passband_decibels(task: Task) -> float | None:
    """`ap` in dB from `passband_gain` or the tightest `delta_p`; None without either."""
    if task.passband_gain is not None and 0 < task.passband_gain < 1:
        return levels.attenuation(task.passband_gain)
    if task.delta_p and 0 < min(task.delta_p) < 1:
        return levels.attenuation(1 - min(task.delta_p))
    return None


def stopband_decibels(task: Task) -> float | None:
    """`as` in dB from `stopband_gain` or the tightest `delta_s`; None without either."""
    gain = min(task.delta_s) if task.delta_s else task.stopband_gain
    return levels.attenuation(gain) if gain is not None and 0 < gain < 1 else None


def passband_bounds(task: Task, index: int, gain: float, is_fir: bool) -> Bounds:
    """The linear limits around a passband's gain. `index` counts the passbands only, from 0.

    An FIR filter ripples to both sides of its gain, and an IIR filter only below it.
    """
    if task.delta_p:
        delta = _of_band(task.delta_p, index)
        return Bounds(
            gain, gain - delta if delta < gain else None, gain + delta if is_fir else gain
        )
    if task.ap is None:
        return Bounds(gain)
    if task.ripple != PEAK_TO_PEAK:
        return Bounds(gain, gain * levels.gain(task.ap), gain * levels.gain(-task.ap))
    if not is_fir:
        return Bounds(gain, gain * levels.gain(task.ap), gain)
    swing = levels.gain(-task.ap)
    delta = (swing - 1) / (swing + 1)
    return Bounds(gain, gain * (1 - delta), gain * (1 + delta))


def stopband_bounds(task: Task, index: int) -> Bounds:
    if task.delta_s:
        return Bounds(0.0, upper=_of_band(task.delta_s, index))
    return Bounds(0.0) if task.as_ is None else Bounds.attenuated_by(task.as_)


def _of_band(values: tuple[float, ...], index: int) -> float:
    return values[index] if len(values) > 1 else values[0]
