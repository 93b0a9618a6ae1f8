"""What all prototypes share. Each is a normalised analog low-pass with a peak gain of 1."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from filtercalc.numerics import exact
from filtercalc.numerics.arrays import Floats, np
from filtercalc.numerics.filters import Analog, Roots, paired

_DOUBLE_ROOT_NOISE = 1e-14  # of a²: what rounding leaves of a discriminant of 0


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
