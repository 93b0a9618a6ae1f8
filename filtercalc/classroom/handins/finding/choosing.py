"""One answer out of several candidates."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from filtercalc.classroom.handins.finding import numerals
from filtercalc.classroom.handins.finding.document import Document
from filtercalc.classroom.handins.finding.labels import says_rounded
from filtercalc.classroom.handins.finding.readings import Candidate

_MOST_CANDIDATES = 12  # each costs a check
_ENOUGH_DIGITS = 15  # a copy in a listing, with more, is no better than the formula before it


@dataclass(frozen=True)
class Choice:
    best: Candidate | None = None
    rival: Candidate | None = None  # as surely read as the best, and at odds with it


def choose(
    candidates: list[Candidate], document: Document, is_right: Callable[[Candidate], bool]
) -> Choice:
    """What was surely read decides. A guess can only confirm."""
    ranked = sorted(candidates, key=_rank)
    if document.doubt:
        ranked = [replace(c, guess=c.guess or document.doubt) for c in ranked]
    sure = _distinct([candidate for candidate in ranked if not candidate.guess])
    sure = [c for c in sure if not says_rounded(document.lead_in(c.start))] or sure
    guessed = _distinct([candidate for candidate in ranked if candidate.guess])
    if not sure:
        return Choice(next(filter(is_right, guessed), guessed[0] if guessed else None))
    guessed = [c for c in guessed if not any(_is_copy(c, other) for other in sure)]
    if len(sure) == 1 and not guessed:
        return Choice(sure[0])
    right = list(filter(is_right, sure))
    if right:
        return Choice(right[0], next((c for c in sure if c not in right), None))
    if confirmed := next(filter(is_right, guessed), None):
        return Choice(confirmed, sure[0])
    if len(sure) > 1:
        place = document.where(sure[1].start)
        return Choice(replace(sure[0], guess=f"other values are given at {place}"))
    return Choice(sure[0])


def _rank(candidate: Candidate) -> tuple[int, int]:
    return -min(numerals.digits(candidate.numbers), _ENOUGH_DIGITS), candidate.start


def _distinct(ranked: list[Candidate]) -> list[Candidate]:
    kept: list[Candidate] = []
    for candidate in ranked:
        if len(kept) < _MOST_CANDIDATES and not any(_is_copy(candidate, k) for k in kept):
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
