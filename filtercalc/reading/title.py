"""The title page's fields, from a spec, a file of their own or options."""

from collections.abc import Mapping
from pathlib import Path

from filtercalc.reading import keys
from filtercalc.reading.document import read_document
from filtercalc.reading.fields import Block, Findings, Node
from filtercalc.reading.text import read_line
from filtercalc.task.model import Title


def read_title(block: Block | None) -> Title:
    if block is None:
        return Title()
    return Title(**{key: block.read(key, read_line) for key in keys.TITLE_BLOCK.spellings})


def load_title(path: Path) -> Title:
    """Read a file of title fields, bare or under `title:`."""
    root = read_document(path)
    if (
        root.pairs
        and len(root.pairs) == 1
        and keys.SPEC.find(root.pairs[0][0].text or "") == "title"
    ):
        root = root.pairs[0][1]
    return _checked(Block.of(root, keys.TITLE_BLOCK, Findings(str(path))))


def title_from_options(options: Mapping[str, str | None]) -> Title:
    nodes = {key: Node(None, text) for key, text in options.items()}
    return _checked(Block(nodes, Findings(), "--"))


def _checked(block: Block) -> Title:
    title = read_title(block)
    block.findings.raise_any()
    return title
