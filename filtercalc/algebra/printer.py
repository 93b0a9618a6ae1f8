"""Polynomials, transfer functions, partial fractions and sequences as TeX."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

import sympy

from filtercalc.algebra.expansion import CoverUp, Expansion, Term
from filtercalc.algebra.inversion import ClosedForm, Mode, Region
from filtercalc.algebra.number_printer import (
    Decimals,
    NumberPrinter,
    bracketed,
    fraction,
    has_terms,
    signed_sum,
)
from filtercalc.algebra.numbers import (
    ONE,
    ZERO,
    Number,
    angle,
    conjugate,
    divide,
    is_exact,
    modulus,
    parts,
    tidy,
)
from filtercalc.algebra.polynomials import Poly
from filtercalc.algebra.roots import roots_of
from filtercalc.algebra.system import Roots, System

_MOST_SIGNS_IN_A_LINE = 62  # of a numerator or denominator, without TeX's own
_MOST_SIGNS_WITHOUT_DOTS = 48
_MOST_RESTATED_ORDER = 6
_DELAY = re.compile(r"z(?:\s*(?:\^|\*\*)\s*[({]?\s*[-−]|⁻)", re.IGNORECASE)
_FACTORS = re.compile(r"\)\s*[*·]?\s*\(|\)\s*(?:\^|\*\*|[²³⁴])")
MODULUS_OF_Z = r"\left\lvert z\right\rvert"


class _Point:
    def significant(self, value: float, digits: int) -> str:
        return f"{value:.{digits}g}"


def _power(base: str, exponent: int) -> str:
    return {0: "", 1: base}.get(exponent, f"{base}^{{{exponent}}}")


def _delayed(name: str, weights: Iterable[Number]) -> list[tuple[Number, str]]:
    return [(value, f"{name}(n-{k})" if k else f"{name}(n)") for k, value in enumerate(weights)]


def _product(factors: list[tuple[str, int]], is_alone: bool = True) -> str:
    """Sums with their powers; a single sum that stands alone needs no brackets."""
    if is_alone and [power for _, power in factors] == [1]:
        return factors[0][0]
    texts = [_power(tex if tex == "z" else bracketed(tex), power) for tex, power in factors]
    # A long product is broken at its dots.
    return (r" \cdot " if _length("".join(texts)) > _MOST_SIGNS_WITHOUT_DOTS else "").join(texts)


def _length(tex: str) -> int:
    return len(re.sub(r"\\[a-z]+|[{}^ ]", "", tex))


@dataclass(frozen=True)
class Printer(NumberPrinter):
    @classmethod
    def of(cls, system: System, numbers: Decimals) -> "Printer":
        return cls(numbers, system.in_fractions, system.digits)

    @classmethod
    def plain(cls, system: System) -> "Printer":
        """With a decimal point, for the terminal."""
        return cls.of(system, _Point())

    def poly(self, poly: Iterable[Number]) -> str:
        return self.sum((value, _power("z", -k)) for k, value in enumerate(poly))

    def in_positive_powers(self, poly: Poly, order: int) -> str:
        """The polynomial times z to the power `order`."""
        return self.sum((value, _power("z", order - k)) for k, value in enumerate(poly))

    def ratio(self, b: Poly, a: Poly) -> str:
        return fraction(self.poly(b), self.poly(a))

    def quotient(self, system: System) -> str:
        return self.ratio(system.b, system.a)

    def named(self, name: str, system: System, meaning: str = "") -> list[str]:
        """One formula where the fraction fits a line; else its two parts get names."""
        top, bottom = self.poly(system.b), self.poly(system.a)
        if system.is_fir or max(_length(top), _length(bottom)) <= _MOST_SIGNS_IN_A_LINE:
            return [" = ".join(filter(None, [f"{name}(z)", meaning, fraction(top, bottom)]))]
        return [rf"{name}(z) = \frac{{B(z)}}{{A(z)}}", f"B(z) = {top}", f"A(z) = {bottom}"]

    def equation(self, system: System, x: str = "x", y: str = "y") -> str:
        fed_back = _delayed(y, (-value for value in system.a))[1:]
        return f"{y}(n) = {self.sum(fed_back + _delayed(x, system.b))}"

    def weighted(self, name: str, weights: Poly) -> str:
        """The sum of weights[k]·name(n − k)."""
        return self.sum(_delayed(name, weights))

    def transformed(self, name: str, weights: Poly) -> str:
        """The z-transform of such a sum, term by term."""
        return self.sum((value, f"{_power('z', -k)}{name}(z)") for k, value in enumerate(weights))

    def transformed_equation(self, system: System) -> str:
        """The z-transform of the right side of the difference equation."""
        fed_back = (ZERO, *(-value for value in system.a[1:]))
        texts = [self.transformed("Y", fed_back), self.transformed("X", system.b)]
        return signed_sum(texts[system.is_fir :])

    def times(self, poly: Poly, symbol: str) -> str:
        tex = self.poly(poly)
        if tex in ("1", "-1"):
            return tex[:-1] + symbol
        return (bracketed(tex) if has_terms(tex) else tex) + symbol

    def factored(self, system: System) -> str:
        """In real factors of order 1 and 2."""
        zeros, poles = (
            [(self.poly(root.factor), root.multiplicity) for root in roots]
            for roots in (system.zeros, system.poles)
        )
        is_alone = self.number(system.gain) == "1" and not system.delay
        top = self.term(system.gain, _power("z", -system.delay) + _product(zeros, is_alone))
        return fraction(top, _product(poles) or "1")

    def as_typed(self, system: System, text: str) -> str:
        """H(z) in factors or in positive powers if `text` has it so; else nothing."""
        if system.order > _MOST_RESTATED_ORDER:
            return ""
        is_in_z = not _DELAY.search(text)
        forms = self._forms_in_z(system) if is_in_z else ["", self.factored(system)]
        is_known = all(is_exact(root.value) for root in system.zeros + system.poles)
        tex = forms[1 if is_known and _FACTORS.search(text) else 0]
        return "" if tex == self.quotient(system) else tex

    def other_factors(self, system: System) -> str:
        """The factors that do not cancel, or nothing if they would repeat the quotient."""
        tex = self.factored(system.reduced)
        return "" if tex == self.quotient(system) else tex

    def in_z(self, system: System) -> str:
        """In positive powers of z: expanded, and then in real factors if that is different."""
        return " = ".join(dict.fromkeys(self._forms_in_z(system)))

    def _forms_in_z(self, system: System) -> list[str]:
        sides = [self.in_positive_powers(poly, system.order) for poly in (system.b, system.a)]
        zeros, poles = (
            [(self.in_positive_powers(r.factor, len(r.factor) - 1), r.multiplicity) for r in roots]
            for roots in (system.zeros, system.poles)
        )
        for factors, poly in ((zeros, system.b), (poles, system.a)):
            if at_origin := system.order + 1 - len(poly):
                factors.insert(0, ("z", at_origin))
        top = self.term(system.gain, _product(zeros, self.number(system.gain) == "1"))
        return [fraction(*sides), fraction(top, _product(poles) or "1")]

    def quadratic_formula(self, poly: Poly) -> str:
        """The roots of a·z² + b·z + c, worked out."""
        a, b, c = poly
        lead = "" if self.number(a) == "1" else rf" \cdot {self.operand(a)}"
        under = rf"{self.base(abs(b))}^{{2}} - 4{lead} \cdot {self.operand(c)}"
        worked = fraction(rf"{self.number(-b)} \pm \sqrt{{{under}}}", f"2{lead}")
        centre = divide(-b, 2 * a)
        first = roots_of(poly)[0]
        if first.is_pair or first.multiplicity > 1:
            return f"{worked} = {self.root(first)}"
        offset = self.operand(modulus(tidy(first.value - centre)))
        return rf"{worked} = {self.number(centre)} \pm {offset}"

    def over_poles(self, top: Poly, poles: Roots) -> str:
        """With the denominator in first-order factors."""
        factors = [(self._factor(v), root.multiplicity) for root in poles for v in root.members]
        return fraction(self.poly(top), _product(factors) or "1") if top else "0"

    def fractions(self, expansion: Expansion) -> str:
        direct = [self.poly(expansion.direct)] if expansion.direct else []
        return signed_sum(direct + [tex for t in expansion.terms for tex in self._fractions(t)])

    def divided(self, expansion: Expansion) -> str:
        """The quotient, and the remainder over the denominator."""
        proper = self.ratio(expansion.remainder, expansion.system.a)
        return f"{self.poly(expansion.direct)} + {proper}"

    def over_own_poles(self, expansion: Expansion) -> str:
        """The function with its denominator factored, and what then stands before the fractions."""
        direct = f"{self.poly(expansion.direct)} + " if expansion.direct else ""
        return f"{direct}{self.over_poles(expansion.remainder, expansion.system.poles)} = {direct}"

    def subtraction(self, before: CoverUp, after: CoverUp) -> str:
        """One step's fraction, less the term that was found there, is the next step's."""
        taken = [t[1:] if t[0] == "-" else f"-{t}" for t in self._fractions(before.term)]
        left = signed_sum([self.over_poles(before.top, before.poles), *taken])
        return f"{left} = {self.over_poles(after.top, after.poles)}"

    def found_residue(self, step: CoverUp) -> str:
        worked, value = self.cover_up(step), self.number(step.term.residue)
        return value if worked == value or not step.top else f"{worked} = {value}"

    def unknown_fractions(self, expansion: Expansion, letter: str) -> str:
        """The proper part with letters for its residues."""
        texts = []
        for term in (step.term for step in expansion.steps):
            name = f"{letter}_{{{term.index}}}"
            texts.append(self._over(name, term.pole, term.power))
            if term.is_pair:
                texts.append(self._over(f"{name}^*", conjugate(term.pole), term.power))
        return signed_sum(texts)

    def cover_up(self, step: CoverUp) -> str:
        """The fraction without the covered factor, with the number put in for z⁻¹."""

        def at_point(poly: Poly) -> str:
            texts = [self.number(poly[0])] if poly and poly[0] else []
            for k, value in enumerate(poly[1:], 1):
                point = self.operand(step.point) if k == 1 else _power(self.base(step.point), k)
                if value and self.number(value) in ("1", "-1"):
                    texts.append(self.term(value, point))
                elif value:
                    weight = self.number(value)
                    weight = bracketed(weight) if has_terms(weight) else weight
                    texts.append(rf"{weight} \cdot {point}")
            return signed_sum(texts)

        def factor(pole: Number) -> str:
            if not pole.has(sympy.I):
                return at_point((ONE, tidy(-pole)))
            return rf"1 - {self.operand(pole)} \cdot {self.operand(step.point)}"

        others = [(factor(pole), power) for pole, power in step.others]
        return fraction(at_point(step.top), _product(others) or "1")

    def closed_form(self, form: ClosedForm) -> str:
        texts = [self.weighted(r"\delta", form.impulses)] if form.impulses else []
        for is_left, step in ((False, "u(n)"), (True, "u(-n-1)")):
            modes = [mode for mode in form.modes if mode.is_left == is_left]
            for tex in (tex for mode in modes for tex in self._mode(mode)):
                texts.append(tex[:-1] + step if tex in ("1", "-1") else f"{tex} {step}")
        return signed_sum(texts)

    def region(self, region: Region) -> str:
        has_inner = region.inner or region.has_pole_at_origin
        if region.outer is None:
            sign = ">" if has_inner else r"\ge"
            return f"{MODULUS_OF_Z} {sign} {self.number(region.inner)}"
        inner = f"{self.number(region.inner)} < " if has_inner else ""
        return f"{inner}{MODULUS_OF_Z} < {self.number(region.outer)}"

    def _factor(self, pole: Number) -> str:
        if has_terms(tex := self.number(pole)):
            return f"1 - {bracketed(tex)}z^{{-1}}"
        return self.poly((ONE, -pole))

    def _over(self, top: str, pole: Number, power: int) -> str:
        return fraction(top, _product([(self._factor(pole), power)]))

    def _fractions(self, term: Term) -> list[str]:
        members = [(term.residue, term.pole)]
        if term.is_pair:
            members.append((conjugate(term.residue), conjugate(term.pole)))
        texts = []
        for residue, pole in members:
            top = self.number(residue)
            sign = "-" if top.startswith("-") and not has_terms(top) else ""
            texts.append(sign + self._over(top.removeprefix(sign), pole, term.power))
        return texts

    def _mode(self, mode: Mode) -> list[str]:
        """Its terms, each a product."""
        radius = modulus(mode.pole) if mode.is_pair else mode.pole
        growth = "" if self.number(radius) == "1" else f"{self.base(radius)}^{{n}}"
        weights = [(value, _power("n", k)) for k, value in enumerate(mode.weights) if value]
        if not mode.is_pair and len(weights) > 1:
            return [_joined(bracketed(self.sum(weights)), growth)]
        if not mode.is_pair:
            return [self._product_term(weights[0][0], _joined(weights[0][1], growth))]
        return [
            self._product_term(size, _joined(count, growth) + wave)
            for weight, count in weights
            for size, wave in self._waves(weight, self.angle(angle(mode.pole), "n"))
        ]

    def _product_term(self, value: Number, factors: str) -> str:
        tex = self.term(value, factors)
        return bracketed(tex) if has_terms(tex) else tex

    def _waves(self, weight: Number, turn: str) -> list[tuple[Number, str]]:
        """2·Re(weight·e^(j·turn)): one shifted cosine, or a cosine and a sine if that is exact."""
        real, imaginary = parts(weight)
        phase = angle(weight)
        stays_exact = self.is_unrounded(weight) and not is_exact(phase)
        if stays_exact or not (real and imaginary):
            waves = ((2 * real, r"\cos"), (-2 * imaginary, r"\sin"))
            return [(size, name + bracketed(turn)) for size, name in waves if size]
        argument = signed_sum([turn, self.angle(phase)])
        return [(2 * modulus(weight), r"\cos" + bracketed(argument))]


def _joined(first: str, second: str) -> str:
    return rf"{first} \cdot {second}" if first and second[:1].isdigit() else first + second
