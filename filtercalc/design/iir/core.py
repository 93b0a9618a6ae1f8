"""IIR design: the analog filter, if the method has one, and the way from it to H(z)."""

import math
import statistics
from dataclasses import dataclass

from filtercalc.design import mappings
from filtercalc.design.analog import AnalogDesign, design_analog
from filtercalc.design.iir.impulse_invariance import InvarianceSteps, impulse_invariance
from filtercalc.design.iir.placement import PlacementSteps, place
from filtercalc.design.iir.tunable import TuningSteps
from filtercalc.design.prototypes.core import from_sections
from filtercalc.errors import refusal
from filtercalc.numerics.filters import Analog, Digital
from filtercalc.task.model import IirSpec, Task

Steps = (
    mappings.SubstitutionSteps
    | mappings.MatchSteps
    | InvarianceSteps
    | PlacementSteps
    | TuningSteps
)


@dataclass(frozen=True)
class IirDesign:
    analog: AnalogDesign | None
    steps: Steps
    filter: Digital
    tabulated: tuple[Digital, ...] = ()  # each of `iir.sections` on its own


def design_iir(task: Task) -> IirDesign:
    spec = task.iir
    assert spec
    if spec.method == "pole-zero":
        digital, placement = place(task)
        return IirDesign(None, placement, digital)
    analog = design_analog(task, spec)
    _check_resolvable(analog.filter, task.sample_rate, spec)
    digital, steps = _discretise(task, spec, analog.filter)
    if not (digital.radius < 1 - 1e-12 and 1e-290 < abs(digital.gain) < 1e290):
        cause = "the poles or the gain of this filter are beyond double precision"
        raise refusal("iir", f"{cause}; lower the order or the sample rate, or widen the bands")
    tabulated: tuple[Digital, ...] = ()
    if spec.sections and spec.method == "bilinear" and analog.transform:
        parts = (analog.transform.apply(from_sections((pair,)).filter) for pair in spec.sections)
        tabulated = tuple(mappings.bilinear(part, task.sample_rate)[0] for part in parts)
    return IirDesign(analog, steps, digital, tabulated)


def _check_resolvable(analog: Analog, rate: float, spec: IirSpec) -> None:
    field = "iir.analog" if spec.analog else "iir"
    # Sampling a response that dies within one period leaves nothing.
    fastest = 30 if spec.method in ("impulse-invariance", "matched-z") else 1e12
    decays = [-pole.real / rate for pole in analog.poles]
    if min(decays) < 1e-12 or min(decays) > fastest or max(map(abs, analog.poles)) > 1e12 * rate:
        cause = "the poles of H(s) are out of proportion to the sample rate"
        raise refusal(field, f"{cause}; check the sample rate, the levels and the coefficients")


def _discretise(task: Task, spec: IirSpec, analog: Analog) -> tuple[Digital, Steps]:
    rate = task.sample_rate
    match spec.method:
        case "bilinear":
            return mappings.bilinear(analog, rate)
        case "backward-difference":
            return mappings.backward_difference(analog, rate)
        case "impulse-invariance":
            return impulse_invariance(analog, rate)
        case "matched-z":
            return mappings.matched_z(analog, rate, _passband_frequency(task, analog))
    low, high = task.cutoffs
    base, substitution = mappings.backward_difference(analog, rate)
    centre, is_notch = (low + high) / 2, task.type == "bandstop"
    steps = TuningSteps(centre, high - low, base, substitution, is_notch, math.tau * centre / rate)
    return steps.tuned_to(centre / rate), steps


def _passband_frequency(task: Task, analog: Analog) -> float:
    if task.type == "bandpass":
        return statistics.geometric_mean(map(abs, analog.poles)) / (2 * math.pi)
    return task.nyquist if task.type == "highpass" else 0.0
