"""What a report concludes about an IIR design."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from filtercalc.design.analog import AnalogDesign
from filtercalc.task.kinds import Family

# Widths within this ratio of each other look the same on a plot.
_STEADY_WIDTH_RATIO = 1.03


@dataclass(frozen=True)
class WidthSpread:
    """The range of a tunable filter's bandwidth over its tunings, in Hz."""

    least: float
    largest: float

    @property
    def is_steady(self) -> bool:
        return self.largest < _STEADY_WIDTH_RATIO * self.least


def width_spread(widths: Sequence[float | None]) -> WidthSpread | None:
    """The range of the widths; None unless every tuning has one."""
    measured = [width for width in widths if width]
    if not measured or len(measured) < len(widths):
        return None
    return WidthSpread(min(measured), max(measured))


def analog_meets_mask(analog: AnalogDesign | None) -> bool:
    """Whether the prototype's order is enough for the mask before discretisation."""
    if analog is None or analog.mask is None:
        return False
    choice = analog.mask.choice
    return choice.least is not None and choice.order >= choice.least


def starts_at_ripple_minimum(family: Family | None, order: int) -> bool:
    """Whether the prototype's gain at zero frequency is 1/√(1 + εp²)."""
    return family is not None and family.ripples_in_passband and order % 2 == 0


def stability(is_stable: bool, has_growing_poles: bool) -> Literal["stable", "marginal", "growing"]:
    """A marginal filter has poles on the boundary and none beyond it, and is not stable either."""
    if is_stable:
        return "stable"
    return "growing" if has_growing_poles else "marginal"


def step_limit(static_gain: float, last_sample: float) -> Literal["zero", "positive", "negative"]:
    """The sign of the value at which the step response settles."""
    if not static_gain:
        return "zero"
    return "negative" if last_sample < 0 else "positive"
