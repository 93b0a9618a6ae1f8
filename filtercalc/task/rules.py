"""What makes a task solvable. A value that could not be read is None, and its rules are skipped."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from filtercalc.errors import Problem
from filtercalc.task import limits, names

BAND_LAYOUT = {
    "lowpass": ("pass", "stop"),
    "highpass": ("stop", "pass"),
    "bandpass": ("stop", "pass", "stop"),
    "bandstop": ("pass", "stop", "pass"),
}
_EDGE_ORDER = {
    "lowpass": "fp1 fs1",
    "highpass": "fs1 fp1",
    "bandpass": "fs1 fp1 fp2 fs2",
    "bandstop": "fp1 fs1 fs2 fp2",
}
_LEVELS_NEEDED = {"chebyshev1": ["ap"], "chebyshev2": ["as"], "elliptic": ["ap", "as"]}

Problems = Iterator[Problem]
# The rules run while a Task is being built, when its fields may still break their types.
Draft = Any


def problems_of(task: Draft) -> Problems:
    yield from _known("type", task.type, names.TYPES)
    low, high = limits.SAMPLE_RATES
    if task.sample_rate is None:
        yield Problem("sample_rate", "is missing; add it, such as 'sample_rate: 10 kHz'")
    elif not low <= task.sample_rate <= high:
        yield Problem("sample_rate", f"must lie between {low:g} and {high:g} Hz")
    elif task.type in BAND_LAYOUT:
        yield from _frequencies(task)
    yield from _levels(task)
    if task.fir is None and task.iir is None:
        yield Problem("fir", "nothing to design; add a 'fir:' block, an 'iir:' block or both")
    if task.fir:
        yield from _fir(task)
    if task.iir:
        yield from _iir(task)


def _known(field: str, value: str | None, vocabulary: names.Vocabulary) -> Problems:
    if value not in vocabulary.spellings:
        cause = "is missing" if value is None else f"{value!r} is unknown"
        yield Problem(field, f"{cause}; give one of {', '.join(vocabulary.spellings)}")


def _unused(block: str, spec: Draft, keys: str, reason: str) -> Problems:
    for key in keys.split():
        if getattr(spec, key) is not None:
            yield Problem(block + key, f"is not used {reason}; remove it")


def _is_tuned(task: Draft) -> bool:
    return bool(task.cutoff) or task.centre is not None


def _frequencies(task: Draft) -> Problems:
    faults = [*_frequency_keys(task), *_centre(task)]
    yield from faults or _frequency_values(task)


def _frequency_keys(task: Draft) -> Problems:
    count = len(BAND_LAYOUT[task.type]) - 1
    needs_edges = not _is_tuned(task) and (task.fir or not (task.iir and task.iir.analog))
    for key in ("passband", "stopband", "cutoff"):
        edges = getattr(task, key)
        if edges and len(edges) != count:
            wanted = "two edges, such as [100, 200]" if count == 2 else "one edge"
            yield Problem(key, f"a {task.type} filter takes {wanted}, not {len(edges)}")
        elif not edges and key != "cutoff" and (needs_edges or task.passband or task.stopband):
            yield Problem(key, "is missing; give 'passband' and 'stopband', or 'cutoff' alone")


def _centre(task: Draft) -> Problems:
    if not task.is_band:
        yield from _unused("", task, "centre bandwidth q", f"by a {task.type} filter")
    elif task.centre is None:
        yield from _unused("", task, "bandwidth q", "without 'centre'")
    elif task.cutoff:
        yield Problem("centre", "conflicts with 'cutoff'; keep one of them")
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
        given["centre"] = task.cutoffs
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
        order = {name: edges[name] for name in _EDGE_ORDER[task.type].split()}
        yield from _ascending("passband and stopband", order, task.type, gap)
    if _is_tuned(task):
        order = {f"fc{n}": edge for n, edge in enumerate(task.cutoffs, 1)}
        yield from _ascending("cutoff" if task.cutoff else "bandwidth", order, task.type, gap)


def _ascending(field: str, edges: dict[str, float], kind: str, gap: float) -> Problems:
    closest = min((b - a for a, b in pairwise(edges.values())), default=gap)
    found = ", ".join(f"{name} = {edge:.10g}" for name, edge in edges.items())
    if closest <= 0:
        rule = f"a {kind} filter needs {' < '.join(edges)}"
        yield Problem(field, f"edges are out of order ({found} Hz); {rule}")
    elif closest < gap:
        yield Problem(field, f"edges are too close ({found} Hz); keep them {gap:g} Hz apart")


def _levels(task: Draft) -> Problems:
    needed = _LEVELS_NEEDED.get(task.iir.prototype, []) if task.iir else []
    for key, level, example in (("ap", task.ap, 1), ("as", task.as_, 40)):
        if level is None:
            if task.passband or task.stopband or key in needed:
                yield Problem(key, f"is missing; add it, such as '{key}: {example} dB'")
        elif not limits.LEAST_DECIBELS <= level <= limits.DECIBELS:
            span = f"{limits.LEAST_DECIBELS:g} to {limits.DECIBELS} dB"
            yield Problem(key, f"{level:g} dB is out of range; give an attenuation of {span}")
        elif key == "as" and task.ap is not None and level <= task.ap:
            yield Problem(key, f"{level:g} dB is not above ap ({task.ap:g} dB); raise or swap them")


def _one_source_of_cutoffs(task: Draft) -> Problems:
    if _is_tuned(task) and task.passband:
        key = "cutoff" if task.cutoff else "centre"
        yield Problem(key, "replaces 'passband' and 'stopband'; keep either it or them")


def _fir(task: Draft) -> Problems:
    fir = task.fir
    yield from _known("fir.method", fir.method, names.FIR_METHODS)
    yield from _one_source_of_cutoffs(task)
    if fir.method != "window":
        yield from _unused("fir.", fir, "window beta", f"by the {fir.method} method")
    else:
        yield from _known("fir.window", fir.window, names.WINDOWS)
        if fir.window not in ("kaiser", None):
            yield from _unused("fir.", fir, "beta", f"by the {fir.window} window")
        elif fir.beta is not None and not 0 <= fir.beta <= 40:
            yield Problem("fir.beta", "must lie between 0 and 40")
        elif fir.window and fir.beta is None and task.as_ is None and _is_tuned(task):
            yield Problem("fir.beta", "is missing; the Kaiser window needs 'beta' or 'as'")
    if fir.method == "equiripple" and _is_tuned(task) and not task.passband:
        yield Problem("fir.method", "equiripple needs 'passband' and 'stopband', not a cutoff")
    if fir.size is None:
        if _is_tuned(task) and not task.passband:
            yield Problem("fir.size", "is missing; a cutoff alone does not fix the size, so add it")
    elif not 3 <= fir.size <= limits.TAPS:
        yield Problem("fir.size", f"{fir.size} is out of range; give 3 to {limits.TAPS} taps")
    elif fir.size % 2 == 0 and task.type in ("highpass", "bandstop"):
        cause = f"a {task.type} filter of even size has no gain at half the sample rate"
        yield Problem("fir.size", f"{cause}; use the odd size {fir.size - 1} or {fir.size + 1}")


def _iir(task: Draft) -> Problems:
    iir = task.iir
    yield from _known("iir.method", iir.method, names.IIR_METHODS)
    if iir.method == "impulse-invariance" and task.type in ("highpass", "bandstop"):
        cause = f"impulse invariance cannot make a {task.type} filter"
        why = "its analog response never dies away, so aliasing fills the stopband"
        yield Problem("iir.method", f"{cause}: {why}; use bilinear")
    if iir.method == "tunable" and task.type in ("lowpass", "highpass"):
        yield Problem("iir.method", "tunable filters are bandpass or bandstop; change the type")
    elif not _is_tuned(task) and (iir.sections or iir.method in ("pole-zero", "tunable")):
        subject = "iir.sections" if iir.sections else f"the {iir.method} method"
        yield Problem("cutoff", f"is missing; {subject} needs it, or 'centre' with 'bandwidth'")
    if iir.method == "pole-zero":
        yield from _unused("iir.", iir, "prototype order match analog sections", "by pole-zero")
    elif iir.analog:
        yield from _unused("iir.", iir, "prototype order match sections", "beside iir.analog")
        yield from _analog(task)
    elif iir.sections:
        yield from _unused("iir.", iir, "prototype order match", "beside iir.sections")
        yield from _sections(iir.sections)
    else:
        yield from _prototype(task)


def _prototype(task: Draft) -> Problems:
    iir = task.iir
    yield from _known("iir.prototype", iir.prototype, names.PROTOTYPES)
    if iir.method != "tunable" and not task.fir:
        yield from _one_source_of_cutoffs(task)
    if iir.match is not None:
        yield from _known("iir.match", iir.match, names.MATCHES)
    if iir.order is not None and not 1 <= iir.order <= limits.PROTOTYPE_ORDER:
        span = f"1 to {limits.PROTOTYPE_ORDER}"
        yield Problem("iir.order", f"{iir.order} is out of range; give a prototype order of {span}")
    if _is_tuned(task) and (iir.method == "tunable" or not task.passband):
        yield from _unused("iir.", iir, "match", "with a cutoff")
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
