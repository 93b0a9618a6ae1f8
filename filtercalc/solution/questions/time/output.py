"""The output for an input and initial values, by the one-sided z-transform or by convolution."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING, Any

from filtercalc.errors import Problem
from filtercalc.numerics.arrays import Floats
from filtercalc.reading.expressions import is_equation
from filtercalc.reading.expressions.sequences import (
    InitialValues,
    TypedSequence,
    parse_initial,
    parse_sequence,
)
from filtercalc.solution.questions.core import Question, Subject, register
from filtercalc.solution.questions.time import runs
from filtercalc.solution.questions.time.inverted import (
    as_line,
    checked_row,
    is_short,
    listed,
    shown_range,
)
from filtercalc.solution.questions.time.signals import formula_of, transform_of
from filtercalc.solution.questions.time.working import Working, carried_over, working_of
from filtercalc.task.model import Task

if TYPE_CHECKING:
    from filtercalc.algebra import Number, Printer, System

_DECIMAL_PLACES = 10**10  # a denominator that divides this gives a decimal that ends


@dataclass(frozen=True, eq=False)
class Output:
    signal: TypedSequence
    transform: System  # of the input; it prints numbers as the whole problem was typed
    past: list[tuple[str, int, Any]]  # each initial value: x or y, its n and its value
    unused: list[tuple[str, int, Any]]  # those that the equation does not reach back to
    samples: Floats
    zero_input: Floats
    zero_state: Floats
    plotted: Floats
    plotted_input: Floats
    is_equation_given: bool
    working: Working | None  # None if no closed form is given

    @property
    def system(self) -> System:
        return self.working.system if self.working else self.transform

    @property
    def rows(self) -> list[tuple[int, Number, Number | None]]:
        """n, the sample by the recursion, and by the closed form if there is one."""
        places = {*shown_range(self.samples)}
        if self.working and self.working.copies:  # the last copy must be checked too
            last = len(self.working.copies) - 1
            places |= {n for n in (last, last + 1) if n < len(self.samples)}
        return [
            checked_row(n, self.samples[n], self.working.at(n))
            if self.working
            else (n, self.samples[n], None)
            for n in sorted(places)
        ]

    def input_formula(self, printer: Printer) -> str:
        return f"x(n) = {formula_of(self.signal, printer)}"


def output_of(subject: Subject) -> Output:
    from filtercalc.algebra import exact

    task = subject.task
    signal = parse_sequence(task.input or "0")
    initial = parse_initial(task.initial) if task.initial else InitialValues()
    b, a = ([float(value) for value in part] for part in (signal.b, signal.a))
    count = runs.plotted_length(subject, b, a)
    length = max(count, runs.REPORTED_SAMPLES)
    x = runs.checked(runs.series(b, a, length))
    zero_state = runs.checked(runs.from_rest(subject, x))
    from_x, from_y = (
        runs.checked(runs.series(carried_over(weights, list(map(float, past))), subject.a, length))
        for weights, past in ((subject.b, initial.x), (subject.a, initial.y))
    )
    zero_input = from_x - from_y
    samples = runs.checked(zero_input + zero_state)

    transform = transform_of(signal, f"{task.input or ''}; {task.initial or ''}")
    past = [
        (name, -delay, exact(value))
        for name, values in (("y", initial.y), ("x", initial.x))
        for delay, value in enumerate(values, 1)
    ]
    reach = {"y": len(subject.a) - 1, "x": len(subject.b) - 1}
    unused = [(name, n, value) for name, n, value in past if value and -n > reach[name]]
    given = subject.part.spec.given if subject.key == "iir" else None
    is_equation_given = bool(given and is_equation(given.text or ""))
    working = None
    if is_short(subject):
        in_fractions = _keeps_fractions(subject.system, transform, past)
        system = replace(subject.system, in_fractions=in_fractions)
        working = working_of(system, transform, signal, initial)
    return Output(
        signal,
        transform,
        past,
        unused,
        samples,
        zero_input,
        zero_state,
        samples[:count],
        x[:count],
        is_equation_given,
        working,
    )


def _keeps_fractions(system: System, signal: System, past: list[tuple[str, int, Any]]) -> bool:
    """If nothing was typed in decimals, or if decimals would round a typed fraction."""
    typed = [*system.b, *system.a, *signal.b, *signal.a, *(value for _, _, value in past)]
    would_round = any(value.is_Rational and _DECIMAL_PLACES % value.q for value in typed)
    return system.is_exact and (would_round or (system.in_fractions and signal.in_fractions))


def _rules(task: Task) -> Iterator[Problem]:
    if not (task.input or task.initial):
        yield Problem("input", "the output needs an input; add one, such as `input: u[n]`")
    readers = (
        ("input", task.input, partial(parse_sequence, is_input=True)),
        ("initial", task.initial, parse_initial),
    )
    for key, text, read in readers:
        try:
            if text:
                read(text)
        except ValueError as error:
            yield Problem(key, str(error))


def _data(output: Output) -> dict[str, list[float]]:
    names = ("samples", "zero_input", "zero_state")
    return {name: getattr(output, name)[: runs.REPORTED_SAMPLES].tolist() for name in names}


def _lines(output: Output) -> Iterator[str]:
    from filtercalc.algebra import Printer

    if output.working:
        yield from map(as_line, output.working.formulas(Printer.plain(output.system)))
    yield listed("y", output.samples)
    for name, n, _ in output.unused:
        yield f"{name}[{n}] has no effect: the equation does not reach back to it"


register(
    Question(
        name="output",
        spellings="convolution,вихід,згортка",
        rank=70,
        summary="y[n] for `input` and `initial`, in closed form or as a convolution table",
        work=output_of,
        data=_data,
        lines=_lines,
        keys=("input", "initial"),
        implied_by=("input", "initial"),
        rules=_rules,
    )
)
