"""The response of H(s) along the jΩ axis."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from filtercalc.analysis.response import attenuation
from filtercalc.numerics.arrays import Floats
from filtercalc.report.figures.axes import FrequencyScale, fitted
from filtercalc.report.figures.charts import Axis, Chart, Curve, Panel
from filtercalc.report.figures.plots.frequency_plots import gain_axis, phase_curve
from filtercalc.report.figures.plots.masks import MaskPlots
from filtercalc.report.language import Language
from filtercalc.solution.solve import AnalogSolution

_POINTS = 2000
_AROUND_ROOT = np.linspace(-8, 8, 161)  # in units of the root's distance from the axis
_SHARE_OF_SPAN = 0.2  # of its upper end, a decade above the last edge: a linear axis ends there


@dataclass(frozen=True)
class AnalogPlots:
    """Decibels and phase have a logarithmic axis in both styles, as the axis has no end."""

    analog: AnalogSolution
    words: Language

    @cached_property
    def _masks(self) -> MaskPlots:
        scale = FrequencyScale.of(self.words, self.analog.span[1])
        return MaskPlots(self.analog.mask, scale, self.words)

    @cached_property
    def _hertz(self) -> Floats:
        (low, high), filter = self.analog.span, self.analog.filter
        pieces = [np.geomspace(low, high, _POINTS), np.linspace(0, high, _POINTS)]
        for root in filter.poles + filter.zeros:
            pieces.append((abs(root.imag) + root.real * _AROUND_ROOT) / math.tau)
        hertz = np.unique(np.clip(np.concatenate(pieces), 0, high))
        return hertz[np.isfinite(self.analog.magnitude(hertz))]

    @property
    def _log_axis(self) -> Axis:
        return self._masks.scale.axis(*self.analog.span, is_log=True)

    def _curve(self, values: Floats) -> Curve:
        return Curve(self._hertz / self._masks.scale.hertz, values)

    def _in_span(self, values: Floats) -> Floats:
        return values[self._hertz >= self.analog.span[0]]

    def magnitude(self) -> Chart:
        x, gains = self._log_axis, self.analog.magnitude(self._hertz)
        if self.words.style == "plain":
            x = replace(x, low=0.0, high=_SHARE_OF_SPAN * x.high, is_log=False)
        is_stable = self.analog.is_stable
        even = np.geomspace(*self.analog.span, _POINTS)
        taken = gains if is_stable else self.analog.magnitude(even)
        y = gain_axis(self.words("plots.analog_gain"), taken[np.isfinite(taken)], is_stable)
        return self._masks.in_gain(Panel(x, y, (self._curve(gains),)))

    def decibels(self) -> Chart:
        losses = attenuation(self.analog.magnitude(self._hertz))
        y = self._masks.loss_axis(self._in_span(losses))
        return self._masks.in_decibels(Panel(self._log_axis, y, (self._curve(losses),)))

    def phase(self) -> Chart:
        x = self._hertz / self._masks.scale.hertz
        curve = phase_curve(x, self.analog.response(self._hertz), is_unwrapped=True)
        y = fitted(self.words("plots.phase"), np.asarray(curve.y))
        return Chart((Panel(self._log_axis, y, (curve,)),))
