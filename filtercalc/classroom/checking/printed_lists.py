"""Lists of coefficients and of sections, as people type them and as NumPy and MATLAB print them."""

import re
from decimal import Decimal

from filtercalc.reading.fields import Node, text_of
from filtercalc.reading.quantities import read_coefficients

Numbers = tuple[Decimal, ...]

_NUMPY_SCALAR = re.compile(r"np\.float\d+\(([^)]*)\)")
_NUMPY_ARRAY = re.compile(r"^(?:np\.)?array\((.*)\)$", re.DOTALL)
_MATLAB_COMMON_FACTOR = re.compile(r"1(?:\.0)?e(?P<power>[-+]\d{1,2}) *\*(?P<rest>.*)", re.DOTALL)
_BETWEEN_ROWS = re.compile(r"\]\s*[,;]?\s*\[|\||\n")
_SECTION_LENGTH = 6
_LENGTH_WITHOUT_A0 = 5


def read_numbers(text: str) -> Numbers:
    text = _NUMPY_SCALAR.sub(r"\1", text)
    if scaled := _MATLAB_COMMON_FACTOR.fullmatch(text):
        power = int(scaled["power"])
        return tuple(number.scaleb(power) for number in read_numbers(scaled["rest"].strip()))
    return read_coefficients(_NUMPY_ARRAY.sub(r"\1", text), decimal_commas=True)


def read_sections(node: Node) -> tuple[Numbers, ...]:
    """Six numbers a section, or five without a0; in nested lists, or all in a row."""
    rows = [read_numbers(re.sub(r"[\[\]]", "", text)) for text in _row_texts(node)]
    rows = [row for row in rows if row]
    if len(rows) == 1 and len(rows[0]) % _SECTION_LENGTH == 0:
        flat = rows[0]
        rows = [flat[k : k + _SECTION_LENGTH] for k in range(0, len(flat), _SECTION_LENGTH)]
    return tuple(map(_whole_section, rows))


def _row_texts(node: Node) -> list[str]:
    items = [text_of(item) for item in node.items or ()]
    if not node.text or (items and len(read_numbers(items[0])) >= _LENGTH_WITHOUT_A0):
        return items
    return _BETWEEN_ROWS.split(_NUMPY_ARRAY.sub(r"\1", text_of(node)))


def _whole_section(row: Numbers) -> Numbers:
    if len(row) == _LENGTH_WITHOUT_A0:
        return (*row[:3], Decimal(1), *row[3:])
    if len(row) != _SECTION_LENGTH:
        raise ValueError("every section must be six numbers, [b0, b1, b2, 1, a1, a2]")
    return row
