"""The sheets of an ODS workbook, and the tables of an ODT document."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, fromstring

from filtercalc.errors import quoted
from filtercalc.reading.quantities import is_unit
from filtercalc.reading.tables.cells import Grid, Merged, Row, date_text, filled_rows
from filtercalc.task import limits

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "style", "table", "text")
)
_PARAGRAPHS = (_TEXT + "p", _TEXT + "h")
_SPACES = {_TEXT + "s": " ", _TEXT + "tab": " ", _TEXT + "line-break": "\n"}
_ROW_GROUPS = (_TABLE + "table-header-rows", _TABLE + "table-rows", _TABLE + "table-row-group")


def open_document_grids(content: bytes) -> list[Grid]:
    root = fromstring(content)
    hidden_styles = {
        style.get(_STYLE + "name")
        for style in root.iter(_STYLE + "style")
        if any(properties.get(_TABLE + "display") == "false" for properties in style)
    }
    grids: list[Grid] = []
    for table in root.iterfind(f"{_OFFICE}body/{_OFFICE}spreadsheet/{_TABLE}table"):
        name = table.get(_TABLE + "name", "")
        is_hidden = table.get(_TABLE + "style-name") in hidden_styles
        rows = () if is_hidden else filled_rows(_rows(table))
        grids.append(Grid(rows, f"sheet {quoted(name)}", name, is_hidden=is_hidden))
    above: list[str] = []
    for part in root.iterfind(f"{_OFFICE}body/{_OFFICE}text/*"):
        if part.tag == _TABLE + "table":
            place = f"table {len(grids) + 1}"
            grids.append(Grid(filled_rows(_rows(part)), place, text_above=tuple(above)))
            above = []
        elif part.tag in _PARAGRAPHS:
            above.append(_text(part))
    return grids


def _row_elements(parent: Element) -> Iterator[Element]:
    for child in parent:
        if child.tag == _TABLE + "table-row":
            yield child
        elif child.tag in _ROW_GROUPS:
            yield from _row_elements(child)


def _count(element: Element, name: str) -> int:
    return max(1, int(element.get(f"{_TABLE}number-{name}", 1)))


def _rows(table: Element) -> Iterator[Row]:
    line = 0
    latest: dict[int, tuple[int, str]] = {}  # by column: a merged range's last line, and its text
    for row in _row_elements(table):
        cells: list[str] = []
        for cell in row:
            text = _cell_text(cell)
            for _ in range(min(_count(cell, "columns-repeated"), limits.COLUMNS - len(cells))):
                last_line, merged = latest.get(len(cells), (0, ""))
                if line < last_line:
                    cells.append(Merged(merged))
                else:
                    latest[len(cells)] = line + _count(cell, "rows-spanned"), text
                    cells.append(text)
        repeats = _count(row, "rows-repeated")
        if any(cells):
            yield from ((line + 1 + copy, cells) for copy in range(repeats))
        line += repeats


def _cell_text(cell: Element) -> str:
    shown = "\n".join(_text(part) for part in cell if part.tag in _PARAGRAPHS).strip()
    if day := cell.get(_OFFICE + "date-value"):
        return date_text(day.partition("T")[0])
    if (value := cell.get(_OFFICE + "value")) is None:
        return shown
    unit = re.sub(r"^[-−\d\s.,]+", "", shown)  # what is shown may be rounded
    return f"{value} {unit}" if is_unit(unit) else value


def _text(element: Element) -> str:
    if element.tag in (_OFFICE + "annotation", _TEXT + "note"):
        return ""
    inner = "".join(_text(child) + (child.tail or "") for child in element)
    return _SPACES.get(element.tag, element.text or "") + inner
