"""Each tolerance, just inside and just outside. The limits are written out, never imported."""

from dataclasses import replace
from decimal import Decimal

import numpy as np
import pytest
from helpers import solved
from pytest import approx
from scipy import signal

from filtercalc import solve
from filtercalc.analysis import wordlength
from filtercalc.analysis.response import Response
from filtercalc.analysis.verdict import judge
from filtercalc.classroom.checking.answers.interpretations import Interpretation, interpret_direct
from filtercalc.classroom.checking.answers.written import Written
from filtercalc.classroom.checking.items import measure_bands
from filtercalc.classroom.checking.judging.diagnosis import is_right
from filtercalc.classroom.checking.judging.nearby_designs import NearbyDesign
from filtercalc.design import windows
from filtercalc.design.fir import core as fir
from filtercalc.numerics.filters import Taps
from filtercalc.task.model import FirSpec, IirSpec, Task

SIDES = pytest.mark.parametrize("share, is_inside", [(0.97, True), (1.03, False)])
# Two equal taps have the gain cos(πf), so their levels are known exactly.
PAIR = np.array([0.5, 0.5])
PAIR_AP, PAIR_AS = -20 * np.log10(np.cos(np.pi * np.array([0.1, 0.4])))
LOWPASS = Task("lowpass", 1, (0.1,), (0.4,), PAIR_AP, PAIR_AS, fir=FirSpec("hann", 5))


def verdict_of(task, taps):
    return judge(Response.of(Taps(np.array(taps))), task.sample_rate, task.mask)


@SIDES
def test_the_mask_allows_a_millionth_of_a_decibel(share, is_inside):
    passing = verdict_of(replace(LOWPASS, ap=PAIR_AP - share * 1e-6), PAIR)
    stopping = verdict_of(replace(LOWPASS, as_=PAIR_AS + share * 1e-6), PAIR)
    assert passing.meets_stopband and stopping.meets_passband
    assert passing.meets_passband == passing.meets_spec == is_inside
    assert stopping.meets_stopband == stopping.meets_spec == is_inside


@SIDES
def test_gain_in_the_passband_counts_like_loss(share, is_inside):
    verdict = verdict_of(replace(LOWPASS, ap=1), PAIR * 10 ** (share / 20))
    assert verdict.meets_passband == is_inside
    assert verdict.passband.decibels == approx(share)


@SIDES
@pytest.mark.parametrize("ap, allowed", [(0.2, 1), (3, 3)])
def test_a_transition_may_overshoot_by_one_decibel_or_by_ap(ap, allowed, share, is_inside):
    # The amplitude is a parabola in cos ω through 1 at ω = 0 and 0 at ω = π, with this peak.
    peak = 10 ** (share * allowed / 20)
    bulge = (peak - 0.5 + np.sqrt(peak * (peak - 1))) / 2
    taps = [-bulge / 4, 0.25, 0.5 + bulge / 2, 0.25, -bulge / 4]
    verdict = verdict_of(Task("lowpass", 1, (0.005,), (0.495,), ap, 20, fir=LOWPASS.fir), taps)
    assert verdict.overshoot.decibels == approx(share * allowed)
    assert verdict.meets_bands and verdict.meets_spec == is_inside


def keeps_spec(monkeypatch, task, rounded):
    """Whether PAIR passes the word-length study if rounding turns it into `rounded`."""
    monkeypatch.setattr(wordlength, "quantise", lambda values, _: tuple(rounded[: len(values)]))
    study = wordlength.study_fir(Response.of(Taps(PAIR)), [8], task.sample_rate, task.mask)
    return study.forms["direct"].trials[0].keeps_spec


@SIDES
@pytest.mark.parametrize("missed_by", [0, 0.3])
def test_rounding_may_cost_a_tenth_and_half_a_decibel(monkeypatch, missed_by, share, is_inside):
    """A design that misses its mask is held to its own levels."""
    passing = replace(LOWPASS, ap=PAIR_AP - missed_by)
    assert keeps_spec(monkeypatch, passing, PAIR * 10 ** (-share * 0.1 / 20)) == is_inside
    stopping = replace(LOWPASS, ap=1, as_=PAIR_AS + missed_by)
    assert keeps_spec(monkeypatch, stopping, PAIR * 10 ** (share * 0.5 / 20)) == is_inside


@SIDES
def test_without_a_mask_rounding_may_cost_a_hundredth_of_the_peak(monkeypatch, share, is_inside):
    task = Task("lowpass", 1, cutoff=(0.25,), fir=LOWPASS.fir)
    assert keeps_spec(monkeypatch, task, PAIR * (1 + share * 0.01)) == is_inside


def test_a_word_has_its_sign_bit_and_rounds_to_the_nearest():
    assert wordlength.quantise([0.99, -0.99, 0.33, 0.05], 4) == (0.875, -1, 0.375, 0)


NARROW = Task("bandpass", 1000, (200, 300), (190, 340), 1, 60, fir=FirSpec("hann", 5))


@pytest.mark.parametrize(
    "window, size", [("rectangular", 90), ("hann", 310), ("hamming", 330), ("blackman", 550)]
)
def test_size_estimates_take_the_published_factor_and_the_narrower_transition(window, size):
    assert fir.estimate_size(replace(NARROW, fir=FirSpec(window, 5))) == approx(size)


