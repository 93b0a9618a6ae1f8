"""Checking the sample rate that a text file states in a preamble or implies by its times."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import isclose

from filtercalc.documents.signs import plain_numbers
from filtercalc.realise.signals.csv_layout import SECONDS, Layout
from filtercalc.realise.signals.filtering import Filtering

_TOLERANCE = 0.01  # loose, as times are rounded when they are saved
_MOST_UNCERTAINTY = 0.25  # a clock that ticks so seldom tells no rate
_PREFIXES = {"": 1.0, "k": 1e3, "к": 1e3, "m": 1e6, "м": 1e6, "g": 1e9, "г": 1e9}
_HERTZ = {
    prefix + unit: factor
    for prefix, factor in _PREFIXES.items()
    for unit in ("hz", "гц", "s/s", "sa/s", "sps")
}
_RATE = r"(?:sampl(?:e|ing)|scan)[ _]?(?:rate|freq\w*?)|f_?s|частота дискретиза\w+"
_INTERVAL = (
    r"(?:sampl(?:e|ing)|time)[ _]?(?:interval|period|step)|delta[ _]?[xt]|dt|x?increment"
    r"|(?:період|крок|інтервал|период|шаг) дискретиза\w+"
)
_NUMBER = r"(?:(?=\.\d)|\d{1,3}(?: \d{3})+(?![\d.,])|\d+)(?:[.,]\d+)?(?:e[-+]?\d{1,2})?"
_BETWEEN = r"[\s:=,;_()\[\]]*"


def _stated(text: str, label: str, units: dict[str, float]) -> Iterator[float]:
    """The values after a label, whose unit may stand before or after the number."""
    unit = "|".join(sorted(units, key=len, reverse=True))
    pattern = rf"\b(?:{label}){_BETWEEN}({unit})?{_BETWEEN}({_NUMBER})[\s;]*(?:({unit})\b)?"
    for before, digits, after in re.findall(pattern, plain_numbers(text).casefold()):
        digits = re.sub(r"\s", "", digits)
        has_thousands = (after or before) in ("hz", "") and re.fullmatch(r"[1-9]\d*,\d00", digits)
        if value := float(digits.replace(",", "" if has_thousands else ".")):
            yield value * units.get(after or before, 1.0)


def _stated_rates(layout: Layout) -> Iterator[float]:
    texts = [layout.joined(row) for row in (*layout.header, *layout.side_notes)]
    for upper, lower in pairwise(layout.header):  # a value may stand below its label
        if not any(re.match(r"\s*[-+]?\d", cell) for cell in upper[1:2]):
            texts += [f"{label};{value}" for label, value in zip(upper, lower, strict=False)]
    for text in texts:
        yield from _stated(text, _RATE, _HERTZ)
        yield from (1 / interval for interval in _stated(text, _INTERVAL, SECONDS))


def check_rate(filtering: Filtering, layout: Layout, chosen: Sequence[int]) -> list[str]:
    """Refuses a wrong rate. Returns a note if the file leaves the rate open."""
    if not filtering.part.task.units.has_rate:
        return []
    found = [(rate, 0.0, "by the file's own heading") for rate in _stated_rates(layout)]
    unitless = {}
    for column, pace in layout.paces.items():
        name = layout.names[column]
        if seconds := layout.time_unit(column):
            if pace.uncertainty <= _MOST_UNCERTAINTY:
                found.append((1 / (pace.step * seconds), pace.uncertainty, f"by column {name}"))
        elif column not in chosen and pace.is_even and not layout.is_counter(column):
            unitless[name] = pace
    for rate, uncertainty, evidence in found:
        filtering.check_rate(rate, layout.source, _TOLERANCE, evidence, uncertainty)
    if found:
        return []
    for name, pace in unitless.items():
        tolerance = max(_TOLERANCE, pace.uncertainty)
        for unit in ("s", "ms", "us", "ns"):
            if isclose(pace.step * SECONDS[unit] * filtering.rate, 1, rel_tol=tolerance):
                return [f"Note: column {name} agrees with the sample rate if its unit is {unit}."]
    for name, pace in unitless.items():
        evidence = f"if column {name} is in seconds; head it 't, ms' or 'n' if it is not"
        filtering.check_rate(1 / pace.step, layout.source, _TOLERANCE, evidence, pace.uncertainty)
    cause = "the file gives no sample rate, so it could not be checked"
    return [f"Note: {cause}; the result is right only for {filtering.rate:.8g} Hz."]
