"""What makes a task solvable. A value that could not be read is None, and its rules are skipped."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from itertools import pairwise
from typing import Any

from filtercalc.errors import Problem
from filtercalc.task import kinds, limits, names

_FIR_METHOD_KEYS = ("window", "beta", "weights", "samples", "b")
_IIR_METHOD_KEYS = (
    "prototype",
    "order",
    "match",
    "analog",
    "sections",
    "radius",
    "times_period",
    "given",
)

Problems = Iterator[Problem]
# The rules run while a Task is being built, when its fields may still break their types.
Draft = Any


def problems_of(task: Draft) -> Problems:
    if task.type or not _is_self_contained(task):
        yield from known("type", task.type, kinds.TYPES)
    low, high = limits.SAMPLE_RATES
    if task.sample_rate is None:
        yield Problem("sample_rate", "is missing; add it, such as 'sample_rate: 10 kHz'")
    elif not low <= task.sample_rate <= high:
        yield Problem("sample_rate", f"must lie between {low:g} and {high:g} Hz")
    elif task.type in kinds.TYPES:
        yield from _frequencies(task) if task.kind.layout else task.kind.rules(task)
    yield from _levels(task)
    if task.fir is None and task.iir is None:
        yield Problem("fir", "nothing to design; add a 'fir:' block, an 'iir:' block or both")
    if task.fir:
        yield from _fir(task)
    if task.iir:
        yield from _iir(task)


def known(field: str, value: str | None, choices: Collection[str]) -> Problems:
    if value not in choices:
        cause = "is missing" if not value else f"{value!r} is unknown"
        yield Problem(field, f"{cause}; give one of {', '.join(choices)}")


def unused(block: str, spec: Draft, keys: Iterable[str], reason: str) -> Problems:
    for key in keys:
        if getattr(spec, key) is not None:
            yield Problem(block + key, f"is not used {reason}; remove it")


def _is_self_contained(task: Draft) -> bool:
    """Whether the blocks fix the filters, so that no type or frequency is needed."""
    method = task.fir and kinds.FIR_METHODS.get(task.fir.method)
    is_fir_fixed = not task.fir or (method and method.is_self_contained(task))
    is_iir_fixed = not task.iir or task.iir.given or task.iir.analog
    return bool(is_fir_fixed and is_iir_fixed and (task.fir or task.iir))


def _frequencies(task: Draft) -> Problems:
    faults = [*_frequency_keys(task), *_centre(task)]
    yield from faults or _frequency_values(task)


def _frequency_keys(task: Draft) -> Problems:
    count = task.kind.edge_count
    needs_edges = not task.is_tuned and not _is_self_contained(task)
    for key in ("passband", "stopband", "cutoff"):
        edges = getattr(task, key)
        if edges and len(edges) != count:
            wanted = "two edges, such as [100, 200]" if count == 2 else "one edge"
            yield Problem(key, f"a {task.type} filter takes {wanted}, not {len(edges)}")
        elif not edges and key != "cutoff" and (needs_edges or task.passband or task.stopband):
            yield Problem(key, "is missing; give 'passband' and 'stopband', or 'cutoff' alone")


def _centre(task: Draft) -> Problems:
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
        yield Problem("centre", "must be above 0 Hz")


def _frequency_values(task: Draft) -> Problems:
    gap = limits.FREQUENCY_GAP * task.sample_rate
    given = {"passband": task.passband, "stopband": task.stopband, "cutoff": task.cutoff}
    if task.centre is not None:
        given["centre"] = task.cutoffs or (task.centre,)
    highest = {key: max(edges) for key, edges in given.items() if edges}
    if too_high := [key for key, edge in highest.items() if edge > task.nyquist - gap]:
        top = max(highest.values())
        fix = "lower the edges or raise sample_rate"
        if task.sample_rate < 1000 and task.sample_rate <= top < 500 * task.sample_rate:
            fix = f"did you mean 'sample_rate: {task.sample_rate:g} kHz'?"
        cause = f"{top:g} Hz is at or above half the sample rate ({task.nyquist:g} Hz)"
        yield Problem(" and ".join(too_high), f"{cause}; {fix}")
        return
    for key, edges in given.items():
        if edges and min(edges) < gap:
            yield Problem(key, f"{min(edges):g} Hz is too low; edges must lie above {gap:g} Hz")
            return
    if task.passband:
        edges = {f"fp{n}": edge for n, edge in enumerate(task.passband, 1)}
        edges |= {f"fs{n}": edge for n, edge in enumerate(task.stopband, 1)}
        order = {name: edges[name] for name in _edge_order(task.kind)}
        yield from _ascending("passband and stopband", order, task.type, gap)
    if task.is_tuned:
        order = {f"fc{n}": edge for n, edge in enumerate(task.cutoffs, 1)}
        yield from _ascending("cutoff" if task.cutoff else "bandwidth", order, task.type, gap)


def _edge_order(kind: kinds.FilterType) -> list[str]:
    """The edges' names from the lowest up, such as fs1, fp1, fp2, fs2."""
    transitions = enumerate(pairwise(kind.layout), 1)
    return [f"f{band[0]}{number}" for number, bands in transitions for band in bands]


