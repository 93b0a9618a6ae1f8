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
_FIND = re.compile(r"(?:Find|Знайти):")  # the problem asks questions
_ANSWER = re.compile(r"(?i)(?:answer|відповідь)$")
_RUN_IN = re.compile(r"\*\*(.*?)\.\*\*")  # the question that a part of the answer is for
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
    if is_plain and chapters[2:] and re.search(vocabulary.CONVERSION, chapters[2].heading):
        task.blocks += chapters.pop(2).blocks
    solutions = [each for each in chapters if each.is_numbered and not each.is_task]
    if any(isinstance(b, Paragraph) and _FIND.match(b.text) for b in task.blocks):
        return _by_filter(chapters, task, answer if is_plain else _closing_answer(chapters))
    _move_given_filter(task, solutions)
    _move_answer(answer, solutions)
    return chapters


def _closing_answer(chapters):
    answer = next(each for each in chapters if _ANSWER.match(each.heading))
    chapters.remove(answer)
    return Chapter("", [Paragraph(answer.heading), *answer.blocks])


def _by_filter(chapters, task, answer):
    """The sections about one filter as one chapter, each followed by its part of the answer."""
    filters = []
    for section in [each for each in chapters if each.is_numbered and not each.is_task]:
        names_iir = re.search(vocabulary.IIR, section.heading)
        if not filters or (names_iir and re.search(vocabulary.FIR, filters[-1].heading)):
            filters.append(Chapter(section.heading))
        filters[-1].blocks += [Paragraph(f"# {section.heading}"), *section.blocks]
    filters = filters or [Chapter("1")]
    chapter, place = filters[0], len(filters[0].blocks)
    for block in answer.blocks[1:]:
        if run_in := isinstance(block, Paragraph) and _RUN_IN.match(block.text):
            chapter, place = _end_of_section(filters, run_in[1]) or (chapter, place)
        chapter.blocks.insert(place, block)
        place += 1
    _move_given_filter(task, filters)
    return [each for each in chapters if each.is_task or not each.is_numbered] + filters


def _end_of_section(chapters, title):
    for chapter in chapters:
        texts = [block.text if isinstance(block, Paragraph) else "" for block in chapter.blocks]
        starts = [place for place, text in enumerate(texts) if text.startswith("#")]
        for start, end in zip(starts, [*starts[1:], len(texts)], strict=False):
            if texts[start].split(" ", 2)[2:] == [title]:
                return chapter, end
    return None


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
