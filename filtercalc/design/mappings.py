"""From s to z, root by root: bilinear, backward difference and matched z."""

import cmath
import math
from dataclasses import dataclass
from decimal import Decimal

from filtercalc.errors import refusal
from filtercalc.numerics import exact
from filtercalc.numerics.filters import Analog, Digital, Roots, paired

_ROOT_NOISE = 1e-15  # beside the unit circle, a smaller part of a root is 0
_AT_GAMMA = 1e-12  # of γ: a zero this near it differs only by rounding
_FASTEST_GROWTH = 50  # in nepers a sample; products of larger images would overflow


@dataclass(frozen=True)
class SubstitutionSteps:
    """s = γ(1 − z⁻¹)/(1 + z⁻¹) or γ(1 − z⁻¹), and the products ∏(γ − root) in the gain."""

    gamma: float
    zero_product: Decimal
    pole_product: Decimal
    pivot: float  # where zeros at infinity go

    def images(self, root: complex) -> Roots:
        if root == self.gamma:
            return ()
        return ((self.gamma - self.pivot * root) / (self.gamma - root),)


@dataclass(frozen=True)
class MatchSteps:
    frequency: float  # in Hz
    analog_gain: float
    unscaled_gain: float
    rate: float
    place: str = ""  # the name of the rule that gave the frequency

    @property
    def fraction(self) -> float:
        """The frequency over the sample rate."""
        return self.frequency / self.rate

    def images(self, root: complex) -> Roots:
        return sampled_roots((root,), self.rate)


def prewarp(frequency: float, rate: float) -> float:
    """The ω in rad/s that the bilinear transform takes to a frequency in Hz."""
    return 2 * rate * math.tan(math.pi * frequency / rate)


def unwarp(omega: float, rate: float) -> float:
    return rate / math.pi * math.atan(omega / (2 * rate))


def snapped(root: complex) -> complex:
    """The root without the rounding noise that a frequency of fT/4 leaves in its real part."""
    return complex(0, root.imag) if abs(root.real) < _ROOT_NOISE else root


def substitute(analog: Analog, gamma: float, pivot: float) -> tuple[Digital, SubstitutionSteps]:
    """s = γ(z − 1)/(z − pivot), so zeros at infinity go to `pivot`."""
    if any(abs(pole - gamma) <= _AT_GAMMA * gamma for pole in analog.poles):
        cause = f"the pole at s = {gamma:g} goes to infinity, so H(z) would not be causal"
        raise refusal("iir.analog", f"{cause}; change the sample rate or the method")
    # A zero at s = γ goes to infinity, and its factor s − γ leaves a constant.
    finite = [zero for zero in analog.zeros if abs(zero - gamma) > _AT_GAMMA * gamma]
    lost = Decimal(gamma * (pivot - 1)) ** (len(analog.zeros) - len(finite))
    steps = SubstitutionSteps(
        gamma, exact.product_at(gamma, finite) * lost, exact.product_at(gamma, analog.poles), pivot
    )
    zeros, poles = (
        paired(snapped((gamma - pivot * root) / (gamma - root)) for root in roots)
        for roots in (finite, analog.poles)
    )
    gain = float(analog.gain * steps.zero_product / steps.pole_product)
    return Digital(zeros + (complex(pivot),) * analog.excess, poles, gain), steps


def bilinear(analog: Analog, rate: float) -> tuple[Digital, SubstitutionSteps]:
    return substitute(analog, 2 * rate, -1)


def backward_difference(analog: Analog, rate: float) -> tuple[Digital, SubstitutionSteps]:
    return substitute(analog, rate, 0)


def sampled_roots(roots: tuple[complex, ...], rate: float) -> tuple[complex, ...]:
    """e^(root·T) for each root, conjugates kept together."""
    if any(root.real > _FASTEST_GROWTH * rate for root in roots):
        cause = "a pole or a zero lies too far right to be sampled"
        raise refusal("iir.analog", f"{cause}; raise sample_rate")
    images: list[complex] = []
    for root in roots:
        image = cmath.exp(root / rate)
        image = snapped(image) if abs(image) > _ROOT_NOISE else 0j
        if root.imag > 0:
            images += paired([image, image.conjugate()])
        elif root.imag == 0:
            images.append(complex(image.real))
    return tuple(images)


def matched_z(analog: Analog, rate: float, frequency: float) -> tuple[Digital, MatchSteps]:
    """The gain is matched at `frequency`, in Hz."""
    zeros = sampled_roots(analog.zeros, rate) + (-1 + 0j,) * analog.excess
    poles = sampled_roots(analog.poles, rate)
    wanted = complex(analog.at(2 * math.pi * frequency))
    unscaled = complex(Digital(zeros, poles, 1.0).at(frequency / rate))
    if not (wanted and 0 < abs(unscaled) < math.inf):
        cause = f"the gain cannot be matched at {frequency:g} Hz, where the response is zero"
        raise refusal("type", f"{cause}; check that the type is that of H(s)")
    gain = abs(wanted) / abs(unscaled)
    sign = (wanted / unscaled).real if frequency == 0 else float(analog.gain.compare(0))
    steps = MatchSteps(frequency, abs(wanted), abs(unscaled), rate)
    return Digital(zeros, poles, math.copysign(gain, sign)), steps
