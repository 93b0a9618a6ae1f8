"""Where a result is not of the type, or not near the cutoff, that its task asks for."""

from dataclasses import dataclass

import numpy as np

from filtercalc.analysis.response import Response
from filtercalc.design.iir.all_pass import AllPassSteps
from filtercalc.numerics.arrays import Floats
from filtercalc.solution.given.outline import outline_of
from filtercalc.solution.requirements import is_binding
from filtercalc.solution.solve import AnalogSolution, FirSolution, IirSolution

Part = FirSolution | IirSolution | AnalogSolution

_NEAR_CUTOFF = 0.1  # of the cutoff, or of the band's width if that is less
_NEAR_WIDTH = 0.2  # of the bandwidth: as much as both edges together
_HALF_POWER, _HALF_GAIN = 0.5**0.5, 0.5
_TOUCH = 1e-3  # of a level: more than the grid misses of the prototype's peak
_POINTS_NEAR_A_CUTOFF = 65
_PROTOTYPE_GRID = np.geomspace(1e-3, 1e3, 2001)  # in rad/s, around its edge at 1


@dataclass(frozen=True)
class Departure:
    is_other_type: bool  # if not, it is the cutoff that lies elsewhere
    found: str | None  # the type of the result, where that is plain
    has_asked_layout: bool  # its passbands and stopbands, however faint, come in the asked order
    may_be_prototype: bool  # a low-pass H(s) was given, and taken without scaling


def departure_of(part: Part) -> Departure | None:
    """How a filter is not of the asked type or cutoff; None if it is, or none is asked."""
    task = part.task
    if not (task.kind.layout and part.is_stable):
        return None
    if part.verdict and is_binding(part.verdict) and part.verdict.meets_spec:
        return None
    found = outline_of(_response(part)).type
    has_asked_layout = part.shape == task.type
    is_vague = has_asked_layout and found in (None, "multiband")
    is_other_type = found != task.type and not (is_vague or _keeps_its_prototype(part))
    if not is_other_type and (not task.is_tuned or _is_tuned_as_asked(part)):
        return None
    iir = None if isinstance(part, FirSolution) else task.iir
    may_be_prototype = bool(iir and iir.is_final_analog) and part.shape == "lowpass"
    return Departure(is_other_type, found, has_asked_layout, may_be_prototype)


def none_is_of_its_type(*parts: Part | None) -> bool:
    departures = [departure_of(part) for part in parts if part]
    return all(departure and departure.is_other_type for departure in departures)


def _keeps_its_prototype(part: Part) -> bool:
    """Whether the method keeps the prototype's gains, and so its type, whatever the ripple."""
    iir = None if isinstance(part, FirSolution) else part.task.iir
    return bool(iir and iir.family and (iir.kind.prewarps or iir.kind.is_analog))


def _response(part: Part) -> Response:
    return part.image if isinstance(part, AnalogSolution) else part.response


def _hertz(part: Part, fraction: float) -> float:
    if isinstance(part, AnalogSolution):
        return part.frequency_at(fraction)
    return fraction * part.task.sample_rate


def _relative_gains(part: Part, hertz: Floats) -> Floats:
    if isinstance(part, AnalogSolution):
        return part.magnitude(hertz) / part.image.peak
    return part.response.filter.magnitude(hertz * part.task.period) / part.response.peak


def _cutoff_gains(part: Part) -> tuple[float, float]:
    """The least and the largest share of the peak that a cutoff may stand for."""
    if isinstance(part, FirSolution) or part.task.is_given:
        return _HALF_GAIN, _HALF_POWER
    if isinstance(part, IirSolution) and isinstance(steps := part.design.steps, AllPassSteps):
        at_edge = (
            float(steps.lowpass.magnitude(steps.from_angle / (2 * np.pi))) / part.response.peak
        )
        return at_edge, at_edge
    analog = part.design if isinstance(part, AnalogSolution) else part.design.analog
    if not (analog and analog.prototype):
        return _HALF_POWER, _HALF_POWER
    lowpass = analog.prototype.filter
    at_edge = float(abs(lowpass.at(1.0)) / np.abs(lowpass.at(_PROTOTYPE_GRID)).max())
    return at_edge, at_edge


def _is_tuned_as_asked(part: Part) -> bool:
    task = part.task
    least, largest = _cutoff_gains(part)
    if task.centre and not (isinstance(part, FirSolution) and task.width):
        return _surrounds_centre(part, task.centre, largest)
    width = task.cutoffs[-1] - task.cutoffs[0] or np.inf
    for cutoff in task.cutoffs:
        reach = _NEAR_CUTOFF * min(cutoff, width)
        near = np.linspace(cutoff - reach, cutoff + reach, _POINTS_NEAR_A_CUTOFF)
        gains = _relative_gains(part, near)
        if gains.min() > largest or gains.max() < least:
            return False
    return True


def _surrounds_centre(part: Part, centre: float, level: float) -> bool:
    """Whether the band at `level` of the peak holds `centre` (Hz) and has the asked width."""
    response = _response(part)

    def steps_across(gain: float) -> list[int]:
        return np.flatnonzero(np.diff(response.gains >= gain)).tolist()

    # Equal ripple touches the level from one side, and so is not met a little to the other.
    sides = (level * response.peak * (1 + side * _TOUCH) for side in (-1, 1))
    gain = min(sides, key=lambda each: len(steps_across(each)) or np.inf)
    steps = steps_across(gain)
    if len(steps) < 2:
        return False
    low, high = (
        _hertz(part, response.crossing(response.grid[i], response.grid[i + 1], gain))
        for i in (steps[0], steps[-1])
    )
    width = part.task.width
    return low < centre < high and (not width or abs(high - low - width) <= _NEAR_WIDTH * width)
