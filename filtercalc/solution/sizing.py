"""The smallest odd FIR size that meets the mask."""

from collections import deque
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from filtercalc.analysis.response import Response
from filtercalc.analysis.verdict import TOLERANCE_DB, Verdict, allowed_overshoot, judge
from filtercalc.design.fir import core as fir
from filtercalc.errors import InputError, refusal
from filtercalc.numerics import levels
from filtercalc.numerics.arrays import Floats
from filtercalc.task.model import Task


@dataclass(frozen=True)
class Trial:
    design: fir.FirDesign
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


def find_size(task: Task) -> Sizing:
    assert task.fir
    limit, estimate = task.fir.kind.search_limit, fir.estimate_size(task)
    if task.fir.kind.is_optimal:
        return Sizing(estimate, limit, *_bisect(task, estimate or 3, limit))
    return Sizing(estimate, limit, *_scan(task, limit))


def size_to_use(task: Task, sizing: Sizing) -> int:
    if size := sizing.size or sizing.nearest:
        return size
    assert task.fir
    means = f"{task.fir.window} window" if task.fir.window else f"{task.fir.method} method"
    cause = f"with the {means} no odd size up to {sizing.limit} was found to meet ap and as"
    fix = "take the Kaiser window, widen the transition band, or give a size to see what it does"
    raise refusal("fir.size", f"{cause}; {fix}")


def _trial(task: Task, size: int) -> Trial | None:
    try:
        design = fir.design_fir(task, size)
    except InputError:
        return None
    response = Response.of(design.filter)
    return Trial(design, response, judge(task, response))


def _right_halves(task: Task, limit: int) -> Callable[[int], Floats]:
    """Unscaled taps from the centre on, by size."""
    assert task.fir
    method = task.fir.kind
    if method.right_halves:
        return method.right_halves(task, limit)
    return lambda size: method.design(task, size)[0][size // 2 :]


def _scan(task: Task, limit: int) -> tuple[Trial | None, int | None]:
    """Try every odd size, since success is not monotonic in it.

    Most sizes are ruled out by their gain at a few probes: the band edges, and the frequencies at
    which the last full measurements failed.
    """
    assert task.fir
    ap, as_ = task.levels
    ceiling = levels.gain(-ap - TOLERANCE_DB)
    offsets = np.arange(limit // 2 + 1)

    def probe(frequency: float, lowest: float, highest: float) -> tuple[Floats, float, float]:
        cosines = np.cos(2 * np.pi * frequency * task.period * offsets)
        return np.where(offsets > 0, 2, 1) * cosines, lowest, highest

    in_passband, in_stopband = (1 / ceiling, ceiling), (0.0, levels.gain(as_ - TOLERANCE_DB))
    edges = [probe(f, *in_stopband) for f in task.stopband]
    edges += [probe(f, *in_passband) for f in task.passband]
    failures: deque[tuple[Floats, float, float]] = deque(maxlen=12)
    reference = probe(fir.passband_reference(task), 0, 0)[0]
    right_half, nearest = _right_halves(task, limit), None
    for size in range(3, limit + 1, 2):
        half = right_half(size)
        scale = abs(reference[: len(half)] @ half) if task.fir.scale else 1.0
        if not all(
            low * scale <= abs(cosines[: len(half)] @ half) <= high * scale
            for cosines, low, high in (*failures, *edges)
        ):
            continue
        if (trial := _trial(task, size)) is None:
            continue
        verdict = trial.verdict
        if verdict.meets_spec:
            return trial, None
        if not verdict.meets_stopband:
            failures.appendleft(probe(verdict.stopband.frequency, *in_stopband))
        elif not verdict.meets_passband:
            failures.appendleft(probe(verdict.passband.frequency, *in_passband))
        elif verdict.overshoot:
            nearest = nearest or size
            highest = levels.gain(-allowed_overshoot(task) - TOLERANCE_DB)
            failures.appendleft(probe(verdict.overshoot.frequency, 0, highest))
    return None, nearest


def _bisect(task: Task, estimate: float, limit: int) -> tuple[Trial | None, int | None]:
    """The optimal error falls as an odd size grows, so the bands can be bisected for."""
    trials: dict[int, Trial | None] = {}

    def trial(size: int) -> Trial | None:
        if size not in trials:
            trials[size] = _trial(task, size)
        return trials[size]

    def meets_bands(size: int) -> bool:
        return (result := trial(size)) is not None and result.verdict.meets_bands

    low, high = 1, max(3, int(0.7 * estimate) | 1)
    while high <= limit and not meets_bands(high):
        if trial(high):
            low = high
        high = int(high * 1.1) + 2 | 1
    if high > limit:
        return None, None
    while high - low > 2:
        middle = (low + high) // 2 | 1
        low, high = (low, middle) if meets_bands(middle) else (middle, high)
    # The exchange is not exactly optimal, and a transition peak comes and goes with the size.
    for size in range(max(3, high - 6), min(high + 20, limit) + 1, 2):
        if (result := trial(size)) and result.verdict.meets_spec:
            return result, None
    return None, high
