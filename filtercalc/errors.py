"""The failures that are reported to the user as a message."""

from dataclasses import dataclass, replace

_MOST_PROBLEMS = 30  # about a screenful
_LONGEST_QUOTE = 40  # half a line, which leaves room for the cause


@dataclass(frozen=True)
class Problem:
    """One fault in the input: where it is, what causes it and how to fix it."""

    field: str
    message: str
    line: int | None = None
    source: str = ""

    def __str__(self) -> str:
        place = ", ".join(filter(None, [self.source, f"line {self.line}" if self.line else ""]))
        return ": ".join(filter(None, [place, self.field, self.message]))


class FiltercalcError(Exception):
    """A failure that is not the input's fault, such as a locked file."""

    exit_status = 1


class InputError(FiltercalcError, ValueError):
    """Bad input, with every problem that was found in it."""

    exit_status = 2

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def of_variant(self, number: int | None) -> "InputError":
        """The same problems, naming the row that has them."""
        return InputError(
            *(replace(p, field=f"variant {number}, {p.field}".strip(", ")) for p in self.problems)
        )

    def __str__(self) -> str:
        shown = [str(problem) for problem in self.problems[:_MOST_PROBLEMS]]
        if len(self.problems) > len(shown):
            shown.append(f"and {len(self.problems) - len(shown)} more problems")
        return "\n".join(shown)


def refusal(field: str, message: str, line: int | None = None, source: str = "") -> InputError:
    return InputError(Problem(field, message, line, source))


def quoted(text: str) -> str:
    """The user's text for a message, cut to a readable length."""
    return repr(text if len(text) <= _LONGEST_QUOTE else text[: _LONGEST_QUOTE - 3] + "...")


def notice(message: str) -> None:
    """Tell the user of something that was passed over, by default on stderr."""
    import logging

    logging.getLogger("filtercalc").warning("Note: %s", message)
