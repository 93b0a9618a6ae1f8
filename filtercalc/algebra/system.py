"""A transfer function with exact coefficients."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from filtercalc.algebra.numbers import ONE, ZERO, Number, divide, exact, inexact, is_exact, tidy
from filtercalc.algebra.polynomials import Poly, add, long_division, multiply, scaled, trimmed
from filtercalc.algebra.roots import Root, from_floats, merged, roots_of

USUAL_DIGITS = 5
MOST_ROOTS = 64
_MOST_SURDS = 16  # in a longer list of coefficients no surds are sought
_ON_CIRCLE = 1e-9  # a float root this near to the unit circle lies on it
_DECIMAL_PLACES = 10**10  # a number that is whole after this factor can have been typed so
_FRACTION = re.compile(r"(?<![\d.,^-])-?\d+\s*/\s*\d|\]\s*/\s*\d|[¼-¾⅐-⅞]|\\frac\{\d+\}\{\d+\}")
_DECIMAL = re.compile(r"\.\d|\d,\d")

Roots = tuple[Root, ...]
Sections = Sequence[tuple[Sequence[float], Sequence[float]]]


def exact_poly(values: Sequence[float]) -> Poly:
    return trimmed(exact(value, len(values) <= _MOST_SURDS) for value in values)


def _is_in_fractions(values: Sequence[Number], text: str | None) -> bool:
    """Whether a problem was typed in fractions or whole numbers rather than in decimals."""
    if text:
        return bool(_FRACTION.search(text)) or not _DECIMAL.search(text)
    known = [value for value in values if is_exact(value)]
    if any(not (value * _DECIMAL_PLACES).is_Integer for value in known):
        return len(known) == len(values)
    return all(value.is_Integer for value in values)


def side_of_circle(value: Number) -> int:
    """−1 inside the unit circle, 0 on it and 1 outside."""
    gap = float(abs(inexact(value)) - 1)
    noise = _ON_CIRCLE**3 if is_exact(value) else _ON_CIRCLE
    return 0 if abs(gap) <= noise else (1 if gap > 0 else -1)


@dataclass(frozen=True)
class System:
    """B(z)/A(z) in ascending powers of z⁻¹, with a₀ = 1."""

    b: Poly
    a: Poly = (ONE,)
    in_fractions: bool = False  # how its numbers are printed
    digits: int = USUAL_DIGITS
    # Roots that are known better than the coefficients would give them.
    known_zeros: Roots | None = field(default=None, compare=False)
    known_poles: Roots | None = field(default=None, compare=False)

    @classmethod
    def of(
        cls,
        b: Iterable[Number],
        a: Iterable[Number] = (ONE,),
        in_fractions: bool = False,
        digits: int = USUAL_DIGITS,
    ) -> "System":
        top, bottom = trimmed(b), trimmed(a)
        if bottom[0] - 1:
            top, bottom = (scaled(poly, divide(ONE, bottom[0])) for poly in (top, bottom))
        return cls(top, (ONE, *bottom[1:]), in_fractions, digits)

    @classmethod
    def typed(
        cls, sections: Sections, text: str | None = None, digits: int = USUAL_DIGITS
    ) -> "System":
        """The product of sections (b, a), with the fractions and surds that were typed."""
        tops, bottoms = ([exact_poly(pair[side]) for pair in sections] for side in (0, 1))
        in_fractions = _is_in_fractions([x for poly in tops + bottoms for x in poly], text)
        system = cls.of(multiply(*tops), multiply(*bottoms), in_fractions, digits)
        if len(sections) == 1:
            return system
        zeros, poles = (merged(r for p in side for r in roots_of(p)) for side in (tops, bottoms))
        return replace(system, known_zeros=zeros, known_poles=poles)

    @classmethod
    def measured(
        cls,
        b: Sequence[float],
        a: Sequence[float] = (1,),
        zeros: Iterable[complex] | None = None,
        poles: Iterable[complex] | None = None,
        digits: int = USUAL_DIGITS,
    ) -> "System":
        """A calculated filter, whose numbers are floats."""
        return replace(
            cls.of(map(inexact, b), map(inexact, a), digits=digits),
            known_zeros=None if zeros is None else from_floats(zeros),
            known_poles=None if poles is None else from_floats(poles),
        )

    @property
    def order(self) -> int:
        return max(len(self.b), len(self.a)) - 1

    @property
    def is_fir(self) -> bool:
        return len(self.a) == 1

    @property
    def is_exact(self) -> bool:
        return all(map(is_exact, self.b + self.a))

    @property
    def floats(self) -> tuple[tuple[float, ...], tuple[float, ...]]:
        return tuple(map(float, self.b)) or (0.0,), tuple(map(float, self.a))

    @property
    def delay(self) -> int:
        return next((k for k, value in enumerate(self.b) if value), 0)

    @property
    def gain(self) -> Number:
        """The constant before the factors (1 − root·z⁻¹)."""
        return self.b[self.delay] if self.b else ZERO

    @property
    def has_roots(self) -> bool:
        return self.order <= MOST_ROOTS or None not in (self.known_zeros, self.known_poles)

    @cached_property
    def zeros(self) -> Roots:
        return roots_of(self.b) if self.known_zeros is None else self.known_zeros

    @cached_property
    def poles(self) -> Roots:
        return roots_of(self.a) if self.known_poles is None else self.known_poles

    @property
    def roots_with_origin(self) -> tuple[Roots, Roots]:
        """The zeros and the poles of the function written in positive powers of z."""
        surplus = len(self.a) - len(self.b) if self.b else 0
        origin = (Root(ZERO, abs(surplus)),)
        return self.zeros + origin * (surplus > 0), self.poles + origin * (surplus < 0)

    @cached_property
    def cancelled(self) -> Roots:
        """The roots that the numerator and the denominator share."""
        if self.is_fir or not self.has_roots:
            return ()
        return tuple(
            Root(pole.value, min(pole.multiplicity, zero.multiplicity))
            for pole in self.poles
            for zero in self.zeros
            if pole.is_at(zero)
        )

    @cached_property
    def reduced(self) -> "System":
        if not self.b:
            return System((), (ONE,), self.in_fractions, self.digits)
        if not self.cancelled:
            return self
        common = multiply(*(r.factor for r in self.cancelled for _ in range(r.multiplicity)))
        b, a = (long_division(poly, common)[0] for poly in (self.b[self.delay :], self.a))
        taken = [Root(root.value, -root.multiplicity) for root in self.cancelled]
        zeros, poles = (
            tuple(root for root in merged([*roots, *taken]) if root.multiplicity)
            for roots in (self.zeros, self.poles)
        )
        system = System.of((ZERO,) * self.delay + b, a, self.in_fractions, self.digits)
        return replace(system, known_zeros=zeros, known_poles=poles)

    @property
    def stability(self) -> str:
        """Of the causal filter: "marginal" has simple poles on the unit circle and none beyond."""
        sides = [(side_of_circle(pole.value), pole.multiplicity) for pole in self.reduced.poles]
        if any(side > 0 or (side == 0 and count > 1) for side, count in sides):
            return "unstable"
        return "marginal" if any(side == 0 for side, _ in sides) else "stable"

    @property
    def is_stable(self) -> bool:
        return self.stability == "stable"

    def samples(self, count: int) -> list[Number]:
        """The causal impulse response, by the recursion."""
        found: list[Number] = []
        for n in range(count):
            fed_back = sum(a * y for a, y in zip(self.a[1:], reversed(found), strict=False))
            found.append(tidy((self.b[n] if n < len(self.b) else ZERO) - fed_back))
        return found

    def __mul__(self, other: "System") -> "System":
        return self._over_both(other, multiply(self.b, other.b))

    def __add__(self, other: "System") -> "System":
        return self._over_both(other, add(multiply(self.b, other.a), multiply(other.b, self.a)))

    def _over_both(self, other: "System", b: Poly) -> "System":
        a, poles = multiply(self.a, other.a), merged(self.poles + other.poles)
        return System(b, a, self.in_fractions, max(self.digits, other.digits), known_poles=poles)
