"""A filter's response on a grid that resolves every ripple. Frequencies are fractions of fT."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray

from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.filters import Digital, Taps, on_unit_circle

Filter = Digital | Taps
_FLOOR = 1e-20  # keeps the attenuation at an exact zero finite
_ZOOM = np.linspace(0, 1, 9)
_ZOOM_STEPS = 7  # each narrows a bracket fourfold


def attenuation(magnitude: ArrayLike) -> Floats:
    return -20 * np.log10(np.maximum(magnitude, _FLOOR)) + 0.0


def root_grid(digital: Digital) -> Floats:
    """An even grid, with more points around each root the nearer it lies to the unit circle."""
    pieces = [np.linspace(0, 0.5, 513)]
    closest = 1 - digital.radius
    for root in {*digital.poles, *digital.zeros}:
        if root.imag >= 0 and (distance := max(abs(1 - abs(root)), closest)) < 0.2:
            reach = math.asinh(0.5 / distance)
            offsets = distance * np.sinh(np.arange(0, reach, 0.12))
            pieces += [(abs(np.angle(root)) + sign * offsets) / (2 * np.pi) for sign in (1, -1)]
    grid = np.unique(np.clip(np.concatenate(pieces), 0, 0.5))
    # Near-duplicates would shrink the brackets in which extrema are refined.
    return np.append(grid[:-1][np.diff(grid) > 1e-4 * closest], 0.5)


@dataclass(frozen=True, eq=False)
class Response:
    filter: Filter
    grid: Floats
    gains: Floats

    @classmethod
    def of(cls, filter: Filter) -> "Response":
        if isinstance(filter, Digital):
            grid = root_grid(filter)
            return cls(filter, grid, filter.magnitude(grid))
        points = max(2048, 1 << (32 * len(filter.b)).bit_length())
        return cls(filter, np.fft.rfftfreq(points), np.abs(np.fft.rfft(filter.b, points)))

    def between(self, low: float, high: float) -> tuple[Floats, Floats]:
        """The grid and gains of a band, with its exact edges."""
        margin = 1e-9 * (high - low)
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
        grid, gains = self.between(low, high)
        values = np.r_[-np.inf, sign * gains, -np.inf]
        peaks = np.flatnonzero((values[1:-1] >= values[:-2]) & (values[1:-1] >= values[2:]))
        # Between grid points a peak rises by less than it falls to its lower neighbour.
        bounds = 2 * values[peaks + 1] - np.minimum(values[peaks], values[peaks + 2])
        peaks = peaks[bounds >= values.max()]
        peaks = peaks[np.argsort(-values[peaks + 1], kind="stable")[:24]]
        places, values = self._refined(grid, peaks, sign)
        best = np.argmax(sign * values)
        return float(places[best]), float(values[best])

    @cached_property
    def turning_points(self) -> Floats:
        """The frequencies of all local extrema inside the base band."""
        slopes = np.sign(np.diff(self.gains))
        places = []
        for sign in (1, -1):
            turns = np.flatnonzero((slopes[:-1] == sign) & (slopes[1:] == -sign)) + 1
            places.append(self._refined(self.grid, turns, sign)[0])
        return np.sort(np.concatenate(places))

    def _refined(self, grid: Floats, peaks: NDArray[np.intp], sign: int) -> tuple[Floats, Floats]:
        """The places and gains of the extrema near these grid points, by zooming in on each."""
        left, right = grid[np.maximum(peaks - 1, 0)], grid[np.minimum(peaks + 1, len(grid) - 1)]
        rows = np.arange(len(peaks))
        for _ in range(_ZOOM_STEPS):
            points = left[:, None] + (right - left)[:, None] * _ZOOM
            gains = self.filter.magnitude(points)
            best = (sign * gains).argmax(axis=1)
            left = points[rows, np.maximum(best - 1, 0)]
            right = points[rows, np.minimum(best + 1, len(_ZOOM) - 1)]
        return points[rows, best], gains[rows, best]

    def crossing(self, inside: float, outside: float, level: float) -> float:
        """Where the gain passes `level` between two frequencies on either side of it."""
        for _ in range(10):
            points = inside + (outside - inside) * _ZOOM
            above = self.filter.magnitude(points) >= level
            step = max(int(np.argmax(above != above[0])), 1)
            inside, outside = points[step - 1], points[step]
        return float(inside + outside) / 2


def group_delay(digital: Digital, f: ArrayLike) -> Floats:
    """In samples, summed over the roots: differentiating the polynomials loses every digit."""
    z = on_unit_circle(f)
    delay = np.zeros(z.shape)
    for roots, sign in ((digital.poles, 1), (digital.zeros, -1)):
        for root in roots:
            # A root on the circle delays by half a sample everywhere; its jump is no delay.
            is_on_circle = sign < 0 and abs(abs(root) - 1) < 1e-12
            delay += sign * (0.5 if is_on_circle else (z / (z - root)).real)
    return delay
