"""Reading the rows of a table by the names of its columns."""

import re
from collections.abc import Container, Iterator
from itertools import islice
from pathlib import Path

from filtercalc.errors import notice, quoted, refusal
from filtercalc.reading.fields import Block, Findings, Node
from filtercalc.reading.tables.grid import Row, candidate_grids, too_many_rows
from filtercalc.reading.tables.header import Header, find_header, names_more
from filtercalc.task import limits
from filtercalc.task.names import Vocabulary

_HEADER_SEARCH_ROWS = 30
_EMPTY_CELLS = ("", "-", "–", "—")
_MOST_WORDS_IN_A_VALUE = 4


def read_sheet(
    path: Path,
    vocabulary: Vocabulary,
    required: tuple[str, ...],
    usual: tuple[str, ...],
    distinct: Container[str] | None = None,
) -> list[Block]:
    """One block per data row, each with findings of its own.

    Unknown columns are left aside; with a notice if one of them may be a missing `usual` column.
    A misspelling is refused, or only noticed if its name is not among the `distinct` ones.
    """
    header, top, rest = _best_grid(path, vocabulary, required)
    findings = Findings(str(path), header.line)
    _check_header(header, vocabulary, required, distinct or vocabulary.spellings, findings)
    _notice_unread_columns(path, header, usual)
    header_cells = dict(top)[header.line]  # a printed table repeats them on every page
    below = top[header.end :] + list(islice(rest, 2 * limits.ROWS))
    rows = [(line, cells) for line, cells in below if cells != header_cells and not _is_note(cells)]
    if len(rows) > limits.ROWS:
        raise too_many_rows(str(path))
    if not rows:
        raise refusal("", "has a header but no rows; add them below it", header.line, str(path))
    return [_block(row, header, str(path), path.suffix.lower() == ".xlsx") for row in rows]


def _best_grid(
    path: Path, vocabulary: Vocabulary, required: tuple[str, ...]
) -> tuple[Header, list[Row], Iterator[Row]]:
    """Of the sheet or separator that names the most columns: the header, first rows and rest."""
    best = None
    for grid in candidate_grids(path):
        top = list(islice(grid, _HEADER_SEARCH_ROWS))
        header = find_header(top, vocabulary)
        if header and (best is None or names_more(header, best[0])):
            best = header, top, grid
    if best is None:
        fix = f"start the table with a row that names its columns ({', '.join(required)}, ...)"
        raise refusal("", f"has no header; {fix}", source=str(path))
    return best


def _notice_unread_columns(path: Path, header: Header, usual: tuple[str, ...]) -> None:
    unread = [c.written for c in header.columns if not c.name and len(c.written) > 1]
    lacks_usual_column = not set(usual) <= set(header.names)
    if unread and lacks_usual_column:
        notice(f"{path}: these columns are not read: {', '.join(map(quoted, unread))}")


def _is_note(cells: list[str]) -> bool:
    """A row of dashes, or a footnote under the table: one cell with a sentence in it."""
    filled = [cell for cell in cells if cell not in _EMPTY_CELLS]
    if len(filled) != 1:
        return not filled
    (text,) = filled
    is_unsplit_row = re.search(r"[;,\t]\S", text)
    return len(text.split()) > _MOST_WORDS_IN_A_VALUE and not is_unsplit_row


def _check_header(
    header: Header,
    vocabulary: Vocabulary,
    required: tuple[str, ...],
    distinct: Container[str],
    findings: Findings,
) -> None:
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
    for name in required:
        if name not in header.names:
            findings.add(name, "the table has no such column; add it to the header")
    findings.raise_any()


def _block(row: Row, header: Header, source: str, is_workbook: bool) -> Block:
    line, cells = row
    findings = Findings(source, line)
    if not is_workbook and any(cells[len(header.columns) :]):
        cause = "has more cells than the header, so its values may have shifted"
        findings.add("", f"{cause}; quote decimal commas, or separate the cells by ';'")
    nodes = {
        column.name: Node(line, cell, unit=column.unit)
        for column, cell in zip(header.columns, cells, strict=False)
        if column.name and cell not in _EMPTY_CELLS
    }
    return Block(nodes, findings)
