"""A filter that was stated by its roots or its h[n]: the statement, and the way to H(z)."""

from functools import cached_property

from filtercalc.algebra import Printer, System
from filtercalc.reading.expressions.sequences import written_formula
from filtercalc.reading.given import root_texts
from filtercalc.report.numbers import Numbers
from filtercalc.report.text.algebra import Algebra
from filtercalc.report.text.typed_formula import typed_tex
from filtercalc.solution.given import typed
from filtercalc.task.model import GivenSpec


class TypedView:
    def __init__(self, given: GivenSpec, numbers: Numbers) -> None:
        self.given, self.numbers, self.stated = given, numbers, dict(given.stated)
        self.text = given.text or " ".join(self.stated.values())

    @cached_property
    def _printer(self) -> Printer:
        return Printer.of(System.typed(self.given.sections, self.text), self.numbers)

    def _tex(self, text: str) -> str:
        return typed_tex(text, self.numbers.decimal_sign)

    def quotient(self, name: str) -> list[str]:
        return self._printer.named(name, System.typed(self.given.sections, self.text))

    def roots(self, key: str) -> list[str]:
        """`key` is "zeros" or "poles"."""
        return list(map(self._tex, root_texts(self.stated.get(key, ""))))

    @property
    def gain(self) -> str:
        return self._tex(self.stated.get("gain", "1"))

    def factored(self, name: str) -> list[str]:
        top, bottom = ("".join(map(_factor, self.roots(key))) for key in ("zeros", "poles"))
        is_bare = _is_one_term(self.gain.removeprefix("-")) and "/" not in self.gain
        gain = self.gain if is_bare else f"({self.gain})"
        top = {"1": "", "-1": "-"}.get(gain, gain) + top if top else gain
        return Algebra(self.numbers).ratio(name, "z", top, bottom or "1")

    @property
    def pairs(self) -> list[str]:
        """Each pair of conjugate factors, multiplied out."""
        lines = []
        for pair in (each for text in self.stated.values() for each in typed.conjugate_pairs(text)):
            factors = "".join(_factor(self._tex(root)) for root in pair.texts)
            product = self._printer.quotient(System.typed([(pair.factor, (1.0,))], self.text))
            lines.append(f"{factors} = {product}")
        return list(dict.fromkeys(lines))

    @property
    def sequence(self) -> str:
        """The right side of h[n]."""
        formula, is_from_zero = written_formula(self.text)
        if not formula:
            return self._printer.weighted(r"\delta", System.typed(self.given.sections, self.text).b)
        return f"({self._tex(formula)})u(n)" if is_from_zero else self._tex(formula)

    @cached_property
    def transformed_terms(self) -> str:
        """The sum of the z-transforms of the terms of h[n]; empty where it adds nothing."""
        quotients = [System.typed([each], self.text) for each in typed.term_transforms(self.text)]
        if len(quotients) < 2 or all(each.is_fir for each in quotients):
            return ""
        return " + ".join(map(self._printer.quotient, quotients)).replace("+ -", "- ")

    @property
    def transform_pairs(self) -> list[str]:
        return typed.pairs_used(self.text)


def _is_one_term(tex: str) -> bool:
    return not any(sign in tex for sign in (" + ", " - ")) and not tex.startswith("-")


def _factor(root: str) -> str:
    """1 − root·z⁻¹, with the root as it was typed."""
    is_negative = root.startswith("-") and _is_one_term(root[1:])
    size = root[1:] if is_negative else root
    if size == "0":
        return ""
    if not _is_one_term(size) or ("/" in size and not size.endswith("}")):
        size = f"({size})"
    return f"(1 {'+' if is_negative else '-'} {'' if size == '1' else size}z^{{-1}})"
