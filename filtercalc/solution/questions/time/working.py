"""The algebra that leads to an output's closed form."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from filtercalc.reading.expressions.sequences import InitialValues, TypedSequence
from filtercalc.solution.questions.time.inverted import Inverted, inverted

if TYPE_CHECKING:
    from filtercalc.algebra import ClosedForm, Number, Poly, Printer, System

_MOST_COPIES = 4  # of one response, delayed and added
_LEAST_DELAY = 2  # a shorter one is left to the long division
_MOST_TABLE_COLUMNS = 12


@dataclass(frozen=True)
class Working:
    filter: System
    input: System
    zero_state: Inverted | None = None  # None without an input
    zero_input: Inverted | None = None  # None from rest
    past_y: Poly = ()
    past_x: Poly = ()
    # With these weights the output is a sum of delayed copies of `zero_state`, which is then
    # the response to `undelayed`.
    copies: Poly = ()
    undelayed: System | None = None

    @property
    def parts(self) -> list[Inverted]:
        return [part for part in (self.zero_state, self.zero_input) if part]

    @property
    def system(self) -> System:
        """The filter, with as many digits as the closed forms need."""
        digits = (part.transform.digits for part in self.parts)
        return replace(self.filter, digits=max(digits, default=self.filter.digits))

    @property
    def form(self) -> ClosedForm:
        from filtercalc.algebra import ClosedForm

        return sum((part.form for part in self.parts), ClosedForm((), ()))

    @property
    def steady(self) -> ClosedForm | None:
        """What is left of a stable filter's output once the transient has died down."""
        from filtercalc.algebra.system import side_of_circle

        form = self.form
        lasting = tuple(mode for mode in form.modes if side_of_circle(mode.pole) >= 0)
        has_transient = form.impulses or len(lasting) < len(form.modes)
        if lasting and has_transient and not self.copies and self.filter.is_stable:
            return replace(form, impulses=(), modes=lasting)
        return None

    @property
    def shares_pole(self) -> bool:
        """Whether a pole of the input is one of the filter's too, and stays in the product."""
        poles = self.zero_state.expansion.system.poles if self.zero_state else ()
        return any(
            pole.multiplicity > 1
            and all(any(map(pole.is_at, side.poles)) for side in (self.filter, self.input))
            for pole in poles
        )

    @property
    def is_convolution(self) -> bool:
        is_finite = self.filter.is_fir and self.input.is_fir
        return is_finite and bool(self.zero_state) and not self.zero_input

    @property
    def products(self) -> list[tuple[int, list[Number | None]]]:
        """For each k, x[k]·h[n − k] at every n, or None outside h. Empty if that is too wide."""
        from filtercalc.algebra import tidy

        h, x = self.filter.b, self.input.b
        if len(h) + len(x) - 1 > _MOST_TABLE_COLUMNS:
            return []
        return [
            (k, [*[None] * k, *(tidy(value * tap) for tap in h), *[None] * (len(x) - 1 - k)])
            for k, value in enumerate(x)
            if value
        ]

    def at(self, n: int) -> float:
        form = self.form
        return sum(float(weight) * form.at(n - k) for k, weight in enumerate(self.copies or (1,)))

    def formulas(self, printer: Printer) -> list[str]:
        """The answer."""
        if self.copies:
            total = printer.weighted("v", self.copies)
            return [f"y(n) = {total}", f"v(n) = {printer.closed_form(self.form)}"]
        forms = {"y": self.form}
        if self.zero_input and self.zero_state:
            forms |= {"y_{zi}": self.zero_input.form, "y_{zs}": self.zero_state.form}
        return [f"{name}(n) = {printer.closed_form(form)}" for name, form in forms.items()]

    def forced_part(self, printer: Printer) -> str:
        """H(z)·X(z), with H(z) written out."""
        if self.filter.is_fir:
            return printer.times(self.filter.b, "X(z)")
        return f"{printer.quotient(self.filter)} X(z)"

    def transformed_equation(self, printer: Printer) -> str:
        """The difference equation after the one-sided transform, solved for Y(z) as it stands."""
        from filtercalc.algebra.number_printer import bracketed

        def delayed(name: str, past: Poly, k: int) -> str:
            shifted = f"z^{{-{k}}}{name}(z)" if k else f"{name}(z)"
            entering = [past[j] if j < len(past) else 0 for j in reversed(range(k))]
            if name == "X" and not self.input.b:
                return bracketed(printer.poly(entering)) if any(entering) else ""
            if not any(entering):
                return shifted
            return bracketed(f"{shifted} + {printer.poly(entering)}".replace("+ -", "- "))

        fed_back = [(-a, delayed("Y", self.past_y, k)) for k, a in enumerate(self.filter.a) if k]
        fed_in = [(b, delayed("X", self.past_x, k)) for k, b in enumerate(self.filter.b)]
        return f"Y(z) = {printer.sum(term for term in fed_back + fed_in if term[1])}"


def carried_over(weights: Sequence[Any], past: Sequence[Any]) -> list[Any]:
    """What Σ weights[k]·s[n − k] takes from s[−1], s[−2], … at each n ≥ 0."""
    return [
        sum(weight * value for weight, value in zip(weights[n + 1 :], past, strict=False))
        for n in range(len(weights) - 1 if past else 0)
    ]


def working_of(
    system: System, signal: System, typed: TypedSequence, initial: InitialValues
) -> Working | None:
    """None if a part of the output has no closed form that is worth printing."""
    from filtercalc.algebra import exact, subtract

    y, x = (tuple(map(exact, values)) for values in (initial.y, initial.x))
    state = subtract(tuple(carried_over(system.b, x)), tuple(carried_over(system.a, y)))
    working = Working(system, signal, past_y=y, past_x=x)
    if state:
        transform = replace(system, b=state, known_zeros=None)
        working = replace(working, zero_input=inverted(transform))
    elif not system.is_fir:
        working = _with_copies(working, typed)
    if signal.b:
        working = replace(working, zero_state=inverted(system, working.undelayed or signal))
    return working if len(working.parts) == bool(state) + bool(signal.b) else None


def _with_copies(working: Working, typed: TypedSequence) -> Working:
    """A late or finite input, such as u[n] − u[n − 5], as a few delayed copies of one signal."""
    from filtercalc.algebra import System, exact

    signal, one = working.input, (exact(1),)
    if len(signal.b) <= max(len(signal.a), _LEAST_DELAY):
        return working
    # A run of powers of one base is short once it is written over that base's factor.
    factors = [(exact(1), -exact(base)) for base in sorted({1, *(t.base for t in typed.terms)})]
    forms = [signal, *(signal * System.of(factor, factor) for factor in factors)]
    shortest = min(forms, key=lambda each: sum(map(bool, each.b)))
    if sum(map(bool, shortest.b)) > _MOST_COPIES:
        return working
    undelayed = replace(shortest, b=one, known_zeros=None)
    return replace(working, input=shortest, copies=shortest.b, undelayed=undelayed)
