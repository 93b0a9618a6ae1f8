"""The questions that an oral defence would ask about a solution, and what answers them."""

import cmath
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from filtercalc.analysis.response import Response, attenuation
from filtercalc.design.analog import MaskSteps
from filtercalc.design.fir.equiripple import EquirippleSteps
from filtercalc.design.fir.window import WindowSteps
from filtercalc.design.iir.impulse_invariance import InvarianceSteps
from filtercalc.design.iir.tunable import TuningSteps
from filtercalc.design.mappings import unwarp
from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.filters import Taps
from filtercalc.numerics.prototype import Prototype
from filtercalc.solution import stated
from filtercalc.solution.fir.shortfall import main_lobe
from filtercalc.solution.requirements import is_binding
from filtercalc.solution.solve import AnalogSolution, FirSolution, IirSolution, Solution
from filtercalc.task.model import IirSpec, Task

MOST_QUESTIONS = 13
_FIR_SHARE = 5  # of a task with both filters, where the IIR one has more steps to ask about
_ON_CIRCLE = 1e-9  # a zero that belongs there misses it by rounding noise
_NO_GAIN = 1e-12  # of the peak; anything less is the rounding noise of a zero
_NULL_PLACES = 12  # of f/fT; conjugate and repeated zeros then give one frequency
_EXAMPLE_FRACTION = 10  # the mirror image is shown for a tenth of the sample rate

# Whether the words have a key, such as "prototype.bessel.ask", among those of the questions.
HasWords = Callable[[str], bool]


@dataclass(frozen=True)
class Question:
    topic: str
    about: str  # "fir", "iir", "analog" or "both"
    facts: Mapping[str, object] = field(default_factory=dict)  # those not in the solution itself
    answer: Sequence[str] = ("answer",)  # the keys of its sentences, under the topic
    ask: str = "ask"


def questions_of(
    solution: Solution, has_words: HasWords, cites_manual: bool = False
) -> list[Question]:
    """Each filter's questions come most likely first, so the last ones are those left out."""
    if solution.analog:
        return list(_about_analog(solution.analog, has_words))
    fir, iir = solution.fir, solution.iir
    about_fir = list(_about_fir(fir, has_words, cites_manual)) if fir else []
    about_iir = list(_about_iir(iir, has_words)) if iir else []
    if fir and iir and iir.is_stable:
        iir_share = MOST_QUESTIONS - _FIR_SHARE - 1
        return [*about_fir[:_FIR_SHARE], *about_iir[:iir_share], _comparison(fir, iir)]
    return (about_fir + about_iir)[:MOST_QUESTIONS]


def _if_worded(question: Question, has_words: HasWords) -> Iterator[Question]:
    """A method or a prototype need not have a question of its own."""
    if has_words(f"{question.topic}.ask"):
        yield question


def _about_fir(fir: FirSolution, has_words: HasWords, cites_manual: bool) -> Iterator[Question]:
    task, steps = fir.task, fir.design.steps
    yield from _if_worded(_fir_method(fir), has_words)
    if isinstance(steps, WindowSteps):
        yield _window(fir, steps.window, has_words)
    yield from _outcome(fir, "fir")
    yield from _degree(fir, cites_manual)
    yield _phase(fir)
    if task.layout and not task.is_given:
        parity = "odd_size" if task.layout[-1] == "pass" else "any_size"
        yield Question(parity, "fir", {"gain": _gain(fir, task.nyquist)})
    yield Question("fir_stability", "fir", {"bound": float(np.abs(fir.design.b).sum())})
    yield from _about_any(fir, "fir")


def _degree(fir: FirSolution, cites_manual: bool) -> Iterator[Question]:
    """Zero taps at the end make the degree of H(z) less than the order."""
    degree = fir.design.largest_delay
    if degree == fir.order:
        return
    window = fir.design.steps.applied_window
    has_zero_ends = window is not None and window[-1] == 0
    answer = ["order", "zero_window" if has_zero_ends else "zero_taps", "degree"]
    if cites_manual and has_zero_ends and stated.is_classic(fir.task):
        answer.append("manual")
    yield Question("degree", "fir", {"degree": degree}, answer)


def _phase(fir: FirSolution) -> Question:
    if fir.delay is None:
        return Question("nonlinear_phase", "fir")
    is_symmetric = np.allclose(fir.design.b, fir.design.b[::-1], atol=_NO_GAIN * fir.response.peak)
    answer = "answer" if is_symmetric else "antisymmetric"
    if fir.design.b[0] == 0 and fir.delay != fir.order / 2:  # given taps that start with a delay
        answer = "shifted"
    return Question("linear_phase", "fir", {"delay": fir.delay * fir.task.period}, [answer])


