"""The report as Markdown that reads well on GitHub."""

import re
from dataclasses import replace

from filtercalc.report.text.document import HEADINGS, TITLE_LINES, Block
from filtercalc.report.text.mathtext import in_each_formula
from filtercalc.report.writers.github import proof_against_markdown


def pipe_table(rows: list[list[str]]) -> str:
    rule = [":--" if is_text else ":-:" for is_text in text_columns(rows)]
    return "\n".join(f"| {' | '.join(row)} |" for row in [rows[0], rule, *rows[1:]])


def visible_length(cell: str) -> int:
    return len(
        re.sub(r"\\(?:text|left|right)|[${}_^]", "", re.sub(r"\\(?!text)[a-zA-Z]+", "w", cell))
    )


def text_columns(rows: list[list[str]]) -> list[bool]:
    """Which columns are aligned left: a first column of words."""
    is_worded = any(re.match(r"[^\W\d_]{3}", row[0]) for row in rows[1:])
    return [is_worded] + [False] * (len(rows[0]) - 1)


def paragraph(text: str) -> str:
    """Text that stays a paragraph even if it starts like a list."""
    return re.sub(r"^(\d+(?=[.)])|(?=[-+=:]))", r"\1\\", text)


def listing(block: Block) -> str:
    return f"```{block.label}\n{block.text}\n```"


def _for_github(block: Block) -> Block:
    def respelled(text: str) -> str:
        return in_each_formula(text, proof_against_markdown) if "$" in text else text

    if block.kind == "formula":
        return replace(block, text=proof_against_markdown(block.text))
    if block.kind in ("listing", *TITLE_LINES):
        return block
    rows = [[respelled(cell) for cell in row] for row in block.rows]
    return replace(block, text=respelled(block.text), rows=rows)


def write_markdown(blocks: list[Block]) -> bytes:
    blocks = [_for_github(block) for block in blocks]
    parts = []
    top_level = "#" if any(block.kind == "plain-title" for block in blocks) else ""
    for block in blocks:
        match block.kind:
            case "formula":
                number = block.number and rf" \qquad \text{{({block.number})}}"
                parts.append(f"$$\n{block.text}{number}\n$$")
            case "figure":
                parts += [f"![{block.number}](figures/{block.label})", block.text]
            case "table":
                parts += [block.text, pipe_table(block.rows)]
            case "listing":
                parts.append(listing(block))
            case "contents":
                parts += [f"# {block.text}", _contents(blocks)]
            case "plain-title":
                parts.append(f"# {block.text}")
            case "answer":  # Markdown has no frames, so two rules stand for one
                parts += ["---", f"**{block.text}**"] if block.text else ["---"]
            case "end-answer":
                parts.append("---")
            case "item":
                parts.append(block.text)
            case kind if kind in HEADINGS:
                parts.append(f"{top_level}{'#' * HEADINGS[kind]} {heading_line(block)}")
            case _:
                parts.append(paragraph(block.text))
    return ("\n\n".join(parts) + "\n").encode("utf-8")


def heading_line(block: Block) -> str:
    return f"{block.number} {block.text}" if block.kind == "appendix" else block.text


def _contents(blocks: list[Block]) -> str:
    entries = []
    for block in blocks:
        if block.kind in HEADINGS:
            anchor = re.sub(r"[^\w -]", "", heading_line(block).lower()).replace(" ", "-")
            entries.append(
                f"{'  ' * (HEADINGS[block.kind] - 1)}- [{heading_line(block)}](#{anchor})"
            )
    return "\n".join(entries)
