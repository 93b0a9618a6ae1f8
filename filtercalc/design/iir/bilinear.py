"""The bilinear transform, s = (2/T)(1 − z⁻¹)/(1 + z⁻¹)."""

import math

from filtercalc.design import mappings
from filtercalc.design.iir.core import DigitalMethod, IirDesign, analog_original
from filtercalc.design.prototypes.core import from_sections
from filtercalc.task.kinds import IIR_METHODS, IirMethod
from filtercalc.task.model import IirSpec, Task


def _gamma(iir: IirSpec, rate: float) -> float:
    """The factor of the substitution: 2/T, or that which joins the frequencies of `prewarp`."""
    if pair := iir.used_prewarp:
        return pair.analog / math.tan(math.pi * pair.digital / rate)
    return 2 * rate


def _design(task: Task, iir: IirSpec) -> IirDesign:
    analog, rate = analog_original(task, iir), task.sample_rate
    digital, steps = mappings.substitute(analog.filter, _gamma(iir, rate), pivot=-1)
    tabulated = []
    for pair in iir.sections or ():
        assert analog.transform
        section = analog.transform.apply(from_sections((pair,)).filter)
        tabulated.append(mappings.bilinear(section, rate)[0])
    return IirDesign(analog, steps, digital, tuple(tabulated), steps.images)


IIR_METHODS.register(
    DigitalMethod(
        name="bilinear",
        spellings="tustin,білінійне,білінійний,билинейное",
        rank=1,
        design=_design,
        keys=(*IirMethod.keys, "prewarp"),
        prewarps=True,
    )
)
