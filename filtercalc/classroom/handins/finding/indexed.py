"""Coefficients given one by one: b0 = …, h(1) = h(13) = …, a[2] = …"""

import re
from collections.abc import Iterator
from decimal import Decimal

from filtercalc.classroom.handins.finding import numerals
from filtercalc.classroom.handins.finding.document import Document
from filtercalc.classroom.handins.finding.labels import role_of
from filtercalc.classroom.handins.finding.readings import Vector

GAPS = "some coefficients of the list were not read"

_NAME = r"(?<![\w^{])([abh])(?:_?\{(-?\d{1,3})\}|_?(\d{1,3})|[(\[](-?\d{1,3})[)\]])"
_ONE_NAME = re.compile(_NAME)
# Names, then perhaps the arithmetic of one of them, then a number that stands alone.
_ASSIGNMENT = re.compile(
    rf"(?P<names>(?:{_NAME}\s?[=:\t]\s{{0,2}}){{1,3}})"
    r"(?:[^=\n;\t]{1,80}[*)}][^=\n;\t]{0,30}(?<![,.] )"
    rf"(?<![abh]_\{{\d\}} )= ?)??(?P<value>{numerals.SIGNED})(?![\d*/^(]| [-+*/] |[.,]\d)"
)
_REACH = 300  # characters between two coefficients of one list


def find_indexed(document: Document) -> Iterator[Vector]:
    lists: dict[str, list[tuple[int, dict[int, Decimal]]]] = {}
    last_end: dict[str, int] = {}
    for match in _ASSIGNMENT.finditer(document.text):
        for letter, *spellings in _ONE_NAME.findall(match["names"]):
            index, value = int("".join(spellings)), numerals.number(match["value"])
            found = lists.setdefault(letter, [])
            is_near = found and match.start() - last_end[letter] <= _REACH
            is_same_line = found and last_end[letter] == match.end()
            if not is_near or (index in found[-1][1] and not is_same_line):
                found.append((match.start(), {}))
            found[-1][1][index] = value
            last_end[letter] = match.end()
    for letter, found in lists.items():
        for start, values in found:
            is_whole = max(values) - min(values) + 1 == len(values) and min(values) <= 1
            ordered = tuple(values[index] for index in sorted(values))
            if len(ordered) > 1:
                yield Vector(ordered, role_of(letter), start, "" if is_whole else GAPS)
