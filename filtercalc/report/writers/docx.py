"""The report as DOCX: pandoc writes the text and native equations, python-docx the page rules."""

import io
from collections.abc import Mapping
from typing import Any

from filtercalc.report.language import Language
from filtercalc.report.text.document import BOX, HEADINGS, Block, marked
from filtercalc.report.text.endings import ENDING
from filtercalc.report.text.layout import layout_of
from filtercalc.report.writers import markdown, pandoc
from filtercalc.report.writers.fields import Numbering


def _styled(style: str, text: str) -> str:
    return f'::: {{custom-style="{style}"}}\n{text}\n:::'


def _style_of(kind: str) -> str:
    return "BodyText" if kind in ("text", "item") else kind.title().replace("-", "")


def to_draft(blocks: list[Block], words: Language) -> bytes:
    """A DOCX with every paragraph in its style, and file names where the pictures go."""
    parts, numbering = [], Numbering(words)
    for block in blocks:
        text = numbering.with_fields(block.marked_text) or block.text
        match block.kind:
            case "formula":
                # LibreOffice drops a plain space from a formula.
                tex = block.text.replace(r"\quad", "\\text{\u2003}").replace(
                    "\\text{ ", "\\text{\u00a0"
                )
                parts.append(_styled("Formula", f"$${tex}$$"))
                if block.number:
                    number = numbering.with_fields(marked("give", block))
                    parts.append(_styled("FormulaNumber", number))
            case "figure":
                parts += [_styled("Figure", block.label), _styled("Caption", text)]
            case "table":
                rows = [list(map(numbering.with_fields, row)) for row in block.marked_rows]
                parts += [_styled("TableCaption", text), markdown.pipe_table(rows)]
            case "listing":
                parts.append(markdown.listing(block))
            case "appendix":
                heading = f"{block.number} `<w:r><w:br/></w:r>`{{=openxml}}{text}"
                parts.append(f"# {heading}{numbering.restart()}")
            case "section":
                parts.append(f"# {text}{numbering.restart()}")
            case kind if kind in (*BOX, *ENDING):  # pandoc would drop an empty paragraph
                parts.append(_styled(_style_of(kind), markdown.paragraph(text) or "&nbsp;"))
            case "contents":
                parts.append(_styled("TOCHeading", block.text))
            case kind if kind in HEADINGS:
                parts.append(f"{'#' * HEADINGS[kind]} {text}")
            case kind:
                parts.append(_styled(_style_of(kind), markdown.paragraph(text)))
    return pandoc.convert(parts, "docx")


def finish(
    draft: bytes, blocks: list[Block], pictures: Mapping[str, bytes], words: Language, author: str
) -> Any:
    """The python-docx document, complete but for its contents."""
    import docx

    from filtercalc.report.writers import wordxml

    document, layout = docx.Document(io.BytesIO(draft)), layout_of(words)
    styles = words.sandbox.render(layout.word_styles, locale=words("language.locale"))
    with words.sandbox.blaming_overrides(layout.word_styles):
        wordxml.replace_styles(document, styles)
    wordxml.describe(document, author)
    wordxml.set_up_page(document, layout.side_margins)
    endings = wordxml.take_endings(document)
    wordxml.rule_tables(document, [block.rows for block in blocks if block.kind == "table"])
    wordxml.keep_together(document, endings)
    wordxml.number_formulas(document)
    wordxml.mend_equations(document)
    wordxml.centre_lines(document)
    wordxml.place_pictures(document, pictures)
    wordxml.box_answers(document)
    if not layout.has_chapters:
        wordxml.run_on(document)
        wordxml.join_captions(document)
    return document


def write_docx(document: Any, blocks: list[Block], heading_pages: list[int]) -> bytes:
    from filtercalc.report.writers import wordxml

    headings = [(HEADINGS[b.kind], markdown.heading_line(b)) for b in blocks if b.kind in HEADINGS]
    wordxml.fill_contents(document, headings, heading_pages)
    buffer = io.BytesIO()
    document.save(buffer)
    return buffer.getvalue()
