"""Compiled templates in the user's cache folder. Without it everything works, only slower."""

import hashlib
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from types import CodeType

import jinja2

FOLDER_VARIABLE = "FILTERCALC_CACHE"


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


def cached_code(
    environment: jinja2.Environment, identity: str, compile_anew: Callable[[], CodeType]
) -> CodeType:
    """`identity` holds everything that the code depends on, but for Jinja and Python."""
    versions = f"{jinja2.__version__} {sys.implementation.cache_tag}"
    name = hashlib.sha256(f"{versions} {identity}".encode()).hexdigest()
    try:
        folder = cache_folder()
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except (OSError, RuntimeError):  # the latter without a home folder
        return compile_anew()
    store = jinja2.FileSystemBytecodeCache(str(folder))
    bucket = jinja2.bccache.Bucket(environment, name, name)
    with suppress(Exception):  # unpickling a damaged file can raise anything
        store.load_bytecode(bucket)
    if bucket.code is None:
        bucket.code = compile_anew()
        with suppress(OSError):
            store.dump_bytecode(bucket)
    return bucket.code
