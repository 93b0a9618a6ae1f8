"""H(z) as a cascade of sections and as a sum of fractions."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Generic, TypeVar

import numpy as np

from filtercalc.analysis.response import Response, root_grid
from filtercalc.numerics import exact
from filtercalc.numerics.arrays import Complexes, Floats
from filtercalc.numerics.filters import Digital, Roots
from filtercalc.numerics.residues import Fraction, partial_fractions

Number = TypeVar("Number", bound=float | Decimal)


@dataclass(frozen=True)
class Section(Generic[Number]):
    """B(z)/A(z) in ascending powers of z⁻¹, with a[0] = 1."""

    b: tuple[Number, ...]
    a: tuple[Any, ...] = (1.0,)

    @classmethod
    def of(cls, digital: Digital) -> "Section[float]":
        return Section(tuple(digital.b.tolist()), tuple(digital.a.tolist()))

    @property
    def order(self) -> int:
        delays = [delay for row in (self.b, self.a) for delay, value in enumerate(row) if value]
        return max(delays, default=0)

    @property
    def multiplications(self) -> int:
        """Multiplications per sample; coefficients of 0 and ±1 need none."""
        return len([value for value in self.b + self.a if abs(value) not in (0, 1)])

    def at(self, inverse_z: Complexes) -> Complexes:
        b, a = (np.array(row[::-1], dtype=float) for row in (self.b, self.a))
        return np.polyval(b, inverse_z) / np.polyval(a, inverse_z)


def joint_gain(sections: Iterable[Section], in_parallel: bool, inverse_z: Complexes) -> Floats:
    """The gain of the sections in parallel or in series, at each value of z⁻¹."""
    parts = [section.at(inverse_z) for section in sections]
    return np.abs(np.sum(parts, axis=0) if in_parallel else np.prod(parts, axis=0))


def sos_matrix(sections: tuple[Section, ...]) -> Floats:
    """SciPy's layout: a row of b0, b1, b2, 1, a1, a2 for each section."""

    def padded(row: tuple[Any, ...]) -> tuple[Any, ...]:
        return (*row, 0, 0)[:3]

    return np.array([padded(section.b) + padded(section.a) for section in sections], dtype=float)


def _take_group(roots: list[complex], first: complex, partner_near: complex) -> Roots:
    """Remove `first` from `roots` with its conjugate, or with another real root if one is left."""
    roots.remove(first)
    if first.imag:
        partner = first.conjugate()
    elif reals := [root for root in roots if not root.imag]:
        partner = min(reals, key=lambda root: abs(root - partner_near))
    else:
        return (first,)
    roots.remove(partner)
    return first, partner


def _take_zeros(zeros: list[complex], poles: Roots, sections_left: int) -> Roots:
    """Remove from `zeros` those nearest to one section's poles, no more than it has poles."""
    is_first_order = len(poles) == 1
    usable = [zero for zero in zeros if not zero.imag] if is_first_order else zeros
    complex_pairs = [zero for zero in zeros if zero.imag > 0]
    if len(complex_pairs) >= sections_left:  # a pair passed over now would find no section
        usable = [zero for zero in usable if zero.imag]
    if not usable:
        return ()
    upper_pole = complex(poles[0].real, abs(poles[0].imag))
    nearest = min(usable, key=lambda zero: abs(zero - upper_pole))
    if is_first_order:
        zeros.remove(nearest)
        return (nearest,)
    # Zeros at 1 and −1 go together, so that each section is a band-pass itself.
    return _take_group(zeros, nearest, partner_near=-nearest)


def _section_roots(digital: Digital) -> list[tuple[Roots, Roots]]:
    """The zeros and the poles of each section.

    A zero near a pole flattens its peak, which keeps a section's gain and rounding noise low. So
    the poles nearest the unit circle choose their zeros first, and stand last in the cascade.
    """
    poles, zeros = sorted(digital.poles, key=abs, reverse=True), list(digital.zeros)
    groups = []
    while poles:
        groups.append(_take_group(poles, poles[0], partner_near=poles[0]))
    sections: list[tuple[Roots, Roots]] = []
    for group in sorted(groups, key=len):  # a lone pole needs a real zero while there still is one
        sections.append((_take_zeros(zeros, group, len(groups) - len(sections)), group))
    return sorted(sections, key=lambda section: abs(section[1][0]))


