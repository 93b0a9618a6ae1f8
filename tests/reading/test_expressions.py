import math
import random
from fractions import Fraction

import pytest

from filtercalc.reading.expressions import is_equation, parse_analog, parse_equation, parse_transfer


def parse_digital(text):
    return parse_equation(text) if is_equation(text) else parse_transfer(text)


@pytest.mark.parametrize(
    ("text", "b", "a"),
    [
        ("z/(z^2 - 2.5z + 1)", (0, 1), (1, -2.5, 1)),
        ("H(z) = (1 + z⁻¹)/(2 − 0,5z**-1)", (0.5, 0.5), (1, -0.25)),
        ("3z^(-2)", (0, 0, 3), (1,)),
        ("(1-z^-2)/(1-z^-1)", (1, 0, -1), (1, -1)),
        ("z/(z-1) + 2z/(z-1)", (3,), (1, -1)),
        ("y[n] = x[n] + 2x[n-1] + 0.75y[n-1] - 0.125y[n-2]", (1, 2), (1, -0.75, 0.125)),
        ("2y(k+1) - y(k) = x(k)", (0, 0.5), (1, -0.5)),
        ("у(n) = 1/2 х(n) + 1/4(х(n-1) + х(n-2))", (0.5, 0.25, 0.25), (1,)),
        ("y[n] - (x[n] + x[n-1])/2 = 0", (0.5, 0.5), (1,)),
    ],
)
def test_digital_filters_are_read_as_written(text, b, a):
    assert parse_digital(text) == (b, a)


def test_analog_functions_and_constants():
    assert parse_analog("(s+1)/(s^2+5s+6)") == ((1, 1), (1, 5, 6))
    assert parse_analog("K(p) = 1/(p² + √2p + 1)") == ((1,), (1, math.sqrt(2), 1))
    assert parse_analog("1/s") == ((1,), (1, 0))
    assert parse_analog("2π/sqrt(4)") == ((math.pi,), (1,))


@pytest.mark.parametrize(
    ("parse", "text", "message"),
    [
        (parse_analog, "1/2s", "write (1/2)s or 1/(2s)"),
        (parse_analog, "1/(s+1)(s+2)", "or 1/((s+1)(s+2))"),
        (parse_analog, "(s+1)^999999", "limit of 64"),
        (parse_analog, "((s+1)^60)^60", "degree is above 64"),
        (parse_analog, "9^9^9", "power of a power"),
        (parse_analog, "((9^300)^300)^300", "too long"),
        (parse_analog, "1e999999999", "out of range"),
        (parse_analog, "(" * 30 + "s" + ")" * 30, "more than 20"),
        (parse_analog, "s+" * 2000, "limit is 2000"),
        (parse_analog, "1/(s-s)", "divides by zero"),
        (parse_analog, "1/(s2+1)", "character 5"),
        (parse_analog, "s/(p+1)", "'p' is unknown"),
        (parse_digital, "z^2/(z-1)", "not causal"),
        (parse_digital, "y[n] = x[n+1]", "x[n+1]"),
        (parse_digital, "y[n] = x[n]x[n-1]", "not linear"),
        (parse_digital, "y[n] = x[n] + 1", "neither x nor y"),
        (parse_digital, "y[n] = x[2n]", "the index"),
    ],
)
def test_refusals_name_the_cause(parse, text, message):
    with pytest.raises(ValueError) as refusal:
        parse(text)
    assert message in str(refusal.value)


def random_expression(rng, depth, s):
    """A text and its exact value at s."""
    if not depth:
        number = rng.randint(1, 99)
        return rng.choice([("s", s), (f"{number / 10}s", Fraction(number, 10) * s), ("3", 3)])
    (left, x), (right, y) = (random_expression(rng, rng.randrange(depth), s) for _ in "lr")
    choices = [(f"{left} + {right}", x + y), (f"{left} − ({right})", x - y)]
    choices += [(f"({left})({right})", x * y), (f"-({left})^2", -(x**2))]
    if y:
        choices += [(f"({left})/({right})", Fraction(x) / y), (f"({right})⁻¹", 1 / Fraction(y))]
    return rng.choice(choices)


def test_random_expressions_keep_their_value():
    rng, s = random.Random(1), Fraction(37, 101)
    for _ in range(400):
        text, value = random_expression(rng, 5, s)
        if value:
            num, den = (sum(c * s**k for k, c in enumerate(p[::-1])) for p in parse_analog(text))
            assert num / den == pytest.approx(float(value), rel=1e-8), text


def test_any_text_gives_a_result_or_a_value_error():
    rng, results = random.Random(2), 0
    pieces = [*"szz()()[]+-*/^=0129.,eπ√²⁻ İ٣\n", "x[n]", "y[n]", "y[n-1]", "1e300", "z^-1", "^64"]
    for _ in range(8000):
        text = "".join(rng.choices(pieces, k=rng.randint(0, 8)))
        for parse in (parse_analog, parse_digital):
            try:
                top, bottom = parse(text)
            except ValueError as refusal:
                assert ";" in str(refusal), text
            else:
                assert bottom[0] and all(map(math.isfinite, top + bottom)), text
                results += 1
    assert results > 100


@pytest.mark.parametrize(
    ("pasted", "typed"),
    [
        ("(2+1.4z-1+0.2z-2)/(1-0.3z-1-0.1z-2)", "(2+1.4z^-1+0.2z^-2)/(1-0.3z^-1-0.1z^-2)"),
        ("H(z) = z−1/(1 − 0,5z−1)", "z^-1/(1 - 0.5z^-1)"),
        ("(z −1 + 0.5)/(1 + 0.5z −1 )", "(z^-1 + 0.5)/(1 + 0.5z^-1)"),
        ("1 + 2 z - 1 + z - 2", "1 + 2z^-1 + z^-2"),
        ("z-1 + z-2", "z^-1 + z^-2"),
        ("1 + z^-1 + z-2", "1 + z^-1 + z^-2"),
        ("(z - 1)/(z(1 - 0.5z-1))", "(1 - z^-1)/(1 - 0.5z^-1)"),
        ("y[n] = 1,5·10-3 x[n]", "y[n] = 0.0015x[n]"),
    ],
)
def test_pasted_powers_are_restored_and_the_reading_is_stated(pasted, typed, caplog):
    expected = parse_digital(typed)
    assert not caplog.text
    assert parse_digital(pasted) == expected
    assert "restored" in caplog.text and "^-" in caplog.text


def test_a_subtraction_stays_one(caplog):
    assert parse_digital("(z-1)/(2z-1)") == ((0.5, -0.5), (1, -0.5))
    assert parse_digital("z/(z^2-z-1)") == ((0, 1), (1, -1, -1))
    assert parse_digital("z/(2+z-(1))") == ((1,), (1, 1))
    assert not caplog.text
    assert parse_digital("z/(z-1+0.5)") == ((1,), (1, -0.5))
    assert "write z/(z^-1+0.5)" in caplog.text
    with pytest.raises(ValueError, match=r"write z\^-1"):
        parse_digital("0.5z-1")
