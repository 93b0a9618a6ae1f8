"""The response at round frequencies, at the band edges and inside every band, for a table."""

import math
from dataclasses import dataclass
from itertools import count, pairwise

from filtercalc.analysis.contrast import significant
from filtercalc.analysis.response import Filter
from filtercalc.analysis.specification import level_of
from filtercalc.solution.stated import per_hertz
from filtercalc.task.model import Task

_ZERO_GAIN_NOISE = 1e-15  # what rounding leaves of an exact zero of the response
_MOST_ROUND_FREQUENCIES = 7  # keeps the table short
_LANDMARK_DIGITS = 6  # as printed, so that a reader can redo the row


@dataclass(frozen=True)
class Point:
    frequency: float
    gain: float
    normalised: float
    attenuation: float  # infinite at a zero
    companion: float | None  # the gain of a second filter

    @property
    def power(self) -> float:
        return self.gain**2


def landmarks(task: Task, half_power: tuple[float, ...]) -> tuple[float, ...]:
    """In Hz: the task's edges, cutoffs or centre, or else the half-power frequencies."""
    centres = (task.centre,) if task.centre else ()
    edges = tuple(edge for transition in task.transitions for edge in transition)
    given = edges or (task.cutoffs + centres)
    scale = per_hertz(task)
    measured = [significant(f * scale, _LANDMARK_DIGITS) / scale for f in half_power[:2]]
    return tuple(sorted(given or measured or [task.nyquist / 2]))


def band_centre(task: Task) -> float | None:
    """The given centre, or else the geometric one of a band filter's inner band, rounded."""
    if task.centre or not task.is_band:
        return task.centre
    edges = task.bands[1][1:] if task.has_mask else task.cutoffs
    if not edges:
        return None
    low, high = edges
    return _rounded(task, math.sqrt(low * high), (high - low) / 1000)


def _rounded(task: Task, frequency: float, leeway: float) -> float:
    """The shortest decimal in the sheet's unit that lies within `leeway` of the frequency."""
    scale = per_hertz(task)
    candidates = (significant(frequency * scale, digits) / scale for digits in count(1))
    return next(value for value in candidates if abs(value - frequency) <= leeway)


def _frequencies(task: Task, marks: tuple[float, ...]) -> list[float]:
    scale = per_hertz(task)
    lowest, highest = math.log10(marks[0] * scale), math.log10(task.nyquist * scale)
    powers = range(math.floor(lowest) - 1, math.ceil(highest))
    rounds = [float(f"{digit}e{power}") / scale for power in powers for digit in (1, 2, 5)]
    rounds = [f for f in rounds if marks[0] / 3 <= f < task.nyquist]
    chosen = set(rounds[:: math.ceil(len(rounds) / _MOST_ROUND_FREQUENCIES) or 1])
    if centre := band_centre(task):
        chosen.add(centre)
    edges = sorted({0.0, *marks, task.nyquist})
    for low, high in pairwise(edges):
        if not any(low < f < high for f in chosen):
            chosen.add(_rounded(task, (low + high) / 2, (high - low) / 10))
    chosen = {f for f in chosen if not any(math.isclose(f, edge) for edge in edges)}
    return sorted({*chosen, *edges, task.sample_rate})


def tabulate(
    task: Task, marks: tuple[float, ...], filter: Filter, peak: float, companion: Filter | None
) -> list[Point]:
    def gain_of(system: Filter, frequency: float) -> float:
        gain = float(system.magnitude(frequency / task.sample_rate))
        return gain if gain > _ZERO_GAIN_NOISE else 0.0

    points = []
    for f in _frequencies(task, marks):
        gain = gain_of(filter, f)
        loss = level_of(gain) if gain else math.inf
        other_gain = gain_of(companion, f) if companion else None
        points.append(Point(f, gain, gain / peak, loss, other_gain))
    return points
