"""Finding answers in a report's text. The right numbers come from SciPy."""

from decimal import Decimal
from functools import cache

import numpy as np
import pytest
from scipy import signal

from filtercalc.classroom.checking.check import grade_against
from filtercalc.classroom.handins.finding.find import find
from filtercalc.documents.content import Content, Kind, Passage
from filtercalc.reading.tables.tasks import load_table
from filtercalc.task.model import FirSpec, IirSpec, Task
from filtercalc.task.units import Units

FIR, IIR = "2 Розрахунок СІВ-фільтра", "3 Розрахунок НІВ-фільтра"
BANDSTOP = {"pass_zero": "bandstop", "scale": False, "fs": 5000}
TAPS = signal.firwin(15, [75, 275], window="blackman", **BANDSTOP).round(12)
IDEAL = signal.firwin(15, [75, 275], window="boxcar", **BANDSTOP)
HANN = signal.firwin(15, [75, 275], window="hann", **BANDSTOP).round(12)
ZPK = signal.cheby2(4, 37, [100, 225], "bandstop", fs=5000, output="zpk")
B, A = signal.zpk2tf(*ZPK)
SOS, UNSCALED = signal.zpk2sos(*ZPK), signal.zpk2sos(*ZPK[:2], 1)
PICTURE = Passage("", "the picture", Kind.PICTURE)


@cache
def task():
    return load_table().task(12)


def found(*lines, format_="docx"):
    passages = (
        Passage(line, f"line {number}") if isinstance(line, str) else line
        for number, line in enumerate(lines, 1)
    )
    return find(Content(tuple(passages), format_), task())


def status(*lines, **options):
    return grade_against(found(*lines, **options), task()).status


def listed(values, between=" ", digits=10):
    return between.join(f"{value:.{digits}g}" for value in values)


def poly(values, power="z^{{-{}}}"):
    terms = (f"{v:+.10f}{power.format(k) if k else ''}" for k, v in enumerate(values) if v)
    return " ".join(terms).replace(" +", " + ").replace(" -", " - ").removeprefix("+")


def fraction(b, a):
    return rf"\frac{{{poly(b)}}}{{{poly(a)}}}"


def sections(rows, name="H"):
    return [f"{name}_{{{k}}}(z) = {fraction(r[:3], r[3:])}" for k, r in enumerate(rows, 1)]


def spelled(numbers):
    return " ".join(map(str, numbers))


RIGHT_FIR = [FIR, f"h = [{listed(TAPS)}]"]
RIGHT_IIR = [IIR, f"b = [{listed(B)}]", f"a = [{listed(A)}]"]


@pytest.mark.parametrize(
    "text",
    [
        "H(z) = 0,250 − 0,50z^{−1} + 0,250z^{−2}",
        "Н(z) = 0.250 – 0.50·z⁻¹ + 0.250·z⁻²\t(2.1)",
        "H(z) = 0.250 \xad 0.50z\xad1 + 0.\u200b250z\xad2",
        "H(z) = 0.250 -\n- 0.50z-1 +\n+ 0.250z-2",
        "H(z) = 0.250 + (-0.50)*z^-1 + 0.250*z^-\n2",
        "H(z) = 1.0e-02 * (25.0 - 50z^-1 + 25.0z^-2)",
        "H(z) = 10-2 * (25.0 - 50z-1 + 25.0z-2)",
        r"H(z) = \frac{0.250z^{2} - 0.50z + 0.250}{z^{2}}",
        "у(n) = 0,250х(n) − 0,50х(n − 1) + 0,250х(n − 2)",
        "h(n) = 0.250δ(n) - 0.50δ(n-1) + 0.250δ(n-2)",
        "h = (0,250; −0,50; 0,250).",
        "h = [0.250, -\n0.50, 0.250]",
        "h = [25.0 -50 25.0] * 10^{-2}",
        "h = array([np.float64(0.250), np.float64(-0.50),\n np.float64(0.250)])",
        "h =\n1.0e-02 *\nColumns 1 through 2\n25.0 -50\nColumn 3\n25.0",
        ">> disp(h)\n0.250 -0.50 0.250",
        "h(0) = h(2)\n= 0.250; h(1) = -\n0.50",
        "n\tw(n)\th(n)\n0\t0.5\t0.250\n1\t1\t-0.50\n2\t0.5\t0.250",
        "n\t0\t1\t2\nh(n)\t0.250\t-0.50\t0.250",
        "Импульсная характеристика: 0,250 -0,50 0,250",
    ],
)
def test_every_spelling_keeps_its_digits_and_signs(text):
    given = Task("", 1000, fir=FirSpec(method="given", b=(0.25, -0.5, 0.25)))
    passages = tuple(Passage(line, "the text") for line in [FIR, *text.split("\n")])
    assert spelled(find(Content(passages), given).fir_b) == "0.250 -0.50 0.250"


