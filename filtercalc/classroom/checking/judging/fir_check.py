"""Checking FIR taps."""

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

import numpy as np

from filtercalc.analysis.response import Response
from filtercalc.classroom.checking.answers.printed_lists import Numbers
from filtercalc.classroom.checking.answers.written import Written
from filtercalc.classroom.checking.coverage import fir_obstacle
from filtercalc.classroom.checking.items import BandResult, Item, departure, measure_bands
from filtercalc.classroom.checking.judging.damage import DAMAGED, mended, mirrored_halves
from filtercalc.classroom.checking.judging.own_choices import (
    is_own_windowed_design,
    leaves_size_open,
)
from filtercalc.classroom.checking.mistakes.catalogue import Ids, changed, distinct
from filtercalc.classroom.checking.mistakes.fir_mistakes import mistaken_taps
from filtercalc.classroom.checking.mistakes.octave import fir1_taps
from filtercalc.classroom.checking.policy import GRIDS_DIFFER_BY
from filtercalc.design.fir.core import FirDesign
from filtercalc.design.windows import widened_forms
from filtercalc.errors import InputError
from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.filters import Taps
from filtercalc.solution.solve import solve
from filtercalc.task import limits
from filtercalc.task.model import FirSpec, Task

_SAME_TAPS = 1e-12


@lru_cache(maxsize=1024)
def _design(task: Task) -> FirDesign:
    fir = solve(replace(task, iir=None)).fir
    assert fir
    return fir.design


@lru_cache(maxsize=128)
def _mistaken(task: Task, in_octave: bool) -> tuple[tuple[Ids, Floats], ...]:
    """The taps that each mistake gives, leaving out those equal to the right ones."""
    right = _design(task)
    own = fir1_taps(task, right) if in_octave else right.unscaled
    if own is None:
        return ()
    return tuple(
        (ids, taps)
        for ids, taps in mistaken_taps(task, right, in_octave)
        if len(taps) != len(own) or not np.allclose(taps, own, rtol=0, atol=_SAME_TAPS)
    )


def _mistakes(written: Written, task: Task, in_octave: bool) -> Ids:
    found = (ids for ids, taps in _mistaken(task, in_octave) if _is_answer(written, taps, task))
    return distinct(id_ for ids in found for id_ in ids)


def _is_octaves(written: Written, task: Task) -> bool:
    taps = fir1_taps(task, _design(task))
    return taps is not None and _is_answer(written, taps, task)


def _route(written: Written, task: Task, spec: FirSpec) -> Ids | None:
    """The notes on the accepted way that gives these taps; None if there is no such way."""
    right, window = _design(task), task.window
    ways: list[tuple[Ids, Task]] = [((), task)]
    for other in widened_forms(window.name if window else None):
        fir = replace(spec, window=other.name, size=right.size, is_estimated=False, parity=None)
        ways += [(("window-without-zero-ends",), each) for each in changed(task, iir=None, fir=fir)]
    for notes, way in ways:
        if _is_answer(written, _design(way).unscaled, way):
            return notes
        if _is_octaves(written, way):
            return (*notes, "octave-fir1")
    return None


def _is_answer(written: Written, taps: Floats, task: Task) -> bool:
    """Whether it is these taps, as designed or normalised, with or without zero ends."""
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
            if not other.fir or fir_obstacle(other.fir):
                continue
            if _is_answer(written, _design(other).unscaled, other) or _is_octaves(written, other):
                variants.append(number)
    return tuple(variants)


