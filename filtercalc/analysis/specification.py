"""The specification as the course manual lists it, with every edge found on the response."""

import math
from dataclasses import dataclass, replace
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from filtercalc.analysis.response import Response, attenuation
from filtercalc.numerics import levels

_VISIBLE_EXCESS_DB = 1e-3  # levels are printed to three decimals
_SAME_LEVEL_DB = 1e-6  # equal ripple differs from its edge by rounding noise alone
_UNIT_GAIN_NOISE = 1e-12
_ZERO_GAIN_NOISE = 1e-14  # of the peak: what rounding leaves of an exact zero
_FLAT_SWING = 1e-5  # of the peak: a gain that varies less has no bands
_STOP_SHARE = 0.1  # of the peak, or of the swing: where a stopband begins if no level is given
_PASS_SHARE_OF_SWING = 0.9
_TOUCH = 1 + 1e-7  # equal ripple touches its level, and misses it by rounding noise
_STEP_NOISE = 1e-9  # of a band's peak: a smaller step of a flat response is no ripple
_MOST_CROSSINGS = 8  # a response that ripples about half power would give hundreds


class _Span(NamedTuple):
    """A band in fractions of the sample rate."""

    kind: str
    low: float
    high: float


@dataclass(frozen=True)
class MeasuredBand:
    kind: str
    low: float  # in Hz
    high: float
    # Both are those of the worst ripple; in a band without ripple, those of its edge.
    delta: float
    attenuation: float
    is_rippled: bool

    @property
    def epsilon(self) -> float | None:
        return _epsilon(self.attenuation)

    @property
    def width(self) -> float:
        return self.high - self.low

    @property
    def centre(self) -> float:
        return math.sqrt(self.low * self.high)


@dataclass(frozen=True)
class Transition:
    pass_edge: float
    stop_edge: float
    k_epsilon: float | None  # of the levels at these two edges

    @property
    def width(self) -> float:
        return abs(self.stop_edge - self.pass_edge)

    @property
    def cutoff(self) -> float:
        return (self.pass_edge + self.stop_edge) / 2

    @property
    def k_f(self) -> float | None:
        return self.pass_edge / self.stop_edge if self.stop_edge else None


@dataclass(frozen=True)
class Specification:
    static_gain: float
    peak: float
    trough: float
    basis: str  # of the edges: the levels of the "task", the "peak", or the "swing"
    pass_level: float
    stop_level: float
    # "pass" and "stop" from 0 up, where all that is no passband counts as "stop"; empty if flat.
    layout: tuple[str, ...]
    bands: tuple[MeasuredBand, ...]
    transitions: tuple[Transition, ...]
    half_power: tuple[float, ...]  # where the gain crosses 0.707 of the peak, in Hz

    @property
    def static_attenuation(self) -> float:
        return float(attenuation(self.static_gain))

    @property
    def stray_bands(self) -> tuple[MeasuredBand, ...]:
        """The bands whose ripple goes beyond the level at which their edges were found."""
        return tuple(band for band in self.bands if self._excess(band) > _VISIBLE_EXCESS_DB)

    def at_edge(self, band: MeasuredBand) -> MeasuredBand:
        """The band with the deviation and the attenuation of its edge, whatever its ripple."""
        level = self.pass_level if band.kind == "pass" else self.stop_level
        delta = self.peak - level if band.kind == "pass" else level
        return replace(band, delta=delta, attenuation=level_of(level))

    def ripples_to_its_edge(self, band: MeasuredBand) -> bool:
        """Whether its worst ripple has the very level of its edge."""
        return abs(self._excess(band)) < _SAME_LEVEL_DB

    def _excess(self, band: MeasuredBand) -> float:
        if band.kind == "pass":
            return band.attenuation - float(attenuation(self.pass_level))
        return float(attenuation(self.stop_level)) - band.attenuation


def specify(
    response: Response, rate: float, ap: float | None = None, as_: float | None = None
) -> Specification:
    """Find the bands: at `ap` and `as_` dB if the gain crosses them, else from its peak."""
    (peak_at, peak), (trough_at, trough) = response.highest(), response.lowest()
    # With the extrema on the grid, no band is narrow enough to fall between its points.
    grid = np.union1d(response.grid, [peak_at, trough_at])
    gains = np.interp(grid, response.grid, response.gains)
    gains[np.searchsorted(grid, [peak_at, trough_at])] = peak, trough
    response = Response(response.filter, grid, gains)
    basis, upper, lower = _edge_levels(peak, trough, ap, as_)
    is_flat = peak - trough <= _FLAT_SWING * peak
    spans = [] if is_flat else _spans(response, upper, lower)
    bands = [_band(response, rate, peak, *span) for span in spans]
    epsilon_p, epsilon_s = _epsilon(level_of(upper)), _epsilon(level_of(lower))
    k_epsilon = epsilon_p / epsilon_s if epsilon_p and epsilon_s else None
    return Specification(
        static_gain=float(gains[0]) if gains[0] > _ZERO_GAIN_NOISE * peak else 0.0,
        peak=peak,
        trough=trough,
        basis=basis,
        pass_level=upper,
        stop_level=lower,
        layout=_layout(spans),
        bands=tuple(bands),
        transitions=tuple(_transition(*pair, k_epsilon) for pair in pairwise(bands)),
        half_power=tuple(f * rate for f in _crossings(response, peak / math.sqrt(2))),
    )


