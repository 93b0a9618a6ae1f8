"""Numbers and sums as TeX: fractions and surds while they are short, and decimals otherwise."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any, Protocol

import sympy

from filtercalc.algebra import numbers as arithmetic
from filtercalc.algebra.numbers import Number, inexact, is_exact, parts, tidy
from filtercalc.algebra.roots import Root
from filtercalc.algebra.system import USUAL_DIGITS, side_of_circle

_MOST_FRACTION_DIGITS = 8  # above and below the bar together
_MOST_SURD_DIGITS = 9
_MOST_WHOLE_DIGITS = 8  # a decimal that ends within so many digits is not rounded


class Decimals(Protocol):
    """Writes a decimal as a language does."""

    def significant(self, value: float, digits: int) -> str: ...


def fraction(top: str, bottom: str) -> str:
    return top if bottom == "1" else rf"\frac{{{top}}}{{{bottom}}}"


def bracketed(tex: str) -> str:
    return rf"\left({tex}\right)" if r"\frac" in tex else f"({tex})"


def signed_sum(terms: Iterable[str]) -> str:
    """Terms, of which the negative start with a minus, joined by their signs."""
    first, *rest = list(terms) or ["0"]
    return first + "".join(f" - {t[1:]}" if t.startswith("-") else f" + {t}" for t in rest)


def _as_number(value: Any) -> Number:
    if isinstance(value, float | complex):
        return inexact(value)
    return tidy(arithmetic.exact(value))


def _surd_terms(value: Number) -> list[tuple[Number, int]] | None:
    """(c, d) for each term c·√d of a real number, if it is such a sum."""
    terms = [term.as_coeff_Mul() for term in sympy.Add.make_args(value)]
    if not all(weight.is_Rational and (root**2).is_Integer for weight, root in terms):
        return None
    return sorted(((weight, int(root**2)) for weight, root in terms), key=lambda term: term[1])


def _short_tex(value: Number) -> str | None:
    """A real number over one denominator, or None if that would be long."""
    terms = _surd_terms(value)
    if terms is None or len(terms) > 2:
        return None
    bottom = sympy.ilcm(1, *(weight.q for weight, _ in terms))
    sign = -1 if float(value) < 0 else 1
    texts = []
    for weight, square in sorted(terms, key=lambda term: bool(term[0] * sign < 0)):
        whole = str(weight * bottom * sign)
        root = rf"\sqrt{{{square}}}"
        texts.append(whole if square == 1 else {"1": "", "-1": "-"}.get(whole, whole) + root)
    tex = fraction(signed_sum(texts), str(bottom))
    most = _MOST_FRACTION_DIGITS if value.is_Rational else _MOST_SURD_DIGITS
    if sum(map(str.isdigit, tex)) > most:
        return None
    if sign > 0:
        return tex
    return signed_sum(_negated(texts)) if bottom == 1 else f"-{tex}"


def _negated(terms: list[str]) -> list[str]:
    return [term[1:] if term.startswith("-") else f"-{term}" for term in reversed(terms)]


def has_terms(tex: str) -> bool:
    """Whether a plus or minus stands between terms, outside all brackets."""
    depth = 0
    for k, letter in enumerate(tex):
        depth += (letter in "{(") - (letter in "})")
        if not depth and tex[k : k + 3] in (" + ", " - "):
            return True
    return False


@dataclass(frozen=True)
class NumberPrinter:
    numbers: Decimals
    in_fractions: bool = False
    digits: int = USUAL_DIGITS

    def number(self, value: Any) -> str:
        return self._complex(value)

    def is_unrounded(self, value: Number) -> bool:
        """Whether it is printed in fractions and surds."""
        return self.in_fractions and all(_short_tex(part) for part in parts(value))

    def decimal(self, value: Any) -> str:
        return self._complex(inexact(_as_number(value)))

    def result(self, value: Any) -> str:
        """The number, with its decimal beside it if it is a fraction or a surd."""
        tex = self.number(value)
        if r"\frac" not in tex and r"\sqrt" not in tex:
            return tex
        is_whole = all(self._ends_within(part, self.digits) for part in parts(_as_number(value)))
        sign = "=" if is_whole else r"\approx"
        return f"{tex} {sign} {self.decimal(value)}"

    def radius(self, value: Number) -> str:
        """A modulus, with the digits that tell it from 1."""
        gap = abs(float(value) - 1)
        needed = 2 - math.floor(math.log10(gap)) if side_of_circle(value) and gap else 0
        return replace(self, digits=max(self.digits, needed)).result(value)

    def root_result(self, root: Root) -> str:
        """With its decimals beside it if it holds a surd."""
        tex = self.root(root)
        return rf"{tex} \approx {self.root(root, in_decimals=True)}" if r"\sqrt" in tex else tex

    def root_angle(self, root: Root) -> str:
        return (r"\pm " if root.is_pair else "") + self.angle(root.angle)

    def operand(self, value: Any) -> str:
        """A number that can stand after a multiplication sign."""
        tex = self.number(value)
        return bracketed(tex) if tex.startswith("-") or has_terms(tex) or "·" in tex else tex

    def base(self, value: Any) -> str:
        """A number that can stand under a power."""
        tex = self.number(value)
        return tex if tex.replace(",", "").replace(".", "").isdigit() else bracketed(tex)

    def angle(self, radians: Any, symbol: str = "") -> str:
        """π/4, or with a symbol πn/4."""
        multiple = radians / sympy.pi if isinstance(radians, sympy.Expr) else None
        if multiple is None or not multiple.is_Rational or not multiple:
            return self.sum([(radians, symbol)])
        top = ("" if abs(multiple.p) == 1 else str(abs(multiple.p))) + rf"\pi {symbol}".rstrip()
        return ("-" if multiple < 0 else "") + fraction(top, str(multiple.q))

    def polar(self, value: Any) -> str:
        value = _as_number(value)
        turn = arithmetic.angle(value)
        if not turn:
            return self.number(value)
        power = ("-j" if turn < 0 else "j") + self.angle(abs(turn))
        return self.sum([(arithmetic.modulus(value), f"e^{{{power}}}")])

    def root(self, root: Root, in_decimals: bool = False) -> str:
        """With ± for a pair."""
        value = inexact(root.value) if in_decimals else root.value
        return self._complex(value, r"\pm" if root.is_pair else "")

    def sum(self, terms: Iterable[tuple[Any, str]]) -> str:
        """Of coefficients times symbols, without zero terms or factors of 1."""
        return signed_sum(self.term(value, symbol) for value, symbol in terms if _as_number(value))

    def term(self, value: Any, symbol: str) -> str:
        tex = self.number(value)
        if not symbol:
            return tex
        if tex in ("1", "-1"):
            return tex[:-1] + symbol
        tex = bracketed(tex) if has_terms(tex) else tex
        needs_dot = symbol[0].isdigit() or symbol.startswith(r"\frac") or "·" in tex
        return rf"{tex} \cdot {symbol}" if needs_dot else tex + symbol

    def _complex(self, value: Any, sign: str = "") -> str:
        value = _as_number(value)
        (real, imaginary), in_fractions = parts(value), self.is_unrounded(value)
        if not imaginary:
            return self._real(real, in_fractions)
        size = self._real(arithmetic.modulus(imaginary), in_fractions)
        size = "j" + ("" if size == "1" else bracketed(size) if has_terms(size) else size)
        sign = sign or ("-" if float(imaginary) < 0 else "+")
        if real:
            return f"{self._real(real, in_fractions)} {sign} {size}"
        return {"+": "", "-": "-"}.get(sign, f"{sign} ") + size

    def _real(self, value: Number, in_fractions: bool) -> str:
        if in_fractions and (tex := _short_tex(value)):
            return tex
        is_whole = is_exact(value) and self._ends_within(value, _MOST_WHOLE_DIGITS)
        digits = max(self.digits, _MOST_WHOLE_DIGITS) if is_whole else self.digits
        return self.numbers.significant(float(value), digits).replace("−", "-")

    @staticmethod
    def _ends_within(value: Number, digits: int) -> bool:
        return bool(value.is_Rational and sympy.Rational(f"{float(value):.{digits}g}") == value)
