"""The checker's short cuts refuse nothing that is right, and its fits do not run out of steps."""

from dataclasses import replace
from decimal import Decimal

import pytest
import scipy_answers
from helpers import VARIANTS
from scipy import optimize, signal

from filtercalc import variant
from filtercalc.classroom.checking.answers.interpretations import interpret_direct
from filtercalc.classroom.checking.judging.diagnosis import is_right, is_usual
from filtercalc.classroom.checking.judging.screening import is_surely_unstable, surely_misses_mask


def direct_form(task, form=".17g", step=1):
    rows = signal.zpk2tf(*scipy_answers.iir(task))
    b, a = (tuple(Decimal(format(value, form)) for value in row[::step]) for row in rows)
    (answer,) = interpret_direct(b, a)
    return answer


@pytest.mark.parametrize("form", [".3g", ".6f", ".17g"])
def test_screening_passes_every_right_answer(form):
    for task in map(variant, VARIANTS):
        answer = direct_form(task, form)
        assert not is_surely_unstable(answer) and not surely_misses_mask(answer, task)


def test_screening_stops_what_is_plainly_wrong():
    task = variant(2)
    assert is_surely_unstable(direct_form(task, step=-1))
    assert surely_misses_mask(direct_form(replace(task, ap=task.ap + 0.1)), task)
    assert surely_misses_mask(direct_form(task), replace(task, as_=task.as_ + 20))


@pytest.mark.parametrize("number", [2, 7])
def test_every_fit_ends_by_converging(monkeypatch, number):
    task = variant(number)
    answer = [direct_form(replace(task, ap=0.9 * task.ap), ".10g")]
    least_squares, results = optimize.least_squares, []

    def recorded(*arguments, **options):
        results.append(least_squares(*arguments, **options))
        return results[-1]

    monkeypatch.setattr(optimize, "least_squares", recorded)
    assert not is_usual(answer, task) and is_right(answer, task)
    assert results and all(result.success for result in results)
