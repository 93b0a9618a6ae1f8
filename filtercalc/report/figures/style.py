"""The look of figures: page/charts.mplstyle, under the lines that an override changes."""

import re
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.colors import to_rgb

from filtercalc.errors import refusal
from filtercalc.report.numbers import FROM_SUPERSCRIPT, POWER
from filtercalc.resources import TEMPLATES
from filtercalc.templating.overrides import read_template

STYLE_FILE = Path("page", "charts.mplstyle")
# Other settings concern windows, files and outside programs, or the size that the page fixes.
_GROUPS = ("axes", "font", "grid", "legend", "lines", "mathtext", "patch", "xtick", "ytick")
_SINGLE_SETTINGS = ("text.color", "figure.facecolor")
_BEFORE_COMMENT = re.compile(r'(?:"[^"]*"|[^#])*')
# matplotlib's settings belong to the process, so threads take turns.
_SETTINGS_LOCK = threading.RLock()


@dataclass(eq=False)
class Style:
    settings: dict[str, Any]
    _is_applied: bool = False

    @contextmanager
    def applied(self) -> Iterator[None]:
        """The caller's own settings have no effect inside, and are back afterwards."""
        with _SETTINGS_LOCK:
            if self._is_applied:  # applying takes milliseconds, too long to repeat for each label
                yield
                return
            self._is_applied = True
            try:
                with matplotlib.rc_context(self.settings):  # type: ignore[arg-type]
                    yield
            finally:
                self._is_applied = False


def style_in(folders: Sequence[Path] = (TEMPLATES,)) -> Style:
    """An earlier folder's lines win."""
    paths = [folder / STYLE_FILE for folder in reversed(folders)]
    return _style(tuple((path, read_template(path)) for path in paths if path.is_file()))


@lru_cache(maxsize=4)
def _style(files: tuple[tuple[Path, str], ...]) -> Style:
    defaults = matplotlib.rcParamsDefault
    drawn = (*_GROUPS, "text", "figure", "path", "agg", "markers", "hatch")
    settings: dict[str, Any] = {k: defaults[k] for k in defaults if k.split(".")[0] in drawn}
    for path, text in files:
        settings.update(_settings_in(path, text))
    return Style(settings)


def _settings_in(path: Path, text: str) -> Iterator[tuple[str, Any]]:
    """matplotlib's own reader only logs a bad line and goes on without it."""
    for number, line in enumerate(text.splitlines(), 1):
        content = _BEFORE_COMMENT.findall(line)[0].strip()
        if not content:
            continue
        key, _, value = (part.strip() for part in content.partition(":"))
        try:
            yield key, _validated(key, value.strip('"'))
        except ValueError as error:
            raise refusal("--templates", str(error), number, str(path)) from None


def _validated(key: str, value: str) -> Any:
    if not value:
        raise ValueError(f"'{key}' has no value; write 'name: value', with a #colour in quotes")
    is_of_look = key.split(".")[0] in _GROUPS or key in _SINGLE_SETTINGS
    if not is_of_look or key not in matplotlib.rcParamsDefault:
        known = ", ".join([*(f"{group}.*" for group in _GROUPS), *_SINGLE_SETTINGS])
        raise ValueError(f"'{key}' is not a setting of charts; use matplotlib's {known}")
    try:
        return matplotlib.RcParams.validate[key](value)
    except (ValueError, TypeError, RuntimeError) as error:
        cause = " ".join(str(error).split())
        raise ValueError(f"'{key}' cannot be {value!r}; correct it: {cause}") from None


def paler(colour: Any, paleness: float) -> tuple[float, float, float]:
    """0 leaves the colour as it is, and 1 makes it white."""
    red, green, blue = (part + (1 - part) * paleness for part in to_rgb(colour))
    return red, green, blue


def with_math_powers(text: str) -> str:
    """Serif fonts lack some superscript digits, so a power of ten is set as math."""
    return re.sub(POWER, lambda power: f"·10$^{{{power[1].translate(FROM_SUPERSCRIPT)}}}$", text)
