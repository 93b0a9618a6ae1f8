"""A class list: whose report is which."""

import re
from dataclasses import dataclass, replace
from pathlib import Path

from filtercalc.errors import InputError
from filtercalc.reading import keys
from filtercalc.reading.spec import read_variant_number
from filtercalc.reading.tables.sheet import read_sheet
from filtercalc.reading.tables.tasks import TaskTable
from filtercalc.reading.text import read_line
from filtercalc.task.model import Task, Title
from filtercalc.task.names import Vocabulary

# A roster's "№" counts the students, so it does not name the variant here.
_COLUMNS = Vocabulary(
    {
        "surname": keys.SURNAME,
        "name": f"student,first name,{keys.STUDENT}",
        "patronymic": "по батькові,отчество",
        "group": keys.GROUP,
        "variant": keys.NAMED_VARIANT,
    }
)


@dataclass(frozen=True)
class Job:
    folder: str
    task: Task


def jobs_by_variant(table: TaskTable) -> list[Job]:
    return [Job(task.folder_name, task) for task in table.tasks.values()]


def jobs_by_roster(path: Path, table: TaskTable) -> tuple[list[Job], list[InputError]]:
    jobs: dict[str, Job] = {}
    errors = []
    for row in read_sheet(path, _COLUMNS, ("variant",), ("group",)):
        parts = [row.read(key, read_line) for key in ("surname", "name", "patronymic")]
        title = Title(student=" ".join(filter(None, parts)), group=row.read("group", read_line))
        for key, is_given in (("name", title.student), ("variant", row.has("variant"))):
            if not is_given and key not in row.findings.unread:
                row.findings.add(key, "is missing; fill it in")
        number = row.read("variant", read_variant_number)
        if number and number not in table.rows:
            row.findings.add("variant", f"{number} is not in the task table; correct it")
        if row.findings.problems:
            errors.append(InputError(*row.findings.problems))
        elif task := table.tasks.get(number or 0):
            # Only letters and digits of a name reach the path.
            words = "-".join(re.findall(r"\w+", title.student or ""))[:50].strip("-")
            base = name = f"{task.folder_name}-{words}".rstrip("-")
            copy = 1
            while name.casefold() in jobs:
                copy += 1
                name = f"{base}-{copy}"
            jobs[name.casefold()] = Job(name, replace(task, title=title))
    return list(jobs.values()), errors
