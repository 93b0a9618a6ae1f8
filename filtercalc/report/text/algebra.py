"""Polynomials, factors and difference equations as TeX, without zero terms or factors of 1."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from filtercalc.analysis.forms import Expansion, Section
from filtercalc.numerics import exact
from filtercalc.numerics.filters import Analog, Roots
from filtercalc.numerics.residues import Fraction
from filtercalc.report.numbers import Numbers, Real
from filtercalc.report.text.linebreak import LINE, width

_LISTED_SECTIONS = 3  # with more, a product of their factors is written with ∏
_NAME_WIDTH = 10  # in em: room for the function's name and the formula's number


def _power(base: str, exponent: int) -> str:
    if exponent == 0:
        return ""
    return base if exponent == 1 else f"{base}^{{{exponent}}}"


def delayed(name: str, weights: Iterable[Real]) -> list[tuple[Real, str]]:
    """The terms weights[k]·name(n − k)."""
    return [(weight, f"{name}(n-{k})" if k else f"{name}(n)") for k, weight in enumerate(weights)]


def _feedback(name: str, section: Section) -> list[tuple[Real, str]]:
    return delayed(name, (-value for value in section.a))[1:]


def fraction(top: str, bottom: str) -> str:
    return top if bottom == "1" else rf"\frac{{{top}}}{{{bottom}}}"


def _product(factors: Iterable[str], constant: str = "1") -> str:
    """Sums in brackets, equal ones as a power."""
    counts = Counter(factors)
    if constant == "1" and list(counts.values()) == [1]:
        return next(iter(counts))
    powers = [_power(f"({text})" if " " in text else text, count) for text, count in counts.items()]
    if not powers or constant not in ("1", "−1"):
        return r" \cdot ".join([constant, *powers])
    return constant.rstrip("1") + r" \cdot ".join(powers)


@dataclass(frozen=True)
class Algebra:
    numbers: Numbers

    def sum(self, terms: Iterable[tuple[Real | complex, str]], digits: int = 6) -> str:
        parts = []
        for value, symbol in terms:
            if isinstance(value, complex) and value.imag:
                parts.append(f"+ ({self.numbers.complex(value, digits)}){symbol}")
            elif value:
                size = self.numbers.significant(value.real, digits).lstrip("−")
                size = "" if size == "1" and symbol else size
                parts.append(f"{'-' if value.real < 0 else '+'} {size}{symbol}")
        text = " ".join(parts) or "+ 0"
        return text[2:] if text[0] == "+" else "-" + text[2:]

    def in_z(self, coefficients: Sequence[Real | complex], digits: int = 6) -> str:
        return self.sum(((c, _power("z", -k)) for k, c in enumerate(coefficients)), digits)

    def in_s(self, coefficients: Sequence[Real | complex], symbol: str, digits: int = 6) -> str:
        degree = len(coefficients) - 1
        return self.sum(
            ((c, _power(symbol, degree - k)) for k, c in enumerate(coefficients)), digits
        )

    def on_circle(self, coefficients: Sequence[Real], digits: int = 6) -> str:
        """A polynomial in z⁻¹ with z = e^(j2πf*) put in."""
        powers = [rf"e^{{-j{2 * k}\pi f^*}}" if k else "" for k in range(len(coefficients))]
        return self.sum(zip(coefficients, powers, strict=True), digits)

    def in_cosines(self, multipliers: Sequence[float], digits: int) -> str:
        cosines = ["", r"\cos\theta", *map(self.cosine, range(2, len(multipliers)))]
        return self.sum(zip(multipliers, cosines, strict=False), digits)

    def section(self, section: Section, digits: int = 6) -> str:
        return fraction(self.in_z(section.b, digits), self.in_z(section.a, digits))

    def joined(self, sections: Sequence[Section], digits: int, operator: str) -> str:
        is_product = "+" not in operator and len(sections) > 1
        texts = [self.section(section, digits) for section in sections]
        if is_product:  # a section without a denominator is a bare sum
            texts = [text if text.startswith(r"\frac") else f"({text})" for text in texts]
        return operator.join(texts)

    def recurrence(self, section: Section, digits: int = 6, x: str = "x", y: str = "y") -> str:
        return f"{y}(n) = {self.sum(delayed(x, section.b) + _feedback(y, section), digits)}"

    def canonical(self, section: Section, digits: int, x: str, inner: str, y: str) -> list[str]:
        """The two equations of direct form II."""
        return [
            f"{inner}(n) = {self.sum(delayed(x, [1]) + _feedback(inner, section), digits)}",
            f"{y}(n) = {self.sum(delayed(inner, section.b), digits)}",
        ]

    def operand(self, value: Real | complex, digits: int = 7) -> str:
        """A number that can stand after a sign or before a power."""
        if isinstance(value, complex):
            text = self.numbers.complex(value, digits)
        else:
            text = self.numbers.significant(value, digits)
        return text if text.replace(self.numbers.decimal_sign, "").isdigit() else f"({text})"

    def multiplier(self, value: Real, digits: int = 7) -> str:
        """A number and a multiplication sign, or nothing for 1."""
        text = self.numbers.significant(value, digits)
        return "" if text == "1" else rf"{text} \cdot "

    def power(self, base: str, exponent: int) -> str:
        return _power(base, exponent) or "1"

    def cosine(self, turns: int) -> str:
        """cos kθ, or nothing for k = 0."""
        if turns == 0:
            return ""
        return r"\cos \theta" if turns == 1 else rf"\cos {turns}\theta"

    def earlier_factors(self, count: int) -> str:
        """The product of the factors of all but the last of `count` sections."""
        if count > _LISTED_SECTIONS:
            return rf"\prod_{{k=1}}^{{{count - 1}}} c_k"
        return " ".join(f"c_{k}" for k in range(1, count))

    def exponentials(self, terms: Iterable[Fraction], time: float) -> str:
        """The impulse response of fractions in s at a time; a complex one stands for its pair."""
        parts, instant = [], self.numbers.significant(time, 7)
        for term in terms:
            factors, degree = [self.operand(term.residue)], term.power - 1
            if degree == 1 and time != 1:
                factors.append(instant)
            elif degree > 1:
                factors.append(fraction(_power(self.operand(time), degree), f"{degree}!"))
            if term.pole and time == 1:
                factors.append(f"e^{{{self.numbers.complex(term.pole, 7)}}}")
            elif term.pole:
                factors.append(rf"e^{{{self.operand(term.pole)} \cdot {instant}}}")
            wave = r" \cdot ".join(factors)
            parts.append(rf"2\text{{ Re}}\left({wave}\right)" if term.pole.imag else wave)
        return " + ".join(parts)

    def ratio(self, name: str, symbol: str, top: str, bottom: str) -> list[str]:
        """One formula where the fraction fits a line; else its two parts get names."""
        if bottom == "1" or max(width(top), width(bottom)) < LINE - _NAME_WIDTH:
            return [f"{name}({symbol}) = {fraction(top, bottom)}"]
        b, a = f"B({symbol})", f"A({symbol})"
        return [f"{name}({symbol}) = {fraction(b, a)}", f"{b} = {top}", f"{a} = {bottom}"]

    def factored(self, analog: Analog, symbol: str, digits: int) -> list[str]:
        top, bottom = (
            [self.in_s(factor, symbol, digits) for factor in exact.real_factors(roots)]
            for roots in (analog.zeros, analog.poles)
        )
        gain = self.numbers.significant(analog.gain, digits)
        return self.ratio("H", symbol, _product(top, gain), _product(bottom))

    def expanded(self, analog: Analog, symbol: str, digits: int) -> list[str]:
        top, bottom = (self.in_s(part, symbol, digits) for part in (analog.num, analog.den))
        return self.ratio("H", symbol, top, bottom)

    def _first_order(self, root: complex, digits: int) -> str:
        if root.imag and not root.real:
            return f"1 - {self.numbers.complex(root, digits)}z^{{-1}}"
        if root.imag:
            return f"1 - ({self.numbers.complex(root, digits)})z^{{-1}}"
        return self.in_z([1, -root.real], digits)

    def root_factors(self, roots: Roots, digits: int, gain: float = 1, delay: int = 0) -> str:
        factors = [_power("z", -delay)] if delay else []
        factors += [self._first_order(root, digits) for root in roots if root]
        return _product(factors, self.numbers.significant(gain, digits))

    def _over(self, term: Fraction, factor: str, digits: int) -> tuple[int, str]:
        residue, sign = term.residue, 1
        if not residue.imag and residue.real < 0:
            residue, sign = -residue, -1
        return sign, fraction(
            self.numbers.complex(residue, digits), _product([factor] * term.power)
        )

    def z_fractions(self, expansion: Expansion, digits: int) -> str:
        direct = [(value, _power("z", -k)) for k, value in enumerate(expansion.direct)]
        terms = [
            self._over(f, self._first_order(f.pole, digits), digits) for f in expansion.fractions
        ]
        return self.sum([*direct, *terms], digits)

    def s_fractions(self, direct: float, fractions: Sequence[Fraction], digits: int) -> str:
        def factor(pole: complex) -> str:
            if pole.imag:
                return f"s - ({self.numbers.complex(pole, digits)})"
            return self.in_s([1, -pole.real], "s", digits)

        terms = [self._over(f, factor(f.pole), digits) for f in fractions if f.residue]
        return self.sum([(direct, ""), *terms], digits)
