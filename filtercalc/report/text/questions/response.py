"""The formulas of the frequency response, of its values and of the minimum-phase factors."""

import math
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from typing import Any

import sympy

from filtercalc.algebra import Printer, exact, is_exact, tidy
from filtercalc.algebra.circle import Mirrored, OnCircle, Waves, modulus_of_ratio, neat_angle
from filtercalc.algebra.number_printer import bracketed, fraction, has_terms, signed_sum
from filtercalc.report.language import Language
from filtercalc.report.notation import times_pi
from filtercalc.solution.questions.core import Subject
from filtercalc.solution.questions.response.curves import Curves
from filtercalc.solution.questions.response.minimum_phase import Factors
from filtercalc.solution.questions.response.value import Point, Values
from filtercalc.task.probes import Probe

_RESPONSE = r"H(e^{j\omega})"
_DIGITS = 5
_MOST_PI_PARTS, _PI_NOISE = 120, 1e-11  # of an angle that is printed as a fraction of π
_DIGITS_LEFT, _MOST_DIGITS = 4, 10  # of a sum of cosines, after its terms have cancelled
_QUARTER_TURNS = {-1: [r"-\frac{\pi}{2}"], 0: [], 1: [r"\frac{\pi}{2}"], 2: [r"\pi"]}
_MOST_SUBSTITUTED_TERMS = 7  # of a numerator and a denominator together
_OPENING_QUESTIONS = ("frequency-response", "phase", "group-delay", "value", "minimum-phase")
_UNIT_WORDS = {"rad/s": "rad", "rad/sample": "rad_per_sample", "cycles/sample": "cycles_per_sample"}


def _omega(multiple: Fraction) -> str:
    """ω, 2ω or 3ω/2."""
    top = ("" if multiple.numerator == 1 else str(multiple.numerator)) + r"\omega"
    return fraction(top, str(multiple.denominator))


def _modulus(tex: str) -> str:
    return rf"\left\lvert {tex}\right\rvert"


class _View:
    def __init__(self, subject: Subject, words: Language) -> None:
        self.subject, self.words = subject, words

    @cached_property
    def printer(self) -> Printer:
        return Printer.of(self.subject.system, self.words.numbers)

    def transfer(self, question: str) -> list[str]:
        """H(z), for the first question that needs it, unless the report has already shown it."""
        subject, iir = self.subject, self.subject.task.iir
        if subject.key != "iir" or not (iir and iir.given) or subject.asks("transfer-function"):
            return []
        is_first = question == next(
            (n for n in subject.worked if n in _OPENING_QUESTIONS), question
        )
        is_stated = iir.given.form in ("h", "b") and not subject.system.cancelled
        return self.printer.named("H", subject.system.reduced) if is_first and not is_stated else []


