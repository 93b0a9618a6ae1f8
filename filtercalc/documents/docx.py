"""Word documents, Transitional and Strict (ECMA-376 Part 1, 17)."""

import re
from collections.abc import Iterator

from lxml import etree

from filtercalc.documents import limits
from filtercalc.documents.blocks import (
    NOT_UNDERSTOOD,
    PICTURE,
    Block,
    Cell,
    Paragraph,
    Table,
    TableRow,
    object_marker,
)
from filtercalc.documents.content import Kind, Picture
from filtercalc.documents.docx_styles import Styles, is_shown, level_of
from filtercalc.documents.linear import BASELINE, SYMBOL_FONT_START, UNKNOWN, joined
from filtercalc.documents.omml import equation_text
from filtercalc.documents.package import (
    Element,
    Package,
    attribute,
    child,
    children,
    count,
    has_text,
    is_on,
    name_of,
)

_REMOVED = ("del", "moveFrom", "sdtPr", "sdtEndPr", "customXmlPr", "smartTagPr")
_WRAPPERS = (
    "ins",
    "moveTo",
    "sdt",
    "sdtContent",
    "customXml",
    "smartTag",
    "hyperlink",
    "dir",
    "bdo",
)
_KNOWN_EXTENSIONS = re.compile(r"/2010/|vml")  # shapes and text boxes, which are read
_CHARACTERS = {
    "tab": "\t",
    "ptab": "\t",
    "br": "\n",
    "cr": "\n",
    "noBreakHyphen": "-",
    "softHyphen": "\u00ad",
}
_EQUATIONS = ("oMath", "oMathPara")
_STORED_ELSEWHERE = ("altChunk", "subDoc", "contentPart")  # files and ink
_WHOLE_SIDE = 100_000  # of a picture, in the unit of its cropping
_CUT = re.compile(r"[0-9]{1,5}")  # a negative one adds a margin
_PRIVATE_USE = range(0xE000, 0xF900)
# These fields show something, but store no result.
_DRAWN_FIELD = re.compile(r"\s*(EQ|SYMBOL|MACROBUTTON|GOTOBUTTON|FORMDROPDOWN)\b", re.IGNORECASE)
_SYMBOL_FIELD = re.compile(r'\s*SYMBOL\s+(\d{1,3})\s.*\\f\s*"?Symbol\b', re.IGNORECASE)


def read_docx(package: Package, part: str, document: Element) -> list[Block]:
    _simplify(document)
    styles = package.related(part, "styles")
    reader = _Reader(Styles(package.xml(styles) if styles else None), package.relationships(part))
    blocks = [block for body in children(document, "body") for block in reader.blocks(body)]
    if any(code is not None for code in reader.fields):  # it has swallowed the text after it
        blocks.append(Paragraph(markers=[NOT_UNDERSTOOD]))
    return blocks


def _simplify(document: Element) -> None:
    """Accept tracked changes, choose among alternatives, and unwrap content controls and links."""
    for change in list(document.iter("{*}del", "{*}moveFrom", "{*}cellDel")):
        properties = change.getparent()
        owner = properties.getparent()
        if name_of(properties) in ("trPr", "tcPr"):
            owner.tag = "del"
        elif name_of(properties) == "rPr" and name_of(owner) == "pPr":
            change.tag = "vanish"  # a paragraph's deleted end is as good as a hidden one
        elif name_of(properties) == "ctrlPr" and name_of(owner).endswith("Pr"):
            owner.getparent().tag = "box"  # a deleted bracket or bar leaves its arguments
    for alternatives in list(document.iter("{*}AlternateContent")):
        chosen = next(filter(_is_understood, alternatives), child(alternatives, "Choice"))
        for branch in alternatives:
            branch.tag = "ins" if branch is chosen else "del"
        alternatives.tag = "ins"
    etree.strip_elements(document, *("{*}" + name for name in _REMOVED))
    etree.strip_tags(document, *("{*}" + name for name in _WRAPPERS))


def _is_understood(branch: Element) -> bool:
    required = (branch.nsmap.get(prefix, "vml") for prefix in attribute(branch, "Requires").split())
    return all(map(_KNOWN_EXTENSIONS.search, required))


def _symbol(code: int, font: str) -> str:
    if font == "Symbol" and code & ~SYMBOL_FONT_START <= 0xFF:
        return chr(code | SYMBOL_FONT_START)
    return chr(code) if code > 0xFF and code not in _PRIVATE_USE else UNKNOWN


