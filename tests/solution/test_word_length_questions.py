"""The word-length questions against SciPy, a published run and the calculator."""

import numpy as np
import pytest
from calculator.report import check_report
from helpers import markdown, solved
from scipy import signal

from filtercalc.errors import InputError
from filtercalc.reading.spec import parse_spec

ALL = "find: [quantised, noise, scaling, limit-cycle]\nfixed_point: {fraction_bits: 4}\n"


@pytest.mark.parametrize("lang", ["en", "uk"])
@pytest.mark.parametrize(
    "h", ["1/(1-0.9z^-1)", "1/(1-0.9z^-1+0.8z^-2)", "(1+0.3z^-1)/(1-0.7z^-1+0.1z^-2)", "1+0.3z^-1"]
)
def test_the_sums_agree_with_scipy_and_the_steps_hold(h, lang):
    task = parse_spec(f"{ALL}iir:\n  h: {h}")
    results = solved(task).results()
    response = signal.lfilter(results["iir"]["b"], results["iir"]["a"], np.eye(1, 900)[0])
    assert results["answers"]["noise"]["input_gain"] == pytest.approx(response @ response)
    assert results["answers"]["scaling"]["l1"] == pytest.approx(np.abs(response).sum())
    check_report(markdown(task, lang))


def test_a_missing_word_length_is_refused_with_the_fix():
    with pytest.raises(InputError, match="fraction_bits: 7"):
        parse_spec("find: [noise]\niir: {h: 1/(1-0.5z^-1)}")


def test_an_unstable_filter_is_told_why_it_has_no_noise():
    task = parse_spec(ALL + "iir: {h: 1/(1-2z^-1)}")
    assert solved(task).results()["answers"]["noise"] is None
    assert "noise grows without bound" in markdown(task, "en")


def test_halves_are_rounded_away_from_zero_as_in_oppenheim_and_schafer():
    spec = "find: [limit-cycle]\nfixed_point: {fraction_bits: 3}\ninput: [0.875]\n"
    answer = solved(parse_spec(spec + "iir: {h: 1/(1+0.5z^-1)}")).results()["answers"]
    assert answer["limit-cycle"]["samples"][:5] == [7 / 8, -1 / 2, 1 / 4, -1 / 8, 1 / 8]
