"""The ways in which written IIR coefficients may be meant, brought to a[0] = 1."""

from dataclasses import dataclass
from functools import reduce

import numpy as np

from filtercalc.classroom.checking.answers import Numbers
from filtercalc.classroom.checking.written import Written
from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.filters import Digital


@dataclass(frozen=True, eq=False)
class Reading:
    b: Written | None
    a: Written | None
    # A cascade's denominators pin the poles down far more tightly than their product does.
    factors: tuple[Written, ...] = ()

    @property
    def order(self) -> int:
        return len(self.a or self.b or ()) - 1

    def misfit(self, digital: Digital, floor: float = 0.0) -> Floats:
        """Differences from a filter of this order, in units of the slack."""
        parts = []
        if self.b:
            parts.append(self.b.misfit(digital.gain * np.poly(digital.zeros).real, floor))
        if len(self.factors) == (digital.order + 1) // 2:
            parts.append(self._factor_misfit(digital, floor))
        elif self.a:
            parts.append(self.a.misfit(np.poly(digital.poles).real, floor))
        return np.concatenate(parts)

    def matches(self, digital: Digital) -> bool:
        return digital.order == self.order and bool(np.abs(self.misfit(digital)).max() <= 1)

    def _factor_misfit(self, digital: Digital, floor: float) -> Floats:
        from scipy.optimize import linear_sum_assignment

        rows = [[1, -2 * pole.real, abs(pole) ** 2] for pole in digital.poles if pole.imag > 0]
        reals = sorted(pole.real for pole in digital.poles if not pole.imag)
        rows += [[*np.poly(reals[k : k + 2]), 0][:3] for k in range(0, len(reals), 2)]
        misfits = np.array(
            [[factor.misfit(np.array(row), floor) for row in rows] for factor in self.factors]
        )
        return misfits[linear_sum_assignment(np.abs(misfits).sum(axis=2))].ravel()


def _numerator(numbers: Numbers, among: Numbers = ()) -> Written:
    """A narrow band's gain is so small that fixed decimals leave it one digit; that is allowed."""
    return Written.of(numbers, among, ceiling=0.55)


def _with_gain(numerator: Written, gain: Numbers) -> Written:
    return reduce(Written.times, (_numerator((factor,)) for factor in gain), numerator)


def direct_readings(b: Numbers, a: Numbers, gain: Numbers = ()) -> list[Reading]:
    """With the leading 1 of `a` and without it, as far as the lengths allow."""
    top = _with_gain(_numerator(b), gain) if b else None
    if not a:
        return [Reading(top, None)]
    bottom, readings = Written.of(a), []
    if not b or len(a) == len(b):
        readings.append(Reading(top and top.over_first_of(bottom), bottom.over_first_of(bottom)))
    if not b or len(a) == len(b) - 1:
        readings.append(Reading(top, bottom.padded(before=1, value=1.0)))
    return readings


def cascade_readings(sos: tuple[Numbers, ...], gain: Numbers = ()) -> list[Reading]:
    every = tuple(number for row in sos for number in row)
    tops, bottoms = [], []
    for row in sos:
        top, bottom = _numerator(row[:3], every), Written.of(row[3:], every)
        tops.append(top.over_first_of(bottom))
        bottoms.append(bottom.over_first_of(bottom))
    b, a = _with_gain(reduce(Written.times, tops), gain), reduce(Written.times, bottoms)
    length = max(len(np.trim_zeros(part.values, "b")) for part in (b, a))
    return [Reading(b.cut_to(length), a.cut_to(length), tuple(bottoms))] if length > 1 else []
