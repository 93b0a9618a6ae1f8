"""Filter structures as signal-flow graphs that can be both run and drawn.

Positions are in millimetres with y downward. Wires are straight; a `joint` bends or splits one.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from math import ceil, copysign
from typing import NamedTuple

from filtercalc.analysis.forms import Section
from filtercalc.report.figures.drawing import COMPACT_HEIGHT
from filtercalc.report.numbers import Real

FULL_TAPS = 17  # a longer transversal filter is drawn with its middle left out
ABOVE, BELOW = 5.0, 2.0  # the margins around the outermost nodes
_HEIGHT = COMPACT_HEIGHT - ABOVE - BELOW
# Between rows. Under _SECTION_ROW a delay no longer fits between two taps, nor a label above its
# multiplier, so they move aside.
_ROOMY_ROW, _SECTION_ROW, _DENSE_ROW = 8.8, 7.2, 5.5
_ADDER_AND_DELAY_ROW = 11.0
_LEFT, _MIDDLE, _RIGHT, _INPUT, _OUTPUT = 22.0, 85.0, 148.0, 10.0, 160.0


class Place(NamedTuple):
    """The middle of a label, from its node, and the length that is free for it."""

    right: float = 0.0
    up: float = 0.0
    room: float = 0.0


@dataclass(eq=False)
class Node:
    kind: str  # input, output, joint, adder, delay or gain
    x: float
    y: float
    tier: int  # a tall diagram is cut into sheets between tiers
    sources: list["Node"] = field(default_factory=list)
    name: str = ""  # of a coefficient, or of the signal that leaves any other node
    value: Real = 1.0
    label: Place = field(default_factory=Place)
    is_hidden: bool = False


class Graph:
    def __init__(self) -> None:
        self.nodes: list[Node] = []
        self.tier = 0

    def add(self, kind: str, x: float, y: float, *sources: Node) -> Node:
        self.nodes.append(Node(kind, x, y, self.tier, list(sources)))
        return self.nodes[-1]

    def gain(self, x: float, y: float, source: Node, name: str, value: Real, label: Place) -> Node:
        if value == 1:
            return self.add("joint", x, y, source)
        node = self.add("gain", x, y, source)
        node.name, node.value, node.label = name, value, label
        return node

    def multiplier(self, source: Node, to_x: float, name: str, value: Real, pitch: float) -> Node:
        """A gain on the level wire from `source` to an adder's column."""
        length, way = abs(to_x - source.x), copysign(1, to_x - source.x)
        if pitch >= _SECTION_ROW:
            x, label = (source.x + to_x) / 2 + 1.1 * way, Place(0, 3.3, length - 4.2)
        else:
            room = length - 12
            x, label = to_x - 6.5 * way, Place(-way * (2 + room / 2), 2.1, room)
        return self.gain(x, source.y, source, name, value, label)

    def delayed(self, source: Node, pitch: float) -> Node:
        """The next tap down a delay line."""
        x, y = source.x, source.y + pitch
        if pitch < _SECTION_ROW:
            return self.add("delay", x, y, source)
        return self.add("joint", x, y, self.add("delay", x, y - pitch / 2 + 0.2, source))

    def finished(self, x: float, y: float, source: Node, tier: int = 0) -> "Graph":
        """Add the output, and drop what a zero coefficient leaves without use."""
        self.tier = tier
        output = self.add("output", x, y, source)
        targets: dict[Node, list[Node]] = {node: [] for node in self.nodes}
        for node in self.nodes:
            for origin in node.sources if node.value else ():
                targets[origin].append(node)
        fed = _reachable(self.nodes[0], targets)
        for node in self.nodes:
            node.sources = [origin for origin in node.sources if origin in fed]
        used = _reachable(output, {node: node.sources for node in self.nodes})
        self.nodes = [node for node in self.nodes if node in used]
        for node in self.nodes:
            if node.kind == "adder" and len(node.sources) == 1:
                node.kind = "joint"
        return self


def _reachable(start: Node, neighbours: dict[Node, list[Node]]) -> set[Node]:
    seen, waiting = {start}, [start]
    while waiting:
        fresh = [node for node in neighbours[waiting.pop()] if node not in seen]
        seen.update(fresh)
        waiting += fresh
    return seen


