"""An own prototype, the order of H(z), and one band beside an order."""

import json
import runpy
import subprocess

import matplotlib
import numpy as np
import pytest
from calculator.report import WrongReport, check_report
from helpers import SCIPY_NAMES, assert_close, markdown, solved, write
from scipy import signal

from filtercalc.errors import InputError
from filtercalc.reading.spec import parse_spec
from filtercalc.realise.programs import programs_of
from filtercalc.report.language import language

matplotlib.use("Agg")

RATE = 1000
EDGES = {"lowpass": 200, "highpass": 200, "bandpass": [150, 250], "bandstop": [150, 250]}
TRANSFORMS = {
    "lowpass": signal.lp2lp,
    "highpass": signal.lp2hp,
    "bandpass": signal.lp2bp,
    "bandstop": signal.lp2bs,
}
OWN = "(0.1s^2 + 1)/(s^3 + 2s^2 + 2.5s + 1.1)"


def spec(kind, key, iir, levels=""):
    return f"type: {kind}\nsample_rate: {RATE}\n{key}: {EDGES[kind]}\n{levels}\niir: {{{iir}}}"


def own(kind, method="bilinear"):
    return parse_spec(spec(kind, "cutoff", f"prototype: '{OWN}', method: {method}"))


def lone_band(kind, family):
    key = "stopband" if family == "chebyshev2" else "passband"
    levels = {"chebyshev2": "as: 30", "elliptic": "ap: 0.5\nas: 30"}.get(family, "ap: 0.5")
    return parse_spec(spec(kind, key, f"prototype: {family}, order: 3", levels))


TASKS = {
    "own high-pass": own("highpass"),
    "own band-pass": own("bandpass", "impulse-invariance"),
    **{
        family: lone_band(kind, family)
        for family, kind in zip(SCIPY_NAMES, [*EDGES, "highpass"], strict=True)
    },
}


@pytest.mark.parametrize("kind", EDGES)
def test_an_own_prototype_is_transformed_as_scipy_does(kind):
    edges = 2 * np.tan(np.pi * np.atleast_1d(EDGES[kind]) / RATE)
    place = (np.sqrt(edges.prod()), np.ptp(edges)) if len(edges) == 2 else edges
    b, a = signal.bilinear(*TRANSFORMS[kind]([0.1, 0, 1], [1, 2, 2.5, 1.1], *place))
    ours = solved(own(kind)).iir.filter
    assert_close(ours.b, b)
    assert_close(ours.a, a)


