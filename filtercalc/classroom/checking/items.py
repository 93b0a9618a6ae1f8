"""The verdict on one item of an answer."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from filtercalc.classroom.checking.answers.written import Written
from filtercalc.classroom.checking.policy import MEASURED_TOLERANCE_DB
from filtercalc.numerics.arrays import Complexes, Floats
from filtercalc.numerics.filters import on_unit_circle
from filtercalc.numerics.mask import Mask, MaskBand
from filtercalc.task.model import Task

_POINTS_PER_BAND = 4001
_OVERFLOWED_GAIN = 1e20  # stands for the gain at a pole on the unit circle
_VANISHED_GAIN = 1e-20  # and at a zero
_EXACT_DECIMALS = 12  # beyond them a level is the rounding of its conversion to a gain and back


@dataclass(frozen=True)
class BandResult:
    band: str
    low: float
    high: float
    required_db: float
    measured_db: float
    meets: bool
    span: str = ""  # `low` and `high`, which are in Hz, in the unit of the task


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
    where: str = ""  # in a document
    needs_review: bool = False  # neither right nor wrong; `message` says why
    notes: tuple[str, ...] = ()  # ids, as those of mistakes, of what is unusual but right

    @property
    def status(self) -> str:
        if self.needs_review:
            return "review"
        return "correct" if self.correct else "wrong"

    def for_review(self, reason: str) -> "Item":
        """The same item left to a person: neither right nor wrong, and with no mistake named."""
        bare = Item(self.item, False, self.expected, reason, needs_review=True)
        return replace(bare, warnings=self.warnings, where=self.where)

    def doubted(self, reason: str) -> "Item":
        """A wrong item left to a person, with what was measured; any other item as it is."""
        if self.status != "wrong":
            return self
        review = self.for_review(f"{self.message}, {reason}")
        return replace(review, first_departure=self.first_departure, response=self.response)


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


def measure_bands(
    task: Task, mask: Mask | None, response: Callable[[Complexes], Complexes]
) -> tuple[BandResult, ...]:
    """A student's filter against the mask. `response` takes z⁻¹, and may overflow."""
    results = []
    for band in mask.bands if mask else ():
        bounds = band.bounds
        frequencies = np.linspace(band.low, band.high, _POINTS_PER_BAND) / task.sample_rate
        with np.errstate(all="ignore"):
            gains = np.abs(response(on_unit_circle(frequencies).conjugate()))
        gains = np.where(np.isfinite(gains), gains, _OVERFLOWED_GAIN).clip(min=_VANISHED_GAIN)
        extremes = float(gains.min()), float(gains.max())
        if (excess := bounds.excess(*extremes)) is not None:
            required = round(bounds.level(bounds.limits[0], bounds.limits[-1]), _EXACT_DECIMALS)
            measured, meets = bounds.level(*extremes), excess <= MEASURED_TOLERANCE_DB
            edges = band.low, band.high
            results.append(
                BandResult(f"{band.kind}band", *edges, required, measured, meets, _span(task, band))
            )
    return tuple(results)


def _span(task: Task, band: MaskBand) -> str:
    scale = task.units.per_hertz(task.sample_rate)
    return f"{band.low * scale:g}-{band.high * scale:g}{task.units.suffix}"
