"""Asking questions: what the terminal, the report and the results then hold."""

import json
import subprocess
import sys
from pathlib import Path

import pytest
from calculator.report import check_report
from helpers import ROOT, markdown, write
from scipy import signal

from filtercalc.reading.spec import parse_spec
from filtercalc.report.presentation import Presentation
from filtercalc.task.kinds import QUESTIONS

FIRST_ORDER = "y[n] = 0.6y[n-1] + x[n]"
GIVEN = f"iir: {{equation: '{FIRST_ORDER}'}}\n"
LOWPASS = "type: lowpass\nsample_rate: 8 kHz\ncutoff: 1 kHz\n"
IIR = "iir: {prototype: butterworth, order: 2}\n"
FIR = "fir: {window: hamming, size: 5}\n"


def test_the_help_and_an_unknown_name_list_every_question(run):
    shown = run("analyse", "--help").stdout
    refused = run("analyse", FIRST_ORDER, "--find", "latice", status=2).stderr
    assert "did you mean 'lattice'" in refused
    assert [name for name in QUESTIONS if name not in shown or name not in refused] == []


def test_a_course_variant_loads_no_sympy():
    code = "import sys, filtercalc as f; f.solve(f.variant(3)).results(); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, encoding="utf-8")
    assert "numpy" in loaded.split() and "sympy" not in loaded.split()


@pytest.mark.parametrize("lang", ["uk", "en"])
def test_every_question_has_its_macros_and_words(lang):
    task = parse_spec(GIVEN)
    words = Presentation.of(task, lang=lang).words(task)
    for name in QUESTIONS:
        macros = vars(words.sandbox.get_template(f"report/questions/{name}.md.j2").module)
        assert {"answer", "section"} <= set(macros), name
        assert words(f"questions.{name}.heading") and words(f"questions.{name}.asked")


@pytest.mark.parametrize(
    ("keys", "questions"),
    [
        ("", ()),
        ("find: stability, roots, stability", ("stability", "roots")),
        ("find: roots\ninitial: {'y[-1]': 2}", ("roots", "output")),
        ("input:\n- 1\n- 2", ("output",)),
        ("at: pi/3", ("value",)),
        ("find: limit-cycle\ninput: [0.5]\nfixed_point: {fraction_bits: 3}", ("limit-cycle",)),
    ],
)
def test_a_key_implies_its_question_unless_another_reads_it(keys, questions):
    assert parse_spec(GIVEN + keys).questions == questions


@pytest.mark.parametrize(
    ("options", "complaint"),
    [
        (["--find", " "], "--find: is empty"),
        (["--find", ","], "names no question"),
        (["--fraction-bits", "4"], "fixed_point: no question uses it"),
        (["--find", "noise", "--fraction-bits", "0"], "fraction_bits: 0 is out of range"),
        (["--find", "noise", "--rounding", "down"], "fraction_bits: is missing"),
        (["--find", "noise", "--fraction-bits", "4", "--rounding", "truncate"], "ambiguous"),
    ],
)
def test_a_bad_option_is_refused_in_one_line(run, options, complaint):
    (line,) = run("analyse", FIRST_ORDER, *options, status=2).stderr.splitlines()
    assert complaint in line


def test_options_replace_the_specs_keys_and_two_filters_are_both_answered(run):
    spec = write("spec.yaml", LOWPASS + FIR + IIR + "find: roots")
    results = json.loads(run("design", spec, "--find", "step-response", "--json").stdout)
    filters = {"answers": signal.butter(2, 0.25), "fir_answers": (results["fir"]["b"], [1])}
    for key, (b, a) in filters.items():
        assert list(results[key]) == ["step-response"]
        expected = signal.lfilter(b, a, [1] * 20)
        assert results[key]["step-response"]["samples"] == pytest.approx(expected)


def test_a_question_that_does_not_apply_says_why_everywhere(run):
    spec = write("spec.yaml", "iir: {analog: 1/(s + 1), method: analog}\nfind: lattice")
    shown = run("design", spec, "-f", "md", "--lang", "en", "-o", "out", "--notes").stdout
    reason = "This question is about a digital filter"
    answers = [line for line in shown.splitlines() if not line.startswith("Wrote")]
    assert answers == [f"lattice: {reason}, and the task stops at H(s)."]
    assert reason in Path("out/report.md").read_text(encoding="utf-8")
    results = json.loads(Path("out/results.json").read_text(encoding="utf-8"))
    assert (results["answers"], results["unanswered"]) == ({"lattice": None}, {"lattice": "analog"})


@pytest.mark.parametrize("style", [None, "course"])
@pytest.mark.parametrize("filters", [GIVEN, LOWPASS + FIR + IIR], ids=["given", "designed"])
def test_the_report_answers_in_the_order_asked_and_nothing_else(filters, style):
    text = markdown(parse_spec(filters + "find: [stability, transfer-function]"), "en", None, style)
    assert text.index("Find:") < text.index("**Stability") < text.index("**Transfer function")
    assert "-response.png" not in text and "```" not in text
    assert ("CONTENTS" in text) == (style == "course")
    assert check_report(text).comparisons
