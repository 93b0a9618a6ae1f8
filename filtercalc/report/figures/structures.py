"""Filter structures as signal-flow graphs that can be both run and drawn.

Positions are in millimetres with y downward. Wires are straight; a `joint` bends or splits one.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from math import copysign
from typing import NamedTuple

from filtercalc.analysis.forms import Section
from filtercalc.report.figures.drawing import COMPACT_HEIGHT
from filtercalc.report.numbers import Real

FULL_TAPS = 17  # a longer transversal filter is drawn with its middle left out
ABOVE, BELOW = 5.0, 2.0  # the margins around the outermost nodes
_USABLE_HEIGHT = COMPACT_HEIGHT - ABOVE - BELOW
# Between rows. Under SECTION_ROW a delay no longer fits between two taps, nor a label above its
# multiplier, so they move aside.
_ROOMY_ROW, SECTION_ROW, _DENSE_ROW = 8.8, 7.2, 5.5
ADDER_AND_DELAY_ROW = 11.0
LEFT, MIDDLE, RIGHT, INPUT, OUTPUT = 22.0, 85.0, 148.0, 10.0, 160.0
_LEAD = 5.0  # the wire from an input, or to an output, that is not at the page's margin

# A multiplier in a roomy row stands near the middle of its wire, under its label.
_GAIN_SHIFT, _LABEL_RISE, _LABEL_CLEARANCE = 1.1, 3.3, 4.2
# In a dense row it stands near the adder, with its label beside it.
_DENSE_GAIN_INSET, _DENSE_LABEL_GAP, _DENSE_LABEL_RISE, _DENSE_CLEARANCE = 6.5, 2.0, 2.1, 12.0
_NAME_ROOM = 8.0  # for a coefficient's name without its value
_DELAY_SHIFT = 0.2  # below the middle of its wire, to leave room for the arrowhead

# The transversal filter: a delay line along the top and adders along the bottom.
_LINE_CENTRE, _LINE_LENGTH, _WIDEST_TAP_PITCH = 86.0, 144.0, 20.0
_TAP_GAIN_ROW, _TAP_ADDER_ROW = 8.0, 50.0

_ADDER_SWING = 6.5  # from the middle, of the two columns of a long transposed form

_PAIRED_SECTIONS = [(16.5, 82.0), (88.5, 154.0)]  # the adders' columns
_AFTER_GAIN = 36.0  # where the first section starts if a multiplier stands before it
_PAIRED_AFTER_GAIN = [(_AFTER_GAIN, 91.0), (99.0, 154.0)]
_RETURN_LEFT, _RETURN_RIGHT = 11.0, 159.0  # of the wire from one row of sections to the next
_ABOVE_RETURN, _BELOW_RETURN = 4.0, 7.0
_CASCADE_LEAD = 6.0

# The parallel form: the input's bus and the sum's bus of each column.
_PAIRED_BUSES, _SINGLE_BUSES = [(12.5, 82.0), (85.0, 154.5)], [(15.0, 152.0)]
_AFTER_INPUT_BUS, _BEFORE_SUM_BUS = 4.0, 5.2
_BRANCH_GAP, _ABOVE_SUM = 6.5, 3.0


class Place(NamedTuple):
    """The middle of a label, from its node, and the length that is free for it."""

    right: float = 0.0
    up: float = 0.0
    room: float = 0.0
    along: float | None = None  # of a level label: 0 if it starts there instead, 1 if it ends


_INNER_SIGNAL_LABEL = Place(-2.5, 2.6)
SECTION_OUTPUT_LABEL = Place(3.9, 3.5)
STATE_LABEL = Place(7.8, 2.6)
_TAP_LABEL = Place(2.6, -2.4, room=38)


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
    samples: int = 1  # by which a delay holds its signal back


class Graph:
    def __init__(self, shows_values: bool = True) -> None:
        self.shows_values = shows_values  # or else only the names of its coefficients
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
        length, direction = abs(to_x - source.x), copysign(1, to_x - source.x)
        if pitch >= SECTION_ROW:
            x = (source.x + to_x) / 2 + direction * _GAIN_SHIFT
            label = Place(0, _LABEL_RISE, length - _LABEL_CLEARANCE)
        else:
            x, room = to_x - direction * _DENSE_GAIN_INSET, length - _DENSE_CLEARANCE
            room = room if self.shows_values else _NAME_ROOM
            label = Place(-direction * (_DENSE_LABEL_GAP + room / 2), _DENSE_LABEL_RISE, room)
        return self.gain(x, source.y, source, name, value, label)

    def delayed(self, source: Node, pitch: float) -> Node:
        """The next tap down a delay line."""
        x, y = source.x, source.y + pitch
        if pitch < SECTION_ROW:
            return self.add("delay", x, y, source)
        delay = self.add("delay", x, y - pitch / 2 + _DELAY_SHIFT, source)
        return self.add("joint", x, y, delay)

    def finished(
        self, x: float, y: float, source: Node, tier: int = 0, open_end: Node | None = None
    ) -> "Graph":
        """Add the output, and drop what leads neither to it nor to the open end."""
        self.tier = tier
        output = self.add("output", x, y, source)
        targets: dict[Node, list[Node]] = {node: [] for node in self.nodes}
        for node in self.nodes:
            if node.value == 0:
                continue
            for origin in node.sources:
                targets[origin].append(node)
        fed = _reachable(self.nodes[0], targets)
        for node in self.nodes:
            node.sources = [origin for origin in node.sources if origin in fed]
        sources = {node: node.sources for node in self.nodes}
        used = _reachable(output, sources) | _reachable(open_end or output, sources)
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


def rows(section: Section) -> list[tuple[str, Real, str, Real]]:
    """For each delay k: the names and values of the forward and the feedback multiplier."""
    padding = [0.0] * section.order
    b, a = [*section.b, *padding], [*section.a, *padding]
    feedback = [0.0, *(-value for value in a[1:])]  # a₀ is the output itself
    return [(f"b_{{{k}}}", b[k], f"−a_{{{k}}}", feedback[k]) for k in range(section.order + 1)]


def _pitch(section: Section, shows_values: bool = True) -> float:
    """Rows close up as far as they can to keep the diagram compact."""
    if not shows_values:
        return _DENSE_ROW
    return min(_ROOMY_ROW, max(_DENSE_ROW, _USABLE_HEIGHT / max(section.order, 1)))


def _tap_columns(count: int) -> list[int]:
    """The column of each tap. The middle taps of a long filter share one."""
    if count <= FULL_TAPS:
        return list(range(count))
    side = FULL_TAPS // 2
    return [*range(side), *[side] * (count - 2 * side), *range(side + 1, FULL_TAPS)]


def transversal(section: Section) -> Graph:
    graph, taps = Graph(), section.b[: section.order + 1]
    columns = _tap_columns(len(taps))
    pitch = min(_WIDEST_TAP_PITCH, _LINE_LENGTH / max(columns[-1], 1))
    start = _LINE_CENTRE - pitch * columns[-1] / 2
    line = graph.add("input", start - _LEAD, 0)
    sum_so_far: list[Node] = []
    for k, (tap, column) in enumerate(zip(taps, columns, strict=True)):
        x, first_new = start + pitch * column, len(graph.nodes)
        if k:
            line = graph.add("delay", x - pitch / 2, 0, line)
        line = graph.add("joint", x, 0, line)
        product = graph.gain(x, _TAP_GAIN_ROW, line, f"b_{{{k}}}", tap, _TAP_LABEL)
        sum_so_far = [graph.add("adder", x, _TAP_ADDER_ROW, product, *sum_so_far)]
        if len(taps) > FULL_TAPS and column == FULL_TAPS // 2:
            for node in graph.nodes[first_new:]:
                node.is_hidden, node.x = True, x
    (total,) = sum_so_far
    return graph.finished(total.x + _LEAD, _TAP_ADDER_ROW, total)


def direct_form_1(section: Section) -> Graph:
    graph, pitch = Graph(), _pitch(section)
    forward = graph.add("joint", LEFT, 0, graph.add("input", INPUT, 0))
    output = back = above = graph.add("joint", RIGHT, 0)
    for k, (b_name, b, a_name, a) in enumerate(rows(section)):
        graph.tier = k
        if k:
            forward, back = graph.delayed(forward, pitch), graph.delayed(back, pitch)
        products = (
            graph.multiplier(forward, MIDDLE, b_name, b, pitch),
            graph.multiplier(back, MIDDLE, a_name, a, pitch),
        )
        above.sources.append(graph.add("adder", MIDDLE, forward.y, *products))
        above = above.sources[-1]
    return graph.finished(OUTPUT, 0, output)


def canonical_block(
    graph: Graph,
    section: Section,
    source: Node,
    span: tuple[float, float],
    pitch: float = SECTION_ROW,
    inner_signal: str = "",
    is_divisible: bool = False,
) -> Node:
    """Direct form II between two columns of adders, level with its source. Returns its output."""
    left, right = span
    feedback = graph.add("adder", left, source.y, source)
    state = graph.add("joint", (left + right) / 2, source.y, feedback)
    state.name, state.label = inner_signal, _INNER_SIGNAL_LABEL
    output = forward = graph.add("adder", right, source.y)
    for k, (b_name, b, a_name, a) in enumerate(rows(section)):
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


def canonical(section: Section, inner: str = "w", shows_values: bool = True) -> Graph:
    graph, pitch = Graph(shows_values), _pitch(section, shows_values)
    source, span = graph.add("input", INPUT, 0), (LEFT, RIGHT)
    output = canonical_block(graph, section, source, span, pitch, f"{inner}(n)", is_divisible=True)
    return graph.finished(OUTPUT, 0, output)


def transposed(section: Section, shows_values: bool = True, state: str = "") -> Graph:
    """A long one has its adders in two columns by turns, with the delays between the columns.

    That leaves no room to name their outputs `state`_k(n), so one with names stays straight.
    """
    graph = Graph(shows_values)
    is_straight = bool(state) or section.order * ADDER_AND_DELAY_ROW <= _USABLE_HEIGHT
    pitch = ADDER_AND_DELAY_ROW if is_straight else _pitch(section, shows_values)
    swing = 0.0 if is_straight else _ADDER_SWING
    left, right = LEFT - swing, RIGHT + swing
    forward = graph.add("input", INPUT, 0)
    output = back = above = graph.add("joint", right, 0)
    for k, (b_name, b, a_name, a) in enumerate(rows(section)):
        graph.tier, y = k, k * pitch
        forward = graph.add("joint", left, y, forward)
        back = graph.add("joint", right, y, back) if k else back
        products = (
            graph.multiplier(forward, MIDDLE - swing, b_name, b, pitch),
            graph.multiplier(back, MIDDLE + swing, a_name, a, pitch),
        )
        column = MIDDLE - swing if k % 2 else MIDDLE + swing
        signal = adder = graph.add("adder", column, y, *products)
        if k and state:
            adder.name, adder.label = f"{state}_{{{k}}}(n)", STATE_LABEL
        if k:
            path = [("delay", MIDDLE)]
            if not is_straight:
                path = [("joint", adder.x), *path, ("joint", above.x)]
            for kind, x in path:
                signal = graph.add(kind, x, y - pitch / 2, signal)
        above.sources.append(signal)
        above = adder
    return graph.finished(OUTPUT, 0, output)


def cascade(sections: Sequence[Section], per_row: int, inner: str = "w", gain: Real = 1) -> Graph:
    """Section k has the signal `inner`_k(n) and the output v_k(n); the last one's is y(n)."""
    graph = Graph()
    signal = graph.add("input", INPUT, 0)
    if gain != 1:
        signal = graph.multiplier(signal, _AFTER_GAIN, "G", gain, SECTION_ROW)
    spans = _PAIRED_SECTIONS if per_row == 2 else [(LEFT, RIGHT)]
    for index, section in enumerate(sections):
        if index:
            signal.name, signal.label = f"v_{{{index}}}(n)", SECTION_OUTPUT_LABEL
        if index and index % per_row == 0:  # back to the left margin, below the row
            turn = signal.y + 2 * SECTION_ROW + _ABOVE_RETURN
            for x, y in ((_RETURN_RIGHT, signal.y), (_RETURN_RIGHT, turn), (_RETURN_LEFT, turn)):
                signal = graph.add("joint", x, y, signal)
            graph.tier += 1
            signal = graph.add("joint", _RETURN_LEFT, turn + _BELOW_RETURN, signal)
        span, name = spans[index % per_row], f"{inner}_{{{index + 1}}}(n)"
        if gain != 1 and index < per_row:
            span = _PAIRED_AFTER_GAIN[index] if per_row == 2 else (_AFTER_GAIN, RIGHT)
        signal = canonical_block(graph, section, signal, span, inner_signal=name)
    return graph.finished(signal.x + _CASCADE_LEAD, signal.y, signal, graph.tier)