def _rows(section: Section) -> list[tuple[str, Real, str, Real]]:
    """For each delay k: the names and values of the forward and the feedback multiplier."""
    b, a = ((*row, *[0.0] * section.order) for row in (section.b, section.a))
    return [
        (f"b_{{{k}}}", b[k], f"−a_{{{k}}}", -a[k] if k else 0.0) for k in range(section.order + 1)
    ]


def _pitch(section: Section) -> float:
    """Rows close up as far as they can to keep the diagram compact."""
    return min(_ROOMY_ROW, max(_DENSE_ROW, _HEIGHT / max(section.order, 1)))


def transversal(section: Section) -> Graph:
    graph, taps = Graph(), section.b[: section.order + 1]
    shown = min(len(taps), FULL_TAPS)
    pitch = min(20.0, 144 / max(shown - 1, 1))
    start = 86 - pitch * (shown - 1) / 2
    line, total = graph.add("input", start - 5, 0), None
    gap = FULL_TAPS // 2
    for k, tap in enumerate(taps):
        column = min(k, gap) if k < len(taps) - gap else shown - (len(taps) - k)
        x, first_new = start + pitch * (column if shown < len(taps) else k), len(graph.nodes)
        line = graph.add("joint", x, 0, graph.add("delay", x - pitch / 2, 0, line) if k else line)
        product = graph.gain(x, 8, line, f"b_{{{k}}}", tap, Place(2.6, -2.4, 38))
        total = graph.add("adder", x, 50, product, *filter(None, [total]))
        for node in graph.nodes[first_new:]:
            node.is_hidden = shown < len(taps) and gap <= k < len(taps) - gap
            node.x = x if node.is_hidden else node.x
    assert total
    return graph.finished(total.x + 5, 50, total)


def direct_form_1(section: Section) -> Graph:
    graph, pitch = Graph(), _pitch(section)
    forward = graph.add("joint", _LEFT, 0, graph.add("input", _INPUT, 0))
    output = back = above = graph.add("joint", _RIGHT, 0)
    for k, (b_name, b, a_name, a) in enumerate(_rows(section)):
        graph.tier = k
        if k:
            forward, back = graph.delayed(forward, pitch), graph.delayed(back, pitch)
        products = (
            graph.multiplier(forward, _MIDDLE, b_name, b, pitch),
            graph.multiplier(back, _MIDDLE, a_name, a, pitch),
        )
        above.sources.append(graph.add("adder", _MIDDLE, forward.y, *products))
        above = above.sources[-1]
    return graph.finished(_OUTPUT, 0, output)


def _canonical_block(
    graph: Graph,
    section: Section,
    source: Node,
    span: tuple[float, float],
    pitch: float = _SECTION_ROW,
    inner_signal: str = "",
    is_divisible: bool = False,
) -> Node:
    """Direct form II between two columns of adders, level with its source. Returns its output."""
    left, right = span
    feedback = graph.add("adder", left, source.y, source)
    state = graph.add("joint", (left + right) / 2, source.y, feedback)
    state.name, state.label = inner_signal, Place(-2.5, 2.6)
    output = forward = graph.add("adder", right, source.y)
    for k, (b_name, b, a_name, a) in enumerate(_rows(section)):
        if k:
            if is_divisible:
                graph.tier += 1
            state = graph.delayed(state, pitch)
            product = graph.multiplier(state, left, a_name, a, pitch)
            feedback.sources.append(graph.add("adder", left, state.y, product))
            forward.sources.append(graph.add("adder", right, state.y))
            feedback, forward = feedback.sources[-1], forward.sources[-1]
        forward.sources.append(graph.multiplier(state, right, b_name, b, pitch))
    return output


def canonical(section: Section) -> Graph:
    graph = Graph()
    source, span = graph.add("input", _INPUT, 0), (_LEFT, _RIGHT)
    output = _canonical_block(graph, section, source, span, _pitch(section), "w(n)", True)
    return graph.finished(_OUTPUT, 0, output)


