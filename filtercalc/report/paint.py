"""Painting a drawing with matplotlib's Agg renderer.

Going to the renderer itself, without Figure and Axes, is several times quicker per figure.
"""

import io
import re
from functools import cache, lru_cache

import numpy as np
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, Bbox
from PIL import Image

from filtercalc.report.drawing import WIDTH, Box, Drawing, Label, Picture, Stroke
from filtercalc.report.fonts import serif_file
from filtercalc.report.numbers import FROM_SUPERSCRIPT, POWER

DPI = 220
_PIXELS = DPI / 25.4
_POINT = 25.4 / 72
_MATH_RUN = re.compile(r"([_^])(?:\{([^}]*)\}|(.))|([A-Za-z]+)|([^A-Za-z_^]+)")

Run = tuple[str, bool, float, float]  # text, italic, size, rise in mm


@cache
def _font(italic: bool, size: float) -> FontProperties:
    return FontProperties(fname=serif_file(italic), size=size)


@cache
def _ruler() -> RendererAgg:
    return RendererAgg(1, 1, DPI)


@lru_cache(maxsize=2048)
def _advance(text: str, italic: bool, size: float) -> float:
    def inked(sample: str) -> float:
        return _ruler().get_text_width_height_descent(sample, _font(italic, size), False)[0]

    # Between two bars, so that outer spaces count.
    return (inked(f"|{text}|") - inked("||")) / _PIXELS


def _runs(text: str, size: float) -> list[Run]:
    text = re.sub(POWER, lambda m: f"·10$^{{{m[1].translate(FROM_SUPERSCRIPT)}}}$", text)
    runs: list[Run] = []
    for index, part in enumerate(text.split("$")):
        if index % 2 == 0:
            runs += [(part, False, size, 0.0)] * bool(part)
            continue
        for sign, group, single, letters, other in _MATH_RUN.findall(part):
            body = group or single or letters or other
            rise = {"^": 0.38, "_": -0.2, "": 0.0}[sign] * size * _POINT
            runs.append((body, body.isalpha(), 0.72 * size if sign else size, rise))
    return runs


def text_width(text: str, size: float) -> float:
    return sum(_advance(*run[:3]) for run in _runs(text, size))


def label_box(label: Label) -> Box:
    length, half = text_width(label.text, label.size), 0.4 * label.size * _POINT
    before, after = length * label.along, length * (1 - label.along)
    if label.is_vertical:
        return label.x - half, label.y - before, label.x + half, label.y + after
    return label.x - before, label.y - half, label.x + after, label.y + half


def _paint_label(renderer: RendererAgg, label: Label) -> None:
    context = renderer.new_gc()
    along = -label.along * text_width(label.text, label.size)
    for text, italic, size, rise in _runs(label.text, label.size):
        across = rise - 0.33 * label.size * _POINT
        x, y = (-across, along) if label.is_vertical else (along, across)
        x, y = (label.x + x) * _PIXELS, renderer.height - (label.y + y) * _PIXELS
        if text.strip():
            renderer.draw_text(context, x, y, text, _font(italic, size), 90 * label.is_vertical)
        along += _advance(text, italic, size)


def _paint_stroke(renderer: RendererAgg, stroke: Stroke) -> None:
    context = renderer.new_gc()
    context.set_linewidth(stroke.width)
    context.set_foreground((stroke.shade,) * 3 + (1.0,), isRGBA=True)
    if stroke.dashes:
        context.set_dashes(0, stroke.dashes)
    if stroke.clip:
        context.set_clip_rectangle(Bbox.from_extents(*(edge * _PIXELS for edge in stroke.clip)))
    fill = None if stroke.fill is None else (stroke.fill, stroke.fill, stroke.fill)
    renderer.draw_path(context, Path(np.asarray(stroke.points, float) * _PIXELS), Affine2D(), fill)


def _pixels(drawing: Drawing) -> np.ndarray:
    renderer = RendererAgg(round(WIDTH * _PIXELS), round(drawing.height * _PIXELS), DPI)
    pixels = np.asarray(renderer.buffer_rgba())
    pixels.fill(255)
    for item in drawing.items:
        if isinstance(item, Label):
            _paint_label(renderer, item)
        else:
            _paint_stroke(renderer, item)
    return pixels[:, :, 0].copy()


def paint(*drawings: Drawing) -> Picture:
    """One greyscale picture of the drawings, one below another."""
    buffer = io.BytesIO()
    image = Image.fromarray(np.vstack([_pixels(drawing) for drawing in drawings]))
    image.save(buffer, "png", dpi=(DPI, DPI), compress_level=2)
    return Picture(buffer.getvalue(), WIDTH)
