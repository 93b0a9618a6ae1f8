"""Weighing what was read from a report.

A miss is `wrong` only if it was read without a guess, nothing unread is said to replace it, and
either a known mistake gives these very numbers, or they are an undamaged filter for this task.
Any other miss is left to a person.
"""

from collections.abc import Callable
from dataclasses import replace

from filtercalc.classroom.checking.answers.reported import Doubt, ReportedSubmission
from filtercalc.classroom.checking.answers.submission import Submission
from filtercalc.classroom.checking.items import Item

Judge = Callable[[Submission], list[Item]]

# The fields of a submission that are read, and replaced, together.
_PARTS = {
    "fir": ("fir_b",),
    "order": ("order",),
    "direct": ("b", "a", "gain"),
    "cascade": ("sos", "gain"),
}


def judge_readings(answer: ReportedSubmission, judge: Judge) -> list[Item]:
    parts = {part: _judge_part(answer, part, judge) for part in _PARTS}
    forms = parts["direct"], parts["cascade"]
    if any(form and all(item.correct for item in form) for form in forms):
        # The same report holds the right filter, so a stray miss may be some other list.
        reason = "but the filter is right elsewhere in the report"
        for part in ("order", "direct", "cascade"):
            if not any(item.mistakes for item in parts[part]):
                parts[part] = _doubted(parts[part], reason)
    coefficients = [item for form in forms for item in form]
    if coefficients and not any(item.status == "wrong" for item in coefficients):
        parts["order"] = _doubted(parts["order"], "but the coefficients are not surely wrong")
    return [item for items in parts.values() for item in items]


def open_doubts(answer: ReportedSubmission, items: list[Item], unanswered: list[str]) -> list[Item]:
    """A review item for each place that may hold what was not read."""
    by_item: dict[str, list[Doubt]] = {}
    judged = {item.item for item in items}
    lacking = {name.partition(".")[0] for name in unanswered}
    for doubt in answer.doubts:
        is_open = doubt.item in lacking and doubt.item not in judged
        if is_open or not doubt.item:
            by_item.setdefault(doubt.item or "report", []).append(doubt)
    reviews = []
    for name, doubts in by_item.items():
        reasons = "; ".join(dict.fromkeys(doubt.reason for doubt in doubts))
        places = "; ".join(dict.fromkeys(doubt.where for doubt in doubts if doubt.where))
        reviews.append(Item(name, False, None, where=places).for_review(reasons))
    return reviews


def _judge_part(answer: ReportedSubmission, part: str, judge: Judge) -> list[Item]:
    fields = {name: getattr(answer, name) for name in _PARTS[part]}
    if part == "direct" and answer.sos:  # beside sections, the gain is theirs
        fields["gain"] = ()
    items = judge(Submission(answer.source, **fields))
    items = [replace(item, where=answer.where.get(item.item, "")) for item in items]
    items = with_guesses_doubted(answer, items)
    doubt = _objection(answer, items)
    return _doubted(items, f"but {doubt.reason}", doubt.where) if doubt else items


def _objection(answer: ReportedSubmission, items: list[Item]) -> Doubt | None:
    """Why items that were read together, and without a guess, may still not be called wrong."""
    misses = [item for item in items if item.status == "wrong"]
    objections = [answer.superseded.get(item.item) for item in misses]
    if not any(item.mistakes for item in misses):
        objections += [answer.unproven.get(item.item) for item in misses]
    return next(filter(None, objections), None)


def with_guesses_doubted(answer: ReportedSubmission, items: list[Item]) -> list[Item]:
    """Of items that were read together, none is wrong if the reading of one was a guess."""
    guesses = [answer.uncertain[item.item] for item in items if item.item in answer.uncertain]
    return _doubted(items, f"but the reading is uncertain: {guesses[0]}") if guesses else items


def _doubted(items: list[Item], reason: str, see_also: str = "") -> list[Item]:
    """The items, with the wrong ones left to a person."""

    def doubted(item: Item) -> Item:
        where = "; ".join(filter(None, (item.where, see_also)))
        return replace(item, where=where).for_review(f"{item.message}, {reason}")

    return [doubted(item) if item.status == "wrong" else item for item in items]
