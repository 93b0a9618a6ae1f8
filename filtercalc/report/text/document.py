"""The rendered templates as numbered blocks, ready for a writer.

A line is a paragraph. `{kind:label} text` gives it a role, `[[label]]` cites a number, `$$`
encloses a formula, and the rows of a table follow its caption. What stands between `{answer}`
and `{end-answer}` is boxed.
"""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import pairwise

from filtercalc.errors import refusal
from filtercalc.report.language import Language
from filtercalc.report.numbers import NBSP
from filtercalc.report.text import linebreak
from filtercalc.report.text.layout import Layout, layout_of
from filtercalc.report.text.mathtext import in_each_formula, portable, with_portable_math

HEADINGS = {"section": 1, "unnumbered": 1, "appendix": 1, "subsection": 2}
PARAGRAPHS = ("text", "lead", "item", "legend", "contents")
TITLE_LINES = (
    "title-top",
    "title-work",
    "title-subject",
    "title-people",
    "title-person",
    "title-foot",
    "plain-title",
    "plain-by",
)
BOX = ("answer", "end-answer")
_KINDS = (*HEADINGS, *PARAGRAPHS, *TITLE_LINES, *BOX, "figure", "table")
_CITATION = re.compile(r"((?<!,) |)\[\[([\w-]+)\]\]")
# A number that Word keeps up to date: where it is given, or where it is cited.
MARKED_NUMBER = re.compile(r"\[\[(?P<role>give|cite) (?P<kind>[a-z]+) (?P<number>[^]]*)\]\]")
_COUNTED = ("figure", "table", "formula")
_CELL = re.compile(r"((?:\\.|[^|\\])*)\|")
_PIECE = re.compile(
    r"^```(?P<syntax>\w*)\n(?P<code>(?s:.*?))\n```$"
    r"|^ *\$\$(?P<tex>(?s:.*?))\$\$"
    r"|^ *(?:\{(?P<kind>[a-z-]+)(?::(?P<label>[\w-]+))?\} *)?(?P<text>.*)"
    r"(?P<rows>(?:\n+ *\|.*)*)",
    re.MULTILINE,
)
_LEAD_LENGTH = 170  # a paragraph this short stays on the page of the formula that it leads to
_LINES_PER_FORMULA = 6  # a formula cannot cross pages, so a tall one is set in parts


@dataclass
class Block:
    kind: str
    text: str
    label: str = ""
    number: str = ""
    rows: list[list[str]] = field(default_factory=list)
    # The same with each MARKED_NUMBER, in the blocks that may have any.
    marked_text: str = ""
    marked_rows: list[list[str]] = field(default_factory=list)


def marked(role: str, block: Block) -> str:
    """A block's number as the text shows it."""
    if block.kind not in _COUNTED:
        return block.number
    mark = f"[[{role} {block.kind} {block.number}]]"
    return f"({mark})" if block.kind == "formula" else mark


def _unmarked(text: str) -> str:
    return MARKED_NUMBER.sub(r"\g<number>", text) if "[[" in text else text


def _with_marks_aside(block: Block) -> Block:
    if block.kind not in TITLE_LINES:
        block.marked_text, block.text = block.text, _unmarked(block.text)
        block.marked_rows = block.rows
        block.rows = [[_unmarked(cell) for cell in row] for row in block.rows]
    return block


def figures_in(source: str) -> list[str]:
    """The names of the figures that a rendered text shows."""
    return [block.label for block in _blocks(source) if block.kind == "figure"]


def parse(source: str, words: Language, sheets: Mapping[str, list[str]]) -> list[Block]:
    """`sheets` gives the image files of each figure."""
    blocks, layout = list(_blocks(source)), layout_of(words)
    _check_boxes(blocks)
    cited = _cited_labels(blocks)
    numbers = _number(blocks, cited, words("language.appendices"), layout)
    figures = {block.label for block in blocks if block.kind == "figure"}
    if unknown := (cited - set(numbers)) | (figures - set(sheets)):
        message = f"this report has no {', '.join(sorted(unknown))}; remove the reference to it"
        raise refusal("--templates", message)
    sign = words.numbers.decimal_sign

    def finished(text: str) -> str:
        text = _CITATION.sub(lambda m: (NBSP if m[1] else "") + numbers[m[2]], text)
        text = text.replace(" — ", f"{NBSP}— ").replace(" %", f"{NBSP}%")
        if "$" not in text:
            return text
        return with_portable_math(in_each_formula(text, _unmarked), sign)  # these hold no fields

    for block, following in pairwise(blocks):
        if block.kind == "text" and following.kind == "formula" and len(block.text) < _LEAD_LENGTH:
            block.kind = "lead"
    result = []
    for block in blocks:
        if block.kind == "formula":
            result += _formula_parts(block, sign, layout)
        elif block.kind == "listing":
            result.append(block)
        else:
            block.text = finished(block.text) if block.kind not in TITLE_LINES else block.text
            block.rows = [[finished(cell) for cell in row] for row in block.rows]
            result += map(_with_marks_aside, _titled(block, words, sheets))
    return result