def _ascending(field: str, edges: dict[str, float], kind: str, gap: float) -> Problems:
    closest = min((b - a for a, b in pairwise(edges.values())), default=gap)
    found = ", ".join(f"{name} = {edge:.10g}" for name, edge in edges.items())
    if closest <= 0:
        rule = f"a {kind} filter needs {' < '.join(edges)}"
        yield Problem(field, f"edges are out of order ({found} Hz); {rule}")
    elif closest < gap:
        yield Problem(field, f"edges are too close ({found} Hz); keep them {gap:g} Hz apart")


def _levels(task: Draft) -> Problems:
    family = kinds.PROTOTYPES.get(task.iir.prototype) if task.iir else None
    needed = family.levels_needed if family else []
    for key, level, example in (("ap", task.ap, 1), ("as", task.as_, 40)):
        if level is None:
            if key in needed or key in _levels_for_edges(task):
                yield Problem(key, f"is missing; add it, such as '{key}: {example} dB'")
        elif not limits.LEAST_DECIBELS <= level <= limits.DECIBELS:
            span = f"{limits.LEAST_DECIBELS:g} to {limits.DECIBELS} dB"
            yield Problem(key, f"{level:g} dB is out of range; give an attenuation of {span}")
        elif key == "as" and task.ap is not None and level <= task.ap:
            yield Problem(key, f"{level:g} dB is not above ap ({task.ap:g} dB); raise or swap them")


def _levels_for_edges(task: Draft) -> set[str]:
    if not (task.passband or task.stopband or task.band_edges):
        return set()
    method = task.fir and kinds.FIR_METHODS.get(task.fir.method)
    needed = set(method.levels_needed(task)) if method else set()
    if task.iir and task.iir.prototype:
        needed |= {"ap", "as"}
    if "either" in needed and task.ap is None:
        needed.add("as")
    return needed


def _one_source_of_cutoffs(task: Draft) -> Problems:
    if task.is_tuned and task.passband:
        key = "cutoff" if task.cutoff else "centre"
        yield Problem(key, "replaces 'passband' and 'stopband'; keep either it or them")


def _fir(task: Draft) -> Problems:
    fir = task.fir
    yield from known("fir.method", fir.method, kinds.FIR_METHODS)
    yield from _one_source_of_cutoffs(task)
    if method := kinds.FIR_METHODS.get(fir.method):
        others = [key for key in _FIR_METHOD_KEYS if key not in method.keys]
        yield from unused("fir.", fir, others, f"by the {fir.method} method")
        yield from method.rules(task)
    if fir.size is None:
        if task.is_tuned and not task.passband and not (fir.b or fir.samples):
            yield Problem("fir.size", "is missing; a cutoff alone does not fix the size, so add it")
    elif not 3 <= fir.size <= limits.TAPS:
        yield Problem("fir.size", f"{fir.size} is out of range; give 3 to {limits.TAPS} taps")
    elif fir.size % 2 == 0 and task.type in kinds.TYPES and task.kind.passes_nyquist:
        cause = f"a {task.type} filter of even size has no gain at half the sample rate"
        yield Problem("fir.size", f"{cause}; use the odd size {fir.size - 1} or {fir.size + 1}")


