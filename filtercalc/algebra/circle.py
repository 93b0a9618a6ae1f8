"""A polynomial in z⁻¹ on the unit circle, as sums of cosines and sines of ω."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any

import numpy as np
import sympy

from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.filters import Taps

Number = Any  # of SymPy
Waves = list[tuple[Number, Fraction]]  # each a weight, and the multiple of ω that it goes with

_GRID = np.linspace(0, np.pi, 2049)
_NOISE = 1e-13  # of the sizes of a sum's terms
_NEAT_DENOMINATORS = (1, 2, 3, 4, 6)  # of the fractions of π whose cosines are short surds
_ANGLE_NOISE = 1e-12


def total(terms: Sequence[Number]) -> Number:
    """The sum, which is 0 where decimals cancel to their rounding."""
    value = sympy.expand(sum(terms, sympy.S.Zero))
    size = sum(abs(complex(term)) for term in terms)
    return sympy.S.Zero if abs(complex(value)) <= _NOISE * size else value


def neat_angle(radians: float) -> Number | None:
    """The angle as a fraction of π, if its cosine and sine are short."""
    for parts in _NEAT_DENOMINATORS:
        count = radians / np.pi * parts
        if abs(count - round(count)) < _ANGLE_NOISE:
            return sympy.pi * sympy.Rational(round(count), parts)
    return None


def _waves(weights: Sequence[Number]) -> Waves:
    return [(weight, Fraction(k)) for k, weight in enumerate(weights) if not weight.is_zero]


def _sampled(waves: Waves, wave: Any = np.cos) -> Floats:
    terms = [float(weight) * wave(float(multiple) * _GRID) for weight, multiple in waves]
    return np.asarray(sum(terms, 0 * _GRID))


def _sign(values: Floats) -> int:
    """1 or −1 for values that keep their sign, but for touching zero; else 0."""
    noise = _NOISE * np.abs(values).max()
    return 1 if values.min() >= -noise else -1 if values.max() <= noise else 0


@dataclass(frozen=True)
class Mirrored:
    """Coefficients with a symmetry: e^(−jω·centre) times a real amplitude, and j if of sines."""

    centre: Fraction
    is_symmetric: bool  # then the amplitude is a sum of cosines, else of sines
    amplitude: Waves

    @cached_property
    def sign(self) -> int:
        """Of the amplitude from 0 to π; 0 if it changes."""
        return _sign(_sampled(self.amplitude, np.cos if self.is_symmetric else np.sin))

    @property
    def quarter_turns(self) -> int:
        """The constant part of the phase, with the sign of an amplitude that keeps it."""
        if self.is_symmetric:
            return 2 if self.sign < 0 else 0
        return -1 if self.sign < 0 else 1


@dataclass(frozen=True)
class OnCircle:
    """Σ coefficients[k]·e^(−jωk)."""

    coefficients: tuple[Number, ...]

    @property
    def terms(self) -> Waves:
        """Also the cosines of the real part."""
        return _waves(self.coefficients)

    @property
    def imaginary(self) -> Waves:
        """A sum of sines."""
        return [(-weight, multiple) for weight, multiple in self.terms if multiple]

    @property
    def real_sign(self) -> int:
        """Of the real part; 0 if it changes, and the angle is then no single arctangent."""
        return _sign(_sampled(self.terms))

    def _products(self, lag: int) -> list[Number]:
        row = self.coefficients
        return [first * second for first, second in zip(row, row[lag:], strict=False)]

    @cached_property
    def squared_modulus(self) -> Waves:
        """A sum of cosines, whose weights are the autocorrelation."""
        lags = range(len(self.coefficients))
        return _waves([total(self._products(lag)) * (2 if lag else 1) for lag in lags])

    @cached_property
    def delay_numerator(self) -> Waves:
        """The sum of cosines that, over the squared modulus, is the group delay."""

        def weight(lag: int) -> Number:
            pairs = enumerate(self._products(lag))
            return total([(2 * k + lag if lag else k) * product for k, product in pairs])

        return _waves([weight(lag) for lag in range(len(self.coefficients))])

    @property
    def cancellation(self) -> float:
        """By how many times the terms of the squared modulus can exceed their sum."""
        row = np.array(self.coefficients, dtype=float)
        least = float(np.abs(np.polyval(row, np.exp(1j * _GRID))).min())
        size = float(np.abs(row).sum())
        return (size / max(least, _NOISE * size)) ** 2

    @cached_property
    def mirrored(self) -> Mirrored | None:
        taps = Taps(np.array(self.coefficients, dtype=float))
        if not taps.linear_phase:
            return None
        centre = Fraction(taps.centre)
        amplitude = [
            (weight if k == centre else 2 * weight, centre - k)
            for weight, k in reversed(self.terms)
            if k < centre or (k == centre and taps.linear_phase.is_symmetric)
        ]
        return Mirrored(centre, taps.linear_phase.is_symmetric, amplitude)

    def at(self, radians: float) -> tuple[Number, Number]:
        """The real and imaginary parts: exact where the coefficients and the angle allow."""
        angle = neat_angle(radians)
        angle = sympy.Float(radians) if angle is None else angle
        return (
            total([weight * sympy.cos(int(k) * angle) for weight, k in self.terms]),
            total([weight * sympy.sin(int(k) * angle) for weight, k in self.imaginary]),
        )


def modulus_of_ratio(top: tuple[Number, Number], bottom: tuple[Number, Number]) -> Number | None:
    """Of two complex numbers, each as its parts; None unless it is the root of a fraction."""
    above, below = (sympy.expand(real**2 + imaginary**2) for real, imaginary in (top, bottom))
    return sympy.sqrt(above / below) if above.is_Rational and below.is_Rational else None
