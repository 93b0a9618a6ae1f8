"""A report's Markdown as chapters of paragraphs, display formulas and tables."""

import re
from dataclasses import dataclass, field

_LISTING = re.compile(r"^```.*?^```", re.DOTALL | re.MULTILINE)
_CELL = re.compile(r"((?:\$[^$]*\$|\\.|[^|])*)\|")
_FORMULA_NUMBER = re.compile(r"\\qquad \\text\{\([^)]*\)\}$")
_LAYOUT = re.compile(r"\\(?:begin|end)\{gathered\}")
# A broken line ends in its operator, and the next line repeats it.
_BREAK = re.compile(r"(\S+) \\text\{ \}\s*\\\\\s*\\text\{ \} (\S+)")
_CONTINUATION = r"\text{ } "
_APPENDIX = re.compile(r"# (?:ДОДАТОК|APPENDIX) ")


class Unreadable(Exception):
    """Printed text that the calculator cannot make sense of."""


@dataclass(frozen=True)
class Paragraph:
    text: str


@dataclass(frozen=True)
class Formula:
    tex: str


@dataclass(frozen=True, eq=False)
class Table:
    caption: str
    header: list[str]
    rows: list[list[str]]

    def find(self, pattern):
        """The index of the first column whose heading matches, or None."""
        return next((i for i, text in enumerate(self.header) if re.search(pattern, text)), None)


@dataclass
class Chapter:
    heading: str
    blocks: list = field(default_factory=list)

    @property
    def is_numbered(self):
        return self.heading[:1].isdigit()

    @property
    def tables(self):
        return list(self.placed_tables.values())

    @property
    def placed_tables(self):
        return {place: block for place, block in enumerate(self.blocks) if isinstance(block, Table)}


def chapters_of(text, join_appendices=True):
    """Appendices go on with the symbols of the last numbered chapter, so they are added to it."""
    chapters = [Chapter("")]
    current = chapters[0]
    for piece in _LISTING.sub("", text).replace("\u00a0", " ").split("\n\n"):
        piece = piece.strip()
        if join_appendices and _APPENDIX.match(piece):
            current = [chapter for chapter in chapters if chapter.is_numbered][-1]
        elif piece.startswith("# "):
            current = Chapter(piece[2:])
            chapters.append(current)
        elif piece.startswith("$$"):
            _add_formula(current.blocks, piece.strip("$\n"))
        elif piece.startswith("|"):
            header, _, *rows = (_cells(line) for line in piece.splitlines())
            current.blocks.append(Table(current.blocks.pop().text, header, rows))
        elif piece:
            current.blocks.append(Paragraph(piece))
    return chapters


def _cells(line):
    return [cell.strip() for cell in _CELL.findall(line[1:])]


def _add_formula(blocks, tex):
    tex = _LAYOUT.sub("", _FORMULA_NUMBER.sub("", tex)).strip()
    if tex.startswith(_CONTINUATION):
        tex = rf"{blocks.pop().tex} \\ {tex}"
    blocks.append(Formula(_BREAK.sub(_one_operator, tex)))


def _one_operator(match):
    if match[1] != match[2]:
        raise Unreadable(f"a line ends in {match[1]} and the next starts with {match[2]}")
    return match[1]
