"""Charts and diagrams as PNG pictures."""

from collections.abc import Sequence

from matplotlib import rcParams
from matplotlib.collections import PathCollection
from matplotlib.figure import Figure
from matplotlib.path import Path

from filtercalc.errors import refusal
from filtercalc.report.figures.canvas import MILLIMETRES, new_figure, png_of
from filtercalc.report.figures.chart_figure import ChartFigure
from filtercalc.report.figures.charts import Chart
from filtercalc.report.figures.curves import paler
from filtercalc.report.figures.drawing import Drawing, Label, Stroke
from filtercalc.report.figures.outlines import outline_of
from filtercalc.report.figures.style import STYLE_FILE, Style, style_in
from filtercalc.report.language import Language


def picture(sheets: Sequence[Chart | Drawing], words: Language) -> bytes:
    """One PNG of the sheets, one below another."""
    style = style_in(words.sandbox.folders)
    try:
        with style.applied():
            figures = (
                ChartFigure(sheet, words.numbers, style).figure
                if isinstance(sheet, Chart)
                else _diagram_figure(sheet, style)
                for sheet in sheets
            )
            return png_of(figures, style)
    except (ValueError, TypeError, RuntimeError, OverflowError, MemoryError) as error:
        overrides = words.sandbox.overrides
        if overrides is None or not (overrides / STYLE_FILE).is_file():
            raise
        cause = " ".join(str(error).split())
        message = f"a figure cannot be drawn in this style; correct it: {cause}"
        raise refusal("--templates", message, source=str(overrides / STYLE_FILE)) from None


def _diagram_figure(drawing: Drawing, style: Style) -> Figure:
    figure, ink = new_figure(drawing.height), rcParams["lines.color"]
    strokes = [item for item in drawing.items if isinstance(item, Stroke)]
    shapes = PathCollection(
        [Path(stroke.points) for stroke in strokes],
        linewidths=[stroke.width for stroke in strokes],
        linestyles=[(0, stroke.dashes) if stroke.dashes else "solid" for stroke in strokes],
        edgecolors=[ink],
        facecolors=["none" if s.fill is None else paler(ink, s.fill) for s in strokes],
    )
    labels = PathCollection(
        [outline_of(item, style) for item in drawing.items if isinstance(item, Label)],
        linewidths=0,
        facecolors=[rcParams["text.color"]],
        snap=False,
    )
    for collection in (shapes, labels):
        collection.set_transform(MILLIMETRES)
        figure.add_artist(collection)
    return figure