@pytest.mark.parametrize("ap, as_, level", [(1, 60, 60), (1, 30, 30), (0.01, 30, 58.78)])
def test_kaisers_estimate_and_shape_follow_the_tighter_level(ap, as_, level):
    task = replace(NARROW, ap=ap, as_=as_, fir=FirSpec("kaiser", 5))
    size, beta = signal.kaiserord(level, 0.02)
    assert size - 1.2 < fir.estimate_size(task) < size + 0.2
    assert fir.design_fir(task, 5).steps.beta == approx(beta, abs=1e-3)


@pytest.mark.parametrize("level", [20.9, 21.1, 49.9, 50.1])
def test_kaisers_shape_on_either_side_of_its_joints(level):
    assert windows.kaiser_beta(level) == approx(signal.kaiser_beta(level))


def test_the_equiripple_estimate_gives_the_textbook_order():
    """Oppenheim and Schafer: δ of 0.01 and 0.001 with edges at 0.4π and 0.6π give M = 26."""
    spec = FirSpec(size=27, method="equiripple")
    task = Task("lowpass", 2, (0.4,), (0.6,), -20 * np.log10(0.99), 60, fir=spec)
    assert fir.estimate_size(task) - 1 == approx(37 / (2.324 * 0.2 * np.pi), abs=0.01)


@pytest.mark.parametrize("ratio, has_converged", [(0.81, True), (0.79, False)])
@pytest.mark.parametrize("power", [1, -1])
def test_remez_has_converged_when_its_errors_agree_to_a_fifth(power, ratio, has_converged):
    part = solved("equiripple").fir
    passing = max(band.error for band in part.verdict.passbands)
    stopping = max(band.error for band in part.verdict.stopbands)
    steps = replace(part.design.steps, weights=(1, ratio**power * passing / stopping))
    assert replace(part, design=replace(part.design, steps=steps)).has_converged == has_converged


@SIDES
def test_check_measures_each_band_to_a_thousandth_of_a_decibel(share, is_inside):
    def verdicts(**levels):
        task = replace(LOWPASS, **levels)
        bands = measure_bands(task, task.mask, lambda x: np.polyval(PAIR, x))
        assert [band.measured_db for band in bands] == approx([PAIR_AP, PAIR_AS])
        return {band.band: band.meets for band in bands}

    assert verdicts(ap=PAIR_AP - share * 1e-3) == {"passband": is_inside, "stopband": True}
    assert verdicts(as_=PAIR_AS + share * 1e-3) == {"passband": True, "stopband": is_inside}


def decimals(text):
    return tuple(map(Decimal, text.split()))


@SIDES
@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    "text, slack",
    [
        ("0.1234 0.9876", 1e-4),  # a unit of the last digit, as it may have been cut
        ("0.123 0.987", 0.55e-3),  # about half a unit in a short number
        ("0 0.12345 0.98765", 1e-5),  # a bare number has the decimals of the others
        ("0.1 0.9", 0.02 * 0.9),  # never more than a fiftieth of the largest
        ("0.5000000000000000 0.1000000000000000", 0.5e-8 + 0.5e-10),  # programs differ by this
        ("0.0000000000000001 0.5000000000000000", 0.5e-10),
    ],
)
def test_the_slack_of_a_written_number(text, slack, sign, share, is_inside):
    written = Written.of(decimals(text))
    expected = written.values.copy()
    expected[0] += sign * share * slack
    assert written.first_departure(expected) == (None if is_inside else 0)


@SIDES
def test_a_direct_form_is_held_to_that_slack(share, is_inside):
    digital = solved(2).iir.filter
    values = digital.a + share * 1e-6 * np.eye(len(digital.a))[2]
    written = Written(values, np.full(len(values), 1e-6))
    assert Interpretation(None, written).matches(digital) == is_inside


@pytest.mark.parametrize("slack, is_coarse", [(0.039, False), (0.041, True)])
def test_digits_are_too_few_from_a_twenty_fifth_of_the_largest_value(slack, is_coarse):
    assert Written(np.array([1.0]), np.array([slack])).is_coarse == is_coarse


@SIDES
def test_an_edge_is_exact_to_a_fiftieth_of_a_decibel(share, is_inside):
    assert NearbyDesign(None, (1, share * 0.02), (0, 0)).has_exact_edge == is_inside


@pytest.mark.parametrize("miss, is_inside", [(0.0045, True), (0.0055, False)])
@pytest.mark.parametrize("band, key, sign", [("passband", "ap", 1), ("stopband", "as_", -1)])
def test_another_design_may_miss_the_mask_by_five_thousandths(band, key, sign, miss, is_inside):
    task = Task("lowpass", 1000, (100,), (250,), 1, 30, iir=IirSpec("butterworth", match=band))
    digital = solve(replace(task, **{key: getattr(task, key) + sign * miss})).iir.filter
    b, a = (decimals(" ".join(f"{x:.10f}" for x in row)) for row in (digital.b, digital.a))
    assert is_right(interpret_direct(b, a), task) == is_inside
