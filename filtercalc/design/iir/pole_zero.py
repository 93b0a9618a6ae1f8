"""Pole-zero placement: resonator, notch, and first-order low-pass and high-pass."""

import cmath
import math
from dataclasses import dataclass

from filtercalc.design.iir.core import IirDesign
from filtercalc.design.mappings import snapped
from filtercalc.errors import refusal
from filtercalc.numerics.filters import Digital, paired
from filtercalc.task.kinds import IIR_METHODS, IirMethod
from filtercalc.task.model import Task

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
    radius: float  # by the formula r = 1 − πB/fT
    angle: float
    plain: Digital
    reference: float  # where the gain is made 1, in Hz
    plain_gain: float
    exact: ExactPole | None = None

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


def _design(task: Task) -> IirDesign:
    low, high = task.cutoffs[0], task.cutoffs[-1]
    if task.is_band:
        centre, width = (low + high) / 2, high - low
    else:  # one real pole, at whichever end of the base band is nearer to the cutoff
        centre = 0.0 if low <= task.nyquist / 2 else task.nyquist
        width = 2 * abs(low - centre)
    radius = 1 - math.pi * width / task.sample_rate
    if radius <= 0 and task.is_band:
        cause = f"{width:g} Hz is too wide for pole-zero placement (r = {radius:.3g})"
        raise refusal("bandwidth", f"{cause}; keep it below fT/pi, or use the bilinear method")
    angle = 2 * math.pi * centre / task.sample_rate
    direction = snapped(cmath.rect(1, angle))
    zeros, reference = _zeros_and_reference(task, centre, direction)
    exact = None
    if not task.is_band and radius < USABLE_RADIUS:
        exact = ExactPole(2 * math.pi * low / task.sample_rate)
    plain = Digital(paired(zeros), paired([exact.pole if exact else radius * direction]), 1.0)
    plain_gain = float(plain.magnitude(reference / task.sample_rate))
    steps = PlacementSteps(width, centre, radius, angle, plain, reference, plain_gain, exact)
    digital = Digital(plain.zeros, plain.poles, 1 / plain_gain)
    rough = f"r = {radius:.3g} is below {RELIABLE_RADIUS}, so the width is rough"
    return IirDesign(None, steps, digital, warnings=(rough,) if steps.is_rough else ())


IIR_METHODS.register(
    IirMethod(
        name="pole-zero",
        spellings="pole-zero placement,розміщення нулів і полюсів",
        rank=5,
        design=_design,
        keys=(),
        needs_cutoff=True,
    )
)
