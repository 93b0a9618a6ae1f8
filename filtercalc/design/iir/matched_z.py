"""The matched z-transform: each root r goes to e^(rT)."""

import math
import statistics
from dataclasses import replace

from filtercalc.design import mappings
from filtercalc.design.analog import AnalogDesign
from filtercalc.design.iir.core import (
    FASTEST_SAMPLED_DECAY,
    DigitalMethod,
    IirDesign,
    analog_original,
)
from filtercalc.numerics.filters import Analog
from filtercalc.task.kinds import IIR_METHODS
from filtercalc.task.model import IirSpec, Task

# Of the sample rate. An integrator has no gain to match at 0, but here it follows its asymptote.
_LOW_FRACTION = 1e-3
_STOPBAND_SHARE = 0.1  # of the best gain: a frequency with less lies in a stopband
_AT_A_ROOT = 1e-9  # in radians a sample


def _design(task: Task, iir: IirSpec) -> IirDesign:
    analog = analog_original(task, iir, FASTEST_SAMPLED_DECAY)
    places = _places(task, analog.filter)
    place = _passband_of_type(task, analog) or _found_passband(task, analog.filter, places)
    digital, steps = mappings.matched_z(analog.filter, task.sample_rate, places[place])
    return IirDesign(analog, replace(steps, place=place), digital, images=steps.images)


def _places(task: Task, analog: Analog) -> dict[str, float]:
    """Where the gain may be matched, in Hz."""
    sizes = [abs(pole) for pole in analog.poles if pole]
    return {
        "zero": 0.0,
        "nyquist": task.nyquist,
        "centre": statistics.geometric_mean(sizes) / math.tau if sizes else 0.0,
        "low": _LOW_FRACTION * task.sample_rate,
    }


def _passband_of_type(task: Task, analog: AnalogDesign) -> str | None:
    if not (task.kind.layout and analog.is_stable):
        return None
    if task.kind.passes_zero:
        return "zero"
    return "nyquist" if task.kind.passes_nyquist else "centre"


def _found_passband(task: Task, analog: Analog, places: dict[str, float]) -> str:
    """The first of the usual places where H(s) has a gain, and not only a stopband's ripple."""

    def is_usable(place: str) -> bool:
        s = 1j * math.tau * places[place]
        nearest = min(abs(s - root) for root in analog.poles + analog.zeros)
        if place == "nyquist" and analog.excess:  # the zeros at infinity are put there
            return False
        return places[place] <= task.nyquist and nearest * task.period > _AT_A_ROOT

    usable = [place for place in ("zero", "nyquist", "centre") if is_usable(place)]
    if 0 in analog.poles or not usable:
        return "low"
    has_stopband = any(abs(zero.real) * task.period < _AT_A_ROOT for zero in analog.zeros)
    gains = {place: abs(complex(analog.at(math.tau * places[place]))) for place in usable}
    least = _STOPBAND_SHARE * max(gains.values()) if has_stopband else 0.0
    return next(place for place in usable if gains[place] >= least)


IIR_METHODS.register(
    DigitalMethod(
        name="matched-z",
        spellings="matched,узгоджене z,согласованное z",
        rank=3,
        design=_design,
    )
)
