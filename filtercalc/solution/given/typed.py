"""The steps from typed roots, or from a typed h[n], to H(z)."""

import math
from typing import NamedTuple

from filtercalc.numerics.by_coefficients import Coefficients, Quotient
from filtercalc.reading.expressions import from_roots, parse_constant
from filtercalc.reading.expressions.sequences import parse_sequence
from filtercalc.reading.expressions.terms import z_transform
from filtercalc.reading.given import root_texts


class ConjugatePair(NamedTuple):
    texts: tuple[str, str]
    factor: Coefficients  # their product, in ascending powers of z⁻¹


def conjugate_pairs(listed: str) -> list[ConjugatePair]:
    """Of a list of roots in which every complex one has its conjugate."""
    roots = {text: parse_constant(text) for text in root_texts(listed)}
    values = {text: complex(root) for text, root in roots.items()}
    pairs = []
    for text, value in values.items():
        if value.imag > 0:
            twin = min(values, key=lambda other: abs(values[other] - value.conjugate()))
            factor, _ = from_roots([roots[text], roots[twin]], [])
            pairs.append(ConjugatePair((text, twin), factor))
    return pairs


def term_transforms(sequence: str) -> list[Quotient]:
    """The z-transform of each term of h[n]; none where a term alone begins before n = 0."""
    terms = parse_sequence(sequence).terms
    if any(term.first < 0 for term in terms):
        return []
    quotients = (z_transform([term]) for term in terms)
    return [(tuple(map(float, b)), tuple(map(float, a))) for b, a in quotients if b]


def pairs_used(sequence: str) -> list[str]:
    """The names of the rows of a table of z-transforms that h[n] needs."""
    terms = parse_sequence(sequence).terms
    lasting = [term for term in terms if math.isinf(term.last)]
    is_used = {
        "impulse": len(lasting) < len(terms) or not terms,
        "power": any(not term.angle for term in lasting),
        "wave": any(term.angle for term in lasting),
        "ramp": any(term.power for term in lasting),
        "delay": any(term.first > 0 for term in lasting),
    }
    return [name for name, is_needed in is_used.items() if is_needed]
