"""Paragraphs and tables as passages. With no pages to cite, places are counted by section."""

import re
from collections.abc import Iterable

from filtercalc.documents.blocks import (
    NOT_UNDERSTOOD,
    PICTURE,
    Block,
    Marker,
    Paragraph,
    Table,
    paragraphs_in,
)
from filtercalc.documents.content import Kind, Passage
from filtercalc.documents.linear import joined, plain

_SECTION_NUMBER = re.compile(r"(?:\d+|[^\W\d](?=\.\d))(?:\.\d+)*(?=\.?\s)")
_LONGEST_TITLE = 40  # enough to search for


def passages_of(blocks: Iterable[Block]) -> tuple[Passage, ...]:
    flow = _Flow()
    flow.add(blocks)
    return tuple(flow.passages)


def _text(paragraphs: Iterable[Paragraph]) -> str:
    return plain("\n".join(joined(paragraph.pieces) for paragraph in paragraphs)).strip()


class _Flow:
    def __init__(self) -> None:
        self.passages: list[Passage] = []
        self._section = ""
        self._paragraphs = 0
        self._tables = 0
        self._tables_before_section = 0

    def add(self, blocks: Iterable[Block]) -> None:
        for block in blocks:
            if isinstance(block, Table):
                self._add_table(block)
            else:
                self._add_paragraph(block)
                self.add(block.boxes)

    def _add_paragraph(self, paragraph: Paragraph) -> None:
        text = _text([paragraph])
        if not (text or paragraph.markers):
            return
        if paragraph.is_heading and text:
            self._start_section(text)
            where, kind = self._section, Kind.HEADING
        else:
            self._paragraphs += 1
            where, kind = self._place(f"paragraph {self._paragraphs}"), Kind.TEXT
        if text:
            self.passages.append(Passage(text, where, kind))
        self._mark(paragraph.markers, [paragraph], where)

    def _add_table(self, table: Table) -> None:
        self._tables += 1
        key, rows = self._tables, list(table.rows)
        boxes: list[Block] = []
        for row in rows:
            blocks = [block for cell in row.cells for block in cell.blocks]
            is_frame = len(rows) == 1 == sum(bool(cell.blocks) for cell in row.cells)
            if is_frame or any(isinstance(block, Table) for block in blocks):
                self.add(blocks)  # the table only lays out the page
                continue
            in_section = max(key - self._tables_before_section, 1)
            where = self._place(f"table {in_section}, row {row.line}")
            texts = tuple(_text(paragraphs_in(cell.blocks)) for cell in row.cells)
            markers = [marker for each in paragraphs_in(blocks) for marker in each.markers]
            if any(texts):
                self.passages.append(Passage("\t".join(texts), where, Kind.ROW, texts, key))
                if row.repeats > 1:
                    markers.append(NOT_UNDERSTOOD)
            self._mark(markers, paragraphs_in(blocks), where)
            boxes += [box for each in paragraphs_in(blocks) for box in each.boxes]
        self.add(boxes)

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

    def _mark(self, markers: Iterable[Marker], holders: Iterable[Paragraph], where: str) -> None:
        for kind, text in dict.fromkeys(markers):
            pictures = (
                [p for each in holders for p in each.pictures] if (kind, text) == PICTURE else []
            )
            self.passages.append(Passage(text, where, kind, pictures=tuple(pictures)))
