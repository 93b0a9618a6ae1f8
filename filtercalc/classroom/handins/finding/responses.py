"""What the frequency response of some coefficients says of the task that they belong to."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache, reduce
from itertools import pairwise

import numpy as np

from filtercalc.classroom.checking.answers.printed_lists import Numbers
from filtercalc.classroom.handins.finding.readings import Candidate
from filtercalc.design.iir.core import design_iir
from filtercalc.errors import InputError
from filtercalc.numerics import exact
from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.filters import on_unit_circle
from filtercalc.solution.solve import solve
from filtercalc.task.model import Task

_POINTS_PER_BAND = 48
# Shares of our own design's peak gain.
_ANOTHER_FILTER = 0.5  # a mean difference in a band: it stops what ours passes, or the reverse
_HIGHEST_PEAK = 1.3  # 2 dB of ripple above the gain asked for


def resembles(candidate: Candidate, task: Task) -> bool:
    """Whether it passes and stops what the task's own filter does, however badly."""
    own = _own_gains(task, bool(candidate.taps))
    if own is None:
        return False
    gains = _gains(candidate, task)
    return _distance(gains, own) < _ANOTHER_FILTER and gains.max() < _HIGHEST_PEAK * own.max()


def is_unstable(candidate: Candidate) -> bool:
    denominators = [row[3:] for row in candidate.sos] or [candidate.a]
    return not all(exact.is_stable(list(a)) for a in denominators if a and a[0])


def is_damaged(candidate: Candidate, task: Task) -> bool:
    """Whether one number makes most of an IIR filter's difference from ours.

    This holds of a damaged right design by any route, since right designs are much alike.
    """
    own = None if candidate.taps else _own_gains(task, is_fir=False)
    if own is None:
        return False
    mended = (_distance(_gains(other, task), own) for other in _mended(candidate, task))
    return min(mended, default=np.inf) < _distance(_gains(candidate, task), own) / 2


def _mended(candidate: Candidate, task: Task) -> Iterator[Candidate]:
    """With one sign turned, or one number replaced by its mirror image or by ours."""
    b, a, sos = candidate.b, candidate.a, candidate.sos
    for k, mirrored in enumerate(reversed(b)):
        yield from (replace(candidate, b=_with(b, k, value)) for value in (mirrored, -mirrored))
    for k, (value, ours) in enumerate(zip(a, design_iir(task).filter.a.tolist(), strict=False)):
        yield from (replace(candidate, a=_with(a, k, other)) for other in (-value, Decimal(ours)))
    for n, row in enumerate(sos):
        for k, value in enumerate(row):
            yield replace(candidate, sos=(*sos[:n], _with(row, k, -value), *sos[n + 1 :]))


def _with(values: Numbers, index: int, value: Decimal) -> Numbers:
    return (*values[:index], value, *values[index + 1 :])


def _distance(gains: Floats, own: Floats) -> float:
    return float(np.abs(gains - own).mean(axis=1).max() / own.max())


@lru_cache(maxsize=64)
def _frequencies(task: Task) -> Floats:
    """A row for each band, in fractions of the sample rate."""
    bands = [(band.low, band.high) for band in task.bands]
    bands = bands or list(pairwise([0, *task.cutoffs, task.nyquist]))
    return np.array([np.linspace(*band, _POINTS_PER_BAND) for band in bands]) / task.sample_rate


@lru_cache(maxsize=64)
def _own_gains(task: Task, is_fir: bool) -> Floats | None:
    if task.is_analog or not (task.fir if is_fir else task.iir):
        return None
    frequencies = _frequencies(task)
    try:
        if not is_fir:
            gains = design_iir(task).filter.magnitude(frequencies.ravel())
            return np.nan_to_num(gains, posinf=0).reshape(frequencies.shape)
        fir = solve(replace(task, iir=None)).fir
    except InputError:  # the checker says why this task cannot be graded
        return None
    return np.abs(np.polyval(fir.design.b, on_unit_circle(frequencies))) if fir else None


def _gains(candidate: Candidate, task: Task) -> Floats:
    points = on_unit_circle(_frequencies(task))
    above = [row[:3] for row in candidate.sos] or [candidate.taps or candidate.b]
    above += [(factor,) for factor in candidate.gain]
    below = [row[3:] for row in candidate.sos] or [candidate.a]
    with np.errstate(all="ignore"):
        top, bottom = (
            reduce(
                np.multiply,
                (np.polyval(np.array(factor, dtype=float), points) for factor in side if factor),
                np.ones_like(points),
            )
            for side in (above, below)
        )
        return np.nan_to_num(np.abs(top / bottom), nan=np.inf)
