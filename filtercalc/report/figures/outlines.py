"""The labels of diagrams as matplotlib's text outlines.

An outline serves every size, so a symbol is parsed once and not for each of its many labels.
"""

from functools import lru_cache

import numpy as np
from matplotlib.path import Path
from matplotlib.textpath import TextPath
from matplotlib.transforms import Affine2D

from filtercalc.report.figures.drawing import MM_PER_POINT, Label
from filtercalc.report.figures.style import Style, with_math_powers

_SPACE = 0.25  # in em
_BASELINE_DROP = 0.33  # from the middle of a line, in em


@lru_cache(maxsize=512)
def _word(text: str, style: Style) -> tuple[Path, float]:
    """Its outline and width, in em."""
    with style.applied():
        outline = TextPath((0, 0), with_math_powers(text), size=1)
    vertices = np.asarray(outline.vertices)
    return outline, float(vertices[np.asarray(outline.codes) != Path.CLOSEPOLY, 0].max())


def text_width(text: str, size: float, style: Style) -> float:
    """In millimetres."""
    widths = [_word(word, style)[1] for word in text.split(" ")]
    return (sum(widths) + _SPACE * (len(widths) - 1)) * size * MM_PER_POINT


def outline_of(label: Label, style: Style) -> Path:
    """At its place, in millimetres."""
    em = label.size * MM_PER_POINT
    pen = -label.along * text_width(label.text, label.size, style) / em
    words = []
    for text in label.text.split(" "):
        outline, width = _word(text, style)
        words.append(outline.transformed(Affine2D().translate(pen, -_BASELINE_DROP)))
        pen += width + _SPACE
    placing = Affine2D().scale(em).rotate_deg(90 if label.is_vertical else 0)
    return Path.make_compound_path(*words).transformed(placing.translate(label.x, label.y))
