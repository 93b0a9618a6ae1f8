"""A student's row of a table, with the lists that run on over further cells put together."""

import re
from dataclasses import replace
from itertools import pairwise

from filtercalc.documents.cells import Merged, Row
from filtercalc.documents.signs import is_number
from filtercalc.reading.fields import Block
from filtercalc.reading.tables.sheet import Table, is_empty

_LISTS = ("fir.b", "iir.b", "iir.a", "iir.sos", "iir.gain")
_PERSON = ("variant", "student", "surname", "group")
_SUBHEADING = re.compile(r"[abh][_\[(]?\d+[\])]?|", re.IGNORECASE)  # b0, b1, ... or none
_SECTION_LENGTH = 6
_FIX = "put the whole list in one cell, or leave the headings over the rest of it blank"


def answer_blocks(table: Table) -> list[Block]:
    groups: list[list[Row]] = []
    for row in table.data_rows:
        if not groups and all(map(_SUBHEADING.fullmatch, row[1])) and len(table.data_rows) > 1:
            continue
        if groups and _continues(table, groups[-1][0][1], row[1]):
            groups[-1].append(row)
        else:
            groups.append([row])
    blocks = [_block(table, rows) for rows in groups]
    for (upper, lower), rows in zip(pairwise(blocks), groups[1:], strict=False):
        _refuse_split_answer(table, upper, lower, rows[0][1])
    return blocks


def _refuse_split_answer(table: Table, upper: Block, lower: Block, cells: list[str]) -> None:
    """Two rows that may be halves of one answer are not graded, as each half would be wrong."""
    is_named = any(name in ("student", "surname") for name in table.header.names)
    places = [k for k, column in enumerate(table.header.columns) if column.name in _PERSON]
    is_nameless = not any(_own_cell(cells, k) for k in places)
    is_same_person = all(_text(upper, name) == _text(lower, name) for name in _PERSON)
    is_anonymous_rest = is_nameless and (is_named or lower.has("variant"))
    for name in _LISTS:
        if not (upper.has(name) and lower.has(name)):
            continue
        is_section_a_row = name == "iir.sos" and all(
            _is_part(name, _text(block, name)) for block in (upper, lower)
        )
        if is_anonymous_rest or (is_named and is_same_person and is_section_a_row):
            for block in (upper, lower):
                if name not in block.findings.unread:
                    fix = "put the whole list in one cell, and give each student one row"
                    block.findings.add(name, f"may be split over several rows; {fix}")


def _text(block: Block, name: str) -> str:
    return (block.nodes[name].text or "") if name in block.nodes else ""


def _with_decimal_point(cell: str) -> str:
    """Once cells are joined, a decimal comma could pass for a separator."""
    return cell.replace(",", ".") if is_number(cell) else cell


def _own_cell(cells: list[str], index: int) -> str:
    """Empty where it only continues a merged cell."""
    cell = cells[index] if index < len(cells) else ""
    return "" if is_empty(cell) or isinstance(cell, Merged) else cell


def _continues(table: Table, first: list[str], cells: list[str]) -> bool:
    """Whether the row names nobody, and holds only further numbers or a further section."""
    filled = {
        index: column.name
        for index, column in enumerate(table.header.columns)
        if column.name and _own_cell(cells, index)
    }
    if not filled or not any(name in _PERSON for name in table.header.names):
        return False
    return all(
        name in _LISTS and _is_part(name, _own_cell(first, index)) and _is_part(name, cells[index])
        for index, name in filled.items()
    )


def _is_part(name: str, cell: str) -> bool:
    if name == "iir.sos":
        return 0 < len(re.findall(r"[^\s;\[\]]+", cell)) <= _SECTION_LENGTH
    return is_number(cell)


def _block(table: Table, rows: list[Row]) -> Block:
    block = table.block(rows[0])
    nodes = dict(block.nodes)
    for index, column in enumerate(table.header.columns):
        if column.name not in _LISTS:
            continue
        try:
            lines = [_along_the_row(table, cells, index) for _, cells in rows]
        except ValueError as error:
            block.findings.add(column.name, f"{error}; {_FIX}")
            continue
        if len(rows) > 1 and "" in lines[: sum(map(bool, lines))]:
            block.findings.add(column.name, "has an empty cell between its numbers; write 0 there")
        elif column.name in nodes and any(lines):
            if len(rows) > 1:
                lines = list(map(_with_decimal_point, lines))
            nodes[column.name] = replace(nodes[column.name], text="\n".join(filter(None, lines)))
    joined = Block(nodes, block.findings)
    _refuse_lone_numbers(joined)
    return joined


def _along_the_row(table: Table, cells: list[str], index: int) -> str:
    """The cell; after a single number, with the cells that follow it under blank headings."""
    columns, first = table.header.columns, _own_cell(cells, index)
    if first and not is_number(first):
        return first
    later = range(index + 1, len(columns))
    end = next((k for k in later if columns[k].name or columns[k].written), len(cells))
    parts = [_own_cell(cells, k) for k in range(index, max(end, index + 1))]
    numbers = list(filter(None, parts))
    if not any(map(is_number, numbers)):
        return ""
    if "" in parts[: len(numbers)]:
        raise ValueError("has an empty cell between its numbers")
    is_cut = end < len(columns) and not columns[end].name and is_number(_own_cell(cells, end))
    if is_cut and all(parts) and columns[index].name != "iir.gain":
        raise ValueError(f"may go on under the heading '{columns[end].written}'")
    return "; ".join(map(_with_decimal_point, numbers)) + ";" if len(numbers) > 1 else first


def _refuse_lone_numbers(block: Block) -> None:
    """One number is the start of a list whose rest is elsewhere, unless it is over a whole `a`."""
    for name in ("fir.b", "iir.a", "iir.b"):
        is_lone = is_number(_text(block, name))
        is_constant_numerator = name == "iir.b" and block.has("iir.a")
        if is_lone and not is_constant_numerator and name not in block.findings.unread:
            block.findings.add(name, f"holds only one number; {_FIX}")
