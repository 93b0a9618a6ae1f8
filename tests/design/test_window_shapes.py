"""A window's x runs from −1 to 1, as it does in the Octave programs."""

import numpy as np
import pytest

from filtercalc.design.windows import distinct_windows, right_half

SIZE, BETA = 11, 4.5


@pytest.mark.parametrize("name", distinct_windows())
def test_a_shape_gives_both_halves_of_the_window(name):
    window = distinct_windows()[name]
    half = right_half(window, SIZE, BETA)
    whole = window.shape(np.linspace(-1, 1, SIZE), BETA)
    assert whole == pytest.approx([*half[:0:-1], *half], abs=1e-12)
