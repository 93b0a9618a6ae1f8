"""Following the working of an IIR design. A step that is not understood is never wrong."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import get_args

from filtercalc.classroom.checking.answers.reported import Step, StepKind
from filtercalc.classroom.checking.answers.written import working_slack
from filtercalc.classroom.checking.coverage import iir_obstacle
from filtercalc.classroom.checking.items import Item
from filtercalc.classroom.checking.judging.expected_steps import Scaling, checkpoints
from filtercalc.classroom.checking.mistakes.catalogue import Ids, distinct
from filtercalc.classroom.checking.mistakes.iir_mistakes import mistaken_tasks
from filtercalc.classroom.checking.policy import NEAR_MISS
from filtercalc.task.model import Task

# Prewarping moves a low edge by a few parts in ten thousand; 3.14 for π moves it by five.
_EDGE_ROUNDING = 6e-4
# An estimate's logarithms magnify the rounding of the values in them.
_ESTIMATE_ROUNDING = 5e-3


@dataclass(frozen=True)
class Outcome:
    """What the final answer says about the design behind it."""

    is_right: bool
    is_wrong: bool
    mistakes: Ids  # with the harmless ones


@dataclass(frozen=True)
class _Number:
    value: complex
    slack: float
    where: str

    def distance(self, expected: complex) -> float:
        """Signs are left aside: poles come with ±, and σ is often written as a size."""
        real = abs(self.value.real) - abs(expected.real)
        return max(abs(real), abs(abs(self.value.imag) - abs(expected.imag)))

    def is_at(self, expected: complex) -> bool:
        return self.distance(expected) <= self.slack

    def is_in(self, scalings: Sequence[Scaling]) -> bool:
        return any(self.is_at(value) for scaling in scalings for value in scaling)


def follow_working(steps: Sequence[Step], task: Task, outcome: Outcome) -> tuple[Item, ...]:
    """An item for each kind of step that was found, in the order of the calculation."""
    items = []
    for kind in get_args(StepKind):
        numbers = [number for step in steps if step.kind == kind for number in _numbers(step)]
        if numbers and checkpoints(task, kind):
            items.append(_follow(kind, numbers, task, outcome))
    return tuple(items)


def _numbers(step: Step) -> list[_Number]:
    def slack(number: Decimal) -> float:
        shares = {"edges": _EDGE_ROUNDING, "order-estimate": _ESTIMATE_ROUNDING}
        if step.kind in shares:
            return working_slack(number, shares[step.kind])
        return working_slack(number)

    values = step.values
    if step.kind == "order-estimate":  # a whole number is the order itself
        values = tuple(value for value in values if int(value.as_tuple().exponent) < 0)
    pairs = [*((value, Decimal(0)) for value in values), *step.roots]
    return [
        _Number(complex(*map(float, pair)), max(map(slack, pair)), step.where) for pair in pairs
    ]


def _follow(kind: StepKind, numbers: list[_Number], task: Task, outcome: Outcome) -> Item:
    right = checkpoints(task, kind)
    shown = max(right, key=lambda scaling: len(_found(scaling, numbers)))
    strays = [number for number in numbers if not number.is_in(right)]
    fitting = [number for number in numbers if number not in strays]
    item = Item(f"working.{kind}", True, _as_data(shown), where=(fitting or numbers)[0].where)
    if kind == "epsilon" and "manual-epsilon" in outcome.mistakes:
        # ε² is a usual scaling; only the final answer shows that it was taken for ε.
        squares = [n for n in numbers if n.is_in([tuple(value**2 for value in right[0])])]
        if squares and not any(number.is_in(right[:1]) for number in numbers):
            return _departing(item, squares[0], right[0], ("manual-epsilon",))
    if kind == "order-estimate" and "manual-butterworth-order" in outcome.mistakes:
        # Its task is redone with a fixed order, which leaves the estimate as it was.
        doubled = [n for n in numbers if n.is_at(2 * right[0][0])]
        if doubled and not any(number.is_in(right[:1]) for number in numbers):
            return _departing(item, doubled[0], right[0], ("manual-butterworth-order",))
    # Beside a whole right set, other numbers are inputs. But poles come in several sets.
    if len(_found(shown, numbers)) == len(shown) and kind != "poles":
        return item
    for stray in strays:
        if mistakes := _explanations(stray, kind, task, outcome):
            return _departing(item, stray, _nearest(stray, right, shown, numbers), mistakes)
    missing = [value for value in shown if value not in _found(shown, numbers)]
    for stray in strays:
        # Until a value shows the scaling, a number may be anything; ε and the order have few.
        if not fitting and kind in ("edges", "poles"):
            break
        if any(stray.distance(value) < NEAR_MISS * abs(value) for value in missing):
            miss = _departing(item, stray, tuple(missing), ())
            return miss if outcome.is_wrong else miss.for_review(miss.message)
    return item if fitting else item.for_review("these numbers were not recognised")


def _found(scaling: Scaling, numbers: list[_Number]) -> list[complex]:
    return [value for value in scaling if any(number.is_at(value) for number in numbers)]


def _nearest(
    stray: _Number, right: Sequence[Scaling], shown: Scaling, numbers: list[_Number]
) -> Scaling:
    """The scaling that a number was probably meant in."""
    if 0 < len(_found(shown, numbers)) < len(shown):
        return shown
    if len(shown) == 1:
        return right[0]
    return min(right, key=lambda scaling: min(map(stray.distance, scaling)))


def _explanations(stray: _Number, kind: StepKind, task: Task, outcome: Outcome) -> Ids:
    if iir_obstacle(task):
        return ()
    found = distinct(
        id_ for id_, mistaken in mistaken_tasks(task) if stray.is_in(checkpoints(mistaken, kind))
    )
    if outcome.is_right or outcome.mistakes:
        return tuple(id_ for id_ in found if id_ in outcome.mistakes)
    # With nothing to confirm it, one number among so many candidates may match by chance.
    return found if len(found) == 1 and kind in ("epsilon", "order-estimate") else ()


def _departing(item: Item, number: _Number, scaling: Scaling, mistakes: Ids) -> Item:
    expected = min(scaling, key=number.distance)
    return replace(
        item,
        correct=False,
        expected=_as_data(scaling),
        message=f"is {_spelled(number.value)}, expected {_spelled(expected)}",
        mistakes=mistakes,
        where=number.where,
    )


def _spelled(value: complex) -> str:
    return f"{value.real:.6g} ± {abs(value.imag):.6g}j" if value.imag else f"{value.real:.6g}"


def _as_data(scaling: Scaling) -> list[float] | list[list[float]]:
    if any(value.imag for value in scaling):
        return [[value.real, value.imag] for value in scaling]
    return [value.real for value in scaling]
