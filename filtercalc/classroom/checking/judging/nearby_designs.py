"""The designs of one prototype and order that lie around a task's own."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal

import numpy as np

from filtercalc.analysis.response import attenuation
from filtercalc.classroom.checking.policy import (
    EXACT_EDGE_DB,
    MASK_TOLERANCE_DB,
    ROOT_ROUNDING,
    WORKING_ROUNDING,
)
from filtercalc.design.bands import Transform, normalise_edges
from filtercalc.design.mappings import bilinear, prewarp
from filtercalc.numerics import levels
from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.filters import Analog, Digital, Roots, paired, upper_half
from filtercalc.task.kinds import Family
from filtercalc.task.model import Task

_WIDEST_DEPARTURE = 6  # e⁶ is 400 times the task's own value
_FAR_FREQUENCY = 1e9  # on the prototype's axis, where a band-stop filter's centre is infinite


@dataclass(frozen=True)
class NearbyDesign:
    """A design with its margins to the mask, in dB, in the passband and in the stopband."""

    digital: Digital
    edge_margins: tuple[float, float]
    ripple_margins: tuple[float, float]

    @property
    def violations(self) -> Floats:
        """How far each margin falls short, in units of the tolerance."""
        margins = np.array(self.edge_margins + self.ripple_margins)
        return np.maximum(0, -margins) / MASK_TOLERANCE_DB

    @property
    def meets_mask(self) -> bool:
        return bool(self.violations.max() <= 1)

    @property
    def has_exact_edge(self) -> bool:
        return min(map(abs, self.edge_margins)) < EXACT_EDGE_DB


class DesignSpace:
    """A point holds the logarithms of a design's departures from the task's own values.

    The edge (or width) can always depart; the centre and each ε only where the filter has them.
    With `is_rounded`, further coordinates move the prototype's gain and roots as rounding does.
    """

    def __init__(
        self,
        task: Task,
        family: Family,
        order: int,
        unit_static_gain: bool,
        is_rounded: bool = False,
    ) -> None:
        self._task = task
        self._family = family
        self._order = order
        self._unit_static_gain = unit_static_gain
        self._passband = tuple(prewarp(f, task.sample_rate) for f in task.passband)
        self._stopband = tuple(prewarp(f, task.sample_rate) for f in task.stopband)
        edges = normalise_edges(task.type, self._passband, self._stopband)
        self._transform = Transform.to_edges(task.type, getattr(edges, family.normalised_to))
        self._is_free = np.array(
            [True, task.is_band, family.ripples_in_passband, family.ripples_in_stopband]
        )
        self._free_count = int(np.count_nonzero(self._is_free))
        # One for the gain, two for a pair of poles and one for a pair of zeros.
        zero_pairs = order // 2 if family.ripples_in_stopband else 0
        self._rounding_count = 1 + order + zero_pairs if is_rounded else 0
        # A search comes back to its points, and most of its steps leave the prototype as it was.
        self._candidates: dict[bytes, NearbyDesign] = {}
        self._lowpasses: dict[tuple[float, float], Analog] = {}

    @property
    def start(self) -> Floats:
        return np.zeros(self._free_count + self._rounding_count)

    def candidate(self, point: Floats) -> NearbyDesign:
        key = point.tobytes()
        if key not in self._candidates:
            departures, rounding = point[: self._free_count], point[self._free_count :]
            factors = np.ones(len(self._is_free))
            factors[self._is_free] = np.exp(departures.clip(-_WIDEST_DEPARTURE, _WIDEST_DEPARTURE))
            self._candidates[key] = self._design(factors, np.sin(rounding))  # sines stay within ±1
        return self._candidates[key]

    def _design(self, factors: Floats, rounding: Floats) -> NearbyDesign:
        scale_factor, centre_factor, pass_factor, stop_factor = factors.tolist()
        ap, as_ = self._task.levels
        epsilons = levels.epsilon(ap) * pass_factor, levels.epsilon(as_) * stop_factor
        lowpass = self._lowpass(epsilons)
        own = self._transform
        centre = own.centre * centre_factor if own.centre else None
        transform = replace(own, scale=own.scale * scale_factor, centre=centre)
        copied = _rounded(lowpass, iter(rounding.tolist())) if len(rounding) else lowpass
        digital, _ = bilinear(transform.apply(copied), self._task.sample_rate)
        edge_margins = self._edge_margins(lowpass, transform)
        return NearbyDesign(digital, edge_margins, self._ripple_margins(epsilons))

    def _lowpass(self, epsilons: tuple[float, float]) -> Analog:
        if epsilons not in self._lowpasses:
            lowpass = self._family.build(self._order, *epsilons).filter
            if self._unit_static_gain:
                lift = Decimal(math.hypot(1, epsilons[0]))
                lowpass = replace(lowpass, gain=lowpass.gain * lift)
            self._lowpasses[epsilons] = lowpass
        return self._lowpasses[epsilons]

    def _edge_margins(self, lowpass: Analog, transform: Transform) -> tuple[float, float]:
        ap, as_ = self._task.levels
        pass_edge = max(map(transform.prototype_frequency, self._passband))
        stop_edge = min(*map(transform.prototype_frequency, self._stopband), _FAR_FREQUENCY)
        gains = [_gain_at(lowpass, edge) for edge in (pass_edge, stop_edge)]
        pass_loss, stop_loss = attenuation(np.array(gains))
        return ap - pass_loss, stop_loss - as_

    def _ripple_margins(self, epsilons: tuple[float, float]) -> tuple[float, float]:
        ap, as_ = self._task.levels
        pass_ripple, stop_ripple = map(levels.decibels_of_epsilon, epsilons)
        if self._unit_static_gain:
            stop_ripple -= pass_ripple
        return (
            ap - pass_ripple if self._family.ripples_in_passband else 0.0,
            stop_ripple - as_ if self._family.ripples_in_stopband else 0.0,
        )


def _rounded(lowpass: Analog, errors: Iterator[float]) -> Analog:
    """The prototype with each of its numbers off by the next share of what rounding can do."""

    def moved(roots: Roots) -> Roots:
        result: list[complex] = []
        for root in upper_half(roots):
            real, imaginary = (
                part and part + ROOT_ROUNDING * next(errors, 0.0) for part in (root.real, root.imag)
            )
            result.append(complex(real, imaginary))
        return paired(result)

    gain = lowpass.gain * Decimal(1 + WORKING_ROUNDING * next(errors))
    return replace(lowpass, gain=gain, poles=moved(lowpass.poles), zeros=moved(lowpass.zeros))


def _gain_at(lowpass: Analog, omega: float) -> float:
    """At one frequency, plain floats are many times quicker than `Analog.at`."""
    gain = abs(float(lowpass.gain))
    for index, pole in enumerate(lowpass.poles):
        gain /= abs(1j * omega - pole)
        if index < len(lowpass.zeros):
            gain *= abs(1j * omega - lowpass.zeros[index])
    return gain
