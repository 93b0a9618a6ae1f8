"""Complex numbers with a bound on their error, which starts from the printed digits."""

import cmath
import math
from decimal import Decimal
from functools import cache
from typing import NamedTuple

DOUBLE = 4e-16  # the relative error of one operation
SMALL_SHARE = 1e-4  # below this an error grows in proportion
# What a chain of double-precision steps may lose before a result is printed.
WORKING_PRECISION = 1e-11
# Trailing zeros are not printed, so a short number stands for at least this many digits.
RESULT_DIGITS = 4
OPERAND_DIGITS = 5


class Rounded(NamedTuple):
    value: complex
    error: float = 0.0

    def __add__(self, other):
        return _result(self.value + other.value, self.error + other.error)

    def __neg__(self):
        return Rounded(-self.value, self.error)

    def __sub__(self, other):
        return _result(self.value - other.value, self.error + other.error)

    def __mul__(self, other):
        error = abs(self.value) * other.error + (abs(other.value) + other.error) * self.error
        return _result(self.value * other.value, error)

    def __truediv__(self, other):
        least = abs(other.value) - other.error
        if not least > 0:
            return UNBOUNDED
        value = self.value / other.value
        return _result(value, (self.error + abs(value) * other.error) / least)

    def __pow__(self, other):
        if self.error >= SMALL_SHARE * abs(self.value) or other.error >= SMALL_SHARE:
            return apply(pow, self, other)
        base = self.value + 0j
        value = base**other.value
        share = abs(other.value / base) * self.error + abs(cmath.log(base)) * other.error
        return _result(value, abs(value) * math.expm1(share))

    def __abs__(self):
        return Rounded(abs(self.value), self.error)

    def __str__(self):
        value = self.value if self.value.imag else self.value.real
        return f"{value:.10g} (±{self.error:.1g})"

    def conjugate(self):
        return Rounded(self.value.conjugate(), self.error)

    def tolerance(self, other):
        size = max(abs(self.value), abs(other.value))
        return self.error + other.error + WORKING_PRECISION * size

    def agrees_with(self, other):
        return abs(self.value - other.value) <= self.tolerance(other)


ZERO, ONE = Rounded(0.0), Rounded(1.0)
UNBOUNDED = Rounded(0.0, math.inf)


def _result(value, error):
    error += DOUBLE * abs(value)
    return Rounded(value, error) if error < math.inf else UNBOUNDED


def apply(function, *arguments):
    """A smooth function of rounded numbers: each argument is moved both ways by its error."""
    # Adding 0j clears a negative zero, which would choose the other side of a branch cut.
    values = [argument.value + 0j for argument in arguments]
    try:
        value, error = complex(function(*values)), 0.0
        for index, argument in enumerate(arguments):
            if argument.error:
                before, centre, after = values[:index], values[index], values[index + 1 :]
                ends = (centre - argument.error, centre + argument.error)
                error += max(abs(function(*before, end, *after) - value) for end in ends)
    except (ArithmeticError, ValueError):
        return UNBOUNDED
    return _result(value, float(error) + 4 * DOUBLE * abs(value))


def product(factors):
    return math.prod(factors, start=ONE)


def half_unit(text, least_digits=1):
    """Half a unit of the last place of a decimal number."""
    number = Decimal(text)
    if text.isdigit():  # its last zeros may only fill places
        number = number.normalize()
    return 0.5 * 10.0 ** min(number.as_tuple().exponent, number.adjusted() + 1 - least_digits)


@cache
def operand(text):
    """A number inside an expression. A round whole one, as in 2π or 10000 Hz, is exact."""
    if text.isdigit() and len(text.rstrip("0")) < RESULT_DIGITS:
        return Rounded(float(text))
    return Rounded(float(text), half_unit(text, OPERAND_DIGITS))


def result(text):
    """A number that stands alone. A bare 0 is whatever vanishes in double precision."""
    if text == "0":
        return Rounded(0.0, WORKING_PRECISION)
    return Rounded(float(text), half_unit(text, RESULT_DIGITS))
