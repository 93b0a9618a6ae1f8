"""Measured values and small decisions, each against a closed form or SciPy."""

from dataclasses import replace
from decimal import Decimal

import numpy as np
import pytest
from helpers import fir_levels, solved
from pytest import approx
from scipy import signal

from filtercalc import solve, variant
from filtercalc.analysis.response import Response
from filtercalc.analysis.specification import specify
from filtercalc.classroom.checking.answers.submission import Submission
from filtercalc.classroom.checking.check import grade
from filtercalc.numerics.filters import Taps
from filtercalc.reading.tables.tasks import TaskTable
from filtercalc.task.model import FirSpec, IirSpec, Task

BANDPASS = Task("bandpass", 1000, (100, 200), (60, 300), 1, 30, iir=IirSpec("butterworth"))


def test_the_specification_of_a_bandpass():
    specification = solved(BANDPASS).iir.specification
    _, passband, stopband = specification.bands
    assert (passband.low, passband.high, passband.centre) == approx((100, 200, 20000**0.5))
    assert (passband.delta, stopband.delta) == approx((1 - 10**-0.05, 10**-1.5))
    upper = specification.transitions[1]
    assert (upper.k_f, upper.cutoff) == approx((200 / stopband.low, (200 + stopband.low) / 2))
    assert upper.k_epsilon == approx(((10**0.1 - 1) / 999) ** 0.5)


@pytest.mark.parametrize(
    "prototype, ripples",
    [
        ("butterworth", [False, False, False]),
        ("chebyshev1", [False, True, False]),
        ("chebyshev2", [True, False, True]),
    ],
)
def test_which_bands_ripple(prototype, ripples):
    bands = solved(replace(BANDPASS, iir=IirSpec(prototype))).iir.specification.bands
    assert [band.is_rippled for band in bands] == ripples


def test_without_a_stopband_the_edges_lie_at_nine_tenths_and_a_tenth_of_the_swing():
    # The gain is 0.8 + 0.2 cos ω.
    (transition,) = specify(Response.of(Taps(np.array([0.1, 0.8, 0.1]))), 2 * np.pi).transitions
    assert (transition.pass_edge, transition.stop_edge) == approx(np.arccos([0.8, -0.8]))


def test_responses_in_time():
    iir = solved(BANDPASS).iir
    step = iir.transients.step
    assert step == approx(signal.sosfilt(iir.sos, np.ones(len(step))), abs=1e-12)
    tones = iir.demonstration.tones
    gains = np.abs(signal.sosfreqz(iir.sos, [tone.frequency for tone in tones], fs=1000)[1])
    assert [tone.measured for tone in tones] == approx(gains, rel=1e-6)


@pytest.mark.parametrize("radius, is_rough", [(0.899, True), (0.901, False)])
def test_placement_is_rough_below_nine_tenths(radius, is_rough):
    spec = IirSpec(method="pole-zero")
    task = Task("bandpass", 1, centre=0.25, bandwidth=(1 - radius) / np.pi, iir=spec)
    assert solve(task).iir.design.steps.is_rough == is_rough


@pytest.mark.parametrize("window, delay", [("hamming", 8), ("hann", 7)])
def test_the_largest_delay_skips_a_zero_end(window, delay):
    task = Task("lowpass", 1000, cutoff=(70,), fir=FirSpec(window, 9))
    assert solve(task).fir.design.largest_delay == delay


def test_a_frequency_sample_on_a_cutoff_passes():
    spec = FirSpec(size=10, method="frequency-sampling")
    design = solve(Task("bandpass", 1000, cutoff=(100, 300), fir=spec)).fir.design
    assert np.abs(np.fft.rfft(design.b)) == approx([0, 1, 1, 1, 0, 0], abs=1e-12)
    assert design.steps.runs == [(0, 0), (1, 3), (4, 4)]


def test_three_taps_can_be_enough():
    task = Task("lowpass", 1000, (20,), (480,), 2, 15, fir=FirSpec("rectangular"))
    assert solve(task).fir.design.size == 3


def test_where_every_size_peaks_in_a_transition_the_bands_still_get_their_size():
    spec = FirSpec(method="equiripple")
    task = Task("bandpass", 1, (0.301, 0.36), (0.29, 0.402), 0.1, 39, fir=spec)
    fir = solve(task).fir
    deviation, attenuation = fir_levels(task, fir.design.b)
    assert fir.sizing.size is None and deviation <= 0.1 and attenuation >= 39


def graded(task, **answer):
    return grade(Submission("", 1, **answer), TaskTable({1: task}))


def written(values):
    return tuple(Decimal(f"{value:.8f}") for value in values)


@pytest.mark.parametrize("order, is_right", [(4, True), (8, True), (6, False)])
def test_an_answer_is_correct_only_if_every_item_is(order, is_right):
    result = graded(variant(12), order=order, fir_b=written(solved(12).fir.design.b))
    assert [item.correct for item in result.items] == [True, is_right]
    assert all(item.correct for item in result.items) == result.correct


def test_half_the_order_is_wrong_for_a_highpass():
    assert not graded(variant(2), order=2).items[0].correct


def test_taps_may_be_scaled_to_a_peak_of_one():
    task = Task("lowpass", 1000, cutoff=(200,), fir=FirSpec("rectangular", 15))
    taps = signal.firwin(15, 200, window="boxcar", fs=1000)
    peak = np.abs(np.fft.rfft(taps, 1 << 18)).max()
    assert peak > 1.03 and graded(task, fir_b=written(taps / peak)).items[0].correct
