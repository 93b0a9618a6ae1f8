"""The response as a function of frequency: its formula, its phase and its group delay."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from filtercalc.analysis.response import group_delay
from filtercalc.numerics.filters import LinearPhase
from filtercalc.solution.given.properties import GivenWorking
from filtercalc.solution.questions.core import NotApplicable, Question, Subject, register

if TYPE_CHECKING:  # they load SymPy
    from filtercalc.algebra import System
    from filtercalc.algebra.circle import OnCircle

# The highest orders at which a formula is still read, and not skipped for the plot.
_MOST_FIR_ORDER, _MOST_IIR_ORDER = 32, 4
_MOST_ORDER_IN_PARTS = 3  # for the modulus and the angle, which cannot be broken across lines
_CONSTANT_NOISE = 1e-9  # in samples


@dataclass(frozen=True)
class Curves:
    subject: Subject

    @cached_property
    def working(self) -> GivenWorking:
        return GivenWorking(self.subject.part)

    @property
    def linear_phase(self) -> LinearPhase | None:
        return self.working.taps.linear_phase if self.working.taps else None

    @property
    def centre(self) -> float | None:
        """The delay in samples, where the phase is linear."""
        taps = self.working.taps
        return taps.centre if taps and taps.linear_phase else None

    @property
    def centre_in_seconds(self) -> float | None:
        return self.centre and self.centre * self.subject.task.period

    @cached_property
    def system(self) -> System | None:
        """Without its cancelled roots; None if its formulas would be too long."""
        most = _MOST_FIR_ORDER if self.working.taps else _MOST_IIR_ORDER
        return self.subject.system.reduced if self.subject.part.order <= most else None

    @cached_property
    def polynomials(self) -> tuple[OnCircle, OnCircle]:
        """The numerator and the denominator."""
        from filtercalc.algebra.circle import OnCircle

        assert self.system
        return OnCircle(self.system.b), OnCircle(self.system.a)

    @property
    def has_parts(self) -> bool:
        """Whether the modulus, the phase and the delay have formulas that fit a line."""
        if not self.system:
            return False
        return bool(self.linear_phase) or self.system.order <= _MOST_ORDER_IN_PARTS

    @cached_property
    def delay_range(self) -> tuple[float, float]:
        """In samples, over all frequencies."""
        if self.centre is not None:
            return self.centre, self.centre
        least, largest = self.subject.part.response.delay_range(0.0, 0.5)
        return _without_noise(least), _without_noise(largest)

    @property
    def end_delays(self) -> list[float]:
        """At zero frequency and at half the sample rate."""
        return list(map(_without_noise, group_delay(self.subject.part.response.filter, [0, 0.5])))


def _without_noise(delay: float) -> float:
    return float(delay) if abs(delay) > _CONSTANT_NOISE else 0.0


def curves_of(subject: Subject) -> Curves:
    """With poles on the unit circle the curves are formal; with poles outside there are none."""
    if not (subject.is_stable or subject.part.filter.is_marginal):
        raise NotApplicable("response.outside")
    return Curves(subject)


def _delay_of(subject: Subject) -> Curves:
    if not subject.is_stable:
        raise NotApplicable("group-delay.unstable")
    return Curves(subject)


def _gain_lines(curves: Curves) -> list[str]:
    if not curves.subject.is_stable:
        return ["only formal, as a pole lies on the unit circle"]
    response = curves.subject.part.response
    first, last = (round(float(gain), 12) for gain in response.filter.magnitude([0, 0.5]))
    return [f"gain {first:.5g} at 0, {last:.5g} at half the rate, {response.peak:.5g} at most"]


def _linearity_lines(curves: Curves) -> list[str]:
    if not curves.linear_phase:
        return ["not linear"]
    return [f"linear, type {curves.linear_phase.value}, delay {curves.centre:g} in samples"]


def _linearity_data(curves: Curves) -> dict[str, Any]:
    return {"type": curves.linear_phase and curves.linear_phase.value, "delay": curves.centre}


def _delay_lines(curves: Curves) -> list[str]:
    least, largest = (f"{delay:.5g}" for delay in curves.delay_range)
    return [f"{least if least == largest else f'{least} to {largest}'} in samples"]


register(
    Question(
        name="frequency-response",
        spellings="magnitude,magnitude response,частотний відгук,частотна характеристика,ачх",
        rank=100,
        summary="H(e^jw) with its modulus and phase, and their plots",
        work=curves_of,
        lines=_gain_lines,
    )
)
register(
    Question(
        name="phase",
        spellings="phase response,фаза,фчх",
        rank=110,
        summary="the phase response and its plot",
        work=curves_of,
        lines=_linearity_lines,
    )
)
register(
    Question(
        name="group-delay",
        spellings="групова затримка",
        rank=120,
        summary="the group delay and its plot",
        work=_delay_of,
        data=lambda curves: dict(zip(("least", "largest"), curves.delay_range, strict=True)),
        lines=_delay_lines,
    )
)
register(
    Question(
        name="linear-phase",
        spellings="лінійна фаза,лінійність фази",
        rank=130,
        summary="whether the phase is linear, and of which type",
        work=Curves,
        data=_linearity_data,
        lines=_linearity_lines,
    )
)
