"""The structures whose multipliers are the coefficients of H(z) themselves."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from filtercalc.analysis.forms import Section
from filtercalc.solution.questions.core import NotApplicable, Question, Subject, register
from filtercalc.solution.questions.structures import arithmetic
from filtercalc.solution.questions.structures.model import (
    WRITTEN_ORDER,
    Coefficient,
    Equation,
    Structure,
    Term,
    canonical_equations,
    cost_data,
    cost_lines,
    degree,
    equation,
    feedback,
    multipliers_among,
    padded,
    summed_equations,
    taps,
)

_MIRROR_TOLERANCE = 1e-12  # of the largest tap
_MORE_BRANCHES = (3, 4)  # polyphase splits that are written out, if each branch gets two taps
_X = Term(1, "x")


def _direct_1(h: Section[Any]) -> list[Equation]:
    return [equation("y", *taps(h.b, "x"), *feedback(h, "y"))]


def _direct_2(h: Section[Any]) -> list[Equation]:
    return canonical_equations(h, _X, "w", "y")


def _adder_chain(top: str, letter: str, rows: Sequence[Sequence[Term]]) -> list[Equation]:
    """Each adder sums its row of terms and the delayed output of the next one."""
    names = [top, *(f"{letter}_{{{k}}}" for k in range(1, len(rows)))]
    from_below = [*([Term(1, name, 1)] for name in names[1:]), []]
    return [
        equation(name, *row, *below)
        for name, row, below in zip(names, rows, from_below, strict=True)
    ]


def _transposed_2(h: Section[Any]) -> list[Equation]:
    b, a = padded(h.b, h.order + 1), padded((0, *h.a[1:]), h.order + 1)
    rows = [[Term(forward, "x"), Term(-back, "y")] for forward, back in zip(b, a, strict=True)]
    return _adder_chain("y", "v", rows)


def _transposed_1(h: Section[Any]) -> list[Equation]:
    if not degree(h.a):
        return _transposed_2(h)
    poles = _adder_chain("w", "v", [[_X], *([Term(-value, "w")] for value in h.a[1:])])
    return poles + _adder_chain("y", "r", [[Term(value, "w")] for value in h.b])


@dataclass(frozen=True)
class DirectForm(Structure):
    @property
    def is_drawn(self) -> bool:
        """A plain delay line is drawn at any length, without its middle."""
        return self.is_fir or super().is_drawn


def _direct_form(
    equations: Callable[[Section[Any]], list[Equation]], shares_delays: bool, subject: Subject
) -> Structure:
    h = arithmetic.transfer_function(subject)
    written = equations(h) if h.order <= WRITTEN_ORDER else []
    delays = h.order if shares_delays else degree(h.b) + degree(h.a)
    kind = DirectForm if equations in (_direct_1, _direct_2) else Structure
    return kind(h, tuple(written), h.multiplications, delays)


@dataclass(frozen=True, kw_only=True)
class Folded(Structure):
    sign: int  # with which the taps mirror each other
    lag: int  # the count of leading zero taps
    taps: tuple[Coefficient, ...]  # after them

    @property
    def pairs(self) -> list[tuple[Coefficient, int, int]]:
        """Each multiplier with the delays of its two samples, which are equal at the centre."""
        half = self.taps[: (len(self.taps) + 1) // 2]
        return [(tap, self.lag + k, self.whole.order - k) for k, tap in enumerate(half)]


def folded_of(subject: Subject) -> Folded:
    if not subject.is_fir:
        raise NotApplicable("folded.recursive")
    h = arithmetic.transfer_function(subject)
    lag = next(k for k, tap in enumerate(h.b) if tap)
    row = h.b[lag:]
    values = list(map(float, row))
    tolerance = _MIRROR_TOLERANCE * max(map(abs, values))
    sign = 1 if values[0] * values[-1] > 0 else -1
    if any(abs(p - sign * q) > tolerance for p, q in zip(values, values[::-1], strict=True)):
        raise NotApplicable("folded.asymmetric")
    written = _direct_1(h) if h.order <= WRITTEN_ORDER else []
    multipliers = multipliers_among(row[: (len(row) + 1) // 2])
    return Folded(h, tuple(written), multipliers, h.order, sign=sign, lag=lag, taps=row)


@dataclass(frozen=True, kw_only=True)
class Polyphase(Structure):
    """H(z) = E₀(z²) + z⁻¹E₁(z²), with E₀ and E₁ as the sections."""

    finer: tuple[tuple[Section[Any], ...], ...]  # the same with more branches


def polyphase_of(subject: Subject) -> Polyphase:
    h = arithmetic.transfer_function(subject, WRITTEN_ORDER)
    if not h.order:
        raise NotApplicable("polyphase.constant")
    b, a = h.b, h.a
    if any(a[1::2]):  # A(z)·A(−z) has only even powers
        mirrored = tuple(-value if k % 2 else value for k, value in enumerate(a))
        b, a = arithmetic.product(b, mirrored), arithmetic.product(a, mirrored)
    branches = tuple(Section(b[k::2] or (0,), a[::2]) for k in (0, 1))
    used = [branch for branch in branches if any(branch.b)]
    finer = tuple(
        tuple(Section(b[k::count], a) for k in range(count))
        for count in _MORE_BRANCHES
        if subject.is_fir and len(b) >= 2 * count
    )
    return Polyphase(
        h,
        summed_equations(branches, 0, is_polyphase=True),
        sum(branch.multiplications for branch in used),
        sum(2 * branch.order for branch in used) + any(branches[1].b),
        branches,
        finer=finer,
    )


_QUESTIONS: list[tuple[str, str, str, Callable[[Subject], Structure]]] = [
    ("direct-1", "df1", "direct form I", partial(_direct_form, _direct_1, False)),
    ("direct-2", "df2,canonical", "direct form II", partial(_direct_form, _direct_2, True)),
    ("transposed-1", "tdf1", "transposed form I", partial(_direct_form, _transposed_1, False)),
    (
        "transposed-2",
        "tdf2,transposed",
        "transposed form II",
        partial(_direct_form, _transposed_2, True),
    ),
    ("folded", "", "linear-phase FIR form with the fewest multipliers", folded_of),
    ("polyphase", "", "polyphase form", polyphase_of),
]
for _rank, (_name, _spellings, _summary, _work) in enumerate(_QUESTIONS, 200):
    register(
        Question(
            name=_name,
            spellings=_spellings,
            rank=_rank,
            summary=_summary,
            work=_work,
            data=cost_data,
            lines=cost_lines,
        )
    )
