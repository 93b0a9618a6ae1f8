"""Rules for the formulas of questions, one module for each family. Each name is optional.

DEFINITIONS, RELATIONS           as in `calculator.report`
claims(facts, statement, audit)  True if it checked the statement, in place of the usual checks
check(facts, audit)              runs once for each chapter, after the rest
"""

import pkgutil
from importlib import import_module


def offered(name):
    """What the families have under a name."""
    modules = [import_module(f"{__name__}.{each.name}") for each in pkgutil.iter_modules(__path__)]
    return [getattr(module, name) for module in modules if hasattr(module, name)]
