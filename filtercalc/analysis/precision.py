"""How many significant digits each form of H(z) needs to be right as printed."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal, localcontext
from functools import cached_property

import numpy as np

from filtercalc.analysis.forms import Expansion, Section, joint_gain
from filtercalc.analysis.response import Response
from filtercalc.analysis.sampled_mask import SampledMask
from filtercalc.analysis.verdict import Verdict
from filtercalc.numerics import exact, levels
from filtercalc.numerics.arrays import Complexes, Floats
from filtercalc.numerics.filters import Digital, on_unit_circle
from filtercalc.numerics.mask import Mask

MAGNITUDE_TOLERANCE = 0.001  # a change of the gain that no chart shows
LEVEL_TOLERANCE_DB = 0.001  # levels are printed to three decimals
LEVEL_TOLERANCE = levels.passband_deviation(LEVEL_TOLERANCE_DB)  # the same, as a share of the gain
DOUBLE_DIGITS = 17  # tell any two doubles apart
UNMEASURED_DIGITS = 7  # where there is no stable response to measure the rounding by
USUAL_DIGITS = 6  # no coefficient is printed with fewer
# A passband that loses more than this holds a zero of the response, and has no level to keep.
NULL_DB = 100.0


def rounded(value: float | Decimal, digits: int) -> Decimal:
    return Decimal(f"{value:.{digits - 1}e}")


def rounded_direct(digital: Digital, digits: int) -> Section[Decimal]:
    """The direct form, rounded from extended precision: a double's last digits are noise."""

    def row(precise: exact.Polynomial, doubles: Floats) -> tuple[Decimal, ...]:
        return tuple(
            rounded(value, digits) if double else Decimal(0)
            for value, double in zip(precise, doubles, strict=True)
        )

    return Section(row(digital.exact_b, digital.b), row(digital.exact_a, digital.a))


@dataclass(frozen=True, eq=False)
class RoundedGains:
    """A filter's gain on a grid once its coefficients are rounded; None where it turns unstable."""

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
        """The direct form's gains: each polynomial's true value plus what rounding adds.

        Summing the rounded coefficients themselves would cancel all the digits of a double.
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
            return joint_gain(sections, in_parallel, self.inverse_z)


@dataclass(frozen=True)
class Digits:
    """The significant digits that each form of H(z) needs; None if a double has too few."""

    direct: int | None
    cascade: int | None
    parallel: int | None
    roots: int | None
    fractions: int | None
    usual_error: float | None  # of the direct form at USUAL_DIGITS; None where it is unstable
    otherwise: int = DOUBLE_DIGITS  # printed where a form has no count

    def printed(self, form: str) -> int:
        return max(USUAL_DIGITS, getattr(self, form) or self.otherwise)


def least_from_which_on(holds: Callable[[int], bool], lowest: int, highest: int) -> int | None:
    """The least count that holds with all above it; a lower one may hold by mere luck."""
    for count in range(highest, lowest - 1, -1):
        if not holds(count):
            return count + 1 if count < highest else None
    return lowest


@dataclass(frozen=True, eq=False)
class _TrueResponse:
    """The true response, at points that include every extremum and band edge."""

    grid: Floats
    gains: Floats
    mask: SampledMask

    @classmethod
    def of(cls, response: Response, rate: float, mask: Mask | None) -> "_TrueResponse":
        edges = [edge / rate for edge in mask.edges] if mask else []
        grid = np.concatenate([response.grid, response.turning_points, edges])
        return cls(grid, response.filter.magnitude(grid), SampledMask(mask, rate, grid))

    def error(self, gains: Floats | None) -> float | None:
        return None if gains is None else float(np.abs(gains - self.gains).max())

    def is_kept_by(self, gains: Floats | None) -> bool:
        """Whether rounded gains keep the response; None stands for an unstable filter."""
        if gains is None or not np.abs(gains - self.gains).max() <= MAGNITUDE_TOLERANCE:
            return False
        pairs = zip(self._levels(self.gains), self._levels(gains), strict=True)
        return all(abs(new - old) <= LEVEL_TOLERANCE_DB for old, new in pairs)

    def _levels(self, gains: Floats) -> list[float]:
        """The level reached under each of the mask's requirements."""
        reached = []
        for bounds in self.mask.requirements:
            level = bounds.level(*self.mask.extremes(bounds, gains))
            reached.append(min(level, NULL_DB) if bounds.kind == "pass" else level)
        return reached


