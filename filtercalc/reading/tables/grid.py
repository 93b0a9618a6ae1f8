"""The cells of a CSV, TSV or XLSX file as text."""

import csv
import io
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from filtercalc.errors import InputError, refusal
from filtercalc.reading.quantities import is_unit
from filtercalc.reading.text import decode, read_bytes, size_text
from filtercalc.task import limits

Row = tuple[int, list[str]]
SEPARATORS = ";\t,|"
_LAST_LINE_READ = 20 * limits.ROWS  # blank rows count too, so that reading always ends
_OLD_OFFICE_SIGNATURE = b"\xd0\xcf\x11\xe0"
_ZIP_SIGNATURE = b"PK\x03\x04"


def candidate_grids(path: Path) -> Iterator[Iterator[Row]]:
    """Each way to read the file (a sheet, a separator), as its non-empty rows with line numbers."""
    data = read_bytes(path, limits.TABLE_BYTES)
    if data.startswith(_OLD_OFFICE_SIGNATURE):
        cause = "is an old or password-protected Excel file"
        raise refusal("", f"{cause}; save it as .xlsx or CSV", source=str(path))
    if data.startswith(_ZIP_SIGNATURE):
        yield from _sheets(data, str(path))
        return
    text = decode(data, str(path))
    for separator in SEPARATORS:
        yield _text_rows(text, separator, str(path))


def _text_rows(text: str, separator: str, source: str) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    try:
        for row in reader:
            if reader.line_num > _LAST_LINE_READ and any(row):
                raise too_many_rows(source)
            cells = [cell.strip() for cell in row[: limits.COLUMNS]]
            if any(cells):
                yield reader.line_num, cells
    except csv.Error as error:
        message = f"is not a readable table ({error}); save it again as CSV"
        raise refusal("", message, reader.line_num, source) from None


def too_many_rows(source: str) -> InputError:
    return refusal("", f"has more than {limits.ROWS} rows; split it", source=source)


def _sheets(data: bytes, source: str) -> Iterator[Iterator[Row]]:
    import warnings
    import zipfile

    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            unpacked = sum(member.file_size for member in archive.infolist())
        if unpacked > limits.UNPACKED_WORKBOOK_BYTES:
            cause = f"unpacks to more than the limit of {size_text(limits.UNPACKED_WORKBOOK_BYTES)}"
            raise refusal("", f"{cause}; copy the table to a new workbook", source=source)
        with warnings.catch_warnings(action="ignore"):  # about styles, which are not read
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            for sheet in book.worksheets:
                if sheet.sheet_state == "visible":
                    sheet.reset_dimensions()
                    cells = sheet.iter_rows(max_row=_LAST_LINE_READ, max_col=limits.COLUMNS)
                    yield iter(_sheet_rows(cells))
    except InputError:
        raise
    except Exception as error:  # openpyxl lets zip, XML and value errors of any class through
        cause = f"is not a readable workbook ({type(error).__name__})"
        raise refusal("", f"{cause}; save it again as .xlsx or CSV", source=source) from None


def _sheet_rows(rows: Iterator[tuple]) -> list[Row]:
    filled: list[Row] = []
    for line, row in enumerate(rows, 1):
        cells = ["" if cell.value is None else _cell_text(cell) for cell in row]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            filled.append((line, cells))
        if len(filled) > 2 * limits.ROWS:  # enough for the caller to refuse it
            break
    return filled


def _cell_text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, int | float):  # a number format can show a unit, as in 0"x"
        shown = "".join(map("".join, re.findall(r'"([^"]*)"|\\(.)', cell.number_format or "")))
        return f"{value} {shown}" if is_unit(shown) else str(value)
    if hasattr(value, "date"):  # Excel turns a typed 1.5 into the first of May
        return f"date {value.date()} (format as number)"
    return str(value).strip()
