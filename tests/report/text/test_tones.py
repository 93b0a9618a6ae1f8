"""The test on a signal: its tones show a failure, and its conclusion follows from SciPy's gains."""

import re

import numpy as np
import pytest
from helpers import VARIANTS, markdown, solved
from pytest import approx
from scipy import signal

from filtercalc.analysis.simulation import Demonstration, Tone
from filtercalc.task.model import FirSpec, Task


def gains_at_tones(fir):
    hertz = [tone.frequency for tone in fir.demonstration.tones]
    return abs(signal.freqz(fir.design.b, 1, hertz, fs=fir.task.sample_rate)[1])


@pytest.mark.parametrize("name", [*VARIANTS, "lanczos-bandpass", "lanczos-bandstop"])
def test_a_filter_that_selects_nothing_does_not_look_successful(name):
    fir = solved(name).fir
    passed, stopped = gains_at_tones(fir)
    assert stopped > 0.75 * passed
    assert fir.demonstration.outcome == ("reversed" if stopped > passed else "mixed")


@pytest.mark.parametrize("number", VARIANTS)
def test_the_tones_of_a_variant_are_few_enough_to_be_seen(number):
    for part in (solved(number).fir, solved(number).iir):
        shown = part.demonstration
        fastest = max(tone.frequency for tone in shown.tones)
        assert fastest * part.task.period * len(shown.before) < 20


@pytest.mark.parametrize(
    "passed, stopped, outcome",
    [(2, 0.19, "separated"), (1, 0.3, "weakened"), (0.5, 0.3, "mixed"), (0, 0, "blocked")],
)
def test_the_outcome_follows_from_what_is_measured(passed, stopped, outcome):
    tones = Tone(1, 1, passed), Tone(2, 1, stopped)
    assert Demonstration(tones, 0, np.zeros(1), np.zeros(1)).outcome == outcome


def sections(name):
    return re.findall(r"^#+ \S+ Test on a signal\n(.*?)^#", markdown(name, "en"), re.M | re.S)


def test_each_section_ends_with_its_conclusion():
    of_fir, of_iir = sections(17)
    passed, stopped = gains_at_tones(solved(17).fir)
    percent = re.search(r"does not separate the tones: the second has ([\d.]+)%", of_fir)[1]
    assert float(percent) == approx(100 * stopped / passed, abs=0.05)
    assert "loses more than half" in of_fir
    assert re.search(r"So the filter separates the tones: .* of the first\.\s*$", of_iir)


def test_two_good_tones_do_not_hide_a_missed_mask():
    task = Task("lowpass", 8000, (1000,), (1500,), 1, 40, fir=FirSpec("hamming", 21))
    (text,) = sections(task)
    assert "filter separates" in text and "these two frequencies only" in text
