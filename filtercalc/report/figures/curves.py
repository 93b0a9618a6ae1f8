"""A Curve on matplotlib's Axes."""

from typing import Any

import numpy as np
from matplotlib import rcParams
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from filtercalc.report.figures.charts import LINE_STYLES, MARKERS, Curve
from filtercalc.report.figures.drawing import MM_PER_POINT, PIXELS_PER_MM
from filtercalc.report.figures.style import paler

_DOT_SHARE_OF_PITCH = 0.9
_SMALLEST_DOT, _LARGEST_DOT = 1.4, 3.3  # diameters in points
_STEM_SHARE_OF_DOT = 0.24
_MOST_POINTS = 6000  # of a line that is drawn whole


def draw_curve(axes: Axes, curve: Curve, colour: Any = None) -> Line2D:
    """Returns what stands for it in a legend. A colour replaces the grey of its style."""
    x, y = np.asarray(curve.x, dtype=float), np.asarray(curve.y, dtype=float)
    ink = colour or rcParams["lines.color"]
    if curve.style in ("stem", "dots"):
        return _samples(axes, x, y, ink, has_stems=curve.style == "stem")
    if curve.style in MARKERS:
        marker = MARKERS[curve.style]
        line = Line2D(x, y, color=ink, linestyle="none", marker=marker, markerfacecolor="none")
    else:
        weight, paleness, dashes = LINE_STYLES[curve.style]
        width = weight * rcParams["lines.linewidth"]
        x, y = _thinned(axes, x, y)
        line = Line2D(x, y, color=colour or paler(ink, paleness), linewidth=width)
        if dashes:
            line.set_dashes([length / width for length in dashes])
    axes.add_artist(line)
    return line


def _thinned(axes: Axes, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Of far more points than the picture has columns, keep each column's ends and extremes.

    A long filter's million points would cost matplotlib hundreds of megabytes.
    """
    if len(x) <= _MOST_POINTS or np.any(np.diff(x) < 0):
        return x, y
    scale = axes.xaxis.get_transform()
    left, right = scale.transform(np.array(axes.get_xlim()))
    borders = scale.inverted().transform(np.linspace(left, right, _MOST_POINTS // 2))
    starts = np.flatnonzero(np.diff(np.searchsorted(borders, x), prepend=-1))
    counts = np.diff(starts, append=len(x))
    lows = np.repeat(np.fmin.reduceat(y, starts), counts)
    highs = np.repeat(np.fmax.reduceat(y, starts), counts)
    is_kept = (y == lows) | (y == highs) | np.isnan(y)  # a NaN breaks the line
    is_kept[starts] = is_kept[starts - 1] = True
    return x[is_kept], y[is_kept]


def _samples(axes: Axes, x: np.ndarray, y: np.ndarray, ink: Any, has_stems: bool) -> Line2D:
    """Dots, the smaller the closer they stand."""
    size = _LARGEST_DOT
    if len(x) > 1:
        (first, _), (last, _) = axes.transData.transform([(x.min(), 0), (x.max(), 0)])
        pitch = (last - first) / (len(x) - 1) / PIXELS_PER_MM / MM_PER_POINT
        size = float(np.clip(_DOT_SHARE_OF_PITCH * pitch, _SMALLEST_DOT, _LARGEST_DOT))
    if has_stems:
        # One line with gaps is much quicker than a collection of thousands.
        ends = np.column_stack([np.zeros(len(y)), y, np.full(len(y), np.nan)]).ravel()
        width = _STEM_SHARE_OF_DOT * size
        axes.add_artist(Line2D(np.repeat(x, 3), ends, color=ink, linewidth=width))
    dots = Line2D(x, y, color=ink, linestyle="none", marker="o", markersize=size, markeredgewidth=0)
    axes.add_artist(dots)
    return dots
