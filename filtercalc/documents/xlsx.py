"""Excel workbooks, Transitional and Strict (ECMA-376 Part 1, 18).

openpyxl reads no Strict workbook, and its streaming mode loses merged cells and struck-out runs.
"""

import re
from collections.abc import Iterator

from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

from filtercalc.documents import limits
from filtercalc.documents.blocks import (
    Block,
    Cell,
    Paragraph,
    Table,
    TableRow,
    date_cell,
    text_cell,
)
from filtercalc.documents.docx_styles import LEVELS
from filtercalc.documents.linear import BASELINE
from filtercalc.documents.package import Element, Package, attribute, child, children, is_on

_FORMAT_LITERAL = re.compile(r'"([^"]*)"|\\(.)')  # a number format can show a unit, as in 0"x"
_ESCAPED_CHARACTER = re.compile(r"_x(00[0-9A-Fa-f]{2})_")


def read_xlsx(package: Package, part: str, workbook: Element) -> list[Block]:
    reader = _Reader(package, part, workbook)
    parts = package.relationships(part)
    tables: list[Block] = []
    for sheet in workbook.iterfind("{*}sheets/{*}sheet"):
        key = attribute(sheet, "id")  # empty for an old macro module, which has no cells
        kind, name = parts[key] if key else ("", "")
        if kind == "worksheet":
            is_hidden = sheet.get("state", "visible") != "visible"
            tables.append(Table(reader.rows(name), sheet.get("name", ""), is_hidden))
    return tables


class _Reader:
    def __init__(self, package: Package, part: str, workbook: Element) -> None:
        def listed(kind: str, path: str) -> list[Element]:
            return list(parts[kind].iterfind(path)) if kind in parts else []

        names = {kind: package.related(part, kind) for kind in ("sharedStrings", "styles")}
        parts = {kind: package.xml(name) for kind, name in names.items() if name}
        self._package = package
        self._strings = listed("sharedStrings", "{*}si")
        fonts = dict(enumerate(listed("styles", "{*}fonts/{*}font")))
        formats = BUILTIN_FORMATS | {
            int(each.get("numFmtId")): each.get("formatCode", "")
            for each in listed("styles", "{*}numFmts/{*}numFmt")
        }
        self._styles = {
            index: (
                fonts.get(int(xf.get("fontId", 0))),
                formats.get(int(xf.get("numFmtId", 0)), ""),
            )
            for index, xf in enumerate(listed("styles", "{*}cellXfs/{*}xf"))
        }
        is_from_1904 = attribute(child(workbook, "workbookPr"), "date1904") in ("1", "true")
        self._epoch = MAC_EPOCH if is_from_1904 else WINDOWS_EPOCH

    def rows(self, part: str) -> Iterator[TableRow]:
        sheet = self._package.xml(part)
        ranges = (range_boundaries(m.get("ref")) for m in sheet.iterfind("{*}mergeCells/*"))
        corners = {(top, left): (bottom, right) for left, top, right, bottom in ranges}
        covered: dict[int, tuple[int, Cell]] = {}  # by column: a range's last line, and its filling
        line = 0
        for row in sheet.iterfind("{*}sheetData/{*}row"):
            line, column = int(row.get("r", line + 1)), 0
            cells = {place: cell for place, (last, cell) in covered.items() if line <= last}
            for node in children(row, "c"):
                column = coordinate_to_tuple(node.get("r"))[1] if node.get("r") else column + 1
                if column in cells or column > limits.MOST_COLUMNS:
                    continue
                cells[column] = self._cell(node)
                if (line, column) in corners:
                    bottom, right = corners[line, column]
                    covered[column] = bottom, Cell(merged_with=cells[column])
                    for beside in range(column + 1, min(right, limits.MOST_COLUMNS) + 1):
                        cells[beside] = Cell()
                        covered[beside] = bottom, Cell()
            yield TableRow(line, [cells.get(k + 1) or Cell() for k in range(max(cells, default=0))])

    def _cell(self, node: Element) -> Cell:
        font, number_format = self._styles.get(int(node.get("s") or 0), (None, ""))
        kind, value = node.get("t", "n"), node.findtext("{*}v")
        if kind == "inlineStr":
            return _string(child(node, "is"), font)
        if not value:
            is_uncalculated = kind != "str" and child(node, "f") is not None
            return text_cell("(uncalculated formula)") if is_uncalculated else Cell()
        if kind == "s":
            return _string(self._strings[int(value)], font)
        if is_on(child(font, "strike")):
            return Cell([Paragraph(has_omissions=True)])
        if kind == "d":
            return date_cell(value)
        if kind != "n":
            return text_cell(str(value == "1") if kind == "b" else value)
        number = int(value) if value.lstrip("-").isdecimal() else float(value)
        if is_date_format(number_format):
            try:
                return date_cell(str(from_excel(number, self._epoch)).partition(" ")[0])
            except (OverflowError, ValueError):
                return date_cell(value)
        return text_cell("".join(map("".join, _FORMAT_LITERAL.findall(number_format))), str(number))


def _string(string: Element | None, cell_font: Element | None) -> Cell:
    """A run with properties of its own takes none from the cell's font."""
    paragraph = Paragraph()
    for run in () if string is None else (string, *children(string, "r")):
        own = child(run, "rPr")
        level = LEVELS.get(attribute(child(own, "vertAlign")), BASELINE)
        text = _ESCAPED_CHARACTER.sub(lambda code: chr(int(code[1], 16)), run.findtext("{*}t", ""))
        paragraph.add(text, level, not is_on(child(cell_font if own is None else own, "strike")))
    return Cell([paragraph])
