"""Roots of polynomials, for the few methods that start from coefficients."""

from collections.abc import Callable, Sequence
from typing import Any

from filtercalc.errors import refusal
from filtercalc.numerics.arrays import Complexes, Floats, np
from filtercalc.numerics.filters import Roots, paired

# A solver scatters an m-fold root by about the m-th root of the rounding error, so clouds are
# sought at each of these shares of a root's size, the widest first.
_CLOUD_RADII = (0.5, 0.1, 1e-2, 1e-3, 1e-4, 1e-6)
_COEFFICIENT_NOISE = 1e-11  # merged roots must give the coefficients back to this share
_NUDGE = 1e-9j  # parts equal guesses, and lets real ones leave the axis
_MOST_ITERATIONS = 1000  # a cluster converges only linearly
_SETTLED_STEP = 1e-14  # of a root's size: some fifty rounding errors
_SETTLED_STEP_AT_ZERO = 1e-300  # a root at 0 has no size to compare with
_ORIGIN_NOISE = 1e-15  # beside roots of size 1, a smaller one is 0


def with_multiplicity(coefficients: Sequence[float]) -> Roots:
    """Roots with each repeated one exactly repeated; a solver returns a cloud around it."""
    monic = np.array(coefficients) / coefficients[0]
    found = np.roots(monic).astype(complex)
    # What each coefficient would be if none of its terms cancelled.
    sizes = np.poly(-np.abs(found))
    for radius in _CLOUD_RADII:
        clouds = [found[np.abs(found - root) <= radius * abs(root)] for root in found]
        merged = [cloud.mean() for cloud in clouds]
        if np.all(np.abs(np.poly(merged) - monic) <= _COEFFICIENT_NOISE * sizes):
            return paired(merged)
    return paired(found)


def _polished(guesses: Complexes | Floats, newton_step: Callable[[Complexes], Complexes]) -> Roots:
    """Aberth's iteration: Newton's steps for all roots at once, each repelled by the others.

    See O. Aberth, Mathematics of Computation 27 (1973). `newton_step` gives f/f′ more accurately
    than coefficients would.
    """
    roots = guesses.astype(complex) * (1 + _NUDGE * np.arange(1, len(guesses) + 1))
    for _ in range(_MOST_ITERATIONS):
        with np.errstate(all="ignore"):
            gaps = roots[:, None] - roots
            repulsion = np.where(gaps == 0, 0, 1 / gaps).sum(axis=1)
            newton = newton_step(roots)
            steps = np.nan_to_num(newton / (1 - newton * repulsion), posinf=0, neginf=0)
        roots = roots - steps
        has_settled = np.all(np.abs(steps) <= _SETTLED_STEP * np.abs(roots) + _SETTLED_STEP_AT_ZERO)
        # Pairing changes the count while a complex root still lacks its conjugate.
        if has_settled and len(paired(roots)) == len(roots):
            return paired(roots)
    raise refusal("iir.order", "the zeros of H(z) cannot be resolved at this order; lower it")


def precise_roots(coefficients: Sequence[Any]) -> Roots:
    """Roots of a polynomial with mpmath coefficients, where doubles would scatter the clusters."""
    polynomial = list(coefficients)
    while not polynomial[-1]:
        polynomial.pop()

    def newton_step(point: complex) -> complex:
        """f/f′ by Horner's scheme, in the coefficients' own precision."""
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
        """f/f′ with both divided by P, since P′/P = Σ 1/(z − root) needs no coefficients."""
        to_own, to_mirrored = points[:, None] - own, points[:, None] - own.conjugate()
        ratio = np.prod(to_mirrored / to_own, axis=1)
        return (1 + ratio) / ((1 / to_own).sum(axis=1) + ratio * (1 / to_mirrored).sum(axis=1))

    found = _polished(np.roots(np.poly(own).real), newton_step)
    cleaned = tuple(0j if abs(root) < _ORIGIN_NOISE else root for root in found)
    shared_at_origin = (0j,) * (len(roots) - len(own))
    return cleaned + shared_at_origin
