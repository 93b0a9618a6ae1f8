"""What the FIR chapter shows, and which variant of each sentence it takes."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import ceil

from filtercalc.analysis.contrast import significant
from filtercalc.analysis.verdict import Verdict, overshoot_limit
from filtercalc.design import windows
from filtercalc.design.fir.core import narrowest_transition
from filtercalc.design.fir.deviations import band_deviations, has_levels, ripple_level, window_level
from filtercalc.design.fir.equiripple import estimate_deviations
from filtercalc.design.fir.sizes import parity_of, size_step
from filtercalc.design.fir.window import gain_steps
from filtercalc.report.figures.structures import FULL_TAPS
from filtercalc.report.text.views import fir_levels
from filtercalc.solution import findings
from filtercalc.solution.fir.worked_taps import FULL_TERMS, CosineSum
from filtercalc.solution.solve import FirSolution
from filtercalc.task.kinds import Window

_MOST_TAPS_IN_FULL = 33  # a longer sum, or a table of all the taps, would outgrow a page
_MOST_TAPS_ONE_A_ROW = 129  # even half of more would outgrow two pages
_MOST_DIGITS_FOUR_A_ROW = 10  # with more, only three taps fit across the page
_END_TAPS = 3  # shown at either end of a long vector
_MOST_TAPS_IN_AN_ANSWER = 9  # a longer H(z) takes more than two lines of the box
_MOST_TAPS_WORKED_WHEN_BRIEF = 45  # half of more, one a row, takes over half a page
_ESTIMATE_DIGITS = range(4, 10)


@dataclass(frozen=True)
class WeightRow:
    low: float
    high: float
    gain: float
    deviation: float | None
    weight: float


@dataclass(frozen=True)
class TapRow:
    n: int
    mirror: int  # the index of the equal tap
    time: float  # in seconds


@dataclass(frozen=True)
class FirView:
    fir: FirSolution

    @property
    def size(self) -> int:
        return self.fir.design.size

    @property
    def is_chosen(self) -> bool:
        """Whether the size comes from a search or a formula."""
        return self.fir.spec.size is None

    @property
    def is_searched(self) -> bool:
        return self.is_chosen and not self.fir.spec.is_estimated

    @property
    def needs_another_size(self) -> bool:
        verdict = self.fir.verdict
        return bool(verdict and not verdict.meets_spec and not self.is_searched and self.fir.sizing)

    def by_parity(self, key: str) -> str:
        """The key of a sentence, in its variant for the parity of the sizes allowed."""
        parity = parity_of(self.fir.task)
        return key if parity == "odd" else f"{key}_{parity}"

    @property
    def estimate_digits(self) -> int:
        """The digits with which the printed size estimate rounds up as the true one does."""
        estimate = self.fir.size_estimate
        if not (estimate and self.fir.spec.is_estimated):
            return _ESTIMATE_DIGITS[0]
        telling = (n for n in _ESTIMATE_DIGITS if ceil(significant(estimate, n)) == ceil(estimate))
        return next(telling, _ESTIMATE_DIGITS[0])

    @property
    def window_kind(self) -> Window | None:
        return self.fir.task.window

    @property
    def deviations(self) -> fir_levels.Deviations:
        return fir_levels.Deviations(self.fir.task)

    @property
    def symmetry(self) -> str:
        return "antisymmetric" if self.fir.task.kind.is_antisymmetric else "symmetric"

    @property
    def half_table_key(self) -> str:
        return "fir.antisymmetric.half" if self.fir.task.kind.is_antisymmetric else "fir.taps.half"

    @property
    def magnitude_key(self) -> str:
        if self.is_windowed:
            return "fir.magnitude.windowed"
        return "fir.magnitude.plain" if self.fir.task.cutoffs else "fir.magnitude.alone"

    @property
    def is_short(self) -> bool:
        return self.size <= _MOST_TAPS_IN_AN_ANSWER

    @property
    def is_packed_when_brief(self) -> bool:
        return self.size > _MOST_TAPS_WORKED_WHEN_BRIEF if self.is_windowed else self.is_long

    @property
    def first_half(self) -> tuple[float, ...]:
        return self.fir.direct.b[: self.half]

    @property
    def is_scaled(self) -> bool:
        return self.fir.design.scale_frequency is not None

    @property
    def is_windowed(self) -> bool:
        return self.fir.unwindowed is not None

    @property
    def is_long(self) -> bool:
        return self.size > _MOST_TAPS_IN_FULL

    @property
    def is_packed(self) -> bool:
        return self.size > _MOST_TAPS_ONE_A_ROW

    @property
    def has_centre_tap(self) -> bool:
        return self.size % 2 == 1

    @property
    def middle(self) -> int:
        """The centre tap, or the first after the centre."""
        return self.size // 2

    @property
    def half(self) -> int:
        """The number of taps up to and including the centre."""
        return (self.size + 1) // 2

    def tap_rows(self, is_half: bool) -> list[TapRow]:
        count = self.half if is_half else self.size
        return [TapRow(n, self.fir.order - n, n * self.fir.task.period) for n in range(count)]

    @property
    def taps_per_row(self) -> int:
        return 4 if self.fir.digits <= _MOST_DIGITS_FOUR_A_ROW else 3

    def packed_rows(self) -> Iterator[tuple[int, list[float | None]]]:
        """The first half of the taps, each row with its first index. The last row is padded."""
        taps, width = self.first_half, self.taps_per_row
        for start in range(0, len(taps), width):
            row = taps[start : start + width]
            yield start, [*row, *[None] * (width - len(row))]

    @property
    def vector_runs(self) -> list[tuple[float, ...]]:
        """The runs of taps to print, with an ellipsis between them."""
        taps = self.fir.direct.b
        if not self.is_long:
            return [taps]
        return [taps[:_END_TAPS], (taps[self.middle],), taps[-_END_TAPS:]]

    @property
    def has_zero_ends(self) -> bool:
        return self.fir.design.largest_delay < self.fir.order

    @property
    def is_drawn_abridged(self) -> bool:
        return self.fir.design.largest_delay >= FULL_TAPS

    @property
    def delay_time(self) -> float:
        return self.fir.filter.centre * self.fir.task.period

    @property
    def example_tap(self) -> int | None:
        """The tap whose term stands for a long sum of cosines, unless it is the only one."""
        amplitude = self.fir.worked_point.amplitude
        if len(amplitude.terms) <= 1:
            return None
        return int(self.fir.filter.centre + amplitude.example.index)

    def is_printed_whole(self, total: CosineSum) -> bool:
        return len(total.terms) <= FULL_TERMS

    @property
    def sample_spacing(self) -> float:
        """The spacing of the DFT's frequencies, in Hz."""
        return self.fir.task.sample_rate / self.size

    @property
    def last_sample(self) -> int:
        """The highest k of the DFT below half the sample rate."""
        return self.half - 1

    @property
    def sample_source(self) -> str:
        if self.fir.spec.samples:
            return "given"
        return "sloped" if self.fir.task.has_mask else "stepped"

    @property
    def has_given_cutoffs(self) -> bool:
        task = self.fir.task
        return not task.has_mask or task.width_from == "cutoff"

    @property
    def has_cutoffs_between_edges(self) -> bool:
        return bool(self.fir.task.passband) and not self.has_given_cutoffs

    @property
    def cutoff_indices(self) -> list[str]:
        count = len(self.fir.task.cutoffs)
        is_single = count == 1 and not self.fir.task.gains
        return [""] if is_single else [str(number) for number in range(1, count + 1)]

    def cutoff_symbol(self, index: str, in_radians: bool) -> str:
        subscript = f"{{c{index}}}" if index else "c"
        return rf"\omega_{subscript}" if in_radians else f"f_{subscript}^*"

    def cutoff_symbols(self, in_radians: bool) -> list[str]:
        return [self.cutoff_symbol(index, in_radians) for index in self.cutoff_indices]

    @property
    def gain_steps(self) -> list[float]:
        return gain_steps(self.fir.task)

    @property
    def weights_follow_levels(self) -> bool:
        return not self.fir.spec.weights and has_levels(self.fir.task)

    @property
    def weight_form(self) -> str:
        if not self.weights_follow_levels:
            return "given" if self.fir.spec.weights else "equal"
        return "per_band" if self.deviations.is_per_band or self.fir.task.gains else "ratio"

    @property
    def weight_rows(self) -> list[WeightRow]:
        task = self.fir.task
        weights = self.fir.design.steps.band_weights or ()
        rows = zip(task.bands, task.ideal_gains, band_deviations(task), weights, strict=True)
        return [
            WeightRow(band.low, band.high, gain, deviation, weight)
            for band, gain, deviation, weight in rows
        ]

    @property
    def estimate_deviations(self) -> tuple[float, float] | None:
        return estimate_deviations(self.fir.task)

    @property
    def kaiser_source(self) -> str:
        """Which level the window is designed for."""
        return {"both": "larger", "stopband": "given", "passband": "ripple"}[self.deviations.given]

    @property
    def ripple_level(self) -> float | None:
        return ripple_level(self.fir.task)

    @property
    def kaiser_range(self) -> str:
        return windows.kaiser_range(window_level(self.fir.task) or 0.0)

    @property
    def narrowest_transition(self) -> float:
        return narrowest_transition(self.fir.task)

    @property
    def estimate_ignores_levels(self) -> bool:
        window = self.window_kind
        is_just_shown = self.fir.size_estimate and not self.fir.spec.is_estimated
        return bool(is_just_shown and window and not window.is_adjustable)

    @property
    def next_smaller_size(self) -> int:
        assert self.fir.sizing and self.fir.sizing.size
        return self.fir.sizing.size - size_step(self.fir.task)

    def first_miss(self, verdict: Verdict) -> findings.Miss | fir_levels.MagnitudeMiss:
        return fir_levels.first_miss(self.fir.task, verdict)

    @property
    def allowed_overshoot(self) -> float | None:
        return overshoot_limit(self.fir.mask) if self.fir.mask else None
