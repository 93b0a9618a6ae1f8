"""A right IIR filter in the stream: a denominator like ours, with a numerator that suits it."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache
from itertools import filterfalse, islice

import numpy as np

from filtercalc.classroom.checking.answers.interpretations import interpret_direct
from filtercalc.classroom.checking.answers.printed_lists import Numbers
from filtercalc.classroom.checking.coverage import iir_obstacle
from filtercalc.classroom.checking.judging import diagnosis
from filtercalc.classroom.checking.judging.routes import accepted_designs
from filtercalc.classroom.checking.mistakes.catalogue import changed
from filtercalc.classroom.checking.mistakes.iir_mistakes import usual_designs
from filtercalc.classroom.handins.finding.numerals import (
    ONE,
    digits,
    is_power_of_ten,
    is_whole,
    times,
)
from filtercalc.classroom.handins.finding.readings import Candidate
from filtercalc.classroom.handins.finding.stream.factors import factors_around, heading_factors
from filtercalc.classroom.handins.finding.stream.runs import Run, Stream, written_places
from filtercalc.classroom.handins.finding.stream.tokens import Token
from filtercalc.numerics.filters import Digital
from filtercalc.task.model import Task

_MOST_PAIRS = 10  # each costs a fit
_MOST_DENOMINATORS = 16
_MOST_NUMERATORS = 24
_MOST_LOOKED_AT = 400  # runs, the nearest to our designs first
_GAIN_RANGE = 4.0  # a right design's gain is within this factor of one of ours
_TELLING_NUMBERS = 4  # fewer may fit by chance, so their numerator has to stand beside them
_BESIDE = 300  # characters
_GAIN_NAME = re.compile(
    r"(?:(?<![^\W\d])(?:[kgкc]|[bhk]_?\{?0\}?)|gain|factor|підсил\w+|множник\w*)[^\d\n]{0,20}\Z",
    re.IGNORECASE,
)
_GAIN_NAME_REACH = 40


def right_filter(
    stream: Stream, task: Task, is_right: Callable[[Candidate], bool]
) -> Candidate | None:
    pairs = _pairs(stream, task)[:_MOST_PAIRS]
    return next((c for c in pairs if _may_be_right(c.b, c.a, c.gain, task) and is_right(c)), None)


@lru_cache(maxsize=256)
def _landmarks(task: Task) -> tuple[Digital, ...]:
    """Designs near which every right answer lies."""
    designs = accepted_designs(task)
    if designs and task.iir and task.has_mask and not iir_obstacle(task):
        order = designs[0].order // task.kind.order_factor + 1
        for higher in changed(task, iir=replace(task.iir, order=order)):
            designs += usual_designs(higher)
    return designs


def _may_be_right(b: Numbers, a: Numbers, gain: Numbers, task: Task) -> bool:
    """Spares the checker its search for the mistake behind a miss."""
    return bool(iir_obstacle(task)) or diagnosis.is_right(interpret_direct(b, a, gain), task)


def _pairs(stream: Stream, task: Task) -> list[Candidate]:
    """The nearest to our designs first."""
    designs = _landmarks(task)
    numerators: dict[int, list[Run]] = {}
    ranked = []
    for a, a_runs in islice(_denominators(stream, designs).items(), _MOST_DENOMINATORS):
        alike = [design for design in designs if len(design.a) == len(a)]
        if len(a) not in numerators:
            numerators[len(a)] = _numerators(stream, alike)[:_MOST_NUMERATORS]
        for b_run in numerators[len(a)]:
            a_run = min(a_runs, key=lambda run: abs(run.start - b_run.start))
            if _go_together(stream, b_run, a_run):
                pair = Candidate(b_run.start, b=b_run.values, a=a, a_start=a_run.start)
                for gain in _gains(stream, b_run, a_run, a[0], alike):
                    ranked.append((a_run.misfit + b_run.misfit, _with_gain(pair, gain)))
    distinct: dict[tuple[Numbers, ...], Candidate] = {}
    for _, pair in sorted(ranked, key=lambda each: each[0]):
        distinct.setdefault((pair.b, pair.a, pair.gain), pair)
    return list(distinct.values())


def _with_gain(pair: Candidate, gain: Numbers) -> Candidate:
    """A power of ten is exact, but as a gain it would count as rounded to one digit."""
    b = pair.b
    for ten in filter(is_power_of_ten, gain):
        b = tuple(times(ten, value) for value in b)
    return replace(pair, b=b, gain=tuple(filterfalse(is_power_of_ten, gain)))


def _best_first(stream: Stream, runs: Iterable[Run]) -> list[Run]:
    distinct: dict[tuple[object, ...], Run] = {}
    for run in sorted(runs, key=lambda run: run.misfit):
        if len(distinct) < _MOST_LOOKED_AT:
            distinct.setdefault((run.places, *map(id, run.tokens)), run)
    return list(filter(stream.is_as_written, distinct.values()))


def _denominators(stream: Stream, designs: Iterable[Digital]) -> dict[Numbers, list[Run]]:
    runs = []
    for design in designs:
        for places in written_places(design.a):
            runs += stream.runs_like(design.a, places, is_scaled=True)
        for places in written_places(design.a, first=1):
            runs += stream.runs_like(design.a, places, is_scaled=False)
    found: dict[Numbers, list[Run]] = {}
    for run in _best_first(stream, runs):
        a = (ONE, *run.values[1:]) if run.places[0] else run.values
        for factor in factors_around(stream, run):
            a = tuple(times(factor, value) for value in a)
        if a[0] and not all(map(is_whole, a)):
            found.setdefault(a, []).append(run)
    return found


def _has_another_lead(a: Run, b_tokens: set[int]) -> bool:
    """Whether a number near 1 stands where a leading 1 was taken to be left out."""
    others = [t for t in a.before(2) if t.value and id(t) not in b_tokens and a.places[0]]
    return any(t.value != 1 and 1 / 2 <= abs(t.value) <= 2 for t in others[:1])


def _numerators(stream: Stream, designs: list[Digital]) -> list[Run]:
    # Most prototypes leave the zeros where they are, whichever edge is met.
    shapes = {np.round(d.b / np.abs(d.b).max(), 6).tobytes(): d.b for d in designs}
    runs = [
        run
        for b in shapes.values()
        for places in written_places(b)
        for run in stream.runs_like(b, places, is_scaled=True)
    ]
    return _best_first(stream, runs)


def _go_together(stream: Stream, b: Run, a: Run) -> bool:
    b_tokens, a_tokens = ({id(token) for token in run.tokens} for run in (b, a))
    strays = [token for token in stream.listed_beside(a) if token.value != 1 or not a.places[0]]
    if any(id(token) not in b_tokens for token in strays) or b_tokens & a_tokens:
        return False
    if _has_another_lead(a, b_tokens):
        return False
    if any(id(token) not in a_tokens for token in stream.listed_beside(b)):
        return False
    is_telling = sum(not is_whole(value) for value in a.values) >= _TELLING_NUMBERS
    return is_telling or max(a.start - b.end, b.start - a.end) <= _BESIDE


def _gains(
    stream: Stream, b: Run, a: Run, lead: Decimal, designs: list[Digital]
) -> Iterator[Numbers]:
    """The factors, written with the numerator or apart, that bring it near our designs'."""
    ours = [float(np.abs(design.b).max()) for design in designs]
    written = factors_around(stream, b)
    size = abs(float(max(map(abs, b.values)) / lead) * float(np.prod(np.array(written, float))))

    def is_near(factor: Decimal) -> bool:
        return min(ours) / _GAIN_RANGE < size * abs(float(factor)) < max(ours) * _GAIN_RANGE

    if is_near(ONE):
        yield written
    else:
        yield from ((*written, ten) for ten in heading_factors(stream, b) if is_near(ten))
    if b.values[0] == 1 and not written:
        for token in _numbers_around(stream, b, a):
            if is_near(token.value) and digits([token.value]) > 1 and _is_gain(stream, token):
                yield (token.value,)


def _numbers_around(stream: Stream, *runs: Run) -> Iterator[Token]:
    own = {id(token) for run in runs for token in run.tokens}
    for run in runs:
        near = stream.tokens_between(run.start - _BESIDE, run.end + _BESIDE)
        yield from (token for token in near if id(token) not in own)


def _is_gain(stream: Stream, token: Token) -> bool:
    """Named as one, or the first thing after an equals sign."""
    before = stream.text[max(0, token.start - _GAIN_NAME_REACH) : token.start]
    return bool(_GAIN_NAME.search(before)) or before.rstrip().endswith(("=", "÷"))
