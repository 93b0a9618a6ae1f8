"""PDF documents, a passage to a line. Forms and scripts are never started."""

import re
from contextlib import closing
from dataclasses import replace

import pypdfium2
import pypdfium2.raw as pdfium

from filtercalc.documents import limits
from filtercalc.documents.content import Content, Kind, Passage
from filtercalc.documents.linear import UNKNOWN
from filtercalc.documents.pdf.fractions import with_fractions
from filtercalc.documents.pdf.lines import lines_of
from filtercalc.documents.pdf.page import Page, read_page
from filtercalc.documents.pdf.rows import Row, rows_of
from filtercalc.documents.pdf.stacks import with_left_sides_first
from filtercalc.errors import refusal

_MARGIN_SHARE = 0.12  # of the page's height, where its number stands
_UNNUMBERED_PAGES = 3  # the printed number may differ from the true one by a title page or so
_COEFFICIENT = re.compile(r"\d[.,]\d{3}")
_LEADING_EXPONENT = re.compile(r"\^\{([^{}]*)\}\s*")
_CUT_EXPONENT = re.compile(r"(.*)\^\{([^{}]*)\}|(.*(?:[zsp]|10))", re.DOTALL)


def read_pdf(data: bytes) -> Content:
    passages: list[Passage] = []
    with closing(_opened(data)) as document:
        if len(document) > limits.MOST_PAGES:
            raise refusal("", f"has more than {limits.MOST_PAGES} pages; ask for the report alone")
        for number in range(1, len(document) + 1):
            with closing(document[number - 1]) as source:
                pages = read_page(source)
            passages += [passage for page in pages for passage in _passages(page, number)]
            if not pages:
                passages.append(_marker(Kind.SCAN, number))
    return Content(tuple(_with_tables(_with_whole_exponents(passages))), "pdf")


def _opened(data: bytes) -> pypdfium2.PdfDocument:
    try:
        return pypdfium2.PdfDocument(data)
    except pypdfium2.PdfiumError as error:
        if error.err_code in (pdfium.FPDF_ERR_PASSWORD, pdfium.FPDF_ERR_SECURITY):
            raise refusal("", "is protected by a password; ask for a copy without one") from error
        raise


def _marker(kind: Kind, number: int) -> Passage:
    return Passage("", f"page {number}", kind, page=number)


def _passages(page: Page, number: int) -> list[Passage]:
    def at(passage: Passage, bottom: float, top: float) -> tuple[float, Passage]:
        if page.is_upright and page.height:
            passage = replace(passage, span=(1 - top / page.height, 1 - bottom / page.height))
        return (bottom + top) / 2, passage

    placed = [at(_marker(Kind.PICTURE, number), *heights) for heights in page.pictures]
    rows = rows_of(with_left_sides_first(lines_of(with_fractions(page))), page)
    for row in rows:
        if row in (rows[0], rows[-1]) and _is_page_number(row, number, page.height):
            continue
        passage = Passage("\t".join(row.cells), f"page {number}", page=number)
        if len(row.cells) > 1:
            passage = replace(passage, kind=Kind.ROW, cells=row.cells)
        placed.append(at(passage, row.height, row.height))
    passages = [passage for _, passage in sorted(placed, key=lambda pair: -pair[0])]
    text = "\n".join(passage.text for passage in passages)
    if page.is_aside and text and not _COEFFICIENT.search(text):
        # An axis's name or a frame's stamp would cut a list that goes on over the page.
        return [_marker(Kind.PICTURE, number)]
    return passages + [_marker(Kind.SCAN, number)] * (UNKNOWN in text)


def _is_page_number(row: Row, number: int, page_height: float) -> bool:
    text = "".join(row.cells)
    is_in_margin = min(row.height, page_height - row.height) < _MARGIN_SHARE * page_height
    near = range(max(number - _UNNUMBERED_PAGES, 1), number + _UNNUMBERED_PAGES + 1)
    return is_in_margin and text in map(str, near)


def _with_whole_exponents(passages: list[Passage]) -> list[Passage]:
    """A line may end in the middle of an exponent, after its minus sign, or just before it."""
    mended = passages[:1]
    for passage in passages[1:]:
        rest = _LEADING_EXPONENT.match(passage.text)
        cut = rest and _CUT_EXPONENT.fullmatch(mended[-1].text)
        if rest and cut:
            whole = f"{cut[1] or cut[3] or ''}^{{{cut[2] or ''}{rest[1]}}}"
            mended[-1] = _reworded(mended[-1], whole)
            passage = _reworded(passage, passage.text[rest.end() :])
        mended.append(passage)
    return mended


def _reworded(passage: Passage, text: str) -> Passage:
    return replace(passage, text=text, cells=tuple(text.split("\t")) if passage.cells else ())


def _with_tables(passages: list[Passage]) -> list[Passage]:
    """Rows that follow one another are one table, over the end of a page too."""
    numbered: list[Passage] = []
    table = 0
    for passage in passages:
        if passage.kind is Kind.ROW:
            if not numbered or numbered[-1].kind is not Kind.ROW:
                table += 1
            passage = replace(passage, table=table)
        numbered.append(passage)
    return numbered
