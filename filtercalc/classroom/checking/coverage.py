"""Which tasks have a known set of right answers. Elsewhere an unknown answer needs a person."""

from filtercalc.task.model import FirSpec, Task


def fir_obstacle(fir: FirSpec) -> str | None:
    if fir.kind.is_optimal:
        return f"the taps of the {fir.method} method depend on each program's frequency grid"
    return None


def iir_obstacle(task: Task) -> str | None:
    if task.iir and task.iir.prototype and task.iir.kind.prewarps:
        return None
    return "only for a prototype under the bilinear transform are all right answers known"
