"""An FIR filter's sums of impulses, exponentials and cosines as TeX."""

from collections.abc import Sequence
from dataclasses import dataclass

from filtercalc.report.text.algebra import Algebra
from filtercalc.solution.fir_working import Cosine, CosineSum


@dataclass(frozen=True)
class FirAlgebra:
    algebra: Algebra

    def angle(self, index: float) -> str:
        """2π times a whole or half-whole number."""
        multiple = round(2 * index)
        return r"\pi" if multiple == 1 else rf"{multiple}\pi"

    def impulses(self, taps: Sequence[float], digits: int) -> str:
        symbols = [rf"\delta(n-{k})" if k else r"\delta(n)" for k in range(len(taps))]
        return self.algebra.sum(zip(taps, symbols, strict=True), digits)

    def exponentials(self, taps: Sequence[float], digits: int) -> str:
        symbols = [f"e^{{-j{self.angle(k)} f^*}}" if k else "" for k in range(len(taps))]
        return self.algebra.sum(zip(taps, symbols, strict=True), digits)

    def amplitude(self, total: CosineSum, digits: int) -> str:
        return self._cosines(total.terms, "f^*", digits)

    def amplitude_at(self, total: CosineSum, terms: Sequence[Cosine]) -> str:
        frequency = self.algebra.numbers.significant(total.step, total.digits)
        return self._cosines(terms, rf"\cdot {frequency}", total.digits)

    def samples_at(self, total: CosineSum, terms: Sequence[Cosine], m: float, size: int) -> str:
        offset = self.algebra.numbers.significant(m)
        cosines = [
            (term.weight, rf"\cos\frac{{2\pi \cdot {term.index:.0f} \cdot {offset}}}{{{size}}}")
            for term in terms
        ]
        return self.algebra.sum(cosines, total.digits)

    def _cosines(self, terms: Sequence[Cosine], frequency: str, digits: int) -> str:
        cosines = [
            (term.weight, rf"\cos({self.angle(term.index)} {frequency})" if term.index else "")
            for term in terms
        ]
        return self.algebra.sum(cosines, digits)
