"""Frequencies and periods as they are typed, each still in its own unit."""

import math
import re
from decimal import Decimal
from typing import NamedTuple

from filtercalc.documents.signs import plain_numbers
from filtercalc.errors import quoted
from filtercalc.reading import quantities
from filtercalc.task.names import Vocabulary, skeleton

UNITS = Vocabulary(
    {
        "hz": "hertz,гц,герц",
        "rad/s": "rad/sec,radians/s,radians/second,rad/second,radians per second,рад/с,рад/сек",
        "rad/sample": "rad,radian,radians,radians/sample,radians per sample,рад,радіан,радіани,"
        "рад/відлік,рад/отсчет",
        "pi": "π,π rad,pi rad,π rad/sample,pi rad/sample,π рад,π рад/відлік,пі",
        "cycles/sample": "cycle/sample,cycles per sample,циклів/відлік,цикл/відлік,"
        "періодів/відлік,частки частоти дискретизації",
        "nyquist": "half-cycles/sample,matlab,найквіст,найквіста,частки частоти найквіста",
    },
    ambiguous={
        "normalised,normalized,нормована,нормированная": "write 'nyquist' if 1 is half the "
        "sample rate, or 'cycles/sample' if 0.5 is",
        "khz,кгц,mhz,мгц": "write that unit after each number, like 1.5 kHz",
    },
)
SECONDS = {  # in each unit of time
    unit: Decimal(10) ** power
    for power, units in {
        0: "s sec second seconds с сек",
        -3: "ms msec millis milliseconds мс",
        -6: "us µs μs usec micros microseconds мкс",
        -9: "ns нс",
    }.items()
    for unit in units.split()
}
_SECONDS = {skeleton(unit): seconds for unit, seconds in SECONDS.items()}
_PI = re.compile(r"π|(?<![a-z])pi(?![a-z])|(?<![а-яі])пі(?![а-яі])", re.IGNORECASE)
_MULTIPLE_OF_PI = re.compile(
    r"\(?(?P<before>[^π]*?)\)?\*?π\)?(?:\*?(?P<after>[\d.,]+(?:e[-+]?\d+)?))?"
    r"(?:/(?P<divisor>[\d.,]+))?(?P<unit>[^\dπ]*)"
)
_RANGE = r"…|÷|\.{2,3}|(?<=[^\seE^({*])\s?-|(?<=ple)-|\s(?:to|до)\s"
_LIST = r";|\s(?:and|і|и|та)\s"
_LONGEST_FREQUENCY = 100  # characters; the patterns are slow on more


class Frequency(NamedTuple):
    value: float
    unit: str  # a name in UNITS, or empty for a bare number


def read_stated_frequency(text: str, default_unit: str = "") -> Frequency:
    """One frequency; kHz and MHz become Hz. `default_unit` is that of its list or column."""
    if text.strip().casefold() in ("∞", "inf", "infinity"):
        return Frequency(math.inf, "")
    if _PI.search(text) and len(text) <= _LONGEST_FREQUENCY:
        return _with_pi(text, default_unit)
    value, unit = quantities.number_and_unit(text)
    unit = unit or default_unit
    name = UNITS.find(unit)
    if name in (None, "hz"):
        return Frequency(quantities.read_frequency(text, default_unit), "hz" if unit else "")
    if name == "rad/s":
        quantities.refuse_thousands_or_decimal(text)
    return Frequency(float(value), name or "")


def _with_pi(text: str, default_unit: str) -> Frequency:
    tidy = "".join(_PI.sub("π", plain_numbers(text)).split())
    match = _MULTIPLE_OF_PI.fullmatch(tidy)
    if not match:
        raise ValueError(f"{quoted(text)} is not a multiple of π; write it like 0.2pi or 3pi/4")
    if "/" in match["before"] and not tidy.startswith("("):
        top, _, bottom = match["before"].partition("/")
        fix = f"write {top}pi/{bottom} if π is above the line, or else a decimal number"
        raise ValueError(f"{quoted(text)} has two readings; {fix}")
    multiple = quantities.read_decimal(match["before"] or "1")
    multiple *= quantities.read_decimal(match["after"] or "1")
    multiple = quantities.quotient(multiple, quantities.read_decimal(match["divisor"] or "1"), text)
    unit = UNITS.find(match["unit"] or default_unit)
    if unit == "rad/s":
        return Frequency(float(multiple) * math.pi, unit)
    if match["unit"] and unit != "rad/sample":
        raise ValueError(f"{quoted(text)} holds π, so its unit is rad/s, or none for rad/sample")
    return Frequency(float(multiple), "pi")


