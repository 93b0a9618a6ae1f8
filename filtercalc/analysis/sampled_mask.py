"""A mask laid over a fixed grid, for measuring many roundings of one filter quickly."""

import numpy as np
from numpy.typing import NDArray

from filtercalc.analysis.response import Curve, attenuation, extremum
from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.mask import Bounds, Mask


class SampledMask:
    """The grid is in fractions of the rate and must hold the mask's edges."""

    def __init__(self, mask: Mask | None, rate: float, grid: Floats) -> None:
        self.requirements = mask.requirements if mask else []
        self._mask, self._rate, self._grid = mask, rate, grid
        self._inside: dict[Bounds, NDArray[np.bool_]] = {}
        for band in mask.bands if mask else ():
            inside = self._inside.setdefault(band.bounds, np.zeros(len(grid), bool))
            inside |= (grid >= band.low / rate) & (grid <= band.high / rate)

    def refined(self, curve: Curve, gains: Floats) -> tuple["SampledMask", Floats]:
        """This mask and the gains, with the curve's true extremes in each band added to them."""
        grid, firsts = np.unique(self._grid, return_index=True)
        places, values = [], []
        for band in self._mask.bands if self._mask else ():
            inside = (grid >= band.low / self._rate) & (grid <= band.high / self._rate)
            for sign in (1, -1) if band.bounds.kind == "pass" else (1,):
                place, value = extremum(curve, grid[inside], gains[firsts][inside], sign)
                places.append(place)
                values.append(value)
        finer = SampledMask(self._mask, self._rate, np.r_[self._grid, places])
        return finer, np.r_[gains, values]

    def extremes(self, bounds: Bounds, gains: Floats) -> tuple[float, float]:
        """The least and the greatest gain in the bands with these bounds."""
        inside = gains[self._inside[bounds]]
        return float(inside.min()), float(inside.max())

    def excess(self, bounds: Bounds, gains: Floats) -> float:
        """The dB by which the gains break one of `requirements`; negative where they keep it."""
        excess = bounds.excess(*self.extremes(bounds, gains))
        assert excess is not None
        return excess

    def ideal_gains(self) -> Floats:
        """The ideal gain at each point of the grid; 0 outside the passbands."""
        gains = np.zeros(len(self._grid))
        for bounds, inside in self._inside.items():
            gains[inside] = np.maximum(gains[inside], bounds.gain)
        return gains

    def passband_level(self, gains: Floats) -> float | None:
        """The largest departure from the ideal gain in dB, if there is a passband."""
        departures = [
            np.abs(attenuation(np.divide(self.extremes(bounds, gains), bounds.gain))).max()
            for bounds in self._inside
            if bounds.kind == "pass"
        ]
        return float(max(departures)) if departures else None

    def stopband_level(self, gains: Floats) -> float | None:
        """The least attenuation in dB, if there is a stopband."""
        peaks = [self.extremes(each, gains)[1] for each in self._inside if each.kind == "stop"]
        return float(attenuation(max(peaks))) if peaks else None
