import json
import random
import re

import numpy as np
import pytest
from calculator.report import check_report
from click.testing import CliRunner
from helpers import markdown
from scipy import signal

from filtercalc import solve
from filtercalc.cli import cli
from filtercalc.reading.spec import parse_spec, spec_from_options
from filtercalc.realise.programs import programs_of
from filtercalc.solution.given.properties import GivenWorking

# H(z), its stability and its kind.
FILTERS = [
    ("(1 + 2z^-1)/(1 - 0.75z^-1 + 0.125z^-2)", "stable", "lowpass"),
    ("z/(z^2 - 2.5z + 1)", "unstable", None),
    ("z/(z - 1)", "marginal", None),
    ("z^2/((z - 1)(z - 1/3))", "marginal", None),
    ("z/(z^2 - z + 1)", "marginal", None),
    ("z^2/(z - 1)^2", "repeated_on_circle", None),
    ("(z - 1)/(z + 0.5)^3", "stable", "highpass"),
    ("(z^2 - 1)/(z^2 - 0.3z + 0.8)^2", "stable", "bandpass"),
    ("(1 + z^-1)^4/(1 - 0.5z^-1)", "stable", "lowpass"),
    ("(1 - z^-4)/(1 - z^-1)", "finite", "lowpass"),
    ("(z - 2)(z + 1)/((z - 2)(z - 0.5))", "stable", "lowpass"),
    ("(z^-1 - 0.5)/(1 - 0.5z^-1)", "stable", "allpass"),
    ("1 - z^-1", "finite", "highpass"),
    ("H(z) = 3", "finite", "gain"),
    ("z^-3", "finite", "delay"),
]
TEXTS = [text for text, _, _ in FILTERS]


def task_of(h):
    return spec_from_options({"iir": {"h": h}})


def impulse_of(b, a, count=25):
    return signal.lfilter(b, a, signal.unit_impulse(count))


@pytest.mark.parametrize(("text", "stability", "kind"), FILTERS)
def test_every_sort_of_filter_is_analysed(text, stability, kind):
    solution = solve(task_of(text))
    working = GivenWorking(solution.iir)
    assert (working.stability, working.kind) == (stability, kind)
    ((b, a),) = solution.task.iir.given.sections
    results = json.loads(json.dumps(solution.results(), allow_nan=False))["iir"]
    assert results["stable"] == (kind is not None)
    assert np.trim_zeros(results["b"], "b") == list(b)
    assert np.trim_zeros(results["a"], "b") == list(a)
    expected = pytest.approx(impulse_of(b, a), rel=1e-9, abs=1e-9)
    assert signal.sosfilt(results["sos"], signal.unit_impulse(25)) == expected
    assert working.closed_form.samples(25) == expected


def printed_impulse(text, n):
    """The value of the report's last formula for h[n], read from its TeX."""
    blocks = re.findall(r"\$\$(.*?)\$\$", text, re.DOTALL)
    tex = [block for block in blocks if re.match(r"\s*(\\begin\S+)?\s*h\[n\] =", block)][-1]
    tex = re.sub(r"(\S+) \\text\{ \} \\\\ \\text\{ \} \S+", r"\1", tex.split("=")[1])
    tex = re.sub(r"\\text\{([^}]*)\}", r"\1", tex)
    tex = re.sub(r"\\left|\\right|\\end\{\w+\}|u\[n\]", "", tex).strip(" \n.")
    tex = re.sub(r"\\sqrt\{(\d+)\}", r"(\1**0.5)", tex)
    tex = re.sub(r"\\frac\{([^}]*)\}\{([^}]*)\}", r"((\1)/(\2))", tex)
    tex = re.sub(r"\\cdot|\\times", "*", tex).replace("^", "**").replace("\\", " ")
    tex = tex.translate(str.maketrans("[]{}", "()()"))
    tex = re.sub(r"(\d|\)|pi)\s*(?=[(a-z])", r"\1*", tex)
    functions = {"cos": np.cos, "sin": np.sin, "delta": lambda k: k == 0}
    return eval(tex or "1", {"n": n, "pi": np.pi, **functions})


@pytest.mark.parametrize("text", TEXTS)
def test_the_printed_impulse_response_is_the_filters(text):
    task = task_of(text)
    report = markdown(task, "en")
    expected = impulse_of(*task.iir.given.sections[0], 12)
    printed = [printed_impulse(report, n) for n in range(12)]
    assert printed == pytest.approx(expected, abs=1e-4 * abs(expected).max())
    check_report(report)


@pytest.mark.slow
@pytest.mark.parametrize("text", TEXTS)
def test_the_full_course_report_holds(text):
    check_report(markdown(task_of(text), "uk", "full", "course"))


