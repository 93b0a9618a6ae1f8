"""Words gathered into lines, with exponents and indices told by their size and height."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from filtercalc.classroom.handins.formats.linear import BASELINE, SUBSCRIPT, SUPERSCRIPT, joined
from filtercalc.classroom.handins.formats.pdf_page import SPACE_EM, Word

_SCRIPT_SIZE = 0.88  # scripts are 0.58 to 0.75 of their base
_SCRIPT_SHIFT_EM = 0.06  # small capitals are not shifted at all
_SCRIPT_REACH_EM = 0.7  # from the baseline; the next line is at least 1 em away
_SCRIPT_GAP_EM = 0.6  # from its base
_SAME_LINE_EM = 0.4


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
        shift = word.baseline - line.baseline
        is_small = word.size < _SCRIPT_SIZE * line.size
        if is_small and abs(shift) > _SCRIPT_SHIFT_EM * line.size:
            level = _script_level(word, line, brackets)
            if level is not None:
                line.placed.append((word, level))
                return
        if abs(shift) < _SAME_LINE_EM * max(line.size, word.size):
            line.placed.append((word, BASELINE))
            return
    lines.append(Line(word.baseline, word.size, [(word, BASELINE)]))


def _script_level(word: Word, line: Line, brackets: Sequence[Word]) -> str | None:
    """A script stands close behind a larger base, or behind an earlier part of itself."""
    shift = word.baseline - line.baseline
    own = [b for b in brackets if abs(b.baseline - line.baseline) < _SCRIPT_REACH_EM * line.size]
    for base, level in (*line.placed, *((bracket, BASELINE) for bracket in own)):
        if base is word or not base.left <= word.left < base.right + _SCRIPT_GAP_EM * line.size:
            continue
        if level != BASELINE:
            if abs(word.baseline - base.baseline) < _SAME_LINE_EM * base.size:
                return level
            continue
        is_smaller = word.size < _SCRIPT_SIZE * base.size or base.is_bracket
        if is_smaller and abs(shift) < _SCRIPT_REACH_EM * line.size + base.rise:
            return SUPERSCRIPT if shift > 0 else SUBSCRIPT
    return None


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
