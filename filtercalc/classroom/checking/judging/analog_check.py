"""Checking H(s): the prototype's or the whole filter's, in any usual unit of frequency."""

import math
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

import numpy as np

from filtercalc.classroom.checking.answers.interpretations import Interpretation
from filtercalc.classroom.checking.answers.reported import AnalogAnswer
from filtercalc.classroom.checking.coverage import iir_obstacle
from filtercalc.classroom.checking.items import Item
from filtercalc.classroom.checking.judging.analog_forms import (
    AnalogInterpretation,
    WrittenAnalog,
    pole_radius,
)
from filtercalc.classroom.checking.judging.diagnosis import diagnose, is_right, redone_mistakes
from filtercalc.classroom.checking.judging.expected_steps import (
    accepted_analog_designs,
    analog_designs,
    frequency_units,
)
from filtercalc.classroom.checking.mistakes.catalogue import Ids, distinct
from filtercalc.classroom.checking.mistakes.iir_mistakes import mistaken_tasks
from filtercalc.design.analog import AnalogDesign
from filtercalc.numerics.filters import Analog
from filtercalc.task.model import Task

_SECTION_ORDER = 2
_SAME_UNIT = 1.4  # right designs differ in size by less than this factor, and units by 2 or more


def check_analog(answers: Sequence[AnalogAnswer], task: Task, is_design_right: bool) -> Item | None:
    """The verdict on the whole H(s) among all that a report shows; None if it has none."""
    designs = accepted_analog_designs(task)
    with np.errstate(all="ignore"):
        found = list(filter(None, map(WrittenAnalog.of, answers)))
        return _check(found, task, designs, is_design_right) if designs else None


def _check(
    found: list[WrittenAnalog], task: Task, designs: Sequence[AnalogDesign], is_design_right: bool
) -> Item | None:
    own = designs[0]
    right = Item("iir.analog", True, _as_data(own.filter))
    for each in found:
        if any(_is_filter(each, design, task) for design in designs):
            return replace(right, where=each.where)
    prototypes = [each for each in found if any(_is_prototype(each, one) for one in designs)]
    if prototypes and is_design_right:
        return replace(right, where=prototypes[0].where)
    rest = [each for each in found if each not in prototypes]
    if not iir_obstacle(task):
        orders = {len(design.filter.poles) for design in designs}
        for each in rest:
            if each.order in orders and _is_other_design(each, task):
                return replace(right, where=each.where)
    miss = _first_miss(rest, task, designs, has_prototype=bool(prototypes))
    if miss is None:
        return replace(right, where=prototypes[0].where) if prototypes else None
    if miss.mistakes and not is_design_right:
        return miss
    reason = miss.message + (", although the design of H(z) is right" if is_design_right else "")
    return miss.for_review(reason)


def _first_miss(
    found: list[WrittenAnalog], task: Task, designs: Sequence[AnalogDesign], has_prototype: bool
) -> Item | None:
    """The first H(s) that a mistake explains, or else the first of a whole filter's order."""
    own, orders = designs[0], {len(design.filter.poles) for design in designs}
    if not has_prototype:
        orders |= {design.prototype.order for design in designs if design.prototype}
    item = Item("iir.analog", False, _as_data(own.filter), "is no right H(s) in any usual scaling")
    for each in found:
        may_be_section = each.order <= _SECTION_ORDER and each.order not in orders
        if not may_be_section and (mistakes := _mistakes(each, task, own)):
            return replace(item, mistakes=mistakes, where=each.where)
    whole = (each for each in found if each.order in orders)
    return next((replace(item, where=each.where) for each in whole), None)


def _as_data(analog: Analog) -> dict[str, list[float]] | None:
    data = {"num": list(map(float, analog.num)), "den": list(map(float, analog.den))}
    return data if np.isfinite(data["num"] + data["den"]).all() else None


def _units(written: WrittenAnalog, design: AnalogDesign, task: Task) -> list[float]:
    """The usual units in which the written poles have about the size of this design's."""
    units = frequency_units(task)
    if design.transform:
        units.append(design.transform.centre or design.transform.scale)
    if design.mask:
        units += design.mask.passband
    radius = pole_radius(design.filter)
    if not radius:
        return units
    return [unit for unit in units if 1 / _SAME_UNIT < written.radius * unit / radius < _SAME_UNIT]


def _is_filter(written: WrittenAnalog, design: AnalogDesign, task: Task) -> bool:
    return any(written.matches(design.filter, unit) for unit in _units(written, design, task))


def _has_shape(written: WrittenAnalog, lowpass: Analog, gains: Sequence[float]) -> bool:
    """Whether it is this low-pass, times one of `gains`, in any unit of frequency."""
    if not 0 < written.radius < math.inf or written.order != len(lowpass.poles):
        return False
    last, slack = abs(written.den.values[-1]), written.den.slack[-1]
    radii = [(last + share * slack) ** (1 / written.order) for share in np.linspace(-0.9, 0.9, 5)]
    return any(
        written.matches(
            replace(lowpass, gain=lowpass.gain * Decimal(gain)), pole_radius(lowpass) / radius
        )
        for gain in gains
        for radius in radii
        if radius > 0
    )


def _is_prototype(written: WrittenAnalog, design: AnalogDesign) -> bool:
    if not design.prototype:
        return False
    lowpass = design.prototype.filter
    is_gain_apart = written.num and written.num.values[0] == 1
    if written.num and is_gain_apart and _has_shape(replace(written, num=None), lowpass, [1.0]):
        return len(written.num) == len(lowpass.zeros) + 1
    static_gain = abs(complex(lowpass.at(0)))
    return _has_shape(written, lowpass, [1.0, 1 / static_gain] if static_gain else [1.0])


def _as_digital(written: WrittenAnalog, units: list[float], task: Task) -> list[Interpretation]:
    shares = (unit / (2 * task.sample_rate) for unit in dict.fromkeys(units))
    return [AnalogInterpretation(None, None, written=written, unit=share) for share in shares]


def _fixed_units(written: WrittenAnalog, task: Task) -> list[float]:
    """The units in rad/s that suit the written poles and do not depend on the design."""
    return sorted(set(_units(written, analog_designs(task)[0], task)) & set(frequency_units(task)))


def _is_other_design(written: WrittenAnalog, task: Task) -> bool:
    return is_right(_as_digital(written, _fixed_units(written, task), task), task)


def _mistakes(written: WrittenAnalog, task: Task, own: AnalogDesign) -> Ids:
    if iir_obstacle(task):
        return ()
    if found := redone_mistakes(_as_digital(written, frequency_units(task), task), task):
        return found
    if _has_amplifying_gain(written, own):
        return ("manual-even-gain",)
    found = distinct(
        id_
        for id_, mistaken in mistaken_tasks(task)
        for design in analog_designs(mistaken)[:1]
        if _is_prototype(written, design)
    )
    if found or written.order <= _SECTION_ORDER:
        return found
    return diagnose(_as_digital(written, _fixed_units(written, task), task), task, {}).mistakes


def _has_amplifying_gain(written: WrittenAnalog, own: AnalogDesign) -> bool:
    if not (own.prototype and own.epsilons and written.num):
        return False
    lowpass = own.prototype.filter
    starts_in_trough = not math.isclose(abs(complex(lowpass.at(0))), 1)
    return starts_in_trough and _has_shape(written, lowpass, [1 + own.epsilons[0] ** 2])
