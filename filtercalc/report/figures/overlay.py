"""The picture of a comparison: all windows on one plot, above all prototypes on another."""

from dataclasses import replace
from itertools import cycle

from filtercalc.report.figures.charts import Chart
from filtercalc.report.figures.pictures import picture
from filtercalc.report.figures.plots.frequency_plots import plots_for
from filtercalc.report.language import Language
from filtercalc.solution.comparison import Alternative

# Each colour has its own dashes too, so that the curves are told apart when printed in grey.
_STYLES = ("solid", "dashed", "dotted", "dash-dot", "long-dashed", "dash-dot-dot", "thin", "grey")
_LEAST_ENLARGEMENT = 2  # that is worth a plot of its own


def _span(chart: Chart) -> float:
    return chart.panels[0].y.high - chart.panels[0].y.low


def overlay_charts(alternatives: list[Alternative], words: Language) -> list[Chart]:
    """For each kind of filter: an overview, and the passband enlarged."""
    charts = []
    for kind, group in (("fir", "windows"), ("iir", "prototypes")):
        designs = [(a.name, a.part) for a in alternatives if a.kind == kind and a.part]
        if not designs:
            continue
        first = designs[0][1]
        plots = plots_for(first.task, first.landmarks, words, first.mask)
        curves = []
        for (name, part), style in zip(designs, cycle(_STYLES)):
            title = f"{words('short.' + kind)}, {words(f'{group}.{name}')}"
            curves.append(plots.loss(part.response, title, style))
        # Windows differ in their side lobes all over the base band; prototypes, near the edges.
        overview = plots.overview_chart(*curves, is_near_edges=kind == "iir")
        ripple = plots.ripple_chart([part.response for _, part in designs], *curves)
        charts.append(overview)
        if _span(overview) > _LEAST_ENLARGEMENT * _span(ripple):
            charts.append(ripple)
    return [replace(chart, is_coloured=True) for chart in charts]


def overlay_picture(alternatives: list[Alternative], words: Language) -> bytes:
    return picture(overlay_charts(alternatives, words), words)
