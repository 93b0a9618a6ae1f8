"""What all FIR methods share: the design's record, and the scaling of its gain."""

from dataclasses import dataclass

from filtercalc.errors import refusal
from filtercalc.numerics.arrays import Floats, np
from filtercalc.numerics.filters import Taps
from filtercalc.task.kinds import FirSteps
from filtercalc.task.model import Task

TAP_NOISE = 3e-16  # sin(kπ) is not exactly 0 in floating point
_LEAST_SCALABLE_GAIN = 1e-14


@dataclass(frozen=True, eq=False)
class FirDesign:
    steps: FirSteps
    unscaled: Floats
    scale_frequency: float | None  # in Hz
    unscaled_gain: float | None
    filter: Taps

    @property
    def b(self) -> Floats:
        return self.filter.b

    @property
    def size(self) -> int:
        return len(self.b)

    @property
    def largest_delay(self) -> int:
        return int(np.flatnonzero(self.b)[-1])


def design_fir(task: Task, size: int) -> FirDesign:
    fir = task.fir
    if fir is None:
        raise ValueError("the task asks for no FIR filter")
    taps, steps = fir.kind.design(task, fir, size)
    if not taps.any():
        raise refusal("fir.size", f"{size} taps are too few: all of them come out as 0; raise it")
    if not fir.scale:
        return FirDesign(steps, taps, None, None, Taps(taps))
    frequency = passband_reference(task)
    gain = float(Taps(taps).amplitude(frequency / task.sample_rate))
    if abs(gain) < _LEAST_SCALABLE_GAIN:
        raise refusal("fir.scale", f"there is no gain at {frequency:g} Hz to scale; raise the size")
    return FirDesign(steps, taps, frequency, gain, Taps(taps / gain))


def passband_reference(task: Task) -> float:
    """The frequency in Hz at which `scale` makes the gain 1, as firwin and fir1 do."""
    if task.kind.passes_zero:
        return 0.0
    return task.nyquist if task.kind.passes_nyquist else sum(task.cutoffs) / 2


def estimate_size(task: Task) -> float | None:
    """The size that a rule of thumb gives, where there is one."""
    fir = task.fir
    return fir.kind.estimate(task, fir) if fir and fir.kind.estimate and task.has_mask else None


def narrowest_transition(task: Task) -> float:
    return min(high - low for low, high in task.transitions)
