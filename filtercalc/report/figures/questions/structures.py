"""The diagrams of the questions about structures."""

import re
from collections.abc import Callable
from functools import partial
from typing import Any

from filtercalc.report.figures import lattices, more_structures, structures
from filtercalc.report.figures.diagrams import draw_spelled
from filtercalc.report.figures.drawing import Drawing
from filtercalc.report.figures.structures import Graph
from filtercalc.report.language import Language
from filtercalc.solution.questions.core import Subject
from filtercalc.solution.questions.structures.direct import Folded
from filtercalc.solution.questions.structures.lattice import Lattice
from filtercalc.solution.questions.structures.model import WRITTEN_ORDER, Coefficient, Structure
from filtercalc.solution.questions.structures.sections import Parallel

_GROUP = r"\{((?:[^{}]|\{[^{}]*\})*)\}"
_ROOT = re.compile(r"\\sqrt\{(\d+)\}")
_FRACTION = re.compile(rf"\\frac{_GROUP}{_GROUP}")


def _in_one_line(tex: str) -> str:
    """A number as a label: a stacked fraction would be too small to read."""

    def slashed(match: re.Match[str]) -> str:
        top = f"({match[1]})" if " " in match[1] else match[1]
        return f"{top}/{match[2]}"

    return _ROOT.sub(r"√\1", _FRACTION.sub(slashed, tex)).replace("-", "−")


def _by_sections(graph: Graph) -> Graph:
    """Sections have values without names, and an inner signal only where an equation names it."""
    for node in graph.nodes:
        if node.kind == "gain" or (node.name.startswith("w") and _is_copy(node)):
            node.name = ""
    return graph


def _is_copy(state: structures.Node) -> bool:
    (entry,) = state.sources
    return entry.kind != "adder" and entry.sources[0].kind != "gain"


def _direct(build: Callable[[Any], Graph], found: Structure) -> dict[str, Graph]:
    if found.is_fir:
        return {"diagram": structures.transversal(found.whole)}
    return {"diagram": build(found.whole)}


def _transposed_2(found: Structure) -> dict[str, Graph]:
    return {"diagram": structures.transposed(found.whole, state="v")}


def _transposed_1(found: Structure) -> dict[str, Graph]:
    if found.is_fir:
        return _transposed_2(found)
    return {"diagram": more_structures.transposed_form_1(found.whole)}


def _folded(found: Folded) -> dict[str, Graph]:
    return {"diagram": more_structures.folded(found.taps, found.sign, found.lag)}


def _polyphase(found: Structure) -> dict[str, Graph]:
    return {"diagram": _by_sections(more_structures.summed(found.sections, 0, is_polyphase=True))}


def _cascade(found: Structure) -> dict[str, Graph]:
    per_row = min(len(found.sections), 2)
    return {"diagram": _by_sections(structures.cascade(found.sections, per_row, gain=found.gain))}


def _parallel(found: Parallel) -> dict[str, Graph]:
    return {
        name: _by_sections(more_structures.summed(form.sections, form.first_number))
        for name, form in zip(("diagram", "diagram-2"), found.forms, strict=True)
    }


def _lattice(found: Lattice) -> dict[str, Graph]:
    if found.kind == "fir":
        return {"diagram": lattices.fir_lattice(found.k, found.gain)}
    ladder = found.ladder if found.kind == "ladder" else ()
    return {"diagram": lattices.recursive_lattice(found.k, found.gain, ladder)}


GRAPHS: dict[str, Callable[[Any], dict[str, Graph]]] = {
    "direct-1": partial(_direct, structures.direct_form_1),
    "direct-2": partial(_direct, structures.canonical),
    "transposed-1": _transposed_1,
    "transposed-2": _transposed_2,
    "folded": _folded,
    "polyphase": _polyphase,
    "cascade": _cascade,
    "parallel": _parallel,
    "lattice": _lattice,
}


def _figures(
    question: str, found: Any, subject: Subject, words: Language
) -> dict[str, Callable[[], list[Drawing]]]:
    def spell(value: Coefficient) -> str:
        if found.whole.order > WRITTEN_ORDER:
            return words.numbers.significant(value)
        from filtercalc.algebra import Printer  # it loads SymPy

        return _in_one_line(Printer.of(subject.system, words.numbers).number(value))

    def drawn(name: str) -> list[Drawing]:
        return draw_spelled(GRAPHS[question](found)[name], words, spell)

    names = ("diagram", "diagram-2") if isinstance(found, Parallel) else ("diagram",)
    return {name: partial(drawn, name) for name in names if found.is_drawn}


FIGURES = {question: partial(_figures, question) for question in GRAPHS}
