"""What can be said of a filter against its task, whatever the kind of either."""

from dataclasses import dataclass

from filtercalc.solution import requirements, stated
from filtercalc.solution.solve import AnalogSolution, FirSolution, IirSolution


@dataclass(frozen=True)
class VerdictView:
    part: FirSolution | IirSolution | AnalogSolution

    @property
    def outcome(self) -> str | None:
        """The word under `verdict.outcome`; none where nothing was required."""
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
        """What goes before the key of a word that speaks of the levels as requirements."""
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
        """Whether to look for bands in the response: two levels cannot find several gains."""
        return self.is_selective and not self.part.task.band_edges

    @property
    def half_power(self) -> tuple[float, ...]:
        part = self.part
        return (part if isinstance(part, AnalogSolution) else part.specification).half_power

    @property
    def crossings(self) -> str:
        return {0: "none", 1: "one"}.get(len(self.half_power), "many")
