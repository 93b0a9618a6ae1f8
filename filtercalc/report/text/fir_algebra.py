"""An FIR filter's sums of impulses, exponentials and cosines as TeX."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from filtercalc.report.text.algebra import Algebra, delayed
from filtercalc.solution.fir.worked_taps import Cosine, CosineSum

_STEP_DIGITS = 9  # as many as a given value is printed with


@dataclass(frozen=True)
class FirAlgebra:
    algebra: Algebra

    def angle(self, index: float) -> str:
        """2π times a whole or half-whole number."""
        multiple = round(2 * index)
        return r"\pi" if multiple == 1 else rf"{multiple}\pi"

    def impulses(self, taps: Sequence[float], digits: int) -> str:
        return self.algebra.sum(delayed(r"\delta", taps), digits)

    def phase(self, index: float, in_radians: bool = False) -> str:
        """By how much a delay of this many samples turns the phase."""
        if not in_radians:
            return f"{self.angle(index)} f^*"
        return r"\omega" if index == 1 else rf"{self.algebra.numbers.significant(index)}\omega"

    def exponentials(self, taps: Sequence[float], digits: int, in_radians: bool = False) -> str:
        symbols = [f"e^{{-j{self.phase(k, in_radians)}}}" if k else "" for k in range(len(taps))]
        return self.algebra.sum(zip(taps, symbols, strict=True), digits)

    def amplitude(self, total: CosineSum, digits: int, in_radians: bool = False) -> str:
        return self._waves(total, total.terms, lambda index: self.phase(index, in_radians), digits)

    def amplitude_at(
        self, total: CosineSum, terms: Sequence[Cosine], omega: str | None = None
    ) -> str:
        """The terms of an amplitude with the frequency put in: as f*, or as the text `omega`."""
        printed = self.algebra.numbers.significant

        def phase(index: float) -> str:
            if omega is None:
                return rf"{self.angle(index)} \cdot {printed(total.step, total.digits)}"
            return omega if index == 1 else rf"{printed(index)} \cdot {omega}"

        return self._waves(total, terms, phase, total.digits)

    def numbered(self, symbol: str, values: Sequence[float]) -> list[str]:
        """Each value with its symbol, from 1 on, as they stand in a sentence."""
        printed = (self.algebra.numbers.significant(value, _STEP_DIGITS) for value in values)
        return [f"${symbol}_{{{number}}}$ = {text}" for number, text in enumerate(printed, 1)]

    def stepped(self, steps: Sequence[float], cutoffs: Sequence[str], term: str = "%s") -> str:
        """The sum over the cutoffs of each one's term times the step of the gain there."""
        terms = []
        for step, cutoff in zip(steps, cutoffs, strict=True):
            is_one = self.algebra.numbers.significant(abs(step), _STEP_DIGITS) == "1"
            terms.append((step, term % cutoff if is_one else rf" \cdot {term % cutoff}"))
        return self.algebra.sum(terms, _STEP_DIGITS)

    def samples_at(self, total: CosineSum, terms: Sequence[Cosine], m: float, size: int) -> str:
        offset = self.algebra.numbers.significant(m)
        cosines = [
            (term.weight, rf"\cos\frac{{2\pi \cdot {term.index:.0f} \cdot {offset}}}{{{size}}}")
            for term in terms
        ]
        return self.algebra.sum(cosines, total.digits)

    def _waves(
        self, total: CosineSum, terms: Sequence[Cosine], phase: Callable[[float], str], digits: int
    ) -> str:
        waves = [
            (term.weight, rf"\{total.wave}({phase(term.index)})" if term.index else "")
            for term in terms
        ]
        return self.algebra.sum(waves, digits)
