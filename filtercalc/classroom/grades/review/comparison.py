"""Each filter of a task: the expected coefficients and response beside those that were read."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import zip_longest

import numpy as np

from filtercalc.classroom.checking.answers.interpretations import (
    interpret_cascade,
    interpret_direct,
)
from filtercalc.classroom.checking.answers.submission import Submission
from filtercalc.classroom.grades.review.chart import Chart, Response, charts_of
from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.filters import spectrum
from filtercalc.solution.solve import AnalogSolution, FirSolution, IirSolution, solve
from filtercalc.task.model import Task

Column = Sequence[float | Decimal] | Floats
_MOST_ROWS = 300
_ANALOG_REACH = 2  # the chart goes this many times past the highest edge or pole


@dataclass(frozen=True)
class Comparison:
    kind: str  # "fir" or "iir"
    is_analog: bool
    expected: Mapping[str, Column]  # by symbol
    read: Mapping[str, Column]
    charts: list[Chart]
    sections: Sequence[Sequence[float]] = ()  # expected

    @property
    def coefficients(self) -> tuple[float, ...]:
        return tuple(float(value) for column in self.expected.values() for value in column)

    @property
    def rows(self) -> list[tuple[float | Decimal | None, ...]]:
        return list(zip_longest(*self.expected.values(), *self.read.values()))[:_MOST_ROWS]

    @property
    def is_cut(self) -> bool:
        return any(
            len(each) > _MOST_ROWS for each in (*self.expected.values(), *self.read.values())
        )


def comparisons(task: Task, answer: Submission) -> Iterator[Comparison]:
    solution = solve(task)
    if solution.fir:
        yield _fir(task, solution.fir, answer)
    if solution.iir:
        yield _iir(task, solution.iir, answer)
    if solution.analog:
        yield _analog(task, solution.analog)


def _charts(task: Task, kind: str, expected: Response, read: Mapping[str, Column]) -> list[Chart]:
    """`expected` takes fractions of the sample rate."""
    responses: dict[str, Response] = {"expected": lambda hertz: expected(hertz * task.period)}
    if "b" in read and (kind == "fir" or "a" in read):
        b, a = (np.array(read.get(symbol, [1]), dtype=float) for symbol in "ba")
        responses["read"] = lambda f: spectrum(b, f * task.period) / spectrum(a, f * task.period)
    mask = task.fir_mask if kind == "fir" else task.mask
    return charts_of(responses, mask, task.nyquist, task.units.per_hertz(task.sample_rate))


def _fir(task: Task, fir: FirSolution, answer: Submission) -> Comparison:
    read = {"b": answer.fir_b} if answer.fir_b else {}
    charts = _charts(task, "fir", fir.design.filter.at, read)
    return Comparison("fir", False, {"b": fir.direct.b}, read, charts)


def _iir(task: Task, iir: IirSolution, answer: Submission) -> Comparison:
    read = _read_iir(answer)
    expected = {"b": iir.direct.b, "a": iir.direct.a}
    charts = _charts(task, "iir", iir.filter.at, read)
    return Comparison("iir", False, expected, read, charts, iir.sos.tolist())


def _read_iir(answer: Submission) -> dict[str, Column]:
    """With a[0] = 1 and sections multiplied out, or as written where that cannot be done."""
    read: dict[str, Column] = {"b": answer.b, "a": answer.a}
    with np.errstate(all="ignore"):
        if answer.b and answer.a:
            meant = interpret_direct(answer.b, answer.a, answer.gain)
        else:
            meant = interpret_cascade(answer.sos, answer.gain) if answer.sos else []
    if meant and meant[0].b and meant[0].a:
        read = {"b": meant[0].b.values, "a": meant[0].a.values}
    return {symbol: column for symbol, column in read.items() if len(column)}


def _analog(task: Task, analog: AnalogSolution) -> Comparison:
    design = analog.filter
    poles = [abs(pole) / math.tau for pole in design.poles]
    highest = _ANALOG_REACH * max([*task.passband, *task.stopband, *poles], default=0) or 1.0
    responses: dict[str, Response] = {"expected": lambda hertz: design.at(math.tau * hertz)}
    charts = charts_of(responses, task.mask, highest, task.units.per_hertz(task.sample_rate))
    expected = {
        "b": [Decimal(str(v)) for v in design.num],
        "a": [Decimal(str(v)) for v in design.den],
    }
    return Comparison("iir", True, expected, {}, charts)
