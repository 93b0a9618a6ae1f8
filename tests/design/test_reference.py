"""Published and independently computed values."""

import json

import numpy as np
import pytest
from helpers import DATA, assert_close, iir_levels, solved
from pytest import approx
from scipy import signal

from filtercalc.analysis.response import group_delay
from filtercalc.task.model import IirSpec, Task


@pytest.mark.parametrize(
    "row",
    json.loads((DATA / "variants.json").read_text(encoding="utf-8")),
    ids=lambda row: row["variant"],
)
def test_variant_matches_the_reference(row):
    results = solved(row["variant"]).results()
    for kind in ("fir", "iir"):
        for key, expected in row[kind].items():
            if key.endswith("_db"):
                assert results[kind][key] == approx(expected, abs=0.005), key
            elif isinstance(expected, int):
                assert results[kind][key] == expected, key
            else:
                assert_close(results[kind][key], expected)


def test_lanczos_examples():
    lowpass = solved("lanczos-lowpass").fir
    assert lowpass.design.b[:4] == approx([0, 0.040335, 0.085268, 0.105], abs=5e-7)
    assert lowpass.design.b[0] == 0
    assert lowpass.filter.magnitude([0, 0.05, 0.1, 0.2]) == approx(
        [0.356, 0.332, 0.268, 0.092], abs=5e-4
    )
    (transition,) = lowpass.specification.transitions
    assert (transition.pass_edge, transition.stop_edge) == approx((1098, 2401), abs=1)
    assert solved("lanczos-bandpass").fir.design.b[:4] == approx([0, 0.012, 0.031, 0.040], abs=5e-4)


def test_elliptic_lowpass_steps():
    analog = solved("elliptic-lowpass").iir.design.analog
    assert analog.mask.choice.estimate == approx(6.5806, abs=5e-5)
    assert 1 / analog.mask.edges.selectivity == approx(0.9075, abs=1e-4)
    assert analog.prototype.steps["kf"] == approx(0.92936, abs=5e-6)
    assert float(analog.prototype.h0) == approx(41.1339, abs=5e-5)
    assert analog.prototype.filter.zeros[::2] == approx([1.0852j, 1.1926j, 1.7735j], abs=1e-4)
    poles = [-0.01513 + 0.99948j, -0.07133 + 0.92262j, -0.20714 + 0.64503j, -0.326198]
    assert analog.prototype.filter.poles[::2] == approx(poles, abs=1e-5)


@pytest.mark.parametrize(
    "kind, b0, a1",
    [
        ("lowpass", 0.003637, -6.504908),
        ("highpass", 0.510672, -5.512369),
        ("bandstop", 0.750482, -7.062977),
    ],
)
def test_elliptic_examples(kind, b0, a1):
    digital = solved(f"elliptic-{kind}").iir.filter
    assert (digital.b[0], digital.a[1]) == approx((b0, a1), abs=5e-7)


def test_elliptic_bandpass():
    solution = solved("elliptic-bandpass")
    iir = solution.results()["iir"]
    assert (iir["selectivity"], iir["order_estimate"]) == approx((1.5834, 3.866), abs=5e-4)
    assert iir["a"][:5] == approx([1, -7.3087, 23.9424, -45.8412, 56.0641], abs=5e-5)
    assert iir["b"][0] == approx(0.009865, abs=5e-7)
    assert float(solution.iir.design.analog.prototype.h0) == approx(100)


def test_chebyshev2_at_5_mhz():
    iir = solved("chebyshev2-bandstop-5mhz").results()["iir"]
    b, a = (np.array(iir[key]) / iir["a"][-1] for key in "ba")
    assert iir["order_estimate"] == approx(6.9909, abs=5e-5)
    assert b[:3] == approx([8.7101, 37.6822, 123.0921], abs=1e-4)
    assert a[:3] == approx([75.8410, 233.8457, 489.4030], abs=1e-4)


@pytest.mark.parametrize("rate", [48000, 192000])
def test_narrow_bandstop_has_the_least_order(rate):
    iir = solved(Task("bandstop", rate, (48, 52), (49, 51), 1, 40, iir=IirSpec("butterworth"))).iir
    assert iir.order == 16 and iir.verdict.meets_spec


def butterworth(kind, rate, cutoff, order):
    return solved(Task(kind, rate, cutoff=cutoff, iir=IirSpec("butterworth", order))).iir


def test_stable_filter_with_an_unusable_direct_form():
    iir = butterworth("bandpass", 200, (1, 2), 5)
    assert iir.filter.radius < 1 and iir.digits.direct is None


def test_deep_elliptic_stopband():
    solution = solved(Task("highpass", 2, (0.3,), (0.25,), 0.5, 150, iir=IirSpec("elliptic")))
    assert solution.iir.order == 15
    assert iir_levels(solution) == approx((0.5, 150), abs=1e-3)


def test_group_delay_of_a_narrow_band():
    digital = butterworth("bandpass", 96000, (985, 1015), 2).filter
    assert group_delay(digital, 1000 / 96000) == approx(1440.4, abs=0.05)


def test_close_poles_stay_distinct_in_the_parallel_form():
    fractions = butterworth("lowpass", 48000, (5,), 4).expansion.fractions
    assert len({fraction.pole for fraction in fractions}) == 4
    assert {fraction.power for fraction in fractions} == {1}


def test_gain_is_spread_over_the_sections():
    sos = butterworth("lowpass", 48000, (1000,), 8).sos
    assert sos[:, 0].min() > 1e-3
    assert_close(signal.sos2tf(sos)[0], signal.butter(8, 1000, fs=48000)[0])
