"""Filtering the columns of a CSV file, keeping its other columns, separator and encoding."""

import csv
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from itertools import chain, islice
from pathlib import Path
from typing import Any

import numpy as np

from filtercalc.errors import refusal
from filtercalc.numerics.arrays import Floats
from filtercalc.reading.text import encoding_of
from filtercalc.realise.signals.csv_layout import Layout, Row, number, read_rows
from filtercalc.realise.signals.filtering import Filtering
from filtercalc.realise.signals.gaps import Gaps
from filtercalc.realise.signals.rates import check_rate

_ROWS_PER_BLOCK = 8192
_ROWS_TO_INSPECT = 1000
_BYTES_TO_INSPECT = 65_536


def filter_csv(
    filtering: Filtering,
    source: Path,
    target: Path,
    advance: Callable[[float], None],
    columns: Sequence[str],
) -> list[str]:
    """Returns remarks for the user. `advance` takes the share of the work that is done."""
    with source.open("rb") as file:
        encoding = encoding_of(file.read(_BYTES_TO_INSPECT), is_whole=False)
    # Bytes that the guessed encoding cannot read pass through unchanged.
    options: dict[str, Any] = {"encoding": encoding, "errors": "surrogateescape", "newline": ""}
    try:
        with source.open(**options) as reader, target.open("w", **options) as writer:
            top = list(islice(reader, _ROWS_TO_INSPECT))
            layout = Layout.of(top, str(source))
            chosen = layout.signal_columns(columns)
            notes = check_rate(filtering, layout, chosen)
            gaps = Gaps(layout, chosen)
            rows = read_rows(chain(top, reader), layout.separator)
            ending = "\r\n" if top[0].endswith("\r\n") else "\n"
            output = csv.writer(writer, delimiter=layout.separator, lineterminator=ending)
            output.writerows(islice(rows, len(layout.header)))
            waiting: deque[list[Row]] = deque()
            numbered = gaps.watch((rows.line_num, row) for row in rows)
            sign, count = layout.decimal_sign, 0
            for block in filtering(_blocks(numbered, chosen, layout, waiting)):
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
    summary = f"Filtered {count} rows of {', '.join(layout.names[k] for k in chosen)}."
    if not columns and (axes := [layout.names[k] for k in layout.numeric if k not in chosen]):
        summary += f" Kept as time or counters: {', '.join(axes)}."
    return [summary, *notes, *gaps.remarks]


def _blocks(
    rows: Iterator[tuple[int, Row]],
    chosen: list[int],
    layout: Layout,
    waiting: deque[list[Row]],
) -> Iterator[Floats]:
    """The chosen columns in blocks; each block's rows wait in `waiting` for their output."""
    while block := list(islice(rows, _ROWS_PER_BLOCK)):
        values = []
        for line, row in block:
            for k in chosen if any(row) else ():
                if k >= len(row) or not row[k].strip():
                    message = "has a gap: the sample is missing; fill it in or cut the record here"
                    raise refusal(layout.names[k], message, line, layout.source)
                try:
                    values.append(number(row[k]))
                except ValueError as error:
                    raise refusal(layout.names[k], str(error), line, layout.source) from None
        if values:
            waiting.append([row for _, row in block])
            yield np.array(values).reshape(-1, len(chosen))
