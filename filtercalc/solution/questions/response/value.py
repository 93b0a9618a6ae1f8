"""The gain and the phase at the frequencies of `at`."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from filtercalc.errors import Problem
from filtercalc.numerics.filters import Digital
from filtercalc.solution.questions.core import NotApplicable, Question, Subject, register
from filtercalc.task.model import Task
from filtercalc.task.probes import Probe
from filtercalc.task.units import HERTZ_NAMES, Units

_ON_A_ROOT = 1e-10  # of a point's size: rounding parts it from a root that it lies on by less
_MOST_PI_PARTS = 64  # of a frequency that is named like 2pi/3
_NOISE = 1e-13  # of the size of what a value is calculated from


@dataclass(frozen=True)
class Point:
    probe: Probe
    omega: float  # in rad/sample, or in rad/s for an analog filter
    value: complex | None  # None at a pole
    alias: float | None = None  # in Hz, for a frequency above half the sample rate

    @property
    def gain(self) -> float | None:
        return None if self.value is None else abs(self.value)

    @property
    def decibels(self) -> float | None:
        return 20 * math.log10(self.gain) if self.gain else None

    @property
    def phase(self) -> float | None:
        """In radians, in (−π, π]; None where the gain is zero or infinite."""
        return cmath.phase(self.value) if self.value else None


@dataclass(frozen=True)
class Values:
    points: tuple[Point, ...]
    task: Task


def values_of(subject: Subject) -> Values:
    task, filter = subject.task, subject.part.filter
    if subject.key == "analog":
        if any(pole.real > _ON_A_ROOT * abs(pole) for pole in filter.poles):
            raise NotApplicable("value.analog_unstable")
        return Values(tuple(_analog_point(filter, probe) for probe in task.at), task)
    if not (subject.is_stable or filter.is_marginal):
        raise NotApplicable("response.outside")
    points = (_digital_point(filter, probe, task.sample_rate) for probe in task.at)
    return Values(tuple(points), task)


def _analog_point(analog: Any, probe: Probe) -> Point:
    omega = math.tau * probe.hertz
    return Point(probe, omega, _value(analog, 1j * omega, omega))


def _digital_point(filter: Any, probe: Probe, sample_rate: float) -> Point:
    share = probe.hertz / sample_rate
    value: complex | None
    if isinstance(filter, Digital):
        value = _value(filter, cmath.rect(1, math.tau * share), share)
    else:
        value = _cleaned(complex(filter.at([share % 1])[0]), float(abs(filter.b).sum()))
    alias = abs(share - round(share)) * sample_rate if share > 1 / 2 + _NOISE else None
    return Point(probe, math.tau * share, value, alias)


def _value(filter: Any, point: complex, frequency: float) -> complex | None:
    """Of a filter that is known by its roots, at a point of its plane."""

    def is_among(roots: tuple[complex, ...]) -> bool:
        return any(abs(root - point) <= _ON_A_ROOT * abs(point) for root in roots)

    if is_among(filter.poles):
        return None
    value = 0j if is_among(filter.zeros) else complex(filter.at([frequency])[0])
    return _cleaned(value, abs(value))


def _cleaned(value: complex, size: float) -> complex:
    """Without rounding noise, which would give a phase to zero, or turn π into −π."""
    return complex(*(x if abs(x) > _NOISE * size else 0.0 for x in (value.real, value.imag)))


def _rules(task: Task) -> Iterator[Problem]:
    if not task.at:
        yield Problem("at", "is missing; 'value' needs frequencies, like 'at: [0.2pi, pi/3]'")


def _data(values: Values) -> list[dict[str, float | None]]:
    return [{"frequency": p.probe.hertz, "gain": p.gain, "phase": p.phase} for p in values.points]


def _named(probe: Probe, task: Task) -> str:
    """For the terminal: 1.5 kHz, 0.2pi or 2pi/3."""
    typed, multiple = probe.typed(task.sample_rate), task.units.edge_multiple
    if probe.unit == "hz":
        return f"{typed / multiple:.9g} {HERTZ_NAMES[multiple]}"
    if probe.unit != "pi":
        return f"{typed:.9g}{Units(probe.unit).suffix}"
    share = Fraction(typed).limit_denominator(_MOST_PI_PARTS)
    is_fraction = float(f"{typed:.9g}") != typed and math.isclose(share, typed)
    factor, divisor = (share.numerator, f"/{share.denominator}") if is_fraction else (typed, "")
    text = f"{factor:.9g}pi"
    return {"0pi": "0", "1pi": "pi"}.get(text, text) + divisor


def _lines(values: Values) -> Iterator[str]:
    for point in values.points:
        if point.phase is None:
            found = "a pole, so the gain is infinite" if point.gain is None else "gain 0"
        else:
            gain = f"gain {point.gain:.5g} ({round(point.decibels or 0, 3) + 0.0:g} dB)"
            found = f"{gain}, phase {point.phase:.5g} rad ({math.degrees(point.phase):.5g} deg)"
        yield f"at {_named(point.probe, values.task)}: {found}"


register(
    Question(
        name="value",
        spellings="steady state,значення",
        rank=140,
        summary="the gain, the phase and the steady output at the frequencies of 'at'",
        work=values_of,
        data=_data,
        lines=_lines,
        keys=("at",),
        implied_by=("at",),
        rules=_rules,
        takes_analog=True,
    )
)
