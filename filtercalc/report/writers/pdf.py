"""The report as PDF: pandoc writes Typst, and Typst sets the pages."""

import json
import re
import tempfile
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from itertools import chain
from math import ceil
from pathlib import Path
from typing import Any

from filtercalc.errors import FiltercalcError
from filtercalc.report.figures.drawing import COMPACT_HEIGHT, WIDTH
from filtercalc.report.figures.fonts import fallback_font_folder
from filtercalc.report.language import Language
from filtercalc.report.numbers import SUPERSCRIPTS
from filtercalc.report.text.document import TITLE_LINES, Block
from filtercalc.report.text.layout import layout_of
from filtercalc.report.text.mathtext import in_each_formula
from filtercalc.report.writers import markdown, pandoc

HUGE_TABLE_ROWS, _ROWS_IN_A_GROUP = 500, 10
# As escapes, superscripts pass through pandoc's input without being made into markup.
_ESCAPED = {ord(sign): f"\\u{{{ord(sign):x}}}" for sign in SUPERSCRIPTS}
# Set here and not by a function of the page template, which an override may lack.
_KEPT_TOGETHER = (
    "#[#set block(sticky: true, breakable: false);#show par: it => block(width: 100%, it);"
)
_BARE_NUMBER = re.compile(rf"[\d.,·−—{SUPERSCRIPTS}]*")


@dataclass(frozen=True)
class Typeset:
    pdf: bytes
    heading_pages: list[int]


def _raw(code: str) -> str:
    return f"`{code}`{{=typst}}"


def _without_gaps(formula: str) -> str:
    """Typst would keep the spaces that pandoc puts around every number."""
    return re.sub(r'(?:(?<=[^\\]) )?upright\(("[^"]{2,}")\)(?: (?!$))?', r"\1", formula)


def _grouped(rows: list[list[str]]) -> list[list[str]]:
    """A huge table of numbers with ten lines to a cell, since each cell costs Typst memory."""
    header, *body = rows
    if len(rows) <= HUGE_TABLE_ROWS or not all(map(_BARE_NUMBER.fullmatch, chain(*body))):
        return rows

    def stacked(column: tuple[str, ...]) -> str:
        return _raw("#" + json.dumps("\n".join(column), ensure_ascii=False).translate(_ESCAPED))

    groups = (body[top : top + _ROWS_IN_A_GROUP] for top in range(0, len(body), _ROWS_IN_A_GROUP))
    return [header, *(list(map(stacked, zip(*group, strict=True))) for group in groups)]


def to_typst(blocks: list[Block]) -> str:
    """Each block as a call of the function of its kind in the page template."""
    parts = []
    for block in blocks:
        arguments, body = json.dumps(block.number, ensure_ascii=False), block.text
        if block.kind == "ending":
            parts.append(_raw(_KEPT_TOGETHER))
            continue
        if block.kind == "formula":
            body = f"$${block.text}$$"
        elif block.kind == "figure":
            arguments = json.dumps(block.label)
        elif block.kind == "table":
            arguments = json.dumps(len(block.rows) > pandoc.ROWS_ON_A_PAGE)
        elif block.kind in TITLE_LINES:  # Typst would make a dash of "--" in a person's text
            body = re.sub(r"[-.](?=[-.?\d])", lambda match: _raw("\\" + match[0]), body)
        elif block.kind == "listing":
            parts.append(markdown.listing(block))
            continue
        elif block.kind in ("end-answer", "end-ending"):
            parts.append(_raw("]"))
            continue
        # The empty value keeps a body that starts with "1." or "=" from being read as markup.
        parts.append(_raw(f"#report-{block.kind}({arguments})[#none;") + body + _raw("]"))
        if block.kind in ("table", "answer"):
            parts[-1] += _raw("[")
        if block.kind == "table":
            parts += [markdown.pipe_table(_grouped(block.rows)), _raw("]")]
    source = pandoc.convert(parts, "typst-smart").decode("utf-8")
    source = in_each_formula(source, _without_gaps)
    widths = (pandoc.column_widths(block.rows) for block in blocks if block.kind == "table")

    def columns(_: re.Match[str]) -> str:
        return f"#table(\n    columns: ({''.join(f'{width:.1f}fr,' for width in next(widths))})"

    return re.sub(r"(?<!\\)#table\(\s+columns: \d+", columns, source)


@cache
def _fonts() -> Any:
    import typst

    return typst.Fonts(font_paths=[str(fallback_font_folder())])


def _flush_cache() -> None:
    """Typst keeps some 60 MiB of a report for ten more compilations, and has no call to free it."""
    import typst

    for _ in range(11):
        typst.compile(b"", font_paths=_fonts(), pdf_tags=False)


def typeset(source: str, files: Mapping[str, bytes]) -> Typeset:
    import typst

    # Typst can read nothing outside its root, which holds only these files.
    # An antivirus may still hold one of them at the end, which is no reason to lose the PDF.
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as root:
        for name, content in files.items():
            Path(root, name).write_bytes(content)
        Path(root, "main.typ").write_text(source, encoding="utf-8", newline="\n")
        try:
            compiler = typst.Compiler(str(Path(root, "main.typ")), root=root, font_paths=_fonts())
            pdf = compiler.compile(pdf_tags=False)
            pages = json.loads(compiler.query("<heading-pages>", field="value")) or [[]]
        except RuntimeError as error:
            raise FiltercalcError(f"Typst could not set the PDF: {error}") from None
    _flush_cache()
    assert isinstance(pdf, bytes)
    return Typeset(pdf, pages[0])


def write_pdf(body: str, pictures: Mapping[str, bytes], words: Language) -> Typeset:
    page = words.sandbox.render(
        layout_of(words).typst_rules,
        language=words.code,
        figure_width=round(WIDTH),
        compact_height=ceil(COMPACT_HEIGHT),
    )
    return typeset(words.sandbox.render("page/front.typ") + page + body, pictures)
