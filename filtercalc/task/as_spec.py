"""A task under the keys of a spec file, as `results.json` holds it. It reads back the same."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import asdict
from typing import TYPE_CHECKING, Any

from filtercalc.task import transitions
from filtercalc.task.units import Units

if TYPE_CHECKING:  # the model imports this module
    from filtercalc.task.model import FirSpec, IirSpec, Task

# These keys are always written, as null where they do not apply; the others only where they do.
_TOP_KEYS = (
    "type", "sample_rate", "passband", "stopband", "ap", "as", "fir", "iir",
    "cutoff", "centre", "bandwidth", "q", "variant", "title",
)  # fmt: skip
_FIR_KEYS = ("window", "size", "scale", "method", "beta")
_IIR_KEYS = ("prototype", "order", "match", "method", "analog", "sections")
_AS_THEY_ARE = (
    "type", "q", "variant", "passband_gain", "stopband_gain", "delta_p", "delta_s", "ripple",
    "gains", "style", "scope", "lang", "find", "input", "initial",
)  # fmt: skip
_DOUBLE_DIGITS = 15
_ROUNDING_STEPS = 8  # how many doubles away a few operations can leave a value


def as_spec(task: Task) -> dict[str, Any]:
    values = {key: getattr(task, key) for key in _AS_THEY_ARE}
    values |= _sampling(task) | _frequencies(task) | {"title": task.title.given()}
    values["at"] = [probe.as_text(task.sample_rate) for probe in task.at]
    values["fixed_point"] = task.fixed_point and asdict(task.fixed_point)
    if task.passband_gain is None and not task.delta_p:
        values["ap"] = task.ap
    if task.stopband_gain is None and not task.delta_s:
        values["as"] = task.as_
    values |= {"fir": task.fir and _fir(task.fir), "iir": task.iir and _iir(task, task.iir)}
    return dict.fromkeys(_TOP_KEYS) | {key: value for key, value in values.items() if value}


def _block(values: dict[str, Any], always: tuple[str, ...]) -> dict[str, Any]:
    given = {key: value for key, value in values.items() if value is not None}
    return dict.fromkeys(always) | given


def _fir(fir: FirSpec) -> dict[str, Any]:
    values = asdict(fir)
    if values.pop("is_estimated"):
        values["size"] = "estimate"
    return _block(values, _FIR_KEYS)


def _iir(task: Task, iir: IirSpec) -> dict[str, Any]:
    values = asdict(iir) | {"given": None, "lowpass": None}
    if values.pop("is_own_prototype"):
        values["prototype"] = values.pop("analog")
    if values.pop("states_filter_order") and iir.order:
        values["filter_order"] = iir.order * task.kind.order_factor
    if iir.from_cutoff:
        values["from_cutoff"] = _with_unit(task, iir.from_cutoff)
    if iir.prewarp:
        digital = _with_unit(task, iir.prewarp.digital)
        values["prewarp"] = {"analog": f"{iir.prewarp.analog!r} rad/s", "digital": digital}
    if given := iir.given or iir.lowpass:
        if given.stated:
            values |= dict(given.stated)
        elif given.text:
            values[given.form] = given.text
        elif given.form == "sos":
            values["sos"] = [b + a for b, a in given.sections]
        else:
            values["b"], values["a"] = given.sections[0]
    return _block(values, _IIR_KEYS)


def _with_unit(task: Task, hertz: float) -> str:
    return f"{hertz!r} Hz" if task.units.has_rate else f"{2 * hertz!r}pi"


def _typed(estimate: float, reads_back: Callable[[float], bool]) -> float:
    """The number that the sheet had, where converting there and back has blurred its last digit."""
    rounded = float(f"{estimate:.{_DOUBLE_DIGITS}g}")
    steps = sorted(range(-_ROUNDING_STEPS, _ROUNDING_STEPS + 1), key=abs)
    nearby = [estimate + step * math.ulp(estimate) for step in steps]
    return next(filter(reads_back, [rounded, *nearby]), estimate)


def _in_unit(task: Task, units: Units, hertz: float) -> float:
    rate = task.sample_rate
    if units.frequency == "hz":
        return hertz
    return _typed(hertz * units.per_hertz(rate), lambda each: units.to_hertz(each, rate) == hertz)


def _sampling(task: Task) -> dict[str, Any]:
    rate, stated = task.sample_rate, task.units.rate
    if stated == "none":
        return {}
    if stated == "period":
        return {"period": _typed(1 / rate, lambda period: 1 / period == rate)}
    if stated == "rad/s":
        return {"sample_rate": f"{_in_unit(task, Units(stated), rate)!r} rad/s"}
    # `frequency_unit: rad/s` would claim a bare rate.
    return {"sample_rate": f"{rate!r} Hz" if task.units.frequency == "rad/s" else rate}


def _frequencies(task: Task) -> dict[str, Any]:
    def stated(hertz: float) -> float:
        return _in_unit(task, task.units, hertz)

    edges = {key: getattr(task, key) for key in ("passband", "stopband", "cutoff")}
    values: dict[str, Any] = {key: tuple(map(stated, each)) for key, each in edges.items()}
    if task.cutoff_from:
        values = {task.cutoff_from: values["cutoff"]}
    if task.width_from and (width := task.transition_width):
        values = {task.width_from: values[task.width_from] or _cutoffs_between_edges(task, width)}
    for key in ("centre", "bandwidth", "transition_width"):
        values[key] = getattr(task, key) and stated(getattr(task, key))
    values["bands"] = [tuple(map(stated, band)) for band in task.band_edges]
    if task.units != Units():
        values["frequency_unit"] = task.units.frequency
    return values


def _cutoffs_between_edges(task: Task, width: float) -> tuple[float, ...]:
    rate = task.sample_rate

    def cutoff(low: float, high: float) -> float:
        def gives_the_edges(typed: float) -> bool:
            middle = (task.units.to_hertz(typed, rate),)
            return transitions.edges(("pass", "stop"), "cutoff", middle, width) == ((low,), (high,))

        return _typed((low + high) / 2 * task.units.per_hertz(rate), gives_the_edges)

    return tuple(cutoff(low, high) for low, high in task.transitions)
