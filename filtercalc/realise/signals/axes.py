"""Telling time and counters from signals by their values."""

from dataclasses import dataclass

import numpy as np

from filtercalc.numerics.arrays import Floats

_GAP_STEPS = 1.5  # halfway to the step that one lost sample leaves
_JITTER_STEPS = 0.3  # how far a logger's clock may stray from a straight line
_MOST_DECIMALS = 12
_FEWEST_VALUES = 4
_ENOUGH_TO_SEE_ROUNDING = 20  # values, and units of the last digit that they span
_NEARLY_ALL = 0.9


def _rounding(values: Floats) -> float:
    """The unit of the last digit, if rounding to it makes the steps uneven."""
    steps = np.diff(values)
    usual = np.median(steps)
    is_exact = usual > 0 and np.mean(np.isclose(steps, usual, 1e-3, 0)) > _NEARLY_ALL
    if is_exact or len(values) < _ENOUGH_TO_SEE_ROUNDING:
        return 0.0
    for decimals in range(_MOST_DECIMALS):
        if np.allclose(values.round(decimals), values, 1e-15, 1e-14):
            unit = 10.0**-decimals
            return unit if np.ptp(values) > _ENOUGH_TO_SEE_ROUNDING * unit else 0.0
    return 0.0


def _mean_step(steps: Floats, rounding: float) -> tuple[float, float]:
    """The mean step, and its uncertainty as a share of it.

    A clock that is slower than the samples tells the time only as it ticks, so the samples
    before its first tick and after its last are left out.
    """
    ticks = np.flatnonzero(steps)
    if len(ticks) == len(steps):
        return float(steps.mean()), rounding / float(steps.sum())
    timed = steps[ticks[0] + 1 : ticks[-1] + 1]
    if timed.sum() <= 0:
        return float(steps.mean()), np.inf
    return float(timed.mean()), 1 / len(timed)


@dataclass(frozen=True)
class Pace:
    """How a column rises, leaving out its gaps."""

    step: float
    longest_step: float  # a longer one is a gap
    is_even: bool
    uncertainty: float = 0.0  # of the step, as a share of it, where the values are rounded

    @classmethod
    def of(cls, values: Floats) -> "Pace | None":
        if len(values) < 2 or values[-1] <= values[0]:
            return None
        steps, rounding = np.diff(values), _rounding(values)
        usual = float(np.median(steps))
        longest = max(_GAP_STEPS * usual, usual + 1.01 * rounding)
        regular = steps[(steps >= 0) & (steps <= longest)]
        if not regular.any():
            step, uncertainty = _mean_step(steps, rounding)
            return cls(step, np.inf, False, uncertainty)
        step = float(regular.mean())
        stray = np.abs(np.cumsum(regular - step)).max()
        is_even = (
            len(values) >= _FEWEST_VALUES
            and len(regular) >= min(_NEARLY_ALL * len(steps), max(len(steps) - 1, _FEWEST_VALUES))
            and stray <= max(_JITTER_STEPS * step, 1.01 * rounding)
        )
        step, uncertainty = _mean_step(regular, rounding)
        return cls(step, longest, bool(is_even), uncertainty)
