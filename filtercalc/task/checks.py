"""What every set of rules shares."""

from collections.abc import Collection, Iterable, Iterator
from typing import Any

from filtercalc.errors import Problem
from filtercalc.task import kinds

Problems = Iterator[Problem]
# The rules run while a Task is being built, when its fields may still break their types.
Draft = Any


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
    is_iir_fixed = not task.iir or task.iir.given or task.iir.analog
    return bool(is_fir_fixed and is_iir_fixed and (task.fir or task.iir))


def has_frequencies(task: Draft) -> bool:
    return bool(task.passband or task.stopband or task.band_edges or task.is_tuned)
