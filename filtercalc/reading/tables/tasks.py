"""Task tables: the course's own, or an instructor's."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path

from filtercalc.errors import InputError, Problem, notice, quoted, refusal
from filtercalc.reading import keys
from filtercalc.reading.fields import Block, Findings
from filtercalc.reading.spec import build_task, read_variant_number
from filtercalc.reading.tables.header import Layout
from filtercalc.reading.tables.sheet import read_sheet
from filtercalc.resources import COURSE_TABLE
from filtercalc.task import kinds
from filtercalc.task.model import Task, Title
from filtercalc.task.unused import unused_values

_LAYOUT = Layout(
    keys.TASK_COLUMNS,
    required=("variant",),
    usual=("window", "size", "prototype"),
    distinct=keys.COURSE_COLUMNS,
    dispensable=("part",),
)
_LONGEST_PART = 30  # characters of a folder's name; paths on Windows are short


@dataclass(frozen=True)
class TaskTable:
    """Rows by variant number. A bad row holds its error and does not spoil the others.

    Where variants have several rows, `parts` holds a table for each part, and `rows` holds each
    variant's first row, or the errors of any.
    """

    rows: dict[int, Task | InputError]
    unnumbered: tuple[InputError, ...] = ()
    parts: dict[str, "TaskTable"] = field(default_factory=dict)

    @property
    def tasks(self) -> dict[int, Task]:
        return {number: row for number, row in self.rows.items() if isinstance(row, Task)}

    @property
    def errors(self) -> list[InputError]:
        return [*(row for row in self.rows.values() if not isinstance(row, Task)), *self.unnumbered]

    def task(self, number: int) -> Task:
        row = self.rows.get(number) or self._absence(number)
        if isinstance(row, InputError):
            raise row
        if len(names := list(self.parts_of(number))) > 1:
            cause = f"{number} has several parts ({', '.join(names)}), and this takes one task"
            fix = f"'batch {number}' with this table solves them all, or put one in a spec"
            raise refusal("variant", f"{cause}; {fix}")
        return row

    def parts_of(self, number: int | None) -> dict[str, Task]:
        """A sound variant's tasks by part. In a table without parts, the one name is empty."""
        if number is None or not isinstance(self.rows.get(number), Task):
            return {}
        rows = {name: table.rows.get(number) for name, table in (self.parts or {"": self}).items()}
        return {name: row for name, row in rows.items() if isinstance(row, Task)}

    def select(self, selection: str) -> "TaskTable":
        """The rows named like `1-5,12`."""
        numbers: list[int] = []
        dashed = re.sub(r"\s*(?:[-–—]|\.\.)\s*", "-", selection.strip(", "))
        for part in re.split(r"[,;\s]+", dashed):
            first, last = _range_ends(part)
            for end in (first, last):
                if end not in self.rows:
                    raise self._absence(end)
            numbers += [number for number in self.rows if first <= number <= last]
        return TaskTable({number: self.rows[number] for number in numbers}, parts=self.parts)

    def _absence(self, number: int) -> InputError:
        span = f"{min(self.rows)} to {max(self.rows)}" if self.rows else "none"
        error = refusal("variant", f"{number} is not in the table; its variants are {span}")
        return InputError(*error.problems, *(p for e in self.unnumbered for p in e.problems))


def _range_ends(text: str) -> tuple[int, int]:
    if match := re.fullmatch(r"([0-9]{1,6})(?:-([0-9]{1,6}))?", text):
        first, last = int(match[1]), int(match[2] or match[1])
        if first <= last:
            return first, last
    raise refusal("variants", f"{quoted(text)} is no range; write it like 1-5,12")


def part_folder(part: str) -> str:
    """Only letters and digits of a part's name reach a path. No name gives no folder."""
    words = "-".join(re.findall(r"\w+", part))[:_LONGEST_PART].strip("-")
    return f"part-{words}" if words else ""


