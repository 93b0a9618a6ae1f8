"""Every figure of a solution, under the name by which the templates cite it."""

from collections.abc import Callable
from functools import partial

from filtercalc.report.figures import frequency_plots, root_plots, structures, time_plots
from filtercalc.report.figures.charts import Chart
from filtercalc.report.figures.diagrams import coefficient_size, draw_structure
from filtercalc.report.figures.drawing import Drawing
from filtercalc.report.language import Language
from filtercalc.solution.solve import FirSolution, IirSolution, Solution

Sheet = Chart | Drawing
Figures = dict[str, list[Sheet]]
_SMALLEST_TYPE = 7.0  # in points; sections stand side by side while their labels can be this large


def figures_of(solution: Solution, words: Language) -> Figures:
    figures: Figures = {}
    if solution.fir:
        figures |= {f"fir-{name}": sheets for name, sheets in _fir(solution.fir, words).items()}
    if solution.iir:
        figures |= {f"iir-{name}": sheets for name, sheets in _iir(solution.iir, words).items()}
    return figures


def file_names(figures: Figures) -> dict[str, list[str]]:
    return {
        name: [f"{name}{f'-{k + 1}' if k else ''}.png" for k in range(len(sheets))]
        for name, sheets in figures.items()
    }


def iir_structures(iir: IirSolution, words: Language) -> dict[str, tuple[structures.Graph, int]]:
    """Each structure's graph with the digits that its coefficients need."""

    def in_columns(
        build: Callable[[int], structures.Graph], form: str
    ) -> tuple[structures.Graph, int]:
        paired, digits = build(2), iir.digits.printed(form)
        is_legible = coefficient_size(paired, words, digits) >= _SMALLEST_TYPE
        return paired if is_legible and len(iir.cascade) > 1 else build(1), digits

    direct, digits = iir.printed_direct, iir.digits.printed("direct")
    return {
        "direct": (structures.direct_form_1(direct), digits),
        "canonical": (structures.canonical(direct), digits),
        "transposed": (structures.transposed(direct), digits),
        "cascade": in_columns(partial(structures.cascade, iir.cascade), "cascade"),
        "parallel": in_columns(partial(structures.parallel, iir.expansion.branches), "parallel"),
    }


def _fir(fir: FirSolution, words: Language) -> Figures:
    charts = frequency_plots.fir_charts(fir, words) | {
        "impulse": time_plots.taps_chart(fir.design.b, fir.task.period, words),
        "tones": time_plots.tones_chart(fir.demonstration, fir.task.period, words),
        "word-length": frequency_plots.word_length_chart(fir, "direct", words),
    }
    diagram = draw_structure(structures.transversal(fir.direct), words, fir.digits)
    return {"transversal": [*diagram], **{name: [chart] for name, chart in charts.items()}}


def _iir(iir: IirSolution, words: Language) -> Figures:
    charts = frequency_plots.iir_charts(iir, words) | {
        "z-plane": root_plots.z_plane_chart(iir.filter, words),
        "impulse": time_plots.sequence_chart(iir.transients.impulse, "plots.impulse", words),
        "step": time_plots.sequence_chart(iir.transients.step, "plots.step", words),
        "tones": time_plots.tones_chart(iir.demonstration, iir.task.period, words),
        "word-length": frequency_plots.word_length_chart(iir, "cascade", words),
        "pole-shift": root_plots.pole_shift_chart(iir, words),
    }
    if analog := iir.design.analog:
        plotted, symbol = (
            (analog.prototype.filter, "s_0") if analog.prototype else (analog.filter, "s")
        )
        charts["s-plane"] = root_plots.s_plane_chart(plotted, symbol, words)
    figures: Figures = {name: [chart] for name, chart in charts.items()}
    for name, (graph, digits) in iir_structures(iir, words).items():
        figures[name] = [*draw_structure(graph, words, digits)]
    return figures
