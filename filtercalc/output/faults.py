"""What the system's refusal of a file means. Windows names neither a lock nor a long path."""

import errno
import os
import sys
from collections.abc import Callable
from pathlib import Path
from time import sleep
from typing import TypeVar

IS_WINDOWS = sys.platform == "win32"
# Unless long paths are switched on. A folder must leave room for a file of 12 characters.
LONGEST_PATH, LONGEST_FOLDER = 259, 247
_WINDOWS_NAME_TOO_LONG = 206
# In seconds. An antivirus or OneDrive holds a new file for a moment; Excel holds it for good.
_PAUSES = (0.05, 0.1, 0.2, 0.4, 0.8)

T = TypeVar("T")


def full_path(path: Path) -> Path:
    return Path(os.path.abspath(path))  # noqa: PTH100 (the limit is on the path with links unfollowed)


def full_length(path: Path) -> int:
    return len(str(full_path(path)))


def exists(path: Path | str) -> bool:
    return os.path.exists(path)  # noqa: PTH110 (Path.exists raises on a name that is too long)


def patiently(action: Callable[..., T], *arguments: object) -> T:
    """Call `action`, and again while a lock may yet pass."""
    for pause in _PAUSES:
        try:
            return action(*arguments)
        except PermissionError:
            if not IS_WINDOWS:
                raise
        sleep(pause)
    return action(*arguments)


def explanation(path: Path, error: OSError) -> str | None:
    """The cause and the fix, where the system's own words would mislead."""
    length = full_length(path)
    fix = "use shorter names, or a folder nearer the top of the disk"
    if error.errno == errno.ENAMETOOLONG or getattr(error, "winerror", 0) == _WINDOWS_NAME_TOO_LONG:
        return f"the path is too long ({length} characters); {fix}"
    if not IS_WINDOWS:
        return None
    if error.errno in (errno.ENOENT, errno.EINVAL) and length > LONGEST_PATH:
        return f"the path is too long ({length} characters, Windows allows {LONGEST_PATH}); {fix}"
    if isinstance(error, PermissionError) and exists(path) and path.is_file():
        cause = "is open in another program, such as Excel or Word, or access is denied"
        return f"{cause}; close it there and run the command again"
    return None
