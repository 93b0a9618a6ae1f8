"""The judgements and choices behind the IIR chapter's sentences."""

from dataclasses import replace
from types import SimpleNamespace
from unittest.mock import patch

import numpy as np
import pytest
from helpers import solved

from filtercalc.analysis.precision import Digits
from filtercalc.design.order import OrderChoice
from filtercalc.report.text.views.analog_view import search_rows
from filtercalc.report.text.views.iir_view import IirView
from filtercalc.solution.iir.tuning import width_spread
from filtercalc.task import kinds
from filtercalc.task.model import AnalogSpec, IirSpec, Task

EDGES = {
    "lowpass": ((100,), (200,)),
    "highpass": ((200,), (100,)),
    "bandpass": ((150, 200), (100, 300)),
    "bandstop": ((100, 400), (150, 300)),
}


def view_of(kind, prototype="butterworth", edges=None, **iir):
    task = Task(kind, 1000, *(edges or EDGES[kind]), 1, 30, iir=IirSpec(prototype, **iir))
    return IirView(solved(task).iir)


def test_a_width_is_steady_within_three_per_cent_and_only_if_all_are_measured():
    assert width_spread([20.5, 20, 20.2]).is_steady
    spread = width_spread([20.7, 20, 20.2])
    assert (spread.least, spread.largest, spread.is_steady) == (20, 20.7, False)
    assert width_spread([20, None, 20]) is None
    assert width_spread([]) is None


@pytest.mark.parametrize(
    "direct, cascade, expected", [(9, 5, True), (5, 5, False), (9, None, False), (None, 5, False)]
)
def test_the_cascade_is_recommended_only_for_a_known_saving(direct, cascade, expected):
    digits = Digits(direct, cascade, 5, 5, 5, None)
    view = view_of("lowpass")
    with patch.object(view, "iir", SimpleNamespace(digits=digits)):
        assert view.recommends_cascade is expected


def test_the_discretisation_is_blamed_only_where_the_analog_filter_would_do():
    assert view_of("lowpass", method="backward-difference").blames_discretisation
    assert not view_of("lowpass", method="backward-difference", order=2).blames_discretisation
    assert not view_of("lowpass").blames_discretisation


@pytest.mark.parametrize("order", [3, 4])
@pytest.mark.parametrize("name", kinds.PROTOTYPES)
def test_a_ripple_minimum_is_claimed_only_where_the_gain_starts_low(name, order):
    view = view_of("lowpass", name, order=order).analog
    expected = 1 / np.hypot(1, view.epsilon_p) if view.starts_at_ripple_minimum else 1
    assert view.prototype.static_gain == pytest.approx(expected)


def test_the_step_response_settles_with_its_sign():
    assert view_of("lowpass").step_limit == "positive"
    assert view_of("highpass").step_limit == "zero"
    inverting = Task(
        "", 1000, iir=IirSpec(method="backward-difference", analog=AnalogSpec((-100,), (1, 100)))
    )
    assert IirView(solved(inverting).iir).step_limit == "negative"


@pytest.mark.parametrize("kind", EDGES)
def test_the_new_zeros_are_where_the_sentence_puts_them(kind):
    analog = view_of(kind).analog
    centre = analog.transform.centre or 0
    places = {
        "plain": set(),
        "zeros_at_origin": {0},
        "zeros_at_both_ends": {0},
        "zeros_at_centre": {1j * centre, -1j * centre},
    }
    assert set(analog.filter.zeros) == places[analog.new_zeros]
    assert bool(analog.filter.excess) == (analog.new_zeros in ("plain", "zeros_at_both_ends"))


@pytest.mark.parametrize("kind", EDGES)
@pytest.mark.parametrize("name, match", [("butterworth", "stopband"), ("chebyshev2", "passband")])
def test_the_printed_stretch_gives_the_scale_in_use(kind, name, match):
    analog = view_of(kind, name, match=match).analog
    stretched = analog.reference.scale * analog.stretch.top / analog.stretch.bottom
    assert stretched == pytest.approx(analog.transform.scale)
    assert analog.stretch.grows == (stretched > analog.reference.scale)


@pytest.mark.parametrize(
    "kind, edges, name",
    [
        ("bandpass", ((150, 200), (50, 250)), "lower_stop"),
        ("bandpass", ((150, 200), (120, 400)), "upper_stop"),
        ("bandstop", ((50, 250), (150, 200)), "lower_pass"),
        ("bandstop", ((120, 400), (150, 200)), "upper_pass"),
    ],
)
def test_the_edge_with_slack_is_the_one_that_moves(kind, edges, name):
    mask = view_of(kind, edges=edges).analog.mask
    moved = mask.moved_edge
    assert moved.name == name
    assert moved.kept_omega == mask.symmetry.outer[moved.kept_number - 1]
    assert moved.omega * moved.kept_omega == pytest.approx(mask.symmetry.inner_product)


def test_a_long_search_keeps_its_start_its_best_and_its_end():
    choice = OrderChoice(14, None, None, tuple(-abs(order - 14) for order in range(1, 34)))
    assert [order for order, _ in search_rows(choice)] == [*range(1, 7), 10, 13, 14, 15, 20, 30, 33]
    assert search_rows(replace(choice, tried=(3.0, 5.0))) == [(1, 3.0), (2, 5.0)]
