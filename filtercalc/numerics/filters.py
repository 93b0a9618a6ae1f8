"""Filters as zeros, poles and gain, in s or in z, and as taps."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum
from functools import cached_property

from filtercalc.numerics import exact
from filtercalc.numerics.arrays import ArrayLike, Complexes, Floats, np

Roots = tuple[complex, ...]
# Taps that differ by this share of the largest are equal: a computed window is no more symmetric.
_SYMMETRY_NOISE = 1e-14
_BLOCK_TERMS = 500_000  # of a sum over taps and frequencies, held in memory at a time
_IMAGINARY_NOISE = 1e-13  # of a root's size: with a smaller imaginary part it is real
_CANCELLATION_NOISE = 1e-15  # of what a coefficient would be if none of its terms cancelled
CIRCLE_NOISE = 1e-12  # a root that belongs on the unit circle misses it by less


def paired(roots: Iterable[complex]) -> Roots:
    """Real roots exactly real, and every other followed by its exact conjugate."""
    result: list[complex] = []
    for root in map(complex, roots):
        if abs(root.imag) <= _IMAGINARY_NOISE * abs(root):
            result.append(complex(root.real))
        elif root.imag > 0:
            result += [root, root.conjugate()]
    return tuple(result)


def upper_half(roots: Iterable[complex]) -> Roots:
    """The real roots, and one of each conjugate pair."""
    return tuple(root for root in roots if root.imag >= 0)


def _ratio_of_products(x: Complexes, zeros: Roots, poles: Roots, gain: Decimal) -> Complexes:
    if not poles:
        return np.full(x.shape, float(gain), dtype=complex)
    # The gain is shared among the factors so that no partial product overflows.
    share = float(abs(gain) ** (Decimal(1) / len(poles)))
    value = np.full(x.shape, 1.0 if gain > 0 else -1.0, dtype=complex)
    for index, pole in enumerate(poles):
        value *= share * (x - zeros[index] if index < len(zeros) else 1) / (x - pole)
    return value


def _as_doubles(polynomial: exact.Polynomial, roots: Roots, gain: float) -> Floats:
    """Coefficients that cancel to the rounding noise of the roots are zero."""
    values = np.array(polynomial, dtype=float)
    noise = _CANCELLATION_NOISE * abs(gain) * np.atleast_1d(np.poly(-np.abs(roots)))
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
        return max(map(abs, self.poles), default=0.0)

    @property
    def is_stable(self) -> bool:
        return self.radius < 1 - CIRCLE_NOISE

    @property
    def poles_on_circle(self) -> Roots:
        return tuple(pole for pole in self.poles if abs(abs(pole) - 1) <= CIRCLE_NOISE)

    @property
    def is_marginal(self) -> bool:
        """Whether it has poles on the unit circle and none outside."""
        return not self.is_stable and self.radius <= 1 + CIRCLE_NOISE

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


class LinearPhase(Enum):
    """The four types of FIR filter with linear phase, under their usual numbers."""

    SYMMETRIC_ODD = "I"
    SYMMETRIC_EVEN = "II"
    ANTISYMMETRIC_ODD = "III"
    ANTISYMMETRIC_EVEN = "IV"

    @property
    def is_symmetric(self) -> bool:
        return self in (LinearPhase.SYMMETRIC_ODD, LinearPhase.SYMMETRIC_EVEN)


@dataclass(frozen=True)
class _Symmetry:
    """The taps from `start` up to `stop` mirror each other, and the rest are zero."""

    type: LinearPhase
    start: int
    stop: int


@dataclass(frozen=True, eq=False)
class Taps:
    """An FIR filter with any real taps. Frequencies are fractions of the sample rate."""

    b: Floats

    @cached_property
    def _symmetry(self) -> _Symmetry | None:
        noise = _SYMMETRY_NOISE * np.abs(self.b).max()
        spans = [(0, len(self.b))]
        # Zeros at the ends only delay the filter, so they need no mirror image.
        if (used := np.flatnonzero(np.abs(self.b) > noise)).size:
            spans.append((int(used[0]), int(used[-1]) + 1))
        for start, stop in spans:
            taps = self.b[start:stop]
            is_odd = len(taps) % 2 == 1
            if np.abs(taps - taps[::-1]).max() <= noise:
                kind = LinearPhase.SYMMETRIC_ODD if is_odd else LinearPhase.SYMMETRIC_EVEN
                return _Symmetry(kind, start, stop)
            if np.abs(taps + taps[::-1]).max() <= noise:
                kind = LinearPhase.ANTISYMMETRIC_ODD if is_odd else LinearPhase.ANTISYMMETRIC_EVEN
                return _Symmetry(kind, start, stop)
        return None

    @property
    def _required_symmetry(self) -> _Symmetry:
        if self._symmetry is None:
            raise ValueError("taps without linear phase have no centre and no real amplitude")
        return self._symmetry

    @property
    def linear_phase(self) -> LinearPhase | None:
        return self._symmetry.type if self._symmetry else None

    @property
    def centre(self) -> float:
        """The index about which linear-phase taps mirror; it is their group delay."""
        symmetry = self._required_symmetry
        return (symmetry.start + symmetry.stop - 1) / 2

    def amplitude(self, f: ArrayLike) -> Floats:
        """The real, signed A of linear-phase taps: H = A·exp(−jω·centre), times j in III and IV."""
        symmetry = self._required_symmetry
        offsets, weights = folded(self.b[symmetry.start : symmetry.stop])
        if symmetry.type.is_symmetric:
            return _harmonic_sum(np.cos, f, offsets, weights)
        return _harmonic_sum(np.sin, f, offsets, -weights)

    def at(self, f: ArrayLike) -> Complexes:
        if self.linear_phase is None:
            return spectrum(self.b, f)
        value = self.amplitude(f) * np.exp(-1j * np.pi * np.asarray(f) * (2 * self.centre))
        return value if self.linear_phase.is_symmetric else 1j * value

    def magnitude(self, f: ArrayLike) -> Floats:
        return np.abs(self.amplitude(f) if self.linear_phase else self.at(f))


def _harmonic_sum(
    wave: Callable[[Floats], Floats], f: ArrayLike, offsets: Floats, weights: Floats
) -> Floats:
    """Σ weight·wave(2πf·offset), in blocks of frequencies so that memory stays bounded."""
    f = np.asarray(f, dtype=float)
    blocks = np.array_split(f.ravel(), 1 + f.size * offsets.size // _BLOCK_TERMS)
    sums = [wave(2 * np.pi * np.outer(block, offsets)) @ weights for block in blocks]
    return np.concatenate(sums).reshape(f.shape)


def spectrum(samples: Floats, f: ArrayLike) -> Complexes:
    """Σ samples[n]·exp(−j2πfn)."""
    n = np.arange(len(samples), dtype=float)
    real, imaginary = (_harmonic_sum(wave, f, n, samples) for wave in (np.cos, np.sin))
    return np.asarray(real - 1j * imaginary, dtype=complex)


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
