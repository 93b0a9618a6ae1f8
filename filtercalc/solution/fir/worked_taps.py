"""The taps and the point of an FIR response that the report works in full."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import singledispatch

import numpy as np

from filtercalc.analysis.specification import level_of
from filtercalc.design.fir.core import FirDesign
from filtercalc.design.fir.frequency_sampling import SamplingSteps
from filtercalc.design.fir.window import WindowSteps, gain_steps
from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.filters import Taps, folded
from filtercalc.solution.operands import operand_digits
from filtercalc.solution.tabulation import Point
from filtercalc.task.kinds import FirSteps
from filtercalc.task.model import Task

FULL_TERMS = 24  # of a sum that is still printed whole: under half a page
_OMEGA_GUARD_DIGITS = 2  # digits found for f* may round worse for the same frequency as ω
_SUM_NOISE = 1e-13  # what is left where cosines of many turns cancel exactly
_WAVES = {"cos": np.cos, "sin": np.sin}


@dataclass(frozen=True)
class WindowedTap:
    n: int
    m: float
    cutoff_digits: int
    factor_digits: int
    sine_sum: float  # the ideal sample times πm
    cutoff_sum: float  # in Hz: of each cutoff times the fall of the gain there

    @property
    def omega_digits(self) -> int:
        return self.cutoff_digits + _OMEGA_GUARD_DIGITS


@dataclass(frozen=True)
class Cosine:
    """weight · cos(2π · index · step), where the step is the sum's."""

    index: float
    weight: float
    value: float


@dataclass(frozen=True)
class CosineSum:
    terms: tuple[Cosine, ...]  # without those of zero weight
    step: float
    value: float
    digits: int
    wave: str = "cos"  # "sin" for antisymmetric taps

    @property
    def omega_digits(self) -> int:
        return self.digits + _OMEGA_GUARD_DIGITS

    @property
    def example(self) -> Cosine:
        """The term to show of a sum that is too long to print."""
        cosines = [term for term in self.terms if term.index]
        return next((term for term in cosines if term.value), cosines[0])


@dataclass(frozen=True)
class SlopeSample:
    """A frequency sample that lies in a transition band."""

    k: int
    pass_edge: float
    stop_edge: float
    digits: int

    @property
    def omega_digits(self) -> int:
        return self.digits + _OMEGA_GUARD_DIGITS


@dataclass(frozen=True)
class SampledTap:
    n: int
    m: float
    sum: CosineSum
    sum_digits: int
    slope: SlopeSample | None


@dataclass(frozen=True)
class ResponseRow:
    point: Point
    amplitude: CosineSum
    ratio_digits: int
    level_digits: int


def telling_tap(design: FirDesign) -> int:
    """The index of the tap to work as an example: the first after the centre that is not 0."""
    first = (design.size + 1) // 2
    return next((n for n in range(first, design.size) if design.b[n]), first)


@singledispatch
def worked_tap(steps: FirSteps, task: Task, design: FirDesign) -> WindowedTap | SampledTap | None:
    """The calculation of one tap; None unless the method registers one for its steps."""
    return None


@worked_tap.register
def _windowed_tap(steps: WindowSteps, task: Task, design: FirDesign) -> WindowedTap:
    n, falls = telling_tap(design), gain_steps(task)
    m = n - (design.size - 1) / 2

    def ideal(*cutoffs: float) -> float:
        sines = [math.sin(2 * math.pi * cutoff * m) for cutoff in cutoffs]
        return float(np.dot(falls, sines)) / (math.pi * m)

    def centre(*cutoffs: float) -> float:
        return sum(task.ideal_gains[-1:]) + 2 * float(np.dot(falls, cutoffs))

    cutoffs = [cutoff * task.period for cutoff in task.cutoffs]
    cutoff_digits = max(operand_digits(ideal, *cutoffs), operand_digits(centre, *cutoffs))
    factor_digits = operand_digits(lambda a, b: a * b, steps.ideal[n], steps.window[n])
    sine_sum, cutoff_sum = float(steps.ideal[n]) * math.pi * m, float(np.dot(falls, task.cutoffs))
    return WindowedTap(n, m, cutoff_digits, factor_digits, sine_sum, cutoff_sum)


@worked_tap.register
def _sampled_tap(steps: SamplingSteps, task: Task, design: FirDesign) -> SampledTap:
    n = telling_tap(design)
    m, amplitudes = n - (design.size - 1) / 2, steps.amplitudes
    total = _cosine_sum(np.arange(1.0, len(amplitudes)), amplitudes[1:], m / design.size)
    digits = operand_digits(lambda s: (amplitudes[0] + 2 * s) / design.size, total.value)
    return SampledTap(n, m, total, digits, _slope_sample(task, steps))


def _slope_sample(task: Task, steps: SamplingSteps) -> SlopeSample | None:
    inside = np.flatnonzero((steps.amplitudes > 0) & (steps.amplitudes < 1))
    if not inside.size or (task.fir and task.fir.samples):
        return None
    k = int(inside[0])
    frequency = float(steps.frequencies[k])
    pairs = zip(task.passband, task.stopband, strict=True)
    pass_edge, stop_edge = next(pair for pair in pairs if min(pair) < frequency < max(pair))
    digits = operand_digits(lambda f: (f - stop_edge) / (pass_edge - stop_edge), frequency)
    return SlopeSample(k, pass_edge, stop_edge, digits)


def response_row(task: Task, taps: Taps, points: Sequence[Point], peak: float) -> ResponseRow:
    """The response worked at the task's first edge or cutoff where the gain is not zero."""
    edges = task.passband + task.cutoffs
    rows = [point for point in points if point.gain and point.frequency]
    point = next((row for row in rows if row.frequency in edges), rows[0])
    offsets, weights = folded(taps.b)
    step = point.frequency * task.period
    if task.kind.is_antisymmetric:
        amplitude = _cosine_sum(offsets, -weights, step, "sin")
    else:
        amplitude = _cosine_sum(offsets, weights, step)
    ratio_digits = operand_digits(lambda a, b: a / b, point.gain, peak)
    return ResponseRow(point, amplitude, ratio_digits, operand_digits(level_of, point.gain))


def _cosine_sum(indices: Floats, weights: Floats, step: float, wave: str = "cos") -> CosineSum:
    indices, weights = indices[weights != 0], weights[weights != 0]

    def terms(rounded_step: float, *rounded_weights: float) -> Floats:
        cosines = _WAVES[wave](2 * np.pi * indices * rounded_step)
        return np.array(rounded_weights) * np.where(np.abs(cosines) < _SUM_NOISE, 0.0, cosines)

    values = terms(step, *weights)
    digits = operand_digits(lambda *operands: float(terms(*operands).sum()), step, *weights)
    cosines = map(Cosine, indices.tolist(), weights.tolist(), values.tolist())
    total = float(values.sum())
    return CosineSum(tuple(cosines), step, total if abs(total) > _SUM_NOISE else 0.0, digits, wave)
