"""A report's style, scope and language: the option, then the spec, then the default."""

from dataclasses import dataclass

from filtercalc.report.language import Language
from filtercalc.report.notation import Notation
from filtercalc.report.text.render import with_template_helpers
from filtercalc.task.model import Task
from filtercalc.templating.overrides import Templates

DEFAULT_LANGUAGE = "uk"
_SCOPE_OF_STYLE = {"course": "full", "plain": "task"}


@dataclass(frozen=True)
class Presentation:
    style: str
    scope: str
    lang: str

    @classmethod
    def of(
        cls, task: Task, style: str | None = None, scope: str | None = None, lang: str | None = None
    ) -> "Presentation":
        is_problem = task.is_given or task.is_analog or task.questions
        is_coursework = task.units.rate == "hz" and not is_problem
        style = style or task.style or ("course" if is_coursework else "plain")
        scope = scope or task.scope or ("task" if task.questions else _SCOPE_OF_STYLE[style])
        return cls(style, scope, lang or task.lang or DEFAULT_LANGUAGE)

    def words(self, task: Task, templates: Templates | None = None) -> Language:
        """A language for this report alone."""
        notation = Notation.of(task, self.style)
        return with_template_helpers(
            Language(self.lang, templates or Templates(), self.style, notation)
        )
