"""The generated programs are run, and must agree with the results."""

import csv
import re
import runpy
import shutil
import subprocess
from collections import defaultdict
from dataclasses import replace
from functools import cache, partial
from itertools import pairwise

import matplotlib
import numpy as np
import pytest
from helpers import DATA, EXAMPLES, ROOT, SCIPY_NAMES, assert_close, solved, write
from pytest import approx
from scipy import signal

from filtercalc import load_spec
from filtercalc.errors import InputError
from filtercalc.first_release import RELEASE_1, with_templates
from filtercalc.realise.program_data import has_plain_levels
from filtercalc.realise.programs import programs_of
from filtercalc.report.language import language
from filtercalc.resources import TEMPLATES
from filtercalc.task import kinds
from filtercalc.task.model import FirSpec, IirSpec, Task
from filtercalc.templating.overrides import Templates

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
SPECS = ["least-equiripple", "quarter-rate-pole", "wide-resonator"]
OTHERS += [
    *(load_spec(DATA / f"inputs/specs/{name}.yaml") for name in SPECS),
    Task("highpass", 1000, cutoff=(150,), iir=IirSpec(method="pole-zero")),
    Task("lowpass", 1000, cutoff=(480,), iir=IirSpec(method="pole-zero")),
    # No size of this window is sufficient.
    Task("lowpass", 1000, (100,), (150,), 1, 120, fir=FirSpec("rectangular", 15)),
]


def is_stated_as_in_the_course(name):
    """The programs of the other examples print other lines, and have tests of their own."""
    task = load_spec(ROOT / f"examples/{name}.yaml")
    is_in_hertz = task.units.frequency == "hz" and task.units.has_rate
    has_usual_levels = has_plain_levels(task) or not task.has_mask
    return is_in_hertz and has_usual_levels and task.kind.layout and not task.is_given


CASES = [*TABLE, *filter(is_stated_as_in_the_course, EXAMPLES), *OTHERS]


def programs(name, lang="uk"):
    return programs_of(solved(name), say=language(lang))


def saved(name, file, folder):
    return write(folder / file, programs(name)[file])


@cache
def results_of(name):
    return solved(name).results()


def expected_coefficients(name):
    results = results_of(name)
    keys = (("fir", "b"), ("iir", "b"), ("iir", "a"))
    return {f"{kind}_{key}": results[kind][key] for kind, key in keys if results[kind]}


def printed_values(output):
    values = defaultdict(list)
    for label, value in re.findall(r"^(.+?) = ([^;\n]+)", output, re.MULTILINE):
        values[label] += value.split()
    return values


def assert_specification_is_printed(name, output, decibels=2e-4, edges=1e-4):
    assert output.isascii()
    printed, results = printed_values(output), results_of(name)
    for kind in filter(results.get, ["fir", "iir"]):
        part = results[kind]

        def numbers(label, kind=kind):
            return [float(value) for value in printed[f"{kind.upper()} {label}"]]

        gain, bands = part["specification"]["static_gain"], part["specification"]["bands"]
        assert numbers("static gain") == approx([gain], abs=decibels / 100)
        pairs = [
            (left["high"], right["low"]) if left["kind"] == "pass" else (right["low"], left["high"])
            for left, right in pairwise(bands)
        ]
        middles = [((fp + fs) / 2, abs(fs - fp)) for fp, fs in pairs]
        close = {"abs": edges * max(map(max, pairs))}
        assert numbers("pass edge, stop edge, Hz") == approx(np.ravel(pairs), **close)
        assert numbers("cutoff, transition, Hz") == approx(np.ravel(middles), **close)
        if part["meets_spec"] is None:
            continue
        found = numbers("passband deviation, dB") + numbers("stopband attenuation, dB")
        levels = [part["passband_deviation_db"], part["stopband_attenuation_db"]]
        assert found == approx(levels, abs=decibels)
        is_borrowed = kind == "fir" and results["task"]["variant"]
        aim = "reaches the borrowed levels" if is_borrowed else "meets the task"
        assert printed[f"{kind.upper()} {aim}"] == ["yes" if part["meets_spec"] else "no"]
        if kind == "fir":
            assert printed["FIR sufficient size"][0] == str(
                part["smallest_sufficient_size"] or "none"
            )


@pytest.mark.filterwarnings("ignore:FigureCanvasAgg is non-interactive")
@pytest.mark.parametrize("name", CASES)
def test_python(name, tmp_path, capsys):
    variables = runpy.run_path(str(saved(name, "design.py", tmp_path)))
    assert variables["plt"].gca().get_xscale() == "log"
    variables["plt"].close("all")
    for key, expected in expected_coefficients(name).items():
        assert_close(variables[key], expected, 1e-8)
    output = capsys.readouterr().out
    assert " b =" in output
    assert_specification_is_printed(name, output)


