"""What a plot shows, in the units of its data."""

from dataclasses import dataclass
from typing import NamedTuple

from numpy.typing import ArrayLike

from filtercalc.report.figures.drawing import Box


class LineStyle(NamedTuple):
    weight: float  # as a share of the main curve's width
    paleness: float = 0.0  # from 0, the main curve's colour, to 1, white
    dashes: tuple[float, ...] = ()  # in points


# Told apart in black and white.
LINE_STYLES = {
    "solid": LineStyle(1.0),
    "dashed": LineStyle(0.85, dashes=(5, 2.5)),
    "long-dashed": LineStyle(0.85, dashes=(11, 2.5)),
    "dotted": LineStyle(0.92, dashes=(1.2, 2)),
    "dash-dot": LineStyle(0.77, dashes=(7, 2, 1.2, 2)),
    "dash-dot-dot": LineStyle(0.77, dashes=(5, 1.5, 1, 1.5, 1, 1.5)),
    "grey": LineStyle(1.54, 0.55),
    "thin": LineStyle(0.46),
}
MARKERS = {"cross": "x", "ring": "o", "square": "s", "diamond": "D"}  # matplotlib's names
# Places in the style's colours. The other curves stay grey or black.
PLAIN_COLOURS = {
    "solid": 0,
    "stem": 0,
    "dots": 0,
    "ring": 0,
    "dashed": 1,
    "cross": 1,
    "square": 2,
    "diamond": 3,
}


@dataclass(frozen=True)
class Axis:
    title: str  # as in every text of a chart, math stands between dollar signs: $ω$, $\omega_c$
    low: float
    high: float
    is_log: bool = False
    step: float | None = None
    is_in_pi: bool = False  # the values are multiples of π, and are numbered so


@dataclass(frozen=True, eq=False)
class Curve:
    x: ArrayLike
    y: ArrayLike
    name: str = ""
    style: str = "solid"  # a key of LINE_STYLES or MARKERS, "stem" or "dots"


class BaseBand(NamedTuple):
    """The mark over a frequency axis. Each end has a name only if the axis reaches it."""

    name: str
    half_rate: str = ""
    rate: str = ""


@dataclass(frozen=True)
class Panel:
    x: Axis
    y: Axis
    curves: tuple[Curve, ...]
    forbidden: tuple[Box, ...] = ()  # the parts of the tolerance mask that are in view
    notes: tuple[tuple[float, float, str], ...] = ()
    base_band: BaseBand | None = None
    is_square: bool = False


@dataclass(frozen=True)
class Chart:
    """Panels side by side, over one legend."""

    panels: tuple[Panel, ...]
    forbidden_name: str = ""
    remark: str = ""  # a line under the legend
    is_coloured: bool = False  # each curve's name takes the next colour of the style
    is_plain: bool = False  # lower, with a lighter grid and a colour for each style of curve


def side_by_side(left: Chart, right: Chart) -> Chart:
    names = left.forbidden_name or right.forbidden_name
    return Chart(left.panels + right.panels, names, left.remark or right.remark)
