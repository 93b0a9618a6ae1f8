"""The orders in which a layout may have left a list's numbers among the others."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

import numpy as np

from filtercalc.classroom.handins.finding.stream.tokens import Token
from filtercalc.numerics.arrays import Floats

_STRIDES = (1, 2, 3, 4)
_ROW_STRIDES = (2, 3)
_PAGE_BREAK = 6  # lines: a page number, a running head, a repeated heading
_LARGEST = 1e100


@dataclass(frozen=True, eq=False)
class Lane:
    """One way through the numbers: all of them, every third, a table by its columns."""

    tokens: Sequence[Token]
    values: Floats
    skips: bool  # whether it passes over numbers that may be coefficients

    def every(self, stride: int, first: int) -> "Lane":
        part = slice(first, None, stride)
        return Lane(self.tokens[part], self.values[part], self.skips or stride > 1)

    def backwards(self) -> "Lane":
        return Lane(self.tokens[::-1], self.values[::-1], self.skips)


def lanes_through(
    text: str, numbers: list[Token], row_of: Callable[[Token], int]
) -> Iterator[Lane]:
    telling = [t for t in numbers if not t.is_bare or t.delay is not None]
    uncounted = _without_counts(numbers)
    nonzero = [token for token in telling if token.value]
    # Each holds the next, so those of one length are the same.
    for tokens in {len(t): t for t in (numbers, uncounted, telling, nonzero)}.values():
        lane = _lane(tokens)
        yield from (lane.every(step, first) for step in _STRIDES for first in range(step))
    for tokens in {len(t): t for t in (uncounted, telling)}.values():
        for reach in (1, _PAGE_BREAK):
            yield _lane(_by_columns(text, tokens, reach), skips=True)
        rows = [list(row) for _, row in groupby(tokens, row_of)]
        for step in _ROW_STRIDES:
            for first in range(step):
                yield _lane([t for row in rows[first::step] for t in row], skips=True)


def _by_columns(text: str, tokens: list[Token], reach: int) -> list[Token]:
    """Each table column by column. Its rows are at most `reach` lines apart."""
    keyed, table, column = [], 0, 0
    for previous, token in zip([None, *tokens], tokens, strict=False):
        if previous and previous.line == token.line:
            column += text.count("\t", previous.start, token.start)
        else:
            table += bool(previous and token.line > previous.line + reach)
            line_start = text.rfind("\n", 0, token.start) + 1
            column = text.count("\t", line_start, token.start)
        keyed.append(((table, column), token))
    return [token for _, token in sorted(keyed, key=lambda pair: pair[0])]


def _lane(tokens: list[Token], skips: bool = False) -> Lane:
    values = np.array([float(token.value) for token in tokens]).clip(-_LARGEST, _LARGEST)
    return Lane(tokens, values, skips)


def _without_counts(tokens: list[Token]) -> list[Token]:
    """Without page numbers, which stand alone on a line, and rows that count the columns."""
    kept = []
    for _, group in groupby(tokens, lambda token: token.line):
        line = list(group)
        is_bare = all(token.is_bare and token.delay is None for token in line)
        counts = all(abs(b.value - a.value) == 1 for a, b in pairwise(line))
        if not (is_bare and counts and (len(line) > 1 or line[0].value > 1)):
            kept += line
    return kept
