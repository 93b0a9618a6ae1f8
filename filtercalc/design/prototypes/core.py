"""What all prototypes share. Each is a normalised analog low-pass with a peak gain of 1."""

import math
from decimal import Decimal

from filtercalc.numerics import exact
from filtercalc.numerics.arrays import Floats, np
from filtercalc.numerics.filters import Analog, Roots, paired
from filtercalc.numerics.prototype import Prototype

_DOUBLE_ROOT_NOISE = 1e-14  # of a²: what rounding leaves of a discriminant of 0


def pole_angles(order: int) -> Floats:
    return (2 * np.arange(1, order + 1) - 1) * np.pi / (2 * order)


def lowpass_of(zeros: Roots, poles: Roots, static_gain: float = 1.0) -> Analog:
    gain = Decimal(static_gain) * exact.product_at(0, poles) / exact.product_at(0, zeros)
    return Analog(zeros, poles, gain)


def rippled_static_gain(order: int, epsilon_p: float) -> float:
    return 1.0 if order % 2 else 1 / math.hypot(1, epsilon_p)


def on_ellipse(order: int, real_axis: float, imaginary_axis: float) -> Roots:
    angles = pole_angles(order)[: order // 2]
    upper = -real_axis * np.sin(angles) + 1j * imaginary_axis * np.cos(angles)
    real_poles = [-real_axis] if order % 2 == 1 else []
    return paired([*upper, *real_poles])


def from_sections(sections: tuple[tuple[float, ...], ...]) -> Prototype:
    """The low-pass ∏ 1/(1 + aP + bP²)."""
    poles = [pole for section in sections for pole in section_poles(*section)]
    return Prototype(lowpass_of((), paired(poles)), {})


def section_poles(a: float, b: float) -> Roots:
    if b == 0:
        return (complex(-1 / a),)
    discriminant = a * a - 4 * b
    if abs(discriminant) <= _DOUBLE_ROOT_NOISE * a * a:
        return (complex(-a / (2 * b)),) * 2
    larger = (-a - complex(discriminant) ** 0.5) / (2 * b)
    return paired([larger, 1 / (b * larger)])
