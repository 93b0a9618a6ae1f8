"""Typed sequences against their samples, calculated directly."""

from fractions import Fraction

import numpy as np
import pytest
from scipy.signal import lfilter

from filtercalc.reading.expressions.sequences import parse_initial, parse_sequence

n = np.arange(30)
pi = np.pi


def listed(*samples):
    return np.pad(np.array(samples, float), (0, len(n) - len(samples)))


@pytest.mark.parametrize(
    ("text", "samples", "poles"),
    [
        ("[1, 2]", listed(1, 2), 0),
        ("x[n] = {1/2, -sqrt(4), 3}", listed(0.5, -2, 3), 0),
        ("[0,5; 1]", listed(0.5, 1), 0),
        ("[1 -2 3]", listed(1, -2, 3), 0),
        ("1,2,3", listed(1, 2, 3), 0),
        ("[0.75]", listed(0.75), 0),
        ("h[n] = (0.5)^n u[n] + 2δ[n-1]", 0.5**n + 2 * (n == 1), 1),
        ("u(n) − u(n−5)", n < 5, 0),
        ("u[n] u[3-n] n", n * (n < 4), 0),
        ("(1/3)ⁿ⁻¹ u[n-1]", 3.0 ** (1 - n) * (n >= 1), 1),
        ("(n+1)^2 (-0.5)^n u[n+1]", (n + 1) ** 2 * (-0.5) ** n, 3),
        (
            "e^(-0.2n) sin(πn/4 + 30°) u[n-2]",
            np.exp(-n / 5) * np.sin(pi * (n / 4 + 1 / 6)) * (n > 1),
            2,
        ),
        ("cos(πn) u[n] + (-1)^n u[n]", 2 * (-1.0) ** n, 1),
        ("cos(0.3n) sin(0.3n) u[n]", np.sin(0.6 * n) / 2, 2),
        ("1/2^n + 1/3 delta[n], n >= 0", 0.5**n + (n == 0) / 3, 1),
        ("2^-n cos(π/3 n) (u[n] - u[n-8])", 0.5**n * np.cos(pi * n / 3) * (n < 8), 0),
        ("0", 0 * n, 0),
    ],
)
def test_the_transform_gives_the_samples_back(text, samples, poles):
    sequence = parse_sequence(text)
    b, a = (np.array(part, float) for part in (sequence.b, sequence.a))
    assert lfilter(b, a, listed(1)) == pytest.approx(np.array(samples, float), abs=1e-12)
    assert len(a) - 1 == poles


def test_fractions_stay_exact():
    sequence = parse_sequence("1/3 cos(πn/3) u[n]")
    assert (sequence.b, sequence.a) == ((Fraction(1, 3), Fraction(-1, 6)), (1, -1, 1))


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("cos(πn/3)", r"write cos\(πn/3\) u\[n\].*`at`"),
        ("0.5^n + 1", r"write \(0.5\^n \+ 1\) u\[n\]$"),
        ("δ[n+2]", "starts at n = -2"),
        ("2^n u[-n-1]", "regions"),
        ("0.5^n-1 u[n-1]", "where the power ends"),
        ("e^-2n u[n]", "where the power ends"),
        ("cos(n/2π) u[n]", "two readings"),
        ("[0,5, 1]", "decimal"),
        ("{1, 2, ...}", "formula"),
        ("u[n]/n", "list the samples"),
        ("a^n u[n]", "'a' is unknown"),
        ("u[2n]", "whole number"),
        ("u[n-65]", "limit of 64"),
        ("n^6 cos(n) u[n]", "12 poles"),
        ("(1e300)^n u[n-60]", "powers"),
        ("exp(1000n) u[n]", "powers"),
        ("e^300 e^300 e^300 u[n]", "powers"),
        ("", "missing"),
    ],
)
def test_a_refusal_says_what_to_write(text, advice):
    with pytest.raises(ValueError, match=advice):
        parse_sequence(text, is_input=True)


def test_initial_values():
    values = parse_initial("y(−3) = y(-1) = 0,5; x[-1] = -1/3 and x[-2]=2")
    assert (values.y, values.x) == ((0.5, 0, 0.5), (Fraction(-1, 3), 2))


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("2, 1", "name of its sample"),
        ("y[0] = 1", "backwards"),
        ("y[-1] = 1, y[-1] = 2", "twice"),
        ("y[-1] = n", "a number is expected"),
        ("y[-1] =", "missing"),
    ],
)
def test_wrong_initial_values(text, advice):
    with pytest.raises(ValueError, match=advice):
        parse_initial(text)
