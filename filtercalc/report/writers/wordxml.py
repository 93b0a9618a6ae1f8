"""What pandoc cannot set in a DOCX. Word insists on the schema's order of elements."""

import io
from collections.abc import Mapping
from copy import copy
from datetime import UTC, datetime
from functools import lru_cache, partial
from html import escape
from itertools import takewhile
from operator import is_not
from typing import Any

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.oxml.shape import CT_Inline
from docx.shared import Emu, Mm, Pt
from docx.text.paragraph import Paragraph

from filtercalc.report.figures.drawing import WIDTH
from filtercalc.report.writers.fields import field, field_mark, field_start
from filtercalc.report.writers.markdown import text_columns
from filtercalc.report.writers.pandoc import ROWS_ON_A_PAGE, TEXT_WIDTH_MM, column_widths

_NUMBER_COLUMN_MM = 13
_BOX_PADDING_MM = 3
# Word leaves a gap before a picture that does not fit, so one of over half a page is reduced,
# as far as its lettering allows.
_HALF_PAGE_PICTURE_MM = 110
_LEAST_SCALE = 0.8
_KEPT_ROWS_OF_LONG_TABLE = 3  # so that its head is not left alone at the foot of a page
_FIRST_BOOKMARK = 9000  # clear of the numbers that pandoc gives its own
_LONGEST_PROPERTY = 255  # Word's limit
_INVISIBLE_SYMBOL = '<m:r><m:t xml:space="preserve">\u200b</m:t></m:r>'
_MATH_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'


def _xml(markup: str) -> list[Any]:
    return list(parse_xml(f"<w:body {nsdecls('w', 'm')}>{markup}</w:body>"))


def _properties(style: str, extra: str = "") -> str:
    return f'<w:pPr><w:pStyle w:val="{style}"/>{extra}</w:pPr>'


def _paragraphs(document: Any, *styles: str) -> list[Any]:
    wanted = " or ".join(f'@w:val="{style}"' for style in styles)
    return document.element.body.xpath(f"w:p[w:pPr/w:pStyle[{wanted}]]")


def replace_styles(document: Any, styles: str) -> None:
    document.styles.element[:] = list(parse_xml(styles.encode("utf-8")))
    # Word recounts the contents' pages on opening, as only it knows its own page breaks.
    document.settings.element[:] = _xml(
        '<w:updateFields w:val="true"/><w:compat><w:compatSetting w:name="compatibilityMode" '
        'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>'
        '<m:mathPr><m:mathFont m:val="Cambria Math"/><m:dispDef/></m:mathPr>'
    )


def describe(document: Any, author: str) -> None:
    """The file's properties. Its title is the title page's, or else its first line."""
    lines = _paragraphs(document, "PlainTitle", "TitleWork", "TitleSubject")
    title = " ".join(line.text for line in lines or document.element.body.xpath("w:p[1]"))
    properties = document.core_properties
    properties.title = _as_property(title)
    properties.author = properties.last_modified_by = _as_property(author)
    properties.created = properties.modified = datetime.now(UTC)


def _as_property(text: str) -> str:
    return "".join(filter(str.isprintable, " ".join(text.split())))[:_LONGEST_PROPERTY]


def set_up_page(document: Any, side_margins: tuple[float, float]) -> None:
    section = document.sections[0]
    section._sectPr[:] = []
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin, section.right_margin = map(Mm, side_margins)
    section.gutter = Mm(0)
    section.top_margin = section.bottom_margin = Mm(20)
    section.header_distance = section.footer_distance = Mm(10)
    section.different_first_page_header_footer = True
    section.header.is_linked_to_previous = False
    section.header._element[:] = _xml(f"<w:p>{_properties('Header')}{field('PAGE', 2)}</w:p>")


def _table_head(style: str, widths: list[float]) -> str:
    grid = "".join(f'<w:gridCol w:w="{Mm(width).twips}"/>' for width in widths)
    return (
        f'<w:tblPr><w:tblStyle w:val="{style}"/>'
        f'<w:tblW w:w="{Mm(TEXT_WIDTH_MM).twips}" w:type="dxa"/><w:jc w:val="center"/>'
        f'<w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>{grid}</w:tblGrid>'
    )


def _cell_properties(width: float) -> str:
    size = f'<w:tcW w:w="{Mm(width).twips}" w:type="dxa"/>'
    return f'<w:tcPr>{size}<w:vAlign w:val="center"/></w:tcPr>'


@lru_cache(maxsize=64)
def _parsed(markup: str) -> Any:
    return _xml(markup)[0]


