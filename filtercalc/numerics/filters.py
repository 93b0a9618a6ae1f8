"""Filters as zeros, poles and gain, in s or in z, and as taps."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from filtercalc.numerics import exact
from filtercalc.numerics.arrays import ArrayLike, Complexes, Floats, np

Roots = tuple[complex, ...]


def paired(roots: Iterable[complex]) -> Roots:
    """Real roots exactly real, and every other followed by its exact conjugate."""
    result: list[complex] = []
    for root in map(complex, roots):
        if abs(root.imag) <= 1e-13 * abs(root):
            result.append(complex(root.real))
        elif root.imag > 0:
            result += [root, root.conjugate()]
    return tuple(result)


def upper_half(roots: Iterable[complex]) -> Roots:
    """The real roots, and one of each conjugate pair."""
    return tuple(root for root in roots if root.imag >= 0)


def _ratio_of_products(x: Complexes, zeros: Roots, poles: Roots, gain: Decimal) -> Complexes:
    # The gain is shared among the factors so that no partial product overflows.
    share = float(abs(gain) ** (Decimal(1) / len(poles)))
    value = np.full(x.shape, 1.0 if gain > 0 else -1.0, dtype=complex)
    for index, pole in enumerate(poles):
        value *= share * (x - zeros[index] if index < len(zeros) else 1) / (x - pole)
    return value


def _as_doubles(polynomial: exact.Polynomial, roots: Roots, gain: float) -> Floats:
    """Coefficients that cancel to the rounding noise of the roots are zero."""
    values = np.array(polynomial, dtype=float)
    noise = 1e-15 * abs(gain) * np.atleast_1d(np.poly(-np.abs(roots)))
    return np.where(np.abs(values) <= np.pad(noise, (len(values) - len(noise), 0)), 0.0, values)


@dataclass(frozen=True)
class Analog:
    """H(s) = gain ∏(s − zero) / ∏(s − pole)."""

    zeros: Roots
    poles: Roots
    gain: Decimal

    @property
    def excess(self) -> int:
        """The number of zeros at infinity."""
        return len(self.poles) - len(self.zeros)

    def at(self, omega: ArrayLike) -> Complexes:
        s = 1j * np.asarray(omega, dtype=float)
        return _ratio_of_products(s, self.zeros, self.poles, self.gain)

    @property
    def num(self) -> exact.Polynomial:
        return exact.expand(self.zeros, self.gain)

    @property
    def den(self) -> exact.Polynomial:
        return exact.expand(self.poles)


@dataclass(frozen=True)
class Digital:
    """H(z) = gain ∏(z − zero) / ∏(z − pole). Frequencies are fractions of the sample rate."""

    zeros: Roots
    poles: Roots
    gain: float

    @property
    def order(self) -> int:
        return len(self.poles)

    @property
    def delay(self) -> int:
        """The number of zeros at infinity, each a delay by one sample."""
        return len(self.poles) - len(self.zeros)

    @property
    def radius(self) -> float:
        return max(map(abs, self.poles))

    @cached_property
    def exact_b(self) -> exact.Polynomial:
        return (Decimal(0),) * self.delay + exact.expand(self.zeros, self.gain)

    @cached_property
    def exact_a(self) -> exact.Polynomial:
        return exact.expand(self.poles)

    @cached_property
    def b(self) -> Floats:
        return _as_doubles(self.exact_b, self.zeros, self.gain)

    @cached_property
    def a(self) -> Floats:
        return _as_doubles(self.exact_a, self.poles, 1.0)

    def at(self, f: ArrayLike) -> Complexes:
        return _ratio_of_products(on_unit_circle(f), self.zeros, self.poles, Decimal(self.gain))

    def magnitude(self, f: ArrayLike) -> Floats:
        return np.abs(self.at(f))


@dataclass(frozen=True, eq=False)
class Taps:
    """A symmetric FIR filter. Frequencies are fractions of the sample rate."""

    b: Floats

    def amplitude(self, f: ArrayLike) -> Floats:
        """The real, signed response that is left once the linear phase is taken out."""
        f = np.asarray(f, dtype=float)
        offsets, weights = folded(self.b)
        blocks = np.array_split(f.ravel(), 1 + f.size * offsets.size // 500_000)
        sums = [np.cos(2 * np.pi * np.outer(block, offsets)) @ weights for block in blocks]
        return np.concatenate(sums).reshape(f.shape)

    def at(self, f: ArrayLike) -> Complexes:
        return self.amplitude(f) * np.exp(-1j * np.pi * np.asarray(f) * (len(self.b) - 1))

    def magnitude(self, f: ArrayLike) -> Floats:
        return np.abs(self.amplitude(f))


def on_unit_circle(f: ArrayLike) -> Complexes:
    f = np.asarray(f, dtype=float) % 1
    return np.where(f == 0.5, -1, np.exp(2j * np.pi * f))


def right_offsets(size: int) -> Floats:
    """m = n − (N − 1)/2 for the taps from the centre on."""
    return np.arange(size // 2, size) - (size - 1) / 2


def folded(taps: Floats) -> tuple[Floats, Floats]:
    """The offsets of the right half, and its taps with their mirror images added."""
    offsets = right_offsets(len(taps))
    return offsets, np.where(offsets > 0, 2, 1) * taps[len(taps) // 2 :]


def mirrored(right_half: Floats, size: int) -> Floats:
    return np.concatenate([right_half[size % 2 :][::-1], right_half]) + 0.0
