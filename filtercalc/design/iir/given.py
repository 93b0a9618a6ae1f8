"""A recursive filter that is given, to be analysed: coefficients, sections, H(z) or an equation."""

from filtercalc.design.iir.core import DigitalMethod, IirDesign
from filtercalc.errors import refusal
from filtercalc.numerics.by_coefficients import stated_filter
from filtercalc.numerics.filters import Digital
from filtercalc.task.kinds import IIR_METHODS
from filtercalc.task.model import GivenSpec, IirSpec, Task

# Of a coefficient over a₀, and of a pole: beyond these, powers and residues overflow a double.
_COEFFICIENT_RANGE = (1e-100, 1e30)
_POLE_RANGE = (1e-9, 1e6)


def _design(task: Task, iir: IirSpec) -> IirDesign:
    assert iir.given  # the task's rules refuse its absence, a zero numerator and a zero a₀
    return IirDesign(None, iir.given, given_filter(iir.given))


def given_filter(given: GivenSpec) -> Digital:
    key = f"iir.{given.form}"
    for b, a in given.sections:
        _check_range(key, "a coefficient over a0", [c / a[0] for c in b + a], _COEFFICIENT_RANGE)
    digital = stated_filter(given.sections)
    _check_range(key, "a pole", [abs(pole) for pole in digital.poles], _POLE_RANGE)
    return digital


def _check_range(key: str, what: str, values: list[float], bounds: tuple[float, float]) -> None:
    least, most = bounds
    if any(value and not least <= abs(value) <= most for value in values):
        raise refusal(key, f"{what} is outside {least:g} to {most:g} in size; check the numbers")


IIR_METHODS.register(
    DigitalMethod(name="given", spellings="заданий", design=_design, keys=("given",))
)
