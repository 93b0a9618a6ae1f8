"""The impulse response as a formula in n, from the partial fractions."""

import cmath
import math
from dataclasses import dataclass

import numpy as np

from filtercalc.analysis.forms import Expansion
from filtercalc.analysis.precision import DOUBLE_DIGITS, USUAL_DIGITS, rounded
from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.residues import Fraction, without_noise

_AGREEMENT = 1e-4  # of the largest sample: a difference that no chart shows
_MOST_COMPARED = 2000  # samples; more would only take time


@dataclass(frozen=True)
class Mode:
    """amplitude · C(n + power − 1, n) · baseⁿ · cos(angle·n + phase), from n = 0 on."""

    amplitude: float
    power: int
    base: float  # a real pole, or the radius of a pair
    angle: float = 0.0
    phase: float = 0.0

    @classmethod
    def of(cls, fraction: Fraction) -> "Mode":
        """The term of one partial fraction, together with its conjugate if it is complex."""
        pole, residue = fraction.pole, without_noise(fraction.residue)
        if not pole.imag:
            return cls(residue.real, fraction.power, pole.real)
        if not residue.imag:
            return cls(2 * residue.real, fraction.power, *cmath.polar(pole))
        return cls(2 * abs(residue), fraction.power, *cmath.polar(pole), cmath.phase(residue))

    def samples(self, count: int, digits: int) -> Floats:
        amplitude, base, angle, phase = (
            float(rounded(value, digits))
            for value in (self.amplitude, self.base, self.angle, self.phase)
        )
        n = np.arange(count)
        growth = np.array([math.comb(k + self.power - 1, k) for k in range(count)], dtype=float)
        return amplitude * growth * base**n * np.cos(angle * n + phase)


@dataclass(frozen=True)
class ClosedForm:
    impulses: tuple[float, ...]  # the weights of δ(n − k)
    modes: tuple[Mode, ...]

    @classmethod
    def of(cls, expansion: Expansion) -> "ClosedForm":
        upper = [fraction for fraction in expansion.fractions if fraction.pole.imag >= 0]
        return cls(expansion.direct, tuple(map(Mode.of, upper)))

    def samples(self, count: int, digits: int = DOUBLE_DIGITS) -> Floats:
        """The first `count` samples, from the formula's numbers rounded to `digits`."""
        total = np.zeros(count)
        weights = [float(rounded(weight, digits)) for weight in self.impulses[:count]]
        total[: len(weights)] = weights
        return sum((mode.samples(count, digits) for mode in self.modes), total)

    def digits_to_match(self, impulse: Floats) -> int | None:
        """The digits with which the formula gives `impulse`; None if a double has too few."""
        wanted = impulse[:_MOST_COMPARED]
        allowed = _AGREEMENT * np.abs(wanted).max()
        for digits in range(USUAL_DIGITS, DOUBLE_DIGITS):
            with np.errstate(over="ignore", invalid="ignore"):
                if np.abs(self.samples(len(wanted), digits) - wanted).max() <= allowed:
                    return digits
        return None
