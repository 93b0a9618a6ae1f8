"""The thresholds of docs/methods.md, each from both sides."""

from math import cos, pi, sin, tau

import pytest
from helpers import write
from pytest import approx
from scipy import signal

from filtercalc import load_spec, solve

EDGES = "type: lp|fT: 1000|passband: 100|stopband: 200"


@pytest.fixture
def results(tmp_path):
    def of(lines):
        return solve(load_spec(write(tmp_path / "a.yaml", lines.replace("|", "\n")))).results()

    return of


@pytest.fixture
def said(run, monkeypatch):
    """What `design` prints. No report is written."""
    monkeypatch.setattr("filtercalc.folder.write_folder", lambda *given, **named: [])
    return lambda lines: run("design", write("a.yaml", lines.replace("|", "\n"))).stdout


@pytest.mark.parametrize(
    "ripple, attenuation, window, following",
    [
        (0.7416, 21, "rectangular", "hann"),
        (0.0546, 44, "hann", "hamming"),
        (0.0194, 53, "hamming", "blackman"),
        (0.0017, 74, "blackman", "kaiser"),
    ],
)
def test_a_window_serves_up_to_its_tabulated_levels(said, ripple, attenuation, window, following):
    for levels, expected in {
        f"ap: {ripple}|as: {attenuation}": window,
        f"ap: {ripple}|as: {attenuation + 0.01}": following,
        f"ap: {ripple - 0.00005}|as: {attenuation}": following,
    }.items():
        assert f"the {expected} window was chosen" in said(f"{EDGES}|{levels}|fir: {{size: 9}}")


@pytest.mark.parametrize("miss, meets", [(0.5e-6, True), (2e-6, False)])
@pytest.mark.parametrize("band", ["passband", "stopband"])
def test_a_level_is_met_to_a_millionth_of_a_decibel(results, band, miss, meets):
    if band == "passband":
        b, a = signal.cheby1(4, 1 + miss, 100, fs=1000)
    else:
        b, a = signal.cheby2(4, 30 - miss, 200, fs=1000)
    given = f"iir: {{b: {b.tolist()}, a: {a.tolist()}}}"
    assert results(f"{EDGES}|ap: 1|as: 30|{given}")["iir"]["meets_spec"] is meets


@pytest.mark.parametrize("radius, is_rough", [(0.901, False), (0.899, True)])
def test_placed_poles_get_a_warning_below_a_radius_of_nine_tenths(said, radius, is_rough):
    band = f"centre: 200|bandwidth: {(1 - radius) * 1000 / pi}"
    assert ("warning" in said(f"type: bp|fT: 1000|{band}|iir: {{method: pole-zero}}")) == is_rough


@pytest.mark.parametrize("radius, is_exact", [(0.501, False), (0.499, True)])
def test_a_first_order_pole_is_exact_below_a_radius_of_a_half(results, radius, is_exact):
    omega = 1 - radius
    found = results(f"type: lp|fT: 1|cutoff: {omega / tau}|iir: {{method: pole-zero}}")
    assert -found["iir"]["a"][1] == approx(cos(omega) / (1 + sin(omega)) if is_exact else radius)


@pytest.mark.parametrize("distance, is_stable", [(3e-11, True), (0.3e-11, False)])
def test_a_pole_very_near_the_circle_lies_on_it(results, distance, is_stable):
    assert results(f"iir: {{b: [1], a: [1, {distance - 1}]}}")["iir"]["stable"] is is_stable


@pytest.mark.parametrize("actual, is_off", [(89, True), (91, False), (109, False), (111, True)])
def test_a_cutoff_may_be_off_by_a_tenth(said, actual, is_off):
    corner = 2000 * sin(pi * actual / 1000) / cos(pi * actual / 1000)
    block = f"iir: {{analog: {{num: [{corner}], den: [1, {corner}]}}}}"
    assert ("does not cut off" in said(f"type: lp|fT: 1000|cutoff: 100|{block}")) == is_off


@pytest.mark.parametrize("width, is_off", [(39, True), (41, False), (59, False), (61, True)])
def test_a_bandwidth_may_be_off_by_a_fifth(said, width, is_off):
    band, centre = tau * width, tau * 200
    block = f"iir: {{method: analog, analog: {{num: [{band}, 0], den: [1, {band}, {centre**2}]}}}}"
    output = said(f"type: bp|centre: 200 Hz|bandwidth: 50 Hz|{block}")
    assert ("or the width that was asked for" in output) == is_off


@pytest.mark.parametrize("least_gain, is_named", [(0.39, True), (0.41, False)])
def test_a_stopband_stays_below_four_tenths(said, least_gain, is_named):
    taps = [(1 + least_gain) / 2, (1 - least_gain) / 2]
    assert ("a lowpass filter" in said(f"fir: {{b: {taps}}}")) == is_named


@pytest.mark.parametrize(
    "ap, peak, meets", [(0.5, 0.99, True), (0.5, 1.01, False), (2, 1.99, True), (2, 2.01, False)]
)
def test_a_transition_may_peak_at_ap_or_one_decibel(results, ap, peak, meets):
    """An even Chebyshev filter with unit gain at 0 peaks at its ripple."""
    b, a = signal.cheby1(2, peak, 100, fs=1000)
    given = f"iir: {{b: {(b * 10 ** (peak / 20)).tolist()}, a: {a.tolist()}}}"
    found = results(f"type: lp|fT: 1000|passband: 5|stopband: 400|ap: {ap}|as: 20|{given}")
    assert found["iir"]["meets_spec"] is meets
