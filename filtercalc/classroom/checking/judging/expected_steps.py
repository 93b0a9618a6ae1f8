"""The values that a design passes through, in each scaling that students use."""

import math
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

from filtercalc.classroom.checking.answers.reported import StepKind
from filtercalc.classroom.checking.judging.analog_forms import pole_radius
from filtercalc.classroom.checking.judging.routes import accepted_routes
from filtercalc.design.analog import AnalogDesign, design_analog
from filtercalc.errors import InputError
from filtercalc.numerics.filters import upper_half
from filtercalc.task.model import Task

Scaling = tuple[complex, ...]  # all the values of one step, in one scaling

_KILO = 1000


@lru_cache(maxsize=1024)
def analog_designs(task: Task) -> tuple[AnalogDesign, ...]:
    """The task's own analog design, then those that meet either edge exactly."""
    spec = task.iir
    if not (spec and (spec.prototype or spec.analog or spec.sections)):
        return ()
    designs = []
    for match in dict.fromkeys((spec.match, "passband", "stopband")):
        with suppress(InputError):
            designs.append(design_analog(task, replace(spec, match=match)))
    return tuple(designs)


def accepted_analog_designs(task: Task) -> tuple[AnalogDesign, ...]:
    """The same for every accepted route, ours first."""
    return tuple(each for route in accepted_routes(task) for each in analog_designs(route.task))


def accepted_scalings(task: Task, kind: StepKind) -> tuple[Scaling, ...]:
    """A step's right values on every accepted route, ours first."""
    return tuple(
        each for route in accepted_routes(task) for each in right_scalings(route.task, kind)
    )


def frequency_units(task: Task) -> list[float]:
    """The usual units, each in rad/s: rad/s, 2/T, 1/T, Hz, the rate, half of it, krad/s, kHz."""
    turn, rate = 2 * math.pi, task.sample_rate
    return [1, 2 * rate, rate, turn, turn * rate, turn * rate / 2, _KILO, turn * _KILO]


@lru_cache(maxsize=1024)
def right_scalings(task: Task, kind: StepKind) -> tuple[Scaling, ...]:
    """A step's right values in each usual scaling, with that of our own report first."""
    steps = {"edges": _edges, "epsilon": _epsilons, "order-estimate": _estimate, "poles": _poles}
    found = [scaling for design in analog_designs(task) for scaling in steps[kind](design, task)]
    return tuple(dict.fromkeys(filter(None, found)))


def _edges(design: AnalogDesign, task: Task) -> list[Scaling]:
    sets = [design.cutoffs]
    if mask := design.mask:
        sets = [mask.passband + mask.stopband, mask.edges.passband + mask.edges.stopband]
    return [tuple(edge / unit for edge in each) for unit in frequency_units(task) for each in sets]


def _epsilons(design: AnalogDesign, _: Task) -> list[Scaling]:
    if not (design.epsilons and all(design.epsilons)):
        return []
    passing, stopping = design.epsilons
    plain = [(passing, stopping), (passing, 1 / stopping), (stopping / passing, passing / stopping)]
    return [*plain, *((first**2, second**2) for first, second in plain)]


def _estimate(design: AnalogDesign, task: Task) -> list[Scaling]:
    estimate = design.mask and design.mask.choice.estimate
    if not estimate:
        return []
    return [(estimate,), (2 * estimate,)] if task.is_band else [(estimate,)]


def _poles(design: AnalogDesign, task: Task) -> list[Scaling]:
    found: list[Scaling] = []
    if design.prototype:
        lowpass = design.prototype.filter
        poles = upper_half(lowpass.poles)
        units = [1.0, pole_radius(lowpass)]
        if design.mask:
            units += [design.mask.edges.selectivity, 1 / design.mask.edges.selectivity]
        found += [tuple(pole / unit for pole in poles) for unit in units]
        found.append(tuple(1 / pole.conjugate() for pole in poles))
    poles = upper_half(design.filter.poles)
    found += [tuple(pole / unit for pole in poles) for unit in frequency_units(task)]
    if task.iir and task.iir.kind.prewarps:
        double_rate = 2 * task.sample_rate
        found.append(tuple((double_rate + pole) / (double_rate - pole) for pole in poles))
    return found
