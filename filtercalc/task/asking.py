"""The questions that a task asks, and the rules for the keys that go with them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from filtercalc.errors import Problem
from filtercalc.task import kinds
from filtercalc.task.checks import Problems, known
from filtercalc.task.names import Vocabulary

if TYPE_CHECKING:  # the model imports this module
    from filtercalc.task.model import Task

QUESTION_KEYS = ("at", "input", "initial", "fixed_point")
MOST_FRACTION_BITS = 52  # as many as a double has
ROUNDINGS = Vocabulary(
    {
        "nearest": "round,rounding,округлення,до найближчого",
        "toward-zero": "towards zero,to zero,magnitude truncation,до нуля",
        "down": "floor,вниз,донизу",
    },
    ambiguous={
        "truncate,truncation,truncated,відкидання,усічення": "write 'toward-zero' for sign and "
        "magnitude, or 'down' for two's complement"
    },
)


@dataclass(frozen=True)
class FixedPoint:
    fraction_bits: int
    rounding: str = "nearest"


def questions_of(task: Task) -> tuple[str, ...]:
    """Those in `find`, then the one that each key implies unless a question there reads it."""
    idle = _unread_keys(task, task.find)
    if not idle:  # the registry stays unloaded, and SymPy with it
        return task.find
    implied = [name for name, kind in kinds.QUESTIONS.items() if set(kind.implied_by) & set(idle)]
    return (*task.find, *implied)


def _unread_keys(task: Task, names: tuple[str, ...]) -> list[str]:
    read = {key for name in names for key in kinds.QUESTIONS[name].keys}
    return [key for key in QUESTION_KEYS if getattr(task, key) and key not in read]


def asking_problems(task: Task) -> Problems:
    """For a task that is otherwise valid, so that a question's rules may rely on the rest."""
    problems = [problem for name in task.find for problem in known("find", name, kinds.QUESTIONS)]
    problems += _fixed_point(task.fixed_point) if task.fixed_point else []
    if problems:
        yield from problems
        return
    for key in _unread_keys(task, task.questions):
        readers = ", ".join(name for name, kind in kinds.QUESTIONS.items() if key in kind.keys)
        yield Problem(key, f"no question uses it; remove it, or add to 'find' one of {readers}")
    found = (problem for name in task.questions for problem in kinds.QUESTIONS[name].rules(task))
    yield from dict.fromkeys(found)


def _fixed_point(word: FixedPoint) -> Problems:
    if not 1 <= word.fraction_bits <= MOST_FRACTION_BITS:
        message = f"{word.fraction_bits} is out of range; give 1 to {MOST_FRACTION_BITS}"
        yield Problem("fixed_point.fraction_bits", message)
    yield from known("fixed_point.rounding", word.rounding, ROUNDINGS.spellings)
