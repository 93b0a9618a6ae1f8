"""The two frequencies with which a report shows its filter at work."""

import math

from filtercalc.analysis.specification import Specification
from filtercalc.solution import stated
from filtercalc.task.model import Band, Task

_NEAR_THE_MIDDLE = 0.2  # of a band's width: a rounder frequency further off is too near an edge


def tone_frequencies(task: Task, specification: Specification) -> tuple[float, float]:
    """A round frequency well inside a passband, and one inside a stopband."""
    if has_both_bands(task, specification):
        spans = [_tone_span(task, specification, kind) for kind in ("pass", "stop")]
    else:
        spans = [(0.0, task.nyquist / 2), (task.nyquist / 2, task.nyquist)]
    scale = stated.per_hertz(task)
    passed, stopped = (_round_middle(low * scale, high * scale) / scale for low, high in spans)
    return passed, stopped


def has_both_bands(task: Task, specification: Specification) -> bool:
    bands = _intended_bands(task, specification) if stated.is_selective(task) else ()
    return {band.kind for band in bands if band.low < band.high} == {"pass", "stop"}


def _intended_bands(task: Task, specification: Specification) -> tuple[Band, ...]:
    layout = task.kind.layout
    if not layout:
        return task.bands or tuple(Band(b.kind, b.low, b.high) for b in specification.bands)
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
