"""Plots against a logarithmic frequency that, unless it zooms in, ends at the sample rate."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from filtercalc.analysis.response import Response, attenuation, group_delay
from filtercalc.numerics.arrays import Floats
from filtercalc.report.figures.charts import Axis, Chart, Curve, Panel
from filtercalc.report.figures.drawing import Box
from filtercalc.report.language import Language
from filtercalc.solution.solve import FirSolution, IirSolution
from filtercalc.task.model import Task

_WRAPPED_PHASE_TAPS = 61
_MARGIN = 0.08  # of a curve's span, between the curve and the frame
_FAR_DB = 1e4  # where a zone of the mask that has no bound is taken to end
_DEEPEST_DB = 80  # shown of a filter without a required attenuation
_BEYOND_REQUIRED_DB = 25
_FINEST_RIPPLE_DB = 0.001
# How far a passband's plot goes on: as a ratio to a single edge, and as a share of a band's width.
_BEYOND_EDGE, _BEYOND_BAND = 1.15, 0.1
_LEAST_SHARE_OF_EDGE = 0.8  # keeps a wide band's lower margin short on a logarithmic axis
_WIDEST_SURROUNDINGS = 3.0  # the ratio by which a comparison goes beyond the outermost edges


def padded(title: str, *values: Floats | Sequence[float]) -> Axis:
    """An axis that holds these values and 0."""
    every = np.concatenate([[0.0], *values])
    low, high = float(np.nanmin(every)), float(np.nanmax(every))
    margin = 0.06 * (high - low) or 1.0
    return Axis(title, low - margin if low else 0.0, high + margin)


def fitted(title: str, values: Floats) -> Axis:
    """An axis that follows the values, and starts at 0 if that costs little of its length."""
    low, high = float(np.nanmin(values)), float(np.nanmax(values))
    is_constant = high - low <= 1e-9 * max(abs(low), abs(high))
    if low <= high / 4 or is_constant:
        return padded(title, values)
    margin = _MARGIN * (high - low)
    return Axis(title, low - margin, high + margin)


@dataclass(frozen=True)
class FrequencyPlots:
    task: Task
    landmarks: tuple[float, ...]
    words: Language

    @property
    def _unit(self) -> tuple[str, float]:
        rate = self.task.sample_rate
        return ("hz", 1.0) if rate < 1e5 else ("khz", 1e3) if rate < 1e8 else ("mhz", 1e6)

    @property
    def _lowest(self) -> float:
        """A round frequency in Hz, well below the lowest edge."""
        return 10.0 ** math.floor(math.log10(self.landmarks[0] / 4))

    def _axis(self, low: float, high: float) -> Axis:
        unit, factor = self._unit
        title = f"{self.words('plots.frequency')}, {self.words('units.' + unit)}"
        return Axis(title, low / factor, high / factor, is_log=True)

    def curve(
        self, fractions: Floats, values: Floats, name: str = "", style: str = "solid"
    ) -> Curve:
        return Curve(fractions * self.task.sample_rate / self._unit[1], values, name, style)

    def sweep(self, response: Response) -> tuple[Floats, Floats]:
        """The grid and the gains from the axis's start to the sample rate."""
        extra = np.geomspace(self._lowest * self.task.period, 0.5, 500)
        grid = np.concatenate([response.grid, extra])
        gains = np.concatenate([response.gains, response.filter.magnitude(extra)])
        return mirrored_sweep(grid, gains)

    def gain(self, response: Response, name: str = "", style: str = "solid") -> Curve:
        return self.curve(*self.sweep(response), name, style)

    def loss(self, response: Response, name: str = "", style: str = "solid") -> Curve:
        grid, gains = self.sweep(response)
        return self.curve(grid, attenuation(gains), name, style)

    def _mask(self, x: Axis, y: Axis) -> tuple[Box, ...]:
        boxes: list[Box] = []
        for kind, low, high in self.task.bands:
            ap, as_ = self.task.levels
            low, high = low / self._unit[1], high / self._unit[1]
            spans = [(ap, _FAR_DB), (-_FAR_DB, -ap)] if kind == "pass" else [(-_FAR_DB, as_)]
            boxes += [
                (low, bottom, high, top)
                for bottom, top in spans
                if low < x.high and high > x.low and bottom < y.high and top > y.low
            ]
        return tuple(boxes)

    def _masked(self, panel: Panel) -> Chart:
        """Add the mask, and state each of its levels that the axis does not reach."""
        x, y, words = panel.x, panel.y, self.words
        unseen = {}
        for kind, low, high in self.task.bands:
            level = self.task.levels[0 if kind == "pass" else 1]
            is_in_view = low / self._unit[1] < x.high and high / self._unit[1] > x.low
            if is_in_view and not y.low < level < y.high:
                unseen[kind] = f"{words('plots.required_' + kind)} {words.quantity(level, 'db', 4)}"
        remark = f"{words('plots.off_axis')} {'; '.join(unseen.values())}" if unseen else ""
        return Chart((replace(panel, forbidden=self._mask(x, y)),), words("plots.mask"), remark)

    def _panel(self, y: Axis, curves: tuple[Curve, ...]) -> Panel:
        x = self._axis(self._lowest, self.task.sample_rate)
        return Panel(x, y, curves, base_band=self.words("plots.base_band"))

    def _in_view(self, curves: tuple[Curve, ...]) -> Floats:
        start = self._lowest / self._unit[1]
        return np.concatenate([np.asarray(c.y)[np.asarray(c.x) >= start] for c in curves])

    def chart(self, y: Axis, *curves: Curve) -> Chart:
        return Chart((self._panel(y, curves),))

    def gain_chart(self, title: str, *curves: Curve) -> Chart:
        return self.chart(fitted(self.words(title), self._in_view(curves)), *curves)

    def loss_chart(self, *curves: Curve) -> Chart:
        """Attenuation with the tolerance mask, which may run off an axis that follows the curve."""
        losses, required = self._in_view(curves), self.task.as_
        deepest = 10 * math.ceil((required + _BEYOND_REQUIRED_DB) / 10) if required else _DEEPEST_DB
        least, most = float(losses.min()), float(losses.max())
        if required and most < required < least + 1.5 * (most - least):
            most = required  # near enough to be shown
        deepest = max(deepest, math.ceil(least) + _BEYOND_REQUIRED_DB)
        margin = _MARGIN * max(min(most, deepest) - least, _FINEST_RIPPLE_DB)
        y = Axis(self.words("plots.attenuation"), least - margin, min(most + margin, deepest))
        return self._masked(self._panel(y, curves))

    def _passband_level(self, response: Response) -> float:
        """The allowed attenuation, or the real one where the two would not share an axis well."""
        allowed, period = self.task.ap or 3.0, self.task.period
        gains = [
            response.between(low * period, high * period)[1]
            for kind, low, high in self.task.bands
            if kind == "pass"
        ]
        if not gains:
            return allowed
        reached = float(np.abs(attenuation(np.concatenate(gains))).max())
        if allowed / 3 < reached < 1.3 * allowed:
            return allowed
        return min(max(reached, _FINEST_RIPPLE_DB), max(allowed, _BEYOND_REQUIRED_DB))

    def _passband_range(self) -> tuple[float, float]:
        """In Hz: every passband, and a little of what lies beyond."""
        kind, edges = self.task.kind, self.task.passband or self.landmarks
        first, last = edges[0], edges[-1]
        if kind.passes_zero or kind.passes_nyquist:
            low = self._lowest if kind.passes_zero else first / _BEYOND_EDGE
            high = self.task.nyquist if kind.passes_nyquist else last * _BEYOND_EDGE
        else:
            margin = _BEYOND_BAND * (last - first)
            low, high = max(first - margin, _LEAST_SHARE_OF_EDGE * first), last + margin
        return (low, high) if high > low else (first / 2, 2 * first)

    def passband_chart(self, response: Response) -> Chart:
        return self.ripple_chart([response], self.loss(response))

    def ripple_chart(self, responses: Sequence[Response], *curves: Curve) -> Chart:
        """The passband, on a scale that holds the ripple of each response."""
        level = max(map(self._passband_level, responses))
        leasts = [float(attenuation(response.peak)) for response in responses]
        y = Axis(
            self.words("plots.attenuation"),
            min(*leasts, 0) - 0.2 * level,
            max(*leasts, 0) + 1.4 * level,
        )
        return self._masked(Panel(self._axis(*self._passband_range()), y, curves))

    def overview_chart(self, *curves: Curve, is_near_edges: bool) -> Chart:
        """Attenuation without the mirror image, which would crowd several curves together."""
        edges = [*self.landmarks, *self.task.passband, *self.task.stopband]
        high = self.task.nyquist
        spread = _WIDEST_SURROUNDINGS
        if is_near_edges:
            if max(edges) > min(edges):
                spread = min((max(edges) / min(edges)) ** 2, spread)
            high = min(max(edges) * spread, high)
        x = self._axis(min(edges) / spread, high)
        y = self.loss_chart(*curves).panels[0].y
        return self._masked(Panel(x, y, curves))

    def phase_chart(self, response: Response) -> Chart:
        grid = self.sweep(response)[0]
        grid = np.union1d(grid, np.linspace(0, 1, 2001))
        values = response.filter.at(grid)
        gains = np.abs(values)
        has_phase = gains > 1e-6 * np.minimum(np.roll(gains, 1), np.roll(gains, -1))
        degrees = np.where(has_phase, np.degrees(np.angle(values)), np.nan)
        jumps = np.flatnonzero(np.abs(np.diff(degrees)) > 150) + 1
        curve = self.curve(np.insert(grid, jumps, np.nan), np.insert(degrees, jumps, np.nan))
        if np.nanmax(degrees) - np.nanmin(degrees) < 270:  # it never wraps
            return self.gain_chart("plots.phase", curve)
        return self.chart(Axis(self.words("plots.phase"), -195, 195, step=90), curve)

    def ideal(self) -> Curve:
        gains = np.array(self.task.ideal_gains, dtype=float)
        corners = (
            np.array([0, *np.repeat(self.task.cutoffs, 2), self.task.nyquist]) * self.task.period
        )
        grid, levels = mirrored_sweep(corners, np.repeat(gains, 2))
        return self.curve(grid, levels, self.words("plots.ideal"), "grey")


