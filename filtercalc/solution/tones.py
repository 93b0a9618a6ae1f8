"""The two frequencies with which a report shows its filter at work."""

import math

from filtercalc.analysis.specification import Specification
from filtercalc.task.model import Band, Task

_NEAR_THE_MIDDLE = 0.2  # of a band's width: a rounder frequency further off is too near an edge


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
    return coarse if abs(coarse - middle) < _NEAR_THE_MIDDLE * width else round(middle, places + 1)
