"""A typed input in exact numbers: its z-transform and its formula."""

from __future__ import annotations

import cmath
import math
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from filtercalc.reading.expressions.sequences import TypedSequence
from filtercalc.reading.expressions.terms import Term

if TYPE_CHECKING:
    from filtercalc.algebra import Number, Printer, System


def transform_of(sequence: TypedSequence, text: str) -> System:
    """Built from its factors, so that a repeated pole is known to be one."""
    from filtercalc.algebra import System

    sections: list[Any] = [(sequence.b, (1,)), *(((1,), factor) for factor in sequence.factors)]
    return System.typed(sections, text)


def formula_of(sequence: TypedSequence, printer: Printer) -> str:
    """The right side of x(n) = …, term by term as it was typed."""
    from filtercalc.algebra import exact

    if not sequence.terms:
        return printer.weighted(r"\delta", tuple(map(exact, sequence.b)))
    # The terms add up to 0 before n = 0, so each can be cut there.
    terms = (replace(term, first=max(term.first, 0)) for term in sequence.terms if term.last >= 0)
    return printer.sum(_weight_and_factors(term, printer) for term in terms)


def _shifted(delay: float) -> str:
    return f"n-{int(delay)}" if delay else "n"


def _weight_and_factors(term: Term, printer: Printer) -> tuple[Number, str]:
    from filtercalc.algebra import exact

    index = _shifted(term.first)
    if term.first == term.last:
        return exact(term.at(int(term.first))), rf"\delta({index})"
    factors = [{0: "", 1: "n"}.get(term.power, f"n^{{{term.power}}}")]
    if term.base != 1:
        dot = r"\cdot " if term.power else ""
        factors.append(f"{dot}{printer.base(exact(term.base))}^{{{index}}}")
    if term.angle or term.phase:
        factors.append(_wave(term, printer))
    window = f"u({index})"
    factors.append(
        window if math.isinf(term.last) else f"({window} - u({_shifted(term.last + 1)}))"
    )
    return exact(term.weight * term.base ** int(term.first)), " ".join(filter(None, factors))


def _wave(term: Term, printer: Printer) -> str:
    from filtercalc.algebra import angle, inexact
    from filtercalc.algebra.number_printer import bracketed, signed_sum

    turn, as_cosine, as_sine = (
        angle(inexact(cmath.rect(1, radians)))
        for radians in (term.angle, term.phase, term.phase + math.pi / 2)
    )
    name, phase = (r"\sin", as_sine) if abs(as_sine) < abs(as_cosine) else (r"\cos", as_cosine)
    parts = [printer.angle(turn, "n"), *([printer.angle(phase)] if phase else [])]
    return name + bracketed(signed_sum(parts))
