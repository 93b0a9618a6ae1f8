"""The IIR order, as the report states it."""

import re
from dataclasses import dataclass

from filtercalc.classroom.handins.finding.document import Document
from filtercalc.classroom.handins.finding.places import Places
from filtercalc.task.model import Task

_WHOLE = r"(?P<order>[1-9]\d?)(?![\d*/^)]|[.,]\d| ?[-+*/] ?\d)"
_IN_WORDS = re.compile(
    r"(?:\bпорядок|\border\b)(?:[^\d.;=:\t]{0,60}?)"
    rf"(?:[=:\t-]|дорівнює|становить|равен|составляет|\bis|\bequals|(?<=порядок)|(?<=order))\s?{_WHOLE}",
    re.IGNORECASE,
)
_AS_SYMBOL = re.compile(rf"(?<![\w^{{])(?:N ?_?a|[Nn]) ?=\s?{_WHOLE}")
_OF_A_PART = re.compile(r"лан[ко]|секц|звен|section|second|first|друго|второ", re.IGNORECASE)


@dataclass(frozen=True)
class StatedOrder:
    value: int
    start: int
    guess: str = ""


def stated_order(
    document: Document, degree: int | None, task: Task, places: Places
) -> StatedOrder | None:
    """`degree` is that of the coefficients, if any were read. A band filter's is twice its N."""
    worded, bare = (_statements(pattern, document, places) for pattern in (_IN_WORDS, _AS_SYMBOL))
    for stated in worded + bare:
        if degree == stated.value or (task.is_band and degree == 2 * stated.value):
            return stated
    fir_size = task.fir.size if task.fir else None
    of_fir = (fir_size, fir_size - 1) if fir_size else ()
    if degree:
        worded = [stated for stated in worded if stated.value not in of_fir]
    if not worded:
        return None
    last = worded[-1]
    if degree:
        return StatedOrder(last.value, last.start, "the coefficients are of another order")
    values = {stated.value for stated in worded}
    if last.value in of_fir or not values <= {min(values), 2 * min(values)}:
        return StatedOrder(last.value, last.start, "it may be the order of something else")
    return last


def _statements(pattern: re.Pattern[str], document: Document, places: Places) -> list[StatedOrder]:
    return [
        StatedOrder(int(match["order"]), match.start("order"))
        for match in pattern.finditer(document.text)
        if document.topic(match.start("order")) == "iir"
        and not _OF_A_PART.search(match[0])
        and not places.is_elsewhere(match.start("order"), "iir")
    ]
