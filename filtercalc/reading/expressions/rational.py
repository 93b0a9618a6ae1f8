"""Exact rational functions of one variable.

They are kept as products, so that a sum finds its common denominator and no factor that the
writer gave is cancelled.
"""

from collections import Counter
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import zip_longest

from filtercalc.reading.expressions.limits import MAX_BITS, MAX_DEGREE

Polynomial = tuple[Fraction, ...]  # in ascending powers
Factors = Counter[Polynomial]


class ArithmeticRefusal(ValueError):
    """The cause and the fix; the parser adds the place."""


@dataclass(frozen=True)
class Rational:
    """gain · variable^shift · ∏top / ∏bottom."""

    gain: Fraction
    shift: int = 0
    top: Factors = field(default_factory=Counter)
    bottom: Factors = field(default_factory=Counter)

    def __post_init__(self) -> None:
        _check_size(self.gain)
        above = _degree(self.top) + max(self.shift, 0)
        below = _degree(self.bottom) + max(-self.shift, 0)
        if max(above, below) > MAX_DEGREE:
            raise ArithmeticRefusal(f"the degree is above {MAX_DEGREE}; check the powers")

    @property
    def is_constant(self) -> bool:
        return not (self.shift or self.top or self.bottom)

    def __neg__(self) -> "Rational":
        return Rational(-self.gain, self.shift, self.top, self.bottom)

    def __mul__(self, other: "Rational") -> "Rational":
        if not (self.gain and other.gain):
            return ZERO
        top, bottom = self.top + other.top, self.bottom + other.bottom
        return Rational(self.gain * other.gain, self.shift + other.shift, top, bottom)

    def __truediv__(self, other: "Rational") -> "Rational":
        if not other.gain:
            raise ArithmeticRefusal("this divides by zero; check the denominator")
        if not self.gain:
            return ZERO
        # A denominator that both halves of a compound fraction share is no factor of the result.
        top = self.top + (other.bottom - self.bottom)
        bottom = other.top + (self.bottom - other.bottom)
        return Rational(self.gain / other.gain, self.shift - other.shift, top, bottom)

    def __add__(self, other: "Rational") -> "Rational":
        if not (self.gain and other.gain):
            return self if self.gain else other
        bottom, shift = self.bottom | other.bottom, min(self.shift, other.shift)
        left, right = (
            _expanded(term.gain, term.shift - shift, term.top + (bottom - term.bottom))
            for term in (self, other)
        )
        total = [x + y for x, y in zip_longest(left, right, fillvalue=Fraction(0))]
        powers = [power for power, value in enumerate(total) if value]
        if not powers:
            return ZERO
        factor = tuple(total[powers[0] : powers[-1] + 1])
        if len(factor) == 1:
            return Rational(factor[0], shift + powers[0], Counter(), bottom)
        return Rational(Fraction(1), shift + powers[0], Counter([factor]), bottom)

    def __pow__(self, exponent: int) -> "Rational":
        if exponent < 0:
            return ONE / self**-exponent
        result = ONE
        for _ in range(exponent):
            result *= self
        return result

    def polynomials(self) -> tuple[Polynomial, Polynomial]:
        """The numerator and the denominator."""
        return (
            _expanded(self.gain, max(self.shift, 0), self.top),
            _expanded(Fraction(1), max(-self.shift, 0), self.bottom),
        )


def _degree(factors: Factors) -> int:
    return sum((len(factor) - 1) * count for factor, count in factors.items())


def _check_size(value: Fraction) -> None:
    if max(value.numerator.bit_length(), value.denominator.bit_length()) > MAX_BITS:
        raise ArithmeticRefusal("the numbers grow too long; check the powers, or round the numbers")


def _expanded(gain: Fraction, shift: int, factors: Factors) -> Polynomial:
    result = [gain]
    for factor in factors.elements():
        product = [Fraction(0)] * (len(result) + len(factor) - 1)
        for i, left in enumerate(result):
            for j, right in enumerate(factor):
                product[i + j] += left * right
                _check_size(product[i + j])
        result = product
    return (Fraction(0),) * shift + tuple(result)


ZERO = Rational(Fraction(0))
ONE = Rational(Fraction(1))
