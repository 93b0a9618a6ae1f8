"""What the terminal and the answer say beside the numbers."""

import json
from pathlib import Path

import pytest
from helpers import write
from scipy import signal

OWN_ANALOG = "type: highpass\ncutoff: 0.4pi\niir: {analog: 1/(s^2+sqrt(2)s+1)}"
MASK = "type: lowpass\npassband: 0.2pi\nstopband: 0.6pi\nap: 1\nas: 15\n"
BAND = "type: bandpass\ncutoff: [0.2pi, 0.4pi]\n"


@pytest.fixture
def design(run):
    def terminal_and_report(spec, *options, lang="en"):
        path = write("spec.yaml", spec)
        result = run("design", path, "-o", "out", "-f", "md", "--lang", lang, *options)
        return result.stdout, Path("out/report.md").read_text(encoding="utf-8")

    return terminal_and_report


@pytest.mark.parametrize("spec", [OWN_ANALOG, OWN_ANALOG.replace("cutoff: 0.4pi\n", "")])
def test_the_advice_on_an_unscaled_analog_filter_is_given_once(run, caplog, spec):
    result = run("design", write("spec.yaml", spec), "-o", "out", "-f", "md")
    assert (result.stdout + caplog.text).count("iir.prototype") == 1


def test_another_type_is_told_in_the_terminal_and_the_answer(design):
    terminal, report = design(OWN_ANALOG)
    answer = report.split("**Answer**")[1].split("\n---")[0]
    assert "a lowpass filter, not the highpass" in terminal
    assert "a low-pass filter, not the high-pass" in answer and "iir.prototype" in answer
    assert report.startswith("# Digital filter\n")


def test_another_cutoff_is_told_in_the_conclusions(design):
    spec = OWN_ANALOG.replace("highpass", "lowpass")
    terminal, report = design(spec, "--style", "course", "--scope", "task")
    assert "does not cut off near 0.4pi" in terminal
    assert "not near the 0.4π" in report.split("# CONCLUSIONS")[1]


def test_a_notch_is_no_lowpass(design):
    terminal, report = design("sample_rate: 240 Hz\nfir: {b: [1, 0.5, 1]}", lang="uk")
    assert "null at 69.65" in terminal and "заглушує частоту 69,65" in report
    assert "нижніх частот" not in report and "на частоті 33,775" in report
    results = json.loads(Path("out/results.json").read_text(encoding="utf-8"))
    assert results["fir"]["specification"]["shape"] == "bandstop"


def test_an_fir_filter_typed_as_h_is_fir_in_every_sentence(design):
    spec = MASK + "iir: {h: 2 + 3z^-1 + 5z^-2 + 3z^-3 + 2z^-4}"
    terminal, report = design(spec, "--style", "course", "--notes")
    others = [Path("out", name) for name in ("notes.md", "programs/design.py", "programs/design.m")]
    for text in (terminal, report, *(path.read_text(encoding="utf-8") for path in others)):
        assert "FIR" in text and "IIR" not in text
    assert report.count("— finite impulse response") == 1
    assert json.loads(Path("out/results.json").read_text(encoding="utf-8"))["iir"]["order"] == 4


@pytest.mark.parametrize(
    "spec, other",
    [
        (BAND + "iir: {prototype: butterworth, order: 2}", "filter_order"),
        (BAND + "iir: {prototype: butterworth, filter_order: 2}", None),
        (MASK + "iir: {prototype: butterworth}", "match: stopband"),
        (MASK + "iir: {prototype: butterworth, match: passband}", None),
        (BAND + "fir: {window: hanning, size: 21}", "window: matlab-hanning"),
        (BAND + "fir: {window: triangular, size: 21}", "window: triang"),
        (BAND + "fir: {window: triang, size: 21}", None),
    ],
)
def test_a_convention_is_named_with_the_key_for_the_other(design, spec, other):
    hints = [line for line in design(spec)[0].splitlines() if ", write " in line]
    assert [other in hint for hint in hints] == ([True] if other else [])


def test_the_plain_style_is_named_unless_a_style_was_chosen(design):
    spec = "type: lowpass\nsample_rate: 8 kHz\ncutoff: 1 kHz\nfir: {window: blackman, size: 21}"
    unasked = design(spec, "--scope", "task")[0]
    assert "--style plain" in unasked and "errat" not in unasked
    assert "--style plain" not in design(spec, "--scope", "task", "--style", "course")[0]


def test_a_course_task_borrows_its_fir_levels_and_has_no_hints(run):
    terminal = run("variant", 10, "-f", "md", "--scope", "task").stdout
    row = next(line for line in terminal.splitlines() if line.startswith("FIR  "))
    assert row.endswith("not asked") and "borrowed" in terminal and "errata" in terminal
    assert ", write " not in terminal and "--style" not in terminal


@pytest.mark.parametrize("size", [10, 11])
@pytest.mark.parametrize("window", ["hann", "bartlett", "hamming"])
def test_a_window_without_zero_ends_is_right_only_for_its_own_kind(run, window, size):
    matlab = signal.windows.hann(size + 2)[1:-1]
    weights = signal.windows.triang(size) if window == "bartlett" else matlab
    taps = signal.firwin(size, 0.3, window="boxcar", scale=False) * weights
    fir = f"fir: {{window: {window}, size: {size}}}"
    spec = write("spec.yaml", f"type: lowpass\ncutoff: 0.3pi\n{fir}")
    answer = write("answer.yaml", f"fir:\n  b: [{', '.join(f'{tap:.7f}' for tap in taps)}]")
    graded = run("check", answer, "--spec", spec, "--json").stdout
    is_right = window != "hamming"
    assert ('"correct"' in json.dumps(json.loads(graded)[0]["status"])) == is_right
    assert ("window-without-zero-ends" in graded) == is_right
