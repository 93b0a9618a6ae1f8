"""Each structure that a question draws, run on an impulse and compared with SciPy."""

from functools import cache

import numpy as np
import pytest
from calculator.report import WrongReport, check_report
from helpers import markdown
from pytest import approx
from scipy import signal

from filtercalc.reading.spec import parse_spec
from filtercalc.report.figures.drawing import WIDTH, Label
from filtercalc.report.figures.outlines import outline_of
from filtercalc.report.figures.questions.structures import FIGURES, GRAPHS
from filtercalc.report.figures.style import style_in
from filtercalc.report.language import language
from filtercalc.solution.questions.core import NotApplicable, Subject
from filtercalc.solution.solve import solve

SAMPLES = 24
FILTERS = {
    "pair and real pole": ([2, 3, 1, 0.5], [1, -0.8, 0.4, -0.075]),
    "improper": ([1, 2, 0, -1, 3], [1, -0.7, 0.1]),
    "complex zeros over real poles": ([3, 0, 3], [1, 0.1, -0.26, 0.04]),
    "repeated pole and delay": ([0, 1, -0.3], [1, -1.2, 0.45, -0.05]),
    "all-pole": ([0.5], [1, -0.9, 0.64, -0.576]),
    "even powers": ([1, 0, 0.5], [1, 0, 0.25]),
    "unstable": ([1, 1], [1, -2.5, 1.5]),
    "FIR": ([2, 1.1, 1.2, 0.6], [1]),
    "symmetric": ([2, 3, 5, 7, 5, 3, 2], [1]),
    "antisymmetric": ([1, -4, 2, -2, 4, -1], [1]),
    "delayed, with a zero centre": ([0, 3, 0, -3], [1]),
    "designed": tuple(row.tolist() for row in signal.ellip(8, 1, 40, 0.4)),
}
MIRRORED = ("symmetric", "antisymmetric", "delayed, with a zero centre")


def task_of(b, a, questions):
    block = f"iir: {{b: {b}, a: {a}}}" if len(a) > 1 else f"fir: {{b: {b}}}"
    return parse_spec(f"find: [{', '.join(questions)}]\n{block}")


def subject_of(b, a):
    solution = solve(task := task_of(b, a, ["direct-1"]))
    return Subject(task, solution.iir or solution.fir)


@cache
def results_of(name):
    """Every question that must apply to the filter."""
    b, a = FILTERS[name]
    left_out = {"lattice"} if name in MIRRORED else {"folded"}
    left_out |= {"parallel"} if len(a) == 1 else set()
    subject = subject_of(b, a)
    return subject, {each: subject.result_of(each) for each in GRAPHS if each not in left_out}


def impulse_responses(graph):
    """At each node. A delay puts out what it took in `samples` earlier."""
    signals = {node: [] for node in graph.nodes}

    def value(node, n):
        if len(signals[node]) == n:
            if node.kind == "delay":
                found = signals[node.sources[0]][n - node.samples] if n >= node.samples else 0
            else:
                assert len(node.sources) <= 1 or node.kind == "adder"
                found = sum(value(each, n) for each in node.sources) * float(node.value)
            signals[node].append(float(n == 0) if node.kind == "input" else found)
        return signals[node][n]

    for n in range(SAMPLES):
        for node in graph.nodes:
            value(node, n)
    return signals


def solved_equations(equations):
    """Each signal's impulse response."""
    terms = dict(equations)

    @cache
    def value(name, n):
        if n < 0 or name == "x":
            return float(n == 0)
        return sum(float(term.weight) * value(term.signal, n - term.delay) for term in terms[name])

    return {name: [value(name, n) for n in range(SAMPLES)] for name in terms}


def drawn_structures(name):
    for question, result in results_of(name)[1].items():
        forms = result.forms if question == "parallel" else [result]
        yield from (
            (question, *pair) for pair in zip(forms, GRAPHS[question](result).values(), strict=True)
        )


@pytest.mark.parametrize("name", FILTERS)
def test_diagrams_and_equations_give_the_impulse_response_and_the_same_inner_signals(name):
    expected = signal.lfilter(*FILTERS[name], signal.unit_impulse(SAMPLES))
    for question, form, graph in drawn_structures(name):
        signals, written = impulse_responses(graph), solved_equations(form.equations)
        (output,) = (node for node in graph.nodes if node.kind == "output")
        assert signals[output] == approx(expected, abs=1e-7), question
        assert written["y"] == approx(expected, abs=1e-7), question
        for node in graph.nodes:
            if node.name.endswith("(n)"):
                named = written[node.name.removesuffix("(n)")]
                assert signals[node] == approx(named, abs=1e-7), (question, node.name)