def _check_boxes(blocks: list[Block]) -> None:
    marks = [block.kind for block in blocks if block.kind in (*BOX, *HEADINGS, "figure")]
    pairs = list(pairwise(marks)).count(BOX)
    if any(marks.count(mark) != pairs for mark in BOX):
        message = "close each {answer} with {end-answer} before the next heading or figure"
        raise refusal("--templates", message)


def _cited_labels(blocks: list[Block]) -> set[str]:
    prose = [block.text for block in blocks if block.kind != "listing"]
    prose += [cell for block in blocks for row in block.rows for cell in row if "[[" in cell]
    return {label for text in prose for _, label in _CITATION.findall(text)}


def _table_rows(source: str) -> list[list[str]]:
    """Each cell ends in a bar that is not escaped."""
    lines = [line.strip().removeprefix("|") for line in source.split("\n") if line.strip()]
    return [[cell.strip(" ") for cell in _CELL.findall(line)] for line in lines]


def _blocks(source: str) -> Iterator[Block]:
    for piece in _PIECE.finditer(source):
        if piece["code"] is not None:
            yield Block("listing", piece["code"], piece["syntax"])
        elif piece["tex"] is not None:
            tex, _, label = piece["tex"].partition(r"\label{")
            yield Block("formula", tex, label.strip("} \n"))
        elif piece["kind"] in BOX or piece["text"].strip():
            kind = piece["kind"] or "text"
            if kind not in _KINDS:
                raise refusal("--templates", f"{{{kind}}} is unknown; use {', '.join(_KINDS)}")
            rows = _table_rows(piece["rows"])
            if (kind == "table") != bool(rows) or len({len(row) for row in rows}) > 1:
                message = "a table needs a {table:label} caption, then rows of equal length"
                raise refusal("--templates", f"{message}; see '{piece['text'][:40]}'")
            yield Block(kind, piece["text"].strip(), piece["label"] or "", rows=rows)


def _number(blocks: list[Block], cited: set[str], letters: str, layout: Layout) -> dict[str, str]:
    chapters: Counter[str] = Counter()
    within: Counter[str] = Counter()
    chapter = ""
    for block in blocks:
        if block.kind in ("section", "appendix"):
            chapters[block.kind] += 1
            count = chapters[block.kind]
            chapter = block.number = str(count) if block.kind == "section" else letters[count - 1]
            within = Counter() if layout.has_chapters else within
            within["subsection"] = 0
        elif block.kind in ("subsection", "figure", "table") or block.label in cited:
            within[block.kind] += 1
            is_of_chapter = layout.has_chapters or (block.kind == "subsection" and chapter)
            block.number = f"{chapter}." if is_of_chapter else ""
            block.number += str(within[block.kind])
    return {block.label: marked("cite", block) for block in blocks if block.label}


def _formula_parts(block: Block, decimal_sign: str, layout: Layout) -> list[Block]:
    limit = layout.formula_width(is_numbered=bool(block.number))
    lines = linebreak.broken(portable(block.text, decimal_sign), limit)
    starts = range(0, len(lines), _LINES_PER_FORMULA)
    parts = [Block("formula", linebreak.gathered(lines[i : i + starts.step])) for i in starts]
    parts[-1].number = block.number
    return parts


def _titled(block: Block, words: Language, sheets: Mapping[str, list[str]]) -> list[Block]:
    """Put the number into a heading or a caption. A figure's label becomes its file."""
    is_chapter = HEADINGS.get(block.kind) == 1 or block.kind == "contents"
    if is_chapter and layout_of(words).has_chapters:
        block.text = _unmarked(block.text).upper()
    if block.kind in ("section", "subsection"):
        block.text = f"{block.number} {block.text}"
    elif block.kind == "appendix":
        block.number = f"{words('language.appendix')} {block.number}"
    elif block.kind == "table":
        block.text = f"{words('language.table')} {marked('give', block)} — {block.text}"
    elif block.kind == "figure":
        name, again = (f"{words('language.figure')} {marked(r, block)}" for r in ("give", "cite"))
        first, *others = sheets[block.label]
        return [Block("figure", f"{name} — {block.text}", first, block.number)] + [
            Block("figure", f"{again}, {words('language.sheet')} {number}", file, block.number)
            for number, file in enumerate(others, 2)
        ]
    return [block]
