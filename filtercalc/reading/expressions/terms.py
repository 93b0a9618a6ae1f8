"""The terms that a typed sequence is a sum of, and their z-transform."""

import cmath
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

Number = Fraction | float  # a fraction for as long as the value is rational
ONE: Number = Fraction(1)
_NOISE = 1e-13  # of a sum in floats, relative to its summands
_POLE_DECIMALS = 12  # poles that agree this far are one pole


def cosine(angle: Number) -> Number:
    """Exact where the cosine is 0, ±1/2 or ±1, its only rational values at a fraction of π."""
    value = math.cos(angle)
    nearest = Fraction(round(2 * value), 2)
    return nearest if abs(value - nearest) < _NOISE else value


@dataclass(frozen=True)
class Term:
    """weight · n^power · baseⁿ · cos(angle·n + phase) from n = first to last, and 0 elsewhere."""

    weight: Number
    base: Number
    angle: Number = 0
    phase: Number = 0
    power: int = 0
    first: float = -math.inf
    last: float = math.inf

    @property
    def is_polynomial(self) -> bool:
        is_everywhere = math.isinf(self.first) and math.isinf(self.last)
        return is_everywhere and self.base == 1 and not self.angle

    def at(self, n: int) -> Number:
        if not self.first <= n <= self.last:
            return 0
        return self.weight * n**self.power * self.base**n * cosine(self.angle * n + self.phase)

    def times(self, other: "Term") -> list["Term"]:
        product = Term(
            self.weight * other.weight,
            self.base * other.base,
            self.angle + other.angle,
            self.phase + other.phase,
            self.power + other.power,
            max(self.first, other.first),
            min(self.last, other.last),
        )
        if product.first > product.last:
            return []
        if not ((self.angle or self.phase) and (other.angle or other.phase)):
            return [product]
        half = replace(product, weight=product.weight / 2)
        return [half, replace(half, angle=self.angle - other.angle, phase=self.phase - other.phase)]


def sample(terms: Iterable[Term], n: int) -> Number:
    return _total([term.at(n) for term in terms])


def first_sample_before_zero(terms: Sequence[Term]) -> float | None:
    """The earliest n < 0 where the sum is not zero: −∞ if it has no start, and None if none."""
    if _lasting([term for term in terms if math.isinf(term.first)]):
        return -math.inf
    earliest = min(_edges(terms), default=0)
    return next((n for n in range(earliest, 0) if sample(terms, n)), None)


def denominator_factors(terms: Sequence[Term]) -> list[list[Number]]:
    """One factor in z⁻¹ for each real pole or conjugate pair, as many times as it is repeated."""
    factors = []
    for term in _lasting([term for term in terms if math.isinf(term.last)]):
        real_part = term.base * cosine(term.angle)
        pair = [ONE, -2 * real_part, term.base**2]
        factors += [pair if _pole(term).imag else [ONE, -real_part]] * (term.power + 1)
    return factors


def z_transform(terms: Sequence[Term]) -> tuple[list[Number], list[Number]]:
    """b and a. Once every term has begun, a annuls the samples, so b is the start of a ∗ x."""
    a: list[Number] = [Fraction(1)]
    for factor in denominator_factors(terms):
        a = _product(a, factor, len(a) + len(factor) - 1)
    length = max([0, *_edges(terms)]) + len(a) - 1
    b = _product(a, [sample(terms, n) for n in range(length)], length)
    while b and not b[-1]:
        b.pop()
    return b, a


def _edges(terms: Sequence[Term]) -> list[int]:
    """Each n at which a term is switched on or off."""
    return [int(n) for term in terms for n in (term.first, term.last + 1) if math.isfinite(n)]


def _pole(term: Term) -> complex:
    pole = cmath.rect(float(term.base), float(term.angle))
    is_real = abs(pole.imag) < _NOISE * abs(pole)
    return complex(pole.real, 0 if is_real else pole.imag)


def _lasting(terms: Sequence[Term]) -> list[Term]:
    """For each pole, a term of the highest power of n that the others do not cancel."""
    alike: dict[tuple[int, str], list[tuple[Term, complex]]] = {}
    for term in terms:
        pole, amplitude = _pole(term), cmath.rect(float(term.weight), float(term.phase))
        if pole.imag <= 0:
            amplitude = amplitude.conjugate() if pole.imag else complex(amplitude.real)
        place = f"{abs(pole):.{_POLE_DECIMALS}g} {abs(cmath.phase(pole)):.{_POLE_DECIMALS}f}"
        alike.setdefault((term.power, place), []).append((term, amplitude))
    highest = {}
    for (_, place), group in sorted(alike.items(), key=lambda item: item[0][0]):
        size = sum(abs(float(term.weight)) for term, _ in group)
        if abs(sum(amplitude for _, amplitude in group)) > _NOISE * size:
            highest[place] = group[0][0]
    return list(highest.values())


def _total(summands: Sequence[Number]) -> Number:
    total = sum(summands, Fraction(0))
    if not math.isfinite(total):
        raise OverflowError
    is_noise = abs(float(total)) <= _NOISE * sum(abs(float(value)) for value in summands)
    return Fraction(0) if is_noise else total


def _product(left: Sequence[Number], right: Sequence[Number], length: int) -> list[Number]:
    return [
        _total([x * right[n - k] for k, x in enumerate(left) if 0 <= n - k < len(right)])
        for n in range(length)
    ]
