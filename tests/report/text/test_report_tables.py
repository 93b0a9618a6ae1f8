"""Every table of the report, as printed, against a calculation that does not use the design."""

import fir_cases
import pytest
from helpers import markdown, solved
from report_cases import CASES, is_classic, source_of
from tables import response, statement
from tables.report import check_tables

from filtercalc.reading.spec import parse_spec


@pytest.mark.parametrize(("name", "lang"), CASES)
def test_every_table_holds_the_right_numbers(name, lang):
    source = source_of(name)
    checked = check_tables(markdown(source, lang), solved(source), lang)
    assert checked
    if is_classic(name):
        assert {statement.check_input, response.check_points, response.check_general} <= checked


UNUSUAL = {name: task for name, (task, _) in fir_cases.CASES.items()}
UNUSUAL |= {
    spec: parse_spec(spec)
    for spec in [
        "{type: lowpass, passband: 0.2π, stopband: 0.3π, ap: 1, as: 15, ripple: peak-to-peak,"
        " iir: {prototype: elliptic, match: stopband}}",
        "iir: {method: matched-z, analog: s/(s^2+0.2s+1)}",
        "iir: {h: (1 - z^-4)/(1 - z^-1)}",
        "iir: {h: 3}",
    ]
}


@pytest.mark.slow
@pytest.mark.parametrize("style", ["course", "plain"])
@pytest.mark.parametrize("name", UNUSUAL)
def test_the_tables_of_unusual_tasks_hold(name, style):
    assert check_tables(markdown(UNUSUAL[name], "uk", "full", style), solved(UNUSUAL[name]), "uk")