def wrapped_table(values):
    for part in (range(8), range(8, 15)):
        yield "n\t" + listed(part, "\t")
        yield "h(n)\t" + listed(values[list(part)], "\t")


def halves_side_by_side(values):
    yield "n\th(n)\tn\th(n)"
    for n in range(8):
        yield listed([n, values[n], *([n + 8, values[n + 8]] if n < 7 else [])], "\t")


@pytest.mark.parametrize(
    "form", [wrapped_table, halves_side_by_side, lambda h: ["H(z)=" + poly(h)]]
)
def test_taps_in_parts_are_judged_as_a_whole(form):
    assert status(FIR, *form(TAPS), *RIGHT_IIR) == "correct"
    assert status(FIR, *form(HANN), *RIGHT_IIR) == "wrong"


def canonical_equations(rows):
    for k, row in enumerate(rows, 1):
        source = f"v_{{{k - 1}}}" if k > 1 else "x"
        w = f"w_{{{k}}}"
        yield f"{w}(n) = {source}(n) {-row[4]:+.9f}{w}(n-1) {-row[5]:+.9f}{w}(n-2),"
        yield f"v_{{{k}}}(n) = {row[0]:.9f}{w}(n) {row[1]:+.9f}{w}(n-1) {row[2]:+.9f}{w}(n-2);"


@pytest.mark.parametrize(
    "lines",
    [
        [f"Знаменник: {poly(A)}", f"Чисельник: {poly(B)}"],
        [poly(B), "H(z) = " + "-" * 40, poly(A)],
        [f"H(z) = {fraction(B, A)}".replace(" - ", " ", 2)],
        [f"B(z) = {poly(B, 'z{}')}", f"A(z) = {poly(A, 'z{}')}"],
        [listed(A), listed(B)],
        [f"Чисельник (×10^{{-2}}): {listed(B * 100)}", f"Знаменник: {listed(A)}"],
        ["[" + listed(A[:8]), listed(A[8:]) + "]", f"[{listed(B)}]"],
        [f"Чисельник: 100 * ({poly(B)})", f"Знаменник: {poly(A)}"],
        [f"Чисельник H(z): {poly(B)}", f"Знаменник H(z) = {poly(A)}"],
        [f"{'bbbaaa'[k]}{k % 3} {listed(column)}" for k, column in enumerate(SOS.T)],
        [f"b = [{listed(B)}]", f"a = [{listed(A[1:])}]"],
        [*sections(UNSCALED[:1], "U"), *sections(SOS)],
        [f"H(z) = {ZPK[2]:.9f}·H_{{1}}(z)·H_{{2}}(z)", *sections(UNSCALED)],
        ["sos =", *map(listed, UNSCALED), f"g = {ZPK[2]:.9f}"],
        list(canonical_equations(SOS)),
        [
            *RIGHT_IIR,
            "Rounded to 8 bits:",
            f"b = {listed(np.round(B * 8) / 8)}",
            f"a = {listed(A)}",
        ],
    ],
)
def test_forms_of_the_iir_filter(lines):
    answer = found(*RIGHT_FIR, IIR, *lines)
    assert answer.has_iir_coefficients
    assert grade_against(answer, task()).status == "correct"


@pytest.mark.parametrize(
    "lines",
    [
        [f"H(z) = {fraction(B[:5], A[:5])} + ..."],
        [f"B(z) = {poly(B)}", f"A(z) = {poly(A[:6])} +", PICTURE],
        [f"b = [{listed(B)}]", f"a = [{listed(A[:6])} ..."],
        [*sections(SOS[:3]), PICTURE],
        ["H(z) = " + "·".join(fraction(row[:3], row[3:]) for row in SOS[:2])],
        [PICTURE, f"a = [{listed(A)}]"],
        ["K = 0.707", *sections(UNSCALED)],
        [PICTURE],
        [*RIGHT_IIR, f"H(z) = {fraction(B * 1.5, A)}"],
    ],
)
def test_an_iir_filter_read_in_part_or_in_conflict_is_for_review(lines):
    assert status(*RIGHT_FIR, IIR, *lines) == "review"


