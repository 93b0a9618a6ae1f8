"""Values that a task may hold although they do not change its filter.

A key that a method never takes is an error, found by the rules. The values here are valid, and
count in other tasks, so they only earn a note with the key that would put them to use.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import reduce
from typing import TYPE_CHECKING

from filtercalc.errors import Problem
from filtercalc.task.level_rules import shaping_levels, stated_key

if TYPE_CHECKING:  # the model imports this module
    from filtercalc.task.model import AnalogSpec, Task

# Whichever level marks a prototype's edge, it passes at the first of these and falls by the second.
_AROUND_THE_EDGE = 0.25, 4.0  # in rad/s
_PASSING, _FALLEN = 0.5, 0.5**0.5  # of the gain at 0


def unused_values(task: Task) -> list[Problem]:
    return [*_levels(task), *_ripple(task), *_cutoff(task), *_parity(task), *_mapping(task)]


def idle_levels(task: Task) -> list[str]:
    """The given levels, "ap" or "as", that neither shape a filter nor are checked in a band."""
    if task.has_mask or _fir_reads_levels(task):
        return []
    given = {"ap": task.ap, "as": task.as_}
    shaping = shaping_levels(task)
    return [level for level, value in given.items() if value is not None and level not in shaping]


def _fir_reads_levels(task: Task) -> bool:
    return bool(task.fir and list(task.fir.kind.levels_needed(task, task.fir)))


def _levels(task: Task) -> Iterator[Problem]:
    for level in idle_levels(task):
        yield Problem(stated_key(task, level), _why_idle(task, level))


def _why_idle(task: Task, level: str) -> str:
    iir = task.iir
    if task.cutoff_from:
        band = "stopband" if task.cutoff_from == "passband" else "passband"
        return f"is not used without a {band}; add '{band}' to have it checked"
    if iir and iir.family and not iir.kind.needs_cutoff and not task.fir:
        is_half_power = iir.family.cutoff_meaning == "half_power"
        place = "a half-power cutoff" if is_half_power else f"a {iir.family.name} cutoff"
        key = _cutoff_key(task)
        bands = "'passband'" if level == "ap" and is_half_power else "'passband' and 'stopband'"
        return f"is not used at {place}; to meet it at an edge, write {bands} in place of '{key}'"
    keeps_cutoff = iir and (iir.sections or iir.is_own_prototype or iir.kind.needs_cutoff)
    is_replaced = task.is_tuned and (task.fir or not keeps_cutoff)
    where = f" in place of '{_cutoff_key(task)}'" if is_replaced else ""
    fix = f"to have it checked, give 'passband' and 'stopband'{where}"
    return f"is not used without the edges of the bands; {fix}"


def _ripple(task: Task) -> Iterator[Problem]:
    if task.ripple and not (task.has_mask or _fir_reads_levels(task)):
        cause = "is not used here, as it only says how 'ap' is checked"
        yield Problem("ripple", f"{cause}; that needs 'passband' and 'stopband'")


def _cutoff(task: Task) -> Iterator[Problem]:
    iir = task.iir
    if task.is_tuned and iir and iir.is_final_analog:
        cause = "is in rad/s and is not scaled; the cutoff is only checked"
        fix = "to move a low-pass with its edge at 1 rad/s there, write it as 'iir.prototype'"
        yield Problem("iir.analog", f"{cause}; {fix}")
    elif iir and iir.analog and iir.is_own_prototype and not _has_unit_edge(iir.analog):
        cause = "has its edge far from 1 rad/s, so the filter's edge will not be at the cutoff"
        fix = "normalise it, or write it as 'iir.analog' to have it taken as it stands"
        yield Problem("iir.prototype", f"{cause}; {fix}")
    elif task.is_tuned and _is_all_given(task):
        cause = "does not change a given filter, and is only compared with its response"
        fix = "to design for it, name a window or a prototype in place of the coefficients"
        yield Problem(_cutoff_key(task), f"{cause}; {fix}")


def _mapping(task: Task) -> Iterator[Problem]:
    iir = task.iir
    if iir and iir.prewarp and not iir.used_prewarp:
        cause = "is not used, as the edges of a prototype are prewarped anyway"
        yield Problem("iir.prewarp", f"{cause}; it serves your own H(s) under 'iir.analog'")
    if iir and task.kind.passes_zero and task.cutoffs == (iir.from_cutoff,):
        cause = "is the cutoff that is asked for, so the low-pass stays as it is"
        yield Problem("iir.from_cutoff", f"{cause}; give the new one under 'cutoff'")


def _has_unit_edge(lowpass: AnalogSpec) -> bool:
    def size(polynomial: tuple[float, ...], omega: float) -> float:
        value = reduce(lambda total, each: total * 1j * omega + each, polynomial, 0j)
        return math.hypot(value.real, value.imag)

    def is_below(share: float, omega: float) -> bool:
        num, den = lowpass.num, lowpass.den
        return size(num, omega) * abs(den[-1]) < share * abs(num[-1]) * size(den, omega)

    below, above = _AROUND_THE_EDGE
    is_lowpass = lowpass.num[-1] and lowpass.den[-1]  # the design refuses any other
    return not is_lowpass or (not is_below(_PASSING, below) and is_below(_FALLEN, above))


def _is_all_given(task: Task) -> bool:
    return bool((not task.fir or task.fir.b) and (not task.iir or task.iir.given))


def _cutoff_key(task: Task) -> str:
    return "cutoff" if task.cutoff else "centre"


def _parity(task: Task) -> Iterator[Problem]:
    fir = task.fir
    if fir and fir.parity == "any" and task.passes_nyquist:
        cause = "an even size has no gain at half the sample rate, which this filter must pass"
        yield Problem("fir.parity", f"is not used: {cause}, so the size is odd")
    elif fir and fir.parity and fir.size:
        fix = "leave out 'size' to have one of this parity found" if task.has_mask else "remove it"
        yield Problem("fir.parity", f"does not choose a size that is given; {fix}")
