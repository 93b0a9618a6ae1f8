"""A matplotlib Figure as wide as the page's text, and its PNG. Use these inside a Style."""

import io
import math
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

import numpy as np
from matplotlib.backend_bases import GraphicsContextBase
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Affine2D
from PIL import Image

from filtercalc.report.figures.drawing import COMPACT_HEIGHT, DPI, PIXELS_PER_MM, WIDTH
from filtercalc.report.figures.style import Style

MILLIMETRES = Affine2D().scale(PIXELS_PER_MM).frozen()  # from a figure's lower left corner
_QUICK_COMPRESSION = 1


def _inches(millimetres: float) -> float:
    """Rounded to whole pixels."""
    return round(millimetres * PIXELS_PER_MM) / DPI


def new_figure(height: float) -> Figure:
    return Figure((_inches(WIDTH), _inches(height)), DPI)


@lru_cache(maxsize=4)
def _figure_with_axes(style: Style, count: int) -> Figure:
    figure = new_figure(COMPACT_HEIGHT)
    for _ in range(count):
        axes = figure.add_axes((0, 0, 1, 1))
        axes.set_title("", y=1)  # a fixed place spares matplotlib measuring the axes for it
    return figure


def emptied_figure(style: Style, panels: int) -> Figure:
    """Each call reuses the last one's figure, as making axes and ticks doubles a chart's time."""
    figure = _figure_with_axes(style, panels)
    added = [*figure.artists, *figure.texts, *figure.legends]
    for axes in figure.axes:
        added += [*axes.lines, *axes.patches, *axes.collections, *axes.texts]
    for artist in added:
        artist.remove()
    return figure


def set_height(figure: Figure, height: float) -> None:
    figure.set_size_inches(_inches(WIDTH), _inches(height))


@lru_cache(maxsize=1024)
def _outline(text: str, font: FontProperties, is_math: bool, style: Style) -> Path:
    """In points. The style is part of the key, as it chooses the fonts of formulas."""
    vertices, codes = text_to_path.get_text_path(font, text, ismath=is_math)
    scale = font.get_size_in_points() / text_to_path.FONT_SCALE
    return Path(np.reshape(vertices, (-1, 2)) * scale, codes if len(codes) else None)


class _OutlineRenderer(RendererAgg):
    """Fills text as outlines, which recur from chart to chart; Agg would set each anew."""

    style: Style

    def draw_text(
        self,
        gc: GraphicsContextBase,
        x: float,
        y: float,
        s: str,
        prop: FontProperties,
        angle: float,
        ismath: Any = False,
        mtext: Text | None = None,
    ) -> None:
        place = (
            Affine2D()
            .scale(self.points_to_pixels(1))
            .rotate_deg(angle)
            .translate(x, self.height - y)
        )
        gc.set_linewidth(0)
        gc.set_snap(False)
        self.draw_path(gc, _outline(s, prop.copy(), bool(ismath), self.style), place, gc.get_rgb())


@lru_cache(maxsize=2)
def renderer_for(style: Style, height: float = COMPACT_HEIGHT) -> RendererAgg:
    """Figures share a renderer, since matplotlib keeps measured text and parsed math with it."""
    renderer = _OutlineRenderer(
        round(WIDTH * PIXELS_PER_MM), math.ceil(height * PIXELS_PER_MM), DPI
    )
    renderer.style = style
    return renderer


def _pixels(figure: Figure, style: Style) -> np.ndarray:
    rows = round(figure.bbox.height)
    height = rows / PIXELS_PER_MM
    renderer = renderer_for(style) if height <= COMPACT_HEIGHT else renderer_for(style, height)
    renderer.clear()
    figure.draw(renderer)
    return np.array(np.asarray(renderer.buffer_rgba())[-rows:])


def png_of(figures: Iterable[Figure], style: Style) -> bytes:
    """The figures one below another. A picture without colour is stored as grey: it is smaller."""
    pixels = np.vstack([_pixels(figure, style) for figure in figures])
    red, green, blue = (pixels[..., channel] for channel in range(3))
    is_grey = np.array_equal(red, green) and np.array_equal(red, blue)
    image = Image.fromarray(pixels)
    image = image.getchannel("R") if is_grey else image.convert("RGB")
    buffer = io.BytesIO()
    image.save(buffer, "png", dpi=(DPI, DPI), compress_level=_QUICK_COMPRESSION)
    return buffer.getvalue()
