"""A process that paints charts while its parent writes the text.

It is a plain subprocess: multiprocessing would run a caller's unguarded script a second time.
If it fails, the parent paints those charts itself and meets any real error there.
"""

import gc
import multiprocessing
import os
import pickle
import subprocess
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress

from filtercalc.report.figures.charts import Chart
from filtercalc.report.language import Language, language

Pictures = dict[str, bytes]
Painter = Callable[[dict[str, Chart]], Future[Pictures]]


def is_worthwhile(words: Language) -> bool:
    """For a process's first report only: a batch has its own use for the cores."""
    is_first = "matplotlib.figure" not in sys.modules and not multiprocessing.parent_process()
    is_python = bool(sys.executable) and not getattr(sys, "frozen", False)
    return is_first and is_python and (os.cpu_count() or 1) > 1 and not words.sandbox.overrides


@contextmanager
def second_core(words: Language, is_wanted: bool) -> Iterator[Painter]:
    """Starts loading matplotlib at once. Call the painter once; it may return no pictures."""
    process = None
    if is_wanted:
        with suppress(OSError):
            process = subprocess.Popen(
                [sys.executable, "-P", "-m", __name__, words.code],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                env=os.environ | {"PYTHONPATH": os.pathsep.join(map(str, sys.path))},
            )

    def paint(charts: dict[str, Chart]) -> Pictures:
        if process is None:
            return {}
        with suppress(OSError, EOFError, pickle.UnpicklingError):
            return pickle.loads(process.communicate(pickle.dumps(charts))[0])
        return {}

    thread = ThreadPoolExecutor(1)
    try:
        yield lambda charts: thread.submit(paint, charts)
    finally:
        if process:
            process.kill()
        thread.shutdown()
        if process:
            with process:  # closes its pipes and waits for it
                pass


def _serve(code: str) -> None:
    gc.disable()  # it ends in a second or two
    from filtercalc.report.figures.pictures import picture

    words = language(code)
    charts = pickle.load(sys.stdin.buffer)
    pickle.dump(
        {file: picture([chart], words) for file, chart in charts.items()}, sys.stdout.buffer
    )
    sys.stdout.buffer.flush()
    os._exit(0)  # the parent is waiting, and tidying up takes a while


if __name__ == "__main__":
    _serve(sys.argv[1])
