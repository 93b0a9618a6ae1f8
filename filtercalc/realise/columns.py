"""Filtering the columns of a CSV file, keeping its other columns, separator and encoding."""

import csv
import re
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path
from typing import Any

import numpy as np

from filtercalc.design.filters import Floats
from filtercalc.errors import quoted, refusal
from filtercalc.realise.filtering import Filtering
from filtercalc.task.grid import SEPARATORS
from filtercalc.task.quantities import read_number
from filtercalc.task.text import encoding_of

_ROWS_PER_BLOCK = 8192
_ROWS_TO_INSPECT = 200
_TIME = re.compile(r"(?:t|time|час|время)(?:[\s,(\[_/]+(\w+)[)\]]?)?", re.IGNORECASE)
_COUNTER = re.compile(r"|n|i|k|№|#|id|index|номер|timestamp|seconds|date|дата", re.IGNORECASE)
_SECONDS = {"s": 1, "sec": 1, "с": 1, "ms": 1e-3, "мс": 1e-3, "us": 1e-6, "µs": 1e-6, "мкс": 1e-6}

Row = list[str]


@dataclass(frozen=True)
class _Layout:
    separator: str
    header_rows: int
    names: Row
    sample: list[Row]

    @property
    def has_decimal_commas(self) -> bool:
        cells = (cell for row in self.sample for cell in row)
        return any("," in cell and _is_number(cell) for cell in cells)


def _number(cell: str) -> float:
    try:
        value = float(cell)
    except ValueError:
        return read_number(cell)
    return value if abs(value) < 1e300 else read_number(cell)


def _is_number(cell: str) -> bool:
    try:
        _number(cell)
    except ValueError:
        return False
    return True


def _layout(lines: list[str], source: str) -> _Layout:
    filled = [line for line in lines if line.strip()]
    separator = next((s for s in SEPARATORS if all(s in line for line in filled[-3:])), ";")
    rows = list(csv.reader(lines, delimiter=separator))
    start = next((k for k, row in enumerate(rows) if any(map(_is_number, row))), None)
    if start is None:
        raise refusal(
            "", "holds no numbers; give a WAV file, or a CSV file of samples", source=source
        )
    header = next((row for row in reversed(rows[:start]) if any(row)), [])
    sample = [row for row in rows[start:] if any(row)]
    if separator == "," and all(
        re.fullmatch(r"[-+]?\d+,\d+\s*", line) for line in filled[-len(sample) :]
    ):
        if len(header) == 1:
            return _Layout(";", start, header, [[",".join(row)] for row in sample])
        if not header:
            cause = "may be two columns or one with decimal commas"
            raise refusal("", f"{cause}; add a header line that names the columns", source=source)
    names = [name.strip() for name in header] or [str(k + 1) for k in range(len(sample[0]))]
    return _Layout(separator, start, names, sample)


def _chosen(layout: _Layout, wanted: Sequence[str], source: str) -> list[int]:
    """The named columns, or else every numeric one that is neither time nor a counter."""
    names = layout.names
    choices = {str(k + 1): k for k in range(len(names))} | {
        n.casefold(): k for k, n in enumerate(names)
    }
    if unknown := [name for name in wanted if name.casefold() not in choices]:
        message = f"there is no column {quoted(unknown[0])}; choose from {', '.join(names[:20])}"
        raise refusal("--column", message, source=source)
    chosen = sorted({choices[name.casefold()] for name in wanted}) or [
        k
        for k, (name, cell) in enumerate(zip(names, layout.sample[0], strict=False))
        if _is_number(cell) and not (_TIME.fullmatch(name) or _COUNTER.fullmatch(name))
    ]
    if not chosen:
        raise refusal("--column", "no column looks like a signal; name one", source=source)
    return chosen


def _check_time(layout: _Layout, filtering: Filtering, source: str) -> None:
    for k, name in enumerate(layout.names):
        match, cells = (
            _TIME.fullmatch(name),
            [cell for row in layout.sample for cell in row[k : k + 1]],
        )
        if match and len(cells) > 1 and all(map(_is_number, cells)):
            span, unit = _number(cells[-1]) - _number(cells[0]), _SECONDS.get(match[1] or "s")
            is_counter = span == len(cells) - 1 and not match[1]
            if unit and span > 0 and not is_counter:
                # Loose enough for times that were rounded when they were saved.
                filtering.check_rate((len(cells) - 1) / (span * unit), source, tolerance=0.01)


def filter_csv(
    filtering: Filtering,
    source: Path,
    target: Path,
    advance: Callable[[float], None],
    columns: Sequence[str],
) -> list[str]:
    """Returns remarks for the user. `advance` takes the share of the work that is done."""
    with source.open("rb") as file:
        encoding = encoding_of(file.read(1 << 16), is_whole=False)
    # Bytes that the guessed encoding cannot read pass through unchanged.
    options: dict[str, Any] = {"encoding": encoding, "errors": "surrogateescape", "newline": ""}
    try:
        with source.open(**options) as reader, target.open("w", **options) as writer:
            top = list(islice(reader, _ROWS_TO_INSPECT))
            layout = _layout(top, str(source))
            chosen = _chosen(layout, columns, str(source))
            _check_time(layout, filtering, str(source))
            rows = csv.reader(chain(top, reader), delimiter=layout.separator)
            ending = "\r\n" if top[0].endswith("\r\n") else "\n"
            output = csv.writer(writer, delimiter=layout.separator, lineterminator=ending)
            output.writerows(islice(rows, layout.header_rows))
            waiting: deque[list[Row]] = deque()
            numbered = ((rows.line_num, row) for row in rows)
            sign, count = "," if layout.has_decimal_commas else ".", 0
            for block in filtering(_blocks(numbered, chosen, layout, waiting, str(source))):
                kept = waiting.popleft()
                for row, values in zip(filter(any, kept), block.tolist(), strict=True):
                    for k, value in zip(chosen, values, strict=True):
                        row[k] = repr(value).replace(".", sign)
                output.writerows(kept)
                count += len(block)
                advance(reader.buffer.tell() / source.stat().st_size)
    except (csv.Error, UnicodeError) as error:
        message = f"is not a readable CSV file ({error}); save it again as CSV in UTF-8"
        raise refusal("", message, source=str(source)) from None
    return [f"Filtered {count} rows of {', '.join(layout.names[k] for k in chosen)}."]


def _blocks(
    rows: Iterator[tuple[int, Row]],
    chosen: list[int],
    layout: _Layout,
    waiting: deque[list[Row]],
    source: str,
) -> Iterator[Floats]:
    """The chosen columns in blocks; each block's rows wait in `waiting` for their output."""
    while block := list(islice(rows, _ROWS_PER_BLOCK)):
        values = []
        for line, row in block:
            for k in chosen if any(row) else ():
                try:
                    values.append(_number(row[k] if k < len(row) else ""))
                except ValueError as error:
                    raise refusal(layout.names[k], str(error), line, source) from None
        if values:
            waiting.append([row for _, row in block])
            yield np.array(values).reshape(-1, len(chosen))
