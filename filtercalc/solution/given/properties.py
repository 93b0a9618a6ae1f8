"""What the analysis of a given filter finds, whether it came as taps or with a denominator."""

import math
from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from filtercalc.analysis.closed_form import ClosedForm
from filtercalc.analysis.forms import Expansion, Section
from filtercalc.numerics.arrays import np
from filtercalc.numerics.by_coefficients import stated_filter
from filtercalc.numerics.filters import CIRCLE_NOISE, Digital, Roots, Taps, upper_half
from filtercalc.numerics.residues import WorkedResidue
from filtercalc.solution.fir.solution import FirSolution
from filtercalc.solution.given.outline import Outline, outline_of
from filtercalc.solution.iir.solution import IirSolution
from filtercalc.solution.iir.worked_rows import residue_in_z

MOST_FACTORED_TAPS = 65  # the roots of a longer filter would fill pages
_CHECKED_SAMPLES = 6
_SUM_NOISE = 1e-14  # of the sizes of a sum's terms


class DistinctRoot(NamedTuple):
    value: complex  # a complex one stands for its pair
    multiplicity: int

    @property
    def angle(self) -> float:
        return math.atan2(abs(self.value.imag), self.value.real)


class EndGain(NamedTuple):
    """H at z = 1 or z = −1."""

    z: int
    top: float
    bottom: float

    @property
    def value(self) -> float:
        return self.top / self.bottom


def _rows(roots: Roots) -> list[DistinctRoot]:
    return [DistinctRoot(*row) for row in Counter(upper_half(roots)).items()]


def _sum_at(z: int, row: tuple[float, ...]) -> float:
    total = math.fsum(value * z**power for power, value in enumerate(row))
    return total if abs(total) > _SUM_NOISE * sum(map(abs, row)) else 0.0


@dataclass(frozen=True)
class GivenWorking:
    part: FirSolution | IirSolution

    @property
    def iir(self) -> IirSolution | None:
        return self.part if isinstance(self.part, IirSolution) else None

    @cached_property
    def digital(self) -> Digital | None:
        """The roots; None for taps that are too many to factor."""
        if self.iir:
            return self.iir.filter
        taps = self.part.direct.b
        return stated_filter([(taps, (1.0,))]) if len(taps) <= MOST_FACTORED_TAPS else None

    @property
    def zeros(self) -> list[DistinctRoot]:
        return _rows(self.digital.zeros) if self.digital else []

    @property
    def poles(self) -> list[DistinctRoot]:
        return _rows(self.digital.poles) if self.digital else []

    @property
    def cancelled(self) -> list[DistinctRoot]:
        return _rows(self.iir.cancelled) if self.iir else []

    @property
    def hides_instability(self) -> bool:
        """Whether a cancelled pole would let rounding errors persist in the recursion as given."""
        return any(abs(row.value) >= 1 - CIRCLE_NOISE for row in self.cancelled)

    @cached_property
    def expansion(self) -> Expansion:
        return self.iir.expansion if self.iir else Expansion(self.part.direct.b, ())

    @cached_property
    def taps(self) -> Taps | None:
        """The impulse response, where it is finite."""
        if self.iir and any(self.iir.filter.poles):
            return None
        return Taps(np.array(self.expansion.direct))

    @property
    def is_stable(self) -> bool:
        return self.iir is None or self.iir.is_stable

    @property
    def stability(self) -> str:
        if self.taps or not self.iir:
            return "finite"
        if self.is_stable:
            return "stable"
        if not self.iir.filter.is_marginal:
            return "unstable"
        on_circle = self.iir.filter.poles_on_circle
        return "marginal" if len(set(on_circle)) == len(on_circle) else "repeated_on_circle"

    @property
    def kind(self) -> str | None:
        """The outline's kind, or "gain" or "delay" for a single tap; None if unstable."""
        if not self.is_stable:
            return None
        if self.taps and np.count_nonzero(self.taps.b) == 1:
            return "gain" if self.taps.b[0] else "delay"
        return self.outline.kind

    @cached_property
    def outline(self) -> Outline:
        return outline_of(self.part.response)

    @property
    def zero_placement(self) -> str | None:
        """Where the outermost zero lies against the unit circle. A delay is a zero at infinity."""
        if not (self.digital and self.digital.poles and self.is_stable):
            return None
        radius = max(map(abs, self.digital.zeros), default=0.0)
        if self.digital.delay or radius > 1 + CIRCLE_NOISE:
            return "outside"
        return "inside" if radius < 1 - CIRCLE_NOISE else "on_circle"

    @cached_property
    def closed_form(self) -> ClosedForm:
        return ClosedForm.of(self.expansion)

    @cached_property
    def closed_form_digits(self) -> int | None:
        impulse = self.iir.transients.impulse if self.iir else np.array(self.part.direct.b)
        return self.closed_form.digits_to_match(impulse)

    @property
    def first_samples(self) -> list[tuple[float, float]]:
        """The first samples of h(n), each by the difference equation and by the closed form."""
        b, a = self.part.direct.b, self.part.direct.a
        by_equation: list[float] = []
        for n in range(_CHECKED_SAMPLES):
            feedback = [-c * h for c, h in zip(a[1:], reversed(by_equation), strict=False)]
            by_equation.append(_sum_at(1, (*b[n : n + 1], *feedback)))
        by_formula = self.closed_form.samples(_CHECKED_SAMPLES)
        noise = _SUM_NOISE * sum(abs(mode.amplitude) for mode in self.closed_form.modes)
        by_formula[np.abs(by_formula) <= noise] = 0
        return list(zip(by_equation, by_formula.tolist(), strict=True))

    @cached_property
    def residue(self) -> WorkedResidue | None:
        """The worked residue at the first pole, which is the largest."""
        if self.taps or not self.digital:
            return None
        return residue_in_z(self.digital, self.digital.poles[0])

    @property
    def end_gains(self) -> list[EndGain]:
        """H(1) and H(−1), where they are finite. Taps give them where a root cancels there."""
        section = Section(self.expansion.direct) if self.taps else self.part.direct
        gains = [EndGain(z, _sum_at(z, section.b), _sum_at(z, section.a)) for z in (1, -1)]
        return [gain for gain in gains if gain.bottom]
