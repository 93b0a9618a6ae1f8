"""A given digital low-pass, taken to another type and cutoff by an all-pass in place of z⁻¹."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from filtercalc.design.iir.core import DigitalMethod, IirDesign
from filtercalc.design.iir.given import given_filter
from filtercalc.errors import Problem, refusal
from filtercalc.numerics.arrays import np
from filtercalc.numerics.filters import Digital, Roots, paired
from filtercalc.task import limits
from filtercalc.task.kinds import IIR_METHODS, FilterType
from filtercalc.task.model import IirSpec, Task

_NOISE = 1e-13  # beside 1: a smaller difference comes of rounding


@dataclass(frozen=True)
class AllPassSteps:
    """z⁻¹ becomes numerator/denominator, both in ascending powers of z⁻¹."""

    lowpass: Digital
    from_angle: float  # its cutoff, in rad/sample
    angles: tuple[float, ...]  # the cutoffs asked for
    alpha: float
    k: float | None  # of a band filter
    denominator: tuple[float, ...]
    sign: int

    @property
    def numerator(self) -> tuple[float, ...]:
        return tuple(self.sign * value for value in reversed(self.denominator))

    def factor(self, root: complex) -> list[complex]:
        """What 1 − root·z⁻¹ becomes, but for the denominator, which all factors share."""
        pairs = zip(self.denominator, self.numerator, strict=True)
        return [_tidy(below - root * above) for below, above in pairs]


def _tidy(value: complex) -> complex:
    """Without the rounding noise in a part that is 0 or ±1."""
    real, imag = (
        next((whole for whole in (0, 1, -1) if abs(part - whole) < _NOISE), part)
        for part in (value.real, value.imag)
    )
    return complex(real, imag)


def _substitution(
    lowpass: Digital, theta: float, kind: FilterType, angles: tuple[float, ...]
) -> AllPassSteps:
    """Constantinides' formulas."""
    k, sign = None, 1 if kind.passes_zero else -1
    if kind.is_band:
        middle, half_width = (angles[1] + angles[0]) / 2, (angles[1] - angles[0]) / 2
        alpha = math.cos(middle) / math.cos(half_width)
        k = math.tan(theta / 2) * math.tan(half_width) ** sign
        row = [1, -2 * alpha * (1 if kind.passes_zero else k) / (1 + k), sign * (1 - k) / (1 + k)]
    else:
        total, difference = (theta + angles[0]) / 2, (theta - angles[0]) / 2
        if kind.passes_zero:
            alpha = math.sin(difference) / math.sin(total)
        else:
            alpha = -math.cos(total) / math.cos(difference)
        row = [1, -sign * alpha]
    denominator = tuple(_tidy(value).real for value in row)
    return AllPassSteps(lowpass, theta, angles, _tidy(alpha).real, k, denominator, sign)


def _roots_and_gain(factors: Iterable[list[complex]]) -> tuple[Roots, complex]:
    roots, gain = [], 1 + 0j
    for factor in factors:
        roots += np.roots(np.real_if_close(factor)).tolist()
        gain *= next(filter(None, factor))
    return paired(map(_tidy, roots)), gain


def _design(task: Task, iir: IirSpec) -> IirDesign:
    assert iir.lowpass and iir.from_cutoff  # the task's rules refuse their absence
    lowpass = given_filter(iir.lowpass)
    _check_lowpass(lowpass, f"iir.{iir.lowpass.form}")
    theta, *angles = (math.tau * f / task.sample_rate for f in (iir.from_cutoff, *task.cutoffs))
    steps = _substitution(lowpass, theta, task.kind, tuple(angles))
    delays = [list(map(complex, steps.numerator))] * lowpass.delay
    zeros, above = _roots_and_gain([*map(steps.factor, lowpass.zeros), *delays])
    poles, below = _roots_and_gain(map(steps.factor, lowpass.poles))
    return IirDesign(None, steps, Digital(zeros, poles, lowpass.gain * (above / below).real))


def _check_lowpass(lowpass: Digital, key: str) -> None:
    why = "and 'from_cutoff' transforms a stable low-pass; check the signs"
    if not lowpass.is_stable:
        raise refusal(key, f"has a pole of modulus {lowpass.radius:.6g}, {why}")
    at_zero, at_nyquist = lowpass.magnitude([0, 1 / 2])
    if at_zero <= at_nyquist * (1 + _NOISE):
        raise refusal(key, f"has no more gain at 0 than at half the sample rate, {why}")
    if lowpass.order > limits.PROTOTYPE_ORDER:
        limit = f"the limit of {limits.PROTOTYPE_ORDER} for a low-pass to transform"
        raise refusal(key, f"has order {lowpass.order}, above {limit}; give a shorter one")


def _rules(task: Task, iir: IirSpec) -> Iterator[Problem]:
    if iir.from_cutoff is None:
        yield Problem("iir.from_cutoff", "is missing; give the cutoff of the given low-pass")


IIR_METHODS.register(
    DigitalMethod(
        name="all-pass",
        spellings="constantinides,spectral,всепропускний,константінідіса",
        rank=7,
        design=_design,
        keys=("lowpass", "from_cutoff"),
        rules=_rules,
        needs_cutoff=True,
    )
)
