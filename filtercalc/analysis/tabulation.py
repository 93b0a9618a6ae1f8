"""The response at round frequencies and at the band edges, for a table."""

import math
from dataclasses import dataclass

from filtercalc.analysis.response import Filter, attenuation
from filtercalc.task.model import Task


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
    """The frequencies that the task is about."""
    named = task.passband + task.stopband or task.cutoffs + ((task.centre,) if task.centre else ())
    return tuple(
        sorted(named or [float(f"{f:.6g}") for f in half_power[:2]] or (task.nyquist / 2,))
    )


def tabulate(
    task: Task, marks: tuple[float, ...], filter: Filter, peak: float, companion: Filter | None
) -> list[Point]:
    powers = range(math.floor(math.log10(marks[0])) - 1, math.ceil(math.log10(task.nyquist)))
    rounds = [float(f"{digit}e{power}") for power in powers for digit in (1, 2, 5)]
    rounds = [f for f in rounds if marks[0] / 3 <= f < task.nyquist]
    chosen = rounds[:: math.ceil(len(rounds) / 7) or 1]

    def gain_of(system: Filter, frequency: float) -> float:
        gain = float(system.magnitude(frequency / task.sample_rate))
        return gain if gain > 1e-15 else 0.0

    points = []
    for f in sorted({0.0, *chosen, *marks, task.nyquist, task.sample_rate}):
        gain = gain_of(filter, f)
        loss = float(attenuation(gain)) if gain else math.inf
        points.append(
            Point(f, gain, gain / peak, loss, gain_of(companion, f) if companion else None)
        )
    return points
