"""The sizes that an FIR filter may take: their parity, and the size by formula."""

import math
from collections.abc import Iterator

from filtercalc.design.fir.core import estimate_size
from filtercalc.errors import Problem, refusal
from filtercalc.task import limits
from filtercalc.task.model import FirSpec, Task

LEAST_ODD_SIZE = 3
LEAST_EVEN_SIZE = 4
_LEAST_SIZES = {
    "odd": (LEAST_ODD_SIZE,),
    "even": (LEAST_EVEN_SIZE,),
    "any": (LEAST_ODD_SIZE, LEAST_EVEN_SIZE),
}
_ESTIMATE_DECIMALS = 9  # 3.3/0.1 is 33, though floating point may put it just above


def parity_of(task: Task) -> str:
    """The parity of the sizes that may be chosen: "odd", "even" or "any"."""
    asked = task.fir.parity if task.fir else None
    return asked if asked and not task.passes_nyquist else "odd"


def least_sizes(task: Task) -> tuple[int, ...]:
    """The least size of each parity that may be chosen."""
    return _LEAST_SIZES[parity_of(task)]


def size_step(task: Task) -> int:
    return 1 if parity_of(task) == "any" else 2


def rounded_up(size: float, least: int) -> int:
    """Round a size up to a whole one, at least `least` and of the same parity."""
    return least + 2 * max(0, math.ceil(round(size - least, _ESTIMATE_DECIMALS) / 2))


def size_by_formula(task: Task) -> int:
    estimate = estimate_size(task)
    if estimate is None:
        cause = "the formula for the size does not hold at such loose levels"
        raise refusal("fir.size", f"{cause}; give a number, or leave it out for a search")
    size = min(rounded_up(estimate, least) for least in least_sizes(task))
    if size > limits.TAPS:
        cause = f"the formula gives {size} taps, and the most is {limits.TAPS}"
        raise refusal("fir.size", f"{cause}; widen the transition band")
    return size


def size_rules(task: Task, fir: FirSpec) -> Iterator[Problem]:
    if fir.parity == "even" and task.passes_nyquist:
        cause = "an even size has no gain at half the sample rate, which this filter must pass"
        yield Problem("fir.parity", f"{cause}; write 'odd'")
    elif fir.size and fir.parity == ("even" if fir.size % 2 else "odd"):
        yield Problem("fir.parity", f"contradicts the size {fir.size}; remove one of them")
