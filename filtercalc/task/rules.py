"""What makes a task solvable. A value that could not be read is None, and its rules are skipped."""

from __future__ import annotations

from dataclasses import fields
from typing import TYPE_CHECKING

from filtercalc.errors import Problem
from filtercalc.task import kinds, limits, names
from filtercalc.task.checks import (
    LEVEL_OF_BAND,
    Problems,
    has_frequencies,
    is_self_contained,
    known,
    unused,
)
from filtercalc.task.frequency_rules import frequency_problems
from filtercalc.task.level_rules import level_problems

if TYPE_CHECKING:  # the model imports this module
    from filtercalc.task.model import AnalogSpec, FirSpec, GivenSpec, IirSpec, Task

# Every other field of a block is taken only by the methods whose records list it.
_COMMON_KEYS = ("method", "size", "is_estimated", "parity", "scale")
# These only say how another field was typed.
_MARKS = ("is_own_prototype", "states_filter_order")


def problems_of(task: Task) -> Problems:
    states_frequencies = has_frequencies(task) or task.gains or task.bandwidth or task.q
    if task.type or states_frequencies or task.transition_width or not is_self_contained(task):
        yield from known("type", task.type, kinds.TYPES)
    yield from frequency_problems(task)
    yield from level_problems(task)
    if task.fir is None and task.iir is None:
        yield Problem("fir", "nothing to design; add a 'fir:' block, an 'iir:' block or both")
    if task.fir:
        yield from _fir(task, task.fir)
    if task.iir:
        yield from _iir(task, task.iir)
    choices = {"style": names.STYLES, "scope": names.SCOPES, "lang": names.LANGUAGE_NAMES.spellings}
    for key, values in choices.items():
        if getattr(task, key) is not None:
            yield from known(key, getattr(task, key), values)


def _keys_beyond(spec: FirSpec | IirSpec, method: kinds.FirMethod | kinds.IirMethod) -> list[str]:
    taken = (*_COMMON_KEYS, *_MARKS, *method.keys)
    return [each.name for each in fields(spec) if each.name not in taken]


def _one_source_of_cutoffs(task: Task) -> Problems:
    if task.is_tuned and task.passband:
        key = "cutoff" if task.cutoff else "centre"
        yield Problem(key, "replaces 'passband' and 'stopband'; keep either it or them")


def _fir(task: Task, fir: FirSpec) -> Problems:
    yield from known("fir.method", fir.method, kinds.FIR_METHODS)
    yield from _one_source_of_cutoffs(task)
    method = kinds.FIR_METHODS.get(fir.method)
    if method:
        yield from unused("fir.", fir, _keys_beyond(fir, method), f"by the {fir.method} method")
        if task.type in kinds.TYPES or not task.type:
            yield from method.rules(task, fir)
    yield from _taps(fir) if method and "b" in method.keys else _size(task, fir)


def _size(task: Task, fir: FirSpec) -> Problems:
    if fir.parity is not None:
        yield from known("fir.parity", fir.parity, names.PARITIES.spellings)
    if fir.size is None:
        if task.is_tuned and not task.passband and not fir.samples:
            fix = "add it, or 'transition_width'"
            yield Problem("fir.size", f"is missing; a cutoff alone does not fix the size, so {fix}")
    elif not 3 <= fir.size <= limits.TAPS:
        yield Problem("fir.size", f"{fir.size} is out of range; give 3 to {limits.TAPS} taps")
    elif fir.size % 2 == 0 and task.type in kinds.TYPES and task.kind.passes_nyquist:
        cause = f"a {task.type} filter of even size has no gain at half the sample rate"
        yield Problem("fir.size", f"{cause}; use the odd size {fir.size - 1} or {fir.size + 1}")


def _taps(fir: FirSpec) -> Problems:
    choices = {"size": fir.size or fir.is_estimated, "parity": fir.parity, "scale": fir.scale}
    for key, is_made in choices.items():
        if is_made:
            yield Problem(f"fir.{key}", "is not used beside the given taps; remove it")
    if not (fir.b and any(fir.b)):
        yield Problem("fir.b", "needs taps that are not all 0, such as [0.25, 0.5, 0.25]")
    elif len(fir.b) > limits.TAPS:
        yield Problem("fir.b", f"has {len(fir.b)} taps; give at most {limits.TAPS}")
    else:
        yield from _coefficient_range("fir.b", fir.b)


def _coefficient_range(field: str, values: tuple[float, ...]) -> Problems:
    low, high = limits.COEFFICIENTS
    if not low <= max(map(abs, values)) <= high:
        yield Problem(field, f"the largest coefficient must lie between {low:g} and {high:g}")


def _given(given: GivenSpec | None) -> Problems:
    if given is None:
        forms = "'b' and 'a', 'sos', 'h' or 'equation', 'zeros' and 'poles', or 'impulse_response'"
        yield Problem("iir.b", f"is missing; give the filter as {forms}")
        return
    field = f"iir.{given.form}"
    for b, a in given.sections:
        if not any(b):
            yield Problem(field, "the numerator is 0, so nothing passes; check its coefficients")
        elif not (a and a[0]):
            cause = "the denominator starts with 0, so y[n] is not defined"
            yield Problem("iir.a" if given.form == "b" else field, f"{cause}; start it with a0")
        else:
            yield from _coefficient_range(field, tuple(value / a[0] for value in b))
            yield from _coefficient_range(field, tuple(value / a[0] for value in a))
    order = sum(max(len(b), len(a)) - 1 for b, a in given.sections)
    if order > limits.GIVEN_ORDER:
        fix = "the taps of a long FIR filter go under fir.b"
        yield Problem(field, f"has order {order}, above the limit of {limits.GIVEN_ORDER}; {fix}")


