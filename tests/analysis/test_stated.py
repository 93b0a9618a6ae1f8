import mpmath
import numpy as np
import pytest
from scipy import signal

from filtercalc.numerics import exact
from filtercalc.numerics.by_coefficients import stated_filter

DESIGNS = {
    "butter": lambda order, edge: signal.butter(order, edge),
    "ellip": lambda order, edge: signal.ellip(order, 1, 60, edge),
    "cheby2 high-pass": lambda order, edge: signal.cheby2(order, 40, edge, "high"),
}


def value_at(f, row):
    return sum(
        mpmath.mpf(repr(c)) * mpmath.expjpi(2 * mpmath.mpf(f) * k) for k, c in enumerate(row)
    )


@pytest.mark.parametrize("edge", [0.0002, 0.02, 0.3])
@pytest.mark.parametrize("order", [2, 7, 12])
@pytest.mark.parametrize("name", DESIGNS)
def test_crowded_roots_are_those_of_the_coefficients(name, order, edge):
    b, a = (tuple(row.tolist()) for row in DESIGNS[name](order, edge))
    digital = stated_filter([(b, a)])
    assert digital.is_stable == exact.is_stable(digital.exact_a)
    f = edge / 2 * np.array([0.3, 0.9, 1.1, 1.6])
    with mpmath.workdps(80):
        expected = [float(abs(value_at(x, b) / value_at(x, a))) for x in f]
    assert digital.magnitude(f) == pytest.approx(expected, abs=1e-5 * max(expected))


def test_repeated_roots_of_rounded_coefficients_stay_repeated():
    a = tuple(np.poly([1 / 3] * 3 + [0.9] * 2).tolist())
    poles = stated_filter([((1.0,), a)]).poles
    assert len(set(poles)) == 2
    assert poles == pytest.approx([0.9] * 2 + [1 / 3] * 3)
