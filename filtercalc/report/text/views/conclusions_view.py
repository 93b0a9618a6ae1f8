"""What the conclusions say of the two filters side by side."""

from dataclasses import dataclass

from filtercalc.analysis.contrast import digits_apart
from filtercalc.solution.solve import FirSolution, IirSolution

_LEAST_DELAY_DIGITS = 3


@dataclass(frozen=True)
class ComparisonView:
    fir: FirSolution
    iir: IirSolution

    @property
    def fir_must_grow(self) -> bool:
        """Whether the FIR filter misses the mask and a size is known that meets it."""
        verdict = self.fir.verdict
        misses = verdict is not None and not verdict.meets_spec
        return misses and self.fir.sufficient_multiplications is not None

    @property
    def iir_is_cheaper(self) -> bool:
        """Whether it needs fewer multiplications than an FIR filter, both meeting the mask."""
        verdict, fir_cost = self.iir.verdict, self.fir.sufficient_multiplications
        if verdict is None or not verdict.meets_spec or fir_cost is None:
            return False
        return self.iir.multiplications < fir_cost

    @property
    def iir_delays(self) -> tuple[float, float]:
        """The least and the largest group delay in the passbands, in seconds."""
        least, largest = self.iir.delay_range
        return least * self.iir.task.period, largest * self.iir.task.period

    @property
    def delay_digits(self) -> int:
        return digits_apart(*self.iir_delays, _LEAST_DELAY_DIGITS)
