"""What can be said of a filter against its task, whatever the kind of either."""

from dataclasses import dataclass

from filtercalc.solution import requirements, stated
from filtercalc.solution.solve import AnalogSolution, FirSolution, IirSolution


@dataclass(frozen=True)
class VerdictView:
    part: FirSolution | IirSolution | AnalogSolution

    @property
    def outcome(self) -> str | None:
        """Whether it is "unstable", or has "met" or "missed" its levels; None if none are set."""
        part = self.part
        if not part.is_stable:
            return "unstable"
        if part.verdict and requirements.is_binding(part.verdict):
            return "met" if part.verdict.meets_spec else "missed"
        return None

    @property
    def is_borrowed(self) -> bool:
        """Whether the levels are the other filter's, so that missing them fails no task."""
        return isinstance(self.part, FirSolution) and stated.fir_borrows_levels(self.part.task)

    @property
    def prefix(self) -> str:
        """Put before a word's key, it picks the wording for levels that are only borrowed."""
        return "borrowed." if self.is_borrowed else ""

    @property
    def checks(self) -> list[requirements.Check]:
        verdict = self.part.verdict
        return requirements.checks_of(self.part.task, verdict) if verdict else []

    @property
    def is_binding(self) -> bool:
        return requirements.is_binding(self.part.verdict)

    @property
    def has_two_levels(self) -> bool:
        return self.is_binding and stated.has_two_levels(self.part.task)

    @property
    def is_selective(self) -> bool:
        return stated.is_selective(self.part.task)

    @property
    def has_own_bands(self) -> bool:
        """Whether bands are measured on the response, as they cannot be with several gains."""
        return self.is_selective and not self.part.task.band_edges

    @property
    def half_power(self) -> tuple[float, ...]:
        return self.part.half_power

    @property
    def crossings(self) -> str:
        """How many half-power frequencies there are: "none", "one" or "many"."""
        return {0: "none", 1: "one"}.get(len(self.half_power), "many")
