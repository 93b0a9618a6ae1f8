"""The plots of the questions about the frequency response."""

from collections.abc import Callable
from typing import Any

from filtercalc.report.figures.charts import Chart, side_by_side
from filtercalc.report.figures.plots.response_plots import MarginalPlots, ResponsePlots
from filtercalc.report.language import Language
from filtercalc.solution.questions.core import Subject


def _charts(result: Any, subject: Subject, words: Language) -> dict[str, Callable[[], Chart]]:
    plots = (ResponsePlots if subject.is_stable else MarginalPlots)(subject.part, words)
    return {
        "gain": plots.magnitude_and_decibels,
        "gain-phase": lambda: side_by_side(plots.masked_magnitude(), plots.phase()),
        "phase": plots.phase,
        "delay": plots.delay,
    }


FIGURES = dict.fromkeys(["frequency-response", "phase", "group-delay"], _charts)
