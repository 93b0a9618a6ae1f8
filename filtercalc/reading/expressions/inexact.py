"""The numbers of an expression that are no fractions: roots, π, cosines and complex values.

They carry far more digits than a float, so that what cancels, as √2·√2 − 2 does, is known to be 0.
"""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from typing import Any

from filtercalc.reading.expressions.limits import MAX_BITS, ArithmeticRefusal

_DIGITS = 60
_NOISE = 1e-48  # of the operands' size: a smaller part of a result is their rounding
_LONGEST_DENOMINATOR = 10**15  # of a fraction that a result is recognised as
_LARGEST_ARGUMENT = 1000  # of a function: e to a larger power is beyond any float


@cache
def _context() -> Any:
    import mpmath

    context = mpmath.MPContext()
    context.dps = _DIGITS
    return context


@dataclass(frozen=True)
class Inexact:
    value: Any  # a complex number of mpmath, never 0

    def __neg__(self) -> Inexact:
        return Inexact(-self.value)

    def __add__(self, other: Number) -> Number:
        return _cleaned(self.value + _wide(other), abs(self.value))

    def __mul__(self, other: Number) -> Number:
        return _cleaned(self.value * _wide(other))

    def __truediv__(self, other: Number) -> Number:
        return _cleaned(self.value / _wide(other))

    def __rtruediv__(self, other: Number) -> Number:
        return _cleaned(_wide(other) / self.value)

    def __complex__(self) -> complex:
        return complex(self.value)

    __radd__, __rmul__ = __add__, __mul__


Number = Fraction | Inexact


def _wide(number: Number) -> Any:
    if isinstance(number, Inexact):
        return number.value
    return _context().mpc(number.numerator) / number.denominator


def _cleaned(value: Any, operand_size: Any = 0) -> Number:
    floor = _NOISE * (operand_size or abs(value))
    real, imag = (part if abs(part) > floor else 0 for part in (value.real, value.imag))
    if not (real or imag):
        return Fraction(0)
    if abs(_context().mag(value)) > MAX_BITS:
        raise ArithmeticRefusal("the numbers grow too long; check the powers, or round the numbers")
    return Inexact(_context().mpc(real, imag))


def is_real(number: Number) -> bool:
    return isinstance(number, Fraction) or not number.value.imag


def real_part(number: Number) -> Fraction:
    """Exact where it is a short fraction, as cos(π/3) is."""
    if isinstance(number, Fraction):
        return number
    real = number.value.real
    size = abs(int(real.man)) * Fraction(2) ** int(real.exp)
    short = size.limit_denominator(_LONGEST_DENOMINATOR)
    size = short if abs(short - size) <= Fraction(_NOISE) * size else size
    return -size if real < 0 else size


def pi() -> Number:
    return _cleaned(+_context().pi)


def imaginary_unit() -> Number:
    return _cleaned(_context().j)


def function(name: str, argument: Number) -> Number:
    """`name` is "exp", "cos", "sin" or "tan"."""
    wide = _wide(argument)
    if abs(wide) > _LARGEST_ARGUMENT:
        raise ArithmeticRefusal(f"the argument is above {_LARGEST_ARGUMENT} in size; check it")
    if name == "tan":
        if not (cosine := function("cos", argument)):
            raise ArithmeticRefusal("the tangent is infinite there; check the angle")
        return function("sin", argument) / cosine
    return _cleaned(getattr(_context(), name)(wide), 0 if name == "exp" else abs(wide))


def power(base: Number, exponent: Number) -> Number:
    """Of a base that is not negative."""
    return _cleaned(_context().power(_wide(base), _wide(exponent))) if base else base
