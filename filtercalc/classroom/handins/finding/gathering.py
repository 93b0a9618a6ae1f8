"""Everything in a report that has the form of coefficients."""

import re
from bisect import bisect_right
from dataclasses import replace

from filtercalc.classroom.handins.finding import numerals
from filtercalc.classroom.handins.finding.document import Document
from filtercalc.classroom.handins.finding.formulas import find_formulas
from filtercalc.classroom.handins.finding.indexed import find_indexed
from filtercalc.classroom.handins.finding.labels import Role
from filtercalc.classroom.handins.finding.lists import Run, find_runs
from filtercalc.classroom.handins.finding.numerals import ONE
from filtercalc.classroom.handins.finding.readings import Candidate, Ratio, Vector
from filtercalc.classroom.handins.finding.tables import (
    columns_of,
    find_tables,
    is_index,
    rows_of,
    sections_of,
    turned_tables,
)

_SECTION_LENGTH = 6
_FACTOR_IN_LABEL = re.compile(r"10\^|\* ?10|\b10-?\d\b|\b1(?:\.0)?e[-+]?\d")


def gather(document: Document) -> tuple[list[Ratio], list[Vector], list[Candidate]]:
    """The formulas, the lists and the matrices of sections."""
    ratios, formula_spans = find_formulas(document)
    vectors, matrices = list(find_indexed(document)), []
    table_spans = []
    for table in find_tables(document):
        if sections := sections_of(table):
            matrices.append(sections)
        elif lists := rows_of(table) or columns_of(table):
            vectors += lists
        else:
            continue
        table_spans.append((table.start, table.end))
    runs = [
        run
        for run in find_runs(document)
        if not (_is_within(run.start, formula_spans) or _is_within(run.start, table_spans))
    ]
    matrices += filter(None, map(sections_of, turned_tables(document)))
    for run in _joined_under_indices(runs):
        if sections := _as_sections(run):
            matrices.append(sections)
        else:
            vectors += _as_vectors(run)
    return ratios, sorted(filter(_may_matter, vectors), key=lambda vector: vector.start), matrices


def _may_matter(vector: Vector) -> bool:
    is_named = vector.role in (Role.NUMERATOR, Role.DENOMINATOR)
    return is_named or (vector.role is not Role.OTHER and len(vector.values) > 2)


def _is_within(position: int, spans: list[tuple[int, int]]) -> bool:
    index = bisect_right(spans, position, key=lambda span: span[0]) - 1
    return index >= 0 and position < spans[index][1]


def _joined_under_indices(runs: list[Run]) -> list[Run]:
    """A wide table is broken into parts, each under a row of indices that goes on counting."""
    joined: list[Run] = []
    by_label: dict[str, int] = {}
    is_continuation = False
    for run in runs:
        values = run.values
        if is_index(values):
            is_continuation = values[0] > 1
        elif is_continuation and run.label in by_label:
            earlier = joined[by_label[run.label]]
            joined[by_label[run.label]] = replace(earlier, rows=(earlier.values + values,))
        else:
            is_continuation = is_continuation and not by_label
            by_label[run.label] = len(joined)
            joined.append(run)
    return joined


def _as_sections(run: Run) -> Candidate | None:
    rows, values = run.rows, run.values
    if run.role is Role.SECTIONS and all(len(row) == _SECTION_LENGTH - 1 for row in rows):
        rows = tuple((*row[:3], ONE, *row[3:]) for row in rows)
        return Candidate(run.start, run.guess or "the sections have no a0", sos=rows)
    if len(values) % _SECTION_LENGTH:
        return None
    rows = tuple(values[k : k + _SECTION_LENGTH] for k in range(0, len(values), _SECTION_LENGTH))
    is_named = run.role is Role.SECTIONS
    if all(row[3] == 1 for row in rows) and (is_named or len(rows) > 1):
        return Candidate(run.start, run.guess, sos=rows)
    return None


def _as_vectors(run: Run) -> list[Vector]:
    """Without a label, the lines may be one list or several."""
    guess = "its label has a factor" if _FACTOR_IN_LABEL.search(run.label) else run.guess
    whole = Vector(run.values, run.role, run.start, guess)
    if run.role is not Role.UNKNOWN or run.is_bracketed or len(run.rows) == 1:
        return [whole]
    if numerals.mirrored_share(run.values) == 1:
        return [whole]
    half = len(run.values) // 2
    if len(run.values) % 2 == 0 and 1 in (run.values[0], run.values[half]):
        return [replace(whole, values=part) for part in (run.values[:half], run.values[half:])]
    return [replace(whole, values=row) for row in run.rows if len(row) > 2] or [whole]
