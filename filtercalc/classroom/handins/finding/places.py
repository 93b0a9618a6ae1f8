"""What the titles above some numbers say of the task that they belong to."""

import re
from bisect import bisect_right
from collections.abc import Mapping

from filtercalc.classroom.handins.finding.document import Document
from filtercalc.task.model import Task

_TYPES = {
    "lowpass": r"low.?pass|\blpf\b|\bфнч\b|ни(?:жн|зьк|зк)\w+ частот",
    "highpass": r"high.?pass|\bhpf\b|\bфвч\b|(?:верхн|в[иы]сок)\w+ частот",
    "bandpass": r"band.?pass|\bbpf\b|\b[сп]ф\b|(?:смугов|полосов)\w+\b(?!-(?:заг|заграж))",
    "bandstop": r"band.?(?:stop|reject)|\bbsf\b|\b[рз]ф\b|режекторн|загороджувальн|заграждающ",
}
_PROTOTYPES = {
    "butterworth": r"butterworth|бат+ерворт",
    "chebyshev": r"cheb[yi]s?[hc]|чеб[иы]ш",
    "elliptic": r"elliptic|cauer|[еэ]л+[іи]птич|кау[еэ]р",
}
# A filter of any type is made from a low-pass, or from ideal ones.
_OF_A_STEP = re.compile(
    r"prototype|прототип|analog|аналог|equivalent|[іи]деальн|ideal|transform|перетвор|преобраз",
    re.IGNORECASE,
)
_LONGEST_TITLE = 80
_NO_TITLE = re.compile(r"[=%#;]|\.\.\.|\. \. \.")  # a formula, a listing or a line of the contents


class _Titles:
    """The short lines that name just one of some rival things, such as the types of filter."""

    def __init__(self, document: Document, names: Mapping[str, str], asked: str) -> None:
        self._starts: list[int] = []
        self._is_asked: list[bool] = []
        seen: set[str | None] = set()
        asked = asked.rstrip("12")
        if asked not in names:
            return
        pattern = re.compile("|".join(f"(?P<{k}>{v})" for k, v in names.items()), re.IGNORECASE)
        for line in document.lines:
            if len(line.text) > _LONGEST_TITLE or _NO_TITLE.search(line.text):
                continue
            named = {match.lastgroup for match in pattern.finditer(line.text)}
            is_step = names is _TYPES and _OF_A_STEP.search(line.text)
            if len(named) == 1 and not is_step:
                seen |= named
                self._starts.append(line.start)
                self._is_asked.append(asked in named)
        if len(seen) < 2:  # the report's only filter is its answer, whatever it is called
            self._starts = []

    def name_another(self, position: int) -> bool:
        index = bisect_right(self._starts, position) - 1
        return index >= 0 and not self._is_asked[index]


class Places:
    """The parts of a report, as they concern one task."""

    def __init__(self, document: Document, task: Task) -> None:
        self._types = _Titles(document, _TYPES, task.type)
        self._prototypes = _Titles(document, _PROTOTYPES, (task.iir and task.iir.prototype) or "")

    def is_elsewhere(self, position: int, kind: str) -> bool:
        """Whether it is under another filter's title, in a report of several filters."""
        is_other_prototype = kind == "iir" and self._prototypes.name_another(position)
        return is_other_prototype or self._types.name_another(position)
