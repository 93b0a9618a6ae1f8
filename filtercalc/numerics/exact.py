"""Real polynomials in extended precision.

Decimal is the same on every platform, unlike long double, and its exponent holds the ω⁸⁰ of a
high-order H(s).
"""

from collections.abc import Iterable, Sequence
from decimal import Context, Decimal, localcontext

WIDE = Context(prec=200)
# Rounding often puts a pole exactly at z = 1, which the recursion's own error must not undo.
_ON_THE_CIRCLE = Decimal("1e-100")
# Two doubles cannot lie exactly on the unit circle. Taking them to do so keeps a numerator
# whose zeros belong there exactly symmetric.
_UNIT_MODULUS_NOISE = Decimal("2e-15")
Polynomial = tuple[Decimal, ...]


def multiply(left: Sequence[Decimal], right: Sequence[Decimal]) -> Polynomial:
    result = [Decimal(0)] * (len(left) + len(right) - 1)
    with localcontext(WIDE):
        for i, x in enumerate(left):
            for j, y in enumerate(right):
                result[i + j] += x * y
    return tuple(result)


def real_factors(roots: Iterable[complex]) -> list[Polynomial]:
    """A monic factor per real root or conjugate pair, highest power first."""
    factors: list[Polynomial] = []
    with localcontext(WIDE):
        for root in roots:
            re, im = Decimal(root.real), Decimal(root.imag)
            if im == 0:
                factors.append((Decimal(1), -re))
            elif im > 0:
                square = re * re + im * im
                is_unit = abs(square - 1) < _UNIT_MODULUS_NOISE
                factors.append((Decimal(1), -2 * re, Decimal(1) if is_unit else square))
    return factors


def expand(roots: Iterable[complex], gain: Decimal | float = 1) -> Polynomial:
    polynomial: Polynomial = (Decimal(gain),)
    for factor in real_factors(roots):
        polynomial = multiply(polynomial, factor)
    return polynomial


def product_at(point: float, roots: Iterable[complex]) -> Decimal:
    """∏(point − root) over roots that are real or come in conjugate pairs."""
    product = Decimal(1)
    for root in roots:
        distance = Decimal(point) - Decimal(root.real)
        if root.imag == 0:
            product *= distance
        elif root.imag > 0:
            product *= distance**2 + Decimal(root.imag) ** 2
    return product


def is_stable(denominator: Sequence[Decimal]) -> bool:
    """Whether all roots lie inside the unit circle, by the Schur-Cohn recursion."""
    a = list(denominator)
    with localcontext(WIDE):
        while len(a) > 1:
            if abs(a[-1]) >= abs(a[0]) * (1 - _ON_THE_CIRCLE):
                return False
            reflection = a[-1] / a[0]
            a = [x - reflection * y for x, y in zip(a[:-1], a[:0:-1], strict=True)]
    return True
