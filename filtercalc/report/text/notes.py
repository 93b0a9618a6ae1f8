"""The study notes: a sheet for the student, beside the report that is handed in."""

from filtercalc.report.language import Language
from filtercalc.report.text.document import Block, parse
from filtercalc.solution.notes.defence import questions_of
from filtercalc.solution.notes.errata import errata_of
from filtercalc.solution.solve import Solution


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
