"""Tunable band-pass and notch: a low-pass or high-pass shifted to ±f0."""

import cmath
import math
from collections.abc import Iterator
from dataclasses import dataclass

from filtercalc.design import mappings
from filtercalc.design.analog import from_cutoff
from filtercalc.design.bands import Transform
from filtercalc.design.iir.core import DigitalMethod, IirDesign, Retuning, resolvable
from filtercalc.design.mappings import SubstitutionSteps, snapped
from filtercalc.errors import Problem
from filtercalc.numerics import roots
from filtercalc.numerics.arrays import Floats, np
from filtercalc.numerics.filters import Digital, Roots, paired
from filtercalc.task.kinds import IIR_METHODS, type_with
from filtercalc.task.model import IirSpec, Task

CosineSeries = tuple[tuple[float, ...], ...]


@dataclass(frozen=True)
class TuningSteps:
    centre: float  # in Hz
    width: float
    base: Digital
    substitution: SubstitutionSteps
    is_notch: bool
    angle: float  # θ at the task's own centre

    @property
    def base_cutoff(self) -> float:
        return self.width / 2

    @property
    def b_series(self) -> CosineSeries:
        """For each coefficient, the multipliers of cos 0θ, cos 1θ, cos 2θ and so on."""
        if self.is_notch:
            return _cosine_series(self.base.b, self.base.b)
        return _cosine_series(2 * self.base.b, self.base.a)

    @property
    def a_series(self) -> CosineSeries:
        return _cosine_series(self.base.a, self.base.a)

    @property
    def middle_terms(self) -> list[tuple[float, float, int]]:
        """αᵢ, αₖ₋ᵢ and |k − 2i| for the middle coefficient aₖ, which has the most terms."""
        a, k = self.base.a.tolist(), self.base.order
        return [(a[i], a[k - i], abs(k - 2 * i)) for i in range(k + 1) if a[i] and a[k - i]]

    def tuned_to(self, fraction: float) -> Digital:
        """The filter at a centre given as a fraction of the sample rate."""
        base, angle = self.base, 2 * math.pi * fraction
        poles = _shifted(base.poles, angle)
        if self.is_notch:
            return Digital(_shifted(base.zeros, angle), poles, base.gain**2)
        turn = snapped(cmath.rect(1, angle))
        crossed = [zero * turn for zero in base.zeros] + [pole / turn for pole in base.poles]
        return Digital(roots.roots_of_real_part(crossed), poles, 2 * base.gain)


def _shifted(base_roots: Roots, angle: float) -> Roots:
    turned = [snapped(root * cmath.rect(1, angle)) for root in base_roots]
    return paired(image for root in turned for image in (root, root.conjugate()))


def _cosine_series(left: Floats, right: Floats) -> CosineSeries:
    table = np.zeros((2 * len(left) - 1, len(left)))
    for i, j in np.ndindex(len(left), len(right)):
        table[i + j, abs(i - j)] += left[i] * right[j]
    return tuple(map(tuple, table.tolist()))


def _design(task: Task, iir: IirSpec) -> IirDesign:
    (low, high), rate = task.cutoffs, task.sample_rate
    half_width = math.tau * ((high - low) / 2)
    # The base filter is the upper half of the band filter, moved down to zero.
    base_type = type_with(task.kind.layout[1:])
    assert base_type
    transform = Transform(base_type.name, half_width)
    analog = resolvable(task, iir, from_cutoff(task, iir, transform, (half_width,)))
    base, substitution = mappings.backward_difference(analog.filter, rate)
    centre, is_notch = (low + high) / 2, task.kind.inner_band == "stop"
    steps = TuningSteps(centre, high - low, base, substitution, is_notch, math.tau * centre / rate)
    retuning = Retuning(centre, steps.width, steps.tuned_to)
    return IirDesign(analog, steps, steps.tuned_to(centre / rate), retuning=retuning)


def _rules(task: Task, iir: IirSpec) -> Iterator[Problem]:
    if not task.is_band:
        yield Problem("iir.method", "tunable filters are bandpass or bandstop; change the type")


IIR_METHODS.register(
    DigitalMethod(
        name="tunable",
        spellings="перестроюваний,перестраиваемый",
        rank=6,
        design=_design,
        rules=_rules,
        references=("tunable_paper",),
        needs_cutoff=True,
    )
)
