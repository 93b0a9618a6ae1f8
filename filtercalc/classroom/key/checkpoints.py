"""The values of a solution that an instructor compares with a student's, step by step."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal

import numpy as np

from filtercalc.design.analog import AnalogDesign
from filtercalc.numerics.filters import upper_half
from filtercalc.solution.analog_solution import AnalogSolution
from filtercalc.solution.solve import FirSolution, IirSolution, Solution
from filtercalc.task.model import Task


@dataclass(frozen=True)
class Checkpoint:
    name: str  # its words stand under `key.` in the templates
    values: tuple[float | complex, ...]
    digits: int = 7
    # What the report prints, where a double has too few digits to be rounded to it.
    printed: tuple[Decimal, ...] = ()


@dataclass(frozen=True)
class KeyEntry:
    task: Task
    checkpoints: dict[str, Checkpoint]
    meets: dict[str, bool]
    window: str | None = None  # named by the task, or chosen for it

    def first(self, name: str) -> float | None:
        return self.checkpoints[name].values[0].real if name in self.checkpoints else None

    def answer(self, kind: str) -> tuple[float, ...]:
        """One filter's coefficients; none if the task lacks that filter."""
        points = (self.checkpoints.get(f"{kind}_{part}") for part in ("b", "a", "num", "den"))
        return tuple(value.real for point in points if point for value in point.values)


def key_entry(solution: Solution) -> KeyEntry:
    points: list[Checkpoint] = []
    meets = {}
    for kind, part in (("fir", solution.fir), ("iir", solution.iir or solution.analog)):
        if part is None:
            continue
        if isinstance(part, AnalogSolution):
            points += _analog(part)
        else:
            points += _fir(part) if isinstance(part, FirSolution) else _iir(part)
        verdict = part.verdict
        has_limits = verdict and any(band.excess is not None for band in verdict.bands)
        meets[kind] = bool(verdict and has_limits and verdict.meets_spec)
        if verdict and verdict.passbands:
            points.append(Checkpoint(f"{kind}_passband", (verdict.passband.decibels,), 5))
        if verdict and verdict.stopbands:
            points.append(Checkpoint(f"{kind}_stopband", (verdict.stopband.decibels,), 5))
    by_name = {point.name: point for point in points if point.values}
    return KeyEntry(solution.task, by_name, meets, solution.fir.window if solution.fir else None)


def _given(value: float | None) -> tuple[float, ...]:
    return () if value is None else (value,)


def _fir(fir: FirSolution) -> Iterator[Checkpoint]:
    task = fir.task
    if task.units.has_rate:
        yield Checkpoint("fir_cutoffs", task.cutoffs)
    else:
        yield Checkpoint("fir_omegas", tuple(math.tau * f * task.period for f in task.cutoffs))
    yield Checkpoint("fir_size", (fir.design.size,))
    yield Checkpoint("fir_b", fir.direct.b, fir.digits)
    yield Checkpoint("fir_sufficient", _given(fir.sizing.size if fir.sizing else None))


def _analog(analog: AnalogSolution) -> Iterator[Checkpoint]:
    yield from _prototype(analog.design)
    yield Checkpoint("iir_order", (analog.order,))
    yield Checkpoint("iir_num", tuple(map(float, analog.filter.num)))
    yield Checkpoint("iir_den", tuple(map(float, analog.filter.den)))


def _prototype(analog: AnalogDesign | None) -> Iterator[Checkpoint]:
    if analog and (mask := analog.mask):
        yield Checkpoint("iir_pass_edges", mask.passband)
        yield Checkpoint("iir_stop_edges", mask.stopband)
        if (symmetry := mask.edges.symmetry) and symmetry.moved is not None:
            yield Checkpoint("iir_corrected", (symmetry.corrected[symmetry.moved],))
        yield Checkpoint("iir_selectivity", (mask.edges.selectivity,))
        yield Checkpoint("iir_epsilons", analog.epsilons or ())
        yield Checkpoint("iir_estimate", _given(mask.choice.estimate), 5)
    if analog and analog.prototype:
        yield Checkpoint("iir_prototype_order", (analog.prototype.order,))
        yield Checkpoint("iir_prototype_poles", upper_half(analog.prototype.filter.poles))
        yield Checkpoint("iir_prototype_zeros", upper_half(analog.prototype.filter.zeros))


def _iir(iir: IirSolution) -> Iterator[Checkpoint]:
    yield from _prototype(iir.design.analog)
    yield Checkpoint("iir_order", (iir.order,))
    yield Checkpoint("iir_poles", upper_half(iir.filter.poles))
    digits, printed = iir.digits.printed("direct"), iir.printed_direct
    yield Checkpoint("iir_b", iir.direct.b, digits, printed.b)
    yield Checkpoint("iir_a", iir.direct.a, digits, printed.a)
    yield Checkpoint("iir_digits", _given(iir.digits.direct))


def is_same_answer(left: tuple[float, ...], right: tuple[float, ...]) -> bool:
    return len(left) == len(right) and np.allclose(left, right, rtol=1e-9, atol=1e-14)


def twins(answers: Mapping[int, tuple[float, ...]]) -> dict[int, list[int]]:
    """For each variant, the others with the same coefficients."""
    groups: list[list[int]] = []
    # Equal answers end up next to each other in the order of any weighted sum.
    sums = {
        n: np.dot(row, np.sqrt(np.arange(2, len(row) + 2))) for n, row in answers.items() if row
    }
    for number in sorted(sums, key=sums.__getitem__):
        if groups and is_same_answer(answers[groups[-1][0]], answers[number]):
            groups[-1].append(number)
        else:
            groups.append([number])
    return {number: sorted(set(group) - {number}) for group in groups for number in group}
