"""A plain report answers in the kHz or MHz of its task."""

import re

import pytest
from calculator.report import check_report
from helpers import markdown, solved
from tables.report import check_tables

from filtercalc.reading.spec import parse_spec

FIR = """type: lowpass
sample_rate: 8.1 kHz
passband: 1 kHz
transition_width: 0.9 kHz
ap: 1
as: 30
fir: {window: hamming}"""
IIR = """type: bandpass
sample_rate: 12.1 MHz
passband: 1.5-2 MHz
stopband: 800 kHz - 3.5 MHz
ap: 1
as: 20
iir: {prototype: butterworth}"""


@pytest.mark.parametrize(
    ("spec", "lang", "unit", "rate"),
    [(FIR, "uk", "кГц", "8,1 кГц"), (IIR, "en", "kHz", "12.1 MHz")],
)
def test_the_unit_is_kept_and_the_report_still_adds_up(spec, lang, unit, rate):
    task = parse_spec(spec)
    text = markdown(task, lang, "full", "plain")
    prose = text.partition("```")[0].replace("\u00a0", " ")
    assert rate in prose and f", {unit} |" in prose
    assert not re.findall(r"\d (?:Hz|Гц)", prose)
    check_report(text)
    check_tables(text, solved(task), lang)


def test_edges_in_hertz_stay_so_beside_a_rate_in_kilohertz():
    spec = "type: lowpass\nsample_rate: 8.2 kHz\ncutoff: 900\niir: {prototype: bessel, order: 2}"
    text = markdown(parse_spec(spec), "en", style="plain").replace("\u00a0", " ")
    assert "| 8.2 kHz |" in text and "| 900 Hz |" in text


def test_the_course_style_and_the_results_stay_in_hertz():
    task = parse_spec(FIR)
    assert "kHz" not in markdown(task, "en", "task", "course")
    assert solved(task).results()["task"]["sample_rate"] == 8100
