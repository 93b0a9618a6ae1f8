"""Transfer functions and difference equations: where they stand and what they are called."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product

from filtercalc.classroom.handins.finding.cleaning import FRACTION_BAR
from filtercalc.classroom.handins.finding.document import Document
from filtercalc.classroom.handins.finding.expressions import (
    SIGNAL,
    Expression,
    Parsed,
    parse,
    signal_name,
)
from filtercalc.classroom.handins.finding.labels import Role, role_of
from filtercalc.classroom.handins.finding.polynomials import ratios_of, recursion_of
from filtercalc.classroom.handins.finding.readings import Ratio

UNNAMED = "the polynomials are not named"
HALF = "only a numerator or a denominator was read"
DASH = "the dash before the formula may be no minus"

_START = re.compile(r"[=:\t\n]|^")
_FUNCTION = re.compile(
    r"(?<![^\W\d])(?P<name>[^\W\d]{1,3}(?:_?\{[^{}]{1,8}\}|_?\d{1,2})?) ?"
    r"[(\[](?:[zZspnk]|nT|[sp]_?\{?0\}?|z\^\{-1\})[)\]]\s?="
)
_OUTPUT = re.compile(rf"(?P<name>{SIGNAL}) ?(?:[(\[]|_\{{) ?[nki]T? ?[)\]}}]\s?=$")
_LEADING_DASH = re.compile(r"\s*-\s*(?:\\frac|[(\[]|\d[\d.,]* ?\*? ?(?:\\frac|\())")
_PROSE = re.compile(r"(?<![\\\w])[^\W\d_]{4,}")
_NUMERATOR_NAME = re.compile(r"(?:[BNPY]|[Nn]um|b)(\d*)")
_DENOMINATOR_NAME = re.compile(r"(?:[ADQX]|[Dd]en|a)(\d*)")
_CHAIN_REACH = 400  # characters of symbols between a name and its numbers
_PAIR_REACH = 300  # characters between a numerator and its denominator


@dataclass(frozen=True)
class _Formula:
    parsed: Parsed
    start: int
    name: str
    role: Role
    index: str = ""  # of a section, in the name of a numerator or a denominator

    @property
    def is_polynomial(self) -> bool:
        return not self.parsed.readings[0].below

    @property
    def symbols(self) -> set[str]:
        return self.parsed.readings[0].symbols


def find_formulas(document: Document) -> tuple[list[Ratio], list[tuple[int, int]]]:
    """The transfer functions in reading order, and the spans of text that they take."""
    formulas = list(_scan(document))
    spans = [(formula.start, formula.parsed.end) for formula in formulas if formula.symbols]
    ratios: list[Ratio] = []
    waiting = formulas[::-1]
    while waiting:
        formula = waiting.pop()
        if waiting and (paired := _paired(formula, waiting[-1], document)):
            ratios += paired
            waiting.pop()
        elif waiting and (moved := _with_feedback_on_left(formula, waiting[-1], document)):
            ratios += moved
            waiting.pop()
        elif formula.symbols:
            ratios += _alone(formula, document)
    return ratios, spans


def _scan(document: Document) -> Iterator[_Formula]:
    text, position = document.text, 0
    while position < len(text) and (mark := _START.search(text, position)):
        position = max(mark.end(), position + 1)
        if mark[0].isspace() and text[position : position + 1].isspace():
            continue
        start = mark.end() + text.startswith(FRACTION_BAR, mark.end())
        if not (parsed := parse(text, start)):
            continue
        position = max(position, parsed.end)
        if not parsed.readings:
            continue
        first = parsed.readings[0]
        if not first.symbols and not text[max(0, start - 3) : start].endswith((")=", ") =")):
            continue
        start += text.startswith("\n", start)
        if _LEADING_DASH.match(text, start) and not document.lead_in(start).rstrip().endswith("="):
            parsed = replace(parsed, guess=parsed.guess or DASH)
        formula = _named(parsed, start, document)
        size = sum(map(len, first.above + first.below))
        is_constant_numerator = formula.role is Role.NUMERATOR and formula.name
        if (first.symbols and size > 1) or is_constant_numerator:
            yield formula


def _named(parsed: Parsed, start: int, document: Document) -> _Formula:
    """In a chain of equalities the name is at its head, with no prose after it."""
    before = document.text[max(0, start - _CHAIN_REACH) : start].rstrip()
    names = list(_FUNCTION.finditer(before)) if before.endswith("=") else []
    if not names or _PROSE.search(before, names[-1].end()):
        label = before.rpartition("\n")[2]
        return _Formula(parsed, start, "", role_of(label))
    name = signal_name(names[-1]["name"])
    is_direct = names[-1].end() == len(before)
    if not (is_direct or parsed.readings[0].symbols):
        return _Formula(parsed, start, "", Role.UNKNOWN)
    for role, pattern in ((Role.NUMERATOR, _NUMERATOR_NAME), (Role.DENOMINATOR, _DENOMINATOR_NAME)):
        if match := pattern.fullmatch(name):
            return _Formula(parsed, start, name, role, match[1])
    role = role_of(before.rpartition("\n")[2]) if is_direct else Role.UNKNOWN
    is_half = role in (Role.NUMERATOR, Role.DENOMINATOR)  # as in "the numerator of H(z) = …"
    return _Formula(parsed, start, name, role if is_half else Role.UNKNOWN)


def _paired(first: _Formula, second: _Formula, document: Document) -> list[Ratio]:
    """A numerator and a denominator: named, or one above the other."""
    if second.start - first.parsed.end > _PAIR_REACH:
        return []
    if not (first.is_polynomial and second.is_polynomial):
        return []
    guess = first.parsed.guess or second.parsed.guess
    gap = document.text[first.parsed.end : second.start]
    name = f"H{first.index}"
    if (first.role, second.role) == (Role.DENOMINATOR, Role.NUMERATOR):
        first, second = second, first
    elif (first.role, second.role) != (Role.NUMERATOR, Role.DENOMINATOR):
        if _PROSE.search(gap) or second.role is Role.NUMERATOR or gap.count("\n") > 2:
            return []
        if first.name and second.name:
            return []
        if FRACTION_BAR not in gap:
            guess = guess or UNNAMED
        name = first.name or second.name or name
    ratios = []
    for top, bottom in product(first.parsed.readings, second.parsed.readings):
        ratios += ratios_of(Expression(top.above, bottom.above), first.start, name, guess)
    return [replace(ratio, den_start=second.start) for ratio in ratios]


def _with_feedback_on_left(left: _Formula, right: _Formula, document: Document) -> list[Ratio]:
    """y(n) + a₁y(n−1) + … = b₀x(n) + …"""
    if left.symbols != {"y"} or document.text[left.parsed.end : right.start].strip("\n\t =") != "":
        return []
    guess = left.parsed.guess or right.parsed.guess
    ratios = []
    for outputs, inputs in product(left.parsed.readings, right.parsed.readings):
        ratios += recursion_of(inputs, "y", left.start, guess, left_side=outputs)
    return ratios


def _alone(formula: _Formula, document: Document) -> list[Ratio]:
    start, guess = formula.start, formula.parsed.guess
    output = _OUTPUT.search(document.lead_in(start).rstrip())
    signal = signal_name(output["name"]) if output else formula.name
    if formula.is_polynomial and formula.role in (Role.NUMERATOR, Role.DENOMINATOR):
        guess = guess or HALF
    elif formula.is_polynomial and not signal:
        guess = guess or UNNAMED
    ratios = []
    for reading in formula.parsed.readings:
        if formula.is_polynomial and formula.role is Role.DENOMINATOR:
            reading = Expression([], reading.above)
        found = ratios_of(reading, start, formula.name, guess)
        ratios += found or recursion_of(reading, signal or "y", start, guess)
    return ratios
