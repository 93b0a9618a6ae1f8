"""The key `at`: frequencies that each have a unit of their own, such as [10 Hz, π/3]."""

import math
import re

from filtercalc.errors import quoted
from filtercalc.reading import quantities
from filtercalc.reading.fields import Block, Node, text_of
from filtercalc.reading.frequencies import UNITS, Frequency, read_stated_frequency
from filtercalc.task.probes import Probe
from filtercalc.task.units import Units

MOST_PROBES = 12
_MOST_SAMPLE_RATES = 1000  # far beyond it, rounding would hide which frequency this one aliases
_NAME = re.compile(r"^\s*(?:ω|Ω|w|f|omega)\w?\s*=", re.IGNORECASE)
_SEPARATOR = re.compile(r";|\s(?:and|і|и|та)\s|,\s|(?<!\d),|,(?!\d)")


def read_probes(
    top: Block, sample_rate: float | None, units: Units, is_analog: bool
) -> tuple[Probe, ...]:
    """`sample_rate` is None where it could not be read, which is already on record."""
    if sample_rate is None:
        return ()
    stated_unit = UNITS.find(top.read("frequency_unit", str) or "")

    def probes(node: Node) -> tuple[Probe, ...]:
        items, shared_unit = _items(node)
        if not 0 < len(items) <= MOST_PROBES:
            raise ValueError(f"takes 1 to {MOST_PROBES} frequencies, like [10 Hz, pi/3]")
        default = shared_unit or top.unit("at") or ("rad/s" if stated_unit == "rad/s" else "")
        typed = [read_stated_frequency(_NAME.sub("", item), default) for item in items]
        has_scale = units.has_rate or is_analog
        is_hertz_implied = has_scale and units.frequency == "hz" and all(map(_is_hertz, items))
        bare_unit = stated_unit or ("hz" if is_hertz_implied else "")
        return tuple(
            _probe(text, _with_unit(text, each, bare_unit, units), sample_rate, units, is_analog)
            for text, each in zip(items, typed, strict=True)
        )

    return top.read_node("at", probes) or ()


def _items(node: Node) -> tuple[list[str], str]:
    """The text of each frequency, and the unit that follows the whole list."""
    text = text_of(node)
    body, unit = quantities.unwrapped(text) if text.startswith("[") else (text, "")
    items = [item.strip() for item in _SEPARATOR.split(body) if item.strip()]
    if text.startswith("[") and len(items) == 1 and re.search(r"\d,\d", body):
        fix = "put a space after a comma between frequencies, and use a decimal point"
        raise ValueError(f"commas in {quoted(text)} have two readings; {fix}")
    return items, unit


def _is_hertz(text: str) -> bool:
    """Whether a bare number beside this one can only be in hertz, as it cannot beside kHz."""
    text = _NAME.sub("", text)
    stated = read_stated_frequency(text)
    if stated.unit != "hz":
        return not stated.unit
    return stated.value == float(quantities.number_and_unit(text)[0])


def _with_unit(text: str, typed: Frequency, bare_unit: str, units: Units) -> Frequency:
    if typed.value < 0 or math.isinf(typed.value):
        raise ValueError(f"{quoted(text)} is out of range; give a finite frequency from 0 up")
    unit = typed.unit or bare_unit or ("" if typed.value else units.frequency)
    if not unit:
        forms = f"{text} rad/sample or {text}pi" + (f" or {text} Hz" if units.has_rate else "")
        raise ValueError(f"{quoted(text)} has no unit; write {forms}")
    return Frequency(typed.value, "pi" if unit == "nyquist" else unit)


def _probe(text: str, typed: Frequency, rate: float, units: Units, is_analog: bool) -> Probe:
    own = Units(typed.unit)
    if is_analog and own.is_normalised:
        cause = "an analog filter has no samples to count frequencies by"
        raise ValueError(f"{cause}; give {quoted(text)} in Hz or rad/s")
    if not (is_analog or units.has_rate or own.is_normalised):
        if not typed.value:
            return Probe(0.0, "pi")
        fix = "add it, such as 'sample_rate: 10 kHz', or give the frequency like 0.2pi"
        raise ValueError(f"{quoted(text)} needs the sample rate; {fix}")
    hertz = own.to_hertz(typed.value, rate)
    if not is_analog and hertz > _MOST_SAMPLE_RATES * rate:
        raise ValueError(
            f"{quoted(text)} is over {_MOST_SAMPLE_RATES} sample rates; check its unit"
        )
    return Probe(hertz, typed.unit)
