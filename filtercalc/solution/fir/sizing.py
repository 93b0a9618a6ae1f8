"""The smallest FIR size of an allowed parity that meets the mask."""

import math
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial

import numpy as np

from filtercalc.analysis.response import Response
from filtercalc.analysis.verdict import TOLERANCE_DB, Verdict, judge
from filtercalc.design.fir.core import FirDesign, design_fir, estimate_size, passband_reference
from filtercalc.design.fir.sizes import (
    least_sizes,
    parity_of,
    rounded_up,
    size_by_formula,
    size_step,
)
from filtercalc.errors import InputError, refusal
from filtercalc.numerics import levels
from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.filters import right_offsets
from filtercalc.numerics.mask import Bounds, Mask
from filtercalc.task.model import FirSpec, Task

_REMEMBERED_FAILURES = 12  # the worst ripple moves with the size, so older places rarely help
_PROBE_SLACK = levels.gain(-TOLERANCE_DB)  # a probe must not reject what the verdict accepts
_FIRST_SHARE = 0.7  # of the estimate: the search starts where the size is likely too small
_SEARCH_GROWTH = 1.1  # small steps, since the exchange fails at sizes far above the needed one
# The exchange is not exactly optimal, and a transition peak comes and goes with the size, so
# the sizes this far below and above the bisected one are tried too.
_RECHECKED_BELOW = 6
_RECHECKED_ABOVE = 20


@dataclass(frozen=True)
class Trial:
    design: FirDesign
    response: Response
    verdict: Verdict


@dataclass(frozen=True)
class Sizing:
    estimate: float | None
    limit: int
    sufficient: Trial | None
    nearest: int | None = None  # a size that meets the bands but peaks in a transition

    @property
    def size(self) -> int | None:
        return self.sufficient.design.size if self.sufficient else None


def find_size(task: Task, fir: FirSpec) -> Sizing | None:
    """None where no level binds the filter, or the task leaves it no other size."""
    method, mask = fir.kind, task.fir_mask
    if not (mask and mask.requirements) or method.is_self_contained(fir):
        return None
    estimate = estimate_size(task)
    sufficient: Trial | None = None
    near_misses = []
    for least in least_sizes(task):
        limit = sufficient.design.size - 1 if sufficient else method.search_limit
        if method.is_optimal:
            trial, nearest = _bisect(task, estimate or least, least, limit)
        else:
            trial, nearest = _scan(task, fir, mask, least, limit)
        sufficient = trial or sufficient
        near_misses.append(nearest)
    nearest = None if sufficient else min(filter(None, near_misses), default=None)
    return Sizing(estimate, method.search_limit, sufficient, nearest)


def size_to_use(task: Task, fir: FirSpec, sizing: Sizing | None) -> int:
    """For a task that gives no size."""
    if fir.b:
        return len(fir.b)
    if fir.is_estimated:
        return size_by_formula(task)
    if sizing is None:
        raise refusal("fir.size", "is missing, and no level binds a band to find it from; add it")
    if size := sizing.size or sizing.nearest:
        return size
    window = task.window
    means = f"{window.name} window" if window else f"{fir.method} method"
    sizes = "size" if size_step(task) == 1 else f"{parity_of(task)} size"
    cause = f"with the {means} no {sizes} up to {sizing.limit} was found to meet ap and as"
    fix = "take the Kaiser window, widen the transition band, or give a size to see what it does"
    raise refusal("fir.size", f"{cause}; {fix}")


def try_size(task: Task, size: int) -> Trial | None:
    """The design at this size against the task's mask; None if it cannot be made."""
    mask = task.fir_mask
    assert mask
    try:
        design = design_fir(task, size)
    except InputError:
        return None
    response = Response.of(design.filter)
    return Trial(design, response, judge(response, task.sample_rate, mask))


