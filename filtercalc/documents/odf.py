"""LibreOffice's documents and workbooks, ODT and ODS (ODF 1.3 Part 3)."""

import re
from collections.abc import Iterator

from filtercalc.documents import limits
from filtercalc.documents.blocks import (
    NOT_UNDERSTOOD,
    PICTURE,
    Block,
    Cell,
    Paragraph,
    Table,
    TableRow,
    date_cell,
    object_marker,
    paragraphs_in,
    text_cell,
)
from filtercalc.documents.content import Picture
from filtercalc.documents.linear import BASELINE
from filtercalc.documents.mathml import formula_text
from filtercalc.documents.odf_styles import Look, Styles, is_shown, level_of
from filtercalc.documents.package import (
    Element,
    Package,
    attribute,
    child,
    children,
    count,
    name_of,
)

MAIN_PART = "content.xml"
_STYLES = "styles.xml"
# Deleted text is kept under "tracked-changes", so passing over it accepts the changes.
_OFF_THE_PAGE = ("tracked-changes", "annotation", "note", "script", "ruby-text", "forms")
_DESCRIPTIONS = ("title", "desc", "index-title-template")
_CHARACTERS = {"tab": "\t", "line-break": "\n"}
_DRAWING_NAMESPACE = re.compile(r":(draw|dr3d)[^/]*}")
_WHITE_SPACE = re.compile(r"[ \t\r\n]+")
_SHOWN_NUMBER = re.compile(r"^[-−\d\s.,]+")


def read_odf(package: Package) -> list[Block]:
    document = package.xml(MAIN_PART)
    common = child(package.xml(_STYLES), "styles") if _STYLES in package.names else None
    styles = Styles(common, child(document, "automatic-styles"))
    reader = _Reader(package, styles)
    if (workbook := child(document, "body", "spreadsheet")) is not None:
        return [reader.sheet(table) for table in children(workbook, "table")]
    look = styles.look("paragraph", "")
    return [block for body in children(document, "body") for block in reader.blocks(body, look)]


def _is_shape(node: Element) -> bool:
    """Any drawing element except a link around one."""
    return name_of(node) != "a" and bool(_DRAWING_NAMESPACE.search(node.tag))


def _is_hidden(node: Element) -> bool:
    """A section or a field. LibreOffice stores the outcome of a condition as `is-hidden`."""
    return attribute(node, "display") == "none" or attribute(node, "is-hidden") == "true"


def _grouped(table: Element, name: str) -> Iterator[Element]:
    """A table's rows or columns, out of the groups that hold them."""
    for node in table:
        if name_of(node) == f"table-{name}":
            yield node
        elif name_of(node) in (f"table-{name}s", f"table-header-{name}s", f"table-{name}-group"):
            yield from _grouped(node, name)


def _number(node: Element, name: str) -> int:
    return max(1, int(attribute(node, f"number-{name}", "1")))