def _iir(task: Draft) -> Problems:
    iir = task.iir
    yield from known("iir.method", iir.method, kinds.IIR_METHODS)
    if iir.method not in kinds.IIR_METHODS:
        return
    method = iir.kind
    own_problems = list(method.rules(task)) if task.type in kinds.TYPES else []
    yield from own_problems
    if not (task.is_tuned or own_problems) and (iir.sections or method.needs_cutoff):
        subject = "iir.sections" if iir.sections else f"the {iir.method} method"
        yield Problem("cutoff", f"is missing; {subject} needs it, or 'centre' with 'bandwidth'")
    others = [key for key in _IIR_METHOD_KEYS if key not in method.keys]
    yield from unused("iir.", iir, others, f"by {iir.method}")
    if "prototype" in method.keys:
        yield from _analog_source(task)


def _analog_source(task: Draft) -> Problems:
    iir = task.iir
    if iir.analog:
        yield from unused(
            "iir.", iir, ["prototype", "order", "match", "sections"], "beside iir.analog"
        )
        yield from _analog(task)
    elif iir.sections:
        yield from unused("iir.", iir, ["prototype", "order", "match"], "beside iir.sections")
        yield from _sections(iir.sections)
    else:
        yield from _prototype(task)


def _prototype(task: Draft) -> Problems:
    iir = task.iir
    yield from known("iir.prototype", iir.prototype, kinds.PROTOTYPES)
    if not iir.kind.needs_cutoff and not task.fir:
        yield from _one_source_of_cutoffs(task)
    if iir.match is not None:
        yield from known("iir.match", iir.match, names.MATCHES.spellings)
    if iir.order is not None and not 1 <= iir.order <= limits.PROTOTYPE_ORDER:
        span = f"1 to {limits.PROTOTYPE_ORDER}"
        yield Problem("iir.order", f"{iir.order} is out of range; give a prototype order of {span}")
    if task.is_tuned and (iir.kind.needs_cutoff or not task.passband):
        yield from unused("iir.", iir, ["match"], "with a cutoff")
        if iir.order is None:
            yield Problem("iir.order", "is missing; a cutoff alone does not fix it, so add it")


def _analog(task: Draft) -> Problems:
    num, den = task.iir.analog.num, task.iir.analog.den
    if not (num and den and num[0] and den[0]):
        yield Problem("iir.analog", "needs 'num' and 'den', each with a coefficient that is not 0")
    elif len(num) > len(den):
        cause = f"H(s) is improper (numerator degree {len(num) - 1} over {len(den) - 1})"
        why = "its gain grows without bound"
        yield Problem("iir.analog", f"{cause}: {why}; add poles, or check that 'num' is on top")
    elif not 2 <= len(den) <= limits.PROTOTYPE_ORDER + 1:
        yield Problem("iir.analog", f"'den' must have degree 1 to {limits.PROTOTYPE_ORDER}")


def _sections(sections: tuple[tuple[float, ...], ...]) -> Problems:
    for number, section in enumerate(sections, 1):
        if len(section) != 2:
            yield Problem("iir.sections", f"section {number} must be a pair [a, b], like [1.41, 1]")
        elif section[0] <= 0 or section[1] < 0:
            yield Problem("iir.sections", f"section {number} is unstable; it needs a > 0, b >= 0")
    if sum(2 if section[-1] else 1 for section in sections if section) > limits.PROTOTYPE_ORDER:
        yield Problem("iir.sections", f"add up to an order above {limits.PROTOTYPE_ORDER}")
