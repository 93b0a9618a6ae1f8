"""What a question is, what it is asked about, and what comes of asking it."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from filtercalc.solution.fir.solution import FirSolution
from filtercalc.solution.iir.analog_solution import AnalogSolution
from filtercalc.solution.iir.solution import IirSolution
from filtercalc.task import kinds
from filtercalc.task.model import Task

if TYPE_CHECKING:  # it loads SymPy
    from filtercalc.algebra.system import System

R = TypeVar("R")
# What the analysis of a given filter answers when its task asks nothing.
USUAL_QUESTIONS = ("transfer-function", "equation", "roots", "stability", "impulse-response")


class NotApplicable(Exception):
    """A question has no answer for this filter. The word `questions.REASON` says why."""

    def __init__(self, reason: str, **values: Any) -> None:
        super().__init__(reason)
        self.reason, self.values = reason, values


@dataclass(frozen=True, kw_only=True)
class Question(kinds.QuestionKind, Generic[R]):
    work: Callable[[Subject], R]
    data: Callable[[R], Any] = lambda result: {}  # its entry under `answers` in results.json
    lines: Callable[[R], Iterable[str]] = lambda result: ()  # for the terminal
    needs: tuple[str, ...] = ()  # the questions whose working comes before its own
    takes_analog: bool = False  # whether it can be asked of an H(s)


def register(question: Question[R]) -> Question[R]:
    kinds.QUESTIONS.register(question)
    return question


def question_named(name: str) -> Question[Any]:
    question = kinds.QUESTIONS[name]
    assert isinstance(question, Question)
    return question


@dataclass(frozen=True)
class Answer:
    """Either `result` or `obstacle` is set."""

    question: Question[Any]
    is_asked: bool  # else it is only a step towards another answer
    result: Any = None
    obstacle: NotApplicable | None = None


@dataclass(frozen=True)
class Subject:
    """One filter of a task, with the names of the questions about it."""

    task: Task
    solved: FirSolution | IirSolution | AnalogSolution
    asked: tuple[str, ...] = ()
    _results: dict[str, Any] = field(default_factory=dict, repr=False, compare=False)

    @property
    def part(self) -> Any:
        """The filter's solution: digital, unless the question `takes_analog`."""
        return self.solved

    @property
    def key(self) -> str:
        """The name under which a solution keeps this filter."""
        if isinstance(self.solved, AnalogSolution):
            return "analog"
        return "fir" if isinstance(self.solved, FirSolution) else "iir"

    @property
    def b(self) -> tuple[float, ...]:
        return tuple(map(float, self.part.direct.b))

    @property
    def a(self) -> tuple[float, ...]:
        return tuple(map(float, self.part.direct.a))

    @property
    def is_fir(self) -> bool:
        """Whether it has no feedback, under whichever key it was stated."""
        return not any(self.a[1:])

    @property
    def is_stable(self) -> bool:
        return self.solved.is_stable

    @cached_property
    def system(self) -> System:
        from filtercalc.solution.exact_system import system_of

        return system_of(self.task, self.part)

    @cached_property
    def worked(self) -> tuple[str, ...]:
        """The questions whose working is shown: each asked one, after those that it needs."""

        def with_needs(name: str) -> list[str]:
            needs = () if self.key == "analog" else question_named(name).needs
            return [*(each for needed in needs for each in with_needs(needed)), name]

        return tuple(dict.fromkeys(each for name in self.asked for each in with_needs(name)))

    def asks(self, name: str) -> bool:
        return name in self.worked

    def result_of(self, name: str) -> Any:
        """Worked once. Raises NotApplicable."""
        if name not in self._results:
            question = question_named(name)
            if self.key == "analog" and not question.takes_analog:
                raise NotApplicable("analog")
            self._results[name] = question.work(self)
        return self._results[name]

    @cached_property
    def answers(self) -> tuple[Answer, ...]:
        """In the order of `worked`."""
        return tuple(map(self._answer, self.worked))

    @property
    def asked_answers(self) -> list[Answer]:
        """In the order of asking."""
        return [self.answers[self.worked.index(name)] for name in self.asked]

    def _answer(self, name: str) -> Answer:
        question, is_asked = question_named(name), name in self.asked
        try:
            return Answer(question, is_asked, self.result_of(name))
        except NotApplicable as obstacle:
            return Answer(question, is_asked, obstacle=obstacle)
