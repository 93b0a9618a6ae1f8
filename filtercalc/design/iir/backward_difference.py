"""The backward difference, s = (1 − z⁻¹)/T."""

from filtercalc.design import mappings
from filtercalc.design.iir.core import IirDesign, analog_original
from filtercalc.task.kinds import IIR_METHODS, IirMethod
from filtercalc.task.model import Task


def _design(task: Task) -> IirDesign:
    analog = analog_original(task)
    digital, steps = mappings.backward_difference(analog.filter, task.sample_rate)
    return IirDesign(analog, steps, digital, images=steps.images)


IIR_METHODS.register(
    IirMethod(
        name="backward-difference",
        spellings="backward,backward-diff,зворотна різниця,обратная разность",
        rank=4,
        design=_design,
    )
)
