"""From band edges to the low-pass prototype's axis, and from the prototype back to H(s).

The root transforms equal SciPy's `lp2*_zpk`. They stand here because importing scipy.signal takes
longer than a whole design, and because SciPy's gain overflows at high orders.
"""

import cmath
import math
from dataclasses import dataclass
from decimal import Decimal

from filtercalc.numerics import exact
from filtercalc.numerics.filters import Analog, Roots, paired
from filtercalc.task.kinds import TYPES
from filtercalc.task.model import Edges

_TINY_DISTANCE = 1e-300  # stands for 0, which an inverted axis takes to infinity
_SAME_PRODUCT = 1e-13  # products of edges this close differ only by rounding


@dataclass(frozen=True)
class BandImage:
    """The two roots half ± spread that a band transform makes of one, with spread² = square."""

    half: complex
    square: complex
    spread: complex

    @property
    def angle(self) -> float:
        return cmath.phase(self.square)

    @property
    def roots(self) -> tuple[complex, complex]:
        return self.half + self.spread, self.half - self.spread


@dataclass(frozen=True)
class Transform:
    """s0 = s/ω, ω/s, (s² + ω0²)/(W s) or W s/(s² + ω0²); `scale` is ω or W."""

    type: str
    scale: float
    centre: float | None = None

    @classmethod
    def to_edges(cls, kind: str, edges: Edges) -> "Transform":
        """The transform that takes the prototype's frequency 1 to these edges, in rad/s."""
        if len(edges) == 1:
            return cls(kind, edges[0])
        return cls(kind, edges[1] - edges[0], math.sqrt(edges[0] * edges[1]))

    @property
    def is_band(self) -> bool:
        return self.centre is not None

    @property
    def centre_squared(self) -> float:
        assert self.centre
        return self.centre**2

    @property
    def inverts(self) -> bool:
        return TYPES[self.type].passes_nyquist

    def prototype_frequency(self, omega: float) -> float:
        distance = omega if self.centre is None else abs(omega - self.centre**2 / omega)
        return self.scale / max(distance, _TINY_DISTANCE) if self.inverts else distance / self.scale

    def stretched(self, factor: float) -> "Transform":
        """The transform whose frequency 1 lies at this one's frequency `factor`."""
        scale = self.scale / factor if self.inverts else self.scale * factor
        return Transform(self.type, scale, self.centre)

    def band_image(self, root: complex) -> BandImage:
        assert self.centre
        half = (self.scale / root if self.inverts else self.scale * root) / 2
        square = half * half - self.centre**2
        square = square if square.imag else complex(square.real)  # −0 would flip the root's sign
        return BandImage(half, square, cmath.sqrt(square))

    def images(self, root: complex) -> Roots:
        """The roots in s that one root in s0 becomes."""
        if self.centre is None:
            return (self.scale / root if self.inverts else self.scale * root,)
        image = self.band_image(root)
        larger = max(image.roots, key=abs)  # the other one would lose digits by cancellation
        pair = larger, self.centre**2 / larger
        return pair if root.real else (complex(0, pair[0].imag), complex(0, pair[1].imag))

    def apply(self, lowpass: Analog) -> Analog:
        zeros = [image for zero in lowpass.zeros for image in self.images(zero)]
        poles = [image for pole in lowpass.poles for image in self.images(pole)]
        if self.inverts:
            ratio = exact.product_at(0, lowpass.zeros) / exact.product_at(0, lowpass.poles)
        else:
            ratio = Decimal(self.scale) ** lowpass.excess
        if self.inverts and self.centre:
            zeros += [complex(0, self.centre)] * lowpass.excess
        elif self.inverts or self.centre:
            zeros += [0j] * lowpass.excess
        return Analog(paired(zeros), paired(poles), lowpass.gain * ratio)


@dataclass(frozen=True)
class Symmetry:
    """Geometric symmetry: the inner pair of edges stays, one outer edge may move inward."""

    inner: Edges
    outer: Edges
    corrected: Edges
    moved: int | None

    @property
    def inner_product(self) -> float:
        return math.prod(self.inner)

    @property
    def outer_product(self) -> float:
        return math.prod(self.outer)


@dataclass(frozen=True)
class AnalogEdges:
    """The mask's edges in rad/s, after any symmetry correction."""

    passband: Edges
    stopband: Edges
    symmetry: Symmetry | None
    selectivity: float


def _symmetric(inner: Edges, outer: Edges) -> Symmetry:
    square = math.prod(inner)
    if math.isclose(math.prod(outer), square, rel_tol=_SAME_PRODUCT):
        return Symmetry(inner, outer, outer, None)
    if math.prod(outer) < square:
        return Symmetry(inner, outer, (square / outer[1], outer[1]), 0)
    return Symmetry(inner, outer, (outer[0], square / outer[0]), 1)


def normalise_edges(kind: str, passband: Edges, stopband: Edges) -> AnalogEdges:
    symmetry = None
    if TYPES[kind].is_band and TYPES[kind].inner_band == "pass":
        symmetry = _symmetric(passband, stopband)
        stopband = symmetry.corrected
    elif TYPES[kind].is_band:
        symmetry = _symmetric(stopband, passband)
        passband = symmetry.corrected
    widths = [Transform.to_edges(kind, edges).scale for edges in (passband, stopband)]
    return AnalogEdges(passband, stopband, symmetry, max(widths) / min(widths))
