"""Places in a document that has no pages: its sections, paragraphs and tables."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from filtercalc.documents.content import Kind, Passage
from filtercalc.documents.linear import joined, plain

_SECTION_NUMBER = re.compile(r"(?:\d+|[^\W\d](?=\.\d))(?:\.\d+)*(?=\.?\s)")
_LONGEST_TITLE = 40  # enough to search for
_PROGRAMS = {"dsmt": "MathType", "mathtype": "MathType", "equation": "Equation Editor"} | {
    "mathcad": "Mathcad",
    "excel": "Excel",
}

Marker = tuple[Kind, str]
PICTURE: Marker = (Kind.PICTURE, "")


def object_marker(program_id: str) -> Marker:
    """A drawing program's object is as good as a picture."""
    lowered = program_id.lower()
    if any(name in lowered for name in ("visio", "pbrush", "paint", "picture")):
        return PICTURE
    programs = (program for key, program in _PROGRAMS.items() if key in lowered)
    return Kind.OBJECT, next(programs, "embedded object")


@dataclass
class Gathered:
    """The text of a paragraph or a cell as (level, text), and what in it is not text."""

    pieces: list[tuple[str, str]] = field(default_factory=list)
    markers: list[Marker] = field(default_factory=list)

    @property
    def text(self) -> str:
        return plain(joined(self.pieces)).strip()


class Flow:
    def __init__(self) -> None:
        self.passages: list[Passage] = []
        self._section = ""
        self._paragraphs = 0
        self._tables = 0
        self._tables_before_section = 0

    def add_paragraph(self, paragraph: Gathered, is_heading: bool = False) -> None:
        text = paragraph.text
        if not (text or paragraph.markers):
            return
        if is_heading and text:
            self._start_section(text)
            where, kind = self._section, Kind.HEADING
        else:
            self._paragraphs += 1
            where, kind = self._place(f"paragraph {self._paragraphs}"), Kind.TEXT
        if text:
            self.passages.append(Passage(text, where, kind))
        self._mark(paragraph.markers, where)

    def start_table(self) -> int:
        self._tables += 1
        return self._tables

    def add_row(self, table: int, number: int, cells: Sequence[Gathered]) -> None:
        in_section = max(table - self._tables_before_section, 1)
        where = self._place(f"table {in_section}, row {number}")
        texts = tuple(cell.text for cell in cells)
        if any(texts):
            self.passages.append(Passage("\t".join(texts), where, Kind.ROW, texts, table))
        self._mark([marker for cell in cells for marker in cell.markers], where)

    def _start_section(self, heading: str) -> None:
        title = " ".join(heading.split())
        if number := _SECTION_NUMBER.match(title):
            self._section = f"section {number[0]}"
        elif len(title) > _LONGEST_TITLE:
            self._section = f'section "{title[:_LONGEST_TITLE].rstrip()}..."'
        else:
            self._section = f'section "{title}"'
        self._paragraphs = 0
        self._tables_before_section = self._tables

    def _place(self, detail: str) -> str:
        return f"{self._section}, {detail}" if self._section else detail

    def _mark(self, markers: Sequence[Marker], where: str) -> None:
        self.passages += [Passage(text, where, kind) for kind, text in dict.fromkeys(markers)]
