"""Commented files to start from. They are ASCII, so any console can redirect them to a file."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from filtercalc.errors import InputError
from filtercalc.reading.spec import parse_spec
from filtercalc.task import kinds, names
from filtercalc.task.model import Task

_HEADING = "# Solve with: filtercalc design THIS_FILE"
_TITLE_LINES = ("# title:", "#   student:", "#   group:", "#   teacher:", "")


def _number(value: float) -> str:
    return f"{value:.15g}"


def level_text(decibels: float | None, times: float | None, unit: str = "") -> str:
    if times:
        return f"{_number(times)}x"
    return f"{_number(decibels)}{unit}" if decibels else ""


def edges_text(edges: tuple[float, ...]) -> str:
    text = ", ".join(map(_number, edges))
    return f"[{text}]" if len(edges) > 1 else text


def _line(key: str, value: object, comment: str) -> str:
    """A key without a value is commented out."""
    name = key.lstrip()
    setting = f"{key}: {value}" if value else f"{key.removesuffix(name)}# {name}:"
    return f"{setting:<27} # {comment}"


def _choices(vocabulary: names.Vocabulary) -> str:
    return " ".join(vocabulary.spellings)


def stated_keys(task: Task) -> dict[str, Any]:
    """The task's spec without its defaults, its variant and its title."""
    spec: dict[str, Any] = task.as_spec() | {"variant": None, "title": None}
    defaults = {"fir": kinds.DEFAULT_FIR_METHOD, "iir": kinds.DEFAULT_IIR_METHOD}
    for name, method in defaults.items():
        if block := spec[name]:
            block["scale"] = block.get("scale") or None
            has_other_keys = any(block[key] is not None for key in block if key != "method")
            if has_other_keys and block["method"] == method:
                del block["method"]
    for key in ("passband", "stopband", "cutoff", "delta_p", "delta_s"):
        if spec.get(key) and len(spec[key]) == 1:
            spec[key] = spec[key][0]
    return _plain(spec)


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _plain(each) for key, each in value.items() if each is not None}
    return list(map(_plain, value)) if isinstance(value, tuple | list) else value


def starter_spec(task: Task) -> str:
    """The course's commented form where that says it all, and otherwise the task's own keys."""
    import yaml

    text = _course_form(task)
    with suppress(InputError):
        if replace(parse_spec(text), variant=task.variant, title=task.title) == task:
            return text
    stated = stated_keys(task)
    blocks = {name: stated.pop(name) for name in ("fir", "iir") if name in stated}
    keys = yaml.safe_dump(stated | blocks, sort_keys=False, default_flow_style=None)
    return "\n".join([_HEADING, keys.rstrip(), *_TITLE_LINES])


def _course_form(task: Task) -> str:
    lines = [
        _HEADING,
        _line("type", task.type, _choices(kinds.TYPES.vocabulary)),
        _line("sample_rate", _number(task.sample_rate), "bare numbers are Hz; or 5 kHz"),
        _line("passband", edges_text(task.passband), "one edge for lowpass and highpass"),
        _line("stopband", edges_text(task.stopband), "as many edges as the passband"),
        _line("cutoff", edges_text(task.cutoff), "replaces both where size and order are given"),
    ]
    if task.centre and task.width:
        lines += [f"centre: {_number(task.centre)}", f"bandwidth: {_number(task.width)}"]
    lines += [
        _line("ap", level_text(task.ap, task.ap_times, " dB"), "largest loss in the passband"),
        _line("as", level_text(task.as_, task.as_times, " dB"), "least in the stopband; or 200x"),
    ]
    if fir := task.fir:
        lines += [
            f"{'fir:':<27} # either block may be left out",
            _line("  window", fir.window, _choices(kinds.WINDOWS.vocabulary)),
            _line("  size", fir.size, "left out: the smallest odd size that meets the spec"),
            _line("  scale", fir.scale and "true", "true: unit gain in the passband"),
            _line("  beta", fir.beta is not None and _number(fir.beta), "of the Kaiser window"),
            _line("  method", None, _choices(kinds.FIR_METHODS.vocabulary)),
        ]
    if iir := task.iir:
        lines += [
            "iir:",
            _line("  prototype", iir.prototype, _choices(kinds.PROTOTYPES.vocabulary)),
            _line("  order", iir.order, "of the prototype; left out: the smallest sufficient"),
            _line("  match", iir.match, "the edge met exactly: passband or stopband"),
            _line("  method", None, _choices(kinds.IIR_METHODS.vocabulary)),
        ]
    return "\n".join([*lines, *_TITLE_LINES])


def blank_answers(task: Task) -> str:
    lines = [
        "# Fill in what you have, then run: filtercalc check THIS_FILE",
        "# Write lists as [0.25, -1.5] or, with decimal commas, as [0,25; -1,5].",
        f"variant: {task.variant}",
        "student:",
    ]
    if task.fir:
        lines += ["fir:", "  b: []       # b0, b1, ..."]
    if task.iir:
        lines += [
            "iir:",
            "  order:      # of the filter or of its prototype",
            "  b: []       # numerator: b0 + b1 z^-1 + ...",
            "  a: []       # denominator: 1 + a1 z^-1 + ...",
            "  sos: []     # one [b0, b1, b2, 1, a1, a2] per section",
        ]
    return "\n".join([*lines, ""])
