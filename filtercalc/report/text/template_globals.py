"""The functions and constants that every template and word sees."""

from functools import partial
from typing import Any

from filtercalc.analysis import precision, simulation, wordlength
from filtercalc.analysis.contrast import contrast
from filtercalc.analysis.forms import Section
from filtercalc.design.iir import pole_zero
from filtercalc.numerics import levels
from filtercalc.report.language import Language
from filtercalc.report.numbers import Numbers
from filtercalc.report.text import glossary
from filtercalc.report.text.algebra import Algebra
from filtercalc.report.text.fir_algebra import FirAlgebra
from filtercalc.report.text.views import specification_view, task_view
from filtercalc.report.text.views.conclusions_view import ComparisonView
from filtercalc.report.text.views.fir_view import FirView
from filtercalc.report.text.views.given_view import GivenView
from filtercalc.report.text.views.iir_view import IirView
from filtercalc.report.text.views.statement_view import StatementView
from filtercalc.report.text.views.verdict_view import VerdictView
from filtercalc.solution import findings
from filtercalc.solution.departure import departure_of, none_is_of_its_type
from filtercalc.solution.fir.shortfall import allowed_overshoot
from filtercalc.solution.given.outline import outline_of
from filtercalc.task.kinds import TYPES

# Functions whose names differ between languages.
_FUNCTIONS = ("tan", "arctan", "lg", "sinh", "cosh", "arsinh", "arcosh")


def _printer(numbers: Numbers, system: Any) -> Any:
    from filtercalc.algebra.printer import Printer  # it loads SymPy

    return Printer.of(system, numbers)


def template_globals(words: Language) -> dict[str, Any]:
    numbers = words.numbers
    return {
        "t": words,
        "sym": words.notation,
        "is_plain": words.style == "plain",
        "statement_view": StatementView,
        "verdict_view": VerdictView,
        "departure_of": departure_of,
        "none_is_of_its_type": none_is_of_its_type,
        "outline_of": outline_of,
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
        "filter_types": TYPES,
        "has_word": glossary.has_word,
        "has_symbol": glossary.has_symbol,
        "given_view": partial(GivenView, Algebra(numbers)),
        "printer": partial(_printer, numbers),
        "iir_view": IirView,
        "tex": Algebra(numbers),
        "fir_tex": FirAlgebra(Algebra(numbers)),
        "gain_at": levels.gain,
        "passband_deviation": levels.passband_deviation,
        "allowed_overshoot": allowed_overshoot,
        "section_of": Section.of,
        "limits": {
            "magnitude": precision.MAGNITUDE_TOLERANCE,
            "level": precision.LEVEL_TOLERANCE_DB,
            "resolution": simulation.RESOLUTION,
            "passband": wordlength.PASSBAND_TOLERANCE_DB,
            "stopband": wordlength.STOPBAND_TOLERANCE_DB,
            "gain": wordlength.GAIN_TOLERANCE,
            "radius": pole_zero.RELIABLE_RADIUS,
        },
    }
