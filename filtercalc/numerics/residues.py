"""Partial fractions from known poles. Finding the poles again would merge close ones."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

# Python's complex, or mpmath's where the caller needs more digits.
Number = Any


@dataclass(frozen=True)
class Fraction:
    """residue / factor^power, where the factor is s − pole or 1 − pole·z⁻¹."""

    pole: Number
    power: int
    residue: Number


def partial_fractions(
    zeros: Iterable[Number],
    poles: Iterable[Number],
    gain: Number,
    in_terms_of: Callable[[Number, Number], tuple[Number, Number]],
) -> list[Fraction]:
    """`in_terms_of(pole, root)` gives root's factor as c0 + c1·u, where u is pole's factor."""
    zeros, poles = list(zeros), list(poles)
    fractions = []
    for pole, count in Counter(poles).items():
        series = [gain] + [0] * (count - 1)
        others = [other for other in poles if other != pole]
        for index in range(max(len(zeros), len(others))):
            for zero in zeros[index : index + 1]:
                c0, c1 = in_terms_of(pole, zero)
                series = [c0 * x + c1 * y for x, y in zip(series, [0, *series], strict=False)]
            for other in others[index : index + 1]:
                c0, c1 = in_terms_of(pole, other)
                for k in range(count):
                    series[k] = (series[k] - (c1 * series[k - 1] if k else 0)) / c0
        fractions += [Fraction(pole, k, series[count - k]) for k in range(1, count + 1)]
    return fractions


@dataclass(frozen=True)
class WorkedResidue:
    """gain·top/bottom: the numerator of the fraction with a pole's highest power."""

    pole: complex
    power: int
    top: complex  # the product of the zeros' factors at the pole
    bottom: complex  # and of the other poles'
    value: complex


def worked_residue(
    pole: complex,
    zeros: Sequence[Number],
    poles: Sequence[Number],
    gain: Number,
    factor_of: Callable[[Number], Number],
    extra_factor: complex = 1,
) -> WorkedResidue:
    """By covering up the pole's own factor. `factor_of` gives a root's factor at the pole."""
    others = [other for other in poles if other != pole]
    top, bottom = math.prod(map(factor_of, zeros)) * extra_factor, math.prod(map(factor_of, others))
    parts = (top, bottom, gain * top / bottom)
    return WorkedResidue(pole, len(poles) - len(others), *map(without_noise, parts))


def without_noise(value: Number) -> complex:
    """A product of conjugate factors is real or imaginary but for rounding."""
    number = complex(value)
    noise = 1e-13 * abs(number)
    real, imaginary = (part if abs(part) > noise else 0.0 for part in (number.real, number.imag))
    return complex(real, imaginary)
