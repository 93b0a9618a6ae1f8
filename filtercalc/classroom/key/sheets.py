"""The answer key, as a workbook and as a PDF to print."""

import io
import json
import math
from collections.abc import Sequence

from filtercalc.classroom.key.checkpoints import Checkpoint, KeyEntry, twins
from filtercalc.classroom.key.naming import USUAL_NAME
from filtercalc.classroom.roster import Job
from filtercalc.classroom.spreadsheet import Cell, Link, Rows, workbook
from filtercalc.report.language import Language
from filtercalc.report.numbers import NBSP
from filtercalc.report.writers.pdf import typeset
from filtercalc.task.kinds import DEFAULT_IIR_METHOD

_VARIANTS_AT_ONCE = 60  # Typst takes most of a megabyte for each
_PRINTED_VALUES = 100  # of one checkpoint; the workbook holds them all
_OVERVIEW = (
    "fir_size", "fir_passband", "fir_stopband", "fir_sufficient",
    "iir_estimate", "iir_order", "iir_passband", "iir_stopband",
)  # fmt: skip


def answer_key(
    entries: Sequence[KeyEntry], jobs: Sequence[Job], words: Language, name: str = USUAL_NAME
) -> dict[str, bytes]:
    by_variant = {entry.task.variant or 0: entry for entry in entries}
    by_variant = dict(sorted(by_variant.items()))
    notes = _twin_notes(by_variant, words)
    overview = _overview(by_variant, notes, words)
    sheets: dict[str, Rows] = {words("key.overview"): overview}
    tables = {words("key.title"): overview}
    if students := _students(jobs, words):
        sheets[words("key.students")] = tables[words("key.students")] = students
    sheets |= {f"{words('key.variant')} {n}": _sheet(e, words) for n, e in by_variant.items()}
    parts: list[dict[str, object]] = []
    for title, table in tables.items():
        header, *rows = ([_printed(cell, words) for cell in row] for row in table)
        parts += [{"title": title, "overview": [header, *some]} for some in _in_parts(rows)]
    pages = [
        _page(entry, notes[number], _solvers(jobs, number), words)
        for number, entry in by_variant.items()
    ]
    parts += [{"title": words("key.title"), "variants": some} for some in _in_parts(pages)]
    return {f"{name}.xlsx": workbook(sheets), f"{name}.pdf": _pdf(parts, words)}


def _students(jobs: Sequence[Job], words: Language) -> Rows:
    """The table of who has which variant; empty without a roster."""
    header = [words(f"key.{name}") for name in ("student", "group", "variant", "folder")]
    rows: list[list[Cell]] = [
        [job.task.title.student, job.task.title.group, job.task.variant, job.folder]
        for job in jobs
        if job.task.title.student
    ]
    return [header, *rows] if rows else []


def _solvers(jobs: Sequence[Job], variant: int) -> list[str]:
    titles = (job.task.title for job in jobs if job.task.variant == variant)
    return [
        f"{title.student} ({title.group})" if title.group else title.student
        for title in titles
        if title.student
    ]


def _in_parts(items: Sequence[object]) -> list[Sequence[object]]:
    return [items[k : k + _VARIANTS_AT_ONCE] for k in range(0, len(items), _VARIANTS_AT_ONCE)]


def _pdf(parts: list[dict[str, object]], words: Language) -> bytes:
    from pypdf import PdfWriter

    source = words.sandbox.render("page/key.typ", language=words.code)
    writer, buffer = PdfWriter(), io.BytesIO()
    for part in parts:
        data = json.dumps(part | {"page": len(writer.pages) + 1})
        writer.append(io.BytesIO(typeset(source, {"key.json": data.encode("ascii")}).pdf))
    writer.write(buffer)
    return buffer.getvalue()


