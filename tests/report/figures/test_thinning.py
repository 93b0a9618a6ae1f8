import numpy as np
from scipy.signal import find_peaks

from filtercalc.report.figures.thinning import thinned


def test_a_long_curve_keeps_every_lobe_and_all_points_near_an_edge():
    x = np.linspace(0, 0.5, 500_000)
    y = np.abs(np.sinc(20_001 * x))
    kept_x, kept_y = thinned(x, y, [0.2])
    assert len(kept_x) < len(x) / 4
    assert np.array_equal(kept_y[find_peaks(kept_y)[0]], y[find_peaks(y)[0]])
    assert np.array_equal(kept_x[abs(kept_x - 0.2) < 0.01], x[abs(x - 0.2) < 0.01])