def _edge_levels(
    peak: float, trough: float, ap: float | None, as_: float | None
) -> tuple[str, float, float]:
    """The basis of the edges, and the gains at which passbands and stopbands end."""
    if ap and as_ and peak > levels.gain(ap) and trough < levels.gain(as_):
        return "task", levels.gain(ap), levels.gain(as_)
    if trough < _STOP_SHARE * peak:
        return "peak", peak / math.sqrt(2), _STOP_SHARE * peak
    upper = _PASS_SHARE_OF_SWING * peak + _STOP_SHARE * trough
    lower = _STOP_SHARE * peak + _PASS_SHARE_OF_SWING * trough
    return "swing", upper, lower


def _layout(spans: list[_Span]) -> tuple[str, ...]:
    passbands = [span for span in spans if span.kind == "pass"]
    layout = []
    for band in passbands:
        if band.low > 0:
            layout.append("stop")
        layout.append("pass")
    if passbands and passbands[-1].high < 0.5:
        layout.append("stop")
    return tuple(layout)


def level_of(gain: float) -> float:
    """A gain as a loss in dB, exactly 0 where it differs from 1 by rounding noise alone."""
    return 0.0 if abs(gain - 1) < _UNIT_GAIN_NOISE else float(attenuation(gain))


def _crossings(response: Response, level: float) -> list[float]:
    above = response.gains >= level
    places = np.flatnonzero(above[1:] != above[:-1])[:_MOST_CROSSINGS]
    return [response.crossing(response.grid[i], response.grid[i + 1], level) for i in places]


def _spans(response: Response, upper: float, lower: float) -> list[_Span]:
    """Passbands and stopbands in turn. Ripple between two spans of one kind joins them."""
    grid, gains, last = response.grid, response.gains, len(response.grid) - 1
    passes, stops = gains * _TOUCH >= upper, gains <= lower * _TOUCH
    in_a_band = np.flatnonzero(passes != stops)
    runs = [list(run) for _, run in groupby(in_a_band, key=lambda index: passes[index])]
    spans, middle = [], (upper + lower) / 2
    for run in runs:
        start, end = run[0], run[-1]
        kind, level = ("pass", upper) if passes[start] else ("stop", lower)
        low = 0.0 if start == 0 else response.crossing(grid[start], grid[start - 1], level)
        high = 0.5 if end == last else response.crossing(grid[end], grid[end + 1], level)
        # A shallow dip or a low side lobe at an end of the base band is ripple too.
        is_on_side = gains > middle if kind == "pass" else gains < middle
        if run is runs[0] and is_on_side[: start + 1].all():
            low = 0.0
        if run is runs[-1] and is_on_side[end:].all():
            high = 0.5
        spans.append(_Span(kind, low, high))
    return spans


def _band(
    response: Response, rate: float, peak: float, kind: str, low: float, high: float
) -> MeasuredBand:
    grid, gains = response.between(low, high)
    steps = np.diff(gains)
    moves = np.flatnonzero(np.abs(steps) > _STEP_NOISE * gains.max())
    directions = np.sign(steps[moves])
    turns = grid[moves[1:][directions[1:] != directions[:-1]]]
    # A band between two transitions turns once even without ripple.
    turns_without_ripple = 1 if low > 0 and high < 0.5 else 0
    is_rippled = len(turns) > turns_without_ripple
    # The slopes from the outermost ripples to the edges belong to the transitions.
    start = float(turns[0]) if is_rippled and low > 0 else low
    end = float(turns[-1]) if is_rippled and high < 0.5 else high
    if kind == "pass":
        gain = response.lowest(start, end)[1]
        delta = peak - gain
    else:
        gain = delta = response.highest(start, end)[1]
    return MeasuredBand(kind, low * rate, high * rate, delta, level_of(gain), is_rippled)


def _transition(left: MeasuredBand, right: MeasuredBand, k_epsilon: float | None) -> Transition:
    edges = (left.high, right.low) if left.kind == "pass" else (right.low, left.high)
    return Transition(*edges, k_epsilon)


def _epsilon(decibels: float) -> float | None:
    return levels.epsilon(decibels) if decibels > 0 else None
