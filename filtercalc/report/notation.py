"""The symbols and the units in which one report speaks of frequency."""

import math
from dataclasses import dataclass, field
from fractions import Fraction

from filtercalc.report.numbers import Numbers
from filtercalc.solution.stated import printed_unit
from filtercalc.task.model import Task
from filtercalc.task.units import Units

_NEAT_DENOMINATOR = 64  # of a fraction of π, such as 3π/7
_NEAT_PLACES = 4  # a multiple of π with no more decimals is printed as a decimal
_ROUNDING_ERROR = 1e-12
_SHORT_ORDER = 2  # up to it, H(z) is as quick to repeat as to cite
# The word under `units` for a column of frequencies in each unit.
_UNIT_WORDS = {
    "hz": "hz",
    "rad/s": "rad",
    "rad/sample": "rad_per_sample",
    "pi": "pi",
    "cycles/sample": "cycles_per_sample",
}


@dataclass(frozen=True)
class Notation:
    """The course's notation, or with `in_radians` Oppenheim and Schafer's. Templates call it `sym`.

    Frequencies come in as a task holds them, in Hz.
    """

    in_radians: bool = False
    units: Units = field(default_factory=Units)
    sample_rate: float = 1.0
    is_analog: bool = False
    has_both_filters: bool = False  # then the FIR filter keeps the letters that both would use

    @classmethod
    def of(cls, task: Task, style: str) -> "Notation":
        units = task.units
        is_course = style == "course" and units.frequency == "hz" and units.has_rate
        has_both_filters = bool(task.fir and task.iir)
        if is_course and not task.questions:  # their formulas are in ω
            return cls(has_both_filters=has_both_filters)
        return cls(True, units, task.sample_rate, task.is_analog, has_both_filters)

    @property
    def has_time(self) -> bool:
        """Whether seconds mean anything; otherwise time is counted in samples."""
        return self.units.has_rate or self.is_analog

    @property
    def unit(self) -> str:
        """Of the printed frequencies."""
        return printed_unit(self.units, self.is_analog)

    @property
    def unit_word(self) -> str:
        return _UNIT_WORDS[self.unit]

    @property
    def is_omega(self) -> bool:
        """Whether the sheet's frequencies are ω itself."""
        return self.unit in ("pi", "rad/sample")

    def in_unit(self, hertz: float) -> float:
        return hertz * Units(self.unit).per_hertz(self.sample_rate)

    def in_omega(self, hertz: float) -> float:
        return math.tau * hertz / self.sample_rate

    # Symbols, as TeX.

    @property
    def f(self) -> str:
        """Of a frequency in the sheet's unit."""
        if self.is_omega:
            return r"\omega"
        if self.unit != "rad/s":
            return "f"
        # Beside a digital filter Ω is its analog prototype's frequency, which may be prewarped.
        return r"\Omega" if self.is_analog else r"\nu"

    @property
    def rate(self) -> str:
        return "F_s" if self.in_radians else "f_T"

    @property
    def analog(self) -> str:
        """Of an analog frequency in rad/s."""
        return r"\Omega" if self.in_radians else r"\omega"

    @property
    def response(self) -> str:
        if self.is_analog:
            return r"H(j\Omega)"
        return r"H(e^{j\omega})" if self.in_radians else "H(f)"

    @property
    def gain(self) -> str:
        """A bare bar would end a table's cell."""
        return rf"\left\lvert {self.response}\right\rvert" if self.in_radians else "K(f)"

    def gain_at(self, frequency: str) -> str:
        if self.in_radians:
            return rf"\left\lvert H(e^{{j{frequency}}})\right\rvert"
        return f"K({frequency})"

    @property
    def attenuation(self) -> str:
        return f"a({self.f})"

    @property
    def peak(self) -> str:
        return r"H_{\text{max}}" if self.in_radians else r"K_{\text{max}}"

    @property
    def least(self) -> str:
        return r"H_{\text{min}}" if self.in_radians else r"K_{\text{min}}"

    @property
    def order(self) -> str:
        """Of the analog prototype. N is also an FIR filter's size."""
        return "N_a" if self.has_both_filters else "N"

    @property
    def inner(self) -> str:
        """Of the signal that enters a canonical form's delay line. w is also a window."""
        return r"\xi" if self.has_both_filters else "w"

    def sequence(self, name: str, index: object = "n") -> str:
        return f"{name}[{index}]" if self.in_radians else f"{name}({index})"


def cites_coefficients(task: Task, order: int) -> bool:
    """Whether later formulas and diagrams of a designed IIR filter say b_k and a_k, not numbers."""
    return order > _SHORT_ORDER and not task.is_given


def times_pi(multiple: float, numbers: Numbers, digits: int) -> str:
    """0, π, 0.25π or 2π/3."""
    fraction = Fraction(multiple).limit_denominator(_NEAT_DENOMINATOR)
    is_decimal = abs(round(multiple, _NEAT_PLACES) - multiple) < _ROUNDING_ERROR
    is_fraction = not is_decimal and abs(fraction - multiple) < _ROUNDING_ERROR
    factor = numbers.significant(fraction.numerator if is_fraction else multiple, digits)
    if factor == "0":
        return factor
    text = {"1": "", "−1": "−"}.get(factor, factor) + "π"
    return f"{text}/{fraction.denominator}" if is_fraction else text
