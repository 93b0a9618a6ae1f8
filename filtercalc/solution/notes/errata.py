"""The course manual's errors that touch a task, each with our result and the one it leads to."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from filtercalc.analysis.precision import MAGNITUDE_TOLERANCE, USUAL_DIGITS
from filtercalc.analysis.response import attenuation
from filtercalc.design.analog import AnalogDesign, MaskSteps
from filtercalc.design.bands import Transform
from filtercalc.design.fir.core import estimate_size
from filtercalc.design.fir.window import WindowSteps
from filtercalc.design.prototypes.core import Prototype
from filtercalc.numerics import levels
from filtercalc.solution.solve import FirSolution, IirSolution, Solution
from filtercalc.task.kinds import PROTOTYPES
from filtercalc.task.model import FirSpec, IirSpec, Task

_MANUAL_WINDOWS = ("rectangular", "bartlett", "hann", "hamming", "blackman", "lanczos")
_BLACKMAN_EXCESS = 0.43 - 0.42  # the printed constant term against the right one
_PRINTED_HALF_POWER_DB = 6.0
# The edge that the manual scales a prototype to: in table 3.4, and for a high-pass in its example.
_PRINTED_EDGES = {"lowpass": "passband", "highpass": "stopband", "bandstop": "stopband"}
_VISIBLE_DIFFERENCE = 1e-4  # relative; closer values would print alike


@dataclass(frozen=True)
class Difference:
    quantity: str
    ours: float
    printed: float  # by the manual as it is printed


@dataclass(frozen=True)
class Erratum:
    name: str
    differences: tuple[Difference, ...]
    facts: Mapping[str, object] = field(default_factory=dict)  # what else its text quotes


def errata_of(solution: Solution) -> list[Erratum]:
    """None for a method that the manual does not teach, or where the result comes out the same."""
    found: list[Erratum] = []
    if solution.fir:
        found += _of_window_method(solution.fir)
    if solution.iir:
        found += _of_bilinear_method(solution.iir)
    found = [replace(each, differences=_visible(each.differences)) for each in found]
    return [each for each in found if each.differences or each.facts]


def _visible(differences: tuple[Difference, ...]) -> tuple[Difference, ...]:
    return tuple(
        each
        for each in differences
        if not math.isclose(each.ours, each.printed, rel_tol=_VISIBLE_DIFFERENCE)
    )


def _erratum(name: str, **pairs: tuple[float, float]) -> Erratum:
    """Each pair is our value, then the manual's."""
    differences = (Difference(key, float(ours), float(its)) for key, (ours, its) in pairs.items())
    return Erratum(name, tuple(differences))


def _of_window_method(fir: FirSolution) -> Iterator[Erratum]:
    task, steps = fir.task, fir.design.steps
    assert task.fir
    if not (isinstance(steps, WindowSteps) and task.fir.window in _MANUAL_WINDOWS):
        return
    middle = fir.design.size // 2
    if task.fir.window == "blackman":
        window = steps.window + _BLACKMAN_EXCESS
        yield _erratum(
            "blackman",
            window_end=(steps.window[0], window[0]),
            window_middle=(steps.window[middle], window[middle]),
            middle_tap=(fir.design.unscaled[middle], steps.ideal[middle] * window[middle]),
        )
    if task.type in ("highpass", "bandstop"):
        yield _middle_tap(task, fir, middle)
    if estimate := estimate_size(task):
        yield _erratum("size_estimate", size_estimate=(estimate, math.pi * estimate))
    is_example = (task.type, task.sample_rate, task.cutoffs) == ("lowpass", 10_000, (525,))
    if is_example and task.fir == FirSpec("lanczos", 7):
        at_100, at_1000 = attenuation(fir.filter.magnitude([100 * task.period, 1000 * task.period]))
        yield _erratum("fir_example", at_100_hz=(at_100, 9.138), at_1000_hz=(at_1000, 19.974))


def _middle_tap(task: Task, fir: FirSolution, middle: int) -> Erratum:
    """Every window is 1 in the middle of an odd size, so the error reaches the tap unchanged."""
    cutoffs = [cutoff * task.period for cutoff in task.cutoffs]
    printed = 1 - 2 * (cutoffs[0] - cutoffs[1]) if task.is_band else 2 * cutoffs[0]
    ours, total = fir.design.unscaled[middle], fir.design.unscaled.sum()
    return _erratum(
        f"{task.type}_tap", middle_tap=(ours, printed), tap_sum=(total, total - ours + printed)
    )


