"""Where the course manual and a solution part: its misprints, and choices that merely differ."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from filtercalc.analysis.precision import (
    MAGNITUDE_TOLERANCE,
    USUAL_DIGITS,
    RoundedGains,
    rounded_direct,
)
from filtercalc.analysis.response import attenuation
from filtercalc.design.analog import AnalogDesign, MaskSteps
from filtercalc.design.bands import Transform
from filtercalc.design.fir.core import estimate_size
from filtercalc.design.fir.window import WindowSteps
from filtercalc.numerics import levels
from filtercalc.solution.solve import FirSolution, IirSolution, Solution
from filtercalc.solution.stated import is_classic
from filtercalc.task.kinds import Family
from filtercalc.task.model import FirSpec, IirSpec, Task

# What the manual teaches. Any other kind has no errata.
_TAUGHT_WINDOWS = ("rectangular", "bartlett", "hann", "hamming", "blackman", "lanczos")
_TAUGHT_PROTOTYPES = ("butterworth", "chebyshev1", "chebyshev2", "elliptic", "bessel")
_BLACKMAN_EXCESS = 0.43 - 0.42  # the printed constant term against the right one
_PRINTED_HALF_POWER_DB = 6.0
# The edge that the manual scales a prototype to: in table 3.4, and for a high-pass in its example.
_PRINTED_EDGES = {"lowpass": "passband", "highpass": "stopband", "bandstop": "stopband"}
# The middle tap as printed, from the cutoffs in fractions of the sample rate.
_PRINTED_MIDDLE_TAPS: dict[str, Callable[..., float]] = {
    "highpass": lambda cutoff: 2 * cutoff,
    "bandstop": lambda low, high: 1 - 2 * (low - high),
}
# The manual's worked examples, whose printed numbers concern only the very same task.
_FIR_EXAMPLE = ("lowpass", 10_000, (525,), FirSpec("lanczos", 7))  # type, rate, cutoffs, design
_IIR_EXAMPLE = (10_000, [500, 550], 1, IirSpec("elliptic"))  # rate, edges, ap, design
_IIR_EXAMPLE_STOPBAND_GAIN = 1 / 200
_MOST_ADVISED, _MOST_ADVISED_FOR_BAND = 8, 10  # section 4.2: "at least 6 to 8 digits", "6 to 10"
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
    text: Sequence[str] = ("text",)  # the keys of its sentences, under the name
    is_choice: bool = False  # the manual is not wrong here, only different


def errata_of(solution: Solution) -> list[Erratum]:
    """The misprints: places where following the manual gives a wrong result."""
    return [each for each in _departures(solution) if not each.is_choice]


def choices_of(solution: Solution) -> list[Erratum]:
    """Places where the manual allows or advises another way than the report's."""
    return [each for each in _departures(solution) if each.is_choice]


def _departures(solution: Solution) -> list[Erratum]:
    """The misprints and choices that change this solution; none if the manual omits its kind."""
    if not is_classic(solution.task):
        return []
    found: list[Erratum] = []
    if solution.fir:
        found += _of_window_method(solution.fir)
    if solution.iir and solution.iir.spec.method == "bilinear":
        found += _of_bilinear_method(solution.iir)
    return [each for each in found if each.differences or each.facts]


def _erratum(name: str, **pairs: tuple[float, float]) -> Erratum:
    """An erratum from quantities, each given as our value and then the manual's."""
    visible = (
        Difference(key, float(ours), float(its))
        for key, (ours, its) in pairs.items()
        if not math.isclose(ours, its, rel_tol=_VISIBLE_DIFFERENCE)
    )
    return Erratum(name, tuple(visible))


