"""YAML as a tree of untyped text with line numbers.

Scalars stay text because YAML's own typing misreads what people type: `050` is octal to it, `5e3`
a string and `no` a boolean.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from filtercalc.errors import InputError, refusal
from filtercalc.reading import keys
from filtercalc.reading.fields import Node
from filtercalc.reading.repairs import KEY, repaired
from filtercalc.reading.text import decode, read_bytes
from filtercalc.task import limits

_LINE_BREAK = "[\n\x85\u2028\u2029]"
_NUMERIC = re.compile(r"[\W\d]|sqrt|cos|sin|e\^|j")
_NUMBER_SIGN = re.compile(r"[ \t]+#\d")
_WORDED_COMMENT = r"\s#(?!\d)"
_CHARACTERS_PER_VALUE = 20  # an alias of a long text counts towards the limit as many values


def read_document(path: Path) -> Node:
    return parse_document(decode(read_bytes(path, limits.SPEC_BYTES), str(path)), str(path))


def parse_document(text: str, source: str) -> Node:
    """Valid YAML is read as it stands. Only what would be refused is repaired."""
    import yaml

    # Text copied from a page is spaced, and even indented, by no-break spaces.
    spaced = re.sub("[\u00a0\u202f]", " ", text)
    with suppress(yaml.YAMLError):
        root = _tree(spaced, source)
        if not _is_glued_block(root):
            return root
    try:
        return _tree(repaired(spaced), source)
    except yaml.YAMLError as error:
        with suppress(yaml.YAMLError):
            return _tree(text, source)
        mark = getattr(error, "problem_mark", None)
        if "flow" in (getattr(error, "context", None) or ""):
            mark = getattr(error, "context_mark", mark)
        cause = getattr(error, "problem", None) or "a character is not allowed"
        fix = "write 'key: value', indent blocks alike, close brackets, quote text with ':' or '#'"
        line = mark.line + 1 if mark else None
        raise refusal("", f"is not valid YAML ({cause}); {fix}", line, source) from None


def _tree(text: str, source: str) -> Node:
    import yaml

    events = yaml.parse(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return _TreeBuilder(events, re.split(_LINE_BREAK, text), source).document()


def _is_glued_block(node: Node) -> bool:
    """To YAML, lines such as `size:15` are one piece of text, where keys have to stand."""
    if node.pairs is None:
        return bool(re.match(KEY, node.text or ""))
    return any(_is_glued_block(value) for key, value in node.pairs if _holds_keys(key.text or ""))


def _holds_keys(key: str) -> bool:
    return keys.SPEC.find(key) in ("fir", "iir", "title") or keys.IIR_BLOCK.find(key) == "analog"


class _TreeBuilder:
    def __init__(self, events: Iterator[Any], lines: list[str], source: str) -> None:
        self._events = events
        self._lines = lines
        self._source = source
        self._anchors: dict[str, tuple[Node, int]] = {}
        self._aliases = 0
        self._weight = 0

    def document(self) -> Node:
        roots = []
        for event in self._events:
            if _kind(event) == "DocumentStart":
                root = self._node(next(self._events), 1)
                if not root.is_blank:
                    roots.append(root)
                if len(roots) > 1:
                    raise self._refusal("holds several documents; keep one per file", event)
        if not roots:
            raise refusal("", "is empty; 'filtercalc init' prints a sample", source=self._source)
        return roots[0]

    def _refusal(self, message: str, event: Any) -> InputError:
        return refusal("", message, event.start_mark.line + 1, self._source)

    def _weigh(self, weight: int, event: Any) -> None:
        self._weight += weight
        if self._weight > limits.VALUES:
            raise self._refusal(f"holds more than {limits.VALUES} values; shorten it", event)

    def _node(self, event: Any, depth: int) -> Node:
        if depth > limits.NESTING:
            raise self._refusal(f"is nested deeper than {limits.NESTING} levels; flatten it", event)
        if _kind(event) == "Alias":
            return self._aliased(event)
        before, line = self._weight, event.start_mark.line + 1
        self._weigh(1, event)
        if _kind(event) == "Scalar":
            is_null = not event.style and event.value in ("null", "~")
            text = None if is_null else event.value.strip()
            node = Node(line, text, numbered_comment=self._numbered_comment(event))
        elif _kind(event) == "MappingStart":
            node = _mapping(line, self._children(depth))
        else:
            node = _sequence(line, self._children(depth), event.flow_style)
        if event.anchor:
            text_weight = len(node.text or "") // _CHARACTERS_PER_VALUE
            self._anchors[event.anchor] = node, self._weight - before + text_weight
        return node

    def _numbered_comment(self, event: Any) -> str:
        """The "#3 filters" of "Lab #3 filters # to do"."""
        if event.style or not event.value:
            return ""
        line, end = self._lines[event.end_mark.line], event.end_mark.column
        if not _NUMBER_SIGN.match(line, end):
            return ""
        return re.split(_WORDED_COMMENT, line[end:])[0].strip()

    def _aliased(self, event: Any) -> Node:
        self._aliases += 1
        if self._aliases > limits.ALIASES:
            raise self._refusal(f"uses more than {limits.ALIASES} aliases; write values out", event)
        if event.anchor not in self._anchors:
            raise self._refusal("'*' starts an alias that is not defined; quote the text", event)
        node, weight = self._anchors[event.anchor]
        self._weigh(weight, event)
        return node

    def _children(self, depth: int) -> list[tuple[Node, Any]]:
        children = []
        for event in self._events:
            if _kind(event).endswith("End"):
                break
            children.append((self._node(event, depth + 1), event))
        return children


def _kind(event: Any) -> str:
    return type(event).__name__.removesuffix("Event")


def _mapping(line: int, children: list[tuple[Node, Any]]) -> Node:
    """Keys with values. To YAML a textbook's {2, -1, 3} is one too, of keys alone."""
    nodes = [child for child, _ in children]
    pairs = tuple(zip(nodes[::2], nodes[1::2], strict=True))
    if pairs and all(_NUMERIC.match(key.text or "") and value.text == "" for key, value in pairs):
        return _sequence(line, children[::2], is_inline=True)
    return Node(line, pairs=pairs)


def _sequence(line: int, children: list[tuple[Node, Any]], is_inline: bool) -> Node:
    """A list. One of scalars also gets back its text, as YAML cuts at decimal commas too."""
    items = tuple(child for child, _ in children)
    if any(item.items is not None or item.text is None for item in items):
        return Node(line, items=items)
    pieces, previous_end = [], None
    for item, event in children:
        start = event.start_mark.line, event.start_mark.column - 1
        if not is_inline or getattr(event, "style", None):
            pieces += ["; ", item.text or ""]
        else:
            pieces += ["," if start == previous_end else ", ", item.text or ""]
        previous_end = event.end_mark.line, event.end_mark.column
    return Node(line, "[" + "".join(pieces[1:]) + "]", items=items)
