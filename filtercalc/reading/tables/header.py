"""Finding the header among a table's first rows, and what each of its columns holds."""

import re
from collections.abc import Container
from dataclasses import dataclass, replace
from itertools import zip_longest

from filtercalc.documents.cells import Row
from filtercalc.reading import quantities
from filtercalc.reading.frequencies import is_axis_unit
from filtercalc.reading.keys import LINEAR_COLUMNS
from filtercalc.reading.tables.questions import name_within
from filtercalc.task.names import Vocabulary

_LEAST_NAMES = 2  # a single known word may as well be the table's title
_LONGEST_HEADING = 100  # characters; the patterns below are slow on more
_NAME_AND_UNIT = re.compile(r"(?P<name>.+?)[\s,(\[/_×]+(?P<unit>[^\W\d_]+(?:/[^\W\d_]+)?)[)\]]?\W*")
_FOOTNOTED_LEVEL = re.compile(r"(?P<name>as|ap) ?[1¹]", re.IGNORECASE)  # as in the course manual
_ROW_COUNTER = re.compile(r"[№#].*|.{1,2}")
_STARTS_AS_NUMBER = re.compile(r"[-\[\s]*\d")
# Stands for a blank cell under a group's heading, so that the heading alone names no column.
_NO_SUBHEADING = "?0"


@dataclass(frozen=True)
class Layout:
    """The columns of one kind of table."""

    vocabulary: Vocabulary
    required: tuple[str, ...]
    # Unknown columns are left aside; with a notice if one of them may be a missing usual one.
    usual: tuple[str, ...] = ()
    # A misspelling is refused, or only noticed if its name is not among these; by default all.
    distinct: Container[str] | None = None
    unmistakable: Vocabulary | None = None  # the names that count inside a longer heading too
    sufficient: tuple[str, ...] = ()  # a header has one of these, and needs no other
    dispensable: tuple[str, ...] = ()  # several columns of such a name are the table's own


@dataclass(frozen=True)
class Column:
    name: str | None = None  # None where the column is not read
    unit: str = ""
    written: str = ""


@dataclass(frozen=True)
class Header:
    columns: list[Column]
    line: int
    end: int  # the index of the first row after it

    @property
    def names(self) -> list[str]:
        return [column.name for column in self.columns if column.name]


def find_header(rows: list[Row], layout: Layout) -> Header | None:
    """The row, or pair of rows, above the data that names the most columns."""
    best = None
    vocabulary = layout.vocabulary
    for index, (line, cells) in enumerate(rows):
        if best and any(cell.isdigit() for cell in cells):
            break
        header = Header([_column(cell, vocabulary) for cell in cells], line, index + 1)
        is_sufficient = any(name in layout.sufficient for name in header.names)
        if index + 1 < len(rows) and (is_sufficient or not layout.sufficient):
            _, cells_below = rows[index + 1]
            header = _with_second_row(header, cells_below, vocabulary)
        header = _with_questions(_with_one_variant(header, vocabulary), cells, layout)
        header = _without_repeated(header, layout.dispensable)
        if (is_sufficient or _names_enough(header, layout)) and names_more(header, best):
            best = header
    return best


def _names_enough(header: Header, layout: Layout) -> bool:
    if layout.sufficient and not any(name in layout.sufficient for name in header.names):
        return False
    return len(header.names) >= _LEAST_NAMES


def _with_questions(header: Header, cells: list[str], layout: Layout) -> Header:
    """Name the columns whose long headings mention a name that no other column claims."""
    if layout.unmistakable is None:
        return header
    mentioned = {
        index: name_within(cell, layout.vocabulary, layout.unmistakable)
        for index, cell in enumerate(cells)
        if cell and not header.columns[index].name
    }
    claims = [*header.names, *mentioned.values()]
    columns = list(header.columns)
    for index, name in mentioned.items():
        if name and claims.count(name) == 1:
            columns[index] = Column(name, "", columns[index].written)
    return replace(header, columns=columns)


def _without_repeated(header: Header, names: tuple[str, ...]) -> Header:
    repeated = [name for name in names if header.names.count(name) > 1]
    columns = [Column() if column.name in repeated else column for column in header.columns]
    return replace(header, columns=columns)


def names_more(header: Header, other: Header | None) -> bool:
    return other is None or len(header.names) > len(other.names)


def _is_unit(text: str) -> bool:
    return quantities.is_unit(text) or is_axis_unit(text) or text.strip("[]() ") == "%"


def _column(written: str, vocabulary: Vocabulary) -> Column:
    text = " ".join(written[:_LONGEST_HEADING].split())
    if _is_unit(text) and text.casefold() != "h(z)":  # which is "Hz" without its brackets
        return Column(None, text.strip("[]() "), text)
    if name := vocabulary.find("no" if text == "#" else text):
        return Column(name, "%" if "%" in text else "", text)
    text, unit = _name_and_unit(text)
    name = vocabulary.find(text) if unit else None
    if name is None and (footnoted := _FOOTNOTED_LEVEL.fullmatch(text)):
        name = vocabulary.find(footnoted["name"])
    return Column(name, unit, text)


def _name_and_unit(text: str) -> tuple[str, str]:
    """Split "rate, kHz". Any word after a comma or bracket counts; a wrong unit fails later."""
    match = _NAME_AND_UNIT.fullmatch(text)
    if match and (_is_unit(match["unit"]) or re.search(r"[,(\[]", text)):
        return match["name"], match["unit"]
    return text, ""


def _with_one_variant(header: Header, vocabulary: Vocabulary) -> Header:
    """If several columns could be the variant, a first "№" counts rows and "N" is the size."""
    columns = list(header.columns)
    places = [index for index, column in enumerate(columns) if column.name == "variant"]
    if len(places) > 1 and columns[places[-1]].written == "N":
        columns[places.pop()] = Column(vocabulary.find("size"), "", "N")
    if len(places) > 1 and _ROW_COUNTER.fullmatch(columns[places[0]].written):
        columns[places[0]] = Column()
    return replace(header, columns=columns)


def _with_second_row(header: Header, cells: list[str], vocabulary: Vocabulary) -> Header:
    """Join a row of units and sub-columns, as in the course manual, to the names above it."""
    is_heading = any(column.name or _is_unit(column.unit) for column in header.columns)
    if not is_heading or any(map(_STARTS_AS_NUMBER.match, cells)):
        return header
    lower = [_column(cell, vocabulary) for cell in cells]
    if not any(column.name or column.unit for column in lower):
        return header
    columns = []
    group = Column()
    for above, below in zip_longest(header.columns, lower, fillvalue=Column()):
        if above.written:  # a merged cell has its text in its first column only
            group = above
        columns.append(_joined(group, above, below, vocabulary))
    return Header(columns, header.line, header.end + 1)


def _joined(group: Column, above: Column, below: Column, vocabulary: Vocabulary) -> Column:
    name = below.name or above.name
    if not name:
        name = vocabulary.find(f"{group.written} {below.written or _NO_SUBHEADING}")
    unit_above = above.unit if above.name else _lent_unit(group, name)
    written = below.written if below.name else above.written or below.written
    return Column(name, below.unit or unit_above, written)


def _lent_unit(group: Column, name: str | None) -> str:
    """A merged cell such as "Frequencies, kHz" lends its unit to the columns that can take it."""
    if group.name or not _is_unit(group.unit):
        return ""
    if name in LINEAR_COLUMNS:
        return group.unit if group.unit == "%" else ""
    is_level = name in ("ap", "as")
    return group.unit if quantities.is_level_unit(group.unit) == is_level else ""
