"""The charts of every kind of task in both styles, against SciPy."""

import math
import re
from functools import cache

import numpy as np
import pytest
from chart_cases import KINDS
from helpers import assert_close, solved
from pytest import approx
from scipy import signal
from test_chart_data import check_pole_shift, check_s_plane

from filtercalc.report.figures import catalogue
from filtercalc.report.figures.charts import Chart
from filtercalc.report.figures.drawing import Label
from filtercalc.report.figures.overlay import overlay_charts
from filtercalc.report.figures.ticks import ticks_of
from filtercalc.report.numbers import Numbers
from filtercalc.report.presentation import Presentation
from filtercalc.solution.comparison import compare

STYLES = ("plain", "course")
IDEALS = {"differentiator": lambda omega: omega, "hilbert": lambda omega: -np.ones(len(omega))}
MOST_POINTS = 400  # of a curve that are compared


@cache
def figures_of(name, style="plain"):
    task = KINDS[name]
    words = Presentation.of(task, style, lang="en").words(task)
    return catalogue.figures_of(solved(task), words)


def part_of(name):
    solution = solved(KINDS[name])
    return solution.fir or solution.iir or solution.analog


def hertz_in_unit(task, axis):
    """Read from the axis's own title."""
    per_sample = task.sample_rate / math.tau * (math.pi if axis.is_in_pi else 1)
    units = {"Hz": 1, "kHz": 1e3, "rad/s": 1 / math.tau, "rad/sample": per_sample}
    return units[axis.title.split()[-1]]


def coefficients(part):
    return part.filter.b, getattr(part.filter, "a", [1.0])


def response(part, hertz):
    if part.task.is_analog:
        num, den = (np.array(p, dtype=float) for p in (part.filter.num, part.filter.den))
        return signal.freqs(num, den, math.tau * hertz)[1]
    return signal.freqz(*coefficients(part), hertz, fs=part.task.sample_rate)[1]


def sampled(part, panel, curve):
    is_drawn = np.isfinite(curve.y)
    x, y = np.asarray(curve.x)[is_drawn], np.asarray(curve.y)[is_drawn]
    slack = 0.003 * (panel.x.high - panel.x.low)
    assert x.min() <= panel.x.low + slack and x.max() >= panel.x.high - slack
    step = 1 + len(x) // MOST_POINTS
    return x[::step] * hertz_in_unit(part.task, panel.x), y[::step]


def gain_of(title, values):
    if "dB" not in title:
        return values
    return 10 ** (values / (20 if title.startswith("Gain") else -20))


def stated_limits(task, index):
    """The least and the greatest gain that the sheet allows in a band."""
    gain = task.ideal_gains[index]
    if not gain:
        return 0, task.delta_s[0] if task.delta_s else 10 ** (-task.as_ / 20)
    if task.delta_p:
        delta = task.delta_p[task.layout[:index].count("pass") % len(task.delta_p)]
        return gain - delta, gain + delta if task.fir else gain
    return (10 ** (-task.ap / 20), 10 ** (task.ap / 20)) if task.ap else (0, np.inf)


def check_mask(task, panel):
    random = np.random.default_rng(1)
    x, y = (random.uniform(axis.low, axis.high, 4000) for axis in (panel.x, panel.y))
    shaded, forbidden = np.zeros(len(x), bool), np.zeros(len(x), bool)
    for left, bottom, right, top in panel.forbidden:
        shaded |= (left < x) & (x < right) & (bottom < y) & (y < top)
    hertz, gains = x * hertz_in_unit(task, panel.x), gain_of(panel.y.title, y)
    for index, (_, low, high) in enumerate(task.bands):
        least, greatest = stated_limits(task, index)
        forbidden |= (low < hertz) & (hertz < high) & ((gains < least) | (gains > greatest))
    assert np.array_equal(shaded, forbidden)


def check_gain(part, panel):
    (curve,) = panel.curves
    hertz, values = sampled(part, panel, curve)
    assert gain_of(panel.y.title, values) == approx(abs(response(part, hertz)), rel=1e-5, abs=1e-8)
    check_mask(part.task, panel)


def check_magnitude(part, panel):
    curves = {curve.name: sampled(part, panel, curve) for curve in panel.curves}
    hertz, gains = curves.get("designed filter") or next(iter(curves.values()))
    assert gains == approx(abs(response(part, hertz)), rel=1e-5, abs=1e-8)
    assert ("ideal filter" in curves) == bool(part.task.fir and not part.task.is_given)
    if ideal := IDEALS.get(part.task.type):
        hertz, gains = curves["ideal filter"]
        omega = np.arccos(np.cos(math.tau * hertz * part.task.period))
        assert_close(gains, abs(ideal(omega)), 1e-6)
    elif part.task.gains:
        middles = [(low + high) / 2 for _, low, high in part.task.bands]
        assert np.interp(middles, *curves["ideal filter"]) == approx(part.task.gains)


