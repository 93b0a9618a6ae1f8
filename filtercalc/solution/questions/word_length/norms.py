"""Sums over the impulse response of a stable filter."""

from dataclasses import dataclass
from decimal import localcontext
from fractions import Fraction
from itertools import zip_longest

import numpy as np

from filtercalc.analysis import simulation
from filtercalc.analysis.forms import Expansion, Section, expand
from filtercalc.numerics import exact
from filtercalc.numerics.filters import Digital, paired
from filtercalc.solution.questions.core import NotApplicable
from filtercalc.solution.questions.word_length.sections import Ratio, as_decimals
from filtercalc.solution.questions.word_length.words import exactly

_MOST_WORKED_ORDER = 4
_MOST_WORKED_TAPS = 12
_SUMMED_DECAY = 1e13  # of the slowest pole; the rest of the sum is below a double's last digits
_WORKED_AGREEMENT = 1e-9
_MOST_CANCELLATION = 100  # of the terms against their sum, which their printed digits must give


@dataclass(frozen=True)
class Energy:
    """Σh²[n]. `route` names the way to it that a report can show."""

    ratio: Ratio
    value: Fraction
    route: str  # taps, one_pole, two_poles, fractions or summed
    expansion: Expansion | None = None
    terms: tuple[tuple[complex, complex], ...] = ()  # by fractions, the products that add up to it


def energy_of(ratio: Ratio) -> Energy:
    value, order = _sum_of_squares(ratio), len(ratio.a) - 1
    if not order:
        return Energy(ratio, value, "taps" if len(ratio.b) <= _MOST_WORKED_TAPS else "summed")
    if order <= 2 and sum(map(bool, ratio.b)) == 1:
        return Energy(ratio, value, "one_pole" if order == 1 else "two_poles")
    if max(order, len(ratio.b) - 1) <= _MOST_WORKED_ORDER:
        expansion = expand(_as_roots(ratio))
        # Σh[n]·pⁿ is H(z) at z = 1/p.
        samples = ratio.impulse_response(len(expansion.direct))
        terms = [(complex(c), complex(h)) for c, h in zip(expansion.direct, samples, strict=True)]
        terms += [(each.residue, ratio.at(each.pole)) for each in expansion.fractions]
        products = [left * right for left, right in terms]
        agrees = abs(sum(products) - float(value)) <= _WORKED_AGREEMENT * value
        is_legible = sum(map(abs, products)) <= _MOST_CANCELLATION * value
        if agrees and is_legible and not expansion.has_repeated_poles:
            return Energy(ratio, value, "fractions", expansion, tuple(t for t in terms if all(t)))
    return Energy(ratio, value, "summed")


def _sum_of_squares(ratio: Ratio) -> Fraction:
    """By the recursion in K. J. Åström, Introduction to Stochastic Control Theory, chapter 5."""
    with localcontext(exact.WIDE):
        if len(ratio.a) == 1:
            return exactly(sum(value * value for value in as_decimals(ratio.b)) or 0)
        rows = zip(*zip_longest(ratio.b, ratio.a, fillvalue=Fraction(0)), strict=True)
        b, a = map(as_decimals, rows)
        total = 0 * a[0]
        while a:
            alpha, beta, mirrored = a[-1] / a[0], b[-1] / a[0], a[:0:-1]
            total += beta * b[-1]
            b = [x - beta * y for x, y in zip(b[:-1], mirrored, strict=True)]
            a = [x - alpha * y for x, y in zip(a[:-1], mirrored, strict=True)]
        return exactly(total)


def _as_roots(ratio: Ratio) -> Digital:
    order = max(len(ratio.b), len(ratio.a)) - 1
    zeros = paired(np.roots([float(value) for value in ratio.b]))
    return Digital(
        zeros + (0j,) * (order + 1 - len(ratio.b)),
        ratio.poles + (0j,) * (order + 1 - len(ratio.a)),
        float(next(filter(None, ratio.b))),
    )


def all_pole(ratio: Ratio) -> Digital:
    """1/A(z) by its roots."""
    poles = ratio.poles
    return Digital((0j,) * len(poles), poles, 1.0)


@dataclass(frozen=True)
class AbsoluteSum:
    """Σ|h[n]|."""

    value: float
    point: int | None  # z = 1 where h[n] keeps its sign, −1 where it alternates: the sum is |H(z)|


def absolute_sum(
    ratio: Ratio, digital: Digital | None, sections: tuple[Section, ...] = ()
) -> AbsoluteSum:
    """From two poles on, the filter is run in its `sections` until it has died away."""
    if len(ratio.a) <= 2:
        # With one pole the rest is a geometric progression.
        head = np.array(ratio.b, dtype=float)
        pole = -float(sum(ratio.a[1:]))
        for n in range(1, len(head) if pole else 0):
            head[n] += pole * head[n - 1]
        samples = np.append(head, head[-1] * pole / (1 - abs(pole)))
    else:
        assert digital
        length = simulation.decay_length(digital, _SUMMED_DECAY)
        if length > simulation.MOST_SAMPLES:
            raise NotApplicable("scaling.slow", limit=simulation.MOST_SAMPLES)
        samples = simulation.run_cascade(sections, np.eye(1, length)[0])
    total = float(np.abs(samples).sum())
    signed = {1: samples.sum(), -1: samples[::2].sum() - samples[1::2].sum()}
    points = [z for z, each in signed.items() if total - abs(each) <= _WORKED_AGREEMENT * total]
    return AbsoluteSum(total, points[0] if points else None)
