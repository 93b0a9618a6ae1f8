"""An FIR task's levels as the derivation shows them, and how a size misses them."""

from dataclasses import dataclass
from typing import Literal

from filtercalc.analysis.contrast import significant
from filtercalc.analysis.verdict import Verdict
from filtercalc.design.fir import deviations
from filtercalc.solution.findings import Miss
from filtercalc.task.model import Task
from filtercalc.task.tolerances import PEAK_TO_PEAK

_MISS_DIGITS = range(4, 15)  # as few as tell a magnitude from its limit


@dataclass(frozen=True)
class Deviations:
    task: Task

    @property
    def passband(self) -> float | None:
        return deviations.least_deviation(self.task, "pass")

    @property
    def stopband(self) -> float | None:
        return deviations.least_deviation(self.task, "stop")

    @property
    def given(self) -> Literal["both", "passband", "stopband"]:
        if self.passband and self.stopband:
            return "both"
        return "passband" if self.passband else "stopband"

    @property
    def passband_form(self) -> Literal["linear", "swing", "decibels"]:
        if self.task.delta_p:
            return "linear"
        return "swing" if self.task.ripple == PEAK_TO_PEAK else "decibels"

    @property
    def is_passband_known(self) -> bool:
        """Whether δp is given, or was found when the task's data were converted."""
        form = self.passband_form
        return form == "linear" or (form == "swing" and not self.task.gains)

    @property
    def is_stopband_linear(self) -> bool:
        return bool(self.task.delta_s) or self.task.stopband_gain is not None

    @property
    def is_passband_in_decibels(self) -> bool:
        return self.passband_form == "decibels" and self.task.passband_gain is None

    @property
    def are_in_decibels(self) -> bool:
        """Whether both levels are given, as a loss and an attenuation."""
        return self.given == "both" and self.is_passband_in_decibels and not self.is_stopband_linear

    @property
    def is_per_band(self) -> bool:
        return len(set(self.task.delta_p)) > 1 or len(set(self.task.delta_s)) > 1

    @property
    def least_gain(self) -> float:
        """The least ideal gain of a passband, where a level in dB allows the least deviation."""
        return min(filter(None, self.task.ideal_gains))

    @property
    def has_unit_gain(self) -> bool:
        return self.least_gain == 1

    @property
    def scales_with_gain(self) -> bool:
        return bool(self.passband) and self.passband_form != "linear" and not self.has_unit_gain

    @property
    def step(self) -> float:
        return deviations.largest_step(self.task)

    @property
    def has_unit_step(self) -> bool:
        return self.step == 1

    @property
    def are_as_in_the_formula(self) -> bool:
        """Whether Kaiser's size formula applies as it is: two levels, and a step of 1."""
        return self.has_unit_step and self.given == "both"

    @property
    def strictest_level(self) -> float | None:
        return deviations.strictest_level(self.task)

    @property
    def rise(self) -> float | None:
        return deviations.allowed_rise(self.task)

    @property
    def is_ripple_converted(self) -> bool:
        """Whether the ripple to look up in the table of windows is other than `ap`."""
        return not (self.passband_form == "decibels" and self.has_unit_gain and self.has_unit_step)


@dataclass(frozen=True)
class MagnitudeMiss:
    requirement: Literal["above", "below"]
    frequency: float
    achieved: float
    limit: float

    @property
    def digits(self) -> int:
        telling = (
            n for n in _MISS_DIGITS if significant(self.achieved, n) != significant(self.limit, n)
        )
        return next(telling, _MISS_DIGITS[-1])


def first_miss(task: Task, verdict: Verdict) -> Miss | MagnitudeMiss:
    """The gravest failure, in dB where the task gave that level so."""
    given = Deviations(task)
    if verdict.meets_bands:
        assert verdict.overshoot and verdict.overshoot_limit is not None
        return Miss("overshoot", verdict.overshoot.decibels, verdict.overshoot_limit)
    if verdict.meets_stopband:
        if task.ap and given.is_passband_in_decibels:
            return Miss("passband", verdict.passband.decibels, task.ap)
    elif task.as_ and not given.is_stopband_linear:
        return Miss("stopband", verdict.stopband.decibels, task.as_)
    worst = max((band for band in verdict.bands if band.fails), key=lambda band: band.excess or 0)
    bounds = worst.band.bounds
    if bounds.upper and worst.highest.gain > bounds.upper:
        return MagnitudeMiss("above", worst.highest.frequency, worst.highest.gain, bounds.upper)
    assert bounds.lower
    return MagnitudeMiss("below", worst.lowest.frequency, worst.lowest.gain, bounds.lower)
