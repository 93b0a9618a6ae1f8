"""A Chart as a matplotlib Figure: panels side by side, over a legend that covers nothing.

Margins are reckoned here, in millimetres, as matplotlib's layout engines draw everything twice.
"""

import math
from functools import lru_cache
from itertools import cycle
from typing import Any, Literal

import numpy as np
from matplotlib import rcParams
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.cbook import is_math_text
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon, Rectangle
from matplotlib.transforms import Bbox

from filtercalc.report.figures.canvas import MILLIMETRES, pixels_of, renderer_for
from filtercalc.report.figures.charts import PLAIN_COLOURS, Axis, BaseBand, Chart, Curve, Panel
from filtercalc.report.figures.curves import draw_curve
from filtercalc.report.figures.drawing import (
    COMPACT_HEIGHT,
    DPI,
    MM_PER_POINT,
    PIXELS_PER_MM,
    WIDTH,
    Box,
    arrowhead,
)
from filtercalc.report.figures.style import Style, paler, with_math_powers
from filtercalc.report.figures.ticks import Ticks, ticks_of
from filtercalc.report.numbers import Numbers

_CHART_HEIGHT = COMPACT_HEIGHT - 4  # a chart's caption often takes a second line
_PLOT_HEIGHT, _LEAST_PLOT_HEIGHT = 46.0, 36.0
_PLAIN_PLOT_HEIGHT, _PLAIN_SQUARE_SIDE = 38.0, 50.0
_LINE_SPACING = 1.42  # in em
_EDGE = 0.8  # left blank around the figure
_HEADROOM = 2.5  # for the upper half of the topmost number
_RIGHT_MARGIN = 5.5  # for the right half of the last number
_LEAST_NUMBER_WIDTH = 7.0  # so that the frames of most charts line up
_NUMBER_PITCH, _NUMBER_GAP = 13.0, 1.0  # along the x axis
_LEAST_X_INTERVALS, _Y_INTERVALS = 6, 9
_MINOR_GRID_PALENESS = 0.56
_ARROW_RISE = 1.6  # of the base band's arrow above the frame
_ROOM_FOR_RATE = 8.0  # between fT/2 and fT, for both labels to be centred
_NOTE_OFFSET = (5, 3)  # in points
# matplotlib draws the grid at 0.5, curves at 2 and the frame at 2.5.
_UNDER_GRID, _MINOR_GRID, _OVER_GRID = 0.2, 0.4, 1.0
_TypeSize = Literal[
    "font.size", "axes.labelsize", "legend.fontsize", "xtick.labelsize", "ytick.labelsize"
]


def _em(setting: _TypeSize) -> float:
    """The size of type that a setting names, in millimetres."""
    return FontProperties(size=rcParams[setting]).get_size_in_points() * MM_PER_POINT


def _palette() -> list[Any]:
    return rcParams["axes.prop_cycle"].by_key().get("color", [rcParams["lines.color"]])


@lru_cache(maxsize=1024)
def _width(text: str, setting: _TypeSize, style: Style) -> float:
    font = FontProperties(size=rcParams[setting])
    size = renderer_for(style).get_text_width_height_descent(text, font, is_math_text(text))
    return size[0] / PIXELS_PER_MM


@lru_cache(maxsize=4)
def _figure_with_axes(style: Style, count: int) -> Figure:
    figure = Figure(dpi=DPI)
    for _ in range(count):
        axes = figure.add_axes((0, 0, 1, 1))
        axes.set_title("", y=1)  # a fixed place spares matplotlib measuring the axes for it
    return figure


def _emptied_figure(style: Style, panels: int) -> Figure:
    """Each call reuses the last one's figure, as making axes and ticks doubles a chart's time."""
    figure = _figure_with_axes(style, panels)
    added = [*figure.artists, *figure.texts, *figure.legends]
    for axes in figure.axes:
        added += [*axes.lines, *axes.patches, *axes.collections, *axes.texts]
    for artist in added:
        artist.remove()
    return figure


def chart_pixels(chart: Chart, numbers: Numbers, style: Style) -> np.ndarray:
    with style.applied():
        figure = ChartFigure(chart, numbers, style).figure
        return pixels_of(figure.draw, figure.bbox.height / PIXELS_PER_MM, style)


