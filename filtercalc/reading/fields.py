"""Reading named values from a file while collecting every problem in it."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import TypeVar

from filtercalc.errors import InputError, Problem, notice, quoted
from filtercalc.reading.text import read_line
from filtercalc.task.names import Vocabulary

T = TypeVar("T")
_PROBLEMS_WITH_ADVICE = 30  # later ones are not shown, and suggestions are slow


@dataclass(frozen=True)
class Node:
    """A value as it was typed: text, a list, or keys with values."""

    line: int | None
    text: str | None = None
    items: tuple[Node, ...] | None = None
    pairs: tuple[tuple[Node, Node], ...] | None = None
    unit: str = ""  # from a table's header
    numbered_comment: str = ""  # a comment after the value that starts like "#3"

    @property
    def is_blank(self) -> bool:
        return not (self.text or self.items or self.pairs)


class Findings:
    """The problems of one file or row, and the fields that they leave unread."""

    def __init__(self, source: str = "", line: int | None = None) -> None:
        self.source = source
        self.problems: list[Problem] = []
        self.unread: set[str] = set()
        self.lines: dict[str, int | None] = {}
        self._default_line = line

    def add(self, field: str, message: str, line: int | None = None) -> None:
        line = line or self.lines.get(field.split(" ")[0]) or self._default_line
        self.problems.append(Problem(field, message, line, self.source))
        self.unread.add(field)

    def raise_any(self) -> None:
        if self.problems:
            raise InputError(*sorted(self.problems, key=lambda p: (p.line is None, p.line)))


class Block:
    """The values of one mapping under their canonical keys."""

    def __init__(self, nodes: Mapping[str, Node], findings: Findings, prefix: str = "") -> None:
        self.nodes = nodes
        self.findings = findings
        self.prefix = prefix

    @classmethod
    def of(
        cls,
        node: Node,
        keys: Vocabulary,
        findings: Findings,
        prefix: str = "",
        elsewhere: Mapping[str, Vocabulary] | None = None,
    ) -> Block:
        """`elsewhere` names the other places of the file, for keys that belong there."""
        nodes: dict[str, Node] = {}
        if node.pairs is None and not node.is_blank:
            example = next(iter(keys.spellings))
            message = f"must hold 'key: value' lines, such as '{example}: ...'"
            findings.add(prefix.rstrip("."), message, node.line)
        for key, value in node.pairs or ():
            written = key.text or ""
            name = keys.find(written)
            if name is None:
                message = _unknown_key(written, keys, elsewhere or {}, len(findings.problems))
                findings.add(prefix + quoted(written)[1:-1], message, key.line)
                if len(findings.problems) < _PROBLEMS_WITH_ADVICE and (
                    meant := keys.closest(written)
                ):
                    findings.unread.add(prefix + meant)
            elif name in nodes:
                lines = f"line {findings.lines[prefix + name]} and line {key.line}"
                findings.add(prefix + name, f"is given twice, on {lines}; keep one", key.line)
            else:
                nodes[name] = value
                findings.lines[prefix + name] = key.line
        return cls(nodes, findings, prefix)

    def has(self, key: str) -> bool:
        return key in self.nodes and not self.nodes[key].is_blank

    def unit(self, key: str) -> str:
        return self.nodes[key].unit if key in self.nodes else ""

    def read(self, key: str, parse: Callable[[str], T]) -> T | None:
        """The parsed value; None where it is absent, or is faulty and now on record."""
        text = self._free_text if parse is read_line else text_of
        return self.read_node(key, lambda node: parse(text(node)))

    def _free_text(self, node: Node) -> str:
        """In a name or a title such as "Lab #3" the number is text, and not a comment."""
        text, comment = text_of(node), node.numbered_comment
        if comment and text[:1].isalpha():
            return f"{text} {comment}"
        if comment:
            message = f"{quoted(comment)} is a comment; to keep it, put the whole text in quotes"
            notice(str(Problem("", message, node.line, self.findings.source)))
        return text

    def read_node(self, key: str, parse: Callable[[Node], T]) -> T | None:
        if not self.has(key):
            return None
        try:
            return parse(self.nodes[key])
        except ValueError as error:
            self.findings.add(self.prefix + key, str(error))
            return None

    def child(
        self, key: str, keys: Vocabulary, elsewhere: Mapping[str, Vocabulary] | None = None
    ) -> Block | None:
        node = self.nodes.get(key)
        if node is None or (node.is_blank and node.text is None and node.pairs is None):
            return None
        node = replace(node, line=self.findings.lines.get(self.prefix + key))
        return Block.of(node, keys, self.findings, f"{self.prefix}{key}.", elsewhere)


def text_of(node: Node) -> str:
    if node.text is None:
        raise ValueError("must be a plain value; put text with brackets or ':' in quotes")
    return node.text


def _unknown_key(
    written: str, keys: Vocabulary, elsewhere: Mapping[str, Vocabulary], earlier_problems: int
) -> str:
    if earlier_problems >= _PROBLEMS_WITH_ADVICE:
        return "unknown key"
    if explanation := keys.ambiguity(written):
        return f"is ambiguous: {explanation}"
    if written[:1].isdigit():
        return "unknown key; inside { } a comma ends the value, so use a decimal point"
    if places := [place for place, others in elsewhere.items() if others.find(written)]:
        return f"unknown key here; it belongs {', or '.join(places)}"
    return f"unknown key; {keys.advice(written)}"
