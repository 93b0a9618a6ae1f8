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
from filtercalc.solution.fir_working import FULL_TERMS
from filtercalc.task import kinds
from filtercalc.task.model import Task
from filtercalc.task.units import Units


def fits_release_1(task: Task, style: str) -> bool:
    """Whether the first release could have been asked for this report."""
    fir, iir = task.fir, task.iir
    novelties: list[object] = [
        style != "course",
        task.units != Units(),
        not task.kind.layout,
        task.is_given or task.is_analog,
        task.has_mask and None in (task.ap, task.as_),
        task.passband_gain or task.stopband_gain or task.delta_p or task.delta_s,
        task.ripple or task.transition_width,
    ]
    if fir:
        novelties += [fir.is_estimated, fir.weights, fir.samples, fir.parity not in (None, "odd")]
        novelties.append("window" in fir.kind.keys and not fir.window)
    if iir:
        novelties += [iir.radius, iir.times_period is False]
    return not any(novelties)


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
