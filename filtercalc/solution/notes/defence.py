"""The questions that an oral defence would ask about a solution, and what answers them."""

import cmath
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import islice

import numpy as np

from filtercalc.analysis.response import Response, attenuation
from filtercalc.design.analog import MaskSteps
from filtercalc.design.fir.window import WindowSteps
from filtercalc.design.mappings import unwarp
from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.filters import Taps
from filtercalc.solution.shortfall import main_lobe
from filtercalc.solution.solve import FirSolution, IirSolution, Solution

MOST_QUESTIONS = 12
_FIR_SHARE = 4  # of a task with both filters, where the IIR one has more steps to ask about
_ON_CIRCLE = 1e-9
_NO_GAIN = 1e-12  # of the peak; anything less is the rounding noise of a zero


@dataclass(frozen=True)
class Question:
    topic: str
    about: str  # "fir", "iir" or "both"
    facts: Mapping[str, object] = field(default_factory=dict)  # those not in the solution itself


def questions_of(solution: Solution) -> list[Question]:
    """Each filter's questions come most likely first, so the last ones are those left out."""
    fir, iir = solution.fir, solution.iir
    if fir and iir:
        return [
            *islice(_about_fir(fir), _FIR_SHARE),
            *islice(_about_iir(iir), MOST_QUESTIONS - _FIR_SHARE - 1),
            Question("comparison", "both"),
        ]
    questions = _about_fir(fir) if fir else _about_iir(iir) if iir else ()
    return list(islice(questions, MOST_QUESTIONS))


def _about_fir(fir: FirSolution) -> Iterator[Question]:
    task, steps, size = fir.task, fir.design.steps, fir.design.size
    assert task.fir
    # The tap before the middle one is worked, as in the middle every window is 1.
    yield Question(f"method.{task.fir.method}", "fir", {"worked": size // 2 - 1})
    if isinstance(steps, WindowSteps):
        yield Question("window", "fir", _window_facts(steps.window, task.sample_rate))
    yield _outcome(fir, "fir")
    yield Question("linear_phase", "fir")
    parity = "odd_size" if task.ideal_gains[-1] else "any_size"
    yield Question(parity, "fir", {"gain": _gain(fir, task.nyquist)})
    yield Question("fir_stability", "fir", {"bound": float(np.abs(fir.design.b).sum())})
    yield from _about_any(fir, "fir")


def _window_facts(window: Floats, rate: float) -> dict[str, object]:
    """The lobes of the window's own spectrum; the shortest windows have only the main one."""
    spectrum, width = Response.of(Taps(window)), main_lobe(window)
    side_lobe = None
    if width < 1 and np.count_nonzero(window) > 1:  # one sample has a flat spectrum
        side_lobe = float(attenuation(spectrum.highest(width / 2)[1] / spectrum.peak))
    return {"main_lobe": width * rate, "side_lobe": side_lobe, "end": float(window[0])}


def _about_iir(iir: IirSolution) -> Iterator[Question]:
    task, analog = iir.task, iir.design.analog
    assert task.iir
    mask = analog.mask if analog else None
    yield _iir_method(iir, task.iir.method)
    if analog and analog.prototype and task.iir.prototype:
        yield Question(f"prototype.{task.iir.prototype}", "iir", {"prototype": analog.prototype})
    if mask:
        yield _order(mask)
    if mask and (symmetry := mask.edges.symmetry) and symmetry.moved is not None:
        edges = {"old": symmetry.outer[symmetry.moved], "new": symmetry.corrected[symmetry.moved]}
        yield Question("symmetry", "iir", edges | {"centre": math.sqrt(symmetry.inner_product)})
    yield _outcome(iir, "iir")
    yield Question("iir_stability", "iir")
    yield _structure(iir)
    yield _zeros(iir)
    yield Question("group_delay", "iir")
    yield from _about_any(iir, "iir")


def _iir_method(iir: IirSolution, method: str) -> Question:
    task = iir.task
    facts: dict[str, object] = {}
    if method == "bilinear":
        edges = task.passband or ((task.centre,) if task.centre else task.cutoffs)
        if not edges or (task.iir and task.iir.analog):
            return Question("method.bilinear_given", "iir", _drift(task.nyquist / 2, iir))
        facts = _drift(edges[-1], iir)
    elif method == "impulse-invariance" and iir.design.analog:
        analog_gain = abs(complex(iir.design.analog.filter.at(math.tau * task.nyquist)))
        facts = {"analog_gain": analog_gain, "gain": _gain(iir, task.nyquist)}
    return Question(f"method.{method}", "iir", facts)


def _drift(frequency: float, iir: IirSolution) -> dict[str, object]:
    """Where the bilinear transform puts an analog frequency that was not prewarped."""
    return {"frequency": frequency, "drifted": unwarp(math.tau * frequency, iir.task.sample_rate)}


def _order(mask: MaskSteps) -> Question:
    facts = {"choice": mask.choice, "selectivity": mask.edges.selectivity}
    return Question("order" if mask.choice.estimate else "searched_order", "iir", facts)


def _structure(iir: IirSolution) -> Question:
    if len(iir.cascade) == 1:
        return Question("one_section", "iir")
    direct, cascade = iir.digits.direct, iir.digits.cascade
    saves_nothing = direct is not None and cascade is not None and cascade >= direct
    return Question("cascade", "iir", {"enough_for_both": cascade if saves_nothing else None})


def _zeros(iir: IirSolution) -> Question:
    on_circle = [zero for zero in iir.filter.zeros if abs(abs(zero) - 1) < _ON_CIRCLE]
    fractions = sorted({round(abs(cmath.phase(zero)) / math.tau, 12) for zero in on_circle})
    nulls = [fraction * iir.task.sample_rate for fraction in fractions]
    return Question("zeros", "iir", {"on_circle": len(on_circle), "nulls": nulls})


def _outcome(part: FirSolution | IirSolution, about: str) -> Question:
    return Question("verdict" if part.verdict else "half_power", about)


def _about_any(part: FirSolution | IirSolution, about: str) -> Iterator[Question]:
    yield Question("static_gain", about, {"gain": _gain(part, 0)})
    yield Question("cost", about, {"rate": part.multiplications * part.task.sample_rate})
    frequency = part.task.sample_rate / 10
    mirror = part.task.sample_rate - frequency
    facts = {"frequency": frequency, "mirror": mirror, "gain": _gain(part, frequency)}
    yield Question("base_band", about, facts)


def _gain(part: FirSolution | IirSolution, frequency: float) -> float:
    gain = float(part.filter.magnitude(frequency * part.task.period))
    return gain if gain > _NO_GAIN * part.response.peak else 0.0
