"""The taps that the usual mistakes lead to."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import numpy as np

from filtercalc.classroom.checking.mistakes.catalogue import (
    Ids,
    changed,
    manual_faults,
    times_as_decibels,
)
from filtercalc.classroom.checking.mistakes.octave import fir1_taps
from filtercalc.design.fir.core import FirDesign, design_fir, estimate_size
from filtercalc.design.fir.window import WindowSteps
from filtercalc.design.windows import distinct_windows
from filtercalc.errors import InputError
from filtercalc.numerics.arrays import Floats
from filtercalc.task import limits
from filtercalc.task.model import FirSpec, Task

_BLACKMAN_MISPRINT = 0.01  # 0.43 for 0.42


def mistaken_taps(task: Task, right: FirDesign, in_octave: bool) -> Iterator[tuple[Ids, Floats]]:
    """The taps of each mistake, by the formula or as Octave's `fir1` would make them."""
    window = task.window
    if not (task.fir and window):  # every known mistake is one of the window method
        return
    spec = replace(task.fir, window=window.name)
    task = replace(task, fir=spec)
    if not in_octave:
        yield from _from_misprinted_tables(task, right)
    for id_, mistaken, size in _mistaken_tasks(task, spec, right.size):
        with suppress(InputError):
            design = design_fir(mistaken, size)
            taps = fir1_taps(mistaken, design) if in_octave else design.unscaled
            if taps is not None:
                yield (id_,), taps


def _from_misprinted_tables(task: Task, right: FirDesign) -> Iterator[tuple[Ids, Floats]]:
    """The taps from the manual's misprinted ideal response, its window, or both."""
    assert isinstance(right.steps, WindowSteps)
    ideal, window = right.steps.ideal, right.steps.window
    ideals: list[tuple[Ids, Floats]] = [((), ideal)]
    windows: list[tuple[Ids, Floats]] = [((), window)]
    faults = manual_faults(task)
    if "manual-bandstop-centre" in faults:
        # Swapped cutoffs turn the centre tap 1 − d into 1 + d.
        is_centre = np.arange(right.size) == right.size // 2
        ideals.append((("manual-bandstop-centre",), np.where(is_centre, 2 - ideal, ideal)))
    if "manual-blackman" in faults:
        windows.append((("manual-blackman",), window + _BLACKMAN_MISPRINT))
    for ideal_ids, ideal_taps in ideals:
        for window_ids, weights in windows:
            if ideal_ids or window_ids:
                yield ideal_ids + window_ids, ideal_taps * weights


def _mistaken_tasks(task: Task, spec: FirSpec, size: int) -> Iterator[tuple[str, Task, int]]:
    """Mistakes that amount to solving another task rightly, or at another size."""
    sized = replace(spec, size=size, is_estimated=False, parity=None)
    for name in distinct_windows():
        if name != spec.window:
            for mistaken in changed(task, iir=None, fir=replace(sized, window=name, beta=None)):
                yield "wrong-window", mistaken, size
    for edges in filter(None, (task.passband, task.stopband)):
        for mistaken in changed(task, iir=None, fir=sized, cutoff=edges, passband=(), stopband=()):
            yield "edge-as-cutoff", mistaken, size
    if task.window and task.window.is_adjustable:  # no other window depends on the levels
        for mistaken in times_as_decibels(task):
            yield "times-as-db", mistaken, size
    if spec.size is None and (estimate := estimate_size(task)):
        too_many = math.ceil(math.pi * estimate)
        made_odd = too_many if too_many % 2 else too_many + 1
        for count in {too_many, made_odd}:
            if count <= limits.TAPS:
                yield "manual-size-estimate", task, count
