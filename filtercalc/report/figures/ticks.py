"""Which values of an axis get a grid line and a number, in the report's own notation."""

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from matplotlib.ticker import LogLocator, MaxNLocator, MultipleLocator

from filtercalc.report.figures.charts import Axis
from filtercalc.report.notation import times_pi
from filtercalc.report.numbers import Numbers

_LEAST_LOG_RATIO = 8  # a shorter logarithmic axis holds too few of 1, 2, 5 and is numbered evenly
_DIGITS = 9  # enough for a deep zoom, and too few to show rounding errors


class Ticks(NamedTuple):
    major: list[float]
    minor: list[float]
    texts: list[str]  # of the major ones


def ticks_of(axis: Axis, most: int, numbers: Numbers) -> Ticks:
    """With about `most` intervals at most, unless the axis names its step."""
    if axis.is_log and axis.high > _LEAST_LOG_RATIO * axis.low:
        has_room = 3 * math.log10(axis.high / axis.low) <= most + 2
        major = _in_each_decade(axis, (1, 2, 5) if has_room else (1,))
        minor = _in_each_decade(axis, range(1, 10))
    else:
        step = axis.step or _round_step(axis, most)
        multiples = MultipleLocator(step).tick_values(axis.low, axis.high)
        major = np.round(np.divide(multiples, step)) * step + 0.0  # adding 0 turns −0 into 0
        minor = major + step / 2
    shown = _in_view(axis, major)
    texts = [
        times_pi(v, numbers, _DIGITS) if axis.is_in_pi else numbers.significant(v, _DIGITS)
        for v in shown
    ]
    return Ticks(shown, _in_view(axis, minor), texts)


def _in_each_decade(axis: Axis, digits: Iterable[int]) -> np.ndarray:
    decades = math.ceil(math.log10(axis.high / axis.low))
    locator = LogLocator(subs=list(digits), numticks=2 * decades + 9)  # so that none is skipped
    return np.asarray(locator.tick_values(axis.low, axis.high))


def _round_step(axis: Axis, most: int) -> float:
    first, second, *_ = MaxNLocator(most, steps=[1, 2, 5, 10]).tick_values(axis.low, axis.high)
    return float(f"{second - first:.1g}")


def _in_view(axis: Axis, values: np.ndarray) -> list[float]:
    slack = 1e-9 * (axis.low if axis.is_log else axis.high - axis.low)
    return [float(value) for value in values if axis.low - slack <= value <= axis.high + slack]
