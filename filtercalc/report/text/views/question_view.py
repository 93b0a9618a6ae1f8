"""A question as its template sees it, under the name `q`."""

from collections.abc import Collection
from functools import cached_property
from typing import Any

from filtercalc.report.gathering import gathered
from filtercalc.report.language import Language
from filtercalc.solution.questions.core import Answer, Subject


class QuestionView:
    def __init__(
        self, answer: Answer, subject: Subject, words: Language, figures: Collection[str]
    ) -> None:
        self.name, self.result = answer.question.name, answer.result
        self.is_asked, self.applies = answer.is_asked, answer.obstacle is None
        self.subject, self.figures = subject, list(figures)
        self._obstacle, self._words = answer.obstacle, words

    @property
    def template(self) -> str:
        return f"report/questions/{self.name}.md.j2"

    @property
    def reason(self) -> str:
        """Why it does not apply."""
        obstacle = self._obstacle
        return self._words.say(f"questions.{obstacle.reason}", obstacle.values) if obstacle else ""

    @cached_property
    def view(self) -> Any:
        make = gathered("filtercalc.report.text.questions", "VIEWS")[self.name]
        return make(self.result, self.subject, self._words)

    def label(self, name: str) -> str:
        """For a figure, a table or a formula of this question, unique in the report."""
        return f"{self.subject.key}-{self.name}-{name}"


class SubjectView:
    """The questions about one filter."""

    def __init__(self, subject: Subject, words: Language, figures: Collection[str]) -> None:
        self.key, self.part = subject.key, subject.part
        self.questions = views = {
            answer.question.name: QuestionView(answer, subject, words, figures)
            for answer in subject.answers
        }
        self.asked = [views[name] for name in subject.asked]
        self.worked = [view for view in views.values() if view.applies]
        self._words = words
        self._has_sibling = bool(subject.task.fir and subject.task.iir)
        self.has_several_answers = self._has_sibling or len(self.asked) > 1

    def heading(self, question: QuestionView) -> str:
        """It names the filter where the task has two."""
        heading = self._words(f"questions.{question.name}.heading")
        if self._has_sibling:
            return self._words(f"questions.of_filter.{self.key}", heading=heading)
        return heading