class CurvesView(_View):
    def __init__(self, curves: Curves, subject: Subject, words: Language) -> None:
        super().__init__(subject, words)
        self.curves = curves

    @property
    def mirrored(self) -> Mirrored | None:
        """Of the whole filter, where its phase is linear and its formula short."""
        curves = self.curves
        return curves.polynomials[0].mirrored if curves.system and curves.linear_phase else None

    @cached_property
    def _precise(self) -> Printer:
        """For sums of cosines, which nearly cancel beside a pole."""
        needed = _DIGITS_LEFT + math.ceil(math.log10(self.curves.polynomials[1].cancellation))
        return replace(self.printer, digits=max(self.printer.digits, min(needed, _MOST_DIGITS)))

    def _waves(self, waves: Waves, name: str = "cos", printer: Printer | None = None) -> str:
        terms = ((weight, rf"\{name} {_omega(k)}" if k else "") for weight, k in waves)
        return (printer or self.printer).sum(terms)

    def _exponentials(self, polynomial: OnCircle) -> str:
        terms = polynomial.terms
        return self.printer.sum((c, f"e^{{-j{_omega(k)}}}" if k else "") for c, k in terms)

    def _amplitude(self, mirrored: Mirrored) -> str:
        return self._waves(mirrored.amplitude, "cos" if mirrored.is_symmetric else "sin")

    @property
    def substituted(self) -> str:
        return f"{_RESPONSE} = {fraction(*map(self._exponentials, self.curves.polynomials))}"

    @property
    def factored(self) -> str:
        mirrored = self.mirrored
        assert mirrored
        if len(self.curves.polynomials[0].terms) == 1:
            return self.substituted
        turn = "" if mirrored.is_symmetric else "j"
        delay = f"e^{{-j{_omega(mirrored.centre)}}}"
        return f"{_RESPONSE} = {turn}{delay}{bracketed(self._amplitude(mirrored))}"

    @property
    def modulus(self) -> str:
        if self.mirrored:
            return f"{_modulus(_RESPONSE)} = {_modulus(self._amplitude(self.mirrored))}"
        squares = [self._cosines(each.squared_modulus) for each in self.curves.polynomials]
        if squares[0] == "1":
            return rf"{_modulus(_RESPONSE)} = \frac{{1}}{{\sqrt{{{squares[1]}}}}}"
        return rf"{_modulus(_RESPONSE)} = \sqrt{{{fraction(*squares)}}}"

    def _cosines(self, waves: Waves) -> str:
        return self._waves(waves, printer=self._precise)

    @property
    def has_jumps(self) -> bool:
        """Whether the phase's formula leaves out the π of a negative amplitude."""
        return bool(self.curves.linear_phase) and not (self.mirrored and self.mirrored.sign)

    @property
    def has_phase(self) -> bool:
        return self.curves.has_parts or bool(self.curves.linear_phase)

    @property
    def phase(self) -> str:
        curves = self.curves
        if curves.linear_phase and curves.centre is not None:
            turns = 0 if curves.linear_phase.is_symmetric else 1
            turns = self.mirrored.quarter_turns if self.mirrored else turns
            terms = _straight_line(turns, Fraction(curves.centre))
        else:
            top, bottom = map(self._angle, curves.polynomials)
            terms = top + [term[1:] if term.startswith("-") else f"-{term}" for term in bottom]
        return rf"\varphi(\omega) = {signed_sum(terms)}"

    def _angle(self, polynomial: OnCircle) -> list[str]:
        """Its terms. An arctangent is the angle only while the real part keeps its sign."""
        if (mirrored := polynomial.mirrored) and mirrored.sign:
            return _straight_line(mirrored.quarter_turns, mirrored.centre)
        if not polynomial.real_sign:
            return [r"\arg" + bracketed(self._exponentials(polynomial))]
        sine_sign, sines = _with_first_positive(polynomial.imaginary)
        cosines = [(polynomial.real_sign * weight, k) for weight, k in polynomial.terms]
        tangent = fraction(self._waves(sines, "sin"), self._waves(cosines))
        sign = "" if sine_sign == polynomial.real_sign else "-"
        half_turn = [r"\pi"] if polynomial.real_sign < 0 else []
        return [*half_turn, sign + self.words("math.arctan") + bracketed(tangent)]

    @property
    def delay(self) -> str:
        top, bottom = self.curves.polynomials
        terms = self._delay_of(top, 1) + self._delay_of(bottom, -1)
        return rf"\tau(\omega) = {signed_sum(terms)}"

    def _delay_of(self, polynomial: OnCircle, sign: int) -> list[str]:
        if mirrored := polynomial.mirrored:
            return [self.printer.number(sign * mirrored.centre)] if mirrored.centre else []
        own_sign, above = _with_first_positive(polynomial.delay_numerator)
        ratio = fraction(self._cosines(above), self._cosines(polynomial.squared_modulus))
        return [ratio if sign == own_sign else f"-{ratio}"]


def _with_first_positive(waves: Waves) -> tuple[int, Waves]:
    """The sign that is taken out of a sum, and what it leaves."""
    sign = 1 if float(waves[0][0]) > 0 else -1
    return sign, [(sign * weight, multiple) for weight, multiple in waves]


def _straight_line(quarter_turns: int, centre: Fraction) -> list[str]:
    return _QUARTER_TURNS[quarter_turns] + ([f"-{_omega(centre)}"] if centre else [])


