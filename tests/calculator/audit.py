"""Comparisons, and the record of the statements that they bore out."""

from dataclasses import dataclass, field

# Agreement shows nothing where rounding alone could change a value by more than this share.
TELLING_SHARE = 0.01
NEGLIGIBLE = 1e-9  # the tolerance that is telling beside an exact zero


@dataclass
class Audit:
    problems: list = field(default_factory=list)
    confirmed: set = field(default_factory=set)
    comparisons: int = 0
    solved_together: set = field(default_factory=set)  # equations that a family took as a system

    def compare(self, what, first, second, *statements):
        """Two readings of one quantity. If they agree, all that they rest on is confirmed."""
        sources = first.sources | second.sources | set(statements)
        if not first.value.agrees_with(second.value):
            self.problems.append(f"{first.value} is not {second.value} in {what}")
            self.confirmed |= sources  # so that it is not reported again as unchecked
            return
        tolerance = first.value.tolerance(second.value)
        if tolerance <= max(TELLING_SHARE * abs(first.value.value), NEGLIGIBLE):
            self.comparisons += 1
            self.confirmed |= sources

    def compare_with_nearest(self, what, first, candidates, *statements):
        nearest = min(candidates, key=lambda each: abs(each.value.value - first.value.value))
        self.compare(what, first, nearest, *statements)
