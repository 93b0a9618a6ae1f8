"""The wall time and the memory of a cold process."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import psutil

FILTERCALC = [sys.executable, "-m", "filtercalc"]
# An installed package has its bytecode, so a checkout must be allowed to keep its own.
ENVIRONMENT = os.environ | {"PYTHONDONTWRITEBYTECODE": ""}
Command = Sequence[str | Path]


@dataclass(frozen=True)
class Cost:
    seconds: float
    mebibytes: float  # of the largest single process, sampled


def measure(command: Command, status: int = 0, is_cache_warm: bool = True) -> Cost:
    """Run in an empty folder, so that no earlier result can be reused.

    Only the user's cache of compiled templates is kept between runs, unless it is to be cold.
    """
    with tempfile.TemporaryDirectory() as folder:
        cache = {} if is_cache_warm else {"FILTERCALC_CACHE": str(Path(folder, "cache"))}
        start, largest = time.perf_counter(), 0
        process = psutil.Popen(
            command,
            cwd=folder,
            env=ENVIRONMENT | cache,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        family, ticks = [process], 0
        while process.poll() is None:
            with suppress(psutil.Error):
                # Listing children is slow enough to disturb the timing if done at every tick.
                family = family if ticks % 20 else [process, *process.children(recursive=True)]
                largest = max(largest, *(member.memory_info().rss for member in family))
            ticks += 1
            time.sleep(0.005)
        seconds = time.perf_counter() - start
    if process.returncode != status:
        sys.exit(f"{command} ended with status {process.returncode}")
    return Cost(seconds, largest / 2**20)
