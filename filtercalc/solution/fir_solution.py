"""An FIR design with its measurements."""

from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from filtercalc.analysis import forms, simulation, wordlength
from filtercalc.analysis.precision import tap_digits
from filtercalc.analysis.verdict import Verdict
from filtercalc.design.fir.core import FirDesign
from filtercalc.design.fir.equiripple import EquirippleSteps
from filtercalc.design.fir.frequency_sampling import SamplingSteps
from filtercalc.design.fir.window import WindowSteps
from filtercalc.numerics.filters import Taps
from filtercalc.solution import fir_working, shortfall, tabulation
from filtercalc.solution.measured import MeasuredFilter
from filtercalc.solution.sizing import LEAST_ODD_SIZE, Sizing, find_size

_AMPLITUDE_NOISE = 1e-12  # of the peak: an amplitude that only touches 0 may pass it by this
# The exchange works on a grid, so its weighted errors agree only this well at the optimum.
_CONVERGED_RATIO = 0.8


@dataclass(frozen=True)
class FirSolution(MeasuredFilter):
    design: FirDesign
    known_sizing: Sizing | None = None

    @property
    def filter(self) -> Taps:
        return self.design.filter

    @cached_property
    def direct(self) -> forms.Section:
        return forms.Section(tuple(self.design.b.tolist()))

    @property
    def multiplications(self) -> int:
        return self.direct.multiplications

    @property
    def sufficient_multiplications(self) -> int | None:
        trial = self.sizing and self.sizing.sufficient
        return forms.Section(tuple(trial.design.b.tolist())).multiplications if trial else None

    @property
    def delay(self) -> float:
        """The group delay in samples."""
        return self.filter.centre

    @property
    def changes_sign(self) -> bool:
        """Whether the amplitude does, up to the sample rate; each change turns the phase over."""
        amplitudes = self.filter.amplitude(np.r_[self.response.grid, 1 - self.response.grid])
        noise = _AMPLITUDE_NOISE * self.response.peak
        return bool(amplitudes.min() < -noise and amplitudes.max() > noise)

    @cached_property
    def digits(self) -> int:
        return tap_digits(self.design.b, self.verdict)

    @property
    def weighted_errors(self) -> tuple[float, float] | None:
        """Of an equiripple design, in the passbands and in the stopbands."""
        steps = self.design.steps
        if not (self.verdict and isinstance(steps, EquirippleSteps)):
            return None
        return self.verdict.errors[0], self.verdict.errors[1] * steps.stopband_weight

    @property
    def has_converged(self) -> bool | None:
        """SciPy's Remez can stop short in silence; at the optimum the two errors are equal."""
        errors = self.weighted_errors
        return errors and min(errors) > _CONVERGED_RATIO * max(errors)

    @property
    def unwindowed(self) -> Taps | None:
        steps = self.design.steps
        return Taps(steps.ideal) if isinstance(steps, WindowSteps) else None

    @property
    def points(self) -> list[tabulation.Point]:
        return self._points(self.unwindowed)

    @cached_property
    def worked_tap(self) -> fir_working.WindowedTap | fir_working.SampledTap | None:
        if isinstance(self.design.steps, WindowSteps):
            return fir_working.windowed_tap(self.task, self.design)
        if isinstance(self.design.steps, SamplingSteps):
            return fir_working.sampled_tap(self.task, self.design)
        return None

    @cached_property
    def worked_point(self) -> fir_working.ResponseRow:
        return fir_working.response_row(self.task, self.filter, self.points, self.response.peak)

    @cached_property
    def smearing(self) -> shortfall.Smearing | None:
        steps = self.design.steps
        if not isinstance(steps, WindowSteps):
            return None
        return shortfall.smearing(self.task, steps.window, self.verdict, self.specification.shape)

    @cached_property
    def next_smaller(self) -> Verdict | None:
        """How the odd size just below the sufficient one fails."""
        size = self.sizing and self.sizing.size
        if not size or size <= LEAST_ODD_SIZE:
            return None
        verdict = shortfall.verdict_at(self.task, size - 2)
        return verdict if verdict and not verdict.meets_spec else None

    @cached_property
    def sizing(self) -> Sizing | None:
        return self.known_sizing or (find_size(self.task) if self.task.has_mask else None)

    @cached_property
    def word_length(self) -> wordlength.WordLengthStudy:
        return wordlength.study_fir(
            self.response, self.bits, self.task.sample_rate, self.task.fir_mask
        )

    @cached_property
    def demonstration(self) -> simulation.Demonstration:
        return self._demonstration(partial(simulation.run_taps, self.filter))
