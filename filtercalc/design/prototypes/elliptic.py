"""The elliptic (Cauer) prototype: equal ripple in both bands.

The order and the roots follow S. J. Orfanidis, Lecture Notes on Elliptic Filter Design (2006).
His moduli k and k₁ are kf = 1/selectivity and kε = εp/εs here.
"""

from typing import Any

from filtercalc.design.prototypes.core import lowpass_of, rippled_static_gain
from filtercalc.errors import refusal
from filtercalc.numerics import elliptic
from filtercalc.numerics.arrays import np
from filtercalc.numerics.filters import paired
from filtercalc.numerics.prototype import Prototype
from filtercalc.task.kinds import PROTOTYPES, Family

_NARROWEST_TRANSITION = 1e-5  # of √(1 − k²); below it doubles cannot tell the edges apart


def _elliptic(order: int, epsilon_p: float, epsilon_s: float) -> Prototype:
    k, complement = elliptic.moduli_for_order(order, epsilon_p / epsilon_s)
    if complement < _NARROWEST_TRANSITION:
        cause = f"order {order} is too high for these levels: the transition band vanishes"
        raise refusal("iir.order", f"{cause}; lower the order or raise 'as'")
    quarter, quarter_prime = elliptic.quarter_periods(epsilon_p / epsilon_s)
    integral = elliptic.ripple_integral(epsilon_p, epsilon_p / epsilon_s)
    shift = integral / (order * quarter)
    u = (2 * np.arange(1, (order + 1) // 2 + 1) - 1) / order + 0j
    zeros = paired(
        complex(0, 1 / (k * c.real)) for c in elliptic.cd(u[: order // 2], k, complement)
    )
    upper = 1j * elliptic.cd(u - 1j * shift, k, complement)
    poles = paired([*upper[: order // 2], *upper[order // 2 :].real])
    steps = {
        "kf": k,
        "K": elliptic.quarter_periods(k)[0],
        "v": shift,
        "F": integral,
        "K_epsilon": quarter,
        "K_epsilon_prime": quarter_prime,
        "ratio": order * quarter / quarter_prime,
        "series": elliptic.theta_series(order * quarter / quarter_prime),
        "u": 1 / order,
        "root_count": len(u),
    }
    return Prototype(lowpass_of(zeros, poles, rippled_static_gain(order, epsilon_p)), steps)


def _order_steps(selectivity: float, epsilon_p: float, epsilon_s: float) -> dict[str, Any]:
    """kf and kε, and the integrals K(kf), K′(kf), K(kε) and K′(kε)."""
    k_f, k_epsilon = 1 / selectivity, epsilon_p / epsilon_s
    integrals = (*elliptic.quarter_periods(k_f), *elliptic.quarter_periods(k_epsilon))
    return {"k_f": k_f, "k_epsilon": k_epsilon, "integrals": integrals}


def _order(selectivity: float, epsilon_p: float, epsilon_s: float) -> float:
    k_f, k_f_prime, k_e, k_e_prime = _order_steps(selectivity, epsilon_p, epsilon_s)["integrals"]
    return k_e_prime * k_f / (k_e * k_f_prime)


def _selectivity(order: int, epsilon_p: float, epsilon_s: float) -> float:
    return 1 / elliptic.moduli_for_order(order, epsilon_p / epsilon_s)[0]


PROTOTYPES.register(
    Family(
        name="elliptic",
        spellings="ellip,elliptical,cauer,еліптичний,эллиптический,кауера,золотарьова,"
        "золотарева,золотарьова-кауера,золотарева-кауэра",
        rank=4,
        build=_elliptic,
        estimate=_order,
        estimate_steps=_order_steps,
        selectivity_at=_selectivity,
        ripples_in_passband=True,
        ripples_in_stopband=True,
    )
)