@pytest.mark.parametrize("kind", EDGES)
def test_the_filter_order_is_the_degree_of_the_transfer_function(kind):
    task = parse_spec(spec(kind, "cutoff", "prototype: butterworth, filter_order: 4"))
    b, a = signal.butter(4 // np.size(EDGES[kind]), EDGES[kind], kind, fs=RATE)
    assert len(a) == 5
    assert_close(solved(task).iir.filter.b, b)
    assert_close(solved(task).iir.filter.a, a)
    assert parse_spec(json.dumps(task.as_spec())) == task


@pytest.mark.parametrize("family", SCIPY_NAMES)
@pytest.mark.parametrize("kind", EDGES)
def test_a_lone_band_has_its_level_at_its_edges(kind, family):
    ours = solved(lone_band(kind, family)).iir.filter
    gains = signal.freqz(ours.b, ours.a, np.atleast_1d(EDGES[kind]).astype(float), fs=RATE)[1]
    assert -20 * np.log10(abs(gains)) == pytest.approx(30 if family == "chebyshev2" else 0.5)
    if family not in ("butterworth", "bessel"):  # SciPy places these two by half power
        a = signal.iirfilter(3, EDGES[kind], 0.5, 30, kind, ftype=SCIPY_NAMES[family], fs=RATE)[1]
        assert_close(ours.a, a, 1e-8)


@pytest.mark.parametrize("name", TASKS)
def test_the_stored_task_reads_back(name):
    assert parse_spec(json.dumps(TASKS[name].as_spec())) == TASKS[name]


@pytest.mark.parametrize("name", TASKS)
def test_every_worked_step_holds(name):
    check_report(markdown(TASKS[name], "en", "task", "plain"))


@pytest.mark.slow
@pytest.mark.parametrize("name", TASKS)
def test_every_worked_step_of_a_course_report_holds(name):
    check_report(markdown(TASKS[name], "uk", "full", "course"))


def test_a_misprinted_own_prototype_is_caught():
    text = markdown(TASKS["own high-pass"], "en", "task", "plain")
    with pytest.raises(WrongReport):
        check_report(text.replace("{2.5}", "{2.6}", 1))


def program(name, file):
    return programs_of(solved(TASKS[name]), say=language("en"))[file]


@pytest.mark.filterwarnings("ignore:FigureCanvasAgg is non-interactive")
@pytest.mark.parametrize("name", TASKS)
def test_the_python_program_gives_the_same_filter(name, tmp_path):
    variables = runpy.run_path(str(write(tmp_path / "design.py", program(name, "design.py"))))
    variables["plt"].close("all")
    assert_close(variables["iir_a"], solved(TASKS[name]).iir.filter.a, 1e-8)


@pytest.mark.slow
@pytest.mark.parametrize("name", TASKS)
def test_the_octave_program_gives_the_same_filter(name, tmp_path, tool):
    no_plots = "1;\nfunction names = available_graphics_toolkits(), names = {}; end\n"
    script = write(tmp_path / "design.m", no_plots + program(name, "design.m"))
    command = [tool("octave-cli"), "--quiet", "--norc", script]
    output = subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout
    a = output.split("IIR a =")[1].splitlines()[0].split()
    assert_close(np.array(a, float), solved(TASKS[name]).iir.filter.a, 1e-8)


@pytest.mark.parametrize(
    ("kind", "key", "iir", "levels", "message"),
    [
        ("bandpass", "cutoff", "prototype: butter, filter_order: 3", "", "write 2 or 4"),
        ("bandpass", "cutoff", "prototype: butter, filter_order: 2, order: 2", "", "conflicts"),
        ("lowpass", "cutoff", "method: pole-zero, filter_order: 2", "", "filter_order: is not"),
        ("lowpass", "passband", "prototype: butter, order: 2", "", "ap: is missing"),
        ("lowpass", "passband", "prototype: butter", "ap: 1\nas: 9", "with iir.order"),
        ("lowpass", "passband", "prototype: cheby2, order: 2", "as: 30", "stopband: is missing"),
        ("lowpass", "stopband", "prototype: butter, order: 2", "as: 30", "passband: is missing"),
        ("lowpass", "cutoff", "prototype: 's/(s+1)'", "", "iir.prototype: H.s. has no gain at 0"),
        ("lowpass", "cutoff", "prototype: '1/(s-1)'", "", "iir.prototype: H.s. is unstable"),
        ("lowpass", "cutoff", "prototype: 's^2/(s+1)'", "", "iir.prototype: H.s. is improper"),
        ("lowpass", "cutoff", "prototype: '-1/(s+1)'", "", "iir.prototype: H.s. is negative"),
        ("lowpass", "cutoff", "prototype: '1/(z+1)'", "", "iir.prototype: .*z"),
        ("lowpass", "cutoff", "prototype: '1/(s+'", "", "iir.prototype: "),
        ("lowpass", "cutoff", "prototype: '1/(s+1)', order: 2", "", "iir.order: is not used"),
        ("lowpass", "cutoff", "prototype: '1/(s+1)', analog: 1/s", "", "conflicts"),
    ],
)
def test_what_has_no_meaning_is_refused_once_with_its_fix(kind, key, iir, levels, message):
    with pytest.raises(InputError, match=message) as refused:
        solved(parse_spec(spec(kind, key, iir, levels)))
    assert len(refused.value.problems) == 1
