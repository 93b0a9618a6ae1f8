"""Weighing what was read from a report: a verdict of wrong needs a reading that is sure."""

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
    right_forms = [part for part in ("direct", "cascade") if _are_right(parts[part])]
    if right_forms:
        # The same report holds the right filter, so a stray miss may be some other list.
        reason = "but the filter is right elsewhere in the report"
        for part in ("order", "direct", "cascade"):
            if not _are_explained(parts[part]):
                parts[part] = _doubted(parts[part], reason)
    return [item for items in parts.values() for item in items]


def open_doubts(answer: ReportedSubmission, items: list[Item], unanswered: list[str]) -> list[Item]:
    """A review item for each place that may hold what was not read."""
    by_item: dict[str, list[Doubt]] = {}
    judged = {item.item for item in items}
    lacking = {name.partition(".")[0] for name in unanswered}
    for doubt in answer.doubts:
        is_open = doubt.item.partition(".")[0] in lacking and doubt.item not in judged
        if is_open or not doubt.item:
            by_item.setdefault(doubt.item or "report", []).append(doubt)
    reviews = []
    for name, doubts in by_item.items():
        reasons = "; ".join(dict.fromkeys(doubt.reason for doubt in doubts))
        places = "; ".join(dict.fromkeys(doubt.where for doubt in doubts if doubt.where))
        reviews.append(Item(name, False, None, where=places).for_review(reasons))
    return reviews


def _only(answer: ReportedSubmission, part: str) -> Submission | None:
    fields = {name: getattr(answer, name) for name in _PARTS[part]}
    if part == "direct" and answer.sos:  # beside sections, the gain is theirs
        fields["gain"] = ()
    is_given = any(value not in (None, ()) for name, value in fields.items() if name != "gain")
    return Submission(answer.source, **fields) if is_given else None


def _judge_part(answer: ReportedSubmission, part: str, judge: Judge) -> list[Item]:
    readings = [(each, _only(each, part)) for each in (answer, *answer.alternatives)]
    given = [(each, only) for each, only in readings if only]
    if not given:
        return []

    def judged(reading: ReportedSubmission, only: Submission) -> list[Item]:
        return [replace(item, where=reading.where.get(item.item, "")) for item in judge(only)]

    (main, numbers), *rest = given
    items = judged(main, numbers)
    if _are_right(items):
        return items
    guess = next((main.uncertain[item.item] for item in items if item.item in main.uncertain), None)
    is_sure_mistake = _are_explained(items) and guess is None
    rivals = [judged(each, only) for each, only in rest if only != numbers]
    for rival in filter(_are_right, rivals):
        if not is_sure_mistake or rival[0].where == items[0].where:
            return rival
        return _doubted(
            items, f"but the right numbers stand at {rival[0].where or 'another place'}"
        )
    if guess is not None:
        return _doubted(items, f"but the reading is uncertain: {guess}")
    if is_sure_mistake:
        return items
    if rivals:
        places = "; ".join(dict.fromkeys(rival[0].where for rival in rivals if rival))
        return _doubted(items, f"but other numbers may be the answer ({places})")
    names = {item.item for item in items}
    for doubt in answer.doubts:
        if doubt.item in names:
            return _doubted(items, f"but {doubt.reason} ({doubt.where})")
    return items


def _are_right(items: list[Item]) -> bool:
    return bool(items) and all(item.correct for item in items)


def _are_explained(items: list[Item]) -> bool:
    return any(item.mistakes for item in items)


def _doubted(items: list[Item], reason: str) -> list[Item]:
    return [
        item.for_review(f"{item.message}, {reason}") if item.status == "wrong" else item
        for item in items
    ]