@dataclass(frozen=True)
class Stage:
    """One section of the cascade, with the peak that its gain was found from."""

    filter: Digital
    # Of the earlier sections times this one at unit gain. The last takes what gain is left.
    peak: float | None
    peak_frequency: float | None  # a fraction of the sample rate

    @property
    def unscaled(self) -> Section[float]:
        return Section.of(Digital(self.filter.zeros, self.filter.poles, 1.0))


def stages(digital: Digital) -> tuple[Stage, ...]:
    """Sections scaled so that the gain from the input to each inner output peaks at 1."""
    *inner, last = _section_roots(digital) or [((), ())]
    if not digital.is_stable:  # there is no peak to scale by
        unscaled = [*(Digital(*roots, 1.0) for roots in inner), Digital(*last, digital.gain)]
        return tuple(Stage(section, None, None) for section in unscaled)
    grid = root_grid(digital)
    so_far, gains = Digital((), (), 1.0), np.ones_like(grid)
    found = []
    for zeros, poles in inner:
        gains = gains * Digital(zeros, poles, 1.0).magnitude(grid)
        so_far = Digital(so_far.zeros + zeros, so_far.poles + poles, so_far.gain)
        frequency, peak = Response(so_far, grid, gains).highest()
        found.append(Stage(Digital(zeros, poles, 1 / peak), peak, frequency))
        so_far, gains = Digital(so_far.zeros, so_far.poles, so_far.gain / peak), gains / peak
    return (*found, Stage(Digital(*last, digital.gain / so_far.gain), None, None))


def cascade(digital: Digital) -> tuple[Section[float], ...]:
    return tuple(Section.of(stage.filter) for stage in stages(digital))


@dataclass(frozen=True)
class Expansion:
    """H(z) = Σ direct[k]·z⁻ᵏ + Σ residue/(1 − pole·z⁻¹)^power."""

    direct: tuple[float, ...]
    fractions: tuple[Fraction, ...]

    @property
    def has_repeated_poles(self) -> bool:
        return any(fraction.power > 1 for fraction in self.fractions)

    @property
    def branches(self) -> tuple[Section, ...]:
        """The parallel form: the direct part, then the fractions with conjugates joined."""
        branches = [Section(self.direct)] if any(self.direct) else []
        for fraction in self.fractions:
            pole, power = fraction.pole, fraction.power
            if pole.imag > 0:
                # Over their common denominator, a fraction and its conjugate add to 2·Re.
                b = 2 * (fraction.residue * np.poly([pole.conjugate()] * power)).real
            elif pole.imag == 0:
                b = np.array([fraction.residue.real])
            else:
                continue
            a = map(float, exact.expand([pole] * power))
            branches.append(Section(tuple(b.tolist()), tuple(a)))
        return tuple(branches)


def expand(digital: Digital) -> Expansion:
    poles = [pole for pole in digital.poles if pole]
    delays = [None] * digital.delay  # each a bare factor z⁻¹
    zeros = [*digital.zeros, *delays]

    def in_terms_of(pole: complex, root: complex | None) -> tuple[complex, complex]:
        """z⁻¹, or 1 − root·z⁻¹, as c0 + c1·u, where u = 1 − pole·z⁻¹."""
        if root is None:
            return 1 / pole, -1 / pole
        return (pole - root) / pole, root / pole

    fractions = partial_fractions(zeros, poles, complex(digital.gain), in_terms_of)
    fractions = [
        Fraction(f.pole, f.power, f.residue if f.pole.imag else complex(f.residue.real))
        for f in fractions
        if f.residue
    ]
    # The direct part is the quotient of B by A as polynomials in z⁻¹.
    b, a = np.trim_zeros(digital.b, "b"), np.trim_zeros(digital.a, "b")
    direct = np.polydiv(b[::-1], a[::-1])[0][::-1]
    return Expansion(tuple(direct.tolist()), tuple(fractions))