def test_octave(tmp_path, tool, subtests):
    """All the scripts in one process, as Octave is slow to start."""
    lines = ["function names = available_graphics_toolkits(), names = {}; end"]
    for index, name in enumerate(CASES):
        write(tmp_path / f"case{index}.m", programs(name)["design.m"])
        lines.append(f"clear -v; disp('@@'); try, case{index}; catch e, disp(e.message); end")
    command = [
        tool("octave-cli"),
        "--quiet",
        "--norc",
        write(tmp_path / "every.m", "1;\n" + "\n".join(lines)),
    ]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    for name, output in zip(CASES, done.stdout.split("@@")[1:], strict=True):
        with subtests.test(str(name)):
            check_octave_output(name, output)


def check_octave_output(name, output):
    fir = solved(name).task.fir
    # Two implementations of the Remez exchange use different grids.
    is_exchange = bool(fir) and fir.method == "equiripple"
    printed = printed_values(output)
    for key, expected in expected_coefficients(name).items():
        found = np.array(printed[f"{key[:3].upper()} {key[-1]}"], float)
        assert len(found), output
        assert_close(found, expected, 1e-3 if is_exchange else 1e-8)
    assert_specification_is_printed(name, output, 1e-2 if is_exchange else 2e-4)


@pytest.mark.parametrize("lang", ["uk", "en"])
def test_the_listing_fits_the_page(lang):
    lines = {line for name in CASES for line in programs(name, lang)["design.py"].splitlines()}
    assert [line for line in lines if len(line) > 78] == []


@pytest.mark.parametrize(
    "file, comment",
    [
        ("design.py", r'(?:# |""")(.+)'),
        ("design.m", r"(?:^|  )% (.+)"),
        ("filter.h", r"^[/ ]\* (.+)"),
    ],
)
def test_comments_are_in_the_reports_language(file, comment):
    text = "".join(programs(name)[file] for name in CASES)
    comments = set(re.findall(comment, text, re.MULTILINE))
    assert len(comments) > 3 and all(re.search("[а-я]", each.lower()) for each in comments)
    assert programs_of(solved(12))[file] == programs(12, "en")[file]
    assert programs(12, "en")[file].isascii()


@pytest.mark.filterwarnings("ignore:FigureCanvasAgg is non-interactive")
@pytest.mark.parametrize("part", ["design", "fir", "digital"])
def test_one_overridden_part_of_the_first_release_fits_the_others(part, tmp_path):
    name = f"programs/python/{part}.py.j2"
    write(tmp_path / name, (RELEASE_1 / name).read_text(encoding="utf-8"))
    text = with_templates(tmp_path, "en", partial(programs_of, solved(2)))["design.py"]
    variables = runpy.run_path(str(write(tmp_path / "design.py", text)))
    variables["plt"].close("all")
    for key, expected in expected_coefficients(2).items():
        assert_close(variables[key], expected, 1e-8)


@pytest.mark.parametrize("file", ["design.py", "design.m"])
def test_scripts_compute_and_paste_no_result(file):
    assert not re.findall(r"\d\.\d{4}", "".join(programs_of(solved(n))[file] for n in TABLE))
    for number in TABLE:
        size = results_of(number)["fir"]["smallest_sufficient_size"]
        code = programs(number)[file]
        assert not re.search(rf"\b{size}\b", code)


REGISTRIES = {
    "windows": kinds.WINDOWS,
    "prototypes": kinds.PROTOTYPES,
    "fir": kinds.FIR_METHODS,
    "iir": kinds.IIR_METHODS,
}


@pytest.mark.parametrize("folder", REGISTRIES)
def test_every_kind_has_its_program_lines(folder):
    files = (TEMPLATES / "programs" / folder).iterdir()
    assert {path.stem for path in files} == set(REGISTRIES[folder])


def test_no_program_template_tests_a_name():
    names = "|".join(name for each in (kinds.TYPES, *REGISTRIES.values()) for name in each)
    for path in (TEMPLATES / "programs").rglob("*.j2"):
        tags = "".join(re.findall(r"\{[{%].*?[%}]\}", path.read_text(encoding="utf-8"), re.S))
        assert not re.findall(f"'({names})'", tags), path


def test_a_kind_without_program_lines_is_an_error_that_names_the_file(tmp_path, monkeypatch):
    shutil.copytree(TEMPLATES / "programs", tmp_path / "programs")
    (tmp_path / "programs/windows/blackman.j2").unlink()
    monkeypatch.setattr(Templates, "folders", [tmp_path])
    with pytest.raises(InputError, match=r"programs/windows/blackman\.j2"):
        programs_of(solved(12), Templates(tmp_path), say=str)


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
