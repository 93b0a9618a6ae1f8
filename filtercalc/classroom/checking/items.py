"""The verdict on one item of an answer."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from filtercalc.analysis.response import attenuation
from filtercalc.classroom.checking.policy import MEASURED_TOLERANCE_DB
from filtercalc.classroom.checking.written import Written
from filtercalc.numerics.arrays import Complexes, Floats
from filtercalc.numerics.filters import on_unit_circle
from filtercalc.task.model import Task

_POINTS_PER_BAND = 4001
_OVERFLOWED_GAIN = 1e20  # stands for the gain at a pole on the unit circle


@dataclass(frozen=True)
class BandResult:
    band: str
    low: float
    high: float
    required_db: float
    measured_db: float
    meets: bool


@dataclass(frozen=True)
class Item:
    item: str
    correct: bool
    expected: Any
    message: str = ""
    first_departure: int | None = None
    mistakes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    other_variants: tuple[int, ...] = ()
    response: tuple[BandResult, ...] = ()  # measured where no known mistake explains the answer


def departure(symbol: str, written: Written, expected: Floats) -> tuple[str, int | None]:
    """Where written coefficients first leave the expected ones, in words and as an index."""
    index = written.first_departure(expected)
    parts = []
    if len(written) != len(expected):
        parts.append(f"{len(written)} coefficients, expected {len(expected)}")
    if index is not None and index < min(len(written), len(expected)):
        parts.append(
            f"{symbol}[{index}] is {written.values[index]:.10g}, expected {expected[index]:.10g}"
        )
    return "; ".join(parts), index


def measure_bands(task: Task, response: Callable[[Complexes], Complexes]) -> tuple[BandResult, ...]:
    """`response` takes z⁻¹. The coefficients are a student's, so nothing is assumed of them."""
    results = []
    for kind, low, high in task.bands:
        ap, as_ = task.levels
        frequencies = np.linspace(low, high, _POINTS_PER_BAND) / task.sample_rate
        with np.errstate(all="ignore"):
            gains = np.abs(response(on_unit_circle(frequencies).conjugate()))
            losses = attenuation(np.where(np.isfinite(gains), gains, _OVERFLOWED_GAIN))
        if kind == "pass":
            worst = float(np.abs(losses).max())
            meets = worst <= ap + MEASURED_TOLERANCE_DB
            results.append(BandResult("passband", low, high, ap, worst, meets))
        else:
            worst = float(losses.min())
            meets = worst >= as_ - MEASURED_TOLERANCE_DB
            results.append(BandResult("stopband", low, high, as_, worst, meets))
    return tuple(results)
