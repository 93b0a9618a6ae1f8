"""Every value of a spec changes the results, is refused, or gets a note."""

import copy
import json
import logging

import pytest
from helpers import EXAMPLES, ROOT, markdown, write

from filtercalc import load_spec, solve
from filtercalc.errors import InputError
from filtercalc.reading.spec import parse_spec
from filtercalc.reading.tables.tasks import load_table

CUTOFF = "type: lowpass\nsample_rate: 1000\ncutoff: 200\n"
SPECS = {
    "butterworth": CUTOFF + "iir: {prototype: butterworth, order: 3}",
    "chebyshev1": CUTOFF + "ap: 1\niir: {prototype: chebyshev1, order: 3}",
    "chebyshev2": CUTOFF + "as: 30\niir: {prototype: chebyshev2, order: 3}",
    "hamming": CUTOFF + "fir: {window: hamming, size: 11}",
    "kaiser": CUTOFF + "as: 30\nfir: {window: kaiser, size: 11}",
    "beta": CUTOFF + "fir: {window: kaiser, beta: 3, size: 11}",
    "sampling": CUTOFF + "fir: {method: frequency-sampling, size: 11}",
    "analog": CUTOFF + "iir: {analog: 900/(s+900)}",
    "given": CUTOFF + "iir: {b: [1, 1], a: [2, -0.5]}",
}
# Two values of each optional key. The tight ones decide wherever the stricter level does.
ADDED = {
    "ap": (0.02, 0.01),
    "as": (70, 80),
    "delta_p": (0.002, 0.001),
    "stopband_gain": (0.0002, 0.0001),
    "ripple": (None, "peak-to-peak"),
    "fir.parity": (None, "any"),
    "fir.scale": (False, True),
    "fir.beta": (2, 3),
    "iir.match": ("passband", "stopband"),
    "iir.filter_order": (2, 4),
    "iir.radius": (0.9, 0.95),
}


def changed(spec, key, value):
    spec = copy.deepcopy(spec)
    *block, name = key.split(".")
    (spec[block[0]] if block else spec)[name] = value
    return spec


def nudged(value):
    if isinstance(value, list):
        first = next(k for k, each in enumerate(value) if each)
        return [nudged(each) if k == first else each for k, each in enumerate(value)]
    return value + 2 if isinstance(value, int) else value * 0.97


def perturbations(spec):
    """A key and two specs that differ only in it."""
    values = dict(spec)
    for block in ("fir", "iir"):
        values |= {f"{block}.{key}": value for key, value in (spec[block] or {}).items()}
    for key, value in values.items():
        if type(value) in (int, float, list) and key != "variant":
            yield key, spec, changed(spec, key, nudged(value))
    for key, pair in ADDED.items():
        block, _, name = key.rpartition(".")
        if not values.get(key) and (spec[block] if block else name):
            yield key, *(changed(spec, key, value) for value in pair)


def outcome(spec, caplog):
    """The results, with the limits that their verdicts are measured against, and the notes."""
    caplog.clear()
    task = parse_spec(json.dumps(spec))
    limits = {"task": (task.iir and task.mask, task.fir and task.fir_mask)}
    return solve(task).results() | limits, caplog.text


def coefficients(results):
    return [(results[part] or {}).get(key) for part in ("fir", "iir") for key in "ba"]


def assert_no_value_is_ignored(task, caplog):
    ignored, compared = [], 0
    for key, one, other in perturbations(json.loads(json.dumps(task.as_spec()))):
        try:
            (before, _), (after, notes) = outcome(one, caplog), outcome(other, caplog)
        except InputError:
            continue
        compared += 1
        if f"Note: {key} " in notes:
            assert coefficients(before) == coefficients(after), f"{key} is used after all"
        elif before == after and f"the {key} is only checked" not in notes:
            ignored.append(key)
    assert not ignored
    assert compared or task.is_given  # such a task may hold no number, and take no other key


@pytest.fixture(autouse=True)
def notes_reach_the_log(monkeypatch):
    monkeypatch.setattr(logging.getLogger("filtercalc"), "propagate", True)


@pytest.mark.parametrize("name", SPECS)
def test_no_value_beside_a_cutoff_is_ignored_in_silence(name, caplog):
    assert_no_value_is_ignored(parse_spec(SPECS[name]), caplog)


@pytest.mark.slow
@pytest.mark.parametrize("name", EXAMPLES)
def test_no_value_of_an_example_is_ignored_in_silence(name, caplog):
    assert_no_value_is_ignored(load_spec(ROOT / f"examples/{name}.yaml"), caplog)


def test_the_examples_and_the_course_have_no_notes(caplog):
    for name in EXAMPLES:
        load_spec(ROOT / f"examples/{name}.yaml")
    load_table()
    assert not caplog.text


def test_an_idle_level_points_to_the_passband_and_the_report_says_so(caplog):
    task = parse_spec(SPECS["butterworth"] + "\nap: 0.5")
    assert "ap is not used at a half-power cutoff" in caplog.text and "'passband'" in caplog.text
    assert "The level $a_p$ does not affect the filter" in markdown(task, "en", "task", "plain")
    assert "does not affect" not in markdown(parse_spec(SPECS["chebyshev1"]), "en", "task", "plain")


@pytest.mark.parametrize(
    ("prototype", "is_noted"),
    [
        ("100/(s+100)", True),
        ("0.01/(s+0.01)", True),
        ("5/(s+1)", False),
        ("2.863/(s+2.863)", False),  # Chebyshev, 0.5 dB
        ("15/(s^3+6s^2+15s+15)", False),  # Bessel, of unit delay
    ],
)
def test_a_prototype_that_is_not_normalised_gets_a_note(prototype, is_noted, caplog):
    parse_spec(f"{CUTOFF}iir:\n  prototype: {prototype}")
    assert ("far from 1 rad/s" in caplog.text) == is_noted


def test_a_table_gets_one_note_for_all_its_rows(tmp_path, caplog):
    rows = [f"{number},lowpass,1000,{100 + number},1,butterworth,3" for number in range(1, 21)]
    header = "variant,type,sample_rate,cutoff,ap,prototype,order"
    load_table(write(tmp_path / "tasks.csv", "\n".join([header, *rows])))
    (note,) = [message for message in caplog.messages if "is not used" in message]
    assert "variant 1 and 19 more: ap" in note
