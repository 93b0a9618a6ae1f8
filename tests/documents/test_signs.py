"""Whatever reads a number takes the same spellings of it, and gives the same value."""

import csv
import io

import pytest
from helpers import solved

from filtercalc.classroom.checking.answers import printed_lists
from filtercalc.classroom.handins.finding.find import find
from filtercalc.documents import signs
from filtercalc.documents.content import Content, Passage
from filtercalc.reading import quantities
from filtercalc.reading.expressions import parse_equation, parse_transfer
from filtercalc.reading.frequencies import read_edges
from filtercalc.reading.spec import parse_spec
from filtercalc.reading.tables.tasks import load_table
from filtercalc.realise.signals import csv_layout, rates

SIZE = 0.0015
MINUS_SIGNS = "-−–—‐‑‒―－\xad\uf02d"
TIMES_SIGNS = "*·⋅×∙∗•xх\uf0d7\uf0b4"
EXPONENTS = ("^-3", "^(-3)", "^{-3}", "^( -3 )", "**-3", "**(-3)", "⁻³", "-3")
SPELLINGS = [
    *("0.0015", "0,0015", ".0015", "1.5e-3", "1,5E-03", "1,5е-3", "0,00\u200b15", "０.００１５"),
    *(f"1,5e{minus}3" for minus in MINUS_SIGNS),
    *(f"1,5·10^({minus}3)" for minus in MINUS_SIGNS),
    *(f"1.5{times}10⁻³" for times in TIMES_SIGNS),
    *(f"1,5·10{exponent}" for exponent in EXPONENTS),
    *(f"1,5{space}×{space}10^-3" for space in " \u00a0\u2009\u202f"),
    *("0,00015·10^1", "0,00015·10^(+1)", "0,00015·10¹", "\ufeff0.0015\u200e"),
]
NEGATIVE_SPELLINGS = [f"{minus}1,5·10^(-3)" for minus in MINUS_SIGNS]
COURSE = load_table()


def in_table(text, folder):
    table = io.StringIO()
    heading = ["variant", "type", "fp1", "fs1", "fT", "prototype", "ap", "as"]
    csv.writer(table).writerows([heading, [1, "lowpass", 100, 200, 1000, "butterworth", text, 40]])
    (folder / "tasks.csv").write_text(table.getvalue(), encoding="utf-8")
    return load_table(folder / "tasks.csv").task(1).ap


def in_report(text):
    inner = solved(12).fir.design.b[1:-1]  # or the list would be taken for another filter's
    sign = "." if "." in text else ","
    taps = "; ".join([text, *(f"{tap:.6f}".replace(".", sign) for tap in inner), text])
    lines = ("2 Розрахунок СІВ-фільтра", f"b = [{taps}]")
    return find(Content(tuple(Passage(line, "") for line in lines)), COURSE.task(12)).fir_b[0]


def interval_in_heading(text):
    layout = csv_layout.Layout.of([f"dt = {text} s", "t;x", "0;1", "1;2"], "")
    return round(1 / next(rates._stated_rates(layout)), 12)


SIGNED_READERS = {
    "spec value": quantities.read_number,
    "spec list": lambda text: quantities.read_numbers(f"[1; {text}; 2]")[1],
    "transfer function": lambda text: parse_transfer(f"H(z) = {text} + z^-1")[0][0],
    "equation": lambda text: parse_equation(f"y[n] = {text} x[n] + x[n-1]")[0][0],
    "typed answer": lambda text: printed_lists.read_numbers(f"b = [1 {text} 2]")[1],
    "answer's cell": lambda text: signs.is_number(text) and signs.decimal(text),
    "hand-in": in_report,
    "signal file": csv_layout.number,
}
READERS_OF_SIZES = {
    "frequency range": lambda text: read_edges(f"{text}–2 Hz", 2)[0].value,
    "multiple of pi": lambda text: read_edges(f"{text}π", 1)[0].value,
    "signal's heading": interval_in_heading,
    "level": lambda text: quantities.read_level(f"{text} dB").decibels,
}


def misread(reader, spellings, expected):
    def value(text):
        try:
            return float(reader(text))
        except (ValueError, IndexError, StopIteration) as error:
            return str(error)

    return {text: value(text) for text in spellings if value(text) != expected}


@pytest.mark.parametrize("name", [*SIGNED_READERS, *READERS_OF_SIZES])
def test_every_reader_takes_every_spelling(name):
    assert misread((SIGNED_READERS | READERS_OF_SIZES)[name], SPELLINGS, SIZE) == {}


@pytest.mark.parametrize("name", SIGNED_READERS)
def test_every_reader_keeps_every_minus(name):
    assert misread(SIGNED_READERS[name], NEGATIVE_SPELLINGS, -SIZE) == {}


def test_a_task_table_takes_every_spelling(tmp_path):
    assert misread(lambda text: in_table(text, tmp_path), SPELLINGS, SIZE) == {}


@pytest.mark.parametrize("text", ["1,5·10^(2)5", "1,5·10^2.5", "1.500 10^3", "10-3", "1e2·10^2"])
def test_what_only_resembles_a_power_of_ten_is_refused(text):
    with pytest.raises(ValueError, match="is not a number"):
        quantities.read_number(text)


def test_a_cross_after_a_level_is_times_and_a_star_is_not():
    assert quantities.read_level("100×") == quantities.read_level("1×10² ×") == (40, 100)
    with pytest.raises(ValueError, match="unknown unit"):
        quantities.read_level("100*")


@pytest.mark.parametrize("minus", MINUS_SIGNS)
def test_a_lone_number_with_a_decimal_comma_is_no_list(minus):
    assert parse_spec(f"iir:\n  b: {minus}1,5\n  a: [1, 0.5]").iir.given.sections[0][0] == (-1.5,)
    assert list(map(float, printed_lists.read_numbers(f"{minus}1,5·10⁻³"))) == [-SIZE]
