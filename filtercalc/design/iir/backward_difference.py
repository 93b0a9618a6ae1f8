"""The backward difference, s = (1 − z⁻¹)/T."""

from filtercalc.design import mappings
from filtercalc.design.iir.core import DigitalMethod, IirDesign, analog_original
from filtercalc.task.kinds import IIR_METHODS
from filtercalc.task.model import IirSpec, Task


def _design(task: Task, iir: IirSpec) -> IirDesign:
    analog = analog_original(task, iir)
    digital, steps = mappings.backward_difference(analog.filter, task.sample_rate)
    return IirDesign(analog, steps, digital, images=steps.images)


IIR_METHODS.register(
    DigitalMethod(
        name="backward-difference",
        spellings="backward,backward-diff,зворотна різниця,обратная разность",
        rank=4,
        design=_design,
    )
)
