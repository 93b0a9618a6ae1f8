"""Solving many tasks in worker processes. One failure does not stop the rest."""

import multiprocessing
import os
import signal
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor, as_completed
from dataclasses import dataclass
from typing import Generic, TypeVar

from filtercalc.classroom.roster import Job
from filtercalc.errors import FiltercalcError, InputError

T = TypeVar("T")
MOST_WORKERS = 8
# A worker's heap creeps up report by report, so each pool takes only so many.
_JOBS_PER_WORKER = 20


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


def _leave_interrupts_to_the_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def run_jobs(
    work: Callable[[Job], Outcome[T]], jobs: Sequence[Job], workers: int | None
) -> Generator[Outcome[T], None, None]:
    """Outcomes as they come. Workers start by `spawn` everywhere, as they must on Windows."""
    workers = min(workers or min(os.cpu_count() or 1, MOST_WORKERS), len(jobs))
    if workers <= 1:
        yield from (_attempt(work, job) for job in jobs)
        return
    for start in range(0, len(jobs), workers * _JOBS_PER_WORKER):
        yield from _run_in_pool(work, jobs[start : start + workers * _JOBS_PER_WORKER], workers)


def _run_in_pool(
    work: Callable[[Job], Outcome[T]], jobs: Sequence[Job], workers: int
) -> Iterator[Outcome[T]]:
    context = multiprocessing.get_context("spawn")
    pool = ProcessPoolExecutor(workers, context, _leave_interrupts_to_the_parent)
    try:
        futures = {pool.submit(_attempt, work, job): job for job in jobs}
        for future in as_completed(futures):
            job = futures.pop(future)
            try:
                yield future.result()
            except BrokenExecutor:
                error = FiltercalcError("a worker process died; try again with --jobs 1")
                yield Outcome(job, error=named_error(job, error))
    finally:
        # Workers finish the reports in hand. A second Ctrl-C here would strand them for good.
        previous = signal.signal(signal.SIGINT, signal.SIG_IGN)
        pool.shutdown(cancel_futures=True)
        signal.signal(signal.SIGINT, previous)
