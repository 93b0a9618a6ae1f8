"""A solved filter as exact algebra sees it. This module loads SymPy."""

from dataclasses import replace

from filtercalc.algebra.roots import MOST_FACTORED, from_floats
from filtercalc.algebra.system import USUAL_DIGITS, System
from filtercalc.solution.fir.solution import FirSolution
from filtercalc.solution.iir.solution import IirSolution
from filtercalc.task.model import Task

_MOST_RECOVERED_TAPS = 256  # a longer list was calculated, and holds no fractions


def system_of(task: Task, part: FirSolution | IirSolution) -> System:
    """With the numbers that were typed, or in floats if the filter was designed."""
    b, a = part.direct.b, part.direct.a
    if isinstance(part, FirSolution):
        is_typed = task.is_given and len(b) <= _MOST_RECOVERED_TAPS
        return System.typed([(b, a)]) if is_typed else System.measured(b)
    given, digits = part.spec.given, _digits(part, "direct")
    if not (given and task.is_given):
        return System.measured(b, a, part.filter.zeros, part.filter.poles, digits)
    text = given.text or " ".join(typed for _, typed in given.stated)
    system = System.typed(given.sections, text, digits)
    if part.cancelled or (system.is_exact and system.order <= MOST_FACTORED):
        return system
    # Its roots would be floats, and the solution has found them already.
    zeros, poles = from_floats(part.filter.zeros), from_floats(part.filter.poles)
    return replace(system, known_zeros=zeros, known_poles=poles)


def printed_by_roots(system: System, part: FirSolution | IirSolution) -> System:
    """With the digits that its roots and residues need: far fewer than its coefficients may."""
    if isinstance(part, FirSolution):
        return system
    digits = max(_digits(part, "roots"), _digits(part, "fractions"))
    return system if digits == system.digits else replace(system, digits=digits)


def _digits(part: IirSolution, form: str) -> int:
    """Only a stable filter has a response by which to count them."""
    needed = getattr(part.digits, form)
    if needed is None and part.is_stable and not part.cancelled:
        return part.digits.printed(form)
    return max(USUAL_DIGITS, needed or 0)
