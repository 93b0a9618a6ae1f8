"""Whether written coefficients are some design of a prototype that meets a mask.

The least order nearly always has something to spare, so right answers form a family. Its
parameters (edge, centre, ripple levels) are fitted to the answer by least squares.
"""

import math
from dataclasses import dataclass
from decimal import Decimal

import numpy as np

from filtercalc.analysis.response import attenuation
from filtercalc.classroom.checking.readings import Reading
from filtercalc.design.bands import Transform, normalise_edges
from filtercalc.design.mappings import bilinear, prewarp
from filtercalc.errors import InputError
from filtercalc.numerics import levels
from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.filters import Analog, Digital
from filtercalc.task import limits
from filtercalc.task.kinds import PROTOTYPES
from filtercalc.task.model import Task

MASK_TOLERANCE_DB = 0.005
_EXACT_EDGE_DB = 0.02
_FAR = 1e9


@dataclass(frozen=True)
class Member:
    digital: Digital
    edge_margins: tuple[float, float]  # to the mask, in dB, at the pass and the stop edge
    ripple_margins: tuple[float, float]

    @property
    def violations(self) -> Floats:
        return np.maximum(0, -np.array(self.edge_margins + self.ripple_margins)) / MASK_TOLERANCE_DB

    @property
    def has_exact_edge(self) -> bool:
        return min(map(abs, self.edge_margins)) < _EXACT_EDGE_DB


class _Family:
    """Designs of one order, by the logarithms of their departures from the task's own values."""

    def __init__(self, task: Task, name: str, order: int, unit_static_gain: bool) -> None:
        self._task, self._order, self._family = task, order, PROTOTYPES[name]
        self._unit_static_gain = unit_static_gain
        self._edges = [
            tuple(prewarp(f, task.sample_rate) for f in band)
            for band in (task.passband, task.stopband)
        ]
        edges = normalise_edges(task.type, *self._edges)
        self._start = Transform.to_edges(task.type, getattr(edges, self._family.normalised_to))
        self._ripples = self._family.ripples_in_passband, self._family.ripples_in_stopband

    def member(self, x: Floats) -> Member:
        scale, centre, *factors = np.exp(np.clip(x, -6, 6))
        required = self._task.levels
        epsilons = [
            levels.epsilon(level) * (factor if ripples else 1)
            for level, factor, ripples in zip(required, factors, self._ripples, strict=True)
        ]
        lowpass = self._family.build(self._order, *epsilons).filter
        pass_ripple, stop_ripple = map(levels.decibels_of_epsilon, epsilons)
        if self._unit_static_gain:
            lift = Decimal(math.hypot(1, epsilons[0]))
            lowpass, stop_ripple = (
                Analog(lowpass.zeros, lowpass.poles, lowpass.gain * lift),
                stop_ripple - pass_ripple,
            )
        start = self._start
        transform = Transform(
            start.type, start.scale * scale, start.centre and start.centre * centre
        )
        passing, stopping = (
            [transform.prototype_frequency(w) for w in band] for band in self._edges
        )
        losses = attenuation(np.abs(lowpass.at([max(passing), min(*stopping, 1e9)])))
        return Member(
            bilinear(transform.apply(lowpass), self._task.sample_rate)[0],
            (required[0] - losses[0], losses[1] - required[1]),
            (
                (required[0] - pass_ripple) * self._ripples[0],
                (stop_ripple - required[1]) * self._ripples[1],
            ),
        )


def fit(
    reading: Reading, task: Task, name: str, within_mask: bool, unit_static_gain: bool = False
) -> Member | None:
    """A design of this prototype, and of the reading's own order, that matches the reading."""
    from scipy.optimize import least_squares

    order, odd = divmod(reading.order, 2 if task.is_band else 1)
    if odd or not 1 <= order <= limits.PROTOTYPE_ORDER:
        return None
    family = _Family(task, name, order, unit_static_gain)

    def residuals(x: Floats, floor: float, weight: float) -> Floats:
        member = family.member(x)
        # The last term holds parameters that the answer says nothing about.
        terms = [reading.misfit(member.digital, floor), weight * member.violations, 1e-3 * x]
        return np.nan_to_num(np.concatenate(terms), nan=_FAR).clip(-_FAR, _FAR)

    x = np.zeros(4)
    try:
        with np.errstate(all="ignore"):
            # From coarse to fine: with full-precision slack the valley is too narrow to follow.
            for floor in (1e-3, 1e-6, 0.0):
                options = {"args": (floor, float(within_mask and floor < 1e-3)), "max_nfev": 300}
                x = least_squares(residuals, x, method="lm", x_scale=1.0, ftol=1e-4, **options).x
                if np.abs(reading.misfit(family.member(x).digital, floor)).max() > 3:
                    return None
            if not reading.matches(family.member(x).digital):
                # Squares can leave one coefficient out of its slack; higher powers pull it in.
                weight = float(within_mask)
                x = least_squares(lambda x: residuals(x, 0.0, weight) ** 4, x, max_nfev=40).x
            member = family.member(x)
    except (InputError, ArithmeticError, ValueError):  # the search left the family
        return None
    fits = reading.matches(member.digital) and (not within_mask or member.violations.max() <= 1)
    return member if fits else None
