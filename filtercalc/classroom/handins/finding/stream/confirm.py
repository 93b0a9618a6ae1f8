"""The answer that the stream of a report's numbers confirms, if there is one."""

from collections.abc import Callable
from dataclasses import replace

from filtercalc.classroom.handins.finding.document import Document
from filtercalc.classroom.handins.finding.readings import Candidate
from filtercalc.classroom.handins.finding.stream.fir import right_taps
from filtercalc.classroom.handins.finding.stream.iir import right_filter
from filtercalc.classroom.handins.finding.stream.runs import Stream
from filtercalc.errors import InputError
from filtercalc.task.model import Task

FROM_THE_STREAM = "the numbers were found without reading their layout"


def confirmed(
    kind: str, document: Document, task: Task, is_right: Callable[[Candidate], bool]
) -> list[Candidate]:
    """At most one whole "fir" or "iir" filter, which `is_right` has accepted."""
    if kind == "iir" and task.is_analog:
        return []
    search = right_taps if kind == "fir" else right_filter
    try:
        found = search(Stream(document.text), task, is_right)
    except InputError:  # the checker says why this task cannot be graded
        return []
    return [replace(found, guess=FROM_THE_STREAM)] if found else []
