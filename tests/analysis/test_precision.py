"""The forms of H(z), the digits they need, and word lengths."""

from decimal import Decimal
from fractions import Fraction

import mpmath
import numpy as np
import pytest
from helpers import EXAMPLES, ORDER_24, VARIANTS, assert_close, fir_levels, levels_by_scipy, solved
from pytest import approx
from scipy import signal

from filtercalc.analysis.forms import sos_matrix
from filtercalc.analysis.precision import rounded_direct
from filtercalc.analysis.wordlength import quantise
from filtercalc.numerics import exact
from filtercalc.task.model import FirSpec, IirSpec, Task

POLE_AT_ORIGIN = Task("lowpass", 1000, cutoff=(250,), iir=IirSpec("butterworth", 3))
RECURSIVE = [1, 7, 12, ORDER_24, POLE_AT_ORIGIN, *(name for name in EXAMPLES if solved(name).iir)]


@pytest.mark.parametrize("name", RECURSIVE)
def test_every_form_is_the_same_filter(name):
    iir = solved(name).iir
    w = np.linspace(0, np.pi, 400)
    if 1 in iir.filter.poles:  # the infinite gain at zero would make the tolerance infinite
        w = w[1:]
    expected = signal.freqz_zpk(iir.filter.zeros, iir.filter.poles, iir.filter.gain, w)[1]
    assert np.isfinite(expected).all()
    branches = [signal.freqz(branch.b, branch.a, w)[1] for branch in iir.expansion.branches]
    assert_close(signal.sosfreqz(iir.sos, w)[1], expected, 1e-9)
    assert_close(sum(branches), expected, 1e-8)


@pytest.mark.parametrize("name", [*VARIANTS, ORDER_24])
def test_no_intermediate_gain_exceeds_one(name):
    sos = solved(name).iir.sos
    peaks = [np.abs(signal.sosfreqz(sos[: k + 1], 1 << 16)[1]).max() for k in range(len(sos))]
    assert peaks == approx([1] * len(sos), abs=1e-3) and max(peaks) <= 1 + 1e-9


@pytest.mark.parametrize("number", [2, 3, 10, 12, 17, 27])
def test_digits_are_the_least_in_extended_precision(number):
    solution = solved(number)
    task, iir = solution.task, solution.iir
    edges = np.array(task.passband + task.stopband) / task.sample_rate
    grid = np.r_[iir.response.grid[::4], iir.response.turning_points, edges, 0.5]
    inside = {kind: np.zeros(len(grid), bool) for kind in ("pass", "stop")}
    for kind, low, high in task.bands:
        inside[kind] |= (grid >= low / task.sample_rate) & (grid <= high / task.sample_rate)

    def holds(digits):
        with mpmath.workdps(50):
            b, a = (
                [mpmath.mpf(f"{value:.{digits - 1}e}") for value in row]
                for row in (iir.filter.exact_b, iir.filter.exact_a)
            )
            circle = [mpmath.expjpi(2 * mpmath.mpf(f)) for f in grid]
            gains = np.array([float(abs(np.polyval(b, z) / np.polyval(a, z))) for z in circle])
        losses = -20 * np.log10(np.maximum(gains, 1e-300))
        levels = np.abs(losses[inside["pass"]]).max(), losses[inside["stop"]].min()
        stated = iir.verdict.passband.decibels, iir.verdict.stopband.decibels
        error = np.abs(gains - iir.filter.magnitude(grid)).max()
        return error <= 0.001 and levels == approx(stated, abs=0.001)

    assert holds(iir.digits.direct) and not holds(iir.digits.direct - 1)


def test_six_digits_leave_22_variants_unstable():
    digits = [solved(number).iir.digits for number in VARIANTS]
    assert sum(each.usual_error is None for each in digits) == 22
    assert all(9 <= each.direct <= 17 for each in digits)


