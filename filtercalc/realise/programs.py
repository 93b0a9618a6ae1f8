"""The programs that are handed in with a report. No text of the user's goes into them."""

from collections.abc import Callable
from functools import cache

from filtercalc.analysis.forms import Section
from filtercalc.analysis.verdict import HARMLESS_OVERSHOOT_DB, TOLERANCE_DB
from filtercalc.errors import refusal
from filtercalc.realise.fir_program_data import FirProgramData
from filtercalc.realise.program_data import ProgramData, has_plain_levels
from filtercalc.solution.solve import FirSolution, Solution
from filtercalc.task.kinds import TYPES
from filtercalc.templating.overrides import Templates
from filtercalc.templating.sandbox import Sandbox

PYTHON_PROGRAM = "design.py"
_TEMPLATES = {
    PYTHON_PROGRAM: "python/design.py.j2",
    "design.m": "octave/design.m.j2",
    "filter.h": "filter.h.j2",
    "coefficients.csv": "coefficients.csv.j2",
}
_GIVEN_TEMPLATES = _TEMPLATES | {
    PYTHON_PROGRAM: "python/given.py.j2",
    "design.m": "octave/given.m.j2",
}
_ANALOG_TEMPLATES = {PYTHON_PROGRAM: "python/analog.py.j2", "design.m": "octave/analog.m.j2"}


def _sandbox(templates: Templates) -> Sandbox:
    def lines_of(folder: str, name: str) -> str:
        """The template with the program lines of one window, prototype or method."""
        path = f"programs/{folder}/{name}.j2"
        if not any((root / path).is_file() for root in templates.folders):
            raise refusal("--templates", f"'{name}' has no program lines; add the file {path}")
        return path

    sandbox = Sandbox(templates)
    sandbox.globals["lines_of"] = lines_of
    sandbox.globals["type_of"] = lambda transform: TYPES[transform.type]
    sandbox.globals["data_of"] = ProgramData
    sandbox.globals["fir_data_of"] = FirProgramData
    sandbox.globals["has_plain_levels"] = has_plain_levels
    return sandbox


_shipped = cache(_sandbox)


@cache
def _english() -> dict[str, str]:
    return Templates().words("en")


def _search_limit(fir: FirSolution) -> int | None:
    if not fir.sizing:
        return None
    return fir.sizing.limit if fir.sizing.size else fir.spec.kind.fruitless_limit


def _templates_for(solution: Solution) -> dict[str, str]:
    if solution.analog:
        return _ANALOG_TEMPLATES
    return _GIVEN_TEMPLATES if solution.task.is_given else _TEMPLATES


def programs_of(
    solution: Solution,
    templates: Templates | None = None,
    say: Callable[[str], str] | None = None,
) -> dict[str, str]:
    """`say` gives the comment under a key; the default is English.

    What the programs print is ASCII in every language, as a Windows console may take nothing else.
    """
    task, fir, iir = solution.task, solution.fir, solution.iir
    analog = solution.analog.design if solution.analog else iir and iir.design.analog
    rows: list[tuple[str, int | str, Section]] = [("fir", "", fir.direct)] if fir else []
    if iir:
        rows += [("iir", "", iir.direct), *(("sos", k, s) for k, s in enumerate(iir.cascade, 1))]
    context = {
        "solution": solution,
        "task": task,
        "data": ProgramData(task),
        "fir": task.fir,
        "iir": task.iir,
        "size": fir and fir.design.size,
        "gains": task.ideal_gains,
        "mask": analog and analog.mask,
        "transform": analog and analog.transform,
        "rows": rows,
        "say": say or (lambda key: _english()[key]),
        "search_limit": fir and _search_limit(fir),
        "tolerance": TOLERANCE_DB,
        "harmless_overshoot": HARMLESS_OVERSHOOT_DB,
    }
    sandbox = _sandbox(templates) if templates and templates.overrides else _shipped(Templates())
    paths = _templates_for(solution)
    return {name: sandbox.render(f"programs/{path}", **context) for name, path in paths.items()}
