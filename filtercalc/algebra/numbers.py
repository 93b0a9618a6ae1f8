"""Numbers that stay fractions and surds where they can, and are long floats otherwise."""

import cmath
import math
from fractions import Fraction
from typing import Any, TypeAlias

import mpmath
import sympy

Number: TypeAlias = Any  # a SymPy number; SymPy's own annotations do not cover its arithmetic

ZERO, ONE = sympy.Integer(0), sympy.Integer(1)
_WORKING_DIGITS = 40  # so that sums which cancel lose nothing that is printed
_ROUNDING_NOISE = 1e-14  # of a value's size: some fifty rounding errors
_MOST_TYPED_DIGITS = 10
_LARGEST_DENOMINATOR = 100_000
_LARGEST_UNDER_ROOT = 10_000  # of the denominator of a surd's square
_LARGEST_IN_QUADRATIC = 300  # of the coefficients of the equation that a + b√c solves
_PI_PARTS = 840  # an angle that is a whole number of π/840 is a multiple of π
_ANGLE_NOISE = 1e-11


def inexact(value: Any) -> Number:
    if isinstance(value, complex):
        return inexact(value.real) + sympy.I * inexact(value.imag)
    if isinstance(value, sympy.Expr):
        return value.evalf(_WORKING_DIGITS)
    return sympy.Float(float(value), _WORKING_DIGITS) if value else ZERO


def exact(value: Any, with_surds: bool = True) -> Number:
    """The short fraction or surd that a float stands for, or else the float itself."""
    if isinstance(value, sympy.Expr):
        return value
    if isinstance(value, int | Fraction):
        return sympy.Rational(value.numerator, value.denominator)
    if isinstance(value, complex):
        return exact(value.real, with_surds) + sympy.I * exact(value.imag, with_surds)
    value = float(value)
    decimal = Fraction(f"{value:.{_MOST_TYPED_DIGITS - 1}e}")
    for guess in (Fraction(value).limit_denominator(_LARGEST_DENOMINATOR), decimal):
        if _is_same(guess, value):
            return exact(guess)
    surd = _surd(value) if with_surds else None
    return inexact(value) if surd is None else surd


def _is_same(guess: Any, value: float) -> bool:
    return abs(float(guess) - value) <= _ROUNDING_NOISE * abs(value)


def _surd(value: float) -> Number | None:
    if not 1 / _LARGEST_UNDER_ROOT < abs(value) < _LARGEST_UNDER_ROOT:
        return None
    square = Fraction(value * value).limit_denominator(_LARGEST_UNDER_ROOT)
    if _is_same(math.sqrt(square), abs(value)):
        return sympy.sqrt(exact(square)) * (1 if value > 0 else -1)
    with mpmath.workdps(15):
        found = mpmath.pslq([value * value, value, 1], 1e-12, _LARGEST_IN_QUADRATIC, 100)
    if not found or not found[0] or found[1] ** 2 < 4 * found[0] * found[2]:
        return None
    a, b, c = found
    guesses = ((sign * sympy.sqrt(b * b - 4 * a * c) - b) / (2 * a) for sign in (1, -1))
    return next((tidy(guess) for guess in guesses if _is_same(guess, value)), None)


def is_exact(value: Number) -> bool:
    return not value.has(sympy.Float)


def tidy(value: Number) -> Number:
    """A sum or product with its brackets opened, so that equal numbers look equal."""
    value = sympy.sympify(value, strict=True)
    if value.is_Number:
        return ZERO if value.is_zero else value
    opened = sympy.expand_mul(sympy.expand_multinomial(value))
    return opened if is_exact(opened) else inexact(opened)


def parts(value: Number) -> tuple[Number, Number]:
    """The real and the imaginary part of a tidy number."""
    real, imaginary = value.as_independent(sympy.I, as_Add=True)
    return real, imaginary.xreplace({sympy.I: ONE})


def conjugate(value: Number) -> Number:
    return value.xreplace({sympy.I: -sympy.I})


def divide(top: Number, bottom: Number) -> Number:
    """The quotient, with neither j nor a root in its denominator."""
    top, bottom = tidy(top), tidy(bottom)
    if bottom.has(sympy.I):
        top, bottom = tidy(top * conjugate(bottom)), parts(tidy(bottom * conjugate(bottom)))[0]
    if not bottom.is_Add:
        return tidy(top / bottom)
    reciprocal = sympy.radsimp(1 / bottom)
    is_cleared = sympy.denom(reciprocal).is_Rational
    return tidy(top * (reciprocal if is_cleared else 1 / inexact(bottom)))


def square_root(value: Number) -> Number:
    """A float where a root would stand under a root."""
    if value.is_Rational:
        return sympy.sqrt(value)
    root = sympy.sqrt(inexact(value))
    guess = exact(complex(root)) if is_exact(value) else root
    return guess if is_exact(guess) and tidy(guess * guess) == value else inexact(root)


def modulus(value: Number) -> Number:
    real, imaginary = parts(value)
    if not imaginary:
        return -real if float(real) < 0 else real
    return square_root(tidy(real * real + imaginary * imaginary))


def angle(value: Number) -> Number:
    """In (−π, π]: a multiple of π where it is a simple one."""
    radians = cmath.phase(complex(value))
    count = round(radians / math.pi * _PI_PARTS)
    is_neat = abs(count * math.pi / _PI_PARTS - radians) <= _ANGLE_NOISE
    return sympy.pi * sympy.Rational(count, _PI_PARTS) if is_neat else inexact(radians)