def _set_first(element: Any, markup: str) -> None:
    """Put properties where they belong, in place of the element's own."""
    properties = copy(_parsed(markup))
    if len(element) and element[0].tag == properties.tag:
        del element[0]
    element.insert(0, properties)


def rule_tables(document: Any, tables: list[list[list[str]]]) -> None:
    # In place: lxml takes quadratic time to move a large table between documents.
    for table, rows in zip(document.element.body.findall(qn("w:tbl")), tables, strict=True):
        widths = column_widths(rows)
        styles = ["TableWords" if is_text else "TableText" for is_text in text_columns(rows)]
        table[:2] = _xml(_table_head("TableGrid", widths))
        kept_rows = len(rows) - 1 if len(rows) <= ROWS_ON_A_PAGE else _KEPT_ROWS_OF_LONG_TABLE
        for index, row in enumerate(table.findall(qn("w:tr"))):
            keep = "<w:keepNext/>" if index < kept_rows else ""
            for cell, width, style in zip(row.findall(qn("w:tc")), widths, styles, strict=True):
                _set_first(cell, _cell_properties(width))
                _set_first(cell[1], _properties(style if index else "TableText", keep))
            _set_first(row, f"<w:trPr><w:cantSplit/>{'' if index else '<w:tblHeader/>'}</w:trPr>")
        following = next(table.itersiblings(qn("w:p")), None)
        if following is not None and following.style in ("BodyText", "Lead"):
            Paragraph(following, document).paragraph_format.space_before = Pt(12)


def take_endings(document: Any) -> list[list[Any]]:
    """The paragraphs and tables of each chapter's ending. The marks around them are removed."""
    endings = []
    for start, end in zip(
        _paragraphs(document, "Ending"), _paragraphs(document, "EndEnding"), strict=True
    ):
        endings.append(list(takewhile(partial(is_not, end), start.itersiblings())))
        document.element.body.remove(start)
        document.element.body.remove(end)
    return endings


def keep_together(document: Any, endings: list[list[Any]]) -> None:
    for ending in endings:
        paragraphs = [paragraph for element in ending for paragraph in element.iter(qn("w:p"))]
        for paragraph in paragraphs:
            page_rules = Paragraph(paragraph, document).paragraph_format
            page_rules.keep_together = True
            page_rules.keep_with_next = paragraph is not paragraphs[-1]
            if paragraph.style == "SourceCode":  # for the empty line at which it was cut off
                page_rules.space_before = Pt(10)


def number_formulas(document: Any) -> None:
    """A borderless row keeps the formula centred and in display style beside its number."""
    widths = [_NUMBER_COLUMN_MM, TEXT_WIDTH_MM - 2.0 * _NUMBER_COLUMN_MM, _NUMBER_COLUMN_MM]
    cells = "".join(
        f"<w:tc>{_cell_properties(w)}<w:p>{_properties('Formula')}</w:p></w:tc>" for w in widths
    )
    row = f"<w:tr><w:trPr><w:cantSplit/></w:trPr>{cells}</w:tr>"
    for number in _paragraphs(document, "FormulaNumber"):
        formula = number.getprevious()
        (table,) = _xml(f"<w:tbl>{_table_head('FormulaRow', widths)}{row}</w:tbl>")
        formula.addprevious(table)
        for cell, paragraph in zip(
            list(table.iter(qn("w:tc")))[1:], (formula, number), strict=True
        ):
            cell.replace(cell[1], paragraph)


def box_answers(document: Any) -> None:
    """A ruled cell. It reaches into the margins, so that its contents keep the text's width."""
    width, padding = Mm(TEXT_WIDTH_MM + 2 * _BOX_PADDING_MM), Mm(_BOX_PADDING_MM).twips
    rules = "".join(
        f'<w:{side} w:val="single" w:sz="6" w:space="0" w:color="000000"/>'
        for side in ("top", "left", "bottom", "right")
    )
    margins = "".join(f'<w:{side} w:w="{padding}" w:type="dxa"/>' for side in ("left", "right"))
    markup = (
        f'<w:tbl><w:tblPr><w:tblW w:w="{width.twips}" w:type="dxa"/><w:jc w:val="center"/>'
        f'<w:tblBorders>{rules}</w:tblBorders><w:tblLayout w:type="fixed"/>'
        f"<w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>"
        f'<w:tblGrid><w:gridCol w:w="{width.twips}"/></w:tblGrid>'
        f"<w:tr><w:tc>{_cell_properties(width.mm)}</w:tc></w:tr></w:tbl>"
    )
    gap = f"<w:p>{_properties('EndAnswer')}</w:p>"  # Word joins tables that touch
    for start, end in zip(
        _paragraphs(document, "Answer"), _paragraphs(document, "EndAnswer"), strict=True
    ):
        contents = [start, *takewhile(partial(is_not, end), start.itersiblings()), end]
        before, box, after = _xml(gap + markup + gap)
        for element in (before, box, after):
            start.addprevious(element)
        next(box.iter(qn("w:tc"))).extend(contents)
    # Word would keep the whole box on the page of what follows it.
    for keep in document.element.body.xpath("w:tbl/w:tr/w:tc/w:tbl//w:keepNext"):
        keep.getparent().remove(keep)


