"""Painting a sheet as wide as the page's text, and saving it as PNG. Paint inside a Style."""

import io
import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

import numpy as np
from matplotlib.backend_bases import GraphicsContextBase
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Affine2D
from PIL import Image

from filtercalc.report.figures.drawing import COMPACT_HEIGHT, DPI, PIXELS_PER_MM, WIDTH
from filtercalc.report.figures.style import Style

MILLIMETRES = Affine2D().scale(PIXELS_PER_MM).frozen()  # from a figure's lower left corner
_PIXELS_PER_POINT = DPI / 72
_QUICK_COMPRESSION = 1


@lru_cache(maxsize=1024)
def _outline(text: str, font: FontProperties, is_math: bool, style: Style) -> Path:
    """In points. The style is part of the key, as it chooses the fonts of formulas."""
    vertices, codes = text_to_path.get_text_path(font, text, ismath=is_math)
    scale = font.get_size_in_points() / text_to_path.FONT_SCALE
    return Path(np.reshape(vertices, (-1, 2)) * scale, codes if len(codes) else None)


class _OutlineRenderer(RendererAgg):
    """Fills text as outlines, which recur from chart to chart; Agg would set each anew."""

    style: Style

    def get_text_width_height_descent(
        self, s: str, prop: FontProperties, ismath: Any
    ) -> tuple[float, float, float]:
        if not ismath:
            return super().get_text_width_height_descent(s, prop, ismath)
        # The parser of outlines remembers the formula, so it is not parsed again to be drawn.
        width, height, descent = text_to_path.get_text_width_height_descent(s, prop, ismath)
        return width * _PIXELS_PER_POINT, height * _PIXELS_PER_POINT, descent * _PIXELS_PER_POINT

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
        place = Affine2D().scale(_PIXELS_PER_POINT).rotate_deg(angle).translate(x, self.height - y)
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


def pixels_of(draw: Callable[[RendererAgg], None], height: float, style: Style) -> np.ndarray:
    """The RGBA rows that `draw` paints on a blank sheet, `height` millimetres high."""
    renderer = renderer_for(style) if height <= COMPACT_HEIGHT else renderer_for(style, height)
    renderer.clear()
    draw(renderer)
    return np.array(np.asarray(renderer.buffer_rgba())[-round(height * PIXELS_PER_MM) :])


def png_of(sheets: Sequence[np.ndarray]) -> bytes:
    """The sheets one below another. A picture without colour is stored as grey: it is smaller."""
    image = Image.fromarray(np.vstack(sheets) if len(sheets) > 1 else sheets[0])
    red, green, blue, _ = image.split()
    image = red if red.tobytes() == green.tobytes() == blue.tobytes() else image.convert("RGB")
    buffer = io.BytesIO()
    image.save(buffer, "png", dpi=(DPI, DPI), compress_level=_QUICK_COMPRESSION)
    return buffer.getvalue()
