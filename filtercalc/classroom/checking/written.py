"""Coefficients as a student wrote them: each value with the slack that its digits leave."""

import statistics
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

import numpy as np

from filtercalc.numerics.arrays import Floats

# Different programs agree to about this, whatever they print.
_RELATIVE_FLOOR, _FLOOR_OF_LARGEST = 1e-8, 1e-10
# With more slack than this share of the largest value, a list pins nothing down.
COARSE = 0.02


def _is_bare(number: Decimal) -> bool:
    """0, 1 or −2.0 says nothing about the digits that its writer kept."""
    return (
        number == number.to_integral_value()
        and int(number.as_tuple().exponent) > -2
        and abs(number) < 100
    )


def _last_place(number: Decimal) -> float:
    """One unit of the last digit, which allows for cutting; in a short number, about half."""
    _, digits, exponent = number.as_tuple()
    return 10.0 ** min(int(exponent), 50) * (1 if len(digits) > 3 else 0.55)


def _slacks(numbers: Sequence[Decimal], guide: Sequence[Decimal]) -> list[float]:
    """A bare number counts as written to the decimals, or the digits, that are usual in `guide`."""
    place = statistics.median_high(list(map(_last_place, guide)) or [0.0])
    digits = statistics.median_high([len(number.as_tuple().digits) for number in guide] or [17])
    return [
        max(place, 0.55 * 10.0 ** (n.adjusted() - digits + 1) * bool(n))
        if _is_bare(n)
        else _last_place(n)
        for n in numbers
    ]


@dataclass(frozen=True, eq=False)
class Written:
    values: Floats
    slack: Floats

    @classmethod
    def of(
        cls, numbers: Sequence[Decimal], among: Sequence[Decimal] = (), ceiling: float = COARSE
    ) -> "Written":
        """`among` is the whole list that these numbers are from."""
        values = np.clip(np.array(numbers, dtype=float), -1e50, 1e50)
        largest = np.abs(values).max() or 1e-50
        guide = [number for number in among or numbers if not _is_bare(number)]
        slack = np.minimum(_slacks(numbers, guide), ceiling * largest)
        return cls(values, slack + _RELATIVE_FLOOR * np.abs(values) + _FLOOR_OF_LARGEST * largest)

    @property
    def is_coarse(self) -> bool:
        return not self.values.any() or self.slack.max() > 2 * COARSE * np.abs(self.values).max()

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
