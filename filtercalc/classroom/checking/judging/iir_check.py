"""Checking the IIR items of an answer: order, direct form and cascade."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from decimal import Decimal
from functools import partial

import numpy as np

from filtercalc.analysis.forms import Section, cascade, sos_matrix
from filtercalc.classroom.checking.answers.interpretations import (
    Interpretation,
    interpret_cascade,
    interpret_direct,
)
from filtercalc.classroom.checking.answers.printed_lists import Numbers
from filtercalc.classroom.checking.answers.submission import Submission
from filtercalc.classroom.checking.answers.written import Written
from filtercalc.classroom.checking.items import Item, departure, measure_bands
from filtercalc.classroom.checking.judging.ambiguity import ambiguity, gain_ratios
from filtercalc.classroom.checking.judging.damage import DAMAGED
from filtercalc.classroom.checking.judging.diagnosis import (
    Diagnosis,
    diagnose,
    has_an_order_to_spare,
    is_right,
    is_usual,
    redone_mistakes,
    rounded_route_of,
    route_of,
)
from filtercalc.classroom.checking.judging.near_misses import (
    ROUNDED,
    TWO_SIDED,
    is_damaged_cascade,
    is_damaged_direct,
    keeps_two_sided_tolerance,
    may_be_rounded,
)
from filtercalc.classroom.checking.judging.routes import accepted_designs, accepted_routes
from filtercalc.classroom.checking.mistakes.catalogue import Ids, distinct
from filtercalc.classroom.checking.mistakes.iir_mistakes import mistaken_tasks, usual_designs
from filtercalc.classroom.checking.policy import HARMLESS_MISTAKES
from filtercalc.design.iir.core import design_iir
from filtercalc.numerics import exact
from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.filters import Digital
from filtercalc.task.model import Task

# For each slip in writing coefficients down, the answer with that slip undone.
Repairs = dict[str, list[Interpretation]]

# A design that peaks at 1 + δ has another gain, and may need an order less.
_LIKE_A_HIGHER_PEAK = {"wrong-gain", "order-rounded-down"}
_SPARE_ORDER = "it meets the mask at one order more than the least, by a route that is not known"
_ALL_ZEROS = "the numerator is rounded to zeros, so its digits say nothing"


def check_iir(submission: Submission, task: Task, others: Mapping[int, Task]) -> list[Item]:
    right = design_iir(task).filter
    items = []
    if submission.b or submission.a:
        items += _check_direct(submission, task, right, others)
    if submission.sos:
        items.append(_check_cascade(submission, task, right, others))
    if submission.order is not None:
        # A mistake that the coefficients do not share explains nothing.
        is_explained = any(item.mistakes or item.correct for item in items)
        order = _check_order(submission.order, task, right, is_explained)
        is_spare = any(_SPARE_ORDER in item.message for item in items)
        items.insert(0, order.doubted(_SPARE_ORDER) if is_spare else order)
    return items


def _check_order(given: int, task: Task, right: Digital, is_explained: bool) -> Item:
    for route in accepted_routes(task):
        if any(_is_order_of(given, design, task) for design in route.designs):
            return Item("iir.order", True, right.order, notes=route.notes)
    message = f"is {given}, expected {right.order}"
    if task.is_band:
        message += f" (prototype {right.order // 2})"
    mistakes = () if is_explained else _order_mistakes(given, task)
    return Item("iir.order", False, right.order, message, mistakes=mistakes)


def _is_order_of(given: int, digital: Digital, task: Task) -> bool:
    """Whether it is the order of the filter or of its prototype; students state either."""
    return given in (digital.order, digital.order // task.kind.order_factor)


def _order_mistakes(given: int, task: Task) -> Ids:
    found = distinct(
        id_
        for id_, mistaken in mistaken_tasks(task)
        if any(_is_order_of(given, design, task) for design in usual_designs(mistaken))
    )
    # Some other prototype has nearly any order, so that is the last explanation to offer.
    likelier = tuple(id_ for id_ in found if id_ != "wrong-prototype")
    return likelier or found


def _check_direct(
    submission: Submission, task: Task, right: Digital, others: Mapping[int, Task]
) -> list[Item]:
    b, a = submission.b, submission.a
    gain = () if submission.sos else submission.gain  # beside sections, it is theirs
    answer = interpret_direct(b, a, gain)
    right = _of_same_order(answer, task) or right
    if route := route_of(answer, task) or rounded_route_of(answer, task):
        items = _right_direct_items(submission, answer, task, right)
        items[-1] = replace(items[-1], notes=route.notes)
        reason = ambiguity(answer, task)
        return [item.for_review(reason) for item in items] if reason else items

    of_right_order = [meant for meant in answer if meant.order == right.order]
    shown = (of_right_order or answer or [Interpretation(Written.of(b), Written.of(a))])[0]
    # Either half may be right by itself; a numerator says too little to be right in another way.
    is_a_right = bool(a and b) and is_right(interpret_direct((), a), task)
    is_b_right = not is_a_right and bool(a and shown.b and shown.b.matches(right.b))
    items = []
    if shown.b:
        item = _half_item("b", shown.b, right.b, is_b_right)
        items.append(replace(item, warnings=_digits_warning(answer)))
    if shown.a:
        items.append(_half_item("a", shown.a, right.a, is_a_right))

    if b and not any(b):
        if is_a_right or not a:
            return [items[0].for_review(_ALL_ZEROS), *items[1:]]
        if rounded_route_of(interpret_direct((), a), task):
            return [item.for_review(_ALL_ZEROS) for item in items]

    sections = []
    if shown.b and shown.a:
        sections.append(Section(tuple(shown.b.values), tuple(shown.a.values)))
    diagnosis = _explain(answer, _direct_repairs(b, a, gain), task, others)
    last_wrong = max(index for index, item in enumerate(items) if not item.correct)
    items[last_wrong] = _with_diagnosis(items[last_wrong], diagnosis, sections, task)
    top = interpret_direct(b, (), gain)[0].b
    is_damaged = partial(is_damaged_direct, top, Written.of(a) if a else None, task)
    doubt = _doubt(answer, diagnosis, is_damaged, task)
    return [item.doubted(doubt) for item in items] if doubt else items


def _of_same_order(answer: list[Interpretation], task: Task) -> Digital | None:
    """The accepted design to compare the answer with."""
    orders = {meant.order for meant in answer}
    return next((design for design in accepted_designs(task) if design.order in orders), None)


def _doubt(
    answer: list[Interpretation], diagnosis: Diagnosis, is_damaged: Callable[[], bool], task: Task
) -> str | None:
    """Why coefficients that are no right design are not surely wrong."""
    if set(diagnosis.mistakes) <= _LIKE_A_HIGHER_PEAK and keeps_two_sided_tolerance(answer, task):
        return TWO_SIDED
    if diagnosis.is_found:
        return None
    if has_an_order_to_spare(answer, task):
        return _SPARE_ORDER
    if is_damaged():
        return DAMAGED
    return ROUNDED if may_be_rounded(answer, task) else None


def _right_direct_items(
    submission: Submission, answer: list[Interpretation], task: Task, right: Digital
) -> list[Item]:
    items = []
    if submission.b:
        items.append(Item("iir.b", True, right.b.tolist()))
    if submission.a:
        items.append(Item("iir.a", True, right.a.tolist()))
    lacks_leading_one = len(submission.a) == right.order
    denominator = (Decimal(1), *submission.a) if lacks_leading_one else submission.a
    warnings = _harmless_mistakes(answer, task)
    warnings += _digits_warning(answer, exact.is_stable(denominator))
    items[-1] = replace(items[-1], warnings=warnings)
    return items


def _half_item(symbol: str, written: Written, expected: Floats, is_correct: bool) -> Item:
    """The numerator or the denominator of a direct form that is wrong as a whole."""
    if is_correct:
        return Item(f"iir.{symbol}", True, expected.tolist())
    message, index = departure(symbol, written, expected)
    message = message or "does not belong with this denominator"
    return Item(f"iir.{symbol}", False, expected.tolist(), message, index)


def _direct_repairs(b: Numbers, a: Numbers, gain: Numbers) -> Repairs:
    inverted = {"numerator-sign": interpret_direct(_negated(b), a, gain)} if b else {}
    if not a:
        return inverted
    feedback = interpret_direct(b, a[:1] + _negated(a[1:]), gain)
    # Negating a whole `a` that starts with its 1 would only change the sign of the numerator.
    if len(a) != len(b) or a[0] < 0:
        feedback += interpret_direct(b, _negated(a), gain)
    return {
        "feedback-sign": feedback,
        **(inverted if a[0] > 0 or len(a) != len(b) else {}),
        "reversed-coefficients": [
            *interpret_direct(b[::-1], a[::-1], gain),
            *interpret_direct(b, a[::-1], gain),
        ],
    }


def _check_cascade(
    submission: Submission, task: Task, right: Digital, others: Mapping[int, Task]
) -> Item:
    sos, gain = submission.sos, submission.gain
    answer = interpret_cascade(sos, gain)
    right = _of_same_order(answer, task) or right
    expected = sos_matrix(cascade(right)).tolist()
    if route := route_of(answer, task) or rounded_route_of(answer, task):
        warnings = _harmless_mistakes(answer, task) + _digits_warning(answer)
        item = Item("iir.sos", True, expected, warnings=warnings, notes=route.notes)
        reason = ambiguity(answer, task)
        return item.for_review(reason) if reason else item
    message, index = _cascade_departure(answer, right)
    item = Item("iir.sos", False, expected, message, index, warnings=_digits_warning(answer))
    has_lost_gain = any(meant.b and not meant.b.largest for meant in answer)
    if has_lost_gain and is_right([replace(meant, b=None) for meant in answer], task):
        return item.for_review(_ALL_ZEROS)
    sections = [Section(tuple(map(float, row[:3])), tuple(map(float, row[3:]))) for row in sos]
    sections.append(Section((math.prod(map(float, gain)),)))
    diagnosis = _explain(answer, _cascade_repairs(sos, gain), task, others)
    item = _with_diagnosis(item, diagnosis, sections, task)
    doubt = _doubt(answer, diagnosis, partial(is_damaged_cascade, sos, gain, task), task)
    return item.doubted(doubt) if doubt else item


def _cascade_departure(answer: list[Interpretation], right: Digital) -> tuple[str, int | None]:
    if not answer:
        return "the sections hold no filter", None
    (product,) = answer
    assert product.a and product.b
    for symbol, written, expected in (("a", product.a, right.a), ("b", product.b, right.b)):
        message, index = departure(symbol, written, expected)
        if message:
            return f"multiplied out, {message}", index
    return "the poles of the sections are off", None


def _cascade_repairs(sos: tuple[Numbers, ...], gain: Numbers) -> Repairs:
    other_signs = tuple(row[:4] + _negated(row[4:]) for row in sos)
    other_way_round = tuple(row[:3][::-1] + row[3:][::-1] for row in sos)
    return {
        "feedback-sign": interpret_cascade(other_signs, gain),
        "numerator-sign": interpret_cascade((_negated(sos[0][:3]) + sos[0][3:], *sos[1:]), gain),
        "reversed-coefficients": interpret_cascade(other_way_round, gain),
    }


def _negated(numbers: Numbers) -> Numbers:
    return tuple(number.copy_negate() for number in numbers)


def _explain(
    answer: list[Interpretation], repairs: Repairs, task: Task, others: Mapping[int, Task]
) -> Diagnosis:
    slips = tuple(id_ for id_, repaired in repairs.items() if is_right(repaired, task))
    if slips:
        return Diagnosis(slips)
    has_poles = all(meant.a for meant in answer)
    if has_poles and gain_ratios(answer, task) and not redone_mistakes(answer, task):
        return Diagnosis(("wrong-gain",))
    return diagnose(answer, task, others)


def _harmless_mistakes(answer: list[Interpretation], task: Task) -> Ids:
    if is_usual(answer, task):
        return ()
    return tuple(id_ for id_ in redone_mistakes(answer, task) if id_ in HARMLESS_MISTAKES)


def _digits_warning(answer: list[Interpretation], is_stable: bool = True) -> Ids:
    has_lost_gain = any(meant.b and meant.b.is_coarse for meant in answer)
    return ("too-few-digits",) if has_lost_gain or not is_stable else ()


def _with_diagnosis(item: Item, diagnosis: Diagnosis, sections: list[Section], task: Task) -> Item:
    """Where no mistake is known, the item gets the response of the filter as written."""
    if diagnosis.mistakes or not sections:
        return replace(item, mistakes=diagnosis.mistakes, other_variants=diagnosis.other_variants)
    if not all(exact.is_stable(list(map(Decimal, section.a))) for section in sections):
        item = replace(item, message=f"{item.message}; unstable as written")
    response = measure_bands(
        task, task.mask, lambda x: np.prod([s.at(x) for s in sections], axis=0)
    )
    return replace(item, response=response)
