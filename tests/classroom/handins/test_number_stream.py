"""Right answers are confirmed in any layout, and numbers that only resemble them are not."""

import re
from itertools import cycle
from random import Random

import numpy as np
import pytest
from scipy import signal

from filtercalc.classroom.checking.answers.submission import Submission
from filtercalc.classroom.checking.check import grade_against
from filtercalc.classroom.handins.finding.document import Document
from filtercalc.classroom.handins.finding.find import find
from filtercalc.classroom.handins.finding.stream.confirm import confirmed
from filtercalc.documents.content import Content, Passage
from filtercalc.reading.spec import parse_spec

BANDPASS = "type: bandpass\nsample_rate: 330000\npassband: [48400, 68400]\nstopband: [44400, 72400]"
BANDSTOP = "type: bandstop\nsample_rate: 260000\npassband: [39000, 67000]\nstopband: [43000, 63000]"
CENTRED = "type: bandpass\nsample_rate: 8000\npassband: [1500, 2500]\nstopband: [1000, 3000]"
LEVELS = "\nap: 1.41\nas: 16.48\n"
FILTERS = {
    # Neither edge is met exactly, and the ripple is below the limit, as in students' designs.
    "bandpass": (
        BANDPASS + LEVELS + "iir: {prototype: butterworth}",
        signal.butter(8, [47700, 69200], "bandpass", fs=330000),
    ),
    "bandstop": (
        BANDSTOP + LEVELS + "iir: {prototype: chebyshev1}",
        signal.cheby1(4, 1.3, [39200, 66800], "bandstop", fs=260000),
    ),
    "centred": (
        CENTRED + "\nap: 1\nas: 20\niir: {prototype: chebyshev1}",
        signal.cheby1(3, 0.9, [1500, 2500], "bandpass", fs=8000),
    ),
}
FIR = "type: lowpass\nsample_rate: 8000\ncutoff: 1300\nfir: {window: %s, size: 15}"


def confirm(text, spec):
    task = parse_spec(spec)

    def is_right(found):
        answer = Submission("", fir_b=found.taps, b=found.b, a=found.a, gain=found.gain)
        return grade_against(answer, task).status == "correct"

    text = f"Roll number 190070042\nThe edges are 48.4 and 68.4 kHz.\n{text}\nTicks: 0.2 0.4 0.6"
    passages = tuple(Passage(line, "page 1") for line in text.split("\n"))
    return bool(
        confirmed("fir" if task.fir else "iir", Document(Content(passages)), task, is_right)
    )


def shown(values, digits=5):
    return [f"{value if abs(value) > 1e-12 else 0:.{digits}g}" for value in values]


def terms(values, name, first=0):
    written = [(k, text) for k, text in enumerate(shown(values), first) if text != "0"]
    return " ".join(f"{'-' if t[0] == '-' else '+'} {t.lstrip('-')}{name(k)}" for k, t in written)


def power(k):
    return f"z^{{-{k}}}" if k else ""


def chunks(items, size):
    return [items[start : start + size] for start in range(0, len(items), size)]


def lists(b, a):
    return f"top: [{', '.join(shown(b))}]\nbottom: [{', '.join(shown(a))}]"


def three_digits(b, a):
    return f"{' '.join(shown(b, 3))}\nand\n{' '.join(shown(a, 3))}"


def fraction(b, a):
    return f"H(z) = \\frac{{{terms(b, power)}}}{{{terms(a, power)}}}"


def flattened_far_apart(b, a):
    top, bottom = (terms(part, lambda k: f"z-{k}" if k else "") for part in (b, a))
    return top + "\nSome words on 2.5 other things." * 40 + "\n" + bottom.replace(" - ", " -\n")


def unnormalised_positive_powers(b, a):
    top, bottom = (terms(37.3 * p, lambda k: f" z^{len(a) - 1 - k}") for p in (b, a))
    return f"{top}\n----------\n{bottom}"


