"""A process that paints a report's charts while its parent makes the diagrams and documents.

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
from itertools import count
from typing import TYPE_CHECKING

from filtercalc.report.figures.charts import Chart

if TYPE_CHECKING:  # the painting process has no use for Jinja
    from filtercalc.report.language import Language

Pictures = dict[str, bytes]
Painter = Callable[[dict[str, Chart]], Future[Pictures]]
_reports_begun = count()


def is_worthwhile(words: "Language") -> bool:
    """Only for a lone report: a run of many gains more by loading matplotlib once, itself."""
    is_first = next(_reports_begun) == 0 and "matplotlib.figure" not in sys.modules
    is_alone = is_first and not multiprocessing.parent_process()
    is_python = bool(sys.executable) and not getattr(sys, "frozen", False)
    return is_alone and is_python and (os.cpu_count() or 1) > 1 and not words.sandbox.overrides


@contextmanager
def second_core(words: "Language", is_wanted: bool) -> Iterator[Painter]:
    """Starts loading matplotlib at once. Call the painter once; it may return no pictures."""
    process = None
    if is_wanted:
        with suppress(OSError):
            process = subprocess.Popen(
                [sys.executable, "-P", "-m", __name__],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                env=os.environ | {"PYTHONPATH": os.pathsep.join(map(str, sys.path))},
            )

    def paint(charts: dict[str, Chart]) -> Pictures:
        if process is None:
            return {}
        with suppress(OSError, EOFError, pickle.UnpicklingError):
            return pickle.loads(process.communicate(pickle.dumps((charts, words.numbers)))[0])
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


def _serve() -> None:
    gc.disable()  # it ends in a second or two
    from filtercalc.report.figures.canvas import png_of
    from filtercalc.report.figures.chart_figure import chart_pixels
    from filtercalc.report.figures.style import style_in

    style = style_in()
    charts, numbers = pickle.load(sys.stdin.buffer)
    with style.applied():
        pictures = {file: png_of([chart_pixels(charts[file], numbers, style)]) for file in charts}
    pickle.dump(pictures, sys.stdout.buffer)
    sys.stdout.buffer.flush()
    os._exit(0)  # the parent is waiting, and tidying up takes a while


if __name__ == "__main__":
    _serve()
