"""The keys of a spec that ask questions."""

import re
from typing import Any

from filtercalc.errors import quoted
from filtercalc.reading import keys
from filtercalc.reading.fields import Block, Node, text_of
from filtercalc.reading.quantities import read_integer
from filtercalc.task import kinds
from filtercalc.task.asking import ROUNDINGS, FixedPoint


def read_asking(top: Block) -> dict[str, Any]:
    """The task's fields, by name."""
    return {
        "find": top.read_node("find", _names) or (),
        "input": top.read_node("input", _as_typed),
        "initial": top.read_node("initial", _as_typed),
        "fixed_point": _fixed_point(top),
    }


def _as_typed(node: Node) -> str:
    """One text, also for a list or a mapping that was written over several lines."""
    if node.pairs and not all(value.is_blank for _, value in node.pairs):
        return "; ".join(f"{text_of(key)} = {text_of(value)}" for key, value in node.pairs)
    if node.text is None and node.items:
        return f"[{'; '.join(map(text_of, node.items))}]"
    return text_of(node)


def _names(node: Node) -> tuple[str, ...]:
    texts = map(text_of, node.items) if node.items else [text_of(node).strip("[]")]
    typed = [name.strip() for text in texts for name in re.split("[,;]", text) if name.strip()]
    if not typed:
        raise ValueError(f"names no question; the questions are {', '.join(kinds.QUESTIONS)}")
    return tuple(dict.fromkeys(map(_name, typed)))


def _name(text: str) -> str:
    vocabulary = kinds.QUESTIONS.vocabulary
    if name := vocabulary.find(text):
        return name
    closest = vocabulary.closest(text)
    advice = f"did you mean '{closest}'? The" if closest else "the"
    listed = ", ".join(kinds.QUESTIONS)
    raise ValueError(f"{quoted(text)} is unknown; {advice} questions are {listed}")


def _fixed_point(top: Block) -> FixedPoint | None:
    block = top.child("fixed_point", keys.FIXED_POINT_BLOCK)
    if block is None:
        return None
    bits = block.read("fraction_bits", read_integer)
    rounding = block.read("rounding", ROUNDINGS.read)
    if bits is not None:
        return FixedPoint(bits, rounding) if rounding else FixedPoint(bits)
    if not {"fixed_point", "fixed_point.fraction_bits"} & top.findings.unread:
        message = "is missing; give the number of bits after the binary point"
        top.findings.add("fixed_point.fraction_bits", message)
    top.findings.unread.add("fixed_point")
    return None
