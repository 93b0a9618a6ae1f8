"""Equiripple design by the Remez exchange."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from filtercalc.design.fir.core import narrowest_transition
from filtercalc.design.fir.deviations import (
    band_deviations,
    has_levels,
    largest_step,
    least_deviation,
    one_level,
)
from filtercalc.design.fir.sizes import size_rules
from filtercalc.errors import Problem, refusal
from filtercalc.numerics.arrays import Floats, np
from filtercalc.numerics.filters import mirrored
from filtercalc.task.kinds import FIR_METHODS, TYPES, FirMethod, FirSteps
from filtercalc.task.model import FirSpec, Task

# Points of the Remez grid per tap. SciPy's own 16 lose up to 0.02 dB, which can cost two taps, so
# the coarser grids serve only where the exchange fails on the fine one.
GRID_DENSITIES = (64, 32, 16)
_MOST_GRID_POINTS = 2**21
_ZERO_TAP = 1e-14  # a mask symmetric about fT/4 zeroes every other tap
_LEAST_BAND_POINTS = 4  # of size·density·width, for the narrowest band
_MOST_WEIGHT = 1e9  # with a greater one, the other bands' errors are lost in rounding
_MOST_EXCHANGES = 60  # more than SciPy's own 25, as it stops in silence at the limit


@dataclass(frozen=True)
class EquirippleSteps(FirSteps):
    weights: tuple[float, ...]
    stopband_weight: float | None  # of the first stopband, over that of the first passband
    grid_density: int

    @property
    def band_weights(self) -> tuple[float, ...]:
        return self.weights


def _weights(task: Task, fir: FirSpec) -> tuple[float, ...]:
    """Each band's weight: as given, or in inverse proportion to its δ, or else equal."""
    if fir.weights:
        return fir.weights
    deviations = [delta or 1.0 for delta in band_deviations(task)]
    return tuple(deviations[task.layout.index("pass")] / delta for delta in deviations)


def _stopband_weight(task: Task, weights: tuple[float, ...]) -> float | None:
    if "stop" not in task.layout:
        return None
    return weights[task.layout.index("stop")] / weights[task.layout.index("pass")]


def _grid_densities(size: int, least: int) -> list[int]:
    """The densities to try in turn, none below `least`."""
    densities = [max(density, least) for density in GRID_DENSITIES]
    densities.append(2 * densities[-1])  # a second chance where `least` has made them all equal
    return [density for density in dict.fromkeys(densities) if size * density <= _MOST_GRID_POINTS]


def _design(task: Task, fir: FirSpec, size: int) -> tuple[Floats, EquirippleSteps]:
    from scipy.signal import remez

    edges = [edge / task.sample_rate for band in task.bands for edge in (band.low, band.high)]
    weights = _weights(task, fir)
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
            steps = EquirippleSteps(weights, _stopband_weight(task, weights), grid)
            return mirrored(taps[size // 2 :], size), steps
    cause = f"the Remez exchange did not converge at {size} taps"
    fix = "lower the size, make the transition bands equally wide, or use the Kaiser window"
    raise refusal("fir.size", f"{cause}; {fix}")


def estimate_deviations(task: Task) -> tuple[float, float] | None:
    """δp and δs for Kaiser's formula, which is for a unit step of the gain."""
    passing = least_deviation(task, "pass")
    stopping = least_deviation(task, "stop") if "stop" in task.layout else passing
    if passing is None or stopping is None:
        return None
    return passing / largest_step(task), stopping / largest_step(task)


def _estimate(task: Task, fir: FirSpec) -> float | None:
    """Kaiser's estimate of an equiripple filter's size: (−10·lg(δp·δs) − 13)/(14.6·Δf) + 1.

    Δf is a fraction of the sample rate. See J. F. Kaiser, Proc. IEEE ISCAS (1974), pp. 20–23.
    """
    deviations = estimate_deviations(task)
    if deviations is None:
        return None
    level = -10 * math.log10(math.prod(deviations))
    transition = narrowest_transition(task) / task.sample_rate
    return (level - 13) / (14.6 * transition) + 1 if level > 13 else None


def _levels_needed(task: Task, fir: FirSpec) -> list[str]:
    if fir.size is not None and (fir.weights or not has_levels(task)):
        return []
    if fir.weights and not fir.is_estimated:
        return one_level(task)
    return ["ap", "as"] if "stop" in task.layout else ["ap"]


def _weight_rules(task: Task, weights: tuple[float, ...]) -> Iterator[Problem]:
    count = len(task.layout)
    if count and len(weights) != count:
        fix = "give one for each band, from the lowest frequency up"
        yield Problem("fir.weights", f"has {len(weights)} values for {count} bands; {fix}")
    elif not all(1 / _MOST_WEIGHT <= weight <= _MOST_WEIGHT for weight in weights):
        yield Problem("fir.weights", f"must lie between {1 / _MOST_WEIGHT:g} and {_MOST_WEIGHT:g}")


def _rules(task: Task, fir: FirSpec) -> Iterator[Problem]:
    yield from size_rules(task, fir)
    if fir.weights is not None:
        yield from _weight_rules(task, fir.weights)
    if task.type in TYPES and task.kind.is_antisymmetric:
        cause = f"equiripple designs bands of constant gain, which type '{task.type}' has not"
        yield Problem("fir.method", f"{cause}; write 'method: window' and name a window")
    elif task.is_tuned and not task.passband:
        yield Problem("fir.method", "equiripple needs 'passband' and 'stopband', not a cutoff")


FIR_METHODS.register(
    FirMethod(
        name="equiripple",
        spellings="remez,parks-mcclellan,firpm,ремеза,рівнохвильовий",
        rank=2,
        design=_design,
        keys=("weights",),
        rules=_rules,
        levels_needed=_levels_needed,
        estimate=_estimate,
        search_limit=2001,
        fruitless_limit=301,
        is_optimal=True,
    )
)
