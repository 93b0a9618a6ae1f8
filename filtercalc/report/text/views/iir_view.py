"""An IIR filter as its chapter tells it: the digits printed and which sentence applies."""

import math
from collections.abc import Sequence
from dataclasses import replace

from filtercalc.analysis.analog_digits import WORKING_DIGITS
from filtercalc.analysis.forms import Expansion
from filtercalc.numerics.residues import without_noise
from filtercalc.report.notation import cites_coefficients
from filtercalc.report.numbers import Real
from filtercalc.report.text.views.analog_view import AnalogView, stability
from filtercalc.solution import findings
from filtercalc.solution.iir import tuning
from filtercalc.solution.iir.analog_rows import AnalogWorking
from filtercalc.solution.solve import AnalogSolution, IirSolution

_MOST_LISTED_FACTORS = 4  # of the first order; more are cited from the table of roots
_MOST_ADDED_FRACTIONS = 4  # with real coefficients; more are too long to bring to one denominator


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
        return stability(self.iir.design)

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
    def adds_fractions(self) -> bool:
        """Whether the partial fractions of H(z) can be added up in print."""
        expansion, digits = self.iir.expansion, self.iir.digits
        is_whole = len(expansion.fractions) == self.digital.order
        is_short = len(expansion.branches) <= _MOST_ADDED_FRACTIONS
        is_precise = None not in (digits.fractions, digits.parallel)
        return is_whole and is_short and is_precise and not expansion.has_repeated_poles

    @property
    def expansion(self) -> Expansion:
        """The partial fractions of H(z), without rounding noise in their numerators."""
        whole = self.iir.expansion
        fractions = (replace(each, residue=without_noise(each.residue)) for each in whole.fractions)
        return Expansion(whole.direct, tuple(fractions))

    @property
    def fraction_digits(self) -> int:
        return max(self.root_digits, *map(self.iir.digits.printed, ("fractions", "parallel")))

    @property
    def first_complex_fraction(self) -> Expansion | None:
        """Of H(z), with its pole above the real axis."""
        upper = [each for each in self.expansion.fractions if each.pole.imag > 0]
        return Expansion((), (upper[0],)) if upper else None

    @property
    def recommends_cascade(self) -> bool:
        direct, cascade = self.iir.digits.direct, self.iir.digits.cascade
        return direct is not None and findings.cascade_saves_digits(direct, cascade)

    @property
    def blames_discretisation(self) -> bool:
        """Whether it misses the mask although the prototype's order is enough."""
        verdict, analog = self.iir.verdict, self.iir.design.analog
        if not (verdict and analog and analog.mask) or verdict.meets_spec:
            return False
        if self.iir.spec.times_period is False and self.task.sample_rate != 1:
            return False  # the gain of 1/T is to blame
        choice = analog.mask.choice
        return choice.least is not None and choice.order >= choice.least

    @property
    def step_limit(self) -> str:
        """The sign of the value at which the step response settles."""
        if not self.iir.specification.static_gain:
            return "zero"
        return "negative" if self.iir.transients.step[-1] < 0 else "positive"

    @property
    def width_spread(self) -> tuning.WidthSpread | None:
        return tuning.width_spread([each.width for each in self.iir.tunings])
