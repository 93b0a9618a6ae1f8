"""What the report chooses to show."""

from dataclasses import replace
from types import SimpleNamespace

import pytest
from helpers import solved

from filtercalc import solve
from filtercalc.report.text.views.conclusions_view import ComparisonView
from filtercalc.report.text.views.fir_view import FirView
from filtercalc.report.text.views.task_view import goals, references


def view_at(size):
    task = solved(7).task
    return FirView(solve(replace(task, iir=None, fir=replace(task.fir, size=size))).fir)


@pytest.mark.parametrize("size, rows, shown", [(33, 33, 33), (34, 17, 7), (35, 18, 7)])
def test_a_long_filter_shows_half_its_table_and_the_ends_of_its_vector(size, rows, shown):
    view = view_at(size)
    assert len(view.tap_rows(view.is_long)) == rows and sum(map(len, view.vector_runs)) == shown
    assert all(row.n + row.mirror == size - 1 for row in view.tap_rows(view.is_long))


def test_packed_rows_hold_the_first_half_under_the_right_indices():
    view = view_at(131)
    assert view.is_packed and not view_at(129).is_packed
    cells = {first + k: tap for first, row in view.packed_rows() for k, tap in enumerate(row)}
    assert len(cells) % view.taps_per_row == 0
    taps = {n: tap for n, tap in cells.items() if tap is not None}
    assert taps == dict(enumerate(view.fir.design.b[:66]))


@pytest.mark.parametrize(
    "meets_spec, cost, is_cheaper", [(True, 19, True), (True, 20, False), (False, 19, False)]
)
def test_only_an_iir_filter_that_meets_the_mask_is_cheaper(meets_spec, cost, is_cheaper):
    fir = SimpleNamespace(sufficient_multiplications=20)
    iir = SimpleNamespace(verdict=SimpleNamespace(meets_spec=meets_spec), multiplications=cost)
    assert ComparisonView(fir, iir).iir_is_cheaper == is_cheaper


def test_goals_point_only_to_sections_that_the_report_has():
    solution = solved(7)
    fir_alone = {goal.word: goal.labels for goal in goals(solution.fir, None, True)}
    assert "analog" not in fir_alone
    assert fir_alone["impulse_and_equation"] == ["fir-taps", "fir-transfer"]
    iir_alone = {goal.word: goal.labels for goal in goals(None, solution.iir, False)}
    assert iir_alone["analog"] == ["iir-analog"] and iir_alone["equation_alone"] == ["iir-transfer"]


def test_a_method_adds_its_own_sources_after_the_manual():
    assert references(solved(7).task) == ["manual"]
    assert references(solved("tunable").task) == ["manual", "tunable_paper"]