class ChartFigure:
    """Build it while the style is applied, and paint it before building the next."""

    def __init__(self, chart: Chart, numbers: Numbers, style: Style) -> None:
        self._chart, self._numbers, self._style = chart, numbers, style
        self._legend_entries: dict[str, Artist] = {}
        self._colours = self._colour_of_each_name()
        self.figure: Figure = _emptied_figure(style, len(chart.panels))

        line = _LINE_SPACING * _em("font.size")
        legend_bottom = _EDGE + (line if chart.remark else 0)
        columns, rows = self._legend_shape()
        self._legend_top = legend_bottom + rows * _LINE_SPACING * _em("legend.fontsize")
        bottom = self._legend_top + _LINE_SPACING * (_em("axes.labelsize") + _em("xtick.labelsize"))
        headroom = _HEADROOM + (line if any(panel.base_band for panel in chart.panels) else 0)
        top = max(_CHART_HEIGHT - headroom, bottom + _LEAST_PLOT_HEIGHT)
        if not chart.panels[0].is_square:
            top = min(top, bottom + _PLOT_HEIGHT)
        if chart.is_plain:
            is_square = chart.panels[0].is_square
            top = min(top, bottom + (_PLAIN_SQUARE_SIDE if is_square else _PLAIN_PLOT_HEIGHT))
        self.figure.set_size_inches(np.round(MILLIMETRES.transform((WIDTH, top + headroom))) / DPI)

        share = WIDTH / len(chart.panels)
        for index, (axes, panel) in enumerate(zip(self.figure.axes, chart.panels, strict=True)):
            self._add_panel(axes, panel, (index * share, bottom, (index + 1) * share, top))
        if rows:
            self._add_legend(columns, (legend_bottom + self._legend_top) / 2 - _EDGE / 2)
        if chart.remark:
            self._add_text(WIDTH / 2, _EDGE + line / 4, chart.remark)

    def _printable(self, text: str, setting: _TypeSize = "font.size") -> str:
        """Dollar signs around something that is no formula are printed as they stand."""
        try:
            _width(with_math_powers(text), setting, self._style)
        except ValueError:
            text = text.replace("$", r"\$")
        return with_math_powers(text)

    def _add_text(self, x: float, baseline: float, text: str, align: str = "center") -> None:
        self.figure.text(x, baseline, self._printable(text), ha=align, transform=MILLIMETRES)

    def _curve_names(self) -> list[str]:
        return list(dict.fromkeys(c.name for panel in self._chart.panels for c in panel.curves))

    def _colour_of_each_name(self) -> dict[str, Any]:
        if not self._chart.is_coloured:
            return {}
        return dict(zip(self._curve_names(), cycle(_palette())))

    def _colour(self, curve: Curve) -> Any:
        if self._chart.is_plain and curve.style in PLAIN_COLOURS:
            palette = _palette()
            return palette[PLAIN_COLOURS[curve.style] % len(palette)]
        return self._colours.get(curve.name)

    def _legend_names(self) -> list[str]:
        names = self._curve_names()
        if any(panel.forbidden for panel in self._chart.panels):
            names.append(self._chart.forbidden_name)
        return [name for name in names if name]

    def _legend_shape(self) -> tuple[int, int]:
        """The columns and the fewest rows that fit the page."""
        size: _TypeSize = "legend.fontsize"
        widths = [_width(self._printable(n, size), size, self._style) for n in self._legend_names()]
        handle = _em(size) * (rcParams["legend.handlelength"] + rcParams["legend.handletextpad"])
        gap = _em(size) * rcParams["legend.columnspacing"]
        for columns in range(len(widths), 0, -1):
            rows = math.ceil(len(widths) / columns)
            if math.ceil(len(widths) / rows) < columns:
                continue  # fewer columns need no more rows
            texts = sum(column.max() for column in np.array_split(widths, columns))
            if texts + columns * (handle + gap) - gap <= WIDTH - 2 * _EDGE:
                return columns, rows
        return 1, len(widths)

    def _add_legend(self, columns: int, middle: float) -> None:
        names = self._legend_names()
        self.figure.legend(
            [self._legend_entries[name] for name in names],
            [self._printable(name, "legend.fontsize") for name in names],
            loc="center",
            ncols=columns,
            bbox_to_anchor=(WIDTH / 2, middle),
            bbox_transform=MILLIMETRES,
        )

    def _ticks(self, axis: Axis, most: int) -> Ticks:
        ticks = ticks_of(axis, most, self._numbers)
        return ticks._replace(texts=[with_math_powers(text) for text in ticks.texts])

    def _add_panel(self, axes: Axes, panel: Panel, room: Box) -> None:
        left, bottom, right, top = room
        y_ticks = self._ticks(panel.y, _Y_INTERVALS)
        widths = [_width(text, "ytick.labelsize", self._style) for text in y_ticks.texts]
        title_size = _em("axes.labelsize")
        gutter = 2 * title_size + max([_LEAST_NUMBER_WIDTH, *widths])
        end = right - _RIGHT_MARGIN
        if panel.is_square:
            side = min(top - bottom, end - left - gutter)
            left += (end - left - gutter - side) / 2
            end, top = left + gutter + side, bottom + side
        frame = Bbox.from_extents(left + gutter, bottom, end, top)
        x_ticks = self._ticks(panel.x, max(_LEAST_X_INTERVALS, round(frame.width / _NUMBER_PITCH)))

        axes.set_position(frame.transformed(MILLIMETRES - self.figure.transFigure))
        scales = tuple("log" if axis.is_log else "linear" for axis in (panel.x, panel.y))
        if scales != (axes.get_xscale(), axes.get_yscale()):
            axes.set(xlim=(1, 10), ylim=(1, 10))  # the last limits may not suit a logarithm
            axes.set(xscale=scales[0], yscale=scales[1])
        axes.minorticks_off()
        axes.set_xlim(panel.x.low, panel.x.high)
        axes.set_ylim(panel.y.low, panel.y.high)
        axes.set_xticks(x_ticks.major, self._uncrowded(axes, x_ticks, right))
        axes.set_yticks(y_ticks.major, y_ticks.texts)
        axes.set_xlabel(self._printable(panel.x.title, "axes.labelsize"), va="baseline")
        axes.set_ylabel(self._printable(panel.y.title, "axes.labelsize"), va="baseline")
        middle_x, middle_y = frame.get_points().mean(axis=0)
        axes.xaxis.set_label_coords(middle_x, self._legend_top + title_size / 3, MILLIMETRES)
        axes.yaxis.set_label_coords(left + _EDGE + title_size, middle_y, MILLIMETRES)

        if rcParams["axes.grid"] and (panel.x.is_log or not self._chart.is_plain):
            _add_minor_grid(axes, panel, x_ticks.minor, y_ticks.minor)
        self._add_mask(axes, panel)
        for curve in panel.curves:
            line = draw_curve(axes, curve, self._colour(curve))
            self._legend_entries[curve.name] = line
        for x, y, text in panel.notes:
            note = self._printable(text)
            axes.annotate(note, (x, y), _NOTE_OFFSET, textcoords="offset points", size="small")
        if panel.base_band:
            self._add_base_band(axes, panel.x, panel.base_band, frame)

    def _uncrowded(self, axes: Axes, ticks: Ticks, right: float) -> list[str]:
        """The numbers of the x axis, less those that would touch a neighbour or be cut."""
        texts, taken = [], -math.inf
        for value, text in zip(ticks.major, ticks.texts, strict=True):
            middle, half = _across(axes, value), _width(text, "xtick.labelsize", self._style) / 2
            fits = middle - half > taken + _NUMBER_GAP and middle + half < right
            texts.append(text if fits else "")
            if fits:
                taken = middle + half
        return texts

    def _add_mask(self, axes: Axes, panel: Panel) -> None:
        """Its shading lies under the grid and its outline over it."""
        shading, outline = rcParams["patch.facecolor"], rcParams["patch.edgecolor"]
        for left, bottom, right, top in panel.forbidden:
            zone = (left, bottom), right - left, top - bottom
            axes.add_artist(Rectangle(*zone, linewidth=0, zorder=_UNDER_GRID))
            axes.add_artist(Rectangle(*zone, fill=False, zorder=_OVER_GRID))
        if panel.forbidden:
            sample = Rectangle((0, 0), 1, 1, facecolor=shading, edgecolor=outline)
            self._legend_entries[self._chart.forbidden_name] = sample

    def _add_base_band(self, axes: Axes, x: Axis, names: BaseBand, frame: Bbox) -> None:
        if not names.half_rate:  # a zoom, which says so in place of the arrow
            self._add_text((frame.x0 + frame.x1) / 2, frame.y1 + _ARROW_RISE, names.name)
            return
        half = _across(axes, x.high / 2) if names.rate else frame.x1
        level = frame.y1 + _ARROW_RISE
        pen: dict[str, Any] = {"color": rcParams["axes.edgecolor"], "transform": MILLIMETRES}
        border = Line2D([half, half], [frame.y0, level + 1], lw=0.9, dashes=(7, 2, 1, 2), **pen)
        shaft = Line2D([frame.x0, half], [level, level], lw=0.6, **pen)
        head = Polygon(arrowhead((half, level), (1, 0)).points, lw=0.3, **pen)
        for artist in (border, shaft, head):
            self.figure.add_artist(artist)
        is_roomy = frame.x1 - half > _ROOM_FOR_RATE
        self._add_text((frame.x0 + half) / 2, level + 1.4, names.name)
        self._add_text(half, level + 2, names.half_rate, "center" if is_roomy else "right")
        if names.rate:
            self._add_text(frame.x1, level + 2, names.rate)


def _across(axes: Axes, value: float) -> float:
    """Where a value of the x axis lies, in millimetres."""
    return float(axes.get_xaxis_transform().transform((value, 0))[0]) / PIXELS_PER_MM


def _add_minor_grid(axes: Axes, panel: Panel, xs: list[float], ys: list[float]) -> None:
    """As one collection: a minor tick for each line would double the time of a chart."""
    upright = [[(x, panel.y.low), (x, panel.y.high)] for x in xs]
    level = [[(panel.x.low, y), (panel.x.high, y)] for y in ys]
    grid = LineCollection(
        upright + level,
        colors=[paler(rcParams["grid.color"], _MINOR_GRID_PALENESS)],
        linewidths=rcParams["grid.linewidth"],
        linestyles=rcParams["grid.linestyle"],
        zorder=_MINOR_GRID,
    )
    axes.add_collection(grid, autolim=False)
