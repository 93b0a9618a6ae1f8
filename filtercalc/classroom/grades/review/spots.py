"""The places in a report where the answer may stand, each with how likely that is."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from filtercalc.classroom.handins.finding.labels import topic_of
from filtercalc.documents.content import Kind, Passage

_FRACTION = re.compile(r"(?<![\d.])\d{1,9}[.,]\d{2,20}(?:[eE][-+]?\d{1,2})?")
_CAPTION = re.compile(r"рис|мал|fig|скр[іи]н|screen|л[іи]стинг|listing", re.IGNORECASE)
_NEAR = 0.01  # of a coefficient: a number as close as this is probably meant for it
_LONGEST_GAP = 2  # passages without numbers inside one answer
_LONGEST_RUN = 60  # passages
_LINES_BEFORE = 2
_CONTEXT_REACH = 200  # characters on each side that may still speak of a spot
_TITLE_LINES = 20
# What words beside a spot add to its score.
_WORDS = {
    r"ко[еэ]ф+[іи]ц[іи][єе]нт(?!\w* (?:перед|підсил|усил))|coef+icient|\btaps\b": 3.0,
    r"H\s?\(z\)|передавальн|передатн|передаточн|системн\w+ функц|transfer func": 3.0,
    r"чисельник|числител|numerator|знаменник|знаменател|denominator|\bsos\b": 2.0,
    r"різницев|разностн|difference eq|результат|отрима|получ|result|output|final": 1.0,
    r"[аф]чх|графік|график|спектр|plot|magnitude|phase|frequency resp|spectr|частотн\w+ хар": -3.0,
    r"полюс|\bpoles?\b|схем|diagram|structure|сигнал|signal|квантов|квантув|quanti[sz]": -1.5,
    r"аналог|analog|H_?\{?a?\}?\s?\([sp]\)": -1.5,
}
_CITED = 4.0  # the verdict names this place
_ALL_EXPECTED = 12.0  # every expected coefficient is here; a few match by chance in any table
_FORMULA = 3.0  # an object such as MathType's is never a plot
_MANY_NUMBERS, _FULL_COUNT = 2.0, 8
_SETTLED_FILTER = -8.0  # it belongs to a filter that needs no look
_BARE_WORDS = -3.0  # the answer is only spoken of
_LAST = 1.0  # results follow trials, so a later spot is a little likelier


@dataclass(frozen=True)
class Sought:
    filters: tuple[str, ...]  # of "fir" and "iir"
    coefficients: tuple[tuple[float, ...], ...]  # expected, for each of them
    places: str  # as the verdicts cite them


@dataclass(frozen=True)
class Spot:
    """A marker, or a run of text on one page, with the lines around it."""

    passages: Sequence[Passage]
    before: Sequence[Passage] = ()
    after: Sequence[Passage] = ()
    topic: str = ""
    score: float = 0.0


def title_spot(passages: Sequence[Passage]) -> Spot:
    lines = [p for p in passages[:_TITLE_LINES] if p.page in (None, 1) and not p.is_marker]
    return Spot(lines or passages[:1])


def spots_in(passages: Sequence[Passage], sought: Sought) -> list[Spot]:
    """The likeliest first, going by the text alone."""
    topics = [""]
    for passage in passages:
        topics.append(topic_of(passage.text, topics[-1]))
    spots = []
    for start, stop in _ranges(passages):
        own, topic = passages[start:stop], topics[start + 1]
        before = [p for p in passages[max(start - _LINES_BEFORE, 0) : start] if not p.is_marker]
        after = [p for p in passages[stop : stop + 1] if not p.is_marker]
        score = _score(own, before, after, sought) + _LAST * start / len(passages)
        if topic and topic not in sought.filters:
            score += _SETTLED_FILTER
        spots.append(Spot(own, before, after, topic, score))
    return sorted(spots, key=lambda spot: -spot.score)


def _ranges(passages: Sequence[Passage]) -> Iterator[tuple[int, int]]:
    """Each marker, each run of lines with numbers, and each other line that names an answer."""
    runs: list[tuple[int, int]] = []
    for index, passage in enumerate(passages):
        if passage.is_marker:
            yield index, index + 1
        elif _FRACTION.search(passage.text):
            if runs and _continues(passages, *runs[-1], index):
                runs[-1] = runs[-1][0], index + 1
            else:
                runs.append((index, index + 1))
        elif _weight_of_words(passage.text) > -_BARE_WORDS / 2:
            following = passages[index + 1 : index + 1 + _LINES_BEFORE]
            if not any(p.is_marker or _FRACTION.search(p.text) for p in following):
                yield index, index + 1
    yield from runs


def _continues(passages: Sequence[Passage], start: int, stop: int, index: int) -> bool:
    return (
        index - stop <= _LONGEST_GAP
        and index - start < _LONGEST_RUN
        and passages[start].page == passages[index].page
        and not any(p.is_marker or p.kind is Kind.HEADING for p in passages[stop : index + 1])
    )


def _text(passages: Sequence[Passage]) -> str:
    return "\n".join(passage.text for passage in passages if not passage.is_marker)


def _weight_of_words(text: str) -> float:
    return sum(weight for words, weight in _WORDS.items() if re.search(words, text, re.IGNORECASE))


def _score(
    own: Sequence[Passage], before: Sequence[Passage], after: Sequence[Passage], sought: Sought
) -> float:
    lead_in, text = _text(before)[-_CONTEXT_REACH:], _text(own)
    if own[0].is_marker:
        caption = _text(after)[:_CONTEXT_REACH] if _CAPTION.match(_text(after)) else ""
        return _weight_of_words(f"{lead_in}\n{caption}") + _FORMULA * (own[0].kind is Kind.OBJECT)
    score = _weight_of_words(f"{lead_in}\n{text[:_CONTEXT_REACH]}") / 2
    numbers = np.array([float(each.replace(",", ".")) for each in _FRACTION.findall(text)])
    if not numbers.size:
        return score + _BARE_WORDS
    is_cited = any(re.search(rf"{re.escape(p.where)}(?!\d)", sought.places) for p in own)
    found = max((_share_found(each, numbers) for each in sought.coefficients), default=0.0)
    plenty = min(numbers.size / _FULL_COUNT, 1)
    return score + _CITED * is_cited + _ALL_EXPECTED * found**2 + _MANY_NUMBERS * plenty


def _share_found(coefficients: Sequence[float], numbers: np.ndarray) -> float:
    sizes = {abs(value) for value in coefficients} - {0.0, 1.0}
    found = sum(bool((np.abs(numbers - size) <= _NEAR * size).any()) for size in sizes)
    return found / max(len(sizes), 1)
