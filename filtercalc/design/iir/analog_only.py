"""The method that stops at H(s)."""

from collections.abc import Iterator

from filtercalc.errors import Problem
from filtercalc.task.kinds import IIR_METHODS, IirMethod
from filtercalc.task.model import IirSpec, Task


def _rules(task: Task, iir: IirSpec) -> Iterator[Problem]:
    if task.fir:
        cause = "an FIR filter needs sampling, and the analog method has none"
        yield Problem("fir", f"{cause}; put it in a spec of its own, or change iir.method")


IIR_METHODS.register(
    IirMethod(
        name="analog",
        spellings="analogue,analog only,аналоговий,аналоговый",
        rank=7,
        rules=_rules,
    )
)
