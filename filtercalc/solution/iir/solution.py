"""An IIR design with its measurements."""

from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property, partial

from filtercalc.analysis import forms, simulation, wordlength
from filtercalc.analysis.precision import UNMEASURED_DIGITS, Digits, count_digits, rounded_direct
from filtercalc.design.iir.core import IirDesign
from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.by_coefficients import StatedDigital
from filtercalc.numerics.filters import Digital, Roots
from filtercalc.solution.iir.tuning import Tuning, three_tunings
from filtercalc.solution.iir.worked_rows import Working
from filtercalc.solution.measured import MeasuredFilter
from filtercalc.task.model import IirSpec


@dataclass(frozen=True)
class IirSolution(MeasuredFilter):
    spec: IirSpec
    design: IirDesign

    @property
    def filter(self) -> Digital:
        return self.design.filter

    @property
    def is_stable(self) -> bool:
        """An unstable filter has forms, roots and transients, but no measured response."""
        return self.filter.is_stable

    @property
    def is_given_fir(self) -> bool:
        """Whether it was stated as H(z) or an equation, yet has a finite impulse response."""
        return self.task.is_given and not any(self.filter.poles)

    @property
    def cancelled(self) -> Roots:
        """The roots that a given numerator and denominator share."""
        return self.filter.cancelled if isinstance(self.filter, StatedDigital) else ()

    @cached_property
    def direct(self) -> forms.Section:
        return forms.Section.of(self.filter)

    @cached_property
    def stages(self) -> tuple[forms.Stage, ...]:
        return forms.stages(self.filter)

    @cached_property
    def cascade(self) -> tuple[forms.Section, ...]:
        if isinstance(self.filter, StatedDigital) and not self.cancelled:
            given = tuple(forms.Section(b, a) for b, a in self.filter.sections)
            if all(section.order <= 2 for section in given):
                return given
        return tuple(forms.Section.of(stage.filter) for stage in self.stages)

    @property
    def sos(self) -> Floats:
        return forms.sos_matrix(self.cascade)

    @property
    def multiplications(self) -> int:
        """Multiplications per sample in the cascade, which is the recommended form."""
        return sum(section.multiplications for section in self.cascade)

    @cached_property
    def expansion(self) -> forms.Expansion:
        return forms.expand(self.filter)

    @cached_property
    def digits(self) -> Digits:
        rate, mask = self.task.sample_rate, self.task.mask
        digits = count_digits(self.filter, self.response, self.cascade, self.expansion, rate, mask)
        # A cancelled pole may leave the direct form unstable at any number of digits.
        return replace(digits, otherwise=UNMEASURED_DIGITS) if self.cancelled else digits

    @cached_property
    def working(self) -> Working:
        in_hertz = self.landmarks if self.is_stable else ()
        landmarks = tuple(f / self.task.sample_rate for f in in_hertz)
        return Working(self.design, self.stages, self.expansion, landmarks, self.task.as_)

    @cached_property
    def printed_direct(self) -> forms.Section[Decimal]:
        return rounded_direct(self.filter, self.digits.printed("direct"))

    @cached_property
    def transients(self) -> simulation.Transients:
        return simulation.transients(self.filter, self.cascade)

    @cached_property
    def word_length(self) -> wordlength.WordLengthStudy:
        branches, rate, mask = self.expansion.branches, self.task.sample_rate, self.task.mask
        return wordlength.study_iir(
            self.filter, self.response, self.cascade, branches, self.bits, rate, mask
        )

    @cached_property
    def demonstration(self) -> simulation.Demonstration:
        return self._demonstration(partial(simulation.run_cascade, self.cascade))

    @cached_property
    def tunings(self) -> tuple[Tuning, ...]:
        retuning = self.design.retuning
        return three_tunings(retuning, self.task.sample_rate) if retuning else ()
