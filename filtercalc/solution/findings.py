"""What the measurements of either filter amount to. The report only puts these into words."""

from dataclasses import dataclass
from typing import Literal

from filtercalc.analysis.contrast import print_alike
from filtercalc.analysis.specification import MeasuredBand, Specification
from filtercalc.solution.measured import NamedSpecification
from filtercalc.task.model import Task

_HALF_POWER_GAIN = 0.707  # a filter that stays below it passes nothing in the usual sense


@dataclass(frozen=True)
class Shape:
    outcome: Literal["flat", "as_asked", "other"]
    is_weak: bool
    peaks_at_zero: bool

    @property
    def is_flat(self) -> bool:
        return self.outcome == "flat"


def shape(task: Task, spec: NamedSpecification) -> Shape:
    """The measured kind of filter against the one that was asked for."""
    has_no_stopband = spec.basis == "swing"
    peaks_at_zero = print_alike([spec.static_gain], [spec.peak])
    if spec.shape == "flat":
        return Shape("flat", has_no_stopband, peaks_at_zero)
    if spec.shape == task.type:
        return Shape("as_asked", has_no_stopband, peaks_at_zero)
    return Shape("other", has_no_stopband or spec.peak < _HALF_POWER_GAIN, peaks_at_zero)


def hits_cutoffs(task: Task, spec: NamedSpecification) -> bool:
    """Whether half power falls on the given cutoffs, as far as the printed digits show."""
    return bool(task.cutoff) and print_alike(spec.half_power, task.cutoff)


def middle_band(spec: Specification) -> MeasuredBand | None:
    """The band between the two others of a band filter."""
    return spec.bands[1] if len(spec.bands) == 3 else None


def is_enclosed(task: Task, band: MeasuredBand) -> bool:
    """Such a band rises and falls, so even without ripple it is not monotonic."""
    return band.low > 0 and band.high < task.nyquist
