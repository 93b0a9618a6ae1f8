"""H(z) as a minimum-phase filter times an all-pass one."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from filtercalc.solution.questions.core import NotApplicable, Question, Subject, register

if TYPE_CHECKING:  # it loads SymPy
    from filtercalc.algebra import Root, System

MOST_ORDER = 24  # the factors of a longer filter would fill pages


@dataclass(frozen=True)
class Factors:
    minimum: System
    allpass: System
    reflections: tuple[tuple[Root, Root], ...]  # each zero outside the circle, and its image
    has_zeros_on_circle: bool

    @property
    def is_already_minimum(self) -> bool:
        return self.allpass.order == 0


def factors_of(subject: Subject) -> Factors:
    if not subject.is_stable:
        raise NotApplicable("minimum-phase.unstable")
    if subject.part.order > MOST_ORDER:
        raise NotApplicable("too_long", order=subject.part.order, limit=MOST_ORDER)
    return _factored(subject.system.reduced)


def _factored(system: System) -> Factors:
    from filtercalc.algebra import Poly, Root, divide, multiply, scaled
    from filtercalc.algebra.numbers import ONE, ZERO, conjugate
    from filtercalc.algebra.roots import merged
    from filtercalc.algebra.system import side_of_circle

    def product(roots: list[Root]) -> Poly:
        return multiply((ONE,), *(root.factor for root in roots for _ in range(root.multiplicity)))

    outside = [zero for zero in system.zeros if side_of_circle(zero.value) > 0]
    kept = [zero for zero in system.zeros if zero not in outside]
    images = [Root(divide(ONE, conjugate(zero.value)), zero.multiplicity) for zero in outside]
    # Reversed, the outer zeros' polynomial keeps its modulus on the circle and has their images.
    reversed_outer = product(outside)[::-1]
    top = scaled(multiply(product(kept), reversed_outer), system.gain)
    minimum = replace(system, b=top, known_zeros=merged(kept + images))
    bottom = product(images)
    allpass = replace(
        system,
        b=(ZERO,) * system.delay + bottom[::-1],
        a=bottom,
        known_zeros=merged(outside),
        known_poles=merged(images),
    )
    is_on_circle = any(side_of_circle(zero.value) == 0 for zero in kept)
    return Factors(minimum, allpass, tuple(zip(outside, images, strict=True)), is_on_circle)


def _data(factors: Factors) -> dict[str, object]:
    zeros = [complex(value) for zero in factors.minimum.zeros for value in zero.values]
    b, a = factors.minimum.floats
    allpass_b, allpass_a = factors.allpass.floats
    return {
        "zeros": [[zero.real, zero.imag] for zero in zeros],
        "b": list(b),
        "a": list(a),
        "allpass": {"b": list(allpass_b), "a": list(allpass_a)},
    }


def _lines(factors: Factors) -> list[str]:
    from filtercalc.algebra import Printer, as_ascii

    printer = Printer.plain(factors.minimum)
    named = (("Hmin", factors.minimum), ("Hap", factors.allpass))
    return [f"{name}(z) = {as_ascii(printer.quotient(system))}" for name, system in named]


register(
    Question(
        name="minimum-phase",
        spellings="all-pass,мінімальна фаза,мінімально-фазовий",
        rank=150,
        summary="the minimum-phase and all-pass factors",
        work=factors_of,
        data=_data,
        lines=_lines,
    )
)
