"""Laying a chart out: frames, grids, numbers, curves, and a legend below that covers nothing."""

import math
from dataclasses import dataclass

import numpy as np
from matplotlib.ticker import MaxNLocator
from numpy.typing import ArrayLike

from filtercalc.numerics.arrays import Floats
from filtercalc.report.figures.charts import Axis, Chart, Curve, Panel
from filtercalc.report.figures.drawing import (
    COMPACT_HEIGHT,
    WIDTH,
    Box,
    Drawing,
    Label,
    Stroke,
    arrowhead,
    circle,
    rectangle,
    separately,
)
from filtercalc.report.figures.lettering import text_width
from filtercalc.report.numbers import Numbers

Items = list[Stroke | Label]

# Width, shade and dashes: told apart in black and white.
LINE_STYLES: dict[str, tuple[float, float, tuple[float, ...] | None]] = {
    "solid": (1.3, 0.0, None),
    "dashed": (1.1, 0.0, (5, 2.5)),
    "dotted": (1.2, 0.0, (1.2, 2)),
    "dash-dot": (1.0, 0.0, (7, 2, 1.2, 2)),
    "grey": (2.0, 0.55, None),
    "grey-dashed": (2.0, 0.55, (5, 2.5)),
    "thin": (0.6, 0.0, None),
    "thin-grey": (0.8, 0.5, None),
}
MARKERS = {
    "cross": separately([[(-1, -1), (1, 1)], [(-1, 1), (1, -1)]]),
    "ring": circle(1.1),
    "square": rectangle(-1, -1, 1, 1),
    "diamond": circle(1.4, 4),
}
_NUMBER_SIZE = 10.0
_PLOT_HEIGHT, _LEAST_PLOT_HEIGHT = 46.0, 36.0
_CHART_HEIGHT = COMPACT_HEIGHT - 4  # a chart's caption often takes a second line
_MASK_SHADE = 0.87
_LEGEND_ROW = 5.0


@dataclass(frozen=True)
class _Scale:
    axis: Axis
    start: float
    end: float

    def __call__(self, values: ArrayLike) -> Floats:
        warp = np.log10 if self.axis.is_log else np.asarray
        values = np.maximum(values, 1e-300) if self.axis.is_log else values
        share = (warp(values) - warp(self.axis.low)) / (warp(self.axis.high) - warp(self.axis.low))
        return self.start + (self.end - self.start) * np.clip(share, -20, 20)


