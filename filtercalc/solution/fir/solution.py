"""An FIR design with its measurements."""

from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from filtercalc.analysis import forms, simulation, wordlength
from filtercalc.analysis.precision import tap_digits
from filtercalc.analysis.verdict import Verdict, judge
from filtercalc.design.fir.core import FirDesign, estimate_size
from filtercalc.design.fir.sizes import least_sizes, size_step
from filtercalc.numerics.filters import Taps
from filtercalc.solution.fir import ideal, shortfall, worked_taps
from filtercalc.solution.fir.sizing import Sizing, find_size, try_size
from filtercalc.solution.measured import MeasuredFilter
from filtercalc.task.model import FirSpec

_AMPLITUDE_NOISE = 1e-12  # of the peak: an amplitude that only touches 0 may pass it by this
# The exchange works on a grid, so its weighted errors agree only this well at the optimum.
_CONVERGED_RATIO = 0.8


@dataclass(frozen=True)
class FirSolution(MeasuredFilter):
    spec: FirSpec
    design: FirDesign
    known_sizing: Sizing | None = None

    @property
    def filter(self) -> Taps:
        return self.design.filter

    @property
    def window(self) -> str | None:
        """The name of the window, whether it was given or chosen."""
        window = self.task.window
        return window.name if window else None

    @property
    def size_estimate(self) -> float | None:
        return estimate_size(self.task)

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
    def delay(self) -> float | None:
        """The group delay in samples, where it is the same at every frequency."""
        return self.filter.centre if self.filter.linear_phase else None

    @property
    def changes_sign(self) -> bool:
        """Whether the real amplitude changes sign below the rate, which turns the phase by π."""
        if not self.filter.linear_phase:
            return False
        amplitudes = self.filter.amplitude(np.r_[self.response.grid, 1 - self.response.grid])
        noise = _AMPLITUDE_NOISE * self.response.peak
        return bool(amplitudes.min() < -noise and amplitudes.max() > noise)

    @cached_property
    def digits(self) -> int:
        return tap_digits(self.design.b, self.verdict)

    @cached_property
    def band_errors(self) -> list[float] | None:
        """The largest weighted error in each band, if the method weights the bands."""
        weights = self.design.steps.band_weights
        if not weights:
            return None
        assert self.mask
        bands = judge(self.response, self.task.sample_rate, self.mask).bands
        return [band.error * weight for band, weight in zip(bands, weights, strict=True)]

    @property
    def weighted_errors(self) -> tuple[float, float] | None:
        """The largest weighted error of the passbands and of the stopbands, or the two largest."""
        errors = self.band_errors
        if not errors:
            return None
        if "stop" not in self.task.layout:
            *_, second, largest = sorted(errors)
            return largest, second
        pairs = list(zip(self.task.layout, errors, strict=True))
        passing = max(error for kind, error in pairs if kind == "pass")
        return passing, max(error for kind, error in pairs if kind == "stop")

    @property
    def has_converged(self) -> bool | None:
        """Whether the weighted errors are level, as SciPy's Remez can stop short in silence."""
        errors = self.weighted_errors
        return errors and min(errors) > _CONVERGED_RATIO * max(errors)

    @property
    def unwindowed(self) -> Taps | None:
        taps = self.design.steps.unwindowed
        return None if taps is None else Taps(taps)

    @cached_property
    def worked_tap(self) -> worked_taps.WindowedTap | worked_taps.SampledTap | None:
        return worked_taps.worked_tap(self.design.steps, self.task, self.design)

    @cached_property
    def worked_point(self) -> worked_taps.ResponseRow:
        return worked_taps.response_row(self.task, self.filter, self.points, self.response.peak)

    @cached_property
    def ideal_error(self) -> ideal.IdealError | None:
        """The error against an ideal curve, such as a differentiator's; None for bands."""
        return ideal.error_against_ideal(self.task, self.response)

    @property
    def forced_zeros(self) -> tuple[int, ...]:
        return ideal.forced_zeros(self.filter)

    @cached_property
    def smearing(self) -> shortfall.Smearing | None:
        window = self.design.steps.applied_window
        if window is None:
            return None
        return shortfall.smearing(self.task, window, self.verdict, self.specification.shape)

    @cached_property
    def next_smaller(self) -> Verdict | None:
        """The failing verdict of the allowed size just below the sufficient one."""
        size = self.sizing and self.sizing.size
        if not size or size <= min(least_sizes(self.task)):
            return None
        trial = try_size(self.task, size - size_step(self.task))
        return trial.verdict if trial and not trial.verdict.meets_spec else None

    @cached_property
    def sizing(self) -> Sizing | None:
        return self.known_sizing or find_size(self.task, self.spec)

    @cached_property
    def word_length(self) -> wordlength.WordLengthStudy:
        return wordlength.study_fir(
            self.response, self.bits, self.task.sample_rate, self.task.fir_mask
        )

    @cached_property
    def demonstration(self) -> simulation.Demonstration:
        return self._demonstration(partial(simulation.run_taps, self.filter))
