"""The method that stops at H(s)."""

from collections.abc import Iterator

from filtercalc.design.analog import AnalogDesign, design_analog
from filtercalc.errors import Problem
from filtercalc.task.kinds import IIR_METHODS, IirMethod
from filtercalc.task.model import Task


def _design(task: Task) -> AnalogDesign:
    assert task.iir
    return design_analog(task, task.iir)


def _rules(task: Task) -> Iterator[Problem]:
    if task.fir:
        cause = "an FIR filter needs sampling, and the analog method has none"
        yield Problem("fir", f"{cause}; put it in a spec of its own, or change iir.method")


IIR_METHODS.register(
    IirMethod(
        name="analog",
        spellings="analogue,analog only,аналоговий,аналоговый",
        rank=7,
        design=_design,
        rules=_rules,
        is_analog=True,
    )
)