def mirrored_sweep(grid: Floats, values: Floats) -> tuple[Floats, Floats]:
    """A base-band curve in order, continued to the sample rate."""
    order = np.argsort(grid, kind="stable")
    return np.r_[grid[order], 1 - grid[order][::-1]], np.r_[values[order], values[order][::-1]]


def fir_charts(fir: FirSolution, words: Language) -> dict[str, Chart]:
    plots, response = FrequencyPlots(fir.task, fir.landmarks, words), fir.response
    curves = [plots.ideal()]
    if fir.unwindowed:
        curves.append(plots.gain(Response.of(fir.unwindowed), words("plots.unwindowed"), "dashed"))
    real = plots.gain(response, words("plots.designed"))
    normalised = replace(real, y=np.asarray(real.y) / response.peak, name="")
    charts = {
        "magnitude": plots.gain_chart("plots.gain", *curves, real),
        "attenuation": plots.loss_chart(plots.loss(response, words("plots.designed"))),
        "normalised": plots.gain_chart("plots.normalised", normalised),
    }
    if fir.design.size <= _WRAPPED_PHASE_TAPS:
        charts["phase"] = plots.phase_chart(response)
    else:  # wrapped, it would be a solid band
        grid = np.geomspace(1e-9, 1, 1500)
        phase = -360 * fir.delay * grid
        axis = padded(words("plots.phase"), phase)
        charts["linear-phase"] = plots.chart(axis, plots.curve(grid, phase))
    if fir.sizing and fir.sizing.sufficient and fir.sizing.size != fir.design.size:
        name = f"$N$ = {fir.sizing.size}"
        charts["sufficient"] = plots.loss_chart(
            plots.loss(fir.sizing.sufficient.response, name, "thin")
        )
    elif fir.verdict and fir.verdict.meets_passband:
        charts["passband"] = plots.passband_chart(response)
    return charts


