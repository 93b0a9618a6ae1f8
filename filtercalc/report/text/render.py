"""Rendering the report's templates."""

import datetime
import re
from collections.abc import Collection

from filtercalc.reading.keys import TITLE_BLOCK
from filtercalc.report.language import Language
from filtercalc.report.text.mathtext import with_square_brackets
from filtercalc.report.text.template_filters import template_filters
from filtercalc.report.text.template_globals import template_globals
from filtercalc.report.text.views.question_view import SubjectView
from filtercalc.solution.solve import Solution

_ROOTS = {"course": "report/report.md.j2", "plain": "report/plain/report.md.j2"}
_ROOT_OF_QUESTIONS = "report/asked.md.j2"


def escaped(text: str) -> str:
    """A person's text as Markdown that shows it letter for letter."""
    return re.sub(r"[\\`*_{}\[\]<>#|$~^&@]|:(?=\S)", r"\\\g<0>", text).replace("·", "&middot;")


def with_template_helpers(words: Language) -> Language:
    """The same language, its templates now having their filters and globals."""
    words.sandbox.filters |= template_filters(words)
    words.sandbox.globals |= template_globals(words)
    return words


def render_text(
    solution: Solution, words: Language, figures: Collection[str], listing: str, scope: str = "full"
) -> str:
    task = solution.task
    today = datetime.date.today()
    title = dict.fromkeys(TITLE_BLOCK.spellings, "") | {
        "variant": str(task.variant or ""),
        "year": str(today.year),
    }
    title |= {name: escaped(text) for name, text in task.title.given().items()}
    subjects = {each.key: SubjectView(each, words, figures) for each in solution.reported_subjects}
    # A global, since the macros of a given filter's chapter keep their parameters.
    words.sandbox.globals["question"] = lambda key, name: subjects[key].questions[name]
    text = words.sandbox.render(
        _ROOT_OF_QUESTIONS if solution.subjects else _ROOTS[words.style],
        task=task,
        fir=solution.fir,
        iir=solution.iir,
        analog=solution.analog,
        subjects=list(subjects.values()),
        title=title,
        date=title["year"] if task.title.year else today.strftime(words("plain.date")),
        figures=list(figures),
        listing=listing,
        is_full=scope == "full",
    )
    return with_square_brackets(text) if words.notation.in_radians else text
