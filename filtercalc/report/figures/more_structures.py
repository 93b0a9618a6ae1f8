"""The graphs of the transposed form I, the folded form, and branches that are summed."""

from collections.abc import Sequence

from filtercalc.analysis.forms import Section
from filtercalc.report.figures.structures import (
    ADDER_AND_DELAY_ROW,
    INPUT,
    LEFT,
    MIDDLE,
    OUTPUT,
    RIGHT,
    SECTION_OUTPUT_LABEL,
    SECTION_ROW,
    STATE_LABEL,
    Graph,
    Node,
    Place,
    canonical_block,
    rows,
)
from filtercalc.report.numbers import Real

_ABOVE_NODE = Place(0, 2.8)
# The folded form: the delay line runs down at LEFT and back up at _RETURN, a step lower.
_RETURN, _SIGN, _PAIR_ADDERS = 42.0, 54.0, 66.0
_FOLDED_ROW, _RETURN_STEP = 13.0, 5.0
_SIGN_LABEL = Place(0, -3.2, room=10)
# Summed branches: the input's bus, the adders of each branch, and the sum's bus.
_INPUT_BUS, _BRANCH_SPAN, _SUM_BUS = 16.0, (30.0, 136.0), 151.0
_BRANCH_GAP = 9.0


def transposed_form_1(section: Section) -> Graph:
    """The poles and then the zeros, each with its own delays, fed from w(n) in the middle."""
    graph, pitch = Graph(), ADDER_AND_DELAY_ROW
    feedback = graph.add("adder", LEFT, 0, graph.add("input", INPUT, 0))
    bus = graph.add("joint", MIDDLE, 0, feedback)
    bus.name, bus.label = "w(n)", _ABOVE_NODE
    output = forward = graph.add("adder", RIGHT, 0)

    def below(above: Node, letter: str, *sources: Node) -> Node:
        adder = graph.add("adder", above.x, above.y + pitch, *sources)
        adder.name, adder.label = f"{letter}_{{{graph.tier}}}(n)", STATE_LABEL
        above.sources.append(graph.add("delay", above.x, above.y + pitch / 2, adder))
        return adder

    for k, (b_name, b, a_name, a) in enumerate(rows(section)):
        if k:
            graph.tier = k
            bus = graph.add("joint", MIDDLE, k * pitch, bus)
            feedback = below(feedback, "v", graph.multiplier(bus, LEFT, a_name, a, pitch))
            forward = below(forward, "r")
        forward.sources.append(graph.multiplier(bus, RIGHT, b_name, b, pitch))
    return graph.finished(OUTPUT, 0, output)


def folded(taps: Sequence[Real], sign: int, lag: int = 0) -> Graph:
    """Taps that mirror each other, with this sign, share a multiplier. `lag` delays come first."""
    graph = Graph()
    down = graph.add("input", INPUT, 0)
    if lag:
        down = graph.add("delay", (INPUT + LEFT) / 2, 0, down)
        down.samples = lag
    down = graph.add("joint", LEFT, 0, down)
    output = total = graph.add("adder", RIGHT, _RETURN_STEP if len(taps) > 1 else 0)
    returning: Node | None = None  # the last delay drawn on the way back; it still lacks a source
    for k in range((len(taps) + 1) // 2):
        graph.tier, y = k, k * _FOLDED_ROW
        if k:
            down = graph.add("joint", LEFT, y, graph.add("delay", LEFT, y - _FOLDED_ROW / 2, down))
        is_centre = 2 * k == len(taps) - 1
        up = graph.add("joint", _RETURN, y if is_centre else y + _RETURN_STEP)
        if returning:
            returning.sources.append(up)
        if is_centre:
            up.sources.append(down)
            pair = graph.add("joint", _PAIR_ADDERS, y, up)
        else:
            corner = graph.add("joint", _PAIR_ADDERS, y, down)
            mirrored = graph.gain(_SIGN, up.y, up, "", sign, _SIGN_LABEL)
            pair = graph.add("adder", _PAIR_ADDERS, up.y, corner, mirrored)
            if 2 * k + 2 == len(taps):  # the line turns here, through its middle delay
                turn = graph.add("joint", LEFT, up.y, down)
                up.sources.append(graph.add("delay", (LEFT + _RETURN) / 2, up.y, turn))
            else:
                returning = graph.add("delay", _RETURN, (up.y + y + _FOLDED_ROW) / 2)
                up.sources.append(returning)
        product = graph.multiplier(pair, RIGHT, f"b_{{{lag + k}}}", taps[k], _FOLDED_ROW)
        if k:
            total.sources.append(graph.add("adder", RIGHT, pair.y))
            total = total.sources[-1]
        total.sources.append(product)
    return graph.finished(OUTPUT, output.y, output)


def summed(branches: Sequence[Section], first_number: int = 1, is_polyphase: bool = False) -> Graph:
    """Branch k has the signal w_k(n) and the output v_k(n).

    Polyphase branches are functions of z to the power of their count, each fed a sample later.
    """
    graph, y = Graph(), 0.0
    bus = graph.add("input", INPUT, 0)
    total: list[Node] = []
    for index, branch in enumerate(branches):
        graph.tier, number = index, first_number + index
        if is_polyphase and index:
            bus = graph.add("delay", _INPUT_BUS, (bus.y + y) / 2, bus)
        bus = graph.add("joint", _INPUT_BUS, y, bus)
        first_new = len(graph.nodes)
        output = canonical_block(
            graph, branch, bus, _BRANCH_SPAN, inner_signal=f"w_{{{number}}}(n)"
        )
        output.name, output.label = f"v_{{{number}}}(n)", SECTION_OUTPUT_LABEL
        for node in graph.nodes[first_new:]:
            node.samples = len(branches) if is_polyphase else 1
        total = [graph.add("adder", _SUM_BUS, y, output, *total)]
        y += branch.order * SECTION_ROW + _BRANCH_GAP
    return graph.finished(OUTPUT, total[0].y, total[0], graph.tier)
