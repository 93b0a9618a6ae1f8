"""Which formulas and matrices may be the IIR filter's sections."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby, islice, product, zip_longest

from filtercalc.classroom.checking.answers.printed_lists import Numbers
from filtercalc.classroom.handins.finding import numerals
from filtercalc.classroom.handins.finding.direct import is_cascade
from filtercalc.classroom.handins.finding.document import Document
from filtercalc.classroom.handins.finding.numerals import ONE, ZERO
from filtercalc.classroom.handins.finding.polynomials import multiplied
from filtercalc.classroom.handins.finding.readings import Candidate, Ratio

_GAIN = re.compile(
    r"(?P<name>(?<![\w^{])(?:[gGkK]|[KHbC]_?\{?[0z]\}?|H\(z\))"
    r"|[Gg]ain|підсилення|усиления|множник)"
    rf" ?[=:\t]\s?\[?(?P<values>{numerals.SIGNED}"
    rf"(?:[,;]?\s(?=\d+[.,]\d){numerals.UNSIGNED}){{0,20}})"
    r"(?![\d/^(]|[.,]\d| [-+/] | ?\* ?[\d(\\])"
)
_GAIN_REACH = 1500  # characters between sections and their gain
_SECTION_REACH = 800  # characters from the start of one section to that of the next
_MOST_READINGS = 8
_SECTIONS_COMPARED = 20  # a section that repeats one of the last so many begins another series
_TERMS = 3


def cascade_candidates(
    ratios: list[Ratio], matrices: list[Candidate], document: Document
) -> list[Candidate]:
    ratios = sorted((r for r in ratios if r.variable == "z"), key=lambda ratio: ratio.start)
    found = matrices + [_cascade([ratio]) for ratio in ratios if is_cascade(ratio)]
    for series in _series(list(_with_stages_joined(ratios))):
        for choice in islice(product(*series), _MOST_READINGS):
            found.append(_cascade(list(choice)))
    found = [candidate for candidate in found if not _is_parallel(candidate)]
    return [reading for candidate in found for reading in with_gains(candidate, document)]


def with_gains(candidate: Candidate, document: Document) -> list[Candidate]:
    """Numerators that all begin with 1 have their gain elsewhere; others may have."""
    if candidate.gain:
        return [candidate]
    gains = _gains_near(candidate.start, document)
    leads = [row[0] for row in candidate.sos] or candidate.b[:1]
    is_unscaled = all(lead == 1 for lead in leads)
    if not is_unscaled:  # then b0 is just the first coefficient
        gains = {gain: name for gain, name in gains.items() if not name.startswith("b")}
    if is_unscaled and candidate.sos and list(gains.values()) == ["g"]:  # as a program prints it
        return [replace(candidate, gain=gain) for gain in gains]
    if not (is_unscaled or gains):
        return [candidate]
    unsure = replace(candidate, guess=candidate.guess or "the gain may be given apart")
    scaled = [replace(unsure, gain=gain) for gain in gains]
    return [*scaled, unsure] if is_unscaled else [unsure, *scaled]


def _gains_near(position: int, document: Document) -> dict[Numbers, str]:
    """The factors of each gain, with its name; the nearest first."""
    matches = _GAIN.finditer(document.text, max(0, position - _GAIN_REACH), position + _GAIN_REACH)
    gains: dict[Numbers, str] = {}
    for match in sorted(matches, key=lambda match: abs(match.start() - position)):
        factors = tuple(map(numerals.number, re.findall(numerals.SIGNED, match["values"])))
        if not all(map(numerals.is_whole, factors)) and len(gains) < _MOST_READINGS:
            gains.setdefault(factors, match["name"])
    return gains


def _with_stages_joined(ratios: list[Ratio]) -> Iterator[Ratio]:
    """Direct form II takes two equations: the feedback into w, then the output from w."""
    for previous, ratio in zip([None, *ratios], ratios, strict=False):
        source, arrow, _ = ratio.name.partition(">")
        if previous and arrow and not ratio.den and previous.name.endswith(f">{source}"):
            if previous.num == ((ONE,),):
                yield replace(previous, num=ratio.num, guess=previous.guess or ratio.guess)
        elif not (arrow and ratio.num == ((ONE,),)):
            yield ratio


def _series(ratios: list[Ratio]) -> list[list[list[Ratio]]]:
    """Sections that follow one another, each with its readings."""
    sections = (r for r in ratios if len(r.den) == 1 and 1 < len(r.den[0]) <= _TERMS)
    sections = (r for r in sections if len(multiplied(r.num)) <= _TERMS)
    series: list[list[list[Ratio]]] = []
    for _, group in groupby(sections, key=lambda ratio: ratio.start):
        readings = list(group)
        if series and _follows(
            readings[0], [section[0] for section in series[-1][-_SECTIONS_COMPARED:]]
        ):
            series[-1].append(readings)
        else:
            series.append([readings])
    return [sections for sections in series if len(sections) > 1]


def _follows(section: Ratio, earlier: list[Ratio]) -> bool:
    last = earlier[-1]
    is_same_form = (">" in section.name) == (">" in last.name)
    if not is_same_form or section.start - last.start > _SECTION_REACH:
        return False
    if ">" not in section.name and section.name[:1] != last.name[:1]:
        return False
    return not any(numerals.agree(section.den[0], other.den[0]) for other in earlier)


def _cascade(ratios: list[Ratio]) -> Candidate:
    tops = _quadratics([factor for ratio in ratios for factor in ratio.num])
    bottoms = _quadratics([factor for ratio in ratios for factor in ratio.den])
    pairs = zip_longest(tops, bottoms, fillvalue=(ONE, ZERO, ZERO))
    guess = next((ratio.guess for ratio in ratios if ratio.guess), "")
    if len(tops) != len(bottoms):
        guess = guess or "the numerators and the denominators do not pair off"
    gain = tuple(factor for ratio in ratios for factor in ratio.gain)
    return Candidate(ratios[0].start, guess, sos=tuple(b + a for b, a in pairs), gain=gain)


def _quadratics(factors: list[Numbers]) -> list[Numbers]:
    """Exact first-order factors, as those of (1 + z⁻¹)⁴, are joined two by two."""
    joined: list[Numbers] = []
    for factor in factors:
        both = joined[-1] + factor if joined else ()
        if len(both) == 4 and len(factor) == 2 and all(map(numerals.is_whole, both)):
            joined[-1] = multiplied([joined[-1], factor])
        else:
            joined.append(factor)
    return [factor + (ZERO,) * (_TERMS - len(factor)) for factor in joined]


def _is_parallel(candidate: Candidate) -> bool:
    """The terms of a parallel form have numerators of a lower degree."""
    return all(not row[2] for row in candidate.sos) and any(row[5] for row in candidate.sos)