class _Reader:
    def __init__(self, styles: Styles, links: dict[str, tuple[str, str]]) -> None:
        self.fields: list[str | None] = []  # the open ones: the code so far, or None in the result
        self._styles = styles
        self._links = links

    def blocks(self, parent: Element, table_style: str | None = None) -> list[Block]:
        blocks: list[Block] = []
        runs_on = None  # the paragraph before, if its end is hidden
        for node in parent:
            name = name_of(node)
            if name == "tbl":
                blocks += self._table(node)
                runs_on = None
            elif name == "p" or name in _STORED_ELSEWHERE or has_text(node):
                paragraph = runs_on or Paragraph()
                if runs_on is None:
                    blocks.append(paragraph)
                styles = attribute(child(node, "pPr", "pStyle")), table_style
                self._gather(node if name == "p" else [node], paragraph, styles)
                paragraph.is_heading = self._styles.is_heading(node)
                end = self._styles.look(child(node, "pPr"), *styles)
                runs_on = paragraph if is_on(end.get("vanish")) else None
        return blocks

    def _table(self, table: Element) -> Iterator[Block]:
        style = attribute(child(table, "tblPr", "tblStyle"))
        rows: list[TableRow] = []
        for line, row in enumerate(children(table, "tr"), 1):
            above = rows[-1].cells if rows else []
            cells = [Cell()] * count(attribute(child(row, "trPr", "gridBefore"), default="0"))
            for cell in children(row, "tc"):
                if _continues(cell, "vMerge") and len(cells) < len(above):
                    upper = above[len(cells)]
                    cells.append(Cell(merged_with=upper.merged_with or upper))
                else:
                    cells.append(
                        Cell([] if _continues(cell, "hMerge") else self.blocks(cell, style))
                    )
                if len(cells) < limits.MOST_COLUMNS:
                    cells += [Cell()] * (count(attribute(child(cell, "tcPr", "gridSpan"))) - 1)
            rows.append(TableRow(line, cells))
        parts = (part for row in table for part in (row if name_of(row) == "tr" else [row]))
        has_strays = any(name_of(part) != "tc" and has_text(part) for part in parts)
        if has_strays or self._styles.hides_by_position(style):
            yield Paragraph(markers=[NOT_UNDERSTOOD])
        yield Table(rows)

    def _gather(self, nodes: Element, into: Paragraph, styles: tuple[str, str | None]) -> None:
        def run_text(run: Element) -> str:
            inner = Paragraph(markers=into.markers, pictures=into.pictures, boxes=into.boxes)
            self._gather([run], inner, styles)
            into.has_omissions |= inner.has_omissions
            return joined(inner.pieces)

        for node in nodes:
            name = name_of(node)
            if name == "r":
                look = self._styles.look(node, *styles)
                self._gather_run(node, into, level_of(look), is_shown(look))
            elif name in _EQUATIONS:
                previous = node.getprevious()
                gap = " " if previous is not None and name_of(previous) in _EQUATIONS else ""
                into.add(gap + equation_text(node, run_text))
            elif name == "fldSimple":
                if not has_text(node):
                    _draw_field(attribute(node, "instr"), into, BASELINE)
                self._gather(node, into, styles)
            elif name in _STORED_ELSEWHERE:
                into.markers.append((Kind.OBJECT, "embedded document"))
            elif name != "fldData" and has_text(node):
                into.add(UNKNOWN)

    def _gather_run(self, run: Element, into: Paragraph, level: str, is_shown: bool) -> None:
        for node in run:
            name = name_of(node)
            if name in ("fldChar", "instrText"):
                self._follow_field(node, into if is_shown else Paragraph(), level)
            elif name == "rPr" or any(code is not None for code in self.fields):
                continue
            elif name == "t":
                into.add(node.text or "", level, is_shown)
            elif character := _CHARACTERS.get(name):
                into.add(character, BASELINE if character.isspace() else level, is_shown)
            elif name == "sym":
                code = int(attribute(node, "char", "0"), 16)
                into.add(_symbol(code, attribute(node, "font")), level, is_shown)
            elif name in ("drawing", "pict", "object"):
                self._gather_drawing(node, into if is_shown else Paragraph())
            elif name in _STORED_ELSEWHERE or has_text(node):
                into.add(UNKNOWN, level, is_shown)

    def _follow_field(self, node: Element, into: Paragraph, level: str) -> None:
        """A field is `begin`, its code, `separate`, its result and `end` (17.16.18)."""
        step = attribute(node, "fldCharType")
        if step == "begin":
            self.fields.append("")
        elif not self.fields:
            _draw_field(node.text or "", into, level)
        elif not step:
            self.fields[-1] = (self.fields[-1] or "") + (node.text or "")
        else:
            _draw_field(self.fields.pop() or "", into, level)
            if step == "separate":
                self.fields.append(None)

    def _gather_drawing(self, drawing: Element, into: Paragraph) -> None:
        parts = list(_drawn_parts(drawing))
        boxes = [part for part in parts if name_of(part) == "txbxContent"]
        for box in boxes:
            into.boxes += self.blocks(box)
        program = "".join(attribute(part, "ProgID") or attribute(part, "progId") for part in parts)
        if program or name_of(drawing) == "object":
            into.markers.append(object_marker(program))
        elif not boxes or len(parts) > len(boxes):
            into.markers.append(PICTURE)
        if not program or object_marker(program) == PICTURE:
            into.pictures += filter(None, map(self._picture, parts))

    def _picture(self, part: Element) -> Picture | None:
        fill = child(part, "blipFill")
        link = attribute(child(fill, "blip"), "embed")
        if name_of(part) == "imagedata":
            link = attribute(part, "id")
        if link not in self._links:
            return None
        sides = (attribute(child(fill, "srcRect"), side) for side in "ltrb")
        cut = (int(side) / _WHOLE_SIDE if _CUT.fullmatch(side) else 0 for side in sides)
        return Picture(self._links[link][1], tuple(cut))


def _drawn_parts(drawing: Element) -> Iterator[Element]:
    for node in drawing:
        if name_of(node) in ("txbxContent", "OLEObject", "objectEmbed", "pic", "imagedata"):
            yield node
        else:
            yield from _drawn_parts(node)


def _continues(cell: Element, merge: str) -> bool:
    setting = child(cell, "tcPr", merge)
    return setting is not None and attribute(setting) != "restart"


def _draw_field(code: str, into: Paragraph, level: str) -> None:
    if symbol := _SYMBOL_FIELD.match(code):
        into.add(_symbol(int(symbol[1]), "Symbol"), level)
    elif drawn := _DRAWN_FIELD.match(code):
        if drawn[1].upper() == "EQ":
            into.markers.append((Kind.OBJECT, "equation field"))
        else:
            into.add(UNKNOWN, level)
