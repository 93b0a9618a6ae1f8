"""Roots in z: exact where they are rational or quadratic, and floats otherwise."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import sympy

from filtercalc.algebra import numbers
from filtercalc.algebra.numbers import ONE, Number, exact, inexact, is_exact, parts, tidy
from filtercalc.algebra.polynomials import Poly, trimmed, value_at
from filtercalc.numerics.roots import with_multiplicity

MOST_FACTORED = 24  # the highest order that is factored over the fractions
_MOST_GUESSED = 8  # the highest order whose float roots are tried as surds
_SAME_ROOT = 1e-9  # of a float root's size
_GUESS_NOISE = 1e-13  # a part of a root that is this much smaller than the root is 0


@dataclass(frozen=True)
class Root:
    """A real root, or the upper one of a conjugate pair, which stands for both."""

    value: Number
    multiplicity: int = 1

    @property
    def is_pair(self) -> bool:
        return bool(self.value.has(sympy.I))

    @property
    def modulus(self) -> Number:
        return numbers.modulus(self.value)

    @property
    def angle(self) -> Number:
        return numbers.angle(self.value)

    @property
    def members(self) -> tuple[Number, ...]:
        """The root, and its conjugate if it has one."""
        return (self.value, numbers.conjugate(self.value)) if self.is_pair else (self.value,)

    @property
    def values(self) -> tuple[Number, ...]:
        return self.members * self.multiplicity

    @property
    def factor(self) -> Poly:
        """The real factor of order 1 or 2, taken once."""
        real, imaginary = parts(self.value)
        if not imaginary:
            return (ONE, tidy(-real))
        return (ONE, tidy(-2 * real), tidy(real * real + imaginary * imaginary))

    @cached_property
    def point(self) -> complex:
        return complex(self.value)

    def is_at(self, other: "Root") -> bool:
        if abs(self.point - other.point) > _SAME_ROOT * abs(self.point):
            return False
        return not (is_exact(self.value) and is_exact(other.value)) or self.value == other.value


def merged(roots: Iterable[Root]) -> tuple[Root, ...]:
    """Each root once with its whole multiplicity, the largest first."""
    found: list[Root] = []
    for root in roots:
        index = next((k for k, other in enumerate(found) if other.is_at(root)), None)
        if index is None:
            found.append(root)
        else:
            found[index] = Root(found[index].value, found[index].multiplicity + root.multiplicity)

    def place(root: Root) -> tuple[float, float]:
        return -round(abs(root.point), 9), -root.point.real

    return tuple(sorted(found, key=place))


def from_floats(values: Iterable[complex]) -> tuple[Root, ...]:
    counts = Counter(complex(value) for value in values if value and value.imag >= 0)
    return merged(Root(inexact(value), count) for value, count in counts.items())


def roots_of(poly: Poly) -> tuple[Root, ...]:
    """Without those at the origin."""
    poly = trimmed(reversed(trimmed(reversed(poly))))
    if len(poly) < 2:
        return ()
    if len(poly) - 1 > MOST_FACTORED or not all(value.is_Rational for value in poly):
        return merged(_solved(poly))
    _, factors = sympy.Poly(poly, sympy.Dummy()).factor_list()
    return merged(
        Root(root.value, root.multiplicity * count)
        for factor, count in factors
        for root in _solved(tuple(factor.all_coeffs()))
    )


def _solved(poly: Poly) -> Iterable[Root]:
    if len(poly) == 2:
        return [Root(numbers.divide(-poly[1], poly[0]))]
    is_all_exact = all(map(is_exact, poly))
    if len(poly) == 3 and is_all_exact:
        centre = numbers.divide(-poly[1], 2 * poly[0])
        offset = numbers.square_root(tidy(centre * centre - numbers.divide(poly[2], poly[0])))
        signs = (1,) if offset.has(sympy.I) else (1, -1)
        return [Root(tidy(centre + sign * offset)) for sign in signs]
    roots = from_floats(with_multiplicity([float(value) for value in poly]))
    if is_all_exact and len(poly) - 1 <= _MOST_GUESSED:
        return [_recognised(root, poly) for root in roots]
    return roots


def _recognised(root: Root, poly: Poly) -> Root:
    """The surd that a float root looks like, if it is a root exactly."""
    value = complex(root.value)
    real = value.real if abs(value.real) > _GUESS_NOISE * abs(value) else 0
    guess = tidy(exact(complex(real, value.imag)))
    is_root = is_exact(guess) and not value_at(poly[::-1], guess)
    return Root(guess, root.multiplicity) if is_root else root
