"""A written H(s), and how far it is from a given one in a given unit of frequency."""

import math
from dataclasses import dataclass
from decimal import Decimal
from functools import reduce

import numpy as np

from filtercalc.classroom.checking.answers.interpretations import Interpretation
from filtercalc.classroom.checking.answers.printed_lists import Numbers
from filtercalc.classroom.checking.answers.reported import AnalogAnswer
from filtercalc.classroom.checking.answers.written import Written, working_slack
from filtercalc.classroom.checking.policy import WORKING_ROUNDING
from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.filters import Analog, Digital

_AT_INFINITY = 1e-9  # a zero this near z = −1 is none of H(s)
_PROBE = 0.5  # a real z at which no designed filter has a root; any other would do
_NO_FIT = 1e6  # in slacks


@dataclass(frozen=True, eq=False)
class WrittenAnalog:
    """H(s) with a denominator that starts with 1, and no numerator if its gain is left open."""

    num: Written | None
    den: Written
    where: str

    @classmethod
    def of(cls, answer: AnalogAnswer) -> "WrittenAnalog | None":
        factors = [*answer.num, *((factor,) for factor in answer.gain)]
        if not (answer.den and all(map(any, [*answer.den, *factors]))):
            return None
        den = reduce(Written.times, map(_polynomial, answer.den))
        num = reduce(Written.times, map(_polynomial, factors)) if factors else None
        if len(den) < 2 or not np.isfinite(den.values).all():
            return None
        return cls(num.over_first_of(den) if num else None, den.over_first_of(den), answer.where)

    @property
    def order(self) -> int:
        return len(self.den) - 1

    @property
    def radius(self) -> float:
        """The geometric mean of the poles' sizes, which shows the unit of frequency."""
        return float(abs(self.den.values[-1]) ** (1 / self.order))

    def misfit(self, analog: Analog, unit: float, widening: float = 0.0) -> Floats:
        """Differences from `analog` in slacks, where the written s is in `unit` rad/s."""
        parts = [(self.den, np.atleast_1d(np.poly(np.array(analog.poles) / unit)).real)]
        if self.num:
            gain = float(analog.gain / Decimal(unit) ** analog.excess)
            parts.append((self.num, gain * np.atleast_1d(np.poly(np.array(analog.zeros) / unit))))
        return np.concatenate([self._misfit(*part, widening) for part in parts])

    def matches(self, analog: Analog, unit: float) -> bool:
        return bool(np.abs(self.misfit(analog, unit)).max() <= 1)

    def _misfit(self, written: Written, expected: Floats, widening: float) -> Floats:
        if len(written) != len(expected):
            return np.full(len(written), _NO_FIT)
        # The coefficients span many powers of ten, so a zero is measured against its neighbours.
        weights = (self.radius or 1.0) ** np.arange(len(written))
        noise = WORKING_ROUNDING**3 * np.abs(written.values / weights).max() * weights
        slack = written.slack + widening * np.abs(written.values) + noise
        return (written.values - expected.real) / slack


@dataclass(frozen=True, eq=False, kw_only=True)
class AnalogInterpretation(Interpretation):
    """H(s) as the digital filter that it turns into, so that it is judged like any other."""

    written: WrittenAnalog
    unit: float  # as a share of 2/T

    @property
    def order(self) -> int:
        return self.written.order

    def misfit(self, digital: Digital, widening: float = 0.0) -> Floats:
        return self.written.misfit(_before_bilinear(digital), self.unit, widening)


def pole_radius(analog: Analog) -> float:
    return math.prod(abs(pole) ** (1 / len(analog.poles)) for pole in analog.poles)


def _polynomial(numbers: Numbers) -> Written:
    first = next(index for index, number in enumerate(numbers) if number)
    kept = numbers[first:]
    return Written(np.array(kept, dtype=float), np.array([working_slack(each) for each in kept]))


def _before_bilinear(digital: Digital) -> Analog:
    """The H(s) whose bilinear transform is this filter, with s in units of 2/T."""

    def image(z: complex) -> complex:
        return (z - 1) / (z + 1)

    zeros = [zero for zero in digital.zeros if abs(zero + 1) > _AT_INFINITY]
    gain = complex(digital.gain)
    for zero in digital.zeros:
        gain *= _PROBE - zero
    for zero in zeros:
        gain /= image(_PROBE) - image(zero)
    for pole in digital.poles:
        gain *= (image(_PROBE) - image(pole)) / (_PROBE - pole)
    return Analog(tuple(map(image, zeros)), tuple(map(image, digital.poles)), Decimal(gain.real))
