"""Runs of numbers: typed lists, rows of tables and what a console prints."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain

from filtercalc.classroom.checking.answers.printed_lists import Numbers
from filtercalc.classroom.handins.finding import numerals
from filtercalc.classroom.handins.finding.document import Document, Line
from filtercalc.classroom.handins.finding.labels import Role, role_of

CUT = "the list may be cut short"

_PROMPT = re.compile(r">>|octave:\d+>|In ?\[\d+\]:")
_PRINTED = re.compile(r"(?<![\w.'\"])[A-Za-z]\w*+(?=['),]|$)")
_DANGLING_SIGN = re.compile(r"-(?! ?[\d.])")
_COLUMNS = re.compile(r"Columns? (\d{1,4})(?: (?:through|and|to) \d{1,4})?:?")
_FACTOR = re.compile(
    rf"\s?(?:Common scale factor is (?=\d)|(?=\S+ ?\*))"
    rf"(?:1(?:[.,]0+)?[eE](?P<power>[-+]?\d{{1,3}})|(?P<ten>{numerals.POWER_OF_TEN})) ?\*?"
)
_FACTOR_BEHIND = re.compile(
    rf" ?\* ?(?:1(?:[.,]0+)?[eE]([-+]?\d{{1,3}})|({numerals.POWER_OF_TEN}))"
)
_LIST_TEXT = re.compile(r"(?:[-+\d\s.,;()\[\]{}|]|(?<=[\d.])[eE](?=[-+\d])|\* ?10\^?|\\$)*")
_LABEL_END = re.compile(r"[=:\t]| (?=[-\[(]?\d[.,]\d|\[)")
_WITH_COMMA = re.compile(numerals.SIGNED)
_WITH_POINT = re.compile(rf"(?:[-+] ?)?{numerals.UNSIGNED_WITH_POINT}")
_DECIMAL_POINT = re.compile(r"\d\.\d")
_ELLIPSIS = re.compile(r"\.\.\.(?!$)")
_CLOSED = re.compile(r"[\])}](?= ?\*)")
_ROW_BREAK = re.compile(r"\] ?,? ?\[|;")
_LOOKAHEAD = 200  # characters that are enough to tell a list from prose
_LONGEST_LINE = 50_000
_SECTION_LENGTHS = (5, 6)


@dataclass(frozen=True)
class Run:
    rows: tuple[Numbers, ...]
    label: str
    start: int
    guess: str = ""
    is_bracketed: bool = False

    @property
    def role(self) -> Role:
        return role_of(self.label)

    @property
    def values(self) -> Numbers:
        return tuple(chain.from_iterable(self.rows))


def find_runs(document: Document) -> Iterator[Run]:
    lines, index = document.lines, 0
    asked: list[str] = []  # the variables that the last command of a console prints
    while index < len(lines):
        line = lines[index]
        index += 1
        offset = 0
        if _PROMPT.match(line.text):
            asked = _PRINTED.findall(line.text) if "=" not in line.text else []
            if asked:
                continue
        while (begin := _list_start(line.text, offset)) is not None:
            label = line.text[offset:begin].strip()
            if asked and label in ("", "ans ="):
                label = asked.pop(0)
            elif not label.strip("=") and index > 1:
                label = lines[index - 2].text
            reader = _Reader(line.start + begin)
            reader.add(line, begin)
            if reader.end < line.end:
                offset = max(reader.end - line.start, begin + 1)
            else:
                offset = len(line.text)
                while index < len(lines) and reader.goes_on_in(lines[index].text):
                    reader.add(lines[index], 0)
                    index += 1
            if run := reader.run(label[-120:]):
                yield run


def _list_start(text: str, offset: int) -> int | None:
    """The first place from which a list fills the line, or holds at least three numbers."""
    starts = (match.end() for match in _LABEL_END.finditer(text, offset))
    for start in chain([0] if offset == 0 else [], starts):
        piece = text[start : start + _LOOKAHEAD]
        if _FACTOR.match(piece) or _COLUMNS.match(piece.lstrip()):
            return start
        body = _list_text(piece)
        count = len(_WITH_COMMA.findall(body))
        if count >= 3 or (body == piece and (count or "[" in body)):
            return start
    return None


def _list_text(text: str) -> str:
    match = _LIST_TEXT.match(text)
    return match[0] if match else ""


class _Reader:
    """Gathers the lines of one list."""

    def __init__(self, start: int) -> None:
        self.start = self.end = start
        self.blocks: list[list[str]] = [[]]  # a console prints a wide matrix in blocks of columns
        self.power = 0
        self.open_brackets = 0
        self.is_closed = False
        self.last = ""

    def goes_on_in(self, text: str) -> bool:
        text = text.strip()
        if self.is_closed:
            return False
        if columns := _COLUMNS.match(text):
            return columns[1] != "1" or not self.blocks[-1]
        if _FACTOR.match(text):
            return not self.blocks[-1]
        body = _list_text(text)
        is_awaited = self.open_brackets > 0 or self.last.endswith((",", ";"))
        if is_awaited:
            return bool(body.strip())
        return body == text and not text.startswith("[")

    def add(self, line: Line, begin: int) -> None:
        text = line.text[begin : begin + _LONGEST_LINE]
        position = len(text) - len(text.lstrip())
        if factor := _FACTOR.match(text, position):
            self.power, position = _power(*factor.groups()), factor.end()
        if columns := _COLUMNS.match(text, position):
            self.blocks.append([])
            position = columns.end()
        body = _list_text(text[position:])
        position += len(body)
        if (closed := _CLOSED.search(body + text[position : position + 2])) and (
            factor := _FACTOR_BEHIND.match(text, position - len(body) + closed.end())
        ):
            body, position = body[: closed.end()], factor.end()
            self.power = _power(*factor.groups())
        opened, shut = (sum(map(body.count, brackets)) for brackets in ("[({", "])}"))
        self.open_brackets += opened - shut
        self.is_closed = shut > 0 and self.open_brackets <= 0
        if any(map(str.isdigit, body)) or _ELLIPSIS.search(body):
            self.blocks[-1].append(body)
        self.last = body.rstrip()
        self.end = line.start + begin + position

    def run(self, label: str) -> Run | None:
        text = "\n".join(chain.from_iterable(self.blocks))
        pattern = _WITH_POINT if _DECIMAL_POINT.search(text) else _WITH_COMMA
        blocks = [self._rows(block, pattern) for block in self.blocks if block]
        if len(blocks) > 1 and len(set(map(len, blocks))) == 1:
            rows = [tuple(chain.from_iterable(parts)) for parts in zip(*blocks, strict=True)]
        else:
            rows = list(chain.from_iterable(blocks))
        is_cut = (
            _DANGLING_SIGN.search(text)
            or self.open_brackets > 0
            or any(map(_ELLIPSIS.search, text.split("\n")))
        )
        if not rows:
            return None
        return Run(tuple(rows), label, self.start, CUT if is_cut else "", self.is_closed)

    def _rows(self, lines: list[str], pattern: re.Pattern[str]) -> list[Numbers]:
        def read(text: str) -> Numbers:
            return tuple(numerals.number(item).scaleb(self.power) for item in pattern.findall(text))

        bracketed = [row for row in map(read, _ROW_BREAK.split(" ".join(lines))) if row]
        if len(bracketed) > 1 and all(len(row) in _SECTION_LENGTHS for row in bracketed):
            return bracketed
        return [row for row in map(read, lines) if row]


def _power(exponent: str | None, power_of_ten: str | None) -> int:
    return numerals.integer(exponent or (power_of_ten or "").removeprefix("10"))
