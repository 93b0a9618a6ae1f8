"""How many significant digits each form of H(z) needs."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal, localcontext
from functools import cached_property

import numpy as np

from filtercalc.analysis.forms import Expansion, Section
from filtercalc.analysis.response import Response
from filtercalc.design import exact, levels
from filtercalc.design.filters import Complexes, Digital, Floats, on_unit_circle

MAGNITUDE_TOLERANCE = 0.001
DOUBLE_DIGITS = 17
USUAL_DIGITS = 6


def rounded(value: float, digits: int) -> Decimal:
    return Decimal(f"{value:.{digits - 1}e}")


@dataclass(frozen=True, eq=False)
class Altered:
    """A filter's gain on a grid once its coefficients are altered; None where it turns unstable."""

    digital: Digital
    grid: Floats

    @cached_property
    def inverse_z(self) -> Complexes:
        return on_unit_circle(self.grid).conjugate()

    @cached_property
    def _true_polynomials(self) -> tuple[Complexes, Complexes]:
        denominator = np.prod([1 - pole * self.inverse_z for pole in self.digital.poles], axis=0)
        return self.digital.at(self.grid) * denominator, denominator

    def direct(self, b: Sequence[Decimal], a: Sequence[Decimal]) -> Floats | None:
        """Each polynomial is its true value, known from the roots, plus the exact change.

        Summing the altered coefficients themselves would cancel all the digits of a double.
        """
        if not exact.is_stable(a):
            return None
        values = []
        originals = self.digital.exact_b, self.digital.exact_a
        for true, old, new in zip(self._true_polynomials, originals, (b, a), strict=True):
            with localcontext(exact.WIDE):
                change = [float(y - x) for x, y in zip(old, new, strict=True)]
            values.append(true + np.polyval(change[::-1], self.inverse_z))
        return np.abs(values[0] / values[1])

    def sections(self, sections: Sequence[Section], in_parallel: bool) -> Floats | None:
        if not all(exact.is_stable([Decimal(value) for value in s.a]) for s in sections):
            return None
        with np.errstate(all="ignore"):
            parts = [section.at(self.inverse_z) for section in sections]
            return np.abs((np.sum if in_parallel else np.prod)(parts, axis=0))


@dataclass(frozen=True)
class Digits:
    """The least count from which on a form holds; None where double precision is not enough."""

    direct: int | None
    cascade: int | None
    parallel: int | None
    roots: int | None
    fractions: int | None
    usual_error: float | None  # of the direct form at USUAL_DIGITS; None where it is unstable

    def printed(self, form: str) -> int:
        return max(USUAL_DIGITS, getattr(self, form) or DOUBLE_DIGITS)


def least_from_which_on(holds: Callable[[int], bool], lowest: int, highest: int) -> int | None:
    for count in range(highest, lowest - 1, -1):
        if not holds(count):
            return count + 1 if count < highest else None
    return lowest


def count_digits(
    digital: Digital, response: Response, cascade: Sequence[Section], expansion: Expansion
) -> Digits:
    altered = Altered(digital, response.grid)
    x, b, a, branches = altered.inverse_z, digital.b, digital.a, expansion.branches

    def cut(value: complex, digits: int) -> complex:
        return complex(rounded(value.real, digits), rounded(value.imag, digits))

    def direct(digits: int) -> Floats | None:
        return altered.direct(*([rounded(value, digits) for value in row] for row in (b, a)))

    def sections(parts: Sequence[Section], digits: int, in_parallel: bool) -> Floats | None:
        rows = ((tuple(cut(v, digits).real for v in row) for row in (s.b, s.a)) for s in parts)
        return altered.sections([Section(*row) for row in rows], in_parallel)

    def roots(digits: int) -> Floats | None:
        zeros, poles = (
            tuple(cut(r, digits) for r in row) for row in (digital.zeros, digital.poles)
        )
        printed = Digital(zeros, poles, cut(digital.gain, digits).real)
        return printed.magnitude(response.grid) if printed.radius < 1 else None

    def fractions(digits: int) -> Floats | None:
        total = np.polyval([cut(value, digits) for value in expansion.direct[::-1]], x)
        for f in expansion.fractions:
            if abs(pole := cut(f.pole, digits)) >= 1:
                return None
            total = total + cut(f.residue, digits) / (1 - pole * x) ** f.power
        return np.abs(total)

    def error(gains: Floats | None) -> float | None:
        return None if gains is None else float(np.abs(gains - response.gains).max())

    def least(form: Callable[[int], Floats | None]) -> int | None:
        def holds(digits: int) -> bool:
            return (found := error(form(digits))) is not None and found <= MAGNITUDE_TOLERANCE

        return least_from_which_on(holds, 1, DOUBLE_DIGITS)

    as_doubles = error(altered.direct(*([Decimal(value) for value in row] for row in (b, a))))
    doubles_hold = as_doubles is not None and as_doubles <= MAGNITUDE_TOLERANCE
    return Digits(
        direct=least(direct) if doubles_hold else None,
        cascade=least(lambda digits: sections(cascade, digits, False)),
        parallel=least(lambda digits: sections(branches, digits, True)),
        roots=least(roots),
        fractions=least(fractions),
        usual_error=error(direct(USUAL_DIGITS)),
    )


def tap_digits(taps: Floats, as_: float | None) -> int:
    """Digits at which the taps' rounding errors, all added, stay far below the stopband."""
    allowed = min(MAGNITUDE_TOLERANCE, levels.gain(as_ or 0) / 100)
    for digits in range(USUAL_DIGITS, DOUBLE_DIGITS):
        if sum(abs(float(rounded(tap, digits)) - tap) for tap in taps) <= allowed:
            return digits
    return DOUBLE_DIGITS
