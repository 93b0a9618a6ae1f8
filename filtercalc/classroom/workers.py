"""Running jobs in worker processes. They start by `spawn` everywhere, as they must on Windows."""

import gc
import multiprocessing
import os
import signal
from collections.abc import Callable, Generator, Mapping, Sequence
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor, as_completed
from contextlib import closing
from functools import partial
from typing import TypeVar

J = TypeVar("J")
R = TypeVar("R")
MOST_WORKERS = 8
# A worker's heap creeps up job by job, so each pool takes only so many.
_JOBS_PER_WORKER = 20


def run_all(
    work: Callable[[J], R], jobs: Sequence[J], workers: int | None
) -> Generator[tuple[int, R | None], None, None]:
    """Each job's index and result as they come. None stands for a job that kills its process."""
    workers = min(workers or min(os.cpu_count() or 1, MOST_WORKERS), len(jobs))
    work = partial(_run_and_collect, work)
    if workers <= 1:
        yield from enumerate(map(work, jobs))
        return
    numbered, share = list(enumerate(jobs)), workers * _JOBS_PER_WORKER
    for start in range(0, len(jobs), share):
        lost = []
        with closing(_run_in_pool(work, dict(numbered[start : start + share]), workers)) as running:
            for index, result in running:
                if result is None:
                    lost.append(index)
                else:
                    yield index, result
        # One death fails every job of its pool; alone, only the job at fault fails again.
        for index in lost:
            yield from _run_in_pool(work, {index: jobs[index]}, 1)


def _run_and_collect(work: Callable[[J], R], job: J) -> R:
    """The command line collects garbage seldom, so what a job leaves is freed after it."""
    result = work(job)
    gc.collect(generation=1)
    return result


def _start_worker(collection_thresholds: tuple[int, int, int]) -> None:
    gc.set_threshold(*collection_thresholds)
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C


def _run_in_pool(
    work: Callable[[J], R], jobs: Mapping[int, J], workers: int
) -> Generator[tuple[int, R | None], None, None]:
    context = multiprocessing.get_context("spawn")
    pool = ProcessPoolExecutor(workers, context, _start_worker, (gc.get_threshold(),))
    try:
        futures = {pool.submit(work, job): index for index, job in jobs.items()}
        for future in as_completed(futures):
            index = futures.pop(future)
            try:
                yield index, future.result()
            except BrokenExecutor:
                yield index, None
    finally:
        # Workers finish the jobs in hand. A second Ctrl-C here would strand them for good.
        previous = signal.signal(signal.SIGINT, signal.SIG_IGN)
        pool.shutdown(cancel_futures=True)
        signal.signal(signal.SIGINT, previous)
