"""Where templates and words come from: the shipped folder, under a folder that overrides it.

Overrides that were written for the first release may lean on files, words or variables that the
current templates no longer have. They are laid over a frozen copy of that release instead.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

import yaml

from filtercalc.errors import InputError, notice, refusal
from filtercalc.resources import TEMPLATES

RELEASE_1 = TEMPLATES / "release-1"
_INCLUDE = re.compile(r"""\{%[-+]?\s*include\s+['"](report/[^'"]*)""")
_TITLE_PAGE = "report/title.md.j2"

T = TypeVar("T")


@dataclass(frozen=True)
class Templates:
    overrides: Path | None = None
    is_for_release_1: bool = False

    def __post_init__(self) -> None:
        if self.overrides and not self.overrides.is_dir():
            raise refusal("--templates", f"{self.overrides} is not a folder; check the path")

    @property
    def folders(self) -> list[Path]:
        """In the order in which they are searched."""
        shipped = [RELEASE_1, TEMPLATES] if self.is_for_release_1 else [TEMPLATES]
        return [self.overrides, *shipped] if self.overrides else shipped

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
            read = _shipped_words_in if layer.is_relative_to(TEMPLATES) else _words_in
            words |= read(layer)
            if in_radians:
                words |= read(layer / "radians")
        return words


def with_templates(
    overrides: Path | None, code: str, render: Callable[[Templates], T], fits_release_1: bool = True
) -> T:
    """Render with the overrides over the templates that they were written for.

    `fits_release_1` says whether the first release's templates can tell of this report at all.
    """
    if overrides is None:
        return render(Templates())
    current = Templates(overrides)
    cause = next(_retired_parts(overrides, code), None)
    if cause and not fits_release_1:
        result = render(Templates())
        notice(
            f"{overrides} was not used: it is written for the first release ({cause}), whose "
            "templates cannot give this report; copy the current templates and edit those"
        )
        return result
    if cause:
        return _with_release_1(overrides, render, f"{cause} is no longer used")
    try:
        return render(current)
    except InputError as error:
        if not fits_release_1:
            raise
        try:
            return _with_release_1(overrides, render, "it does not fit the current ones")
        except InputError:
            raise error from None


def _with_release_1(overrides: Path, render: Callable[[Templates], T], cause: str) -> T:
    result = render(Templates(overrides, is_for_release_1=True))
    fix = "copy the current templates and edit those to get the current report"
    notice(f"{overrides} was laid over the first release's templates, as {cause}; {fix}")
    return result


def _retired_parts(overrides: Path, code: str) -> Iterator[str]:
    """The overrides' files and words that only the first release has a use for."""
    for path in sorted(RELEASE_1.rglob("*.j2")):
        name = path.relative_to(RELEASE_1).as_posix()
        if (overrides / name).is_file() and not (TEMPLATES / name).is_file():
            yield name
    # The current parts only define macros, so including one would drop its text in silence.
    for path in sorted(overrides.glob("report/**/*.j2")):
        for name in _INCLUDE.findall(read_template(path)):
            is_shipped = (RELEASE_1 / name).exists() and not (overrides / name).is_file()
            if is_shipped and name != _TITLE_PAGE:
                yield f"including {name}"
    retired = _words_in(RELEASE_1 / "en").keys() - _words_in(TEMPLATES / "en").keys()
    for key in sorted(retired & _words_in(overrides / code).keys()):
        yield f"the key '{key}'"


def read_template(path: Path) -> str:
    try:
        return path.read_text(encoding="utf-8-sig")
    except (OSError, UnicodeDecodeError):
        message = "cannot be read as UTF-8; save it in that encoding"
        raise refusal("--templates", message, source=str(path)) from None


def _words_in(folder: Path) -> dict[str, str]:
    words: dict[str, str] = {}
    for path in sorted(folder.glob("*.yaml")):
        try:
            tree = yaml.load(read_template(path), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        except yaml.YAMLError as error:
            message = f"is not valid YAML; correct it: {' '.join(str(error).split())}"
            raise refusal("--templates", message, source=str(path)) from None
        words.update(_flattened("", tree or {}))
    return words


_shipped_words_in = cache(_words_in)


def _flattened(key: str, tree: Any) -> Iterator[tuple[str, str]]:
    if isinstance(tree, dict):
        for name, branch in tree.items():
            yield from _flattened(f"{key}.{name}".lstrip("."), branch)
    else:
        yield key, str(tree)
