"""Coefficients as a student wrote them: each value with the slack that its digits leave."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

import numpy as np

from filtercalc.design.filters import Floats

# Different programs agree to about this, whatever they print.
_RELATIVE_FLOOR, _FLOOR_OF_LARGEST = 1e-8, 1e-10
# Too few digits must not make every answer right.
_CEILING_OF_LARGEST = 0.02


@dataclass(frozen=True, eq=False)
class Written:
    values: Floats
    slack: Floats

    @classmethod
    def of(cls, numbers: Sequence[Decimal], among: Sequence[Decimal] = ()) -> "Written":
        """The slack is one unit of the last digit. `among` is the whole list that these are from.

        Trailing zeros get dropped, so 0.08 beside 0.0519 counts as 0.0800: a list is taken to be
        rounded either to its longest fraction or to its most significant digits.
        """
        shapes = [number.as_tuple() for number in among or numbers if number]
        last_place = min((int(shape.exponent) for shape in shapes), default=0)
        digits = max((len(shape.digits) for shape in shapes), default=1)
        places = [max(last_place, n.adjusted() - digits + 1) if n else last_place for n in numbers]
        values = np.clip(np.array(numbers, dtype=float), -1e50, 1e50)
        largest = np.abs(values).max() or 1e-50
        slack = np.minimum(10.0 ** np.array(places), _CEILING_OF_LARGEST * largest)
        return cls(values, slack + _RELATIVE_FLOOR * np.abs(values) + _FLOOR_OF_LARGEST * largest)

    def __len__(self) -> int:
        return len(self.values)

    def times(self, other: "Written") -> "Written":
        """The product of two polynomials."""
        sizes = [np.abs(factor.values) for factor in (self, other)]
        slack = np.convolve(sizes[0], other.slack) + np.convolve(self.slack, sizes[1] + other.slack)
        return Written(np.convolve(self.values, other.values), slack)

    def over_first_of(self, other: "Written") -> "Written":
        lead, slack = other.values[0], other.slack[0]
        if lead == 1 or abs(lead) < 1e-50:
            return self
        return Written(
            self.values / lead, (self.slack + np.abs(self.values / lead) * slack) / abs(lead)
        )

    def padded(self, before: int = 0, after: int = 0, value: float = 0.0) -> "Written":
        values = np.pad(self.values, (before, after), constant_values=value)
        return Written(
            values, np.pad(self.slack, (before, after), constant_values=self.slack.min())
        )

    def cut_to(self, length: int) -> "Written":
        """Without the zeros that first-order sections leave at the end."""
        if self.values[length:].any():
            return self
        return Written(self.values[:length], self.slack[:length])

    def misfit(self, expected: Floats, floor: float = 0.0) -> Floats:
        """Differences in units of the slack, which `floor` widens relative to the largest value."""
        return (self.values - expected) / (self.slack + floor * np.abs(self.values).max())

    def first_departure(self, expected: Floats) -> int | None:
        shared = min(len(self), len(expected))
        departs = np.abs(self.values[:shared] - expected[:shared]) > self.slack[:shared]
        if departs.any():
            return int(departs.argmax())
        return None if len(self) == len(expected) else shared

    def matches(self, expected: Floats) -> bool:
        return self.first_departure(expected) is None
