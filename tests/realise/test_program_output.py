"""Every kind of program is run; what it prints and what it plots is compared with SciPy."""

import re
import subprocess
from functools import cache
from itertools import zip_longest
from math import tau

import matplotlib
import numpy as np
import pytest
from helpers import EXAMPLES, ROOT, assert_close, solved, write
from pytest import approx
from scipy import signal

from filtercalc.reading.spec import parse_spec
from filtercalc.realise.programs import programs_of
from filtercalc.resources import TEMPLATES

matplotlib.use("Agg")

POINTS = 500  # of a curve that are compared
SECOND_ORDER = "iir: {prototype: butterworth, order: 2}"
GIVEN = {
    "taps": "fT: 1000|fir: {b: [1, 2.5, 2, -0.5]}",
    "equation": "iir:|  equation: y[n] = x[n] - 2x[n-1] + 0.75y[n-1] - 0.5y[n-2]",
    "sections": "fT: 8000|iir: {sos: [[1, 2, 1, 2, 0, 0.5], [1, 0.5, 0, 1, -0.25, 0]]}",
    "masked": "fT: 1000|type: lp|fp: 50|ws: 400|ap: 1|as: 10|iir: {b: [0.3, 0.3], a: [1, -0.4]}",
    "cancelled": "iir: {b: [2, 0, 0, -2], a: [1, -1]}",
    "unstable": "iir: {b: [0, 1], a: [1, -2.5, 1]}",
}
UNITS = {
    "hertz": f"fT: 1000|type: lp|cutoff: 100|fir: {{window: hann, size: 21}}|{SECOND_ORDER}",
    "rad/s": f"fT: 1000|type: hp|cutoff: 900 rad/s|{SECOND_ORDER}",
    "rad/sample": f"type: lp|cutoff: 0.6 rad|{SECOND_ORDER}",
    "cycles": f"type: lp|cutoff: 0.1 cycles/sample|{SECOND_ORDER}",
    "pi": f"fT: 1000|type: lp|cutoff: 0.2π|{SECOND_ORDER}",
    "analog hertz": "type: hp|cutoff: 50|iir: {prototype: bessel, order: 2, method: analog}",
    "analog rad/s": "type: lp|cutoff: 5 rad/s|iir: {prototype: butter, order: 3, method: analog}",
}
WINDOWS = {
    path.stem: f"fT: 1000|type: bp|cutoff: [100, 300]|fir: {{window: {path.stem}, size: 15"
    + (", beta: 4}" if path.stem == "kaiser" else "}")
    for path in sorted((TEMPLATES / "programs/windows").iterdir())
}
SPECS = {name: lines.replace("|", "\n") for name, lines in (GIVEN | UNITS | WINDOWS).items()}
SPECS |= {name: (ROOT / f"examples/{name}.yaml").read_text("utf-8") for name in EXAMPLES}

# Octave's plotting is replaced by functions that print what they are given.
OCTAVE_CANVAS = f"""1;
function names = available_graphics_toolkits(), names = {{'printing'}}; end
function plot(x, y, varargin)
  if isvector(y), y = y(:); end
  kept = unique(round(linspace(1, numel(x), {POINTS})));
  for k = 1:columns(y)
    fprintf('curve =%s\\n', sprintf(' %.17g', [x(kept)(:), y(kept, k)]));
  end
end
function semilogx(varargin), plot(varargin{{:}}); end
function stem(varargin), plot(varargin{{:}}); end
function xlabel(text), fprintf('axis = %s\\n', text); end
function xlim(span), fprintf('span =%s\\n', sprintf(' %.17g', span)); end
function ylabel(varargin), end
function legend(varargin), end
function grid(varargin), end
"""


@cache
def solution_of(name):
    return solved(parse_spec(SPECS[name]))


@cache
def parts_of(name):
    results = solution_of(name).results()
    return {kind: results[kind] for kind in ("fir", "iir") if results[kind]}


def numbers(output, label):
    """What follows each `label =`, be it a NumPy array or the rest of the line."""
    found = re.findall(rf"^{label} =\s*(\[[^\]]*\]|[^;\n]*)", output, re.MULTILINE)
    assert found, f"no {label} in\n{output}"
    return [float(word) for text in found for word in text.strip("[]").split()]


def gain(task, part, hertz):
    if task.is_analog:
        return abs(signal.freqs(part["analog"]["num"], part["analog"]["den"], tau * hertz)[1])
    if part.get("sos"):
        return abs(signal.sosfreqz(part["sos"], hertz, fs=task.sample_rate)[1])
    return abs(signal.freqz(part["b"], 1, hertz, fs=task.sample_rate)[1])


def hertz_in(task, unit):
    rate = task.sample_rate
    units = {"Hz": 1, "f, Hz": 1, "rad/s": 1 / tau, "rad/sample": rate / tau, "cycles/sample": rate}
    return (units | {"pi rad/sample": rate / 2, "omega / pi": rate / 2})[unit]


def impulse_response(part, length):
    return signal.lfilter(part["b"], part.get("a", 1), signal.unit_impulse(length))


