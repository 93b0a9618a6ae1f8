"""The questions on H(z), its equation, roots, stability and regions, as their reader sees them."""

import helpers
import numpy as np
import pytest
from calculator.report import WrongReport, check_report

from filtercalc.reading.spec import parse_spec
from filtercalc.solution.solve import solve

ALL = "transfer-function, equation, roots, stability, regions"
FRACTIONS = "iir: {equation: 'y[n] = 5/6 y[n-1] - 1/6 y[n-2] + x[n]'}"
REPEATED = "iir: {h: '(1 + 2z^-1 + 3z^-2 + 4z^-3)/(1 - 0.5z^-1)^2'}"
SURDS = "iir: {equation: 'y[n] = y[n-1] - 1/2 y[n-2] + x[n] + x[n-1]'}"


def task(stated, find=ALL):
    return parse_spec(f"find: [{find}]\n{stated}")


def report(stated, find=ALL, language="en"):
    return helpers.markdown(task(stated, find), language)


@pytest.mark.parametrize(
    ("stated", "language"),
    [
        (SURDS, "uk"),
        (REPEATED, "en"),
        ("iir: {h: '(1 - z^-1)/(1 - z^-4)'}", "uk"),
        ("iir: {h: '(1 + 0.3z^-1)/(1 + 0.2z^-1 + 0.3z^-2 + 0.1z^-3)'}", "en"),
        ("fir: {b: [1, 2, 2]}", "uk"),
    ],
)
def test_every_formula_follows(stated, language):
    assert check_report(report(stated, language=language)).displayed >= 10


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        (r"z^{-2}Y(z) + X(z)", r"z^{-2}Y(z) - X(z)"),
        (r"\right)Y(z) = X(z)", r"\right)Y(z) = 2X(z)"),
        (r"\cdot 2} = 3", r"\cdot 4} = 3"),
        (r"h_{2}[n] = -2", r"h_{2}[n] = 2"),
        (r"\right\rvert < \frac{1}{3}", r"\right\rvert > \frac{1}{2}"),
    ],
)
def test_the_calculator_sees_a_wrong_step(right, wrong):
    text = report(FRACTIONS)
    assert right in text
    with pytest.raises(WrongReport):
        check_report(text.replace(right, wrong))


def test_fractions_stay_and_real_poles_have_no_conjugates():
    text = report(FRACTIONS)
    assert "0.8333" not in text
    assert "onjugate" not in text
    assert r"\left\lvert z\right\rvert > \frac{1}{2}" in report(FRACTIONS, "transfer-function")


def test_the_table_of_roots_has_multiplicities_only_if_a_root_repeats():
    assert "| Multiplicity |" in report(REPEATED, "roots")
    simple = report(SURDS, "roots")
    assert r"\pm \frac{\pi}{4}" in simple
    assert "Multiplicity" not in simple


def test_the_roots_are_those_of_the_polynomials_in_z():
    answer = solve(task(REPEATED, "roots")).results()["answers"]["roots"]
    for name, row in (("zeros", [1, 2, 3, 4]), ("poles", [1, -1, 0.25, 0])):
        assert np.poly([complex(*point) for point in answer[name]]) == pytest.approx(row)


def test_a_cancelled_unstable_pole_is_mentioned():
    text = report("iir: {h: '(1 - 2z^-1)/(1 - 2.5z^-1 + z^-2)'}", "stability")
    assert "The filter is stable" in text
    assert "cancelled by a zero" in text


def test_the_angle_of_a_polar_pole_is_no_typed_fraction():
    text = report("iir: {poles: [0.9e^(jπ/4), 0.9e^(-jπ/4)]}", "transfer-function")
    assert r"\right\rvert > \text{0.9}" in text


def test_a_radius_is_checked_against_its_decimal():
    text = report("iir: {h: '1/(1 - 9/10 z^-1)'}", "transfer-function")
    assert check_report(text).inline
    with pytest.raises(WrongReport):
        check_report(text.replace(r"= \text{0.9}", r"= \text{0.8}"))