def check_phase(part, panel):
    hertz, degrees = sampled(part, panel, *panel.curves)
    expected = response(part, hertz)
    assert abs(expected) * np.exp(1j * np.radians(degrees)) == approx(expected, rel=1e-5, abs=1e-8)


def check_linear_phase(part, panel):
    hertz, degrees = sampled(part, panel, *panel.curves)
    assert (response(part, hertz) * np.exp(-1j * np.radians(degrees))).imag == approx(0, abs=1e-9)


def check_delay(part, panel):
    hertz, delays = sampled(part, panel, *panel.curves)
    is_clear = abs(response(part, hertz)) > 1e-2
    expected = signal.group_delay(coefficients(part), hertz[is_clear], fs=part.task.sample_rate)[1]
    assert_close(delays[is_clear], expected, 1e-4)


def amplitudes(part, hertz):
    """The real one and the ideal one."""
    omega = math.tau * hertz * part.task.period
    real = (response(part, hertz) * np.exp(0.5j * omega * part.order)).imag
    return real, IDEALS[part.task.type](omega)


def check_amplitude(part, panel):
    assert [curve.name for curve in panel.curves] == ["ideal filter", "designed filter"]
    (hertz, ideal), (_, real) = (sampled(part, panel, curve) for curve in panel.curves)
    assert_close([real, ideal], amplitudes(part, hertz))


