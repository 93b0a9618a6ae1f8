"""Normalised analog low-pass prototypes with a peak gain of 1."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from typing import Any

import numpy as np

from filtercalc.errors import refusal
from filtercalc.numerics import elliptic, exact, levels
from filtercalc.numerics.filters import Analog, Floats, Roots, paired


@dataclass(frozen=True)
class Prototype:
    filter: Analog
    steps: Mapping[str, Any]  # the family's own intermediate values

    @property
    def order(self) -> int:
        return len(self.filter.poles)

    @property
    def h0(self) -> Decimal:
        """The constant that divides the ratio of monic polynomials."""
        return 1 / self.filter.gain

    @property
    def root_products(self) -> tuple[Decimal, Decimal]:
        """∏(−zero) and ∏(−pole)."""
        return exact.product_at(0, self.filter.zeros), exact.product_at(0, self.filter.poles)

    @property
    def static_gain(self) -> float:
        return float(abs(self.filter.at(0)))


@dataclass(frozen=True)
class Family:
    """Every function takes εp and εs last."""

    build: Callable[[int, float, float], Prototype]
    estimate: Callable[[float, float, float], float] | None  # the order for a selectivity
    reach: Callable[[int, float, float], float]  # the selectivity that an order attains
    normalised_to: str = "passband"
    ripples_in_passband: bool = False
    ripples_in_stopband: bool = False


def _angles(order: int) -> Floats:
    return (2 * np.arange(1, order + 1) - 1) * np.pi / (2 * order)


def _lowpass(zeros: Roots, poles: Roots, static_gain: float = 1.0) -> Analog:
    gain = Decimal(static_gain) * exact.product_at(0, poles) / exact.product_at(0, zeros)
    return Analog(zeros, poles, gain)


def _rippled_static_gain(order: int, epsilon_p: float) -> float:
    return 1.0 if order % 2 else 1 / math.hypot(1, epsilon_p)


def _on_ellipse(order: int, real_axis: float, imaginary_axis: float) -> Roots:
    angles = _angles(order)[: order // 2]
    upper = -real_axis * np.sin(angles) + 1j * imaginary_axis * np.cos(angles)
    return paired([*upper, *[-real_axis] * (order % 2)])


def _butterworth(order: int, epsilon_p: float, _: float) -> Prototype:
    radius = epsilon_p ** (-1 / order)
    steps = {"radius": radius, "theta": _angles(order)[0]}
    return Prototype(_lowpass((), _on_ellipse(order, radius, radius)), steps)


def _hyperbolic(order: int, argument: float) -> dict[str, float]:
    beta = math.asinh(argument) / order
    return {
        "beta": beta,
        "sinh": math.sinh(beta),
        "cosh": math.cosh(beta),
        "theta": _angles(order)[0],
    }


def _chebyshev1(order: int, epsilon_p: float, _: float) -> Prototype:
    steps = _hyperbolic(order, 1 / epsilon_p)
    poles = _on_ellipse(order, steps["sinh"], steps["cosh"])
    return Prototype(_lowpass((), poles, _rippled_static_gain(order, epsilon_p)), steps)


def _chebyshev2(order: int, _: float, epsilon_s: float) -> Prototype:
    steps = _hyperbolic(order, epsilon_s)
    inverses = _on_ellipse(order, steps["sinh"], steps["cosh"])
    poles = paired(1 / pole.conjugate() for pole in inverses)
    zeros = paired(complex(0, 1 / math.cos(angle)) for angle in _angles(order)[: order // 2])
    return Prototype(_lowpass(zeros, poles), steps)


def _elliptic(order: int, epsilon_p: float, epsilon_s: float) -> Prototype:
    k, complement = elliptic.moduli_for_order(order, epsilon_p / epsilon_s)
    if complement < 1e-5:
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
    }
    return Prototype(_lowpass(zeros, poles, _rippled_static_gain(order, epsilon_p)), steps)


def _elliptic_order(selectivity: float, epsilon_p: float, epsilon_s: float) -> float:
    k_f, k_f_prime = elliptic.quarter_periods(1 / selectivity)
    k_e, k_e_prime = elliptic.quarter_periods(epsilon_p / epsilon_s)
    return k_e_prime * k_f / (k_e * k_f_prime)


def _bessel_polynomial(order: int) -> list[Decimal]:
    """Highest power first."""
    return [
        Decimal(math.factorial(order + k) // (2**k * math.factorial(k) * math.factorial(order - k)))
        for k in range(order + 1)
    ]


@cache
def _unit_delay_bessel(order: int) -> Analog:
    from scipy.signal import besselap

    return _lowpass((), paired(besselap(order, "delay")[1]))


@cache
def _bessel_frequency(order: int, epsilon: float) -> float:
    """Where the unit-delay Bessel filter has this ε."""
    from scipy.optimize import brentq

    poles = np.array(_unit_delay_bessel(order).poles)
    target = levels.decibels_of_epsilon(epsilon)

    def excess_loss(log_omega: float) -> float:
        return 20 * np.log10(np.abs(1 - 1j * math.exp(log_omega) / poles)).sum() - target

    return math.exp(brentq(excess_loss, -12, 40, xtol=1e-15))


def _bessel(order: int, epsilon_p: float, _: float) -> Prototype:
    edge = _bessel_frequency(order, epsilon_p)
    poles = paired(pole / edge for pole in _unit_delay_bessel(order).poles)
    steps = {
        "edge": edge,
        "polynomial": _bessel_polynomial(order),
        "root": _unit_delay_bessel(order).poles[0],
    }
    return Prototype(_lowpass((), poles), steps)


def _chebyshev_order(selectivity: float, epsilon_p: float, epsilon_s: float) -> float:
    return math.acosh(epsilon_s / epsilon_p) / math.acosh(selectivity)


def _chebyshev_reach(order: int, epsilon_p: float, epsilon_s: float) -> float:
    return math.cosh(math.acosh(epsilon_s / epsilon_p) / order)


FAMILIES = {
    "butterworth": Family(
        _butterworth,
        lambda selectivity, p, s: math.log(s / p) / math.log(selectivity),
        lambda order, p, s: (s / p) ** (1 / order),
    ),
    "chebyshev1": Family(_chebyshev1, _chebyshev_order, _chebyshev_reach, ripples_in_passband=True),
    "chebyshev2": Family(
        _chebyshev2,
        _chebyshev_order,
        _chebyshev_reach,
        normalised_to="stopband",
        ripples_in_stopband=True,
    ),
    "elliptic": Family(
        _elliptic,
        _elliptic_order,
        lambda order, p, s: 1 / elliptic.moduli_for_order(order, p / s)[0],
        ripples_in_passband=True,
        ripples_in_stopband=True,
    ),
    "bessel": Family(
        _bessel,
        None,
        lambda order, p, s: _bessel_frequency(order, s) / _bessel_frequency(order, p),
    ),
}


def from_sections(sections: tuple[tuple[float, ...], ...]) -> Prototype:
    """The low-pass ∏ 1/(1 + aP + bP²)."""
    poles = [pole for section in sections for pole in section_poles(*section)]
    return Prototype(_lowpass((), paired(poles)), {})


def section_poles(a: float, b: float) -> Roots:
    if b == 0:
        return (complex(-1 / a),)
    discriminant = a * a - 4 * b
    if abs(discriminant) <= 1e-14 * a * a:
        return (complex(-a / (2 * b)),) * 2
    larger = (-a - complex(discriminant) ** 0.5) / (2 * b)
    return paired([larger, 1 / (b * larger)])
