"""What the statement of the task and the list of references hold."""

from dataclasses import dataclass

from filtercalc.solution.solve import FirSolution, IirSolution
from filtercalc.task.model import Task


@dataclass(frozen=True)
class Goal:
    word: str  # under `task.goals`
    labels: list[str]  # of the subsections that answer it


def goals(fir: FirSolution | None, iir: IirSolution | None, is_full: bool) -> list[Goal]:
    """Those of the course's six tasks that this report answers."""

    def goal(word: str, in_fir: list[str], in_iir: list[str]) -> Goal:
        labels = [f"fir-{name}" for name in in_fir if fir]
        labels += [f"iir-{name}" for name in in_iir if iir]
        return Goal(word, labels)

    has_prototype = iir is not None and iir.design.analog is not None
    equation = "impulse_and_equation" if fir or is_full else "equation_alone"
    candidates = [
        goal("response", ["response"], ["response"]),
        goal("transfer", ["transfer"], ["transfer"]),
        goal("analog", [], ["analog"] if has_prototype else []),
        goal(equation, ["taps", "transfer"], ["transfer", "time"] if is_full else ["transfer"]),
        goal("structure", ["structure"], ["structure"]),
        goal("specification", ["specification"], ["specification"]),
    ]
    return [candidate for candidate in candidates if candidate.labels]


def references(task: Task) -> list[str]:
    """The keys of the works cited. The manual comes first, as the text cites it as [1]."""
    cited = [key for part in (task.fir, task.iir) if part for key in part.kind.references]
    return list(dict.fromkeys(["manual", *cited]))
