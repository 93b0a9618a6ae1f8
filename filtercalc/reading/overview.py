"""A table of tasks as `list` prints it."""

from collections.abc import Sequence
from typing import Any

from filtercalc.reading.starter import level_text, stated_keys
from filtercalc.task.model import Task

_OWN_COLUMNS = (
    "type", "passband", "stopband", "sample_rate", "frequency_unit",
    "fir.window", "fir.size", "iir.prototype", "ap", "as",
)  # fmt: skip


def overview(tasks: Sequence[tuple[str, Task]]) -> list[list[object]]:
    """The heading and a row per part's name and task. The last column gathers the other keys."""
    is_in_hertz = all(_is_in_hertz(task) for _, task in tasks)
    unit = ", Hz" if is_in_hertz else ""
    head = [
        "N",
        "part",
        "type",
        f"pass{unit}",
        f"stop{unit}",
        f"fT{unit}",
        "window",
        "size",
        "prototype",
    ]
    rows: list[list[object]] = [
        [task.variant, part, *_cells(task, is_in_hertz)] for part, task in tasks
    ]
    table: list[list[object]] = [[*head, "ap", "as", "other"], *rows]
    if not any(part for part, _ in tasks):
        table = [[number, *cells] for number, _, *cells in table]
    return table if any(row[-1] for row in rows) else [row[:-1] for row in table]


def _is_in_hertz(task: Task) -> bool:
    return task.units.frequency == "hz" and task.units.rate != "rad/s"


def _flat(spec: dict[str, Any]) -> dict[str, Any]:
    flat = {key: value for key, value in spec.items() if key not in ("fir", "iir")}
    for block in ("fir", "iir"):
        flat |= {f"{block}.{key}": value for key, value in spec.get(block, {}).items()}
    return flat


def _text(value: Any, unit: str = "") -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_text(each)}" for key, each in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(_text(each, unit) for each in value) + "]"
    if isinstance(value, bool):
        return str(value).lower()
    return f"{value:.15g}{unit}" if isinstance(value, int | float) else value or ""


def _cells(task: Task, is_in_hertz: bool) -> list[str]:
    stated = _flat(stated_keys(task))
    unit = "" if is_in_hertz else task.units.suffix
    frequencies = ("passband", "stopband", "cutoff", "centre", "bandwidth", "transition_width")
    units = dict.fromkeys((*frequencies, "bands"), unit)
    units |= {"sample_rate": "" if is_in_hertz else " Hz", "period": " s"}
    texts = {key: _text(value, units.get(key, "")) for key, value in stated.items()}
    for key, level, times in (("ap", task.ap, task.ap_times), ("as", task.as_, task.as_times)):
        if key in texts:
            texts[key] = level_text(level, times, " dB")
    others = "; ".join(f"{key}: {text}" for key, text in texts.items() if key not in _OWN_COLUMNS)
    shown = [key for key in _OWN_COLUMNS if key != "frequency_unit"]
    return [*(texts.get(key, "") for key in shown), others]
