"""What the first lines of a signal's CSV file say: its separator, header and time axis."""

import csv
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from filtercalc.documents.signs import plain_signs
from filtercalc.errors import quoted, refusal
from filtercalc.reading import frequencies
from filtercalc.reading.quantities import read_number
from filtercalc.reading.tables.grid import SEPARATORS
from filtercalc.realise.signals.axes import Pace

Row = list[str]

_TIME = re.compile(r"(?:t|time|timestamp|seconds|час|время)(?:[\s,(\[_/]+(\w+)[)\].]*)?")
_COUNTER = re.compile(r"|n|№|id|index|номер|date|дата")
SECONDS = {unit: float(seconds) for unit, seconds in frequencies.SECONDS.items()}
_UNIT = re.compile(r"[(\[].*[)\]]|[mkuμмк]?(?:v|a|pa|в|а|па)|volts?|amps?|db|g|sequence|")
_CLOCK = re.compile(r"(?:.*[ T])?(\d\d?):(\d\d):(\d\d(?:[.,]\d+)?)(?:Z|[-+]\d\d:?\d\d)?")
_ROWS_OF_SIDE_NOTES = 30
_FEW_ROWS, _MANY_COLUMNS = 4, 32  # such a table holds its signals along the rows
_EVEN_STEP_RATIO = 1.1  # of the longest step to the shortest, as saved times are rounded


def number(cell: str) -> float:
    """As `read_number`, but quick for the spellings that fill a long file."""
    try:
        value = float((cell if cell.isascii() else plain_signs(cell)).replace(",", "."))
    except ValueError:
        return read_number(cell)
    return value if abs(value) < 1e300 else read_number(cell)


def _is_number(cell: str) -> bool:
    try:
        number(cell)
    except ValueError:
        return False
    return True


def moment(cell: str) -> float | None:
    """A number, or a time of day in seconds."""
    if match := ":" in cell and _CLOCK.fullmatch(cell.strip()):
        return 3600 * int(match[1]) + 60 * int(match[2]) + number(match[3])
    try:
        return number(cell)
    except ValueError:
        return None


def _bare(cell: str) -> str:
    return cell.strip("#()[] ").casefold()


