"""The filters that templates and words may use: numbers with their units."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

from filtercalc.analysis.contrast import USUAL_PLACES, contrast
from filtercalc.report.language import Language
from filtercalc.report.numbers import NBSP, time_unit


def _displayed(formulas: list[str], label: str = "") -> str:
    """Formulas as the lines of one sentence; the label goes to the first."""
    lines = [formula + "," for formula in formulas[:-1]] + [formulas[-1] + "."]
    lines[0] += rf" \label{{{label}}}" if label else ""
    return "\n".join(f"$${line}$$" for line in lines)


def template_filters(words: Language) -> dict[str, Callable[..., Any]]:
    numbers = words.numbers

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
        return [
            f"{numbers.significant(low)}…{words.quantity(high, 'hz', 6)}" for low, high in bands
        ]

    def seconds(value: float, digits: int = 6) -> str:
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
        "hz": lambda value, digits=9: words.quantity(value, "hz", digits),
        "rad": partial(words.quantity, unit="rad"),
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
