"""The study notes: their numbers are read from the text and recomputed with SciPy."""

import re
from functools import cache

import numpy as np
import pytest
from helpers import EXAMPLES, ORDER_24, VARIANTS, fir_levels, iir_levels, in_plain_tex, solved
from pytest import approx
from scipy import signal, special

from filtercalc.reading.spec import parse_spec
from filtercalc.report.build import build_notes
from filtercalc.report.presentation import Presentation
from filtercalc.solution.notes.defence import questions_of
from filtercalc.solution.notes.errata import choices_of, errata_of
from filtercalc.solution.stated import is_classic
from filtercalc.task.model import AnalogSpec, FirSpec, IirSpec, Task
from filtercalc.templating.overrides import Templates

MASK = {"sample_rate": 8000, "passband": (1000,), "stopband": (1500,), "ap": 1, "as_": 40}
CHEBYSHEV2_LOWPASS = Task("lowpass", **MASK, iir=IirSpec("chebyshev2"))
BY_CUTOFF = Task("lowpass", 8000, cutoff=(1000,), iir=IirSpec("butterworth", 2))
BESSEL = Task("lowpass", **MASK, iir=IirSpec("bessel"))
ODD_TASKS = [
    ORDER_24,
    CHEBYSHEV2_LOWPASS,
    BY_CUTOFF,
    BESSEL,
    Task("lowpass", **MASK, iir=IirSpec("chebyshev2", 2), fir=FirSpec("blackman", 4, True)),
    Task("lowpass", **MASK, fir=FirSpec("kaiser")),
    Task("highpass", 8000, cutoff=(1000,), fir=FirSpec("hann", 3)),
    Task("lowpass", 8000, iir=IirSpec(analog=AnalogSpec((1000.0,), (1.0, 1000.0)))),
    parse_spec("fir: {b: [1, 2, 4]}"),
    parse_spec("iir: {h: z/(z - 2)}"),
    parse_spec(
        "type: lowpass\ncutoff: 5 rad/s\niir: {method: analog, prototype: bessel, order: 3}"
    ),
]
EVERY_TASK = [*VARIANTS, *EXAMPLES, *ODD_TASKS]


@cache
def notes(name, lang="en"):
    solution = solved(name)
    words = Presentation.of(solution.task, "course", lang=lang).words(solution.task)
    return in_plain_tex(build_notes(solution, words, ["md"])["notes.md"].decode("utf-8"))


def questions(solution, without=()):
    keys = set(Templates().words("en")) - set(without)
    return questions_of(solution, lambda key: f"notes.questions.{key}" in keys)


def section(name, title):
    text = notes(name).replace("\u00a0", " ").replace("−", "-")
    return re.search(rf"^## \S+ [^\n]*{title}[^\n]*\n(.*?)(?=^#|\Z)", text, re.M | re.S)[1]


def table(name, title):
    """An erratum's rows as printed, each as our value and the manual's."""
    rows = re.findall(r"^\|.*\| (-?[\d.]+) \| (-?[\d.]+) \|$", section(name, title), re.M)
    return np.array(rows, dtype=float)


def assert_table(name, title, expected):
    np.testing.assert_allclose(table(name, title), expected, rtol=1e-5, atol=1e-12)


def numbers(name, title):
    prose = re.sub(r"\$.*?\$", "", section(name, title))
    return [float(number) for number in re.findall(r"-?\d+(?:\.\d+)?", prose)]


def warped(task, edges):
    return 2 * task.sample_rate * np.tan(np.pi * np.array(edges) / task.sample_rate)


def loss(zpk, omega):
    return -20 * np.log10(abs(signal.freqs_zpk(*zpk, [omega])[1][0]))


@pytest.mark.parametrize("lang", ["uk", "en"])
def test_every_task_has_notes(lang):
    for name in EVERY_TASK:
        text = notes(name, lang)
        fewest = 8 if is_classic(solved(name).task) else 2
        assert fewest <= len(re.findall(r"^## .*\?$", text, re.M)) <= 13, name
        assert not re.search(r"None|\bnan\b|\{[{%]|\[\[|\de[-+]\d|\| — \|| [,.] ", text), name
        assert all(ours != its for ours, its in re.findall(r"(\d\S*) \| (\d\S*) \|$", text, re.M))


