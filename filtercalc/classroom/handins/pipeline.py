"""From the paths that the instructor gives to a grade for each file."""

import os
from collections.abc import Callable, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any

from filtercalc.classroom.checking.answers.submission import Submission, read_answers
from filtercalc.classroom.checking.check import Grade, grade, grade_against, refused
from filtercalc.classroom.handins.collect import HandIn, Ignored, collect
from filtercalc.classroom.handins.file_names import FileNames, read_file_names
from filtercalc.classroom.handins.finding.find import find
from filtercalc.classroom.handins.identity import Identity, identify, language_of
from filtercalc.classroom.handins.parts import all_parts, shared_out, unanswered
from filtercalc.classroom.handins.title_page import TitlePage, read_title_page
from filtercalc.classroom.roster import Student
from filtercalc.classroom.workers import TimeLimit, run_all
from filtercalc.documents.content import Content, Passage
from filtercalc.errors import InputError, notice, refusal
from filtercalc.reading.tables.tasks import TaskTable
from filtercalc.task.model import Task

_FEW_FILES = 3  # starting the workers costs about as much as grading these
_SECONDS_FOR_A_FILE = 60


@dataclass(frozen=True)
class Course:
    """What hand-ins are graded against: each one's row of the table, or all against `spec`."""

    table: TaskTable
    roster: tuple[Student, ...] | None = None
    spec: Task | None = None
    specs: Mapping[str, Task] = field(default_factory=dict)  # by part; `spec` is the first

    def by_part(self, variant: int | None) -> dict[str, "Course"]:
        """A course of one task for each part. Without parts, the one name is empty."""
        if self.spec:
            parts = {name: Course(self.table, spec=task) for name, task in self.specs.items()}
        elif self.table.parts:
            parts = {name: Course(self.table.parts[name]) for name in self.table.parts_of(variant)}
        else:
            parts = {}
        return parts or {"": self}

    def task(self, variant: int | None) -> Task | None:
        """None where the variant is unknown or faulty, of which `grade` tells."""
        return self.spec or next(iter(self.table.parts_of(variant).values()), None)

    def grade(self, answer: Submission) -> Grade:
        return grade_against(answer, self.spec) if self.spec else grade(answer, self.table)

    def doubts(self, identity: Identity) -> tuple[str, ...]:
        variant_doubt = None if self.spec else identity.variant_doubt
        return tuple(filter(None, (identity.name_doubt, variant_doubt)))


@dataclass(frozen=True)
class Graded:
    """One report, or one set of typed answers."""

    grade: Grade
    identity: Identity
    path: Path  # on disk: the file, or the archive that holds it
    doubts: tuple[str, ...] = ()  # whose it is, or of which variant
    language: str | None = None  # None where the file shows none
    is_report: bool = True
    handin: HandIn | None = None  # where to read the report again, unless that took too long
    task: Task | None = None  # what it was graded against; with `parts`, each has its own
    # For a task of several parts, the same file against each. `grade` is then of them all.
    parts: tuple["Graded", ...] = ()
    part: str = ""  # the name of one of those

    @property
    def source(self) -> str:
        return self.grade.submission.source

    @property
    def name(self) -> str:
        """The file's own name, without that of its archive, which may be the whole class's."""
        return Path(self.source).name

    @property
    def status(self) -> str:
        return "review" if self.doubts and not self.grade.error else self.grade.status

    def for_part(self, name: str) -> "Graded":
        """The file against one part; all of it, if it was not graded against that."""
        return next((part for part in self.parts if part.part == name), self)

    def as_data(self) -> dict[str, Any]:
        parts: list[dict[str, Any]] = [p.as_data() | {"part": p.part} for p in self.parts]
        data = self.grade.as_data() | {
            "status": self.status,
            "correct": self.grade.correct and not self.doubts,
            "where": {item.item: item.where for item in self.grade.items if item.where},
            "doubts": list(self.doubts),
            "parts": parts,
        }
        for key in ("items", "working") if parts else ():
            data[key] = [{"part": p["part"]} | item for p in parts for item in p[key]]
        return data


def grade_paths(
    paths: Sequence[Path],
    course: Course,
    workers: int | None = None,
    advance: Callable[[float], None] = lambda share: None,
    own_files: Sequence[Path] = (),
) -> list[Graded]:
    """Grade all under `paths` but `own_files`, the command's other inputs and outputs."""
    found = collect(paths)
    passed_over = [path.resolve() for path in own_files]

    def is_handed_in(path: Path) -> bool:
        return path in paths or not any(map(path.resolve().is_relative_to, passed_over))

    others = [other for other in found.ignored if is_handed_in(Path(other.source))]
    for other in others:
        notice(f"{other.source}: {other.reason}")
    typed = [
        (path, answer)
        for path in filter(is_handed_in, found.answers)
        for answer in read_answers(path, needs_variant=course.spec is None)
    ]
    total = len(typed) + len(found.handins)
    graded = []
    for path, answer in typed:
        graded.append(_grade_typed(course, path, answer))
        advance(len(graded) / total)
    if workers is None and len(found.handins) <= _FEW_FILES:
        workers = 1
    reports = {}
    limit = TimeLimit(_SECONDS_FOR_A_FILE, partial(_too_slow, course))
    with closing(run_all(partial(grade_report, course), found.handins, workers, limit)) as running:
        for index, result in running:
            cause = "reading it crashed; save it anew as DOCX or PDF"
            reports[index] = result or _unreadable(course, found.handins[index], refusal("", cause))
            advance((len(typed) + len(reports)) / total)
    graded += [reports[index] for index in sorted(reports)]
    return graded + _without_a_report(course, others, graded)