def _holds_units(row: Row, above: Row) -> bool:
    """Whether the last row of a header gives the units of the names above it."""
    if len(row) != len(above) or any(
        _TIME.fullmatch(_bare(cell)) and _bare(cell) not in SECONDS for cell in row
    ):
        return False
    if any(_TIME.fullmatch(_bare(cell)) for cell in above):
        return True
    words = (cell.strip().casefold() for cell in row if not _is_number(cell))
    is_title = sum(map(bool, above)) < 2
    return not is_title and all(word in SECONDS or _UNIT.fullmatch(word) for word in words)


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
            fix = "give a WAV or FLAC file, or a CSV file of samples"
            raise refusal("", f"holds no numbers; {fix}", source=source)

        def is_data(row: Row) -> bool:
            cells = (cell for cell, below in zip(row, model, strict=False) if _is_number(below))
            return any(map(_is_number, row)) and all(_is_number(cell) or not cell for cell in cells)

        def is_full(row: Row) -> bool:
            return is_data(row) and sum(map(_is_number, row)) >= sum(map(_is_number, model))

        # A preamble may hold bare numbers, but they do not fill a row.
        first_full = next(k for k, row in enumerate(rows) if is_full(row))
        words = (k for k in range(first_full) if any(rows[k]) and not is_data(rows[k]))
        start = next(k for k in range(max(words, default=0), len(rows)) if is_data(rows[k]))
        return cls(source, separator, rows[:start], [row for row in rows[start:] if any(row)])

    @cached_property
    def _headings(self) -> list[Row]:
        """The last two rows of the header, less a comment sign that stands alone."""
        rows = [row for row in self.header if any(row)][-2:]
        if self.separator == " ":
            return [row[1:] if row[0] in ("#", "%") else row for row in rows]
        return rows

    @cached_property
    def names(self) -> Row:
        """From the header's last row, or from the one above if the last holds the units."""
        above, last = [[], [], *self._headings][-2:]
        names = [name.strip("# ") for name in (above if _holds_units(last, above) else last)]
        width = max(map(len, self.sample))
        return names + [str(k + 1) for k in range(len(names), width)]

    @property
    def side_notes(self) -> list[Row]:
        """Some oscilloscopes write their settings beside the first samples."""
        numeric = set(self.numeric)
        rows = self.sample[:_ROWS_OF_SIDE_NOTES]
        return [[cell for k, cell in enumerate(row) if k not in numeric] for row in rows]

    def joined(self, row: Row) -> str:
        """As one text, in which a separator cannot be taken for a decimal comma."""
        if self.separator == " ":
            return " ".join(row)
        return re.sub(r"(?<=\d);(?=\d00 ?Hz)", ",", ";".join(row))

    @property
    def decimal_sign(self) -> str:
        cells = (cell for row in self.sample for cell in row if "." not in cell)
        return "," if any("," in cell and _is_number(cell) for cell in cells) else "."

    def _values(self, column: int) -> list[float]:
        cells = (cell for row in self.sample for cell in row[column : column + 1])
        return [number(cell) for cell in cells if _is_number(cell)]

    @cached_property
    def numeric(self) -> list[int]:
        return [k for k in range(len(self.names)) if len(self._values(k)) >= len(self.sample) / 2]

    @cached_property
    def paces(self) -> dict[int, Pace]:
        """The step between rows of each column that rises, by the column's index."""
        paces = {}
        for column in range(len(self.names)):
            cells = (cell for row in self.sample for cell in row[column : column + 1])
            values = [value for value in map(moment, cells) if value is not None]
            if len(values) >= len(self.sample) / 2 and (pace := Pace.of(np.array(values))):
                paces[column] = pace
        return paces

    def is_counter(self, column: int) -> bool:
        name = self.names[column].casefold()
        return self.paces[column].step == 1 or bool(name and _COUNTER.fullmatch(name))

    def time_unit(self, column: int) -> float | None:
        """Seconds in one unit of a rising column, or None if it is not known to be time."""
        name, pace = self.names[column].casefold(), self.paces[column]
        if column not in self.numeric:
            return 1.0 if pace.is_even else None  # times of day
        named = _TIME.fullmatch(name)
        if not named and not pace.is_even:
            return None
        below = [cell for row in self._headings[-1:] for cell in row[column : column + 1]]
        for unit in (*re.findall(r"[^\W_]+", name)[1:][-1:], *map(_bare, below)):
            if unit in SECONDS and f"/{unit}" not in name.removeprefix("t/").removeprefix("time/"):
                return SECONDS[unit]
        return 1.0 if named and not named[1] and pace.step != 1 else None

    def _is_plain_axis(self, column: int) -> bool:
        """Time or a counter: by its name, or as a first column that rises in even steps."""
        name, steps = self.names[column].casefold(), np.diff(self._values(column))
        if _TIME.fullmatch(name) or _COUNTER.fullmatch(name):
            return True
        is_first_of_several = column == 0 and len(self.names) > 1 and len(steps) > 2
        return is_first_of_several and 0 < steps.max() < _EVEN_STEP_RATIO * steps.min()

    def _default_columns(self) -> list[int]:
        rows, width = len(self.sample), len(self.numeric)
        if (rows == 1 and width > 1 and not self.header) or (
            rows <= _FEW_ROWS and width > _MANY_COLUMNS
        ):
            fix = "save it as a column, one sample to a line"
            raise refusal("", f"holds its samples along a row; {fix}", source=self.source)
        others = [k for k in self.numeric if not self._is_plain_axis(k)]
        uneven = [k for k in others if k not in self.paces or not self.paces[k].is_even]
        return uneven or others[-1:]  # with nothing else to filter, a ramp is the signal

    def signal_columns(self, wanted: Sequence[str]) -> list[int]:
        """The named columns, or else every numeric one that is neither time nor a counter."""
        names = self.names
        choices = {
            _bare(cell): k for row in self._headings for k, cell in enumerate(row[: len(names)])
        }
        choices |= {str(k + 1): k for k in range(len(names))}
        choices |= {name.casefold(): k for k, name in enumerate(names)}
        if unknown := [name for name in wanted if name.casefold() not in choices]:
            message = (
                f"there is no column {quoted(unknown[0])}; choose from {', '.join(names[:20])}"
            )
            raise refusal("--column", message, source=self.source)
        if wanted:
            return sorted({choices[name.casefold()] for name in wanted})
        chosen = self._default_columns()
        if not chosen:
            raise refusal("--column", "no column looks like a signal; name one", source=self.source)
        return chosen
