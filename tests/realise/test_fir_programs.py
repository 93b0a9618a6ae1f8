"""The programs of each FIR choice and type find the same taps and the same size."""

import re
import subprocess

import pytest
from fir_cases import CASES
from helpers import assert_close, solved, write

from filtercalc.realise.programs import programs_of


def assert_agrees(fir, printed, taps, share):
    assert_close(taps, fir.design.b, share)
    sizes = re.findall(r"sufficient size = (\d+)", printed)
    assert sizes == ([str(fir.sizing.size)] if fir.sizing else [])


@pytest.mark.parametrize("name", CASES)
def test_python_finds_the_same_filter(name, capsys):
    solution, variables = solved(CASES[name][0]), {}
    program = programs_of(solution)["design.py"]
    exec(re.sub(r"(?m)^.*\b(plt|pyplot)\b.*$", "", program), variables)
    assert_agrees(solution.fir, capsys.readouterr().out, variables["fir_b"], 1e-8)


@pytest.mark.slow
def test_octave_finds_the_same_filters(tmp_path, tool):
    solutions = [solved(task) for task, _ in CASES.values()]
    programs = [
        programs_of(each)["design.m"].split("% Magnitude response")[0] for each in solutions
    ]
    script = write(tmp_path / "every.m", "clear; disp('next');\n".join(programs))
    command = [tool("octave-cli"), "--quiet", "--norc", script]
    run = subprocess.run(command, capture_output=True, encoding="utf-8")
    assert run.returncode == 0, run.stderr
    for solution, printed in zip(solutions, run.stdout.split("next\n"), strict=True):
        taps = list(map(float, re.search("FIR b =(.*)", printed)[1].split()))
        # Octave's exchange works on a grid of its own.
        share = 1e-3 if solution.task.fir.kind.is_optimal else 1e-10
        assert_agrees(solution.fir, printed, taps, share)
