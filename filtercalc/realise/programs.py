"""The programs that are handed in with a report. No text of the user's goes into them."""

from functools import cache

from filtercalc.analysis.forms import Section
from filtercalc.analysis.solution import Solution
from filtercalc.overrides import Templates
from filtercalc.templating import Sandbox

PYTHON_PROGRAM = "design.py"
_TEMPLATES = {
    PYTHON_PROGRAM: "python/design.py.j2",
    "design.m": "octave/design.m.j2",
    "filter.h": "filter.h.j2",
    "coefficients.csv": "coefficients.csv.j2",
}
_shipped = cache(Sandbox)


def programs_of(solution: Solution, templates: Templates | None = None) -> dict[str, str]:
    task, fir, iir = solution.task, solution.fir, solution.iir
    analog = iir and iir.design.analog
    rows: list[tuple[str, int | str, Section]] = [("fir", "", fir.direct)] if fir else []
    if iir:
        rows += [("iir", "", iir.direct), *(("sos", k, s) for k, s in enumerate(iir.cascade, 1))]
    context = {
        "solution": solution,
        "task": task,
        "fir": task.fir,
        "iir": task.iir,
        "size": fir and fir.design.size,
        "gains": task.ideal_gains,
        "mask": analog and analog.mask,
        "transform": analog and analog.transform,
        "rows": rows,
    }
    sandbox = Sandbox(templates) if templates and templates.overrides else _shipped(Templates())
    return {
        name: sandbox.render(f"programs/{path}", **context) for name, path in _TEMPLATES.items()
    }
