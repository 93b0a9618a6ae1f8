"""A task's levels: in decibels, as ratios, as bounds on the gain or as deviations."""

import re
from functools import partial
from typing import Any

from filtercalc.errors import notice, quoted
from filtercalc.reading import quantities
from filtercalc.reading.fields import Block
from filtercalc.task import names

# The keys that say the same of a band, of which a task takes one.
_ALTERNATIVES = (
    ("ap", "passband_gain", "delta_p", "tolerance"),
    ("as", "stopband_gain", "delta_s", "tolerance"),
)


def read_levels(top: Block, layout: tuple[str, ...]) -> dict[str, Any]:
    """The Task's fields. `layout` says which band each of a list of tolerances belongs to."""
    for alternatives in _ALTERNATIVES:
        first, *others = [key for key in alternatives if top.has(key)] or [""]
        for key in others:
            if key not in top.findings.unread:
                top.findings.add(key, f"conflicts with '{first}'; keep one of them")
    fields: dict[str, Any] = {"ripple": top.read("ripple", _ripple)}
    fields["ap"], fields["ap_times"] = _level(top, "ap")
    fields["as_"], fields["as_times"] = _level(top, "as")
    for key in ("passband_gain", "stopband_gain"):
        fields[key] = top.read(key, partial(_linear, default_unit=top.unit(key)))
    both = top.read("tolerance", partial(_tolerances, top.unit("tolerance"), layout)) or ((), ())
    for key, shared in zip(("delta_p", "delta_s"), both, strict=True):
        fields[key] = top.read(key, partial(_deviations, top.unit(key))) or shared
    _notice_gain_as_level(top, fields["ap"], fields["as_"])
    return fields


def _level(top: Block, key: str) -> tuple[float | None, float | None]:
    return top.read(key, lambda text: quantities.read_level(text, top.unit(key))) or (None, None)


def _notice_gain_as_level(top: Block, ap: float | None, as_: float | None) -> None:
    """A bare `as` below 1 is valid where it exceeds `ap`, but is hardly meant as decibels."""
    if as_ and (ap or 0) < as_ < 1 and not re.search(r"[^\W\d]", top.nodes["as"].text or ""):
        fix = "a linear bound goes under 'stopband_gain' or 'delta_s'"
        notice(f"{top.findings.source}: 'as' is read as {as_:g} dB; {fix}")


def _ripple(text: str) -> str:
    if text[:1].isdigit():
        fix = "a ripple in dB goes under 'ap', and a linear one under 'delta_p'"
        raise ValueError(f"only says how 'ap' is meant, as in 'ripple: peak-to-peak'; {fix}")
    return names.RIPPLES.read(text)


def _linear(text: str, default_unit: str) -> float:
    text = text.strip().lstrip("≤≥± ")
    value, unit = quantities.number_and_unit(text)
    unit = unit or default_unit
    if unit not in ("", "%"):
        fix = "write it like 0.01 or 1%; decibels go under 'ap' and 'as'"
        raise ValueError(f"{quoted(text)} is not a linear value; {fix}")
    return float(value / 100 if unit else value)


def _deviations(unit: str, text: str) -> tuple[float, ...]:
    if not re.search(r"^\[|;|, |\d [\d.]", text):
        return (_linear(text, unit),)
    if unit or "%" in text:
        body, outer_unit = quantities.unwrapped(text)
        return tuple(_linear(item, outer_unit or unit) for item in re.split(r";|, ", body))
    return quantities.read_numbers(text)


def _tolerances(unit: str, layout: tuple[str, ...], text: str) -> tuple[tuple[float, ...], ...]:
    values = _deviations(unit, text)
    if len(values) == 1 or not layout:
        return values, values
    if len(values) != len(layout):
        wanted = f"one, or one for each of the {len(layout)} bands from 0 up"
        raise ValueError(f"has {len(values)} values; give {wanted}")
    return tuple(
        tuple(value for value, band in zip(values, layout, strict=True) if band == kind)
        for kind in ("pass", "stop")
    )
