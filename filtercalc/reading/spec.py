"""From typed values to a Task, for spec files and table rows alike."""

import re
from itertools import dropwhile
from os import PathLike
from pathlib import Path
from typing import Any

from filtercalc.errors import InputError, notice, quoted
from filtercalc.reading import keys
from filtercalc.reading.document import read_document
from filtercalc.reading.fields import Block, Findings, Node, text_of
from filtercalc.reading.quantities import (
    read_coefficients,
    read_edges,
    read_frequency,
    read_integer,
    read_level,
    read_number,
)
from filtercalc.reading.title import read_title
from filtercalc.task import kinds, names
from filtercalc.task.model import AnalogSpec, Edges, FirSpec, IirSpec, Task, Title

_PLACES = {
    "under 'fir:', indented": keys.FIR_BLOCK,
    "under 'iir:', indented": keys.IIR_BLOCK,
    "at the top level, not indented": keys.SPEC,
    "under 'title:', indented": keys.TITLE_BLOCK,
}
# With one of these unread, the rules about the fields beside it would only repeat the fault.
_DEPENDENT_FIELDS = {
    "fir": ("fir",),
    "iir": ("iir",),
    "fir.method": ("fir", "cutoff"),
    "iir.method": ("iir", "cutoff", "centre"),
    "iir.analog": ("iir", "passband", "stopband", "type"),
    "iir.sections": ("iir",),
    "cutoff": ("passband", "stopband"),
    "centre": ("passband", "stopband", "cutoff", "bandwidth", "q"),
    "q": ("bandwidth",),
}


def load_spec(path: str | PathLike[str]) -> Task:
    """Read a YAML spec. Raises InputError with all of the file's problems."""
    findings = Findings(str(path))
    root = read_document(Path(path))
    top = Block.of(root, keys.SPEC, findings, elsewhere=_PLACES)
    if root.pairs is None:
        findings.raise_any()
    fir, iir = top.child("fir", keys.FIR_BLOCK, _PLACES), top.child("iir", keys.IIR_BLOCK, _PLACES)
    task = build_task(top, fir, iir, read_title(top.child("title", keys.TITLE_BLOCK, _PLACES)))
    has_unscaled_analog = task.iir and task.iir.analog and not task.iir.kind.needs_cutoff
    if has_unscaled_analog and (task.cutoff or task.centre):
        notice(f"{path}: iir.analog is in rad/s and is not scaled; the cutoff is only checked")
    return task


def build_task(top: Block, fir: Block | None, iir: Block | None, title: Title) -> Task:
    findings = top.findings
    kind = top.read("type", kinds.TYPES.vocabulary.read)
    count = kinds.TYPES[kind].edge_count if kind else None
    values: dict[str, Any] = {
        "type": kind,
        "variant": top.read("variant", read_variant_number),
        "passband": _band_edges(top, "passband", "fp", count),
        "stopband": _band_edges(top, "stopband", "fs", count),
        "cutoff": _edges(top, "cutoff", count),
        "q": top.read("q", read_number),
        "fir": fir and _fir(fir),
        "iir": iir and _iir(iir),
    }
    values |= {key: _frequency(top, key) for key in ("sample_rate", "centre", "bandwidth")}
    values["ap"], values["ap_times"] = _level(top, "ap")
    values["as_"], values["as_times"] = _level(top, "as")
    try:
        task = Task(**values, title=title)
    except InputError as error:
        _add_new_problems(error, findings)
    findings.raise_any()
    return task


def _add_new_problems(error: InputError, findings: Findings) -> None:
    """Leave out those that only follow from a field which could not be read."""
    unread = set(findings.unread)
    dependent = tuple(name for field in unread for name in _DEPENDENT_FIELDS.get(field, ()))
    for problem in error.problems:
        if problem.field not in unread and not problem.field.startswith(dependent):
            findings.add(problem.field, problem.message)


def read_variant_number(text: str) -> int:
    number = read_integer(re.sub(r"^(№|#|варіант|variant)\s*", "", text, flags=re.IGNORECASE))
    if not 1 <= number < 10**6:
        raise ValueError(f"{number} is out of range; number the variants from 1")
    return number


