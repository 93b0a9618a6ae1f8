"""The last lines of each chapter, which stay together so that no page holds only a line or two."""

from dataclasses import replace
from math import ceil

from filtercalc.report.text.document import HEADINGS, Block
from filtercalc.report.text.layout import Layout

# The writers keep what stands between these two blocks on one page.
ENDING = ("ending", "end-ending")
_LEAST_LINES = 7  # of running text: a quarter of a page
_LETTERS_IN_A_LINE = 75
_FORMULA_LINES, _FIGURE_LINES = 1.5, 7
_TABLE_ROW_LINES = 0.75
_LEAST_LISTING_LINES = 16
_MOST_LINES = 14  # a taller block would leave too large a gap on the page before


def with_endings(blocks: list[Block], layout: Layout) -> list[Block]:
    """The blocks with ENDING around the last ones before each page break."""
    chapters: list[list[Block]] = [[]]
    for block in blocks:
        if layout.has_chapters and HEADINGS.get(block.kind) == 1:
            chapters.append([])
        chapters[-1].append(block)
    return [block for chapter in chapters for block in _with_ending(chapter)]


def _with_ending(chapter: list[Block]) -> list[Block]:
    if chapter and chapter[-1].kind == "listing":
        body, ending = _split_listing(chapter)
    else:
        body, ending = _split_text(chapter)
    if not ending:
        return chapter
    opening, closing = (Block(kind, "") for kind in ENDING)
    return [*body, opening, *ending, closing]


def _split_listing(chapter: list[Block]) -> tuple[list[Block], list[Block]]:
    """A chapter's body and the end of its listing, cut at an empty line if one is near."""
    *before, listing = chapter
    lines = listing.text.split("\n")
    cuts = [index for index, line in enumerate(lines[: -_LEAST_LISTING_LINES - 1]) if not line]
    if not cuts or len(lines) - cuts[-1] > 2 * _LEAST_LISTING_LINES:
        cut = len(lines) - _LEAST_LISTING_LINES
    else:
        cut = cuts[-1]
    if cut <= 0:
        return chapter, []
    head, tail = ("\n".join(part).strip("\n") for part in (lines[:cut], lines[cut:]))
    return [*before, replace(listing, text=head)], [replace(listing, text=tail)]


def _split_text(chapter: list[Block]) -> tuple[list[Block], list[Block]]:
    start, kept = len(chapter), 0.0
    while start and kept < _LEAST_LINES:
        lines = _lines_of(chapter[start - 1])
        if lines is None or lines > _MOST_LINES:
            break
        start, kept = start - 1, kept + lines
    return chapter[:start], chapter[start:]


def _lines_of(block: Block) -> float | None:
    """Its rough height in lines of text; None for a block that cannot be part of an ending."""
    match block.kind:
        case "text" | "lead" | "item" | "legend":
            return ceil(len(block.text) / _LETTERS_IN_A_LINE)
        case "formula":
            return _FORMULA_LINES + block.text.count("\\\\")
        case "table":
            return 1 + _TABLE_ROW_LINES * len(block.rows)
        case "figure":
            return _FIGURE_LINES
    return None
