"""What each chart holds, against SciPy, and whether its axes let it be read."""

import re
from collections import Counter
from functools import cache
from itertools import pairwise

import numpy as np
import pytest
from chart_cases import COURSE_EXAMPLES
from helpers import ORDER_24, VARIANTS, assert_close, solved
from pytest import approx
from scipy import signal

from filtercalc.report.figures.catalogue import figures_of
from filtercalc.report.figures.charts import Chart
from filtercalc.report.language import language
from filtercalc.report.text.render import with_template_helpers
from filtercalc.task.model import FirSpec, Task

LONG_FIR = Task("lowpass", 8000, (1000,), (1100,), 0.1, 70, fir=FirSpec("kaiser", 500))
CASES = [*VARIANTS, *COURSE_EXAMPLES, ORDER_24, LONG_FIR]
UNITS = {"Hz": 1, "kHz": 1e3, "MHz": 1e6, "s": 1, "ms": 1e-3, "µs": 1e-6, "μs": 1e-6}
MOST_POINTS = 1500  # of a curve that are compared
# No course report of these tasks shows them; test_plain_charts.py checks them in both styles.
CHECKED_WITH_PLAIN = {
    "fir-response",
    "iir-response",
    "fir-phase-delay",
    "iir-phase-delay",
    "fir-delay",
    "fir-z-plane",
}


@cache
def charts_of(name):
    figures = figures_of(solved(name), with_template_helpers(language("en")))
    sheets = {title: figures[title][0] for title in figures if title not in CHECKED_WITH_PLAIN}
    return {title: sheet for title, sheet in sheets.items() if isinstance(sheet, Chart)}


def unit(axis):
    return UNITS[axis.title.split()[-1]]


def sections_of(part):
    if hasattr(part, "sos"):
        return [(row[:3], row[3:]) for row in part.sos]
    return [(part.design.b, [1.0])]


def response(part, hertz, sections=None):
    rate = part.task.sample_rate
    factors = [signal.freqz(b, a, hertz, fs=rate)[1] for b, a in sections or sections_of(part)]
    return np.prod(factors, axis=0)


def filtered(part, samples):
    for b, a in sections_of(part):
        samples = signal.lfilter(b, a, samples)
    return samples


def swept(chart):
    """Each curve's frequencies in Hz and its values, by its name. It must cross the whole axis."""
    (panel,) = chart.panels
    curves = {}
    for curve in panel.curves:
        is_drawn = np.isfinite(curve.y)
        x, y = np.asarray(curve.x)[is_drawn], np.asarray(curve.y)[is_drawn]
        assert x.min() <= panel.x.low * 1.001 and x.max() >= panel.x.high * 0.999
        assert np.all(np.diff(x) >= 0) and (len(x) > 500 or curve.name == "ideal filter")
        step = 1 + len(x) // MOST_POINTS
        curves[curve.name] = x[::step] * unit(panel.x), y[::step]
    return curves


def assert_gain(part, curve, sections=None, power=1):
    hertz, gains = curve
    assert_close(gains, np.abs(response(part, hertz, sections)) ** power, 1e-7)


def assert_loss(part, curve, sections=None):
    hertz, losses = curve
    expected = np.abs(response(part, hertz, sections))
    np.testing.assert_allclose(10 ** (-losses / 20), expected, rtol=1e-5, atol=1e-10)


def check_mask(task, chart):
    """A point is shaded if the task forbids it, and a level that is out of view is stated."""
    (panel,) = chart.panels
    random = np.random.default_rng(1)
    x = np.exp(random.uniform(np.log(panel.x.low), np.log(panel.x.high), 4000))
    y = random.uniform(panel.y.low, panel.y.high, len(x))
    shaded, forbidden, unseen = np.zeros(len(x), bool), np.zeros(len(x), bool), set()
    for left, bottom, right, top in panel.forbidden:
        assert bottom < panel.y.high and top > panel.y.low, "the legend would name an unseen zone"
        shaded |= (left < x) & (x < right) & (bottom < y) & (y < top)
    for kind, low, high in task.bands:
        inside = (low < x * unit(panel.x)) & (x * unit(panel.x) < high)
        forbidden |= inside & (np.abs(y) > task.ap if kind == "pass" else y < task.as_)
        sign, level = ("≤", task.ap) if kind == "pass" else ("≥", task.as_)
        if inside.any() and not panel.y.low < level < panel.y.high:
            unseen.add((f"{kind}band", sign, f"{level:.4g}"))
    assert np.array_equal(shaded, forbidden)
    assert set(re.findall(r"(\w+band) \S+ (.) ([\d.]+)\sdB", chart.remark)) == unseen


