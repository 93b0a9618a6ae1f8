"""Fractions and roots, restored from their bars, and the limits of sums."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from filtercalc.documents.linear import (
    SUBSCRIPT,
    SUPERSCRIPT,
    fraction,
    root,
    script,
)
from filtercalc.documents.pdf.lines import (
    SCRIPT_SIZE,
    Line,
    lines_of,
    runs_on,
    text_of,
)
from filtercalc.documents.pdf.page import AXIS_EM, Page, Rule, Word

_TOUCHING = 1.5  # points
_LETTER_HEIGHT_EM = 0.7
_BAR_CLEARANCE_EM = 1.0  # the farthest that a numerator or a denominator lies from its bar
_UNDERLINE_EM = 0.17  # an underline is nearer to its baseline than this
_OVERHANG_EM = 1.0  # of a bar past the longer of its two parts, on both sides together
_OVERHANG_SHARE = 0.1  # LibreOffice lengthens a bar in proportion
_OFF_CENTRE_EM = 0.6
_WIDEST_GAP_EM = 1.5  # within a numerator; a wider one parts the columns of a table
_LIMIT_OVERHANG_EM = 0.8  # of a limit past its sign
_LINE_PITCH_EM = 1.8  # the most between two lines of one numerator
_TALLEST_PART_EM = 10.0
_MOST_BARS = 1000  # more are the strokes of a drawing


def with_fractions(page: Page) -> list[Word]:
    """The page's words, each fraction and root made one word. Inner ones have shorter bars."""
    words = page.words
    if len(page.horizontals) + len(page.verticals) > _MOST_BARS:
        return words
    for sign in page.words:
        if sign.text in ("∑", "∏"):
            words = _merged(words, *_with_limits(sign, words))
    for bar in sorted(page.horizontals, key=lambda rule: rule.end - rule.start):
        if _is_border(bar, page):
            continue
        if found := _root(bar, words, page) or _fraction(bar, words, page):
            words = _merged(words, *found)
    return words


def _merged(words: Sequence[Word], whole: Word, parts: Sequence[Word]) -> list[Word]:
    used = set(map(id, parts))
    return [word for word in words if id(word) not in used] + [whole]


def _with_limits(sign: Word, words: Sequence[Word]) -> tuple[Word, list[Word]]:
    """Left as lines of their own, limits would cut a formula of several lines in two."""
    axis = Rule(sign.baseline + AXIS_EM * sign.size, sign.left, sign.right)
    size = _size_beside(axis, words) or sign.size
    reach = _LIMIT_OVERHANG_EM * size
    small = [
        word
        for word in words
        if word.size < SCRIPT_SIZE * size
        and sign.left - reach < word.left < sign.right
        and not any(_is_base(other, word) for other in words)
    ]
    bottom = sign.baseline - sign.depth
    above = [word for word in small if -size / 2 < word.baseline - _top(sign) < size]
    below = [word for word in small if size / 2 < bottom - word.baseline < 2 * size]
    highest = max((word.baseline for word in below), default=0.0)
    below = [word for word in below if highest - word.baseline < AXIS_EM * size]
    text = sign.text + script(SUBSCRIPT, _text(below)) + script(SUPERSCRIPT, _text(above))
    return replace(sign, text=text), [sign, *above, *below]


def _is_base(base: Word, word: Word) -> bool:
    return (
        not base.is_bracket
        and word.size < SCRIPT_SIZE * base.size
        and abs(word.left - base.right) < AXIS_EM * base.size
        and abs(word.baseline - base.baseline) < _OFF_CENTRE_EM * base.size
    )


def _is_border(bar: Rule, page: Page) -> bool:
    """A table's rule ends on an upright one, or runs on into the next cell's."""
    meets_upright = any(
        rule.start - _TOUCHING < bar.position < rule.end + _TOUCHING
        and min(abs(rule.position - bar.start), abs(rule.position - bar.end)) < _TOUCHING
        for rule in page.verticals
    )
    return meets_upright or any(
        rule.position == bar.position
        and min(abs(rule.start - bar.end), abs(rule.end - bar.start)) < _TOUCHING
        for rule in page.horizontals
    )


def _root(bar: Rule, words: Sequence[Word], page: Page) -> tuple[Word, list[Word]] | None:
    for sign in words:
        if (
            sign.text == "√"
            and abs(sign.right - bar.start) < _OFF_CENTRE_EM * sign.size
            and abs(_top(sign) - bar.position) < AXIS_EM * sign.size
            and (inside := _beside(bar, words, page, is_above=False))
        ):
            line = lines_of(inside)[0]
            whole = Word(root(_text(inside)), sign.left, bar.end, line.baseline, line.size)
            return _around(whole, inside), [sign, *inside]
    return None


