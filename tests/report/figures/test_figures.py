"""Diagrams as they are drawn and labelled, and the lettering of every figure."""

import re
from decimal import Decimal, localcontext
from functools import cache
from itertools import combinations

import numpy as np
import pytest
from chart_cases import COURSE_EXAMPLES, KINDS
from helpers import ORDER_24, VARIANTS, assert_close, markdown, solved
from lettering import lettering_of
from pytest import approx
from scipy import signal

from filtercalc.analysis.forms import Section
from filtercalc.report.figures.catalogue import figures_of, iir_structures
from filtercalc.report.figures.charts import Chart
from filtercalc.report.figures.diagrams import draw_structure
from filtercalc.report.figures.drawing import COMPACT_HEIGHT, PIXELS_PER_MM, WIDTH, Label, Stroke
from filtercalc.report.figures.outlines import outline_of
from filtercalc.report.figures.structures import canonical, direct_form_1, transposed, transversal
from filtercalc.report.figures.style import style_in
from filtercalc.report.language import language
from filtercalc.report.numbers import FROM_SUPERSCRIPT
from filtercalc.report.presentation import Presentation
from filtercalc.report.text.render import with_template_helpers

PAGE_HEIGHT = 257  # of its text, in mm
STYLE = style_in()


def run_graph(graph, length, printed=None):
    """Every node's impulse response. A delay puts out what it took in a sample earlier."""
    gains = {node: Decimal(node.value) for node in graph.nodes} | (printed or {})
    state = {node: 0 for node in graph.nodes if node.kind == "delay"}
    signals = {node: [] for node in graph.nodes}
    for x in [1] + [0] * (length - 1):
        values = dict(state) | {node: x for node in graph.nodes if node.kind == "input"}

        def value(node, values=values):
            if node not in values:
                assert node.kind == "adder" or len(node.sources) == 1
                total = sum(map(value, node.sources))
                values[node] = total * gains[node] if node.kind == "gain" else total
            return values[node]

        with localcontext(prec=60):
            for node in graph.nodes:
                signals[node].append(float(value(node)))
        state = {node: values[node.sources[0]] for node in state}
    return signals


def output_of(graph, length, printed=None):
    (output,) = (node for node in graph.nodes if node.kind == "output")
    return run_graph(graph, length, printed)[output]


def labels_of(drawing):
    return [item for item in drawing.items if isinstance(item, Label)]


def distance(label, point):
    left, bottom, right, top = box(label)
    return np.hypot(*(point - np.clip(point, (left, bottom), (right, top))))


def places_of(graph, drawing):
    """Where the nodes lie on a single sheet, counted from the input's label."""
    (start,) = (label for label in labels_of(drawing) if label.text == "$x(n)$")
    return {node: np.array([node.x, start.y - node.y]) for node in graph.nodes}


def read_back(graph, drawing, name):
    """The number that a reader finds at each multiplier: the nearest one above or beside it.

    One that is only named is looked up in the direct form of the case `name`.
    """
    labels = [label for label in labels_of(drawing) if re.match(r"\$(b|−a)_", label.text)]
    places, found = places_of(graph, drawing), {}
    for node in (node for node in graph.nodes if node.kind == "gain" and not node.is_hidden):
        near = [label for label in labels if label.is_vertical or label.y > places[node][1]]
        label = min(near, key=lambda label: distance(label, places[node]))
        labels.remove(label)
        symbol, _, value = label.text.partition(" = ")
        found[node] = value or direct_form_values(name)[symbol]
    assert not labels
    return found


@cache
def direct_form_values(name):
    (drawing,) = figures_of(solved(name), with_template_helpers(language("en")))["iir-direct"]
    return dict(label.text.split(" = ") for label in labels_of(drawing) if " = " in label.text)


def number(text):
    return Decimal(text.translate(FROM_SUPERSCRIPT).replace("·10", "e").replace("−", "-"))


@cache
def diagrams_of(name):
    """The graph and the drawing of each structure, with the impulse response that it must have."""
    solution, words = solved(name), with_template_helpers(language("en"))
    figures, diagrams = figures_of(solution, words), []
    if fir := solution.fir:
        diagrams.append((transversal(fir.direct), *figures["fir-transversal"], fir.design.b))
    if iir := solution.iir:
        expected = signal.sosfilt(iir.sos, signal.unit_impulse(60))
        for form, (graph, _) in iir_structures(iir, words).items():
            diagrams.append((graph, *figures[f"iir-{form}"], expected))
    return diagrams


