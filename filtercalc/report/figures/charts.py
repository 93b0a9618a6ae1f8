"""What a plot shows, in the units of its data."""

from dataclasses import dataclass

from numpy.typing import ArrayLike

from filtercalc.report.figures.drawing import Box


@dataclass(frozen=True)
class Axis:
    title: str
    low: float
    high: float
    is_log: bool = False
    step: float | None = None


@dataclass(frozen=True, eq=False)
class Curve:
    x: ArrayLike
    y: ArrayLike
    name: str = ""
    style: str = "solid"  # a key of LINE_STYLES or MARKERS in `axes`, "stem" or "dots"


@dataclass(frozen=True)
class Panel:
    x: Axis
    y: Axis
    curves: tuple[Curve, ...]
    forbidden: tuple[Box, ...] = ()  # the parts of the tolerance mask that are in view
    notes: tuple[tuple[float, float, str], ...] = ()
    base_band: str = ""  # its name, on a frequency axis that ends at the sample rate
    is_square: bool = False


@dataclass(frozen=True)
class Chart:
    """Panels side by side, over one legend."""

    panels: tuple[Panel, ...]
    forbidden_name: str = ""
    remark: str = ""  # a line under the legend
