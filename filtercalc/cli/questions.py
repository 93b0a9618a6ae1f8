"""The answers to a task's questions as terminal text."""

import re
from collections.abc import Iterator

from filtercalc.report.presentation import Presentation
from filtercalc.solution.questions.core import NotApplicable, Subject


def question_lines(subject: Subject) -> Iterator[str]:
    for answer in subject.asked_answers:
        question = answer.question
        if answer.obstacle:
            lines = [_reason(subject, answer.obstacle)]
        else:
            lines = list(question.lines(answer.result)) or ["see the report"]
        yield from (f"{question.name}: {line}" for line in lines)


def _reason(subject: Subject, obstacle: NotApplicable) -> str:
    """The report's English sentence, without its TeX."""
    words = Presentation.of(subject.task, "plain", lang="en").words(subject.task)
    text = words.say(f"questions.{obstacle.reason}", obstacle.values)
    text = re.sub(r"\\[lr]vert ?", "|", text).replace("\u00a0", " ").replace("−", "-")
    return re.sub(r"\\(?:left|right|text)|[$\\{}]", "", text)
