"""One task under every window and prototype that applies."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from filtercalc.design.windows import distinct_windows
from filtercalc.errors import InputError, refusal
from filtercalc.solution.results import levels_of
from filtercalc.solution.solve import FirSolution, IirSolution, solve
from filtercalc.solution.stated import is_selective
from filtercalc.task import kinds
from filtercalc.task.model import FirSpec, Task


@dataclass(frozen=True)
class Alternative:
    kind: str  # "fir" or "iir"
    name: str
    part: FirSolution | IirSolution | None
    reason: str = ""  # why there is no design

    @property
    def sufficient_size(self) -> int | None:
        part = self.part
        return part.sizing.size if isinstance(part, FirSolution) and part.sizing else None

    def as_data(self) -> dict[str, Any]:
        part = self.part
        data: dict[str, Any] = {"filter": self.kind, "name": self.name}
        if part is None:
            return data | {"error": self.reason}
        data |= levels_of(part.verdict)
        data |= {"order": part.order, "multiplications": part.multiplications}
        data["delay"] = part.delay_range[1]
        return data | {"smallest_sufficient_size": self.sufficient_size}


def _changes(task: Task) -> Iterator[tuple[str, str, dict[str, Any]]]:
    if fir := task.fir:
        own = {fir.window_kind.name: fir.window_kind} if fir.window_kind else {}
        for name, window in (distinct_windows() | own).items():
            beta = fir.beta if window.is_adjustable else None
            spec = FirSpec(name, fir.size, fir.scale, beta=beta, parity=fir.parity)
            yield "fir", name, {"fir": replace(spec, is_estimated=fir.is_estimated), "iir": None}
        if "window" not in fir.kind.keys:
            yield "fir", fir.method, {"iir": None}
    if (iir := task.iir) and iir.prototype:
        for name in kinds.PROTOTYPES:
            yield "iir", name, {"iir": replace(iir, prototype=name), "fir": None}


def _obstacle(task: Task) -> str | None:
    if task.is_given:
        return "the filter is given, not designed; use `filtercalc design` to analyse it"
    if task.is_analog:
        return "only digital filters are compared; give a sample rate and another iir.method"
    if not is_selective(task):
        return f"a {task.type} filter has no bands to compare; change fir.window and run `design`"
    if task.fir and task.fir.samples:
        return "fir.samples fix the filter; give a type and its band edges in their place"
    return None


def compare(task: Task) -> list[Alternative]:
    if obstacle := _obstacle(task):
        raise refusal("", f"there is nothing to compare; {obstacle}")
    alternatives = []
    for kind, name, change in _changes(task):
        try:
            solution = solve(replace(task, **change))
            alternatives.append(Alternative(kind, name, solution.fir or solution.iir))
        except InputError as error:
            alternatives.append(Alternative(kind, name, None, str(error.problems[0])))
    if not any(alternative.part for alternative in alternatives):
        cause = alternatives[0].reason if alternatives else "add a 'fir:' block or 'iir.prototype'"
        raise refusal("", f"there is nothing to compare; {cause}")
    return alternatives
