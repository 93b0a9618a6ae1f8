"""Checking the IIR items of an answer: order, direct form and cascade."""

import math
from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal

import numpy as np

from filtercalc.analysis.forms import Section, cascade, sos_matrix
from filtercalc.classroom.checking.answers import Numbers, Submission
from filtercalc.classroom.checking.diagnosis import (
    Diagnosis,
    Readings,
    diagnose,
    is_right,
    is_usual,
    redone_mistakes,
)
from filtercalc.classroom.checking.items import Item, departure, measure_bands
from filtercalc.classroom.checking.mistakes import mistaken_tasks, usual_designs
from filtercalc.classroom.checking.readings import cascade_readings, direct_readings
from filtercalc.classroom.checking.written import Written
from filtercalc.design.iir.core import design_iir
from filtercalc.numerics import exact
from filtercalc.numerics.filters import Digital
from filtercalc.task.model import Task

Others = Mapping[int, Task]


def check_iir(answer: Submission, task: Task, others: Others) -> list[Item]:
    right = design_iir(task).filter
    items = _direct(answer, task, right, others) if answer.b or answer.a else []
    items += [_cascade(answer, task, right, others)] if answer.sos else []
    if answer.order is not None:
        items.insert(0, _order(answer.order, task, right, any(item.mistakes for item in items)))
    return items


def _orders(task: Task, digital: Digital) -> set[int]:
    """Students state the order of the filter or of its prototype."""
    return {digital.order, digital.order // 2 if task.is_band else digital.order}


def _order(given: int, task: Task, right: Digital, is_explained: bool) -> Item:
    if given in _orders(task, right):
        return Item("iir.order", True, right.order)
    found = [
        id_
        for id_, mistaken in ([] if is_explained else mistaken_tasks(task))
        if any(given in _orders(task, design) for design in usual_designs(mistaken))
    ]
    likelier = [id_ for id_ in found if id_ != "wrong-prototype"]
    message = (
        f"is {given}, expected {right.order}" + f" (prototype {right.order // 2})" * task.is_band
    )
    return Item(
        "iir.order", False, right.order, message, mistakes=tuple(dict.fromkeys(likelier or found))
    )


def _negated(numbers: Numbers) -> Numbers:
    return tuple(number.copy_negate() for number in numbers)


def _explain(
    readings: Readings, slips: dict[str, Readings], task: Task, others: Others
) -> Diagnosis:
    """`slips` holds the readings with each slip in writing undone."""
    undone = tuple(id_ for id_, repaired in slips.items() if is_right(repaired, task))
    return Diagnosis(undone) if undone else diagnose(readings, task, others)


def _harmless_mistakes(readings: Readings, task: Task) -> tuple[str, ...]:
    """A mistake can leave a design that still meets the mask; it is right, but worth a word."""
    if is_usual(readings, task):
        return ()
    return tuple(
        id_ for id_ in redone_mistakes(readings, task) if id_ in ("no-prewarp", "times-as-db")
    )


def _digits_warning(readings: Readings, is_stable: bool = True) -> tuple[str, ...]:
    has_lost_gain = any(reading.b and reading.b.is_coarse for reading in readings)
    return ("too-few-digits",) if has_lost_gain or not is_stable else ()


def _direct(answer: Submission, task: Task, right: Digital, others: Others) -> list[Item]:
    b, a, gain = answer.b, answer.a, () if answer.sos else answer.gain
    readings = direct_readings(b, a, gain)
    expected = {
        name: values for name, values, given in (("b", right.b, b), ("a", right.a, a)) if given
    }
    if is_right(readings, task):
        whole = (Decimal(1), *a) if len(a) == right.order else a
        warnings = _harmless_mistakes(readings, task) + _digits_warning(
            readings, exact.is_stable(whole)
        )
        items = [Item(f"iir.{name}", True, values.tolist()) for name, values in expected.items()]
        return [*items[:-1], replace(items[-1], warnings=warnings)]
    slips = {
        "feedback-sign": direct_readings(b, a[:1] + _negated(a[1:]), gain)
        + direct_readings(b, _negated(a), gain),
        "reversed-coefficients": direct_readings(b[::-1], a[::-1], gain)
        + direct_readings(b, a[::-1], gain),
    }
    diagnosis = _explain(readings, slips if a else {}, task, others)
    reading = next(
        (r for r in readings if r.order == right.order), readings[0] if readings else None
    )
    written = (
        {"b": reading.b, "a": reading.a} if reading else {"b": Written.of(b), "a": Written.of(a)}
    )
    # Either half may be right by itself; a numerator says too little to be right in another way.
    is_fine = {"a": bool(a and b) and is_right(direct_readings((), a), task)}
    is_fine["b"] = not is_fine["a"] and bool(a and written["b"] and written["b"].matches(right.b))
    items = []
    for name, values in expected.items():
        part = written[name]
        assert part
        message, index = ("", None) if is_fine[name] else departure(name, part, values)
        message = message or "does not belong with this denominator" * (not is_fine[name])
        items.append(
            Item(
                f"iir.{name}",
                is_fine[name],
                values.tolist(),
                message,
                index,
                warnings=_digits_warning(readings) if name == "b" else (),
            )
        )
    sections = []
    if written["b"] and written["a"]:
        sections = [Section(tuple(written["b"].values), tuple(written["a"].values))]
    last_wrong = max(k for k, item in enumerate(items) if not item.correct)
    items[last_wrong] = _diagnosed(items[last_wrong], diagnosis, sections, task)
    return items


def _cascade(answer: Submission, task: Task, right: Digital, others: Others) -> Item:
    sos, gain, expected = answer.sos, answer.gain, sos_matrix(cascade(right)).tolist()
    readings = cascade_readings(sos, gain)
    if is_right(readings, task):
        return Item(
            "iir.sos",
            True,
            expected,
            warnings=_harmless_mistakes(readings, task) + _digits_warning(readings),
        )
    slips = {
        "feedback-sign": cascade_readings(tuple(row[:4] + _negated(row[4:]) for row in sos), gain),
        "reversed-coefficients": cascade_readings(tuple(map(_reversed_section, sos)), gain),
    }
    message, index = "the sections hold no filter", None
    for reading in readings:
        assert reading.a and reading.b
        message, index = departure("a", reading.a, right.a)
        message, index = (message, index) if message else departure("b", reading.b, right.b)
        message = f"multiplied out, {message}" if message else "the poles of the sections are off"
    sections = [Section(tuple(map(float, row[:3])), tuple(map(float, row[3:]))) for row in sos]
    sections.append(Section((math.prod(map(float, gain)),)))
    item = Item("iir.sos", False, expected, message, index, warnings=_digits_warning(readings))
    return _diagnosed(item, _explain(readings, slips, task, others), sections, task)


def _reversed_section(row: Numbers) -> Numbers:
    return row[2::-1] + row[:2:-1]


def _diagnosed(item: Item, diagnosis: Diagnosis, sections: list[Section], task: Task) -> Item:
    if diagnosis.mistakes or not sections:
        return replace(item, mistakes=diagnosis.mistakes, other_variants=diagnosis.other_variants)
    is_stable = all(exact.is_stable([Decimal(value) for value in s.a]) for s in sections)
    response = measure_bands(task, lambda x: np.prod([s.at(x) for s in sections], axis=0))
    return replace(
        item, message=item.message + "; unstable as written" * (not is_stable), response=response
    )
