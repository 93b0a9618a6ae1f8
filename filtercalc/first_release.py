"""Everything that serves only overrides written for the first release.

They may lean on files, words or variables that the current templates no longer have, and are then
laid over a frozen copy of that release's templates.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, TypeVar

import jinja2

from filtercalc.analysis import precision
from filtercalc.design.fir.core import narrowest_transition
from filtercalc.errors import InputError, notice
from filtercalc.numerics import levels
from filtercalc.numerics.filters import upper_half
from filtercalc.report.figures.structures import FULL_TAPS
from filtercalc.report.language import Language
from filtercalc.resources import TEMPLATES
from filtercalc.solution.fir.worked_taps import FULL_TERMS
from filtercalc.solution.stated import is_classic
from filtercalc.task import kinds
from filtercalc.task.model import Task
from filtercalc.templating.overrides import Templates, read_template, render_shipped, words_in

RELEASE_1 = TEMPLATES / "release-1"
_INCLUDE = re.compile(r"""\{%[-+]?\s*include\s+['"](report/[^'"]*)""")
_TITLE_PAGE = "report/title.md.j2"
_MOVED = (
    ("MaskSteps.reach", "own_selectivity"),
    ("OrderChoice.integrals", "steps.integrals"),
    ("Working.prototype_roots", "analog.prototype_roots"),
    ("Working.prototype_digits", "analog.prototype_digits"),
    ("Working.analog_roots", "analog.analog_roots"),
    ("Working.analog_digits", "analog.analog_digits"),
)

T = TypeVar("T")


def fits_release_1(task: Task, style: str) -> bool:
    """Whether the first release could have been asked for this report."""
    return style == "course" and is_classic(task) and not task.questions


def with_templates(
    overrides: Path | None, code: str, render: Callable[[Templates], T], fits_release_1: bool = True
) -> T:
    """Render with the overrides over the templates that they were written for.

    `fits_release_1` says whether the first release's templates can tell of this report at all.
    """
    if overrides is None:
        return render_shipped(render)
    current = Templates(overrides, moved=_MOVED)
    cause = next(_retired_parts(overrides, code), None)
    if cause and not fits_release_1:
        result = render_shipped(render)
        notice(
            f"{overrides} was not used: it is written for the first release ({cause}), whose "
            "templates cannot give this report; copy the current templates and edit those"
        )
        return result
    if cause:
        return _with_release_1(overrides, render, f"{cause} is no longer used")
    try:
        return render(current)
    except InputError as error:
        if not fits_release_1:
            raise
        try:
            return _with_release_1(overrides, render, "it does not fit the current ones")
        except InputError:
            raise error from None


def _with_release_1(overrides: Path, render: Callable[[Templates], T], cause: str) -> T:
    result = render(Templates(overrides, RELEASE_1, _MOVED))
    fix = "copy the current templates and edit those to get the current report"
    notice(f"{overrides} was laid over the first release's templates, as {cause}; {fix}")
    return result


def _retired_parts(overrides: Path, code: str) -> Iterator[str]:
    """The overrides' files and words that only the first release has a use for."""
    for path in sorted(RELEASE_1.rglob("*.j2")):
        name = path.relative_to(RELEASE_1).as_posix()
        if (overrides / name).is_file() and not (TEMPLATES / name).is_file():
            yield name
    # The current parts only define macros, so including one would drop its text in silence.
    for path in sorted(overrides.glob("report/**/*.j2")):
        for name in _INCLUDE.findall(read_template(path)):
            is_shipped = (RELEASE_1 / name).exists() and not (overrides / name).is_file()
            if is_shipped and name != _TITLE_PAGE:
                yield f"including {name}"
    retired = words_in(RELEASE_1 / "en").keys() - words_in(TEMPLATES / "en").keys()
    for key in sorted(retired & words_in(overrides / code).keys()):
        yield f"the key '{key}'"


def add_retired_helpers(words: Language) -> None:
    @jinja2.pass_context
    def say_with_callers_variables(
        context: jinja2.runtime.Context, key: str, /, **values: Any
    ) -> str:
        return words.say(key, context.get_all() | values)

    sandbox = words.sandbox
    limits: Any = sandbox.globals["limits"]
    retired_limits = {
        "full_terms": FULL_TERMS,
        "full_taps": FULL_TAPS,
        "usual_digits": precision.USUAL_DIGITS,
    }
    sandbox.filters |= {
        "upper_half": upper_half,
        "distinct": lambda roots: list(Counter(upper_half(roots)).items()),
    }
    sandbox.globals |= {
        "t": say_with_callers_variables,
        "epsilon": levels.epsilon,
        "narrowest_transition": narrowest_transition,
        "size_factors": {name: window.size_factor for name, window in kinds.WINDOWS.items()},
        "limits": limits | retired_limits,
    }
