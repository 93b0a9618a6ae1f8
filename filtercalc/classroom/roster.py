"""A class list: whose report is which."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from filtercalc.errors import InputError, notice, quoted, refusal
from filtercalc.reading import keys
from filtercalc.reading.fields import Block
from filtercalc.reading.spec import read_variant_number
from filtercalc.reading.tables.header import Layout
from filtercalc.reading.tables.sheet import Table, is_empty, is_note, read_tables
from filtercalc.reading.tables.tasks import TaskTable
from filtercalc.reading.text import read_line
from filtercalc.task.model import Task, Title
from filtercalc.task.names import Vocabulary

# A roster's "№" counts the students, so it does not name the variant here.
_COLUMNS = Vocabulary(
    {
        "surname": f"{keys.SURNAME},прізвище та ініціали",
        "name": f"student,first name,{keys.STUDENT},прізвище ім'я та по батькові",
        "patronymic": "по батькові,отчество",
        "group": keys.GROUPS,
        "variant": keys.NAMED_VARIANT,
    }
)
_NAME_PARTS = ("surname", "name", "patronymic")
_GROUP_CODE = r"[^\W\d_]{1,6} ?[-–] ?[^\W\d_]{0,2}\d{2}\w{0,4}"  # such as ПО-31 or ДК-з21мп
_NAMED_GROUP = re.compile(
    rf"\b(?:групп?[аиіы]|group|гр\.)[\s:№]{{0,9}}(?P<code>{_GROUP_CODE}\b|[\w-]{{0,9}}\d[\w-]{{0,9}})",
    re.IGNORECASE,
)
_TOTAL = re.compile(r"(?:[ву]сього|разом|всего|итого|total)\b", re.IGNORECASE)
_SIGNATURE = re.compile(
    r"_{3}|\W*(?:декан|директор|заступник|завідувач\w*|зав\.|в\. ?о\.|викладач|екзаменатор|куратор"
    r"|староста|секретар|методист|підпис|дата|м\. ?п\.|преподаватель|подпись"
    r"|dean(?: of|(?=\W*$))|head of|teacher|instructor|signature|signed|date)(?!\w)",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Student:
    name: str
    group: str | None = None
    variant: int | None = None
    source: str = ""
    line: int | None = None


@dataclass(frozen=True)
class Job:
    folder: str
    task: Task


def jobs_by_variant(table: TaskTable) -> list[Job]:
    return [Job(task.folder_name, task) for task in table.tasks.values()]


def read_roster(path: Path, needs_variant: bool = False) -> tuple[list[Student], list[InputError]]:
    """The students of all sheets, and the errors of faulty rows."""
    required = ("variant",) if needs_variant else ()
    sufficient = ("name", "surname")
    layout = Layout(_COLUMNS, required, ("group",), unmistakable=_COLUMNS, sufficient=sufficient)
    tables, errors = read_tables(path, layout)
    students: list[Student] = []
    for table in tables:
        earlier = {(each.name, each.group, each.variant) for each in students}
        for row, group in _student_rows(table):
            try:
                student = _student(row, group, needs_variant)
            except InputError as error:
                errors.append(error)
                continue
            if (student.name, student.group, student.variant) in earlier:
                notice(f"{table.source}: {quoted(student.name)} is listed again, and counts once")
            else:
                students.append(student)
    return students, errors


def _student_rows(table: Table) -> Iterator[tuple[Block, str | None]]:
    """The students' rows, each with the group of the heading above it or of the sheet."""
    group = table.title if re.fullmatch(_GROUP_CODE, table.title) else None
    for text in (table.title, *table.text_above):
        group = _group_in(text) or group
    for line, cells in table.rows:
        row = table.block((line, cells))
        filled = [cell for cell in cells if not is_empty(cell)]
        text = " ".join(filled)
        if len(filled) == 1 and (named := _group_of_heading(text)):
            group = named
        elif _is_student(row, filled):
            yield row, group
        elif not re.fullmatch(r"[\d.]*", text):  # a numbered blank row loses nothing
            notice(f"{table.source}, line {line}: {quoted(text)} is not read as a student")


def _group_in(text: str) -> str | None:
    codes = {match["code"] for match in _NAMED_GROUP.finditer(text)}
    is_one_group = len(codes) == 1 and len(re.findall(_GROUP_CODE, text)) <= 1
    return codes.pop() if is_one_group else None


def _group_of_heading(text: str) -> str | None:
    if re.fullmatch(_GROUP_CODE, text):
        return text
    return None if _SIGNATURE.match(text) or _TOTAL.match(text) else _group_in(text)


def _is_student(row: Block, filled: list[str]) -> bool:
    """Whether it is no total, signature or remark. A row with a number is never a signature."""
    if is_note(filled) or _TOTAL.match(filled[0]):
        return False
    if any(cell.rstrip(".").isdigit() for cell in filled):
        return row.has("variant") or any(map(row.has, _NAME_PARTS))
    names = [row.nodes[key].text or "" for key in _NAME_PARTS if row.has(key)]
    if any(_SIGNATURE.match(text) or "___" in text for text in (filled[0], *names)):
        return False
    return bool(names or row.has("variant") or row.findings.problems)


def _student(row: Block, group: str | None, needs_variant: bool) -> Student:
    findings = row.findings
    name = " ".join(filter(None, [row.read(key, read_line) for key in _NAME_PARTS]))
    if not name and not findings.unread.intersection(_NAME_PARTS):
        findings.add("name", "is missing; fill it in")
    if needs_variant and not row.has("variant"):
        findings.add("variant", "is missing; fill it in")
    group = row.read("group", read_line) or group
    variant = row.read("variant", read_variant_number)
    findings.raise_any()
    return Student(name, group, variant, findings.source, next(iter(row.nodes.values())).line)


def jobs_by_roster(path: Path, table: TaskTable) -> tuple[list[Job], list[InputError]]:
    jobs: dict[str, Job] = {}
    students, errors = read_roster(path, needs_variant=True)
    for student in students:
        if student.variant not in table.rows:
            message = f"{student.variant} is not in the task table; correct it"
            errors.append(refusal("variant", message, student.line, student.source))
        elif task := table.tasks.get(student.variant or 0):
            title = Title(student=student.name, group=student.group)
            # Only letters and digits of a name reach the path.
            words = "-".join(re.findall(r"\w+", student.name))[:50].strip("-")
            base = name = f"{task.folder_name}-{words}".rstrip("-")
            copy = 1
            while name.casefold() in jobs:
                copy += 1
                name = f"{base}-{copy}"
            jobs[name.casefold()] = Job(name, replace(task, title=title))
    return list(jobs.values()), errors
