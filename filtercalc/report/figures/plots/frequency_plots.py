"""Plots against frequency, on the axis of each style."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from filtercalc.analysis.response import Response, attenuation
from filtercalc.numerics.arrays import Complexes, Floats
from filtercalc.numerics.mask import Mask
from filtercalc.report.figures.axes import FrequencyScale, fitted, padded
from filtercalc.report.figures.charts import Axis, BaseBand, Chart, Curve, Panel
from filtercalc.report.figures.plots.masks import (
    BEYOND_REQUIRED_DB,
    FINEST_RIPPLE_DB,
    MaskPlots,
    allowed_loss,
)
from filtercalc.report.figures.thinning import thinned
from filtercalc.report.language import Language
from filtercalc.task.model import Task

# How far a passband's plot goes on: as a ratio to a single edge, and as a share of a band's width.
_BEYOND_EDGE, _BEYOND_BAND = 1.15, 0.1
_LEAST_SHARE_OF_EDGE = 0.8  # keeps a wide band's lower margin short on a logarithmic axis
_WIDEST_SURROUNDINGS = 3.0  # the ratio by which a comparison goes beyond the outermost edges
_HALF_POWER_DB = 3.0
_JUMP_DEGREES = 150
_HEADROOM = 1.15  # of the magnitude's axis, so that the mask's upper bound is seen
_SHOWN_PERCENTILE = 93  # of gains that have no bound


@dataclass(frozen=True)
class FrequencyPlots:
    """The course's axis: logarithmic and, unless it zooms in, ending at the sample rate."""

    task: Task
    landmarks: tuple[float, ...]
    words: Language
    mask: Mask | None
    is_refined: bool = True  # points may be added to a response's own grid
    end = 1.0  # of the axis, as a fraction of the sample rate

    @cached_property
    def _scale(self) -> FrequencyScale:
        return FrequencyScale.of(self.words, self.task.sample_rate)

    @cached_property
    def masks(self) -> MaskPlots:
        return MaskPlots(self.mask, self._scale, self.words)

    @property
    def _lowest(self) -> float:
        """In Hz: a round frequency well below the lowest edge."""
        edge = min(filter(None, self.landmarks), default=self.task.nyquist)
        hertz = self._scale.hertz if self.words.notation.unit != "hz" else 1.0
        return hertz * 10.0 ** math.floor(math.log10(edge / hertz / 4))

    def _axis(self, low: float, high: float) -> Axis:
        return self._scale.axis(low, high, is_log=True)

    def curve(
        self, fractions: Floats, values: Floats, name: str = "", style: str = "solid"
    ) -> Curve:
        edges = {*self.landmarks, *self.task.passband, *self.task.stopband}
        fractions, values = thinned(fractions, values, (edge * self.task.period for edge in edges))
        return Curve(fractions * self.task.sample_rate / self._scale.hertz, values, name, style)

    def across(self, grid: Floats, values: Floats) -> tuple[Floats, Floats]:
        """A base-band curve in order, continued to the end of the axis."""
        order = np.argsort(grid, kind="stable")
        grid, values = grid[order], values[order]
        return np.r_[grid, 1 - grid[::-1]], np.r_[values, values[::-1]]

    def _added_points(self) -> Floats:
        return np.geomspace(self._lowest * self.task.period, 0.5, 500)

    def sweep(self, response: Response) -> tuple[Floats, Floats]:
        """The grid and the gains over the whole axis."""
        if not self.is_refined:
            return self.across(response.grid, response.gains)
        extra = self._added_points()
        grid = np.concatenate([response.grid, extra])
        return self.across(grid, np.concatenate([response.gains, response.filter.magnitude(extra)]))

    def gain(self, response: Response, name: str = "", style: str = "solid") -> Curve:
        return self.curve(*self.sweep(response), name, style)

    def loss(self, response: Response, name: str = "", style: str = "solid") -> Curve:
        grid, gains = self.sweep(response)
        return self.curve(grid, attenuation(gains), name, style)

    def panel(self, y: Axis, *curves: Curve) -> Panel:
        x = self._axis(self._lowest, self.task.sample_rate)
        return Panel(x, y, curves, base_band=base_band_mark(self.words, to_rate=True))

    def _zoomed(self, low: float, high: float, y: Axis, curves: tuple[Curve, ...]) -> Chart:
        """Attenuation over a part of the base band, given in Hz."""
        nyquist, words = self.task.nyquist, self.words
        mark = base_band_mark(words)
        if mark and high < nyquist:
            mark = BaseBand(words("plots.zoom"))
        x = self._axis(low, min(high, nyquist))
        return self.masks.in_decibels(Panel(x, y, curves, base_band=mark))

    def _in_view(self, curves: tuple[Curve, ...]) -> Floats:
        start = self._lowest / self._scale.hertz
        return np.concatenate([np.asarray(c.y)[np.asarray(c.x) >= start] for c in curves])

    def gain_chart(self, title: str, *curves: Curve) -> Chart:
        return Chart((self.panel(fitted(self.words(title), self._in_view(curves)), *curves),))

    def loss_chart(self, *curves: Curve) -> Chart:
        y = self.masks.loss_axis(self._in_view(curves))
        return self.masks.in_decibels(self.panel(y, *curves))

    def _passband_level(self, response: Response) -> float:
        """The allowed attenuation, or the real one where the two would not share an axis well."""
        bands, period = [b for b in self.masks.bands if b.kind == "pass"], self.task.period
        levels = [allowed_loss(band.bounds) for band in bands]
        allowed = max(filter(None, levels), default=self.task.ap or _HALF_POWER_DB)
        gains = [response.between(band.low * period, band.high * period)[1] for band in bands]
        if not gains:
            return allowed
        reached = float(np.abs(attenuation(np.concatenate(gains))).max())
        if allowed / 3 < reached < 1.3 * allowed:
            return allowed
        return min(max(reached, FINEST_RIPPLE_DB), max(allowed, BEYOND_REQUIRED_DB))

    def _passband_range(self) -> tuple[float, float]:
        """In Hz: every passband, and a little of what lies beyond."""
        kind, edges = self.task.kind, self.task.passband or self.landmarks
        first, last = edges[0], edges[-1]
        if not kind.layout:
            return self._lowest, self.task.nyquist
        if kind.passes_zero or kind.passes_nyquist:
            low = self._lowest if kind.passes_zero else first / _BEYOND_EDGE
            high = self.task.nyquist if kind.passes_nyquist else last * _BEYOND_EDGE
        else:
            margin = _BEYOND_BAND * (last - first)
            low, high = max(first - margin, _LEAST_SHARE_OF_EDGE * first), last + margin
        return (low, high) if high > low else (first / 2, 2 * first)

    def ripple_chart(self, responses: Sequence[Response], *curves: Curve) -> Chart:
        """The passband, on a scale that holds the ripple of each response."""
        level = max(map(self._passband_level, responses))
        leasts = [float(attenuation(response.peak)) for response in responses]
        y = Axis(
            self.words("plots.attenuation"),
            min(*leasts, 0) - 0.2 * level,
            max(*leasts, 0) + 1.4 * level,
        )
        return self._zoomed(*self._passband_range(), y, curves)

    def overview_chart(self, *curves: Curve, is_near_edges: bool) -> Chart:
        """Attenuation without the mirror image, which would crowd several curves together."""
        edges = [*self.landmarks, *self.task.passband, *self.task.stopband]
        high = self.task.nyquist
        spread = _WIDEST_SURROUNDINGS
        if is_near_edges:
            if max(edges) > min(edges):
                spread = min((max(edges) / min(edges)) ** 2, spread)
            high = min(max(edges) * spread, high)
        y = self.masks.loss_axis(self._in_view(curves))
        return self._zoomed(min(edges) / spread, high, y, curves)

    def phase_chart(self, response: Response) -> Chart:
        grid, gains = self.sweep(response)
        if self.is_refined:
            grid = np.union1d(grid, np.linspace(0, self.end, 2001))
        else:
            grid = grid[np.isfinite(gains)]
        curve = phase_curve(
            grid * self.task.sample_rate / self._scale.hertz, response.filter.at(grid)
        )
        if np.nanmax(curve.y) - np.nanmin(curve.y) < 270:  # it never wraps
            return self.gain_chart("plots.phase", curve)
        return Chart((self.panel(Axis(self.words("plots.phase"), -195, 195, step=90), curve),))