@pytest.mark.parametrize("name", FILTERS)
def test_the_counts_are_those_of_the_diagram(name):
    for question, form, graph in drawn_structures(name):
        if question != "lattice":
            gains = [node for node in graph.nodes if node.kind == "gain" and node.value != -1]
            delays = sum(node.samples for node in graph.nodes if node.kind == "delay")
            assert (form.multipliers, form.delays) == (len(gains), delays), question


@pytest.mark.parametrize("name", ["pair and real pole", "antisymmetric", "FIR", "designed"])
def test_no_label_of_a_structure_is_cut_or_overlaps_another(name):
    subject, results = results_of(name)
    for question, result in results.items():
        for build in FIGURES[question](result, subject, language("en")).values():
            for sheet in build():
                outlines = [outline_of(i, style_in()) for i in sheet.items if isinstance(i, Label)]
                corners = [each.vertices[each.codes != each.CLOSEPOLY] for each in outlines]
                lows, highs = (
                    np.array([end(c, axis=0) for c in corners]) for end in (np.min, np.max)
                )
                assert (lows >= 0).all() and (highs <= (WIDTH, sheet.height)).all(), question
                meets = (lows[:, None] < highs[None]).all(2)
                assert (meets & meets.T).sum() == len(lows), question


@pytest.mark.parametrize(
    ("name", "orders"),
    [("pair and real pole", [1, 2]), ("complex zeros over real poles", [1, 2]), ("FIR", [1, 2])],
)
def test_a_cascade_has_sections_of_the_lowest_order(name, orders):
    assert [section.order for section in results_of(name)[1]["cascade"].sections] == orders


def test_parallel_form_2_has_one_branch_without_a_delay():
    _, second = results_of("pair and real pole")[1]["parallel"].forms
    assert [float(branch.b[0]) for branch in second.sections] == [2, 0, 0]


def test_the_lattice_is_that_of_proakis_and_manolakis():
    lattice = subject_of([1, 2, 2, 1], [1, 13 / 24, 5 / 8, 1 / 3]).result_of("lattice")
    assert list(map(str, lattice.k)) == ["1/4", "1/2", "1/3"]
    assert list(map(float, lattice.ladder)) == approx([-0.2695, 0.8281, 1.4583, 1], abs=1e-4)


@pytest.mark.parametrize(
    ("question", "b", "a", "reason"),
    [
        ("lattice", [1, 3, 1], [1], "lattice.unit_k"),
        ("lattice", [0, 1, 2], [1], "lattice.delayed"),
        ("lattice", list(range(1, 30)), [1], "too_long"),
        ("folded", [1, 2, 3], [1], "folded.asymmetric"),
        ("folded", [1, 1], [1, 0.5], "folded.recursive"),
        ("parallel", [1, 2, 3], [1], "parallel.no_poles"),
    ],
)
def test_a_structure_that_does_not_exist_has_a_reason(question, b, a, reason):
    with pytest.raises(NotApplicable, match=reason):
        subject_of(b, a).result_of(question)


@pytest.mark.parametrize(
    ("name", "lang"), [("pair and real pole", "uk"), ("FIR", "en"), ("antisymmetric", "en")]
)
def test_the_printed_structures_pass_the_calculator(name, lang):
    assert check_report(markdown(task_of(*FILTERS[name], GRAPHS), lang)).displayed > 10


def test_the_lattice_of_a_narrow_design_is_stable_and_has_its_noise_gain():
    task = parse_spec("type: lowpass\ncutoff: 0.02pi\niir: {prototype: butterworth, order: 14}")
    lattice = Subject(task, solve(task).iir).result_of("lattice")
    k, ladder = (np.array(row, dtype=float) for row in (lattice.k, lattice.ladder))
    assert max(abs(k)) < 1
    # The signals g_m are orthogonal, with the power 1/∏(1 − K²) over the stages above m.
    powers = [1 / np.prod(1 - k[m:] ** 2) for m in range(len(ladder))]
    h = signal.sosfilt(signal.butter(14, 0.02, output="sos"), signal.unit_impulse(5000))
    assert ladder**2 @ powers == approx(h @ h, rel=1e-6)


def test_the_calculator_finds_a_wrong_signal_in_a_lattice():
    text = markdown(task_of(*FILTERS["all-pole"], ["lattice"]), "en")
    with pytest.raises(WrongReport, match="the equations from"):
        check_report(text.replace("g_{1}[n-1]", "g_{1}[n]"))


def test_a_report_says_that_a_long_structure_is_not_drawn():
    text = markdown(task_of(list(range(1, 100)), [1], ["transposed-2"]), "en")
    assert "drawn only up to order 30" in text and "written out only up to order 64" in text
