"""Students' answers, from YAML files or from a spreadsheet with a row per student."""

import re
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path

from filtercalc.errors import InputError, notice
from filtercalc.reading import keys
from filtercalc.reading.document import read_document
from filtercalc.reading.fields import Block, Findings, Node, text_of
from filtercalc.reading.quantities import read_coefficients, read_integer
from filtercalc.reading.sheet import read_sheet
from filtercalc.reading.spec import read_variant_number
from filtercalc.reading.text import read_line
from filtercalc.task.names import Vocabulary

Numbers = tuple[Decimal, ...]
_TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xls", ".xlsm")

_PERSON = {
    "variant": keys.VARIANT,
    "student": f"{keys.STUDENT},{keys.SURNAME}",
    "group": keys.GROUP,
}
_FIR = {"b": "h,taps,coefficients,коефіцієнти"}
_IIR = {
    "order": "порядок",
    "b": "num,чисельник",
    "a": "den,знаменник",
    "sos": "sections,ланки",
    "gain": "g,k",
}
_TOP = Vocabulary(_PERSON | {"fir": keys.FIR, "iir": keys.IIR})
_COLUMNS = Vocabulary(
    _PERSON
    | {"variant": keys.NAMED_VARIANT}
    | {
        f"{kind}.{key}": ",".join(
            f"{block} {word},{word} {block},коефіцієнти {word} {block}"
            + f",{word}" * (kind == "iir" and key != "b")
            for block in (kind, *blocks.split(","))
            for word in (key, *others.split(","))
        )
        for kind, blocks, names in (("fir", keys.FIR, _FIR), ("iir", keys.IIR, _IIR))
        for key, others in names.items()
    },
    ambiguous={
        "b": "both filters have one; name the column 'fir.b' or 'iir.b'",
        "b0,b1,a1,h0": "it is one coefficient; put a whole list in one cell, such as 'iir.b'",
    },
)


@dataclass(frozen=True)
class Submission:
    """Numbers keep the digits that were written. `error` says why a submission is unreadable."""

    source: str
    variant: int | None = None
    student: str | None = None
    group: str | None = None
    fir_b: Numbers = ()
    order: int | None = None
    b: Numbers = ()
    a: Numbers = ()
    sos: tuple[Numbers, ...] = ()
    gain: Numbers = ()  # factors kept apart from the sections, as MATLAB gives them
    error: InputError | None = None


def read_answers(path: Path) -> list[Submission]:
    """A folder stands for the answer files in it."""
    if path.is_dir():
        every = sorted(p for p in path.iterdir() if not p.name.startswith("."))
        files = [p for p in every if p.suffix.lower() in (".yaml", ".yml", ".txt")]
        if skipped := [p.name for p in every if p not in files]:
            notice(f"{path}: only .yaml and .txt files are graded, not {', '.join(skipped)}")
        if files:
            return [submission for file in files for submission in read_answers(file)]
    try:
        if path.suffix.lower() in _TABLE_SUFFIXES:
            return [
                _from_row(row)
                for row in read_sheet(path, _COLUMNS, ("variant",), tuple(_COLUMNS.spellings))
            ]
        top = Block.of(read_document(path), _TOP, Findings(str(path)))
        fir, iir = top.child("fir", Vocabulary(_FIR)), top.child("iir", Vocabulary(_IIR))
        return [_submission(str(path), top, fir, iir)]
    except InputError as error:
        return [Submission(str(path), error=error)]


def _from_row(row: Block) -> Submission:
    def block(prefix: str) -> Block:
        names = (key for key in row.nodes if key.startswith(prefix))
        return Block(
            {key.removeprefix(prefix): row.nodes[key] for key in names}, row.findings, prefix
        )

    line = next((node.line for node in row.nodes.values()), None)
    return _submission(f"{row.findings.source}, line {line}", row, block("fir."), block("iir."))


def _numbers(text: str) -> Numbers:
    """Also as NumPy and MATLAB print a list."""
    text = re.sub(r"np\.float\d+\(([^)]*)\)", r"\1", text)
    if match := re.fullmatch(r"1(?:\.0)?e([-+]\d{1,2}) *\*(.*)", text, re.DOTALL):
        return tuple(number.scaleb(int(match[1])) for number in _numbers(match[2].strip()))
    return read_coefficients(_without_array(text), decimal_commas=True)


def _without_array(text: str) -> str:
    return re.sub(r"^(?:np\.)?array\((.*)\)$", r"\1", text, flags=re.DOTALL)


def _sections(node: Node) -> tuple[Numbers, ...]:
    """Six numbers a section, or five without a0; in nested lists, or all in a row."""
    texts = [text_of(item) for item in node.items or ()]
    if node.text and (not texts or len(_numbers(texts[0])) < 5):
        texts = re.split(r"\]\s*[,;]?\s*\[|\||\n", _without_array(text_of(node)))
    rows = [row for text in texts if (row := _numbers(re.sub(r"[\[\]]", "", text)))]
    if len(rows) == 1 and len(rows[0]) % 6 == 0:
        rows = [rows[0][k : k + 6] for k in range(0, len(rows[0]), 6)]
    rows = [(*row[:3], Decimal(1), *row[3:]) if len(row) == 5 else row for row in rows]
    if any(len(row) != 6 for row in rows):
        raise ValueError("every section must be six numbers, [b0, b1, b2, 1, a1, a2]")
    return tuple(rows)


def _submission(source: str, top: Block, fir: Block | None, iir: Block | None) -> Submission:
    findings = top.findings
    fir, iir = fir or Block({}, findings), iir or Block({}, findings)
    if not top.has("variant") and "variant" not in findings.unread:
        findings.add("variant", "is missing; add the number of the task")
    submission = Submission(
        source,
        top.read("variant", read_variant_number),
        top.read("student", read_line),
        top.read("group", read_line),
        fir.read("b", _numbers) or (),
        iir.read("order", read_integer),
        iir.read("b", _numbers) or (),
        iir.read("a", _numbers) or (),
        iir.read_node("sos", _sections) or (),
        iir.read("gain", _numbers) or (),
    )
    values = (
        submission.fir_b,
        submission.order is not None,
        submission.b,
        submission.a,
        submission.sos,
    )
    if not (any(values) or findings.problems):
        findings.add("", "holds no answer; fill in fir.b, iir.order, iir.b, iir.a or iir.sos")
    return (
        replace(submission, error=InputError(*findings.problems))
        if findings.problems
        else submission
    )
