"""The programs of IIR problems that are stated in other ways than the course's."""

import math
import re
import runpy
import subprocess
from dataclasses import replace

import matplotlib
import numpy as np
import pytest
from helpers import assert_close, solved, write
from pytest import approx

from filtercalc.realise.programs import programs_of
from filtercalc.report.language import language
from filtercalc.task.model import AnalogSpec, FirSpec, IirSpec, Task
from filtercalc.task.units import Units

matplotlib.use("Agg")

PI, NO_RATE = Units("pi", "none"), Units("hz", "none")
ANALOG = IirSpec("chebyshev2", method="analog")
LOWPASS = Task("lowpass", 1.0, (0.1,), (0.15,), 1, 15, iir=IirSpec("butterworth"), units=PI)


def of_s(num, den, method, **keys):
    iir = IirSpec(method=method, analog=AnalogSpec(num, den), **keys)
    return Task("", 10.0, iir=iir, units=Units("hz", "period"))


CASES = {
    "radians": LOWPASS,
    "gains": replace(LOWPASS, ap=None, as_=None, passband_gain=0.9, stopband_gain=0.2),
    "too-low": replace(LOWPASS, delta_p=(0.1,), delta_s=(0.01,), iir=IirSpec("elliptic", 2)),
    "both": replace(LOWPASS, ripple="peak-to-peak", fir=FirSpec("hamming", 21)),
    "one-level": replace(
        of_s((8,), (1, 4, 8), "bilinear"), type="lowpass", passband=(0.2,), stopband=(2.0,), as_=20
    ),
    "rad-s": Task(
        "lowpass",
        1.0,
        cutoff=(1 / math.tau,),
        iir=IirSpec("bessel", 2),
        units=Units("rad/s", "rad/s"),
    ),
    "radius": Task("bandstop", 200.0, centre=20.0, iir=IirSpec(method="pole-zero", radius=0.9)),
    "no-period": of_s((1, 1), (1, 5, 6), "impulse-invariance", times_period=False),
    "integrator": of_s((1,), (1, 0), "bilinear"),
    "matched-integrator": of_s((1, 1), (1, 0), "matched-z"),
    "matched-highpass": of_s((1, 0), (1, 2), "matched-z"),
    "growing": of_s((1,), (1, -1, 9), "impulse-invariance"),
    "analog": Task("lowpass", 1.0, (500.0,), (1000.0,), 3, 40, iir=ANALOG, units=NO_RATE),
    "analog-band": Task(
        "bandstop",
        1.0,
        (10.0, 90.0),
        (25.0, 35.0),
        passband_gain=0.9,
        stopband_gain=0.02,
        iir=ANALOG,
        units=Units("rad/s", "none"),
    ),
    "analog-given": Task(
        "", 1.0, iir=IirSpec(method="analog", analog=AnalogSpec((1,), (1, 1, 0))), units=NO_RATE
    ),
}


def programs(name, lang="uk"):
    return programs_of(solved(CASES[name]), say=language(lang))


def printed(output, label):
    found = re.search(rf"^{re.escape(label)} =\s*(\[[^\]]*\]|[^;\n]*)", output, re.MULTILINE)
    assert found, output
    return found[1].strip("[] ").split()


def assert_output_agrees(name, output):
    results = solved(CASES[name]).results()
    iir, title = results["iir"], "H(s)" if CASES[name].is_analog else "IIR"
    source, keys = (iir["analog"], ("num", "den")) if iir["b"] is None else (iir, "ba")
    for key in keys:
        assert_close(np.array(printed(output, f"{title} {key}"), float), source[key], 1e-8)
    for label, part in (("FIR", results["fir"]), (title, iir)):
        if part and part["meets_spec"] is not None:
            for level in ("passband deviation", "stopband attenuation"):
                [found] = printed(output, f"{label} {level}, dB")
                assert float(found) == approx(part[level.replace(" ", "_") + "_db"], abs=1e-3)
            verdict = "yes" if part["meets_spec"] else "no"
            assert printed(output, f"{label} meets the task") == [verdict]
    assert ("static gain" in output) == iir["stable"]


@pytest.mark.filterwarnings("ignore:FigureCanvasAgg is non-interactive")
@pytest.mark.parametrize("name", CASES)
def test_python(name, tmp_path, capsys):
    text = programs(name)["design.py"]
    runpy.run_path(str(write(tmp_path / "design.py", text)))["plt"].close("all")
    assert_output_agrees(name, capsys.readouterr().out)
    assert [line for line in text.splitlines() if len(line) > 78] == []


@pytest.mark.slow
def test_octave(tmp_path, tool, subtests):
    lines = ["1;", "function names = available_graphics_toolkits(), names = {}; end"]
    for index, name in enumerate(CASES):
        write(tmp_path / f"case{index}.m", programs(name)["design.m"])
        lines.append(f"clear -v; disp('@@'); try, case{index}; catch e, disp(e.message); end")
    script = write(tmp_path / "every.m", "\n".join(lines))
    command = [tool("octave-cli"), "--quiet", "--norc", script]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", cwd=tmp_path, check=True)
    for name, output in zip(CASES, done.stdout.split("@@")[1:], strict=True):
        with subtests.test(name):
            assert_output_agrees(name, output)


def test_a_program_starts_from_the_sheets_numbers_and_shows_no_hertz():
    text = programs("gains", "en")["design.py"]
    assert "passband = np.array([0.2]) / unit" in text and "np.log10(0.9)" in text
    assert "Hz" not in text


def test_an_analog_filter_has_no_digital_files():
    assert set(programs("analog")) == {"design.py", "design.m"}
