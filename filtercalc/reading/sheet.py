"""Finding the header of a table and reading its rows by column name."""

import re
from dataclasses import dataclass
from itertools import islice, zip_longest
from pathlib import Path

from filtercalc.errors import notice, quoted, refusal
from filtercalc.reading.fields import Block, Findings, Node
from filtercalc.reading.grid import Row, candidate_grids, too_many_rows
from filtercalc.reading.quantities import is_level_unit, is_unit
from filtercalc.task import limits
from filtercalc.task.names import Vocabulary

_HEADER_SEARCH_ROWS = 30
_EMPTY_CELLS = ("", "-", "–", "—")


@dataclass(frozen=True)
class _Column:
    name: str | None
    unit: str
    written: str


@dataclass(frozen=True)
class _Header:
    columns: list[_Column]
    line: int
    end: int  # the index of the first row after it

    @property
    def names(self) -> list[str]:
        return [column.name for column in self.columns if column.name]


def read_sheet(
    path: Path, vocabulary: Vocabulary, required: tuple[str, ...], usual: tuple[str, ...]
) -> list[Block]:
    """One block per data row, each with findings of its own.

    Unknown columns are left aside; with a notice if one of them may be a missing `usual` column.
    """
    best = None
    for grid in candidate_grids(path):
        top = list(islice(grid, _HEADER_SEARCH_ROWS))
        header = _find_header(top, vocabulary)
        if header and (best is None or len(header.names) > len(best[0].names)):
            best = header, top, grid
    if best is None:
        fix = f"start the table with a row that names its columns ({', '.join(required)}, ...)"
        raise refusal("", f"has no header; {fix}", source=str(path))
    header, top, grid = best
    _check_header(header, vocabulary, required, Findings(str(path), header.line))
    unknown = [c.written for c in header.columns if not c.name and len(c.written) > 1]
    if unknown and (
        set(usual) - set(header.names) or {"method", "метод"} & set(map(str.lower, unknown))
    ):
        notice(f"{path}: these columns are not read: {', '.join(map(quoted, unknown))}")
    rows = top[header.end :] + list(islice(grid, 2 * limits.ROWS))
    header_cells = next(cells for line, cells in top if line == header.line)
    rows = [row for row in rows if row[1] != header_cells and not _is_note(row[1])]
    if len(rows) > limits.ROWS:
        raise too_many_rows(str(path))
    if not rows:
        raise refusal("", "has a header but no rows; add them below it", header.line, str(path))
    return [_block(row, header, str(path), path.suffix.lower() == ".xlsx") for row in rows]


def _is_note(cells: list[str]) -> bool:
    """A row of dashes, or a footnote under the table: one cell with a sentence in it."""
    filled = [cell for cell in cells if cell not in _EMPTY_CELLS]
    return not filled or (
        len(filled) == 1 and len(filled[0].split()) > 4 and not re.search("[;,\t]\\S", filled[0])
    )


def _column(written: str, vocabulary: Vocabulary) -> _Column:
    text = " ".join(written[:100].split())
    if is_unit(text):
        return _Column(None, text.strip("[]() "), text)
    name, unit = vocabulary.find("no" if text == "#" else text), ""
    if name is None and (match := re.fullmatch(r"(.+?)[\s,(\[/_]+([^\W\d_]+)[)\]]?\W*", text)):
        if is_unit(match[2]):
            text, unit = match.groups()
        elif re.search(r"[,(\[]", text):
            unit = match[2]  # not ours: reading the cells will say so
            text = match[1]
        name = vocabulary.find(text)
    if name is None and (match := re.fullmatch(r"(as|ap) ?[1¹]", text, re.IGNORECASE)):
        name = vocabulary.find(match[1])  # the manual's footnote mark
    return _Column(name, unit, text)


def _find_header(rows: list[Row], vocabulary: Vocabulary) -> _Header | None:
    best = None
    for index, (line, cells) in enumerate(rows):
        if best and any(cell.isdigit() for cell in cells):
            break
        header = _Header([_column(cell, vocabulary) for cell in cells], line, index + 1)
        if index + 1 < len(rows):
            header = _with_second_row(header, rows[index + 1][1], vocabulary)
        header = _with_one_variant(header, vocabulary)
        if len(header.names) >= 2 and (best is None or len(header.names) > len(best.names)):
            best = header
    return best


def _with_one_variant(header: _Header, vocabulary: Vocabulary) -> _Header:
    """Beside the variant's own column, "№" only counts the rows, and a later "N" is the size."""
    columns = list(header.columns)
    places = [k for k, column in enumerate(columns) if column.name == "variant"]
    if len(places) > 1 and columns[places[-1]].written == "N":
        columns[places.pop()] = _Column(vocabulary.find("size"), "", "N")
    if len(places) > 1 and re.fullmatch(r"[№#].*|.{1,2}", columns[places[0]].written):
        columns[places[0]] = _Column(None, "", "")
    return _Header(columns, header.line, header.end)


def _with_second_row(header: _Header, cells: list[str], vocabulary: Vocabulary) -> _Header:
    """Join a row of units and sub-columns, as in the course manual, to the names above it."""
    is_heading = any(column.name or is_unit(column.unit) for column in header.columns)
    if not is_heading or any(re.match(r"[-\[\s]*\d", cell) for cell in cells):
        return header
    lower = [_column(cell, vocabulary) for cell in cells]
    if not any(column.name or column.unit for column in lower):
        return header
    columns, group = [], _Column(None, "", "")
    for above, below in zip_longest(header.columns, lower, fillvalue=_Column(None, "", "")):
        group = above if above.written else group
        name = (
            below.name or above.name or vocabulary.find(f"{group.written} {below.written or '?0'}")
        )
        # A merged cell such as "Frequencies, kHz" lends its unit to the columns under it.
        fits = (
            not group.name
            and is_unit(group.unit)
            and is_level_unit(group.unit) == (name in ("ap", "as"))
        )
        unit = below.unit or (above.unit if above.name else group.unit * fits)
        columns.append(
            _Column(name, unit, below.written if below.name else above.written or below.written)
        )
    return _Header(columns, header.line, header.end + 1)


def _check_header(
    header: _Header, vocabulary: Vocabulary, required: tuple[str, ...], findings: Findings
) -> None:
    for name in sorted({name for name in header.names if header.names.count(name) > 1}):
        findings.add(name, "names two columns; rename or remove one")
    for column in header.columns:
        if column.name or not column.written:
            continue
        meant = vocabulary.closest(column.written, likeness=0.8)
        if explanation := vocabulary.ambiguity(column.written):
            findings.add(column.written, f"is ambiguous: {explanation}")
        elif meant and meant not in header.names:
            findings.add(column.written, f"unknown column; did you mean '{meant}'?")
    findings.raise_any()
    for name in required:
        if name not in header.names:
            findings.add(name, "the table has no such column; add it to the header")
    findings.raise_any()


def _block(row: Row, header: _Header, source: str, is_workbook: bool) -> Block:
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
