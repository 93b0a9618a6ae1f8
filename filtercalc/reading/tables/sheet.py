"""Reading the rows of a table by the names of its columns."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from filtercalc.documents.cells import Grid, Row
from filtercalc.errors import InputError, notice, quoted, refusal
from filtercalc.reading.fields import Block, Findings, Node
from filtercalc.reading.tables.grid import MOST_ROWS_READ, candidate_grids, too_many_rows
from filtercalc.reading.tables.header import Header, Layout, find_header
from filtercalc.task import limits

_HEADER_SEARCH_ROWS = 30
_EMPTY_CELLS = ("", "-", "–", "—")
_MOST_WORDS_IN_A_VALUE = 4


@dataclass(frozen=True)
class Table:
    source: str  # the file; with the sheet, if several have a header
    header: Header
    rows: list[Row]  # below the header, notes included
    text_above: tuple[str, ...]
    title: str
    is_text: bool

    def block(self, row: Row) -> Block:
        """The row's values by their columns' names, with a list for the row's own errors."""
        line, cells = row
        findings = Findings(self.source, line)
        if self.is_text and any(cells[len(self.header.columns) :]):
            cause = "has more cells than the header, so its values may have shifted"
            findings.add("", f"{cause}; quote decimal commas, or separate the cells by ';'")
        nodes = {
            column.name: Node(line, str(cell), unit=column.unit)
            for column, cell in zip(self.header.columns, cells, strict=False)
            if column.name and not is_empty(cell)
        }
        return Block(nodes, findings)

    @property
    def data_rows(self) -> list[Row]:
        return [(line, cells) for line, cells in self.rows if not is_note(cells)]


@dataclass(frozen=True)
class _Headed:
    grid: Grid
    header: Header
    top: list[Row]
    rest: Iterator[Row]


def read_sheet(path: Path, layout: Layout) -> list[Block]:
    """The rows of the one sheet that names the most columns. The others get a notice."""
    headed = _headed_grids(path, layout)
    best = max(headed, key=lambda each: len(each.header.names))
    for other in headed:
        if other is not best:
            fix = "to use its rows, move them there or to a file of their own"
            notice(f"{path}: {other.grid.place} is not read, only {best.grid.place}; {fix}")
    table = _table(best, layout, str(path))
    return [table.block(row) for row in table.data_rows]


def read_tables(
    path: Path, layout: Layout, is_wanted: Callable[[Header], bool] = lambda _: True
) -> tuple[list[Table], list[InputError]]:
    """Every sheet with the header, and the errors of faulty ones. Raises if none can be read.

    Beside a wanted sheet, one that lacks a required column or rows only gets a notice.
    """
    headed = _headed_grids(path, layout)
    wanted = [each for each in headed if _is_complete(each, layout) and is_wanted(each.header)]
    tables, errors = [], []
    for each in headed:
        source = f"{path}, {each.grid.place}" if len(headed) > 1 else str(path)
        if wanted and each not in wanted:
            notice(f"{source} is not read: it lacks the rows or the columns that are needed")
            continue
        try:
            tables.append(_table(each, layout, source))
        except InputError as error:
            errors.append(error)
    if not tables:
        raise InputError(*(problem for error in errors for problem in error.problems))
    return tables, errors


def _is_complete(headed: _Headed, layout: Layout) -> bool:
    return len(headed.top) > headed.header.end and set(layout.required) <= set(headed.header.names)


def _headed_grids(path: Path, layout: Layout) -> list[_Headed]:
    """The sheets that have a header; of a text file, the reading that names the most columns."""
    headed, passed_over = [], []
    for grid in candidate_grids(path):
        passed_over += [f"{grid.place}: {what} is not read" for what in sorted(grid.unread)]
        rows = iter(grid.rows)
        top = list(islice(rows, _HEADER_SEARCH_ROWS))
        if header := find_header(top, layout):
            headed.append(_Headed(grid, header, top, rows))
        elif grid.is_hidden:
            passed_over.append(f"{grid.place} is not read: it is hidden")
        elif top and grid.place:
            passed_over.append(f"{grid.place} is not read: it has no header")
    if not headed:
        names = ", ".join(layout.required or layout.sufficient[:1])
        fix = f"start the table with a row that names its columns ({names}, ...)"
        raise refusal("", f"has no header; {fix}", source=str(path))
    for remark in passed_over:
        notice(f"{path}: {remark}")
    if headed[0].grid.place:
        return headed
    # Split by the wrong separator, "name,email" passes for one heading with a unit.
    return [max(headed, key=lambda each: (len(each.header.names), len(each.header.columns)))]


def _table(headed: _Headed, layout: Layout, source: str) -> Table:
    grid, header, top = headed.grid, headed.header, headed.top
    _check_header(header, layout, Findings(source, header.line))
    _notice_unread_columns(source, header, layout.usual)
    header_cells = dict(top)[header.line]  # a printed table repeats them on every page
    below = top[header.end :] + list(islice(headed.rest, MOST_ROWS_READ))
    rows = [(line, cells) for line, cells in below if cells != header_cells]
    above = (" ".join(filter(None, cells)) for line, cells in top if line < header.line)
    table = Table(source, header, rows, (*grid.text_above, *above), grid.title, not grid.place)
    if len(table.data_rows) > limits.ROWS:
        raise too_many_rows(source)
    if not table.data_rows:
        raise refusal("", "has a header but no rows; add them below it", header.line, source)
    return table


def _notice_unread_columns(source: str, header: Header, usual: tuple[str, ...]) -> None:
    unread = [c.written for c in header.columns if not c.name and len(c.written) > 1]
    lacks_usual_column = not set(usual) <= set(header.names)
    if unread and lacks_usual_column:
        notice(f"{source}: these columns are not read: {', '.join(map(quoted, unread))}")


def is_empty(cell: str) -> bool:
    return cell in _EMPTY_CELLS


def is_note(cells: list[str]) -> bool:
    """A row of dashes, or a footnote under the table: one cell with a sentence in it."""
    filled = [cell for cell in cells if not is_empty(cell)]
    if len(filled) != 1:
        return not filled
    (text,) = filled
    is_unsplit_row = re.search(r"[;,\t]\S", text)
    is_sentence = len(text.split()) > _MOST_WORDS_IN_A_VALUE and re.search(r"[^\W\d]{2}", text)
    return bool(is_sentence) and not is_unsplit_row


def _check_header(header: Header, layout: Layout, findings: Findings) -> None:
    vocabulary = layout.vocabulary
    distinct = layout.distinct or vocabulary.spellings
    for name in sorted({name for name in header.names if header.names.count(name) > 1}):
        findings.add(name, "names two columns; rename or remove one")
    for column in header.columns:
        if column.name or not column.written:
            continue
        meant = vocabulary.closest(column.written)
        if explanation := vocabulary.ambiguity(column.written):
            findings.add(column.written, f"is ambiguous: {explanation}")
        elif meant and meant not in header.names:
            advice = f"unknown column; did you mean '{meant}'?"
            if meant in distinct:
                findings.add(column.written, advice)
            else:
                notice(f"{findings.source}: {quoted(column.written)} is not read: {advice}")
    findings.raise_any()
    for name in layout.required:
        if name not in header.names:
            findings.add(name, "the table has no such column; add it to the header")
    findings.raise_any()
