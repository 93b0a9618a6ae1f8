"""Each problem, typed as its sheet states it, gets SciPy's answer from the command line."""

import json
from functools import reduce
from operator import getitem

import numpy as np
import pytest
from helpers import assert_close, write

from textbook.problems import PROBLEMS, REFUSED

LIST_SHARE = 2e-6  # of a list's largest value; the stored answers have seven digits


def assert_same_list(found, expected, share):
    """Trailing zeros do not count."""
    length = max(len(found), len(expected))
    found, expected = (np.pad(values, (0, length - len(values))) for values in (found, expected))
    assert_close(found, expected, share)


@pytest.mark.parametrize("name", PROBLEMS)
def test_the_answer_is_scipys(name, run):
    spec = write("spec.yaml", PROBLEMS[name].spec)
    results = json.loads(run("design", spec, "--json").stdout)
    expected = PROBLEMS[name].expected()
    share = expected.pop("within", LIST_SHARE)
    assert expected
    for path, value in expected.items():
        found = reduce(getitem, path.split("."), results)
        if not np.ndim(value):
            assert found == value, path
            continue
        assert_same_list(found, value, share)
        if path == "iir.analog.den":  # its coefficients span many orders of magnitude
            np.testing.assert_allclose(found, value, rtol=share)


@pytest.mark.parametrize("name", REFUSED)
def test_a_statement_with_two_readings_is_refused_with_the_key_that_settles_it(name, run):
    spec, key = REFUSED[name]
    result = run("design", write("spec.yaml", spec), "--json", status=2)
    assert key in result.stderr
    assert not result.stdout
