"""The two frequencies with which a report shows its filter at work."""

import math

from filtercalc.analysis.specification import Specification
from filtercalc.solution import stated
from filtercalc.task.model import Band, Task

_NEAR_THE_MIDDLE = 0.2  # of a band's width: a rounder frequency further off is too near an edge


def tone_frequencies(task: Task, specification: Specification) -> tuple[float, float]:
    """A round frequency that the filter should pass, and one that it should stop."""
    if has_both_bands(task, specification):
        return _tone(task, specification, "pass"), _tone(task, specification, "stop")
    middle = task.nyquist / 2
    return _tone_in(task, 0.0, middle), _tone_in(task, middle, task.nyquist)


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


def _tone(task: Task, specification: Specification, kind: str) -> float:
    """A tone in Hz from the band of this kind that the filter serves worst, or the upper."""
    tones = [
        _tone_in(task, *_span(task, specification, band))
        for band in _intended_bands(task, specification)
        if band.kind == kind and band.low < band.high
    ]

    def failure(tone: float) -> tuple[bool, bool]:
        found = {band.kind for band in specification.bands if band.low <= tone <= band.high}
        # Lying between the measured bands is a failure only where a mask fixes the edges.
        return bool(found - {kind}), task.has_mask and kind not in found

    return max(reversed(tones), key=failure)


def _span(task: Task, specification: Specification, intended: Band) -> tuple[float, float]:
    """Where to put a tone, in Hz: in a mask's band, or in what is measured of a cutoff's."""
    shared = [
        (max(intended.low, band.low), min(intended.high, band.high))
        for band in specification.bands
        if band.kind == intended.kind and band.low < intended.high and intended.low < band.high
    ]
    return shared[-1] if shared and not task.has_mask else (intended.low, intended.high)


def _tone_in(task: Task, low: float, high: float) -> float:
    if low and math.isclose(high, task.nyquist):
        # A tone far above the other would be a blur in the picture.
        high = min(high, 2 * low)
    scale = stated.per_hertz(task)
    return _round_middle(low * scale, high * scale) / scale


def _round_middle(low: float, high: float) -> float:
    middle, width = (low + high) / 2, high - low
    places = -math.floor(math.log10(width))
    coarse = round(middle, places)
    return coarse if abs(coarse - middle) < _NEAR_THE_MIDDLE * width else round(middle, places + 1)
