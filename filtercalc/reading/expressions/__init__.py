"""Transfer functions and difference equations as people write them. Failures are ValueErrors."""

import re
from collections.abc import Iterable
from fractions import Fraction

from filtercalc.reading.expressions.limits import MAX_DECIMAL_EXPONENT
from filtercalc.reading.expressions.parser import PLAIN, Parser
from filtercalc.reading.expressions.rational import ZERO, Rational
from filtercalc.reading.expressions.tokens import plain

Coefficients = tuple[float, ...]
Quotient = tuple[Coefficients, Coefficients]

_HEADING = re.compile(r" *[hkwg]_?[a-z]? *(?:\( *[szp] *\) *)?=", re.IGNORECASE)
_SIGNAL = re.compile(r"[xyху]\s*[(\[{]\s*[nkпк]", re.IGNORECASE)
_LARGEST = Fraction(10) ** MAX_DECIMAL_EXPONENT


def parse_constant(text: str) -> float:
    return _floats([Parser(text).expression()[PLAIN].gain])[0]


def parse_analog(text: str) -> Quotient:
    """The numerator and the denominator in descending powers of s, which may be written p."""
    num, den = _function(text, "sp").polynomials()
    return _floats(reversed(num)), _floats(reversed(den))


def parse_transfer(text: str) -> Quotient:
    """b and a of H(z), in ascending powers of z⁻¹, with a₀ = 1."""
    return _causal(_function(text, "z"))


def parse_equation(text: str) -> Quotient:
    """b and a of a difference equation in x and y."""
    parts = Parser(text, signals="xy").equation()
    if parts.get(PLAIN, ZERO).gain:
        raise ValueError("a term has neither x nor y, so this is no linear filter; remove it")
    for name, role in (("x", "input"), ("y", "output")):
        if not parts.get(name, ZERO).gain:
            raise ValueError(f"the equation has no {role}; add a term with {name}[n]")
    return _causal(-parts["x"] / parts["y"])


def is_equation(text: str) -> bool:
    return bool(_SIGNAL.search(text))


def parse_digital(text: str) -> Quotient:
    return parse_equation(text) if is_equation(text) else parse_transfer(text)


def _function(text: str, variables: str) -> Rational:
    heading = _HEADING.match(plain(text))
    value = Parser(text, variables, start=heading.end() if heading else 0).expression()[PLAIN]
    if not value.gain:
        raise ValueError("the expression is zero, so nothing passes; check the numerator")
    return value


def _causal(function: Rational) -> Quotient:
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
