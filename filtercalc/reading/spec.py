"""From typed values to a Task, for spec files and table rows alike."""

import re
from collections.abc import Mapping
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Any

from filtercalc.errors import InputError, notice
from filtercalc.reading import keys
from filtercalc.reading.asking import read_asking
from filtercalc.reading.axis import read_axis
from filtercalc.reading.block_frequencies import with_frequencies
from filtercalc.reading.blocks import read_fir, read_iir
from filtercalc.reading.document import parse_document, read_document
from filtercalc.reading.fields import Block, Findings, Node
from filtercalc.reading.levels import read_levels
from filtercalc.reading.probes import read_probes
from filtercalc.reading.quantities import read_integer, read_number, read_numbers
from filtercalc.reading.title import read_title
from filtercalc.task import kinds, names
from filtercalc.task.asking import QUESTION_KEYS
from filtercalc.task.model import IirSpec, Task, Title
from filtercalc.task.unused import unused_values

_PLACES = {
    "under 'fir:', indented": keys.FIR_BLOCK,
    "under 'iir:', indented": keys.IIR_BLOCK,
    "at the top level, not indented": keys.SPEC,
    "under 'title:', indented": keys.TITLE_BLOCK,
}
# With one of these unread, the rules about the fields beside it would only repeat the fault.
_DEPENDENT_FIELDS = {
    "fir": ("fir",),
    "iir": ("iir", "type", "passband", "stopband"),
    "fir.method": ("fir", "cutoff"),
    "iir.method": ("iir", "cutoff", "centre", "sample_rate"),
    "iir.analog": ("iir", "passband", "stopband", "type"),
    "iir.sections": ("iir",),
    "iir.filter_order": ("iir.order", "passband", "stopband"),
    "sample_rate": ("iir.from_cutoff",),
    "cutoff": ("passband", "stopband"),
    "centre": ("passband", "stopband", "cutoff", "bandwidth", "q"),
    "q": ("bandwidth",),
    "type": ("bands", "gains", "delta"),
    "transition_width": ("passband", "stopband", "fir.size", "fir.method", "iir.order"),
    "bands": ("gains", "delta"),
    "gains": ("bands", "delta"),
    "ap": ("ripple",),
    "passband_gain": ("ap",),
    "stopband_gain": ("as",),
    "delta_p": ("ap",),
    "delta_s": ("as",),
    "tolerance": ("ap", "as", "delta"),
    "fir.order": ("fir.size",),
    "fir.b": ("fir", "type", "passband", "stopband"),
    "fir.samples": ("fir", "type", "passband", "stopband"),
    "iir.radius": ("bandwidth",),
    "find": QUESTION_KEYS,
}


def load_spec(path: str | PathLike[str]) -> Task:
    """Read a YAML spec. Raises InputError with all of the file's problems."""
    return _task(read_document(Path(path)), str(path))


def load_spec_with(path: str | PathLike[str], options: Mapping[str, Any]) -> Task:
    """The same, with options that replace the file's top-level keys of their names."""
    root = read_document(Path(path))
    if root.pairs is not None:
        kept = [pair for pair in root.pairs if keys.SPEC.find(pair[0].text or "") not in options]
        root = replace(root, pairs=(*kept, *(_node(options).pairs or ())))
    return _task(root, str(path))


def parse_spec(text: str, source: str = "") -> Task:
    return _task(parse_document(text, source), source)


def spec_from_options(values: Mapping[str, Any]) -> Task:
    """A spec given as texts by key, with a mapping for each block. None leaves a key out."""
    return _task(_node(values), "")


def _node(value: Mapping[str, Any] | str) -> Node:
    if isinstance(value, str):
        return Node(None, value.strip())
    given = {key: each for key, each in value.items() if each is not None}
    return Node(None, pairs=tuple((_node(key), _node(each)) for key, each in given.items()))


def _task(root: Node, source: str) -> Task:
    findings = Findings(source)
    top = Block.of(root, keys.SPEC, findings, elsewhere=_PLACES)
    if root.pairs is None:
        findings.raise_any()
    fir, iir = top.child("fir", keys.FIR_BLOCK, _PLACES), top.child("iir", keys.IIR_BLOCK, _PLACES)
    task = build_task(top, fir, iir, read_title(top.child("title", keys.TITLE_BLOCK, _PLACES)))
    for value in unused_values(task):
        key = _typed_level(top, value.field)
        notice(": ".join(filter(None, [source, f"{key} {value.message}"])))
    return task


def _typed_level(top: Block, key: str) -> str:
    return "tolerance" if key.startswith("delta_") and top.has("tolerance") else key


def build_task(top: Block, fir: Block | None, iir: Block | None, title: Title) -> Task:
    findings = top.findings
    name = top.read("type", kinds.TYPES.vocabulary.read)
    kind = kinds.TYPES[name] if name else None
    fir_spec, iir_spec = read_fir(fir) if fir else None, read_iir(iir, kind) if iir else None
    method = kinds.IIR_METHODS.get(iir_spec.method) if iir_spec else None
    gains = top.read("gains", read_numbers) or ()
    layout = (kind and kind.layout) or tuple("pass" if gain else "stop" for gain in gains)
    values: dict[str, Any] = {
        "type": name or "",
        "variant": top.read("variant", read_variant_number),
        "q": top.read("q", read_number),
        "gains": gains,
        "fir": fir_spec,
        "iir": iir_spec,
        "style": top.read("style", names.STYLE_NAMES.read),
        "scope": top.read("scope", names.SCOPE_NAMES.read),
        "lang": top.read("lang", names.LANGUAGE_NAMES.read),
    }
    is_analog = bool(method and method.is_analog)
    values |= read_axis(top, kind, is_analog=is_analog)
    if iir and iir_spec and (rate := values["sample_rate"]):
        values["iir"] = with_frequencies(iir_spec, iir, top, rate, values["units"])
    values["at"] = read_probes(top, values["sample_rate"], values["units"], is_analog)
    values |= read_levels(top, layout) | read_asking(top)
    try:
        task = Task(**values, title=title)
    except InputError as error:
        _add_new_problems(error, findings, _typed_keys(iir_spec))
    findings.raise_any()
    return task


def _typed_keys(iir: IirSpec | None) -> dict[str, str]:
    """The fields that were typed under another key, which a message must name."""
    if iir is None:
        return {}
    order_key = "iir.filter_order" if iir.states_filter_order else "iir.order"
    return {"iir.analog": iir.analog_key, "iir.order": order_key}


def _add_new_problems(error: InputError, findings: Findings, typed: Mapping[str, str]) -> None:
    """Leave out those that only follow from a field which could not be read."""
    unread = set(findings.unread)
    dependent = tuple(name for field in unread for name in _DEPENDENT_FIELDS.get(field, ()))
    for problem in error.problems:
        field = typed.get(problem.field, problem.field)
        if field not in unread and not field.startswith(dependent):
            findings.add(field, problem.message)


def read_variant_number(text: str) -> int:
    number = read_integer(re.sub(r"^(№|#|варіант|variant)\s*", "", text, flags=re.IGNORECASE))
    if not 1 <= number < 10**6:
        raise ValueError(f"{number} is out of range; number the variants from 1")
    return number
