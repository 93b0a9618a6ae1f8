"""A given filter as its chapter tells it: the digits printed, its formulas and its figures."""

import math
from collections.abc import Collection, Sequence

from filtercalc.analysis.closed_form import Mode
from filtercalc.analysis.forms import Section
from filtercalc.analysis.precision import USUAL_DIGITS, rounded
from filtercalc.report.notation import times_pi
from filtercalc.report.text.algebra import Algebra, delayed, fraction
from filtercalc.solution.given.properties import GivenWorking
from filtercalc.solution.solve import FirSolution, IirSolution

_MOST_TYPED_DIGITS = 10  # a longer coefficient is a fraction or a computed value
_SHORT_ORDER = 8  # up to which the answer repeats whole formulas
_NEAT_PI_PARTS = 120  # an angle that is a whole number of π/120 is printed with π
_ANGLE_NOISE = 1e-9
_MOST_WRITTEN_FACTORS = 3  # of a binomial coefficient; more are written with factorials


def _typed_digits(values: Sequence[float]) -> int:
    """The count that shows every coefficient as it was typed, if there is a short one."""
    for digits in range(USUAL_DIGITS, _MOST_TYPED_DIGITS + 1):
        if all(float(rounded(value, digits)) == value for value in values):
            return digits
    return USUAL_DIGITS


