"""Painting a drawing with matplotlib's Agg renderer.

Going to the renderer itself, without Figure and Axes, is several times quicker per figure.
"""

import io

import numpy as np
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, Bbox
from PIL import Image

from filtercalc.report.figures.drawing import DPI, PIXELS_PER_MM, WIDTH, Drawing, Label, Stroke
from filtercalc.report.figures.lettering import stamp

_TO_PIXELS = Affine2D().scale(PIXELS_PER_MM)


def _paint_stroke(renderer: RendererAgg, stroke: Stroke) -> None:
    context = renderer.new_gc()
    context.set_linewidth(stroke.width)
    context.set_foreground((stroke.shade, stroke.shade, stroke.shade, 1.0), isRGBA=True)
    if stroke.dashes:
        context.set_dashes(0, stroke.dashes)
    if stroke.clip:
        context.set_clip_rectangle(Bbox.from_extents(*np.multiply(stroke.clip, PIXELS_PER_MM)))
    fill = None if stroke.fill is None else (stroke.fill, stroke.fill, stroke.fill)
    renderer.draw_path(context, Path(stroke.points), _TO_PIXELS, fill)


def _image(drawing: Drawing) -> Image.Image:
    renderer = RendererAgg(round(WIDTH * PIXELS_PER_MM), round(drawing.height * PIXELS_PER_MM), DPI)
    pixels = np.asarray(renderer.buffer_rgba())
    pixels.fill(255)
    for item in drawing.items:
        if isinstance(item, Stroke):
            _paint_stroke(renderer, item)
    image = Image.fromarray(pixels).getchannel(0)
    for item in drawing.items:
        if isinstance(item, Label):
            stamp(image, item)
    return image


def paint(*drawings: Drawing) -> bytes:
    """One greyscale PNG of the drawings, one below another."""
    buffer = io.BytesIO()
    image = Image.fromarray(np.vstack([np.asarray(_image(drawing)) for drawing in drawings]))
    image.save(buffer, "png", dpi=(DPI, DPI), compress_level=2)
    return buffer.getvalue()
