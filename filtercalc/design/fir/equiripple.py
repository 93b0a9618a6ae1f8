"""Equiripple design by the Remez exchange."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from filtercalc.design.fir.core import narrowest_transition
from filtercalc.errors import Problem, refusal
from filtercalc.numerics import levels
from filtercalc.numerics.arrays import Floats, np
from filtercalc.numerics.filters import mirrored
from filtercalc.task.kinds import FIR_METHODS, FirMethod
from filtercalc.task.model import Task

# Points of the Remez grid per tap. SciPy's own 16 lose up to 0.02 dB, which can cost two taps, so
# the coarser grids serve only where the exchange fails on the fine one.
GRID_DENSITIES = (64, 32, 16)
_MOST_GRID_POINTS = 2**21
_ZERO_TAP = 1e-14  # a mask symmetric about fT/4 zeroes every other tap
_LEAST_BAND_POINTS = 4  # of size·density·width, for the narrowest band
_MOST_EXCHANGES = 60  # more than SciPy's own 25, as it stops in silence at the limit


@dataclass(frozen=True)
class EquirippleSteps:
    stopband_weight: float
    grid_density: int


def _grid_densities(size: int, least: int) -> list[int]:
    """The densities to try in turn, none below `least`."""
    densities = [max(density, least) for density in GRID_DENSITIES]
    densities.append(2 * densities[-1])  # a second chance where `least` has made them all equal
    return [density for density in dict.fromkeys(densities) if size * density <= _MOST_GRID_POINTS]


def _design(task: Task, size: int) -> tuple[Floats, EquirippleSteps]:
    from scipy.signal import remez

    ap, as_ = task.levels
    weight = levels.passband_deviation(ap) / levels.gain(as_)
    edges = [edge / task.sample_rate for band in task.bands for edge in (band.low, band.high)]
    weights = [1.0 if band.kind == "pass" else weight for band in task.bands]
    # SciPy's routine misbehaves when a band holds almost no points of its grid.
    narrowest = min(band.high - band.low for band in task.bands) / task.sample_rate
    least = math.ceil(_LEAST_BAND_POINTS / (size * narrowest))
    for grid in _grid_densities(size, least):
        try:
            taps = remez(
                size,
                edges,
                task.ideal_gains,
                weight=weights,
                maxiter=_MOST_EXCHANGES,
                grid_density=grid,
            )
        except ValueError:
            continue
        if np.isfinite(taps).all():
            taps[np.abs(taps) < _ZERO_TAP] = 0.0
            return mirrored(taps[size // 2 :], size), EquirippleSteps(weight, grid)
    cause = f"the Remez exchange did not converge at {size} taps"
    fix = "lower the size, make the transition bands equally wide, or use the Kaiser window"
    raise refusal("fir.size", f"{cause}; {fix}")


def _estimate(task: Task) -> float | None:
    """Kaiser's formula for optimal filters."""
    ap, as_ = task.levels
    level = -10 * math.log10(levels.passband_deviation(ap) * levels.gain(as_))
    transition = narrowest_transition(task) / task.sample_rate
    return (level - 13) / (14.6 * transition) + 1 if level > 13 else None


def _rules(task: Task) -> Iterator[Problem]:
    if task.is_tuned and not task.passband:
        yield Problem("fir.method", "equiripple needs 'passband' and 'stopband', not a cutoff")


FIR_METHODS.register(
    FirMethod(
        name="equiripple",
        spellings="remez,parks-mcclellan,firpm,ремеза,рівнохвильовий",
        rank=2,
        design=_design,
        rules=_rules,
        estimate=_estimate,
        search_limit=2001,
        fruitless_limit=301,
        is_optimal=True,
    )
)
