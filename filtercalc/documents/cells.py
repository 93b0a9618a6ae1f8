"""Tables as rows of plain text, the form in which tasks, rosters and answers are read."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field

from filtercalc.documents.blocks import PICTURE, Block, Cell, Paragraph, Table, paragraphs_in
from filtercalc.documents.linear import SUPERSCRIPT, plain
from filtercalc.documents.signs import raised, without_soft_hyphens
from filtercalc.errors import quoted

Row = tuple[int, list[str]]  # a line number and its cells


class Merged(str):
    """The text of a cell that is merged with the one above it."""


@dataclass(frozen=True)
class Grid:
    rows: Iterable[Row]
    place: str = ""  # such as "sheet 'A'" or "table 2"; a text file has none
    title: str = ""  # the sheet's name
    text_above: tuple[str, ...] = ()  # a document's paragraphs since the table before
    is_hidden: bool = False
    unread: set[str] = field(default_factory=set)  # what was left out of the rows read so far


def grids_of(blocks: Iterable[Block], is_unit: Callable[[str], bool]) -> list[Grid]:
    """A grid for each table. `is_unit` tells whether to keep what is shown after a number."""
    grids: list[Grid] = []
    above: list[str] = []
    unread: set[str] = set()
    for block in _in_reading_order(blocks):
        if isinstance(block, Paragraph):
            above.append(_text(block))
            unread.update(name for kind, name in block.markers if (kind, name) != PICTURE)
            continue
        name = block.sheet_name
        place = f"table {len(grids) + 1}" if name is None else f"sheet {quoted(name)}"
        rows = () if block.is_hidden else _rows(block, is_unit, unread)
        grids.append(Grid(rows, place, name or "", tuple(above), block.is_hidden, unread))
        above, unread = [], set()
    if grids:
        grids[-1].unread.update(unread)
    return grids


def _in_reading_order(blocks: Iterable[Block]) -> Iterator[Block]:
    for block in blocks:
        yield block
        if isinstance(block, Paragraph):
            yield from _in_reading_order(block.boxes)
        elif block.sheet_name is None:
            inner = (each for row in block.rows for cell in row.cells for each in cell.blocks)
            yield from (each for each in _in_reading_order(inner) if isinstance(each, Table))


def _rows(table: Table, is_unit: Callable[[str], bool], unread: set[str]) -> Iterator[Row]:
    def text(cell: Cell) -> str:
        if cell.merged_with:
            return Merged(text(cell.merged_with))
        shown = _shown(cell.blocks, unread) if cell.blocks else ""
        if not cell.number:
            return shown
        return f"{cell.number} {shown}" if is_unit(shown) else cell.number

    for row in table.rows:
        cells = list(map(text, row.cells))
        yield from ((row.line + copy, cells) for copy in range(row.repeats if any(cells) else 1))


def _shown(blocks: list[Block], unread: set[str]) -> str:
    """What is not text is named in brackets, so that the cell passes for no value at all."""
    paragraphs = list(paragraphs_in(blocks))
    boxes = [_shown(each.boxes, unread) for each in paragraphs if each.boxes]
    text = "\n".join([*map(_text, paragraphs), *boxes]).strip()
    if any(each.has_omissions for each in paragraphs):
        unread.add("hidden or struck-out text")
    is_wording = bool(text) and not any(map(str.isdigit, text))
    for marker in dict.fromkeys(marker for each in paragraphs for marker in each.markers):
        if marker == PICTURE and is_wording:
            unread.add("picture")  # such as a photograph beside a name
        else:
            text += f"({marker[1] or 'picture'})"
    return text


def _text(paragraph: Paragraph) -> str:
    pieces = (raised(t) if level == SUPERSCRIPT else t for level, t in paragraph.pieces)
    return plain(without_soft_hyphens("".join(pieces))).replace("\t", " ")
