"""Polynomials as their coefficients in ascending powers of z⁻¹."""

from collections.abc import Iterable
from itertools import zip_longest

from filtercalc.algebra.numbers import ONE, ZERO, Number, divide, tidy

Poly = tuple[Number, ...]


def trimmed(poly: Iterable[Number]) -> Poly:
    """Without zeros at the end; the zero polynomial is empty."""
    values = [tidy(value) for value in poly]
    while values and not values[-1]:
        values.pop()
    return tuple(values)


def scaled(poly: Poly, factor: Number) -> Poly:
    return trimmed(value * factor for value in poly)


def add(first: Poly, second: Poly) -> Poly:
    return trimmed(x + y for x, y in zip_longest(first, second, fillvalue=ZERO))


def subtract(first: Poly, second: Poly) -> Poly:
    return add(first, scaled(second, -ONE))


def multiply(*polys: Poly) -> Poly:
    product: Poly = (ONE,)
    for poly in polys:
        sums = [ZERO] * (len(product) + len(poly))
        for i, x in enumerate(product):
            for k, y in enumerate(poly):
                sums[i + k] += x * y
        product = trimmed(sums)
    return product


def long_division(top: Poly, bottom: Poly) -> tuple[Poly, Poly]:
    """The quotient and the remainder, taking the highest power of z⁻¹ first."""
    rest, quotient = list(top), []
    reciprocal = divide(ONE, bottom[-1])
    while len(rest) >= len(bottom):
        quotient.append(tidy(rest.pop() * reciprocal))
        for k, value in enumerate(reversed(bottom[:-1]), 1):
            rest[-k] = tidy(rest[-k] - quotient[-1] * value)
    return trimmed(reversed(quotient)), trimmed(rest)


def value_at(poly: Poly, delay: Number) -> Number:
    """The value where z⁻¹ equals `delay`."""
    total = ZERO
    for value in reversed(poly):
        total = tidy(total * delay + value)
    return total
