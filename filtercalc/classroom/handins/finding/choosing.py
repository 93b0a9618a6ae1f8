"""One answer out of several candidates."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from filtercalc.classroom.handins.finding import numerals
from filtercalc.classroom.handins.finding.belonging import Belonging
from filtercalc.classroom.handins.finding.readings import Candidate

_MOST_CANDIDATES = 12  # each costs a check
_MOST_SECTIONS = 24  # beyond coursework, and a check takes the cube of their number
_ENOUGH_DIGITS = 15  # a copy in a listing, with more, is no better than the formula before it


@dataclass(frozen=True)
class Choice:
    best: Candidate | None = None
    rival: Candidate | None = None  # as surely read as the best, and at odds with it
    stray: Candidate | None = None  # for want of a best: what may be the answer, badly misread


def choose(
    candidates: list[Candidate],
    belonging: Belonging,
    is_right: Callable[[Candidate], bool],
    confirm: Callable[[], list[Candidate]] = list,
) -> Choice:
    """The right one, if there is one; else the one that is most surely meant as the answer.

    `confirm` looks for the right one without regard to layout, where no layout gave it whole.
    """
    document = belonging.document
    too_long = [c for c in candidates if len(c.sos) > _MOST_SECTIONS]
    candidates = [c for c in candidates if len(c.sos) <= _MOST_SECTIONS]
    ranked = sorted(candidates, key=lambda c: (not belonging.resembles(c), *_rank(c)))
    if document.doubt:
        ranked = [replace(c, guess=c.guess or document.doubt) for c in ranked]
    sure = _distinct([candidate for candidate in ranked if not candidate.guess])
    guessed = _distinct([candidate for candidate in ranked if candidate.guess])
    guessed = [c for c in guessed if not any(_is_copy(c, other) for other in sure)]
    right = next(filter(is_right, sure + guessed), None)
    if not right or (right.a and not right.b):
        right = next(iter(confirm()), right)
    if right:
        rivals = (c for c in sure if c is not right and belonging.contradicts(c, right))
        return Choice(right, next((c for c in rivals if not is_right(c)), None))
    own = [candidate for candidate in sure if belonging.may_be_answer(candidate)]
    own = [c for c in own if not belonging.is_provisional(c)] or own
    if len(own) > 1:
        place = document.where(own[1].start)
        return Choice(replace(own[0], guess=f"other values are given at {place}"))
    best = next(filter(belonging.may_be_answer, own + guessed), None)
    return Choice(best, stray=next(filter(belonging.may_be_misread, guessed + too_long), None))


def _rank(candidate: Candidate) -> tuple[int, int]:
    return -min(numerals.digits(candidate.numbers), _ENOUGH_DIGITS), candidate.start


def _distinct(ranked: list[Candidate]) -> list[Candidate]:
    kept: list[Candidate] = []
    for candidate in ranked:
        if len(kept) == _MOST_CANDIDATES:
            break
        if not any(_is_copy(candidate, k) for k in kept):
            kept.append(candidate)
    return kept


def _is_copy(first: Candidate, second: Candidate) -> bool:
    if len(first.taps) == len(second.taps) + 2:
        first, second = second, first
    taps = second.taps
    if len(taps) == len(first.taps) + 2 and abs(taps[0]) <= max(map(abs, taps)) / 10**9:
        taps = taps[1:-1]
    pairs = [(first.taps, taps), (first.b, second.b), (first.a, second.a)]
    pairs += [(first.gain, second.gain), *zip(first.sos, second.sos, strict=False)]
    return len(first.sos) == len(second.sos) and all(numerals.agree(*pair) for pair in pairs)
