"""Running jobs in worker processes. They start by `spawn` everywhere, as they must on Windows.

The standard pools cannot stop one job, which a time limit and a prompt Ctrl-C both need.
"""

import _thread
import gc
import math
import multiprocessing
import os
import signal
import threading
import time
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from multiprocessing.connection import Connection, wait
from typing import Any, Generic, TypeVar

J = TypeVar("J")
R = TypeVar("R")
MOST_WORKERS = 8
_JOBS_PER_WORKER = 20  # its heap creeps up job by job, so it is then replaced
_SECONDS_TO_TIDY = 1.2  # for a worker to put back the files that it was replacing
_SECONDS_BETWEEN_LOOKS = 0.1  # Ctrl-C does not end a wait on Windows


@dataclass(frozen=True)
class TimeLimit(Generic[J, R]):
    seconds: float  # for each job
    instead: Callable[[J], R]  # the result of a job that took longer


class _Stopped(BaseException):
    """Not an Exception, which the job might catch."""


def run_all(
    work: Callable[[J], R],
    jobs: Sequence[J],
    workers: int | None,
    limit: TimeLimit[J, R] | None = None,
) -> Generator[tuple[int, R | None], None, None]:
    """Each job's index and result as they come. None stands for a job that kills its process."""
    count = min(workers or min(os.cpu_count() or 1, MOST_WORKERS), len(jobs))
    if count <= 1:
        yield from enumerate(_run_here(work, job, limit) for job in jobs)
        return
    waiting, pool = deque(enumerate(jobs)), list[_Worker]()
    try:
        while waiting or any(worker.index is not None for worker in pool):
            while waiting and len(pool) < count:
                pool.append(_Worker())
            for worker in pool:
                if waiting and worker.index is None:
                    worker.begin(work, *waiting.popleft())
            busy = {worker.pipe: worker for worker in pool if worker.index is not None}
            ready = wait(list(busy), _SECONDS_BETWEEN_LOOKS)
            for pipe, worker in busy.items():
                index = worker.index
                assert index is not None
                if pipe in ready:
                    yield index, worker.result()
                elif limit and time.monotonic() - worker.began > limit.seconds:
                    worker.jobs_left = 0
                    yield index, limit.instead(jobs[index])
                else:
                    continue
                if not worker.jobs_left:
                    _stop([worker])
                    pool.remove(worker)
    finally:
        _stop(pool)


def _run_here(work: Callable[[J], R], job: J, limit: TimeLimit[J, R] | None) -> R:
    if not limit or threading.current_thread() is not threading.main_thread():
        return _run_and_collect(work, job)
    is_late = threading.Event()
    timer = threading.Timer(limit.seconds, _interrupt, [is_late])

    def on_interrupt(*_: object) -> None:
        raise _Stopped if is_late.is_set() else KeyboardInterrupt

    with suppress(_Stopped), _on_interrupt(on_interrupt):
        timer.start()
        try:
            return _run_and_collect(work, job)
        finally:
            timer.cancel()
            timer.join()
    return limit.instead(job)


def _run_and_collect(work: Callable[[J], R], job: J) -> R:
    """The command line collects garbage seldom, so what a job leaves is freed after it."""
    result = work(job)
    gc.collect(generation=1)
    return result


def _interrupt(is_ours: threading.Event) -> None:
    is_ours.set()
    _thread.interrupt_main()


@contextmanager
def _on_interrupt(handler: Any) -> Iterator[None]:
    previous = signal.signal(signal.SIGINT, handler)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, previous)


class _Worker:
    """The parent's side of one worker process."""

    def __init__(self) -> None:
        context = multiprocessing.get_context("spawn")
        self.pipe, their_pipe = context.Pipe()
        their_lifeline, self.lifeline = context.Pipe(duplex=False)
        self.process = context.Process(
            target=_serve, args=(their_pipe, their_lifeline, gc.get_threshold()), daemon=True
        )
        with _on_interrupt(signal.SIG_IGN):  # inherited, so Ctrl-C spares its start a traceback
            self.process.start()
        their_pipe.close()
        their_lifeline.close()
        self.index: int | None = None  # of the job in hand
        self.began, self.jobs_left = math.inf, _JOBS_PER_WORKER

    def begin(self, work: Callable[[J], R], index: int, job: J) -> None:
        with suppress(OSError):  # a dead worker shows when its result is read
            self.pipe.send((work, job))
        self.index, self.began = index, time.monotonic()

    def result(self) -> Any:
        self.index, self.jobs_left = None, self.jobs_left - 1
        try:
            result, error = self.pipe.recv()
        except (EOFError, OSError):
            self.jobs_left = 0
            return None
        if error:
            raise error
        return result


def _stop(workers: Sequence[_Worker]) -> None:
    with _on_interrupt(signal.SIG_IGN):  # a second Ctrl-C would strand them
        for worker in workers:
            worker.lifeline.close()
            worker.pipe.close()
        deadline = time.monotonic() + _SECONDS_TO_TIDY
        for worker in workers:
            worker.process.join(max(deadline - time.monotonic(), 0))
            worker.process.kill()
            worker.process.join()


def _serve(pipe: Connection, lifeline: Connection, gc_thresholds: tuple[int, int, int]) -> None:
    """A worker's life. It unwinds its job when the parent closes `lifeline`, or dies."""
    gc.set_threshold(*gc_thresholds)
    is_dismissed = threading.Event()

    def on_interrupt(*_: object) -> None:
        if is_dismissed.is_set():  # the parent answers a Ctrl-C
            signal.signal(signal.SIGINT, signal.SIG_IGN)
            raise _Stopped

    def watch() -> None:
        with suppress(EOFError, OSError):
            lifeline.recv()
        _interrupt(is_dismissed)

    try:
        signal.signal(signal.SIGINT, on_interrupt)
        threading.Thread(target=watch, daemon=True).start()
        while True:
            work, job = pipe.recv()
            outcome: tuple[Any, Exception | None]
            try:
                outcome = _run_and_collect(work, job), None
            except Exception as error:
                outcome = None, error
            pipe.send(outcome)
    except (_Stopped, EOFError, OSError):
        pass
    finally:
        os._exit(0)  # the parent is waiting, and Python's own exit takes a while