def table_over_pages(b, a):
    rows = [f"{k}\t{x}\t{y}" for k, (x, y) in enumerate(zip(shown(b), shown(a), strict=True))]
    rows.insert(4, "12\nEE338 Filter design\nTable 3.1 (continued)\nk\tb\ta")
    return "\n".join(rows)


def descending_table(b, a):
    cells = [[f"z^{{{-k}}}" for k in range(len(a))], shown(b), shown(a)]
    blocks = zip(*(chunks(row[::-1], 6) for row in cells), strict=True)
    return "\n".join("\t".join(row) for block in blocks for row in block)


def difference_equation(b, a):
    inputs = terms(b, lambda k: f"x[n-{k}]" if k else "x[n]")
    return f"y[n] = {inputs}\n{terms(-a[1:], lambda k: f'y[n-{k}]', 1)}"


def gain_before(b, a):
    return f"H(z) = {b[0]:.5g} * \\frac{{{terms(b / b[0], power)}}}{{{terms(a, power)}}}"


def gain_apart(b, a):
    return f"{lists(b / b[0], a)}\nwith the gain {b[0]:.4g}"


def matlab(b, a):
    text = ""
    for name, values, scale in (("nz", b, -3), ("dz", a, 0)):
        text += f"{name} =\n" + (f"1.0e{scale:+03} *\n" if scale else "")
        for k, row in enumerate(chunks(values / 10.0**scale, 7)):
            text += f"Columns {7 * k + 1} through {7 * k + len(row)}\n"
            text += "  ".join(f"{value:.4f}" for value in row) + "\n"
    return text


def decimal_commas(b, a):
    pairs = enumerate(zip(shown(b), shown(a), strict=True))
    return "\n".join(f"b_{{{k}}} = {x}; a{k} = {y};" for k, (x, y) in pairs).replace(".", ",")


def continued_fraction(b, a):
    parts = (
        [terms(75.8 * p[first : first + 5], power, first) for p in (b, a)]
        for first in range(0, len(a), 5)
    )
    return "\n".join(f"\\frac{{{top}}}{{{bottom}}}" for top, bottom in parts)


def spaced_exponents(b, a):
    rows = (f"{k}\t{x:.4e}\t{y:.4e}" for k, (x, y) in enumerate(zip(b, a, strict=True)))
    return "\n".join(rows).replace("e-", "e - ")


def power_of_ten_before(b, a):
    return f"H(z) = \\frac{{10^{{-4}}({terms(b * 1e4, power)})}}{{{terms(a, power)}}}"


def power_of_ten_in_the_heading(b, a):
    return f"Numerator (×10^{{-4}})\n{lists(b * 1e4, a)}"


def descending_terms(b, a):
    top, bottom = (terms(p[::-1], lambda k: power(len(a) - 1 - k)) for p in (b, a))
    return f"N(z) = {top}\nD(z) = {bottom}"


def careless_tex(b, a):
    return re.sub(r"\^\{-(\d+)\}", r"^{-}\1", fraction(b, a)).replace(".", ", ")


LAYOUTS = [
    lists, three_digits, fraction, flattened_far_apart, unnormalised_positive_powers,
    table_over_pages, descending_table, difference_equation, gain_before, gain_apart, matlab,
    decimal_commas, continued_fraction, spaced_exponents, power_of_ten_before,
    power_of_ten_in_the_heading, descending_terms, careless_tex,
]  # fmt: skip


def altered(values, place, factor=1.13):
    return np.concatenate([values[:place], [values[place] * factor], values[place + 1 :]])


def spoiled(b, a):
    shuffled = list(a[1:])
    Random(1).shuffle(shuffled)
    return {
        "shuffled": (b, np.array([1, *shuffled])),
        "altered a": (b, altered(a, 4)),
        "altered lead": (b, altered(a, 0)),
        "altered b": (altered(b, 2), a),
        "lost sign": (b, altered(a, 2, -1)),
        "reversed": (b[::-1], a[::-1]),
        "feedback sign": (b, np.array([1, *-a[1:]])),
        "numerator sign": (-b, a),
        "doubled gain": (2 * b, a),
        "a further term": (np.append(b, 0), np.append(a, 0.3)),
    }


