"""Checking FIR taps."""

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

import numpy as np

from filtercalc.analysis.response import Response
from filtercalc.classroom.checking.coverage import fir_obstacle
from filtercalc.classroom.checking.fir_mistakes import mistaken_taps
from filtercalc.classroom.checking.items import Item, departure, measure_bands
from filtercalc.classroom.checking.mistakes import distinct
from filtercalc.classroom.checking.printed_lists import Numbers
from filtercalc.classroom.checking.written import Written
from filtercalc.design.fir.core import FirDesign
from filtercalc.errors import InputError
from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.filters import Taps
from filtercalc.solution.solve import solve
from filtercalc.task.model import Task


@lru_cache(maxsize=1024)
def _design(task: Task) -> FirDesign:
    fir = solve(replace(task, iir=None)).fir
    assert fir
    return fir.design


def _is_answer(written: Written, taps: Floats, task: Task) -> bool:
    """The taps as designed or with their gain normalised, with or without their zero ends."""
    if len(written) == len(taps) - 2 and not taps[0]:
        written = written.padded(1, 1)
    if len(written) != len(taps):
        return False
    if written.matches(taps):
        return True
    if not task.kind.layout or task.is_given:  # its gain is part of the task
        return False
    if not written.may_be_multiple_of(taps):  # spares the search for the peak
        return False
    response = Response.of(Taps(taps))
    frequencies = np.array(_unit_gain_frequencies(task)) * task.period
    gains = [*response.filter.magnitude(frequencies), response.peak]
    return any(written.matches(taps / gain) for gain in gains if gain)


def _unit_gain_frequencies(task: Task) -> list[float]:
    """Where programs scale a filter to 1: at an end that it passes, or else at its centre."""
    ends = []
    if task.kind.passes_zero:
        ends.append(0.0)
    if task.kind.passes_nyquist:
        ends.append(task.nyquist)
    if not task.cutoffs:
        return ends
    return ends or [sum(task.cutoffs) / 2, math.sqrt(math.prod(task.cutoffs))]


def _variants_answered(written: Written, others: Mapping[int, Task]) -> tuple[int, ...]:
    variants = []
    for number, other in others.items():
        with suppress(InputError):
            if (
                other.fir
                and not fir_obstacle(other)
                and _is_answer(written, _design(other).unscaled, other)
            ):
                variants.append(number)
    return tuple(variants)


def check_fir(numbers: Numbers, task: Task, others: Mapping[int, Task]) -> Item:
    written, right = Written.of(numbers), _design(task)
    if _is_answer(written, right.unscaled, task):
        return Item("fir.b", True, right.b.tolist())
    found = [ids for ids, taps in mistaken_taps(task, right) if _is_answer(written, taps, task)]
    mistakes = distinct(id_ for ids in found for id_ in ids)
    variants = _variants_answered(written, others)
    if variants:
        mistakes += ("other-variant",)
    message, index = departure("b", written, right.b)
    item = Item("fir.b", False, right.b.tolist(), message, index)
    if mistakes:
        return replace(item, mistakes=mistakes, other_variants=variants)
    response = measure_bands(task, task.fir_mask, lambda x: np.polyval(written.values[::-1], x))
    return replace(item, response=response)
