"""An IIR design with its measurements."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property, partial

from filtercalc.analysis import forms, simulation, wordlength
from filtercalc.analysis.precision import Digits, count_digits, rounded_direct
from filtercalc.design.iir.core import IirDesign
from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.filters import Digital
from filtercalc.solution import tabulation
from filtercalc.solution.iir_working import Working
from filtercalc.solution.measured import MeasuredFilter
from filtercalc.solution.tuning import Tuning, three_tunings


@dataclass(frozen=True)
class IirSolution(MeasuredFilter):
    design: IirDesign

    @property
    def filter(self) -> Digital:
        return self.design.filter

    @cached_property
    def direct(self) -> forms.Section:
        return forms.Section.of(self.filter)

    @cached_property
    def stages(self) -> tuple[forms.Stage, ...]:
        return forms.stages(self.filter)

    @cached_property
    def cascade(self) -> tuple[forms.Section, ...]:
        return tuple(forms.Section.of(stage.filter) for stage in self.stages)

    @property
    def sos(self) -> Floats:
        return forms.sos_matrix(self.cascade)

    @property
    def multiplications(self) -> int:
        """Of the cascade, which is the recommended form."""
        return sum(section.multiplications for section in self.cascade)

    @cached_property
    def expansion(self) -> forms.Expansion:
        return forms.expand(self.filter)

    @cached_property
    def digits(self) -> Digits:
        rate, mask = self.task.sample_rate, self.task.mask
        return count_digits(self.filter, self.response, self.cascade, self.expansion, rate, mask)

    @cached_property
    def working(self) -> Working:
        landmarks = tuple(f / self.task.sample_rate for f in self.landmarks)
        return Working(self.design, self.stages, self.expansion, landmarks, self.task.as_)

    @cached_property
    def printed_direct(self) -> forms.Section[Decimal]:
        return rounded_direct(self.filter, self.digits.printed("direct"))

    @property
    def points(self) -> list[tabulation.Point]:
        return self._points()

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
