"""The ways in which written IIR coefficients may be meant, brought to a[0] = 1."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np

from filtercalc.classroom.checking.answers.printed_lists import Numbers
from filtercalc.classroom.checking.answers.written import Written
from filtercalc.classroom.checking.policy import NUMERATOR_SLACK_CEILING
from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.filters import Digital, Roots


@dataclass(frozen=True, eq=False)
class Interpretation:
    b: Written | None
    a: Written | None
    # A cascade's denominators pin the poles down far more tightly than their product does.
    factors: tuple[Written, ...] = ()

    @property
    def order(self) -> int:
        return len(self.a or self.b or ()) - 1

    def misfit(self, digital: Digital, widening: float = 0.0) -> Floats:
        """Differences from a filter of this order, in units of the slack."""
        parts = []
        if self.b:
            parts.append(self.b.misfit(digital.gain * _expanded(digital.zeros), widening))
        if len(self.factors) == (digital.order + 1) // 2:
            parts.append(self._factor_misfit(digital, widening))
        elif self.a:
            parts.append(self.a.misfit(_expanded(digital.poles), widening))
        return np.concatenate(parts)

    def matches(self, digital: Digital) -> bool:
        return digital.order == self.order and bool(np.abs(self.misfit(digital)).max() <= 1)

    def _factor_misfit(self, digital: Digital, widening: float) -> Floats:
        """Sections come in any order, so they are paired off for the least total misfit."""
        from scipy.optimize import linear_sum_assignment

        expected = _quadratic_factors(digital.poles)
        misfits = np.array([factor.misfit(expected, widening) for factor in self.factors])
        pairing = linear_sum_assignment(np.abs(misfits).sum(axis=2))
        return misfits[pairing].ravel()


def _expanded(roots: Sequence[complex]) -> Floats:
    """As `np.poly`, whose checks take most of its time on so few roots."""
    coefficients = [1 + 0j]
    for root in roots:
        coefficients.append(0j)
        for k in range(len(coefficients) - 1, 0, -1):
            coefficients[k] -= root * coefficients[k - 1]
    return np.array(coefficients).real


def _quadratic_factors(poles: Roots) -> Floats:
    """A row [1, a1, a2] for each conjugate pair, and for the real poles two by two."""
    rows = [[1, -2 * pole.real, abs(pole) ** 2] for pole in poles if pole.imag > 0]
    reals = sorted(pole.real for pole in poles if not pole.imag)
    if len(reals) % 2:
        reals.append(0.0)
    for first, second in zip(reals[::2], reals[1::2], strict=True):
        rows.append([1, -(first + second), first * second])
    return np.array(rows)


def _numerator(numbers: Numbers, among: Numbers = ()) -> Written:
    return Written.of(numbers, among, ceiling=NUMERATOR_SLACK_CEILING)


def _with_gain(numerator: Written, gain: Numbers) -> Written:
    for factor in gain:
        numerator = numerator.times(_numerator((factor,)))
    return numerator


def interpret_direct(b: Numbers, a: Numbers, gain: Numbers = ()) -> list[Interpretation]:
    """The readings of b and a: with the leading 1 of `a` and without, as the lengths allow."""
    top = _with_gain(_numerator(b), gain) if b else None
    if not a:
        return [Interpretation(top, None)]
    bottom = Written.of(a)
    found = []
    if not b or len(a) == len(b):
        scaled_top = top.over_first_of(bottom) if top else None
        found.append(Interpretation(scaled_top, bottom.over_first_of(bottom)))
    if not b or len(a) == len(b) - 1:
        found.append(Interpretation(top, bottom.padded(before=1, value=1.0)))
    return found


def interpret_cascade(sos: tuple[Numbers, ...], gain: Numbers = ()) -> list[Interpretation]:
    """The sections multiplied out; nothing if that leaves a mere constant."""
    every = tuple(number for row in sos for number in row)
    tops, bottoms = [], []
    for row in sos:
        top, bottom = _numerator(row[:3], every), Written.of(row[3:], every)
        tops.append(top.over_first_of(bottom))
        bottoms.append(bottom.over_first_of(bottom))
    b = _with_gain(reduce(Written.times, tops), gain)
    a = reduce(Written.times, bottoms)
    length = max(len(np.trim_zeros(part.values, "b")) for part in (b, a))
    if length <= 1:
        return []
    return [Interpretation(b.cut_to(length), a.cut_to(length), tuple(bottoms))]
