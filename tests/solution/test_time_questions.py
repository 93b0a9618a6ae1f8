"""Responses and outputs against SciPy's recursion, and their reports against the calculator."""

import numpy as np
import pytest
from calculator.report import WrongReport, check_report
from helpers import markdown
from scipy.signal import impulse, lfilter, lfiltic

from filtercalc.errors import InputError
from filtercalc.reading.spec import parse_spec
from filtercalc.solution.questions.core import Subject, question_named
from filtercalc.solution.solve import solve

n = np.arange(20)
INPUTS = {
    "u[n]": n >= 0,
    "0.5^n u[n]": 0.5**n,
    "n (-0.4)^n u[n]": n * (-0.4) ** n,
    "sin(πn/4) u[n]": np.sin(np.pi * n / 4),
    "e^(-0.3n) cos(0.7n + 1) u[n]": np.exp(-0.3 * n) * np.cos(0.7 * n + 1),
    "u[n] - u[n-5]": n < 5,
    "0.5^(n-3) u[n-3]": 0.5 ** (n - 3) * (n >= 3),
    "[1, -2]": (n == 0) - 2.0 * (n == 1),
}
FACTORS = [[1, -0.5], [1, 0.4], [1, -1], [1, -1.2], [1, -1, 0.5], [1, 0.3, 0.7], [1]]
FIRST_ORDER = "iir: {equation: 'y[n] = 0.6y[n-1] + x[n]'}\n"
SECOND_ORDER = "iir: {equation: 'y[n] = y[n-1] - 1/2 y[n-2] + x[n] + x[n-1]'}\n"
SAMPLED = "type: lowpass\ncutoff: 0.2pi\niir: {prototype: butterworth, order: 3, method: impulse}\n"


def subject_of(spec):
    task = parse_spec(spec)
    solution = solve(task)
    return Subject(task, solution.iir or solution.fir)


def close_to(samples):
    return pytest.approx(samples, abs=1e-9 * np.abs(samples).max())


@pytest.mark.parametrize("seed", range(2 * len(INPUTS)))
def test_closed_forms_follow_the_recursion(seed):
    random = np.random.default_rng(seed)
    a = np.convolve(*(FACTORS[k] for k in random.integers(len(FACTORS), size=2))).round(6)
    b = random.integers(1, 5, size=random.integers(1, 4))
    past_y, past_x = random.integers(-2, 3, size=(2, 2)) * (seed >= len(INPUTS))
    text, x = list(INPUTS.items())[seed % len(INPUTS)]
    initial = "y[-1] = {}, y[-2] = {}, x[-1] = {}, x[-2] = {}".format(*past_y, *past_x)
    subject = subject_of(
        f"input: '{text}'\ninitial: '{initial}'\niir: {{b: {b.tolist()}, a: {a.tolist()}}}"
    )

    state = lfiltic(b, a, past_y, past_x)
    output, y = subject.result_of("output"), lfilter(b, a, 1.0 * x, zi=state)[0]
    assert [output.working.at(k) for k in range(len(n))] == close_to(y)
    assert output.samples[: len(n)] == close_to(y)
    assert output.zero_state[: len(n)] == close_to(lfilter(b, a, 1.0 * x))
    assert output.zero_input[: len(n)] == close_to(lfilter(b, a, 0.0 * x, zi=state)[0])
    for name, signal in (("impulse-response", n == 0), ("step-response", n >= 0)):
        response, wanted = subject.result_of(name), lfilter(b, a, 1.0 * signal)
        assert response.samples[: len(n)] == close_to(wanted)
        assert subject.is_fir or response.inverse.form.samples() == close_to(wanted)


def test_a_cancelled_pole_still_carries_its_initial_value():
    subject = subject_of("initial: y[-1] = 1\niir: {equation: 'y[n] = 2y[n-1] + x[n] - 2x[n-1]'}")
    assert subject.result_of("output").working.form.samples() == close_to(2.0 ** (n + 1))


def test_the_analog_response_is_drawn_on_the_scale_of_the_samples():
    subject = subject_of(SAMPLED)
    places, values = subject.result_of("impulse-response").analog.curve(len(n))
    analog, period = subject.part.design.analog.filter, subject.task.period
    _, wanted = impulse((analog.zeros, analog.poles, float(analog.gain)), T=places * period)
    assert values == close_to(wanted * period)


@pytest.mark.parametrize(
    ("spec", "code", "printed"),
    [
        (SECOND_ORDER + "find: [impulse-response, step-response]", "en", r"\sqrt{2}"),
        (FIRST_ORDER + "input: u[n]\ninitial: y[-1] = 2", "uk", "y_{zi}[n]"),
        (FIRST_ORDER + "input: 0.6^n u[n]", "en", "that pole is repeated"),
        (FIRST_ORDER + "input: cos(πn/3) u[n]", "en", "steady state"),
        (FIRST_ORDER + "input: u[n] - u[n-5]", "en", "y[n] = v[n] - v[n-5]"),
        (FIRST_ORDER + "input: 0.9^n (u[n] - u[n-6])", "en", "v[n-6]"),
        (SECOND_ORDER + "initial: y[-1] = 1, y[-3] = 4, x[-1] = 3", "en", "reach back to $y[-3]"),
        (
            "fir: {b: [2, -1, 3]}\ninput: [1, 2, 0, -1]",
            "en",
            "| $2$ | $3$ | $1$ | $4$ | $1$ | $-3$ |",
        ),
    ],
)
def test_the_report_can_be_recalculated(spec, code, printed):
    text = markdown(parse_spec(spec), code)
    assert printed in text
    check_report(text)


@pytest.mark.parametrize(("right", "wrong"), [("y[-1] = 2", "y[-1] = 3"), ("{2.5} u", "{2.6} u")])
def test_the_calculator_sees_a_wrong_output(right, wrong):
    text = markdown(parse_spec(FIRST_ORDER + "input: u[n]\ninitial: y[-1] = 2"), "en")
    with pytest.raises(WrongReport):
        check_report(text.replace(right, wrong))


@pytest.mark.parametrize(
    ("asked", "error"),
    [
        ("input: cos(πn/3)", "input: .*`at`"),
        ("initial: y[0] = 1", "initial: .*before it"),
        ("find: [output]", "input: .*needs an input"),
    ],
)
def test_a_wrong_input_is_named(asked, error):
    with pytest.raises(InputError, match=error):
        parse_spec(FIRST_ORDER + asked)


@pytest.mark.parametrize(
    ("name", "start"), [("step-response", "g[n] = 2.5 u[n]"), ("output", "y[n] = v[n] - v[n-5]")]
)
def test_the_terminal_writes_square_brackets(name, start):
    result = subject_of(FIRST_ORDER + "input: u[n] - u[n-5]").result_of(name)
    assert next(iter(question_named(name).lines(result))).startswith(start)
