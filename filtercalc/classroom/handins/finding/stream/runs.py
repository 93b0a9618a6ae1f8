"""Runs of a report's numbers that look like a given list of coefficients."""

import re
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from filtercalc.classroom.checking.answers.printed_lists import Numbers
from filtercalc.classroom.handins.finding.numerals import ZERO
from filtercalc.classroom.handins.finding.stream.lanes import Lane, lanes_through
from filtercalc.classroom.handins.finding.stream.tokens import Scanner, Token
from filtercalc.numerics.arrays import Floats

_ROW_BREAK = re.compile(r"\n|\\frac|\}\{")
_LOOSE_MISFIT = 0.45  # root mean square, as a share of the coefficients around each one
_SMALLEST_WEIGHED = 0.02  # of the largest coefficient; smaller ones may be rounded away
_FIRST_PROBES = 3  # the largest coefficients, which rule out most places at little cost
_ROUNDING_NOISE = 1e-9  # of the largest coefficient
_MOST_RUNS = 40  # of one pattern along one lane
_HEADING_REACH = 250  # characters before a run in which its powers or indices may stand
_LIST_GAP = re.compile(r" ?[,;] ?[-+]? ?| [-+]?| ?[-+] ?")
_END_OF_POLYNOMIAL = re.compile(r"[=/÷]|\}\{|[^\W\d]{3}")
_NUMERALS = re.compile(r"\nColumns? [^\n]*\n|[-+\d., ]|e ?[-+]")
_PUNCTUATED_GAP = re.compile(r" ?[,;] ?[-+]? ?")


@dataclass(frozen=True, eq=False)
class Run:
    """`tokens` are the coefficients at `places` of a list of `size`; the others are unwritten."""

    lane: Lane
    first: int
    places: tuple[int, ...]
    size: int
    misfit: float = 0.0

    @property
    def tokens(self) -> Sequence[Token]:
        return self.lane.tokens[self.first : self.first + len(self.places)]

    @cached_property
    def values(self) -> Numbers:
        written = dict(zip(self.places, self.tokens, strict=True))
        return tuple(written[k].value if k in written else ZERO for k in range(self.size))

    @property
    def ends(self) -> tuple[Token, Token]:
        """The earliest and the latest token in the text."""
        in_order = sorted(self.tokens, key=lambda token: token.start)
        return in_order[0], in_order[-1]

    @property
    def is_forward(self) -> bool:
        return self.tokens[0].start <= self.tokens[-1].start

    @cached_property
    def start(self) -> int:
        return self.ends[0].start

    @cached_property
    def end(self) -> int:
        return self.ends[1].end

    def before(self, count: int = 1) -> Sequence[Token]:
        """What the lane holds before the run, the nearest first."""
        return self.lane.tokens[max(0, self.first - count) : self.first][::-1]

    def after(self, count: int = 1) -> Sequence[Token]:
        stop = self.first + len(self.places)
        return self.lane.tokens[stop : stop + count]


