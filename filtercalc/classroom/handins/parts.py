"""A task of several parts: which part a filter answers, and one grade from all the parts."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from filtercalc.classroom.checking.answers.printed_lists import Numbers
from filtercalc.classroom.checking.check import Grade
from filtercalc.classroom.checking.items import Item

_COEFFICIENTS = {"fir": ("fir.b",), "iir": ("iir.b", "iir.a", "iir.sos")}
# How surely coefficients are meant for a part, from how they fare against it.
_UNEXPLAINED, _KNOWN_MISTAKE, _RIGHT = range(3)
_NO_ANSWER = Item("report", False, None).for_review("no answer to this part was found")


def all_parts(grades: Sequence[Grade]) -> Grade:
    """One grade, which is no better than that of the worst part."""
    return Grade(
        grades[0].submission,
        tuple(item for grade in grades for item in grade.items),
        tuple(dict.fromkeys(gap for grade in grades for gap in grade.unanswered)),
        next((grade.error for grade in grades if grade.error), None),
        tuple(step for grade in grades for step in grade.working),
    )


def shared_out(grades: Mapping[str, Grade]) -> dict[str, Grade]:
    """One file's grades by part, in which no part is blamed for the answer to another."""
    shared = {}
    for part, grade in grades.items():
        others = [other for name, other in grades.items() if name != part]
        for kind in _COEFFICIENTS:
            rivals = [other for other in others if _items(other, kind)]
            if rivals and _items(grade, kind):
                grade = _beside(grade, rivals, kind)
        shared[part] = grade
    return shared


def unanswered(grade: Grade) -> Grade:
    """The grade of a part that the file says nothing of."""
    return Grade(grade.submission, (_NO_ANSWER,))


def is_silent(grade: Grade) -> bool:
    """Whether nothing of a filter was found, not even a place where one may stand."""
    return all(item.item == "report" for item in grade.items)


def _items(grade: Grade, kind: str) -> list[Item]:
    return [item for item in grade.items if item.item.partition(".")[0] == kind]


def _numbers(grade: Grade, kind: str) -> set[Numbers]:
    """What tells one filter from another. Numerators do not: many filters share theirs."""
    answer = grade.submission
    lists = (answer.fir_b,) if kind == "fir" else (answer.a or answer.b, *answer.sos)
    return set(filter(None, lists))


def _claim(grade: Grade, kind: str) -> int:
    items = [item for item in grade.items if item.item in _COEFFICIENTS[kind]]
    if items and all(item.correct for item in items):
        return _RIGHT
    return _KNOWN_MISTAKE if any(item.mistakes for item in items) else _UNEXPLAINED


def _beside(grade: Grade, rivals: Sequence[Grade], kind: str) -> Grade:
    """The grade, given the other parts in which this kind of filter was found too."""
    numbers, claim = _numbers(grade, kind), _claim(grade, kind)
    if not numbers:  # an order or an H(s) alone does not say whose it is
        doubtful = [item for item in _items(grade, kind) if item.item != "iir.analog"]
        return _doubted(grade, doubtful + _wrong(_items(grade, kind)))
    claims = [_claim(rival, kind) for rival in rivals if numbers & _numbers(rival, kind)]
    if claims and max(claims) > claim:
        return _without(grade, kind)
    if claim in claims and claim != _RIGHT:
        return _doubted(grade, _wrong(_items(grade, kind)))
    if claim == _RIGHT and _has_rivals_order(grade, rivals, kind):
        grade = replace(grade, items=tuple(i for i in grade.items if i.item != "iir.order"))
    steps = [item for item in _items(grade, kind) if item.item not in _COEFFICIENTS[kind]]
    if kind == "iir":  # nor does the working, so its faults are not told
        grade = replace(grade, working=())
    return _doubted(grade, _wrong(steps))


def _has_rivals_order(grade: Grade, rivals: Sequence[Grade], kind: str) -> bool:
    """Whether the order that was read does not fit here, and is rightly another part's."""

    def fits(each: Grade) -> bool:
        return any(item.item == "iir.order" and item.correct for item in _items(each, kind))

    order = grade.submission.order
    return not fits(grade) and any(fits(r) and r.submission.order == order for r in rivals)


def _wrong(items: Iterable[Item]) -> list[Item]:
    return [item for item in items if item.status == "wrong"]


def _doubted(grade: Grade, doubtful: Sequence[Item]) -> Grade:
    def doubted(item: Item) -> Item:
        if item.needs_review or all(item is not other for other in doubtful):
            return item
        return item.for_review(f"{item.message or 'it fits'}, but it may belong to another part")

    return replace(grade, items=tuple(map(doubted, grade.items)))


def _without(grade: Grade, kind: str) -> Grade:
    items = tuple(item for item in grade.items if item.item.partition(".")[0] != kind)
    gaps = (*(gap for gap in grade.unanswered if not gap.startswith(kind)), kind)
    working = grade.working if kind == "fir" else ()
    return replace(grade, items=items or (_NO_ANSWER,), unanswered=gaps, working=working)
