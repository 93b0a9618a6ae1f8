"""The Chebyshev prototypes: poles on an ellipse, or their reciprocals."""

import math

from filtercalc.design.prototypes.core import (
    lowpass_of,
    on_ellipse,
    pole_angles,
    rippled_static_gain,
)
from filtercalc.numerics.filters import paired
from filtercalc.numerics.prototype import Prototype
from filtercalc.task.kinds import PROTOTYPES, Family, chebyshev_spellings


def _hyperbolic(order: int, argument: float) -> dict[str, float]:
    beta = math.asinh(argument) / order
    return {
        "beta": beta,
        "sinh": math.sinh(beta),
        "cosh": math.cosh(beta),
        "theta": pole_angles(order)[0],
    }


def _chebyshev1(order: int, epsilon_p: float, _: float) -> Prototype:
    steps = _hyperbolic(order, 1 / epsilon_p)
    poles = on_ellipse(order, steps["sinh"], steps["cosh"])
    return Prototype(lowpass_of((), poles, rippled_static_gain(order, epsilon_p)), steps)


def _chebyshev2(order: int, _: float, epsilon_s: float) -> Prototype:
    steps = _hyperbolic(order, epsilon_s)
    inverses = on_ellipse(order, steps["sinh"], steps["cosh"])
    poles = paired(1 / pole.conjugate() for pole in inverses)
    zeros = paired(complex(0, 1 / math.cos(angle)) for angle in pole_angles(order)[: order // 2])
    return Prototype(lowpass_of(zeros, poles), steps)


def _order(selectivity: float, epsilon_p: float, epsilon_s: float) -> float:
    return math.acosh(epsilon_s / epsilon_p) / math.acosh(selectivity)


def _selectivity(order: int, epsilon_p: float, epsilon_s: float) -> float:
    return math.cosh(math.acosh(epsilon_s / epsilon_p) / order)


PROTOTYPES.register(
    Family(
        name="chebyshev1",
        spellings=chebyshev_spellings("1", "i", "першого", "первого"),
        rank=2,
        build=_chebyshev1,
        estimate=_order,
        selectivity_at=_selectivity,
        ripples_in_passband=True,
    )
)
PROTOTYPES.register(
    Family(
        name="chebyshev2",
        spellings=chebyshev_spellings("2", "ii", "ll", "11", "другого", "второго")
        + ",inverse chebyshev,інверсний чебишова,інверсний чебишева",
        rank=3,
        build=_chebyshev2,
        estimate=_order,
        selectivity_at=_selectivity,
        normalised_to="stopband",
        ripples_in_stopband=True,
    )
)