def _twin_notes(entries: dict[int, KeyEntry], words: Language) -> dict[int, str]:
    fir, iir = (twins({n: e.answer(kind) for n, e in entries.items()}) for kind in ("fir", "iir"))
    notes = {}
    for number in entries:
        same = [set(found[number]) for found in (fir, iir) if number in found]
        whole = set.intersection(*same)
        groups = {"whole": whole, "fir": set(fir.get(number, ())) - whole}
        groups["iir"] = set(iir.get(number, ())) - whole
        notes[number] = "; ".join(
            f"{words('key.same_' + kind)} {', '.join(map(str, sorted(others)))}"
            for kind, others in groups.items()
            if others
        )
    return notes


def _names(entry: KeyEntry, words: Language) -> list[str]:
    """The type, the window and the prototype; the method where it has none, or is not the usual."""
    task = entry.task
    window, prototype = [], []
    if fir := task.fir:
        window.append(f"windows.{entry.window}" if entry.window else f"methods.{fir.method}")
    if iir := task.iir:
        if iir.prototype:
            prototype.append(f"prototypes.{iir.prototype}")
        if task.is_analog:
            prototype.append("key.analog")
        elif not iir.prototype or iir.method != DEFAULT_IIR_METHOD:
            prototype.append(f"methods.{iir.method}")
    length = "short" if f"short.{task.type}" in words else "long"
    kind = words(f"{length}.{task.type}") if task.type else ""
    return [kind, *(", ".join(map(words, keys)) for keys in (window, prototype))]


def _overview(entries: dict[int, KeyEntry], notes: dict[int, str], words: Language) -> Rows:
    columns = ("variant", "type", "window", "prototype", *_OVERVIEW, "meets", "same")
    rows: list[list[Cell]] = [[words(f"key.{name}") for name in columns]]
    for number, entry in entries.items():
        met = ", ".join(words(f"short.{kind}") for kind, meets in entry.meets.items() if meets)
        rows.append(
            [number, *_names(entry, words), *map(entry.first, _OVERVIEW), met, notes[number]]
        )
    return rows


def _sheet(entry: KeyEntry, words: Language) -> Rows:
    rows: list[list[Cell]] = [
        [words(f"key.{name}") for name in ("quantity", "index", "value", "imaginary")]
    ]
    for point in entry.rows:
        first = 0 if point.name.endswith(("_b", "_a")) else 1
        for index, value in enumerate(point.values):
            shown = index + first if len(point.values) > 1 else None
            is_beyond_doubles = point.printed and math.isinf(value.real)
            real = f"{point.printed[index]:.15e}" if is_beyond_doubles else value.real
            rows.append([_label(point, words), shown, real, value.imag or None])
    return rows


def _label(point: Checkpoint, words: Language) -> str:
    label = words(f"key.{point.name}", number=point.number)
    return f"{label}, {words('units.' + point.unit)}" if point.unit else label


def _printed(cell: Cell, words: Language) -> str:
    if isinstance(cell, str | Link):
        return str(cell)
    return words.numbers.significant(cell, 6 if isinstance(cell, int) else 4)


def _values(point: Checkpoint, words: Language) -> str:
    if point.printed:
        texts = [words.numbers.significant(value, point.digits) for value in point.printed]
    else:
        texts = [
            words.numbers.complex(complex(value), point.digits, both_signs=True)
            for value in point.values
        ]
    if len(texts) > _PRINTED_VALUES:
        texts[_PRINTED_VALUES:] = ["…"]
    return "; ".join(text.replace(" ", NBSP) for text in texts)


def _page(entry: KeyEntry, note: str, students: list[str], words: Language) -> dict[str, object]:
    rows = [[words("key.students"), "; ".join(students)]] if students else []
    rows += [[_label(point, words), _values(point, words)] for point in entry.rows]
    if note:
        rows.append([words("key.same"), note])
    names = ", ".join(filter(None, _names(entry, words)))
    return {"heading": f"{words('key.variant')} {entry.task.variant}: {names}", "rows": rows}
