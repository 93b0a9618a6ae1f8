"""A sequence found from its z-transform, with the samples that check it."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace
from functools import reduce
from operator import mul
from typing import TYPE_CHECKING

from filtercalc.numerics.arrays import Floats
from filtercalc.solution.questions.core import Subject
from filtercalc.solution.questions.time.runs import REPORTED_SAMPLES

if TYPE_CHECKING:
    from filtercalc.algebra import ClosedForm, Expansion, Number, Printer, Region, System

SHOWN_SAMPLES = 5
MOST_COEFFICIENTS = 80  # of a numerator; a formula with more terms helps nobody
_MOST_DIGITS = 12
_RECURSION_NOISE = 1e-12  # of a sample that was run in floats
_ROUND_INDEX = re.compile(r"(g|v|yz[is])\((n(?:-\d+)?)\)")
_FREE_DIGITS = 1  # so many may cancel before more are printed


@dataclass(frozen=True)
class Inverted:
    transform: System  # with as many digits as the closed form needs
    expansion: Expansion
    form: ClosedForm
    factors: tuple[System, ...]  # of the transform

    @property
    def region(self) -> Region | None:
        """Of convergence; None for a finite sequence."""
        from filtercalc.algebra import regions

        return regions(self.expansion.system)[-1] if self.form.modes else None

    def as_product(self, printer: Printer) -> str:
        """The transform as one fraction, with each factor's denominator kept apart."""
        from filtercalc.algebra.number_printer import bracketed, fraction

        bottoms = [printer.poly(factor.a) for factor in self.factors if not factor.is_fir]
        bottom = "".join(map(bracketed, bottoms) if len(bottoms) > 1 else bottoms)
        return fraction(printer.poly(self.transform.b), bottom or "1")


def is_short(subject: Subject) -> bool:
    """Whether the filter is worth writing out in formulas."""
    return max(len(subject.b), len(subject.a)) <= MOST_COEFFICIENTS


def inverted(*factors: System) -> Inverted | None:
    """Of their product. None if the terms are too many, or cancel beyond the printed digits."""
    from filtercalc import algebra

    transform = reduce(mul, factors)
    if not algebra.can_expand(transform) or len(transform.b) > MOST_COEFFICIENTS:
        return None
    expansion = algebra.partial_fractions(transform)
    form = algebra.inverse(expansion)
    digits = transform.digits + max(_cancelled_digits(form) - _FREE_DIGITS, 0)
    if digits > max(_MOST_DIGITS, transform.digits):
        return None
    return Inverted(replace(transform, digits=digits), expansion, form, factors)


def _cancelled_digits(form: ClosedForm) -> int:
    """How many leading digits of the largest term the sum does not have."""
    weights = [*form.impulses, *(weight for mode in form.modes for weight in mode.weights)]
    largest = max((abs(complex(weight)) for weight in weights), default=0)
    peak = max(map(abs, form.samples(0, len(form.impulses) + REPORTED_SAMPLES)))
    if not math.isfinite(largest):
        return _MOST_DIGITS
    return math.ceil(math.log10(largest / peak)) if 0 < peak < largest else 0


def shown_range(samples: Floats) -> range:
    """The first few n, from where the sequence starts."""
    start = int(samples.nonzero()[0][0]) if samples.any() else 0
    start = min(start, len(samples) - SHOWN_SAMPLES) if start > 1 else 0
    return range(start, start + SHOWN_SAMPLES)


def checked_row(n: int, by_recursion: float, by_formula: float) -> tuple[int, Number, Number]:
    """Both samples as the fractions or surds that they stand for, where there are such."""
    from filtercalc.algebra import exact

    is_same = math.isclose(by_recursion, by_formula, rel_tol=_RECURSION_NOISE)
    return n, exact(by_formula if is_same else by_recursion), exact(by_formula)


def as_line(formula: str) -> str:
    """For the terminal, with square brackets after every sequence."""
    from filtercalc.algebra import as_ascii

    return _ROUND_INDEX.sub(r"\1[\2]", as_ascii(formula))


def listed(name: str, samples: Floats) -> str:
    """For the terminal."""
    first = ", ".join(f"{value:.5g}" for value in samples[:SHOWN_SAMPLES])
    return f"{name}[n] = {first}, ... from n = 0"