class GivenView:
    def __init__(self, tex: Algebra, part: FirSolution | IirSolution) -> None:
        self.tex, self.part, self.working = tex, part, GivenWorking(part)
        self.direct = part.direct
        if isinstance(part, IirSolution):
            assert part.spec.given
            self.key, self.form = "iir", part.spec.given.form
            needed = [part.digits.printed(form) for form in ("direct", "roots", "cascade")]
        else:
            self.key, self.form, needed = "fir", "taps", [part.digits]
        self.digits = max(needed[0], _typed_digits(self.direct.b + self.direct.a))
        self.root_digits = max(self.digits, *needed)
        self.is_short = self.direct.order <= _SHORT_ORDER

    @property
    def stated_sections(self) -> list[Section]:
        given = self.part.task.iir and self.part.task.iir.given
        return [Section(b, a) for b, a in given.sections] if given else [self.direct]

    @property
    def is_causal(self) -> bool:
        """It is taken to be, unless the task asks which regions of convergence there are."""
        return "regions" not in self.part.task.questions

    @property
    def statement(self) -> list[str]:
        """The filter as the problem gives it, with its fractions and surds if it has any."""
        # Imported here: they load SymPy, which a design has no use for.
        from filtercalc.algebra.printer import Printer
        from filtercalc.algebra.system import exact_poly
        from filtercalc.solution.exact_system import system_of

        system, stated = system_of(self.part.task, self.part), self.stated_sections[0]
        printer = Printer.of(system, self.tex.numbers)
        given = self.part.task.iir and self.part.task.iir.given
        if given and self.form == "h" and (typed := printer.as_typed(system, given.text or "")):
            return printer.named("H", system, typed)
        if self.form == "sos" or not (system.in_fractions and system.is_exact):
            return self._statement_in_decimals()
        if self.form == "equation":
            return [printer.equation(system)]
        b, a = exact_poly(stated.b), exact_poly(stated.a)
        return printer.named("H", system) if a[0] == 1 else [f"H(z) = {printer.ratio(b, a)}"]

    def _statement_in_decimals(self) -> list[str]:
        if self.form == "equation":
            return [self.equation]
        if self.form == "sos":
            return ["H(z) = " + self.tex.joined(self.stated_sections, self.digits, r" \cdot ")]
        return self.quotient(self.stated_sections[0])

    def quotient(self, section: Section, name: str = "H") -> list[str]:
        digits = max(self.digits, _typed_digits(section.b + section.a))
        top, bottom = (self.tex.in_z(row, digits) for row in (section.b, section.a))
        return self.tex.ratio(name, "z", top, bottom)

    @property
    def is_restated(self) -> bool:
        """Whether H(z) as one quotient with a₀ = 1 differs from the statement."""
        sections = self.stated_sections
        return self.form == "equation" or len(sections) > 1 or sections[0].a[0] != 1

    @property
    def equation(self) -> str:
        return self.tex.recurrence(self.direct, self.digits)

    @property
    def factored(self) -> list[str]:
        digital, digits = self.working.digital, self.root_digits
        assert digital
        top = self.tex.root_factors(digital.zeros, digits, digital.gain, digital.delay)
        return self.tex.ratio("H", "z", top, self.tex.root_factors(digital.poles, digits))

    @property
    def has_other_factors(self) -> bool:
        """The factors of a long filter would only repeat the table of its roots."""
        if not (self.working.digital and (self.is_short or self.working.cancelled)):
            return False
        return self.factored != self.quotient(self.direct)

    @property
    def has_several_sections(self) -> bool:
        iir = self.working.iir
        return bool(iir and len(iir.cascade) > 1 and (self.form == "sos" or not self.working.taps))

    @property
    def has_pairs(self) -> bool:
        return any(mode.angle for mode in self.working.closed_form.modes)

    @property
    def has_polynomial_part(self) -> bool:
        return any(self.working.expansion.direct)

    @property
    def residue_formula(self) -> str:
        residue, digital = self.working.residue, self.working.digital
        assert residue and digital
        top = [rf"z_{{p1}}^{{-{digital.delay}}}"] if digital.delay else []
        if any(digital.zeros):
            top.append(r"\prod (1 - z_{qk}/z_{p1})")
        has_others = any(pole and pole != residue.pole for pole in digital.poles)
        bottom = r"\prod (1 - z_{pk}/z_{p1})" if has_others else "1"
        return rf"C_z\frac{{{' '.join(top) or '1'}}}{{{bottom}}}"

    @property
    def impulse(self) -> str:
        form = self.working.closed_form
        digits = self.working.closed_form_digits if form.modes else self.digits
        assert digits
        terms = delayed(r"\delta", form.impulses)
        for mode in form.modes:
            factors = self._factors(mode, digits)
            has_number = self.tex.numbers.significant(abs(mode.amplitude), digits) != "1"
            needs_dot = has_number and not factors.startswith((r"\cos", r"\sin", "u"))
            terms.append((mode.amplitude, rf" \cdot {factors}" if needs_dot else factors))
        return f"h(n) = {self.tex.sum(terms, digits)}"

    def _factors(self, mode: Mode, digits: int) -> str:
        factors = [_binomial(mode.power)] if mode.power > 1 else []
        if (base := self.tex.operand(mode.base, digits)) != "1":
            factors.append(f"{base}^{{n}}")
        wave = ""
        if mode.angle:
            argument = self._angle(mode.angle, digits) + " n"
            if mode.phase:
                sign = "+" if mode.phase > 0 else "-"
                argument += f" {sign} {self._angle(abs(mode.phase), digits)}"
            wave = rf"\cos({argument})"
        return r" \cdot ".join(factors) + wave + "u(n)"

    def _angle(self, radians: float, digits: int) -> str:
        parts = radians / math.pi * _NEAT_PI_PARTS
        if abs(parts - round(parts)) > _ANGLE_NOISE:
            return self.tex.numbers.significant(radians, digits)
        top, _, bottom = times_pi(radians / math.pi, self.tex.numbers, digits).partition("/")
        return fraction(top, bottom or "1")

    def figures(self, names: Sequence[str], drawn: Collection[str]) -> list[str]:
        """Those of the names that this filter has a figure for."""
        return [name for name in names if f"{self.key}-{name}" in drawn]

    def structures(self, is_full: bool) -> list[str]:
        if not self.working.iir:
            return ["transversal"]
        if self.working.taps and not self.working.cancelled and self.form != "sos":
            return ["direct"]
        names = ["direct", "canonical", "transposed"] if is_full else ["canonical"]
        if self.has_several_sections and (is_full or self.form == "sos"):
            names.append("cascade")
        has_branches = len(self.working.expansion.branches) > 1
        if is_full and has_branches and self.working.closed_form_digits:
            names.append("parallel")
        return names


def _binomial(power: int) -> str:
    """C(n + power − 1, n)."""
    if power - 1 > _MOST_WRITTEN_FACTORS:
        return fraction(f"(n + {power - 1})!", rf"{power - 1}! \cdot n!")
    top = "".join(f"(n + {k})" for k in range(1, power))
    return fraction(top, str(math.factorial(power - 1)))
