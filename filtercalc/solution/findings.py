"""What the measurements of either filter amount to. The report only puts these into words."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from filtercalc.analysis.contrast import print_alike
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
    if spec.shape == task.type or not task.kind.layout:  # or no one shape was asked for
        return Shape("as_asked", has_no_stopband, peaks_at_zero)
    return Shape("other", has_no_stopband or spec.peak < _HALF_POWER_GAIN, peaks_at_zero)


@dataclass(frozen=True)
class Miss:
    """A requirement that is not met. Both levels are in dB."""

    requirement: Literal["stopband", "passband", "overshoot"]
    achieved: float
    limit: float


@dataclass(frozen=True)
class Transitions:
    """The measured transition bands in Hz. The task's values are given only where they differ."""

    widths: list[float]
    cutoffs: list[float]
    given_widths: list[float]
    given_cutoffs: list[float]


def transitions(task: Task, spec: NamedSpecification) -> Transitions:
    is_comparable = task.has_mask and spec.layout == task.layout

    def if_different(given: Sequence[float], measured: Sequence[float]) -> list[float]:
        return list(given) if is_comparable and not print_alike(measured, given) else []

    widths = [transition.width for transition in spec.transitions]
    cutoffs = [transition.cutoff for transition in spec.transitions]
    allowed = [high - low for low, high in task.transitions]
    return Transitions(
        widths, cutoffs, if_different(allowed, widths), if_different(task.cutoffs, cutoffs)
    )


def cascade_saves_digits(direct: int | None, cascade: int | None) -> bool:
    """Whether the cascade needs fewer digits than the direct form. None is too many."""
    return cascade is not None and (direct is None or cascade < direct)
