"""The study notes: a sheet for the student, beside the report that is handed in."""

from filtercalc.analysis.defence import questions_of
from filtercalc.analysis.errata import errata_of
from filtercalc.analysis.solution import Solution
from filtercalc.report.document import Block, parse
from filtercalc.report.language import Language


def notes_of(solution: Solution, words: Language) -> list[Block]:
    text = words.sandbox.render(
        "notes/notes.md.j2",
        task=solution.task,
        fir=solution.fir,
        iir=solution.iir,
        errata=errata_of(solution),
        questions=questions_of(solution),
    )
    return parse(text, words, {})
