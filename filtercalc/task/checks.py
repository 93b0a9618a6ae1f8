"""What every set of rules shares."""

from collections.abc import Collection, Iterable, Iterator
from typing import Any

from filtercalc.errors import Problem
from filtercalc.task import kinds

Problems = Iterator[Problem]
# The rules run while a Task is being built, when its fields may still break their types.
Draft = Any
LEVEL_OF_BAND = {"passband": "ap", "stopband": "as"}


def known(field: str, value: str | None, choices: Collection[str]) -> Problems:
    if value not in choices:
        cause = "is missing" if not value else f"{value!r} is unknown"
        yield Problem(field, f"{cause}; give one of {', '.join(choices)}")


def unused(block: str, spec: Draft, keys: Iterable[str], reason: str) -> Problems:
    for key in keys:
        if getattr(spec, key) is not None:
            yield Problem(block + key, f"is not used {reason}; remove it")


def is_self_contained(task: Draft) -> bool:
    """Whether the blocks fix the filters, so that no type or frequency is needed."""
    method = task.fir and kinds.FIR_METHODS.get(task.fir.method)
    is_fir_fixed = not task.fir or (method and method.is_self_contained(task))
    is_iir_fixed = not task.iir or task.iir.given or _has_own_filter(task.iir)
    return bool(is_fir_fixed and is_iir_fixed and (task.fir or task.iir))


def _has_own_filter(iir: Draft) -> bool:
    return bool(iir.analog) and not iir.is_own_prototype


def lone_band(task: Draft) -> str | None:
    """The band whose edges alone place a prototype of given order, if the task is of that kind."""
    iir = task.iir
    method = iir and kinds.IIR_METHODS.get(iir.method)
    if task.fir or not (method and iir.prototype and iir.order) or method.needs_cutoff:
        return None
    if (
        task.is_tuned
        or task.transition_width
        or not (task.type in kinds.TYPES and task.kind.layout)
    ):
        return None
    bands = [band for band in LEVEL_OF_BAND if getattr(task, band)]
    return bands[0] if len(bands) == 1 else None


def has_frequencies(task: Draft) -> bool:
    return bool(task.passband or task.stopband or task.band_edges or task.is_tuned)
