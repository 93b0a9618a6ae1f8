"""A report's text as the numbers that may be coefficients, and the marks that count them."""

import re
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal

from filtercalc.classroom.handins.finding.numerals import ONE, POWER_OF_TEN, number

_DIGITS = (
    r"\d{1,40}\.\d{1,40}|(?<![\d.])\.\d{1,40}"
    r"|(?<!\d,)\d{1,40},\d{1,40}(?!\d|\.\d|,-?\d)"
    r"|(?<!\d, )\d{1,4}, \d{3,40}(?![.,]?\d|, -?\d)"  # TeX sets a space after a decimal comma
    r"|\d{1,4}, \d\d?(?= ?z)|\d{1,40}"
)
_TIMES_TEN = (
    rf"(?:[eE](?: ?[-+] ?)?\d{{1,3}}(?![.]?\d)|\s?\*\s?{POWER_OF_TEN})"  # TeX spaces 1e - 06
)
NUMBER = rf"(?:{_DIGITS}){_TIMES_TEN}?"
_WHOLE = r"\d{1,3}(?![.,]?\d)"
_TOKEN = re.compile(
    rf"""
    (?P<scale>1\.0+e[-+]\d{{2,3}})\ ?\*\n
    |(?P<noise>(?i:columns?\ \d+(?:\ (?:through|to|and)\ \d+)?
        |(?:table|figure|fig\.|page|section|таблиц\w|табл\.|рис\.|рисунок)\ ?\d+(?:\.\d+)*)
        |^[1-9]\d?(?:\.\d\d?){{1,3}}\.?(?=[\ \t][^\W\d]{{3}}))
    |[zZ]\^\{{(?P<unbraced>(?:-\d?|\d)\}}\d\d?)(?![.,]?\d)  # z^10, typed without braces
    |[zZ]\ ?(?:\^\ ?[{{(]?\ ?(?P<power>[-+]?\ ?{_WHOLE})(?:\ ?[}})](?<![-^]\d\)))?
        |(?P<flat>-?{_WHOLE}))
    |(?P<signal>[xyXY])\ ?_?
        [\[({{]\ ?[nki]T?\ ?(?:-\ ?(?P<delay>\d{{1,3}})?T?\ ?)?[\])}}]
    |(?<![^\W\d])[abhABH]\ ?_?
        (?:[\[({{]\ ?(?P<index>-?{_WHOLE})\ ?[\])}}]|(?<!\ )(?P<low>{_WHOLE}))
    |(?P<number>(?-x:{NUMBER}))
    |[_^](?:\{{[-+\w]{{1,9}}\}}|-?\d+)|[^\W\d_]\d+(?![.,]?\d)
    |(?P<open>\\frac\{{|[(\[{{])|(?P<close>[)\]}}])|(?P<equals>=)|(?P<end>\n)
    """,
    re.VERBOSE | re.MULTILINE,
)
_SIGN = re.compile(r"(?:(-) )?([-+])\s{0,3}(?:\.\.\.\s{0,2})?\Z")
_SIGN_REACH = 12
_TIMES = re.compile(r"\)? ?\*? ?")
_LONGEST_BRACKET = 1500  # characters; one that is open for longer was never closed


@dataclass
class Token:
    value: Decimal
    start: int
    end: int
    line: int
    is_bare: bool  # written without a point, as an index or a page number is too
    delay: int | None = None  # k, if it multiplies z⁻ᵏ, x[n − k] or y[n − k]


@dataclass(frozen=True)
class Mark:
    """A power of z, the index of a name like b₂, or a bare number: the delay it may mean."""

    kind: Literal["power", "index", "count"]
    value: int
    start: int


@dataclass
class Scanner:
    """Each number gets the sign and the scale that it has in its polynomial."""

    text: str
    tokens: list[Token] = field(default_factory=list)
    marks: list[Mark] = field(default_factory=list)
    _line: int = 0
    _scale: int = 0  # the power of ten that MATLAB prints above a list
    _brackets: list[tuple[int, bool]] = field(default_factory=list)  # start; whether negated
    _output: Literal["unseen", "seen", "solved"] = "unseen"  # y[n], and then an equals sign

    def scan(self) -> "Scanner":
        for match in _TOKEN.finditer(self.text):
            self._take(match)
        return self

    def _take(self, match: re.Match[str]) -> None:
        start = match.start()
        if match["number"]:
            value = number(match[0]).scaleb(self._scale)
            self._add(value, start, match.end(), match[0].isdigit())
        elif power := match["power"] or match["flat"] or match["unbraced"]:
            delay = -int(re.sub("[ }]", "", power))
            self.marks.append(Mark("power", delay, start))
            self._attach(delay, start)
        elif match["signal"]:
            self._take_signal(match)
        elif index := match["index"] or match["low"]:
            self.marks.append(Mark("index", int(index), start))
        elif match["open"]:
            self._brackets.append((start, self._is_negative(start)))
        elif match["close"]:
            del self._brackets[-1:]
        elif match["equals"]:
            self._scale, self._brackets = 0, []
            self._output = "solved" if self._output == "seen" else "unseen"
        elif match["scale"]:
            self._scale = Decimal(match["scale"]).adjusted()
        elif match["end"]:
            self._line += 1
            following = self.text[match.end() : match.end() + len("Column")]
            if following[:1].isalpha() and following != "Column":
                self._scale = 0

    def _take_signal(self, match: re.Match[str]) -> None:
        delay, is_output = int(match["delay"] or 0), match["signal"] in "yY"
        if is_output and not delay:
            self._output = "seen"
        token = self._attach(delay, match.start())
        if token and is_output and delay and self._output == "solved":
            token.value = token.value.copy_negate()

    def _attach(self, delay: int, start: int) -> Token | None:
        """The coefficient of the term that starts here; an unwritten one is 1."""
        last = self.tokens[-1] if self.tokens else None
        if not (last and _TIMES.fullmatch(self.text, last.end, start)):
            if not self.text[max(0, start - 2) : start].rstrip(" ").endswith(tuple("+-({=")):
                return None
            last = self._add(ONE, start, start, is_bare=True)
        last.delay = delay
        return last

    def _add(self, value: Decimal, start: int, end: int, is_bare: bool) -> Token:
        value = value.copy_negate() if self._is_negative(start) else value
        self.tokens.append(Token(value, start, end, self._line, is_bare))
        if is_bare and start < end:
            self.marks.append(Mark("count", abs(int(value)), start))
        return self.tokens[-1]

    def _is_negative(self, start: int) -> bool:
        sign = _SIGN.search(self.text, max(0, start - _SIGN_REACH), start)
        has_minus = bool(sign and (sign[2] == "-") != bool(sign[1]))
        opened, is_negated = self._brackets[-1] if self._brackets else (start, False)
        return has_minus != (is_negated and start - opened < _LONGEST_BRACKET)
