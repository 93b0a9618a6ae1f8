"""A question about a structure has the printer of its filter's numbers as its view."""

from typing import Any

from filtercalc.report.figures.questions.structures import GRAPHS
from filtercalc.report.language import Language
from filtercalc.solution.questions.core import Subject


def _printer(result: object, subject: Subject, words: Language) -> Any:
    from filtercalc.algebra import Printer  # it loads SymPy

    return Printer.of(subject.system, words.numbers)


VIEWS = dict.fromkeys(GRAPHS, _printer)