def _ticks(axis: Axis, most: int) -> tuple[list[float], list[float]]:
    """The numbered and the plain grid lines."""
    if axis.is_log and axis.high > 8 * axis.low:
        powers = range(math.floor(math.log10(axis.low)), math.ceil(math.log10(axis.high)) + 1)
        digits = (1, 2, 5) if 3 * math.log10(axis.high / axis.low) <= most + 2 else (1,)
        major = [digit * 10.0**power for power in powers for digit in digits]
        minor = [digit * 10.0**power for power in powers for digit in range(1, 10)]
    else:
        if axis.step:
            major = list(np.arange(axis.low // axis.step, axis.high / axis.step + 1) * axis.step)
        else:
            major = list(MaxNLocator(most, steps=[1, 2, 5, 10]).tick_values(axis.low, axis.high))
        step = major[1] - major[0]
        major = [round(value / step) * step for value in major]
        minor = [value + step / 2 for value in major]
    slack = 1e-9 * (axis.low if axis.is_log else axis.high - axis.low)
    inside = (
        [v for v in values if axis.low - slack <= v <= axis.high + slack]
        for values in (major, minor)
    )
    return next(inside), next(inside)


def _thinned(points: Floats) -> Floats:
    """Of more points than the picture has columns, keep each column's extremes."""
    if len(points) < 6000 or np.any(np.diff(points[:, 0]) < 0):
        return points
    starts = np.flatnonzero(np.diff(np.floor(points[:, 0] * 12), prepend=-np.inf))
    low, high = np.fmin.reduceat(points[:, 1], starts), np.fmax.reduceat(points[:, 1], starts)
    return np.column_stack([np.repeat(points[starts, 0], 2), np.column_stack([low, high]).ravel()])


def _samples(points: Floats, baseline: float | None, clip: Box | None) -> Items:
    """Dots, the smaller the closer they stand, on stems if there is a baseline."""
    pitch = np.ptp(points[:, 0]) / (len(points) - 1) if len(points) > 1 else math.inf
    radius = float(np.clip(0.45 * pitch, 0.22, 0.55))
    distinct = np.unique(points.round(1), axis=0) if pitch < 0.02 else points
    heads = Stroke(separately(distinct[:, None] + circle(radius, 10)), 0.2, fill=0.0, clip=clip)
    if baseline is None:
        return [heads]
    feet = np.column_stack([points[:, 0], np.full(len(points), baseline)])
    return [Stroke(separately(np.stack([feet, points], axis=1)), 1.45 * radius), heads]


def _marks(style: str, points: Floats, baseline: float, clip: Box | None) -> Items:
    if style in MARKERS:
        return [Stroke(separately(points[:, None] + MARKERS[style]), 0.9, clip=clip)]
    if style in ("stem", "dots"):
        return _samples(points, baseline if style == "stem" else None, clip)
    width, shade, dashes = LINE_STYLES[style]
    return [Stroke(_thinned(points), width, shade, dashes, clip=clip)]


def _grid(x: _Scale, y: _Scale, xs: list[float], ys: list[float], shade: float) -> Stroke:
    upright = [[(place, y.start), (place, y.end)] for place in x(xs)]
    level = [[(x.start, place), (x.end, place)] for place in y(ys)]
    return Stroke(separately(upright + level), 0.35, shade)


def _base_band(name: str, x: _Scale, y: _Scale) -> Items:
    half, line = float(x(x.axis.high / 2)), y.end + 1.6
    is_roomy = x.end - half > 8
    return [
        Stroke([(half, y.start), (half, line + 1)], 0.9, dashes=(6, 2, 1, 2)),
        Stroke([(x.start, line), (half, line)], 0.6),
        arrowhead((half, line), (1, 0)),
        Label((x.start + half) / 2, line + 2.6, name, size=_NUMBER_SIZE),
        Label(half, line + 3, "$f_T/2$", 0.5 if is_roomy else 0.9, _NUMBER_SIZE),
        Label(x.end, line + 3, "$f_T$", size=_NUMBER_SIZE),
    ]


def _panel(panel: Panel, room: Box, numbers: Numbers) -> Items:
    left, bottom, right, top = room
    y, side = _Scale(panel.y, bottom, top), top - bottom
    y_major, y_minor = _ticks(panel.y, 9)
    y_texts = [numbers.significant(value, 9) for value in y_major]
    gutter = 7.5 + max(7, *(text_width(text, _NUMBER_SIZE) for text in y_texts))
    if panel.is_square:
        left += max(0, right - left - gutter - side - 4) / 2
        x = _Scale(panel.x, left + gutter, min(left + gutter + side, right - 2))
    else:
        x = _Scale(panel.x, left + gutter, right - 5.5)
    x_major, x_minor = _ticks(panel.x, max(6, round((x.end - x.start) / 13)))
    frame = x.start, y.start, x.end, y.end
    zones = [rectangle(*x([a]), *y([b]), *x([c]), *y([d])) for a, b, c, d in panel.forbidden]
    items: Items = [Stroke(zone, 0, fill=_MASK_SHADE, clip=frame) for zone in zones]
    items += [_grid(x, y, x_minor, y_minor, 0.78), _grid(x, y, x_major, y_major, 0.5)]
    items += [Stroke(zone, 0.7, 0.25, clip=frame) for zone in zones]
    for curve in panel.curves:
        items += _marks(curve.style, np.column_stack([x(curve.x), y(curve.y)]), float(y(0)), frame)
    items += [Label(float(x(a)) + 1.8, float(y(b)) + 2, text, 0, 9) for a, b, text in panel.notes]
    items.append(Stroke(rectangle(*frame), 0.7))
    items += _base_band(panel.base_band, x, y) if panel.base_band else []
    for place, text in zip(y(y_major), y_texts, strict=True):
        items.append(Label(x.start - 1.2, place, text, 1, _NUMBER_SIZE))
    taken = -math.inf
    for place, value in zip(x(x_major), x_major, strict=True):
        text = numbers.significant(value, 9)
        half = text_width(text, _NUMBER_SIZE) / 2
        if place - half > taken + 1 and place + half < right:
            items.append(Label(place, y.start - 3.2, text, size=_NUMBER_SIZE))
            taken = place + half
    items.append(Label((x.start + x.end) / 2, y.start - 7.8, panel.x.title))
    items.append(Label(left + 2.8, (y.start + y.end) / 2, panel.y.title, is_vertical=True))
    return items


def _legend_rows(chart: Chart) -> list[list[tuple[str, str, float]]]:
    curves: list[Curve] = [curve for panel in chart.panels for curve in panel.curves]
    entries = {curve.name: curve.style for curve in curves if curve.name}
    if any(panel.forbidden for panel in chart.panels):
        entries[chart.forbidden_name] = "mask"
    rows: list[list[tuple[str, str, float]]] = []
    for name, style in entries.items():
        width = 16 + text_width(name, _NUMBER_SIZE)
        if not rows or sum(entry[2] for entry in rows[-1]) + width > WIDTH - 4:
            rows.append([])
        rows[-1].append((name, style, width))
    return rows


def lay_out(chart: Chart, numbers: Numbers) -> Drawing:
    rows = _legend_rows(chart)
    items: Items = []
    if chart.remark:
        items.append(Label(WIDTH / 2, 2.8, chart.remark, size=_NUMBER_SIZE))
    for index, row in enumerate(reversed(rows), len(items)):
        x, y = (WIDTH - sum(entry[2] for entry in row)) / 2 + 4, 2.8 + index * _LEGEND_ROW
        for name, style, width in row:
            if style == "mask":
                items.append(
                    Stroke(rectangle(x, y - 1.4, x + 9, y + 1.4), 0.7, 0.25, fill=_MASK_SHADE)
                )
            else:
                sample = [(x + 7, y)] if style in MARKERS else [(x, y), (x + 9, y)]
                items += _marks(style, np.array(sample), y, None)
            items.append(Label(x + 10.5, y, name, 0, _NUMBER_SIZE))
            x += width
    lines, first = len(rows) + (1 if chart.remark else 0), chart.panels[0]
    bottom, headroom = lines * _LEGEND_ROW + 11, 7.5 if first.base_band else 2.5
    top = max(_CHART_HEIGHT - headroom, bottom + _LEAST_PLOT_HEIGHT)
    if not first.is_square:
        top = min(top, bottom + _PLOT_HEIGHT)
    share = WIDTH / len(chart.panels)
    for index, panel in enumerate(chart.panels):
        items += _panel(panel, (index * share, bottom, (index + 1) * share, top), numbers)
    return Drawing(top + headroom, items)
