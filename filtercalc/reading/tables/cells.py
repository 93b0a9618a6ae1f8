"""What every table format is read into: sheets of cells as text."""

from collections.abc import Iterable
from dataclasses import dataclass

from filtercalc.task import limits

Row = tuple[int, list[str]]
LAST_LINE_READ = 20 * limits.ROWS  # blank rows count too, so that reading always ends
MOST_ROWS_READ = 2 * limits.ROWS  # enough for the caller to refuse the table


class Merged(str):
    """The text of a cell that is merged with the one above it."""


@dataclass(frozen=True)
class Grid:
    rows: Iterable[Row]  # those that are not empty, with their line numbers
    place: str = ""  # such as "sheet 'A'" or "table 2"; a text file has none
    title: str = ""  # the sheet's name
    text_above: tuple[str, ...] = ()  # a document's paragraphs since the table before
    is_hidden: bool = False


def filled_rows(rows: Iterable[Row]) -> list[Row]:
    """A row that only continues merged cells is as empty as it looks."""
    filled: list[Row] = []
    for line, cells in rows:
        if any(cell and not isinstance(cell, Merged) for cell in cells):
            length = max(index for index, cell in enumerate(cells, 1) if cell)
            filled.append((line, cells[:length]))
        if len(filled) > MOST_ROWS_READ or line >= LAST_LINE_READ:
            break
    return filled


def date_text(day: object) -> str:
    """A spreadsheet turns a typed 1.5 into the first of May."""
    return f"date {day} (format as number)"
