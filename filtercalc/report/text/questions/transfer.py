"""The questions on H(z) itself need only the printer of its numbers."""

from typing import Any

from filtercalc.report.language import Language
from filtercalc.solution.questions.core import Subject


def _printer(result: Any, subject: Subject, words: Language) -> Any:
    from filtercalc.algebra.printer import Printer  # it loads SymPy

    return Printer.of(subject.system, words.numbers)


VIEWS = dict.fromkeys(("transfer-function", "equation", "roots", "stability", "regions"), _printer)
