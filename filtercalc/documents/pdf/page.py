"""What is drawn on a PDF page: words, straight rules and pictures, with their positions."""

import ctypes
from collections.abc import Iterator
from dataclasses import dataclass, field

import pypdfium2
import pypdfium2.raw as pdfium

from filtercalc.documents import limits
from filtercalc.documents.linear import UNKNOWN, plain

# Lengths named "em" are fractions of the font's size; the others are in points.
AXIS_EM = 0.27  # a fraction's bar and a bracket's middle lie this far above the baseline
SPACE_EM = 0.15  # a narrower gap is kerning
_OVERLAP_EM = 0.5  # letters overlap less than this
_SAME_BASELINE = 0.3
_THICKEST_RULE = 2.5
_SHORTEST_RULE = 3.0
_SMALLEST_PICTURE = 6.0  # smaller images are bullets and rules
_CURVE_SEGMENTS = 8  # a rectangle has five
_CURVES_IN_DRAWING = 5
_SCANNED_SHARE = 0.6  # of the page's area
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
    words: list[Word] = field(default_factory=list)
    horizontals: list[Rule] = field(default_factory=list)
    verticals: list[Rule] = field(default_factory=list)
    pictures: list[float] = field(default_factory=list)  # the height of each one's middle
    is_covered: bool = False  # by one picture
    has_hidden_text: bool = False  # as a scanner's guess at the letters is
    has_unread_text: bool = False


def read_page(source: pypdfium2.PdfPage) -> Page:
    page = Page()
    _read_drawing(source, page)
    text = source.get_textpage()
    if text.count_chars() > limits.MOST_PAGE_CHARACTERS:
        page.has_unread_text = True
    else:
        _read_words(text.raw, text.count_chars(), page)
    text.close()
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
            character = chr(code)
            yield index, character if character >= " " or character in "\t\r\n" else UNKNOWN


def _read_words(text: object, count: int, page: Page) -> None:
    box, matrix = pdfium.FS_RECTF(), pdfium.FS_MATRIX()
    x, y = ctypes.c_double(), ctypes.c_double()
    word: Word | None = None
    previous = ("", 0.0)
    follows_space = False
    turned = 0
    # A word must not run on past the end of a root's bar.
    bar_ends = {round(rule.end) + slack for rule in page.horizontals for slack in (-1, 0, 1)}
    for index, original in _characters(text, count):
        character = plain(original)
        if not character.strip():
            follows_space |= bool(character) and not pdfium.FPDFText_IsGenerated(text, index)
            continue
        pdfium.FPDFText_GetMatrix(text, index, matrix)
        if abs(matrix.b) > abs(matrix.a):
            turned += 1
            continue
        pdfium.FPDFText_GetCharOrigin(text, index, x, y)
        left, baseline = x.value, y.value
        if ord(original) > _LAST_BASIC_CODE and previous == (original, left):
            continue  # Word gives each mathematical letter twice
        previous = (original, left)
        pdfium.FPDFText_GetLooseCharBox(text, index, box)
        size = abs(pdfium.FPDFText_GetFontSize(text, index) * matrix.d)
        is_bracket = character in _BRACKETS
        if (
            word is not None
            and not (follows_space or is_bracket or word.is_bracket or word.text.endswith("="))
            and round(left) not in bar_ends
            and abs(baseline - word.baseline) < _SAME_BASELINE
            and abs(size - word.size) < _SAME_BASELINE
            and -_OVERLAP_EM * size < left - word.right < SPACE_EM * size
        ):
            word.text += character
            word.right = box.right
        else:
            word = Word(character, left, box.right, baseline, size, follows_space)
            if is_bracket:
                _centre_bracket(text, index, word)
            page.words.append(word)
        follows_space = False
    page.has_unread_text = turned > count / 2


def _centre_bracket(text: object, index: int, word: Word) -> None:
    """A grown bracket's own baseline says nothing, but its middle lies on the line's axis."""
    left, right, bottom, top = (ctypes.c_double() for _ in range(4))
    pdfium.FPDFText_GetCharBox(text, index, left, right, bottom, top)
    word.is_bracket = True
    word.baseline = (bottom.value + top.value) / 2 - AXIS_EM * word.size
    word.depth = word.rise = max(top.value - bottom.value - word.size, 0) / 2


def _read_drawing(source: pypdfium2.PdfPage, page: Page) -> None:
    width, height = source.get_size()
    curves = []
    count = pdfium.FPDFPage_CountObjects(source.raw)
    objects = (pdfium.FPDFPage_GetObject(source.raw, index) for index in range(count))
    for number, (item, kind, matrix) in enumerate(_flattened(objects, pypdfium2.PdfMatrix())):
        if number > limits.MOST_PAGE_OBJECTS:
            page.pictures.append(height / 2)
            break
        if kind == pdfium.FPDF_PAGEOBJ_TEXT:
            mode = pdfium.FPDFTextObj_GetTextRenderMode(item)
            page.has_hidden_text |= mode == pdfium.FPDF_TEXTRENDERMODE_INVISIBLE
            continue
        bounds = [ctypes.c_float() for _ in range(4)]
        pdfium.FPDFPageObj_GetBounds(item, *bounds)
        left, bottom, right, top = matrix.on_rect(*(bound.value for bound in bounds))
        wide, tall, middle = right - left, top - bottom, (top + bottom) / 2
        if tall <= _THICKEST_RULE and wide >= _SHORTEST_RULE:
            page.horizontals.append(Rule(middle, left, right))
        elif wide <= _THICKEST_RULE and tall >= _SHORTEST_RULE:
            page.verticals.append(Rule((left + right) / 2, bottom, top))
        elif kind == pdfium.FPDF_PAGEOBJ_IMAGE and min(wide, tall) >= _SMALLEST_PICTURE:
            page.pictures.append(middle)
            page.is_covered |= wide * tall > _SCANNED_SHARE * width * height
        elif pdfium.FPDFPath_CountSegments(item) > _CURVE_SEGMENTS:
            curves.append(middle)
    if len(curves) >= _CURVES_IN_DRAWING:  # a plot, or letters drawn as outlines
        page.pictures.append(max(curves))


def _flattened(
    objects: Iterator[object], matrix: pypdfium2.PdfMatrix
) -> Iterator[tuple[object, int, pypdfium2.PdfMatrix]]:
    """Each object with its kind and the matrix that takes it to the page, groups opened."""
    for item in objects:
        kind = pdfium.FPDFPageObj_GetType(item)
        if kind != pdfium.FPDF_PAGEOBJ_FORM:
            yield item, kind, matrix
            continue
        own = pdfium.FS_MATRIX()
        pdfium.FPDFPageObj_GetMatrix(item, own)
        count = pdfium.FPDFFormObj_CountObjects(item)
        inner = (pdfium.FPDFFormObj_GetObject(item, index) for index in range(count))
        yield from _flattened(inner, pypdfium2.PdfMatrix.from_raw(own).multiply(matrix))