def check_fir_magnitude(fir, chart):
    curves, task = swept(chart), fir.task
    assert_gain(fir, curves.pop("designed filter"))
    hertz, levels = curves.pop("ideal filter")
    corners = np.array([0, *task.cutoffs, task.nyquist])
    passes = task.type in ("lowpass", "bandstop")
    for low, high in pairwise(corners):
        inside = np.array([0.999 * low + 0.001 * high, 0.001 * low + 0.999 * high])
        assert np.interp([*inside, *task.sample_rate - inside], hertz, levels) == approx(
            int(passes)
        )
        passes = not passes
    if task.fir.method == "window":
        taps = signal.firwin(
            fir.design.size,
            task.cutoffs,
            window="boxcar",
            pass_zero=task.type,
            scale=False,
            fs=task.sample_rate,
        )
        assert_gain(fir, curves.pop("unwindowed"), [(taps, [1])])
    assert not curves


def check_iir_magnitude(iir, chart):
    curves = swept(chart)
    assert list(curves) == ["$K(f)$", "$K^2(f)$"]
    assert_gain(iir, curves["$K(f)$"])
    assert_gain(iir, curves["$K^2(f)$"], power=2)


def check_normalised(fir, chart):
    ((hertz, gains),) = swept(chart).values()
    peak = np.abs(signal.freqz(fir.design.b, worN=1 << 16, include_nyquist=True)[1]).max()
    assert_close(gains, np.abs(response(fir, hertz)) / peak, 1e-5)


def check_attenuation(part, chart):
    (curve,) = swept(chart).values()
    assert_loss(part, curve)
    check_mask(part.task, chart)


def check_passband(part, chart):
    check_attenuation(part, chart)
    axis = chart.panels[0].x
    assert all(axis.low < edge / unit(axis) < axis.high for edge in part.task.passband)


def check_phase(part, chart):
    ((hertz, degrees),) = swept(chart).values()
    expected = response(part, hertz)
    assert_close(np.abs(expected) * np.exp(1j * np.radians(degrees)), expected, 1e-7)
    (panel,) = chart.panels
    assert not np.any(np.abs(np.diff(panel.curves[0].y)) > 170), "a jump is drawn as a line"


def check_linear_phase(fir, chart):
    ((hertz, degrees),) = swept(chart).values()
    assert_close((response(fir, hertz) * np.exp(-1j * np.radians(degrees))).imag + 1, 1, 1e-8)
    assert degrees[-1] == approx(-180 * fir.order * hertz[-1] / fir.task.sample_rate)


def check_delay(iir, chart):
    ((hertz, delays),) = swept(chart).values()
    is_defined = np.abs(response(iir, hertz)) > 1e-3
    rate = iir.task.sample_rate
    parts = [signal.group_delay(s, hertz[is_defined], fs=rate)[1] for s in sections_of(iir)]
    assert_close(delays[is_defined], np.sum(parts, axis=0), 1e-4)


def check_sufficient(fir, chart):
    ((name, curve),) = swept(chart).items()
    taps = fir.sizing.sufficient.design.b
    assert name == f"$N$ = {len(taps)}"
    assert_loss(fir, curve, [(taps, [1])])
    check_mask(fir.task, chart)


def check_word_length(part, chart):
    curves = swept(chart)
    assert_loss(part, curves.pop("exact coefficients"))
    trials = part.word_length.forms["cascade" if hasattr(part, "sos") else "direct"].trials
    stable = [trial for trial in trials if trial.is_stable][:2]
    for (name, curve), trial in zip(curves.items(), stable, strict=True):
        assert name.split() == [str(trial.bits), "bits"]
        assert_loss(part, curve, [(section.b, section.a) for section in trial.sections])
    check_mask(part.task, chart)


