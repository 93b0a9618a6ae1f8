"""The edges that a transition width leaves to be worked out."""

Edges = tuple[float, ...]
# How far the passband's and the stopband's edges lie from the given ones, in widths.
_TOWARDS_STOPBAND = {"passband": (0.0, 1.0), "cutoff": (-0.5, 0.5), "stopband": (-1.0, 0.0)}


def edges(layout: tuple[str, ...], key: str, given: Edges, width: float) -> tuple[Edges, Edges]:
    """The passband and the stopband, from the edges that `key` gives."""
    steps = [width if below == "pass" else -width for below in layout[:-1]]

    def moved(share: float) -> Edges:
        return tuple(edge + share * step for edge, step in zip(given, steps, strict=True))

    to_passband, to_stopband = _TOWARDS_STOPBAND[key]
    return moved(to_passband), moved(to_stopband)
