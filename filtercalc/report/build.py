"""The files of the report and the notes. Pandoc and Typst work while the figures are painted."""

from collections.abc import Callable, Collection
from concurrent.futures import ThreadPoolExecutor

from filtercalc.report.figures.catalogue import Sheet, figures_of, file_names
from filtercalc.report.figures.charts import Chart
from filtercalc.report.figures.second_core import is_worthwhile, second_core
from filtercalc.report.language import Language
from filtercalc.report.text.document import Block, parse
from filtercalc.report.text.endings import with_endings
from filtercalc.report.text.layout import layout_of
from filtercalc.report.text.notes import notes_of
from filtercalc.report.text.render import render_text
from filtercalc.report.writers import docx, pdf
from filtercalc.report.writers.markdown import write_markdown
from filtercalc.report.writers.memory import release_freed_memory
from filtercalc.solution.solve import Solution

_SECOND_CORE_SHARE = 0.6  # of the charts; the first core has the diagrams and pandoc too


def picture_of(sheet: Sheet, words: Language) -> bytes:
    # Imported here, so that pandoc is already running while matplotlib's Figure loads.
    from filtercalc.report.figures.pictures import picture

    return picture([sheet], words)


def build_report(
    solution: Solution, words: Language, formats: Collection[str], listing: str, scope: str
) -> dict[str, bytes]:
    with second_core(words, is_worthwhile(words)) as paint_elsewhere:
        figures = figures_of(solution, words)
        names = file_names(figures)
        blocks = parse(render_text(solution, words, figures, listing, scope), words, names)
        shown = [block.label for block in blocks if block.kind == "figure"]
        sheets = {
            file: sheet
            for name in figures
            if f"{name}.png" in shown
            for file, sheet in zip(names[name], figures[name], strict=True)
        }
        charts = [(file, sheet) for file, sheet in sheets.items() if isinstance(sheet, Chart)]
        given_away = dict(charts[: round(_SECOND_CORE_SHARE * len(charts))])
        painted_elsewhere = paint_elsewhere(given_away)

        def paint_shown() -> dict[str, bytes]:
            done = {f: picture_of(sheets[f], words) for f in shown if f not in given_away}
            done |= painted_elsewhere.result()
            return {file: done.get(file) or picture_of(sheets[file], words) for file in shown}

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
