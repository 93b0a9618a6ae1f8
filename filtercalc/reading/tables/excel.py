"""The sheets of an XLSX workbook."""

import io
import re
import warnings
from collections.abc import Iterator
from typing import Any
from zipfile import ZipFile

from filtercalc.errors import quoted
from filtercalc.reading.quantities import is_unit
from filtercalc.reading.tables.cells import (
    LAST_LINE_READ,
    Grid,
    Merged,
    Row,
    date_text,
    filled_rows,
)
from filtercalc.task import limits

_MERGED_RANGE = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3})(\d+):[A-Z]+(\d+)""")
LastLines = dict[tuple[int, int], int]  # of merged ranges, by their first line and column index


def excel_grids(data: bytes, archive: ZipFile) -> list[Grid]:
    import openpyxl

    grids = []
    with warnings.catch_warnings(action="ignore"):  # about styles, which are not read
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        for sheet in book.worksheets:
            place = f"sheet {quoted(sheet.title)}"
            if sheet.sheet_state != "visible":
                grids.append(Grid((), place, is_hidden=True))
                continue
            # The read-only mode, which bounds the memory, tells nothing of merged cells.
            merges = _merges(archive.read(sheet._worksheet_path))
            grids.append(Grid(filled_rows(_rows(sheet, merges)), place, sheet.title))
    return grids


def _merges(xml: bytes) -> LastLines:
    from openpyxl.utils import column_index_from_string

    return {
        (int(first), column_index_from_string(letters.decode("ascii")) - 1): int(last)
        for letters, first, last in _MERGED_RANGE.findall(xml)
    }


def _rows(sheet: Any, merges: LastLines) -> Iterator[Row]:
    sheet.reset_dimensions()
    latest: dict[int, tuple[int, str]] = {}  # by column: a merged range's last line, and its text
    rows = sheet.iter_rows(max_row=LAST_LINE_READ, max_col=limits.COLUMNS)
    for line, row in enumerate(rows, 1):
        cells = ["" if cell.value is None else _cell_text(cell) for cell in row]
        for column, (last_line, text) in latest.items():
            if line <= last_line:
                cells[column] = Merged(text)
        for column, text in enumerate(cells):
            if text and (line, column) in merges:
                latest[column] = merges[line, column], text
        yield line, cells


def _cell_text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, int | float):  # a number format can show a unit, as in 0"x"
        shown = "".join(map("".join, re.findall(r'"([^"]*)"|\\(.)', cell.number_format or "")))
        return f"{value} {shown}" if is_unit(shown) else str(value)
    if hasattr(value, "date"):
        return date_text(value.date())
    return str(value).strip()
