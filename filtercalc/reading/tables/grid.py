"""The cells of a table file as text, whatever its format."""

import csv
import io
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from filtercalc.documents.cells import Grid, Merged, Row, grids_of
from filtercalc.errors import InputError, refusal
from filtercalc.reading.quantities import is_unit
from filtercalc.reading.text import decode, read_bytes
from filtercalc.task import limits

SEPARATORS = ";\t,|"
MOST_ROWS_READ = 2 * limits.ROWS  # enough for the caller to refuse the table
_LAST_LINE_READ = 20 * limits.ROWS  # blank rows count too, so that reading always ends
_ZIP_SIGNATURE = b"PK\x03\x04"
_UNREAD_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Excel or Word file",
    b"%PDF-": "a PDF file",
    b"{\\rtf": "an RTF document",
}
_FIX = "save the table as .xlsx or CSV"


def candidate_grids(path: Path) -> list[Grid]:
    """Every sheet or table of the file; for a text file, its reading with each separator."""
    data, source = read_bytes(path, limits.TABLE_BYTES), str(path)
    for signature, name in _UNREAD_FORMATS.items():
        if data.startswith(signature):
            raise refusal("", f"is {name}; {_FIX}", source=source)
    if not data.startswith(_ZIP_SIGNATURE):
        text = decode(data, source)
        return [Grid(_text_rows(text, separator, source)) for separator in SEPARATORS]
    try:
        grids = _packed_grids(data)
    except InputError as error:
        raise refusal("", error.problems[0].message, source=source) from None
    except Exception:  # zip, XML and value errors of any class come through the readers
        cause = "is not a readable workbook or document: it is damaged or encrypted"
        raise refusal("", f"{cause}; {_FIX}", source=source) from None
    if not grids:
        raise refusal("", f"is a document without a table; {_FIX}", source=source)
    return grids


def too_many_rows(source: str) -> InputError:
    return refusal("", f"has more than {limits.ROWS} rows; split it", source=source)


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


def _packed_grids(data: bytes) -> list[Grid]:
    from filtercalc.documents.package import Package  # a text table needs no XML library
    from filtercalc.documents.read import read_blocks

    package = Package(data, "copy the table to a new workbook")
    if "xl/workbook.bin" in package.names:
        raise refusal("", f"is a binary Excel workbook (.xlsb); {_FIX}")
    if (blocks := read_blocks(package)) is None:
        cause = "is a ZIP archive, not an XLSX, ODS, DOCX or ODT file"
        raise refusal("", f"{cause}; unpack it, or {_FIX}")
    return [replace(grid, rows=_filled_rows(grid.rows)) for grid in grids_of(blocks, is_unit)]


def _filled_rows(rows: Iterable[Row]) -> list[Row]:
    """Without empty rows, or those that only continue merged cells."""
    filled: list[Row] = []
    for line, all_cells in rows:
        cells = all_cells[: limits.COLUMNS]
        if any(cell and not isinstance(cell, Merged) for cell in cells):
            length = max(index for index, cell in enumerate(cells, 1) if cell)
            filled.append((line, cells[:length]))
        if len(filled) > MOST_ROWS_READ or line >= _LAST_LINE_READ:
            break
    return filled
