"""The Butterworth prototype: poles on a circle."""

import math

from filtercalc.design.prototypes.core import lowpass_of, on_ellipse, pole_angles
from filtercalc.numerics.prototype import Prototype
from filtercalc.task.kinds import PROTOTYPES, Family


def _butterworth(order: int, epsilon_p: float, _: float) -> Prototype:
    radius = epsilon_p ** (-1 / order)
    steps = {"radius": radius, "theta": pole_angles(order)[0]}
    return Prototype(lowpass_of((), on_ellipse(order, radius, radius)), steps)


def _order(selectivity: float, epsilon_p: float, epsilon_s: float) -> float:
    return math.log(epsilon_s / epsilon_p) / math.log(selectivity)


def _selectivity(order: int, epsilon_p: float, epsilon_s: float) -> float:
    return (epsilon_s / epsilon_p) ** (1 / order)


PROTOTYPES.register(
    Family(
        name="butterworth",
        spellings="butter,buttap,баттерворта,баттерфорта,баттерворса",
        rank=1,
        build=_butterworth,
        estimate=_order,
        selectivity_at=_selectivity,
    )
)