def _of_window_method(fir: FirSolution) -> Iterator[Erratum]:
    task, spec, steps = fir.task, fir.spec, fir.design.steps
    if not (spec.window in _TAUGHT_WINDOWS and isinstance(steps, WindowSteps)):
        return
    if spec.window == "blackman":
        yield _blackman_constant(fir, steps)
    if task.type in _PRINTED_MIDDLE_TAPS:
        yield _middle_tap(fir)
    if estimate := estimate_size(task):
        yield _erratum("size_estimate", size_estimate=(estimate, math.pi * estimate))
    if (task.type, task.sample_rate, task.cutoffs, spec) == _FIR_EXAMPLE:
        at_100, at_1000 = attenuation(fir.filter.magnitude([100 * task.period, 1000 * task.period]))
        yield _erratum("fir_example", at_100_hz=(at_100, 9.138), at_1000_hz=(at_1000, 19.974))


def _of_unscaled_taps(quantity: str, task: Task) -> str:
    return f"{quantity}_before_scaling" if task.fir and task.fir.scale else quantity


def _blackman_constant(fir: FirSolution, steps: WindowSteps) -> Erratum:
    middle, printed = fir.design.size // 2, steps.window + _BLACKMAN_EXCESS
    middle_taps = fir.design.unscaled[middle], steps.ideal[middle] * printed[middle]
    pairs = {
        "window_end": (steps.window[0], printed[0]),
        "window_middle": (steps.window[middle], printed[middle]),
        _of_unscaled_taps("middle_tap", fir.task): middle_taps,
    }
    return _erratum("blackman", **pairs)


