"""The Butterworth prototype: poles on a circle."""

import math

from filtercalc.design.prototypes.core import (
    Prototype,
    lowpass_of,
    on_ellipse,
    pole_angles,
)
from filtercalc.task.kinds import PROTOTYPES, Family


def _butterworth(order: int, epsilon_p: float, _: float) -> Prototype:
    radius = epsilon_p ** (-1 / order)
    steps = {"radius": radius, "theta": pole_angles(order)[0]}
    return Prototype(lowpass_of((), on_ellipse(order, radius, radius)), steps)


PROTOTYPES.register(
    Family(
        name="butterworth",
        spellings="butter,buttap,баттерворта,баттерфорта,баттерворса",
        rank=1,
        build=_butterworth,
        estimate=lambda selectivity, p, s: math.log(s / p) / math.log(selectivity),
        selectivity_at=lambda order, p, s: (s / p) ** (1 / order),
    )
)
