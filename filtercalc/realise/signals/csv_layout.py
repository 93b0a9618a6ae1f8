"""What the first lines of a signal's CSV file say: its separator, header and time axis."""

import csv
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from filtercalc.errors import quoted, refusal
from filtercalc.reading.quantities import read_number
from filtercalc.reading.tables.grid import SEPARATORS

Row = list[str]

_TIME = re.compile(r"(?:t|time|timestamp|seconds|час|время)(?:[\s,(\[_/]+(\w+)[)\].]*)?")
_COUNTER = re.compile(r"|n|№|id|index|номер|date|дата")
_SECONDS = {
    unit: seconds
    for seconds, units in (
        (1.0, "s sec second seconds с сек"),
        (1e-3, "ms msec мс"),
        (1e-6, "us µs μs мкс"),
    )
    for unit in units.split()
}
_EVEN_STEP_RATIO = 1.1  # of the longest step to the shortest, as saved times are rounded


def number(cell: str) -> float:
    try:
        value = float(cell)
    except ValueError:
        return read_number(cell)
    return value if abs(value) < 1e300 else read_number(cell)


def _is_number(cell: str) -> bool:
    try:
        number(cell)
    except ValueError:
        return False
    return True


def read_rows(lines: Iterable[str], separator: str) -> Any:
    return csv.reader(lines, delimiter=separator, skipinitialspace=separator == " ")


def _separator(lines: list[str]) -> str:
    """Judged by the last two lines, which are data whatever the header is like."""
    last = [line.strip("\r\n") for line in lines if line.strip()][-2:]
    for separator in SEPARATORS:
        if all(separator in line for line in last):
            return separator
    return " " if last and " " in last[-1].strip() else ";"


@dataclass(frozen=True)
class Layout:
    source: str
    separator: str
    header: list[Row]
    sample: list[Row]

    @classmethod
    def of(cls, lines: list[str], source: str) -> "Layout":
        separator = _separator(lines)
        layout = cls._split(lines, separator, source)
        data = [line for line in lines[len(layout.header) :] if line.strip()]
        if separator == "," and all(re.fullmatch(r"[-+]?\d+,\d+\s*", line) for line in data):
            heading = "".join(lines[: len(layout.header)][-1:]).strip()
            if not heading or ", " in heading:  # "U, mV" is one name, and "x, y" is two
                cause = "may be two columns or one with decimal commas"
                fix = "give it a header such as 'x' or 'x,y'"
                raise refusal("", f"{cause}; {fix}", source=source)
            if "," not in heading:
                return cls._split(lines, ";", source)
        return layout

    @classmethod
    def _split(cls, lines: list[str], separator: str, source: str) -> "Layout":
        """Data starts at the first row that has no word where the last row has a number."""
        rows = list(read_rows(lines, separator))
        model = next((row for row in reversed(rows) if any(map(_is_number, row))), None)
        if model is None:
            fix = "give a WAV file, or a CSV file of samples"
            raise refusal("", f"holds no numbers; {fix}", source=source)

        def is_data(row: Row) -> bool:
            cells = (cell for cell, below in zip(row, model, strict=False) if _is_number(below))
            return any(map(_is_number, row)) and all(_is_number(cell) or not cell for cell in cells)

        start = next(k for k, row in enumerate(rows) if is_data(row))
        return cls(source, separator, rows[:start], [row for row in rows[start:] if any(row)])

    @property
    def names(self) -> Row:
        """From the upper of the last two header rows, as the lower one may hold the units."""
        width = max(map(len, self.sample))
        header = [row for row in self.header if any(row)][-2:]
        fitting = [row for row in header if len(row) == len(header[-1]) > 1] or header[-1:] or [[]]
        names = [name.strip("# ") for name in fitting[0]]
        return names + [str(k + 1) for k in range(len(names), width)]

    @property
    def decimal_sign(self) -> str:
        cells = (cell for row in self.sample for cell in row if "." not in cell)
        return "," if any("," in cell and _is_number(cell) for cell in cells) else "."

    def _values(self, column: int) -> list[float]:
        cells = (cell for row in self.sample for cell in row[column : column + 1])
        return [number(cell) for cell in cells if _is_number(cell)]

    def _is_numeric(self, column: int) -> bool:
        return len(self._values(column)) >= len(self.sample) / 2

    def _is_axis(self, column: int) -> bool:
        """Time or a counter: by its name, or as a first column that rises in even steps."""
        name, steps = self.names[column].casefold(), np.diff(self._values(column))
        if _TIME.fullmatch(name) or _COUNTER.fullmatch(name):
            return True
        is_first_of_several = column == 0 and len(self.names) > 1 and len(steps) > 2
        return is_first_of_several and 0 < steps.max() < _EVEN_STEP_RATIO * steps.min()

    def signal_columns(self, wanted: Sequence[str]) -> list[int]:
        """The named columns, or else every numeric one that is neither time nor a counter."""
        names = self.names
        choices = {str(k + 1): k for k in range(len(names))}
        choices |= {name.casefold(): k for k, name in enumerate(names)}
        if unknown := [name for name in wanted if name.casefold() not in choices]:
            message = (
                f"there is no column {quoted(unknown[0])}; choose from {', '.join(names[:20])}"
            )
            raise refusal("--column", message, source=self.source)
        if wanted:
            return sorted({choices[name.casefold()] for name in wanted})
        chosen = [k for k in range(len(names)) if self._is_numeric(k) and not self._is_axis(k)]
        if not chosen:
            raise refusal("--column", "no column looks like a signal; name one", source=self.source)
        return chosen

    @property
    def sample_rate(self) -> float | None:
        """By the time column, if there is one and it does not just count the rows."""
        units_row = next((row for row in reversed(self.header) if any(row)), [])
        for column, name in enumerate(self.names):
            match = _TIME.fullmatch(name.casefold())
            if match and len(times := self._values(column)) == len(self.sample) > 1:
                below = "".join(units_row[column : column + 1]).strip("()[] ").casefold()
                unit = match[1] or (below if below in _SECONDS else "")
                step = (times[-1] - times[0]) / (len(times) - 1)
                if step > 0 and (unit in _SECONDS or (not unit and step != 1)):
                    return 1 / (step * _SECONDS.get(unit, 1.0))
        return None
