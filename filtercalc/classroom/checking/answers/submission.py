"""Students' answers, from YAML files or from a spreadsheet with a row per student."""

import re
from dataclasses import dataclass, replace
from pathlib import Path

from filtercalc.classroom.checking.answers.printed_lists import (
    Numbers,
    read_numbers,
    read_sections,
    with_printouts_quoted,
)
from filtercalc.classroom.checking.answers.rows import answer_blocks
from filtercalc.errors import InputError
from filtercalc.reading import keys
from filtercalc.reading.document import parse_document
from filtercalc.reading.fields import Block, Findings
from filtercalc.reading.quantities import read_integer
from filtercalc.reading.spec import read_variant_number
from filtercalc.reading.tables.header import Header, Layout
from filtercalc.reading.tables.sheet import read_tables
from filtercalc.reading.text import decode, read_bytes, read_line
from filtercalc.task import limits
from filtercalc.task.names import Vocabulary

_TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xls", ".xlsm", ".xlsb", ".ods", ".docx", ".odt")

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


def _item_columns(
    kind: str, kind_spellings: str, items: dict[str, str], bare: bool
) -> dict[str, str]:
    """A column names the filter and the item in either order, as "iir b" or "b iir".

    With `bare`, an item that only one filter has needs no filter's name.
    """
    columns = {}
    for key, key_spellings in items.items():
        is_unmistakable = bare and key != "b"
        spellings = []
        for block in (kind, *kind_spellings.split(",")):
            for word in (key, *key_spellings.split(",")):
                spellings += [f"{block} {word}", f"{word} {block}", f"коефіцієнти {word} {block}"]
                if is_unmistakable:
                    spellings.append(word)
        columns[f"{kind}.{key}"] = ",".join(spellings)
    return columns


_PERSON_COLUMNS = {
    "variant": keys.NAMED_VARIANT,
    "student": f"first name,{keys.STUDENT}",
    "surname": keys.SURNAME,
    "group": keys.GROUPS,
}
_FIR_COLUMNS = _item_columns("fir", keys.FIR, _FIR, bare=False)
# In a question, "gain" or "order" alone may be asked of anything.
_IN_A_QUESTION = Vocabulary(
    _PERSON_COLUMNS
    | _FIR_COLUMNS
    | _item_columns("iir", keys.IIR, {key: _IIR[key] for key in _IIR if key != "gain"}, bare=False)
)
_COLUMNS = Vocabulary(
    _PERSON_COLUMNS | _FIR_COLUMNS | _item_columns("iir", keys.IIR, _IIR, bare=True),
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

    @property
    def has_iir_coefficients(self) -> bool:
        return bool(self.b or self.a or self.sos)

    @property
    def has_iir_answer(self) -> bool:
        return self.has_iir_coefficients or self.order is not None


def read_answers(path: Path, needs_variant: bool = True) -> list[Submission]:
    """The one submission of an answer file, or one for each student in a table."""
    try:
        if path.suffix.lower() in _TABLE_SUFFIXES:
            return _from_tables(path, needs_variant)
        text = with_printouts_quoted(decode(read_bytes(path, limits.SPEC_BYTES), str(path)))
        top = Block.of(parse_document(text, str(path)), _TOP, Findings(str(path)))
        fir, iir = top.child("fir", Vocabulary(_FIR)), top.child("iir", Vocabulary(_IIR))
        return [_submission(str(path), top, fir, iir, needs_variant)]
    except InputError as error:
        return [Submission(str(path), error=error)]


def has_answer_keys(path: Path) -> bool:
    """Whether a file that cannot be read as answers was still meant to hold them."""
    try:
        text = decode(read_bytes(path, limits.SPEC_BYTES), str(path))
    except InputError:
        return False
    telling = Vocabulary(_PERSON | {key: _IIR[key] for key in ("a", "sos")} | _FIR)
    return any(map(telling.find, re.findall(r"(\w{1,40}) ?[:=]", text)))


def _from_tables(path: Path, needs_variant: bool) -> list[Submission]:
    usual = tuple(name for name in _COLUMNS.spellings if name != "surname")
    required = ("variant",) if needs_variant else ()
    layout = Layout(_COLUMNS, required, usual, unmistakable=_IN_A_QUESTION)
    tables, errors = read_tables(path, layout, _has_answers)
    rows = [_from_row(row, needs_variant) for table in tables for row in answer_blocks(table)]
    return rows + [Submission(error.problems[0].source, error=error) for error in errors]


def _has_answers(header: Header) -> bool:
    return any(name not in _PERSON_COLUMNS for name in header.names)


def _full_name(top: Block) -> str | None:
    parts = [top.read(key, read_line) for key in ("surname", "student")]
    return " ".join(filter(None, parts)) or None


def _from_row(row: Block, needs_variant: bool) -> Submission:
    def block(prefix: str) -> Block:
        names = (key for key in row.nodes if key.startswith(prefix))
        nodes = {key.removeprefix(prefix): row.nodes[key] for key in names}
        return Block(nodes, row.findings, prefix)

    line = next((node.line for node in row.nodes.values()), None)
    source = f"{row.findings.source}, line {line}"
    return _submission(source, row, block("fir."), block("iir."), needs_variant)


def _submission(
    source: str, top: Block, fir: Block | None, iir: Block | None, needs_variant: bool
) -> Submission:
    findings = top.findings
    fir, iir = fir or Block({}, findings), iir or Block({}, findings)
    if needs_variant and not top.has("variant") and "variant" not in findings.unread:
        findings.add("variant", "is missing; add the number of the task")
    submission = Submission(
        source,
        top.read("variant", read_variant_number),
        _full_name(top),
        top.read("group", read_line),
        fir.read("b", read_numbers) or (),
        iir.read("order", read_integer),
        iir.read("b", read_numbers) or (),
        iir.read("a", read_numbers) or (),
        iir.read_node("sos", read_sections) or (),
        iir.read("gain", read_numbers) or (),
    )
    if not (submission.fir_b or submission.has_iir_answer or findings.problems):
        findings.add("", "holds no answer; fill in fir.b, iir.order, iir.b, iir.a or iir.sos")
    if findings.problems:
        return replace(submission, error=InputError(*findings.problems))
    return submission
