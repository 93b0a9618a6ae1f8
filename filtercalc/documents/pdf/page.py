"""The words of a PDF page, turned upright, with the rules and pictures among them."""

import ctypes
import math
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass, field
from unicodedata import category

import pypdfium2
import pypdfium2.raw as pdfium
from pypdfium2 import PdfMatrix

from filtercalc.documents import limits
from filtercalc.documents.linear import UNKNOWN, plain
from filtercalc.documents.pdf.drawing import THICKEST_RULE, Box, Drawing, address, read_drawing

# Lengths named "em" are fractions of the font's size; the others are in points.
AXIS_EM = 0.27  # a fraction's bar and a bracket's middle lie this far above the baseline
SPACE_EM = 0.15  # a narrower gap is kerning
_OVERLAP_EM = 0.5  # letters overlap less than this
_SAME_BASELINE = 0.3
_INSIDE_LETTER_EM = 0.2  # from a letter's origin, along the line and above it
_MOST_TILT = 2.0  # degrees; a line that slopes more has no one baseline
_UNDECODED_SHARE = 0.2  # of a page's characters; a few are only pieces of large brackets
_FEWEST_WORDS = 10  # a scan may carry a page number or the scanner's stamp
_BRACKETS = frozenset("()[]{}|∑∏∫√")  # these grow with what they hold
_LINE_END_HYPHENS = (0x2, 0xFFFE)  # PDFium's codes for a hyphen that ends a line
_HIGH_SURROGATES, _LOW_SURROGATES = range(0xD800, 0xDC00), range(0xDC00, 0xE000)
_LAST_BASIC_CODE = 0xFFFF


@dataclass(slots=True)
class Word:
    """Characters on one baseline, or a whole fraction. Heights grow up the page."""

    text: str
    left: float
    right: float
    baseline: float
    size: float
    follows_space: bool = False
    depth: float = 0.0  # how far a fraction or a bracket reaches below ordinary letters
    rise: float = 0.0  # and above them
    is_bracket: bool = False


@dataclass(frozen=True, slots=True)
class Rule:
    position: float  # across its direction
    start: float
    end: float


@dataclass
class Page:
    """The text that runs in one direction, with the page turned so that it reads upright.

    Positions are from the lower left corner of what a viewer shows.
    """

    turn: PdfMatrix  # from the page's own space
    height: float
    words: list[Word] = field(default_factory=list)
    horizontals: list[Rule] = field(default_factory=list)
    verticals: list[Rule] = field(default_factory=list)
    pictures: list[tuple[float, float]] = field(default_factory=list)  # bottom and top
    bar_ends: set[int] = field(default_factory=set)  # a word must not run on past a root's bar
    windows: dict[Box, Box] = field(default_factory=dict)  # each clipping box, once turned
    is_upright: bool = True  # in a viewer
    is_aside: bool = False  # neither upright in a viewer nor most of the page's text


def read_page(source: pypdfium2.PdfPage) -> list[Page]:
    """One for each direction of text, the upright first. None at all if the page is a scan."""
    drawing = read_drawing(source)
    upright = source.get_rotation()
    pages = {upright: _turned(drawing, upright)}
    with closing(source.get_textpage()) as text:
        if text.count_chars() > limits.MOST_PAGE_CHARACTERS:
            return []
        unread = _read_words(text.raw, text.count_chars(), drawing, pages)
    if _is_scan(drawing, [word for page in pages.values() for word in page.words]):
        return []
    main = max(pages.values(), key=lambda page: sum(len(word.text) for word in page.words))
    for box in (*drawing.pictures, *((*point, *point) for point in unread[:1])):
        _, bottom, _, top = main.turn.on_rect(*box)
        main.pictures.append((bottom, top))
    for angle, page in pages.items():
        page.is_upright = angle == upright
        page.is_aside = not page.is_upright and page is not main
    return list(pages.values())


def _is_scan(drawing: Drawing, words: list[Word]) -> bool:
    """A scanner's own reading of the page is not trusted: one misread digit is a wrong answer."""
    if drawing.is_covered and (None in drawing.windows.values() or len(words) < _FEWEST_WORDS):
        return True
    text = "".join(word.text for word in words)
    return text.count(UNKNOWN) > _UNDECODED_SHARE * len(text)


def _turned(drawing: Drawing, angle: int) -> Page:
    """The page with its rules but no words yet, turned clockwise by `angle` degrees."""
    turn = PdfMatrix().rotate(angle)
    left, bottom, _, top = turn.on_rect(*drawing.box)
    page = Page(turn.translate(-left, -bottom), top - bottom)
    for box in drawing.rules:
        left, bottom, right, top = page.turn.on_rect(*box)
        if top - bottom <= THICKEST_RULE:
            page.horizontals.append(Rule((top + bottom) / 2, left, right))
        else:
            page.verticals.append(Rule((left + right) / 2, bottom, top))
    page.bar_ends = {round(rule.end) + slack for rule in page.horizontals for slack in (-1, 0, 1)}
    return page


