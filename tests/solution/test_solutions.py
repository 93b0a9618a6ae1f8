"""What a solution adds to the measurements: names of shapes, and the search for a size."""

import numpy as np
import pytest
from scipy import signal

from filtercalc import solve
from filtercalc.solution.fir.sizing import find_size
from filtercalc.task import kinds
from filtercalc.task.model import FirSpec, Task

RATE = 1000

WITH_LAYOUT = [name for name, kind in kinds.TYPES.items() if kind.layout]


def task_of(name, fir, ap=0.5, as_=35, width=40):
    """Transitions around 150 Hz and, for a band filter, around 330 Hz."""
    layout = kinds.TYPES[name].layout
    edges = {"pass": [], "stop": []}
    for cutoff, below, above in zip((150, 330), layout, layout[1:], strict=False):
        edges[below].append(cutoff - width / 2)
        edges[above].append(cutoff + width / 2)
    return Task(name, RATE, tuple(edges["pass"]), tuple(edges["stop"]), ap, as_, fir=fir)


@pytest.mark.parametrize("name", WITH_LAYOUT)
def test_the_shape_is_the_type_with_the_measured_layout(name):
    assert solve(task_of(name, FirSpec("hamming", 61))).fir.specification.shape == name


def meets_by_scipy(task, size):
    b = signal.firwin(size, task.cutoffs, pass_zero=task.type, scale=task.fir.scale, fs=RATE)
    for kind, low, high in task.bands:
        gains = np.abs(signal.freqz(b, worN=np.linspace(low, high, 500), fs=RATE)[1])
        losses = -20 * np.log10(np.maximum(gains, 1e-20))
        is_met = np.abs(losses).max() <= task.ap if kind == "pass" else losses.min() >= task.as_
        if not is_met:
            return False
    return True


@pytest.mark.parametrize("scale", [False, True])
@pytest.mark.parametrize("seed, name", list(enumerate(WITH_LAYOUT)))
def test_the_search_finds_the_first_size_that_scipy_accepts(seed, name, scale):
    random = np.random.default_rng(seed)
    ap, as_, width = random.uniform([0.05, 25, 40], [1, 50, 80]).tolist()
    task = task_of(name, FirSpec("hamming", scale=scale), ap, as_, width)
    expected = next(size for size in range(3, 301, 2) if meets_by_scipy(task, size))
    assert find_size(task, task.fir).size == expected
