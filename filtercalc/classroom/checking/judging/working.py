"""Following the working of an IIR design. A step that is not understood is never wrong.

Students write a step's values in many scalings (rad/s or Hz, ε or ε²) and among other numbers,
so each kind of step is compared with all of its right scalings at once.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import get_args

from filtercalc.classroom.checking.answers.reported import Step, StepKind
from filtercalc.classroom.checking.answers.written import working_slack
from filtercalc.classroom.checking.coverage import iir_obstacle
from filtercalc.classroom.checking.items import Item
from filtercalc.classroom.checking.judging.expected_steps import (
    Scaling,
    accepted_scalings,
    right_scalings,
)
from filtercalc.classroom.checking.mistakes.catalogue import Ids, distinct
from filtercalc.classroom.checking.mistakes.iir_mistakes import mistaken_tasks
from filtercalc.classroom.checking.policy import NEAR_MISS, WORKING_ROUNDING
from filtercalc.task.model import Task

# The share of a value that rounding may cost, where it is not the usual one.
_ROUNDING = {
    "edges": 6e-4,  # prewarping moves a low edge by a few parts in 10⁴; 3.14 for π, by five
    "order-estimate": 5e-3,  # its logarithms magnify the rounding of the values in them
}
# These have few scalings and values, so a number seldom comes near one by chance.
_TELLING_KINDS = ("epsilon", "order-estimate")


@dataclass(frozen=True)
class FinalAnswer:
    """What the coefficients of H(z) say about the design behind them."""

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

    def is_in(self, *scalings: Scaling) -> bool:
        return any(self.distance(value) <= self.slack for each in scalings for value in each)


def follow_working(steps: Sequence[Step], task: Task, final: FinalAnswer) -> tuple[Item, ...]:
    """An item for each kind of step that was found, in the order of the calculation."""
    items = []
    for kind in get_args(StepKind):
        numbers = [number for step in steps if step.kind == kind for number in _numbers(step)]
        if numbers and right_scalings(task, kind):
            items.append(_StepCheck(kind, numbers, task, final).verdict())
    return tuple(items)


def _numbers(step: Step) -> list[_Number]:
    values, share = step.values, _ROUNDING.get(step.kind, WORKING_ROUNDING)
    if step.kind == "order-estimate":  # a whole number is the order itself
        values = tuple(value for value in values if int(value.as_tuple().exponent) < 0)
    numbers = []
    for real, imaginary in (*((value, Decimal(0)) for value in values), *step.roots):
        slack = max(working_slack(real, share), working_slack(imaginary, share))
        numbers.append(_Number(complex(real, imaginary), slack, step.where))
    return numbers


class _StepCheck:
    """The numbers written for one kind of step, against the right ones."""

    def __init__(self, kind: StepKind, numbers: list[_Number], task: Task, final: FinalAnswer):
        self.kind, self.numbers, self.task, self.final = kind, numbers, task, final
        self.right = accepted_scalings(task, kind)
        self.ours = self.right[0]  # the scaling of our own report
        self.used = max(self.right, key=lambda scaling: len(self._written(scaling)))
        self.missing = tuple(value for value in self.used if value not in self._written(self.used))
        self.fitting = [number for number in numbers if number.is_in(*self.right)]
        self.strays = [number for number in numbers if number not in self.fitting]

    def verdict(self) -> Item:
        where = (self.fitting or self.numbers)[0].where
        right = Item(f"working.{self.kind}", True, _as_data(self.used), where=where)
        if disguised := self._disguised_mistake():
            return disguised
        # Beside a whole right set, other numbers are inputs. But poles come in several sets.
        if not self.missing and self.kind != "poles":
            return right
        if miss := self._explained_miss() or self._near_miss():
            return miss
        return right if self.fitting else right.for_review("these numbers were not recognised")

    def _written(self, scaling: Scaling) -> list[complex]:
        return [value for value in scaling if any(each.is_in((value,)) for each in self.numbers)]

    def _disguised_mistake(self) -> Item | None:
        """The manual's ε² and doubled order pass for scalings; only the final answer tells."""
        if self.kind == "epsilon":
            mistake, mistaken = "manual-epsilon", tuple(value**2 for value in self.ours)
        elif self.kind == "order-estimate":
            mistake, mistaken = "manual-butterworth-order", (2 * self.ours[0],)
        else:
            return None
        if mistake not in self.final.mistakes or self._written(self.ours):
            return None
        number = next((each for each in self.numbers if each.is_in(mistaken)), None)
        return self._wrong(number, self.ours, (mistake,)) if number else None

    def _explained_miss(self) -> Item | None:
        """The first stray number that a known mistake leads to."""
        for stray in () if iir_obstacle(self.task) else self.strays:
            if mistakes := self._mistakes_behind(stray):
                return self._wrong(stray, self._meant_scaling(stray), mistakes)
        return None

    def _mistakes_behind(self, stray: _Number) -> Ids:
        kind, tried = self.kind, mistaken_tasks(self.task)
        found = distinct(
            id_ for id_, task in tried if stray.is_in(*right_scalings(task, self.kind))
        )
        if self.final.is_right or self.final.mistakes:
            return tuple(id_ for id_ in found if id_ in self.final.mistakes)
        # With nothing to confirm it, one number among so many candidates may match by chance.
        return found if len(found) == 1 and kind in _TELLING_KINDS else ()

    def _meant_scaling(self, stray: _Number) -> Scaling:
        if 0 < len(self.missing) < len(self.used):
            return self.used
        if len(self.used) == 1:
            return self.ours
        return min(self.right, key=lambda scaling: min(map(stray.distance, scaling)))

    def _near_miss(self) -> Item | None:
        """The first stray number near a missing value. It is wrong only if the answer is too."""
        if not (self.fitting or self.kind in _TELLING_KINDS):
            return None  # until a value shows the scaling, a number may be anything
        for stray in self.strays:
            if any(stray.distance(value) < NEAR_MISS * abs(value) for value in self.missing):
                miss = self._wrong(stray, self.missing, ())
                return miss if self.final.is_wrong else miss.for_review(miss.message)
        return None

    def _wrong(self, number: _Number, scaling: Scaling, mistakes: Ids) -> Item:
        name, nearest = f"working.{self.kind}", min(scaling, key=number.distance)
        message = f"is {_spelled(number.value)}, expected {_spelled(nearest)}"
        return Item(name, False, _as_data(scaling), message, mistakes=mistakes, where=number.where)


def _spelled(value: complex) -> str:
    return f"{value.real:.6g} ± {abs(value.imag):.6g}j" if value.imag else f"{value.real:.6g}"


def _as_data(scaling: Scaling) -> list[float] | list[list[float]]:
    if any(value.imag for value in scaling):
        return [[value.real, value.imag] for value in scaling]
    return [value.real for value in scaling]
