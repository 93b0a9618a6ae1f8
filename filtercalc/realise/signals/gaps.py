"""Finding the lines of a text signal at which samples seem to be lost."""

from collections.abc import Iterable, Iterator, Sequence

from filtercalc.realise.signals.csv_layout import Layout, Row, moment

_LINES_TO_NAME = 5


class Gaps:
    """Watches the rows go by: for a jump in time or in a counter, or else for empty lines."""

    def __init__(self, layout: Layout, chosen: Sequence[int]) -> None:
        axes = [k for k, pace in layout.paces.items() if pace.is_even or layout.time_unit(k)]
        self._column = next((k for k in axes if k not in chosen), None)
        self._layout = layout
        self._lines: list[int] = []
        self._count = 0

    def watch(self, rows: Iterable[tuple[int, Row]]) -> Iterator[tuple[int, Row]]:
        column, before, empty_line = self._column, None, None
        for line, row in rows:
            if not any(row):
                empty_line = empty_line or line
            elif column is None:
                if empty_line:
                    self._add(empty_line)
                empty_line = None
            else:
                now = moment(row[column]) if column < len(row) else None
                longest = self._layout.paces[column].longest_step
                if now is not None and before is not None and not 0 <= now - before <= longest:
                    self._add(line)
                before = now
            yield line, row

    def _add(self, line: int) -> None:
        self._count += 1
        if len(self._lines) < _LINES_TO_NAME:
            self._lines.append(line)

    @property
    def remarks(self) -> list[str]:
        if not self._count:
            return []
        where = ", ".join(f"line {line}" for line in self._lines)
        if more := self._count - len(self._lines):
            where += f" and {more} more"
        column = self._column
        sign = "no sample" if column is None else f"column {self._layout.names[column]} jumps"
        effect = "the samples on both sides were filtered as neighbours; fill in any that are lost"
        return [f"Warning: a gap at {where} ({sign}); {effect}."]
