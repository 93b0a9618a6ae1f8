"""A page's lines cut into cells, at a table's rules or else at wide gaps."""

from bisect import bisect
from dataclasses import dataclass
from itertools import pairwise

from filtercalc.documents.pdf.lines import Line, text_of
from filtercalc.documents.pdf.page import AXIS_EM, Page, Word

_COLUMN_GAP_EM = 0.9  # a space is 0.25, or 0.6 in a listing
_SAME_RULE = 3.0  # points; a double border is one rule
_FEWEST_RULES = 3  # two are a frame around the page or a listing
_MOST_WRAPPED_LINES = 5


@dataclass(frozen=True)
class Row:
    height: float
    cells: tuple[str, ...]
    rules: tuple[float, ...] = ()


def rows_of(lines: list[Line], page: Page) -> list[Row]:
    groups: list[list[Row]] = []
    for line in lines:
        row = _row(line, page)
        if groups and _share_cells(groups[-1][-1], row, page):
            groups[-1].append(row)
        else:
            groups.append([row])
    return [row for group in groups for row in _unwrapped(group)]


def _row(line: Line, page: Page) -> Row:
    height = line.baseline + AXIS_EM * line.size
    crossing = sorted(rule.position for rule in page.verticals if rule.start < height < rule.end)
    rules = crossing[:1] + [x for before, x in pairwise(crossing) if x - before > _SAME_RULE]
    cells: list[list[tuple[Word, str]]] = []
    if len(rules) >= _FEWEST_RULES:
        cells = [[] for _ in range(len(rules) + 1)]
        for word, level in line.placed:
            cells[bisect(rules, (word.left + word.right) / 2)].append((word, level))
        if not (cells[0] or cells[-1]):
            return Row(height, tuple(map(text_of, cells[1:-1])), tuple(map(round, rules)))
    cells = []
    right = float("-inf")
    for word, level in line.placed:
        is_ruled_off = bisect(rules, right) != bisect(rules, word.left)
        if is_ruled_off or word.left - right > _COLUMN_GAP_EM * line.size:
            cells.append([])
        cells[-1].append((word, level))
        right = max(right, word.right)
    return Row(height, tuple(map(text_of, cells)))


def _share_cells(upper: Row, lower: Row, page: Page) -> bool:
    if not upper.rules or upper.rules != lower.rules:
        return False
    return not any(
        lower.height < rule.position < upper.height
        and any(abs(rule.start - x) < _SAME_RULE for x in upper.rules)
        for rule in page.horizontals
    )


def _unwrapped(group: list[Row]) -> list[Row]:
    """Lines in one ruled box are one row, unless the table merely has no rules between rows."""
    is_filled_alike = len({tuple(map(bool, row.cells)) for row in group}) == 1
    if is_filled_alike or len(group) > _MOST_WRAPPED_LINES:
        return group
    columns = zip(*(row.cells for row in group), strict=True)
    cells = tuple("\n".join(filter(None, column)) for column in columns)
    return [Row(group[0].height, cells, group[0].rules)]