def _fir_method(fir: FirSolution) -> Question:
    task = fir.task
    topic = f"method.{fir.spec.method}"
    if not isinstance(fir.design.steps, WindowSteps):
        is_own = bool(fir.spec.weights) or (task.has_mask and not stated.has_two_levels(task))
        is_worded = is_own and isinstance(fir.design.steps, EquirippleSteps)
        return Question(topic, "fir", answer=["general" if is_worded else "answer"])
    ideal = {1: "one_cutoff", 2: "two_cutoffs"}.get(task.kind.edge_count, "no_cutoff")
    answer = [ideal, "worked"]
    if fir.spec.scale:
        answer.append("scaled")
    # The tap before the middle one is worked, as in the middle every window is 1.
    return Question(topic, "fir", {"worked": fir.design.size // 2 - 1}, answer)


def _window(fir: FirSolution, window: Floats, has_words: HasWords) -> Question:
    """The lobes of the window's own spectrum; the shortest windows have only the main one."""
    spectrum, width = Response.of(Taps(window)), main_lobe(window)
    facts = {"main_lobe": width * fir.task.sample_rate}
    has_side_lobes = width < 1 and np.count_nonzero(window) > 1  # one sample has a flat spectrum
    if has_side_lobes:
        _, side_lobe = spectrum.highest(width / 2)
        facts["side_lobe"] = float(attenuation(side_lobe / spectrum.peak))
    answer = ["convolution", "lobes" if has_side_lobes else "no_side_lobes", "size"]
    if window[0] == 0:
        answer.append("zero_ends")
    own_ask = f"ask_about.{fir.window}"
    ask = own_ask if has_words(f"window.{own_ask}") else "ask"
    return Question("window", "fir", facts, answer, ask)


def _about_iir(iir: IirSolution, has_words: HasWords) -> Iterator[Question]:
    task, analog = iir.task, iir.design.analog
    if not iir.is_stable:
        yield Question("instability", "iir")
        yield _zeros(iir)
        return
    yield from _if_worded(_iir_method(iir), has_words)
    if analog and analog.prototype and iir.spec.prototype:
        question = _prototype(iir.spec.prototype, analog.prototype, has_words)
        yield from _if_worded(question, has_words)
    if analog and analog.mask:
        yield _order(task, iir.spec, analog.mask, "iir")
        yield from _symmetry(task, analog.mask)
    yield from _outcome(iir, "iir")
    if not iir.is_given_fir:  # it has no poles to ask about
        yield Question("iir_stability", "iir", {"gap": 1 - iir.filter.radius})
        yield _structure(iir)
    yield _zeros(iir)
    if iir.filter.radius:  # without feedback the phase may well be linear
        yield Question("group_delay", "iir")
    yield from _about_any(iir, "iir")


def _about_analog(analog: AnalogSolution, has_words: HasWords) -> Iterator[Question]:
    task, design = analog.task, analog.design
    if design.prototype and analog.spec.prototype:
        question = _prototype(analog.spec.prototype, design.prototype, has_words)
        if has_words(f"{question.topic}.of_analog"):
            question = replace(question, answer=["of_analog"])
        yield from _if_worded(question, has_words)
    if design.mask:
        yield replace(_order(task, analog.spec, design.mask, "analog"), ask="ask_of_analog")
        yield from _symmetry(task, design.mask)
    rightmost = max((pole.real for pole in analog.filter.poles), default=None)
    if rightmost is not None:
        answer = ["rule", "stable" if analog.is_stable else "unstable"]
        yield Question("analog_stability", "analog", {"rightmost": rightmost}, answer)
    if analog.is_stable:
        yield Question("analog_static_gain", "analog")


def _iir_method(iir: IirSolution) -> Question:
    task, steps, analog = iir.task, iir.design.steps, iir.design.analog
    topic = f"method.{iir.spec.method}"
    if iir.spec.used_prewarp:
        return Question(f"{topic}_prewarped", "iir", {"prewarp": iir.spec.prewarp})
    if iir.spec.kind.prewarps:
        edges = task.passband or ((task.centre,) if task.centre else task.cutoffs)
        if iir.spec.analog or not edges:  # nothing was prewarped
            return Question(f"{topic}_given", "iir", _drift(task.nyquist / 2, iir))
        return Question(topic, "iir", _drift(edges[-1], iir))
    if isinstance(steps, InvarianceSteps) and analog:
        analog_gain = abs(complex(analog.filter.at(math.tau * task.nyquist)))
        facts = {"analog_gain": analog_gain, "gain": _gain(iir, task.nyquist)}
        return Question(topic, "iir", facts)
    if isinstance(steps, TuningSteps):
        return Question(topic, "iir", answer=["notch" if steps.is_notch else "resonator"])
    return Question(topic, "iir")


def _prototype(name: str, prototype: Prototype, has_words: HasWords) -> Question:
    topic, answer = f"prototype.{name}", ["answer"]
    parity = "odd_order" if prototype.order % 2 else "even_order"
    if has_words(f"{topic}.{parity}"):
        answer.append(parity)
    return Question(topic, "iir", {"prototype": prototype}, answer)


def _drift(frequency: float, iir: IirSolution) -> dict[str, object]:
    """Where the bilinear transform puts an analog frequency that was not prewarped."""
    return {"frequency": frequency, "drifted": unwarp(math.tau * frequency, iir.task.sample_rate)}


def _order(task: Task, spec: IirSpec, mask: MaskSteps, about: str) -> Question:
    choice = mask.choice
    facts = {"choice": choice, "selectivity": mask.edges.selectivity}
    if not choice.estimate:
        outcome = "found" if choice.least else "not_found"
        in_use = "doubled" if task.is_band else "used"
        return Question("searched_order", about, facts, ["search", outcome, in_use])
    answer = ["formula"]
    if choice.order != choice.least:
        answer.append("given")
    if task.is_band:
        answer.append("doubled")
    answer.append("trend")
    if not (spec.kind.prewarps or task.is_analog):
        answer.append("analog_only")
    return Question("order", about, facts, answer)


def _symmetry(task: Task, mask: MaskSteps) -> Iterator[Question]:
    symmetry = mask.edges.symmetry
    if not symmetry or symmetry.moved is None:
        return
    facts = {
        "old": symmetry.outer[symmetry.moved],
        "new": symmetry.corrected[symmetry.moved],
        "centre": math.sqrt(symmetry.inner_product),
    }
    moved = "pass_edge_moved" if task.kind.passes_zero else "stop_edge_moved"
    yield Question("symmetry", "iir", facts, ["cause", moved, "harmless"])


def _structure(iir: IirSolution) -> Question:
    if len(iir.cascade) == 1:
        return Question("one_section", "iir")
    direct, cascade = iir.digits.direct, iir.digits.cascade
    if direct and cascade:
        digits = "no_saving" if cascade >= direct else "both_digits"
    elif direct:
        digits = "direct_digits"
    elif cascade:
        digits = "cascade_digits"
    else:
        digits = "beyond_double"
    return Question("cascade", "iir", answer=["cause", digits, "sections"])


def _zeros(iir: IirSolution) -> Question:
    on_circle = [zero for zero in iir.filter.zeros if abs(abs(zero) - 1) < _ON_CIRCLE]
    fractions = {round(abs(cmath.phase(zero)) / math.tau, _NULL_PLACES) for zero in on_circle}
    nulls = [fraction * iir.task.sample_rate for fraction in sorted(fractions)]
    facts = {"on_circle": len(on_circle), "nulls": nulls}
    return Question("zeros", "iir", facts, ["rule", "nulls" if nulls else "no_nulls"])


def _outcome(part: FirSolution | IirSolution, about: str) -> Iterator[Question]:
    verdict = part.verdict
    if not stated.is_selective(part.task):
        return
    if not (verdict and is_binding(verdict)):
        crossing = "crossed" if part.specification.half_power else "never_crossed"
        yield Question("half_power", about, answer=["level", crossing])
        return
    levels = "levels" if stated.has_two_levels(part.task) else "checks"
    is_borrowed = about == "fir" and stated.fir_borrows_levels(part.task)
    answer = ["met" if verdict.meets_spec else "missed", levels]
    if is_borrowed:
        answer[1:] = ["borrowed", "borrowed_levels"]
    if not verdict.meets_transition:
        answer.append("overshoot")
    if isinstance(part, FirSolution):
        if part.smearing:
            answer.append("smeared")
        if part.sizing and not verdict.meets_spec:
            found = "sufficient_size" if part.sizing.size else "no_sufficient_size"
            is_odd = part.spec.parity in (None, "odd")
            if is_borrowed and is_odd and part.sizing.size:
                found = "size_for_borrowed"
            answer.append(found if is_odd else f"{found}_of_any_parity")
    ask = "ask_of_borrowed" if is_borrowed else "ask"
    yield Question("verdict", about, {"verdict": verdict}, answer, ask)


def _about_any(part: FirSolution | IirSolution, about: str) -> Iterator[Question]:
    rate = part.task.sample_rate
    yield Question("static_gain", about, {"gain": _gain(part, 0)}, [about, "result"])
    cost = [about, "per_second"] if part.task.units.has_rate else [about]
    yield Question("cost", about, {"rate": part.multiplications * rate}, cost)
    frequency = rate / _EXAMPLE_FRACTION
    facts = {"frequency": frequency, "mirror": rate - frequency, "gain": _gain(part, frequency)}
    yield Question("base_band", about, facts)


def _comparison(fir: FirSolution, iir: IirSolution) -> Question:
    of_fir, of_iir = "fir", "iir"
    if fir.verdict and not fir.verdict.meets_spec:
        of_fir = "fir_too_short" if fir.sufficient_multiplications else "fir_misses"
        if stated.fir_borrows_levels(fir.task):
            of_fir = "fir_at_same_levels" if fir.sufficient_multiplications else "fir"
    if iir.verdict and is_binding(iir.verdict):
        of_iir = "iir_meets" if iir.verdict.meets_spec else "iir_misses"
    return Question("comparison", "both", answer=[of_fir, of_iir, "phase"])


def _gain(part: FirSolution | IirSolution, frequency: float) -> float:
    gain = float(part.filter.magnitude(frequency * part.task.period))
    return gain if gain > _NO_GAIN * part.response.peak else 0.0
