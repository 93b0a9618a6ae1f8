"""Giving freed memory back to the system between the large steps of a report."""

import ctypes
import sys
from contextlib import suppress


def release_freed_memory() -> None:
    """Glibc keeps what a step has freed, and another thread's step cannot reuse it."""
    if sys.platform == "linux":
        with suppress(OSError, AttributeError):  # another C library
            ctypes.CDLL(None).malloc_trim(0)
