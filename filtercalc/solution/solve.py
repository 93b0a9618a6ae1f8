"""A task's designs with their measurements. Costly ones are made when first asked for."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property, partial
from typing import Any

import numpy as np

from filtercalc.analysis import forms, simulation, wordlength
from filtercalc.analysis.precision import NULL_DB, Digits, count_digits, rounded_direct, tap_digits
from filtercalc.analysis.response import Response, group_delay
from filtercalc.analysis.specification import Specification, specify
from filtercalc.analysis.verdict import Verdict, judge
from filtercalc.design.fir.core import FirDesign, design_fir
from filtercalc.design.fir.equiripple import EquirippleSteps
from filtercalc.design.fir.frequency_sampling import SamplingSteps
from filtercalc.design.fir.window import WindowSteps
from filtercalc.design.iir.core import IirDesign, design_iir
from filtercalc.design.iir.tunable import TuningSteps
from filtercalc.errors import refusal
from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.filters import Digital, Taps
from filtercalc.solution import fir_working as worked
from filtercalc.solution import shortfall, tabulation
from filtercalc.solution.iir_working import Working
from filtercalc.solution.results import results_of
from filtercalc.solution.sizing import Sizing, find_size, size_to_use
from filtercalc.solution.tuning import Tuning, three_tunings
from filtercalc.task import limits
from filtercalc.task.model import Task

_LEAST_ODD_SIZE = 3
_EVEN_DELAY_SPREAD = 0.1  # a delay that varies by a smaller share leaves a signal's shape


@dataclass(frozen=True)
class _Measured:
    task: Task
    bits: tuple[int, ...]
    response: Response

    @cached_property
    def verdict(self) -> Verdict | None:
        return judge(self.task, self.response) if self.task.has_mask else None

    @cached_property
    def specification(self) -> Specification:
        is_recursive = isinstance(self.response.filter, Digital)
        levels = (self.task.ap, self.task.as_) if is_recursive else ()
        return specify(self.response, self.task.sample_rate, *levels)

    @property
    def order(self) -> int:
        return len(self.response.filter.b) - 1

    @property
    def landmarks(self) -> tuple[float, ...]:
        return tabulation.landmarks(self.task, self.specification.half_power)

    @property
    def band_centre(self) -> float | None:
        return tabulation.band_centre(self.task)

    @property
    def given_widths(self) -> list[float]:
        """Of the task's transition bands, in Hz."""
        return [high - low for low, high in self.task.transitions]

    @property
    def cutoff_losses(self) -> list[float]:
        """The attenuation at each cutoff that the task gives."""
        return [
            point.attenuation for point in self._points() if point.frequency in self.task.cutoff
        ]

    @property
    def worked_bands(self) -> worked.BandRows | None:
        return worked.band_rows(self.specification)

    def _points(self, companion: Taps | None = None) -> list[tabulation.Point]:
        filter, peak = self.response.filter, self.response.peak
        return tabulation.tabulate(self.task, self.landmarks, filter, peak, companion)

    def _demonstration(self, run: Callable[[Floats], Floats]) -> simulation.Demonstration:
        tones = simulation.tone_frequencies(self.task, self.specification)
        return simulation.demonstrate(self.response.filter, run, tones, self.task.sample_rate)


@dataclass(frozen=True)
class FirSolution(_Measured):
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
        return self.order / 2

    @property
    def delay_range(self) -> tuple[float, float]:
        return self.delay, self.delay

    @property
    def changes_sign(self) -> bool:
        """Whether the amplitude does, up to the sample rate; each change turns the phase over."""
        amplitudes = self.filter.amplitude(np.r_[self.response.grid, 1 - self.response.grid])
        noise = 1e-12 * self.response.peak
        return bool(amplitudes.min() < -noise and amplitudes.max() > noise)

    @cached_property
    def digits(self) -> int:
        if not self.verdict:
            return tap_digits(self.design.b, ())
        passband, stopband = self.verdict.passband.decibels, self.verdict.stopband.decibels
        return tap_digits(
            self.design.b, (passband, stopband) if passband < NULL_DB else (stopband,)
        )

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
        return errors and min(errors) > 0.8 * max(errors)

    @property
    def unwindowed(self) -> Taps | None:
        steps = self.design.steps
        return Taps(steps.ideal) if isinstance(steps, WindowSteps) else None

    @property
    def points(self) -> list[tabulation.Point]:
        return self._points(self.unwindowed)

    @cached_property
    def worked_tap(self) -> worked.WindowedTap | worked.SampledTap | None:
        if isinstance(self.design.steps, WindowSteps):
            return worked.windowed_tap(self.task, self.design)
        if isinstance(self.design.steps, SamplingSteps):
            return worked.sampled_tap(self.task, self.design)
        return None

    @cached_property
    def worked_point(self) -> worked.ResponseRow:
        return worked.response_row(self.task, self.filter, self.points, self.response.peak)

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
        if not size or size <= _LEAST_ODD_SIZE:
            return None
        verdict = shortfall.verdict_at(self.task, size - 2)
        return verdict if verdict and not verdict.meets_spec else None

    @cached_property
    def sizing(self) -> Sizing | None:
        return self.known_sizing or (find_size(self.task) if self.task.has_mask else None)

    @cached_property
    def word_length(self) -> wordlength.WordLengthStudy:
        return wordlength.study_fir(self.task, self.filter, self.response, self.bits)

    @cached_property
    def demonstration(self) -> simulation.Demonstration:
        return self._demonstration(partial(simulation.run_taps, self.filter))


