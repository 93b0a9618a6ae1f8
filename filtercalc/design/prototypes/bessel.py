"""The Bessel prototype: a maximally flat delay, and no formula for its order."""

import math
from decimal import Decimal
from functools import cache

from filtercalc.design.prototypes.core import lowpass_of
from filtercalc.numerics import levels
from filtercalc.numerics.arrays import np
from filtercalc.numerics.filters import Analog, paired
from filtercalc.numerics.prototype import Prototype
from filtercalc.task.kinds import PROTOTYPES, Family

_LOG_OMEGA_RANGE = (-12, 40)  # of ln ω: from the flattest passband to the deepest stopband
_LOG_OMEGA_TOLERANCE = 1e-15  # all the digits of a double


def _bessel_polynomial(order: int) -> list[Decimal]:
    """The coefficients of the reverse Bessel polynomial, highest power first."""
    return [
        Decimal(math.factorial(order + k) // (2**k * math.factorial(k) * math.factorial(order - k)))
        for k in range(order + 1)
    ]


@cache
def _unit_delay_bessel(order: int) -> Analog:
    from scipy.signal import besselap

    return lowpass_of((), paired(besselap(order, "delay")[1]))


@cache
def _bessel_frequency(order: int, epsilon: float) -> float:
    """The ω in rad/s at which the Bessel filter with a delay of 1 s has the gain 1/√(1 + ε²)."""
    from scipy.optimize import brentq

    poles = np.array(_unit_delay_bessel(order).poles)
    target = levels.decibels_of_epsilon(epsilon)

    def excess_loss(log_omega: float) -> float:
        return 20 * np.log10(np.abs(1 - 1j * math.exp(log_omega) / poles)).sum() - target

    return math.exp(brentq(excess_loss, *_LOG_OMEGA_RANGE, xtol=_LOG_OMEGA_TOLERANCE))


def _bessel(order: int, epsilon_p: float, _: float) -> Prototype:
    edge = _bessel_frequency(order, epsilon_p)
    poles = paired(pole / edge for pole in _unit_delay_bessel(order).poles)
    steps = {
        "edge": edge,
        "polynomial": _bessel_polynomial(order),
        "root": _unit_delay_bessel(order).poles[0],
    }
    return Prototype(lowpass_of((), poles), steps)


PROTOTYPES.register(
    Family(
        name="bessel",
        spellings="thomson,bessel-thomson,бесселя,томсона",
        rank=5,
        build=_bessel,
        selectivity_at=lambda order, epsilon_p, epsilon_s: (
            _bessel_frequency(order, epsilon_s) / _bessel_frequency(order, epsilon_p)
        ),
    )
)