def _of_bilinear_method(iir: IirSolution) -> Iterator[Erratum]:
    task, analog = iir.task, iir.design.analog
    assert task.iir
    name = task.iir.prototype
    if not (task.iir.method == "bilinear" and name and analog and analog.prototype):
        return
    if analog.mask:
        yield from _before_the_prototype(task, name, analog.mask)
    elif name in ("butterworth", "bessel"):
        yield _erratum(
            "half_power",
            cutoff_attenuation=(levels.decibels_of_epsilon(1), _PRINTED_HALF_POWER_DB),
            cutoff_gain=(math.sqrt(0.5), levels.gain(_PRINTED_HALF_POWER_DB)),
        )
    yield from _of_prototype(name, analog.prototype)
    yield from _wrong_edge(task, name, analog)
    yield from _iir_example(task, analog)
    error = iir.digits.usual_error
    if error is None or error > MAGNITUDE_TOLERANCE:
        facts = {"advised": USUAL_DIGITS, "error": error, "needed": iir.digits.direct}
        yield Erratum("digits", (), facts)


def _before_the_prototype(task: Task, name: str, mask: MaskSteps) -> Iterator[Erratum]:
    formula, choice = PROTOTYPES[name].estimate, mask.choice
    if not (formula and choice.estimate and choice.least):  # the manual sizes no Bessel filter
        return
    epsilon_p, epsilon_s = map(levels.epsilon, task.levels)
    if task.type == "bandstop":
        selectivity = _selectivity_with_stop_edge_moved(mask)
        estimate = formula(selectivity, epsilon_p, epsilon_s)
        yield _erratum(
            "symmetry",
            selectivity=(mask.edges.selectivity, selectivity),
            order_estimate=(choice.estimate, estimate),
            order=(choice.least, math.ceil(estimate)),
        )
    yield _erratum(
        "epsilon",
        epsilon_p=(epsilon_p, epsilon_p**2),
        implied_ap=(task.levels[0], levels.decibels_of_epsilon(epsilon_p**2)),
        k_epsilon=(epsilon_p / epsilon_s, (epsilon_p / epsilon_s) ** 2),
    )
    if name == "butterworth":
        yield _erratum(
            "butterworth_order",
            order_estimate=(choice.estimate, 2 * choice.estimate),
            order=(choice.least, math.ceil(2 * choice.estimate)),
        )


def _selectivity_with_stop_edge_moved(mask: MaskSteps) -> float:
    """Of the two moves that table 3.3 offers, only the one that widens the stopband keeps it."""
    (low, high), square = mask.passband, math.prod(mask.passband)
    return (high - low) / max(abs(edge - square / edge) for edge in mask.stopband)


def _of_prototype(name: str, prototype: Prototype) -> Iterator[Erratum]:
    order = prototype.order
    if name == "chebyshev2" and order > 1:
        # At order 2 the printed angle is π/2, which sends the zero to infinity.
        printed = 1 / math.cos(math.pi / order) if order > 2 else math.inf
        nearest = min(map(abs, prototype.filter.zeros))
        yield _erratum("chebyshev2_zeros", first_zero=(nearest, printed))
    if name == "elliptic" and order % 2 == 0:
        excess, h0 = prototype.static_gain**-2, float(prototype.h0)  # the excess is 1 + εp²
        yield _erratum("even_gain", h0=(h0, h0 / excess), peak_gain=(1, excess))


def _wrong_edge(task: Task, name: str, analog: AnalogDesign) -> Iterator[Erratum]:
    mask, prototype, ours = analog.mask, analog.prototype, analog.transform
    side = _PRINTED_EDGES.get(task.type)
    if not (mask and prototype and ours and side) or side == PROTOTYPES[name].normalised_to:
        return
    edges = getattr(mask.edges, side)
    printed = Transform.to_edges(task.type, edges)
    our_level, its_level = (
        float(attenuation(abs(prototype.filter.at(transform.prototype_frequency(edges[0])))))
        for transform in (ours, printed)
    )
    pairs = {
        "width" if task.is_band else "scale": (ours.scale, printed.scale),
        f"at_{side}_edge": (our_level, its_level),
    }
    yield _erratum(f"{task.type}_edge", **pairs)


def _iir_example(task: Task, analog: AnalogDesign) -> Iterator[Erratum]:
    """The low-pass and the high-pass of 4.2 share one prototype."""
    mask, prototype = analog.mask, analog.prototype
    if not (mask and mask.choice.estimate and prototype and task.iir == IirSpec("elliptic")):
        return
    data = (task.sample_rate, sorted(task.passband + task.stopband), task.ap)
    if data == (10_000, [500, 550], 1) and math.isclose(levels.gain(task.levels[1]), 1 / 200):
        real_pole = next(pole.real for pole in prototype.filter.poles if not pole.imag)
        yield _erratum(
            "iir_example",
            order_estimate=(mask.choice.estimate, 6.4805),
            real_pole=(real_pole, -0.3091),
            h0=(float(prototype.h0), 43.4102),
        )
