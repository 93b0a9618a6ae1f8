"""The graphs of lattice filters: f(n) runs along the top, g(n) along the bottom."""

from collections.abc import Sequence

from filtercalc.report.figures.structures import INPUT, OUTPUT, SECTION_ROW, Graph, Node, Place
from filtercalc.report.numbers import Real

_HEIGHT, _LADDER_GAINS, _LADDER_SUM = 24.0, 33.0, 42.0
_LENGTH, _WIDEST_STAGE = 145.0, 38.0
_NAMED_STAGE = 34.0  # a narrower one has room only for the values of its coefficients
_CROSS_SHARE = 0.36  # of a stage's width; its delay and the labels take the rest
_GAIN_SHARE = 0.25  # of a diagonal, from its right end
_LABEL_GAP = 2.2
_TOP_LABEL, _BOTTOM_LABEL = Place(0, 3.6), Place(0, -3.6)
_LEAD = 5.0
_FIRST_GAP = 11.0  # it holds no labels, which leaves room for those of the last stage


class _Lattice(Graph):
    """Its stages follow a lead of about a stage's width, which holds a gain or a ladder's label."""

    def __init__(self, stages: int) -> None:
        super().__init__()
        self.lead = min(_WIDEST_STAGE * 0.7, _LENGTH / (stages + 1))
        self.width = min(_WIDEST_STAGE, (_LENGTH - self.lead) / stages)
        self.cross = _CROSS_SHARE * self.width
        self.gap = self.width - self.cross
        self.left = INPUT + (_LENGTH - self.lead - stages * self.width) / 2

    def named(self, name: str) -> str:
        return name if self.width >= _NAMED_STAGE else ""

    def entered(self, gain: Real) -> Node:
        source = self.add("input", self.left, 0)
        product = self.multiplier(source, self.left + self.lead, self.named("G"), gain, SECTION_ROW)
        return self.add("joint", self.left + self.lead - _LABEL_GAP, 0, product)

    def diagonal(self, source: Node, adder: Node, name: str, value: Real) -> None:
        left, right = sorted((source, adder), key=lambda node: node.x)
        x, y = right.x - _GAIN_SHARE * self.cross, right.y + _GAIN_SHARE * (left.y - right.y)
        label = Place(_LABEL_GAP, 0, self.gap - _LABEL_GAP / 2, along=0)
        adder.sources.append(self.gain(x, y, source, self.named(name), value, label))


def _name(node: Node, letter: str, stage: int, label: Place) -> None:
    node.name, node.label = f"{letter}_{{{stage}}}(n)", label


def fir_lattice(reflections: Sequence[Real], gain: Real) -> Graph:
    graph = _Lattice(len(reflections))
    f = graph.entered(gain)
    g = graph.add("joint", f.x, _HEIGHT, f)
    for m, k in enumerate(reflections, 1):
        x = f.x + (graph.gap if m > 1 else _FIRST_GAP)
        top = graph.add("joint", x, 0, f)
        bottom = graph.add("joint", x, _HEIGHT, graph.add("delay", (f.x + x) / 2, _HEIGHT, g))
        f = graph.add("adder", x + graph.cross, 0, top)
        g = graph.add("adder", f.x, _HEIGHT, bottom)
        graph.diagonal(bottom, f, f"K_{{{m}}}", k)
        graph.diagonal(top, g, f"K_{{{m}}}", k)
        _name(f, "f", m, _TOP_LABEL)
        _name(g, "g", m, _BOTTOM_LABEL)
    end = graph.add("joint", f.x + _LEAD, _HEIGHT, g)
    return graph.finished(f.x + _LEAD, 0, f, open_end=end)


def recursive_lattice(reflections: Sequence[Real], gain: Real, ladder: Sequence[Real]) -> Graph:
    """Without a ladder the output is f₀(n), and the filter has only poles."""
    graph = _Lattice(len(reflections))
    f = graph.entered(gain)
    end = g = graph.add("joint", f.x, _HEIGHT)
    taps = [g]
    for m, k in reversed(list(enumerate(reflections, 1))):
        x = g.x + 2 * _LABEL_GAP
        upper, lower = graph.add("adder", x, 0, f), graph.add("adder", x, _HEIGHT)
        g.sources.append(lower)
        f = graph.add("joint", x + graph.cross, 0, upper)
        g = graph.add("joint", g.x + graph.width, _HEIGHT)
        delayed = graph.add("joint", f.x, _HEIGHT, graph.add("delay", (f.x + g.x) / 2, _HEIGHT, g))
        lower.sources.append(delayed)
        graph.diagonal(delayed, upper, f"−K_{{{m}}}", -k)
        graph.diagonal(f, lower, f"K_{{{m}}}", k)
        _name(f, "f", m - 1, _TOP_LABEL)
        _name(lower, "g", m, _BOTTOM_LABEL)
        taps.append(g)
    corner = graph.add("joint", g.x + _LEAD, 0, f)
    g.sources.append(graph.add("joint", corner.x, _HEIGHT, corner))
    if not ladder:
        return graph.finished(min(OUTPUT + 1, corner.x + _LEAD), 0, corner, open_end=end)
    total: list[Node] = []
    label = Place(-_LABEL_GAP, 0, min(graph.width, graph.lead + INPUT) - 2 * _LABEL_GAP, along=1)
    for tap, (m, weight) in zip(taps, reversed(list(enumerate(ladder))), strict=True):
        product = graph.gain(tap.x, _LADDER_GAINS, tap, graph.named(f"C_{{{m}}}"), weight, label)
        total = [graph.add("adder", tap.x, _LADDER_SUM, product, *total)]
    return graph.finished(g.x + _LEAD, _LADDER_SUM, total[0], open_end=end)
