"""Every table of the report, as printed, against a calculation that does not use the design."""

import pytest
from helpers import markdown, solved
from report_cases import CASES, is_classic, source_of
from tables import response, statement
from tables.report import check_tables


@pytest.mark.parametrize(("name", "lang"), CASES)
def test_every_table_holds_the_right_numbers(name, lang):
    source = source_of(name)
    checked = check_tables(markdown(source, lang), solved(source), lang)
    assert checked
    if is_classic(name):
        assert {statement.check_input, response.check_points, response.check_general} <= checked
