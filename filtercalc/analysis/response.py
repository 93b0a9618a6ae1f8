"""A filter's response on a grid that resolves every ripple. Frequencies are fractions of fT."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np
from numpy.typing import ArrayLike, NDArray

from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.filters import Digital, Taps, on_unit_circle, spectrum
from filtercalc.numerics.levels import LEAST_GAIN

Filter = Digital | Taps
Curve = Callable[[Floats], Floats]  # a quantity at each frequency of an array of any shape

_EVEN_POINTS = 513  # resolve the effect of any root beyond _NEAR_THE_CIRCLE
_NEAR_THE_CIRCLE = 0.2
_ROOT_STEP = 0.12  # points near a root lie this share of their distance from it apart
_DUPLICATE_GAP = 1e-4  # of the sharpest pole's distance from the circle
_LEAST_FFT_SIZE = 2048
_FFT_POINTS_PER_TAP = 32  # so that about as many fall on each side lobe
_EDGE_MARGIN = 1e-9  # of a band's width: a grid point this near an edge is the edge itself
_MOST_CANDIDATES = 24  # equal ripple makes every peak a candidate, and any of them will do
_MOST_TURNS = 64  # peaks, and as many dips, that are refined; each costs 63 sums over the taps
_ZOOM = np.linspace(0, 1, 9)
_EXTREMUM_ZOOMS = 7  # each narrows a bracket fourfold
_CROSSING_ZOOMS = 10  # each narrows a bracket eightfold
_ON_THE_CIRCLE = 1e-12  # a zero that belongs there misses it by rounding noise
_POLE_GAP = 1e-6  # in radians: how near the grid comes to a pole on the circle
_SUM_NOISE = 1e-12  # a sum below this share of its terms' sizes is zero


def attenuation(magnitude: ArrayLike) -> Floats:
    """A gain as a loss in dB, which stays finite at a gain of 0."""
    return -20 * np.log10(np.maximum(magnitude, LEAST_GAIN)) + 0.0


def power_of_two_above(count: int) -> int:
    return 2 ** (math.floor(math.log2(count)) + 1)


def root_grid(digital: Digital) -> Floats:
    """An even grid, with more points around each root the nearer it lies to the unit circle."""
    pieces = [np.linspace(0, 0.5, _EVEN_POINTS)]
    closest = min((abs(1 - abs(pole)) for pole in digital.poles), default=1.0)
    if digital.poles_on_circle:
        closest = _POLE_GAP
    for root in {*digital.poles, *digital.zeros}:
        distance = max(abs(1 - abs(root)), closest)
        if root.imag < 0 or distance >= _NEAR_THE_CIRCLE:
            continue
        # sinh spaces the points evenly across the root's peak, and geometrically beyond it.
        offsets = distance * np.sinh(np.arange(0, math.asinh(0.5 / distance), _ROOT_STEP))
        angle = abs(np.angle(root))
        pieces += [(angle + offsets) / (2 * np.pi), (angle - offsets) / (2 * np.pi)]
    grid = np.unique(np.clip(np.concatenate(pieces), 0, 0.5))
    # Near-duplicates would shrink the brackets in which extrema are refined.
    grid = np.append(grid[:-1][np.diff(grid) > _DUPLICATE_GAP * closest], 0.5)
    for pole in digital.poles_on_circle:  # the gain is infinite there
        grid = grid[np.abs(2 * np.pi * grid - abs(np.angle(pole))) >= _POLE_GAP]
    return grid


@dataclass(frozen=True, eq=False)
class Response:
    """A filter's gains on a grid from 0 to 0.5 of the sample rate."""

    filter: Filter
    grid: Floats
    gains: Floats

    @classmethod
    def of(cls, filter: Filter) -> "Response":
        if isinstance(filter, Digital):
            grid = root_grid(filter)
            return cls(filter, grid, filter.magnitude(grid))
        points = max(_LEAST_FFT_SIZE, power_of_two_above(_FFT_POINTS_PER_TAP * len(filter.b)))
        return cls(filter, np.fft.rfftfreq(points), np.abs(np.fft.rfft(filter.b, points)))

    def between(self, low: float, high: float) -> tuple[Floats, Floats]:
        """The grid and gains of a band, with its exact edges."""
        margin = _EDGE_MARGIN * (high - low)
        inside = slice(*np.searchsorted(self.grid, [low + margin, high - margin]))
        ends = self.filter.magnitude([low, high])
        return np.r_[low, self.grid[inside], high], np.r_[ends[0], self.gains[inside], ends[1]]

    def highest(self, low: float = 0.0, high: float = 0.5) -> tuple[float, float]:
        """The frequency and the value of the largest gain in a band."""
        return self._extremum(low, high, 1)

    def lowest(self, low: float = 0.0, high: float = 0.5) -> tuple[float, float]:
        return self._extremum(low, high, -1)

    @cached_property
    def peak(self) -> float:
        return self.highest()[1]

    def _extremum(self, low: float, high: float, sign: int) -> tuple[float, float]:
        return extremum(self.filter.magnitude, *self.between(low, high), sign)

    @cached_property
    def turns(self) -> tuple[Floats, Floats]:
        """The frequencies and gains of all local extrema inside the base band.

        Of a long filter's thousands, the less extreme are left at their nearest grid points.
        """
        slopes = np.sign(np.diff(self.gains))
        found = []
        for sign in (1, -1):
            peaks = np.flatnonzero((slopes[:-1] == sign) & (slopes[1:] == -sign)) + 1
            extreme, others = np.split(peaks[np.argsort(-sign * self.gains[peaks])], [_MOST_TURNS])
            found.append(_refined(self.filter.magnitude, self.grid, np.sort(extreme), sign))
            found.append((self.grid[others], self.gains[others]))
        places, gains = np.concatenate(found, axis=1)
        return np.sort(places), gains[np.argsort(places)]

    @property
    def turning_points(self) -> Floats:
        return self.turns[0]

    def delay_range(self, low: float, high: float) -> tuple[float, float]:
        """The least and the largest group delay in a band, in samples."""
        delay, grid = partial(group_delay, self.filter), self.between(low, high)[0]
        delays = delay(grid)
        return extremum(delay, grid, delays, -1)[1], extremum(delay, grid, delays, 1)[1]

    def crossing(self, inside: float, outside: float, level: float) -> float:
        """Where the gain passes `level` between two frequencies on either side of it."""
        for _ in range(_CROSSING_ZOOMS):
            points = inside + (outside - inside) * _ZOOM
            above = self.filter.magnitude(points) >= level
            step = max(int(np.argmax(above != above[0])), 1)
            inside, outside = points[step - 1], points[step]
        return float(inside + outside) / 2


