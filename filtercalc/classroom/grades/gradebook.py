"""The gradebook: a row for each student, with links to the files, and the totals."""

import os
import re
from collections.abc import Callable, Sequence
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
_MARKS = {"correct": "ok", "review": "review", "wrong": "wrong"}  # from best to worst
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
    parts = (_part_column(part) for result in results for part in result.parts)
    columns = [*_COLUMNS, *dict.fromkeys(parts)]
    rows: list[list[Cell]] = [[*columns, *(f"file {n + 1}" for n in range(most_files))]]
    for result in results:
        cells = _cells(result)
        rows.append([*map(cells.get, columns), *(_link(folder, file) for file in result.files)])
    for student in missing:
        cells = {"student": student.name, "group": student.group, "variant": student.variant}
        cells |= {"verdict": MISSING, "details": absence(results), "status": MISSING}
        rows.append(list(map(cells.get, _COLUMNS)))
    return [row + [None] * (len(rows[0]) - len(row)) for row in rows]


def _part_column(part: Result) -> str:
    return f"part {part.part}"


def _cells(result: Result) -> dict[str, Cell]:
    grade, answer = result.grade, result.grade.submission
    details = [*result.doubts, *(str(f.grade.error) for f in result.files if f.grade.error)]
    details += _by_part(result, _faults)
    # Of items that are not all settled, a count would read as a mark.
    is_settled = result.status != "review"
    worst_last = sorted(grade.items, key=lambda item: list(_MARKS).index(item.status))
    return {
        **{item.item: _MARKS[item.status] for item in worst_last},
        **{_part_column(part): verdict_word(part.status) for part in result.parts},
        "student": answer.student,
        "group": answer.group,
        "variant": answer.variant,
        "verdict": verdict_word(result.status),
        "right items": sum(item.correct for item in grade.items) if is_settled else None,
        "items given": len(grade.items) if is_settled else None,
        "mistakes": ", ".join(grade.mistakes),
        "warnings": ", ".join(grade.warnings),
        "details": " | ".join(details),
        "source": " | ".join(file.source for file in result.files),
        "status": result.status,
        "first departure": " | ".join(_by_part(result, _departure)) or None,
        "where": " | ".join(_by_part(result, _places)),
    }


def _by_part(result: Result, describe: Callable[[Result], list[str]]) -> list[str]:
    """What `describe` says of the result, or of each part after that part's name."""
    if not result.parts:
        return describe(result)
    return [f"{_part_column(part)}: {text}" for part in result.parts for text in describe(part)]


def _faults(result: Result) -> list[str]:
    items = result.grade.items
    faults = [f"{item.item}: {item.message}" for item in items if not item.correct]
    return faults + [remark.strip() for item in items for remark in remarks(item)]


def _departure(result: Result) -> list[str]:
    step = result.grade.first_departure
    return [f"{step.item} ({step.where}): {step.message}"] if step else []


def _places(result: Result) -> list[str]:
    texts = []
    for file in result.files:
        if places := "; ".join(f"{i.item}: {i.where}" for i in file.grade.items if i.where):
            texts.append(f"{_file_name(file)}: {places}" if len(result.files) > 1 else places)
    return texts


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
