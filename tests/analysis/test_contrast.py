"""A printed comparison shows its verdict."""

import numpy as np
import pytest

from filtercalc.analysis.contrast import contrast


@pytest.mark.parametrize(
    "achieved, required, expected",
    [
        (1.00041234, 1, (1.0004, 1)),
        (0.99996, 1, (0.99996, 1)),
        (1 + 9e-7, 1, (1, 1)),
        (1 + 1.2e-6, 1, (1.000001, 1)),
        (0.41234567, 0.4455, (0.4123, 0.4455)),
        (32.58012, 20 * np.log10(44), (32.58, 32.869)),
        (0.00002, 0.0001 / 3, (0.00002, 0.0000333)),
    ],
)
def test_the_digits_are_the_fewest_that_show_the_verdict(achieved, required, expected):
    shown = contrast(achieved, required)
    assert (shown.achieved, shown.required) == expected


def test_rounding_never_changes_a_verdict():
    random = np.random.default_rng(1)
    for _ in range(2000):
        required = random.uniform(0.01, 100)
        difference = random.choice([-1, 1]) * 10 ** random.uniform(-9, 0)
        shown = contrast(required + difference, required)
        expected = np.sign(difference) if abs(difference) > 1e-6 else 0
        assert np.sign(shown.achieved - shown.required) == expected
