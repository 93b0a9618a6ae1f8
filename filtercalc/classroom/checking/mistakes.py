"""Usual mistakes, and the designs that they lead to."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from filtercalc.design.bands import Transform
from filtercalc.design.fir.core import FirDesign, design_fir, estimate_size
from filtercalc.design.fir.window import WindowSteps
from filtercalc.design.iir.core import design_iir
from filtercalc.design.mappings import bilinear, prewarp, unwarp
from filtercalc.errors import InputError
from filtercalc.numerics import levels
from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.filters import Digital
from filtercalc.task import kinds, limits
from filtercalc.task.kinds import PROTOTYPES
from filtercalc.task.model import IirSpec, Task

_MANUAL = "the course manual is at fault: "
EXPLANATIONS = {
    "no-prewarp": "the edges were not prewarped",
    "times-as-db": "an attenuation given in times was taken as decibels",
    "order-rounded-down": "the order estimate was rounded down",
    "feedback-sign": "the feedback coefficients have their signs from the difference equation",
    "reversed-coefficients": "the coefficients are in reverse order",
    "wrong-prototype": "another prototype was used",
    "wrong-window": "another window was used",
    "edge-as-cutoff": "a band edge was used as the cutoff",
    "other-variant": "this is the answer to another variant",
    "manual-blackman": _MANUAL + "its table 3.1 has 0.43 for the Blackman window's 0.42",
    "manual-bandstop-centre": _MANUAL + "its table 3.2 swaps the cutoffs in the centre tap",
    "manual-size-estimate": _MANUAL + "its size estimate has an extra factor pi",
    "manual-epsilon": _MANUAL + "it gives epsilon without the square root",
    "manual-butterworth-order": _MANUAL + "its Butterworth order lacks the square root",
    "manual-bandstop-symmetry": _MANUAL + "its table 3.3 moves a stop edge, which costs an order",
    "manual-bandstop-width": _MANUAL + "its table 3.4 takes the width from the stop edges",
    "manual-highpass-edge": _MANUAL + "its high-pass example is scaled to the stop edge",
    "manual-even-gain": _MANUAL + "its even-order examples have an H0 that amplifies",
    "too-few-digits": "as written, the filter is unstable or has lost its gain; give more digits",
}
Ids = tuple[str, ...]


def _changed(task: Task, **changes: Any) -> list[Task]:
    """The changed task, unless the change makes it impossible."""
    try:
        return [replace(task, **changes)]
    except InputError:
        return []


def _times_as_decibels(task: Task) -> list[Task]:
    if not (task.ap_times or task.as_times):
        return []
    return _changed(task, ap=task.ap_times or task.ap, as_=task.as_times or task.as_)


def mistaken_taps(task: Task, right: FirDesign) -> Iterator[tuple[Ids, Floats]]:
    spec = task.fir
    assert spec and isinstance(right.steps, WindowSteps)
    ideal, window, size = right.steps.ideal, right.steps.window, right.size
    ideals: dict[Ids, Floats] = {(): ideal}
    shapes: dict[Ids, Floats] = {(): window}
    if task.type == "bandstop":
        ideals["manual-bandstop-centre",] = np.where(np.arange(size) == size // 2, 2 - ideal, ideal)
    if spec.window == "blackman":
        shapes["manual-blackman",] = window + 0.01
    yield from ((i + j, x * y) for i, x in ideals.items() for j, y in shapes.items() if i + j)

    others = [name for name in kinds.WINDOWS if name != spec.window]
    changes: list[tuple[str, dict[str, Any]]] = [
        ("wrong-window", {"fir": replace(spec, window=name, beta=None)}) for name in others
    ]
    for edges in filter(None, (task.passband, task.stopband)):
        change = {"cutoff": edges, "passband": (), "stopband": (), "fir": replace(spec, size=size)}
        changes.append(("edge-as-cutoff", change))
    tasks = [(id_, t, size) for id_, change in changes for t in _changed(task, iir=None, **change)]
    tasks += [("times-as-db", t, size) for t in _times_as_decibels(task) if spec.window == "kaiser"]
    if spec.size is None and (estimate := estimate_size(task)):
        too_many = math.ceil(math.pi * estimate)
        tasks += [
            ("manual-size-estimate", task, n) for n in {too_many, too_many | 1} if n <= limits.TAPS
        ]
    for id_, mistaken, taps in tasks:
        with suppress(InputError):
            yield (id_,), design_fir(mistaken, taps).unscaled


def mistaken_tasks(task: Task) -> list[tuple[str, Task]]:
    """Mistakes that amount to solving another task rightly."""
    spec, analog = task.iir, design_iir(task).analog
    if not (spec and analog and analog.mask and analog.epsilons):
        return []
    task = replace(task, fir=None)
    rate, choice = task.sample_rate, analog.mask.choice
    passband, stopband = (
        tuple(unwarp(2 * math.pi * f, rate) for f in band)
        for band in (task.passband, task.stopband)
    )
    ap, as_ = (levels.decibels_of_epsilon(epsilon**2) for epsilon in analog.epsilons)
    groups = {
        "no-prewarp": _changed(task, passband=passband, stopband=stopband),
        "times-as-db": _times_as_decibels(task),
        "order-rounded-down": _changed(task, iir=replace(spec, order=choice.order - 1)),
        "manual-epsilon": _changed(task, ap=ap, as_=as_) + _changed(task, ap=ap),
    }
    if spec.prototype == "butterworth" and choice.estimate:
        doubled = replace(spec, order=math.ceil(2 * choice.estimate))
        groups["manual-butterworth-order"] = _changed(task, iir=doubled)
    if task.type == "bandstop":
        square, (low, high) = math.prod(analog.mask.passband), analog.mask.stopband
        widened = unwarp(min(low, square / high), rate), unwarp(max(high, square / low), rate)
        groups["manual-bandstop-symmetry"] = _changed(task, stopband=widened)
    groups["wrong-prototype"] = [
        changed
        for name in kinds.PROTOTYPES
        if name != spec.prototype
        for order in (None, choice.order)
        for changed in _changed(task, iir=replace(spec, prototype=name, order=order))
    ]
    return [(id_, mistaken) for id_, tasks in groups.items() for mistaken in tasks]


@lru_cache(maxsize=4096)
def usual_designs(task: Task) -> tuple[Digital, ...]:
    """The task's IIR filter with either edge met exactly; none if it has no solution."""
    assert task.iir
    designs = []
    for match in (task.iir.match, "passband", "stopband"):
        with suppress(InputError):
            designs.append(design_iir(replace(task, iir=replace(task.iir, match=match))).filter)
    return tuple(dict.fromkeys(designs))