def check_tunings(iir, chart):
    for (name, curve), tuning in zip(swept(chart).items(), iir.tunings, strict=True):
        assert float(name.split()[2]) == approx(tuning.centre)
        tuned = tuning.response.filter
        assert_gain(iir, curve, [(tuned.b, tuned.a)])
        assert curve[0][curve[1][: len(curve[1]) // 2].argmax()] == approx(tuning.centre, rel=0.1)


def check_against_analog(iir, chart):
    curves, analog = swept(chart), iir.design.analog.filter
    hertz, losses = curves["analog filter"]
    expected = signal.freqs_zpk(analog.zeros, analog.poles, analog.gain, 2 * np.pi * hertz)[1]
    assert_close(10 ** (-losses / 20), np.abs(expected))
    assert_loss(iir, curves["designed filter"])
    check_mask(iir.task, chart)


def samples_of(panel):
    (curve,) = panel.curves
    assert curve.style == "stem" or (curve.style == "solid" and len(curve.x) > 100)
    assert panel.x.low < min(curve.x) and max(curve.x) < panel.x.high
    assert panel.y.low <= min(curve.y) and max(curve.y) <= panel.y.high
    return np.asarray(curve.x), np.asarray(curve.y)


def check_taps(fir, chart):
    (n, first), (times, second) = map(samples_of, chart.panels)
    assert list(n) == list(range(fir.design.size))
    assert_close(times * unit(chart.panels[1].x), n / fir.task.sample_rate)
    assert list(first) == list(second) == list(fir.design.b)


def check_transient(symbol, stimulus):
    def check(iir, chart):
        assert chart.panels[0].curves[0].style == "stem"
        for panel in chart.panels:
            n, values = samples_of(panel)
            assert symbol in panel.y.title and list(n) == list(range(len(n)))
            assert_close(values, filtered(iir, stimulus(len(n))), 1e-8)
        assert len(n) >= 20 and iir.filter.radius ** len(n) < 0.011, "it has not died down"

    return check


def check_tones(part, chart):
    (times, before), (same_times, after) = map(samples_of, chart.panels)
    assert ["x(n)" in chart.panels[0].y.title, "y(n)" in chart.panels[1].y.title] == [True, True]
    assert list(times) == list(same_times)
    assert len({(panel.y.low, panel.y.high) for panel in chart.panels}) == 1
    assert len(times) <= 100 or chart.panels[0].curves[0].style == "solid"
    seconds = times * unit(chart.panels[0].x)
    assert np.diff(seconds) == approx(1 / part.task.sample_rate)
    hertz = np.array([tone.frequency for tone in part.demonstration.tones])
    phasors = np.exp(2j * np.pi * np.outer(seconds, hertz))
    assert_close(before, phasors.imag.sum(axis=1), 1e-7)
    assert_close(after, (phasors @ response(part, hertz)).imag, 1e-5)


def points_of(panel):
    assert panel.is_square and panel.x.high - panel.x.low == approx(panel.y.high - panel.y.low)
    return {c.name: np.asarray(c.x) + 1j * np.asarray(c.y) for c in panel.curves if c.name}


def assert_same_roots(found, expected):
    assert len(found) == len(expected)
    if len(found):
        distances = np.abs(np.subtract.outer(found, expected)) / np.abs(expected).max(initial=1)
        assert max(distances.min(axis=0).max(), distances.min(axis=1).max()) < 1e-6


def in_view(panel, points):
    x, y = np.real(points), np.imag(points)
    return (panel.x.low < x) & (x < panel.x.high) & (panel.y.low < y) & (y < panel.y.high)


def roots_of(rows):
    """Without those at the origin, which only depend on how the rows are padded."""
    return [root for row in rows for root in np.roots(row) if root]


def check_roots(panel, zeros, poles):
    points, styles = points_of(panel), {curve.name: curve.style for curve in panel.curves}
    assert (styles["poles"], styles.get("zeros", "ring")) == ("cross", "ring")
    assert_same_roots([root for root in points.get("zeros", []) if root], zeros)
    assert_same_roots([root for root in points["poles"] if root], poles)
    assert in_view(panel, [pole for pole in poles if pole.imag >= 0]).all()
    counts = Counter([*points["poles"], *points.get("zeros", [])])
    assert all(counts[complex(x, y)] == int(count) > 1 for x, y, count in panel.notes)
    return counts


def check_z_plane(iir, chart):
    for panel in chart.panels:
        counts = check_roots(panel, roots_of(iir.sos[:, :3]), roots_of(iir.sos[:, 3:]))
        assert np.abs(points_of(panel)["unit circle"]) == approx(1)
    noted = {complex(x, y) for x, y, _ in chart.panels[0].notes}
    assert noted == {root for root, count in counts.items() if count > 1}
    assert in_view(chart.panels[0], points_of(chart.panels[0])["unit circle"]).all()


def check_s_plane(iir, chart):
    steps, (panel,) = iir.design.analog, chart.panels
    analog = steps.prototype.filter if steps.prototype else steps.filter
    assert ("s_0" in panel.x.title) == bool(steps.prototype)
    check_roots(panel, [zero for zero in analog.zeros if zero], analog.poles)


def check_pole_shift(iir, chart):
    for panel, form in zip(chart.panels, ("direct", "cascade"), strict=True):
        points = points_of(panel)
        assert_same_roots([p for p in points["exact poles"] if p], roots_of(iir.sos[:, 3:]))
        (trial,) = (trial for trial in iir.word_length.forms[form].trials if trial.bits == 16)
        (name,) = (name for name in points if name.startswith(form))
        assert name.split()[-2] == "16"
        assert_same_roots([p for p in points[name] if p], roots_of(s.a for s in trial.sections))


CHECKS = {
    "fir-magnitude": check_fir_magnitude,
    "fir-normalised": check_normalised,
    "fir-attenuation": check_attenuation,
    "fir-passband": check_passband,
    "fir-phase": check_phase,
    "fir-linear-phase": check_linear_phase,
    "fir-sufficient": check_sufficient,
    "fir-impulse": check_taps,
    "fir-tones": check_tones,
    "fir-word-length": check_word_length,
    "iir-magnitude": check_iir_magnitude,
    "iir-attenuation": check_attenuation,
    "iir-passband": check_passband,
    "iir-phase": check_phase,
    "iir-delay": check_delay,
    "iir-impulse": check_transient("h(n)", signal.unit_impulse),
    "iir-step": check_transient("g(n)", np.ones),
    "iir-tones": check_tones,
    "iir-word-length": check_word_length,
    "iir-tunings": check_tunings,
    "iir-against-analog": check_against_analog,
    "iir-z-plane": check_z_plane,
    "iir-s-plane": check_s_plane,
    "iir-pole-shift": check_pole_shift,
}


@pytest.mark.filterwarnings("ignore:The filter's denominator is extremely small")
@pytest.mark.parametrize("name", CASES)
def test_every_chart_holds_what_scipy_computes(name):
    for title, chart in charts_of(name).items():
        assert title in CHECKS, "write a check for this chart"
        CHECKS[title](getattr(solved(name), title[:3]), chart)


QUANTITIES = {
    "$K(f)": ("magnitude", "normalised", "tunings"),
    "$a(f)$, dB": ("attenuation", "passband", "sufficient", "word-length", "against-analog"),
    "Phase, degrees": ("phase", "linear-phase"),
    "Delay, samples": ("delay",),
    "$h(n": ("impulse",),
    "$g(n)$": ("step",),
    "(n)$": ("tones",),
    "Im ": ("z-plane", "s-plane", "pole-shift"),
}


@pytest.mark.parametrize("name", CASES)
@pytest.mark.slow
def test_charts_name_their_quantity_and_tell_their_curves_apart(name):
    for title, chart in charts_of(name).items():
        (quantity,) = (text for text, titles in QUANTITIES.items() if title[4:] in titles)
        assert all(quantity in panel.y.title for panel in chart.panels), title
        styles = {c.name: c.style for panel in chart.panels for c in panel.curves if c.name}
        assert len(set(styles.values())) == len(styles), title


def test_every_check_has_a_chart():
    assert {title for name in CASES for title in charts_of(name)} == set(CHECKS)


@pytest.mark.parametrize("name", CASES)
def test_curves_span_a_fair_share_of_their_axis(name):
    task = solved(name).task
    for title, chart in charts_of(name).items():
        for panel in (panel for panel in chart.panels if not panel.is_square):
            x, y = (np.concatenate([getattr(c, axis) for c in panel.curves]) for axis in "xy")
            y = y[(panel.x.low <= x) & (x <= panel.x.high) & np.isfinite(y)]
            if "dB" not in panel.y.title:  # only attenuation has no upper bound
                assert y.max() <= panel.y.high, title
            assert y.min() >= panel.y.low, title
            if panel.curves[0].style == "stem":  # stems rise from 0
                y = np.append(y, 0)
            span = np.ptp(np.minimum(y, panel.y.high)) / (panel.y.high - panel.y.low)
            assert span > 0.55 or "y(n)" in panel.y.title, title  # an output has its input's scale
            if "passband" in title and task.has_mask:
                assert passband_share(getattr(solved(name), title[:3]), panel) > 0.15, title


def passband_share(part, panel):
    """The curve leaves a detail plot at the band's edge, so its ripple is measured by itself."""
    bands = [np.linspace(low, high, 500) for kind, low, high in part.task.bands if kind == "pass"]
    losses = -20 * np.log10(np.abs(response(part, np.concatenate(bands))))
    return np.ptp(losses) / (panel.y.high - panel.y.low)


@pytest.mark.parametrize("name", CASES)
def test_frequency_axes_are_logarithmic_and_end_at_the_sample_rate(name):
    task = solved(name).task
    for title, chart in charts_of(name).items():
        panel = chart.panels[0]
        if panel.x.title.startswith("Frequency") and "passband" not in title:
            assert panel.x.is_log and panel.base_band, title
            assert panel.x.high * unit(panel.x) == approx(task.sample_rate), title
            assert all(panel.x.low * unit(panel.x) < edge / 2 for edge in task.passband), title