def check_plot(name, curves, axis, span, share=1e-6):
    task, parts = solution_of(name).task, parts_of(name).values()
    for part, (x, y) in zip(parts, curves, strict=True):
        if task.is_given and not part.get("stable", True):
            assert axis == "n" and list(x) == list(range(len(x)))
            assert_close(y, impulse_response(part, len(y)))
            continue
        unit = hertz_in(task, axis)
        if task.is_analog:
            poles = abs(np.roots(part["analog"]["den"])) / tau / unit
            assert x[0] <= span[0] < poles.min() and poles.max() < span[1] <= x[-1]
        else:
            assert min(x[-1], span[1]) * unit / task.sample_rate in (approx(0.5), approx(1))
        hertz = x * unit
        # An integrator's gain has no bound at 0 and at the sample rate.
        kept = slice(None) if part.get("stable", True) else slice(1, -1)
        assert_close(y[kept], gain(task, part, hertz[kept]), share)


def check_given(task, part, output):
    poles = np.concatenate([[0], *(np.roots(row[3:]) for row in part.get("sos", []))])
    assert numbers(output, "largest pole radius") == approx([max(np.abs(poles))])
    printed = numbers(output, "impulse response")
    assert_close(printed, impulse_response(part, len(printed)), 1e-9)
    if part.get("stable", True):
        peak = gain(task, part, np.linspace(0, task.nyquist, 20001)).max()
        assert numbers(output, r"\w+ peak gain") == approx([peak], abs=1e-5)
    for _, low, high in task.bands:
        band = gain(task, part, np.linspace(low, high, 2001))
        printed = numbers(output, f"gain from {low:g} to {high:g}")
        assert printed == approx([band.min(), band.max()], abs=1e-5)


def check_verdict(part, label, output, share):
    for level in ("passband deviation", "stopband attenuation"):
        expected = approx([part[f"{level.replace(' ', '_')}_db"]], abs=1e-3 + 100 * share)
        assert numbers(output, f"{label} {level}, dB") == expected
    verdict = re.search(f"{label} (?:meets the task|reaches the borrowed levels) = (.+)", output)
    assert verdict[1] == ("yes" if part["meets_spec"] else "no")


def check_printed(name, output, share=1e-8):
    task = solution_of(name).task
    for kind, part in parts_of(name).items():
        label = r"H\(s\)" if task.is_analog else r"\w+" if task.is_given else kind.upper()
        rows = part["analog"] if task.is_analog else part
        for key in ("num", "den") if task.is_analog else "ba" if kind == "iir" else "b":
            pairs = zip_longest(numbers(output, f"{label} {key}"), rows[key], fillvalue=0)
            assert_close(*np.transpose(list(pairs)), share)
        if part.get("stable", True):
            static = gain(task, part, np.zeros(1))
            assert numbers(output, f"{label} static gain") == approx(static, abs=1e-6 + share)
        if task.is_given:
            check_given(task, part, output)
        elif part["meets_spec"] is not None:
            check_verdict(part, label, output, share)


@pytest.mark.filterwarnings("ignore:FigureCanvasAgg is non-interactive")
@pytest.mark.parametrize(
    "name",
    [pytest.param(n, marks=[] if n in GIVEN | UNITS else pytest.mark.slow) for n in SPECS],
)
def test_python(name, capsys):
    variables = {}
    exec(programs_of(solution_of(name))["design.py"], variables)
    axes = variables["plt"].gca()
    variables["plt"].close("all")
    check_printed(name, capsys.readouterr().out)
    lines = [line.get_xydata() for line in axes.lines if len(line.get_xdata()) > 2]
    kept = (np.unique(np.linspace(0, len(line) - 1, POINTS).astype(int)) for line in lines)
    curves = [line[rows].T for line, rows in zip(lines, kept, strict=True)]
    check_plot(name, curves, axes.get_xlabel(), axes.get_xlim())


@pytest.mark.slow
def test_octave(tmp_path, tool, subtests):
    """All the scripts in one process, as Octave is slow to start."""
    lines = [OCTAVE_CANVAS]
    for index, name in enumerate(SPECS):
        write(tmp_path / f"case{index}.m", programs_of(solution_of(name))["design.m"])
        lines.append(f"clear -v; disp('@@'); try, case{index}; catch e, disp(e.message); end")
    script = write(tmp_path / "every.m", "\n".join(lines))
    command = [tool("octave-cli"), "--quiet", "--norc", script]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", cwd=tmp_path, check=True)
    for name, output in zip(SPECS, done.stdout.split("@@")[1:], strict=True):
        with subtests.test(name):
            fir = solution_of(name).task.fir
            # Two implementations of the Remez exchange use different grids.
            share = 3e-3 if fir and fir.method == "equiripple" else 1e-7
            check_printed(name, output, share)
            curves = re.findall("^curve =(.+)", output, re.MULTILINE)
            curves = [np.array(curve.split(), float).reshape(2, -1) for curve in curves]
            span = numbers(output, "span") if "span =" in output else (0, np.inf)
            check_plot(name, curves, re.search("axis = (.+)", output)[1], span, max(share, 1e-6))


def test_every_method_prototype_and_type_with_program_lines_is_run():
    tasks = [parse_spec(text) for text in SPECS.values()]
    run = {f"types/{task.type}" for task in tasks}
    run |= {f"fir/{task.fir.method}" for task in tasks if task.fir}
    for iir in (task.iir for task in tasks if task.iir):
        run |= {f"iir/{iir.method}", f"prototypes/{iir.prototype}"}
    for folder in ("types", "fir", "iir", "prototypes"):
        assert {f"{folder}/{p.stem}" for p in (TEMPLATES / "programs" / folder).iterdir()} <= run
