"""The choice of a window from the table of windows, where the task leaves it open."""

from dataclasses import dataclass

from filtercalc.design.fir.deviations import allowed_ripple, required_attenuation
from filtercalc.task.kinds import WINDOWS, Window
from filtercalc.task.model import Task

_LEVEL_NOISE = 1e-9  # in dB: a level copied from the table is met by its row


@dataclass(frozen=True)
class ConsideredWindow:
    window: Window
    suffices: bool


@dataclass(frozen=True)
class WindowChoice:
    """The levels in dB that were asked of the table, its rows, and the window taken."""

    ripple: float | None
    attenuation: float | None
    candidates: tuple[ConsideredWindow, ...]
    window: Window


def choose_window(task: Task) -> WindowChoice:
    """The first tabulated window that meets the levels, or else the adjustable one."""
    ripple, attenuation = allowed_ripple(task), required_attenuation(task)
    candidates = []
    for window in WINDOWS.values():
        if window.tabulated:
            is_flat = ripple is None or window.tabulated.ripple <= ripple + _LEVEL_NOISE
            is_deep = window.tabulated.attenuation >= (attenuation or 0) - _LEVEL_NOISE
            candidates.append(ConsideredWindow(window, is_flat and is_deep))
    sufficient = [candidate.window for candidate in candidates if candidate.suffices]
    adjustable = [window for window in WINDOWS.values() if window.is_adjustable]
    return WindowChoice(ripple, attenuation, tuple(candidates), (sufficient or adjustable)[0])
