"""The course's table gives `ap` and `as` to the IIR filter alone; a user's own task does not."""

from dataclasses import replace

import pytest

from filtercalc.reading.spec import parse_spec
from filtercalc.reading.starter import starter_spec
from filtercalc.reading.tables.tasks import load_table, variant
from filtercalc.solution.stated import fir_borrows_levels
from filtercalc.task.model import FirSpec


def test_every_row_of_the_course_borrows_them_also_as_a_spec():
    for task in load_table().tasks.values():
        assert fir_borrows_levels(task)
        assert fir_borrows_levels(parse_spec(starter_spec(task)))


@pytest.mark.parametrize(
    "change",
    [{"iir": None}, {"as_": 34.0}, {"fir": FirSpec("hann")}, {"fir": FirSpec("hann", 201)}],
)
def test_an_own_task_does_not(change):
    assert not fir_borrows_levels(replace(variant(6), **change))
