"""A solution as the plain data of `results.json`."""

import json
from collections.abc import Iterable
from dataclasses import asdict
from typing import Any

from filtercalc.analysis import wordlength
from filtercalc.analysis.verdict import Verdict
from filtercalc.solution.fir_solution import FirSolution
from filtercalc.solution.iir_solution import IirSolution
from filtercalc.task.model import Task

SCHEMA = 1
Data = dict[str, Any]


def to_json(data: Any) -> str:
    return json.dumps(data, indent=2, allow_nan=False) + "\n"


def results_of(task: Task, fir: FirSolution | None, iir: IirSolution | None) -> Data:
    return {
        "schema": SCHEMA,
        "task": json.loads(json.dumps(task.as_spec())),
        "fir": fir and _fir(fir),
        "iir": iir and _iir(iir),
    }


def levels_of(verdict: Verdict | None) -> Data:
    return {
        "passband_deviation_db": verdict and verdict.passband.decibels,
        "stopband_attenuation_db": verdict and verdict.stopband.decibels,
        "transition_overshoot_db": verdict and verdict.overshoot and verdict.overshoot.decibels,
        "meets_spec": verdict and verdict.meets_spec,
    }


def _fir(fir: FirSolution) -> Data:
    return {
        "size": fir.design.size,
        "order": fir.order,
        "cutoff": list(fir.task.cutoffs),
        "b": fir.design.b.tolist(),
        "converged": fir.has_converged,
        "size_estimate": fir.sizing and fir.sizing.estimate,
        "smallest_sufficient_size": fir.sizing and fir.sizing.size,
    } | _measured(fir)


def _iir(iir: IirSolution) -> Data:
    analog = iir.design.analog
    mask = analog and analog.mask
    return {
        "selectivity": mask and mask.edges.selectivity,
        "order_estimate": mask and mask.choice.estimate,
        "prototype_order": analog and analog.prototype and analog.prototype.order,
        "order": iir.filter.order,
        "b": iir.filter.b.tolist(),
        "a": iir.filter.a.tolist(),
        "sos": iir.sos.tolist(),
        "zeros": _roots(iir.filter.zeros),
        "poles": _roots(iir.filter.poles),
        "gain": iir.filter.gain,
        "digits": iir.digits.direct,
        "cascade_digits": iir.digits.cascade,
        "passband_group_delay": list(iir.delay_range),
    } | _measured(iir)


def _roots(roots: Iterable[complex]) -> list[list[float]]:
    return [[root.real + 0.0, root.imag + 0.0] for root in roots]


def _measured(part: FirSolution | IirSolution) -> Data:
    specification = part.specification
    return levels_of(part.verdict) | {
        "specification": {
            "shape": specification.shape,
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
