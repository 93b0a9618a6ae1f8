"""The filters that templates and words may use: numbers with their units."""

import math
from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

from filtercalc.analysis.contrast import USUAL_PLACES, contrast
from filtercalc.report.language import Language
from filtercalc.report.notation import times_pi
from filtercalc.report.numbers import NBSP, time_unit


def _displayed(formulas: list[str], label: str = "") -> str:
    """Formulas as the lines of one sentence; the label goes to the first."""
    lines = [formula + "," for formula in formulas[:-1]] + [formulas[-1] + "."]
    lines[0] += rf" \label{{{label}}}" if label else ""
    return "\n".join(f"$${line}$$" for line in lines)


def template_filters(words: Language) -> dict[str, Callable[..., Any]]:
    numbers, notation = words.numbers, words.notation

    def decibels(value: float, places: int = USUAL_PLACES) -> str:
        text = numbers.fixed(value, places).rstrip("0").rstrip(numbers.decimal_sign)
        return f"{text}{NBSP}{words('units.db')}"

    def against(value: float, limit: float) -> str:
        """A level with the digits that show on which side of its limit it lies."""
        shown = contrast(value, limit)
        return decibels(shown.achieved, shown.places)

    def limit_for(limit: float, value: float) -> str:
        shown = contrast(value, limit)
        return decibels(shown.required, shown.places)

    def spans(bands: Iterable[tuple[float, float]]) -> list[str]:
        return [f"{start(low, 6)}…{words.frequency(high, 6)}" for low, high in bands]

    def cell(hertz: float | None, digits: int = 6) -> str:
        return numbers.significant(hertz and words.in_unit(hertz), digits)

    def operand(hertz: float, digits: int = 9) -> str:
        """For a formula, where a number without a unit is never in kHz."""
        return words.frequency(hertz, digits) if words.multiple > 1 else start(hertz, digits)

    def start(hertz: float, digits: int) -> str:
        """In the sheet's unit, which is left unsaid; a multiple of π keeps its π."""
        return words.frequency(hertz, digits) if notation.unit == "pi" else cell(hertz, digits)

    def omega(hertz: float, digits: int = 7) -> str:
        radians = notation.in_omega(hertz)
        if notation.unit == "rad/sample":
            return numbers.significant(radians, digits)
        return times_pi(radians / math.pi, numbers, digits)

    def analog(value: float, digits: int = 7) -> str:
        if notation.has_time:
            return words.quantity(value, "rad", digits)
        return numbers.significant(value, digits)

    def seconds(value: float, digits: int = 6) -> str:
        if not notation.has_time:
            return words.count(float(f"{value:.{digits}g}"), "sample")
        unit, factor = time_unit(value)
        return words.quantity(value * factor, unit, digits)

    def bracketed(value: float, digits: int = 6) -> str:
        text = numbers.significant(value, digits)
        return f"({text})" if value < 0 or "·" in text else text

    return {
        "n": numbers.significant,
        "fixed": numbers.fixed,
        "complex": numbers.complex,
        "bracketed": bracketed,
        "hz": words.frequency,
        "hertz": words.rate,
        "freq": cell,
        "bare": operand,
        "omega": omega,
        "pi": lambda radians, digits=7: times_pi(radians / math.pi, numbers, digits),
        "rad": analog,
        "db": decibels,
        "against": against,
        "limit_for": limit_for,
        "spans": spans,
        "span": lambda band: spans([(band.low, band.high)])[0],
        "level": partial(words.quantity, unit="db"),
        "unit": words.quantity,
        "seconds": seconds,
        "displayed": _displayed,
        "count": words.count,
        "star": lambda frequency, task: frequency / task.sample_rate,
    }