def transposed(section: Section) -> Graph:
    """A long one has its adders in two columns by turns, with the delays between the columns."""
    graph, is_straight = Graph(), section.order * _ADDER_AND_DELAY_ROW <= _HEIGHT
    pitch, swing = (_ADDER_AND_DELAY_ROW, 0.0) if is_straight else (_pitch(section), 6.5)
    left, right = _LEFT - swing, _RIGHT + swing
    forward = graph.add("input", _INPUT, 0)
    output = back = above = graph.add("joint", right, 0)
    for k, (b_name, b, a_name, a) in enumerate(_rows(section)):
        graph.tier, y = k, k * pitch
        forward = graph.add("joint", left, y, forward)
        back = graph.add("joint", right, y, back) if k else back
        products = (
            graph.multiplier(forward, _MIDDLE - swing, b_name, b, pitch),
            graph.multiplier(back, _MIDDLE + swing, a_name, a, pitch),
        )
        signal = adder = graph.add("adder", _MIDDLE + swing * (-1) ** k, y, *products)
        if k:
            between = [("joint", adder.x), ("delay", _MIDDLE), ("joint", above.x)]
            for kind, x in [("delay", _MIDDLE)] if is_straight else between:
                signal = graph.add(kind, x, y - pitch / 2, signal)
        above.sources.append(signal)
        above = adder
    return graph.finished(_OUTPUT, 0, output)


def cascade(sections: Sequence[Section], per_row: int) -> Graph:
    """Section k has the inner signal w_k(n) and the output v_k(n); the last one's is y(n)."""
    graph = Graph()
    signal = graph.add("input", _INPUT, 0)
    spans = [(16.5, 82.0), (88.5, 154.0)] if per_row == 2 else [(_LEFT, _RIGHT)]
    for index, section in enumerate(sections):
        if index:
            signal.name, signal.label = f"v_{{{index}}}(n)", Place(3.9, 3.5)
        if index and index % per_row == 0:  # back to the left margin, below the row
            turn = signal.y + 2 * _SECTION_ROW + 4
            for x, y in ((159, signal.y), (159, turn), (11, turn)):
                signal = graph.add("joint", x, y, signal)
            graph.tier += 1
            signal = graph.add("joint", 11, turn + 7, signal)
        span, inner = spans[index % per_row], f"w_{{{index + 1}}}(n)"
        signal = _canonical_block(graph, section, signal, span, inner_signal=inner)
    return graph.finished(signal.x + 6, signal.y, signal, graph.tier)


def _branch_height(branch: Section) -> float:
    return branch.order * _SECTION_ROW + 6.5


def parallel(branches: Sequence[Section], per_row: int) -> Graph:
    """The input runs along the top and down each column; the sum runs down and along the bottom."""
    graph, branches = Graph(), list(branches)
    if sum(map(_branch_height, branches)) <= _HEIGHT:
        per_row = 1
    columns = [(12.5, 82.0), (85.0, 154.5)] if per_row == 2 else [(15.0, 152.0)]
    constant = branches.pop(0) if len(branches) > 1 and not branches[0].order else None
    buses = [graph.add("joint", columns[0][0], 0, graph.add("input", _INPUT, 0))]
    buses += [graph.add("joint", left, 0, buses[0]) for left, _ in columns[1:]]
    totals: list[list[Node]] = [[] for _ in columns]
    if constant:
        right = columns[-1][1]
        product = graph.multiplier(buses[-1], right, "b_{0}", constant.b[0], _SECTION_ROW)
        totals[-1] = [graph.add("joint", right, 0, product)]
    top = 6.5
    for graph.tier in range(ceil(len(branches) / per_row)):
        row = branches[graph.tier * per_row :][:per_row]
        for index, (branch, (left, right)) in enumerate(zip(row, columns, strict=False)):
            buses[index] = graph.add("joint", left, top, buses[index])
            output = _canonical_block(graph, branch, buses[index], (left + 4, right - 5.2))
            totals[index] = [graph.add("adder", right, top, output, *totals[index])]
        top += max(map(_branch_height, row))
    bottom, total = top - 3.5, list[Node]()
    for (_, right), column in zip(columns, totals, strict=True):
        total = [graph.add("adder", right, bottom, *column, *total)]
    return graph.finished(_OUTPUT, bottom, total[0], graph.tier)