def _iir(task: Task, iir: IirSpec) -> Problems:
    yield from known("iir.method", iir.method, kinds.IIR_METHODS)
    if iir.method not in kinds.IIR_METHODS:
        return
    method = iir.kind
    has_kind = task.type in kinds.TYPES or (not task.type and is_self_contained(task))
    own_problems = list(method.rules(task, iir)) if has_kind else []
    yield from own_problems
    if not (task.is_tuned or own_problems) and (subject := _cutoff_user(iir)):
        yield Problem("cutoff", f"is missing; {subject} needs it, or 'centre' with 'bandwidth'")
    others = _keys_beyond(iir, method)
    if iir.given and "given" in others:
        others.remove("given")
        cause = f"gives a finished filter, which {iir.method} has no use for"
        yield Problem(f"iir.{iir.given.form}", f"{cause}; remove 'method', or put H(s) in 'analog'")
    yield from unused("iir.", iir, others, f"by {iir.method}")
    if "given" in method.keys:
        yield from _given(iir.given)
    if "lowpass" in method.keys:
        yield from _given(iir.lowpass)
    if "prototype" in method.keys:
        yield from _analog_source(task, iir)


def _cutoff_user(iir: IirSpec) -> str | None:
    """The part of the block that needs a cutoff, as a message names it; None if none does."""
    if iir.sections:
        return "iir.sections"
    if iir.lowpass:
        return "iir.from_cutoff"
    if iir.is_own_prototype:
        return "your own iir.prototype"
    return f"the {iir.method} method" if iir.kind.needs_cutoff else None


def _analog_source(task: Task, iir: IirSpec) -> Problems:
    if iir.analog:
        source = "your own iir.prototype" if iir.is_own_prototype else "iir.analog"
        others = ["prototype", "order", "match", "sections"]
        yield from unused("iir.", iir, others, f"beside {source}")
        yield from _analog(iir.analog, iir.analog_key)
    elif iir.sections:
        yield from unused("iir.", iir, ["prototype", "order", "match"], "beside iir.sections")
        yield from _sections(iir.sections)
    else:
        yield from _prototype(task, iir)


def _prototype(task: Task, iir: IirSpec) -> Problems:
    yield from known("iir.prototype", iir.prototype, kinds.PROTOTYPES)
    if not iir.kind.needs_cutoff and not task.fir:
        yield from _one_source_of_cutoffs(task)
    if iir.match is not None:
        yield from known("iir.match", iir.match, names.MATCHES.spellings)
    if iir.order is not None and not 1 <= iir.order <= limits.PROTOTYPE_ORDER:
        span = f"1 to {limits.PROTOTYPE_ORDER}"
        yield Problem("iir.order", f"{iir.order} is out of range; give a prototype order of {span}")
    if task.cutoff_from:
        yield from _lone_band(iir, task.cutoff_from)
    elif task.is_tuned and (iir.kind.needs_cutoff or not task.passband):
        yield from unused("iir.", iir, ["match"], "with a cutoff")
        if iir.order is None:
            yield Problem("iir.order", "is missing; a cutoff alone does not fix it, so add it")


def _lone_band(iir: IirSpec, given: str) -> Problems:
    family = kinds.PROTOTYPES.get(iir.prototype or "")
    if family and (band := family.normalised_to) != given:
        cause = f"a {family.name} filter of given order is placed by its {band}"
        fix = f"add it with '{LEVEL_OF_BAND[band]}', beside '{given}' or in its place"
        yield Problem(band, f"is missing; {cause}, so {fix}")
    elif iir.match not in (None, given):
        yield Problem(
            "iir.match", f"names a band that is not given; add '{iir.match}', or remove it"
        )


def _analog(analog: AnalogSpec, key: str) -> Problems:
    num, den = analog.num, analog.den
    if not (num and den and num[0] and den[0]):
        yield Problem(key, "needs 'num' and 'den', each with a coefficient that is not 0")
    elif len(num) > len(den):
        cause = f"H(s) is improper (numerator degree {len(num) - 1} over {len(den) - 1})"
        why = "its gain grows without bound"
        yield Problem(key, f"{cause}: {why}; add poles, or check that 'num' is on top")
    elif not 2 <= len(den) <= limits.PROTOTYPE_ORDER + 1:
        yield Problem(key, f"'den' must have degree 1 to {limits.PROTOTYPE_ORDER}")


def _sections(sections: tuple[tuple[float, ...], ...]) -> Problems:
    for number, section in enumerate(sections, 1):
        if len(section) != 2:
            yield Problem("iir.sections", f"section {number} must be a pair [a, b], like [1.41, 1]")
        elif section[0] <= 0 or section[1] < 0:
            yield Problem("iir.sections", f"section {number} is unstable; it needs a > 0, b >= 0")
    if sum(2 if section[-1] else 1 for section in sections if section) > limits.PROTOTYPE_ORDER:
        yield Problem("iir.sections", f"add up to an order above {limits.PROTOTYPE_ORDER}")
