"""The study notes: a sheet for the student, beside the report that is handed in."""

from filtercalc.report.language import Language
from filtercalc.report.text.document import Block, parse
from filtercalc.report.text.mathtext import with_square_brackets
from filtercalc.solution.notes.defence import questions_of
from filtercalc.solution.notes.errata import choices_of, errata_of
from filtercalc.solution.solve import Solution


def notes_of(solution: Solution, words: Language) -> list[Block]:
    cites_manual = words.style == "course"
    text = words.sandbox.render(
        "notes/notes.md.j2",
        task=solution.task,
        fir=solution.fir,
        iir=solution.iir,
        analog=solution.analog,
        errata=errata_of(solution) if cites_manual else [],
        choices=choices_of(solution) if cites_manual else [],
        questions=questions_of(
            solution, lambda key: f"notes.questions.{key}" in words, cites_manual
        ),
    )
    if words.notation.in_radians:
        text = with_square_brackets(text)
    return parse(text, words, {})
