"""A task's designs with their measurements."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from filtercalc.analysis.response import Response
from filtercalc.design.analog import design_analog
from filtercalc.design.fir.core import design_fir
from filtercalc.design.iir.core import design_iir
from filtercalc.errors import refusal
from filtercalc.solution.fir.sizing import find_size, size_to_use
from filtercalc.solution.fir.solution import FirSolution
from filtercalc.solution.iir.analog_solution import AnalogSolution
from filtercalc.solution.iir.solution import IirSolution
from filtercalc.solution.questions.core import USUAL_QUESTIONS, Subject
from filtercalc.solution.results import answers_of, results_of
from filtercalc.task import limits
from filtercalc.task.model import Task

__all__ = ["AnalogSolution", "FirSolution", "IirSolution", "Solution", "solve"]


@dataclass(frozen=True)
class Solution:
    task: Task
    fir: FirSolution | None
    iir: IirSolution | None
    analog: AnalogSolution | None = None  # in place of `iir`, where the method stops at H(s)

    @cached_property
    def subjects(self) -> tuple[Subject, ...]:
        """Each filter with the task's questions; none if it asks none."""
        asked, parts = self.task.questions, (self.fir, self.iir, self.analog)
        return tuple(Subject(self.task, part, asked) for part in parts if part and asked)

    @cached_property
    def reported_subjects(self) -> tuple[Subject, ...]:
        """The same, but a given filter that is asked nothing has the usual questions."""
        if self.subjects or not self.task.is_given:
            return self.subjects
        parts = self.fir, self.iir
        return tuple(Subject(self.task, part, USUAL_QUESTIONS) for part in parts if part)

    def results(self) -> dict[str, Any]:
        """The contents of `results.json`."""
        return results_of(self.task, self.fir, self.iir, self.analog) | answers_of(self.subjects)


def solve(task: Task, bits: Sequence[int] = limits.USUAL_WORD_LENGTHS) -> Solution:
    """Design the task's filters. `bits` are the word lengths at which rounding is studied."""
    low, high = limits.WORD_LENGTHS
    if not bits or not all(low <= count <= high for count in bits):
        raise refusal("bits", f"is out of range; give word lengths of {low} to {high} bits")
    bits = tuple(sorted(set(bits)))
    if task.iir and task.is_analog:
        analog = AnalogSolution(task, task.iir, design_analog(task, task.iir))
        return Solution(task, None, None, analog)
    fir = iir = None
    if task.iir:
        design = design_iir(task)
        iir = IirSolution(task, bits, Response.of(design.filter), task.iir, design)
    if task.fir:
        size, sizing = task.fir.size, None
        if size is None:
            sizing = find_size(task, task.fir)
            size = size_to_use(task, task.fir, sizing)
        taps = design_fir(task, size)
        fir = FirSolution(task, bits, Response.of(taps.filter), task.fir, taps, sizing)
    return Solution(task, fir, iir)
