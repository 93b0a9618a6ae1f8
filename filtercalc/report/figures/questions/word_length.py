"""The poles before and after their coefficients are rounded."""

from collections.abc import Callable

from filtercalc.report.figures.charts import Chart
from filtercalc.report.figures.plots.root_plots import moved_poles_chart
from filtercalc.report.language import Language
from filtercalc.solution.questions.core import Subject
from filtercalc.solution.questions.word_length.quantised import Quantised


def _poles(result: Quantised, _: Subject, words: Language) -> dict[str, Callable[[], Chart]]:
    def chart() -> Chart:
        forms = result.forms.items()
        return moved_poles_chart(result.poles, {name: form.poles for name, form in forms}, words)

    return {"poles": chart} if result.poles else {}


FIGURES = {"quantised": _poles}
