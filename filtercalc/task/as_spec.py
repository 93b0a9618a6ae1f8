"""A task under the keys of a spec file, as `results.json` holds it."""

from dataclasses import asdict
from typing import Any

Task = Any  # the model imports this module
# These keys are always written, as null where they do not apply.
_TOP_KEYS = (
    "type", "sample_rate", "passband", "stopband", "ap", "as_", "fir", "iir",
    "cutoff", "centre", "bandwidth", "q", "variant", "title",
)  # fmt: skip
_BLOCK_KEYS = {
    "fir": ("window", "size", "scale", "method", "beta"),
    "iir": ("prototype", "order", "match", "method", "analog", "sections"),
}


def as_spec(task: Task) -> dict[str, Any]:
    values = asdict(task) | {"title": task.title.given()}
    for block, keys in _BLOCK_KEYS.items():
        values[block] = values[block] and {key: values[block][key] for key in keys}
    return {key.rstrip("_"): values[key] or None for key in _TOP_KEYS}
