"""What the modules of a package offer under one name, so that no list of them is kept."""

import pkgutil
from functools import cache
from importlib import import_module
from typing import Any


@cache
def gathered(package: str, name: str) -> dict[str, Any]:
    """The union of the dictionaries called `name` in the package's modules."""
    found = pkgutil.iter_modules(import_module(package).__path__)
    modules = [import_module(f"{package}.{module.name}") for module in found]
    return {key: value for module in modules for key, value in getattr(module, name, {}).items()}
