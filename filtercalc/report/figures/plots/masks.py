"""Plots of a response against its tolerance mask, in decibels and in linear gain."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.levels import attenuation
from filtercalc.numerics.mask import Bounds, Mask, MaskBand
from filtercalc.report.figures.axes import MARGIN, FrequencyScale
from filtercalc.report.figures.charts import Axis, Chart, Panel
from filtercalc.report.language import Language

BEYOND_REQUIRED_DB = 25
FINEST_RIPPLE_DB = 0.001
_FAR_DB = 1e4  # where a zone of the mask that has no bound is taken to end
_DEEPEST_DB = 80  # shown of a filter without a required attenuation
_DECIMALS = 9  # of a level in dB; more are the noise of its way to a gain and back

Zone = Callable[[float], tuple[float, float]]  # its bottom and top, from a limit of the gain


def allowed_loss(bounds: Bounds) -> float | None:
    """In dB: the most that a passband may lose, or the least that a stopband must."""
    limit = bounds.lower if bounds.gain else bounds.upper
    return None if limit is None else round(attenuation(limit), _DECIMALS)


@dataclass(frozen=True)
class MaskPlots:
    mask: Mask | None
    scale: FrequencyScale
    words: Language

    @property
    def bands(self) -> tuple[MaskBand, ...]:
        return self.mask.bands if self.mask else ()

    def loss_axis(self, losses: Floats) -> Axis:
        """It follows the curve, so the mask may run off it."""
        levels = [allowed_loss(band.bounds) for band in self.bands if band.kind == "stop"]
        required = max(filter(None, levels), default=None)
        deepest = 10 * math.ceil((required + BEYOND_REQUIRED_DB) / 10) if required else _DEEPEST_DB
        least, most = float(np.nanmin(losses)), float(np.nanmax(losses))
        if required and most < required < least + 1.5 * (most - least):
            most = required  # near enough to be shown
        deepest = max(deepest, math.ceil(least) + BEYOND_REQUIRED_DB)
        margin = MARGIN * max(min(most, deepest) - least, FINEST_RIPPLE_DB)
        return Axis(self.words("plots.attenuation"), least - margin, min(most + margin, deepest))

    def in_decibels(self, losses: Panel) -> Chart:
        """A panel of attenuation with the mask. The plain style turns it over into gain."""
        chart = self._masked(
            losses,
            too_low=lambda limit: (attenuation(limit), _FAR_DB),
            too_high=lambda limit: (-_FAR_DB, attenuation(limit)),
        )
        if self.words.style == "plain":
            chart = replace(chart, panels=(self._turned_over(chart.panels[0]),))
        return replace(chart, remark=self._unseen_levels(losses))

    def in_gain(self, gains: Panel) -> Chart:
        top = 2 * gains.y.high
        return self._masked(gains, lambda limit: (0.0, limit), lambda limit: (limit, top))

    def _bands_in_view(self, x: Axis) -> list[MaskBand]:
        hertz = self.scale.hertz
        return [b for b in self.bands if b.low / hertz < x.high and b.high / hertz > x.low]

    def _masked(self, panel: Panel, too_low: Zone, too_high: Zone) -> Chart:
        hertz, zones = self.scale.hertz, []
        for band in self._bands_in_view(panel.x):
            right = band.high / hertz if math.isfinite(band.high) else 2 * panel.x.high
            for limit, zone in (band.bounds.lower, too_low), (band.bounds.upper, too_high):
                if limit is not None:
                    bottom, top = zone(limit)
                    zones.append((band.low / hertz, bottom, right, top))
        in_view = tuple(box for box in zones if box[1] < panel.y.high and box[3] > panel.y.low)
        return Chart((replace(panel, forbidden=in_view),), self.words("plots.mask"))

    def _turned_over(self, panel: Panel) -> Panel:
        return replace(
            panel,
            y=Axis(self.words("plots.gain_db"), -panel.y.high, -panel.y.low),
            curves=tuple(replace(curve, y=-np.asarray(curve.y)) for curve in panel.curves),
            forbidden=tuple((x0, -y1, x1, -y0) for x0, y0, x1, y1 in panel.forbidden),
        )

    def _unseen_levels(self, losses: Panel) -> str:
        """A line with each level of the mask that the axis does not reach."""
        unseen = []
        for band in self._bands_in_view(losses.x):
            level = allowed_loss(band.bounds)
            if level is not None and not losses.y.low < level < losses.y.high:
                unseen.append(self._requirement(band.bounds, level))
        listed = "; ".join(dict.fromkeys(unseen))
        return f"{self.words('plots.off_axis')} {listed}" if unseen else ""

    def _requirement(self, bounds: Bounds, level: float) -> str:
        key = f"required_{bounds.kind}"
        if self.words.style == "plain":
            key, level = f"required_{bounds.kind}_gain", -level
        elif bounds.gain and not math.isclose(math.prod(bounds.limits), 1):  # not ± so many dB
            key = "required_pass_loss"
        return f"{self.words('plots.' + key)} {self.words.quantity(level, 'db', 4)}"