@pytest.mark.parametrize("name", FILTERS)
@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_right_filter_is_confirmed(layout, name):
    spec, (b, a) = FILTERS[name]
    if (layout, name) == (flattened_far_apart, "centred"):  # too few numbers to stand apart
        assert not confirm(layout(b, a), spec)
    else:
        assert confirm(layout(b, a), spec)


@pytest.mark.parametrize(("layout", "name"), list(zip(LAYOUTS, cycle(["centred", "bandstop"]))))
def test_a_spoiled_filter_is_not_confirmed(layout, name):
    spec, (b, a) = FILTERS[name]
    wrong = spoiled(b, a)
    if layout is difference_equation:  # it does not show a[0]
        del wrong["altered lead"]
    assert [how for how, pair in wrong.items() if confirm(layout(*pair), spec)] == []


def status_of_report(text, spec):
    task = parse_spec(spec)
    passages = tuple(Passage(line, "page 1") for line in f"IIR filter\n{text}".split("\n"))
    return grade_against(find(Content(passages), task), task).status


@pytest.mark.parametrize("layout", [descending_table, continued_fraction, flattened_far_apart])
def test_a_report_in_an_unknown_layout_is_correct(layout):
    spec, (b, a) = FILTERS["bandstop"]
    assert status_of_report(layout(b, a), spec) == "correct"


@pytest.mark.parametrize("how", ["reversed", "feedback sign"])
def test_a_mistake_that_is_surely_read_is_not_undone_by_numbers_elsewhere(how):
    spec, (b, a) = FILTERS["bandstop"]
    text = f"{fraction(*spoiled(b, a)[how])}\nSome output:\n{table_over_pages(b, a)}"
    assert status_of_report(text, spec) in ("wrong", "review")


def test_the_filter_of_a_neighbouring_variant_is_not_confirmed():
    other = signal.cheby1(4, 1.3, [40200, 67800], "bandstop", fs=260000)
    assert not confirm(fraction(*other), FILTERS["bandstop"][0])


def test_a_denominator_alone_is_not_the_filter():
    spec, (_, a) = FILTERS["bandstop"]
    assert not confirm(terms(a, power), spec)


@pytest.mark.parametrize("layout", [lists, fraction, table_over_pages, matlab])
def test_numbers_in_the_places_of_zeros_are_not_passed_over(layout):
    spec, (b, a) = FILTERS["centred"]
    assert not confirm(layout(b, a + 0.3 * (np.arange(len(a)) % 2)), spec)


def taps(size=15, window="hamming"):
    return shown(signal.firwin(size, 1300, window=window, fs=8000, scale=False), 4)


def in_two_columns(h):
    cells = [f"{k}\t{tap}" for k, tap in enumerate(h)]
    return "\n".join("\t".join(cells[k::8]) for k in range(8))


@pytest.mark.parametrize("layout", [" ".join, "\n".join, in_two_columns])
def test_taps_are_confirmed_unless_one_is_off(layout):
    h = taps()
    assert confirm("The taps are symmetric:\n" + layout(h), FIR % "hamming")
    h[11] = "0.0123"
    assert not confirm("The taps are symmetric:\n" + layout(h), FIR % "hamming")


def test_half_of_the_taps_needs_a_word_on_symmetry():
    half = "\n".join(taps()[:8])
    assert confirm(f"Решта коефіцієнтів симетричні:\n{half}", FIR % "hamming")
    assert not confirm(half, FIR % "hamming")


def test_the_middle_of_a_longer_filter_is_not_confirmed():
    assert confirm("\n".join(taps(15, "boxcar")), FIR % "rectangular")
    assert not confirm("\n".join(taps(21, "boxcar")), FIR % "rectangular")
