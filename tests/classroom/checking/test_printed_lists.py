import subprocess
from decimal import Decimal
from pathlib import Path

import numpy as np
import pytest
from scipy import signal

from filtercalc.classroom.checking.answers.printed_lists import read_numbers, read_sections_text
from filtercalc.classroom.checking.answers.submission import read_answers

ANSWERS = Path(__file__).parents[2] / "data" / "inputs" / "answers"
FORMATS = ("short", "long", "short e", "long e", "short g", "long g", "short eng", "compact")


def assert_right_to_its_digits(read, true):
    assert np.shape(read) == np.shape(true)
    for number, value in zip(np.ravel(read), np.ravel(true), strict=True):
        last_digit = 10.0 ** number.as_tuple().exponent
        assert abs(float(number) - value) <= 0.51 * last_digit + 1e-15 * abs(value)
    assert np.array(read, float) == pytest.approx(true, abs=1e-3 * np.abs(true).max())


def test_what_octave_prints_is_read_when_pasted_under_a_key(tmp_path, tool):
    design = {"N": 5, "Wn": [0.05, 0.1], "btype": "bandpass"}
    (b, a), sos = signal.butter(**design), signal.butter(**design, output="sos")
    shown = {"b": b, "a": a, "column": b, "sos": sos}
    rows = ";".join(str(row) for row in sos.tolist())
    script = f"b = {b.tolist()}; a = {a.tolist()}; column = b'; sos = [{rows}];"
    for style in FORMATS:
        for has_factor in ("false", "true") if style in ("short", "long") else ("false",):
            script += f"format; format {style}; fixed_point_format({has_factor});"
            script += "".join(f"{name}, disp('@');" for name in shown)
    command = [tool("octave-cli"), "--norc", "--quiet", "--eval", script]
    output = subprocess.run(command, capture_output=True, encoding="utf-8", check=False).stdout
    printouts = output.split("@\n")[:-1]
    assert len(printouts) == 40 and " *\n" in output and "Columns 1 through" in output
    for printout in printouts:
        name = printout.split()[0]
        key = "sos" if name == "sos" else "b"
        for gap in (" ", "\n", " |\n"):
            path = tmp_path / "answer.yaml"
            path.write_text(f"iir:\n  {key}:{gap}{printout}  order: 5\nvariant: 7", "utf-8")
            (answer,) = read_answers(path)
            assert (answer.error, answer.order, answer.variant) == (None, 5, 7)
            assert_right_to_its_digits(getattr(answer, key), shown[name])


def test_column_labels_without_a_name():
    (answer,) = read_answers(ANSWERS / "octave-columns.yaml")
    assert (len(answer.b), len(answer.a)) == (11, 11)
    assert answer.a[-1] == Decimal("0.5965663657857400")


@pytest.mark.parametrize(
    "text",
    [
        ">> b\n\nb =\n\n 1.0e-03 *\n\n Columns 1 through 2\n\n 0.25 -1.50\n\n Column 3\n\n 2\n>> ",
        "b = 1×3\n1.0e-03 *\n 0.25 -1.50 2",
        "b =\n Common scale factor is 0.001\n 0.25\n -1.50\n 2",
        "b = [0.00025, -0.0015, 0.002];",
        "ans = 1.0e-03 * Columns 1 and 2: 0.25 -1.5 Column 3: 2",
    ],
)
def test_other_ways_to_print_a_vector(text):
    assert list(map(float, read_numbers(text))) == [0.00025, -0.0015, 0.002]


def test_an_assignment_over_several_lines(tmp_path):
    (tmp_path / "a.yaml").write_text("fir:\n  b: b = [1, 2,\n3, 4];\nvariant: 2", "utf-8")
    assert read_answers(tmp_path / "a.yaml")[0].fir_b == (1, 2, 3, 4)


def test_a_common_factor_serves_every_section():
    sections = read_sections_text("sos =\n 1.0e+02 *\n 1 2 1 0.01 0 0\n 3 4 3 0.01 0 0")
    assert sections == ((100, 200, 100, 1, 0, 0), (300, 400, 300, 1, 0, 0))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Columns 3 and 4:\n 1 2", "column 1 is due"),
        ("Columns 1 and 2:\n 1 2\nColumn 4:\n 1", "column 3 is due"),
        ("Columns 1 through 3:\n 1 2", "has 2 numbers"),
        ("Columns 1 and 2:\n 1 2\n 3 4", "matrix of 2 rows"),
        ("7 Columns 1 and 2:\n 1 2", "something before"),
        ("b =\n 1 2\na =\n 1 3", "several variables"),
    ],
)
def test_a_damaged_printout_is_unreadable(text, cause):
    with pytest.raises(ValueError, match=cause):
        read_numbers(text)
