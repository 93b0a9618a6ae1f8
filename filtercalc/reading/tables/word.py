"""The tables of a DOCX document."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element, fromstring

from filtercalc.reading.tables.cells import Grid, Merged, Row, filled_rows
from filtercalc.task import limits

_WORD = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_CHARACTERS = {_WORD + "tab": " ", _WORD + "br": "\n", _WORD + "noBreakHyphen": "-"}
# These have no plain text. The cell must not pass for empty, nor a fraction 1/2 for 12.
_NOT_TEXT = {"oMath": "(equation)", "object": "(object)", "drawing": "(picture)", "sym": "(symbol)"}
_RAISED = str.maketrans("0123456789-−–+", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁻⁺")


def word_grids(document: bytes) -> list[Grid]:
    grids: list[Grid] = []
    above: list[str] = []
    for part in fromstring(document).iterfind(f"{_WORD}body/*"):
        if part.tag == _WORD + "tbl":
            place = f"table {len(grids) + 1}"
            grids.append(Grid(filled_rows(_rows(part)), place, text_above=tuple(above)))
            above = []
        else:
            above.append(_text(part))
    return grids


def _setting(element: Element, path: str) -> str | None:
    found = element.find("/".join(_WORD + name for name in path.split("/")))
    return None if found is None else found.get(_WORD + "val", "")


def _blanks(count: int) -> list[str]:
    return [""] * min(count, limits.COLUMNS)


def _rows(table: Element) -> Iterator[Row]:
    previous: list[str] = []
    for line, row in enumerate(table.iterfind(_WORD + "tr"), 1):
        cells = _blanks(int(_setting(row, "trPr/gridBefore") or 0))
        for cell in row.findall(_WORD + "tc")[: limits.COLUMNS]:
            is_merged = _setting(cell, "tcPr/vMerge") in ("", "continue")
            if is_merged and len(cells) < len(previous):
                cells.append(Merged(previous[len(cells)]))
            else:
                cells.append("\n".join(map(_text, cell.iter(_WORD + "p"))).strip())
            cells += _blanks(int(_setting(cell, "tcPr/gridSpan") or 1) - 1)
        previous = cells[: limits.COLUMNS]
        yield line, previous


def _text(element: Element) -> str:
    name = element.tag.rpartition("}")[2]
    if name in _NOT_TEXT:
        return _NOT_TEXT[name]
    if name == "t":
        return element.text or ""
    if name in ("pPr", "del", "moveFrom"):
        return ""
    text = _CHARACTERS.get(element.tag) or "".join(map(_text, element))
    is_raised = name == "r" and _setting(element, "rPr/vertAlign") == "superscript"
    return text.translate(_RAISED) if is_raised else text
