"""Whether written coefficients are some design of a prototype that meets a mask.

The least order nearly always has something to spare, so there are many right answers. The
parameters of a design are fitted to the answer by least squares (Levenberg–Marquardt).
"""

from collections.abc import Callable
from functools import partial

import numpy as np

from filtercalc.classroom.checking.answers.interpretations import Interpretation
from filtercalc.classroom.checking.judging.nearby_designs import DesignSpace, NearbyDesign
from filtercalc.classroom.checking.judging.screening import is_surely_unstable, surely_misses_mask
from filtercalc.classroom.checking.policy import MASK_TOLERANCE_DB, ROUNDED_MASK_DB
from filtercalc.errors import InputError
from filtercalc.numerics.arrays import Floats
from filtercalc.task import limits
from filtercalc.task.kinds import Family
from filtercalc.task.model import Task

Residuals = Callable[[Floats], Floats]

# The fit goes from coarse to fine, since at the answer's own slack the valley is too narrow to
# follow. Each stage widens the slack by a share of the largest value, and may heed the mask.
_STAGES = ((1e-3, False), (1e-6, True), (0.0, True))
_HOPELESS_MISFIT = 3  # in slacks; no later stage comes back from so far
_PULL_TO_START = 1e-3  # holds the parameters that the answer says nothing about
_LARGEST_RESIDUAL = 1e9  # stands for an overflow
_SETTLED = 1e-4  # a step that gains less than this share of the cost is the last
_NO_STEP_LIMIT = 2**31 - 1  # SciPy always sets a limit; this is the largest that MINPACK takes
_DIFFERENCE_STEP = 1.5e-8  # the square root of a double's precision


def fit(
    answer: Interpretation,
    task: Task,
    family: Family,
    *,
    within_mask: bool,
    unit_static_gain: bool = False,
    is_rounded: bool = False,
) -> NearbyDesign | None:
    """A design of this family, and of the answer's own order, that matches the answer."""
    order, remainder = divmod(answer.order, task.kind.order_factor)
    if remainder or not 1 <= order <= limits.PROTOTYPE_ORDER:
        return None
    try:
        with np.errstate(all="ignore"):
            tolerance = ROUNDED_MASK_DB if is_rounded else MASK_TOLERANCE_DB
            if is_surely_unstable(answer) or (
                within_mask and surely_misses_mask(answer, task, tolerance)
            ):
                return None
            space = DesignSpace(task, family, order, unit_static_gain, is_rounded)
            return _search(answer, space, within_mask)
    except (InputError, ArithmeticError, ValueError):  # the search left the family
        return None


def _search(answer: Interpretation, space: DesignSpace, within_mask: bool) -> NearbyDesign | None:
    def residuals(x: Floats, widening: float, heeds_mask: bool) -> Floats:
        candidate = space.candidate(x)
        terms = [answer.misfit(candidate.digital, widening), _PULL_TO_START * x]
        if heeds_mask and within_mask:
            terms.append(candidate.violations)
        joined = np.concatenate(terms)
        joined[np.isnan(joined)] = _LARGEST_RESIDUAL
        return joined.clip(-_LARGEST_RESIDUAL, _LARGEST_RESIDUAL)

    x = space.start
    for widening, heeds_mask in _STAGES:
        x = _minimise(partial(residuals, widening=widening, heeds_mask=heeds_mask), x)
        if np.abs(answer.misfit(space.candidate(x).digital, widening)).max() > _HOPELESS_MISFIT:
            return None
    if not answer.matches(space.candidate(x).digital):
        # Squares can leave one coefficient out of its slack; higher powers pull it in.
        x = _minimise(lambda x: residuals(x, 0.0, True) ** 4, x, method="trf")
    candidate = space.candidate(x)
    if within_mask and not candidate.meets_mask:
        return None
    return candidate if answer.matches(candidate.digital) else None


def _minimise(residuals: Residuals, x: Floats, method: str = "lm") -> Floats:
    """Ends when the cost stops falling, and never after a fixed number of steps."""
    from scipy.optimize import least_squares

    # With a Jacobian of our own, every version of SciPy takes and counts the same steps.
    jacobian = partial(_forward_differences, residuals)
    result = least_squares(
        residuals, x, jacobian, method=method, x_scale=1.0, ftol=_SETTLED, max_nfev=_NO_STEP_LIMIT
    )
    return result.x


def _forward_differences(residuals: Residuals, x: Floats) -> Floats:
    here = residuals(x)
    steps = _DIFFERENCE_STEP * np.eye(len(x))
    return np.column_stack([residuals(x + step) - here for step in steps]) / _DIFFERENCE_STEP
