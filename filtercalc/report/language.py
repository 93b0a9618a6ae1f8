"""The words of one language. Each is a small Jinja template under a key such as `fir.cutoffs`."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

import jinja2
import yaml

from filtercalc.errors import refusal
from filtercalc.report.numbers import NBSP, Numbers
from filtercalc.templating import Sandbox, read_template, template_folders


class Language:
    def __init__(self, code: str, overrides: Path | None) -> None:
        self.code = code
        self._words = _load_words(code, overrides)
        self._compiled: dict[str, jinja2.Template] = {}
        self.numbers = Numbers(self._words["language.decimal"])
        self.sandbox = Sandbox(overrides, self._printed)

    def __call__(self, key: str, /, **values: Any) -> str:
        return self.say(key, values)

    def say(self, key: str, values: Mapping[str, Any]) -> str:
        if key not in self._words:
            raise refusal("--templates", f"no '{self.code}' words under the key '{key}'; add them")
        text = self._words[key]
        if "{{" in text or "{%" in text:
            with self.sandbox.blaming_overrides(f"the words '{key}'"):
                if key not in self._compiled:
                    self._compiled[key] = self.sandbox.from_string(text)
                text = self._compiled[key].render(values)
        return " ".join(filter(None, text.replace("\n", " ").split(" ")))

    def quantity(self, value: float, unit: str, digits: int = 7) -> str:
        return f"{self.numbers.significant(value, digits)}{NBSP}{self('units.' + unit)}"

    def count(self, number: float, noun: str) -> str:
        """The number with the form of the noun that agrees with it."""
        text = self.numbers.significant(number)
        forms = self(f"nouns.{noun}").split(", ")
        form = int(self("language.plural", n=round(number), is_whole=text.isdigit()))
        return f"{text}{NBSP}{forms[form]}"

    def _printed(self, value: Any) -> Any:
        if isinstance(value, complex):
            return self.numbers.complex(value)
        is_number = value is None or (hasattr(value, "imag") and not isinstance(value, int))
        return self.numbers.significant(value) if is_number else value


_shipped = cache(Language)


def language(code: str, overrides: Path | None = None) -> Language:
    """Overrides are read anew each time, as their author may have just edited them."""
    return Language(code, overrides) if overrides else _shipped(code, None)


def _load_words(code: str, overrides: Path | None) -> dict[str, str]:
    """An override file replaces only the keys that it holds."""
    folders = template_folders(overrides)
    known = sorted({path.parent.name for f in folders for path in f.glob("*/language.yaml")})
    if code not in known:
        raise refusal("--lang", f"{code!r} is not available; use {' or '.join(known)}")
    words: dict[str, str] = {}
    for path in (
        path for folder in folders[::-1] for path in sorted((folder / code).glob("*.yaml"))
    ):
        try:
            tree = yaml.load(read_template(path), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        except yaml.YAMLError as error:
            message = f"is not valid YAML; correct it: {' '.join(str(error).split())}"
            raise refusal("--templates", message, source=str(path)) from None
        _flatten("", tree or {}, words)
    return words


def _flatten(key: str, tree: Any, words: dict[str, str]) -> None:
    if isinstance(tree, dict):
        for name, branch in tree.items():
            _flatten(f"{key}.{name}".lstrip("."), branch, words)
    else:
        words[key] = str(tree)
