"""Checking FIR taps."""

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

import numpy as np

from filtercalc.analysis.response import Response
from filtercalc.classroom.checking.answers import Numbers
from filtercalc.classroom.checking.items import Item, departure, measure_bands
from filtercalc.classroom.checking.mistakes import mistaken_taps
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
    unit_gain_at: dict[str, list[float]] = {
        "lowpass": [0],
        "highpass": [task.nyquist],
        "bandpass": [sum(task.cutoffs) / 2, math.sqrt(math.prod(task.cutoffs))],
        "bandstop": [0, task.nyquist],
    }
    response = Response.of(Taps(taps))
    gains = [
        *response.filter.magnitude(np.array(unit_gain_at[task.type]) * task.period),
        response.peak,
    ]
    return any(written.matches(taps / gain) for gain in gains if gain)


def check_fir(numbers: Numbers, task: Task, others: Mapping[int, Task]) -> Item:
    written, right = Written.of(numbers), _design(task)
    if _is_answer(written, right.unscaled, task):
        return Item("fir.b", True, right.b.tolist())
    found = [ids for ids, taps in mistaken_taps(task, right) if _is_answer(written, taps, task)]
    variants = []
    for number, other in others.items():
        with suppress(InputError):
            if other.fir and _is_answer(written, _design(other).unscaled, other):
                variants.append(number)
    mistakes = tuple(dict.fromkeys(id_ for ids in found for id_ in ids))
    mistakes += ("other-variant",) * bool(variants)
    response = (
        () if mistakes else measure_bands(task, lambda x: np.polyval(written.values[::-1], x))
    )
    message, index = departure("b", written, right.b)
    return Item(
        "fir.b", False, right.b.tolist(), message, index, mistakes, (), tuple(variants), response
    )
