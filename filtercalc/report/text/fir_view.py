"""What the FIR chapter shows, and which variant of each sentence it takes."""

from collections.abc import Iterator
from dataclasses import dataclass

from filtercalc.analysis.verdict import Verdict
from filtercalc.design import windows
from filtercalc.design.fir.core import narrowest_transition
from filtercalc.design.fir.deviations import ripple_level
from filtercalc.report.figures.structures import FULL_TAPS
from filtercalc.report.text.specification_view import edge_indices
from filtercalc.solution import findings
from filtercalc.solution.fir_working import FULL_TERMS, CosineSum
from filtercalc.solution.sizing import Sizing
from filtercalc.solution.solve import FirSolution
from filtercalc.task.model import FirSpec

_MOST_TAPS_IN_FULL = 33  # a longer sum, or a table of all the taps, would outgrow a page
_MOST_TAPS_ONE_A_ROW = 129  # even half of more would outgrow two pages
_MOST_DIGITS_FOUR_A_ROW = 10  # with more, only three taps fit across the page
_END_TAPS = 3  # shown at either end of a long vector
_ODD_STEP = 2


@dataclass(frozen=True)
class TapRow:
    n: int
    mirror: int  # the index of the equal tap
    time: float  # in seconds


@dataclass(frozen=True)
class FirView:
    fir: FirSolution

    @property
    def _asked(self) -> FirSpec:
        assert self.fir.task.fir
        return self.fir.task.fir

    @property
    def size(self) -> int:
        return self.fir.design.size

    @property
    def is_searched(self) -> bool:
        return self._asked.size is None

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

    @property
    def tap_rows(self) -> list[TapRow]:
        count = self.half if self.is_long else self.size
        return [TapRow(n, self.fir.order - n, n * self.fir.task.period) for n in range(count)]

    @property
    def taps_per_row(self) -> int:
        return 4 if self.fir.digits <= _MOST_DIGITS_FOUR_A_ROW else 3

    def packed_rows(self) -> Iterator[tuple[int, list[float | None]]]:
        """The first half of the taps, each row with its first index. The last row is padded."""
        taps, width = self.fir.direct.b[: self.half], self.taps_per_row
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
        return (
            int(self.fir.filter.centre + amplitude.example.index)
            if len(amplitude.terms) > 1
            else None
        )

    def is_printed_whole(self, total: CosineSum) -> bool:
        return len(total.terms) <= FULL_TERMS

    @property
    def sample_spacing(self) -> float:
        """Of the DFT's frequencies, in Hz."""
        return self.fir.task.sample_rate / self.size

    @property
    def last_sample(self) -> int:
        """The highest k of the DFT below half the sample rate."""
        return self.half - 1

    @property
    def cutoff_symbols(self) -> list[str]:
        indices = edge_indices(self.fir.task)
        return [f"f_{{c{index}}}^*" if index else "f_c^*" for index in indices]

    @property
    def ripple_level(self) -> float | None:
        return ripple_level(self.fir.task)

    @property
    def kaiser_range(self) -> str:
        return windows.kaiser_range(self.fir.design.steps.kaiser_attenuation)

    @property
    def narrowest_transition(self) -> float:
        return narrowest_transition(self.fir.task)

    @property
    def estimate_ignores_levels(self) -> bool:
        window = self._asked.window_kind
        return bool(self._sizing.estimate and window and not window.is_adjustable)

    @property
    def next_smaller_size(self) -> int:
        assert self._sizing.size
        return self._sizing.size - _ODD_STEP

    def first_miss(self, verdict: Verdict) -> findings.Miss:
        return findings.first_miss(self.fir.task, verdict)

    @property
    def _sizing(self) -> Sizing:
        assert self.fir.sizing
        return self.fir.sizing
