"""An analog design, measured on the jΩ axis. Frequencies are in Hz."""

import math
import statistics
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeVar

import numpy as np

from filtercalc.analysis.response import Response
from filtercalc.analysis.specification import specify
from filtercalc.analysis.verdict import BandVerdict, Extremum, Level, Verdict, judge
from filtercalc.design import mappings
from filtercalc.design.analog import AnalogDesign
from filtercalc.numerics.arrays import ArrayLike, Complexes, Floats
from filtercalc.numerics.filters import Analog
from filtercalc.numerics.mask import Mask
from filtercalc.solution.measured import NamedSpecification
from filtercalc.task.model import IirSpec, Task

_PLOT_MARGIN = 10  # a decade beyond the outermost frequency of interest
Placed = TypeVar("Placed", Extremum, Level)


@dataclass(frozen=True)
class AnalogSolution:
    """H(s) with its measurements, taken from its bilinear image as for a digital filter."""

    task: Task
    spec: IirSpec
    design: AnalogDesign

    @property
    def filter(self) -> Analog:
        return self.design.filter

    @property
    def order(self) -> int:
        return len(self.filter.poles)

    @property
    def is_stable(self) -> bool:
        return self.design.is_stable

    @property
    def mask(self) -> Mask | None:
        return self.task.mask

    def response(self, frequencies: ArrayLike) -> Complexes:
        with np.errstate(divide="ignore", invalid="ignore"):  # at a pole on the axis
            return self.filter.at(math.tau * np.asarray(frequencies, dtype=float))

    def magnitude(self, frequencies: ArrayLike) -> Floats:
        return np.abs(self.response(frequencies))

    @cached_property
    def verdict(self) -> Verdict | None:
        if not (self.mask and self.is_stable):
            return None
        folded = [
            replace(band, low=self._fraction(band.low), high=self._fraction(band.high))
            for band in self.mask.bands
        ]
        found = judge(self.image, 1.0, Mask(tuple(folded)))
        bands = tuple(
            BandVerdict(band, self._unfolded(result.lowest), self._unfolded(result.highest))
            for band, result in zip(self.mask.bands, found.bands, strict=True)
        )
        overshoot = self._unfolded(found.overshoot) if found.overshoot else None
        return replace(found, bands=bands, overshoot=overshoot)

    @property
    def half_power(self) -> tuple[float, ...]:
        return tuple(map(self.frequency_at, self._measured.half_power)) if self._measured else ()

    @property
    def peak(self) -> float | None:
        return self._measured.peak if self._measured else None

    @property
    def static_gain(self) -> float | None:
        return self._measured.static_gain if self._measured else None

    @property
    def shape(self) -> str | None:
        return self._measured.shape if self._measured else None

    @property
    def span(self) -> tuple[float, float]:
        """The frequencies between which the response is worth plotting."""
        corners = [abs(root) / math.tau for root in self.filter.poles + self.filter.zeros if root]
        marks = [*self.task.passband, *self.task.stopband, *self.half_power]
        marks = marks or corners or [1 / math.tau]
        return min(marks) / _PLOT_MARGIN, max(marks) * _PLOT_MARGIN

    @cached_property
    def _pivot(self) -> float:
        """In rad/s: the frequency that goes to the middle of the base band."""
        return statistics.geometric_mean(map(abs, self.filter.poles))

    @cached_property
    def image(self) -> Response:
        return Response.of(mappings.bilinear(self.filter, self._pivot / 2)[0])

    @cached_property
    def _measured(self) -> NamedSpecification | None:
        if not self.is_stable:
            return None
        measured = specify(self.image, 1.0, self.task.ap, self.task.as_)
        return NamedSpecification(**vars(measured))

    def _fraction(self, frequency: float) -> float:
        return math.atan(math.tau * frequency / self._pivot) / math.pi

    def frequency_at(self, fraction: float) -> float:
        """The frequency that goes to a fraction of the image's sample rate."""
        if fraction >= 0.5:
            return math.inf
        return self._pivot * math.tan(math.pi * fraction) / math.tau

    def _unfolded(self, found: Placed) -> Placed:
        return replace(found, frequency=self.frequency_at(found.frequency))
