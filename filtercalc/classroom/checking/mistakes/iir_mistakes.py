"""The IIR designs that the usual mistakes lead to. A class shares its tasks, so all are cached."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

from filtercalc.classroom.checking.mistakes.catalogue import (
    changed,
    manual_faults,
    times_as_decibels,
)
from filtercalc.design.bands import Transform
from filtercalc.design.iir.core import design_iir
from filtercalc.design.mappings import bilinear, prewarp, unwarp
from filtercalc.errors import InputError
from filtercalc.numerics import levels
from filtercalc.numerics.filters import Digital
from filtercalc.task.kinds import PROTOTYPES
from filtercalc.task.model import Edges, IirSpec, Task

# Either fault scales the prototype to the stop edges where it is normalised to the pass edges.
_SCALED_TO_STOPBAND = ("manual-bandstop-width", "manual-highpass-edge")


@lru_cache(maxsize=4096)
def usual_designs(task: Task) -> tuple[Digital, ...]:
    """The task's IIR filter with either edge met exactly; none if it has no solution."""
    if not task.iir:
        return ()
    designs = []
    for match in (task.iir.match, "passband", "stopband"):
        with suppress(InputError):
            designs.append(design_iir(replace(task, iir=replace(task.iir, match=match))).filter)
    return tuple(dict.fromkeys(designs))


@lru_cache(maxsize=64)
def mistaken_tasks(task: Task) -> tuple[tuple[str, Task], ...]:
    """Mistakes that amount to solving another task rightly."""
    spec, analog = task.iir, design_iir(task).analog
    if not (spec and analog and analog.mask and analog.epsilons):
        return ()
    # Linear levels would overrule the changed decibels.
    task = replace(task, fir=None, passband_gain=None, stopband_gain=None, delta_p=(), delta_s=())
    choice, faults = analog.mask.choice, manual_faults(task)
    ap, as_ = (levels.decibels_of_epsilon(epsilon**2) for epsilon in analog.epsilons)
    groups = {
        "no-prewarp": _without_prewarping(task),
        "times-as-db": times_as_decibels(task),
        "order-rounded-down": changed(task, iir=replace(spec, order=choice.order - 1)),
        "manual-epsilon": changed(task, ap=ap, as_=as_) + changed(task, ap=ap),
    }
    if "manual-butterworth-order" in faults and choice.estimate:
        doubled = replace(spec, order=math.ceil(2 * choice.estimate))
        groups["manual-butterworth-order"] = changed(task, iir=doubled)
    groups["wrong-prototype"] = list(_with_other_prototypes(task, spec, choice.order))
    return tuple((id_, mistaken) for id_, tasks in groups.items() for mistaken in tasks)


@lru_cache(maxsize=64)
def mistaken_designs(task: Task) -> tuple[tuple[str, Digital], ...]:
    designs = [
        (id_, design)
        for id_, mistaken in mistaken_tasks(task)
        for design in usual_designs(mistaken)
    ]
    return (*designs, *_misplaced_prototypes(task))


def _without_prewarping(task: Task) -> list[Task]:
    """The task whose prewarped edges are this one's plain 2πf."""

    def unwarped(edges: Edges) -> Edges:
        return tuple(unwarp(2 * math.pi * f, task.sample_rate) for f in edges)

    return changed(task, passband=unwarped(task.passband), stopband=unwarped(task.stopband))


def _with_other_prototypes(task: Task, spec: IirSpec, right_order: int) -> Iterator[Task]:
    """The task with each other prototype, at its own least order and at the right one."""
    for name in PROTOTYPES:
        if name != spec.prototype:
            for order in (None, right_order):
                yield from changed(task, iir=replace(spec, prototype=name, order=order))


def _misplaced_prototypes(task: Task) -> Iterator[tuple[str, Digital]]:
    """The right prototype, brought to the wrong edges or to the wrong gain."""
    spec, right = task.iir, design_iir(task)
    analog = right.analog
    if not (spec and spec.prototype and analog):
        return
    if not (analog.mask and analog.prototype and analog.epsilons):
        return
    family, order, rate = PROTOTYPES[spec.prototype], analog.prototype.order, task.sample_rate
    fixed = IirSpec(spec.prototype, order)
    for edges in (task.passband, task.stopband):
        for mistaken in changed(task, fir=None, iir=fixed, cutoff=edges, passband=(), stopband=()):
            for design in usual_designs(mistaken):
                yield "edge-as-cutoff", design
    for id_ in manual_faults(task):
        if id_ in _SCALED_TO_STOPBAND and family.normalised_to == "passband":
            stop_edges = tuple(prewarp(f, rate) for f in task.stopband)
            scaled = Transform.to_edges(task.type, stop_edges).apply(analog.prototype.filter)
            yield id_, bilinear(scaled, rate)[0]
    if family.ripples_in_passband and order % 2 == 0:
        gain = right.filter.gain * (1 + analog.epsilons[0] ** 2)
        yield "manual-even-gain", replace(right.filter, gain=gain)
