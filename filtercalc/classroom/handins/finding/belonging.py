"""Whether coefficients that are not right are this student's answer to this task at all."""

from dataclasses import replace
from decimal import Decimal

from filtercalc.classroom.checking.answers.printed_lists import Numbers
from filtercalc.classroom.checking.answers.reported import Doubt
from filtercalc.classroom.handins.finding import numerals
from filtercalc.classroom.handins.finding.document import Document
from filtercalc.classroom.handins.finding.doubts import places_of
from filtercalc.classroom.handins.finding.labels import Shows, says_provisional
from filtercalc.classroom.handins.finding.places import Places
from filtercalc.classroom.handins.finding.readings import Candidate
from filtercalc.classroom.handins.finding.responses import is_damaged, is_unstable, resembles
from filtercalc.task.model import Task

_MOST_BITS = 16
_FEW_CONSTANTS = 4
_LINES_OF_A_CAPTION = 3  # above a table's numbers: its caption and its header


class Belonging:
    """Weighs a candidate's response and its place in the report."""

    def __init__(self, document: Document, task: Task) -> None:
        self.document, self.task = document, task
        self.places = Places(document, task)

    def resembles(self, candidate: Candidate) -> bool:
        return resembles(candidate, self.task)

    def may_be_answer(self, candidate: Candidate) -> bool:
        """Not what stands in another filter's part, nor stray numbers with another response."""
        if self.places.is_elsewhere(candidate.start, candidate.kind):
            return False
        return not candidate.guess or self.resembles(candidate)

    def may_be_misread(self, candidate: Candidate) -> bool:
        """Whether it is in the right part and too long for a substitution or a few constants."""
        fractions = sum(not numerals.is_whole(value) for value in candidate.numbers)
        is_elsewhere = self.places.is_elsewhere(candidate.start, candidate.kind)
        return fractions > _FEW_CONSTANTS and not is_elsewhere

    def is_provisional(self, candidate: Candidate) -> bool:
        """Whether it is introduced as a trial, or as a rounded or quantised copy."""
        return says_provisional(self.document.lead_in(candidate.start, _LINES_OF_A_CAPTION))

    def contradicts(self, other: Candidate, right: Candidate) -> bool:
        """Whether the report gives `other` as the answer too."""
        if self.is_provisional(other) or _is_quantised(other, right):
            return False
        halves = (other.b, right.b), (other.a, right.a)
        if any(own and numerals.agree(own, rights) for own, rights in halves):
            return True
        is_trial = other.start < right.start and other.order != right.order
        is_alike = self.resembles(other) or self.resembles(_with_feedback_turned(other))
        return is_alike and not is_trial and self.may_be_answer(other)

    def superseded(self, candidate: Candidate) -> Doubt | None:
        """Why not even a known mistake in it would show that the answer is wrong."""
        if places := self._unread_after(candidate, Shows.COEFFICIENTS):
            return Doubt("", "the final coefficients may be in a picture or an object", places)
        return None

    def unproven(self, candidate: Candidate) -> Doubt | None:
        """Why only a known mistake that gives these very numbers would show that it is wrong."""
        places = self._unread_after(candidate, Shows.UNKNOWN)
        if not self.resembles(candidate):
            reason = "the response is not this filter's, so they may be misread or another's"
        elif is_unstable(candidate):
            reason = "no design is unstable, so they may be mistyped or rounded too far"
        elif is_damaged(candidate, self.task):
            reason = "a sign or a number may have been lost or misread"
        elif self.is_provisional(candidate):
            reason = "they may be a trial or a rounded copy"
        elif places:
            reason = "the final coefficients may be in a picture or an object"
        else:
            return None
        return Doubt("", reason, places)

    def _unread_after(self, candidate: Candidate, shows: Shows) -> str:
        return places_of(
            marker
            for marker in self.document.markers
            if marker.position > candidate.start
            and marker.shows is shows
            and marker.topic in (candidate.kind, "")
            and not self.places.is_elsewhere(marker.position - 1, candidate.kind)
        )


def _with_feedback_turned(candidate: Candidate) -> Candidate:
    def turned(values: Numbers, kept: int) -> Numbers:
        return values[:kept] + tuple(-value for value in values[kept:])

    sos = tuple(turned(row, 4) for row in candidate.sos)
    return replace(candidate, a=turned(candidate.a, 1), sos=sos)


def _is_quantised(copy: Candidate, exact: Candidate) -> bool:
    """Whether it is the other with each value brought to some number of binary places."""
    if len(copy.numbers) != len(exact.numbers):
        return False
    pairs = list(zip(copy.numbers, exact.numbers, strict=True))
    return any(
        all(
            abs(value - original) * steps <= 1 and _is_on_grid(value, steps)
            for value, original in pairs
        )
        for steps in (2**bits for bits in range(2, _MOST_BITS + 1))
    )


def _is_on_grid(value: Decimal, steps: int) -> bool:
    last_place = numerals.ONE.scaleb(int(value.as_tuple().exponent))
    return abs(value - (value * steps).to_integral_value() / steps) <= last_place / 2
