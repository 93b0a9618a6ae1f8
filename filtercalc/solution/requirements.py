"""A verdict band by band, in the kind of level in which the task gave each requirement."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from filtercalc.analysis.contrast import digits_apart
from filtercalc.analysis.verdict import TOLERANCE_DB, BandVerdict, Verdict
from filtercalc.numerics import levels
from filtercalc.numerics.mask import MaskBand
from filtercalc.task.model import Task
from filtercalc.task.tolerances import PEAK_TO_PEAK

_LEAST_DIGITS = 5
_IN_DECIBELS = ("attenuation", "gain", "ripple", "least_attenuation", "overshoot")
_BOUNDED_FROM_BELOW = ("least_gain", "least_attenuation")


@dataclass(frozen=True)
class Check:
    """A measured quantity. Without a limit it is only reported."""

    band: MaskBand | None  # none for the transition bands
    quantity: str
    achieved: float
    limit: float | None = None
    is_met: bool = True

    @property
    def in_decibels(self) -> bool:
        return self.quantity in _IN_DECIBELS

    @property
    def is_floor(self) -> bool:
        return self.quantity in _BOUNDED_FROM_BELOW

    @property
    def digits(self) -> int:
        """The significant digits that show on which side of its limit the value lies."""
        if self.limit is None or self.is_met:
            return _LEAST_DIGITS
        return digits_apart(self.achieved, self.limit, _LEAST_DIGITS)

    @property
    def keeps_limit(self) -> bool:
        if self.limit is None:
            return True
        return self.achieved >= self.limit if self.is_floor else self.achieved <= self.limit


def is_binding(verdict: Verdict | None) -> bool:
    """Whether there is any level to meet or to miss."""
    return verdict is not None and any(result.band.bounds.limits for result in verdict.bands)


def reached_levels(verdict: Verdict | None) -> tuple[float | None, float | None]:
    """In dB: the passbands' deviation and the stopbands' attenuation, if there are such bands."""
    passband = verdict.passband.decibels if verdict and verdict.passbands else None
    return passband, verdict.stopband.decibels if verdict and verdict.stopbands else None


def checks_of(task: Task, verdict: Verdict) -> list[Check]:
    checks = [check for result in verdict.bands for check in _of_band(task, result)]
    if peak := verdict.overshoot:
        limit = verdict.overshoot_limit
        checks.append(Check(None, "overshoot", peak.decibels, limit, verdict.meets_transition))
    return checks


def _of_band(task: Task, result: BandVerdict) -> Iterator[Check]:
    band = result.band
    check = _of_passband(task, result) if band.kind == "pass" else _of_stopband(task, result)
    if not result.fails:
        # A design that touches its limit may pass it by rounding noise.
        yield check if check.keeps_limit else replace(check, achieved=check.limit or 0.0)
    elif not check.keeps_limit:
        yield replace(check, is_met=False)
    else:
        yield check
        yield _broken_bound(result)


def _of_passband(task: Task, result: BandVerdict) -> Check:
    band, bounds = result.band, result.band.bounds
    if task.delta_p:
        delta = max(abs(limit - bounds.gain) for limit in bounds.limits)
        return Check(band, "deviation", result.error, delta)
    if task.passband_gain:
        return Check(band, "least_gain", result.lowest.gain, bounds.lower)
    if task.ap is None:
        return Check(band, "deviation", result.error)
    loss, rise = result.loss_and_rise
    if task.ripple == PEAK_TO_PEAK:
        return Check(band, "ripple", loss + rise, task.ap)
    quantity = "gain" if rise > abs(loss) + TOLERANCE_DB else "attenuation"
    return Check(band, quantity, result.level.decibels, task.ap)


def _of_stopband(task: Task, result: BandVerdict) -> Check:
    band = result.band
    if task.delta_s or task.stopband_gain:
        return Check(band, "largest_gain", result.highest.gain, band.bounds.upper)
    return Check(band, "least_attenuation", result.level.decibels, task.as_)


def _broken_bound(result: BandVerdict) -> Check:
    """The bound that a band breaks although the quantity that the task states is in order."""
    band, bounds, highest = result.band, result.band.bounds, result.highest.gain
    if bounds.upper and levels.attenuation(bounds.upper / highest) > TOLERANCE_DB:
        return Check(band, "largest_gain", highest, bounds.upper, is_met=False)
    return Check(band, "least_gain", result.lowest.gain, bounds.lower, is_met=False)
