"""Writing rows as XLSX or CSV. Numbers stay numbers, and text never becomes a formula."""

import csv
import io
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from filtercalc.errors import refusal


@dataclass(frozen=True)
class Link:
    """Text that opens a file in a workbook; in CSV it is only the text."""

    text: str
    target: str  # percent-encoded

    def __str__(self) -> str:
        return self.text


Cell = str | float | Link | None
Rows = Sequence[Sequence[Cell]]


def workbook(sheets: Mapping[str, Rows]) -> bytes:
    """The first row of each sheet is its header."""
    from openpyxl import Workbook
    from openpyxl.styles import Alignment, Font

    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for r, row in enumerate(rows, 1):
            for c, value in enumerate(row, 1):
                if isinstance(value, str | Link):
                    printable = re.sub(r"[\x00-\x1f\ud800-\udfff\ufffe\uffff]", " ", str(value))
                    sheet.cell(r, c, printable).data_type = "s"
                elif value is not None:
                    sheet.cell(r, c, value)
                if isinstance(value, Link):
                    sheet.cell(r, c).hyperlink = value.target
                    sheet.cell(r, c).style = "Hyperlink"
        for cell in sheet[1]:
            cell.font, cell.alignment = Font(bold=True), Alignment(wrap_text=True, vertical="top")
            texts = [str(row[cell.column - 1] or "") for row in rows[1:] if len(row) >= cell.column]
            longest = max(map(len, [*texts, *str(cell.value).split()]), default=0)
            sheet.column_dimensions[cell.column_letter].width = min(longest + 3, 60)
        sheet.freeze_panes = "A2"
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


def csv_text(rows: Rows, separator: str = ",") -> str:
    buffer = io.StringIO()
    writer = csv.writer(buffer, delimiter=separator, lineterminator="\n")
    writer.writerows(map(_csv_cell, row) for row in rows)
    return buffer.getvalue()


def _csv_cell(cell: Cell) -> str | float | None:
    """Excel runs a CSV cell that starts like a formula, unless an apostrophe leads it."""
    return re.sub(r"^(?=[-=+@\t\r])", "'", str(cell)) if isinstance(cell, str | Link) else cell


def table_file(path: Path, name: str, rows: Rows) -> bytes:
    """The rows in the format that the path's ending asks for."""
    suffix = path.suffix.lower()
    if suffix == ".xlsx":
        return workbook({name: rows})
    if suffix not in (".csv", ".tsv"):
        raise refusal("--output", f"{path.name} has no table format; end it in .xlsx or .csv")
    text = csv_text(rows, "\t" if suffix == ".tsv" else ",")
    # Without the mark Excel takes UTF-8 for the local code page.
    return text.encode("utf-8" if text.isascii() else "utf-8-sig", "replace")