def test_every_erratum_and_question_is_reached():
    keys = Templates().words("en")
    solutions = [solved(name) for name in EVERY_TASK]
    departures = [e for each in solutions for e in errata_of(each) + choices_of(each)]
    errata = {f"notes.errata.{e.name}.title" for e in departures}
    asked = {f"notes.questions.{q.topic}.ask" for each in solutions for q in questions(each)}
    assert errata | asked == {key for key in keys if re.match(r"notes\..*\.(title|ask)$", key)}


@pytest.mark.parametrize(
    "name, expected",
    [
        (3, "highpass_tap size_estimate epsilon chebyshev2_zeros"),
        (5, "epsilon"),
        (22, "bandstop_tap size_estimate epsilon butterworth_order bandstop_edge"),
        ("lanczos-bandpass", ""),
        ("impulse-invariance", ""),
        ("equiripple", ""),
        (Task("highpass", 8000, (1500,), (1000,), 1, 40, FirSpec("kaiser")), ""),
    ],
)
def test_only_the_errata_that_touch_the_task(name, expected):
    assert [erratum.name for erratum in errata_of(solved(name))] == expected.split()


@pytest.mark.parametrize("topic", ["method.window", "method.bilinear", "prototype.butterworth"])
def test_a_kind_with_no_question_of_its_own_gets_none(topic):
    assert topic in [each.topic for each in questions(solved(22))]
    left = questions(solved(22), without=[f"notes.questions.{topic}.ask"])
    assert topic not in [each.topic for each in left]


@pytest.mark.parametrize("lang", ["uk", "en"])
def test_the_words_decide_nothing(lang):
    for key, text in Templates().words(lang).items():
        if key.startswith("notes."):
            assert not re.search(r"\{%|\{\{[^}]* (if|[-+*/<>]|==) ", text), key


def test_an_error_that_changes_nothing_is_left_out():
    task = Task("lowpass", 8000, (1000,), (2000,), 10 * np.log10(2), 20, iir=IirSpec("chebyshev1"))
    (epsilon,) = errata_of(solved(task))
    assert [row.quantity for row in epsilon.differences] == ["k_epsilon"]


def test_fir_errata():
    ideal = signal.firwin(15, [75, 275], window="boxcar", scale=False, fs=5000)
    right = signal.windows.blackman(15)
    wrong = signal.windows.general_cosine(15, [0.43, 0.5, 0.08])
    rows = [(right[0], wrong[0]), (right[7], wrong[7]), (ideal[7] * right[7], ideal[7] * wrong[7])]
    assert_table(12, "Blackman window's", rows)
    taps = ideal * right
    swapped = np.where(np.arange(15) == 7, 1 - 2 * (75 - 275) / 5000, taps)
    assert_table(12, "middle coefficient", [(taps[7], swapped[7]), (taps.sum(), swapped.sum())])
    assert_table(12, "FIR size", [(5.5 * 5000 / 50, 5.5 * np.pi * 5000 / 50)])
    assert table("lanczos-highpass", "middle coefficient")[0] == approx([0.895, 0.105])


def test_errata_of_a_butterworth_bandstop():
    task = solved(22).task
    (p1, p2), (s1, s2) = warped(task, task.passband), warped(task, task.stopband)
    squares = 10**0.25 - 1, 10**2.8 - 1
    width = p2 - s1 * s2 / p2
    selectivities = np.array([width / (s2 - s1), (p2 - p1) / (s2 - p1 * p2 / s2)])
    estimates = np.log(squares[1] / squares[0]) / (2 * np.log(selectivities))
    assert_table(22, "symmetric", [selectivities, estimates, (5, 6)])
    assert_table(22, "Butterworth order", [(estimates[0], 2 * estimates[0]), (5, 10)])
    ratio = squares[0] / squares[1]
    implied = 10 * np.log10(1 + squares[0] ** 2)
    rows = [(squares[0] ** 0.5, squares[0]), (2.5, implied), (ratio**0.5, ratio)]
    assert_table(22, "ripple parameter", rows)
    prototype = signal.butter(5, squares[0] ** -0.1, analog=True, output="zpk")
    widths = width, s2 - s1
    losses = [loss(signal.lp2bs_zpk(*prototype, np.sqrt(s1 * s2), w), s1) for w in widths]
    assert_table(22, "Denormalising", [widths, losses])


