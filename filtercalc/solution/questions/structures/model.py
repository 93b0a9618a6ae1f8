"""A structure as its sections, its equations and its cost."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from filtercalc.analysis.forms import Section

Coefficient = Any  # a SymPy number; naming its type here would load SymPy
Row = tuple[Coefficient, ...]  # a polynomial in ascending powers of z⁻¹
DRAWN_ORDER = 30  # a branch of this order still fits a page
WRITTEN_ORDER = 64


class Term(NamedTuple):
    weight: Coefficient
    signal: str  # as TeX
    delay: int = 0


class Equation(NamedTuple):
    signal: str
    terms: tuple[Term, ...]


@dataclass(frozen=True)
class Structure:
    whole: Section[Any]  # H(z)
    equations: tuple[Equation, ...]  # none if there would be too many
    multipliers: int
    delays: int
    sections: tuple[Section[Any], ...] = ()
    gain: Coefficient = 1  # at the input

    @property
    def is_fir(self) -> bool:
        return not any(self.whole.a[1:])

    @property
    def is_drawn(self) -> bool:
        return self.whole.order <= DRAWN_ORDER

    @property
    def limits(self) -> dict[str, int]:
        return {"drawn": DRAWN_ORDER, "written": WRITTEN_ORDER}


def cost_data(structure: Structure) -> dict[str, Any]:
    return {"multipliers": structure.multipliers, "delays": structure.delays}


def cost_lines(structure: Structure) -> list[str]:
    return [f"multipliers: {structure.multipliers}, delays: {structure.delays}"]


def degree(row: Sequence[Coefficient]) -> int:
    return max((k for k, value in enumerate(row) if value), default=0)


def padded(row: Sequence[Coefficient], length: int) -> Row:
    return (*row, *[0] * (length - len(row)))


def multipliers_among(values: Iterable[Coefficient]) -> int:
    return sum(abs(value) not in (0, 1) for value in values)


def equation(signal: str, *terms: Term) -> Equation:
    return Equation(signal, tuple(term for term in terms if term.weight))


def taps(row: Sequence[Coefficient], signal: str, step: int = 1, lag: int = 0) -> list[Term]:
    return [Term(value, signal, lag + step * k) for k, value in enumerate(row)]


def feedback(section: Section[Any], signal: str, step: int = 1) -> list[Term]:
    return taps([-value for value in section.a[1:]], signal, step, lag=step)


def canonical_equations(
    section: Section[Any], source: Term, inner: str, output: str, step: int = 1
) -> list[Equation]:
    """Direct form II with delays of `step` samples. Plain taps need no inner signal."""
    if not any(section.a[1:]) and source.weight == 1:
        return [equation(output, *taps(section.b, source.signal, step, source.delay))]
    return [
        equation(inner, source, *feedback(section, inner, step)),
        equation(output, *taps(section.b, inner, step)),
    ]


def summed_equations(
    branches: Sequence[Section[Any]], first_number: int, is_polyphase: bool = False
) -> tuple[Equation, ...]:
    """Branch k has the signal w_k and the output v_k, and the outputs are added."""
    equations, outputs = [], []
    for index, branch in enumerate(branches):
        if any(branch.b):
            inner, output = (f"{letter}_{{{first_number + index}}}" for letter in "wv")
            lag, step = (index, len(branches)) if is_polyphase else (0, 1)
            equations += canonical_equations(branch, Term(1, "x", lag), inner, output, step)
            outputs.append(Term(1, output))
    return (*equations, equation("y", *outputs))
