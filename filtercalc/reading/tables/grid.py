"""The cells of a table file as text, whatever its format."""

import csv
import io
from collections.abc import Iterator
from pathlib import Path

from filtercalc.errors import InputError, refusal
from filtercalc.reading.tables.cells import LAST_LINE_READ, Grid, Row
from filtercalc.reading.text import decode, read_bytes, size_text
from filtercalc.task import limits

SEPARATORS = ";\t,|"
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
        grids = _packed_grids(data, source)
    except InputError:
        raise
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
            if reader.line_num > LAST_LINE_READ and any(row):
                raise too_many_rows(source)
            cells = [cell.strip() for cell in row[: limits.COLUMNS]]
            if any(cells):
                yield reader.line_num, cells
    except csv.Error as error:
        message = f"is not a readable table ({error}); save it again as CSV"
        raise refusal("", message, reader.line_num, source) from None


def _packed_grids(data: bytes, source: str) -> list[Grid]:
    import zipfile

    from filtercalc.reading.tables.excel import excel_grids
    from filtercalc.reading.tables.open_document import open_document_grids
    from filtercalc.reading.tables.word import word_grids

    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_WORKBOOK_BYTES:
            cause = f"unpacks to more than the limit of {size_text(limits.UNPACKED_WORKBOOK_BYTES)}"
            raise refusal("", f"{cause}; copy the table to a new workbook", source=source)
        names = archive.namelist()
        if "content.xml" in names:
            return open_document_grids(archive.read("content.xml"))
        if "word/document.xml" in names:
            return word_grids(archive.read("word/document.xml"))
        if "xl/workbook.bin" in names:
            raise refusal("", f"is a binary Excel workbook (.xlsb); {_FIX}", source=source)
        if "[Content_Types].xml" not in names:
            cause = "is a ZIP archive, not an XLSX, ODS, DOCX or ODT file"
            raise refusal("", f"{cause}; unpack it, or {_FIX}", source=source)
        return excel_grids(data, archive)