def _without_a_report(
    course: Course, others: Sequence[Ignored], graded: Sequence[Graded]
) -> list[Graded]:
    """An entry to review for each student who sent only photographs, Mathcad or the like."""
    senders = {file.identity.sender for file in graded}
    unread = []
    for other in others:
        path = Path(other.source)
        identity = identify(TitlePage(), read_file_names(path.name, other.folders), course.roster)
        if identity.sender and identity.sender not in senders:
            senders.add(identity.sender)
            on_disk = next(filter(os.path.exists, (path, *path.parents)))
            result = Grade(_signed(Submission(other.source), identity))
            doubt = "this student's files hold no DOCX, ODT or PDF report; look at them"
            unread.append(_ungraded(course, Graded(result, identity, on_disk, (doubt,))))
    return unread


def grade_report(course: Course, handin: HandIn) -> Graded:
    title = TitlePage()
    try:
        content = handin.read()
        title = _title_page(content)
        return _grade_content(course, handin, content, title)
    except InputError as error:
        return _unreadable(course, handin, error, title)
    except Exception as error:
        if os.environ.get("FILTERCALC_DEBUG"):
            raise
        fix = "this is a fault in filtercalc, so grade this file by hand"
        failure = refusal("", f"{type(error).__name__}: {error}; {fix}")
        return _unreadable(course, handin, failure, title)


def _title_page(content: Content) -> TitlePage:
    passages = (p for p in content.passages if not p.is_marker and p.page in (None, 1))
    return read_title_page(line for passage in passages for line in _lines(passage))


def _lines(passage: Passage) -> list[str]:
    """A row whose cells hold several lines is read cell by cell."""
    is_row_of_blocks = any("\n" in cell for cell in passage.cells)
    return ("\n".join(passage.cells) if is_row_of_blocks else passage.text).split("\n")


def _identity(course: Course, handin: HandIn, title: TitlePage) -> Identity:
    return identify(title, read_file_names(handin.name, handin.folders), course.roster)


def _signed(answer: Submission, identity: Identity) -> Submission:
    return replace(answer, variant=identity.variant, student=identity.student, group=identity.group)


def _grade_content(course: Course, handin: HandIn, content: Content, title: TitlePage) -> Graded:
    identity = _identity(course, handin, title)
    blank = Grade(_signed(Submission(handin.source), identity))
    doubts, language = course.doubts(identity), language_of(content.text)
    file = Graded(blank, identity, handin.path, doubts, language, handin=handin)
    parts = []
    for name, part in course.by_part(identity.variant).items():
        if task := part.task(identity.variant):
            result = part.grade(_signed(find(content, task, handin.source), identity))
            parts.append(replace(file, grade=result, task=task, part=name))
        elif identity.variant is not None:
            course.table.task(identity.variant)  # raises what is wrong with it
    return _of_parts(parts) if parts else file


def _of_parts(parts: Sequence[Graded]) -> Graded:
    """One file, from its grade against each part."""
    if len(parts) == 1 and not parts[0].part:
        return parts[0]
    grades = shared_out({part.part: part.grade for part in parts})
    each = tuple(replace(part, grade=grades[part.part]) for part in parts)
    return replace(each[0], grade=all_parts([*grades.values()]), task=None, parts=each, part="")


def _unreadable(
    course: Course, handin: HandIn, error: InputError, title: TitlePage | None = None
) -> Graded:
    identity = _identity(course, handin, title or TitlePage())
    result = refused(_signed(Submission(handin.source), identity), error)
    return _ungraded(course, Graded(result, identity, handin.path, handin=handin))


def _too_slow(course: Course, handin: HandIn) -> Graded:
    identity = _identity(course, handin, TitlePage())
    result = Grade(_signed(Submission(handin.source), identity))
    doubt = f"reading it took over {_SECONDS_FOR_A_FILE} s; look at it by hand"
    return _ungraded(course, Graded(result, identity, handin.path, (doubt,)))


def _ungraded(course: Course, file: Graded) -> Graded:
    """A file that was not graded, with the tasks that it was to answer."""
    variant = file.identity.variant
    parts = course.by_part(variant).items()
    return _of_parts([replace(file, task=part.task(variant), part=name) for name, part in parts])


def _grade_typed(course: Course, path: Path, answer: Submission) -> Graded:
    stated = TitlePage((answer.variant,) if answer.variant else (), answer.student, answer.group)
    # A spreadsheet's name is the class's, not one student's.
    is_whole_file = answer.source == str(path)
    names = read_file_names(path.name, path.parent.parts[-1:]) if is_whole_file else FileNames()
    if answer.student:
        names = replace(names, phrases=())
    identity = identify(stated, replace(names, variants=()), course.roster, "the answers")
    answer = replace(answer, student=identity.student, group=identity.group)
    file = Graded(Grade(answer), identity, path, course.doubts(identity), is_report=False)
    parts = [
        replace(file, grade=part.grade(answer), task=part.task(answer.variant), part=name)
        for name, part in course.by_part(answer.variant).items()
    ]
    if all(part.grade.error for part in parts):
        return _ungraded(course, replace(file, grade=parts[0].grade, doubts=()))
    return _of_parts([_if_meant(part) for part in parts])


def _if_meant(part: Graded) -> Graded:
    """Typed answers do not name their part, but cannot be for one that asks for no such filter."""
    answer, task = part.grade.submission, part.task
    if task and ((answer.fir_b and not task.fir) or (answer.has_iir_answer and not task.iir)):
        return replace(part, grade=unanswered(part.grade))
    return part
