import multiprocessing
import signal

import pytest

from filtercalc.classroom.workers import TimeLimit, run_all

ENDLESS = "any(False for _ in iter(int, 1))"
DEAF = "sum(iter(int, 1))"  # never returns to Python, so only killing it helps


def test_results_come_from_more_jobs_than_one_worker_takes():
    assert dict(run_all(abs, range(0, -50, -1), 2)) == {k: k for k in range(50)}
    assert not multiprocessing.active_children()


def test_an_error_reaches_the_caller():
    with pytest.raises(ZeroDivisionError):
        list(run_all(eval, ["1", "1/0"], 2))


@pytest.mark.parametrize(("workers", "late"), [(1, ENDLESS), (2, DEAF)])
def test_a_job_over_its_time_gets_the_stand_in_and_the_rest_go_on(workers, late):
    before = signal.getsignal(signal.SIGINT)
    limit = TimeLimit(0.5 if workers == 1 else 4, lambda job: "late")
    assert dict(run_all(eval, ["1", late, "3"], workers, limit)) == {0: 1, 1: "late", 2: 3}
    assert signal.getsignal(signal.SIGINT) is before


def test_ctrl_c_is_not_taken_for_the_time_limit():
    with pytest.raises(KeyboardInterrupt):
        list(run_all(signal.raise_signal, [signal.SIGINT], 1, TimeLimit(60, str)))


def test_an_interrupt_unwinds_the_jobs_in_hand_and_leaves_no_process(tmp_path):
    begun, tidied = (repr(str(tmp_path / name)) for name in ("begun", "tidied"))
    endless = f"import os\ntry:\n os.mkdir({begun}); {ENDLESS}\nfinally:\n os.mkdir({tidied})"
    waiting = f"import os\nwhile not os.path.exists({begun}): pass"
    running = run_all(exec, [endless, waiting, DEAF], 3)
    assert next(running)[0] == 1
    with pytest.raises(KeyboardInterrupt):
        running.throw(KeyboardInterrupt)
    assert (tmp_path / "tidied").exists() and not multiprocessing.active_children()
