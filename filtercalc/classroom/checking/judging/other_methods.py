"""IIR answers to tasks whose right answers cannot all be known: only our own design is."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from filtercalc.analysis.forms import cascade, sos_matrix
from filtercalc.classroom.checking.answers.interpretations import interpret_cascade
from filtercalc.classroom.checking.answers.submission import Submission
from filtercalc.classroom.checking.answers.written import Written
from filtercalc.classroom.checking.items import Item, departure, measure_bands
from filtercalc.classroom.checking.judging.damage import DAMAGED, mended
from filtercalc.classroom.checking.mistakes.iir_mistakes import usual_designs
from filtercalc.classroom.checking.policy import HAND_ROUNDING, NUMERATOR_SLACK_CEILING
from filtercalc.design.iir.core import design_iir
from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.filters import Digital
from filtercalc.task.model import IirSpec, Task

Reading = tuple[Written | None, Written | None]  # b and a


def check_against_own(answer: Submission, task: Task, spec: IirSpec, obstacle: str) -> list[Item]:
    if task.is_analog:
        reason = "the task stops at H(s), so compare the answer with the key"
        return [Item("iir", False, None).for_review(reason)] if answer.has_iir_coefficients else []
    right = design_iir(task).filter
    items = []
    if answer.order is not None:
        items.append(_check_order(answer.order, task, right, obstacle))
    if answer.b or answer.a:
        verdict = _judge(list(_direct_readings(answer)), task, spec, right, obstacle)
        for name, expected in (("b", right.b), ("a", right.a)):
            if getattr(answer, name):
                items.append(replace(verdict, item=f"iir.{name}", expected=expected.tolist()))
    if answer.sos:
        readings = [(meant.b, meant.a) for meant in interpret_cascade(answer.sos, answer.gain)]
        verdict = _judge(readings, task, spec, right, obstacle)
        items.append(replace(verdict, item="iir.sos", expected=sos_matrix(cascade(right)).tolist()))
    return items


def _check_order(given: int, task: Task, right: Digital, obstacle: str) -> Item:
    item = Item("iir.order", True, right.order)
    if given == right.order or (task.is_band and 2 * given == right.order):
        return item
    return item.for_review(f"is {given}, ours is {right.order}; {obstacle}")


def _direct_readings(answer: Submission) -> Iterator[Reading]:
    top = Written.of(answer.b, ceiling=NUMERATOR_SLACK_CEILING) if answer.b else None
    if top and not answer.sos:
        for factor in answer.gain:
            top = top.times(Written.of((factor,)))
    if not answer.a:
        yield top, None
        return
    bottom = Written.of(answer.a)
    yield top.over_first_of(bottom) if top else None, bottom.over_first_of(bottom)
    yield top, bottom.padded(before=1, value=1.0)


def _is_near(written: Written | None, expected: Floats, widening: float = 0.0) -> bool:
    """Whether the coefficients agree, allowing either list to omit zeros at its end."""
    if written is None:
        return True
    length = max(len(written), len(expected))
    padded = written.padded(after=length - len(written))
    misfit = padded.misfit(np.pad(expected, (0, length - len(expected))), widening)
    return bool(np.abs(misfit).max() <= 1)


def _is_damaged(written: Written | None, expected: Floats) -> bool:
    repaired = written and mended(written, expected)
    return bool(repaired and repaired.matches(expected))


def _gain_conventions(task: Task, spec: IirSpec) -> tuple[float, ...]:
    """The factors of the gain to accept: books sample h(t) with the factor T or without."""
    is_open = "times_period" in spec.kind.keys and spec.times_period is None
    return (1.0, task.sample_rate) if is_open else (1.0,)


def _judge(
    readings: list[Reading], task: Task, spec: IirSpec, right: Digital, obstacle: str
) -> Item:
    designs = usual_designs(task) if spec.prototype and task.has_mask else (right,)
    for b, a in readings:
        for design in designs:
            numerators = (design.b * factor for factor in _gain_conventions(task, spec))
            if _is_near(a, design.a) and any(_is_near(b, each) for each in numerators):
                return Item("", True, None)
    if not readings:
        return Item("", False, None).for_review(f"the sections hold no filter; {obstacle}")
    b, a = readings[0]
    differences = [
        departure(symbol, written, expected)[0]
        for symbol, written, expected in (("a", a, right.a), ("b", b, right.b))
        if written and not _is_near(written, expected)
    ]
    item = Item("", False, None, "; ".join(differences))
    # Conventions move the gain and the zeros, but not the poles of a filter that is given.
    has_fixed_poles = spec.given or (spec.analog and not task.is_tuned)
    if not has_fixed_poles or any(_is_near(a, right.a, HAND_ROUNDING) for _, a in readings):
        item = item.for_review(f"differs from our design ({item.message}); {obstacle}")
    elif any(_is_damaged(a, right.a) for _, a in readings):
        item = item.doubted(DAMAGED)
    if not (b and a):
        return item
    top, bottom = b.values[::-1], a.values[::-1]
    response = measure_bands(task, task.mask, lambda x: np.polyval(top, x) / np.polyval(bottom, x))
    return replace(item, response=response)