def is_axis_unit(text: str) -> bool:
    """Whether the text is a unit of time, or of frequency in any of its measures."""
    return bool(UNITS.find(text)) or skeleton(text) in _SECONDS


def read_period(text: str, default_unit: str = "") -> float:
    """A sampling period, in seconds."""
    value, unit = quantities.number_and_unit(text)
    factor = _SECONDS.get(skeleton(unit or default_unit or "s"))
    if factor is None:
        raise ValueError(f"{quoted(unit or default_unit)} is not a unit of time; use s, ms or us")
    if value <= 0:
        raise ValueError("must be above 0")
    quantities.refuse_thousands_or_decimal(text)
    return float(value * factor)


def read_edges(text: str, count: int | None, default_unit: str = "") -> tuple[Frequency, ...]:
    """One frequency, a list, a range or a list of ranges.

    `count` is how many edges the filter's type needs, if known.
    """
    body, outer_unit = quantities.unwrapped(text)
    default_unit = outer_unit or default_unit
    ranges = re.split(rf"{_LIST}|, ", body)
    if len(ranges) == 1 or not all(re.search(_RANGE, each) for each in ranges):
        return _edges(text, body, count, default_unit)
    edges = tuple(edge for each in ranges for edge in _edges(each, each.strip(), 2, default_unit))
    if len({bool(edge.unit) for edge in edges if 0 < edge.value < math.inf}) > 1:
        raise ValueError(f"only some bands of {quoted(text)} have a unit; give each its unit")
    return edges


def _edges(text: str, body: str, count: int | None, default_unit: str) -> tuple[Frequency, ...]:
    is_list = text.lstrip().startswith("[")
    items = [item for item in _items(text, body, count, is_list) if item.strip()]
    edges = [read_stated_frequency(item, default_unit) for item in items]
    if len(items) == 2 and (unit := _unit_to_share(*items)):
        shared = read_stated_frequency(items[0], unit)
        if shared.unit == "hz" and not edges[0].unit and shared.value == edges[0].value:
            return shared, edges[1]
        if shared != edges[0] and 0 < shared.value < edges[1].value:
            if is_list:
                raise ValueError(f"only one edge of {quoted(text)} has a unit; give each its unit")
            edges[0] = shared
    return tuple(edges)


def _unit_to_share(first: str, second: str) -> str:
    """The kHz of "1-2 kHz". A π is not shared: "0.2-0.3π" may as well start at 0.2 rad."""
    try:
        has_own_unit = quantities.number_and_unit(first)[1]
        unit = quantities.number_and_unit(second)[1]
    except ValueError:
        return ""
    return "" if has_own_unit or _PI.search(unit) else unit


def _items(text: str, body: str, count: int | None, is_list: bool) -> list[str]:
    items = re.split(f"{_LIST}|{_RANGE}", re.sub(r"^(?:від|от|from) ", "", body))
    if len(items) == 1 and (is_list or count == 2 or ", " in body):
        items = body.split(",") if is_list or ", " not in body else body.split(", ")
        if re.search(r"\d,\d", body) and (len(items) != (count or 2) or items[0].strip() == "0"):
            cause = f"commas split {quoted(text)} into {len(items)} values"
            pointed = re.sub(r"(?<=\d),(?=\d)", ".", body).replace(";", ",")
            raise ValueError(f"{cause}; for a decimal comma write [{pointed}]")
    if len(items) == 1 and count == 2:
        items = re.split(r"\s+(?=\d)", body)
    return items
