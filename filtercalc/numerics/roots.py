"""Roots of polynomials, for the few methods that start from coefficients."""

from collections.abc import Callable, Sequence
from typing import Any

from filtercalc.errors import refusal
from filtercalc.numerics.arrays import Complexes, Floats, np
from filtercalc.numerics.filters import Roots, paired


def with_multiplicity(coefficients: Sequence[float]) -> Roots:
    """Roots with each repeated one exactly repeated; a solver returns a cloud around it."""
    monic = np.array(coefficients) / coefficients[0]
    found = np.roots(monic).astype(complex)
    size = np.poly(-np.abs(found))
    for tolerance in (0.5, 0.1, 1e-2, 1e-3, 1e-4, 1e-6):
        merged = [found[np.abs(found - root) <= tolerance * abs(root)].mean() for root in found]
        if np.all(np.abs(np.poly(merged) - monic) <= 1e-11 * size):
            return paired(merged)
    return paired(found)


def _polished(guesses: Complexes | Floats, newton_step: Callable[[Complexes], Complexes]) -> Roots:
    """The Aberth iteration. `newton_step` gives f/f′ more accurately than coefficients would."""
    roots = guesses.astype(complex) * (1 + 1e-9j * np.arange(1, len(guesses) + 1))
    for _ in range(1000):
        with np.errstate(all="ignore"):
            gaps = roots[:, None] - roots
            repulsion = np.where(gaps == 0, 0, 1 / gaps).sum(axis=1)
            newton = newton_step(roots)
            steps = np.nan_to_num(newton / (1 - newton * repulsion), posinf=0, neginf=0)
        roots = roots - steps
        if np.all(np.abs(steps) <= 1e-14 * np.abs(roots) + 1e-300) and len(paired(roots)) == len(
            roots
        ):
            return paired(roots)
    raise refusal("iir.order", "the zeros of H(z) cannot be resolved at this order; lower it")


def precise_roots(coefficients: Sequence[Any]) -> Roots:
    """Roots of a polynomial with mpmath coefficients, where doubles would scatter the clusters."""
    polynomial = list(coefficients)
    while not polynomial[-1]:
        polynomial.pop()

    def newton_step(point: complex) -> complex:
        value, slope = polynomial[0], 0
        for coefficient in polynomial[1:]:
            value, slope = value * point + coefficient, slope * point + value
        return complex(value / slope)

    guesses = np.roots(np.array(polynomial, float))
    found = _polished(guesses, lambda points: np.array(list(map(newton_step, points.tolist()))))
    return found + (0j,) * (len(coefficients) - len(polynomial))


def roots_of_real_part(roots: Sequence[complex]) -> Roots:
    """Roots of P + P̄, where P = ∏(z − root) and P̄ has the conjugate roots."""
    own = np.array([root for root in roots if root])

    def newton_step(points: Complexes) -> Complexes:
        to_own, to_mirrored = points[:, None] - own, points[:, None] - own.conjugate()
        ratio = np.prod(to_mirrored / to_own, axis=1)
        return (1 + ratio) / ((1 / to_own).sum(axis=1) + ratio * (1 / to_mirrored).sum(axis=1))

    found = _polished(np.roots(np.poly(own).real), newton_step)
    return tuple(0j if abs(root) < 1e-15 else root for root in found) + (0j,) * (
        len(roots) - len(own)
    )
