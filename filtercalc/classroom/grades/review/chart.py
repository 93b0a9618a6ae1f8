"""Responses over the mask, as coordinates for a small SVG."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from filtercalc.numerics.arrays import Complexes, Floats
from filtercalc.numerics.mask import Mask

Response = Callable[[Floats], Complexes]  # of frequencies in Hz
WIDTH = 400
_HEIGHT, _DETAIL_HEIGHT = 150, 70
_POINTS = 600
_MOST_TICKS, _MOST_DETAIL_TICKS = 6, 4
_USUAL_DEPTH_DB = 80.0
_ROOM_DB = 25.0  # below the deepest limit
_HEADROOM_DB = 5.0
_MOST_GAIN_DB = 60.0  # a curve that rises further leaves the chart
_FAR_DB = 400.0


@dataclass(frozen=True)
class Chart:
    height: int
    curves: dict[str, str]  # the points of a polyline, by whose response it is
    forbidden: list[tuple[float, float, float, float]]  # x, y, width and height
    across: list[tuple[float, float]]  # each tick's position and value
    down: list[tuple[float, float]]


def charts_of(
    responses: Mapping[str, Response], mask: Mask | None, highest: float, per_hertz: float
) -> list[Chart]:
    """The whole response up to `highest` Hz, and then the passband's limits enlarged."""
    bands = mask.bands if mask else ()
    edges = [edge for band in bands for edge in (band.low, band.high) if edge < highest]
    hertz = np.union1d(np.linspace(0, highest, _POINTS), edges)
    with np.errstate(all="ignore"):
        levels = {name: _decibels(np.abs(at(hertz))) for name, at in responses.items()}

    def chart(bottom: float, top: float, height: int, most_ticks: int) -> Chart:
        def x(frequency: float) -> float:
            return round(WIDTH * min(frequency / highest, 1), 1)

        def y(level: float) -> float:
            return round(height * min(max((top - level) / (top - bottom), -1), 2), 1)

        forbidden = []
        for band in bands:
            left, width = x(band.low), round(x(band.high) - x(band.low), 1)
            if band.bounds.upper:
                forbidden.append((left, 0.0, width, max(y(_level(band.bounds.upper)), 0)))
            if band.bounds.lower:
                forbidden.append((left, y(_level(band.bounds.lower)), width, float(height)))
        curves = {
            name: " ".join(f"{x(f):g},{y(level):g}" for f, level in zip(hertz, each, strict=True))
            for name, each in levels.items()
        }
        across = [(x(f / per_hertz), f) for f in _ticks(0, highest * per_hertz, _MOST_TICKS)]
        down = [(y(level), level) for level in _ticks(bottom, top, most_ticks)]
        return Chart(height, curves, forbidden, across, down)

    stops = [_level(b.bounds.upper) for b in bands if b.kind == "stop" and b.bounds.upper]
    peak = min(max(float(each.max()) for each in levels.values()), _MOST_GAIN_DB)
    bottom = min(stops) - _ROOM_DB if stops else -_USUAL_DEPTH_DB
    charts = [chart(bottom, max(peak, 0, bottom) + _HEADROOM_DB, _HEIGHT, _MOST_TICKS)]
    passing = [band.bounds for band in bands if band.kind == "pass"]
    limits = [_level(limit) for bounds in passing for limit in (bounds.gain, *bounds.limits)]
    if limits and (room := (max(limits) - min(limits)) / 2):
        charts.append(
            chart(min(limits) - room, max(limits) + room, _DETAIL_HEIGHT, _MOST_DETAIL_TICKS)
        )
    return charts


def _level(gain: float) -> float:
    return 20 * math.log10(gain)


def _decibels(gains: Floats) -> Floats:
    return np.nan_to_num(20 * np.log10(gains), nan=_FAR_DB).clip(-_FAR_DB, _FAR_DB)


def _ticks(low: float, high: float, most: int) -> Iterator[float]:
    least = (high - low) / most
    decade = 10.0 ** math.floor(math.log10(least))
    step = next(factor * decade for factor in (1, 2, 5, 10, 20) if factor * decade >= least)
    return (count * step for count in range(math.ceil(low / step), math.floor(high / step) + 1))
