"""All the problems by name: those with stored answers, and those that SciPy solves here."""

import inspect
import tempfile
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import NamedTuple

import yaml
from helpers import DATA, write

from filtercalc import load_spec
from textbook.by_scipy import SOLVERS

REFUSAL = "refused, naming"


class Problem(NamedTuple):
    spec: str
    expected: Callable[[], dict]


_STORED = yaml.safe_load((DATA / "problems.yaml").read_text(encoding="utf-8"))
# The spec, and the key that its refusal must name.
REFUSED = {
    name: (entry["spec"], entry["expect"][REFUSAL])
    for name, entry in _STORED.items()
    if REFUSAL in entry["expect"]
}
PROBLEMS = {
    name: Problem(entry["spec"], entry["expect"].copy)
    for name, entry in _STORED.items()
    if name not in REFUSED
}
PROBLEMS |= {
    solver.__name__.replace("_", " "): Problem(inspect.getdoc(solver) + "\n", solver)
    for solver in SOLVERS
}


@cache
def task_of(name):
    with tempfile.TemporaryDirectory() as folder:
        return load_spec(write(Path(folder, "spec.yaml"), PROBLEMS[name].spec))
