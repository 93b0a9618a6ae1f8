"""A solution as the plain data of `results.json`."""

import json
import math
from collections.abc import Iterable, Sequence
from dataclasses import asdict
from decimal import Decimal
from typing import Any

from filtercalc.analysis import wordlength
from filtercalc.analysis.response import group_delay
from filtercalc.analysis.verdict import Verdict
from filtercalc.design.analog import AnalogDesign
from filtercalc.numerics.filters import Analog
from filtercalc.solution.fir.solution import FirSolution
from filtercalc.solution.given.outline import outline_of
from filtercalc.solution.iir.analog_solution import AnalogSolution
from filtercalc.solution.iir.solution import IirSolution
from filtercalc.solution.questions.core import Subject
from filtercalc.solution.requirements import is_binding, reached_levels
from filtercalc.task.model import Task

SCHEMA = 1
Data = dict[str, Any]
_DIGITAL_KEYS = ("b", "a", "sos", "zeros", "poles", "gain")
_STEADY_STATE_KEYS = ("digits", "cascade_digits", "passband_group_delay", "group_delay_extremes")


def to_json(data: Any) -> str:
    return json.dumps(data, indent=2, allow_nan=False) + "\n"


def results_of(
    task: Task, fir: FirSolution | None, iir: IirSolution | None, analog: AnalogSolution | None
) -> Data:
    """The data. Every kind of filter has the same keys, with None for what does not apply."""
    return {
        "schema": SCHEMA,
        "task": json.loads(json.dumps(task.as_spec())),
        "fir": fir and _fir(fir),
        "iir": _analog_only(analog) if analog else iir and _iir(iir),
    }


def answers_of(subjects: Sequence[Subject]) -> Data:
    """The keys that questions add. Of two filters, `answers` is about the IIR one."""
    if not subjects:
        return {}
    *others, last = subjects
    return _answers(last) | {
        f"{subject.key}_{key}": value
        for subject in others
        for key, value in _answers(subject).items()
    }


def _answers(subject: Subject) -> Data:
    answers = {answer.question.name: answer for answer in subject.asked_answers}
    return {
        "answers": {
            name: None if each.obstacle else each.question.data(each.result)
            for name, each in answers.items()
        },
        "unanswered": {
            name: each.obstacle.reason for name, each in answers.items() if each.obstacle
        },
    }


def levels_of(verdict: Verdict | None) -> Data:
    passband, stopband = reached_levels(verdict)
    return {
        "passband_deviation_db": passband,
        "stopband_attenuation_db": stopband,
        "transition_overshoot_db": verdict and verdict.overshoot and verdict.overshoot.decibels,
        "meets_spec": verdict.meets_spec if verdict and is_binding(verdict) else None,
    }


def _fir(fir: FirSolution) -> Data:
    return {
        "window": fir.window,
        "size": fir.design.size,
        "order": fir.order,
        "cutoff": list(fir.task.cutoffs),
        "b": fir.design.b.tolist(),
        "converged": fir.has_converged,
        "size_estimate": fir.size_estimate,
        "smallest_sufficient_size": fir.sizing and fir.sizing.size,
    } | _measured(fir)


def _analog_steps(analog: AnalogDesign | None) -> Data:
    mask = analog and analog.mask
    return {
        "selectivity": mask and mask.edges.selectivity,
        "order_estimate": mask and mask.choice.estimate,
        "prototype_order": analog and analog.prototype and analog.prototype.order,
        "analog": analog and _function_of_s(analog.filter),
    }


def _function_of_s(analog: Analog) -> Data:
    gain = _doubles([analog.gain])
    return {
        "num": _doubles(analog.num),
        "den": _doubles(analog.den),
        "zeros": _roots(analog.zeros),
        "poles": _roots(analog.poles),
        "gain": gain[0] if gain else None,
    }


def _doubles(values: Iterable[Decimal]) -> list[float] | None:
    """The values as doubles; None if one overflows, as at a high order and frequency."""
    doubles = [float(value) + 0.0 for value in values]
    return doubles if all(map(math.isfinite, doubles)) else None


def _analog_only(analog: AnalogSolution) -> Data:
    specification = {
        "shape": analog.shape,
        "static_gain": analog.static_gain,
        "peak_gain": analog.peak,
        "edge_basis": None,
        "half_power": list(analog.half_power),
        "bands": None,
    }
    return {
        **_analog_steps(analog.design),
        "order": analog.order,
        "stable": analog.is_stable,
        **dict.fromkeys(_DIGITAL_KEYS + _STEADY_STATE_KEYS),
        **levels_of(analog.verdict),
        "specification": specification if analog.is_stable else None,
        "word_length": None,
    }


def _iir(iir: IirSolution) -> Data:
    coefficients = {
        "order": iir.filter.order,
        "stable": iir.design.is_stable,
        "b": iir.filter.b.tolist(),
        "a": iir.filter.a.tolist(),
        "sos": iir.sos.tolist(),
        "zeros": _roots(iir.filter.zeros),
        "poles": _roots(iir.filter.poles),
        "gain": iir.filter.gain,
    }
    return _analog_steps(iir.design.analog) | coefficients | _steady_state(iir)


def _steady_state(iir: IirSolution) -> Data:
    """What is measured on the frequency response: all None for an unstable filter."""
    if not iir.design.is_stable:
        unmeasured = dict.fromkeys((*_STEADY_STATE_KEYS, "specification", "word_length"))
        return unmeasured | levels_of(None)
    return {
        "digits": iir.digits.direct,
        "cascade_digits": iir.digits.cascade,
        "passband_group_delay": _delay_range_on_grid(iir),
        "group_delay_extremes": list(iir.delay_range),
    } | _measured(iir)


def _delay_range_on_grid(iir: IirSolution) -> list[float]:
    """The group delay's range in samples, unrefined so that stored results compare equal."""
    period, response = iir.task.period, iir.response
    grids = (response.between(low * period, high * period)[0] for low, high in iir.delay_bands)
    delays = [delay for grid in grids for delay in group_delay(iir.filter, grid).tolist()]
    return [min(delays), max(delays)]


def _roots(roots: Iterable[complex]) -> list[list[float]]:
    return [[root.real + 0.0, root.imag + 0.0] for root in roots]


def _measured(part: FirSolution | IirSolution) -> Data:
    specification = part.specification
    plain_type = outline_of(part.response).type if part.task.is_given else None
    return levels_of(part.verdict) | {
        "specification": {
            "shape": plain_type or specification.shape,
            "static_gain": specification.static_gain,
            "peak_gain": specification.peak,
            "edge_basis": specification.basis,
            "half_power": list(specification.half_power),
            "bands": [asdict(band) for band in specification.bands],
        },
        "word_length": {name: _form(form) for name, form in part.word_length.forms.items()},
    }


def _form(form: wordlength.FormStudy) -> Data:
    trials = [
        {
            "bits": trial.bits,
            "stable": trial.is_stable,
            "passband_deviation_db": trial.passband_db,
            "stopband_attenuation_db": trial.stopband_db,
            "gain_error": trial.error,
            "keeps_spec": trial.keeps_spec,
        }
        for trial in form.trials
    ]
    return {"least_bits": form.least_bits, "trials": trials}
