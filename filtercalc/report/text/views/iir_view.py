"""An IIR filter as its chapter tells it: the digits printed and which sentence applies."""

import math
from collections.abc import Sequence

from filtercalc.analysis.analog_digits import WORKING_DIGITS
from filtercalc.report.notation import cites_coefficients
from filtercalc.report.numbers import Real
from filtercalc.report.text.views.analog_view import AnalogView
from filtercalc.solution import findings
from filtercalc.solution.iir import judgements
from filtercalc.solution.iir.analog_rows import AnalogWorking
from filtercalc.solution.solve import AnalogSolution, IirSolution

_MOST_LISTED_FACTORS = 4  # of the first order; more are cited from the table of roots


class IirView:
    def __init__(self, iir: IirSolution) -> None:
        self.iir = iir
        self.task = iir.task
        self.method = iir.spec.kind
        self.steps = iir.design.steps
        self.digital = iir.filter
        self.working = iir.working
        analog = iir.working.analog
        self.analog = AnalogView(iir.task, iir.spec, analog) if analog else None
        self.direct_digits = iir.digits.printed("direct")
        self.cascade_digits = iir.digits.printed("cascade")
        self.root_digits = max(iir.digits.printed("roots"), self.cascade_digits, WORKING_DIGITS)
        # Of a value that the direct form's coefficients are worked from.
        self.parameter_digits = max(self.direct_digits, WORKING_DIGITS)

    @staticmethod
    def of_analog(solution: AnalogSolution) -> AnalogView:
        """The view of a design that stops at H(s)."""
        return AnalogView(
            solution.task, solution.spec, AnalogWorking(solution.design, solution.task.as_)
        )

    @staticmethod
    def on_circle(coefficients: Sequence[Real]) -> list[tuple[Real, str]]:
        """The terms of a polynomial in z⁻¹ with z = e^(jω) put in."""
        powers = ["", r"e^{-j\omega}"]
        powers += [rf"e^{{-j{k}\omega}}" for k in range(2, len(coefficients))]
        return list(zip(coefficients, powers, strict=False))

    @property
    def first_peak_frequency(self) -> float:
        """Where the first section peaks, in Hz; exactly 0 if its top is flat there."""
        stage = self.iir.stages[0]
        assert stage.peak_frequency is not None
        at_zero, at_peak = stage.filter.magnitude([0, stage.peak_frequency])
        return 0.0 if math.isclose(at_zero, at_peak) else self.in_hz(stage.peak_frequency)

    @property
    def stability(self) -> str:
        design = self.iir.design
        return judgements.stability(design.is_stable, design.has_growing_poles)

    @property
    def needs_cascade(self) -> bool:
        """Whether the multiplied-out H(z) is no usable answer."""
        return self.iir.design.is_stable and self.iir.digits.direct is None

    def in_hz(self, fraction: float) -> float:
        return fraction * self.task.sample_rate

    @property
    def cites_coefficients(self) -> bool:
        return cites_coefficients(self.task, self.iir.printed_direct.order)

    @property
    def cites_roots(self) -> bool:
        return self.digital.order > _MOST_LISTED_FACTORS

    @property
    def has_several_sections(self) -> bool:
        return len(self.iir.cascade) > 1

    @property
    def has_middle_sections(self) -> bool:
        return len(self.iir.cascade) > 2

    @property
    def has_imprecise_form(self) -> bool:
        digits = self.iir.digits
        forms = (digits.direct, digits.roots, digits.cascade, digits.fractions, digits.parallel)
        return None in forms

    @property
    def has_polynomial_part(self) -> bool:
        return any(self.iir.expansion.direct)

    @property
    def recommends_cascade(self) -> bool:
        direct, cascade = self.iir.digits.direct, self.iir.digits.cascade
        return direct is not None and findings.cascade_saves_digits(direct, cascade)

    @property
    def blames_discretisation(self) -> bool:
        verdict = self.iir.verdict
        fails = verdict is not None and not verdict.meets_spec
        is_unscaled = self.task.iir is not None and self.task.iir.times_period is False
        if is_unscaled and self.task.sample_rate != 1:  # then the gain of 1/T is to blame
            return False
        return fails and judgements.analog_meets_mask(self.iir.design.analog)

    @property
    def step_limit(self) -> str:
        last_sample = self.iir.transients.step[-1]
        return judgements.step_limit(self.iir.specification.static_gain, last_sample)

    @property
    def width_spread(self) -> judgements.WidthSpread | None:
        return judgements.width_spread([tuning.width for tuning in self.iir.tunings])
