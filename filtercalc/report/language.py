"""The words of one language. Each is a small Jinja template under a key such as `fir.cutoffs`."""

from collections.abc import Mapping
from functools import cache
from typing import Any

import jinja2

from filtercalc.errors import refusal
from filtercalc.report.notation import Notation, times_pi
from filtercalc.report.numbers import NBSP, Numbers
from filtercalc.task.units import HERTZ_NAMES
from filtercalc.templating.overrides import Templates
from filtercalc.templating.sandbox import Sandbox


class Language:
    def __init__(
        self,
        code: str,
        templates: Templates,
        style: str = "course",
        notation: Notation | None = None,
    ) -> None:
        self.code = code
        self.templates = templates
        self.style = style
        self.notation = notation or Notation()
        # The hertz in the printed unit: the plain style keeps the kHz of the sheet.
        units, keeps_prefix = self.notation.units, style == "plain"
        self.multiple = units.edge_multiple if keeps_prefix and self.notation.unit == "hz" else 1
        self._rate_multiple = units.rate_multiple if keeps_prefix else 1
        self._words = templates.words(code, self.notation.in_radians)
        self._words |= self._units_of_the_sheet()
        self._compiled: dict[str, jinja2.Template] = {}
        self.numbers = Numbers(self._words["language.decimal"])
        self.sandbox = Sandbox(templates, self._printed)

    def __contains__(self, key: str) -> bool:
        return key in self._words

    @property
    def unit_word(self) -> str:
        """The word under `units` for the printed frequencies."""
        return HERTZ_NAMES[self.multiple].lower() if self.multiple > 1 else self.notation.unit_word

    def in_unit(self, hertz: float) -> float:
        return self.notation.in_unit(hertz) / self.multiple

    def _units_of_the_sheet(self) -> dict[str, str]:
        """`units.hz` heads every column of frequencies, so it names the unit that they are in."""
        units = {"hertz": "hz", "hz": self.unit_word}
        if not self.notation.has_time:
            units |= {"rad": "rad_per_sample", "rad_squared": "rad_per_sample_squared"}
        return {f"units.{name}": self._words[f"units.{word}"] for name, word in units.items()}

    def call_iir_fir(self) -> None:
        """For a filter that is kept under `iir`, as it was stated, but has no feedback."""
        for names in ("short", "long"):
            self._words[f"{names}.iir"] = self._words[f"{names}.fir"]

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

    def frequency(self, hertz: float, digits: int = 9) -> str:
        """In the sheet's unit."""
        value = self.in_unit(hertz)
        if self.notation.unit == "pi":
            return times_pi(value, self.numbers, digits)
        return self.quantity(value, "hz", digits)

    def rate(self, hertz: float, digits: int = 9) -> str:
        """A sample rate, in hertz or the multiple in which it was typed."""
        multiple = self._rate_multiple
        unit = HERTZ_NAMES[multiple].lower() if multiple > 1 else "hertz"
        return self.quantity(hertz / multiple, unit, digits)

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
