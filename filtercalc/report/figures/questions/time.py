"""The plots of the questions about time."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from filtercalc.report.figures.axes import padded
from filtercalc.report.figures.charts import Chart, Curve, side_by_side
from filtercalc.report.figures.plots.time_plots import sequence_chart
from filtercalc.report.language import Language
from filtercalc.solution.questions.core import Subject
from filtercalc.solution.questions.time.output import Output
from filtercalc.solution.questions.time.responses import Response

Builders = dict[str, Callable[[], Chart]]


def _impulse_chart(response: Response, words: Language) -> Chart:
    chart = sequence_chart(response.plotted, "plots.impulse", words)
    if not response.analog:
        return chart
    times, values = response.analog.curve(len(response.plotted))
    factor = "T" if response.analog.has_factor else ""
    name = words("questions.impulse-response.analog_curve", factor=factor)
    panels = []
    for panel in chart.panels:
        (samples,), shown = panel.curves, times <= panel.x.high
        curves = (
            replace(samples, name=f"${words.notation.sequence('h')}$"),
            Curve(times[shown], values[shown], name, "dashed"),
        )
        y = padded(panel.y.title, np.r_[samples.y, values[shown], 0])
        panels.append(replace(panel, y=y, curves=curves))
    return Chart(tuple(panels))


def _output_chart(output: Output, words: Language) -> Chart:
    """The input beside the output, unless there is none or the output needs both panels."""
    chart = sequence_chart(output.plotted, "plots.output", words)
    if len(chart.panels) > 1 or not output.plotted_input.any():
        return chart
    return side_by_side(sequence_chart(output.plotted_input, "plots.input", words), chart)


def _impulse(response: Response, subject: Subject, words: Language) -> Builders:
    return {"plot": lambda: _impulse_chart(response, words)}


def _step(response: Response, subject: Subject, words: Language) -> Builders:
    return {"plot": lambda: sequence_chart(response.plotted, "plots.step", words)}


def _output(output: Output, subject: Subject, words: Language) -> Builders:
    return {"plot": lambda: _output_chart(output, words)}


FIGURES = {"impulse-response": _impulse, "step-response": _step, "output": _output}
