"""The rules of a task's levels."""

from __future__ import annotations

from typing import TYPE_CHECKING

from filtercalc.errors import Problem
from filtercalc.task import kinds, limits, names
from filtercalc.task.checks import LEVEL_OF_BAND, Problems, has_frequencies, known, named_family

if TYPE_CHECKING:  # the model imports this module
    from filtercalc.task.model import Task

# No sheet allows this much loss in a passband, so such an `ap` is the stopband's level.
_SURELY_STOPBAND_DECIBELS = 10
_LINEAR_KEYS = {"ap": ("passband_gain", "delta_p"), "as": ("stopband_gain", "delta_s")}


def level_problems(task: Task) -> Problems:
    faults = [*_linear_levels(task), *_levels_without_bands(task)]
    yield from faults or _decibels(task)
    if task.ripple is not None:
        yield from known("ripple", task.ripple, names.RIPPLES.spellings)
        if task.ap is None or stated_key(task, "ap") != "ap":
            yield Problem("ripple", "is not used without 'ap' in dB; remove it")


def stated_key(task: Task, level: str) -> str:
    """The key under which the task gives `ap` or `as`."""
    linear = (key for key in _LINEAR_KEYS[level] if getattr(task, key) not in (None, ()))
    return next(linear, level)


def _linear_levels(task: Task) -> Problems:
    for level, band in (("ap", "pass"), ("as", "stop")):
        gain_key, delta_key = _LINEAR_KEYS[level]
        gain, deltas = getattr(task, gain_key), getattr(task, delta_key)
        count = task.layout.count(band) if task.type in kinds.TYPES else 0
        if gain is not None and deltas:
            yield Problem(delta_key, f"conflicts with '{gain_key}'; keep one of them")
        elif not all(0 < value < 1 for value in deltas or [gain] if value is not None):
            fix = f"a level in dB goes under '{level}'"
            yield Problem(stated_key(task, level), f"is linear and lies between 0 and 1; {fix}")
        elif count and len(deltas) not in (0, 1, count):
            fix = f"give one, or one for each {band}band (there are {count})"
            yield Problem(delta_key, f"has {len(deltas)} values; {fix}")


def _levels_without_bands(task: Task) -> Problems:
    if task.type or has_frequencies(task) or not (task.is_given or _has_own_response(task)):
        return
    for level, value in (("ap", task.ap), ("as", task.as_)):
        if value is not None:
            fix = "add 'type', 'passband' and 'stopband', or remove it"
            yield Problem(stated_key(task, level), f"has no band to hold in; {fix}")


def _has_own_response(task: Task) -> bool:
    return bool((task.fir and task.fir.samples) or (task.iir and task.iir.analog))


def _decibels(task: Task) -> Problems:
    needed = _levels_needed(task)
    for level, value, example in (("ap", task.ap, 1), ("as", task.as_, 40)):
        key = stated_key(task, level)
        if value is None:
            if level in needed:
                linear = " or ".join(f"'{each}'" for each in _LINEAR_KEYS[level])
                fix = f"add it, such as '{level}: {example} dB', or give {linear}"
                yield Problem(level, f"is missing; {fix}")
        elif not limits.LEAST_DECIBELS <= value <= limits.DECIBELS:
            span = f"{limits.LEAST_DECIBELS:g} to {limits.DECIBELS} dB"
            yield Problem(key, f"{value:g} dB is out of range; give an attenuation of {span}")
        elif level == "as" and task.ap is not None and value <= task.ap:
            yield Problem(key, _stopband_above_passband(task, task.ap, value))


def _stopband_above_passband(task: Task, ap: float, as_: float) -> str:
    if (stated_key(task, "ap"), stated_key(task, "as")) != ("ap", "as"):
        return (
            "lets the stopband rise as high as the passband may fall; check both levels "
            "(a gain of at least 0.9 is 'passband_gain: 0.9' or 'delta_p: 0.1')"
        )
    cause = f"{as_:g} dB is not above ap ({ap:g} dB)"
    if ap >= _SURELY_STOPBAND_DECIBELS and as_ < ap:
        return (
            f"{cause}; 'ap' is the passband's loss and 'as' the stopband's, so check which is which"
        )
    if as_ < 1:
        return (
            f"{cause}; if these are not decibels, write bounds on the gain as 'passband_gain' and "
            "'stopband_gain', and deviations as 'delta_p' and 'delta_s'"
        )
    return f"{cause}; the stopband must be attenuated more than the passband, so check both"


def shaping_levels(task: Task) -> list[str]:
    """The levels, "ap" and "as", that shape the task's prototype even at a given order."""
    family = named_family(task)
    if family is None:
        return []
    at_edge = (
        LEVEL_OF_BAND[family.normalised_to] if task.cutoff_from == family.normalised_to else None
    )
    return [each for each in ("ap", "as") if each == at_edge or each in family.levels_needed]


def _levels_needed(task: Task) -> set[str]:
    needed = set(shaping_levels(task))
    if not (task.passband or task.stopband or task.band_edges):
        return needed
    if task.fir and task.fir.method in kinds.FIR_METHODS:
        needed |= set(task.fir.kind.levels_needed(task, task.fir))
    if named_family(task):
        needed |= {"ap", "as"}
    if "either" in needed and task.ap is None:
        needed.add("as")
    return needed