class Stream:
    def __init__(self, text: str) -> None:
        scanned = Scanner(text).scan()
        self.text, self.tokens, self._marks = text, scanned.tokens, scanned.marks
        self._row_breaks = [match.start() for match in _ROW_BREAK.finditer(text)]
        self.lanes = list(lanes_through(text, self.tokens, self._row_of))

    def _row_of(self, token: Token) -> int:
        """As its line, but a fraction's numerator and denominator are a row each."""
        return bisect_left(self._row_breaks, token.start)

    def runs_like(self, expected: Floats, places: Sequence[int], is_scaled: bool) -> list[Run]:
        """Runs near `expected` at these places; with `is_scaled`, near any multiple of it."""
        pattern, sizes = expected[list(places)], _local_sizes(expected)[list(places)]
        runs = []
        for lane in self.lanes:
            for way in (lane, lane.backwards()):
                for first, misfit in _nearest(way.values, pattern, sizes, is_scaled):
                    runs.append(Run(way, first, tuple(places), len(expected), misfit))
        return runs

    def index_of(self, token: Token) -> int:
        return bisect_left(self.tokens, token.start, key=lambda each: each.start)

    def tokens_between(self, start: int, end: int) -> list[Token]:
        low, high = (bisect_left(self.tokens, at, key=lambda t: t.start) for at in (start, end))
        return self.tokens[low:high]

    def is_as_written(self, run: Run) -> bool:
        """Whether the text lets these numbers be coefficients at these places, in this order."""
        tokens = run.tokens
        pairs = zip(tokens, run.places, strict=True)
        offsets = [token.delay - place for token, place in pairs if token.delay is not None]
        if len(set(offsets)) > 1:
            return False
        if len(offsets) > 1:
            return not self._has_further_term(run, offsets[0])
        if self._passes_over_a_term(run):
            return False
        is_column = all(one.line != other.line for one, other in pairwise(tokens))
        if run.places[0] and run.lane.skips and not is_column:  # the lead may have been skipped too
            return False
        if run.values == run.values[::-1]:
            return True
        trends = self._trends(run)
        if stated := trends["power"] or trends["index"]:
            return (stated > 0) == run.is_forward
        # A PDF may part the exponents from their z, and then they may count either way.
        has_powers = "z" in self.text[tokens[1].end : tokens[1].end + 2]
        return run.is_forward or (trends["count"] < 0 and not has_powers)

    def _has_further_term(self, run: Run, offset: int) -> bool:
        """Whether the polynomial has a term in a power that the run takes to be absent."""
        low, high = (self.index_of(token) for token in run.ends)
        earlier, later = (-2, -1), (run.size, run.size + 1)
        if not run.is_forward:
            earlier, later = later, earlier
        rows = set(map(self._row_of, run.tokens))
        inside = [token for token in self.tokens[low:high] if self._row_of(token) in rows]
        for tokens, absent in (
            (self.tokens[max(0, low - 1) : low], earlier),
            (inside, set(range(1, run.size)) - set(run.places)),
            (self.tokens[high + 1 : high + 2], later),
        ):
            for token in tokens:
                if token.value and token.delay is not None and token.delay - offset in absent:
                    between = self.text[token.end : run.start] or self.text[run.end : token.start]
                    if not _END_OF_POLYNOMIAL.search(between):
                        return True
        return False

    def _passes_over_a_term(self, run: Run) -> bool:
        """Zeros may be unwritten, but another number may not stand in the place of one."""
        for (one, place), (other, next_place) in pairwise(zip(run.tokens, run.places, strict=True)):
            low, high = sorted((self.index_of(one), self.index_of(other)))
            if next_place - place == 1 or high - low == 1:
                continue
            if not any(token.value for token in self.tokens[low + 1 : high]):
                continue
            is_listed = self.is_listed(self.tokens[low], self.tokens[low + 1], _PUNCTUATED_GAP)
            if is_listed or (run.lane.skips and abs(one.line - other.line) != 1):
                return True
        return False

    def is_listed(self, one: Token, other: Token, gap: re.Pattern[str] = _LIST_GAP) -> bool:
        """Whether the two are neighbours in a list on one line."""
        return bool(gap.fullmatch(self.text, one.end, other.start))

    def listed_beside(self, run: Run) -> list[Token]:
        """The numbers with which the run's own list begins earlier or goes on."""
        tokens, found = run.tokens, []
        for end, outside in ((tokens[:2], run.before()), (tokens[:-3:-1], run.after())):
            for token in outside:
                is_in_step = self._spacing(end[0], token) == self._spacing(end[0], end[-1])
                if is_in_step and len(end) > 1 and not token.is_bare:
                    found.append(token)
        first, last = run.ends
        low, high = self.index_of(first), self.index_of(last)
        if high - low < run.size:  # else its neighbours are those of another column
            found += [t for t in self.tokens[max(0, low - 1) : low] if self.is_listed(t, first)]
            found += [t for t in self.tokens[high + 1 : high + 2] if self.is_listed(last, t)]
        return [token for token in found if token.value]

    def _spacing(self, one: Token, other: Token) -> str:
        """What stands between the two, but for numbers."""
        return _NUMERALS.sub("", self.text[min(one.end, other.end) : max(one.start, other.start)])

    def _trends(self, run: Run) -> dict[str, int]:
        """For each kind of mark beside the run, its steps up less its steps down."""
        low, high = (
            bisect_left(self._marks, position, key=lambda mark: mark.start)
            for position in (run.start - _HEADING_REACH, run.end)
        )
        trends = {}
        for kind in ("power", "index", "count"):
            values = [mark.value for mark in self._marks[low:high] if mark.kind == kind]
            steps = [b - a for a, b in pairwise(values) if 0 < abs(b - a) <= 2]
            trend = int(np.sign(steps[-len(run.places) :]).sum())
            trends[kind] = trend if 2 * abs(trend) >= max(len(run.places) - 1, 3) else 0
        return trends


def _local_sizes(expected: Floats) -> Floats:
    """A coefficient that is small by cancellation varies as much as its neighbours do."""
    sizes = np.abs(expected)
    around = sliding_window_view(np.pad(sizes, 1), 3).max(axis=1)
    return np.maximum(around, _SMALLEST_WEIGHED * sizes.max())


def _nearest(
    values: Floats, pattern: Floats, sizes: Floats, is_scaled: bool
) -> list[tuple[int, float]]:
    """Where the pattern starts among the values, with the misfit there."""
    if len(values) < len(pattern):
        return []
    windows = sliding_window_view(values, len(pattern))
    probes = np.argsort(-np.abs(pattern))[:_FIRST_PROBES]
    with np.errstate(all="ignore"):
        scales = windows[:, probes[0]] / pattern[probes[0]] if is_scaled else np.ones(len(windows))
        errors = (windows[:, probes] / scales[:, None] - pattern[probes]) / sizes[probes]
        starts = np.flatnonzero((np.abs(errors) < 2 * _LOOSE_MISFIT).all(axis=1))
        errors = (windows[starts] / scales[starts, None] - pattern) / sizes
        misfits = np.sqrt((errors**2).mean(axis=1))
    best = np.argsort(misfits, kind="stable")[:_MOST_RUNS]
    return [(int(starts[k]), float(misfits[k])) for k in best if misfits[k] < _LOOSE_MISFIT]


def written_places(expected: Floats, first: int = 0) -> list[tuple[int, ...]]:
    """The places from `first` on: all of them, and those whose coefficient is not zero."""
    every = tuple(range(first, len(expected)))
    noise = _ROUNDING_NOISE * np.abs(expected).max()
    nonzero = tuple(k for k in every if abs(expected[k]) > noise)
    return [places for places in dict.fromkeys((every, nonzero)) if len(places) > 1]