def _branch_height(branch: Section) -> float:
    return branch.order * SECTION_ROW + _BRANCH_GAP


def parallel(branches: Sequence[Section], per_row: int) -> Graph:
    """The input runs along the top and down each column; the sum runs down and along the bottom."""
    graph, branches = Graph(), list(branches)
    if sum(map(_branch_height, branches)) <= _USABLE_HEIGHT:
        per_row = 1
    columns = _PAIRED_BUSES if per_row == 2 else _SINGLE_BUSES
    constant = branches.pop(0) if len(branches) > 1 and not branches[0].order else None
    buses = [graph.add("joint", columns[0][0], 0, graph.add("input", INPUT, 0))]
    buses += [graph.add("joint", left, 0, buses[0]) for left, _ in columns[1:]]
    totals: list[list[Node]] = [[] for _ in columns]
    if constant:
        right = columns[-1][1]
        product = graph.multiplier(buses[-1], right, "b_{0}", constant.b[0], SECTION_ROW)
        totals[-1] = [graph.add("joint", right, 0, product)]
    top = _BRANCH_GAP
    for tier, first in enumerate(range(0, len(branches), per_row)):
        graph.tier, row = tier, branches[first : first + per_row]
        for index, (branch, (left, right)) in enumerate(zip(row, columns, strict=False)):
            buses[index] = graph.add("joint", left, top, buses[index])
            span = left + _AFTER_INPUT_BUS, right - _BEFORE_SUM_BUS
            output = canonical_block(graph, branch, buses[index], span)
            totals[index] = [graph.add("adder", right, top, output, *totals[index])]
        top += max(map(_branch_height, row))
    bottom = top - _BRANCH_GAP + _ABOVE_SUM
    total: list[Node] = []
    for (_, right), column in zip(columns, totals, strict=True):
        total = [graph.add("adder", right, bottom, *column, *total)]
    return graph.finished(OUTPUT, bottom, total[0], graph.tier)
