"""Whether IIR coefficients are right, and if not, which mistake leads to them."""

from collections.abc import Mapping
from dataclasses import dataclass

from filtercalc.classroom.checking.fitting import fit
from filtercalc.classroom.checking.mistakes import mistaken_designs, mistaken_tasks, usual_designs
from filtercalc.classroom.checking.readings import Reading
from filtercalc.task.kinds import PROTOTYPES
from filtercalc.task.model import Task

Readings = list[Reading]


@dataclass(frozen=True)
class Diagnosis:
    mistakes: tuple[str, ...] = ()
    other_variants: tuple[int, ...] = ()


def is_usual(readings: Readings, task: Task) -> bool:
    return any(reading.matches(design) for reading in readings for design in usual_designs(task))


def _of_least_order(readings: Readings, task: Task) -> Readings:
    designs = usual_designs(task) if task.has_mask else ()
    return [reading for reading in readings if designs and reading.order == designs[0].order]


def _prototype(task: Task) -> str:
    assert task.iir and task.iir.prototype
    return task.iir.prototype


def is_right(readings: Readings, task: Task) -> bool:
    if is_usual(readings, task):
        return True
    name = _prototype(task)
    for reading in _of_least_order(readings, task):
        # An even order that ripples may be scaled to H(0) = 1 instead of a peak of 1.
        may_lift = (
            PROTOTYPES[name].ripples_in_passband and reading.order % (4 if task.is_band else 2) == 0
        )
        if any(fit(reading, task, name, True, lift) for lift in {False, may_lift}):
            return True
    return False


def _solves_exactly(readings: Readings, task: Task) -> bool:
    """Right for this task with an edge met exactly, as any program's design is."""
    members = (
        fit(reading, task, _prototype(task), True) for reading in _of_least_order(readings, task)
    )
    return any(member and member.has_exact_edge for member in members)


def redone_mistakes(readings: Readings, task: Task) -> tuple[str, ...]:
    """The mistakes with which our own design gives these very coefficients."""
    found = (
        id_ for id_, design in mistaken_designs(task) if any(r.matches(design) for r in readings)
    )
    return tuple(dict.fromkeys(found))


def diagnose(readings: Readings, task: Task, others: Mapping[int, Task]) -> Diagnosis:
    """Our own redone designs come first; then designs with other programs' conventions."""
    others = {number: other for number, other in others.items() if other.iir}
    mistakes = redone_mistakes(readings, task)
    variants = [number for number, other in others.items() if is_usual(readings, other)]
    if not (mistakes or variants) and task.has_mask:
        fitting = [
            n for n in PROTOTYPES if any(fit(reading, task, n, False) for reading in readings)
        ]
        if _prototype(task) in fitting:
            mistakes = _fitted_mistakes(readings, task)
        elif fitting:
            mistakes = ("wrong-prototype",)
        variants = [number for number, other in others.items() if _solves_exactly(readings, other)]
    return Diagnosis(mistakes + ("other-variant",) * bool(variants), tuple(variants))


def _fitted_mistakes(readings: Readings, task: Task) -> tuple[str, ...]:
    found = (
        id_
        for id_, mistaken in mistaken_tasks(task)
        if id_ != "wrong-prototype"
        # One order short, no design meets the mask, so the order alone tells.
        and (
            _of_least_order(readings, mistaken)
            if id_ == "order-rounded-down"
            else _solves_exactly(readings, mistaken)
        )
    )
    return tuple(dict.fromkeys(found))
