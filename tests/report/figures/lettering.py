"""The texts of a figure, where matplotlib puts them."""

from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.text import Text

from filtercalc.report.figures.chart_figure import ChartFigure
from filtercalc.report.figures.style import style_in


def lettering_of(chart, words):
    """The figure's box, and each printed text with its box, in pixels with y upward."""
    style = style_in(words.sandbox.folders)
    with style.applied():
        figure = ChartFigure(chart, words.numbers, style).figure
        renderer = FigureCanvasAgg(figure).get_renderer()
        figure.draw(renderer)
        texts = [text for text in figure.findobj(Text) if text.get_visible() and text.get_text()]
        return figure.bbox, [(text.get_text(), text.get_window_extent(renderer)) for text in texts]
