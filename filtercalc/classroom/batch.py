"""Solving many tasks in worker processes. One failure does not stop the rest."""

from collections.abc import Callable, Generator, Sequence
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from typing import Generic, TypeVar

from filtercalc.classroom.roster import Job
from filtercalc.classroom.workers import run_all
from filtercalc.errors import FiltercalcError, InputError

T = TypeVar("T")


@dataclass(frozen=True)
class Outcome(Generic[T]):
    job: Job
    result: T | None = None
    error: FiltercalcError | None = None


def named_error(job: Job, error: Exception) -> FiltercalcError:
    if isinstance(error, InputError):
        return error.of_variant(job.task.variant)
    cause = str(error) if isinstance(error, FiltercalcError) else f"{type(error).__name__}: {error}"
    return FiltercalcError(f"variant {job.task.variant}: {cause}")


def _attempt(work: Callable[[Job], Outcome[T]], job: Job) -> Outcome[T]:
    try:
        return work(job)
    except Exception as error:
        return Outcome(job, error=named_error(job, error))


def run_jobs(
    work: Callable[[Job], Outcome[T]], jobs: Sequence[Job], workers: int | None
) -> Generator[Outcome[T], None, None]:
    """Each job's outcome, in the order in which the jobs end."""
    death = FiltercalcError("a worker process died; try again with --jobs 1")
    with closing(run_all(partial(_attempt, work), jobs, workers)) as running:
        for index, outcome in running:
            yield outcome or Outcome(jobs[index], error=named_error(jobs[index], death))