def _middle_tap(fir: FirSolution) -> Erratum:
    """The misprinted middle tap. Every window is 1 there, so the error reaches it unchanged."""
    task, taps = fir.task, fir.design.unscaled
    cutoffs = [cutoff * task.period for cutoff in task.cutoffs]
    ours, printed = taps[fir.design.size // 2], _PRINTED_MIDDLE_TAPS[task.type](*cutoffs)
    pairs = {
        _of_unscaled_taps("middle_tap", task): (ours, printed),
        _of_unscaled_taps("tap_sum", task): (taps.sum(), taps.sum() - ours + printed),
    }
    return _erratum(f"{task.type}_tap", **pairs)


def _of_bilinear_method(iir: IirSolution) -> Iterator[Erratum]:
    task, analog, family = iir.task, iir.design.analog, iir.spec.family
    if not (analog and family and family.name in _TAUGHT_PROTOTYPES):
        return
    if analog.mask:
        yield from _before_the_prototype(task, family, analog.mask)
    elif family.cutoff_meaning == "half_power":
        yield _erratum(
            "half_power",
            cutoff_attenuation=(levels.decibels_of_epsilon(1), _PRINTED_HALF_POWER_DB),
            cutoff_gain=(math.sqrt(0.5), levels.gain(_PRINTED_HALF_POWER_DB)),
        )
    if find := _PROTOTYPE_ERRATA.get(family.name):
        yield from find(analog)
    yield from _wrong_edge(task, family, analog)
    yield from _iir_example(task, analog)
    yield from _more_digits(iir)


def _more_digits(iir: IirSolution) -> Iterator[Erratum]:
    """Where the report prints more digits than the least that the manual advises."""
    error, needed = iir.digits.usual_error, iir.digits.direct
    if error is not None and error <= MAGNITUDE_TOLERANCE:
        return
    most = _MOST_ADVISED_FOR_BAND if iir.task.is_band else _MOST_ADVISED
    text = [
        "advice_for_band" if iir.task.is_band else "advice",
        "unstable" if error is None else "inexact",
    ]
    error_at_most = _direct_form_error(iir, most)
    if needed is None or needed > most:
        text.append("unstable_at_most" if error_at_most is None else "error_at_most")
    text.append("own_rule" if needed else "beyond_double")
    facts = {
        "advised": USUAL_DIGITS,
        "error": error,
        "most": most,
        "error_at_most": error_at_most,
        "needed": needed,
    }
    yield Erratum("digits", (), facts, text, is_choice=True)


def _direct_form_error(iir: IirSolution, digits: int) -> float | None:
    """The largest change of the magnitude that rounding makes; None if it costs stability."""
    section = rounded_direct(iir.filter, digits)
    gains = RoundedGains(iir.filter, iir.response.grid).direct(section.b, section.a)
    return None if gains is None else float(abs(gains - iir.response.gains).max())


def _before_the_prototype(task: Task, family: Family, mask: MaskSteps) -> Iterator[Erratum]:
    formula, choice = family.estimate, mask.choice
    if not (formula and choice.estimate and choice.least):  # the manual sizes no Bessel filter
        return
    epsilon_p, epsilon_s = map(levels.epsilon, task.levels)
    if task.is_band and task.kind.passes_zero:
        selectivity = _selectivity_with_stop_edge_moved(mask)
        estimate = formula(selectivity, epsilon_p, epsilon_s)
        other_edge = _erratum(
            "symmetry",
            selectivity=(mask.edges.selectivity, selectivity),
            order_estimate=(choice.estimate, estimate),
            order=(choice.least, math.ceil(estimate)),
        )
        yield replace(other_edge, is_choice=True)
    yield _erratum(
        "epsilon",
        epsilon_p=(epsilon_p, epsilon_p**2),
        implied_ap=(task.levels[0], levels.decibels_of_epsilon(epsilon_p**2)),
        k_epsilon=(epsilon_p / epsilon_s, (epsilon_p / epsilon_s) ** 2),
    )


def _selectivity_with_stop_edge_moved(mask: MaskSteps) -> float:
    """The selectivity if symmetry is reached by widening the stopband, as table 3.3 allows."""
    (low, high), square = mask.passband, math.prod(mask.passband)
    return (high - low) / max(abs(edge - square / edge) for edge in mask.stopband)


def _doubled_order(analog: AnalogDesign) -> Iterator[Erratum]:
    choice = analog.mask.choice if analog.mask else None
    if choice and choice.estimate and choice.least:
        yield _erratum(
            "butterworth_order",
            order_estimate=(choice.estimate, 2 * choice.estimate),
            order=(choice.least, math.ceil(2 * choice.estimate)),
        )


def _doubled_angle_of_zeros(analog: AnalogDesign) -> Iterator[Erratum]:
    prototype = analog.prototype
    if prototype and prototype.order > 1:
        # At order 2 the printed angle is π/2, which sends the zero to infinity.
        printed = 1 / math.cos(math.pi / prototype.order) if prototype.order > 2 else math.inf
        nearest = min(map(abs, prototype.filter.zeros))
        yield _erratum("chebyshev2_zeros", first_zero=(nearest, printed))


def _gain_of_even_order(analog: AnalogDesign) -> Iterator[Erratum]:
    prototype = analog.prototype
    if prototype and prototype.order % 2 == 0:
        excess, h0 = prototype.static_gain**-2, float(prototype.h0)  # the excess is 1 + εp²
        yield _erratum("even_gain", h0=(h0, h0 / excess), peak_gain=(1, excess))


def _wrong_edge(task: Task, family: Family, analog: AnalogDesign) -> Iterator[Erratum]:
    mask, prototype, ours = analog.mask, analog.prototype, analog.transform
    side = _PRINTED_EDGES.get(task.type)
    if not (mask and prototype and ours and side) or side == family.normalised_to:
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
    """The misprints of the manual's example 4.2, if this task is its low-pass or high-pass."""
    mask, prototype = analog.mask, analog.prototype
    if not (mask and mask.choice.estimate and prototype):
        return
    data = (task.sample_rate, sorted(task.passband + task.stopband), task.ap, task.iir)
    stopband_gain = levels.gain(task.levels[1])
    if data == _IIR_EXAMPLE and math.isclose(stopband_gain, _IIR_EXAMPLE_STOPBAND_GAIN):
        real_pole = next(pole.real for pole in prototype.filter.poles if not pole.imag)
        yield _erratum(
            "iir_example",
            order_estimate=(mask.choice.estimate, 6.4805),
            real_pole=(real_pole, -0.3091),
            h0=(float(prototype.h0), 43.4102),
        )


_PROTOTYPE_ERRATA = {
    "butterworth": _doubled_order,
    "chebyshev2": _doubled_angle_of_zeros,
    "elliptic": _gain_of_even_order,
}
