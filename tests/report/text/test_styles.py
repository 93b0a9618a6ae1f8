"""The style, the notation and the units of a report, and its verdict in the task's own terms."""

import re

import numpy as np
import pytest
from helpers import markdown, solved, write
from scipy import signal

from filtercalc import variant, write_report
from filtercalc.cli.answer import answer_lines
from filtercalc.errors import InputError
from filtercalc.first_release import fits_release_1, with_templates
from filtercalc.reading.expressions import parse_transfer
from filtercalc.reading.spec import parse_spec
from filtercalc.report.notation import times_pi
from filtercalc.report.numbers import Numbers
from filtercalc.report.presentation import Presentation
from filtercalc.report.text.mathtext import with_square_brackets
from filtercalc.solution.comparison import compare
from filtercalc.solution.notes.errata import errata_of
from filtercalc.solution.requirements import checks_of
from filtercalc.templating.overrides import Templates

EDGES = "type: lowpass\npassband: 0.2pi\nstopband: 0.3pi\n"
IN_RADIANS = parse_spec(EDGES + "ap: 1\nas: 15\niir: {prototype: butterworth}")


def test_an_option_beats_the_spec_and_the_spec_the_default():
    assert Presentation.of(variant(1)) == Presentation("course", "full", "uk")
    assert Presentation.of(IN_RADIANS) == Presentation("plain", "task", "uk")
    task = parse_spec(EDGES + "as: 20\nfir: {window: hann}\nstyle: course\nlang: en")
    assert Presentation.of(task) == Presentation("course", "full", "en")
    assert Presentation.of(task, "plain", "full", "uk") == Presentation("plain", "full", "uk")
    given = parse_spec("sample_rate: 1000\nfir: {b: [1, 1]}")
    assert Presentation.of(given).style == "plain"


def test_an_unknown_style_is_refused(tmp_path):
    with pytest.raises(InputError, match="course, plain"):
        write_report(solved(1), tmp_path, style="fancy")


def test_reports_share_no_units():
    in_hertz = Presentation.of(variant(1), lang="en").words(variant(1))
    in_radians = Presentation.of(IN_RADIANS, lang="en").words(IN_RADIANS)
    assert in_radians.frequency(0.1) == "0.2π"
    assert in_hertz.frequency(0.1) == "0.1\u00a0Hz"


@pytest.mark.parametrize(
    ("multiple", "text"),
    [(0, "0"), (1, "π"), (0.25, "0.25π"), (2 / 3, "2π/3"), (-1 / 7, "−π/7"), (0.123456, "0.1235π")],
)
def test_multiples_of_pi(multiple, text):
    assert times_pi(multiple, Numbers("."), 4) == text


def test_only_sequences_in_formulas_get_square_brackets():
    text = "y(n) $$h_d(n - 3) + h_a(nT) + \\max(1) + H(0)$$ $x(n)$\n```\n$ h(1) $\n```"
    expected = "y(n) $$h_d[n - 3] + h_a(nT) + \\max(1) + H(0)$$ $x[n]$\n```\n$ h(1) $\n```"
    assert with_square_brackets(text) == expected


@pytest.mark.parametrize("style", ["course", "plain"])
def test_a_task_with_no_rate_shows_no_hertz_or_seconds(style):
    text = markdown(IN_RADIANS, "en", "full", style).split("```python")[0]
    assert not re.findall(r"\bk?Hz\b|\d\s(?:ms|µs|s)\b(?!\^| [-+])|rad/s\b|[xy]\(n", text)


def test_a_plain_report_has_the_answer_first_and_names_no_university():
    text = markdown(12, "en", "full", "plain")
    assert text.index("Problem") < text.index("**Answer**") < text.index("Converting the data")
    assert not re.findall(r"(?i)universit|manual|kyiv|\[1\]\.", text.split("```python")[0])


def test_the_first_step_finds_the_edges_and_converts_them():
    task = parse_spec(
        "type: highpass\nsample_rate: 8000\ncutoff: 1500\ntransition_width: 600\n"
        "stopband_gain: 0.01\nfir: {window: hamming}"
    )
    text = re.sub(r"\\text\{([^}]*)\}", r"\1", markdown(task, "en", "task", "plain"))
    step = text.split("Converting the data")[1].split("\n## ")[0]
    for result in ("= 1800 Hz", "= 1200 Hz", r"= 0.45\pi", r"= 0.3\pi", "= 40 dB"):
        assert result in step


def checked(levels, block):
    solution = solved(parse_spec(f"{EDGES}{levels}\n{block}"))
    part = solution.fir or solution.iir
    return part, checks_of(solution.task, part.verdict)


