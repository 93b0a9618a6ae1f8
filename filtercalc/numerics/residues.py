"""Partial fractions from known poles. Finding the poles again would merge close ones."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

# Python's complex, or mpmath's where the caller needs more digits.
Number = Any
_PART_NOISE = 1e-13  # of a number's size: what rounding leaves of a part that cancels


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
    """`in_terms_of(pole, root)` gives root's factor as c0 + c1·u, where u is pole's factor.

    Without the factor of an m-fold pole, the function has a power series in u. Its first m
    coefficients are the residues of the powers m, m − 1, ..., 1.
    """
    zeros, poles = list(zeros), list(poles)
    fractions = []
    for pole, multiplicity in Counter(poles).items():
        series = [gain] + [0] * (multiplicity - 1)
        others = [other for other in poles if other != pole]
        # Zeros and poles take turns, so that no partial product overflows.
        for index in range(max(len(zeros), len(others))):
            if index < len(zeros):
                series = _multiplied(series, *in_terms_of(pole, zeros[index]))
            if index < len(others):
                series = _divided(series, *in_terms_of(pole, others[index]))
        for power, residue in enumerate(reversed(series), start=1):
            fractions.append(Fraction(pole, power, residue))
    return fractions


def _multiplied(series: list[Number], c0: Number, c1: Number) -> list[Number]:
    """A power series in u times c0 + c1·u, cut to its own length."""
    shifted = [0, *series[:-1]]
    return [c0 * term + c1 * previous for term, previous in zip(series, shifted, strict=True)]


def _divided(series: list[Number], c0: Number, c1: Number) -> list[Number]:
    """A power series in u over c0 + c1·u, by long division."""
    quotient = [series[0] / c0]
    for term in series[1:]:
        quotient.append((term - c1 * quotient[-1]) / c0)
    return quotient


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
    """A residue by the cover-up rule. `factor_of` gives a root's factor at the pole."""
    others = [other for other in poles if other != pole]
    top = math.prod(map(factor_of, zeros)) * extra_factor
    bottom = math.prod(map(factor_of, others))
    return WorkedResidue(
        pole,
        power=len(poles) - len(others),
        top=without_noise(top),
        bottom=without_noise(bottom),
        value=without_noise(gain * top / bottom),
    )


def without_noise(value: Number) -> complex:
    """The value with a real or an imaginary part that is only rounding noise set to 0."""
    number = complex(value)
    noise = _PART_NOISE * abs(number)
    real, imaginary = (part if abs(part) > noise else 0.0 for part in (number.real, number.imag))
    return complex(real, imaginary)
