"""A digital filter that is known by its coefficients, which it keeps exactly."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal, localcontext
from functools import cached_property, reduce

from filtercalc.errors import FiltercalcError
from filtercalc.numerics import exact
from filtercalc.numerics.arrays import Floats, np
from filtercalc.numerics.filters import Digital, Roots, paired, upper_half
from filtercalc.numerics.residues import without_noise
from filtercalc.numerics.roots import precise_roots, with_multiplicity

Coefficients = tuple[float, ...]
Quotient = tuple[Coefficients, Coefficients]
# Coefficients such as 4/3 are rounded, which moves a root by far less than this share of its size.
_ROOT_NOISE = 1e-11
_POLISHING_DIGITS = 60


@dataclass(frozen=True)
class StatedDigital(Digital):
    """`b` and `a` are as stated. The roots that they share are in `cancelled` only."""

    sections: tuple[Quotient, ...] = ()  # each with a₀ = 1
    cancelled: Roots = ()

    def _product(self, side: int) -> exact.Polynomial:
        rows = [tuple(Decimal(repr(value)) for value in pair[side]) for pair in self.sections]
        product = reduce(exact.multiply, rows)
        return product + (Decimal(0),) * (self.order + len(self.cancelled) + 1 - len(product))

    @cached_property
    def exact_b(self) -> exact.Polynomial:
        return self._product(0)

    @cached_property
    def exact_a(self) -> exact.Polynomial:
        return self._product(1)

    @cached_property
    def b(self) -> Floats:
        return np.array(self.exact_b, dtype=float) + 0.0

    @cached_property
    def a(self) -> Floats:
        return np.array(self.exact_a, dtype=float) + 0.0


def stated_filter(sections: Sequence[Quotient]) -> StatedDigital:
    """The product of sections (b, a) in ascending powers of z⁻¹. No b is all zero, and no a₀ is."""
    normalised = tuple((_divided(b, a[0]), _divided(a, a[0])) for b, a in sections)
    zeros: list[complex] = []
    poles: list[complex] = []
    gain, excess = 1.0, 0
    for b, a in normalised:
        delay = next(index for index, value in enumerate(b) if value)
        zeros += _roots(b[delay:])
        poles += _roots(a)
        gain *= b[delay]
        excess += len(b) - len(a)
    # Equal roots of different sections must be equal exactly, to count as repeated.
    poles = [_first_alike(pole, poles) for pole in poles]
    zeros = [_first_alike(zero, poles + zeros) for zero in zeros]
    cancelled = []
    for zero in list(zeros):
        if zero in poles:
            zeros.remove(zero)
            poles.remove(zero)
            cancelled.append(zero)
    return StatedDigital(
        _ordered(zeros + [0j] * -excess),
        _ordered(poles + [0j] * excess),
        gain,
        normalised,
        _ordered(cancelled),
    )


def _divided(row: Sequence[float], divisor: float) -> Coefficients:
    """The row over the divisor, without zeros at its end. In decimal, so that 0.3/0.1 is 3."""
    with localcontext(exact.WIDE):
        values = [float(Decimal(str(value)) / Decimal(str(divisor))) + 0.0 for value in row]
    while not values[-1]:
        values.pop()
    return tuple(values)


def _roots(row: Coefficients) -> Roots:
    if len(row) == 1:
        return ()
    roots = with_multiplicity(row)
    if len(row) > 2 and len(set(roots)) == len(roots):
        roots = _polished(row) or roots
    return paired(_on_circle_if_near(without_noise(root)) for root in roots)


def _polished(row: Coefficients) -> Roots | None:
    """The roots in extended precision, as doubles scatter a narrow filter's crowded poles."""
    import mpmath

    with mpmath.workdps(_POLISHING_DIGITS):
        try:
            return precise_roots([mpmath.mpf(repr(value)) for value in row])
        except (FiltercalcError, ZeroDivisionError):  # a repeated root, on which it cannot settle
            return None


def _on_circle_if_near(root: complex) -> complex:
    return root / abs(root) if abs(abs(root) - 1) < _ROOT_NOISE else root


def _first_alike(root: complex, roots: list[complex]) -> complex:
    return next(other for other in roots if abs(other - root) <= _ROOT_NOISE * abs(root))


def _ordered(roots: list[complex]) -> Roots:
    return paired(sorted(upper_half(roots), key=lambda root: (-abs(root), -root.real)))
