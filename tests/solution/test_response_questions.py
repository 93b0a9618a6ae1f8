"""The questions about the frequency response, against SciPy and by the calculator."""

import math

import numpy as np
import pytest
from calculator.report import WrongReport, check_report
from helpers import markdown
from scipy import signal

from filtercalc import solve
from filtercalc.errors import InputError
from filtercalc.reading.spec import parse_spec
from filtercalc.solution.questions.core import Subject

ALL = "find: [frequency-response, phase, group-delay, linear-phase, minimum-phase, value]\n"
ALL += "at: [0, pi/3, 0.7 rad, pi]\n"
OUTER_ZERO = "iir: {h: (1 - 4z^-1)/(1 + 0.5z^-1)}"


def answers(spec):
    return solve(parse_spec(spec)).results()["answers"]


def report(spec, lang="en"):
    return markdown(parse_spec(spec), lang)


@pytest.mark.parametrize(
    ("filter", "lang"),
    [
        (OUTER_ZERO, "uk"),
        ("iir: {equation: 'y[n] = y[n-1] - 1/2 y[n-2] + x[n-1] - 3x[n-2]'}", "en"),
        ("iir: {h: (-2 + z^-1)/(1 - 1.8cos(π/4)z^-1 + 0.81z^-2)}", "en"),
        ("iir: {equation: 'y[n] = y[n-1] + x[n] - x[n-4]'}", "en"),
        ("iir: {h: (1 + z^-1)/(1 - z^-1)}", "uk"),
        ("iir: {h: (1 - z^-8)/(1 - 0.5z^-8)}", "en"),
        ("fir: {b: [1, 2, 0, -2, -1]}", "uk"),
        ("fir: {b: [0, 1, -2, 5, -2, 1]}", "en"),
        ("fir: {b: [0, 0, -3]}", "en"),
        ("type: lowpass\ncutoff: 0.1pi\niir: {prototype: butterworth, order: 3}", "en"),
        ("type: lowpass\ncutoff: 0.3pi\nfir: {window: hann, size: 21}", "en"),
    ],
)
def test_every_formula_follows_from_the_filter(filter, lang):
    assert check_report(report(ALL + filter, lang)).displayed >= 4


@pytest.mark.parametrize(
    ("right", "wrong"),
    [(r"\pi + ", ""), ("16 - 4", "16 + 4"), ("-4 + z", "-3 + z"), ("17 - 8", "17 - 7")],
)
def test_the_calculator_sees_a_wrong_formula(right, wrong):
    filter = "iir: {h: (-4 + z^-1)/(1 + 0.5z^-1)}" if "pi" in right else OUTER_ZERO
    text = report(ALL + filter)
    assert right in text
    with pytest.raises(WrongReport):
        check_report(text.replace(right, wrong))


@pytest.mark.parametrize("seed", range(6))
def test_values_delays_and_factors_agree_with_scipy(seed):
    random = np.random.default_rng(seed)
    b = [0.0] * (seed % 2) + random.uniform(-2, 2, 4).round(2).tolist()
    a = np.poly(random.uniform(-0.8, 0.8, 2).round(1)).round(4).tolist()
    asked = "find: [value, group-delay, minimum-phase]\nat: [10 Hz, π/3, 150 Hz, 100 rad/s]"
    found = answers(f"sample_rate: 200 Hz\n{asked}\niir: {{b: {b}, a: {a}}}")
    expected = signal.freqz(b, a, [10, 200 / 6, 150, 100 / math.tau], fs=200)[1]
    values = [point["gain"] * np.exp(1j * point["phase"]) for point in found["value"]]
    np.testing.assert_allclose(values, expected)
    delays = signal.group_delay((b, a), np.linspace(0, math.pi, 20001))[1]
    extent = [found["group-delay"]["least"], found["group-delay"]["largest"]]
    np.testing.assert_allclose(extent, [delays.min(), delays.max()], rtol=1e-3)
    minimum, allpass = found["minimum-phase"], found["minimum-phase"]["allpass"]
    first, second = (signal.freqz(each["b"], each["a"], 16)[1] for each in (minimum, allpass))
    np.testing.assert_allclose(first * second, signal.freqz(b, a, 16)[1])
    np.testing.assert_allclose(np.abs(second), 1)
    assert np.abs(np.roots(minimum["b"])).max() <= 1


def test_the_steady_output_is_the_cosine_scaled_and_shifted():
    text = report("at: pi/2\niir: {h: 1 + z^-1}")
    assert r"\text{1.4142}\cos\left(\frac{\pi n}{2} - \frac{\pi}{4}\right)" in text
    assert r"\sqrt{2} \approx" in text


def test_a_pole_or_a_zero_at_the_frequency_leaves_no_phase():
    spec = "at: [0, pi, pi/2]\niir: {h: (1 + z^-1)/(1 - z^-1)}"
    found = [(point["gain"], point["phase"]) for point in answers(spec)["value"]]
    assert found == [(None, None), (0, None), pytest.approx((1, -math.pi / 2))]
    text = report(spec)
    assert "the gain is infinite" in text and "steady output" not in text


def test_an_unstable_filter_has_no_response():
    spec = ALL + "iir: {h: 1/(1 - 2z^-1)}"
    assert [name for name, data in answers(spec).items() if data is not None] == ["linear-phase"]
    assert "it has no frequency response" in report(spec)


def test_the_phase_of_a_long_filter_is_traced_only_if_it_is_linear():
    asked = "find: [phase, group-delay]\nfir:\n  b: "
    assert answers(f"{asked}{[1] * 301}")["group-delay"] == {"least": 150, "largest": 150}
    assert answers(f"{asked}{[1] * 300 + [2]}") == {"phase": None, "group-delay": None}


def test_the_terminal_names_each_frequency_as_it_was_typed():
    task = parse_spec(f"sample_rate: 8 kHz\nat: [pi, 2pi/3, 0.2pi, 1.5 kHz]\n{OUTER_ZERO}")
    (answer,) = Subject(task, solve(task).iir, task.questions).answers
    names = [line.partition(":")[0] for line in answer.question.lines(answer.result)]
    assert names == ["at pi", "at 2pi/3", "at 0.2pi", "at 1.5 kHz"]


def test_an_analog_filter_has_values_too():
    spec = "type: lowpass\ncutoff: 50 Hz\nat: 80\n"
    (point,) = answers(spec + "iir: {prototype: butterworth, order: 3, method: analog}")["value"]
    expected = signal.freqs(*signal.butter(3, 50, analog=True), [80])[1][0]
    assert point["gain"] * np.exp(1j * point["phase"]) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("asked", "cause"),
    [
        ("at: 0.5", "has no unit"),
        ("at: 10 Hz", "needs the sample rate"),
        ("sample_rate: 8 kHz\nat: [1, 2 kHz]", "has no unit"),
        ("sample_rate: 8 kHz\nat: [1,5]", "two readings"),
        ("sample_rate: 8 kHz\nat: -5 Hz", "out of range"),
        (f"sample_rate: 8 kHz\nat: {list(range(13))}", "1 to 12"),
        ("find: [value]", "is missing"),
    ],
)
def test_frequencies_that_could_be_misread_are_refused(asked, cause):
    with pytest.raises(InputError, match=f"at: .*{cause}"):
        parse_spec(f"{asked}\n{OUTER_ZERO}")
