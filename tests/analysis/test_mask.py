"""Filters that no task describes, measured against masks of bands and checked with SciPy."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy import signal

from filtercalc.analysis import forms, precision, wordlength
from filtercalc.analysis.response import Response
from filtercalc.analysis.specification import specify
from filtercalc.analysis.verdict import judge
from filtercalc.numerics.filters import Digital, Taps, paired
from filtercalc.numerics.mask import Bounds, Mask, MaskBand

RATE = 1000
EDGES = [(0, 60), (100, 160), (200, 260), (300, 360), (400, 500)]
GAINS = [0, 2, 0, 0.5, 0]
STAIRS = signal.remez(61, np.ravel(EDGES), GAINS, weight=[1, 1, 10, 3, 5], fs=RATE)
MINIMUM_PHASE = signal.minimum_phase(np.convolve(STAIRS, STAIRS))


def response_of(b):
    return Response.of(Taps(np.asarray(b)))


def extremes(b, low, high, a=1):
    gains = np.abs(signal.freqz(b, a, worN=np.linspace(low, high, 4001), fs=RATE)[1])
    return gains.min(), gains.max()


def snug_mask(b, room=1.001):
    """Each band's bounds lie this factor beyond what SciPy measures."""
    bands = []
    for (low, high), gain in zip(EDGES, GAINS, strict=True):
        least, greatest = extremes(b, low, high)
        lower = least / room if gain else None
        bands.append(MaskBand(low, high, Bounds(gain, lower, greatest * room)))
    return Mask(tuple(bands))


@pytest.mark.parametrize("b", [STAIRS, MINIMUM_PHASE], ids=["linear", "minimum"])
def test_each_band_is_measured_against_its_own_gain(b):
    verdict = judge(response_of(b), RATE, snug_mask(b))
    departures, losses = [], []
    for result, edges, gain in zip(verdict.bands, EDGES, GAINS, strict=True):
        least, greatest = extremes(b, *edges)
        assert result.highest.gain == approx(greatest, rel=1e-5)
        if gain:
            assert result.lowest.gain == approx(least, rel=1e-5)
            departures += [abs(20 * np.log10(value / gain)) for value in (least, greatest)]
        else:
            losses.append(-20 * np.log10(greatest))
    assert verdict.passband.decibels == approx(max(departures), abs=1e-4)
    assert verdict.stopband.decibels == approx(min(losses), abs=1e-4)
    assert verdict.meets_spec and verdict.overshoot is None


@pytest.mark.parametrize(
    "index, side", [(0, "upper"), (1, "lower"), (1, "upper"), (3, "lower"), (4, "upper")]
)
def test_one_tight_bound_fails_its_band_alone_and_an_absent_one_fails_none(index, side):
    def verdict_with(limit):
        bands = list(snug_mask(STAIRS).bands)
        bands[index] = replace(bands[index], bounds=replace(bands[index].bounds, **{side: limit}))
        return judge(response_of(STAIRS), RATE, Mask(tuple(bands)))

    least, greatest = extremes(STAIRS, *EDGES[index])
    tight = verdict_with(least * 1.0001 if side == "lower" else greatest / 1.0001)
    assert [result.fails for result in tight.bands] == [k == index for k in range(5)]
    assert (tight.meets_passband, tight.meets_stopband) == (not GAINS[index], bool(GAINS[index]))
    assert verdict_with(None).meets_spec and not tight.meets_spec


def elliptic(scale=1.0):
    zeros, poles, gain = signal.ellip(5, 1, 40, 100, fs=RATE, output="zpk")
    return Digital(paired(zeros), paired(poles), gain * scale)


def lowpass_mask(passband, stopband):
    return Mask((MaskBand(0, 100, passband), MaskBand(150, 500, stopband)))


def test_a_passband_may_be_bounded_by_one_or_on_both_sides_of_it():
    response, stopband = Response.of(elliptic(1.05)), Bounds(0, upper=0.011)
    assert judge(response, RATE, lowpass_mask(Bounds(1, 0.89, 1.11), stopband)).meets_spec
    assert not judge(response, RATE, lowpass_mask(Bounds(1, 0.89, 1), stopband)).meets_spec
    assert judge(
        Response.of(elliptic()), RATE, lowpass_mask(Bounds(1, 0.89, 1), stopband)
    ).meets_spec


