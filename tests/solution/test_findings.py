"""The judgements behind the report's sentences, each on either side of its boundary."""

from dataclasses import replace
from types import SimpleNamespace

import pytest
from helpers import solved
from scipy import signal

from filtercalc.analysis.specification import Transition
from filtercalc.analysis.verdict import Level
from filtercalc.design.windows import kaiser_beta, kaiser_range
from filtercalc.report.text.views.fir_levels import first_miss
from filtercalc.report.text.views.specification_view import SpecificationView
from filtercalc.solution import findings

LOWPASS = ("pass", "stop")


@pytest.fixture
def bandpass():
    part = solved(7).iir
    assert part.task.type == "bandpass" and part.verdict.meets_spec
    return part


@pytest.mark.parametrize(
    "changes, outcome, is_weak",
    [
        ({}, "as_asked", False),
        ({"peak": 0.5}, "as_asked", False),
        ({"basis": "swing"}, "as_asked", True),
        ({"layout": LOWPASS, "peak": 0.71}, "other", False),
        ({"layout": LOWPASS, "peak": 0.70}, "other", True),
        ({"layout": ()}, "flat", False),
    ],
)
def test_shape(bandpass, changes, outcome, is_weak):
    shape = findings.shape(bandpass.task, replace(bandpass.specification, **changes))
    assert (shape.outcome, shape.is_weak) == (outcome, is_weak)


@pytest.mark.parametrize("static_gain, is_peak", [(0.999999, True), (0.9999, False)])
def test_the_peak_is_at_zero_if_it_prints_so(bandpass, static_gain, is_peak):
    spec = replace(bandpass.specification, peak=1.0, static_gain=static_gain)
    assert findings.shape(bandpass.task, spec).peaks_at_zero == is_peak


def test_only_the_middle_band_is_enclosed(bandpass):
    view, spec = SpecificationView(bandpass), bandpass.specification
    unrippled = [view.character(replace(band, is_rippled=False)) for band in spec.bands]
    assert unrippled == ["monotonic", "smooth", "monotonic"]
    assert view.middle_band == spec.bands[1]
    two_bands = SimpleNamespace(specification=replace(spec, bands=spec.bands[:2]))
    assert SpecificationView(two_bands).middle_band is None


def test_the_stopband_is_the_gravest_miss_and_the_overshoot_the_least(bandpass):
    task = bandpass.task
    verdict = SimpleNamespace(
        passband=Level(5.0, 300.0),
        stopband=Level(7.0, 50.0),
        overshoot=Level(9.0, 150.0),
        overshoot_limit=task.ap,
        meets_bands=True,
        meets_stopband=True,
    )
    assert first_miss(task, verdict) == findings.Miss("overshoot", 9.0, pytest.approx(task.ap))
    verdict.meets_bands = False
    assert first_miss(task, verdict) == findings.Miss("passband", 5.0, task.ap)
    verdict.meets_stopband = False
    assert first_miss(task, verdict) == findings.Miss("stopband", 7.0, task.as_)


def test_given_transitions_are_quoted_only_where_they_differ_and_compare(bandpass):
    task, spec = bandpass.task, bandpass.specification
    found = findings.transitions(task, spec)
    assert (found.given_widths, found.given_cutoffs) == ([100, 200], [150, 550])
    exact = tuple(Transition(*edges, None) for edges in task.transitions)
    for other in replace(spec, transitions=exact), replace(spec, layout=LOWPASS):
        found = findings.transitions(task, other)
        assert found.given_widths == found.given_cutoffs == []


@pytest.mark.parametrize(
    "direct, cascade, saves",
    [(9, 5, True), (5, 5, False), (None, 5, True), (5, None, False), (None, None, False)],
)
def test_cascade_saves_digits(direct, cascade, saves):
    assert findings.cascade_saves_digits(direct, cascade) == saves


@pytest.mark.parametrize(
    "level, piece", [(21, "low"), (21.1, "middle"), (50, "middle"), (50.1, "high")]
)
def test_the_printed_piece_of_kaisers_formula_is_the_one_in_use(level, piece):
    assert kaiser_range(level) == piece
    assert kaiser_beta(level) == pytest.approx(signal.kaiser_beta(level))
