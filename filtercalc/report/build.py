"""The files of the report and the notes. Pandoc and Typst work while the figures are painted."""

from collections.abc import Callable, Collection
from concurrent.futures import ThreadPoolExecutor
from functools import cache, partial

from filtercalc.report.figures.catalogue import Sheet, charts_among, figures_of, file_names
from filtercalc.report.figures.second_core import paint_elsewhere
from filtercalc.report.language import Language
from filtercalc.report.text.document import Block, figures_in, parse
from filtercalc.report.text.endings import with_endings
from filtercalc.report.text.layout import layout_of
from filtercalc.report.text.notes import notes_of
from filtercalc.report.text.render import render_text
from filtercalc.report.writers import docx, pdf
from filtercalc.report.writers.markdown import write_markdown
from filtercalc.report.writers.memory import release_freed_memory
from filtercalc.solution.solve import Solution

_NOT_IN_COURSE = {
    *(f"{kind}-{name}" for kind in ("fir", "iir") for name in ("response", "phase-delay")),
    "fir-delay",
    "fir-z-plane",
}


def picture_of(sheet: Sheet, words: Language) -> bytes:
    # Imported here: a report whose charts are all painted elsewhere never loads matplotlib.
    from filtercalc.report.figures.pictures import picture

    return picture([sheet], words)


def build_report(
    solution: Solution, words: Language, formats: Collection[str], listing: str, scope: str
) -> dict[str, bytes]:
    """The documents and their pictures, by path. `listing` is the program in the appendix."""
    figures = figures_of(solution, words)
    text = cache(partial(render_text, solution, words, figures, listing, scope))
    # The charts of a full course report are known, so their painting need not wait for the text.
    is_usual = (words.style, scope) == ("course", "full") and not solution.task.is_given
    expected = [n for n in figures if n not in _NOT_IN_COURSE] if is_usual else figures_in(text())
    charts = charts_among(expected, figures)
    painted_elsewhere = paint_elsewhere(charts, words.numbers)
    shown, names = figures_in(text()), file_names(figures)
    blocks = parse(text(), words, names)
    sheets = {
        file: sheet
        for name in shown
        for file, sheet in zip(names[name], figures[name], strict=True)
    }

    def paint_shown() -> dict[str, bytes]:
        done = {file: picture_of(sheets[file], words) for file in sheets if file not in charts}
        done |= painted_elsewhere()
        return {file: done.get(file) or picture_of(sheets[file], words) for file in sheets}

    return _document("report", solution, blocks, words, formats, paint_shown)


def build_notes(solution: Solution, words: Language, formats: Collection[str]) -> dict[str, bytes]:
    blocks = notes_of(solution, words)
    return _document("notes", solution, blocks, words, formats, paint=lambda: {})


def _document(
    name: str,
    solution: Solution,
    blocks: list[Block],
    words: Language,
    formats: Collection[str],
    paint: Callable[[], dict[str, bytes]],
) -> dict[str, bytes]:
    files, paged = {}, with_endings(blocks, layout_of(words))
    with ThreadPoolExecutor(1) as beside:
        # The DOCX needs the PDF's layout too, for the page numbers of its contents.
        body = beside.submit(pdf.to_typst, paged) if {"pdf", "docx"} & set(formats) else None
        draft = beside.submit(docx.to_draft, paged, words) if "docx" in formats else None
        pictures = paint()
        if body:
            is_huge = any(len(block.rows) > pdf.HUGE_TABLE_ROWS for block in blocks)
            if is_huge:
                beside.submit(release_freed_memory)
            typeset = beside.submit(pdf.write_pdf, body.result(), pictures, words)
            if is_huge:  # wait, or the peaks of both documents' memory would add up
                beside.submit(release_freed_memory).result()
            if draft:
                author = solution.task.title.student or ""
                document = docx.finish(draft.result(), blocks, pictures, words, author)
                files[f"{name}.docx"] = docx.write_docx(
                    document, blocks, typeset.result().heading_pages
                )
            if "pdf" in formats:
                files[f"{name}.pdf"] = typeset.result().pdf
    if "md" in formats:
        files[f"{name}.md"] = write_markdown(blocks)
    return files | {f"figures/{file}": png for file, png in pictures.items()}