@pytest.mark.parametrize(
    "lines",
    [
        ["Відгук ідеального фільтра:", f"h = [{listed(IDEAL)}]", PICTURE],
        [f"h = [{listed(TAPS[:10])}"],
        [f"h = [{listed([*TAPS[:9], -TAPS[9], *TAPS[10:]])}]"],
        [listed(HANN)],
        ["H(z) = " + poly([*TAPS[:6], 0, 0, 0, *TAPS[9:]])],
        ["n\tw(n)\th(n)", *(f"{n}\t0.5\t{TAPS[n]:.8f}" for n in range(15) if n not in (3, 11))],
    ],
)
def test_doubtful_taps_are_for_review(lines):
    assert status(FIR, *lines, *RIGHT_IIR) == "review"


def test_a_pdf_without_any_minus_sign_is_for_review():
    assert status(FIR, f"h = [{listed(abs(TAPS))}]", format_="pdf") == "review"


def test_the_ideal_taps_and_the_window_are_not_the_answer():
    others = [f"h = [{listed(IDEAL)}]", f"b = [{listed(np.blackman(15))}]"]
    answer = found(FIR, *others, f"h = [{listed(TAPS, digits=3)}]", f"h = [{listed(TAPS)}]")
    assert (answer.where["fir.b"], answer.doubts, answer.uncertain) == ("line 5", (), {})


def test_a_picture_is_named_under_its_own_filter():
    answer = found(FIR, Passage("", "a plot", Kind.PICTURE), RIGHT_FIR[1], IIR, PICTURE)
    assert [(doubt.item, doubt.where) for doubt in answer.doubts] == [("iir", "the picture")]


def test_the_order_is_the_iir_filters():
    lines = [FIR, "Порядок фільтра дорівнює 14.", IIR, "Ланки другого порядку, N = 2."]
    assert found(*lines).order is None
    assert found(*lines, "The filter order is 8.").order == 8
    assert status(*RIGHT_FIR, *RIGHT_IIR, "Порядок фільтра: 6") == "review"


def test_an_analog_function_with_flattened_exponents():
    (analog,) = found(IIR, "H(s) = (s4 + 2,5·106 s2) / (s4 + 3s3 + 4.1e3s2 + 5s + 6·1012)").analog
    assert spelled(analog.num[0]) == "1 0 2.5E+6 0 0"
    assert spelled(analog.den[0]) == "1 3 4.1E+3 5 6E+12"


def test_digital_sections_for_a_task_that_stops_at_h_of_s_go_to_review():
    iir = IirSpec("butterworth", order=4, method="analog")
    analog = Task("lowpass", 1, cutoff=(100,), iir=iir, units=Units(rate="none"))
    passages = tuple(Passage(line, "the text") for line in [IIR, *sections(SOS)])
    assert grade_against(find(Content(passages, "docx"), analog), analog).status == "review"


def test_the_working_is_the_results_of_its_chains():
    answer = found(
        FIR,
        "ε = 0,0116",
        IIR,
        "ω_{p} = 2π·50 = 314,16",
        "Ω_{p} = 2·5000·tg(0,0314) =",
        "= 314,26 рад/с",
        r"ε_{p} = \sqrt{10^{0,15} − 1} = 0,642.",
        r"N ≥ \frac{5,39}{1,35} = 3,99, тому N = 4",
        "Полюси:",
        "−0,18 ± j0,52",
        "p_{3} = −0,33",
        "Нулі: 0,99 + 0,13j",
    )
    assert [(step.kind, step.values or step.roots) for step in answer.working] == [
        ("edges", (Decimal("314.26"),)),
        ("epsilon", (Decimal("0.642"),)),
        ("order-estimate", (Decimal("3.99"),)),
        ("poles", ((Decimal("-0.18"), Decimal("0.52")),)),
        ("poles", ((Decimal("-0.33"), 0),)),
    ]


@pytest.mark.parametrize("piece", ["(", "1e999*", "z^{999}", "=", "0 ", "b0=", "\\frac{", "-\n"])
def test_nonsense_gives_no_coefficients(piece):
    answer = found(IIR, "H(z) = " + piece * 300)
    assert not (answer.fir_b or answer.has_iir_coefficients)
