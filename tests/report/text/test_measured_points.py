"""Each measured number is that of the point that the report names, by SciPy."""

import re

import numpy as np
import pytest
from helpers import VARIANTS, markdown, solved
from scipy import signal

DENSE = 20001


def loss_at(part, f):
    b, a, rate = part.direct.b, part.direct.a, part.task.sample_rate
    if hasattr(part, "sos"):
        return -20 * np.log10(abs(signal.sosfreqz(part.sos, f, fs=rate)[1]))
    return -20 * np.log10(abs(signal.freqz(b, a, f, fs=rate)[1]))


@pytest.mark.parametrize("number", VARIANTS)
def test_the_ratio_of_levels_is_taken_at_the_edges_of_its_transition(number):
    solution = solved(number)
    for part in (solution.fir, solution.iir):
        for transition in part.specification.transitions:
            losses = loss_at(part, [transition.pass_edge, transition.stop_edge])
            if losses.min() > 0:
                passed, stopped = np.sqrt(10 ** (losses / 10) - 1)
                assert transition.k_epsilon == pytest.approx(passed / stopped, rel=1e-5)
            else:
                assert transition.k_epsilon is None


def test_a_rippled_band_gives_its_edge_and_its_worst_ripple():
    rows = re.findall(r"\| 1564.52…5000 \| ([a-z ]+) \| \S+ \| (\S+) \|", markdown(6, "en"))
    assert [name for name, _ in rows] == ["edge", "worst ripple"]
    edge, ripple = (float(level) for _, level in rows)
    assert edge == pytest.approx(loss_at(solved(6).fir, [1564.52])[0], abs=1e-3)
    side_lobes = np.linspace(2000, 5000, DENSE)  # from the first null on
    assert ripple == pytest.approx(loss_at(solved(6).fir, side_lobes).min(), abs=1e-3)


@pytest.mark.parametrize("number", [6, 12, 22])
def test_the_extremes_of_the_delay_are_refined(number):
    iir = solved(number).iir
    bands = [np.linspace(low or 1e-3, high - 1e-9, DENSE) for low, high in iir.delay_bands]
    f, rate = np.concatenate(bands), iir.task.sample_rate
    delays = sum(signal.group_delay((row[:3], row[3:]), f, fs=rate)[1] for row in iir.sos)
    assert iir.delay_range == pytest.approx((delays.min(), delays.max()), rel=1e-5)


def test_the_levels_of_a_rounded_filter_are_refined():
    iir = solved(22).iir
    f = np.linspace(*iir.task.stopband, DENSE)
    for trial in iir.word_length.forms["parallel"].trials:
        if trial.is_stable:
            parts = [signal.freqz(s.b, s.a, f, fs=iir.task.sample_rate)[1] for s in trial.sections]
            assert trial.stopband_db == pytest.approx(
                -20 * np.log10(max(abs(sum(parts)))), abs=1e-4
            )


def test_zero_end_taps_give_both_counts_of_the_order():
    text = markdown(17, "en").replace("\u00a0", " ")
    assert re.search(r"\$N - 1\$ = 6\. The end coefficients are zero.* equation, is 5:", text)
    assert "| Order by the size | 6 |\n| Order by the degree of the transfer function | 5 |" in text
    assert "Order by" not in markdown(3, "en")  # the Hamming window has no zero ends


def test_the_terms_of_the_bands_are_defined_once():
    assert markdown(6, "en").count("are taken at the edge of each band") == 1