def _frequency(top: Block, key: str) -> float | None:
    return top.read(key, lambda text: read_frequency(text, top.unit(key)))


def _level(top: Block, key: str) -> tuple[float | None, float | None]:
    return top.read(key, lambda text: read_level(text, top.unit(key))) or (None, None)


def _edges(top: Block, key: str, count: int | None) -> Edges:
    return top.read(key, lambda text: read_edges(text, count, top.unit(key))) or ()


def _band_edges(top: Block, key: str, symbol: str, count: int | None) -> Edges:
    """A band's edges, from its own key or from the manual's numbered symbols."""
    findings = top.findings
    symbols = [symbol + number for number in "12" if top.has(symbol + number)]
    if not symbols:
        return _edges(top, key, count)
    findings.lines.setdefault(key, findings.lines.get(symbols[0]))
    if top.has(key):
        findings.add(key, f"is given twice, also as {symbols[0]}; keep one")
    elif count == 1 and symbol + "2" in symbols:
        findings.add(symbol + "2", f"is not used by a filter with one edge; give only {symbol}1")
    else:
        edges = [_frequency(top, name) for name in symbols]
        if None not in edges:
            return tuple(edge for edge in edges if edge is not None)
    findings.unread.add(key)
    return ()


def _fir(block: Block) -> FirSpec:
    return FirSpec(
        window=block.read("window", kinds.WINDOWS.vocabulary.read),
        size=block.read("size", read_integer),
        scale=block.read("scale", names.SWITCHES.read) == "true",
        method=block.read("method", kinds.FIR_METHODS.vocabulary.read) or kinds.DEFAULT_FIR_METHOD,
        beta=block.read("beta", read_number),
    )


def _iir(block: Block) -> IirSpec:
    analog = block.child("analog", keys.ANALOG_BLOCK)
    return IirSpec(
        prototype=block.read("prototype", _prototype),
        order=block.read("order", read_integer),
        match=block.read("match", names.MATCHES.read),
        method=block.read("method", kinds.IIR_METHODS.vocabulary.read) or kinds.DEFAULT_IIR_METHOD,
        analog=_analog(analog) if analog else None,
        sections=block.read_node("sections", _sections),
    )


def _prototype(text: str) -> str:
    # Names are matched without punctuation, so two ones would join into the numeral II.
    if re.search(r"1[\W_]+1", text):
        raise ValueError(f"{quoted(text)} holds two numbers; write 'chebyshev1' or 'chebyshev2'")
    return kinds.PROTOTYPES.vocabulary.read(text)


def _analog(block: Block) -> AnalogSpec:
    num, den = block.read("num", _numerator), block.read("den", _polynomial)
    if any(field.startswith(block.prefix) for field in block.findings.unread):
        block.findings.unread.add("iir.analog")
    return AnalogSpec(num or (), den or ())


def _polynomial(text: str) -> tuple[float, ...]:
    return tuple(dropwhile(lambda value: not value, map(float, read_coefficients(text))))


def _numerator(text: str) -> tuple[float, ...]:
    if match := re.fullmatch(r"(\[?)(-?\d+),(\d*[1-9]\d*)\]?", text):
        bracket, whole, rest = match.groups()
        if bracket:
            raise ValueError(
                f"{text} has two readings; write [{whole}.{rest}] or [{whole}, {rest}]"
            )
        return (read_number(text),)
    return _polynomial(text)


def _sections(node: Node) -> tuple[tuple[float, ...], ...]:
    if node.items is None or (
        node.text and node.items[0].line == node.line and ";" not in node.text
    ):
        raise ValueError("must be a list of pairs, such as [[1.3617, 0.618]]")
    texts = [text_of(item) for item in node.items]
    if doubtful := [text for text in texts if re.fullmatch(r"\[\d,\d{3,}\]", text)]:
        raise ValueError(f"{doubtful[0]} has two readings; write both a and b, like [1.4142, 1]")
    return tuple(tuple(map(float, read_coefficients(text))) for text in texts)
