"""LibreOffice documents."""

import re
from functools import partial

from filtercalc.documents.content import Content
from filtercalc.documents.flow import PICTURE, Flow, Gathered, object_marker
from filtercalc.documents.linear import BASELINE, SUBSCRIPT, SUPERSCRIPT
from filtercalc.documents.mathml import formula_text
from filtercalc.documents.package import (
    Element,
    Package,
    attribute,
    child,
    count,
    name_of,
    nearest,
)

MAIN_PART = "content.xml"
_STYLES = "styles.xml"
# Deleted text is kept under "tracked-changes", so passing over it accepts the changes.
_UNREAD = ("tracked-changes", "annotation", "note", "title", "desc")
_CHARACTERS = {"tab": "\t", "line-break": "\n"}
_SHAPES = ("frame", "custom-shape", "g", "rect")
_WHITE_SPACE = re.compile(r"[ \t\r\n]+")
_nearest = partial(nearest, unread=_UNREAD)


def read_odt(package: Package) -> Content:
    document = package.xml(MAIN_PART)
    reader = _Reader(package)
    if _STYLES in package.names:
        reader.learn_styles(package.xml(_STYLES))
    reader.learn_styles(document)
    for body in _nearest(document, "body"):
        reader.read_blocks(body)
    return Content(tuple(reader.flow.passages), "odt")


def _level(position: str) -> str:
    """A position is "super 58%", "sub 58%", or a rise such as "-33% 58%"."""
    rise = position.split()[0]
    if rise == "sub" or rise.startswith("-"):
        return SUBSCRIPT
    return BASELINE if rise in ("0", "0%") else SUPERSCRIPT


class _Reader:
    def __init__(self, package: Package) -> None:
        self.flow = Flow()
        self._package = package
        self._text_boxes: list[Element] = []  # read after the paragraph that anchors them
        self._levels: dict[str, str] = {}
        self._hidden_styles: set[str] = set()

    def learn_styles(self, part: Element) -> None:
        for style in part.iter("{*}style"):
            name, properties = attribute(style, "name"), child(style, "text-properties")
            parent = attribute(style, "parent-style-name")
            self._levels.pop(name, None)  # each part numbers its automatic styles afresh
            self._hidden_styles.discard(name)
            if position := attribute(properties, "text-position").strip():
                self._levels[name] = _level(position)
            elif parent in self._levels:
                self._levels[name] = self._levels[parent]
            if attribute(properties, "display") == "none":
                self._hidden_styles.add(name)

    def read_blocks(self, parent: Element) -> None:
        for block in _nearest(parent, "p", "h", "table", *_SHAPES):
            name, paragraph = name_of(block), Gathered()
            if name == "table":
                self._read_table(block)
            elif name in _SHAPES:
                self._gather_shape(block, paragraph)
            else:
                self._gather(block, paragraph)
            self.flow.add_paragraph(paragraph, is_heading=name == "h")
            boxes, self._text_boxes = self._text_boxes, []
            for box in boxes:
                self.read_blocks(box)

    def _read_table(self, table: Element) -> None:
        key = self.flow.start_table()
        rows = list(_nearest(table, "table-row"))
        for number, row in enumerate(rows, 1):
            cells = list(_nearest(row, "table-cell", "covered-table-cell"))
            is_frame = len(rows) == len(cells) == 1 or row.find(".//{*}table") is not None
            if is_frame:
                self.read_blocks(row)
                continue
            columns = []
            for cell in cells:
                columns += [self._cell(cell)] * count(attribute(cell, "number-columns-repeated"))
            self.flow.add_row(key, number, columns)

    def _cell(self, cell: Element) -> Gathered:
        gathered = Gathered()
        for paragraph in _nearest(cell, "p", "h"):
            self._gather(paragraph, gathered)
            gathered.pieces.append((BASELINE, "\n"))
        return gathered

    def _gather(self, parent: Element, into: Gathered, level: str = BASELINE) -> None:
        style = attribute(parent, "style-name")
        if style in self._hidden_styles:
            return
        level = self._levels.get(style, level)
        into.pieces.append((level, _WHITE_SPACE.sub(" ", parent.text or "")))
        for node in parent:
            name = name_of(node)
            if name == "s":
                into.pieces.append((level, " " * count(attribute(node, "c"))))
            elif name in _CHARACTERS:
                into.pieces.append((BASELINE, _CHARACTERS[name]))
            elif name in _SHAPES:
                self._gather_shape(node, into)
            elif name not in _UNREAD:
                self._gather(node, into, level)
            into.pieces.append((level, _WHITE_SPACE.sub(" ", node.tail or "")))

    def _gather_shape(self, shape: Element, into: Gathered) -> None:
        """A formula or an object comes with a picture of itself, which is passed over."""
        if (embedded := child(shape, "object")) is not None:
            formula = self._formula(embedded)
            if formula is None:
                into.markers.append(object_marker(""))
            else:
                into.pieces.append((BASELINE, formula_text(formula) + " "))
        elif child(shape, "object-ole") is not None:
            into.markers.append(object_marker(""))
        elif child(shape, "image") is not None or not "".join(shape.itertext()).strip():
            into.markers.append(PICTURE)
            self._text_boxes += _nearest(shape, "text-box")
        else:
            self._text_boxes.append(shape)

    def _formula(self, embedded: Element) -> Element | None:
        """A link is looked up among the package's own parts only."""
        folder = attribute(embedded, "href").removeprefix("./").rstrip("/")
        part = f"{folder}/{MAIN_PART}"
        if part not in self._package.names:
            return child(embedded, "math")
        root = self._package.xml(part)
        return root if name_of(root) == "math" else None