def check_error(part, panel):
    hertz, errors = sampled(part, panel, *panel.curves)
    assert_close(errors, np.subtract(*np.abs(amplitudes(part, hertz))))
    middle = errors[len(errors) // 3 : -len(errors) // 3]
    assert panel.y.low < middle.min() and middle.max() < panel.y.high
    assert np.ptp(middle) > 0.05 * (panel.y.high - panel.y.low)


def check_sequence(stimulus):
    def check(part, panel):
        values = panel.curves[0].y
        if not panel.x.title.startswith("Time"):
            assert all(n.is_integer() for n in ticks_of(panel.x, 12, Numbers(".")).major)
        assert_close(values, signal.lfilter(*coefficients(part), stimulus(len(values))), 1e-8)

    return check


def check_roots(part, panel):
    points = {c.name: np.asarray(c.x) + 1j * np.asarray(c.y) for c in panel.curves}
    rows = (part.filter.num, part.filter.den) if part.task.is_analog else coefficients(part)
    for name, row in zip(("zeros", "poles"), rows, strict=True):
        row = np.array(row, dtype=float)
        drawn = [root for root in points.get(name, []) if root]
        if not part.task.is_analog:
            row[abs(row) < 1e-14] = 0
        assert len(drawn) == len(np.trim_zeros(row)) - 1
        assert all(abs(np.polyval(row, r)) < 1e-7 * np.polyval(abs(row), abs(r)) for r in drawn)
    upper = [pole for pole in points["poles"] if pole.imag >= 0]
    assert all(panel.x.low < p.real < panel.x.high and p.imag < panel.y.high for p in upper)


def check_normalised(part, panel):
    hertz, gains = sampled(part, panel, *panel.curves)
    peak = abs(response(part, np.linspace(0, part.task.nyquist, 2**14))).max()
    assert_close(gains, abs(response(part, hertz)) / peak, 1e-5)


def check_word_length(part, panel):
    """A curve whose name has a count of bits is that of the coefficients rounded to them."""
    form = "direct" if part.task.fir else "cascade"
    trials = {str(trial.bits): trial.sections for trial in part.word_length.forms[form].trials}
    for curve in panel.curves:
        hertz, values = sampled(part, panel, curve)
        expected = response(part, hertz)
        if bits := re.search(r"\d+", curve.name):
            rate = part.task.sample_rate
            each = [signal.freqz(s.b, s.a, hertz, fs=rate)[1] for s in trials[bits[0]]]
            expected = np.prod(each, axis=0)
        assert_close(gain_of(panel.y.title, values), abs(expected), 1e-5)


def check_tones(part, chart):
    before, after = (panel.curves[0] for panel in chart.panels)
    hertz = np.array([tone.frequency for tone in part.demonstration.tones])
    samples = np.round(np.asarray(before.x) / np.diff(before.x).mean())
    phasors = np.exp(1j * math.tau * np.outer(samples, hertz * part.task.period))
    assert_close(before.y, phasors.imag.sum(axis=1), 1e-7)
    assert_close(after.y, (phasors @ response(part, hertz)).imag, 1e-5)


WHOLE_CHART_CHECKS = {
    "tones": check_tones,
    "s-plane": check_s_plane,
    "pole-shift": check_pole_shift,
}
# For each panel of a chart; the last one serves any further panels.
CHECKS = {
    "response": [check_gain],
    "attenuation": [check_gain],
    "passband": [check_gain],
    "magnitude": [check_magnitude],
    "phase": [check_phase],
    "linear-phase": [check_linear_phase],
    "delay": [check_delay],
    "phase-delay": [check_phase, check_delay],
    "amplitude": [check_amplitude],
    "error": [check_error],
    "amplitude-error": [check_amplitude, check_error],
    "impulse": [check_sequence(signal.unit_impulse)],
    "impulse-response-plot": [check_sequence(signal.unit_impulse)],
    "step": [check_sequence(np.ones)],
    "z-plane": [check_roots],
    "poles": [check_roots],
    "normalised": [check_normalised],
    "word-length": [check_word_length],
}


def charts_of(name, style):
    sheets = {title: sheets[0] for title, sheets in figures_of(name, style).items()}
    return {title: sheet for title, sheet in sheets.items() if isinstance(sheet, Chart)}


@pytest.mark.filterwarnings("error::RuntimeWarning:filtercalc")
@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("name", KINDS)
def test_charts_hold_what_scipy_computes(name, style):
    for title, chart in charts_of(name, style).items():
        kind = title.partition("-")[2]
        assert kind in CHECKS | WHOLE_CHART_CHECKS, "write a check for this chart"
        if kind in WHOLE_CHART_CHECKS:
            WHOLE_CHART_CHECKS[kind](part_of(name), chart)
            continue
        for index, panel in enumerate(chart.panels):
            CHECKS[kind][min(index, len(CHECKS[kind]) - 1)](part_of(name), panel)


@pytest.mark.parametrize("name", [name for name, task in KINDS.items() if not task.is_analog])
def test_plain_frequency_axes_are_linear_to_half_the_rate_with_gain_in_decibels(name):
    task = KINDS[name]
    for title, chart in charts_of(name, "plain").items():
        for panel in chart.panels:
            assert "Attenuation" not in panel.y.title
            if panel.x.title.startswith("Frequency") and "passband" not in title:
                assert (panel.x.low, panel.x.is_log, panel.base_band) == (0, False, None)
                assert panel.x.high * hertz_in_unit(task, panel.x) == approx(task.nyquist)
                assert panel.x.is_in_pi == (not task.units.has_rate)


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("name", ["radians", "one level", "differentiator", "stable"])
def test_a_task_without_a_rate_shows_no_hertz_or_seconds(name, style):
    for title, chart in charts_of(name, style).items():
        for panel in chart.panels:
            texts = [panel.x.title, panel.y.title, *(panel.base_band or ())]
            assert not re.search(r"Hz|Time|f_T|F_s|\(n\)|K\(f\)", " ".join(texts)), title


def test_diagrams_write_sequences_in_square_brackets():
    (drawing,) = figures_of("radians")["iir-cascade"]
    texts = {item.text for item in drawing.items if isinstance(item, Label)}
    assert {"$x[n]$", "$y[n]$", "$w_{1}[n]$"} <= texts
    assert not any("(n)" in text for text in texts)


def test_figures_without_a_meaning_are_left_out():
    always = {"iir-z-plane", "iir-impulse", "iir-impulse-response-plot", "iir-step"}
    bounded = {"iir-response", "iir-magnitude", "iir-attenuation", "iir-phase"}
    assert set(charts_of("unstable", "plain")) == always
    assert set(charts_of("oscillator", "plain")) == always | bounded
    assert set(charts_of("analog unstable", "plain")) == {"analog-poles"}


def test_a_growing_response_shows_its_first_samples_with_their_values():
    (panel,) = figures_of("unstable")["iir-impulse"][0].panels
    expected = signal.lfilter([0, 1], [1, -5.5, 2.5], signal.unit_impulse(7))
    assert [float(text) for _, _, text in panel.notes] == approx(expected, rel=1e-3)


def test_a_gain_without_bound_leaves_the_rest_of_the_curve_readable():
    panel = figures_of("integrator")["iir-magnitude"][0].panels[0]
    assert np.nanmedian(panel.curves[0].y) > 0.08 * panel.y.high


def test_a_figure_is_built_only_when_it_is_looked_up(monkeypatch):
    built = []
    monkeypatch.setattr(catalogue, "draw_structure", lambda *given: built.append(given) or [])
    figures = figures_of.__wrapped__("radians")
    names = catalogue.file_names(figures)
    assert "iir-cascade" in figures and "iir-cascade" in names and not built
    assert names["iir-cascade"] == figures["iir-cascade"] == [] and len(built) == 1


@pytest.mark.parametrize("name", [name for name, task in KINDS.items() if not task.is_analog])
def test_every_course_frequency_plot_marks_the_base_band_or_says_that_it_zooms(name):
    assert_marked(KINDS[name], charts_of(name, "course").values())


@pytest.mark.parametrize("number", [6, 22])
def test_a_comparison_marks_the_base_band_too(number):
    task = solved(number).task
    words = Presentation.of(task, "course", lang="en").words(task)
    assert_marked(task, overlay_charts(compare(task), words))


def assert_marked(task, charts):
    panels = [p for chart in charts for p in chart.panels if p.x.title.startswith("Frequency")]
    assert panels or not solved(task).iir.is_stable
    for panel in panels:
        end, mark = panel.x.high * hertz_in_unit(task, panel.x), panel.base_band
        if mark.half_rate:
            assert end == approx(task.sample_rate if mark.rate else task.nyquist)
        else:
            assert end < task.nyquist and "enlarged" in mark.name
