"""What was read from the text, before it is known to be the answer.

`start` is a position in the document. `guess` says what was assumed in reading, if anything.
"""

from dataclasses import dataclass

from filtercalc.classroom.checking.answers.printed_lists import Numbers
from filtercalc.classroom.handins.finding.labels import Role


@dataclass(frozen=True)
class Vector:
    values: Numbers
    role: Role
    start: int
    guess: str = ""


@dataclass(frozen=True)
class Ratio:
    """A transfer function. Its factors are in descending powers of z or of s."""

    num: tuple[Numbers, ...]
    den: tuple[Numbers, ...]
    start: int
    gain: Numbers = ()
    variable: str = "z"  # "s", or "s0" in a normalised prototype
    name: str = ""  # as "H" or "H2"
    guess: str = ""
    den_start: int | None = None  # where the denominator stands apart

    @property
    def order(self) -> int:
        return sum(len(factor) - 1 for factor in self.den)


@dataclass(frozen=True)
class Candidate:
    """Coefficients in the shape of an answer: taps, a direct form or a cascade."""

    start: int
    guess: str = ""
    taps: Numbers = ()
    b: Numbers = ()
    a: Numbers = ()
    sos: tuple[Numbers, ...] = ()
    gain: Numbers = ()
    a_start: int | None = None

    @property
    def kind(self) -> str:
        return "fir" if self.taps else "iir"

    @property
    def numbers(self) -> Numbers:
        return self.taps + self.b + self.a + tuple(value for row in self.sos for value in row)

    @property
    def order(self) -> int:
        if self.sos:
            return sum(2 if row[-1] else 1 for row in self.sos)
        return len(self.taps or self.b or self.a) - 1
