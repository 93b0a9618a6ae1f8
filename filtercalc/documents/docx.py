"""Word documents."""

import re
from functools import partial

from filtercalc.documents import linear
from filtercalc.documents.content import Content, Kind
from filtercalc.documents.flow import PICTURE, Flow, Gathered, object_marker
from filtercalc.documents.linear import BASELINE, SUBSCRIPT, SUPERSCRIPT
from filtercalc.documents.omml import REMOVED, SWITCHED_OFF, equation_text
from filtercalc.documents.package import (
    Element,
    Package,
    attribute,
    child,
    children,
    count,
    name_of,
    nearest,
)

MAIN_PART = re.compile(r"word/document\d*\.xml")
_STYLES = "word/styles.xml"
_UNREAD = (*REMOVED, "Fallback")  # a fallback repeats its neighbour for older programs
_CHARACTERS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n"} | {
    "noBreakHyphen": "-",
    "softHyphen": "\u00ad",
}
_LEVELS = {"superscript": SUPERSCRIPT, "subscript": SUBSCRIPT}
_BODY_TEXT_OUTLINE = "9"
_nearest = partial(nearest, unread=_UNREAD)


def read_docx(package: Package) -> Content:
    reader = _Reader(package)
    reader.read_blocks(package.xml(min(filter(MAIN_PART.fullmatch, package.names))))
    return Content(tuple(reader.flow.passages), "docx")


def _is_on(switch: Element | None) -> bool:
    return switch is not None and attribute(switch) not in SWITCHED_OFF


def _is_outlined(properties: Element | None) -> bool:
    level = attribute(child(properties, "outlineLvl"), default=_BODY_TEXT_OUTLINE)
    return level != _BODY_TEXT_OUTLINE


class _Reader:
    def __init__(self, package: Package) -> None:
        self.flow = Flow()
        self._text_boxes: list[Element] = []  # read after the paragraph that anchors them
        self._heading_styles: set[str] = set()
        self._style_alignments: dict[str, str] = {}
        if _STYLES in package.names:
            for style in children(package.xml(_STYLES), "style"):
                key, name = attribute(style, "styleId"), attribute(child(style, "name"))
                if name.lower().startswith("heading") or _is_outlined(child(style, "pPr")):
                    self._heading_styles.add(key)
                self._style_alignments[key] = attribute(child(style, "rPr", "vertAlign"))

    def read_blocks(self, parent: Element) -> None:
        paragraph = Gathered()
        for block in _nearest(parent, "p", "tbl", "altChunk"):
            if name_of(block) == "p":
                self._gather(block, paragraph)
                if child(block, "pPr", "rPr", "del") is not None:
                    continue  # its end was deleted, so it runs on into the next
                self.flow.add_paragraph(paragraph, self._is_heading(block))
            elif name_of(block) == "tbl":
                self.flow.add_paragraph(paragraph)
                self._read_table(block)
            else:
                paragraph.markers.append((Kind.OBJECT, "embedded document"))
                self.flow.add_paragraph(paragraph)
            paragraph = Gathered()
            self._read_text_boxes()
        self.flow.add_paragraph(paragraph)

    def _read_text_boxes(self) -> None:
        boxes, self._text_boxes = self._text_boxes, []
        for box in boxes:
            self.read_blocks(box)

    def _is_heading(self, paragraph: Element) -> bool:
        properties = child(paragraph, "pPr")
        style = attribute(child(properties, "pStyle"))
        return style in self._heading_styles or _is_outlined(properties)

    def _read_table(self, table: Element) -> None:
        key = self.flow.start_table()
        rows = [row for row in _nearest(table, "tr") if child(row, "trPr", "del") is None]
        for number, row in enumerate(rows, 1):
            cells = list(_nearest(row, "tc"))
            is_frame = len(rows) == len(cells) == 1 or row.find(".//{*}tbl") is not None
            if is_frame:
                for cell in cells:
                    self.read_blocks(cell)
                continue
            skipped = count(attribute(child(row, "trPr", "gridBefore"), default="0"))
            columns = [Gathered() for _ in range(skipped)]
            for cell in cells:
                span = count(attribute(child(cell, "tcPr", "gridSpan")))
                columns += [self._cell(cell), *(Gathered() for _ in range(span - 1))]
            self.flow.add_row(key, number, columns)

    def _cell(self, cell: Element) -> Gathered:
        gathered = Gathered()
        for paragraph in _nearest(cell, "p"):
            self._gather(paragraph, gathered)
            gathered.pieces.append((BASELINE, "\n"))
        return gathered

    def _gather(self, parent: Element, into: Gathered, level: str = BASELINE) -> None:
        for node in parent:
            name = name_of(node)
            if name == "t":
                into.pieces.append((level, node.text or ""))
            elif name == "r":
                properties = child(node, "rPr")
                if not _is_on(child(properties, "vanish")):
                    self._gather(node, into, self._level(properties))
            elif name in ("oMath", "oMathPara"):
                previous = node.getprevious()
                if previous is not None and name_of(previous) in ("oMath", "oMathPara"):
                    into.pieces.append((BASELINE, " "))
                into.pieces.append((BASELINE, equation_text(node)))
            elif name in _CHARACTERS:
                character = _CHARACTERS[name]
                into.pieces.append((BASELINE if character.isspace() else level, character))
            elif name == "sym":
                code = int(attribute(node, "char"), 16) | linear.SYMBOL_FONT_START
                is_symbol_font = attribute(node, "font") == "Symbol"
                into.pieces.append((level, chr(code) if is_symbol_font else linear.UNKNOWN))
            elif name in ("drawing", "pict", "object"):
                self._gather_drawing(node, into)
            elif name == "instrText":
                if (node.text or "").upper().split()[:1] == ["EQ"]:
                    into.markers.append((Kind.OBJECT, "equation field"))
            elif name not in _UNREAD and not name.endswith("Pr"):
                self._gather(node, into, level)

    def _level(self, properties: Element | None) -> str:
        if properties is None:
            return BASELINE
        inherited = self._style_alignments.get(attribute(child(properties, "rStyle")), "")
        alignment = attribute(child(properties, "vertAlign"), default=inherited)
        return _LEVELS.get(alignment, BASELINE)

    def _gather_drawing(self, drawing: Element, into: Gathered) -> None:
        parts = list(_nearest(drawing, "txbxContent", "OLEObject", "objectEmbed", "pic"))
        boxes = [part for part in parts if name_of(part) == "txbxContent"]
        self._text_boxes += boxes
        programs = [attribute(part, "ProgID") or attribute(part, "progId") for part in parts]
        if any(programs) or name_of(drawing) == "object":
            into.markers.append(object_marker("".join(programs)))
        elif not boxes or len(parts) > len(boxes):
            into.markers.append(PICTURE)