def load_table(path: str | PathLike[str] | None = None) -> TaskTable:
    variants: dict[int, list[Block]] = {}
    unnumbered = []
    table = Path(path or COURSE_TABLE)
    for row in read_sheet(table, _LAYOUT):
        number = row.read("variant", read_variant_number)
        if number is None:
            if not row.has("variant"):
                row.findings.add("variant", "is missing; number the row")
            unnumbered.append(InputError(*row.findings.problems))
        else:
            variants.setdefault(number, []).append(row)
    rows: dict[int, Task | InputError] = {}
    parts: dict[str, TaskTable] = {}
    spellings: dict[str, str] = {}  # "A" and "a" are one part
    for number, blocks in variants.items():
        try:
            tasks = _variant_tasks(number, blocks)
        except InputError as error:
            rows[number] = error.of_variant(number)
            continue
        rows[number] = tasks[0]
        for block, task in zip(blocks, tasks, strict=True):
            name = spellings.setdefault(_part_key(block), _part(block))
            parts.setdefault(name, TaskTable({})).rows[number] = task
    # With one row for each variant, a column of that name is the table's own remark.
    has_parts = any(len(variants[n]) > 1 for n, row in rows.items() if isinstance(row, Task))
    loaded = TaskTable(rows, tuple(unnumbered), parts if has_parts else {})
    _notice_unused(table, loaded)
    return loaded


def _part(row: Block) -> str:
    return " ".join((row.nodes["part"].text or "").split()) if row.has("part") else ""


def _part_key(row: Block) -> str:
    return part_folder(_part(row)).casefold()


def _variant_tasks(number: int, rows: list[Block]) -> list[Task]:
    """The task of each row of one variant. Several rows must each name a part of their own."""
    tasks: list[Task] = []
    problems: list[Problem] = []
    for index, row in enumerate(rows):
        key = _part_key(row)
        if twins := [other for other in rows[:index] if not key or _part_key(other) in (key, "")]:
            cause = f"{number} is also on line {twins[-1].nodes['variant'].line}"
            fix = "renumber one row, or give each its own name in a column 'part'"
            row.findings.add("variant", f"{cause}; {fix}")
        try:
            row.findings.raise_any()
            tasks.append(_row_task(row))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    return tasks


def _notice_unused(path: Path, table: TaskTable) -> None:
    """One note for each kind of unused value, however many rows hold it."""
    variants: dict[Problem, list[int]] = {}
    for number in table.rows:
        for task in table.parts_of(number).values():
            for value in unused_values(task):
                variants.setdefault(value, []).append(number)
    for value, (first, *others) in variants.items():
        more = f" and {len(others)} more" if others else ""
        notice(f"{path}, variant {first}{more}: {value.field} {value.message}")


def _row_task(row: Block) -> Task:
    """The row's task. A faulty cell that the task does not need is skipped, with a notice."""
    try:
        return _task(row)
    except InputError as error:
        faulty = {problem.field for problem in error.problems}
        if not (row.has("sample_rate") and faulty <= set(keys.REMARK_COLUMNS)):
            raise
        rest = {name: node for name, node in row.nodes.items() if name not in faulty}
        try:
            task = _task(Block(rest, Findings()))
        except InputError:
            raise error from None
        for problem in error.problems:
            notice(f"{problem} (the cell is not read)")
        return task


def _task(row: Block) -> Task:
    row = _with_method_placed(row)
    fir = _block(row, "fir.", keys.FIR_COLUMNS, ("scale", "beta"))
    iir = _block(row, "iir.", keys.IIR_COLUMNS, ("match",))
    return build_task(row, fir, iir, Title())


def _block(row: Block, prefix: str, columns: Iterable[str], options: Iterable[str]) -> Block | None:
    """The cells of one filter, or None if the row fills in no more than its `options`."""
    nodes = {name.removeprefix(prefix): row.nodes[name] for name in columns if row.has(name)}
    return Block(nodes, row.findings, prefix) if set(nodes) - set(options) else None


def _with_method_placed(row: Block) -> Block:
    """Copy a `method` cell to `fir.method` or `iir.method`, whichever knows that method."""
    column = row.read("method", _method_column)
    if column is None:
        return row
    if row.has(column):
        row.findings.add("method", f"is given twice, also as '{column}'; keep one")
    return Block({**row.nodes, column: row.nodes["method"]}, row.findings)


def _method_column(text: str) -> str:
    methods = {
        "fir.method": kinds.FIR_METHODS.vocabulary,
        "iir.method": kinds.IIR_METHODS.vocabulary,
    }
    columns = [column for column, names in methods.items() if names.find(text)]
    # The block's own reader refuses a misspelling, and names what was meant.
    columns = columns or [column for column, names in methods.items() if names.closest(text)]
    if len(columns) != 1:
        choices = sorted(set(kinds.FIR_METHODS) ^ set(kinds.IIR_METHODS))
        raise ValueError(f"{quoted(text)} is unknown; use one of {', '.join(choices)}")
    return columns[0]


def variant(number: int, table: str | PathLike[str] | None = None) -> Task:
    """One row of the course's table, or of the table file `table`."""
    return load_table(table).task(number)
