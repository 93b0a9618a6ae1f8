"""Words gathered into lines, with exponents and indices told by their size and height."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from filtercalc.documents.linear import BASELINE, SUBSCRIPT, SUPERSCRIPT, joined
from filtercalc.documents.pdf.page import SPACE_EM, Word
from filtercalc.documents.signs import plain_signs

SCRIPT_SIZE = 0.78  # scripts are 0.58 to 0.75 of their base, and a formula may be 11 pt in 14
# A browser's are 5/6, as a formula may be, so they count only when shifted beyond these bounds.
_LARGE_SCRIPT_SIZE, _FORMULA_SHIFTS_EM = 0.85, (-0.18, 0.3)
_LEAST_RISE_EM = 0.17  # a formula in running text may sit a little high
_LEAST_DROP_EM = 0.04  # small capitals are not shifted at all
_KERNING_EM = 0.35  # an index may be tucked under its base
_SCRIPT_REACH_EM = 0.7  # from the baseline; the next line is at least 1 em away
_SCRIPT_GAP_EM = 0.6  # from its base
_SAME_LINE_EM = 0.4
_OPERATORS = ("+", "-", "*")


@dataclass
class Line:
    baseline: float
    size: float
    placed: list[tuple[Word, str]] = field(default_factory=list)  # each word with its level


def lines_of(words: Iterable[Word]) -> list[Line]:
    """From the top down. Large words found the lines, and smaller ones then join them."""
    lines: list[Line] = []
    words = sorted(words, key=lambda word: (-round(word.size), word.left))
    brackets = [word for word in words if word.is_bracket]
    for word in words:
        if not word.is_bracket:
            _place(word, lines, brackets)
    for bracket in brackets:
        _place(bracket, lines, brackets)
    for line in lines:
        line.placed.sort(key=lambda placed: placed[0].left)
    return sorted(lines, key=lambda line: -line.baseline)


def _place(word: Word, lines: list[Line], brackets: Sequence[Word]) -> None:
    near = [line for line in lines if abs(line.baseline - word.baseline) < 2 * line.size]
    near.sort(key=lambda line: abs(line.baseline - word.baseline))
    for line in near:
        is_small = word.size < _largest_script(word, line) * line.size
        if is_small and (level := _script_level(word, line, brackets)):
            line.placed.append((word, level))
            return
    for line in near:
        if abs(word.baseline - line.baseline) < _SAME_LINE_EM * max(line.size, word.size):
            line.placed.append((word, SUPERSCRIPT if _is_carried_over(word, line) else BASELINE))
            return
    lines.append(Line(word.baseline, word.size, [(word, BASELINE)]))


def _largest_script(word: Word, line: Line) -> float:
    """As a share of the base's size, for a word at this height."""
    low, high = (shift * line.size for shift in _FORMULA_SHIFTS_EM)
    return SCRIPT_SIZE if low <= word.baseline - line.baseline <= high else _LARGE_SCRIPT_SIZE


def _is_carried_over(word: Word, line: Line) -> bool:
    """Whether it is an exponent that the end of the previous line has cut from its base."""
    first = min((other for other, _ in line.placed), key=lambda other: other.left)
    return (
        word.size < SCRIPT_SIZE * first.size
        and word.baseline - first.baseline > _LEAST_RISE_EM * first.size
        and -_KERNING_EM < (first.left - word.right) / first.size < _SCRIPT_GAP_EM
    )


def runs_on(upper: Line, lower: Line) -> bool:
    """Whether an operator joins two lines of a formula."""
    last, first = upper.placed[-1][0].text, lower.placed[0][0].text
    return plain_signs(last).endswith(_OPERATORS) or plain_signs(first).startswith(_OPERATORS)


def _script_level(word: Word, line: Line, brackets: Sequence[Word]) -> str:
    """A script stands close behind a larger base, or behind an earlier part of itself."""
    own = [
        (bracket, BASELINE)
        for bracket in brackets
        if abs(bracket.baseline - line.baseline) < _SCRIPT_REACH_EM * line.size
    ]
    neighbours = [
        (base, level)
        for base, level in (*line.placed, *own)
        if base is not word
        and base.left <= word.left
        and -_KERNING_EM < (word.left - base.right) / line.size < _SCRIPT_GAP_EM
    ]
    largest = _largest_script(word, line)
    for base, level in sorted(neighbours, key=lambda placed: -placed[0].left):
        shift = word.baseline - base.baseline
        size = min(base.size, line.size)
        if level != BASELINE:
            is_nested = word.size < SCRIPT_SIZE * base.size
            if abs(shift) < (_SCRIPT_REACH_EM if is_nested else _SAME_LINE_EM) * size:
                return level
        elif word.size < largest * size and abs(shift) < _SCRIPT_REACH_EM * size + base.rise:
            if shift > _LEAST_RISE_EM * size:
                return SUPERSCRIPT
            return SUBSCRIPT if shift < -_LEAST_DROP_EM * size else BASELINE
    return BASELINE


def text_of(placed: Sequence[tuple[Word, str]]) -> str:
    pieces: list[tuple[str, str]] = []
    scripts: dict[str, str] = {}  # an index and an exponent may stand one above the other
    right = None
    for word, level in placed:
        if level != BASELINE:
            scripts[level] = scripts.get(level, "") + word.text
        else:
            pieces += sorted(scripts.items(), reverse=True)
            scripts = {}
            is_apart = right is not None and word.left - right >= SPACE_EM * word.size
            pieces.append(
                (BASELINE, " " + word.text if is_apart or word.follows_space else word.text)
            )
        right = word.right if right is None else max(right, word.right)
    return joined([*pieces, *sorted(scripts.items(), reverse=True)]).strip()
