"""The rules of a task's sampling and frequencies. Messages keep the units of its sheet."""

from __future__ import annotations

from itertools import pairwise
from typing import TYPE_CHECKING

from filtercalc.errors import Problem
from filtercalc.task import kinds, limits
from filtercalc.task.checks import Problems, is_self_contained, named_family, unused

if TYPE_CHECKING:  # the model imports this module
    from filtercalc.task.model import Task

_BOTH_BANDS = "passband and stopband"


def frequency_problems(task: Task) -> Problems:
    low, high = limits.SAMPLE_RATES
    key = "period" if task.units.rate == "period" else "sample_rate"
    if task.sample_rate is None:
        yield Problem("sample_rate", "is missing; add it, such as 'sample_rate: 10 kHz'")
    elif not low <= task.sample_rate <= high:
        span = f"{1 / high:g} and {1 / low:g} s" if key == "period" else f"{low:g} and {high:g} Hz"
        yield Problem(key, f"must lie between {span}")
    elif task.is_analog and task.units.has_rate:
        cause = "is not used by the analog method, which stops at H(s)"
        yield Problem(key, f"{cause}; remove it, or choose a method that gives H(z)")
    elif task.type in kinds.TYPES and not task.kind.layout:
        yield from task.kind.rules(task)
    elif task.type in kinds.TYPES:
        faults = [*_frequency_keys(task), *_centre(task)]
        yield from faults or _frequency_values(task)


def _frequency_keys(task: Task) -> Problems:
    count = task.kind.edge_count
    # An own prototype takes a cutoff, and its own rule says so.
    is_placed = task.is_tuned or (task.iir and task.iir.is_own_prototype)
    needs_edges = not is_placed and not is_self_contained(task)
    for key in ("passband", "stopband", "cutoff"):
        edges = getattr(task, key)
        if edges and len(edges) != count:
            wanted = "two edges, such as [100, 200]" if count == 2 else "one edge"
            field = task.cutoff_from or key
            yield Problem(field, f"a {task.type} filter takes {wanted}, not {len(edges)}")
        elif not edges and key != "cutoff" and (needs_edges or task.passband or task.stopband):
            yield Problem(key, f"is missing; {_ways_to_place(task)}")
    for key, value in (("bands", task.band_edges), ("gains", task.gains)):
        if value:
            fix = "remove it, or write 'type: multiband'"
            yield Problem(key, f"is not used by a {task.type} filter; {fix}")


def _ways_to_place(task: Task) -> str:
    ways = "give 'passband' and 'stopband', or 'cutoff' alone"
    family, lacks_order = named_family(task), task.iir and not task.iir.order
    if family and lacks_order and not task.fir and getattr(task, family.normalised_to):
        return f"{ways}; with iir.order, '{family.normalised_to}' is enough"
    return ways


def _centre(task: Task) -> Problems:
    if not task.is_band:
        yield from unused("", task, ["centre", "bandwidth", "q"], f"by a {task.type} filter")
    elif task.centre is None:
        yield from unused("", task, ["bandwidth", "q"], "without 'centre'")
    elif task.cutoff:
        yield Problem("centre", "conflicts with 'cutoff'; keep one of them")
    elif task.iir and task.iir.radius is not None and not task.fir:
        yield from unused("", task, ["bandwidth", "q"], "beside iir.radius")
    elif (task.bandwidth is None) == (task.q is None):
        yield Problem("bandwidth", "'centre' needs exactly one of 'bandwidth' and 'q'")
    elif (task.q or task.bandwidth or 0) <= 0:
        yield Problem("bandwidth" if task.q is None else "q", "must be above 0")
    elif task.centre <= 0:
        yield Problem("centre", "must be above 0")


def _shown(task: Task, hertz: float, digits: int = 6) -> str:
    return f"{hertz * task.units.per_hertz(task.sample_rate):.{digits}g}{task.units.suffix}"


def _too_high(task: Task, top: float) -> str:
    if task.is_analog:
        return (
            f"{_shown(task, top)} is too high; keep the edges below {limits.SAMPLE_RATES[1]:g} Hz"
        )
    half = _shown(task, task.nyquist)
    cause = f"{_shown(task, top)} is at or above half the sample rate ({half})"
    if task.units.is_normalised:
        return f"{cause}; check the unit, and write 'rad/s' or 'Hz' after one that has it"
    is_in_hertz = (task.units.frequency, task.units.rate) == ("hz", "hz")
    if is_in_hertz and task.sample_rate < 1000 and task.sample_rate <= top < 500 * task.sample_rate:
        fix = f"if the rate is in kilohertz, write 'sample_rate: {task.sample_rate:g} kHz'"
        return f"{cause}; check the units of the edges, and {fix}"
    return f"{cause}; check the units of the edges and of the sampling"


def _frequency_values(task: Task) -> Problems:
    given = {"passband": task.passband, "stopband": task.stopband, "cutoff": task.cutoff}
    if task.cutoff_from:
        given = {task.cutoff_from: task.cutoff}
    if task.width_from:
        given = {task.width_from: given[task.width_from] or task.cutoffs}
        given["transition_width"] = task.passband + task.stopband
    if task.centre is not None:
        given["centre"] = task.cutoffs or (task.centre,)
    given = {key: edges for key, edges in given.items() if edges}
    highest = {key: max(edges) for key, edges in given.items()}
    top = max(highest.values(), default=0.0)
    gap = limits.FREQUENCY_GAP * task.sample_rate
    ceiling = task.nyquist - gap
    if task.is_analog:
        lowest, ceiling = limits.SAMPLE_RATES
        gap = max(limits.FREQUENCY_GAP * top, lowest)
    if too_high := [key for key, edge in highest.items() if edge > ceiling]:
        yield Problem(" and ".join(too_high), _too_high(task, top))
        return
    for key, edges in given.items():
        if min(edges) < gap:
            low, least = _shown(task, min(edges)), _shown(task, gap)
            yield Problem(key, f"{low} is too low; edges must lie above {least}")
            return
    if task.passband:
        named = {f"fp{n}": edge for n, edge in enumerate(task.passband, 1)}
        named |= {f"fs{n}": edge for n, edge in enumerate(task.stopband, 1)}
        field = f"{task.width_from} and transition_width" if task.width_from else _BOTH_BANDS
        order = {name: named[name] for name in _edge_order(task.kind)}
        yield from _ascending(task, field, order, gap)
    if task.is_tuned:
        key = task.cutoff_from or "cutoff"
        order = {f"f{key[0]}{n}": edge for n, edge in enumerate(task.cutoffs, 1)}
        yield from _ascending(task, key if task.cutoff else "bandwidth", order, gap)


def _edge_order(kind: kinds.FilterType) -> list[str]:
    """The edges' names from the lowest up, such as fs1, fp1, fp2, fs2."""
    transitions = enumerate(pairwise(kind.layout), 1)
    return [f"f{band[0]}{number}" for number, bands in transitions for band in bands]


def _ascending(task: Task, field: str, edges: dict[str, float], gap: float) -> Problems:
    closest = min((b - a for a, b in pairwise(edges.values())), default=gap)
    found = ", ".join(f"{name} = {_shown(task, edge, 10)}" for name, edge in edges.items())
    if closest <= 0:
        rule = f"a {task.type} filter needs {' < '.join(edges)}"
        yield Problem(field, f"edges are out of order ({found}); {rule}")
    elif closest < gap:
        yield Problem(field, f"edges are too close ({found}); keep them {_shown(task, gap)} apart")
