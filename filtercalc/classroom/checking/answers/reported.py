"""An answer that was found in a report: it also has places, H(s), the working and doubts."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal

from filtercalc.classroom.checking.answers.printed_lists import Numbers
from filtercalc.classroom.checking.answers.submission import Submission

StepKind = Literal["edges", "epsilon", "order-estimate", "poles"]


@dataclass(frozen=True)
class AnalogAnswer:
    """H(s) = gain · Πnum / Πden. Each factor is a polynomial in descending powers of s."""

    num: tuple[Numbers, ...]
    den: tuple[Numbers, ...]
    gain: Numbers = ()
    where: str = ""


@dataclass(frozen=True)
class Step:
    """The numbers of one line of the working, in whatever scaling the student chose."""

    kind: StepKind
    values: Numbers = ()
    roots: tuple[tuple[Decimal, Decimal], ...] = ()  # of "poles": real and imaginary parts
    where: str = ""


@dataclass(frozen=True)
class Doubt:
    """Something that a person has to look at."""

    item: str  # "fir" or "iir" for a filter that was not read; empty for the whole report
    reason: str
    where: str = ""


@dataclass(frozen=True)
class ReportedSubmission(Submission):
    where: Mapping[str, str] = field(default_factory=dict)  # by item, as "iir.b"
    analog: tuple[AnalogAnswer, ...] = ()
    working: tuple[Step, ...] = ()
    doubts: tuple[Doubt, ...] = ()
    # Items whose reading involved a guess. They can be right, but a miss only asks for review.
    uncertain: Mapping[str, str] = field(default_factory=dict)  # item: what was guessed
    # Items that something unread may replace, so that a miss only asks for review too.
    superseded: Mapping[str, Doubt] = field(default_factory=dict)
    # Items that may be no answer to this task. Only a known mistake in them shows that they are.
    unproven: Mapping[str, Doubt] = field(default_factory=dict)