def iir_charts(iir: IirSolution, words: Language) -> dict[str, Chart]:
    task, response = iir.task, iir.response
    plots = FrequencyPlots(task, iir.landmarks, words)
    grid, gains = plots.sweep(response)
    delay = group_delay(iir.filter, grid)
    magnitude = (
        plots.curve(grid, gains, "$K(f)$"),
        plots.curve(grid, gains**2, "$K^2(f)$", "dashed"),
    )
    loss = plots.loss(response, words("plots.designed"))
    charts = {
        "magnitude": plots.gain_chart("plots.gain_and_square", *magnitude),
        "attenuation": plots.loss_chart(loss),
        "passband": plots.passband_chart(response),
        "phase": plots.phase_chart(response),
        "delay": plots.gain_chart("plots.delay", plots.curve(grid, delay)),
    }
    if iir.tunings:
        curves = [
            plots.gain(tuning.response, f"$f_0$ = {words.quantity(tuning.centre, 'hz')}", style)
            for tuning, style in zip(iir.tunings, ("solid", "dashed", "grey"), strict=False)
        ]
        lowest = (min(iir.tunings[0].centre, iir.landmarks[0]),)
        charts["tunings"] = replace(plots, landmarks=lowest).gain_chart("plots.gain", *curves)
    elif iir.design.analog and task.iir and not task.iir.kind.prewarps:
        analog = attenuation(
            np.abs(iir.design.analog.filter.at(2 * np.pi * task.sample_rate * grid))
        )
        charts["against-analog"] = plots.loss_chart(
            plots.curve(grid, analog, words("plots.analog"), "grey"), loss
        )
    return charts


def word_length_chart(part: FirSolution | IirSolution, form: str, words: Language) -> Chart:
    """The exact response beside the two shortest word lengths that leave it stable."""
    plots, study = FrequencyPlots(part.task, part.landmarks, words), part.word_length
    curves = [plots.loss(part.response, words("plots.exact"), "grey")]
    stable = [(t, t.gains) for t in study.forms[form].trials if t.gains is not None]
    for (trial, gains), style in zip(stable, ("dashed", "thin"), strict=False):
        grid = study.grid
        if trial.dip:
            grid, gains = np.append(grid, trial.dip[0]), np.append(gains, trial.dip[1])
        grid, losses = mirrored_sweep(grid, attenuation(gains))
        curves.append(plots.curve(grid, losses, words.count(trial.bits, "bit"), style))
    return plots.loss_chart(*curves)
