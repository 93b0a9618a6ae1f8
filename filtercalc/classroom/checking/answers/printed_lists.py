"""Lists of coefficients and of sections, as people type them and as programs print them."""

import json
import re
from decimal import Decimal
from itertools import takewhile

from filtercalc.documents.signs import plain_signs
from filtercalc.reading.fields import Node, text_of
from filtercalc.reading.quantities import read_coefficients

Numbers = tuple[Decimal, ...]

_NUMPY_SCALAR = re.compile(r"np\.float\d+\(([^)]*)\)")
_NUMPY_ARRAY = re.compile(r"^(?:np\.)?array\((.*)\)$", re.DOTALL)
_PROMPT = r"(?:>>|octave:\d+>)[^\n]*"
# MATLAB's Live Editor follows the name with the size, as in "b = 1×7".
_NAME = r"[^\W\d]\w{0,40}[^\S\n]*=(?:[^\S\n]*\d+×\d+(?![\d^⁻.-]))?"
_FACTOR = r"(?:1(?:\.0*)?e(?P<power>[-+]\d{1,3}) *\*|Common scale factor is +(?P<scale>\S+))"
_COLUMNS = r"Columns? +(?P<first>\d{1,6})(?: +(?:through|and) +(?P<last>\d{1,6}))?:?"
_BETWEEN_ROWS = re.compile(r"\]\s*[,;]?\s*\[|\||\n")
_SECTION_LENGTH = 6
_LENGTH_WITHOUT_A0 = 5

_PRINTOUT_MARK = re.compile(rf"\s*(?:{_PROMPT}|{_NAME}|{_FACTOR}|{_COLUMNS})")
_NUMBERS_LINE = re.compile(r"\s*(?:[-+]?[\d.][-+\d.eE\s,;\]]*)?")
_KEY_LINE = re.compile(r"(?P<key>\s*[^\W\d][\w .]{0,40}:)\s*(?:[|>]-?\s*$)?(?P<value>.*)")


def read_numbers(text: str) -> Numbers:
    """One list, whether it runs along a row, down a column or over several lines."""
    body, power = _body_and_power(text)
    if not re.search(_COLUMNS, body):
        return _scaled(_plain_list(body), power)
    row, *others = _joined_columns(body)
    if others:
        raise ValueError(f"is a matrix of {len(others) + 1} rows; give one list of numbers")
    return _scaled(row, power)


def read_sections_text(text: str) -> tuple[Numbers, ...]:
    body, power = _body_and_power(text)
    if re.search(_COLUMNS, body):
        rows = _joined_columns(body)
    else:
        lines = _BETWEEN_ROWS.split(_NUMPY_ARRAY.sub(r"\1", body))
        rows = [_plain_list(re.sub(r"[\[\]]", "", line)) for line in lines]
    return _sections(tuple(_scaled(row, power) for row in rows if row))


def read_sections(node: Node) -> tuple[Numbers, ...]:
    """Six numbers a section, or five without a0; in nested lists, or all in a row."""
    items = [text_of(item) for item in node.items or ()]
    if not node.text or (items and len(read_numbers(items[0])) >= _LENGTH_WITHOUT_A0):
        return _sections(tuple(row for row in map(_listed_row, items) if row))
    return read_sections_text(text_of(node))


def with_printouts_quoted(document: str) -> str:
    """YAML in which each pasted printout is one quoted value. Lines keep their numbers.

    Unquoted, "Columns 1 through 3:" would be a key, and the rows of a matrix would run together.
    """
    lines = document.split("\n")
    index = 0
    while index < len(lines):
        entry = _KEY_LINE.fullmatch(lines[index])
        pasted = [""]
        if entry and _is_printed(entry["value"]):
            following = (lines[k] for k in range(index + 1, len(lines)))
            pasted = [entry["value"], *takewhile(_is_printed, following)]
            if any(_PRINTOUT_MARK.match(plain_signs(line)) for line in pasted):
                value = "\n".join(line.partition(" #")[0] for line in pasted)
                quoted = f"{entry['key']} {json.dumps(value, ensure_ascii=False)}"
                lines[index : index + len(pasted)] = [quoted] + [""] * (len(pasted) - 1)
        index += len(pasted)
    return "\n".join(lines)


def _is_printed(line: str) -> bool:
    line = plain_signs(line)
    return bool(_PRINTOUT_MARK.match(line) or _NUMBERS_LINE.fullmatch(line))


def _body_and_power(text: str) -> tuple[str, int]:
    """The numbers of a printout, and the power of ten that they all share."""
    body = _NUMPY_SCALAR.sub(r"\1", text)
    body = re.sub(rf"(?m)^[^\S\n]*{_PROMPT}", "", body).strip()
    if name := re.match(_NAME, body):
        body = body[name.end() :].strip()
    body = plain_signs(body)
    if "=" in body:
        raise ValueError("holds several variables; give each under its own key")
    factor = re.match(_FACTOR, body)
    if not factor:
        return body, 0
    return body[factor.end() :].strip(), _power(factor)


def _power(factor: re.Match[str]) -> int:
    written = factor["scale"] or f"1e{factor['power']}"
    scales = read_coefficients(written)
    if len(scales) != 1 or scales[0] != Decimal(1).scaleb(scales[0].adjusted()):
        raise ValueError(f"the scale factor {written} is no power of ten; multiply it in")
    return scales[0].adjusted()


def _scaled(numbers: Numbers, power: int) -> Numbers:
    return tuple(number.scaleb(power) for number in numbers) if power else numbers


def _plain_list(text: str) -> Numbers:
    return read_coefficients(_NUMPY_ARRAY.sub(r"\1", text.strip()), decimal_commas=True)


def _joined_columns(body: str) -> list[Numbers]:
    """A wide matrix is printed in blocks. Their labels give the width, so line ends may be lost."""
    labels = list(re.finditer(_COLUMNS, body))
    ends = [label.start() for label in labels[1:]] + [len(body)]
    fix = "paste the whole printout of one variable"
    if body[: labels[0].start()].strip():
        raise ValueError(f"has something before '{labels[0][0]}'; {fix}")
    rows: list[Numbers] = []
    for label, end in zip(labels, ends, strict=True):
        first, last = int(label["first"]), int(label["last"] or label["first"])
        expected = len(rows[0]) + 1 if rows else 1
        if first != expected or last < first:
            raise ValueError(f"has '{label[0]}' where column {expected} is due; {fix}")
        numbers, width = _plain_list(body[label.end() : end]), last - first + 1
        rows = rows or [()] * (len(numbers) // width)
        if not numbers or len(numbers) != width * len(rows):
            raise ValueError(f"has {len(numbers)} numbers under '{label[0]}'; {fix}")
        rows = [row + numbers[k * width : (k + 1) * width] for k, row in enumerate(rows)]
    return rows


def _sections(rows: tuple[Numbers, ...]) -> tuple[Numbers, ...]:
    if len(rows) == 1 and len(rows[0]) % _SECTION_LENGTH == 0:
        flat = rows[0]
        rows = tuple(flat[k : k + _SECTION_LENGTH] for k in range(0, len(flat), _SECTION_LENGTH))
    return tuple(map(_whole_section, rows))


def _whole_section(row: Numbers) -> Numbers:
    if len(row) == _LENGTH_WITHOUT_A0:
        return (*row[:3], Decimal(1), *row[3:])
    if len(row) != _SECTION_LENGTH:
        raise ValueError("every section must be six numbers, [b0, b1, b2, 1, a1, a2]")
    return row


def _listed_row(text: str) -> Numbers:
    return read_numbers(re.sub(r"[\[\]]", "", text))
