"""The gradebook: a row for each student, with links to the files, and the totals."""

import os
import re
from collections.abc import Sequence
from pathlib import Path
from urllib.parse import quote

from filtercalc.classroom.grades.verdicts import remarks, verdict_word
from filtercalc.classroom.handins.pipeline import Graded
from filtercalc.classroom.handins.students import MISSING, Result, absence, totals
from filtercalc.classroom.roster import Student
from filtercalc.classroom.spreadsheet import Cell, Link, Rows, table_file, workbook

_ITEMS = ("fir.b", "iir.order", "iir.b", "iir.a", "iir.sos")
_COLUMNS = (
    *("student", "group", "variant", "verdict", "right items", "items given", *_ITEMS),
    *("mistakes", "warnings", "details", "source", "status", "iir.analog", "first departure"),
    "where",
)
_MARKS = {"correct": "ok", "wrong": "wrong", "review": "review"}
# Excel keeps the letters of every alphabet as they are in a link to a file.
_UNSAFE_IN_A_LINK = re.compile(r"[^\w/.\-\x80-\ud7ff]")


def gradebook_file(
    path: Path, results: Sequence[Result], missing: Sequence[Student] | None
) -> bytes:
    """The file's bytes; only XLSX has the totals. `missing` is None without a roster."""
    rows = _rows(path.parent, results, missing or ())
    if path.suffix.lower() != ".xlsx":
        return table_file(path, "Gradebook", rows)
    counts: list[Sequence[Cell]] = [("status", "students")]
    counts += totals(results, missing).items()
    return workbook({"Gradebook": rows, "Totals": counts})


def _rows(folder: Path, results: Sequence[Result], missing: Sequence[Student]) -> Rows:
    most_files = max((len(result.files) for result in results), default=1)
    rows: list[list[Cell]] = [[*_COLUMNS, *(f"file {n + 1}" for n in range(most_files))]]
    for result in results:
        cells = _cells(result)
        rows.append([*map(cells.get, _COLUMNS), *(_link(folder, file) for file in result.files)])
    for student in missing:
        cells = {"student": student.name, "group": student.group, "variant": student.variant}
        cells |= {"verdict": MISSING, "details": absence(results), "status": MISSING}
        rows.append(list(map(cells.get, _COLUMNS)))
    return [row + [None] * (len(rows[0]) - len(row)) for row in rows]


def _cells(result: Result) -> dict[str, Cell]:
    grade, answer = result.grade, result.grade.submission
    details = [*result.doubts, *(str(f.grade.error) for f in result.files if f.grade.error)]
    details += [f"{item.item}: {item.message}" for item in grade.items if not item.correct]
    details += [remark.strip() for item in grade.items for remark in remarks(item)]
    step = grade.first_departure
    return {
        **{item.item: _MARKS[item.status] for item in grade.items},
        "student": answer.student,
        "group": answer.group,
        "variant": answer.variant,
        "verdict": verdict_word(result.status),
        "right items": sum(item.correct for item in grade.items),
        "items given": sum(item.status != "review" for item in grade.items),
        "mistakes": ", ".join(grade.mistakes),
        "warnings": ", ".join(grade.warnings),
        "details": " | ".join(details),
        "source": " | ".join(file.source for file in result.files),
        "status": result.status,
        "first departure": f"{step.item} ({step.where}): {step.message}" if step else None,
        "where": " | ".join(filter(None, (_places(file, result) for file in result.files))),
    }


def _places(file: Graded, result: Result) -> str:
    places = "; ".join(f"{item.item}: {item.where}" for item in file.grade.items if item.where)
    return f"{_file_name(file)}: {places}" if places and len(result.files) > 1 else places


def _file_name(file: Graded) -> str:
    """For a member of an archive, the archive's name and then the member's."""
    return file.path.name + file.source.removeprefix(str(file.path))


def _link(folder: Path, file: Graded) -> Link:
    """A relative link, which survives moving the gradebook together with the hand-ins."""
    path = file.path.resolve()
    try:
        relative = Path(os.path.relpath(path, folder.resolve())).as_posix()
    except ValueError:  # on another drive
        return Link(_file_name(file), path.as_uri())
    target = _UNSAFE_IN_A_LINK.sub(lambda unsafe: quote(os.fsencode(unsafe[0])), relative)
    return Link(_file_name(file), target)
