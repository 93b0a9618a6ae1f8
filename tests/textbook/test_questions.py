"""Problems that ask questions: the values are SciPy's, and each report is redone by calculator."""

import json
from functools import cache

import numpy as np
import pytest
import yaml
from calculator.report import check_report
from helpers import DATA, markdown, solved

from filtercalc.reading.spec import parse_spec

PROBLEMS = yaml.safe_load((DATA / "questions.yaml").read_text(encoding="utf-8"))
SHARE = 2e-6  # of a list's largest value
IN_UKRAINIAN = pytest.param("uk", marks=pytest.mark.slow)


@cache
def task_of(name):
    return parse_spec(PROBLEMS[name]["spec"])


def at_path(data, path):
    for key in path.split("."):
        data = data[int(key) if key.isdigit() else key]
    return data


def assert_agrees(found, expected, path):
    if expected is None or isinstance(expected, bool):
        assert found is expected, path
        return
    if np.ndim(expected) == 2:  # roots, in any order
        found, expected = ([complex(*r) for r in sorted(roots)] for roots in (found, expected))
        assert len(found) == len(expected), path
    found, expected = np.atleast_1d(found), np.atleast_1d(expected)
    length = max(len(found), len(expected))
    found, expected = (np.pad(values, (0, length - len(values))) for values in (found, expected))
    np.testing.assert_allclose(found, expected, 0, SHARE * abs(expected).max(), err_msg=path)


@pytest.mark.parametrize("name", PROBLEMS)
def test_the_values_are_scipys_and_the_task_reads_back(name):
    results = json.loads(json.dumps(solved(task_of(name)).results(), allow_nan=False))
    for path, expected in PROBLEMS[name]["expect"].items():
        assert_agrees(at_path(results, path), expected, path)
    assert parse_spec(json.dumps(results["task"], ensure_ascii=False)) == task_of(name)


@pytest.mark.parametrize("name", [n for n, p in PROBLEMS.items() if p.keys() - {"spec", "expect"}])
def test_the_report_has_and_lacks_its_strings(name):
    text = markdown(task_of(name), "en")
    assert [each for each in PROBLEMS[name].get("report has", []) if each not in text] == []
    assert [each for each in PROBLEMS[name].get("report lacks", []) if each in text] == []


@pytest.mark.parametrize("lang", ["en", IN_UKRAINIAN])
@pytest.mark.parametrize("name", PROBLEMS)
def test_every_formula_follows(name, lang):
    assert check_report(markdown(task_of(name), lang)).comparisons > 0