@pytest.mark.parametrize("name", [*VARIANTS, *COURSE_EXAMPLES])
def test_every_diagram_gives_the_impulse_response_with_its_printed_numbers(name):
    for graph, drawing, expected in diagrams_of(name):
        printed = {node: number(text) for node, text in read_back(graph, drawing, name).items()}
        assert_close(output_of(graph, len(expected), printed), expected, 1e-3)


@pytest.mark.parametrize("name", [*VARIANTS, *COURSE_EXAMPLES])
@pytest.mark.slow
def test_diagrams_print_the_numbers_of_the_text(name):
    text = re.sub(r"\\text\{([\d.]+)\}", r"\1", markdown(name, "en"))
    in_text = set(re.findall(r"\d+(?:\.\d+)?", text))
    for graph, drawing, _ in diagrams_of(name):
        printed = read_back(graph, drawing, name).values()
        on_diagram = {re.search(r"[\d.]+", each)[0] for each in printed}
        assert on_diagram <= in_text


@pytest.mark.parametrize("name", [3, 10, "elliptic-lowpass"])
def test_wires_and_arrows_are_drawn_as_the_graph_runs(name):
    for graph, drawing, _ in diagrams_of(name):
        places = places_of(graph, drawing)
        strokes = [item for item in drawing.items if isinstance(item, Stroke)]
        lines = np.array([np.ravel(s.points) for s in strokes if len(s.points) == 2])
        triangles = np.array([s.points[:3] for s in strokes if len(s.points) == 4])
        tips, ways = triangles[:, 0], triangles[:, 0] - triangles[:, 1:].mean(axis=1)
        wires = [(source, node) for node in graph.nodes for source in node.sources]
        assert len(lines) == len(wires)
        for source, node in wires:
            way = places[node] - places[source]
            assert np.isclose(lines, [*places[source], *places[node]]).all(axis=1).any()
            assert np.isclose(way, 0).any(), "a wire runs aslant"
            if node.kind != "joint":
                is_along = np.isclose(ways @ way, np.hypot(*ways.T) * np.hypot(*way))
                assert np.any(is_along & (np.hypot(*(tips - places[node]).T) < 2.7))


@pytest.mark.parametrize("name", [3, 10, "elliptic-lowpass"])
def test_delays_and_adders_are_drawn_at_their_nodes(name):
    for graph, drawing, _ in diagrams_of(name):
        places = places_of(graph, drawing)
        outlines = [item.points for item in drawing.items if getattr(item, "fill", None) == 1]
        centres = {
            "delay": [(x.x, x.y) for x in labels_of(drawing) if x.text == "$z^{−1}$"],
            "adder": [points[1:].mean(axis=0) for points in outlines if len(points) > 5],
        }
        for kind, drawn in centres.items():
            assert_close(drawn, [places[n] for n in graph.nodes if n.kind == kind], 0.01)


@pytest.mark.parametrize("name", [3, 10, "elliptic-lowpass"])
def test_the_direct_forms_name_each_coefficient_with_its_index_and_sign(name):
    iir = solved(name).iir
    b, a = signal.sos2tf(iir.sos)
    expected = {f"$b_{{{k}}}$": value for k, value in enumerate(b) if abs(value) > 1e-12}
    expected |= {f"$−a_{{{k}}}$": -value for k, value in enumerate(a) if k and value}
    printed = {symbol: float(number(text)) for symbol, text in direct_form_values(name).items()}
    assert printed == approx(expected, 1e-5)
    for _, drawing, _ in diagrams_of(name)[-4:-2]:
        assert {label.text for label in labels_of(drawing)} >= expected.keys()


@pytest.mark.parametrize("name", [3, 10, "elliptic-lowpass"])
def test_the_cascade_names_its_signals_as_the_equations_do(name):
    iir, (graph, drawing, _) = solved(name).iir, diagrams_of(name)[-2]
    signals, places = run_graph(graph, 30), places_of(graph, drawing)
    expected, passing = {}, signal.unit_impulse(30)
    for k, row in enumerate(iir.sos, 1):
        expected[f"$w_{{{k}}}(n)$"] = signal.lfilter([1], row[3:], passing)
        passing = signal.lfilter(row[:3], row[3:], passing)
        expected["$y(n)$" if k == len(iir.sos) else f"$v_{{{k}}}(n)$"] = passing
    labels = {label.text: label for label in labels_of(drawing)}
    for text, samples in expected.items():
        # Between two sections the label is as near to the adder that takes the signal in.
        near = [node for node in graph.nodes if distance(labels[text], places[node]) < 3]
        assert any(np.allclose(signals[node], samples, rtol=1e-4) for node in near), text


