"""Taps that are given, to be analysed."""

from filtercalc.errors import refusal
from filtercalc.numerics.arrays import Floats, np
from filtercalc.task.kinds import FIR_METHODS, FirMethod, FirSteps
from filtercalc.task.model import FirSpec, Task

_LARGEST_TAP_RANGE = (1e-30, 1e30)  # the squares of gains stay far inside a double


def _design(task: Task, fir: FirSpec, size: int) -> tuple[Floats, FirSteps]:
    taps = np.array(fir.b or (), dtype=float) + 0.0
    least, most = _LARGEST_TAP_RANGE
    if not least <= np.abs(taps).max() <= most:
        raise refusal("fir.b", f"the largest tap is outside {least:g} to {most:g}; scale the taps")
    return taps, FirSteps()


FIR_METHODS.register(
    FirMethod(
        name="given",
        spellings="заданий",
        design=_design,
        keys=("b",),
        search_limit=0,
        levels_needed=lambda task, fir: (),
        is_self_contained=lambda fir: True,
    )
)
