"""The study notes: a sheet for the student, beside the report that is handed in."""

from functools import cache

from filtercalc.overrides import Templates
from filtercalc.report.language import Language
from filtercalc.report.text.document import Block, parse
from filtercalc.solution.notes.defence import questions_of
from filtercalc.solution.notes.errata import errata_of
from filtercalc.solution.solve import Solution


@cache
def _shipped_keys(code: str) -> frozenset[str]:
    return frozenset(Templates().words(code))


def notes_of(solution: Solution, words: Language) -> list[Block]:
    overrides = words.sandbox.overrides
    keys = Templates(overrides).words(words.code) if overrides else _shipped_keys(words.code)
    text = words.sandbox.render(
        "notes/notes.md.j2",
        task=solution.task,
        fir=solution.fir,
        iir=solution.iir,
        errata=errata_of(solution),
        questions=questions_of(solution, lambda key: f"notes.questions.{key}" in keys),
    )
    return parse(text, words, {})