@pytest.mark.parametrize("number", VARIANTS)
def test_a_symmetric_numerator_is_symmetric_at_any_digits(number):
    for digits in range(6, 18):
        sizes = [abs(value) for value in rounded_direct(solved(number).iir.filter, digits).b]
        assert sizes == sizes[::-1]


@pytest.mark.parametrize("name", [7, 10, 17, "elliptic-bandstop", "chebyshev2-bandstop-5mhz"])
def test_the_analog_polynomials_keep_the_levels_at_their_digits(name):
    solution = solved(name)
    analog, digits = solution.iir.design.analog, solution.iir.working.analog.analog_digits.expanded
    with mpmath.workdps(50):
        num, den = (
            [mpmath.mpf(f"{value:.{digits - 1}e}") for value in row]
            for row in (analog.filter.num, analog.filter.den)
        )
        for omega in analog.mask.passband + analog.mask.stopband:
            gain = abs(np.polyval(num, s := mpmath.mpc(0, omega)) / np.polyval(den, s))
            true = abs(analog.filter.at(omega))
            assert abs(gain - true) <= 1.2e-4 * max(true, 10 ** (-solution.task.as_ / 20))


def test_taps_get_the_digits_that_a_deep_stopband_needs():
    task = Task("lowpass", 8000, (1000,), (1500,), 0.1, 100, fir=FirSpec("kaiser"))
    fir = solved(task).fir
    printed = [float(f"{tap:.{fir.digits - 1}e}") for tap in fir.design.b]
    assert fir_levels(task, printed) == approx(fir_levels(task, fir.design.b), abs=0.001)


def test_words_fit_their_length():
    assert quantise([0.3, -1.9, 1.999], 4) == (0.25, -2.0, 1.75)


@pytest.mark.parametrize("number", [2, 7, 12])
def test_rounded_cascade_levels_agree_with_scipy(number):
    solution = solved(number)
    task, study = solution.task, solution.iir.word_length.forms["cascade"]
    for trial in study.trials[1:]:
        sos = sos_matrix(trial.sections)
        levels = levels_by_scipy(
            task, lambda f, sos=sos: signal.sosfreqz(sos, f, fs=task.sample_rate)[1]
        )
        assert (trial.passband_db, trial.stopband_db) == approx(levels, abs=0.02)
        assert trial.keeps_spec == (levels[0] <= task.ap + 0.1 and levels[1] >= task.as_ - 0.5)
        assert trial.keeps_spec or trial.bits < study.least_bits


def test_rounded_direct_form_is_unstable_when_its_roots_say_so():
    trials = solved(12).iir.word_length.forms["direct"].trials
    assert [trial.is_stable for trial in trials] == [
        max(map(abs, t.poles)) < 1 - 1e-9 for t in trials
    ]
    assert [trial.is_stable for trial in trials] == [False] * 4 + [True]


@pytest.mark.parametrize("number", VARIANTS)
@pytest.mark.parametrize("kind", ["fir", "iir"])
def test_tones_come_out_as_predicted(number, kind):
    part = getattr(solved(number), kind)
    for tone, wanted in zip(part.demonstration.tones, ("pass", "stop"), strict=True):
        assert any(
            band == wanted and low < tone.frequency < high for band, low, high in part.task.bands
        )
        assert tone.measured == approx(tone.predicted, rel=1e-4, abs=0)


def is_stable_in_fractions(denominator):
    a = [Fraction(value) for value in denominator]
    while len(a) > 1 and abs(a[-1]) < abs(a[0]):
        a = [x - a[-1] / a[0] * y for x, y in zip(a[:-1], a[:0:-1], strict=True)]
    return len(a) == 1


@pytest.mark.parametrize("number", VARIANTS)
def test_a_pole_rounded_onto_the_unit_circle_is_unstable(number):
    iir = solved(number).iir
    rounded = [(1.0, *quantise(iir.direct.a[1:], bits)) for bits in range(4, 54)]
    found = [exact.is_stable([Decimal(value) for value in a]) for a in rounded]
    assert found == [is_stable_in_fractions(a) for a in rounded]