def _characters(text: object, count: int) -> Iterator[tuple[int, str]]:
    codes = [pdfium.FPDFText_GetUnicode(text, index) for index in range(count)]
    for index, code in enumerate(codes):
        if code in _HIGH_SURROGATES:
            pair = "".join(map(chr, codes[index : index + 2])).encode("utf-16", "surrogatepass")
            yield index, pair.decode("utf-16", "replace")[0]
        elif code in _LINE_END_HYPHENS:
            yield index, "-"
        elif code not in _LOW_SURROGATES:
            # Where a font names no character, PDFium gives the glyph's number, which may spell one.
            is_unnamed = pdfium.FPDFText_HasUnicodeMapError(text, index) == 1
            is_private = category(plain(chr(code))[:1] or " ") == "Co"
            is_control = code < ord(" ") and chr(code) not in "\t\r\n"
            yield index, UNKNOWN if is_unnamed or is_private or is_control else chr(code)


def _read_words(
    text: object, count: int, drawing: Drawing, pages: dict[int, Page]
) -> list[tuple[float, float]]:
    """Adds the words to `pages`, by their angle. Returns where letters slope or are not seen."""
    box, matrix = pdfium.FS_RECTF(), pdfium.FS_MATRIX()
    x, y = ctypes.c_double(), ctypes.c_double()
    unread = []
    previous = ("", 0.0, 0.0)
    follows_space = False
    for index, original in _characters(text, count):
        character = plain(original)
        if not character.strip():
            follows_space |= bool(character) and not pdfium.FPDFText_IsGenerated(text, index)
            continue
        pdfium.FPDFText_GetCharOrigin(text, index, x, y)
        origin = x.value, y.value
        if ord(original) > _LAST_BASIC_CODE and previous == (original, *origin):
            continue  # Word gives each mathematical letter twice
        previous = (original, *origin)
        pdfium.FPDFText_GetMatrix(text, index, matrix)
        slope, size = _slope_and_size(matrix, pdfium.FPDFText_GetFontSize(text, index))
        window = drawing.windows.get(
            address(pdfium.FPDFText_GetTextObject(text, index)), drawing.box
        )
        if not (window and size) or abs(math.remainder(slope, 90)) > _MOST_TILT:
            unread.append(origin)
            continue
        angle = round(slope / 90) * 90 % 360
        page = pages.get(angle) or pages.setdefault(angle, _turned(drawing, angle))
        left, baseline = page.turn.on_point(*origin)
        pdfium.FPDFText_GetLooseCharBox(text, index, box)
        corners = page.turn.on_point(box.left, box.bottom), page.turn.on_point(box.right, box.top)
        right = max(corners)[0]
        letter = Word(character, left, right, baseline, size, follows_space)
        follows_space = False
        if _is_inside(letter, window, page):
            if character in _BRACKETS:
                _centre_bracket(text, index, letter, page)
            _add(letter, page)
        else:
            unread.append(origin)
            _mark_cut_line(letter, page)
    return unread


def _slope_and_size(matrix: pdfium.FS_MATRIX, font_size: float) -> tuple[float, float]:
    """Of a letter on the page: degrees anticlockwise, and points across its line."""
    along = math.hypot(matrix.a, matrix.b)
    area = matrix.a * matrix.d - matrix.b * matrix.c
    slope = math.degrees(math.atan2(font_size * matrix.b, font_size * matrix.a))
    return slope, abs(font_size * area / along) if along else 0.0


def _is_inside(letter: Word, window: Box, page: Page) -> bool:
    inset = _INSIDE_LETTER_EM * letter.size
    if window not in page.windows:
        page.windows[window] = page.turn.on_rect(*window)
    left, bottom, right, top = page.windows[window]
    return left <= letter.left + inset <= right and bottom <= letter.baseline + inset <= top


def _mark_cut_line(unseen: Word, page: Page) -> None:
    """A line that runs over the edge may end in half a number, so it ends in `UNKNOWN`."""
    for last in page.words[-1:]:
        is_same_line = abs(unseen.baseline - last.baseline) < _SAME_BASELINE
        if is_same_line and not last.text.endswith(UNKNOWN):
            last.text += UNKNOWN


def _add(letter: Word, page: Page) -> None:
    """To the last word if it continues that, or else as a new word."""
    word = page.words[-1] if page.words else None
    if (
        word is not None
        and not (letter.follows_space or letter.is_bracket or word.is_bracket)
        and not word.text.endswith("=")
        and round(letter.left) not in page.bar_ends
        and abs(letter.baseline - word.baseline) < _SAME_BASELINE
        and abs(letter.size - word.size) < _SAME_BASELINE
        and -_OVERLAP_EM * letter.size < letter.left - word.right < SPACE_EM * letter.size
    ):
        word.text += letter.text
        word.right = letter.right
    else:
        page.words.append(letter)


def _centre_bracket(text: object, index: int, word: Word, page: Page) -> None:
    """A grown bracket's own baseline says nothing, but its middle lies on the line's axis."""
    x0, x1, y0, y1 = (ctypes.c_double() for _ in range(4))
    pdfium.FPDFText_GetCharBox(text, index, x0, x1, y0, y1)
    _, bottom, _, top = page.turn.on_rect(x0.value, y0.value, x1.value, y1.value)
    word.is_bracket = True
    word.baseline = (bottom + top) / 2 - AXIS_EM * word.size
    word.depth = word.rise = max(top - bottom - word.size, 0) / 2
