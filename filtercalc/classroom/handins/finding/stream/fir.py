"""Right FIR taps in the stream: a list like ours, half of one, or a symmetric list of any size."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import islice

import numpy as np

from filtercalc.classroom.checking.answers.printed_lists import Numbers
from filtercalc.classroom.handins.finding.numerals import close, is_whole, mirrored_share, times
from filtercalc.classroom.handins.finding.readings import Candidate
from filtercalc.classroom.handins.finding.stream.factors import factors_around
from filtercalc.classroom.handins.finding.stream.runs import Run, Stream, written_places
from filtercalc.numerics.arrays import Floats
from filtercalc.solution.solve import solve
from filtercalc.task.model import Task

_MOST_LISTS = 6  # each costs a check
_MOST_LOOKED_AT = 100
_TELLING_NUMBERS = 3  # different ones; fewer may fit by chance
_CORE = 5  # the middle taps, which change little with the size and the window
_GAIN_RANGE = 4.0
_NEIGHBOURS = 3
_SAYS_HALF = re.compile(r"symmetr|сим+етр|[hb][_\[({]{0,2}\d+[\])}]? ?= ?-?[hb]", re.IGNORECASE)
_WORDS_REACH = 300  # characters


def right_taps(
    stream: Stream, task: Task, is_right: Callable[[Candidate], bool]
) -> Candidate | None:
    ours = _our_taps(task)
    found: dict[Numbers, Candidate] = {}
    for run, taps in (*_whole(stream, ours), *_halves(stream, ours), *_resized(stream, ours)):
        for factor in factors_around(stream, run):
            taps = tuple(times(factor, tap) for tap in taps)
        gain = float(max(map(abs, taps))) / np.abs(ours).max()
        is_telling = len({abs(tap) for tap in taps if not is_whole(tap)}) >= _TELLING_NUMBERS
        if is_telling and 1 / _GAIN_RANGE < gain < _GAIN_RANGE and not stream.listed_beside(run):
            found.setdefault(taps, Candidate(run.start, taps=taps))
    return next(filter(is_right, islice(found.values(), _MOST_LISTS)), None)


@lru_cache(maxsize=256)
def _our_taps(task: Task) -> Floats:
    fir = solve(replace(task, iir=None)).fir
    assert fir
    return fir.design.b


def _runs_like(stream: Stream, taps: Floats) -> list[Run]:
    runs = [run for at in written_places(taps) for run in stream.runs_like(taps, at, True)]
    return sorted(runs, key=lambda run: run.misfit)[:_MOST_LOOKED_AT]


def _whole(stream: Stream, ours: Floats) -> Iterator[tuple[Run, Numbers]]:
    for run in _runs_like(stream, ours):
        if mirrored_share(run.values) == 1 and not _is_inner(run) and stream.is_as_written(run):
            yield run, run.values


def _is_inner(run: Run) -> bool:
    """Whether it is the middle of a longer symmetric list."""
    pairs = zip(run.before(_NEIGHBOURS), run.after(_NEIGHBOURS), strict=False)
    return any(abs(x.value) == abs(y.value) and not is_whole(x.value) for x, y in pairs)


def _halves(stream: Stream, ours: Floats) -> Iterator[tuple[Run, Numbers]]:
    """Only where the text says that the rest mirrors it, and no rest is written."""
    if not np.allclose(ours, ours[::-1]):
        return
    for run in _runs_like(stream, ours[: (len(ours) + 1) // 2]):
        half = run.values
        rest = half[::-1][len(ours) % 2 :]
        around = max(0, run.start - _WORDS_REACH), run.end + _WORDS_REACH
        if not _SAYS_HALF.search(stream.text, *around):
            continue
        sizes = {abs(tap) for tap in half if not is_whole(tap)}
        written = sum(abs(token.value) in sizes for token in stream.tokens_between(*around))
        is_repeated = written > sum(not is_whole(tap) for tap in half)
        is_longer = any(0 < abs(token.value) < abs(half[-1]) for token in run.before())
        if not (is_repeated or is_longer) and stream.is_as_written(run):
            yield run, half + rest


def _resized(stream: Stream, ours: Floats) -> Iterator[tuple[Run, Numbers]]:
    """Lists grown outwards from a middle like ours for as long as they stay symmetric."""
    margin = max(0, (len(ours) - _CORE) // 2)
    core = ours[margin : len(ours) - margin]
    runs = stream.runs_like(core, range(len(core)), is_scaled=True)
    symmetric = (run for run in runs if mirrored_share(run.values) == 1)
    for run in sorted(symmetric, key=lambda run: run.misfit)[:_MOST_LOOKED_AT]:
        tokens, low, high = run.lane.tokens, run.first, run.first + len(core)
        largest = max(map(abs, run.values))
        while low and high < len(tokens) and abs(tokens[high].value) < largest:
            if not close(abs(tokens[low - 1].value), abs(tokens[high].value), largest):
                break
            low, high = low - 1, high + 1
        grown = Run(run.lane, low, tuple(range(high - low)), high - low)
        # Small numbers on both sides may be taps of which one has a slip.
        is_cut = sum(0 < abs(t.value) < largest for t in (*grown.before(), *grown.after())) == 2
        if not (is_cut or _is_inner(grown)) and stream.is_as_written(grown):
            yield grown, grown.values
