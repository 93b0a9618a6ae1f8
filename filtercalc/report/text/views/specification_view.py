"""What the specification of either filter shows, and which variant of each sentence it takes."""

from collections.abc import Sized
from dataclasses import dataclass

from filtercalc.analysis.contrast import print_alike
from filtercalc.analysis.specification import MeasuredBand, Transition
from filtercalc.analysis.verdict import Verdict
from filtercalc.solution import findings
from filtercalc.solution.fir.shortfall import Smearing
from filtercalc.solution.measured import NamedSpecification
from filtercalc.solution.solve import FirSolution, IirSolution
from filtercalc.task.model import Task


def one_or_many(items: Sized) -> str:
    return "many" if len(items) > 1 else "one"


def edge_indices(task: Task) -> list[str]:
    """The suffixes of the edges' symbols: none for a single edge."""
    count = task.kind.edge_count
    return [str(number) for number in range(1, count + 1)] if count > 1 else [""]


def passband_level(verdict: Verdict) -> str:
    """Whether the passband's worst point is a "gain" or an "attenuation"."""
    return "gain" if verdict.passband_amplifies else "attenuation"


@dataclass(frozen=True)
class SpecificationView:
    part: FirSolution | IirSolution

    @property
    def _spec(self) -> NamedSpecification:
        return self.part.specification

    @property
    def size(self) -> int:
        return self.part.order + 1

    @property
    def degree(self) -> int:
        """The degree of H(z), which zero taps at the end leave below the order."""
        part = self.part
        return part.design.largest_delay if isinstance(part, FirSolution) else part.order

    @property
    def defines_band_terms(self) -> bool:
        """Whether this chapter explains the bands' symbols; of two filters the FIR one does."""
        task = self.part.task
        if task.fir and task.iir:
            return isinstance(self.part, FirSolution)
        return bool(self._spec.bands)

    @property
    def band_points(self) -> list[tuple[str, MeasuredBand]]:
        """The rows of the bands' table: where each is measured, such as "edge", and its levels."""
        rows = []
        for band in self._spec.bands:
            if not band.is_rippled:
                rows.append((self.character(band), band))
            elif self._spec.ripples_to_its_edge(band):
                rows.append(("edge_and_ripple", band))
            else:
                rows += [("edge", self._spec.at_edge(band)), ("ripple", band)]
        return rows

    @property
    def interval(self) -> float:
        """In seconds, from the oldest sample that the filter holds to the newest."""
        return self.part.order * self.part.task.period

    @property
    def shape(self) -> findings.Shape:
        return findings.shape(self.part.task, self._spec)

    @property
    def is_as_asked(self) -> bool:
        return self.shape.outcome == "as_asked"

    @property
    def searches_odd_sizes(self) -> bool:
        fir = self.part.task.fir
        return bool(fir and fir.parity in (None, "odd"))

    @property
    def smearing(self) -> Smearing | None:
        return self.part.smearing if isinstance(self.part, FirSolution) else None

    @property
    def crossings(self) -> str:
        return one_or_many(self._spec.half_power) if self._spec.half_power else "none"

    @property
    def half_power_target(self) -> str:
        """Which frequencies of the task the measured half-power ones are compared with."""
        task = self.part.task
        if task.cutoff_from:
            return "at_edges" if task.is_band else "at_edge"
        if task.centre and task.width:
            return "band"
        if task.cutoff and print_alike(self._spec.half_power, task.cutoff):
            return "as_asked"
        if not task.cutoff or len(self.part.cutoff_losses) != len(task.cutoff):
            return "nothing"
        return "cutoffs" if task.is_band else "cutoff"

    @property
    def middle_band(self) -> MeasuredBand | None:
        return self._spec.bands[1] if len(self._spec.bands) == 3 else None

    @property
    def has_nominal_bands(self) -> bool:
        return self._spec.basis == "swing"

    @property
    def lacks_an_epsilon(self) -> bool:
        return not all(band.epsilon for _, band in self.band_points)

    @property
    def is_open_at_start(self) -> bool:
        return self._spec.bands[0].low > 0

    @property
    def is_open_at_end(self) -> bool:
        return self._spec.bands[-1].high < self.part.task.nyquist

    def character(self, band: MeasuredBand) -> str:
        if band.is_rippled:
            return "rippled"
        is_enclosed = band.low > 0 and band.high < self.part.task.nyquist  # so it must turn
        return "smooth" if is_enclosed else "monotonic"

    def falls(self, transition: Transition) -> bool:
        return transition.stop_edge > transition.pass_edge