@pytest.mark.parametrize(
    ("levels", "quantity", "measure", "limit"),
    [
        ("delta_p: 0.002", "deviation", lambda gains: np.abs(gains - 1).max(), 0.002),
        ("passband_gain: 0.9", "least_gain", np.min, 0.9),
        (
            "ap: 0.5\nripple: peak-to-peak",
            "ripple",
            lambda gains: 20 * np.log10(gains.max() / gains.min()),
            0.5,
        ),
    ],
)
def test_a_passband_is_judged_in_its_own_kind_of_level(levels, quantity, measure, limit):
    fir, (passband, stopband) = checked(levels, "fir: {window: hamming, size: 61}")
    gains = np.abs(signal.freqz(fir.design.b, worN=np.linspace(0, 0.2 * np.pi, 4001))[1])
    assert (passband.quantity, passband.limit) == (quantity, pytest.approx(limit))
    assert passband.achieved == pytest.approx(measure(gains), rel=1e-4)
    assert passband.is_met == fir.verdict.meets_spec == (quantity != "deviation")
    assert stopband.limit is None


def test_a_band_that_is_all_too_high_shows_the_bound_that_it_breaks():
    _, checks = checked("ap: 3\nripple: peak-to-peak", "fir: {b: [2]}")
    assert [(check.quantity, check.is_met) for check in checks[:2]] == [
        ("ripple", True),
        ("largest_gain", False),
    ]


def test_the_terminal_answer_reads_back_as_the_filter():
    (line,) = answer_lines(solved(IN_RADIANS).iir)
    expected = signal.butter(*signal.buttord(0.2, 0.3, 1, 15))
    for found, wanted in zip(parse_transfer(line), expected, strict=True):
        np.testing.assert_allclose(found, wanted, rtol=1e-6)
    assert answer_lines(solved(parse_spec(EDGES + "as: 50\nfir: {window: kaiser}")).fir) == []


@pytest.mark.parametrize(
    "spec", ["fir: {b: [1, 1]}", "type: hilbert\nfir: {window: hann, size: 9}"]
)
def test_compare_refuses_what_has_no_alternatives(spec):
    with pytest.raises(InputError, match="nothing to compare"):
        compare(parse_spec(spec))


def test_the_manual_has_no_errata_for_another_sheet():
    assert errata_of(solved(12)) and not errata_of(solved(IN_RADIANS))


def test_overrides_for_the_first_release_are_left_out_of_a_report_that_it_lacked(tmp_path, caplog):
    assert fits_release_1(variant(1), "course")
    assert not fits_release_1(variant(1), "plain") and not fits_release_1(IN_RADIANS, "course")
    write(tmp_path / "report/report.md.j2", "{% include 'report/task.md.j2' %}")
    assert with_templates(tmp_path, "en", lambda found: found, False) == Templates()
    assert "was not used" in caplog.text


def test_both_languages_have_the_same_words_in_radians():
    def keys(code):
        return set(Templates().words(code, in_radians=True))

    assert keys("uk") == keys("en")


@pytest.mark.parametrize(("style", "lang"), [("course", "en"), ("plain", "uk")])
@pytest.mark.parametrize(
    ("spec", "outcome"),
    [
        (EDGES + "ap: 1\nas: 20\niir: {h: '0.1/(1 - 0.9z^-1)'}", "missed"),
        (EDGES + "ap: 1\nas: 20\niir: {h: z/(z - 2)}", "unstable"),
        (EDGES + "fir: {window: hann, size: 11}", None),
        (
            "type: multiband\nbands: [0-0.3pi, 0.4pi-pi]\ngains: [1, 0.5]\ndelta_p: 0.05\n"
            "fir: {window: kaiser}",
            "met",
        ),
        ("sample_rate: 300\niir: {analog: 1/s}", None),
    ],
)
def test_a_report_claims_only_the_outcome_that_it_has(spec, outcome, style, lang):
    task = parse_spec(spec)
    words = Presentation.of(task, style, lang=lang).words(task)
    text = markdown(task, lang, "full", style)
    claimed = {name for name in ("met", "missed") if words(f"verdict.outcome.{name}") in text}
    assert claimed == {outcome} & {"met", "missed"}
    assert outcome is None or words(f"verdict.outcome.{outcome}") in text


def test_a_constant_gain_has_no_poles_to_shift():
    text = markdown(parse_spec("iir: {h: '3'}"), "en", "full")
    assert "word length" in text and "pole-shift" not in text
