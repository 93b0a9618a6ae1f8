"""Coefficients as a student wrote them: each value with the slack that its digits leave."""

import statistics
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

import numpy as np

from filtercalc.classroom.checking import policy
from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.filters import on_unit_circle

# No coefficient comes near these, and within them the products of sections stay finite.
_LARGEST_EXPONENT = 50
_HUGE, _TINY = 1e50, 1e-50
_DIGITS_OF_A_DOUBLE = 17


def _is_bare(number: Decimal) -> bool:
    """Whether it is like 0, 1 or −2.0, which say nothing of the digits that were kept."""
    decimals = -int(number.as_tuple().exponent)
    return number == number.to_integral_value() and decimals <= 1 and abs(number) < 100


def _digit_count(number: Decimal) -> int:
    return len(number.as_tuple().digits)


def _own_slack(number: Decimal) -> float:
    last_place = 10.0 ** min(int(number.as_tuple().exponent), _LARGEST_EXPONENT)
    if _digit_count(number) <= policy.SHORT_NUMBER_DIGITS:
        return policy.SHORT_NUMBER_SLACK * last_place
    return policy.LONG_NUMBER_SLACK * last_place


def working_slack(number: Decimal, share: float = policy.WORKING_ROUNDING) -> float:
    """How far a lone number may be from the true one: by its digits, plus `share` of itself."""
    size = abs(float(number))
    if _is_bare(number):
        return share * size
    is_whole = int(number.as_tuple().exponent) >= 0
    digits = _own_slack(number.normalize() if is_whole else number)  # 12300 has three
    return share * size + (min(digits, policy.SLACK_CEILING * size) if is_whole else digits)


def _slacks(numbers: Sequence[Decimal], whole_list: Sequence[Decimal]) -> list[float]:
    """Each number's slack. A bare one counts as written to the digits usual in the list."""
    telling = [number for number in whole_list if not _is_bare(number)]
    usual_slack, usual_digits = 0.0, _DIGITS_OF_A_DOUBLE
    if telling:
        usual_slack = statistics.median_high(map(_own_slack, telling))
        usual_digits = statistics.median_high(map(_digit_count, telling))

    def slack(number: Decimal) -> float:
        if not _is_bare(number):
            return _own_slack(number)
        if number == 0:
            return usual_slack
        last_place = 10.0 ** (number.adjusted() - usual_digits + 1)
        return max(usual_slack, policy.SHORT_NUMBER_SLACK * last_place)

    return [slack(number) for number in numbers]


@dataclass(frozen=True, eq=False)
class Written:
    """A polynomial whose true coefficients lie within `values` ± `slack`."""

    values: Floats
    slack: Floats

    @classmethod
    def of(
        cls,
        numbers: Sequence[Decimal],
        among: Sequence[Decimal] = (),
        ceiling: float = policy.SLACK_CEILING,
    ) -> "Written":
        """The numbers with their slack; `among` is the whole list, if they are part of one."""
        values = np.clip(np.array(numbers, dtype=float), -_HUGE, _HUGE)
        largest = np.abs(values).max() or _TINY
        slack = np.minimum(_slacks(numbers, among or numbers), ceiling * largest)
        slack += policy.PROGRAMS_DIFFER_BY * np.abs(values)
        slack += policy.PROGRAMS_DIFFER_BY_OF_LARGEST * largest
        return cls(values, slack)

    @cached_property
    def largest(self) -> float:
        return float(np.abs(self.values).max())

    @property
    def is_coarse(self) -> bool:
        return self.largest == 0 or self.slack.max() > policy.COARSE_SLACK * self.largest

    def __len__(self) -> int:
        return len(self.values)

    def times(self, other: "Written") -> "Written":
        """The product of two polynomials: (x ± d)(y ± e) lies within xy ± (|x|e + d(|y| + e))."""
        slack = np.convolve(np.abs(self.values), other.slack)
        slack += np.convolve(self.slack, np.abs(other.values) + other.slack)
        return Written(np.convolve(self.values, other.values), slack)

    def over_first_of(self, other: "Written") -> "Written":
        """Divided by the other's leading coefficient, whose slack adds to this one's."""
        lead, lead_slack = other.values[0], other.slack[0]
        if lead == 1 or abs(lead) < _TINY:
            return self
        values = self.values / lead
        return Written(values, (self.slack + np.abs(values) * lead_slack) / abs(lead))

    def padded(self, before: int = 0, after: int = 0, value: float = 0.0) -> "Written":
        values = np.pad(self.values, (before, after), constant_values=value)
        slack = np.pad(self.slack, (before, after), constant_values=self.slack.min())
        return Written(values, slack)

    def cut_to(self, length: int) -> "Written":
        """Without the zeros that first-order sections leave at the end."""
        if self.values[length:].any():
            return self
        return Written(self.values[:length], self.slack[:length])

    def magnitude_bounds(self, frequencies: Floats) -> tuple[Floats, Floats]:
        """The least and the largest magnitude within the slack, at these fractions of the rate."""
        magnitude = np.abs(np.polyval(self.values, on_unit_circle(frequencies)))
        return magnitude - self.slack.sum(), magnitude + self.slack.sum()

    def misfit(self, expected: Floats, widening: float = 0.0) -> Floats:
        """Differences in units of the slack, widened by this share of the largest value."""
        return (self.values - expected) / (self.slack + widening * self.largest)

    def first_departure(self, expected: Floats) -> int | None:
        shared = min(len(self), len(expected))
        departs = np.abs(self.values[:shared] - expected[:shared]) > self.slack[:shared]
        if departs.any():
            return int(departs.argmax())
        return None if len(self) == len(expected) else shared

    def may_be_multiple_of(self, expected: Floats) -> bool:
        """Whether one factor brings every expected coefficient within the slack."""
        counts = expected != 0
        factors = self.values[counts] / expected[counts]
        leeway = self.slack[counts] / np.abs(expected[counts])
        least = np.max(factors - leeway, initial=-np.inf)
        most = np.min(factors + leeway, initial=np.inf)
        return bool(least <= most)

    def matches(self, expected: Floats) -> bool:
        return self.first_departure(expected) is None
