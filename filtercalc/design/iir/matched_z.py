"""The matched z-transform: each root r goes to e^(rT)."""

import math
import statistics

from filtercalc.design import mappings
from filtercalc.design.iir.core import FASTEST_SAMPLED_DECAY, IirDesign, analog_original
from filtercalc.numerics.filters import Analog
from filtercalc.task.kinds import IIR_METHODS, IirMethod
from filtercalc.task.model import Task


def _design(task: Task) -> IirDesign:
    analog = analog_original(task, FASTEST_SAMPLED_DECAY)
    frequency = _passband_frequency(task, analog.filter)
    digital, steps = mappings.matched_z(analog.filter, task.sample_rate, frequency)
    return IirDesign(analog, steps, digital, images=steps.images)


def _passband_frequency(task: Task, analog: Analog) -> float:
    """Where the gain is matched, in Hz."""
    if task.kind.passes_zero:
        return 0.0
    if task.kind.passes_nyquist:
        return task.nyquist
    return statistics.geometric_mean(map(abs, analog.poles)) / (2 * math.pi)


IIR_METHODS.register(
    IirMethod(
        name="matched-z",
        spellings="matched,узгоджене z,согласованное z",
        rank=3,
        design=_design,
    )
)
