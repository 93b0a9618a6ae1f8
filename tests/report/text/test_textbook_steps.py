"""The steps that a marker expects of pole-zero placement and of impulse invariance."""

import re

import pytest
from calculator.report import WrongReport, check_report
from helpers import markdown

from filtercalc.reading.spec import parse_spec

ADDED = {
    "two real poles": "2/((s+1)(s+2))",
    "a pair": "(s+0.1)/((s+0.1)^2+9)",
    "a pair and a real pole": "1/((s+1)(s^2+s+1))",
    "a direct term": "(s+1)/(s+2)",
    "four real poles": "(s+5)/((s+1)(s+2)(s+3)(s+4))",
}
NOTCH = "type: bandstop\nsample_rate: 500\ncentre: 50\niir: {method: pole-zero, radius: 0.95}"


def sampled(analog, lang="en"):
    spec = f"T: 0.5\niir: {{method: impulse-invariance, analog: {analog}}}"
    return markdown(parse_spec(spec), lang, "task", "plain")


@pytest.mark.parametrize("name", ADDED)
def test_impulse_invariance_adds_its_fractions(name):
    text = sampled(ADDED[name])
    check_report(text)
    assert "convolution" not in text
    assert ("common denominator" in text) == (name != "a pair")
    assert ("conjugate" in text) == ("pair" in name)
    assert (r"\prod" in text) == (name in ("a pair and a real pole", "four real poles"))


def test_a_slip_in_adding_the_fractions_would_be_seen():
    before, after = sampled(ADDED["two real poles"]).split("common denominator")
    with pytest.raises(WrongReport):
        check_report(before + "common denominator" + after.replace(" + ", " - ", 1))


def test_an_imaginary_residue_has_no_rounding_noise():
    iir = "iir: {prototype: butterworth, order: 2, method: impulse-invariance}"
    assert "10^{-1" not in markdown(parse_spec("type: lowpass\ncutoff: 0.2pi\n" + iir), "en")


def test_a_single_fraction_is_not_expanded():
    text = sampled("3/(s+2)", "uk")
    check_report(text)
    assert "r_1" not in text


def test_only_repeated_roots_get_a_column_of_multiplicities():
    assert "Multiplicity" not in sampled(ADDED["two real poles"])
    assert sampled("1/(s+1)^2").count("Multiplicity") == 2


def test_placement_shows_the_pair_of_poles_and_their_plot():
    text = markdown(parse_spec(NOTCH), "en", "task", "plain")
    check_report(text)
    assert r"1-2r\cos\theta\cdotz^{-1}+r^2z^{-2}" in re.sub(r"\s", "", text)
    assert "iir-z-plane.png" in text
