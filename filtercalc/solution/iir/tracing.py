"""Numbered rows of roots, each with the row of the earlier table that it comes from."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from filtercalc.numerics.filters import Roots, upper_half

# An image that is nearer than this to a root, as a share of its size, is that root.
_SAME_ROOT = 1e-9

Images = Callable[[complex], Iterable[complex]]


@dataclass(frozen=True)
class RootRow:
    """A real root or a conjugate pair."""

    number: int
    value: complex
    count: int
    source: int | None = None  # None where it has no source, or comes from infinity


@dataclass(frozen=True)
class RootTable:
    zeros: tuple[RootRow, ...]
    poles: tuple[RootRow, ...]
    is_traced: bool = False

    @property
    def has_repeats(self) -> bool:
        return any(row.count > 1 for row in self.zeros + self.poles)


def listed(zeros: Roots, poles: Roots) -> RootTable:
    """One row for every root, as the prototype's formulas number them."""

    def rows(roots: Roots) -> tuple[RootRow, ...]:
        return tuple(RootRow(k, root, 1) for k, root in enumerate(upper_half(roots), 1))

    return RootTable(rows(zeros), rows(poles))


def traced(
    zeros: Roots, poles: Roots, earlier: RootTable | None = None, images: Images | None = None
) -> RootTable:
    """One row for each distinct root. `images` gives the roots that an earlier one turns into."""

    def rows(roots: Roots, sources: Sequence[RootRow]) -> tuple[RootRow, ...]:
        return tuple(
            RootRow(number, root, count, _source(root, sources, images) if images else None)
            for number, (root, count) in enumerate(Counter(upper_half(roots)).items(), 1)
        )

    if earlier is None or images is None:
        return RootTable(rows(zeros, ()), rows(poles, ()))
    return RootTable(rows(zeros, earlier.zeros), rows(poles, earlier.poles), is_traced=True)


def numbers_of(roots: Roots, rows: Sequence[RootRow]) -> list[int]:
    """The rows that hold these roots."""
    return [row.number for root in upper_half(roots) for row in rows if row.value == root]


def _source(root: complex, sources: Sequence[RootRow], images: Images) -> int | None:
    def distance(source: RootRow) -> float:
        found = (complex(image.real, abs(image.imag)) for image in images(source.value))
        return min((abs(image - root) for image in found), default=math.inf)

    nearest = min(sources, key=distance, default=None)
    if nearest is None or distance(nearest) > _SAME_ROOT * max(abs(root), _SAME_ROOT):
        return None
    return nearest.number
