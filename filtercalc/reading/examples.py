"""The example specs that ship with the program."""

from pathlib import Path

from filtercalc.errors import refusal
from filtercalc.resources import EXAMPLES
from filtercalc.task.names import Vocabulary

# A Windows shell recodes what it redirects, and only ASCII comes through every code page.
_IN_ASCII = str.maketrans({"π": "pi", "−": "-", "–": "-", "µ": "u", "·": "*", "±": "+-"})


def _paths() -> dict[str, Path]:
    return {path.stem: path for path in sorted(EXAMPLES.glob("*.yaml"), key=lambda p: p.stem)}


def example(name: str) -> str:
    paths = _paths()
    vocabulary, name = Vocabulary(dict.fromkeys(paths, "")), name.removesuffix(".yaml")
    if found := vocabulary.find(name):
        return paths[found].read_text(encoding="utf-8").translate(_IN_ASCII)
    closest = vocabulary.closest(name)
    fix = f"did you mean '{closest}'?" if closest else "'filtercalc init --example' lists them"
    raise refusal("--example", f"there is no example of that name; {fix}")


def summaries() -> dict[str, str]:
    """Each example's opening comment line."""
    return {name: example(name).splitlines()[0].lstrip("# ") for name in _paths()}
