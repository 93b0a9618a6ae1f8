"""Drawing a structure's graph as a block diagram, on several sheets if no page can hold it."""

import math
from collections import Counter
from collections.abc import Callable
from functools import partial
from itertools import groupby

import numpy as np

from filtercalc.numerics.arrays import Floats
from filtercalc.report.figures.drawing import (
    Drawing,
    Label,
    Stroke,
    arrowhead,
    circle,
    rectangle,
    separately,
    triangle,
)
from filtercalc.report.figures.structures import ABOVE, BELOW, Graph, Node
from filtercalc.report.language import Language
from filtercalc.report.notation import Notation
from filtercalc.report.numbers import Real

SHEET_HEIGHT = 225.0  # between the outermost nodes: a page, less the connectors and the caption
_TEXT_SIZE = 9.5
_CONNECTOR = 2.1
# How far a node's outline lies from its centre, across and along the page.
_HALF_SIZE = {"adder": (1.5, 1.5), "delay": (2.6, 1.8), "gain": (1.4, 1.4)}
Spelling = Callable[[Real], str]  # a coefficient's value as a label


def _coefficient(graph: Graph, node: Node, spell: Spelling) -> str:
    if not graph.shows_values:
        return f"${node.name}$"
    return f"${node.name}$ = {spell(node.value)}" if node.name else spell(node.value)


def coefficient_size(graph: Graph, words: Language, digits: int) -> float:
    """The largest type, in half points, at which every coefficient fits its place."""
    return _fitting_size(graph, words, partial(words.numbers.significant, digits=digits))


def _fitting_size(graph: Graph, words: Language, spell: Spelling) -> float:
    # Imported here, so that the charts are being painted elsewhere while matplotlib loads.
    from filtercalc.report.figures.outlines import text_width
    from filtercalc.report.figures.style import style_in

    gains = [node for node in graph.nodes if node.kind == "gain" and not node.is_hidden]
    style = style_in(words.sandbox.folders)
    with style.applied():
        labels = [_coefficient(graph, node, spell) for node in gains]
        widths = [text_width(label, _TEXT_SIZE, style) for label in labels]
    shares = [node.label.room / width for node, width in zip(gains, widths, strict=True)]
    return math.floor(2 * _TEXT_SIZE * min([1.0, *shares])) / 2


def draw_structure(graph: Graph, words: Language, digits: int) -> list[Drawing]:
    return draw_spelled(graph, words, partial(words.numbers.significant, digits=digits))


def draw_spelled(graph: Graph, words: Language, spell: Spelling) -> list[Drawing]:
    """The diagram with each coefficient as `spell` writes it, such as a fraction."""
    sheets, size = _sheets(graph), _fitting_size(graph, words, spell)
    sheet_of = {node: index for index, nodes in enumerate(sheets) for node in nodes}
    wires = [(source, node) for node in graph.nodes for source in node.sources]
    cut = [wire for wire in wires if sheet_of[wire[0]] != sheet_of[wire[1]]]
    cut.sort(key=lambda wire: (min(sheet_of[end] for end in wire), wire[0].x))
    fan_out = Counter(source for source, _ in wires)
    drawings = []
    for index, nodes in enumerate(sheets):
        sheet = _Sheet(nodes, index > 0, index < len(sheets) - 1, words.notation)
        for source, target in wires:
            if sheet_of[source] == sheet_of[target] == index:
                sheet.wire(source, target)
        for number, (source, target) in enumerate(cut, 1):
            if index in (sheet_of[source], sheet_of[target]):
                sheet.connector(source, target, sheet_of[source] == index, number)
        for node in nodes:
            if not node.is_hidden:
                label = _coefficient(graph, node, spell) if node.kind == "gain" else ""
                sheet.node(node, fan_out[node], label, size)
        drawings.append(sheet.drawing)
    return drawings