def test_the_manuals_symmetry_costs_an_order_in_five_variants():
    costly = [n for n in VARIANTS if "symmetric\n" in notes(n) and len(table(n, "symmetric")) == 3]
    assert costly == [9, 10, 12, 21, 22]


def test_errata_of_the_other_prototypes():
    edges = warped(solved(2).task, (300, 150))
    prototype = signal.cheb1ap(solved(2).iir.order, 1)
    losses = [loss(signal.lp2hp_zpk(*prototype, edge), edges[1]) for edge in edges]
    assert_table(2, "Denormalising", [edges, losses])

    edges, order = warped(CHEBYSHEV2_LOWPASS, (1500, 1000)), solved(CHEBYSHEV2_LOWPASS).iir.order
    prototype = signal.cheb2ap(order, 40)
    losses = [loss(signal.lp2lp_zpk(*prototype, edge), edges[1]) for edge in edges]
    assert_table(CHEBYSHEV2_LOWPASS, "Denormalising", [edges, losses])
    zeros = abs(prototype[0]).min(), 1 / np.cos(np.pi / order)
    assert_table(CHEBYSHEV2_LOWPASS, "zeros of", [zeros])

    h0 = 1 / signal.ellipap(4, 1, 40)[2]
    assert_table("elliptic-bandpass", "even-order", [(h0, 79.43282), (1, 10 ** (2 / 20))])
    assert_table(BY_CUTOFF, "half-power level", [(3.0103, 6), (0.707107, 0.501187)])


def test_errata_of_the_manuals_own_examples():
    _, poles, gain = signal.ellipap(7, 1, 20 * np.log10(200))
    low, high = warped(solved("elliptic-highpass").task, (500, 550))
    squares = np.array([(low / high) ** 2, (10**0.1 - 1) / (200**2 - 1)])
    of_edges, of_levels = special.ellipkm1(squares) / special.ellipk(squares)
    rows = [(of_levels / of_edges, 6.4805), (poles.real.min(), -0.3091), (1 / gain, 43.4102)]
    assert_table("elliptic-highpass", "elliptic example", rows)
    taps = signal.firwin(7, 525, window="lanczos", scale=False, fs=10000)
    ours = -20 * np.log10(abs(signal.freqz(taps, 1, [100, 1000], fs=10000)[1]))
    assert_table("lanczos-lowpass", "low-pass example", np.c_[ours, [9.138, 19.974]])


@pytest.mark.parametrize("number", [3, 7, 22])
def test_answers_of_a_variant(number):
    solution = solved(number)
    task, taps = solution.task, solution.fir.design.b
    for kind, verdict, (passband, stopband) in (
        ("FIR", "No.", fir_levels(task, taps)),
        ("IIR", "Yes.", iir_levels(solution)),
    ):
        title = f"Does the {kind} filter {'meet' if kind == 'IIR' else 'reach'}"
        assert section(number, title).split()[0] == verdict
        assert numbers(number, title)[:4] == approx(
            [passband, task.ap, stopband, task.as_], abs=1e-3
        )
    index, ideal, window, tap = numbers(number, "coefficients found")[-4:]
    assert tap == approx(ideal * window, rel=2e-5) and tap == approx(taps[int(index)], rel=1e-5)
    delay = signal.group_delay((taps, 1), [0.1])[1][0]
    assert numbers(number, "phase linear") == approx([delay, 1000 * delay * task.period], rel=1e-5)
    _, edge, drifted = numbers(number, "prewarped")
    assert warped(task, drifted) == approx(2 * np.pi * edge, rel=1e-5)
    radius = max(abs(np.roots(row[3:])).max() for row in solution.iir.sos)
    assert numbers(number, "is stable") == approx([1 - radius], rel=1e-3)


