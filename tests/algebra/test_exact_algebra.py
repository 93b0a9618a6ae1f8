"""Exact numbers, roots, partial fractions and their printing, against NumPy and SciPy."""

import math
import random

import numpy as np
import pytest
import sympy
from scipy import signal

from filtercalc.algebra import (
    Printer,
    System,
    as_ascii,
    exact,
    inverse,
    is_exact,
    partial_fractions,
    regions,
)
from filtercalc.report.numbers import Numbers

IMPULSE = signal.unit_impulse(20)
FACTORS = ([1, -1 / 2], [1, 1 / 3], [1, -3 / 2], [1, -1, 1 / 2], [1, -1, -1], [1, 0.2, 0.3, 0.1])


def typed(b, a, text="1/2"):
    return System.typed([(b, a)], text)


def random_filter(seed):
    rng = random.Random(seed)
    a = np.array([1.0])
    for factor in rng.choices(FACTORS, k=rng.randint(1, 3)):
        a = np.convolve(a, factor)
    return [rng.randint(1, 5) for _ in range(rng.randint(1, 5))], a.tolist()


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        (5 / 6, "5/6"),
        (0.123456789, "123456789/1000000000"),
        (-1.8 * math.cos(math.pi / 4), "-9*sqrt(2)/10"),
        (2 - math.sqrt(3), "2 - sqrt(3)"),
        (0.833333, "833333/1000000"),
    ],
)
def test_a_float_gives_back_what_was_typed(value, expected):
    assert str(exact(value)) == expected


def test_recovery_changes_no_value_beyond_rounding_noise():
    rng = random.Random(1)
    values = [rng.uniform(-3, 3) for _ in range(100)]
    assert [float(exact(value)) for value in values] == pytest.approx(values, rel=2e-14, abs=0)
    assert not is_exact(exact(math.pi))


@pytest.mark.parametrize("seed", range(12))
def test_the_closed_form_and_the_sections_give_the_recursion(seed):
    b, a = random_filter(seed)
    expected = signal.lfilter(b, a, IMPULSE)
    expansion = partial_fractions(typed(b, a))
    assert inverse(expansion).samples() == pytest.approx(expected, rel=1e-7, abs=1e-7)
    branches = [*expansion.sections, System(expansion.direct)]
    total = sum(signal.lfilter(*branch.floats, IMPULSE) for branch in branches)
    assert total == pytest.approx(expected, rel=1e-6, abs=1e-6)


@pytest.mark.parametrize("seed", range(12, 16))
def test_each_region_gives_the_contour_integral(seed):
    b, a = random_filter(seed)
    system = typed(b, a)
    for region in regions(system):
        outer = float(region.outer or 3 * region.inner)
        radius = (float(region.inner) + outer) / 2
        delays = np.exp(-2j * np.pi * np.arange(4096) / 4096) / radius
        samples = np.fft.ifft(np.polyval(b[::-1], delays) / np.polyval(a[::-1], delays)).real
        expected = [samples[n] * radius**n for n in range(-3, 4)]
        form = inverse(partial_fractions(system), region.inner)
        assert form.samples(-3, 7) == pytest.approx(expected, rel=1e-6, abs=1e-6)
        assert region.is_stable == (region.inner < 1 < (region.outer or math.inf))


def test_a_designed_filter_is_expanded_from_its_own_poles():
    zeros, poles, gain = signal.ellip(10, 1, 60, 0.2, output="zpk")
    system = System.measured(*signal.zpk2tf(zeros, poles, gain), zeros, poles)
    expected = signal.sosfilt(signal.zpk2sos(zeros, poles, gain), IMPULSE)
    assert inverse(partial_fractions(system)).samples() == pytest.approx(expected, abs=1e-9)


def test_roots_of_a_quartic_with_surds_stay_exact():
    poles = typed([1], [1, 0, 0, 0, 1]).poles
    assert [pole.angle for pole in poles] == [sympy.pi / 4, 3 * sympy.pi / 4]
    assert [pole.modulus for pole in poles] == [1, 1]


@pytest.mark.parametrize(
    ("b", "a", "stability"),
    [
        ([1], [1, -0.999999], "stable"),
        ([1], [1, -1, 1], "marginal"),
        ([1], [1, -2, 1], "unstable"),
        ([1, -2], [1, -2.5, 1], "stable"),
    ],
)
def test_stability(b, a, stability):
    assert typed(b, a).stability == stability


@pytest.mark.parametrize(
    ("b", "a", "text", "expected"),
    [
        ([1], [1, -5 / 6, 1 / 6], "5/6", "3(1/2)^n u[n] - 2(1/3)^n u[n]"),
        ([1], [1, -0.75, 0.125], "0.75", "2*0.5^n u[n] - 0.25^n u[n]"),
        ([1], [1, -1, 1 / 4], "1/4", "(1 + n)(1/2)^n u[n]"),
        ([0, 1], [1, -1, 1], "1", "(2sqrt(3)/3) sin(pi n/3) u[n]"),
        ([1, 1], [1, -1], "1", "-delta[n] + 2 u[n]"),
    ],
)
def test_a_closed_form_is_printed_as_its_problem_was_typed(b, a, text, expected):
    system = typed(b, a, text)
    form = inverse(partial_fractions(system))
    assert as_ascii(Printer.plain(system).closed_form(form)) == expected


def test_a_long_fraction_is_a_decimal_and_a_short_one_has_its_decimal_beside_it():
    printer = Printer(Numbers(","), in_fractions=True)
    assert printer.number(sympy.Rational(12347, 98761)) == "0,12502"
    assert printer.result(sympy.Rational(1, 3)) == r"\frac{1}{3} \approx 0,33333"
    assert printer.radius(sympy.Rational(99999999, 100000007)) == "0,99999992"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1/((1 - 2z^-1)(1 - 0.4z^-1))", "1/((1 - 2z^-1)(1 - 0.4z^-1))"),
        ("z^2/((z - 2)(z - 0.4))", "z^2/((z - 2)(z - 0.4))"),
        ("z^2/(z^2 - 2.4z + 0.8)", "z^2/(z^2 - 2.4z + 0.8)"),
        ("1/(1 - 2.4z^-1 + 0.8z^-2)", ""),
    ],
)
def test_a_transfer_function_is_restated_in_the_form_that_was_typed(text, expected):
    system = typed([1], [1, -2.4, 0.8], text)
    assert as_ascii(Printer.plain(system).as_typed(system, text)) == expected
