"""Filter structures as signal-flow graphs that can be both run and drawn.

Positions are in millimetres with y downward. Wires are straight; a `joint` bends or splits one.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field

from filtercalc.analysis.forms import Section

FULL_TAPS = 17  # a longer transversal filter is drawn with its middle left out
ROW = 8.8
_LEFT, _MIDDLE, _RIGHT, _INPUT, _OUTPUT = 22.0, 85.0, 148.0, 10.0, 160.0


@dataclass(eq=False)
class Node:
    kind: str  # input, output, joint, adder, delay or gain
    x: float
    y: float
    tier: int  # a tall diagram is cut into sheets between tiers
    sources: list["Node"] = field(default_factory=list)
    name: str = ""
    value: float = 1.0
    is_hidden: bool = False


class Graph:
    def __init__(self) -> None:
        self.nodes: list[Node] = []
        self.tier = 0

    def add(self, kind: str, x: float, y: float, *sources: Node) -> Node:
        self.nodes.append(Node(kind, x, y, self.tier, list(sources)))
        return self.nodes[-1]

    def gain(self, x: float, y: float, source: Node, name: str, value: float) -> Node:
        node = self.add("joint" if value == 1 else "gain", x, y, source)
        node.name, node.value = name, value
        return node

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


def _rows(section: Section) -> list[tuple[str, float, str, float]]:
    """For each delay k: the names and values of the forward and the feedback multiplier."""
    b, a = ((*row, *[0.0] * section.order) for row in (section.b, section.a))
    return [
        (f"b_{{{k}}}", b[k], f"−a_{{{k}}}", -a[k] if k else 0.0) for k in range(section.order + 1)
    ]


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
        product = graph.gain(x, 8, line, f"b_{{{k}}}", tap)
        total = graph.add("adder", x, 50, product, *filter(None, [total]))
        for node in graph.nodes[first_new:]:
            node.is_hidden = shown < len(taps) and gap <= k < len(taps) - gap
            node.x = x if node.is_hidden else node.x
    assert total
    return graph.finished(total.x + 5, 50, total)


def direct_form_1(section: Section) -> Graph:
    graph = Graph()
    forward = graph.add("joint", _LEFT, 0, graph.add("input", _INPUT, 0))
    output = back = graph.add("joint", _RIGHT, 0)
    above = output
    for k, (b_name, b, a_name, a) in enumerate(_rows(section)):
        graph.tier, y = k, k * ROW
        if k:
            forward = graph.add("joint", _LEFT, y, graph.add("delay", _LEFT, y - ROW / 2, forward))
            back = graph.add("joint", _RIGHT, y, graph.add("delay", _RIGHT, y - ROW / 2, back))
        products = [graph.gain(53, y, forward, b_name, b), graph.gain(117, y, back, a_name, a)]
        above.sources.append(graph.add("adder", _MIDDLE, y, *products))
        above = above.sources[-1]
    return graph.finished(_OUTPUT, 0, output)


def _canonical_block(
    graph: Graph, section: Section, source: Node, span: tuple[float, float], top: float, tiers: bool
) -> Node:
    """Direct form II between two columns of adders. Returns its output adder."""
    left, right = span
    middle, arm = (left + right) / 2, (right - left) / 4 - 1.3
    feedback = graph.add("adder", left, top, source)
    state = graph.add("joint", middle, top, feedback)
    output = forward = graph.add("adder", right, top)
    for k, (b_name, b, a_name, a) in enumerate(_rows(section)):
        y = top + k * ROW
        if k:
            graph.tier += tiers
            state = graph.add("joint", middle, y, graph.add("delay", middle, y - ROW / 2, state))
            feedback.sources.append(
                graph.add("adder", left, y, graph.gain(left + arm, y, state, a_name, a))
            )
            forward.sources.append(graph.add("adder", right, y))
            feedback, forward = feedback.sources[-1], forward.sources[-1]
        forward.sources.append(graph.gain(right - arm, y, state, b_name, b))
    return output


def canonical(section: Section) -> Graph:
    graph = Graph()
    source = graph.add("input", _INPUT, 0)
    return graph.finished(
        _OUTPUT, 0, _canonical_block(graph, section, source, (_LEFT, _RIGHT), 0, True)
    )


def transposed(section: Section) -> Graph:
    graph, pitch = Graph(), 1.4 * ROW
    forward = graph.add("input", _INPUT, 0)
    output = back = above = graph.add("joint", _RIGHT, 0)
    for k, (b_name, b, a_name, a) in enumerate(_rows(section)):
        graph.tier, y = k, k * pitch
        forward = graph.add("joint", _LEFT, y, forward)
        back = graph.add("joint", _RIGHT, y, back) if k else back
        products = [graph.gain(53, y, forward, b_name, b), graph.gain(117, y, back, a_name, a)]
        adder = graph.add("adder", _MIDDLE, y, *products)
        above.sources.append(graph.add("delay", _MIDDLE, y - pitch / 2, adder) if k else adder)
        above = adder
    return graph.finished(_OUTPUT, 0, output)


def cascade(sections: Sequence[Section], per_row: int) -> Graph:
    graph = Graph()
    signal, top = graph.add("input", _INPUT, 0), 0.0
    spans = [(16.5, 82.0), (88.5, 154.0)] if per_row == 2 else [(_LEFT, _RIGHT)]
    for index, section in enumerate(sections):
        if index and index % per_row == 0:  # back to the left margin, below the row
            turn = top + 2 * ROW + 5
            for x, y in ((159, top), (159, turn), (11, turn)):
                signal = graph.add("joint", x, y, signal)
            graph.tier, top = graph.tier + 1, turn + 8.5
            signal = graph.add("joint", 11, top, signal)
        signal = _canonical_block(graph, section, signal, spans[index % per_row], top, False)
    return graph.finished(signal.x + 6, top, signal, graph.tier)


def parallel(branches: Sequence[Section]) -> Graph:
    graph = Graph()
    bus, top = graph.add("input", _INPUT, 0), 0.0
    totals: list[Node] = []
    for graph.tier, branch in enumerate(branches):
        bus = graph.add("joint", 17, top, bus)
        totals.append(
            graph.add(
                "adder", 152, top, _canonical_block(graph, branch, bus, (28, 140), top, False)
            )
        )
        if graph.tier:
            totals[-2].sources.append(totals[-1])
        top += branch.order * ROW + 9.5
    return graph.finished(_OUTPUT, 0, totals[0])
