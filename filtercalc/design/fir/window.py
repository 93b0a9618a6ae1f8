"""The window method: the ideal impulse response, truncated by a window."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from filtercalc.design import windows
from filtercalc.design.fir.core import TAP_NOISE, narrowest_transition
from filtercalc.errors import Problem
from filtercalc.numerics import levels
from filtercalc.numerics.arrays import Floats, np
from filtercalc.numerics.filters import mirrored, right_offsets
from filtercalc.task import limits
from filtercalc.task.kinds import FIR_METHODS, WINDOWS, FirMethod, Window
from filtercalc.task.model import Task
from filtercalc.task.rules import known, unused

_MOST_BETA = 40  # beyond it the window's ends are lost in the rounding of its middle


@dataclass(frozen=True, eq=False)
class WindowSteps:
    ideal: Floats
    window: Floats
    beta: float | None
    kaiser_attenuation: float | None  # the level that β was computed from


def ideal_response(task: Task, offsets: Floats) -> Floats:
    lowpasses = [
        2 * cutoff * task.period * np.sinc(2 * cutoff * task.period * offsets)
        for cutoff in task.cutoffs
    ]
    response = lowpasses[1] - lowpasses[0] if task.is_band else lowpasses[0]
    if task.kind.passes_nyquist:
        unit_impulse = np.where(offsets == 0, 1.0, 0.0)
        response = unit_impulse - response
    return np.where(np.abs(response) < TAP_NOISE, 0.0, response)


def _window(task: Task) -> Window:
    assert task.fir and task.fir.window
    return WINDOWS[task.fir.window]


def ripple_level(ap: float) -> float:
    """The passband's allowed deviation, as the attenuation of a stopband with the same ripple."""
    return -20 * math.log10(levels.passband_deviation(ap))


def _beta_and_level(task: Task) -> tuple[float | None, float | None]:
    """β, and the level it follows from: a window leaves the same ripple in every band."""
    assert task.fir
    beta_for = _window(task).beta_for
    if beta_for is None or task.fir.beta is not None or task.as_ is None:
        return task.fir.beta, None
    level = task.as_
    if task.ap is not None:
        level = max(level, ripple_level(task.ap))
    return beta_for(level), level


def _design(task: Task, size: int) -> tuple[Floats, WindowSteps]:
    beta, level = _beta_and_level(task)
    ideal = mirrored(ideal_response(task, right_offsets(size)), size)
    window = mirrored(windows.right_half(_window(task), size, beta), size)
    return ideal * window + 0.0, WindowSteps(ideal, window, beta, level)


def _right_halves(task: Task, limit: int) -> Callable[[int], Floats]:
    """All odd sizes share the ideal response."""
    ideal = ideal_response(task, np.arange(limit // 2 + 1.0))
    window, beta = _window(task), _beta_and_level(task)[0]
    return lambda size: ideal[: size // 2 + 1] * windows.right_half(window, size, beta)


def _estimate(task: Task) -> float | None:
    window, level = _window(task), _beta_and_level(task)[1]
    transition = narrowest_transition(task) / task.sample_rate
    if window.size_for and level:
        return window.size_for(level, transition)
    return window.size_factor / transition if window.size_factor else None


def _rules(task: Task) -> Iterator[Problem]:
    fir = task.fir
    assert fir
    yield from known("fir.window", fir.window, WINDOWS)
    window = WINDOWS.get(fir.window or "")
    if window and not window.is_adjustable:
        yield from unused("fir.", fir, ["beta"], f"by the {fir.window} window")
    elif fir.beta is not None and not 0 <= fir.beta <= _MOST_BETA:
        yield Problem("fir.beta", f"must lie between 0 and {_MOST_BETA}")
    elif window and fir.beta is None and task.as_ is None and task.is_tuned:
        needs = f"the {window.name.title()} window needs 'beta' or 'as'"
        yield Problem("fir.beta", f"is missing; {needs}")


FIR_METHODS.register(
    FirMethod(
        name="window",
        spellings="windowed,firwin,вікно,вікон,зважування,окно,окон,взвешивания",
        rank=1,
        design=_design,
        keys=("window", "beta"),
        rules=_rules,
        estimate=_estimate,
        search_limit=limits.TAPS,
        right_halves=_right_halves,
    )
)