def test_random_filters_keep_their_impulse_response():
    rng = random.Random(3)

    def polynomial():
        factors = ["(1 - 0.5z^-1)", "(1 + z^-1)", "(1 - z^-1 + 0.5z^-2)", "(1 - 1.5z^-1)"]
        factors += [f"(1 + {rng.randint(-9, 9) / 10}z^-1 + {rng.randint(1, 12) / 10}z^-2)"]
        return "".join(rng.choices(factors, k=rng.randint(1, 4)))

    for _ in range(60):
        task = task_of(f"z^-{rng.randrange(3)}{polynomial()}/({polynomial()})")
        expected = impulse_of(*task.iir.given.sections[0], 15)
        close = pytest.approx(expected, abs=1e-6 * abs(expected).max())
        iir = solve(task).iir
        assert GivenWorking(iir).closed_form.samples(15) == close, task.iir.given.text
        assert signal.sosfilt(iir.sos, signal.unit_impulse(15)) == close, task.iir.given.text


def test_sections_come_out_as_given():
    sos = signal.ellip(6, 1, 60, 0.2, output="sos").tolist()
    assert solve(parse_spec(f"iir: {{sos: {sos}}}")).results()["iir"]["sos"] == sos


def test_an_unstable_report_says_what_it_leaves_out():
    report = markdown(task_of(TEXTS[1]), "en")
    assert "are left out" in report
    assert "largest gain" not in report


@pytest.mark.parametrize(
    ("taps", "words"),
    [
        ("1, 2, 1", "type I."),
        ("1, 1", "type II."),
        ("1, 0, -1", "type III."),
        ("1, -1", "type IV."),
        ("1, 2, 3", "phase is not linear"),
        ("2", "multiplies the signal"),
    ],
)
def test_taps_get_their_linear_phase_type(taps, words):
    report = markdown(spec_from_options({"fir": {"b": taps}}), "en")
    assert words in report
    check_report(report)


@pytest.mark.parametrize(("stop", "meets"), [(12, True), (20, False)])
def test_a_mask_gives_a_verdict(stop, meets):
    # The gain is cos²(ω/2): 0.22 dB down at 0.1π and 13.7 dB at 0.7π.
    mask = f"type: lowpass\npassband: 0.1π\nstopband: 0.7π\nap: 1\nas: {stop}\n"
    task = parse_spec(mask + "fir: {b: [1/4, 1/2, 1/4]}")
    assert solve(task).results()["fir"]["meets_spec"] is meets
    assert "13.7" in markdown(task, "en")


@pytest.mark.parametrize("text", [TEXTS[0], TEXTS[1], TEXTS[9], TEXTS[13]])
def test_the_python_program_agrees(text, monkeypatch):
    monkeypatch.setattr("matplotlib.pyplot.show", lambda: None)
    solution, found = solve(task_of(text)), {}
    exec(programs_of(solution)["design.py"], found)
    assert abs(found["poles"]).max(initial=0) == pytest.approx(solution.iir.filter.radius)
    if solution.iir.is_stable:
        assert found["gain"](found["f"]).max() == pytest.approx(solution.iir.specification.peak)


@pytest.mark.parametrize(
    ("arguments", "key", "b"),
    [
        (["analyse", "y[n] = x[n] + 0.5y[n-1]"], "iir", [1, 0]),
        (["analyze", "-z/(z - 0.5)", "--sample-rate", "8kHz"], "iir", [-1, 0]),
        (["analyse", "-1/4, 1/2, -1/4"], "fir", [-0.25, 0.5, -0.25]),
        (["analyse", "h[n] = [1 2 1]"], "fir", [1, 2, 1]),
    ],
)
def test_the_command_takes_each_form(arguments, key, b):
    result = CliRunner().invoke(cli, [*arguments, "--json"])
    assert json.loads(result.stdout)[key]["b"] == b


@pytest.mark.parametrize(
    ("arguments", "message"),
    [(["1/(s+1)"], "analog"), (["1", "2"], "quotes"), (["z", "--jsn"], "--jsn"), (["z"], "causal")],
)
def test_the_command_refuses_with_the_cause(arguments, message):
    result = CliRunner().invoke(cli, ["analyse", *arguments])
    assert result.exit_code == 2
    assert message in result.output


def applied(tmp_path, h, *options):
    spec, source, target = (tmp_path / name for name in ("s.yaml", "in.csv", "out.csv"))
    spec.write_text(f"iir:\n  h: {h}\n", encoding="utf-8")
    source.write_text("t,x\n" + "".join(f"{n / 100},4.0\n" for n in range(8)), encoding="utf-8")
    return CliRunner().invoke(cli, ["apply", *map(str, (spec, source, target)), *options]), target


def test_an_integrator_is_applied_at_the_signals_rate_with_a_warning(tmp_path):
    result, target = applied(tmp_path, "z/(z - 1)")
    assert "no sample rate" in result.output
    assert "unit circle" in result.output
    assert np.loadtxt(target, delimiter=",", skiprows=1)[:, 1].tolist() == list(range(4, 33, 4))


@pytest.mark.parametrize("arguments", [["z/(z - 2)"], ["z/(z - 1)", "--mode", "zero-phase"]])
def test_a_filter_that_does_not_settle_writes_no_file(tmp_path, arguments):
    result, target = applied(tmp_path, *arguments)
    assert result.exit_code == 2
    assert "pole" in result.output
    assert not target.exists()