def _fraction(bar: Rule, words: Sequence[Word], page: Page) -> tuple[Word, list[Word]] | None:
    above, below = (
        _beside(bar, words, page, is_above=True),
        _beside(bar, words, page, is_above=False),
    )
    if not (above and below):
        return None
    parts = above + below
    size = max(word.size for word in [w for w in parts if not w.is_bracket] or parts)
    if max(word.baseline for word in above) - bar.position < _UNDERLINE_EM * size:
        return None
    gaps = (b.left - a.right for part in (above, below) for a, b in pairwise(part))
    if any(gap > _WIDEST_GAP_EM * size for gap in gaps):
        return None
    spans = [(min(w.left for w in part), max(w.right for w in part)) for part in (above, below)]
    length = bar.end - bar.start
    overhang = length - max(right - left for left, right in spans)
    off_centre = max(abs(left + right - bar.start - bar.end) / 2 for left, right in spans)
    if overhang > _OVERHANG_EM * size + _OVERHANG_SHARE * length:
        return None
    if off_centre > _OFF_CENTRE_EM * size:
        return None
    size = max(size, _size_beside(bar, words))
    text = fraction(_text(above), _text(below))
    whole = Word(text, bar.start, bar.end, bar.position - AXIS_EM * size, size)
    return _around(whole, parts), parts


def _size_beside(bar: Rule, words: Sequence[Word]) -> float:
    """A fraction in running text is set small, but it is no script of its neighbour."""
    sizes = [
        word.size
        for word in words
        if not word.is_bracket
        and abs(word.baseline + AXIS_EM * word.size - bar.position) < _UNDERLINE_EM * word.size
        and bar.start - word.size < word.right
        and word.left < bar.end + word.size
    ]
    return max(sizes, default=0.0)


def _beside(bar: Rule, words: Sequence[Word], page: Page, is_above: bool) -> list[Word]:
    """The nearest line on one side of the bar and within its ends, with its continuations."""

    def clearance(word: Word) -> float:
        if is_above:
            return word.baseline - word.depth - bar.position
        return bar.position - _top(word)

    within = [
        word
        for word in words
        if bar.start - _TOUCHING < word.left
        and (word.left + word.right) / 2 < bar.end
        and (word.baseline > bar.position) == is_above
        and clearance(word) < _TALLEST_PART_EM * word.size
    ]
    if not any(clearance(word) < _BAR_CLEARANCE_EM * word.size for word in within):
        return []
    lines = lines_of(within)[::-1] if is_above else lines_of(within)
    part = [word for word, _ in lines[0].placed]
    for nearer, further in pairwise(lines):
        is_joined = runs_on(further, nearer) if is_above else runs_on(nearer, further)
        is_near = abs(further.baseline - nearer.baseline) < _LINE_PITCH_EM * nearer.size
        is_script = further.size < SCRIPT_SIZE * nearer.size  # of a line beyond the bar's ends
        if is_script or not (is_joined and is_near):
            break
        if _belongs_elsewhere(further, bar, words, page):
            break
        part += [word for word, _ in further.placed]
    return part


def _belongs_elsewhere(line: Line, bar: Rule, words: Sequence[Word], page: Page) -> bool:
    """Whether it runs past the bar's ends, or is a part of the next fraction."""
    runs_past = any(
        abs(word.baseline - line.baseline) < AXIS_EM * line.size
        and (word.left < bar.start - _TOUCHING or word.right > bar.end + line.size)
        and bar.start - line.size < word.right
        and word.left < bar.end + line.size
        for word in words
    )
    has_own_bar = any(
        abs(rule.position - line.baseline - AXIS_EM * line.size) < line.size
        and rule.start < bar.end
        and bar.start < rule.end
        for rule in page.horizontals
    )
    return runs_past or has_own_bar


def _top(word: Word) -> float:
    return word.baseline + _LETTER_HEIGHT_EM * word.size + word.rise


def _around(whole: Word, parts: Sequence[Word]) -> Word:
    whole.rise = max(max(map(_top, parts)) - _top(whole), 0)
    whole.depth = max(whole.baseline - min(word.baseline - word.depth for word in parts), 0)
    return whole


def _text(words: Sequence[Word]) -> str:
    return " ".join(text_of(line.placed) for line in lines_of(words))
