"""Measuring and stamping the labels of figures.

Pillow sets them, and each piece of text is rendered once: most numbers and symbols recur, and
matplotlib's text took half the time of a figure.
"""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from PIL import Image, ImageDraw, ImageFont

from filtercalc.report.figures.drawing import DPI, PIXELS_PER_MM, Label
from filtercalc.report.figures.fonts import serif_file
from filtercalc.report.numbers import FROM_SUPERSCRIPT, POWER

_MATH_RUN = re.compile(r"([_^])(?:\{([^}]*)\}|(.))|([A-Za-z]+)|([^A-Za-z_^]+)")
_RISES = {"^": 0.38, "_": -0.2, "": 0.0}  # in em
_SCRIPT_SIZE = 0.72


class _Glyphs(NamedTuple):
    """A run of text in one font. Lengths are in pixels, from the start of its baseline."""

    mask: Image.Image
    left: int
    top: int
    advance: float


@cache
def _font(italic: bool, size: float) -> ImageFont.FreeTypeFont:
    engine = ImageFont.Layout.BASIC
    return ImageFont.truetype(serif_file(italic), size * DPI / 72, layout_engine=engine)


@lru_cache(maxsize=2048)
def _glyphs(text: str, italic: bool, size: float) -> _Glyphs:
    font = _font(italic, size)
    left, top, right, bottom = map(int, font.getbbox(text, anchor="ls"))
    mask = Image.new("L", (right - left + 1, bottom - top + 1))
    ImageDraw.Draw(mask).text((-left, -top), text, 255, font, anchor="ls")
    return _Glyphs(mask, left, top, font.getlength(text))


def _runs(text: str, size: float) -> list[tuple[_Glyphs, float]]:
    """Each run with its rise above the baseline, in em."""
    text = re.sub(POWER, lambda m: f"·10$^{{{m[1].translate(FROM_SUPERSCRIPT)}}}$", text)
    runs = []
    for index, part in enumerate(text.split("$")):
        if index % 2 == 0:
            runs += [(_glyphs(part, False, size), 0.0)] if part else []
            continue
        for sign, *texts in _MATH_RUN.findall(part):
            body = "".join(texts)
            glyphs = _glyphs(body, body.isalpha(), _SCRIPT_SIZE * size if sign else size)
            runs.append((glyphs, _RISES[sign]))
    return runs


def text_width(text: str, size: float) -> float:
    """In millimetres."""
    return sum(glyphs.advance for glyphs, _ in _runs(text, size)) / PIXELS_PER_MM


def stamp(image: Image.Image, label: Label) -> None:
    x, y = label.x * PIXELS_PER_MM, image.height - label.y * PIXELS_PER_MM
    pen = -label.along * text_width(label.text, label.size) * PIXELS_PER_MM
    for (mask, left, top, advance), rise in _runs(label.text, label.size):
        along, down = pen + left, top + (0.33 - rise) * label.size * DPI / 72
        if label.is_vertical:
            corner = round(x + down), round(y - along - mask.width)
            image.paste(0, corner, mask.transpose(Image.Transpose.ROTATE_90))
        else:
            image.paste(0, (round(x + along), round(y + down)), mask)
        pen += advance
