"""Partial fractions in z⁻¹, with the steps of the cover-up method."""

from dataclasses import dataclass, replace

import sympy

from filtercalc.algebra.numbers import ONE, Number, conjugate, divide, is_exact, parts, tidy
from filtercalc.algebra.polynomials import (
    Poly,
    add,
    long_division,
    multiply,
    scaled,
    subtract,
    trimmed,
    value_at,
)
from filtercalc.algebra.roots import Root
from filtercalc.algebra.system import Roots, System

MOST_POLES = 24
_MOST_WORKED_POLES = 5
_NOISE = 1e-12  # a part of a float residue that is this much smaller than the residue is 0


@dataclass(frozen=True)
class Term:
    """residue/(1 − pole·z⁻¹)^power, plus its conjugate if the pole is complex."""

    residue: Number
    pole: Number
    power: int
    index: int  # from 1, in the order in which the residues are found

    @property
    def is_pair(self) -> bool:
        return Root(self.pole).is_pair


@dataclass(frozen=True)
class CoverUp:
    """One residue, found from the proper fraction `top` over the factors of `poles`.

    After a repeated pole's term is found it is subtracted, which lowers that pole's power.
    """

    term: Term
    top: Poly
    poles: Roots
    subtracted: Term | None  # what was taken from the last step's fraction to leave this one

    @property
    def point(self) -> Number:
        """The z⁻¹ at which the covered factor is zero."""
        return divide(ONE, self.term.pole)

    @property
    def others(self) -> list[tuple[Number, int]]:
        """The poles that are not covered, each with its power."""
        return [
            (value, root.multiplicity)
            for root in self.poles
            for value in root.members
            if value != self.term.pole
        ]


@dataclass(frozen=True)
class Expansion:
    system: System
    direct: Poly  # the quotient of the long division
    remainder: Poly
    steps: tuple[CoverUp, ...]
    is_reduced: bool = False  # whether common factors were cancelled first

    @property
    def shown_steps(self) -> tuple[CoverUp, ...]:
        """All of them, or for a long filter the first as an example."""
        return self.steps if len(self.system.a) - 1 <= _MOST_WORKED_POLES else self.steps[:1]

    @property
    def terms(self) -> tuple[Term, ...]:
        return tuple(step.term for step in self.steps if step.term.residue)

    @property
    def has_pairs(self) -> bool:
        return any(term.is_pair for term in self.terms)

    @property
    def is_immediate(self) -> bool:
        """Whether the proper fraction is a single term as it stands."""
        return len(self.terms) == 1 and not self.has_pairs

    @property
    def sections(self) -> tuple[System, ...]:
        """The terms of each pole or pair as one real fraction."""
        found = []
        for root in self.system.poles:
            b: Poly = ()
            for term in self.terms:
                if term.pole == root.value:
                    b = add(b, _over_common(term, (root,)))
            a = multiply(*[root.factor] * root.multiplicity)
            found.append(replace(self.system, b=b, a=a, known_zeros=None, known_poles=(root,)))
        return tuple(found)


def can_expand(system: System) -> bool:
    return len(system.a) - 1 <= MOST_POLES


def partial_fractions(system: System) -> Expansion:
    """Of the system without its common factors."""
    system, is_reduced = system.reduced, bool(system.cancelled)
    direct, remainder = long_division(system.b, _denominator(system))
    top, poles, subtracted = remainder, list(system.poles), None
    steps: list[CoverUp] = []
    for place, root in enumerate(system.poles):
        for power in range(root.multiplicity, 0, -1):
            blank = Term(ONE, root.value, power, len(steps) + 1)
            step = CoverUp(blank, top, tuple(poles), subtracted)
            term, subtracted = replace(blank, residue=_residue(step)), None
            steps.append(replace(step, term=term))
            if power > 1:
                rest = subtract(top, _over_common(term, tuple(poles)))
                top, subtracted = long_division(rest, root.factor)[0], term
                poles[place] = Root(root.value, power - 1)
    return Expansion(system, direct, remainder, tuple(steps), is_reduced)


def _denominator(system: System) -> Poly:
    """Float poles are multiplied out again, so that the quotient suits the residues."""
    if all(is_exact(root.value) for root in system.poles):
        return system.a
    return multiply(*(root.factor for root in system.poles for _ in range(root.multiplicity)))


def _residue(step: CoverUp) -> Number:
    point, bottom = step.point, ONE
    for pole, power in step.others:
        bottom = tidy(bottom * tidy(tidy(1 - pole * point) ** power))
    residue = divide(value_at(step.top, point), bottom)
    real, imaginary = parts(residue)
    if not step.term.is_pair:
        return real
    if is_exact(residue):
        return residue
    least = _NOISE * abs(complex(residue))
    real, imaginary = (part if abs(part) > least else 0 for part in (real, imaginary))
    return tidy(real + sympy.I * imaginary)


def _over_common(term: Term, poles: Roots) -> Poly:
    """The numerator of a term, with its conjugate, over all the factors of `poles`."""
    top: Poly = (term.residue,)
    if term.is_pair:
        top = scaled(multiply(*[(ONE, -conjugate(term.pole))] * term.power), term.residue)
        top = trimmed(2 * parts(value)[0] for value in top)
    for root in poles:
        count = root.multiplicity - (term.power if root.value == term.pole else 0)
        top = multiply(top, *[root.factor] * count)
    return top
