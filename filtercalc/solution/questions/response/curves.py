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

_MOST_WRITTEN_ORDER = 32  # beyond it a formula would be skipped for the plot
# Neither a fraction nor a root can be broken across lines.
_MOST_TERMS_IN_FRACTION, _MOST_TERMS_UNDER_ROOT = 5, 4
_MOST_TRACED_ORDER = 256  # the work for a phase or a delay grows with the square of the order
_MOST_WRAPS = 30  # a straight line with a longer delay would be plotted as a solid band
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
        if self.subject.part.order > _MOST_WRITTEN_ORDER:
            return None
        system = self.subject.system.reduced
        terms = max(sum(map(bool, row)) for row in (system.b, system.a))
        return system if system.is_fir or terms <= _MOST_TERMS_IN_FRACTION else None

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
        return bool(self.linear_phase) or all(
            len(each.terms) <= _MOST_TERMS_UNDER_ROOT
            and len(each.squared_modulus) <= _MOST_TERMS_UNDER_ROOT
            for each in self.polynomials
        )

    @property
    def has_phase_plot(self) -> bool:
        if self.centre is not None:
            return self.centre <= _MOST_WRAPS
        return bool(self.subject.part.order <= _MOST_TRACED_ORDER)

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


def _phase_of(subject: Subject) -> Curves:
    curves = curves_of(subject)
    if not (curves.linear_phase or curves.has_phase_plot):
        raise NotApplicable("too_long", order=subject.part.order, limit=_MOST_TRACED_ORDER)
    return curves


def _delay_of(subject: Subject) -> Curves:
    if not subject.is_stable:
        raise NotApplicable("group-delay.unstable")
    return _phase_of(subject)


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
        work=_phase_of,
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
