"""The prototype's order."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from filtercalc.errors import refusal
from filtercalc.task import limits
from filtercalc.task.kinds import Family

_WHOLE_NOISE = 1e-9  # an estimate this little above a whole number is that number
_LEVEL_NOISE = 1e-12  # a gain that tops its limit by this share only touches it


@dataclass(frozen=True)
class OrderChoice:
    order: int
    least: int | None  # None where no order is enough
    estimate: float | None
    # Without a formula: the attenuation in dB at the stop edge for each order tried, from 1 on.
    tried: tuple[float, ...] = ()
    steps: Mapping[str, Any] = field(default_factory=dict)  # the family's own, of the estimate

    @property
    def best_tried(self) -> tuple[int, float]:
        return max(enumerate(self.tried, 1), key=lambda entry: entry[1])


def choose_order(
    family: Family, selectivity: float, epsilon_p: float, epsilon_s: float, given: int | None
) -> OrderChoice:
    formula = family.estimate
    if formula is None:
        return _search(family, selectivity, epsilon_p, epsilon_s, given)
    estimate = formula(selectivity, epsilon_p, epsilon_s)
    least = max(1, math.ceil(estimate - _WHOLE_NOISE))
    if given is None and least > limits.PROTOTYPE_ORDER:
        needed = f"the spec needs a {family.name} order of {least}"
        cause = f"{needed}; the limit is {limits.PROTOTYPE_ORDER}"
        fix = "widen the transition band, relax ap or as, or take a steeper prototype"
        raise refusal("iir.prototype", f"{cause}; {fix}")
    steps_of = family.estimate_steps
    steps = steps_of(selectivity, epsilon_p, epsilon_s) if steps_of else {}
    return OrderChoice(given or least, least, estimate, steps=steps)


def _search(
    family: Family, selectivity: float, epsilon_p: float, epsilon_s: float, given: int | None
) -> OrderChoice:
    tried = []
    for order in range(1, limits.PROTOTYPE_ORDER + 1):
        gain = abs(complex(family.build(order, epsilon_p, epsilon_s).filter.at(selectivity)))
        tried.append(-20 * math.log10(gain))
        if gain * math.hypot(1, epsilon_s) <= 1 + _LEVEL_NOISE:
            return OrderChoice(given or order, order, None, tuple(tried))
    return OrderChoice(given or 1 + tried.index(max(tried)), None, None, tuple(tried))