def _rounded_complex(value: complex, digits: int) -> complex:
    return complex(rounded(value.real, digits), rounded(value.imag, digits))


def _rounded_section(section: Section, digits: int) -> Section[float]:
    b, a = (tuple(float(rounded(value, digits)) for value in row) for row in (section.b, section.a))
    return Section(b, a)


def count_digits(
    digital: Digital,
    response: Response,
    cascade: Sequence[Section],
    expansion: Expansion,
    rate: float,
    mask: Mask | None = None,
) -> Digits:
    if not digital.is_stable:
        return Digits(None, None, None, None, None, None, UNMEASURED_DIGITS)
    truth = _TrueResponse.of(response, rate, mask)
    gains = RoundedGains(digital, truth.grid)
    branches = expansion.branches

    def direct(digits: int) -> Floats | None:
        printed = rounded_direct(digital, digits)
        return gains.direct(printed.b, printed.a)

    def in_series(digits: int) -> Floats | None:
        return gains.sections([_rounded_section(s, digits) for s in cascade], in_parallel=False)

    def in_parallel(digits: int) -> Floats | None:
        return gains.sections([_rounded_section(s, digits) for s in branches], in_parallel=True)

    def roots(digits: int) -> Floats | None:
        printed = Digital(
            tuple(_rounded_complex(zero, digits) for zero in digital.zeros),
            tuple(_rounded_complex(pole, digits) for pole in digital.poles),
            float(rounded(digital.gain, digits)),
        )
        return printed.magnitude(truth.grid) if printed.radius < 1 else None

    def fractions(digits: int) -> Floats | None:
        inverse_z = gains.inverse_z
        total = np.polyval([_rounded_complex(c, digits) for c in expansion.direct[::-1]], inverse_z)
        for term in expansion.fractions:
            pole, residue = (_rounded_complex(value, digits) for value in (term.pole, term.residue))
            if abs(pole) >= 1:
                return None
            total = total + residue / (1 - pole * inverse_z) ** term.power
        return np.abs(total)

    def least(form: Callable[[int], Floats | None]) -> int | None:
        return least_from_which_on(lambda count: truth.is_kept_by(form(count)), 1, DOUBLE_DIGITS)

    doubles = ([Decimal(value) for value in row] for row in (digital.b, digital.a))
    error_in_doubles = truth.error(gains.direct(*doubles))
    runs_in_doubles = error_in_doubles is not None and error_in_doubles <= MAGNITUDE_TOLERANCE
    return Digits(
        direct=least(direct) if runs_in_doubles else None,
        cascade=least(in_series),
        parallel=least(in_parallel),
        roots=least(roots),
        fractions=least(fractions),
        usual_error=truth.error(direct(USUAL_DIGITS)),
    )


def _gains_at_levels(verdict: Verdict) -> list[float]:
    """For each requirement of the mask, the gain whose level in dB a report states."""
    gains = []
    for bounds in {result.band.bounds for result in verdict.bands if result.band.bounds.limits}:
        reached = [each.level.decibels for each in verdict.bands if each.band.bounds == bounds]
        if bounds.kind == "stop":
            gains.append(levels.gain(min(reached)))
        elif max(reached) < NULL_DB:
            gains.append(bounds.gain * levels.gain(max(reached)))
    return gains


def tap_digits(taps: Floats, verdict: Verdict | None = None) -> int:
    """Digits at which the taps' rounding errors, all added, move no level of the verdict."""
    gains = _gains_at_levels(verdict) if verdict else []
    allowed = min([MAGNITUDE_TOLERANCE, *(LEVEL_TOLERANCE * gain for gain in gains)])
    for digits in range(USUAL_DIGITS, DOUBLE_DIGITS):
        if sum(abs(float(rounded(tap, digits)) - tap) for tap in taps) <= allowed:
            return digits
    return DOUBLE_DIGITS
