"""Grading one submission."""

from dataclasses import asdict, dataclass, replace
from typing import Any

from filtercalc.classroom.checking.answers import Submission
from filtercalc.classroom.checking.coverage import fir_obstacle, iir_obstacle
from filtercalc.classroom.checking.fir_check import check_fir
from filtercalc.classroom.checking.iir_check import check_iir
from filtercalc.classroom.checking.items import Item
from filtercalc.errors import InputError, refusal
from filtercalc.reading.tables.tasks import TaskTable
from filtercalc.task.model import Task

STATUSES = ("correct", "incomplete", "wrong", "review", "unreadable")


@dataclass(frozen=True)
class Grade:
    submission: Submission
    items: tuple[Item, ...] = ()
    unanswered: tuple[str, ...] = ()  # the filters of the task for which no coefficients are given
    error: InputError | None = None
    working: tuple[Item, ...] = ()  # the steps that were followed; they never change the status

    @property
    def first_departure(self) -> Item | None:
        return next((step for step in self.working if step.status == "wrong"), None)

    @property
    def status(self) -> str:
        """One of `STATUSES`."""
        if self.error:
            return "unreadable"
        verdicts = {item.status for item in self.items}
        if "wrong" in verdicts:
            return "wrong"
        if verdicts != {"correct"}:
            return "review"
        return "incomplete" if self.unanswered else "correct"

    @property
    def correct(self) -> bool:
        return self.status in ("correct", "incomplete")

    @property
    def mistakes(self) -> list[str]:
        return list(dict.fromkeys(id_ for item in self.items for id_ in item.mistakes))

    @property
    def warnings(self) -> list[str]:
        return list(dict.fromkeys(id_ for item in self.items for id_ in item.warnings))

    def as_data(self) -> dict[str, Any]:
        return {
            "source": self.submission.source,
            "student": self.submission.student,
            "variant": self.submission.variant,
            "correct": self.correct,
            "status": self.status,
            "items": [_item_data(item) for item in self.items],
            "working": [_item_data(step) for step in self.working],
            "first_departure": self.first_departure and self.first_departure.item,
            "mistakes": self.mistakes,
            "warnings": self.warnings,
            "unanswered": list(self.unanswered),
            "error": self.error and str(self.error),
        }


def _item_data(item: Item) -> dict[str, Any]:
    data = asdict(item) | {"status": item.status}
    del data["needs_review"]
    if not item.where:
        del data["where"]
    return data


def grade_against(answer: Submission, task: Task) -> Grade:
    """Against one task, whatever variant the answer names."""
    graded = grade(replace(answer, variant=1), TaskTable({1: task}))
    return replace(graded, submission=answer)


def grade(answer: Submission, table: TaskTable) -> Grade:
    if answer.error or answer.variant is None:
        return Grade(answer, error=answer.error)
    try:
        return _grade(answer, answer.variant, table)
    except InputError as error:
        problems = (replace(p, source=p.source or answer.source) for p in error.problems)
        return Grade(answer, error=InputError(*problems))


def _grade(answer: Submission, number: int, table: TaskTable) -> Grade:
    task = table.task(number)
    others = {n: other for n, other in table.tasks.items() if n != number}
    for kind, is_answered, obstacle in (
        ("fir", answer.fir_b, fir_obstacle),
        ("iir", answer.has_iir_answer, iir_obstacle),
    ):
        if is_answered and not getattr(task, kind):
            raise refusal(kind, f"variant {number} asks for no such filter; remove the block")
        if is_answered and (cause := obstacle(task)):
            fix = "compare it with the key from 'filtercalc batch --key-only'"
            raise refusal(kind, f"variant {number} cannot be graded: {cause}; {fix}")
    items, unanswered = [], []
    if answer.fir_b:
        items.append(check_fir(answer.fir_b, task, others))
    elif task.fir:
        unanswered.append("fir")
    if answer.has_iir_answer:
        items += check_iir(answer, task, others)
    if task.iir and not answer.has_iir_coefficients:
        unanswered.append("iir")
    return Grade(answer, tuple(items), tuple(unanswered))
