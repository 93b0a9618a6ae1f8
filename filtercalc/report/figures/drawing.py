"""A diagram as strokes and labels, in millimetres of the printed page with y upward."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from filtercalc.numerics.arrays import Floats

WIDTH = 170.0
# With its caption a figure this high takes under a third of a page's text, so moving it to the
# next page leaves no larger gap. Word cannot fill such a gap with the text that follows.
COMPACT_HEIGHT = 73.5
DPI = 204  # just above the 200 that print needs; every step after painting costs by the pixel
PIXELS_PER_MM = DPI / 25.4
MM_PER_POINT = 25.4 / 72
Box = tuple[float, float, float, float]  # left, bottom, right, top


@dataclass(frozen=True, eq=False)
class Stroke:
    """A line through points; a row of NaN lifts the pen."""

    points: ArrayLike
    width: float = 0.8  # in points
    dashes: tuple[float, ...] | None = None
    fill: float | None = None  # from 0, the colour of the line, to 1, white


@dataclass(frozen=True)
class Label:
    """Words; one between dollar signs is matplotlib's math text."""

    x: float
    y: float
    text: str
    along: float = 0.5  # which point of the text's length lies at (x, y)
    size: float = 11.0
    is_vertical: bool = False


@dataclass
class Drawing:
    height: float
    items: list[Stroke | Label] = field(default_factory=list)


def circle(radius: float, corners: int = 24) -> Floats:
    angles = np.linspace(0, 2 * np.pi, corners + 1)
    return radius * np.column_stack([np.cos(angles), np.sin(angles)])


def rectangle(left: float, bottom: float, right: float, top: float) -> Floats:
    return np.array([(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)])


def separately(shapes: ArrayLike) -> Floats:
    """Equally long polylines as one stroke's points."""
    stacked = np.asarray(shapes, dtype=float)
    if not stacked.size:
        return np.full((1, 2), np.nan)
    return np.pad(stacked, ((0, 0), (0, 1), (0, 0)), constant_values=np.nan).reshape(-1, 2)


def triangle(tip: ArrayLike, direction: ArrayLike, length: float, breadth: float) -> Floats:
    along = np.asarray(direction, dtype=float) / np.hypot(*np.asarray(direction))
    across = np.array([-along[1], along[0]]) * breadth / 2
    return np.asarray(tip) + np.array(
        [0 * along, across - along * length, -across - along * length, 0 * along]
    )


def arrowhead(tip: ArrayLike, direction: ArrayLike) -> Stroke:
    return Stroke(triangle(tip, direction, 1.5, 1.0), 0.3, fill=0.0)
