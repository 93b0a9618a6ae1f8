"""Whether IIR coefficients are right, and if not, which mistake leads to them.

An answer comes as the list of its interpretations, any one of which may do.
"""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from functools import partial

from filtercalc.classroom.checking.answers.interpretations import Interpretation
from filtercalc.classroom.checking.coverage import iir_obstacle
from filtercalc.classroom.checking.judging.fitting import fit
from filtercalc.classroom.checking.judging.routes import Route, accepted_routes
from filtercalc.classroom.checking.mistakes.catalogue import Ids, changed, distinct
from filtercalc.classroom.checking.mistakes.iir_mistakes import (
    mistaken_designs,
    mistaken_tasks,
    usual_designs,
)
from filtercalc.classroom.checking.policy import EXACT_EDGE_DB, LEVEL_SLIPS_DB
from filtercalc.numerics.filters import Digital
from filtercalc.task.kinds import PROTOTYPES, Family
from filtercalc.task.model import Task


@dataclass(frozen=True)
class Diagnosis:
    mistakes: Ids = ()
    other_variants: tuple[int, ...] = ()
    has_level_off: bool = False  # it is our design for another `ap` or `as`

    @property
    def is_found(self) -> bool:
        return bool(self.mistakes) or self.has_level_off


def is_usual(answer: list[Interpretation], task: Task) -> bool:
    return any(_is_design(answer, design) for design in usual_designs(task))


def is_right(answer: list[Interpretation], task: Task) -> bool:
    return route_of(answer, task) is not None


def route_of(answer: list[Interpretation], task: Task) -> Route | None:
    """The accepted route that gives these coefficients."""
    own, *others = routes = accepted_routes(task)
    for route in routes:
        if is_usual(answer, route.task):
            return route
    if _fits_mask(answer, task):
        return own
    # A mistake that raises the order may well meet the mask, and stays a mistake.
    longer = (route for route in others if route.notes and _fits_mask(answer, route.task))
    return next((route for route in longer if not redone_mistakes(answer, task)), None)


def rounded_route_of(answer: list[Interpretation], task: Task) -> Route | None:
    """The accepted route that gives them once the prototype's roots and gain are rounded."""
    if not all(meant.a for meant in answer) or redone_mistakes(answer, task):
        return None
    own, *others = accepted_routes(task)
    routes = (own, *(route for route in others if route.notes))
    found = next((each for each in routes if _fits_mask(answer, each.task, is_rounded=True)), None)
    # A mistake that moves the filter as little as rounding does is still that mistake.
    return None if not found or diagnose(answer, task, {}).is_found else found


def _fits_mask(answer: list[Interpretation], task: Task, is_rounded: bool = False) -> bool:
    """Whether it is some design of the task's prototype and least order within the mask."""
    family = _family(task)
    fitted = partial(fit, task=task, family=family, within_mask=True, is_rounded=is_rounded)
    for meant in _of_least_order(answer, task):
        if fitted(meant):
            return True
        # An even order that ripples may be scaled to H(0) = 1 instead of a peak of 1.
        prototype_order = meant.order // task.kind.order_factor
        may_be_lifted = family.ripples_in_passband and prototype_order % 2 == 0
        if may_be_lifted and fitted(meant, unit_static_gain=True):
            return True
    return False


def has_an_order_to_spare(answer: list[Interpretation], task: Task) -> bool:
    """Whether it is the task's prototype within the mask, at one order above the least."""
    if not task.has_mask:
        return False
    order = usual_designs(task)[0].order + task.kind.order_factor
    longer = (meant for meant in answer if meant.order == order and meant.a)
    return any(fit(meant, task, _family(task), within_mask=True) for meant in longer)


def redone_mistakes(answer: list[Interpretation], task: Task) -> Ids:
    """The mistakes with which our own design gives these very coefficients."""
    return distinct(id_ for id_, design in mistaken_designs(task) if _is_design(answer, design))


def diagnose(answer: list[Interpretation], task: Task, others: Mapping[int, Task]) -> Diagnosis:
    """The mistakes behind a wrong answer, sought in our own designs first, then by fitting."""
    if mistakes := redone_mistakes(answer, task):
        return Diagnosis(mistakes)
    others = {n: other for n, other in others.items() if other.iir and not iir_obstacle(other)}
    variants = {number: other for number, other in others.items() if is_usual(answer, other)}
    if _has_one_level_off(answer, task, variants.values()):
        return Diagnosis(has_level_off=True)
    if variants:
        return Diagnosis(("other-variant",), tuple(variants))
    return Diagnosis(_fitted_mistakes(answer, task) if task.has_mask else ())


def _has_one_level_off(answer: list[Interpretation], task: Task, alike: Collection[Task]) -> bool:
    """Whether it is the task's own design but for `ap` or `as`, which is no sign of copying."""
    plain = replace(task, fir=None, passband_gain=None, stopband_gain=None, delta_p=(), delta_s=())
    for name in ("ap", "as_"):
        if (level := getattr(task, name)) is None:
            continue
        tried = [level + slip for slip in LEVEL_SLIPS_DB]
        tried += filter(None, (getattr(other, name) for other in alike))
        slipped = (each for value in tried for each in changed(plain, **{name: value}))
        if any(is_usual(answer, each) for each in slipped):
            return True
    return False


def _fitted_mistakes(answer: list[Interpretation], task: Task) -> Ids:
    own = _family(task)
    if _is_of_family(answer, task, own):
        tried = mistaken_tasks(task)
        return distinct(id_ for id_, mistaken in tried if _follows_from(answer, id_, mistaken))
    rest = (family for family in PROTOTYPES.values() if family is not own)
    if any(_is_of_family(answer, task, family) for family in rest):
        return ("wrong-prototype",)
    return ()


def _follows_from(answer: list[Interpretation], mistake: str, mistaken: Task) -> bool:
    """Whether an answer with the right prototype solves the task as this mistake changes it."""
    if mistake == "wrong-prototype":
        return False
    if mistake == "order-rounded-down":
        # One order short, no design meets the mask, so the order alone tells.
        return bool(_of_least_order(answer, mistaken))
    return _solves_exactly(answer, mistaken)


def _solves_exactly(answer: list[Interpretation], task: Task) -> bool:
    """Right for this task with its levels and an edge met exactly, as any program's design is."""
    for meant in _of_least_order(answer, task):
        candidate = fit(meant, task, _family(task), within_mask=True)
        has_own_levels = candidate and max(map(abs, candidate.ripple_margins)) < EXACT_EDGE_DB
        if candidate and candidate.has_exact_edge and has_own_levels:
            return True
    return False


def _is_design(answer: list[Interpretation], design: Digital) -> bool:
    return any(meant.matches(design) for meant in answer)


def _is_of_family(answer: list[Interpretation], task: Task, family: Family) -> bool:
    return any(fit(meant, task, family, within_mask=False) for meant in answer)


def _of_least_order(answer: list[Interpretation], task: Task) -> list[Interpretation]:
    designs = usual_designs(task) if task.has_mask else ()
    return [meant for meant in answer if designs and meant.order == designs[0].order]


def _family(task: Task) -> Family:
    assert task.iir and task.iir.prototype
    return PROTOTYPES[task.iir.prototype]
