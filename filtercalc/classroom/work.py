"""What a batch does for one task."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from filtercalc.classroom.batch import Outcome, named_error
from filtercalc.classroom.key.checkpoints import KeyEntry, key_entry
from filtercalc.classroom.roster import Job
from filtercalc.errors import FiltercalcError
from filtercalc.folder import ReportSettings, write_folder
from filtercalc.solution.solve import solve


def report_and_key(
    parent: Path, report: ReportSettings | None, bits: Sequence[int], job: Job
) -> Outcome[KeyEntry]:
    """Write the report, if one is wanted, and return its entry for the key even if that fails."""
    solution, error = solve(job.task, bits), None
    if report:
        try:
            write_folder(solution, parent / job.folder, report)
        except FiltercalcError as failure:
            error = named_error(job, failure)
    return Outcome(job, key_entry(solution), error)


def results(bits: Sequence[int], job: Job) -> Outcome[dict[str, Any]]:
    return Outcome(job, solve(job.task, bits).results())