@dataclass(frozen=True)
class IirSolution(_Measured):
    design: IirDesign

    @property
    def filter(self) -> Digital:
        return self.design.filter

    @cached_property
    def direct(self) -> forms.Section:
        return forms.Section.of(self.filter)

    @cached_property
    def stages(self) -> tuple[forms.Stage, ...]:
        return forms.stages(self.filter)

    @cached_property
    def cascade(self) -> tuple[forms.Section, ...]:
        return tuple(forms.Section.of(stage.filter) for stage in self.stages)

    @property
    def sos(self) -> Floats:
        return forms.sos_matrix(self.cascade)

    @property
    def multiplications(self) -> int:
        """Of the cascade, which is the recommended form."""
        return sum(section.multiplications for section in self.cascade)

    @cached_property
    def expansion(self) -> forms.Expansion:
        return forms.expand(self.filter)

    @cached_property
    def digits(self) -> Digits:
        rate = self.task.sample_rate
        bands = [(kind, low / rate, high / rate) for kind, low, high in self.task.bands]
        return count_digits(self.filter, self.response, self.cascade, self.expansion, bands)

    @cached_property
    def working(self) -> Working:
        landmarks = tuple(f / self.task.sample_rate for f in self.landmarks)
        return Working(self.design, self.stages, self.expansion, landmarks, self.task.as_)

    @cached_property
    def printed_direct(self) -> forms.Section[Decimal]:
        return rounded_direct(self.filter, self.digits.printed("direct"))

    @property
    def delay_bands(self) -> tuple[tuple[float, float], ...]:
        """In Hz: the task's passbands, else the measured ones, else the whole base band."""
        bands = self.task.bands or [(b.kind, b.low, b.high) for b in self.specification.bands]
        spans = tuple((low, high) for kind, low, high in bands if kind == "pass")
        return spans or ((0.0, self.task.nyquist),)

    @cached_property
    def delay_range(self) -> tuple[float, float]:
        """The least and the largest group delay in `delay_bands`, in samples."""
        grids = [
            self.response.between(low * self.task.period, high * self.task.period)[0]
            for low, high in self.delay_bands
        ]
        delays = group_delay(self.filter, np.concatenate(grids))
        return float(delays.min()), float(delays.max())

    @property
    def has_uneven_delay(self) -> bool:
        least, largest = self.delay_range
        return largest - least > _EVEN_DELAY_SPREAD * largest

    @property
    def points(self) -> list[tabulation.Point]:
        return self._points()

    @cached_property
    def transients(self) -> simulation.Transients:
        return simulation.transients(self.filter, self.cascade)

    @cached_property
    def word_length(self) -> wordlength.WordLengthStudy:
        branches = self.expansion.branches
        return wordlength.study_iir(
            self.task, self.filter, self.response, self.cascade, branches, self.bits
        )

    @cached_property
    def demonstration(self) -> simulation.Demonstration:
        return self._demonstration(partial(simulation.run_cascade, self.cascade))

    @cached_property
    def tunings(self) -> tuple[Tuning, ...]:
        steps = self.design.steps
        return three_tunings(steps, self.task.sample_rate) if isinstance(steps, TuningSteps) else ()


@dataclass(frozen=True)
class Solution:
    task: Task
    fir: FirSolution | None
    iir: IirSolution | None

    def results(self) -> dict[str, Any]:
        """The contents of `results.json`."""
        return results_of(self)


def solve(task: Task, bits: Sequence[int] = limits.USUAL_WORD_LENGTHS) -> Solution:
    """Design the task's filters. `bits` are the word lengths at which rounding is studied."""
    low, high = limits.WORD_LENGTHS
    if not bits or not all(low <= count <= high for count in bits):
        raise refusal("bits", f"is out of range; give word lengths of {low} to {high} bits")
    bits = tuple(sorted(set(bits)))
    fir = iir = None
    if task.iir:
        design = design_iir(task)
        iir = IirSolution(task, bits, Response.of(design.filter), design)
    if task.fir:
        size, sizing = task.fir.size, None
        if size is None:
            sizing = find_size(task)
            size = size_to_use(task, sizing)
        taps = design_fir(task, size)
        fir = FirSolution(task, bits, Response.of(taps.filter), taps, sizing)
    return Solution(task, fir, iir)
