"""Transfer functions and difference equations as people write them. Failures are ValueErrors."""

import math
import re
from collections.abc import Iterable
from fractions import Fraction

from filtercalc.documents.linear import plain
from filtercalc.errors import notice, quoted
from filtercalc.reading.expressions.flattened import flattened_powers, with_powers_raised
from filtercalc.reading.expressions.inexact import Number, is_real, real_part
from filtercalc.reading.expressions.limits import MAX_DECIMAL_EXPONENT
from filtercalc.reading.expressions.parser import PLAIN, Parser
from filtercalc.reading.expressions.rational import ONE, ZERO, Rational
from filtercalc.reading.expressions.tokens import in_ascii, tokens_of

Coefficients = tuple[float, ...]
Quotient = tuple[Coefficients, Coefficients]

_HEADING = re.compile(r" *[hkwg]_?[a-z]? *(?:\( *[szp] *\) *)?=", re.IGNORECASE)
_SIGNAL = re.compile(r"[xyху]\s*[(\[{]\s*[nkпк]", re.IGNORECASE)
_LARGEST = Fraction(10) ** MAX_DECIMAL_EXPONENT


def parse_analog(text: str) -> Quotient:
    """The numerator and the denominator in descending powers of s, which may be written p."""
    num, den = _function(text, "sp").polynomials()
    return _floats(reversed(num)), _floats(reversed(den))


def parse_transfer(text: str) -> Quotient:
    """b and a of H(z), in ascending powers of z⁻¹, with a₀ = 1."""
    function = _function(text, "z")
    try:
        return _causal(function)
    except ValueError as error:
        if flattened_powers(tokens_of(text, _after_heading(text)), "z").possible:
            raise ValueError(f"{error}; but if z-1 stands for a power, write z^-1") from None
        raise


def parse_equation(text: str) -> Quotient:
    """b and a of a difference equation in x and y."""
    parts = Parser(_unflattened(text), signals="xy").equation()
    if parts.get(PLAIN, ZERO).gain:
        raise ValueError("a term has neither x nor y, so this is no linear filter; remove it")
    for name, role in (("x", "input"), ("y", "output")):
        if not parts.get(name, ZERO).gain:
            raise ValueError(f"the equation has no {role}; add a term with {name}[n]")
    return _causal(-parts["x"] / parts["y"])


def parse_constant(text: str) -> Number:
    """A number such as sqrt(0.8) or 0.9e^(jπ/4)."""
    value = Parser(plain(text)).expression()[PLAIN].gain
    _floats([real_part(value)])
    return value


def parse_real(text: str) -> Fraction:
    value = parse_constant(text)
    if not is_real(value):
        raise ValueError(f"{quoted(text)} is complex; a real number is needed here")
    return real_part(value)


def from_roots(
    zeros: Iterable[Number], poles: Iterable[Number], gain: Fraction = Fraction(1)
) -> Quotient:
    """b and a of gain·∏(1 − zero·z⁻¹)/∏(1 − pole·z⁻¹)."""
    top, bottom = (
        math.prod((ONE + Rational(-root, shift=-1) for root in roots), start=ONE)
        for roots in (zeros, poles)
    )
    return _causal(Rational(gain) * top / bottom)


def is_equation(text: str) -> bool:
    """Whether the text names a signal, such as x[n], and so is no H(z)."""
    return bool(_SIGNAL.search(plain(text)))


def _after_heading(text: str) -> int:
    heading = _HEADING.match(in_ascii(text))
    return heading.end() if heading else 0


def _unflattened(text: str, variables: str = "", start: int = 0) -> str:
    """The text with its pasted powers restored. The user is told of either reading."""
    text = plain(text)  # so that the places of tokens are places in this text
    found = flattened_powers(tokens_of(text, start), variables)
    if found.doubtful:
        other = with_powers_raised(text, found.sure + found.doubtful)
        notice(f"a minus in {text} was read as a subtraction; if it is a power, write {other}")
    if found.sure:
        text = with_powers_raised(text, found.sure)
        notice(f"pasted powers were restored: {text}; to subtract instead, write -(1) for -1")
    return text


def _function(text: str, variables: str) -> Rational:
    start = _after_heading(text)
    value = Parser(_unflattened(text, variables, start), variables, start=start).expression()[PLAIN]
    if not value.gain:
        raise ValueError("the expression is zero, so nothing passes; check the numerator")
    return value


def _causal(function: Rational) -> Quotient:
    """b and a in powers of z⁻¹, with a₀ = 1. Refuses a function that needs future samples."""
    num, den = function.polynomials()
    delay = len(den) - len(num)
    if delay < 0:
        raise ValueError(
            f"the filter is not causal: y[n] would need the future input x[n+{-delay}]; check the "
            f"signs of the powers and indices, or delay it (multiply H(z) by z^{delay})"
        )
    b, a = ([value / den[-1] for value in reversed(part)] for part in (num, den))
    for part in (b, a):
        while not part[-1]:
            part.pop()
    return (0.0,) * delay + _floats(b), _floats(a)


def _floats(values: Iterable[Fraction]) -> Coefficients:
    exact = list(values)
    if any(value and not 1 / _LARGEST <= abs(value) <= _LARGEST for value in exact):
        raise ValueError(
            f"a coefficient lies outside 1e-{MAX_DECIMAL_EXPONENT} to 1e{MAX_DECIMAL_EXPONENT}; "
            "check the powers"
        )
    return tuple(map(float, exact))
