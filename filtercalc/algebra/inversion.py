"""The inverse z-transform in any region of convergence, as a real closed form."""

import math
from dataclasses import dataclass
from itertools import pairwise

from filtercalc.algebra.expansion import Expansion
from filtercalc.algebra.numbers import ONE, ZERO, Number, divide, inexact, modulus, parts
from filtercalc.algebra.polynomials import Poly, add, multiply, scaled
from filtercalc.algebra.roots import Root
from filtercalc.algebra.system import System, side_of_circle

_SUM_NOISE = 1e-30  # of the largest term of a sum
_SAME_RADIUS = 1e-9  # of a radius


@dataclass(frozen=True)
class Mode:
    """(c₀ + c₁n + …)·poleⁿ, plus its conjugate if the pole is complex."""

    weights: Poly  # in ascending powers of n
    pole: Number
    is_left: bool = False  # it holds for n < 0, and otherwise for n ≥ 0

    @property
    def is_pair(self) -> bool:
        return Root(self.pole).is_pair

    def at(self, n: int) -> Number:
        if (n < 0) != self.is_left:
            return ZERO
        weight = sum(inexact(value) * n**k for k, value in enumerate(self.weights))
        value = (weight * (inexact(self.pole) ** n).expand()).expand()
        return parts(inexact(value))[0] * (2 if self.is_pair else 1)


@dataclass(frozen=True)
class ClosedForm:
    impulses: Poly  # the weights of δ[n], δ[n − 1], …
    modes: tuple[Mode, ...]

    @property
    def has_pairs(self) -> bool:
        return any(mode.is_pair for mode in self.modes)

    @property
    def has_repeats(self) -> bool:
        return any(len(mode.weights) > 1 for mode in self.modes)

    def at(self, n: int) -> float:
        impulse = self.impulses[n] if 0 <= n < len(self.impulses) else ZERO
        terms = [inexact(impulse), *(mode.at(n) for mode in self.modes)]
        total = float(sum(terms))
        is_noise = abs(total) < _SUM_NOISE * float(max(map(abs, terms)))
        return 0.0 if is_noise else total

    def samples(self, start: int = 0, count: int = 20) -> list[float]:
        return [self.at(n) for n in range(start, start + count)]

    def __add__(self, other: "ClosedForm") -> "ClosedForm":
        return ClosedForm(add(self.impulses, other.impulses), _collected(self.modes + other.modes))


@dataclass(frozen=True)
class Region:
    """inner < |z| < outer, where None is infinity."""

    inner: Number
    outer: Number | None
    has_pole_at_origin: bool = False

    @property
    def is_causal(self) -> bool:
        return self.outer is None

    @property
    def is_stable(self) -> bool:
        is_open = self.outer is None or side_of_circle(self.outer) > 0
        return is_open and side_of_circle(self.inner) < 0


def _is_beyond(radius: Number, other: Number) -> bool:
    return float(radius) > float(other) * (1 + _SAME_RADIUS)


def regions(system: System) -> tuple[Region, ...]:
    """The rings between the poles, from the origin out."""
    radii = [ZERO]
    for pole in reversed(system.reduced.poles):
        if _is_beyond(pole.modulus, radii[-1]):
            radii.append(pole.modulus)
    is_improper = len(system.reduced.b) > len(system.reduced.a)
    return tuple(Region(inner, outer, is_improper) for inner, outer in pairwise([*radii, None]))


def inverse(expansion: Expansion, inner: Number | None = None) -> ClosedForm:
    """The causal sequence, or the one whose region starts at the radius `inner`."""
    modes = []
    for term in expansion.terms:
        is_left = inner is not None and _is_beyond(modulus(term.pole), inner)
        # 1/(1 − p·z⁻¹)^m is the transform of (n + 1)…(n + m − 1)/(m − 1)!·pⁿ.
        rising = multiply(*((k * ONE, ONE) for k in range(1, term.power)))
        size = divide(-term.residue if is_left else term.residue, math.factorial(term.power - 1))
        modes.append(Mode(scaled(rising, size), term.pole, is_left))
    return ClosedForm(expansion.direct, _collected(tuple(modes)))


def _collected(modes: tuple[Mode, ...]) -> tuple[Mode, ...]:
    """One mode for each pole and side."""
    found: list[Mode] = []
    for mode in modes:
        for k, other in enumerate(found):
            if other.is_left == mode.is_left and Root(other.pole).is_at(Root(mode.pole)):
                found[k] = Mode(add(other.weights, mode.weights), other.pole, other.is_left)
                break
        else:
            found.append(mode)
    return tuple(mode for mode in found if mode.weights)
