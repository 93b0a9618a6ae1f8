"""The cascade and the parallel forms, in real sections of the lowest order."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

from filtercalc.analysis.forms import Section
from filtercalc.solution.questions.core import NotApplicable, Question, Subject, register
from filtercalc.solution.questions.structures import arithmetic
from filtercalc.solution.questions.structures.model import (
    WRITTEN_ORDER,
    Row,
    Structure,
    Term,
    canonical_equations,
    cost_data,
    cost_lines,
    degree,
    multipliers_among,
    padded,
    summed_equations,
)

_FACTORED_ORDER = 5


class _Factor(NamedTuple):
    row: Row
    root: complex  # the upper one of a pair

    @property
    def order(self) -> int:
        return len(self.row) - 1


def _factors(roots: Iterable[Any]) -> list[_Factor]:
    """The largest roots first."""
    return [
        _Factor(arithmetic.cleaned(root.factor, abs(complex(root.value))), complex(root.value))
        for root in roots
        for _ in range(root.multiplicity)
    ]


def _take(factors: list[_Factor], order: int, near: _Factor, count: int = 1) -> list[_Factor]:
    """Remove up to `count` factors of this order, the nearest first."""
    fitting = [factor for factor in factors if factor.order == order]
    taken = sorted(fitting, key=lambda factor: abs(factor.root - near.root))[:count]
    for factor in taken:
        factors.remove(factor)
    return taken


def _paired(zeros: list[_Factor], poles: list[_Factor]) -> list[Section[Any]]:
    """Two real roots share a section only opposite a complex pair, where that saves delays."""
    groups = []
    while pairs := [pole for pole in poles if pole.order == 2]:
        poles.remove(pole := pairs[0])
        groups.append((_take(zeros, 2, pole) or _take(zeros, 1, pole, count=2), [pole]))
    while pairs := [zero for zero in zeros if zero.order == 2]:
        zeros.remove(zero := pairs[0])
        groups.append(([zero], _take(poles, 1, zero, count=2)))
    groups += [(_take(zeros, 1, pole), [pole]) for pole in poles]
    groups += [([zero], []) for zero in zeros]
    sections = [
        Section(*(arithmetic.product(*(factor.row for factor in side)) for side in group))
        for group in groups
    ]
    return sorted(sections, key=lambda section: section.order)


@dataclass(frozen=True, kw_only=True)
class Sectioned(Structure):
    names: tuple[str, ...]  # of the sections' transfer functions, for the terminal

    @property
    def fits_a_line(self) -> bool:
        """Whether H(z) in factors is short enough to print as one fraction."""
        return self.whole.order <= _FACTORED_ORDER


def _named(
    subject: Subject, sections: Iterable[Section[Any]], letter: str, first: int
) -> tuple[str, ...]:
    return tuple(
        f"{letter}{number}(z) = {arithmetic.plain_ratio(subject, section)}"
        for number, section in enumerate(sections, first)
    )


def cascade_of(subject: Subject) -> Sectioned:
    h, system = arithmetic.transfer_function(subject, WRITTEN_ORDER), subject.system
    delays = [_Factor(arithmetic.cleaned((0, 1)), complex("inf"))] * system.delay
    sections = _paired(_factors(system.zeros) + delays, _factors(system.poles))
    (gain,) = arithmetic.cleaned((system.gain,))
    if len(sections) <= 1:
        sections, gain = [h], 1
    equations, source = [], Term(gain, "x")
    for number, section in enumerate(sections, 1):
        output = "y" if number == len(sections) else f"v_{{{number}}}"
        equations += canonical_equations(section, source, f"w_{{{number}}}", output)
        source = Term(1, output)
    names = _named(subject, sections, "H", 1)
    return Sectioned(
        h,
        tuple(equations),
        multipliers_among([gain]) + sum(section.multiplications for section in sections),
        sum(section.order for section in sections),
        tuple(sections),
        gain,
        names=names if gain == 1 else (f"gain: {arithmetic.plain(subject, gain)}", *names),
    )


@dataclass(frozen=True, kw_only=True)
class Sum(Sectioned):
    first_number: int  # 0 if the first section is the polynomial part


@dataclass(frozen=True)
class Parallel:
    expansion: Any  # the partial fractions with their steps
    forms: tuple[Sum, Sum]  # from the fractions in z⁻¹, and in z

    @property
    def whole(self) -> Section[Any]:
        return self.forms[0].whole

    @property
    def is_drawn(self) -> bool:
        return self.forms[0].is_drawn


def _sum(
    subject: Subject, letter: str, h: Section[Any], direct: Row, fractions: list[Section[Any]]
) -> Sum:
    first = 0 if any(direct) else 1
    branches = [Section(direct, h.a[:1]), *fractions][first:]
    return Sum(
        h,
        summed_equations(branches, first),
        sum(branch.multiplications for branch in branches),
        sum(branch.order for branch in branches),
        tuple(branches),
        names=_named(subject, branches, letter, first),
        first_number=first,
    )


def parallel_of(subject: Subject) -> Parallel:
    from filtercalc.algebra import MOST_POLES, add, partial_fractions

    if subject.is_fir:
        raise NotApplicable("parallel.no_poles")
    h = arithmetic.transfer_function(subject, MOST_POLES)
    expansion = partial_fractions(subject.system)
    if not expansion.terms:
        raise NotApplicable("parallel.no_poles")
    fractions = [
        Section(arithmetic.cleaned(each.b), arithmetic.cleaned(each.a))
        for each in expansion.sections
        if each.b
    ]
    fractions.sort(key=lambda section: section.order)
    # B/A = b₀ + (B − b₀A)/A, whose numerator starts with z⁻¹.
    delayed = [
        Section(arithmetic.difference(padded(each.b, len(each.a)), each.b[0], each.a), each.a)
        for each in fractions
    ]
    direct = arithmetic.cleaned(expansion.direct)
    direct_in_z = add(h.b[:1], (0, *direct[1:]))  # the one path without a delay carries h[0]
    forms = _sum(subject, "S", h, direct, fractions), _sum(subject, "F", h, direct_in_z, delayed)
    return Parallel(expansion, forms)


def _cascade_data(cascade: Structure) -> dict[str, Any]:
    return cost_data(cascade) | {"orders": [section.order for section in cascade.sections]}


def _parallel_data(parallel: Parallel) -> dict[str, Any]:
    first = parallel.forms[0]
    orders = [section.order for section in first.sections if degree(section.a)]
    return cost_data(first) | {"orders": orders}


def _parallel_lines(parallel: Parallel) -> list[str]:
    return [
        f"form {numeral}: {line}"
        for numeral, form in zip(("I", "II"), parallel.forms, strict=True)
        for line in (*form.names, *cost_lines(form))
    ]


register(
    Question(
        name="cascade",
        spellings="series",
        rank=210,
        summary="cascade of real sections",
        work=cascade_of,
        data=_cascade_data,
        lines=lambda cascade: [*cascade.names, *cost_lines(cascade)],
    )
)
register(
    Question(
        name="parallel",
        spellings="",
        rank=211,
        summary="both parallel forms",
        work=parallel_of,
        data=_parallel_data,
        lines=_parallel_lines,
    )
)
