"""A process that paints a report's charts while its parent makes the text and the diagrams.

It is started before the task is solved, so this module imports nothing heavy. If it fails or was
never started, the parent paints the charts itself and meets any real error there.
"""

from __future__ import annotations

import gc
import os
import pickle
import subprocess
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from filtercalc.report.figures.charts import Chart
    from filtercalc.report.numbers import Numbers

Pictures = dict[str, bytes]
_idle: list[tuple[subprocess.Popen[bytes], ThreadPoolExecutor]] = []


@contextmanager
def second_core() -> Iterator[None]:
    """The first report made inside has its charts painted by it, in the shipped style."""
    with ExitStack() as cleanup:
        if (os.cpu_count() or 1) > 1 and sys.executable and not getattr(sys, "frozen", False):
            with suppress(OSError):
                process = subprocess.Popen(
                    [sys.executable, "-P", "-m", __name__],
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    stderr=subprocess.DEVNULL,
                    env=os.environ | {"PYTHONPATH": os.pathsep.join(map(str, sys.path))},
                )
                cleanup.enter_context(process)
                _idle.append((process, cleanup.enter_context(ThreadPoolExecutor(1))))
                cleanup.callback(_idle.clear)
                cleanup.callback(process.kill)
        yield


def paint_elsewhere(charts: dict[str, Chart], numbers: Numbers) -> Callable[[], Pictures]:
    """Returns at once. The result waits for the PNGs by file name, and may give none."""
    if not _idle:
        return dict
    process, thread = _idle.pop()

    def exchange() -> Pictures:
        with suppress(OSError, EOFError, pickle.UnpicklingError):
            return pickle.loads(process.communicate(pickle.dumps((charts, numbers)))[0])
        return {}

    return thread.submit(exchange).result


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
