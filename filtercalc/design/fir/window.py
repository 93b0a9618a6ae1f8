"""The window method: the ideal impulse response, truncated by a window."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import pairwise

from filtercalc.design import windows
from filtercalc.design.fir.core import TAP_NOISE, narrowest_transition
from filtercalc.design.fir.deviations import has_levels, one_level, window_level
from filtercalc.design.fir.sizes import size_rules
from filtercalc.design.fir.window_choice import WindowChoice, choose_window
from filtercalc.errors import Problem
from filtercalc.numerics.arrays import Floats, np
from filtercalc.numerics.filters import mirrored, right_offsets
from filtercalc.task import limits
from filtercalc.task.checks import known, unused
from filtercalc.task.kinds import FIR_METHODS, TYPES, WINDOWS, FirMethod, FirSteps, Window
from filtercalc.task.model import FirSpec, Task

_MOST_BETA = 40  # beyond it the window's ends are lost in the rounding of its middle


@dataclass(frozen=True, eq=False)
class WindowSteps(FirSteps):
    ideal: Floats
    window: Floats
    beta: float | None
    kaiser_attenuation: float | None  # the level that β was computed from
    choice: WindowChoice | None = None  # where the task names no window

    @property
    def unwindowed(self) -> Floats:
        return self.ideal

    @property
    def applied_window(self) -> Floats:
        return self.window


def gain_steps(task: Task) -> list[float]:
    """By how much the ideal gain falls at each cutoff."""
    return [below - above for below, above in pairwise(task.ideal_gains)]


def ideal_response(task: Task, offsets: Floats) -> Floats:
    """The ideal taps at offsets m ≥ 0 from the centre. Each step of the gain adds a low-pass."""
    response = np.zeros_like(offsets)
    if ideal_taps := task.kind.ideal_taps:
        response[offsets > 0] = ideal_taps(offsets[offsets > 0])
    else:
        for step, cutoff in zip(gain_steps(task), task.cutoffs, strict=True):
            width = 2 * cutoff * task.period
            response += step * width * np.sinc(width * offsets)
        response[offsets == 0] += task.ideal_gains[-1]
    noise = TAP_NOISE * max(task.ideal_gains, default=1)
    return np.where(np.abs(response) < noise, 0.0, response)


def _whole_ideal_response(task: Task, size: int) -> Floats:
    taps = mirrored(ideal_response(task, right_offsets(size)), size)
    if task.kind.is_antisymmetric:
        taps[: size // 2] *= -1
    return taps + 0.0


def _window(task: Task, fir: FirSpec) -> Window:
    return fir.window_kind or choose_window(task).window


def _beta_and_level(task: Task, fir: FirSpec) -> tuple[float | None, float | None]:
    """β, and the attenuation in dB that it follows from, which is None for a given β."""
    beta_for = _window(task, fir).beta_for
    if beta_for is None or fir.beta is not None:
        return fir.beta, None
    level = window_level(task)
    assert level is not None
    return beta_for(level), level


def _design(task: Task, fir: FirSpec, size: int) -> tuple[Floats, WindowSteps]:
    beta, level = _beta_and_level(task, fir)
    ideal = _whole_ideal_response(task, size)
    window = mirrored(windows.right_half(_window(task, fir), size, beta), size)
    choice = None if fir.window else choose_window(task)
    return ideal * window + 0.0, WindowSteps(ideal, window, beta, level, choice)


def _right_halves(task: Task, fir: FirSpec, limit: int) -> Callable[[int], Floats]:
    """Taps from the centre on, by size. Sizes of one parity share one ideal response."""
    ideals = {size % 2: ideal_response(task, right_offsets(size)) for size in (limit, limit + 1)}
    window, beta = _window(task, fir), _beta_and_level(task, fir)[0]
    return lambda size: ideals[size % 2][: (size + 1) // 2] * windows.right_half(window, size, beta)


def _estimate(task: Task, fir: FirSpec) -> float | None:
    window, level = _window(task, fir), _beta_and_level(task, fir)[1]
    transition = narrowest_transition(task) / task.sample_rate
    if window.size_for and level:
        return window.size_for(level, transition)
    return window.size_factor / transition if window.size_factor else None


def _levels_needed(task: Task, fir: FirSpec) -> list[str]:
    window = WINDOWS.get(fir.window or "")
    shapes_window = not fir.window or (window and window.is_adjustable and fir.beta is None)
    is_searched = fir.size is None and not fir.is_estimated
    return one_level(task) if shapes_window or is_searched else []


def _rules(task: Task, fir: FirSpec) -> Iterator[Problem]:
    yield from size_rules(task, fir)
    is_antisymmetric = task.type in TYPES and task.kind.is_antisymmetric
    # With edges, a missing level is reported by the task's own rules.
    lacks_levels = is_antisymmetric or (task.is_tuned and not has_levels(task))
    if not fir.window:
        if lacks_levels or fir.beta is not None:
            yield from known("fir.window", None, WINDOWS)
        return
    yield from known("fir.window", fir.window, WINDOWS)
    if window := WINDOWS.get(fir.window):
        yield from _beta_rules(task, fir, window, lacks_levels)
        if fir.is_estimated and not window.size_factor:
            yield from _estimate_rules(task, fir, window)


def _beta_rules(task: Task, fir: FirSpec, window: Window, lacks_levels: bool) -> Iterator[Problem]:
    if not window.is_adjustable:
        yield from unused("fir.", fir, ["beta"], f"by the {fir.window} window")
    elif fir.beta is not None and not 0 <= fir.beta <= _MOST_BETA:
        yield Problem("fir.beta", f"must lie between 0 and {_MOST_BETA}")
    elif fir.beta is None and lacks_levels:
        keys = "'beta' or 'as'" if task.is_tuned else "it"
        yield Problem("fir.beta", f"is missing; the {window.name.title()} window needs {keys}")


def _estimate_rules(task: Task, fir: FirSpec, window: Window) -> Iterator[Problem]:
    if not window.size_for:
        cause = f"the {window.name} window has no formula for the size"
        yield Problem("fir.size", f"{cause}; give a number, or leave it out for a search")
    elif fir.beta is not None:
        cause = "the formula for the size holds only for the β that follows from the levels"
        yield Problem("fir.size", f"{cause}; remove 'beta', or give the size as a number")


FIR_METHODS.register(
    FirMethod(
        name="window",
        spellings="windowed,firwin,вікно,вікон,зважування,окно,окон,взвешивания",
        rank=1,
        design=_design,
        keys=("window", "beta"),
        rules=_rules,
        estimate=_estimate,
        levels_needed=_levels_needed,
        window_of=_window,
        search_limit=limits.TAPS,
        right_halves=_right_halves,
    )
)
