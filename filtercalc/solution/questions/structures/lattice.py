"""Lattice and ladder coefficients, with Aₘ(z) = Aₘ₋₁(z) + Kₘz⁻¹Bₘ₋₁(z)."""

from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

from filtercalc.analysis.forms import Section
from filtercalc.solution.questions.core import NotApplicable, Question, Subject, register
from filtercalc.solution.questions.structures import arithmetic
from filtercalc.solution.questions.structures.model import (
    Coefficient,
    Equation,
    Row,
    Term,
    degree,
    equation,
    padded,
)

MAX_STAGES = 24
DRAWN_STAGES = 6
_UNIT_TOLERANCE = 1e-10  # a rounded K this near to ±1 stands for it


class Step(NamedTuple):
    """What is known at order m."""

    m: int
    a: Row  # Aₘ(z)
    remainder: Row  # Pₘ(z): the numerator less the ladder's higher taps

    @property
    def b(self) -> Row:
        return self.a[::-1]


@dataclass(frozen=True)
class Lattice:
    whole: Section[Any]
    kind: str  # fir, poles or ladder
    gain: Coefficient  # at the input; a ladder's is in its weights
    steps: tuple[Step, ...]  # from the highest order down to 0
    subject: Subject  # which knows how its numbers are written

    @property
    def k(self) -> Row:
        """From K₁."""
        return tuple(step.a[-1] for step in self.steps[-2::-1])

    @property
    def ladder(self) -> Row:
        """From C₀. An FIR lattice has none."""
        return () if self.kind == "fir" else tuple(step.remainder[-1] for step in self.steps[::-1])

    @property
    def is_stable(self) -> bool:
        return all(abs(float(k)) < 1 - _UNIT_TOLERANCE for k in self.k)

    @property
    def is_drawn(self) -> bool:
        return len(self.k) <= DRAWN_STAGES

    @property
    def limits(self) -> dict[str, int]:
        return {"drawn": DRAWN_STAGES}

    @property
    def equations(self) -> tuple[Equation, ...]:
        stages = list(enumerate(self.k, 1))
        f, g = ([f"{letter}_{{{m}}}" for m in range(len(stages) + 1)] for letter in "fg")
        source, joined = Term(self.gain, "x"), equation(g[0], Term(1, f[0]))

        def backward(m: int, k: Coefficient) -> Equation:
            return equation(g[m], Term(k, f[m - 1]), Term(1, g[m - 1], 1))

        if self.kind == "fir":
            found = [equation(f[0], source), joined]
            for m, k in stages:
                found += [equation(f[m], Term(1, f[m - 1]), Term(k, g[m - 1], 1)), backward(m, k)]
            return (*found, equation("y", Term(1, f[-1])))
        found = [equation(f[-1], source)]
        for m, k in reversed(stages):
            found += [equation(f[m - 1], Term(1, f[m]), Term(-k, g[m - 1], 1)), backward(m, k)]
        output = map(Term, self.ladder, g) if self.kind == "ladder" else [Term(1, f[0])]
        return (*found, joined, equation("y", *output))


def _step_down(step: Step) -> Step:
    k, weight = step.a[-1], step.remainder[-1]
    remainder = arithmetic.difference(step.remainder, weight, step.b)[:-1]
    if step.m == 1:  # A₀(z) = 1 whatever K₁ is
        return Step(0, step.a[:1], remainder)
    if abs(abs(float(k)) - 1) < _UNIT_TOLERANCE:
        raise NotApplicable("lattice.unit_k", stage=step.m)
    lower = arithmetic.difference(step.a, k, step.b)[:-1]
    return Step(step.m - 1, arithmetic.divided(lower, lower[0]), remainder)


def lattice_of(subject: Subject) -> Lattice:
    h = arithmetic.transfer_function(subject, MAX_STAGES)
    if not h.order:
        raise NotApplicable("lattice.constant")
    if subject.is_fir and not h.b[0]:
        raise NotApplicable("lattice.delayed")
    if not (subject.is_fir or subject.task.is_given):
        h = arithmetic.from_roots(subject)
    kind = "fir" if subject.is_fir else "ladder" if degree(h.b) else "poles"
    polynomial = arithmetic.divided(h.b, h.b[0]) if subject.is_fir else h.a
    steps = [Step(h.order, padded(polynomial, h.order + 1), padded(h.b, h.order + 1))]
    while steps[-1].m:
        steps.append(_step_down(steps[-1]))
    return Lattice(h, kind, 1 if kind == "ladder" else h.b[0], tuple(steps), subject)


def _lines(lattice: Lattice) -> list[str]:
    rows = {"K from K1": lattice.k, "C from C0": lattice.ladder if lattice.kind == "ladder" else ()}
    rows["gain"] = () if lattice.gain == 1 else (lattice.gain,)
    spell = partial(arithmetic.plain, lattice.subject)
    return [f"{name}: {', '.join(map(spell, row))}" for name, row in rows.items() if row]


register(
    Question(
        name="lattice",
        spellings="ladder,lattice-ladder",
        rank=220,
        summary="lattice and ladder coefficients",
        work=lattice_of,
        data=lambda found: {"k": [*map(float, found.k)], "ladder": [*map(float, found.ladder)]},
        lines=_lines,
    )
)
