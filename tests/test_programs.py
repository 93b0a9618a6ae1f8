"""The generated programs are run, and must agree with the results."""

import csv
import re
import runpy
import subprocess
from dataclasses import replace

import matplotlib
import numpy as np
import pytest
from helpers import EXAMPLES, SCIPY_NAMES, assert_close, solved, write
from scipy import signal

from filtercalc.realise.programs import programs_of
from filtercalc.task.model import FirSpec, IirSpec, Task

matplotlib.use("Agg")

# A high-pass, a band-pass and a band-stop of each prototype in the table.
TABLE = [1, 2, 3, 5, 6, 7, 9, 10, 11]
MASK = Task("bandstop", 1000, (20, 400), (100, 130), 2, 25, fir=FirSpec("kaiser", scale=True))
OTHERS = [
    *(
        replace(MASK, iir=IirSpec(name, match="passband" if name == "chebyshev2" else "stopband"))
        for name in SCIPY_NAMES
    ),
    *(
        Task("bandpass", 1000, ap=1, as_=30, centre=200, q=4, iir=IirSpec(name, 3))
        for name in SCIPY_NAMES
    ),
    Task(
        "highpass",
        1000,
        cutoff=(400,),
        iir=IirSpec(method="pole-zero"),
        fir=FirSpec(size=9, method="frequency-sampling"),
    ),
    Task("bandstop", 1000, cutoff=(90, 110), iir=IirSpec("bessel", 2, method="tunable")),
]
CASES = [*TABLE, *EXAMPLES, *OTHERS]


def saved(name, file, folder):
    return write(folder / file, programs_of(solved(name))[file])


def expected_coefficients(name):
    results = solved(name).results()
    keys = (("fir", "b"), ("iir", "b"), ("iir", "a"))
    return {f"{kind}_{key}": results[kind][key] for kind, key in keys if results[kind]}


@pytest.mark.filterwarnings("ignore:FigureCanvasAgg is non-interactive")
@pytest.mark.parametrize("name", CASES)
def test_python(name, tmp_path, capsys):
    path = saved(name, "design.py", tmp_path)
    variables = runpy.run_path(str(path))
    assert variables["plt"].gca().get_xscale() == "log" and " b =" in capsys.readouterr().out
    variables["plt"].close("all")
    for key, expected in expected_coefficients(name).items():
        assert_close(variables[key], expected, 1e-8)


@pytest.mark.parametrize("name", CASES)
def test_octave(name, tmp_path, tool):
    command = [tool("octave-cli"), "--quiet", "--norc", saved(name, "design.m", tmp_path)]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    printed = dict(line.split(" =") for line in done.stdout.splitlines() if " =" in line)
    for key, expected in expected_coefficients(name).items():
        found = np.array(printed[f"{key[:3].upper()} {key[-1]}"].split(), float)
        # Two implementations of the Remez exchange use different grids.
        assert_close(found, expected, 1e-2 if name == "equiripple" else 1e-8)


@pytest.mark.parametrize("file", ["design.py", "design.m"])
def test_scripts_compute_and_paste_no_result(file):
    assert not re.findall(r"\d\.\d{4}", "".join(programs_of(solved(n))[file] for n in TABLE))


DRIVER = """
#include <stdio.h>
#include "filter.h"
int main(void) {
    static fir_state fir;
    static iir_state iir;
    double x;
    while (scanf("%lf", &x) == 1) printf("%.17g %.17g\\n", fir_step(&fir, x), iir_step(&iir, x));
    return 0;
}
"""


@pytest.mark.parametrize("number", TABLE)
def test_c(number, tmp_path, tool):
    saved(number, "filter.h", tmp_path)
    flags = ["-std=c99", "-Wall", "-Wextra", "-pedantic", "-Werror", "-o", tmp_path / "run"]
    subprocess.run([tool("cc"), *flags, write(tmp_path / "main.c", DRIVER)], check=True)
    x = np.random.default_rng(number).normal(size=300)
    text = subprocess.check_output(
        [tmp_path / "run"], input=" ".join(map(str, x)), encoding="ascii"
    )
    found, results = np.loadtxt(text.splitlines()), solved(number).results()
    assert_close(found[:, 0], signal.lfilter(results["fir"]["b"], 1, x))
    assert_close(found[:, 1], signal.sosfilt(results["iir"]["sos"], x))


def test_csv_holds_the_coefficients_exactly():
    rows = list(csv.DictReader(programs_of(solved(12))["coefficients.csv"].splitlines()))
    for key, expected in expected_coefficients(12).items():
        assert [float(row[key[-1]]) for row in rows if row["filter"] == key[:3]] == expected
    assert [float(row["a"]) for row in rows if row["filter"] == "sos"] == solved(12).iir.sos[
        :, 3:
    ].ravel().tolist()