@lru_cache(maxsize=64)
def mistaken_designs(task: Task) -> list[tuple[str, Digital]]:
    spec, right = task.iir, design_iir(task)
    designs = [(id_, d) for id_, mistaken in mistaken_tasks(task) for d in usual_designs(mistaken)]
    analog = right.analog
    if not (
        spec and spec.prototype and analog and analog.mask and analog.prototype and analog.epsilons
    ):
        return designs
    family, order, rate = PROTOTYPES[spec.prototype], analog.prototype.order, task.sample_rate
    for edges in (task.passband, task.stopband):
        change = {"cutoff": edges, "passband": (), "stopband": (), "fir": None}
        for mistaken in _changed(task, iir=IirSpec(spec.prototype, order), **change):
            designs += [("edge-as-cutoff", design) for design in usual_designs(mistaken)]
    id_ = {"bandstop": "manual-bandstop-width", "highpass": "manual-highpass-edge"}.get(task.type)
    if id_ and family.normalised_to == "passband":
        transform = Transform.to_edges(task.type, tuple(prewarp(f, rate) for f in task.stopband))
        designs.append((id_, bilinear(transform.apply(analog.prototype.filter), rate)[0]))
    if family.ripples_in_passband and order % 2 == 0:
        gain = right.filter.gain * (1 + analog.epsilons[0] ** 2)
        designs.append(("manual-even-gain", replace(right.filter, gain=gain)))
    return designs
