"""Grading one submission."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, replace
from functools import partial
from typing import Any

from filtercalc.classroom.checking.answers.reported import ReportedSubmission
from filtercalc.classroom.checking.answers.submission import Submission
from filtercalc.classroom.checking.coverage import iir_obstacle
from filtercalc.classroom.checking.items import Item
from filtercalc.classroom.checking.judging.analog_check import check_analog
from filtercalc.classroom.checking.judging.evidence import (
    judge_readings,
    open_doubts,
    with_guesses_doubted,
)
from filtercalc.classroom.checking.judging.fir_check import check_fir
from filtercalc.classroom.checking.judging.iir_check import check_iir
from filtercalc.classroom.checking.judging.other_methods import check_against_own
from filtercalc.classroom.checking.judging.working import FinalAnswer, follow_working
from filtercalc.classroom.checking.policy import WRITING_SLIPS
from filtercalc.errors import InputError, refusal
from filtercalc.reading.tables.tasks import TaskTable
from filtercalc.task.model import Task

_IIR_COEFFICIENTS = ("iir.b", "iir.a", "iir.sos")
STATUSES = ("correct", "incomplete", "wrong", "review", "unreadable")


@dataclass(frozen=True)
class Grade:
    submission: Submission
    items: tuple[Item, ...] = ()
    unanswered: tuple[str, ...] = ()  # the filters, or the half of one, with no coefficients
    error: InputError | None = None
    working: tuple[Item, ...] = ()  # the steps that were followed; they never change the status

    @property
    def first_departure(self) -> Item | None:
        steps = [*self.working, *(item for item in self.items if item.item == "iir.analog")]
        return next((step for step in steps if step.status == "wrong"), None)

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

    @property
    def notes(self) -> list[str]:
        return list(dict.fromkeys(id_ for item in self.items for id_ in item.notes))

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
            "notes": self.notes,
            "unanswered": list(self.unanswered),
            "error": self.error and str(self.error),
        }


def _item_data(item: Item) -> dict[str, Any]:
    data = asdict(item) | {"status": item.status}
    del data["needs_review"]
    if not item.where:
        del data["where"]
    return data


def grade(answer: Submission, table: TaskTable) -> Grade:
    if answer.error:
        return Grade(answer, error=answer.error)
    if answer.variant is None:
        return Grade(answer, (Item("report", False, None).for_review("the variant is not known"),))
    try:
        task = table.task(answer.variant)
    except InputError as error:
        return refused(answer, error)
    others = {number: other for number, other in table.tasks.items() if number != answer.variant}
    return grade_against(answer, task, others)


def grade_against(
    answer: Submission, task: Task, others: Mapping[int, Task] | None = None
) -> Grade:
    """Against one task, whatever variant the answer names. `others` may have been copied from."""
    if answer.error:
        return Grade(answer, error=answer.error)
    try:
        if isinstance(answer, ReportedSubmission):
            return _grade_report(answer, task, others or {})
        for kind, is_answered in (("fir", answer.fir_b), ("iir", answer.has_iir_answer)):
            if is_answered and not getattr(task, kind):
                asker = f"variant {answer.variant}" if answer.variant else "the task"
                raise refusal(kind, f"{asker} asks for no such filter; remove the block")
        items = _with_one_route(_judge(answer, task, others or {}))
    except InputError as error:
        return refused(answer, error)
    return Grade(answer, tuple(_or_nothing_found(items)), tuple(_unanswered(items, task)))


def refused(answer: Submission, error: InputError) -> Grade:
    """The grade of an unreadable answer, with its file named in the error."""
    problems = (replace(p, source=p.source or answer.source) for p in error.problems)
    return Grade(answer, error=InputError(*problems))


def _judge(answer: Submission, task: Task, others: Mapping[int, Task]) -> list[Item]:
    items = []
    if answer.fir_b and task.fir:
        items.append(check_fir(answer.fir_b, task, task.fir, others))
    if answer.has_iir_answer and task.iir:
        if obstacle := iir_obstacle(task):
            items += check_against_own(answer, task, task.iir, obstacle)
        else:
            items += check_iir(answer, task, others)
    return items


def _with_one_route(items: list[Item]) -> list[Item]:
    """An order that is right by one route is not confirmed by coefficients from another."""
    final = [item for item in items if item.item in _IIR_COEFFICIENTS]
    if not (final and all(item.correct for item in final)):
        return items
    notes = {note for item in final for note in item.notes}
    return [
        item.for_review("is right by another route than the one that the coefficients follow")
        if item.item == "iir.order" and item.correct and set(item.notes) != notes
        else item
        for item in items
    ]


def _or_nothing_found(items: list[Item]) -> list[Item]:
    return items or [Item("report", False, None).for_review("no coefficients were found")]


def _unanswered(items: list[Item], task: Task) -> list[str]:
    names = {item.item for item in items}
    missing = ["fir"] if task.fir and "fir.b" not in names else []
    if not task.iir or "iir.sos" in names or (task.is_analog and "iir.analog" in names):
        return missing
    halves = [name for name in ("iir.b", "iir.a") if name not in names]
    return missing + (["iir"] if len(halves) == 2 else halves)


def _grade_report(answer: ReportedSubmission, task: Task, others: Mapping[int, Task]) -> Grade:
    items = _with_one_route(judge_readings(answer, partial(_judge, task=task, others=others)))
    working: tuple[Item, ...] = ()
    if task.iir:
        final = _final_answer(items)
        working = follow_working(answer.working, task, final)
        if analog := check_analog(answer.analog, task, final.is_right):
            items += with_guesses_doubted(answer, [analog])
    unanswered = _unanswered(items, task)
    items += open_doubts(answer, items, unanswered)
    return Grade(answer, tuple(_or_nothing_found(items)), tuple(unanswered), working=working)


def _final_answer(items: list[Item]) -> FinalAnswer:
    final = [item for item in items if item.item in _IIR_COEFFICIENTS]
    ids = tuple(id_ for item in final for id_ in item.mistakes + item.warnings)
    is_slip = any(id_ in WRITING_SLIPS for id_ in ids)
    is_right = bool(final) and (is_slip or all(item.correct for item in final))
    is_wrong = not is_right and any(item.status == "wrong" for item in final)
    return FinalAnswer(is_right, is_wrong, tuple(id_ for id_ in ids if id_ != "too-few-digits"))
