"""IIR coefficients that are no right design to their digits, and yet are not surely wrong."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product

import numpy as np

from filtercalc.classroom.checking.answers.interpretations import Interpretation, interpret_cascade
from filtercalc.classroom.checking.answers.printed_lists import Numbers
from filtercalc.classroom.checking.answers.written import Written
from filtercalc.classroom.checking.items import measure_bands
from filtercalc.classroom.checking.judging.damage import mended
from filtercalc.classroom.checking.judging.diagnosis import is_right
from filtercalc.classroom.checking.judging.routes import accepted_designs
from filtercalc.classroom.checking.judging.screening import surely_misses_mask
from filtercalc.classroom.checking.policy import ROUNDED_COEFFICIENTS, ROUNDED_MASK_DB
from filtercalc.numerics.arrays import Floats
from filtercalc.task.model import Task

ROUNDED = "but it may be a right design whose working was rounded"
TWO_SIDED = "but it keeps the tolerance if the passband may rise above 1"


def is_damaged_direct(b: Written | None, a: Written | None, task: Task) -> bool:
    """Whether the lists are right once each has had one repair. `b` has its gain."""
    readings: list[tuple[Written | None, Written | None]] = [(b, a)]
    if a:
        readings.append((b, a.padded(before=1, value=1.0)))
        if a.values[0] != 1:
            readings.append((b.over_first_of(a) if b else None, a.over_first_of(a)))
    repaired = []
    for (top, bottom), design in product(readings, accepted_designs(task)):
        meant = Interpretation(top and mended(top, design.b), bottom and mended(bottom, design.a))
        is_whole = bool(meant.b) == bool(b) and bool(meant.a) == bool(a)
        if is_whole and not (meant.a and meant.a.values[0] != 1):
            repaired.append((float(np.abs(meant.misfit(design, 1.0)).max()), meant))
    # Fitting is slow, so only the repair that comes nearest to a known design gets it.
    return bool(repaired) and is_right([min(repaired, key=lambda each: each[0])[1]], task)


def is_damaged_cascade(sos: tuple[Numbers, ...], gain: Numbers, task: Task) -> bool:
    """Whether the sections are right but for one sign, or are some of the right ones."""
    if any(is_right(interpret_cascade(each, gain), task) for each in _with_one_sign_changed(sos)):
        return True
    return any(
        meant.order < design.order and all(_has_factor(design.poles, f) for f in meant.factors)
        for meant in interpret_cascade(sos, gain)
        for design in accepted_designs(task)
    )


def may_be_rounded(answer: list[Interpretation], task: Task) -> bool:
    """Whether it is so near a right design that rounding at any step may explain it."""
    if not task.has_mask:
        return False
    loosened = [
        Interpretation(_loosened(meant.b), _loosened(meant.a))
        for meant in answer
        if meant.b and meant.a and not surely_misses_mask(meant, task, ROUNDED_MASK_DB)
    ]
    return is_right(loosened, task)


def keeps_two_sided_tolerance(answer: list[Interpretation], task: Task) -> bool:
    """Whether, at no higher order, it stays within 1 ± δ, as some books read a tolerance."""
    if not (task.delta_p and task.has_mask):
        return False
    highest = max(design.order for design in accepted_designs(task))
    return any(
        _keeps_tolerance(meant.b.values, meant.a.values, task)
        for meant in answer
        if meant.b and meant.a and meant.order <= highest
    )


def _keeps_tolerance(b: Floats, a: Floats, task: Task) -> bool:
    bands = measure_bands(
        task, task.fir_mask, lambda x: np.polyval(b[::-1], x) / np.polyval(a[::-1], x)
    )
    return all(band.meets for band in bands) and bool((np.abs(np.roots(a)) < 1).all())


def _loosened(written: Written) -> Written:
    return replace(written, slack=written.slack + ROUNDED_COEFFICIENTS * np.abs(written.values))


def _with_one_sign_changed(sos: tuple[Numbers, ...]) -> Iterator[tuple[Numbers, ...]]:
    for index, row in enumerate(sos):
        for place, number in enumerate(row):
            if number:
                flipped = (*row[:place], number.copy_negate(), *row[place + 1 :])
                yield (*sos[:index], flipped, *sos[index + 1 :])


def _has_factor(poles: tuple[complex, ...], factor: Written) -> bool:
    return any(
        factor.matches(np.array([1, -2 * pole.real, abs(pole) ** 2]))
        or factor.matches(np.array([1, -pole.real, 0]))
        for pole in poles
    )
