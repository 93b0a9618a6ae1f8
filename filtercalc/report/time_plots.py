"""Plots against time."""

import numpy as np

from filtercalc.analysis.simulation import Demonstration
from filtercalc.design.filters import Floats
from filtercalc.report.charts import Axis, Chart, Curve, Panel
from filtercalc.report.frequency_plots import padded
from filtercalc.report.language import Language
from filtercalc.report.numbers import time_unit

_MOST_STEMS = 90


def _sequence(x: Axis, times: Floats, values: Floats, title: str, most_stems: int) -> Panel:
    style = "stem" if len(values) <= most_stems else "solid"
    return Panel(
        x,
        padded(title, values, [-0.01 * np.abs(values).max()]),
        (Curve(times, values, style=style),),
    )


def _time_axis(title: str, last: float, step: float) -> Axis:
    return Axis(title, -max(0.6 * step, 0.01 * last), last + max(0.6 * step, 0.01 * last))


def _seconds(last: float, words: Language) -> tuple[str, float]:
    unit, factor = time_unit(last)
    return f"{words('plots.time')}, {words('units.' + unit)}", factor


def sequence_chart(values: Floats, title: str, words: Language) -> Chart:
    n = np.arange(len(values), dtype=float)
    axis = _time_axis(words("plots.sample"), n[-1], 1)
    return Chart((_sequence(axis, n, values, words(title), _MOST_STEMS),))


def taps_chart(taps: Floats, period: float, words: Language) -> Chart:
    """The impulse response in normalised and in absolute time."""
    n = np.arange(len(taps), dtype=float)
    title, factor = _seconds(n[-1] * period, words)
    panels = (
        _sequence(_time_axis(name, n[-1] * step, step), n * step, taps, symbol, _MOST_STEMS // 2)
        for name, step, symbol in (
            (words("plots.sample"), 1.0, "$h(n)$"),
            (title, period * factor, "$h(nT)$"),
        )
    )
    return Chart(tuple(panels))


def tones_chart(shown: Demonstration, period: float, words: Language) -> Chart:
    times = (shown.start + np.arange(len(shown.before))) * period
    title, factor = _seconds(times[-1], words)
    curves = (
        Curve(times * factor, shown.before, words("plots.input"), "thin-grey"),
        Curve(times * factor, shown.after, words("plots.output")),
    )
    x = Axis(title, times[0] * factor, times[-1] * factor)
    return Chart((Panel(x, padded(words("plots.signal"), shown.before, shown.after), curves),))
