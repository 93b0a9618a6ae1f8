"""The rules of the filter types that have no fixed layout of bands."""

import math
from collections.abc import Iterator
from itertools import pairwise

from filtercalc.errors import Problem
from filtercalc.task import limits
from filtercalc.task.level_rules import stated_key
from filtercalc.task.model import Task

_MOST_BANDS = 20  # their table still fits a page
_GAINS = 1e-6, 1e6  # beyond them a gain is lost in the rounding of the others


def _fir_only(task: Task) -> Iterator[Problem]:
    if task.iir and not task.iir.given:
        cause = f"type '{task.type}' is designed only as an FIR filter"
        yield Problem("iir", f"{cause}; remove the 'iir:' block and keep or add a 'fir:' block")
    if task.fir and task.fir.scale:
        yield Problem("fir.scale", f"type '{task.type}' sets its own gain; remove it")


def _stated_frequencies(task: Task) -> list[str]:
    keys = ("passband", "stopband", "cutoff", "centre", "bandwidth", "q", "transition_width")
    return [key for key in keys if getattr(task, key)]


def antisymmetric(task: Task) -> Iterator[Problem]:
    yield from _fir_only(task)
    others: dict[str, object] = {"bands": task.band_edges, "gains": task.gains}
    others |= {stated_key(task, "ap"): task.ap, stated_key(task, "as"): task.as_}
    cause = f"is not used by type '{task.type}', whose ideal response spans the whole band"
    for key in [*_stated_frequencies(task), *(key for key, value in others.items() if value)]:
        yield Problem(key, f"{cause}; remove it")
    if task.fir and not task.fir.b and task.fir.size is None:
        cause = f"type '{task.type}' has no transition band to find it from"
        yield Problem("fir.size", f"needs a number, as {cause}; write, say, 'size: 21'")


def multiband(task: Task) -> Iterator[Problem]:
    yield from _fir_only(task)
    for key in _stated_frequencies(task):
        yield Problem(key, "is not used by a multiband filter; put every edge into 'bands'")
    if not 2 <= len(task.band_edges) <= _MOST_BANDS:
        example = "[0-100, 150-300, 350-500]"
        yield Problem("bands", f"needs 2 to {_MOST_BANDS} bands, such as {example}")
        return
    yield from _band_edges(task)
    yield from _gains(task)


def _band_edges(task: Task) -> Iterator[Problem]:
    edges = [edge for band in task.band_edges for edge in band]
    gap = limits.FREQUENCY_GAP * task.sample_rate
    scale = task.units.per_hertz(task.sample_rate)
    for index, (low, high) in enumerate(pairwise(edges)):
        if high - low < gap:
            number = index // 2 + 1
            if index % 2:
                cause = f"bands {number} and {number + 1} touch or overlap"
                yield Problem("bands", f"{cause}; list them upwards, with a gap between them")
            else:
                yield Problem("bands", f"band {number} has no width; give its lower edge first")
            return
    if edges[0] != 0 or edges[-1] > task.nyquist or not math.isclose(edges[-1], task.nyquist):
        cause = f"they run from {edges[0] * scale:g} to {edges[-1] * scale:g}"
        end = f"half the sample rate ({task.nyquist * scale:g})"
        yield Problem("bands", f"{cause}; start the first at 0 and end the last at {end}")


def _gains(task: Task) -> Iterator[Problem]:
    count, (least, most) = len(task.band_edges), _GAINS
    size = task.fir and not task.fir.b and task.fir.size
    has_one_tolerance = bool(task.delta_s) and task.delta_s == task.delta_p
    if len(task.gains) != count:
        yield Problem("gains", f"has {len(task.gains)} values for {count} bands; give one for each")
    elif not all(gain == 0 or least <= gain <= most for gain in task.gains):
        yield Problem("gains", f"are linear, not in dB; give 0, or {least:g} to {most:g}")
    elif len(set(task.gains)) == 1:
        yield Problem("gains", "are all equal, so there is nothing to filter; change one of them")
    elif all(task.gains) and task.as_ is not None and not has_one_tolerance:
        cause = "binds only bands of gain 0, and there is none"
        yield Problem(stated_key(task, "as"), f"{cause}; give 'delta_p' or 'ap' in its place")
    elif size and size % 2 == 0 and task.gains[-1]:
        cause = "an even size has no gain at half the sample rate, which the last band must pass"
        yield Problem("fir.size", f"{cause}; use the odd size {size - 1} or {size + 1}")