def extremum(curve: Curve, grid: Floats, values: Floats, sign: int) -> tuple[float, float]:
    """Where sign·curve is largest, and the curve there, from its `values` on a fine grid.

    The grid's local peaks that could hold the maximum are refined.
    """
    padded = np.r_[-np.inf, sign * values, -np.inf]
    before, heights, after = padded[:-2], padded[1:-1], padded[2:]
    peaks = np.flatnonzero((heights >= before) & (heights >= after))
    # Between grid points a peak rises by less than it falls to its lower neighbour.
    ceilings = 2 * heights[peaks] - np.minimum(before[peaks], after[peaks])
    peaks = peaks[ceilings >= heights.max()]
    highest_first = np.argsort(-heights[peaks], kind="stable")
    places, refined = _refined(curve, grid, peaks[highest_first[:_MOST_CANDIDATES]], sign)
    best = np.argmax(sign * refined)
    return float(places[best]), float(refined[best])


def _refined(
    curve: Curve, grid: Floats, peaks: NDArray[np.intp], sign: int
) -> tuple[Floats, Floats]:
    """The places and values of the extrema near these grid points, by zooming in on each."""
    left, right = grid[np.maximum(peaks - 1, 0)], grid[np.minimum(peaks + 1, len(grid) - 1)]
    rows = np.arange(len(peaks))
    for _ in range(_EXTREMUM_ZOOMS):
        points = left[:, None] + (right - left)[:, None] * _ZOOM
        values = curve(points)
        best = (sign * values).argmax(axis=1)
        left = points[rows, np.maximum(best - 1, 0)]
        right = points[rows, np.minimum(best + 1, len(_ZOOM) - 1)]
    return points[rows, best], values[rows, best]


def group_delay(filter: Filter, f: ArrayLike) -> Floats:
    """The group delay in samples at fractions `f` of the rate, without the phase's jumps."""
    if isinstance(filter, Digital):
        return _delay_of_roots(filter, f)
    if filter.linear_phase:
        return np.full(np.shape(f), filter.centre)
    return _delay_of_taps(filter.b, np.asarray(f, dtype=float))


def _delay_of_roots(digital: Digital, f: ArrayLike) -> Floats:
    """Summed over the roots: differentiating the polynomials loses every digit."""
    z = on_unit_circle(f)
    delay = np.zeros(z.shape)
    for pole in digital.poles:
        delay += (z / (z - pole)).real
    for zero in digital.zeros:
        # A zero on the circle counts for half a sample everywhere.
        is_on_circle = abs(abs(zero) - 1) < _ON_THE_CIRCLE
        delay -= 0.5 if is_on_circle else (z / (z - zero)).real
    return delay


def _delay_of_taps(taps: Floats, f: Floats) -> Floats:
    """Re(S₁/S₀), where Sₖ is the spectrum of nᵏ·b[n].

    At a k-fold zero of the response S₀ to Sₖ₋₁ vanish, and the Taylor series of H about it gives
    the limit Re(Sₖ₊₁/Sₖ)/(k + 1).
    """
    frequencies, delay = f.ravel(), np.zeros(f.size)
    pending = np.arange(f.size)
    ramp = np.arange(len(taps)) / len(taps)  # n scaled down, so that its powers cannot overflow
    weighted, sums = taps, spectrum(taps, frequencies)
    for multiplicity in range(len(taps)):
        is_resolved = np.abs(sums) > _SUM_NOISE * np.abs(weighted).sum()
        weighted = weighted * ramp
        next_sums = spectrum(weighted, frequencies[pending])
        ratios = next_sums[is_resolved] / sums[is_resolved]
        delay[pending[is_resolved]] = ratios.real * len(taps) / (multiplicity + 1)
        pending, sums = pending[~is_resolved], next_sums[~is_resolved]
        if not pending.size:
            break
    return delay.reshape(f.shape)
