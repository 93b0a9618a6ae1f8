"""The ways to an IIR filter that are accepted: our own, and those that textbooks teach."""

import math
from dataclasses import dataclass
from functools import lru_cache

from filtercalc.classroom.checking.coverage import iir_obstacle
from filtercalc.classroom.checking.mistakes.catalogue import Ids, changed
from filtercalc.classroom.checking.mistakes.iir_mistakes import usual_designs
from filtercalc.design.mappings import prewarp, unwarp
from filtercalc.numerics.filters import Digital
from filtercalc.task.model import Task


@dataclass(frozen=True)
class Route:
    """A way to the filter, as the task for which our own design goes that way."""

    task: Task
    notes: Ids = ()  # only where the route costs an order

    @property
    def designs(self) -> tuple[Digital, ...]:
        return usual_designs(self.task)


@lru_cache(maxsize=256)
def accepted_routes(task: Task) -> tuple[Route, ...]:
    """Our own route first. Every other has a mask at least as strict as the task's."""
    routes = [Route(task)]
    if task.is_analog or iir_obstacle(task) or not (task.has_mask and routes[0].designs):
        return tuple(routes)
    for centred in _centred_on_pass_edges(task):
        if designs := usual_designs(centred):
            costs_order = designs[0].order > routes[0].designs[0].order
            routes.append(Route(centred, ("manual-bandstop-symmetry",) if costs_order else ()))
    return tuple(routes)


def accepted_designs(task: Task) -> tuple[Digital, ...]:
    """The digital filter of each route with either edge met exactly, ours first.

    Designs between these are right too, and only fitting finds them.
    """
    if not task.iir or task.is_analog:
        return ()
    return tuple(dict.fromkeys(each for route in accepted_routes(task) for each in route.designs))


def _centred_on_pass_edges(task: Task) -> list[Task]:
    """A band-stop task with its stopband widened to the geometric centre of the pass edges."""
    if not (task.is_band and task.kind.inner_band == "stop"):
        return []
    rate = task.sample_rate
    centre_squared = math.prod(prewarp(edge, rate) for edge in task.passband)
    low, high = task.stopband
    low_image, high_image = (unwarp(centre_squared / prewarp(f, rate), rate) for f in (low, high))
    return changed(task, fir=None, stopband=(min(low, high_image), max(high, low_image)))
