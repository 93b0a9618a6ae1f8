"""What every set of rules shares."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from typing import TYPE_CHECKING

from filtercalc.errors import Problem
from filtercalc.task import kinds

if TYPE_CHECKING:  # the model imports this module
    from filtercalc.task.model import Task

Problems = Iterator[Problem]
LEVEL_OF_BAND = {"passband": "ap", "stopband": "as"}


def known(field: str, value: str | None, choices: Collection[str]) -> Problems:
    if value not in choices:
        cause = "is missing" if not value else f"{value!r} is unknown"
        yield Problem(field, f"{cause}; give one of {', '.join(choices)}")


def unused(block: str, spec: object, keys: Iterable[str], reason: str) -> Problems:
    for key in keys:
        if getattr(spec, key) is not None:
            yield Problem(block + key, f"is not used {reason}; remove it")


def is_self_contained(task: Task) -> bool:
    """Whether the blocks fix the filters, so that no type or frequency is needed."""
    fir, iir = task.fir, task.iir
    is_fir_fixed = not fir or (fir.method in kinds.FIR_METHODS and fir.kind.is_self_contained(fir))
    is_iir_fixed = not iir or iir.given or (iir.analog and not iir.is_own_prototype)
    return bool(is_fir_fixed and is_iir_fixed and (fir or iir))


def lone_band(task: Task) -> str | None:
    """Where a task gives an order and one band only, that band: "passband" or "stopband"."""
    iir = task.iir
    if task.fir or not (iir and iir.prototype and iir.order and iir.method in kinds.IIR_METHODS):
        return None
    has_layout = task.type in kinds.TYPES and task.kind.layout
    if iir.kind.needs_cutoff or task.is_tuned or task.transition_width or not has_layout:
        return None
    bands = [band for band in LEVEL_OF_BAND if getattr(task, band)]
    return bands[0] if len(bands) == 1 else None


def named_family(task: Task) -> kinds.Family | None:
    """None also where the name is unknown, which another rule reports."""
    return kinds.PROTOTYPES.get(task.iir.prototype or "") if task.iir else None


def has_frequencies(task: Task) -> bool:
    return bool(task.passband or task.stopband or task.band_edges or task.is_tuned)
