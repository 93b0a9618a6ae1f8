"""Pole-zero placement: resonator, notch, and first-order low-pass and high-pass."""

import cmath
import math
from collections.abc import Iterator
from dataclasses import dataclass

from filtercalc.design.iir.core import DigitalMethod, IirDesign
from filtercalc.design.mappings import snapped
from filtercalc.errors import Problem, refusal
from filtercalc.numerics.filters import Digital, paired
from filtercalc.task.kinds import IIR_METHODS
from filtercalc.task.model import IirSpec, Task

RELIABLE_RADIUS = 0.9
# Below this the formula puts a first-order cutoff so far off that the exact pole is taken.
USABLE_RADIUS = 0.5


@dataclass(frozen=True)
class ExactPole:
    """The real pole that puts half power at the cutoff, for a low-pass and a high-pass alike."""

    cutoff_angle: float
    used_below: float = USABLE_RADIUS

    @property
    def pole(self) -> float:
        # Equal to (1 − sin ω)/cos ω, which is 0/0 at a quarter of the sample rate.
        cosine = snapped(cmath.rect(1, self.cutoff_angle)).real
        return cosine / (1 + math.sin(self.cutoff_angle))


@dataclass(frozen=True)
class PlacementSteps:
    width: float  # in Hz, of the peak or dip that the poles make on the unit circle
    centre: float
    radius: float  # r = 1 − πB/fT ties it to the width, whichever of them is given
    angle: float
    plain: Digital
    reference: float  # where the gain is made 1, in Hz
    plain_gain: float
    exact: ExactPole | None = None
    is_radius_given: bool = False

    @property
    def has_zeros_at_centre(self) -> bool:
        return any(zero.imag for zero in self.plain.zeros)

    @property
    def is_rough(self) -> bool:
        return self.exact is None and self.radius < RELIABLE_RADIUS


def _zeros_and_reference(
    task: Task, centre: float, direction: complex
) -> tuple[list[complex], float]:
    """A zero in each stopband, and the frequency in a passband where the gain is made 1."""
    kind = task.kind
    zeros: list[complex] = [direction] if kind.is_band and kind.inner_band == "stop" else []
    if not kind.passes_zero:
        zeros.append(1)
    if not kind.passes_nyquist:
        zeros.append(-1)
    if kind.passes_zero:
        return zeros, 0.0
    return zeros, task.nyquist if kind.passes_nyquist else centre


def _centre_and_width(task: Task, radius: float | None) -> tuple[float, float]:
    if radius and task.centre:
        return task.centre, (1 - radius) * task.sample_rate / math.pi
    low, high = task.cutoffs[0], task.cutoffs[-1]
    if task.is_band:
        return (low + high) / 2, high - low
    # One real pole, at whichever end of the base band is nearer to the cutoff.
    centre = 0.0 if low <= task.nyquist / 2 else task.nyquist
    return centre, 2 * abs(low - centre)


def _design(task: Task, iir: IirSpec) -> IirDesign:
    centre, width = _centre_and_width(task, iir.radius)
    radius = iir.radius or 1 - math.pi * width / task.sample_rate
    if radius <= 0 and task.is_band:
        cause = f"{width:g} Hz is too wide for pole-zero placement (r = {radius:.3g})"
        raise refusal("bandwidth", f"{cause}; keep it below fT/pi, or use the bilinear method")
    angle = 2 * math.pi * centre / task.sample_rate
    direction = snapped(cmath.rect(1, angle))
    zeros, reference = _zeros_and_reference(task, centre, direction)
    exact = None
    if not task.is_band and radius < USABLE_RADIUS:
        exact = ExactPole(2 * math.pi * task.cutoffs[0] / task.sample_rate)
    plain = Digital(paired(zeros), paired([exact.pole if exact else radius * direction]), 1.0)
    plain_gain = float(plain.magnitude(reference / task.sample_rate))
    is_given = iir.radius is not None
    steps = PlacementSteps(
        width, centre, radius, angle, plain, reference, plain_gain, exact, is_given
    )
    digital = Digital(plain.zeros, plain.poles, 1 / plain_gain)
    rough = f"r = {radius:.3g} is below {RELIABLE_RADIUS}, so the width is rough"
    warnings = (rough,) if steps.is_rough and not is_given else ()
    return IirDesign(None, steps, digital, warnings=warnings)


def _rules(task: Task, iir: IirSpec) -> Iterator[Problem]:
    radius = iir.radius
    if radius is None:
        return
    if not task.is_band:
        cause = f"the pole of a {task.type} filter follows from its cutoff"
        yield Problem("iir.radius", f"{cause}; give 'cutoff' in place of the radius")
    elif task.centre is None:
        yield Problem("centre", "is missing; iir.radius needs it, in place of 'cutoff'")
    elif not 0 < radius < 1:
        cause = f"{radius:g} is out of range; the poles must lie inside the unit circle"
        yield Problem("iir.radius", f"{cause}, so give a radius between 0 and 1, such as 0.95")


IIR_METHODS.register(
    DigitalMethod(
        name="pole-zero",
        spellings="pole-zero placement,розміщення нулів і полюсів",
        rank=5,
        design=_design,
        keys=("radius",),
        rules=_rules,
        needs_cutoff=True,
    )
)
