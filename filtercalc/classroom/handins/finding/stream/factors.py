"""A common factor that is written before or after the brackets of a list or a polynomial."""

import re

from filtercalc.classroom.checking.answers.printed_lists import Numbers
from filtercalc.classroom.handins.finding.numerals import ONE, number
from filtercalc.classroom.handins.finding.stream.runs import Run, Stream
from filtercalc.classroom.handins.finding.stream.tokens import NUMBER
from filtercalc.documents.signs import EXPONENT

_FACTOR = rf"(?P<factor>10(?:{EXPONENT})|{NUMBER})"
_OPENING = r"(?:\\frac\{|[(\[])"
_BEFORE = re.compile(
    rf"(?<![\w.^{{])(?:\\frac\{{)?(?P<minus>- ?)?{_FACTOR} ?\*? ?{_OPENING}{{1,3}} ?[-+]? ?\Z"
)
_AFTER = re.compile(rf"(?: ?\*? ?z(?:{EXPONENT})?)? ?[)\]] ?(?P<sign>[*/]) ?(?P<minus>-)?{_FACTOR}")
_REACH = 70  # characters


def factors_around(stream: Stream, run: Run) -> Numbers:
    factors = []
    if before := _BEFORE.search(stream.text, max(0, run.start - _REACH), run.start):
        factors.append(-number(before["factor"]) if before["minus"] else number(before["factor"]))
    if (after := _AFTER.match(stream.text, run.end)) and (value := number(after["factor"])):
        value = -value if after["minus"] else value
        factors.append(ONE / value if after["sign"] == "/" else value)
    return tuple(factors)
