"""Roots of polynomials, for the few methods that start from coefficients."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from filtercalc.design.filters import Roots, paired
from filtercalc.errors import refusal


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


def precise_roots(coefficients: Sequence[Any], context: Any) -> Roots:
    """Roots of a polynomial with mpmath coefficients, where doubles would scatter the clusters."""
    polynomial = list(coefficients)
    at_origin = 0
    while not polynomial[-1]:
        polynomial.pop()
        at_origin += 1
    roots = [context.mpc(root) * (1 + 1e-9j) for root in np.roots(np.array(polynomial, float))]
    # The Aberth iteration, from NumPy's guesses; mpmath's own solver stalls on such clusters.
    for _ in range(500):
        largest_step = 0.0
        for index, root in enumerate(roots):
            value, slope = polynomial[0], 0
            for coefficient in polynomial[1:]:
                value, slope = value * root + coefficient, slope * root + value
            repulsion = sum(1 / (root - other) for other in roots if other != root)
            step = value / (slope - value * repulsion) if value else 0
            roots[index] = root - step
            largest_step = max(largest_step, float(abs(step) / abs(root)))
        if largest_step < 1e-20:
            return paired(map(complex, roots)) + (0j,) * at_origin
    raise refusal("iir.order", "the zeros of H(z) cannot be resolved at this order; lower it")


def wide_context(order: int) -> Any:
    """An mpmath context with enough digits for sums that cancel to (f*)^order."""
    import mpmath

    context = mpmath.mp.clone()
    context.dps = 50 + 8 * order
    return context


def from_roots(roots: Sequence[Any]) -> list[Any]:
    polynomial: list[Any] = [1]
    for root in roots:
        polynomial = [x - root * y for x, y in zip([*polynomial, 0], [0, *polynomial], strict=True)]
    return polynomial
