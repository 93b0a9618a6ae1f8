"""Exact rational functions of one variable.

They are kept as products, so that a sum finds its common denominator and no factor that the
writer gave is cancelled.
"""

from collections import Counter
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import zip_longest

from filtercalc.reading.expressions.inexact import Number, is_real, real_part
from filtercalc.reading.expressions.limits import MAX_BITS, MAX_DEGREE, ArithmeticRefusal

Polynomial = tuple[Number, ...]  # in ascending powers
RealPolynomial = tuple[Fraction, ...]
Factors = Counter[Polynomial]


@dataclass(frozen=True)
class Rational:
    """gain · variable^shift · ∏top / ∏bottom."""

    gain: Number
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

    def polynomials(self) -> tuple[RealPolynomial, RealPolynomial]:
        """The numerator and the denominator. Refuses a function with complex coefficients."""
        num = _expanded(self.gain, max(self.shift, 0), self.top)
        den = _expanded(Fraction(1), max(-self.shift, 0), self.bottom)
        if not all(map(is_real, num + den)):  # perhaps only by a factor that both have
            num, den = (tuple(value / den[-1] for value in part) for part in (num, den))
        if not all(map(is_real, num + den)):
            raise ValueError(f"the coefficients are not real: {self._why_complex()}")
        return tuple(map(real_part, num)), tuple(map(real_part, den))

    def _why_complex(self) -> str:
        for name, factors in (("pole", self.bottom), ("zero", self.top)):
            roots = [complex(-each[0] / each[1]) for each in factors.elements() if len(each) == 2]
            for root in roots:
                if roots.count(root) > roots.count(twin := root.conjugate()):
                    return f"the {name} {root:.6g} has no conjugate; add the {name} {twin:.6g}"
        return "give each complex term its conjugate, and keep the gain real"


def _degree(factors: Factors) -> int:
    return sum((len(factor) - 1) * count for factor, count in factors.items())


def _check_size(value: Number) -> None:
    if not isinstance(value, Fraction):
        return
    if max(value.numerator.bit_length(), value.denominator.bit_length()) > MAX_BITS:
        raise ArithmeticRefusal("the numbers grow too long; check the powers, or round the numbers")


def _expanded(gain: Number, shift: int, factors: Factors) -> Polynomial:
    result = [gain]
    for factor in factors.elements():
        product: list[Number] = [Fraction(0)] * (len(result) + len(factor) - 1)
        for i, left in enumerate(result):
            for j, right in enumerate(factor):
                product[i + j] += left * right
                _check_size(product[i + j])
        result = product
    return (Fraction(0),) * shift + tuple(result)


ZERO = Rational(Fraction(0))
ONE = Rational(Fraction(1))
