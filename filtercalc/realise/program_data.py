"""A task's data as its sheet states them, for programs that convert them themselves."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from filtercalc.analysis.contrast import significant
from filtercalc.solution.stated import fir_borrows_levels, has_linear_levels, is_selective
from filtercalc.task.model import Task
from filtercalc.task.tolerances import PEAK_TO_PEAK

_TYPED_DIGITS = 15  # a number that went into hertz and back is again the one that was typed
# A unit's name in ASCII, and how many of it make a hertz; {pi} is the language's π.
_UNITS = {
    "hz": ("Hz", "1"),
    "rad/s": ("rad/s", "2 * {pi}"),
    "rad/sample": ("rad/sample", "2 * {pi} / rate"),
    "pi": ("pi rad/sample", "2 / rate"),
    "nyquist": ("pi rad/sample", "2 / rate"),
    "cycles/sample": ("cycles/sample", "1 / rate"),
}


@dataclass(frozen=True)
class BandLimits:
    """One band of a mask. `index` counts the bands of its kind, from 0."""

    is_pass: bool
    gain: float
    index: int


def has_plain_levels(task: Task) -> bool:
    """Whether the mask is just `ap` each way and `as`, between `passband` and `stopband`."""
    is_plain = task.ripple != PEAK_TO_PEAK and not has_linear_levels(task)
    return bool(task.ap and task.as_ and task.passband and is_plain)


@dataclass(frozen=True)
class ProgramData:
    task: Task

    @property
    def _unit(self) -> str:
        units = self.task.units
        has_hertz = units.has_rate or self.task.is_analog
        return "cycles/sample" if units.frequency == "hz" and not has_hertz else units.frequency

    @property
    def is_in_hertz(self) -> bool:
        return self._unit == "hz"

    @property
    def unit_name(self) -> str:
        return _UNITS[self._unit][0]

    def per_hertz(self, pi: str) -> str:
        return _UNITS[self._unit][1].format(pi=pi)

    def stated(self, hertz: float) -> float:
        if self.is_in_hertz:
            return hertz
        return significant(hertz * self.task.units.per_hertz(self.task.sample_rate), _TYPED_DIGITS)

    def all_stated(self, frequencies: Iterable[float]) -> list[float]:
        return [self.stated(hertz) for hertz in frequencies]

    def rate(self, pi: str) -> str:
        """The sample rate in Hz, as an expression in what the sheet gives."""
        task = self.task
        if task.units.rate == "period":
            return f"1 / {significant(task.period, _TYPED_DIGITS)}"
        if task.units.rate == "rad/s":
            radians = significant(math.tau * task.sample_rate, _TYPED_DIGITS)
            return f"{radians} / (2 * {pi})"
        return str(task.sample_rate)

    @property
    def band_edges(self) -> list[float]:
        return self.all_stated(edge for band in self.task.band_edges for edge in band)

    @property
    def bands(self) -> list[BandLimits]:
        bands: list[BandLimits] = []
        for gain in self.task.ideal_gains:
            index = sum(band.is_pass == bool(gain) for band in bands)
            bands.append(BandLimits(bool(gain), gain, index))
        return bands

    @property
    def is_peak_to_peak(self) -> bool:
        return self.task.ripple == PEAK_TO_PEAK

    @property
    def fir_borrows_levels(self) -> bool:
        return fir_borrows_levels(self.task)

    @property
    def has_limits(self) -> bool:
        return self.task.has_mask and bool(self.task.ap or self.task.as_)

    @property
    def has_bands(self) -> bool:
        """False for a differentiator and its like, whose gain has no passband level."""
        return is_selective(self.task)
