"""The impulse response and the step response."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from filtercalc.design.iir.impulse_invariance import InvarianceSteps
from filtercalc.numerics.arrays import Floats
from filtercalc.solution.questions.core import Question, Subject, register
from filtercalc.solution.questions.time import runs
from filtercalc.solution.questions.time.inverted import (
    Inverted,
    as_line,
    checked_row,
    inverted,
    is_short,
    listed,
    shown_range,
)

if TYPE_CHECKING:
    from filtercalc.algebra import Number, Printer, System

_STEP_DENOMINATOR = (1, -1)
_CURVE_POINTS = 1000


@dataclass(frozen=True)
class AnalogResponse:
    """The response that impulse invariance sampled, without an impulse at t = 0."""

    steps: InvarianceSteps

    @property
    def has_factor(self) -> bool:
        return self.steps.times_period

    @property
    def has_impulse(self) -> bool:
        return bool(self.steps.direct)

    def curve(self, count: int) -> tuple[Floats, Floats]:
        """t/T over `count` samples, and the values on the scale of the digital response."""
        places = np.linspace(0, count - 1, _CURVE_POINTS)
        t = places / self.steps.rate
        values = sum(
            (f.residue * t ** (f.power - 1) / math.factorial(f.power - 1) * np.exp(f.pole * t))
            for f in self.steps.fractions
        )
        return places, np.asarray(values).real / (self.steps.rate if self.has_factor else 1)


@dataclass(frozen=True, eq=False)
class Response:
    name: str  # h or g
    samples: Floats  # by the recursion
    plotted: Floats
    taps: System | None = None  # of a short filter without feedback, which needs no inversion
    inverse: Inverted | None = None
    final: Number | None = None  # where a step response settles
    analog: AnalogResponse | None = None

    @property
    def system(self) -> System | None:
        """The one whose way of printing numbers the answer follows."""
        return self.inverse.transform if self.inverse else self.taps

    @property
    def rows(self) -> list[tuple[int, Number, Number | None]]:
        """n, the sample by the recursion, and by the closed form if there is one."""
        return [
            checked_row(n, self.samples[n], self.inverse.form.at(n))
            if self.inverse
            else (n, self.samples[n], None)
            for n in shown_range(self.samples)
        ]

    def formula(self, printer: Printer) -> str:
        if self.inverse:
            return f"{self.name}(n) = {printer.closed_form(self.inverse.form)}"
        assert self.taps
        signal = r"\delta" if self.name == "h" else "u"
        return f"{self.name}(n) = {printer.weighted(signal, self.taps.b)}"


def _run(subject: Subject, denominator: tuple[int, ...]) -> tuple[Floats, Floats]:
    """The samples and those to plot, for the input whose transform is 1/denominator."""
    count = runs.plotted_length(subject, (1,), denominator)
    signal = runs.series((1,), denominator, max(count, runs.REPORTED_SAMPLES))
    samples = runs.checked(runs.from_rest(subject, signal))
    return samples, samples[:count]


def impulse_response(subject: Subject) -> Response:
    run = _run(subject, (1,))
    if subject.is_fir:
        return Response("h", *run, taps=subject.system if is_short(subject) else None)
    steps = subject.part.design.steps
    return Response(
        "h",
        *run,
        inverse=inverted(subject.system) if is_short(subject) else None,
        analog=AnalogResponse(steps) if isinstance(steps, InvarianceSteps) else None,
    )


def step_response(subject: Subject) -> Response:
    run = _run(subject, _STEP_DENOMINATOR)
    if not is_short(subject):
        return Response("g", *run)
    from filtercalc.algebra import System, divide, exact

    system = subject.system
    if subject.is_fir:
        return Response("g", *run, taps=system, final=sum(system.b))
    inverse = inverted(system, System.of([exact(1)], map(exact, _STEP_DENOMINATOR)))
    settles = inverse and system.is_stable
    final = divide(sum(system.reduced.b), sum(system.reduced.a)) if settles else None
    return Response("g", *run, inverse=inverse, final=final)


def _data(response: Response) -> dict[str, list[float]]:
    return {"samples": response.samples[: runs.REPORTED_SAMPLES].tolist()}


def _lines(response: Response) -> Iterator[str]:
    if response.system:
        from filtercalc.algebra import Printer

        yield as_line(response.formula(Printer.plain(response.system)))
    yield listed(response.name, response.samples)


register(
    Question(
        name="impulse-response",
        spellings="impulse,імпульсна,імпульсна-характеристика,імпульсний-відгук",
        rank=50,
        summary="h[n] in closed form, with a plot",
        work=impulse_response,
        data=_data,
        lines=_lines,
    )
)
register(
    Question(
        name="step-response",
        spellings="step,перехідна,перехідна-характеристика,перехідний-відгук",
        rank=60,
        summary="the response to u[n] in closed form, with a plot",
        work=step_response,
        data=_data,
        lines=_lines,
    )
)