@dataclass(frozen=True)
class LinearPlots(FrequencyPlots):
    """The plain style's axis: linear, from 0 to half the sample rate."""

    end = 0.5

    @property
    def _lowest(self) -> float:
        return 0.0

    def _axis(self, low: float, high: float) -> Axis:
        return self._scale.axis(low, min(high, self.task.nyquist), is_log=False)

    def across(self, grid: Floats, values: Floats) -> tuple[Floats, Floats]:
        order = np.argsort(grid, kind="stable")
        return grid[order], values[order]

    def _added_points(self) -> Floats:
        return np.linspace(0, 0.5, 500)

    def panel(self, y: Axis, *curves: Curve) -> Panel:
        return Panel(self._axis(0, self.task.nyquist), y, curves)


def base_band_mark(words: Language, to_rate: bool = False) -> BaseBand | None:
    """For an axis that ends at half the sample rate, or at the rate. The plain style has none."""
    if words.style == "plain":
        return None
    if words.notation.is_omega:
        half, whole = "π", "2π"
    elif words.notation.unit == "cycles/sample":
        half, whole = words.numbers.significant(0.5), "1"
    else:
        half, whole = f"${words.notation.rate}/2$", f"${words.notation.rate}$"
    return BaseBand(words("plots.base_band"), half, whole if to_rate else "")


def plots_for(
    task: Task, landmarks: tuple[float, ...], words: Language, mask: Mask | None
) -> FrequencyPlots:
    kind = LinearPlots if words.style == "plain" else FrequencyPlots
    return kind(task, landmarks, words, mask)


def phase_curve(x: Floats, values: Complexes, is_unwrapped: bool = False) -> Curve:
    """In degrees, with a gap at each jump and at each zero of the response."""
    gains = np.abs(values)
    has_phase = gains > 1e-6 * np.minimum(np.r_[np.inf, gains[:-1]], np.r_[gains[1:], np.inf])
    degrees = np.where(has_phase, np.degrees(np.angle(values)), np.nan)
    if is_unwrapped:
        # A zero on the axis turns the phase by 180°, which rounding must not send either way.
        steps = np.diff(degrees[has_phase])
        turns = np.round((steps - 1) / 360)
        degrees[has_phase] -= 360 * np.r_[0, np.cumsum(turns)]
    jumps = np.flatnonzero(np.abs(np.diff(degrees)) > _JUMP_DEGREES) + 1
    return Curve(np.insert(x, jumps, np.nan), np.insert(degrees, jumps, np.nan))


def gain_axis(title: str, gains: Floats, is_bounded: bool) -> Axis:
    """Gains that grow without bound must be taken evenly; their peaks leave the axis."""
    if is_bounded:
        return padded(title, _HEADROOM * gains)
    return padded(title, [float(np.nanpercentile(gains, _SHOWN_PERCENTILE))])
