"""What a batch does for one task."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from filtercalc.classroom.batch import Outcome, named_error
from filtercalc.classroom.key.checkpoints import KeyEntry, key_entry
from filtercalc.classroom.roster import Job
from filtercalc.errors import FiltercalcError
from filtercalc.folder import ReportSettings, write_folder
from filtercalc.solution.solve import solve


@dataclass(frozen=True)
class Settings:
    parent: Path
    report: ReportSettings | None  # none for the key alone
    bits: Sequence[int]


def report_and_key(settings: Settings, job: Job) -> Outcome[KeyEntry]:
    """Write one report and return its entry for the key, even if the writing fails."""
    solution, error = solve(job.task, settings.bits), None
    if settings.report:
        try:
            write_folder(solution, settings.parent / job.folder, settings.report)
        except FiltercalcError as failure:
            error = named_error(job, failure)
    return Outcome(job, key_entry(solution), error)


def results(bits: Sequence[int], job: Job) -> Outcome[dict[str, Any]]:
    return Outcome(job, solve(job.task, bits).results())
