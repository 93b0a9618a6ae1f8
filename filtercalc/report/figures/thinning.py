"""Dropping the points of a very long filter's response that no chart could show."""

from collections.abc import Iterable

import numpy as np

from filtercalc.numerics.arrays import Floats

_MOST_POINTS = 200_000  # a report holds a dozen curves at once
_RUN = 16  # points, at most half of a side lobe
_NEAR = 1024 * _RUN  # a chart that reaches further from an edge has about one run to a pixel


def thinned(x: Floats, y: Floats, edges: Iterable[float]) -> tuple[Floats, Floats]:
    """All points near the start and the edges, where charts zoom in; elsewhere only extremes."""
    if len(x) <= _MOST_POINTS:
        return x, y
    starts = np.arange(0, len(x) - _RUN, _RUN)
    runs = y[: len(starts) * _RUN].reshape(-1, _RUN)
    is_kept = np.isnan(y)
    is_kept[starts + runs.argmin(axis=1)] = True
    is_kept[starts + runs.argmax(axis=1)] = True
    is_kept[-_RUN:] = True
    for place in (0, *np.searchsorted(x, list(edges))):
        is_kept[max(place - _NEAR, 0) : place + _NEAR] = True
    return x[is_kept], y[is_kept]
