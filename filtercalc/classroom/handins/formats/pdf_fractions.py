"""Fractions and roots, restored from their bars."""

from collections.abc import Sequence

from filtercalc.classroom.handins.formats.linear import fraction, root
from filtercalc.classroom.handins.formats.pdf_lines import lines_of, text_of
from filtercalc.classroom.handins.formats.pdf_page import AXIS_EM, Page, Rule, Word

_TOUCHING = 1.5  # points
_LETTER_HEIGHT_EM = 0.7
_BAR_CLEARANCE_EM = 1.0  # the farthest that a numerator or a denominator lies from its bar
_UNDERLINE_EM = 0.17  # an underline is nearer to its baseline than this
_OVERHANG_EM = 1.0  # of a bar past the longer of its two parts, on both sides together
_OVERHANG_SHARE = 0.1  # LibreOffice lengthens a bar in proportion
_OFF_CENTRE_EM = 0.6
_MOST_BARS = 1000  # more are the strokes of a drawing


def with_fractions(page: Page) -> list[Word]:
    """The page's words, each fraction and root made one word. Inner ones have shorter bars."""
    words = page.words
    if len(page.horizontals) + len(page.verticals) > _MOST_BARS:
        return words
    for bar in sorted(page.horizontals, key=lambda rule: rule.end - rule.start):
        if _is_border(bar, page):
            continue
        if found := _root(bar, words) or _fraction(bar, words):
            whole, parts = found
            used = set(map(id, parts))
            words = [word for word in words if id(word) not in used] + [whole]
    return words


def _is_border(bar: Rule, page: Page) -> bool:
    """A table's rule ends on an upright one."""
    return any(
        rule.start - _TOUCHING < bar.position < rule.end + _TOUCHING
        and min(abs(rule.position - bar.start), abs(rule.position - bar.end)) < _TOUCHING
        for rule in page.verticals
    )


def _root(bar: Rule, words: Sequence[Word]) -> tuple[Word, list[Word]] | None:
    for sign in words:
        if (
            sign.text == "√"
            and abs(sign.right - bar.start) < _OFF_CENTRE_EM * sign.size
            and abs(_top(sign) - bar.position) < _OFF_CENTRE_EM * sign.size
            and (inside := _beside(bar, words, is_above=False))
        ):
            line = lines_of(inside)[0]
            whole = Word(root(_text(inside)), sign.left, bar.end, line.baseline, line.size)
            return _around(whole, inside), [sign, *inside]
    return None


def _fraction(bar: Rule, words: Sequence[Word]) -> tuple[Word, list[Word]] | None:
    above, below = _beside(bar, words, is_above=True), _beside(bar, words, is_above=False)
    if not (above and below):
        return None
    parts = above + below
    size = max(word.size for word in [w for w in parts if not w.is_bracket] or parts)
    if max(word.baseline for word in above) - bar.position < _UNDERLINE_EM * size:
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


def _beside(bar: Rule, words: Sequence[Word], is_above: bool) -> list[Word]:
    """The nearest line on one side of the bar and within its ends."""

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
        and clearance(word) < 3 * word.size
    ]
    if not within:
        return []
    lines = lines_of(within)
    nearest = [word for word, _ in (lines[-1] if is_above else lines[0]).placed]
    is_close = any(clearance(word) < _BAR_CLEARANCE_EM * word.size for word in nearest)
    return nearest if is_close else []


def _top(word: Word) -> float:
    return word.baseline + _LETTER_HEIGHT_EM * word.size + word.rise


def _around(whole: Word, parts: Sequence[Word]) -> Word:
    whole.rise = max(max(map(_top, parts)) - _top(whole), 0)
    whole.depth = max(whole.baseline - min(word.baseline - word.depth for word in parts), 0)
    return whole


def _text(words: Sequence[Word]) -> str:
    return " ".join(text_of(line.placed) for line in lines_of(words))