class ValuesView(_View):
    def __init__(self, values: Values, subject: Subject, words: Language) -> None:
        super().__init__(subject, words)
        self.values, self.is_analog = values, subject.key == "analog"
        self._decimals = Printer(words.numbers)

    def frequency(self, probe: Probe) -> str:
        """In the unit in which it was typed."""
        words, typed = self.words, probe.typed(self.subject.task.sample_rate)
        if probe.unit == "pi":
            return times_pi(typed, words.numbers, _MOST_DIGITS)
        if probe.unit == "hz" and words.multiple > 1:
            return words.frequency(typed)
        if probe.unit == "hz":
            return words.quantity(typed, "hertz", _MOST_DIGITS)
        return words.quantity(typed, _UNIT_WORDS[probe.unit], _MOST_DIGITS)

    @property
    def frequencies(self) -> list[str]:
        return [self.frequency(point.probe) for point in self.values.points]

    def needs_conversion(self, point: Point) -> bool:
        own = ("rad/s",) if self.is_analog else ("pi", "rad/sample")
        return bool(point.omega) and point.probe.unit not in own

    def converted(self, point: Point) -> str:
        if self.is_analog:
            return self.words.quantity(point.omega, "rad", _DIGITS)
        return f"${self._turn(point.omega)}$ {self.words('units.rad_per_sample')}"

    def _turn(self, radians: float, symbol: str = "") -> str:
        """As a fraction of π where it is a simple one."""
        multiple = Fraction(radians / math.pi).limit_denominator(_MOST_PI_PARTS)
        is_neat = math.isclose(multiple * math.pi, radians, rel_tol=_PI_NOISE)
        neat = sympy.pi * exact(multiple)
        return self._decimals.angle(neat if is_neat else radians, symbol)

    def _parts(self, point: Point) -> list[tuple[Any, Any]] | None:
        """The numerator and the denominator there, if they are short enough to work out."""
        system = None if self.is_analog else Curves(self.subject).system
        if not system:
            return None
        return [OnCircle(row).at(point.omega) for row in (system.b, system.a)]

    def _complex(self, parts: tuple[Any, Any]) -> str:
        return self.printer.number(tidy(parts[0] + sympy.I * parts[1]))

    def _substituted(self, point: Point) -> str | None:
        system = self.subject.system.reduced
        rows = [OnCircle(row).terms for row in (system.b, system.a)]
        if not point.omega or sum(map(len, rows)) > _MOST_SUBSTITUTED_TERMS:
            return None
        top, bottom = (
            self.printer.sum(
                (c, f"e^{{-j{self._turn(int(k) * point.omega)}}}" if k else "") for c, k in row
            )
            for row in rows
        )
        return fraction(top, bottom)

    def formula(self, point: Point) -> str:
        turn = self._turn(point.omega)
        sides: list[str | None] = [f"H(j{turn})" if self.is_analog else f"H(e^{{j{turn}}})"]
        if parts := self._parts(point):
            sides += [self._substituted(point), fraction(*map(self._complex, parts))]
        if point.phase:
            power = ("-j" if point.phase < 0 else "j") + self._turn(abs(point.phase))
            sides.append(self._decimals.term(point.gain, f"e^{{{power}}}"))
        else:
            sides.append(self._decimals.number(point.gain))
        return " = ".join(dict.fromkeys(filter(None, sides)))

    def gain(self, point: Point) -> str:
        parts = self._parts(point) if neat_angle(point.omega) is not None else None
        surd = modulus_of_ratio(*parts) if parts else None
        if surd is None or not is_exact(surd) or has_terms(self.printer.number(surd)):
            return f"${self._decimals.number(point.gain)}$"
        return f"${replace(self.printer, digits=_DIGITS).result(surd)}$"

    def phase(self, point: Point) -> str:
        if not point.phase:
            return "0"
        degrees = self.words.numbers.significant(math.degrees(point.phase), _DIGITS)
        return f"${self._turn(point.phase)}$ {self.words('units.angle')} ({degrees}°)"

    def cosine(self, point: Point, is_output: bool) -> str:
        turns = [self._turn(point.omega, "t" if self.is_analog else "n")]
        if not point.omega:
            return self._decimals.number(point.value if is_output else 1)
        if is_output and point.phase:
            turns.append(self._turn(point.phase))
        wave = r"\cos" + bracketed(signed_sum(turns))
        return self._decimals.term(point.gain, wave) if is_output else wave


class FactorsView(_View):
    def __init__(self, factors: Factors, subject: Subject, words: Language) -> None:
        super().__init__(subject, words)
        self.zeros = [f"${self.printer.root(zero)}$" for zero in subject.system.reduced.zeros]
        self.minimum = self.printer.named(r"H_{\text{min}}", factors.minimum)
        self.allpass = self.printer.named(r"H_{\text{ap}}", factors.allpass)


VIEWS = {
    **dict.fromkeys(["frequency-response", "phase", "group-delay", "linear-phase"], CurvesView),
    "value": ValuesView,
    "minimum-phase": FactorsView,
}
