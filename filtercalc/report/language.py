"""The words of one language. Each is a small Jinja template under a key such as `fir.cutoffs`."""

from collections.abc import Mapping
from functools import cache
from typing import Any

import jinja2

from filtercalc.errors import refusal
from filtercalc.overrides import Templates
from filtercalc.report.numbers import NBSP, Numbers
from filtercalc.templating import Sandbox


class Language:
    def __init__(self, code: str, templates: Templates) -> None:
        self.code = code
        self.templates = templates
        self._words = templates.words(code)
        self._compiled: dict[str, jinja2.Template] = {}
        self.numbers = Numbers(self._words["language.decimal"])
        self.sandbox = Sandbox(templates, self._printed)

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


def language(code: str, templates: Templates | None = None) -> Language:
    """Overrides are read anew each time, as their author may have just edited them."""
    if templates and templates.overrides:
        return Language(code, templates)
    return _shipped(code, Templates())
