"""Where templates and words come from: the shipped folder, under a folder that overrides it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

import yaml

from filtercalc.errors import FiltercalcError, InputError, notice, refusal
from filtercalc.resources import TEMPLATES

T = TypeVar("T")
# The words that only earlier copies of these templates use; the questions now have their own.
_SUPERSEDED_WORDS = {
    "report/given/chapter.md.j2": (
        "given.forms.equation",
        "given.forms.from_equation",
        "given.forms.stated",
    ),
    "report/given/impulse.md.j2": ("given.impulse.",),
    "report/given/roots.md.j2": ("given.roots.table",),
}


@dataclass(frozen=True)
class Templates:
    overrides: Path | None = None
    earlier: Path | None = None  # an earlier release's templates, between the two
    # Attributes that overrides may read where they once were: "Class.name" and the path to it now.
    moved: tuple[tuple[str, str], ...] = ()

    def __post_init__(self) -> None:
        if self.overrides and not self.overrides.is_dir():
            raise refusal("--templates", f"{self.overrides} is not a folder; check the path")

    @property
    def folders(self) -> list[Path]:
        """In the order in which they are searched."""
        return [folder for folder in (self.overrides, self.earlier, TEMPLATES) if folder]

    def words(self, code: str, in_radians: bool = False) -> dict[str, str]:
        """A language's words by dotted key. An override replaces only the keys that it holds."""
        known = sorted({p.parent.name for f in self.folders for p in f.glob("*/language.yaml")})
        if code not in known:
            raise refusal("--lang", f"{code!r} is not available; use {' or '.join(known)}")
        # A translation that predates some words shows those in English.
        layers = [] if (TEMPLATES / code).is_dir() else [TEMPLATES / "en"]
        layers += [folder / code for folder in reversed(self.folders)]
        words: dict[str, str] = {}
        for layer in layers:
            read = _shipped_words_in if layer.is_relative_to(TEMPLATES) else words_in
            words |= read(layer)
            if in_radians:
                words |= read(layer / "radians")
        return words


def render_shipped(render: Callable[[Templates], T]) -> T:
    """With no overrides, a missing or broken part is a fault of the installation."""
    try:
        return render(Templates())
    except InputError as error:
        problem = error.problems[0]
        if problem.field != "--templates":
            raise
        fault = replace(problem, field="")
        raise FiltercalcError(f"the installed templates are incomplete ({fault})") from None


def note_superseded_words(overrides: Path, code: str) -> None:
    """Name the overridden words that a given filter's report will not show."""
    unread = [keys for name, keys in _SUPERSEDED_WORDS.items() if not (overrides / name).is_file()]
    theirs, shipped = words_in(overrides / code), _shipped_words_in(TEMPLATES / code)
    idle = [key for key in theirs if any(map(key.startswith, unread))]
    if edited := [key for key in idle if theirs[key] != shipped.get(key)]:
        fix = f"make those edits to the words of {code}/questions-*.yaml"
        notice(f"{overrides}: {', '.join(edited)} no longer show in the report; {fix}")


def read_template(path: Path) -> str:
    try:
        return path.read_text(encoding="utf-8-sig")
    except (OSError, UnicodeDecodeError):
        message = "cannot be read as UTF-8; save it in that encoding"
        raise refusal("--templates", message, source=str(path)) from None


def words_in(folder: Path) -> dict[str, str]:
    words: dict[str, str] = {}
    for path in sorted(folder.glob("*.yaml")):
        try:
            tree = yaml.load(read_template(path), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        except yaml.YAMLError as error:
            message = f"is not valid YAML; correct it: {' '.join(str(error).split())}"
            raise refusal("--templates", message, source=str(path)) from None
        words.update(_flattened("", tree or {}))
    return words


_shipped_words_in = cache(words_in)


def _flattened(key: str, tree: Any) -> Iterator[tuple[str, str]]:
    if isinstance(tree, dict):
        for name, branch in tree.items():
            yield from _flattened(f"{key}.{name}".lstrip("."), branch)
    else:
        yield key, str(tree)
