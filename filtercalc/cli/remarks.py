"""What the terminal says of one filter under the table of levels."""

from collections.abc import Iterator, Sequence

from filtercalc.design.analog import AnalogDesign
from filtercalc.design.windows import widened_forms
from filtercalc.solution import stated
from filtercalc.solution.departure import Part, departure_of
from filtercalc.solution.given.outline import outline_of
from filtercalc.solution.requirements import is_binding
from filtercalc.solution.solve import AnalogSolution, FirSolution, IirSolution
from filtercalc.task.model import Task
from filtercalc.task.units import HERTZ_NAMES

BORROWED_LEVELS = (
    "the task gives ap and as to the IIR filter; they are borrowed here for comparison"
)
_OUTLINES = {
    "notch": "a notch filter, with its null at {lowest}",
    "comb": "a comb filter",
    "allpass": "the gain is the same at every frequency",
    "flat": "the gain hardly depends on frequency",
    "falling": "the gain falls from {peak:.4g} to {trough:.4g}, with no marked stopband",
    "rising": "the gain rises from {trough:.4g} to {peak:.4g}, with no marked stopband",
}
_ANY_OUTLINE = "the gain lies between {trough:.4g} (at {lowest}) and {peak:.4g} (at {highest})"


def frequencies(task: Task, hertz: Sequence[float], separator: str = ", ") -> str:
    """Frequencies as text in the task's unit, and in ASCII, which every console can show."""
    unit = stated.printed_unit(task.units, task.is_analog)
    multiple = task.units.edge_multiple if unit == "hz" else 1
    numbers = [f"{frequency * stated.per_hertz(task) / multiple:.6g}" for frequency in hertz]
    if unit == "pi":
        return separator.join({"0": "0", "1": "pi"}.get(text, f"{text}pi") for text in numbers)
    return f"{separator.join(numbers)} {HERTZ_NAMES[multiple] if unit == 'hz' else unit}"


def remarks(part: Part) -> Iterator[str]:
    yield from _on_departure(part)
    yield from _on_response(part)
    if isinstance(part, FirSolution):
        yield from _on_fir(part)
    elif isinstance(part, IirSolution):
        yield from _on_iir(part)
    else:
        yield from _on_prototype(part.design)


def surprises(part: Part) -> Iterator[str]:
    """What must be known of a design even when only questions about it are asked."""
    yield from _on_departure(part)
    if not part.is_stable:
        yield "the designed filter is not stable"
    elif part.verdict and is_binding(part.verdict) and not part.verdict.meets_spec:
        yield "the designed filter misses its spec; run it without questions to see where"
    if isinstance(part, IirSolution):
        yield from (f"warning: {warning}" for warning in part.design.warnings)
    yield from conventions(part)


def conventions(part: Part) -> Iterator[str]:
    """Where books differ: the reading that was taken, and the key for the other."""
    task = part.task
    if isinstance(part, FirSolution):
        for form in widened_forms(part.window):
            taken = f"the {part.window} window is zero at both ends, as in SciPy"
            yield f"{taken}; for {form.known_as}, which is not, write window: {form.name}"
        return
    iir, analog = task.iir, part.design if isinstance(part, AnalogSolution) else part.design.analog
    assert iir
    if task.is_band and iir.order and not iir.states_filter_order:
        taken = f"order: {iir.order} is the prototype's, so the filter has order {part.order}"
        yield f"{taken}; to give the filter's own order, write filter_order in its place"
    is_monotonic = iir.family and not iir.family.levels_needed
    if is_monotonic and analog and analog.mask and not iir.match and analog.mask.choice.least:
        other = "stopband" if analog.mask.match == "passband" else "passband"
        taken = f"the design is fitted exactly to the {analog.mask.match} edge"
        yield f"{taken}; for a book that fits the {other} edge, write match: {other}"


def _on_departure(part: Part) -> Iterator[str]:
    task, departure = part.task, departure_of(part)
    if not departure:
        return
    if departure.is_other_type:
        found = f"a {departure.found} filter, " if departure.found else ""
        yield f"the result is {found}not the {task.type} filter that was asked for"
    elif task.centre:
        yield "the band does not have the centre or the width that was asked for"
    else:
        yield f"the result does not cut off near {frequencies(task, task.cutoff)}, as was asked"
    if departure.may_be_prototype and not task.is_tuned:  # with a cutoff, reading has said so
        yield (
            "H(s) was taken as it stands; if it is a prototype with its edge at 1 rad/s, "
            "give it as iir.prototype in place of iir.analog, with a type and a cutoff"
        )


def _outline(part: FirSolution | IirSolution) -> str:
    task, outline = part.task, outline_of(part.response)
    named = f"a {outline.type} filter" if outline.type else _ANY_OUTLINE
    return _OUTLINES.get(outline.kind, named).format(
        peak=outline.highest.gain,
        trough=outline.lowest.gain,
        highest=frequencies(task, [outline.highest.hertz(task.sample_rate)]),
        lowest=frequencies(task, [outline.lowest.hertz(task.sample_rate)]),
    )


def _on_response(part: Part) -> Iterator[str]:
    task, verdict = part.task, part.verdict
    if not part.is_stable:
        yield "not stable"
    elif not verdict and stated.is_selective(task):
        if not (task.type or isinstance(part, AnalogSolution)):
            yield _outline(part)
        if part.half_power:
            yield f"half power at {frequencies(task, part.half_power)}"
        else:
            yield "never falls to half power"
    elif verdict and verdict.overshoot and not verdict.meets_transition:
        peak = verdict.overshoot
        where = frequencies(task, [peak.frequency])
        yield f"a transition band peaks at +{peak.decibels:.1f} dB ({where})"


def _on_fir(fir: FirSolution) -> Iterator[str]:
    if fir.window and fir.task.fir and not fir.task.fir.window:
        yield f"the {fir.window} window was chosen"
    if is_borrowed := stated.fir_borrows_levels(fir.task):
        yield BORROWED_LEVELS
    if fir.verdict and not fir.verdict.meets_spec and fir.sizing:
        size, limit = fir.sizing.size, fir.sizing.limit
        outcome = "would reach those levels" if is_borrowed else "meet the spec"
        yield f"{size} taps {outcome}" if size else f"no size up to {limit} was found to do"
    if fir.has_converged is False:
        yield "the Remez exchange did not converge"


def _on_iir(iir: IirSolution) -> Iterator[str]:
    if iir.is_stable and not iir.task.is_given:
        if digits := iir.digits.direct:
            yield f"the direct form needs {digits} significant digits"
        else:
            yield "the direct form is unusable in double precision; use the cascade"
    yield from (f"warning: {warning}" for warning in iir.design.warnings)
    yield from _on_prototype(iir.design.analog)


def _on_prototype(analog: AnalogDesign | None) -> Iterator[str]:
    if analog and analog.mask and analog.mask.choice.least is None:
        order, level = analog.mask.choice.best_tried
        yield f"no order of this prototype is enough; the best is {level:.2f} dB at order {order}"