def run_on(document: Any) -> None:
    """Keep an appendix's heading on one line, and ask for no update where there are no contents."""
    for heading in _paragraphs(document, "Heading1"):
        for line_break in heading.xpath(".//w:br"):
            line_break.getparent().remove(line_break)
    if not _paragraphs(document, "TOCHeading"):
        settings = document.settings.element
        settings.remove(settings.find(qn("w:updateFields")))


def mend_equations(document: Any) -> None:
    """Pandoc writes two things that the schema forbids, and leaves two to Word's defaults."""
    body = document.element.body
    for style in body.xpath(".//m:rPr[m:nor]/m:sty"):
        style.getparent().remove(style)
    for count in body.xpath(".//m:mcPr/m:count"):
        count.getparent().insert(0, count)
    # Word would set text, and so every decimal, in the paragraph's font.
    for properties in body.xpath(".//m:r[not(w:rPr)]/m:rPr[m:nor]"):
        properties.addnext(copy(_parsed(_MATH_FONT)))
    for text in body.iter(qn("m:t")):
        if text.text and text.text != text.text.strip():
            text.set(qn("xml:space"), "preserve")


def centre_lines(document: Any) -> None:
    """LibreOffice sets a line that starts with text to the left, so a formula's parts drift."""
    for line in document.element.body.xpath(".//m:mr/m:e[descendant::m:r[1]/m:rPr/m:nor]"):
        line.insert(0, copy(_parsed(_INVISIBLE_SYMBOL)))


def place_pictures(document: Any, pictures: Mapping[str, bytes]) -> None:
    # Numbered here, as `add_picture` would search the whole document for each free number.
    for number, paragraph in enumerate(_paragraphs(document, "Figure"), document.part.next_id):
        link, image = document.part.get_or_add_image(io.BytesIO(pictures[paragraph.text]))
        width, height = image.scaled_dimensions(Mm(WIDTH))
        scale = min(1, max(_LEAST_SCALE, Mm(_HALF_PAGE_PICTURE_MM) / height))
        size = Emu(round(scale * width)), Emu(round(scale * height))
        shape = CT_Inline.new_pic_inline(number, link, image.filename, *size)
        shape.docPr.set("descr", paragraph.getnext().text)
        paragraph.clear_content()
        paragraph.add_r().add_drawing(shape)


def join_captions(document: Any) -> None:
    """One paragraph for a picture and its caption: LibreOffice may part two at a page's foot."""
    for figure in _paragraphs(document, "Figure"):
        figure.getnext()[1:1] = [*figure.findall(qn("w:r")), *_xml("<w:r><w:br/></w:r>")]
        figure.getparent().remove(figure)


def fill_contents(document: Any, headings: list[tuple[int, str]], pages: list[int]) -> None:
    entries = []
    paragraphs = _paragraphs(document, "Heading1", "Heading2")
    for index, (paragraph, (level, text)) in enumerate(zip(paragraphs, headings, strict=False)):
        mark, identity = f"_Toc{_FIRST_BOOKMARK + index}", f'w:id="{_FIRST_BOOKMARK + index}"'
        start, end = _xml(
            f'<w:bookmarkStart {identity} w:name="{mark}"/><w:bookmarkEnd {identity}/>'
        )
        paragraph.insert(1, start)
        paragraph.append(end)
        page = field(f"PAGEREF {mark} \\h", pages[index] if index < len(pages) else "")
        link = f"<w:r><w:t>{escape(text)}</w:t></w:r><w:r><w:tab/></w:r>{page}"
        entry = f'<w:hyperlink w:anchor="{mark}">{link}</w:hyperlink>'
        if index == 0:
            entry = field_start('TOC \\o "1-2" \\h \\z') + entry
        if index == len(headings) - 1:
            entry += field_mark("end")
        entries.append(f"<w:p>{_properties(f'TOC{level}')}{entry}</w:p>")
    for heading in _paragraphs(document, "TOCHeading"):
        for entry in reversed(_xml("".join(entries))):
            heading.addnext(entry)
