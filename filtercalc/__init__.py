"""Digital-filter coursework: the design and its worked report.

task = variant(12)                  # or load_spec("spec.yaml")
solution = solve(task)
write_report(solution, "reports/variant-12")
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from filtercalc.version import __version__ as __version__

__all__ = ["FiltercalcError", "InputError", "load_spec", "solve", "variant", "write_report"]

if TYPE_CHECKING:
    from filtercalc.errors import FiltercalcError, InputError
    from filtercalc.folder import write_report
    from filtercalc.reading.spec import load_spec
    from filtercalc.reading.tables.tasks import variant
    from filtercalc.solution.solve import solve

_HOMES = {
    "FiltercalcError": "errors",
    "InputError": "errors",
    "load_spec": "reading.spec",
    "variant": "reading.tables.tasks",
    "solve": "solution.solve",
    "write_report": "folder",
}


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that `--help` and `list` do not wait for NumPy.
    if name not in _HOMES:
        raise AttributeError(f"module 'filtercalc' has no attribute {name!r}")
    return getattr(import_module(f"filtercalc.{_HOMES[name]}"), name)
