"""The report as DOCX: pandoc writes the text and native equations, python-docx the page rules."""

import io
from collections.abc import Mapping
from typing import Any

from filtercalc.report.language import Language
from filtercalc.report.text.document import HEADINGS, Block
from filtercalc.report.writers import markdown, pandoc


def _styled(style: str, text: str) -> str:
    return f'::: {{custom-style="{style}"}}\n{text}\n:::'


def to_draft(blocks: list[Block]) -> bytes:
    """A DOCX with every paragraph in its style, and file names where the pictures go."""
    parts = []
    for block in blocks:
        match block.kind:
            case "formula":
                # LibreOffice drops a plain space from a formula.
                tex = block.text.replace(r"\quad", "\\text{\u2003}").replace(
                    "\\text{ ", "\\text{\u00a0"
                )
                parts.append(_styled("Formula", f"$${tex}$$"))
                if block.number:
                    parts.append(_styled("FormulaNumber", f"({block.number})"))
            case "figure":
                parts += [_styled("Figure", block.label), _styled("Caption", block.text)]
            case "table":
                parts += [_styled("TableCaption", block.text), markdown.pipe_table(block.rows)]
            case "listing":
                parts.append(markdown.listing(block))
            case "appendix":
                parts.append(f"# {block.number} `<w:r><w:br/></w:r>`{{=openxml}}{block.text}")
            case "contents":
                parts.append(_styled("TOCHeading", block.text))
            case kind if kind in HEADINGS:
                parts.append(f"{'#' * HEADINGS[kind]} {block.text}")
            case kind:
                style = "BodyText" if kind in ("text", "item") else kind.title().replace("-", "")
                parts.append(_styled(style, markdown.paragraph(block.text)))
    return pandoc.convert(parts, "docx")


def finish(
    draft: bytes, blocks: list[Block], pictures: Mapping[str, bytes], words: Language
) -> Any:
    """The python-docx document, complete but for its contents."""
    import docx

    from filtercalc.report.writers import wordxml

    document = docx.Document(io.BytesIO(draft))
    styles = words.sandbox.render("page/styles.xml", locale=words("language.locale"))
    with words.sandbox.blaming_overrides("page/styles.xml"):
        wordxml.replace_styles(document, styles)
    wordxml.set_up_page(document)
    wordxml.rule_tables(document, [block.rows for block in blocks if block.kind == "table"])
    wordxml.number_formulas(document)
    wordxml.mend_equations(document)
    wordxml.place_pictures(document, pictures)
    return document


def write_docx(document: Any, blocks: list[Block], heading_pages: list[int]) -> bytes:
    from filtercalc.report.writers import wordxml

    headings = [(HEADINGS[b.kind], markdown.heading_line(b)) for b in blocks if b.kind in HEADINGS]
    wordxml.fill_contents(document, headings, heading_pages)
    buffer = io.BytesIO()
    document.save(buffer)
    return buffer.getvalue()
