"""Rendering the report's templates, with the filters and functions that they may use."""

import datetime
import re
from collections import Counter
from collections.abc import Collection, Iterable
from functools import partial
from typing import Any

import jinja2

from filtercalc.analysis import precision, simulation, wordlength
from filtercalc.analysis.contrast import USUAL_PLACES, contrast, digits_apart, print_alike
from filtercalc.analysis.forms import Section
from filtercalc.analysis.response import attenuation
from filtercalc.design.fir import core as fir
from filtercalc.design.iir import pole_zero
from filtercalc.numerics import levels
from filtercalc.numerics.filters import upper_half
from filtercalc.reading.keys import TITLE_BLOCK
from filtercalc.report.figures.structures import FULL_TAPS
from filtercalc.report.language import Language
from filtercalc.report.numbers import NBSP, time_unit
from filtercalc.report.text import glossary, specification_view, task_view
from filtercalc.report.text.algebra import Algebra
from filtercalc.report.text.conclusions_view import ComparisonView
from filtercalc.report.text.fir_algebra import FirAlgebra
from filtercalc.report.text.fir_view import FirView
from filtercalc.report.text.iir_view import IirView
from filtercalc.solution import findings
from filtercalc.solution import fir_working as worked
from filtercalc.solution.shortfall import allowed_overshoot
from filtercalc.solution.solve import Solution
from filtercalc.task import kinds

# Functions whose names differ between languages.
_FUNCTIONS = ("tan", "arctan", "lg", "sinh", "cosh", "arsinh", "arcosh")


def escaped(text: str) -> str:
    """A person's text as Markdown that shows it letter for letter."""
    return re.sub(r"[\\`*_{}\[\]<>#|$~^&@]|:(?=\S)", r"\\\g<0>", text).replace("·", "&middot;")


def _displayed(formulas: list[str], label: str = "") -> str:
    """Formulas as the lines of one sentence; the label goes to the first."""
    lines = [formula + "," for formula in formulas[:-1]] + [formulas[-1] + "."]
    lines[0] += rf" \label{{{label}}}" if label else ""
    return "\n".join(f"$${line}$$" for line in lines)


def equip(words: Language) -> Language:
    """Give the language's templates their filters and functions."""
    numbers, sandbox = words.numbers, words.sandbox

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

    @jinja2.pass_context
    def say(context: jinja2.runtime.Context, key: str, /, **values: Any) -> str:
        return words.say(key, context.get_all() | values)

    sandbox.filters |= {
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
        "upper_half": upper_half,
        "distinct": lambda roots: list(Counter(upper_half(roots)).items()),
        "star": lambda frequency, task: frequency / task.sample_rate,
    }
    sandbox.globals |= {
        "t": say,
        "goals": task_view.goals,
        "references": task_view.references,
        "fir_view": FirView,
        "comparison_view": ComparisonView,
        "measured_transitions": findings.transitions,
        "cascade_saves_digits": findings.cascade_saves_digits,
        "edge_indices": specification_view.edge_indices,
        "one_or_many": specification_view.one_or_many,
        "passband_level": specification_view.passband_level,
        "specification_view": specification_view.SpecificationView,
        "fn": {name: words(f"math.{name}") for name in _FUNCTIONS},
        "contrast": contrast,
        "digits_apart": digits_apart,
        "print_alike": print_alike,
        "has_word": glossary.has_word,
        "has_symbol": glossary.has_symbol,
        "iir_view": IirView,
        "tex": Algebra(numbers),
        "fir_tex": FirAlgebra(Algebra(numbers)),
        "epsilon": levels.epsilon,
        "attenuation_at": lambda gain: float(attenuation(gain)),
        "gain_at": levels.gain,
        "passband_deviation": levels.passband_deviation,
        "allowed_overshoot": allowed_overshoot,
        "section_of": Section.of,
        "narrowest_transition": fir.narrowest_transition,
        "limits": {
            "full_terms": worked.FULL_TERMS,
            "full_taps": FULL_TAPS,
            "magnitude": precision.MAGNITUDE_TOLERANCE,
            "level": precision.LEVEL_TOLERANCE_DB,
            "resolution": simulation.RESOLUTION,
            "usual_digits": precision.USUAL_DIGITS,
            "passband": wordlength.PASSBAND_TOLERANCE_DB,
            "stopband": wordlength.STOPBAND_TOLERANCE_DB,
            "gain": wordlength.GAIN_TOLERANCE,
            "radius": pole_zero.RELIABLE_RADIUS,
        },
        "size_factors": {name: window.size_factor for name, window in kinds.WINDOWS.items()},
    }
    return words


def render_text(
    solution: Solution, words: Language, figures: Collection[str], listing: str, scope: str = "full"
) -> str:
    task = solution.task
    title = dict.fromkeys(TITLE_BLOCK.spellings, "") | {
        "variant": str(task.variant or ""),
        "year": str(datetime.date.today().year),
    }
    title |= {name: escaped(text) for name, text in task.title.given().items()}
    return words.sandbox.render(
        "report/report.md.j2",
        task=task,
        fir=solution.fir,
        iir=solution.iir,
        title=title,
        figures=list(figures),
        listing=listing,
        is_full=scope == "full",
    )
