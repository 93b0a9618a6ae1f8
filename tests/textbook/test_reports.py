"""Each problem's report is redone with a calculator, and its tables with SciPy."""

import re

import pytest
from calculator.report import WrongReport, check_report
from helpers import markdown, solved
from tables.report import check_tables

from textbook.problems import PROBLEMS, task_of

# Each problem as it comes by default, and a sample in the other style, scope and language.
REPORTS = [(name, "en", None, None) for name in PROBLEMS]
REPORTS += [
    ("MATLAB's normalised frequency", "uk", "full", "plain"),
    ("rad/s", "uk", "full", "course"),
    ("a period, H(s) as an expression", "uk", "task", "course"),
    ("a transition width, the window left open", "uk", "task", "plain"),
    ("a tolerance", "uk", "task", "plain"),
    ("given frequency samples", "uk", "full", "course"),
    ("analog only, negative decibels", "uk", "full", "course"),
    ("a differentiator", "uk", "full", "course"),
    ("two passbands", "uk", "task", "plain"),
    ("a given difference equation", "uk", "full", "course"),
    ("a notch by its radius", "uk", "task", "plain"),
]
EVERY_WAY = [
    pytest.param(name, "uk", "full", style, marks=pytest.mark.slow)
    for name in PROBLEMS
    for style in ("course", "plain")
    if (name, "uk", "full", style) not in REPORTS
]
TIME_UNITS = re.compile(
    r"\b[kMкМ]?(?:Hz|Гц)\b|hertz|герц|\bseconds\b|секунд|(?:rad/s|рад/с)\b|\d\s(?:[mµ]?s|(?:мк?)?с)\b"
    r"|\\text\{\s(?:[mµ]?s|(?:мк?)?с)\}"
)
PAGE_COUNT = re.compile(r"\d{4}\.\s\d+\sс\.")  # of a book in the references
THE_COURSE = re.compile(
    r"(?i)universit|ministry|faculty|manual|kyiv|sikorsky"
    r"|університет|міністерств|факультет|посібник|методичн|київ|сікорськ"
)


@pytest.mark.parametrize(("name", "lang", "scope", "style"), REPORTS + EVERY_WAY)
def test_the_report_holds(name, lang, scope, style, record_property):
    task = task_of(name)
    text = markdown(task, lang, scope, style)
    counts = check_report(text)
    assert counts.comparisons > counts.displayed > 0
    record_property("calculator", counts._asdict())
    assert check_tables(text, solved(task), lang)
    if not (task.units.has_rate or task.is_analog):
        assert not TIME_UNITS.findall(PAGE_COUNT.sub("", text))
    is_in_hertz = task.units.has_rate and task.units.rate == "hz" and not task.is_given
    is_course = style == "course" if style else is_in_hertz
    assert bool(THE_COURSE.search(text)) == is_course


def misprinted(name, right, wrong):
    """Only the first place is changed; for a result, that is the answer box."""
    text = markdown(task_of(name), "en", None, None).replace("\u00a0", " ")
    assert right in text
    return text.replace(right, wrong, 1)


@pytest.mark.parametrize(
    ("name", "right", "wrong", "complaint"),
    [
        ("gain bounds", "3.18359", "3.18369", r"H\(z\)"),
        ("gain bounds", r"\frac{\omega}{2}", r"\frac{\omega}{4}", "Omega ="),
        ("gain bounds", r"\text{0.3}\pi", r"\text{0.4}\pi", "Omega_"),
        ("gain bounds", "| 0.17783 |", "| 0.17883 |", "a_s ="),
        ("rad/s", r"\text{0.3183099}", r"\text{0.3183199}", "omega_"),
        ("a period, H(s) as an expression", "5s + 6", "5s + 7", r"H\(s\)"),
        ("analog only, negative decibels", "| 500 Hz |", "| 550 Hz |", "Omega_p"),
        ("a differentiator", "−0.0209815", "−0.0209915", "b_2"),
        ("a differentiator", "$N$ = 21", "$N$ = 23", "21 taps"),
        ("a differentiator", "b_n = -b_{20-n}", "b_n = b_{20-n}", "b_n ="),
        ("a differentiator", r"\right\rvert - D", r"\right\rvert + D", "E ="),
        ("two passbands", "G_i - G_{i+1}", "G_i + G_{i+1}", r"h_0\(|h\("),
        ("a given difference equation", "2x[n-1]", "3x[n-1]", r"y\[n\]"),
        ("an equation with a repeated pole", "(1 + 2n)", "(1 + 3n)", r"h\[n\]"),
    ],
)
def test_a_misprinted_formula_is_caught(name, right, wrong, complaint):
    with pytest.raises(WrongReport, match=complaint):
        check_report(misprinted(name, right, wrong))


@pytest.mark.parametrize(
    ("name", "right", "wrong"),
    [
        ("gain bounds", "| 0.3π |", "| 0.3 |"),
        ("gain bounds", "0.93721", "0.93731"),
        ("kaiser with a tolerance", "| no |", "| yes |"),
        ("analog only, negative decibels", "42.124", "42.134"),
        ("a differentiator", "−0.4896", "0.4896"),
        ("a transition width, the window left open", "| 3.1 | no |", "| 3.1 | yes |"),
        ("weights, no levels", "| 0 | 10 |", "| 0 | 1 |"),
        ("a given difference equation", "1.109375", "1.109385"),
    ],
)
def test_a_misprinted_table_is_caught(name, right, wrong):
    text = misprinted(name, right, wrong)
    with pytest.raises(AssertionError):
        check_tables(text, solved(task_of(name)), "en")
