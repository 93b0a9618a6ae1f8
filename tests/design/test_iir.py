from dataclasses import replace

import numpy as np
import pytest
from helpers import SCIPY_NAMES, SCIPY_ORDERS, assert_close, iir_levels, solved
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy import signal

from filtercalc import InputError, solve, variant
from filtercalc.task.model import IirSpec, Task

TYPES = ["lowpass", "highpass", "bandpass", "bandstop"]


def masked(kind, edges, ap, as_, spec):
    inner, outer = (edges[1:3], edges[::3]) if kind.startswith("band") else (edges[:1], edges[3:])
    bands = (inner, outer) if kind in ("lowpass", "bandpass") else (outer, inner)
    return Task(kind, 1000, *map(tuple, bands), ap, as_, iir=spec)


@pytest.mark.parametrize("prototype", SCIPY_NAMES)
@pytest.mark.parametrize("kind", TYPES)
@settings(max_examples=15)
@given(
    edges=st.lists(st.integers(1, 499), min_size=4, max_size=4, unique=True).map(sorted),
    ap=st.floats(0.05, 3),
    as_=st.floats(8, 100),
    match=st.sampled_from([None, "passband", "stopband"]),
)
def test_design_is_stable_sufficient_and_least(kind, prototype, edges, ap, as_, match):
    task = masked(kind, edges, ap, as_, IirSpec(prototype, match=match))
    try:
        solution = solve(task)
    except InputError as error:
        assume("the limit is 40" not in str(error))
        raise
    iir, choice = solution.iir, solution.iir.design.analog.mask.choice
    deviation, attenuation = iir_levels(solution)
    assert max(np.abs(np.roots(section[3:])).max() for section in iir.sos) < 1
    assert iir.verdict.meets_spec == (deviation <= ap + 1e-5 and attenuation >= as_ - 1e-5)
    assert iir.verdict.meets_spec or (prototype == "bessel" and choice.least is None)
    if choice.order > 1:
        lower = solve(replace(task, iir=replace(task.iir, order=choice.order - 1)))
        deviation, attenuation = iir_levels(lower)
        assert (deviation > ap or attenuation < as_) and not lower.iir.verdict.meets_spec
    if prototype in SCIPY_ORDERS:
        bands = np.squeeze(task.passband), np.squeeze(task.stopband)
        assert choice.order <= SCIPY_ORDERS[prototype](*bands, ap, as_, fs=1000)[0]


@pytest.mark.parametrize("prototype", SCIPY_NAMES)
@pytest.mark.parametrize("kind", TYPES)
@pytest.mark.parametrize("order", [1, 4, 5])
def test_cutoff_design_equals_scipy(kind, prototype, order):
    cutoff = (100, 250) if kind.startswith("band") else (250,)
    iir = solve(Task(kind, 1000, ap=1, as_=40, cutoff=cutoff, iir=IirSpec(prototype, order))).iir
    b, a = signal.iirfilter(
        order, np.squeeze(cutoff), 1, 40, kind, ftype=SCIPY_NAMES[prototype], fs=1000
    )
    assert_close(iir.filter.b, b, 1e-9)
    assert_close(iir.filter.a, a, 1e-9)


@pytest.mark.parametrize("prototype", SCIPY_NAMES)
@pytest.mark.parametrize("kind", TYPES)
@pytest.mark.parametrize("match", ["passband", "stopband"])
def test_match_meets_its_edge_exactly(kind, prototype, match):
    task = masked(kind, [20, 100, 130, 400], 2, 25, IirSpec(prototype, match=match))
    gains = np.abs(
        signal.sosfreqz(solve(task).iir.sos, np.array(getattr(task, match), float), fs=1000)[1]
    )
    worst, level = (gains.min(), 2) if match == "passband" else (gains.max(), 25)
    assert -20 * np.log10(worst) == approx(level, abs=1e-6)


def test_bessel_out_of_reach_gives_its_best_order():
    task = replace(variant(12), iir=IirSpec("bessel"), fir=None)
    reached = [
        iir_levels(solve(replace(task, iir=IirSpec("bessel", order))))[1] for order in range(1, 9)
    ]
    assert solve(task).iir.verdict.stopband.decibels == approx(max(reached), abs=1e-3)
    assert max(reached) < 37


def test_centre_and_bandwidth_are_exact():
    task = Task("bandstop", 1000, centre=400, bandwidth=50, iir=IirSpec("butterworth", 2))
    iir = solve(task).iir
    low, high = iir.specification.half_power
    assert high - low == approx(50, abs=1e-5) and iir.filter.magnitude(0.4) < 1e-12


def test_highest_order_at_a_high_rate_stays_finite():
    task = Task("bandpass", 1e9, cutoff=(1e8, 2e8), iir=IirSpec("butterworth", 40))
    assert solve(task).iir.specification.half_power == approx((1e8, 2e8))


def test_measured_edges_lie_where_the_levels_are_crossed():
    iir = solved(12).iir
    for transition in iir.specification.transitions:
        gains = signal.sosfreqz(iir.sos, [transition.pass_edge, transition.stop_edge], fs=5000)[1]
        assert -20 * np.log10(np.abs(gains)) == approx([1.5, 37], abs=1e-5)


@pytest.mark.parametrize(
    "name, rippled",
    [
        (10, [False, False, False]),
        (11, [True, False, True]),
        (12, [False, True, False]),
        ("elliptic-bandpass", [True, True, True]),
    ],
)
def test_ripple_is_found_where_the_prototype_has_it(name, rippled):
    assert [band.is_rippled for band in solved(name).iir.specification.bands] == rippled