def check_fir(numbers: Numbers, task: Task, spec: FirSpec, others: Mapping[int, Task]) -> Item:
    written, right = Written.of(numbers), _design(task)
    notes = _route(written, task, spec)
    if notes is not None:
        item = Item("fir.b", True, right.b.tolist(), notes=notes)
        if rivals := _mistakes(written, task, in_octave=False) or (
            "octave-fir1" in notes and _mistakes(written, task, in_octave=True)
        ):
            cause = "too few digits to tell the right answer from the mistake"
            return item.for_review(f"{cause} {', '.join(rivals)}")
        return item
    message, index = departure("b", written, right.b)
    item = Item("fir.b", False, right.b.tolist(), message, index)
    if obstacle := fir_obstacle(spec):
        return _on_another_grid(item, written, task, obstacle)
    for in_octave in (False, True):
        if mistakes := _mistakes(written, task, in_octave):
            return replace(item, mistakes=mistakes)
    if variants := _variants_answered(written, others):
        return replace(item, mistakes=("other-variant",), other_variants=variants)
    if _is_rounded_away(numbers, right.b):
        return item.for_review("the taps are right as far as they go, but have too few digits")
    item = replace(item, response=_response(written, task))
    if _is_allowed(written, task, spec):
        if is_own_windowed_design(written, task, spec):
            return Item("fir.b", True, item.expected, notes=("own-cutoffs",))
        if _is_symmetric(written):
            return item.doubted("but the taps meet the mask")
    if _is_damaged(written, task, spec):
        return item.doubted(DAMAGED)
    if reason := _other_convention(written, task, spec):
        review = item.for_review(f"differs from our design ({message}); {reason}")
        return replace(review, response=item.response)
    return item


def _is_allowed(written: Written, task: Task, spec: FirSpec) -> bool:
    """Whether the taps have a size that the task allows, and meet its mask."""
    has_size = len(written) == _design(task).size or leaves_size_open(spec, len(written))
    if task.is_given or not has_size or len(written) > limits.TAPS:
        return False
    response = _response(written, task)
    return bool(response) and all(band.meets for band in response)


def _is_symmetric(written: Written) -> bool:
    return bool((np.abs(written.misfit(written.values[::-1])) <= 2).all())  # a slack for each side


def _is_damaged(written: Written, task: Task, spec: FirSpec) -> bool:
    """Whether one repair makes the taps ours, or the student's own that meet the mask."""
    right = _design(task).unscaled
    forms = [right]
    if not right[0] and len(right) > 2:
        forms.append(right[1:-1])
    if peak := np.abs(right).max():  # normalised taps show their factor in the largest
        forms += [taps * written.largest / peak for taps in forms]
    for taps in forms:
        repaired = mended(written, taps)
        if repaired and _route(repaired, task, spec) is not None:
            return True
    for taps in mirrored_halves(written):
        repaired = mended(written, taps)
        if repaired and repaired.matches(taps) and _is_allowed(repaired, task, spec):
            return True
    return False


def _other_convention(written: Written, task: Task, spec: FirSpec) -> str | None:
    """What the task leaves open, so that these taps may be right too."""
    if task.is_given:
        return None
    if not task.window:
        is_same_size = len(written) == _design(task).size
        return f"textbooks differ on the {spec.method} method" if is_same_size else None
    if spec.size is None and len(written) <= limits.TAPS:
        with suppress(InputError):
            sized = replace(spec, size=len(written), is_estimated=False, parity=None)
            for resized in changed(task, fir=sized):
                if _route(written, resized, sized) is not None:
                    misses = not all(band.meets for band in _response(written, task))
                    reason = "the taps are right for their size, which the task leaves open"
                    return f"{reason}, but they miss the mask" if misses else reason
    return None


def _is_rounded_away(numbers: Numbers, taps: Floats) -> bool:
    """Right to their decimals, which are so few that `Written` does not allow for them."""
    decimals = max(-int(number.as_tuple().exponent) for number in numbers)
    if len(numbers) != len(taps) or decimals < 1:
        return False
    return bool(np.abs(np.array(numbers, dtype=float) - taps).max() <= 0.5 * 10.0**-decimals)


def _response(written: Written, task: Task) -> tuple[BandResult, ...]:
    return measure_bands(task, task.fir_mask, lambda x: np.polyval(written.values[::-1], x))


def _on_another_grid(item: Item, written: Written, task: Task, obstacle: str) -> Item:
    taps, response = _design(task).b, _response(written, task)
    is_near = len(written) == len(taps) and np.abs(written.misfit(taps, GRIDS_DIFFER_BY)).max() <= 1
    if is_near and all(band.meets for band in response):
        return Item("fir.b", True, item.expected, notes=("other-grid",))
    reason = f"differs from our design ({item.message}); {obstacle}"
    return replace(item.for_review(reason), response=response)
