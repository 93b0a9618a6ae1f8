"""One result for each student, from all of that student's files."""

from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace

from filtercalc.classroom.checking.check import STATUSES, Grade
from filtercalc.classroom.checking.items import Item
from filtercalc.classroom.handins.names import fullest
from filtercalc.classroom.handins.owners import owner, shares_roster_row
from filtercalc.classroom.handins.parts import all_parts, is_silent
from filtercalc.classroom.handins.pipeline import Graded
from filtercalc.classroom.roster import Student

MISSING = "missing"  # the status of a student of the roster who has handed in nothing
_MOST_TELLING_FIRST = ("wrong", "correct", "incomplete", "review", "unreadable")


@dataclass(frozen=True)
class Result:
    files: tuple[Graded, ...]  # the most telling first
    grade: Grade  # of them all together
    doubts: tuple[str, ...] = ()
    # For a task of several parts, the result of each. `grade` and `doubts` are then of them all.
    parts: tuple["Result", ...] = ()
    part: str = ""  # the name of one of those

    @property
    def status(self) -> str:
        return "review" if self.doubts else self.grade.status


def by_student(files: Sequence[Graded]) -> list[Result]:
    """A result for each student's reports together, and one for each set of typed answers."""
    reports = [file for file in files if file.is_report]
    groups: dict[Hashable, list[Graded]] = {}
    for index, file in enumerate(files):
        key = owner(file, reports) if file.is_report else _typist(file) or index
        groups.setdefault(key, []).append(file)
    return [_with_namesake_doubt(_with_parts(_result(group)), reports) for group in groups.values()]


def absent(roster: Sequence[Student], files: Sequence[Graded]) -> list[Student]:
    present = {file.identity.enrolled for file in files}
    return [student for student in roster if student not in present]


def absence(results: Sequence[Result]) -> str:
    """What can be said of a student of the roster who has no file."""
    if any(file.identity.enrolled is None for result in results for file in result.files):
        return "nothing handed in, unless it is among the files that match nobody on the roster"
    accounts = (file.identity.account for result in results for file in result.files)
    if any(account and account.is_team for account in accounts):
        return "nothing handed in, unless as a member of a team"
    return "nothing handed in"


def totals(results: Sequence[Result], missing: Sequence[Student] | None) -> dict[str, int]:
    counts = Counter(result.status for result in results)
    by_status = {status: counts[status] for status in STATUSES}
    return by_status if missing is None else by_status | {MISSING: len(missing)}


def _with_namesake_doubt(result: Result, reports: Sequence[Graded]) -> Result:
    file = result.files[0]
    if not (file.is_report and shares_roster_row(file, reports)):
        return result
    doubt = f"two Moodle participants fit {file.identity.student} of the roster; see who is who"
    parts = tuple(replace(part, doubts=(*part.doubts, doubt)) for part in result.parts)
    return replace(result, doubts=(*result.doubts, doubt), parts=parts)


def _typist(file: Graded) -> Hashable | None:
    """Whose typed answers these are, where a student gives a row or a file for each part."""
    who = file.identity
    if not (file.parts and who.is_name_sure):
        return None
    return who.sender, who.student, who.group, who.variant


def _with_parts(whole: Result) -> Result:
    """Each part is settled by itself, so that it may come in a file of its own."""
    parts = []
    for name in dict.fromkeys(part.part for file in whole.files for part in file.parts):
        files = [file.for_part(name) for file in whole.files]
        if not all(is_silent(file.grade) for file in files):
            files = [
                replace(file, grade=replace(file.grade, items=()))
                if is_silent(file.grade)
                else file
                for file in files
            ]
        parts.append(replace(_result(files), part=name))
    if not parts:
        return whole
    grade = replace(all_parts([part.grade for part in parts]), submission=whole.grade.submission)
    doubts = dict.fromkeys(doubt for part in parts for doubt in part.doubts)
    return Result(whole.files, grade, tuple(doubts), tuple(parts))


def _result(group: Sequence[Graded]) -> Result:
    files = tuple(sorted(group, key=lambda file: _MOST_TELLING_FIRST.index(file.grade.status)))
    grades = [file.grade for file in files if file.grade.items] or [files[0].grade]
    # A file with no variant of its own, such as a scan, casts no doubt on one that was graded.
    heard = [f for f in files if f.grade.items or f.identity.is_disputed] or files
    doubts = [doubt for file in heard for doubt in file.doubts]
    if _disagree(grades):
        each = (f"{f.source} is {f.grade.status}{_of_variant(f)}" for f in files if f.grade.items)
        doubts.append(f"the files disagree: {'; '.join(each)}")
    names = (file.identity.student for file in files if file.identity.student)
    together = _together(grades)
    signed = replace(together.submission, student=fullest(names))
    return Result(files, replace(together, submission=signed), tuple(dict.fromkeys(doubts)))


def _of_variant(file: Graded) -> str:
    return f" for variant {file.identity.variant}" if file.identity.variant else ""


def _filter_of(item: str) -> str:
    return item.partition(".")[0]


def _right_filters(grade: Grade) -> set[str]:
    """Of "fir" and "iir", those that are answered in full and without a fault."""
    faulty = [*grade.unanswered, *(item.item for item in grade.items if not item.correct)]
    return {_filter_of(item.item) for item in grade.items} - set(map(_filter_of, faulty))


def _disagree(grades: Sequence[Grade]) -> bool:
    items = [item for grade in grades for item in grade.items]
    right = {item.item for item in items if item.correct}.union(*map(_right_filters, grades))
    wrong = [item for item in items if item.status == "wrong"]
    variants = {grade.submission.variant for grade in grades} - {None}
    return len(variants) > 1 or any(right & {item.item, _filter_of(item.item)} for item in wrong)


def _together(grades: Sequence[Grade]) -> Grade:
    """One grade from several files, in which one may settle what another leaves open."""
    if len(grades) == 1 or grades[0].status == "correct":
        return grades[0]
    settled = set().union(*map(_right_filters, grades))
    items: dict[str, Item] = {}
    every = (item for grade in grades for item in grade.items)
    for item in sorted(every, key=lambda item: item.status == "review"):
        if item.status != "review" or _filter_of(item.item) not in settled:
            items.setdefault(item.item, item)
    unanswered = [
        gap
        for gap in grades[0].unanswered
        if all(_filter_of(gap) in map(_filter_of, grade.unanswered) for grade in grades)
    ]
    return replace(grades[0], items=tuple(items.values()), unanswered=tuple(unanswered))
