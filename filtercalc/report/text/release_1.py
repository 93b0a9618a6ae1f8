"""The filters and globals that only the first release's templates use."""

from collections import Counter
from typing import Any

import jinja2

from filtercalc.analysis import precision
from filtercalc.design.fir.core import narrowest_transition
from filtercalc.numerics import levels
from filtercalc.numerics.filters import upper_half
from filtercalc.report.figures.structures import FULL_TAPS
from filtercalc.report.language import Language
from filtercalc.solution.fir.worked_taps import FULL_TERMS
from filtercalc.solution.stated import is_classic
from filtercalc.task import kinds
from filtercalc.task.model import Task


def fits_release_1(task: Task, style: str) -> bool:
    """Whether the first release could have been asked for this report."""
    return style == "course" and is_classic(task)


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
