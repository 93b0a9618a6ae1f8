"""The frequency plots of one digital filter."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from filtercalc.analysis.response import Response, attenuation, group_delay
from filtercalc.numerics.filters import Analog
from filtercalc.report.figures.axes import padded
from filtercalc.report.figures.charts import Chart, Curve, side_by_side
from filtercalc.report.figures.plots.amplitude_plots import ideal_on
from filtercalc.report.figures.plots.frequency_plots import FrequencyPlots, gain_axis, plots_for
from filtercalc.report.language import Language
from filtercalc.solution.solve import FirSolution, IirSolution

_EVEN_POINTS = 2000
_POLE_CLEARANCE = 1e-4  # of the sample rate: a curve stops this short of a pole on the circle


@dataclass(frozen=True)
class ResponsePlots:
    part: FirSolution | IirSolution
    words: Language

    @cached_property
    def plots(self) -> FrequencyPlots:
        return plots_for(self.part.task, self.part.landmarks, self.words, self.part.mask)

    @property
    def response(self) -> Response:
        return self.part.response

    @property
    def _loss(self) -> Curve:
        return self.plots.loss(self.response, self.words("plots.designed"))

    def decibels(self) -> Chart:
        return self.plots.loss_chart(self._loss)

    def passband(self) -> Chart:
        return self.plots.ripple_chart([self.response], self.plots.loss(self.response))

    def phase(self) -> Chart:
        return self.plots.phase_chart(self.response)

    def delay(self) -> Chart:
        grid = self.plots.sweep(self.response)[0]
        curve = self.plots.curve(grid, group_delay(self.response.filter, grid))
        return self.plots.gain_chart("plots.delay", curve)

    def phase_and_delay(self) -> Chart:
        return side_by_side(self.phase(), self.delay())

    def masked_magnitude(self) -> Chart:
        y = gain_axis(self.words("plots.gain"), self.response.gains, self.part.is_stable)
        return self.plots.masks.in_gain(self.plots.panel(y, self.plots.gain(self.response)))

    def magnitude_and_decibels(self) -> Chart:
        decibels = self.plots.loss_chart(self.plots.loss(self.response))
        return side_by_side(self.masked_magnitude(), decibels)

    def word_length(self, form: str) -> Chart:
        """The exact response beside the two shortest word lengths that leave it stable."""
        plots, study, words = self.plots, self.part.word_length, self.words
        curves = [plots.loss(self.response, words("plots.exact"), "grey")]
        stable = [(t, t.gains) for t in study.forms[form].trials if t.gains is not None]
        for (trial, gains), style in zip(stable, ("dashed", "thin"), strict=False):
            grid = study.grid
            if trial.dip:
                grid, gains = np.append(grid, trial.dip[0]), np.append(gains, trial.dip[1])
            grid, losses = plots.across(grid, attenuation(gains))
            curves.append(plots.curve(grid, losses, words.count(trial.bits, "bit"), style))
        return plots.loss_chart(*curves)


@dataclass(frozen=True)
class FirPlots(ResponsePlots):
    part: FirSolution

    def _ideal(self) -> list[Curve]:
        task, plots = self.part.task, self.plots
        if task.kind.ideal_amplitude:
            grid = self.response.grid
            gains = np.abs(ideal_on(grid, task.kind.ideal_amplitude))
        elif task.cutoffs and not task.is_given:
            grid = np.array([0, *np.repeat(task.cutoffs, 2), task.nyquist]) * task.period
            gains = np.repeat(np.array(task.ideal_gains, dtype=float), 2)
        else:
            return []
        return [plots.curve(*plots.across(grid, gains), self.words("plots.ideal"), "grey")]

    def magnitude(self) -> Chart:
        plots, words, curves = self.plots, self.words, self._ideal()
        if unwindowed := self.part.unwindowed:
            curves.append(plots.gain(Response.of(unwindowed), words("plots.unwindowed"), "dashed"))
        real = plots.gain(self.response, words("plots.designed") if curves else "")
        return plots.gain_chart("plots.gain", *curves, real)

    def normalised(self) -> Chart:
        grid, gains = self.plots.sweep(self.response)
        curve = self.plots.curve(grid, gains / self.response.peak)
        return self.plots.gain_chart("plots.normalised", curve)

    def linear_phase(self) -> Chart:
        """Without its jumps by 180°."""
        taps, grid = self.part.filter, np.geomspace(1e-9, self.plots.end, 1500)
        start = 0 if taps.linear_phase and taps.linear_phase.is_symmetric else 90
        phase = start - 360 * taps.centre * grid
        axis = padded(self.words("plots.phase"), phase)
        return Chart((self.plots.panel(axis, self.plots.curve(grid, phase)),))

    def sufficient(self, response: Response) -> Chart:
        name = f"$N$ = {len(response.filter.b)}"
        return self.plots.loss_chart(self.plots.loss(response, name, "thin"))


@dataclass(frozen=True)
class IirPlots(ResponsePlots):
    part: IirSolution

    def magnitude(self) -> Chart:
        if self.words.style == "plain" or not self.part.is_stable:
            return self.masked_magnitude()
        plots, words = self.plots, self.words
        grid, gains = plots.sweep(self.response)
        return plots.gain_chart(
            "plots.gain_and_square",
            plots.curve(grid, gains, words("plots.gain_symbol")),
            plots.curve(grid, gains**2, words("plots.square_symbol"), "dashed"),
        )

    def tunings(self) -> Chart:
        plots, words, tunings = self.plots, self.words, self.part.tunings
        symbol = f"${words.notation.f}_0$"
        curves = [
            plots.gain(tuning.response, f"{symbol} = {words.frequency(tuning.centre, 7)}", style)
            for tuning, style in zip(tunings, ("solid", "dashed", "grey"), strict=False)
        ]
        lowest = (min(tunings[0].centre, self.part.landmarks[0]),)
        return replace(plots, landmarks=lowest).gain_chart("plots.gain", *curves)

    def against_analog(self, analog: Analog) -> Chart:
        plots, grid = self.plots, self.plots.sweep(self.response)[0]
        losses = attenuation(np.abs(analog.at(math.tau * self.part.task.sample_rate * grid)))
        curve = plots.curve(grid, losses, self.words("plots.analog"), "grey")
        return plots.loss_chart(curve, self._loss)


@dataclass(frozen=True)
class MarginalPlots(IirPlots):
    """Of a filter with poles on the unit circle, at which its gain has no bound."""

    @cached_property
    def plots(self) -> FrequencyPlots:
        task = self.part.task
        plots = plots_for(task, (task.nyquist / 8,), self.words, self.part.mask)
        return replace(plots, is_refined=False)

    @cached_property
    def response(self) -> Response:
        poles = [abs(np.angle(pole)) / math.tau for pole in self.part.filter.poles_on_circle]
        grid = np.union1d(np.linspace(0, 0.5, _EVEN_POINTS + 1), poles)
        is_clear = np.all(np.abs(np.subtract.outer(grid, poles)) > _POLE_CLEARANCE, axis=1)
        gains = np.full(len(grid), np.nan)
        gains[is_clear] = self.part.filter.magnitude(grid[is_clear])
        return Response(self.part.filter, grid, gains)
