"""A common factor that is written before or after the brackets of a list or a polynomial."""

import re
from decimal import Decimal

from filtercalc.classroom.checking.answers.printed_lists import Numbers
from filtercalc.classroom.handins.finding.numerals import ONE, number
from filtercalc.classroom.handins.finding.stream.runs import Run, Stream
from filtercalc.classroom.handins.finding.stream.tokens import NUMBER
from filtercalc.documents.signs import EXPONENT

_POWER_OF_TEN = rf"10(?:{EXPONENT})"
_FACTOR = rf"(?P<factor>{_POWER_OF_TEN}|{NUMBER})"
_OPENING = r"(?:\\frac\{|[(\[])"
_BEFORE = re.compile(
    rf"(?<![\w.^{{])(?:\\frac\{{)?(?P<minus>- ?)?{_FACTOR} ?\*? ?{_OPENING}{{1,3}} ?[-+]? ?\Z"
)
_AFTER = re.compile(rf"(?: ?\*? ?z(?:{EXPONENT})?)? ?[)\]] ?(?P<sign>[*/]) ?(?P<minus>-)?{_FACTOR}")
_REACH = 70  # characters
_IN_A_HEADING = re.compile(rf"[^\d ] ?[*x] ?(?P<minus>-)?(?P<factor>{_POWER_OF_TEN})")
_HEADING_REACH = 150


def _value(match: re.Match[str]) -> Decimal:
    text = match["factor"]
    value = number(f"1*{text}" if re.fullmatch(_POWER_OF_TEN, text) else text)
    return -value if match["minus"] else value


def heading_factors(stream: Stream, run: Run) -> Numbers:
    """Powers of ten above a run, as in "Numerator (×10⁻⁴)". They may be another column's."""
    start = max(0, run.start - _HEADING_REACH)
    return tuple(map(_value, _IN_A_HEADING.finditer(stream.text, start, run.start)))


def factors_around(stream: Stream, run: Run) -> Numbers:
    factors = []
    if before := _BEFORE.search(stream.text, max(0, run.start - _REACH), run.start):
        factors.append(_value(before))
    if (after := _AFTER.match(stream.text, run.end)) and (value := _value(after)):
        factors.append(ONE / value if after["sign"] == "/" else value)
    return tuple(factors)