def _sheets(graph: Graph) -> list[list[Node]]:
    """The fewest sheets that hold the tiers, filled evenly."""
    ordered = sorted(graph.nodes, key=lambda node: node.tier)
    tiers = [list(nodes) for _, nodes in groupby(ordered, key=lambda node: node.tier)]
    for count in range(1, len(tiers) + 1):
        size = math.ceil(len(tiers) / count)
        sheets = [
            [n for tier in tiers[i : i + size] for n in tier] for i in range(0, len(tiers), size)
        ]
        if all(np.ptp([node.y for node in nodes]) <= SHEET_HEIGHT for nodes in sheets):
            break
    return sheets


class _Sheet:
    def __init__(
        self, nodes: list[Node], continues_above: bool, continues_below: bool, notation: Notation
    ) -> None:
        self._index = notation.sequence("")
        self._top = min(node.y for node in nodes) - (10 if continues_above else ABOVE)
        lowest = max(node.y - min(node.label.up, 0) for node in nodes)  # a label may hang below
        self._bottom = lowest + (10 if continues_below else BELOW)
        self.drawing = Drawing(self._bottom - self._top)
        self._items = self.drawing.items

    def _signal(self, name: str) -> str:
        return f"${name.replace('(n)', self._index)}$"

    def _place(self, node: Node) -> Floats:
        return np.array([node.x, self._bottom - node.y])

    def wire(self, source: Node, target: Node) -> None:
        start, end = self._place(source), self._place(target)
        if source.is_hidden and target.is_hidden:
            return
        direction = (end - start) / (np.hypot(*(end - start)) or 1)
        if source.is_hidden or target.is_hidden:
            self._items.append(Stroke([start, end], dashes=(1, 2)))
        else:
            self._items.append(Stroke([start, end]))
        if not target.is_hidden and target.kind in ("adder", "delay", "output", "connector"):
            inset = _HALF_SIZE.get(
                target.kind, (0, 0) if target.kind == "output" else (_CONNECTOR,) * 2
            )
            self._items.append(arrowhead(end - direction * inset, direction))

    def connector(self, source: Node, target: Node, is_leaving: bool, number: int) -> None:
        here, there = (source, target) if is_leaving else (target, source)
        y = self._bottom - 2.6 if there.y > here.y else self._top + 2.6
        mark = Node("connector", here.x, y, here.tier)
        self.wire(*((here, mark) if is_leaving else (mark, here)))
        self._items.append(Stroke(self._place(mark) + circle(_CONNECTOR), fill=0.88))
        self._items.append(Label(mark.x, self._bottom - y, str(number), size=8.5))

    def node(self, node: Node, fan_out: int, coefficient: str, size: float) -> None:
        place = self._place(node)
        x, y = place
        across, along = _HALF_SIZE.get(node.kind, (0, 0))
        label_place = x + node.label.right, y + node.label.up
        if node.name and node.kind != "gain":
            self._items.append(Label(*label_place, self._signal(node.name), size=_TEXT_SIZE))
        if node.kind == "adder":
            plus = separately([[(-0.9, 0.0), (0.9, 0.0)], [(0.0, -0.9), (0.0, 0.9)]])
            self._items += [Stroke(place + circle(across), fill=1.0), Stroke(place + plus)]
        elif node.kind == "delay":
            box = rectangle(x - across, y - along, x + across, y + along)
            power = f"$z^{{−{node.samples}}}$"
            self._items += [Stroke(box, fill=1.0), Label(x, y - 0.3, power, size=8.5)]
        elif node.kind == "gain":
            wire = place - self._place(node.sources[0])
            direction = wire / np.hypot(*wire)
            shape = triangle(place + direction * across, direction, 2 * across, 2 * across)
            is_upright = bool(direction[1]) and node.label.along is None
            anchor = (1 if is_upright else 0.5) if node.label.along is None else node.label.along
            label = Label(*label_place, coefficient, anchor, size, is_upright)
            self._items += [Stroke(shape, fill=1.0), label]
        elif node.kind == "input":
            self._items.append(Label(x - 0.6, y, self._signal("x(n)"), 1))
        elif node.kind == "output":
            self._items.append(Label(x + 0.4, y + 0.2, self._signal("y(n)"), 0, 10.5))
        elif fan_out > 1:
            self._items.append(Stroke(place + circle(0.55, 10), 0.3, fill=0.0))
