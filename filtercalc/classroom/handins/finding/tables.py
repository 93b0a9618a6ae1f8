"""Tables whose columns are lists, and tables with a row for each section."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import groupby, pairwise

from filtercalc.classroom.handins.finding import numerals
from filtercalc.classroom.handins.finding.document import Document, Line
from filtercalc.classroom.handins.finding.labels import Role, role_of
from filtercalc.classroom.handins.finding.numerals import ONE, ZERO
from filtercalc.classroom.handins.finding.readings import Candidate, Vector

_CONTINUED = re.compile(
    r"(?:продовження|продолжение|кінець|закінчення) табл|.{0,40}continued", re.I
)
_SECTION_COLUMNS = ("b0", "b1", "b2", "a0", "a1", "a2")
_GAIN_COLUMN = re.compile(r"[gkc][ki]?|gain")
_COEFFICIENT = re.compile(r"([abh])[(\[]?(\d{1,3})[)\]]?")
_NAMED_ROW = re.compile(r"[ab]_?\{?\d\}?\s")
_DELAY = re.compile(r"z\^\{?(-?\d{1,3})\}?")
_EMPTY = ("", "-")
_LEAST_ROWS = 3


@dataclass(frozen=True)
class Table:
    header: list[str]
    rows: list[list[str]]
    start: int
    end: int

    def column(self, index: int) -> list[Decimal | None]:
        return [_value(row[index]) if index < len(row) else None for row in self.rows]

    @property
    def names(self) -> list[str]:
        return [re.sub(r"[_{} ]", "", cell).lower() for cell in self.header]


def find_tables(document: Document) -> Iterator[Table]:
    """Rows of numbers under a header, which a page break may repeat."""
    header: list[str] = []
    body: list[Line] = []
    for line in [*document.lines, Line("", len(document.text))]:
        cells = _cells(line.text)
        if _is_numeric(cells):
            body.append(line)
        elif body and (_CONTINUED.match(line.text) or (cells == header and len(body) > 1)):
            continue
        else:
            if body:
                yield Table(header, [_cells(row.text) for row in body], body[0].start, body[-1].end)
            header, body = cells, []


def turned_tables(document: Document) -> Iterator[Table]:
    """Rows that are named b0, b1, … a2, turned so that the names are the header."""
    for is_named, group in groupby(document.lines, lambda line: bool(_NAMED_ROW.match(line.text))):
        lines = list(group)
        rows = [_cells(line.text) for line in lines] if is_named else []
        if len(set(map(len, rows))) == 1 and len(rows[0]) > 2:
            header, *body = map(list, zip(*rows, strict=True))
            if all(map(_is_numeric, body)):
                yield Table(header, body, lines[0].start, lines[-1].end)


def columns_of(table: Table) -> list[Vector]:
    """Nothing unless it has an index or a header. Halves set side by side are joined."""
    width = max(map(len, table.rows))
    columns = [table.column(index) for index in range(width)]
    roles = [Role.UNKNOWN] * width
    if len(table.header) == width:
        roles = [role_of(cell) for cell in table.header]
    is_named = sum(role is not Role.UNKNOWN for role in roles) > 1
    if width < 2 or len(table.rows) < _LEAST_ROWS or not (is_named or is_index(columns[0])):
        return []
    first = [value for value in columns[0] if value is not None]
    is_counted = bool(first) and all(map(numerals.is_whole, first))
    guess = "rows of the table may be missing" if is_counted and not is_index(columns[0]) else ""
    joined: dict[str, Vector] = {}
    is_continuation = False
    for index, (column, role) in enumerate(zip(columns, roles, strict=True)):
        if is_index(column):
            is_continuation = index > 1 and abs(column[0] or ZERO) >= len(column)
            continue
        values = tuple(value for value in column if value is not None)
        key = table.header[index] if len(table.header) == width else str(index)
        if is_continuation and key in joined:
            values = joined[key].values + values
        elif key in joined:
            key += str(index)
        joined[key] = Vector(values, role, table.start, guess)
    return [vector for vector in joined.values() if vector.values]


def rows_of(table: Table) -> list[Vector]:
    """Lists under a header that names each coefficient: b0, b1, b2 and so on."""
    if len(table.rows) != 1 or len(table.rows[0]) != len(table.header):
        return []
    lists: dict[str, list[Decimal]] = {}
    for name, cell in zip(table.names, table.rows[0], strict=True):
        if (match := _COEFFICIENT.fullmatch(name)) and (value := _value(cell)) is not None:
            lists.setdefault(match[1], []).append(value)
    return [Vector(tuple(values), role_of(name), table.start) for name, values in lists.items()]


def sections_of(table: Table) -> Candidate | None:
    names = [
        re.sub(r"(?<=\d)[ki]$|(?<=[ab])[ki]", "", name.replace(",", "")) for name in table.names
    ]
    if not {"b1", "a1", "a2"} <= set(names) or "b3" in names:
        return None
    sos, gain, guess = [], [], ""
    for row in table.rows:
        if len(row) != len(names):
            guess = "the table's rows do not match its header"
        cells = dict(zip(reversed(names), map(_value, reversed(row)), strict=False))
        defaults = {name: ONE for name in ("b0", "a0", "b2") if name not in names}
        values = (defaults.get(name, cells.get(name)) for name in _SECTION_COLUMNS)
        sos.append(tuple(ZERO if value is None else value for value in values))
        gain += [value for name, value in cells.items() if value and _GAIN_COLUMN.fullmatch(name)]
    return Candidate(table.start, guess, sos=tuple(sos), gain=tuple(gain))


def _cells(text: str) -> list[str]:
    return [cell.strip() for cell in text.split("\t")] if "\t" in text else text.split()


def _value(cell: str) -> Decimal | None:
    if delay := _DELAY.fullmatch(cell):
        return -Decimal(delay[1])
    return numerals.cell_number(cell)


def _is_numeric(cells: list[str]) -> bool:
    """It begins with a number, and at least half of it is numbers: a time has its unit."""
    filled = [cell for cell in cells if cell not in _EMPTY]
    if len(cells) < 2 or not filled or _value(filled[0]) is None:
        return False
    count = sum(_value(cell) is not None for cell in filled)
    return 2 * count > len(filled)


def is_index(column: Iterable[Decimal | None]) -> bool:
    values = [value for value in column if value is not None]
    return len(values) > 1 and all(y - x == 1 for x, y in pairwise(values))