def _right_halves(task: Task, fir: FirSpec, limit: int) -> Callable[[int], Floats]:
    """Unscaled taps from the centre on, by size."""
    method = fir.kind
    if method.right_halves:
        return method.right_halves(task, fir, limit)
    return lambda size: method.design(task, fir, size)[0][size // 2 :]


class _Probe:
    """The gain at one frequency, of symmetric taps of one parity and any size up to a limit."""

    def __init__(
        self, task: Task, least: int, limit: int, frequency: float, bounds: Bounds
    ) -> None:
        offsets = right_offsets(rounded_up(limit, least))
        cosines = np.cos(2 * np.pi * frequency * task.period * offsets)
        self._weights = np.where(offsets > 0, 2 * cosines, cosines)
        self._lowest = bounds.lower / _PROBE_SLACK if bounds.lower else 0.0
        self._highest = bounds.upper * _PROBE_SLACK if bounds.upper else math.inf

    def gain(self, right_half: Floats) -> float:
        return abs(self._weights[: len(right_half)] @ right_half)

    def admits(self, right_half: Floats, scale: float) -> bool:
        return scale > 0 and self._lowest <= self.gain(right_half) / scale <= self._highest


def _failure(verdict: Verdict) -> tuple[float, Bounds]:
    """A frequency at which a design misses its mask, and the bounds that hold there."""
    failed = [result for result in verdict.bands if result.fails]
    if failed:
        worst = max(failed, key=lambda result: result.excess or 0.0)
        bounds = worst.band.bounds
        is_too_high = bounds.upper is not None and worst.highest.gain > bounds.upper * _PROBE_SLACK
        return (worst.highest if is_too_high else worst.lowest).frequency, bounds
    assert verdict.overshoot and verdict.overshoot_limit
    top = max(result.band.bounds.gain for result in verdict.bands)
    ceiling = top * levels.gain(-verdict.overshoot_limit)
    return verdict.overshoot.frequency, Bounds(top, upper=ceiling)


def _scan(
    task: Task, fir: FirSpec, mask: Mask, least: int, limit: int
) -> tuple[Trial | None, int | None]:
    """Try every size of one parity, since success is not monotonic in it.

    Most sizes are ruled out by their gain at a few probes: the band edges, and the frequencies at
    which the last full measurements failed.
    """
    probe = partial(_Probe, task, least, limit)
    edges = [probe(f, band.bounds) for band in mask.bands for f in (band.low, band.high)]
    failures: deque[_Probe] = deque(maxlen=_REMEMBERED_FAILURES)
    reference = probe(passband_reference(task), Bounds(1.0)) if fir.scale else None
    right_half_at, nearest = _right_halves(task, fir, limit), None
    for size in range(least, limit + 1, 2):
        half = right_half_at(size)
        scale = reference.gain(half) if reference else 1.0
        if not all(each.admits(half, scale) for each in (*failures, *edges)):
            continue
        trial = try_size(task, size)
        if trial is None:
            continue
        if trial.verdict.meets_spec:
            return trial, None
        if trial.verdict.meets_bands and nearest is None:
            nearest = size
        failures.appendleft(probe(*_failure(trial.verdict)))
    return None, nearest


def _bisect(task: Task, estimate: float, least: int, limit: int) -> tuple[Trial | None, int | None]:
    """The optimal error falls as a size of one parity grows, so the bands can be bisected for."""
    trial_at = cache(partial(try_size, task))

    def allowed(size: float) -> int:
        return rounded_up(int(size), least)

    def meets_bands(size: int) -> bool:
        trial = trial_at(size)
        return trial is not None and trial.verdict.meets_bands

    largest = allowed(limit - 1)
    too_small, enough = least - 2, allowed(_FIRST_SHARE * estimate)
    if enough > limit:
        return None, None
    while not meets_bands(enough):
        if enough == largest:
            return None, None
        if trial_at(enough):  # a design that could not be made proves nothing about its size
            too_small = enough
        enough = min(allowed(enough * _SEARCH_GROWTH) + 2, largest)
    while enough - too_small > 2:
        middle = allowed((too_small + enough) / 2)
        if meets_bands(middle):
            enough = middle
        else:
            too_small = middle
    first = max(least, enough - _RECHECKED_BELOW)
    last = min(enough + _RECHECKED_ABOVE, limit)
    for size in range(first, last + 1, 2):
        trial = trial_at(size)
        if trial and trial.verdict.meets_spec:
            return trial, None
    return None, enough
