"""Plots against time. A short sequence is drawn as stems, and a long signal as a line."""

import math
from dataclasses import replace

import numpy as np

from filtercalc.analysis.simulation import Demonstration, run_cascade
from filtercalc.numerics.arrays import Floats
from filtercalc.report.figures.axes import padded
from filtercalc.report.figures.charts import Axis, Chart, Curve, Panel
from filtercalc.report.language import Language
from filtercalc.report.numbers import time_unit
from filtercalc.solution.solve import IirSolution

_MOST_STEMS = 100  # more would merge into a solid area
_FIRST_SAMPLES = 40
_SHOWN_GROWTH = 100  # more would flatten the first samples
_LEAST_GROWING_SAMPLES = 6
_MOST_LABELLED_SAMPLES = 12
_ROOM_FOR_VALUE = 0.1  # of the axis, above the highest sample


def _sequence(
    x_title: str, times: Floats, values: Floats, y_title: str, has_stems: bool = False
) -> Panel:
    has_stems = has_stems or len(values) <= _MOST_STEMS
    step = times[1] - times[0] if len(times) > 1 else 1.0
    margin = max(0.6 * step, 0.015 * (times[-1] - times[0]))
    tick_step = 1 if step == 1 and len(times) <= _MOST_LABELLED_SAMPLES else None  # no half samples
    return Panel(
        Axis(x_title, times[0] - margin, times[-1] + margin, step=tick_step),
        padded(y_title, values, [-0.01 * np.abs(values).max()]),
        (Curve(times, values, style="stem" if has_stems else "solid"),),
    )


def _seconds(last: float, words: Language) -> tuple[str, float]:
    unit, factor = time_unit(last)
    return f"{words('plots.time')}, {words('units.' + unit)}", factor


def sequence_chart(values: Floats, title: str, words: Language) -> Chart:
    """A long sequence has its start enlarged beside it."""
    n = np.arange(len(values), dtype=float)
    whole = _sequence(words("plots.sample"), n, values, words(title))
    if len(values) <= _MOST_STEMS:
        return Chart((whole,))
    first = slice(_FIRST_SAMPLES)
    start = _sequence(words("plots.first_samples"), n[first], values[first], words(title))
    return Chart((start, whole))


def transient_chart(iir: IirSolution, name: str, words: Language) -> Chart:
    """The "impulse" or the "step" response. One that does not die down shows only its start."""
    if iir.is_stable:
        return sequence_chart(getattr(iir.transients, name), f"plots.{name}", words)
    growth = math.log(iir.filter.radius)
    count = math.log(_SHOWN_GROWTH) / growth if growth > 0 else math.inf
    length = round(min(max(count, _LEAST_GROWING_SAMPLES), _FIRST_SAMPLES)) + iir.filter.delay
    impulse = run_cascade(iir.cascade, np.eye(1, length)[0])
    values = {"impulse": impulse, "step": np.cumsum(impulse)}[name]
    chart = sequence_chart(values, f"plots.{name}", words)
    return _with_values(chart, words) if length <= _MOST_LABELLED_SAMPLES else chart


def _with_values(chart: Chart, words: Language) -> Chart:
    """Each sample with its value, as a steep growth flattens the first ones."""
    (panel,) = chart.panels
    (curve,), y = panel.curves, panel.y
    points = zip(np.asarray(curve.x), np.asarray(curve.y), strict=True)
    notes = tuple((n, value, words.numbers.significant(value, 4)) for n, value in points)
    y = replace(y, high=y.high + _ROOM_FOR_VALUE * (y.high - y.low))
    x = replace(panel.x, high=panel.x.high + 0.3)
    return Chart((replace(panel, x=x, y=y, notes=notes),))


def taps_chart(taps: Floats, period: float, words: Language) -> Chart:
    """The impulse response in normalised time and, for the course, in absolute time too.

    Always with stems: the few samples of a main lobe would be lost in a line.
    """
    n = np.arange(len(taps), dtype=float)
    symbol = f"${words.notation.sequence('h')}$"
    normalised = _sequence(words("plots.sample"), n, taps, symbol, has_stems=True)
    if words.style == "plain" or not words.notation.has_time:
        return Chart((normalised,))
    title, factor = _seconds(n[-1] * period, words)
    absolute = _sequence(title, n * period * factor, taps, "$h(nT)$", has_stems=True)
    return Chart((normalised, absolute))


def tones_chart(shown: Demonstration, period: float, words: Language) -> Chart:
    """The input beside the output, on one scale."""
    times = (shown.start + np.arange(len(shown.before))) * period
    title, factor = words("plots.sample"), 1 / period
    if words.notation.has_time:
        title, factor = _seconds(times[-1], words)
    both = np.r_[shown.before, shown.after]
    panels = []
    for name, values in ("plots.input", shown.before), ("plots.output", shown.after):
        panel = _sequence(title, times * factor, values, words(name))
        panels.append(replace(panel, y=padded(panel.y.title, both)))
    return Chart(tuple(panels))
