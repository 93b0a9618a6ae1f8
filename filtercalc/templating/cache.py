"""Compiled templates in the user's cache folder. Without it everything works, only slower."""

import hashlib
import marshal
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from types import CodeType

import jinja2

FOLDER_VARIABLE = "FILTERCALC_CACHE"
_SEAL_BYTES = hashlib.sha256().digest_size


def cache_folder() -> Path:
    if chosen := os.environ.get(FOLDER_VARIABLE):
        return Path(chosen)
    if sys.platform == "win32":
        root = os.environ.get("LOCALAPPDATA") or Path.home() / "AppData" / "Local"
    elif sys.platform == "darwin":
        root = Path.home() / "Library" / "Caches"
    else:
        root = os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache"
    return Path(root, "filtercalc")


def cached_code(identity: str, compile_anew: Callable[[], CodeType]) -> CodeType:
    """`identity` holds everything that the code depends on, but for Jinja and Python."""
    key = f"{jinja2.__version__} {sys.implementation.cache_tag} {identity}".encode()
    try:
        folder = cache_folder()
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except (OSError, RuntimeError):  # the latter without a home folder
        return compile_anew()
    path = folder / f"{hashlib.sha256(key).hexdigest()}.code"
    with suppress(OSError):
        stored = path.read_bytes()
        # Python runs damaged bytecode unchecked, and crashes.
        if stored == _sealed(key, body := stored[_SEAL_BYTES:]):
            return marshal.loads(body)
    code = compile_anew()
    with suppress(OSError):  # a half-written file fails the check, so no lock is needed
        path.write_bytes(_sealed(key, marshal.dumps(code)))
    return code


def _sealed(key: bytes, body: bytes) -> bytes:
    return hashlib.sha256(key + body).digest() + body
