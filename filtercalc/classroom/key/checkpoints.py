"""The values of a solution that an instructor compares with a student's, step by step."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal

import numpy as np

from filtercalc.design.analog import AnalogDesign
from filtercalc.numerics.filters import Analog, upper_half
from filtercalc.solution.iir.analog_solution import AnalogSolution
from filtercalc.solution.requirements import is_binding, reached_levels
from filtercalc.solution.solve import FirSolution, IirSolution, Solution
from filtercalc.task.model import Task

_STATED_DIGITS = 12  # all that anybody types, without the noise of a change of units
_UNIT_WORDS = {
    "hz": "hz",
    "rad/s": "rad",
    "rad/sample": "rad_per_sample",
    "pi": "pi",
    "nyquist": "pi",
    "cycles/sample": "cycles_per_sample",
}


@dataclass(frozen=True)
class Checkpoint:
    name: str  # its words stand under `key.` in the templates
    values: tuple[float | complex, ...]
    digits: int = 7
    # What the report prints, where a double has too few digits to be rounded to it.
    printed: tuple[Decimal, ...] = ()
    unit: str = ""  # its word under `units.`, where the name's words do not hold it
    number: int | None = None  # of a section


@dataclass(frozen=True)
class KeyEntry:
    task: Task
    checkpoints: dict[str, Checkpoint]
    meets: dict[str, bool]
    window: str | None = None  # named by the task, or chosen for it
    sections: tuple[Checkpoint, ...] = ()

    @property
    def rows(self) -> list[Checkpoint]:
        """The checkpoints in the order of the work, with the sections after the direct form."""
        rows = []
        for point in self.checkpoints.values():
            rows.append(point)
            if point.name == "iir_a":
                rows += self.sections
        return rows

    def first(self, name: str) -> float | None:
        return self.checkpoints[name].values[0].real if name in self.checkpoints else None

    def answer(self, kind: str) -> tuple[float, ...]:
        """One filter's coefficients; none if the task lacks that filter."""
        points = (self.checkpoints.get(f"{kind}_{part}") for part in ("b", "a", "num", "den"))
        return tuple(value.real for point in points if point for value in point.values)


def key_entry(solution: Solution) -> KeyEntry:
    points = list(_statement(solution.task))
    meets = {}
    for kind, part in (("fir", solution.fir), ("iir", solution.iir or solution.analog)):
        if part is None:
            continue
        if isinstance(part, AnalogSolution):
            points += _analog(part)
        else:
            points += _fir(part) if isinstance(part, FirSolution) else _iir(part)
        meets[kind] = bool(part.verdict and is_binding(part.verdict) and part.verdict.meets_spec)
        for band, level in zip(("passband", "stopband"), reached_levels(part.verdict), strict=True):
            points.append(Checkpoint(f"{kind}_{band}", _given(level), 5))
    by_name = {point.name: point for point in points if point.values}
    window = solution.fir.window if solution.fir else None
    sections = _sections(solution.iir) if solution.iir else ()
    return KeyEntry(solution.task, by_name, meets, window, sections)


def _statement(task: Task) -> Iterator[Checkpoint]:
    """The task's own data, with frequencies in the unit of its sheet."""
    frequencies = {
        "passband": task.passband,
        "stopband": task.stopband,
        "bands": tuple(edge for band in task.band_edges for edge in band),
        task.cutoff_from or "cutoff": task.cutoff,
        "centre": _given(task.centre),
        "bandwidth": _given(task.bandwidth),
    }
    is_sampled = task.units.has_rate and not task.is_analog
    others = {
        "q": _given(task.q),
        "gains": task.gains,
        "ap": _given(task.ap),
        "ap_times": _given(task.ap_times),
        "passband_gain": _given(task.passband_gain),
        "delta_p": task.delta_p,
        "as": _given(task.as_),
        "as_times": _given(task.as_times),
        "stopband_gain": _given(task.stopband_gain),
        "delta_s": task.delta_s,
    }
    if fir := task.fir:
        others |= {"beta": _given(fir.beta), "weights": fir.weights or ()}
        others["samples"] = fir.samples or ()
    if task.iir:
        others["radius"] = _given(task.iir.radius)
    if is_sampled:
        yield Checkpoint("task_rate", (task.sample_rate,), _STATED_DIGITS, unit="hz")
    scale, unit = task.units.per_hertz(task.sample_rate), _UNIT_WORDS[task.units.frequency]
    for name, hertz in frequencies.items():
        values = tuple(each * scale for each in hertz)
        yield Checkpoint(f"task_{name}", values, _STATED_DIGITS, unit=unit)
    for name, values in others.items():
        yield Checkpoint(f"task_{name}", values)


def _sections(iir: IirSolution) -> tuple[Checkpoint, ...]:
    digits = iir.digits.printed("cascade")
    return tuple(
        Checkpoint("iir_section", tuple(row), digits, number=number)
        for number, row in enumerate(iir.sos.tolist(), 1)
    )


def _polynomials(analog: Analog, prefix: str) -> Iterator[Checkpoint]:
    """H(s), also as decimals: at a high order its coefficients can overflow a double."""
    for name, exact in (("num", analog.num), ("den", analog.den)):
        printed = tuple(Decimal(str(value)) for value in exact)
        yield Checkpoint(f"{prefix}_{name}", tuple(map(float, exact)), printed=printed)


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
    yield from _polynomials(analog.filter, "iir")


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
    if iir.design.analog:
        yield from _polynomials(iir.design.analog.filter, "iir_analog")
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
