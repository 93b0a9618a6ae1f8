"""The questions that H(z) answers as it stands: its forms, its roots and its stability."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from filtercalc.solution.questions.core import NotApplicable, Question, Subject, register

if TYPE_CHECKING:  # they load SymPy
    from filtercalc.algebra import Number, Poly, Root, System

_MOST_WRITTEN_TERMS = 26  # a longer filter gets a general sum
_MOST_FACTORED_ORDER = 8
_MOST_LISTED_ROOTS = 6  # in a sentence; more go in a table


@dataclass(frozen=True)
class Transfer:
    system: System
    is_from_equation: bool
    is_any_region: bool  # the problem does not take the filter to be causal

    @property
    def is_short(self) -> bool:
        return sum(map(bool, self.system.b + self.system.a)) <= _MOST_WRITTEN_TERMS

    @property
    def is_factored(self) -> bool:
        return self.system.order <= _MOST_FACTORED_ORDER

    @property
    def radius(self) -> Number | None:
        """Of the outermost pole; None if all lie at the origin."""
        poles = self.system.reduced.poles
        return poles[0].modulus if poles else None


@dataclass(frozen=True)
class PolesAndZeros:
    """With those at the origin, and without those that cancel."""

    system: System
    zeros: tuple[Root, ...]
    poles: tuple[Root, ...]

    @property
    def is_short(self) -> bool:
        return len(self.zeros + self.poles) <= _MOST_LISTED_ROOTS

    @property
    def is_factored(self) -> bool:
        return self.system.order <= _MOST_FACTORED_ORDER

    @property
    def has_pairs(self) -> bool:
        return any(root.is_pair for root in self.zeros + self.poles)

    @property
    def has_repeats(self) -> bool:
        return any(root.multiplicity > 1 for root in self.zeros + self.poles)

    @property
    def quadratics(self) -> list[tuple[str, Poly]]:
        """The numerator and the denominator, if they call for the quadratic formula."""
        sides = (("zeros", self.system.b[self.system.delay :]), ("poles", self.system.a))
        return [(name, poly) for name, poly in sides if len(poly) == 3 and poly[1]]


@dataclass(frozen=True)
class Stability:
    system: System
    verdict: str  # finite, stable, marginal, repeated_on_circle or unstable
    hides_instability: bool  # a zero cancels a pole that is not inside the unit circle

    @property
    def poles(self) -> tuple[Root, ...]:
        return self.system.reduced.poles

    @property
    def is_short(self) -> bool:
        return len(self.poles) <= _MOST_LISTED_ROOTS

    @property
    def is_factored(self) -> bool:
        return self.system.order <= _MOST_FACTORED_ORDER


def transfer_of(subject: Subject) -> Transfer:
    given = subject.task.iir.given if subject.task.is_given and subject.task.iir else None
    is_from_equation = given is not None and given.form == "equation"
    return Transfer(subject.system, is_from_equation, subject.asks("regions"))


def roots_of(subject: Subject) -> PolesAndZeros:
    from filtercalc.algebra import MOST_ROOTS
    from filtercalc.solution.exact_system import printed_by_roots

    system = printed_by_roots(subject.system, subject.part)
    if not system.has_roots:
        raise NotApplicable("too_long", order=system.order, limit=MOST_ROOTS)
    return PolesAndZeros(system, *system.reduced.roots_with_origin)


def stability_of(subject: Subject) -> Stability:
    from filtercalc.algebra.system import side_of_circle
    from filtercalc.solution.exact_system import printed_by_roots

    system = printed_by_roots(subject.system, subject.part)
    poles, verdict = system.reduced.poles, system.stability
    if not poles:
        verdict = "finite"
    elif verdict == "unstable" and side_of_circle(poles[0].value) == 0:
        verdict = "repeated_on_circle"
    is_hidden = any(side_of_circle(root.value) >= 0 for root in system.cancelled)
    return Stability(system, verdict, is_hidden)


def _coefficients(result: Transfer) -> dict[str, list[float]]:
    b, a = result.system.floats
    return {"b": list(b), "a": list(a)}


def _transfer_lines(result: Transfer) -> list[str]:
    from filtercalc.algebra import Printer, as_ascii

    if not result.is_short:
        return [f"order {result.system.order}; the coefficients are in results.json"]
    printer = Printer.plain(result.system)
    line = f"H(z) = {as_ascii(printer.quotient(result.system))}"
    if result.radius is None or result.is_any_region:
        return [line]
    return [f"{line}, |z| > {as_ascii(printer.number(result.radius))}"]


def _equation_lines(result: Transfer) -> list[str]:
    from filtercalc.algebra import Printer, as_ascii

    if not result.is_short:
        return _transfer_lines(result)
    return [as_ascii(Printer.plain(result.system).equation(result.system))]


def _points(roots: tuple[Root, ...]) -> list[list[float]]:
    return [[z.real, z.imag] for root in roots for z in map(complex, root.values)]


def _root_lines(result: PolesAndZeros) -> list[str]:
    from filtercalc.algebra import Printer, as_ascii

    printer = Printer.plain(result.system)

    def listed(roots: tuple[Root, ...]) -> str:
        if len(roots) > _MOST_LISTED_ROOTS:
            return f"{len(_points(roots))}, listed in the report"
        return ", ".join(
            as_ascii(printer.root(root)) + f" ({root.multiplicity} times)" * (root.multiplicity > 1)
            for root in roots
        )

    return [f"zeros: {listed(result.zeros) or 'none'}", f"poles: {listed(result.poles) or 'none'}"]


def _stability_lines(result: Stability) -> list[str]:
    from filtercalc.algebra import Printer, as_ascii

    if not result.poles:
        return ["stable: the impulse response is finite"]
    verdict = {
        "marginal": "not stable, but on the boundary",
        "repeated_on_circle": "unstable, with a repeated pole on the unit circle",
    }.get(result.verdict, result.verdict)
    radius = Printer.plain(result.system).radius(result.poles[0].modulus)
    return [f"{verdict}; the largest pole modulus is {as_ascii(radius)}"]


register(
    Question(
        name="transfer-function",
        spellings="system-function,передавальна-функція",
        rank=10,
        summary="H(z) and its region of convergence",
        work=transfer_of,
        data=_coefficients,
        lines=_transfer_lines,
    )
)
register(
    Question(
        name="equation",
        spellings="difference-equation,різницеве-рівняння",
        rank=20,
        summary="the difference equation",
        work=transfer_of,
        data=_coefficients,
        lines=_equation_lines,
    )
)
register(
    Question(
        name="roots",
        spellings="poles,zeros,pole-zero,poles-and-zeros,полюси,нулі",
        rank=30,
        summary="zeros and poles, with their plot",
        work=roots_of,
        data=lambda result: {"zeros": _points(result.zeros), "poles": _points(result.poles)},
        lines=_root_lines,
    )
)
register(
    Question(
        name="stability",
        spellings="stable,стійкість",
        rank=40,
        summary="whether the causal filter is stable",
        work=stability_of,
        data=lambda result: {"stable": result.verdict in ("finite", "stable")},
        lines=_stability_lines,
    )
)
