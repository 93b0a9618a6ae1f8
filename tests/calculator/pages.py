"""A report's Markdown as chapters of paragraphs, display formulas and tables."""

import re
from dataclasses import dataclass, field

from calculator import vocabulary

_LISTING = re.compile(r"^```.*?^```", re.DOTALL | re.MULTILINE)
_CELL = re.compile(r"((?:\$[^$]*\$|\\.|[^|])*)\|")
_FORMULA_NUMBER = re.compile(r"\\qquad \\text\{\([^)]*\)\}$")
_LAYOUT = re.compile(r"\\(?:begin|end)\{gathered\}")
# A broken line ends in its operator, and the next line repeats it.
_BREAK = re.compile(r"(\S+) \\text\{ \}\s*\\\\\s*\\text\{ \} (\S+)")
_CONTINUATION = r"\text{ } "
_APPENDIX = re.compile(r"(?i)(?:ДОДАТОК|APPENDIX) ")
_RULE = "---"  # above and below the answer of a plain report
_GIVEN_FILTER = re.compile(r"(?:[HAB](?:_\S+)?\([sz]\)|y[\[(]n[\])]) =")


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
    is_task: bool = False
    answer: list = field(default_factory=list)  # its paragraphs of the answer box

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
    pieces = _LISTING.sub("", text).replace("\u00a0", " ").split("\n\n")
    pieces = [piece.strip() for piece in pieces]
    is_plain = _RULE in pieces
    mark = "## " if is_plain else "# "
    chapters, answer = [Chapter("")], Chapter("")
    current = chapters[0]
    for piece in pieces:
        if piece == _RULE:
            current = chapters[-1] if current is answer else answer
        elif not piece.startswith(mark):
            _add_block(current.blocks, piece)
        elif join_appendices and _APPENDIX.match(piece, len(mark)):
            current = [chapter for chapter in chapters if chapter.is_numbered][-1]
        else:
            current = Chapter(piece.removeprefix(mark))
            chapters.append(current)
    task = chapters[1] if is_plain else next(each for each in chapters if each.is_numbered)
    task.is_task = True
    if is_plain and re.search(vocabulary.CONVERSION, chapters[2].heading):
        task.blocks += chapters.pop(2).blocks
    solutions = [each for each in chapters if each.is_numbered and not each.is_task]
    _move_given_filter(task, solutions)
    _move_answer(answer, solutions)
    return chapters


def _move_given_filter(task, solutions):
    """What the solution derives must agree with the filter that the problem states."""
    given = [b for b in task.blocks if isinstance(b, Formula) and _GIVEN_FILTER.match(b.tex)]
    task.blocks = [block for block in task.blocks if block not in given]
    solutions[-1].blocks[:0] = given


def _move_answer(answer, solutions):
    """The box is read after the chapter that derives it. Of two filters, the FIR one is first."""
    chapter = solutions[0]
    for block in answer.blocks:
        if isinstance(block, Paragraph) and re.search(vocabulary.IIR, block.text):
            named = [each for each in solutions if re.search(vocabulary.IIR, each.heading)]
            chapter = named[0] if named else chapter
        if isinstance(block, Paragraph):
            chapter.answer.append(block)
        is_heading = block is answer.blocks[0]
        chapter.blocks.append(Paragraph(f"# {block.text}") if is_heading else block)


def _add_block(blocks, piece):
    if piece.startswith("$$"):
        _add_formula(blocks, piece.strip("$\n"))
    elif piece.startswith("|"):
        header, _, *rows = (_cells(line) for line in piece.splitlines())
        blocks.append(Table(blocks.pop().text, header, rows))
    elif piece:
        blocks.append(Paragraph(piece))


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
