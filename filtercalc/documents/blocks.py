"""The paragraphs and tables that every DOCX, ODT and workbook is first read into."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from filtercalc.documents.content import Kind, Picture
from filtercalc.documents.linear import BASELINE, UNKNOWN

Marker = tuple[Kind, str]  # something that is not text, and its name
PICTURE: Marker = (Kind.PICTURE, "")
NOT_UNDERSTOOD: Marker = (Kind.OBJECT, "unknown content")
_DRAWING_PROGRAMS = ("visio", "pbrush", "paint", "picture")
_PROGRAMS = {
    "dsmt": "MathType",
    "mathtype": "MathType",
    "equation": "Equation Editor",
    "mathcad": "Mathcad",
    "excel": "Excel",
}


@dataclass(slots=True)
class Paragraph:
    pieces: list[tuple[str, str]] = field(default_factory=list)  # (script level, text)
    markers: list[Marker] = field(default_factory=list)
    pictures: list[Picture] = field(default_factory=list)  # behind its PICTURE markers
    boxes: list["Block"] = field(default_factory=list)  # the text boxes anchored to it
    is_heading: bool = False
    has_omissions: bool = False  # hidden or struck-out text was left out

    def add(self, text: str, level: str = BASELINE, is_shown: bool = True) -> None:
        if not is_shown:
            self.has_omissions |= bool(text.strip())
        elif text:
            self.pieces.append((level, text))
            if UNKNOWN in text:
                self.markers.append(NOT_UNDERSTOOD)


@dataclass(slots=True)
class Cell:
    blocks: list["Block"] = field(default_factory=list)
    merged_with: "Cell | None" = None  # the cell above that covers this one
    number: str = ""  # a workbook's unrounded value; `blocks` then hold what is shown after it


@dataclass(slots=True)
class TableRow:
    line: int  # from 1
    cells: list[Cell]  # one for each column, also where a wider cell covers it
    repeats: int = 1


@dataclass(slots=True)
class Table:
    rows: Iterable[TableRow]  # a workbook's are read on demand, and only once
    sheet_name: str | None = None
    is_hidden: bool = False


Block = Paragraph | Table


def text_cell(text: str, number: str = "") -> Cell:
    return Cell([Paragraph([(BASELINE, text)])], number=number)


def date_cell(day: str) -> Cell:
    """A date, as text that no reader takes: spreadsheets turn a typed 1.5 into 1 May."""
    return text_cell(f"date {day.partition('T')[0]} (format as number)")


def object_marker(program_id: str = "") -> Marker:
    """The marker of an embedded object, by the id of the program that made it."""
    lowered = program_id.lower()
    if any(name in lowered for name in _DRAWING_PROGRAMS):
        return PICTURE
    programs = (program for key, program in _PROGRAMS.items() if key in lowered)
    return Kind.OBJECT, next(programs, "embedded object")


def paragraphs_in(blocks: Iterable[Block]) -> Iterator[Paragraph]:
    """Those of inner tables too, but not those of text boxes."""
    for block in blocks:
        if isinstance(block, Paragraph):
            yield block
        else:
            yield from paragraphs_in(b for r in block.rows for c in r.cells for b in c.blocks)
