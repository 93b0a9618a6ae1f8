from itertools import combinations

import numpy as np
import pytest
from helpers import EXAMPLES, ORDER_24, VARIANTS, assert_close, solved
from scipy import signal

from filtercalc.report.axes import lay_out
from filtercalc.report.charts import Chart
from filtercalc.report.drawing import WIDTH, Label
from filtercalc.report.figures import figures_of, iir_structures
from filtercalc.report.language import language
from filtercalc.report.lettering import text_width
from filtercalc.report.structures import transversal
from filtercalc.report.text import equip


def impulse_response(graph, length):
    """Run the graph as hardware would: each delay puts out what it took in a sample earlier."""
    state = {node: 0.0 for node in graph.nodes if node.kind == "delay"}
    samples = []
    for x in signal.unit_impulse(length):
        values = dict(state) | {node: x for node in graph.nodes if node.kind == "input"}

        def value(node, values=values):
            if node not in values:
                assert node.kind == "adder" or len(node.sources) == 1
                total = sum(map(value, node.sources))
                values[node] = total * node.value if node.kind == "gain" else total
            return values[node]

        samples += [value(node) for node in graph.nodes if node.kind == "output"]
        state = {node: value(node.sources[0]) for node in state}
    return samples


@pytest.mark.parametrize("name", [*VARIANTS, *EXAMPLES])
def test_every_structure_gives_the_impulse_response(name):
    solution = solved(name)
    if fir := solution.fir:
        assert_close(impulse_response(transversal(fir.direct), fir.design.size), fir.design.b)
    if iir := solution.iir:
        expected = signal.sosfilt(iir.sos, signal.unit_impulse(30))
        for graph, _ in iir_structures(iir, language("en")).values():
            assert_close(impulse_response(graph, 30), expected, 1e-6)


def box(label):
    length, half = text_width(label.text, label.size), 0.14 * label.size
    start, end = -length * label.along, length * (1 - label.along)
    offsets = (-half, start, half, end) if label.is_vertical else (start, -half, end, half)
    return np.add(offsets, (label.x, label.y) * 2)


@pytest.mark.parametrize("name", [1, 10, 17, 24, ORDER_24, *EXAMPLES])
@pytest.mark.parametrize("lang", ["uk", "en"])
def test_no_label_is_cut_or_overlaps_another(name, lang):
    words = equip(language(lang))
    for title, sheets in figures_of(solved(name), words).items():
        for sheet in sheets:
            drawing = lay_out(sheet, words.numbers) if isinstance(sheet, Chart) else sheet
            assert drawing.height < 115, title
            labels = [(item.text, box(item)) for item in drawing.items if isinstance(item, Label)]
            for text, (left, bottom, right, top) in labels:
                assert min(left, bottom) >= 0 and right <= WIDTH and top <= drawing.height, (
                    title,
                    text,
                )
            for (one, a), (other, b) in combinations(labels, 2):
                assert (a[:2] >= b[2:]).any() or (b[:2] >= a[2:]).any(), (title, one, other)


def test_frequency_axes_are_logarithmic_and_end_at_the_sample_rate():
    figures = figures_of(solved(12), equip(language("uk")))
    for kind in ("fir", "iir"):
        for name in ("magnitude", "attenuation", "phase"):
            (panel,) = figures[f"{kind}-{name}"][0].panels
            assert panel.x.is_log and panel.x.high == 5000 and panel.base_band
