"""The signed amplitude of a differentiator or a Hilbert transformer beside its ideal."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from filtercalc.numerics.arrays import Floats
from filtercalc.report.figures.axes import FrequencyScale, padded
from filtercalc.report.figures.charts import Axis, Chart, Curve, Panel
from filtercalc.report.figures.plots.frequency_plots import base_band_mark
from filtercalc.report.language import Language
from filtercalc.solution.solve import FirSolution

_BEYOND_RIPPLE = 2.5  # times the largest ripple
_ERROR_NOISE = 1e-12


@dataclass(frozen=True)
class AmplitudePlots:
    """The axis is linear in both styles: only there is a differentiator's ideal a straight line."""

    fir: FirSolution
    ideal: Callable[[Floats], Floats]  # of ω
    words: Language

    @cached_property
    def _amplitudes(self) -> tuple[Floats, Floats]:
        """The ideal and the real one."""
        grid = self.fir.response.grid
        return ideal_on(grid, self.ideal), self.fir.filter.amplitude(grid)

    def _chart(self, y: Axis, *curves: tuple[Floats, str, str]) -> Chart:
        task = self.fir.task
        scale = FrequencyScale.of(self.words, task.sample_rate)
        x = self.fir.response.grid * task.sample_rate / scale.hertz
        drawn = tuple(Curve(x, *curve) for curve in curves)
        axis = scale.axis(0, task.nyquist, is_log=False)
        return Chart((Panel(axis, y, drawn, base_band=base_band_mark(self.words)),))

    def amplitude(self) -> Chart:
        (ideal, real), words = self._amplitudes, self.words
        return self._chart(
            padded(words("plots.amplitude"), ideal, real),
            (ideal, words("plots.ideal"), "grey"),
            (real, words("plots.designed"), "solid"),
        )

    def error(self) -> Chart:
        """Of the magnitude. Scaled to the ripple, so it leaves the plot beside a forced zero."""
        ideal, real = self._amplitudes
        errors = np.abs(real) - np.abs(ideal)
        slopes = np.diff(errors)
        turns = errors[1:-1][slopes[:-1] * slopes[1:] < 0]
        ripple = float(np.abs(turns).max(initial=0))
        limit = _BEYOND_RIPPLE * ripple if ripple > _ERROR_NOISE else math.inf
        y = padded(self.words("plots.error"), np.clip(errors, -limit, limit))
        return self._chart(y, (errors, "", "solid"))


def ideal_on(grid: Floats, ideal: Callable[[Floats], Floats]) -> Floats:
    """At fractions of the sample rate. At 0, where it may jump, it takes its limit from above."""
    return ideal(np.maximum(math.tau * grid, np.finfo(float).tiny))
