"""How a task was stated, as far as that changes what is said of its solution."""

from functools import cache

from filtercalc.task.model import Task
from filtercalc.task.units import Units


def has_linear_levels(task: Task) -> bool:
    """Whether a level is given as a gain or a deviation, and not in dB."""
    return bool(task.passband_gain or task.stopband_gain or task.delta_p or task.delta_s)


def has_two_levels(task: Task) -> bool:
    """Whether `ap` and `as`, as plain attenuations, are all that bounds the response."""
    has_both = task.ap is not None and task.as_ is not None
    return has_both and bool(task.kind.layout) and not (has_linear_levels(task) or task.ripple)


def is_selective(task: Task) -> bool:
    """Whether passbands and stopbands describe it, as they do not a differentiator."""
    return bool(task.layout) or not task.type


def is_classic(task: Task) -> bool:
    """Whether it is of a kind that the course sets: in hertz and dB, nothing left open."""
    fir, iir = task.fir, task.iir
    novelties: list[object] = [
        task.units != Units(),
        not task.kind.layout,
        task.is_given or task.is_analog,
        task.has_mask and not has_two_levels(task),
        has_linear_levels(task),
        task.transition_width,
    ]
    if fir:
        novelties += [fir.is_estimated, fir.weights, fir.samples, fir.parity not in (None, "odd")]
        novelties.append("window" in fir.kind.keys and not fir.window)
    if iir:
        novelties += [iir.radius, iir.times_period is False]
    return not any(novelties)


def fir_borrows_levels(task: Task) -> bool:
    """Whether it is a row of the course's table, which gives `ap` and `as` to the IIR filter alone.

    The row is known by its data, so a spec or a table that copies it counts too.
    """
    if not (task.fir and task.fir.size and task.iir and has_two_levels(task) and is_classic(task)):
        return False
    return _sheet(task) in _course_sheets()


def _sheet(task: Task) -> tuple[object, ...]:
    """What a row of the course's table fixes for the FIR filter and the levels."""
    fir = task.fir and (task.fir.method, task.fir.window, task.fir.size)
    return task.type, task.sample_rate, task.passband, task.stopband, task.ap, task.as_, fir


@cache
def _course_sheets() -> list[tuple[object, ...]]:
    from filtercalc.reading.tables.tasks import load_table  # most other tasks never need it

    return [_sheet(task) for task in load_table().tasks.values()]


def printed_unit(units: Units, is_analog: bool) -> str:
    """A share of the Nyquist frequency is a multiple of π. With no rate there is no hertz."""
    lacks_hertz = units.frequency == "hz" and not (units.has_rate or is_analog)
    return "pi" if units.frequency == "nyquist" or lacks_hertz else units.frequency


def per_hertz(task: Task) -> float:
    """What a frequency in Hz is multiplied by to be printed."""
    return Units(printed_unit(task.units, task.is_analog)).per_hertz(task.sample_rate)