def test_a_transition_peak_is_judged_only_under_a_ceiling():
    b = signal.firwin2(101, [0, 100, 125, 150, 500], [1, 1, 2, 0, 0], fs=RATE)
    response, peak = response_of(b), 20 * np.log10(extremes(b, 100, 150)[1])
    free = judge(response, RATE, lowpass_mask(Bounds(1), Bounds(0, upper=0.5)))
    assert free.overshoot.decibels == approx(peak, abs=1e-4)
    assert free.meets_spec and free.bands[0].excess is None
    capped = judge(response, RATE, lowpass_mask(Bounds(1, upper=1.3), Bounds(0, upper=0.5)))
    assert capped.meets_bands and not capped.meets_transition


def test_a_hilbert_transformer_has_a_single_band():
    b = signal.remez(31, [50, 450], [1], type="hilbert", fs=RATE)
    verdict = judge(response_of(b), RATE, Mask((MaskBand(50, 450, Bounds(1, 0.99, 1.01)),)))
    assert verdict.meets_spec and not verdict.stopbands
    error = max(band.error for band in verdict.passbands)
    assert error == approx(np.abs(np.subtract(extremes(b, 50, 450), 1)).max(), rel=1e-3)


def test_rounding_is_held_to_the_bounds_of_each_band():
    mask = snug_mask(STAIRS)
    study = wordlength.study_fir(response_of(STAIRS), range(6, 20), RATE, mask)

    def keeps(b):
        for band in mask.bands:
            least, greatest = extremes(b, band.low, band.high)
            room = 10 ** ((0.1 if band.bounds.gain else 0.5) / 20)
            if greatest > band.bounds.upper * room or least < (band.bounds.lower or 0) / room:
                return False
        return True

    trials = study.forms["direct"].trials
    expected = [keeps(trial.sections[0].b) for trial in trials]
    assert [trial.keeps_spec for trial in trials] == expected
    assert set(expected) == {True, False} and study.level_limits is None


def test_a_stopband_level_alone_decides_the_word_length():
    digital = elliptic()
    sections, branches = forms.cascade(digital), forms.expand(digital).branches
    mask = lowpass_mask(Bounds(1), Bounds.attenuated_by(40))
    study = wordlength.study_iir(
        digital, Response.of(digital), sections, branches, range(4, 20), RATE, mask
    )
    trials = [trial for trial in study.forms["parallel"].trials if trial.is_stable]
    f = np.linspace(150, 500, 2001)
    sums = [sum(signal.freqz(s.b, s.a, f, fs=RATE)[1] for s in t.sections) for t in trials]
    peaks = [np.abs(values).max() for values in sums]
    expected = [peak <= 10 ** (-39.5 / 20) for peak in peaks]
    assert [trial.keeps_spec for trial in trials] == expected
    assert set(expected) == {True, False}


def test_printed_taps_keep_the_level_of_every_band():
    digits = precision.tap_digits(STAIRS, judge(response_of(STAIRS), RATE, snug_mask(STAIRS)))
    printed = [float(f"{tap:.{digits - 1}e}") for tap in STAIRS]
    for edges in EDGES:
        assert extremes(printed, *edges)[1] == approx(extremes(STAIRS, *edges)[1], rel=1.2e-4)
    assert digits > precision.tap_digits(STAIRS)


def test_the_measured_layout_lists_every_band():
    b = signal.firwin(101, [100, 200, 300, 400], pass_zero=False, fs=RATE)
    assert specify(response_of(b), RATE).layout == ("stop", "pass", "stop", "pass", "stop")


@pytest.mark.parametrize(
    "build",
    [
        lambda: Bounds(1, 1.1, 0.9),
        lambda: Bounds(0, upper=0),
        lambda: Mask(()),
        lambda: Mask((MaskBand(0, 200, Bounds(1)), MaskBand(100, 500, Bounds(0)))),
        lambda: judge(response_of(STAIRS), RATE, Mask((MaskBand(0, 600, Bounds(1)),))),
    ],
)
def test_an_impossible_mask_is_refused(build):
    with pytest.raises(ValueError):
        build()
