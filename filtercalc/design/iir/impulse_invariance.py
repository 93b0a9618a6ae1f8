"""h(n) = T·h(nT), or h(nT). The partial fractions cancel heavily, so mpmath sums them."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from filtercalc.design.iir.core import (
    FASTEST_SAMPLED_DECAY,
    DigitalMethod,
    IirDesign,
    analog_original,
)
from filtercalc.design.mappings import sampled_roots
from filtercalc.errors import Problem
from filtercalc.numerics import roots
from filtercalc.numerics.arrays import np
from filtercalc.numerics.filters import Analog, Digital, Roots
from filtercalc.numerics.residues import (
    Fraction,
    WorkedResidue,
    partial_fractions,
    without_noise,
    worked_residue,
)
from filtercalc.task.kinds import IIR_METHODS
from filtercalc.task.model import IirSpec, Task

_CANCELLED = 1e-13  # what the poles' own rounding leaves of a sum that should be zero
# The working precision grows with the order, as the sums cancel down to (f*)^order.
_BASE_DIGITS = 50
_DIGITS_PER_POLE = 8
_MOST_REAL_FACTORS, _MOST_COMPLEX_FACTORS = 2, 1  # that fit a line


@dataclass(frozen=True)
class InvarianceSteps:
    direct: float
    fractions: tuple[Fraction, ...]
    samples: tuple[float, ...]  # h(0) to h(N)
    rate: float
    residue: WorkedResidue  # of the first pole
    times_period: bool = True
    zeros: Roots = ()  # of H(s)

    @property
    def other_poles(self) -> list[complex]:
        """Those of H(s) beside the one whose residue is worked."""
        return [f.pole for f in self.fractions if f.pole != self.residue.pole]

    @property
    def has_complex_roots(self) -> bool:
        return any(root.imag for root in (*self.zeros, *self.other_poles))

    @property
    def has_few_factors(self) -> bool:
        """Whether the worked residue is short enough to write with all its factors."""
        most = _MOST_COMPLEX_FACTORS if self.has_complex_roots else _MOST_REAL_FACTORS
        return len(self.other_poles) <= most

    @property
    def is_one_fraction(self) -> bool:
        """Whether H(s) is its own expansion."""
        return not self.zeros and not self.other_poles

    @property
    def has_repeated_poles(self) -> bool:
        return any(fraction.power > 1 for fraction in self.fractions)

    @property
    def real_terms(self) -> list[Fraction]:
        """The fractions of the real poles, and one of each conjugate pair."""
        return [f for f in self.fractions if f.pole.imag >= 0 and f.residue]

    @property
    def is_first_repeated(self) -> bool:
        return self.residue.power > 1

    @property
    def has_other_poles(self) -> bool:
        return bool(self.other_poles)

    @property
    def joins_terms(self) -> bool:
        return len(self.real_terms) < len(self.fractions)

    @property
    def timed_samples(self) -> list[tuple[float, float]]:
        """nT in seconds, and h(n)."""
        return [(n / self.rate, sample) for n, sample in enumerate(self.samples)]

    @property
    def analog_sample(self) -> float:
        """The analog impulse response at t = T."""
        return self.samples[1] * self.rate if self.times_period else self.samples[1]

    def images(self, root: complex) -> Roots:
        """The root in z that a pole of H(s) becomes. A zero of H(s) becomes none."""
        is_pole = any(fraction.pole == root for fraction in self.fractions)
        return sampled_roots((root,), self.rate) if is_pole else ()


def impulse_invariance(
    analog: Analog, rate: float, times_period: bool = True
) -> tuple[Digital, InvarianceSteps]:
    """Without the factor T the whole response is divided by it, a direct term included."""
    import mpmath

    digital_poles = sampled_roots(analog.poles, rate)
    order, mp = len(analog.poles), mpmath.mp.clone()
    mp.dps = _BASE_DIGITS + _DIGITS_PER_POLE * order
    period, gain = 1 / mp.mpf(rate), mp.mpf(str(analog.gain))
    poles = [mp.mpc(pole) for pole in analog.poles]
    fractions = partial_fractions(map(mp.mpc, analog.zeros), poles, gain, lambda p, r: (p - r, 1))

    def analog_response(t: float) -> float:
        return sum(
            f.residue * t ** (f.power - 1) / math.factorial(f.power - 1) * mp.exp(f.pole * t)
            for f in fractions
        ).real

    samples = [period * analog_response(n * period) for n in range(order + 1)]
    direct = gain if analog.excess == 0 else 0
    samples[0] = samples[0] + direct if analog.excess < 2 else 0
    if direct and abs(samples[0]) < _CANCELLED * abs(direct):
        samples[0] = 0
    if not times_period:
        samples = [sample / period for sample in samples]
    a = np.poly(np.array([mp.exp(pole * period) for pole in poles]))
    b = [sum(a[k].real * samples[n - k] for k in range(n + 1)) for n in range(order + 1)]
    if not direct:
        b[-1] = 0
    b = b if b[0] else b[1:]
    zeros = roots.precise_roots([value / b[0] for value in b])
    first = analog.poles[0]
    steps = InvarianceSteps(
        float(direct),
        tuple(Fraction(complex(f.pole), f.power, without_noise(f.residue)) for f in fractions),
        tuple(map(float, samples)),
        rate,
        worked_residue(first, analog.zeros, analog.poles, gain, lambda root: mp.mpc(first) - root),
        times_period,
        analog.zeros,
    )
    return Digital(zeros, digital_poles, float(b[0])), steps


def _design(task: Task, iir: IirSpec) -> IirDesign:
    analog = analog_original(task, iir, FASTEST_SAMPLED_DECAY)
    times_period = iir.times_period is not False
    digital, steps = impulse_invariance(analog.filter, task.sample_rate, times_period)
    warnings = []
    if task.has_mask and not times_period and task.sample_rate != 1:
        warnings.append(f"without the factor T the gain is {task.sample_rate:g} times the mask's")
    return IirDesign(analog, steps, digital, images=steps.images, warnings=tuple(warnings))


def _rules(task: Task, iir: IirSpec) -> Iterator[Problem]:
    if task.kind.passes_nyquist:
        cause = f"impulse invariance cannot make a {task.type} filter"
        why = "its analog response never dies away, so aliasing fills the stopband"
        yield Problem("iir.method", f"{cause}: {why}; use bilinear")


IIR_METHODS.register(
    DigitalMethod(
        name="impulse-invariance",
        spellings="impulse-invariant,impinvar,impulse,інваріантне",
        rank=2,
        design=_design,
        keys=("prototype", "order", "match", "analog", "sections", "times_period"),
        rules=_rules,
    )
)