def test_lobes_are_the_published_ones():
    published = (
        ("rectangular", 2 / 101, 13.3),
        ("hann", 4 / 100, 31.5),
        ("blackman", 6 / 100, 58.1),
    )
    for window, width, level in published:
        task = Task("lowpass", 8000, cutoff=(1000,), fir=FirSpec(window, 101))
        assert numbers(task, "window do")[1:] == approx([8000 * width, level], rel=5e-4)


def test_answers_of_a_filter_alone():
    sos = solved("elliptic-highpass").iir.sos
    count, *nulls = numbers("elliptic-highpass", "remove entirely")
    assert count == 7 and len(nulls) == 4
    assert abs(signal.sosfreqz(sos, nulls, fs=10000)[1]).max() < 1e-6
    *_, low, high, gain = numbers("elliptic-highpass", "outside the base band")
    assert abs(signal.sosfreqz(sos, [low, high], fs=10000)[1]) == approx(gain, rel=1e-3)
    assert numbers("lanczos-lowpass", "constant signal") == approx([0.356], abs=5e-4)
    assert numbers(BY_CUTOFF, "half the power")[-1] == approx(1000)


def test_the_cascade_is_praised_only_where_it_saves_digits():
    assert "does not show yet" in section(BESSEL, "as a cascade")
    digits = solved(22).iir.digits
    assert numbers(22, "as a cascade") == [digits.direct, digits.cascade, 5]


def test_a_window_of_one_sample_has_no_side_lobes():
    task = Task("highpass", 8000, cutoff=(1000,), fir=FirSpec("hann", 3))
    assert "has no side lobes" in section(task, "window do")


def test_choices_stand_apart_from_misprints():
    _, misprints, choices, _ = re.split(r"^# ", notes(22), flags=re.M)
    for title in ("Making the band-stop symmetric", "The number of significant digits"):
        assert title in choices and title not in misprints
    assert "not errors" in choices and notes(22).count("do not hand them in") == 1


def test_the_advised_digits_are_measured_at_both_ends():
    iir, errors = solved(26).iir, []
    hertz = np.linspace(0, 5000, 50001)
    true = abs(signal.sosfreqz(iir.sos, hertz, fs=10000)[1])
    for digits in (6, 8):
        b, a = ([float(f"{c:.{digits}g}") for c in row] for row in signal.sos2tf(iir.sos))
        errors.append(abs(abs(signal.freqz(b, a, hertz, fs=10000)[1]) - true).max())
    expected = [6, errors[0], 8, errors[1], iir.digits.direct, 0.001, 0.001]
    assert numbers(26, "significant digits")[3:] == approx(expected, rel=0.05)


def test_order_against_degree():
    assert numbers(17, "lower degree")[:2] == [6, 5] and "manual" in section(17, "lower degree")
    assert "lower degree" not in notes(Task("lowpass", **MASK, fir=FirSpec("hamming", 7)))
    (uncited,) = (each for each in questions(solved(17)) if each.topic == "degree")
    assert "manual" not in uncited.answer


def test_borrowed_levels_are_no_requirement():
    assert "borrows them" in section(22, "FIR filter reach")
    assert not re.search("FIR filter meet|misses the req|too short", notes(22))
    own = Task("lowpass", **MASK, fir=FirSpec("hann", 9), iir=IirSpec("elliptic"))
    assert section(own, "FIR filter meet").split()[0] == "No." and "misses the req" in notes(own)


def test_the_main_lobe_is_not_called_the_transition():
    assert "spectrum (5000 Hz) is wider than the given transition band (100 Hz)" in section(
        22, "FIR filter reach"
    )
