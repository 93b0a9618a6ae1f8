"""The prototype's order."""

import math
from dataclasses import dataclass

from filtercalc.design.prototypes.core import FAMILIES
from filtercalc.errors import refusal
from filtercalc.numerics import elliptic
from filtercalc.task import limits


@dataclass(frozen=True)
class OrderChoice:
    order: int
    least: int | None  # None where no order is enough
    estimate: float | None
    # Without a formula: the attenuation at the stop edge for each order tried, from 1 on.
    tried: tuple[float, ...] = ()
    integrals: tuple[float, ...] = ()  # elliptic: K(kf), K′(kf), K(kε), K′(kε)

    @property
    def best_tried(self) -> tuple[int, float]:
        return max(enumerate(self.tried, 1), key=lambda entry: entry[1])


def choose_order(
    name: str, selectivity: float, epsilon_p: float, epsilon_s: float, given: int | None
) -> OrderChoice:
    formula = FAMILIES[name].estimate
    if formula is None:
        return _search(name, selectivity, epsilon_p, epsilon_s, given)
    estimate = formula(selectivity, epsilon_p, epsilon_s)
    least = max(1, math.ceil(estimate - 1e-9))
    if given is None and least > limits.PROTOTYPE_ORDER:
        cause = f"the spec needs a {name} order of {least}; the limit is {limits.PROTOTYPE_ORDER}"
        fix = "widen the transition band, relax ap or as, or take a steeper prototype"
        raise refusal("iir.prototype", f"{cause}; {fix}")
    moduli = (1 / selectivity, epsilon_p / epsilon_s) if name == "elliptic" else ()
    integrals = tuple(value for k in moduli for value in elliptic.quarter_periods(k))
    return OrderChoice(given or least, least, estimate, integrals=integrals)


def _search(
    name: str, selectivity: float, epsilon_p: float, epsilon_s: float, given: int | None
) -> OrderChoice:
    tried = []
    for order in range(1, limits.PROTOTYPE_ORDER + 1):
        gain = abs(
            complex(FAMILIES[name].build(order, epsilon_p, epsilon_s).filter.at(selectivity))
        )
        tried.append(-20 * math.log10(gain))
        if gain * math.hypot(1, epsilon_s) <= 1 + 1e-12:
            return OrderChoice(given or order, order, None, tuple(tried))
    return OrderChoice(given or 1 + tried.index(max(tried)), None, None, tuple(tried))