class _Reader:
    def __init__(self, package: Package, styles: Styles) -> None:
        self._package = package
        self._styles = styles

    def sheet(self, table: Element) -> Table:
        rows = self._rows(table, self._styles.look("table-cell", ""), is_sheet=True)
        return Table(rows, attribute(table, "name"), not is_shown(self._look(table, "table", {})))

    def blocks(self, nodes: Element, outer: Look) -> Iterator[Block]:
        for node in nodes:
            name, paragraph = name_of(node), Paragraph()
            if name in _OFF_THE_PAGE or name in _DESCRIPTIONS:
                continue
            hiders = node.iter("{*}hidden-paragraph") if name in ("p", "h") else [node]
            if any(map(_is_hidden, hiders)):
                yield Paragraph(has_omissions=True)
            elif name == "table":
                is_hidden = not is_shown(self._look(node, "table", {}))
                yield Table([] if is_hidden else list(self._rows(node, outer)), None, is_hidden)
            elif name in ("p", "h"):
                paragraph.is_heading = name == "h"
                self._gather(node, paragraph, self._look(node, "paragraph", outer))
                yield paragraph
            elif _is_shape(node):
                self._gather_shape(node, paragraph)
                yield paragraph
            else:  # a section, a list or an index; only a list's number stands outside paragraphs
                if name != "number" and (node.text or "").strip():
                    yield Paragraph(markers=[NOT_UNDERSTOOD])
                yield from self.blocks(node, outer)

    def _look(self, node: Element, family: str, outer: Look, default: str = "") -> Look:
        look = outer
        for name in (
            *attribute(node, "class-names").split(),
            attribute(node, "style-name", default),
        ):
            if name:
                look = look | self._styles.look(family, name)
        return look

    def _rows(self, table: Element, outer: Look, is_sheet: bool = False) -> Iterator[TableRow]:
        column_styles: list[str] = []
        for column in _grouped(table, "column"):
            repeats = min(
                _number(column, "columns-repeated"), limits.MOST_COLUMNS - len(column_styles)
            )
            column_styles += [attribute(column, "default-cell-style-name")] * repeats
        column_styles += [""] * (limits.MOST_COLUMNS - len(column_styles))
        line = 1
        spans: dict[int, tuple[int, Cell]] = {}  # by column: the line below a tall cell, and it
        for row in _grouped(table, "row"):
            cells: list[Cell] = []
            for node in row.iterchildren("{*}table-cell", "{*}covered-table-cell"):
                if len(cells) == limits.MOST_COLUMNS:
                    break
                style = attribute(row, "default-cell-style-name") or column_styles[len(cells)]
                cell = self._cell(node, self._look(node, "table-cell", outer, style), is_sheet)
                height = _number(node, "rows-spanned")
                end = min(len(cells) + _number(node, "columns-repeated"), limits.MOST_COLUMNS)
                for column in range(len(cells), end):
                    below, tall = spans.get(column, (0, cell))
                    cells.append(Cell(merged_with=tall) if line < below else cell)
                    if height > 1 and line >= below:
                        spans[column] = line + height, cell
            yield TableRow(line, cells, _number(row, "rows-repeated"))
            line += _number(row, "rows-repeated")

    def _cell(self, node: Element, look: Look, is_sheet: bool) -> Cell:
        if name_of(node) == "covered-table-cell":
            return Cell()
        # A sheet's drawings float over it, whichever cell they are anchored to.
        blocks = list(self.blocks(node.iterchildren("{*}p", "{*}h") if is_sheet else node, look))
        if not is_sheet or any(each.has_omissions for each in paragraphs_in(blocks)):
            return Cell(blocks)
        if day := attribute(node, "date-value"):
            return date_cell(day)
        if number := attribute(node, "value"):
            shown = "".join(text for each in paragraphs_in(blocks) for _, text in each.pieces)
            return text_cell(_SHOWN_NUMBER.sub("", shown), number)
        return Cell(blocks)

    def _gather(self, parent: Element, into: Paragraph, look: Look) -> None:
        """Fields and foreign elements show their content, like spans (3.17)."""
        level, shown = level_of(look), is_shown(look)
        into.add(_WHITE_SPACE.sub(" ", parent.text or ""), level, shown)
        for node in parent:
            name = name_of(node)
            if name == "s":
                into.add(" " * count(attribute(node, "c")), level, shown)
            elif name in _CHARACTERS:
                into.add(_CHARACTERS[name], BASELINE, shown)
            elif _is_shape(node):
                self._gather_shape(
                    node, into if look.get("display", "true") == "true" else Paragraph()
                )
            elif _is_hidden(node):
                into.add("".join(node.itertext()), is_shown=False)
            elif name not in _OFF_THE_PAGE:
                self._gather(node, into, self._look(node, "text", look))
            into.add(_WHITE_SPACE.sub(" ", node.tail or ""), level, shown)

    def _gather_shape(self, shape: Element, into: Paragraph) -> None:
        """A formula or an object comes with a picture of itself, which is passed over."""
        if (embedded := child(shape, "object")) is not None:
            if (formula := self._formula(embedded)) is None:
                into.markers.append(object_marker())
            else:
                into.add(formula_text(formula) + " ")
        elif child(shape, "object-ole") is not None:
            into.markers.append(object_marker())
        else:
            is_image = child(shape, "image") is not None
            holders = list(children(shape, "text-box")) or ([] if is_image else [shape])
            look = self._styles.look("paragraph", "")
            inner = [block for holder in holders for block in self.blocks(holder, look)]
            if is_image or not any(p.pieces or p.markers or p.boxes for p in paragraphs_in(inner)):
                into.markers.append(PICTURE)
            # A drawing is followed by a bitmap of itself, for programs that cannot draw it.
            parts = [
                attribute(each, "href").removeprefix("./") for each in children(shape, "image")
            ]
            into.pictures += [Picture(part) for part in parts[-1:] if part in self._package.names]
            into.boxes += inner

    def _formula(self, embedded: Element) -> Element | None:
        """A link is looked up among the package's own parts only."""
        folder = attribute(embedded, "href").removeprefix("./").rstrip("/")
        part = f"{folder}/{MAIN_PART}"
        if part not in self._package.names:
            return child(embedded, "math")
        root = self._package.xml(part)
        return root if name_of(root) == "math" else None
