"""The direct form and the cascade of a filter, with their coefficients as fractions."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal, localcontext
from fractions import Fraction

from filtercalc.analysis.forms import Section
from filtercalc.errors import InputError
from filtercalc.numerics import exact, roots
from filtercalc.numerics.filters import Roots
from filtercalc.solution.questions.core import NotApplicable, Subject
from filtercalc.solution.questions.word_length.words import exactly

MOST_ORDER = 20  # of a filter with feedback
_ROOT_DIGITS = 80
Coefficients = tuple[Fraction, ...]


@dataclass(frozen=True)
class Ratio:
    """B(z)/A(z) in ascending powers of z⁻¹, with a[0] = 1 and no trailing zeros."""

    b: Coefficients
    a: Coefficients = (Fraction(1),)

    @classmethod
    def of(
        cls, b: Iterable[float | Decimal | Fraction], a: Iterable[float | Decimal | Fraction]
    ) -> "Ratio":
        return cls(_trimmed(map(exactly, b)), _trimmed(map(exactly, a)))

    @property
    def in_doubles(self) -> Section[float]:
        return Section(tuple(map(float, self.b)), tuple(map(float, self.a)))

    @property
    def feedback(self) -> "Ratio":
        """1/A(z)."""
        return Ratio((Fraction(1),), self.a)

    @property
    def is_stable(self) -> bool:
        return exact.is_stable(as_decimals(self.a))

    @property
    def rounded_products(self) -> int:
        """A product by a whole number needs no rounding."""
        return sum(value.denominator > 1 for value in self.b + self.a)

    @property
    def poles(self) -> Roots:
        """Those away from the origin."""
        return _roots(_trimmed(self.a))

    def times(self, other: "Ratio") -> "Ratio":
        return Ratio(_product(self.b, other.b), _product(self.a, other.a))

    def at(self, inverse_z: complex) -> complex:
        top, bottom = (
            sum(float(value) * inverse_z**k for k, value in enumerate(row))
            for row in (self.b, self.a)
        )
        return top / bottom

    def impulse_response(self, length: int) -> list[Fraction]:
        samples = [*self.b, *[Fraction(0)] * length][:length]
        for n in range(length):
            samples[n] -= sum(a * samples[n - k] for k, a in enumerate(self.a[1 : n + 1], 1))
        return samples


def as_decimals(values: Iterable[Fraction]) -> list[Decimal]:
    with localcontext(exact.WIDE):
        return [Decimal(value.numerator) / value.denominator for value in values]


def _trimmed(values: Iterable[Fraction]) -> Coefficients:
    kept = list(values)
    while len(kept) > 1 and not kept[-1]:
        kept.pop()
    return tuple(kept)


def _product(left: Coefficients, right: Coefficients) -> Coefficients:
    product = [Fraction(0)] * (len(left) + len(right) - 1)
    for i, x in enumerate(left):
        for j, y in enumerate(right):
            product[i + j] += x * y
    return tuple(product)


def _roots(monic: Coefficients) -> Roots:
    if len(monic) < 3:
        return tuple(complex(-value) for value in monic[1:])
    if len(monic) == 3:
        return _quadratic_roots(monic)
    import mpmath

    mp = mpmath.mp.clone()
    mp.dps = _ROOT_DIGITS
    try:
        return roots.precise_roots([mp.mpf(c.numerator) / c.denominator for c in monic])
    except (InputError, ZeroDivisionError):  # the iteration does not settle on a repeated root
        return roots.with_multiplicity([float(value) for value in monic])


def _quadratic_roots(monic: Coefficients) -> Roots:
    """Real ones with the larger modulus first."""
    middle = -monic[1] / 2
    square = middle**2 - monic[2]
    offset = exactly(math.sqrt(abs(square)))
    if square < 0:
        return complex(middle, offset), complex(middle, -offset)
    larger = middle + (offset if middle >= 0 else -offset)
    return complex(larger), complex(monic[2] / larger)


def direct_form(subject: Subject) -> Ratio:
    if subject.is_fir:
        return Ratio.of(subject.b, [1])
    digital = subject.part.filter
    direct = Ratio.of(digital.exact_b, digital.exact_a)
    if (order := len(direct.a) - 1) > MOST_ORDER:
        raise NotApplicable("too_long", order=order, limit=MOST_ORDER)
    return direct


def cascade_form(subject: Subject) -> tuple[Ratio, ...]:
    """The sections as stated, or else real ones of the lowest order. None without feedback."""
    if subject.is_fir:
        return ()
    sections = [Ratio.of(section.b, section.a) for section in subject.part.cascade]
    if len(getattr(subject.part.filter, "sections", ())) > 1:
        return tuple(sections)
    return tuple(part for section in sections for part in _split(section))


def _split(section: Ratio) -> Sequence[Ratio]:
    """Two real poles get a section each, and so do two real zeros beside them."""
    poles = section.poles
    if len(poles) < 2 or poles[0].imag:
        return [section]
    tops: list[Sequence[float | Fraction]] = [section.b, [1]]
    if len(section.b) == 3 and (gain := section.b[0]):
        first, second = _roots(tuple(value / gain for value in section.b))
        if not first.imag:
            tops = [[gain, -gain * exactly(first.real)], [1, -second.real]]
    return [Ratio.of(top, [1, -pole.real]) for top, pole in zip(tops, poles, strict=True)]
