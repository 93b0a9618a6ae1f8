"""Charts and diagrams as PNG pictures."""

from collections.abc import Sequence
from functools import partial

import numpy as np
from matplotlib import rcParams
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.colors import to_rgba
from matplotlib.path import Path

from filtercalc.errors import refusal
from filtercalc.report.figures.canvas import MILLIMETRES, pixels_of, png_of
from filtercalc.report.figures.charts import Chart
from filtercalc.report.figures.drawing import WIDTH, Drawing, Label, Stroke, rectangle
from filtercalc.report.figures.outlines import outline_of
from filtercalc.report.figures.style import STYLE_FILE, Style, paler, style_in
from filtercalc.report.language import Language


def picture(sheets: Sequence[Chart | Drawing], words: Language) -> bytes:
    """One PNG of the sheets, one below another."""
    style = style_in(words.sandbox.folders)
    try:
        return png_of([_pixels(sheet, words, style) for sheet in sheets])
    except (ValueError, TypeError, RuntimeError, OverflowError, MemoryError) as error:
        overrides = words.sandbox.overrides
        if overrides is None or not (overrides / STYLE_FILE).is_file():
            raise
        cause = " ".join(str(error).split())
        message = f"a figure cannot be drawn in this style; correct it: {cause}"
        raise refusal("--templates", message, source=str(overrides / STYLE_FILE)) from None


def _pixels(sheet: Chart | Drawing, words: Language, style: Style) -> np.ndarray:
    if isinstance(sheet, Drawing):
        with style.applied():
            return pixels_of(partial(_draw_diagram, sheet, style), sheet.height, style)
    # matplotlib's Axes take a fifth of a second to import, and a diagram needs none.
    from filtercalc.report.figures.chart_figure import chart_pixels

    return chart_pixels(sheet, words.numbers, style)


def _draw_diagram(drawing: Drawing, style: Style, renderer: RendererAgg) -> None:
    """The background, then the strokes, then the labels."""
    ink, pen = rcParams["lines.color"], renderer.new_gc()
    pen.set_linewidth(0)
    background = Path(rectangle(-1, -1, WIDTH + 1, drawing.height + 1))
    renderer.draw_path(pen, background, MILLIMETRES, to_rgba(rcParams["figure.facecolor"]))
    pen.set_foreground(ink)
    for stroke in (item for item in drawing.items if isinstance(item, Stroke)):
        pen.set_linewidth(stroke.width)
        pen.set_dashes(0, stroke.dashes and [stroke.width * dash for dash in stroke.dashes])
        fill = None if stroke.fill is None else paler(ink, stroke.fill)
        renderer.draw_path(pen, Path(stroke.points), MILLIMETRES, fill)
    pen.set_linewidth(0)
    pen.set_snap(False)
    lettering = to_rgba(rcParams["text.color"])
    for label in (item for item in drawing.items if isinstance(item, Label)):
        renderer.draw_path(pen, outline_of(label, style), MILLIMETRES, lettering)
