"""H(s) for a task: from its mask, a cutoff or tabulated sections, or as the user gave it."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal

from filtercalc.design.bands import AnalogEdges, Transform, normalise_edges
from filtercalc.design.mappings import prewarp
from filtercalc.design.order import OrderChoice, choose_order
from filtercalc.design.prototypes.core import from_sections
from filtercalc.errors import refusal
from filtercalc.numerics import levels, roots
from filtercalc.numerics.filters import Analog
from filtercalc.numerics.prototype import Prototype
from filtercalc.task.kinds import Family
from filtercalc.task.level_rules import shaping_levels
from filtercalc.task.model import AnalogSpec, Edges, IirSpec, Task

# Of a coefficient over the leading one; beyond these the search for roots overflows.
_LEAST_SCALE, _MOST_SCALE = 1e-280, 1e280
_ON_THE_AXIS = 1e-12  # of a pole's size: a smaller real part is rounding noise
_SAME_ROOT = 1e-9  # of a root's size


@dataclass(frozen=True)
class MaskSteps:
    passband: Edges  # in rad/s, before the symmetry correction
    stopband: Edges
    edges: AnalogEdges
    choice: OrderChoice
    match: str
    natural: Transform  # to the edge that the prototype is normalised to
    own_selectivity: float | None  # of the chosen order, where the other edge is matched


@dataclass(frozen=True)
class AnalogDesign:
    filter: Analog
    prototype: Prototype | None = None
    transform: Transform | None = None
    mask: MaskSteps | None = None
    cutoffs: Edges = ()  # in rad/s
    epsilons: tuple[float, float] | None = None  # εp and εs, as the prototype took them

    @property
    def is_stable(self) -> bool:
        return all(pole.real < 0 for pole in self.filter.poles)

    @property
    def has_growing_poles(self) -> bool:
        return any(pole.real > 0 for pole in self.filter.poles)


def design_analog(task: Task, spec: IirSpec) -> AnalogDesign:
    if spec.analog and not spec.is_own_prototype:
        return AnalogDesign(given_filter(spec.analog))
    if spec.family and task.has_mask:
        return _from_mask(task, spec, spec.family)
    return from_cutoff(task, spec, *_cutoff_transform(task, spec))


def from_cutoff(task: Task, spec: IirSpec, transform: Transform, cutoffs: Edges) -> AnalogDesign:
    """A low-pass of a given order, with its cutoff at 1, put through the transform."""
    epsilons = None
    if spec.family and spec.order:
        edge_level = task.ap if "ap" in shaping_levels(task) else None
        epsilons = levels.epsilon(edge_level) if edge_level else 1.0, levels.epsilon(task.as_ or 0)
        prototype = spec.family.build(spec.order, *epsilons)
    elif spec.analog:
        prototype = _given_lowpass(spec.analog, spec.analog_key)
        if spec.is_own_prototype and spec.analog.num[-1] / spec.analog.den[-1] < 0:
            cause = "H(s) is negative at 0, so it inverts the passband"
            raise refusal(spec.analog_key, f"{cause}; change the numerator's sign")
    else:
        prototype = from_sections(spec.sections or ())
    analog = transform.apply(prototype.filter)
    return AnalogDesign(analog, prototype, transform, cutoffs=cutoffs, epsilons=epsilons)


def _to_omega(task: Task, spec: IirSpec) -> Callable[[float], float]:
    if spec.kind.prewarps:
        return lambda frequency: prewarp(frequency, task.sample_rate)
    return lambda frequency: 2 * math.pi * frequency


def _from_mask(task: Task, spec: IirSpec, family: Family) -> AnalogDesign:
    omega = _to_omega(task, spec)
    passband, stopband = tuple(map(omega, task.passband)), tuple(map(omega, task.stopband))
    edges = normalise_edges(task.type, passband, stopband)
    epsilon_p, epsilon_s = map(levels.epsilon, task.levels)
    choice = choose_order(family, edges.selectivity, epsilon_p, epsilon_s, spec.order)
    prototype = family.build(choice.order, epsilon_p, epsilon_s)
    natural = transform = Transform.to_edges(task.type, getattr(edges, family.normalised_to))
    match, own_selectivity = spec.match or family.normalised_to, None
    if match != family.normalised_to:
        own_selectivity = family.selectivity_at(choice.order, epsilon_p, epsilon_s)
        spare = edges.selectivity / own_selectivity
        transform = natural.stretched(spare if match == "stopband" else 1 / spare)
    steps = MaskSteps(passband, stopband, edges, choice, match, natural, own_selectivity)
    analog = transform.apply(prototype.filter)
    return AnalogDesign(analog, prototype, transform, steps, epsilons=(epsilon_p, epsilon_s))


def _cutoff_transform(task: Task, spec: IirSpec) -> tuple[Transform, Edges]:
    omega = _to_omega(task, spec)
    if not (task.centre and task.width):
        cutoffs = tuple(map(omega, task.cutoffs))
        return Transform.to_edges(task.type, cutoffs), cutoffs
    centre = omega(task.centre)
    if spec.sections or not spec.kind.prewarps:
        width = centre * task.width / task.centre
    else:  # the width that leaves the digital edges exactly `bandwidth` apart
        width = omega(task.width) * (1 + (centre / (2 * task.sample_rate)) ** 2)
    return Transform(task.type, width, centre), ()


def given_filter(spec: AnalogSpec, key: str = "iir.analog") -> Analog:
    scales = [abs(c / p[0]) for p in (spec.num, spec.den) for c in p if c]
    if not _LEAST_SCALE < min(scales) <= max(scales) < _MOST_SCALE:
        raise refusal(key, "the coefficients differ too much in size; check the exponents")
    poles = tuple(
        complex(0, pole.imag) if abs(pole.real) <= _ON_THE_AXIS * abs(pole) else pole
        for pole in roots.with_multiplicity(spec.den)
    )
    zeros = roots.with_multiplicity(spec.num)
    for pole in poles:
        # Such a pole would have a filter called unstable whose response dies away.
        if pole.real >= 0 and any(abs(pole - zero) <= _SAME_ROOT * abs(pole) for zero in zeros):
            cause = f"the numerator and the denominator share the root {pole:.6g}"
            raise refusal(key, f"{cause}, which is not a stable one; cancel its factor")
    return Analog(zeros, poles, Decimal(spec.num[0]) / Decimal(spec.den[0]))


def _given_lowpass(spec: AnalogSpec, key: str) -> Prototype:
    if not spec.num[-1]:
        cause = "H(s) has no gain at 0, and the design starts from a low-pass"
        raise refusal(key, f"{cause}; give one with its cutoff at 1 rad/s")
    lowpass = given_filter(spec, key)
    for pole in lowpass.poles:
        if pole.real >= 0:
            cause = f"H(s) is unstable: its pole {pole:.6g} is not in the left half-plane"
            why = "and the design starts from a stable low-pass"
            raise refusal(key, f"{cause}, {why}; check the signs and the order of 'den'")
    return Prototype(lowpass, {})