@pytest.mark.parametrize("form", [direct_form_1, canonical, transposed])
@pytest.mark.parametrize("order", [12, 13, 40, 41, 48, 90])
def test_only_a_diagram_too_tall_for_a_page_is_split(form, order):
    long = Decimal("-1.23456789012345678901e-15")
    section = Section((long,) * (order + 1), (1.0, *[long] * order))
    sheets = draw_structure(form(section), language("en"), 21)
    heights = [sheet.height for sheet in sheets]
    caption = 12
    assert max(heights) + caption <= PAGE_HEIGHT
    assert all(sum(pair) + 2 * caption > PAGE_HEIGHT for pair in combinations(heights, 2))
    texts = [label.text for sheet in sheets for label in labels_of(sheet)]
    values = [number(text.split(" = ")[1]) for text in texts if "=" in text]
    assert (values.count(long), values.count(long.copy_negate())) == (order + 1, order)
    assert all(texts.count(text) == 2 for text in texts if text.isdigit()), "connectors pair up"
    for sheet in sheets:
        check_lettering(sheet, form.__name__)


@pytest.mark.parametrize("name", VARIANTS)
def test_the_diagrams_of_a_variant_are_compact_and_legible(name):
    for _, drawing, _ in diagrams_of(name):
        assert drawing.height <= COMPACT_HEIGHT
        assert min(label.size for label in labels_of(drawing)) >= 7


@cache
def box(label):
    outline = outline_of(label, STYLE)
    corners = outline.vertices[outline.codes != outline.CLOSEPOLY]
    return np.r_[corners.min(axis=0), corners.max(axis=0)]


def check_boxes(texts, boxes, height, title):
    boxes = np.array(boxes)
    for text, edges in zip(texts, boxes, strict=True):
        where = title, text
        assert min(edges) >= 0 and edges[2] <= WIDTH and edges[3] <= height, where
        assert np.sum(((edges[:2] < boxes[:, 2:]) & (boxes[:, :2] < edges[2:])).all(1)) == 1, where


def check_lettering(drawing, title):
    labels = labels_of(drawing)
    check_boxes([label.text for label in labels], list(map(box, labels)), drawing.height, title)


def check_chart_lettering(chart, words, title):
    page, texts = lettering_of(chart, words)
    height = page.height / PIXELS_PER_MM
    assert height <= COMPACT_HEIGHT, title
    boxes = [extent.extents / PIXELS_PER_MM for _, extent in texts]
    check_boxes([text for text, _ in texts], boxes, height, title)


def check_nothing_crosses_a_coefficient(drawing, title):
    shapes = [np.asarray(item.points) for item in drawing.items if isinstance(item, Stroke)]
    lows, highs = (np.array([end(s, axis=0) for s in shapes]) for end in (np.nanmin, np.nanmax))
    for label in (label for label in labels_of(drawing) if "=" in label.text):
        edges = box(label)
        assert not ((edges[:2] < highs) & (lows < edges[2:])).all(1).any(), (title, label.text)


@pytest.mark.parametrize(
    ("name", "lang"),
    [
        *((name, "uk") for name in (1, 3, 10, 17, 24, ORDER_24, *COURSE_EXAMPLES)),
        *((name, "en") for name in (3, 17, "pole-zero")),  # its words are shorter
    ],
)
@pytest.mark.slow
def test_no_label_is_cut_or_overlaps_another(name, lang):
    words = with_template_helpers(language(lang))
    for title, (sheet,) in figures_of(solved(name), words).items():
        if isinstance(sheet, Chart):
            check_chart_lettering(sheet, words, title)
        else:
            check_lettering(sheet, title)
            check_nothing_crosses_a_coefficient(sheet, title)


@pytest.mark.parametrize("name", KINDS)
@pytest.mark.slow
def test_no_label_of_a_plain_chart_is_cut_or_overlaps_another(name):
    task = KINDS[name]
    words = Presentation.of(task, "plain").words(task)
    for title, (sheet, *_) in figures_of(solved(task), words).items():
        if isinstance(sheet, Chart):
            check_chart_lettering(sheet, words, title)
