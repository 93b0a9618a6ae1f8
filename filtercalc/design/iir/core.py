"""What all IIR methods share: the design's record, and the checks on either side of a method."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import ClassVar

from filtercalc.design.analog import AnalogDesign, design_analog
from filtercalc.errors import refusal
from filtercalc.numerics.filters import CIRCLE_NOISE, Digital, Roots
from filtercalc.task.kinds import IirMethod
from filtercalc.task.model import IirSpec, Task

_RESOLUTION = 1e-12  # of a double, with a margin for the steps in between
_GAIN_RANGE = (1e-290, 1e290)
# In nepers a sample. Sampling a response that dies within one period leaves nothing.
FASTEST_SAMPLED_DECAY = 30.0


@dataclass(frozen=True)
class Retuning:
    """A tunable filter's own band, and the function that moves it to another centre."""

    centre: float  # in Hz
    width: float  # in Hz
    # Takes the centre as a fraction of the sample rate.
    tuned_to: Callable[[float], Digital] = field(compare=False)


@dataclass(frozen=True)
class IirDesign:
    analog: AnalogDesign | None
    steps: object  # the method's own record
    filter: Digital
    tabulated: tuple[Digital, ...] = ()  # each of `iir.sections` on its own
    # What a root of H(s) turns into, where the method maps roots one by one.
    images: Callable[[complex], Roots] | None = field(default=None, compare=False)
    retuning: Retuning | None = None
    warnings: tuple[str, ...] = ()  # for the summary on the console

    @property
    def is_stable(self) -> bool:
        return self.filter.is_stable

    @property
    def has_growing_poles(self) -> bool:
        return self.filter.radius > 1 + CIRCLE_NOISE


@dataclass(frozen=True, kw_only=True)
class DigitalMethod(IirMethod):
    """An IIR method that gives H(z). `design` takes the task and the task's `iir` block."""

    is_analog: ClassVar[bool] = False
    design: Callable[[Task, IirSpec], IirDesign]


def design_iir(task: Task) -> IirDesign:
    iir = task.iir
    if not (iir and isinstance(iir.kind, DigitalMethod)):
        raise ValueError("the task asks for no digital IIR filter")
    design = iir.kind.design(task, iir)
    least, most = _GAIN_RANGE
    must_be_stable = not iir.given and (design.analog is None or design.analog.is_stable)
    is_resolved = design.is_stable or not must_be_stable
    if not (is_resolved and least < abs(design.filter.gain) < most):
        cause = "the poles or the gain of this filter are beyond double precision"
        raise refusal("iir", f"{cause}; lower the order or the sample rate, or widen the bands")
    return design


def analog_original(
    task: Task, iir: IirSpec, fastest_decay: float = 1 / _RESOLUTION
) -> AnalogDesign:
    """The task's H(s), ready to be discretised."""
    return resolvable(task, iir, design_analog(task, iir), fastest_decay)


def resolvable(
    task: Task, iir: IirSpec, analog: AnalogDesign, fastest_decay: float = 1 / _RESOLUTION
) -> AnalogDesign:
    """Return `analog`, or refuse it if its poles are too slow or too fast for the sample rate.

    `fastest_decay` is in nepers a sample.
    """
    poles = [pole / task.sample_rate for pole in analog.filter.poles]
    slowest_decay = min(-pole.real for pole in poles)
    is_in_range = not analog.is_stable or _RESOLUTION <= slowest_decay <= fastest_decay
    if not is_in_range or max(map(abs, poles)) > 1 / _RESOLUTION:
        cause = "the poles of H(s) are out of proportion to the sample rate"
        fix = "check the sample rate, the levels and the coefficients"
        raise refusal(iir.analog_key if iir.analog else "iir", f"{cause}; {fix}")
    return analog
