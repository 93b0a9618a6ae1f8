"""The outline of a magnitude response: a named shape where that is plain, else a description."""

import math
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

import numpy as np

from filtercalc.analysis.response import Filter, Response
from filtercalc.numerics.filters import Digital
from filtercalc.task import kinds

# Gains, as shares of the peak.
_PASSED = 0.7  # half power, with room for a ripple of 3 dB
_DEEPEST_RIPPLE = 0.5  # a deeper dip divides a passband
_STOPPED = 0.4  # above the side lobe of the shortest moving average, which is 1/3
_DEEPEST_SHELF = 0.12  # 18 dB, about as far as an equaliser boosts or cuts
_NULL = 1e-5  # what the search for a minimum leaves of an exact zero
_FLAT_SWING = 0.01
_ALL_PASS_SWING = 1e-6
_TURN_NOISE = 1e-9  # a flat stretch turns at every rounding error

_LEAST_COMB_PERIOD = 3  # a function of z⁻² has a single band or notch
_NOTCH_ORDER = 2


class TurningPoint(NamedTuple):
    frequency: float  # a fraction of the sample rate
    gain: float

    def hertz(self, sample_rate: float) -> float:
        return self.frequency * sample_rate


@dataclass(frozen=True)
class Outline:
    # A filter type, or "notch", "comb", "allpass" or "flat". What has no plain name is "falling",
    # "rising", "peak", "dip" or "uneven".
    kind: str
    extrema: tuple[TurningPoint, ...]  # from 0 to half the sample rate, with both ends

    @property
    def type(self) -> str | None:
        """The filter type that it plainly is."""
        name = {"notch": "bandstop", "comb": "multiband"}.get(self.kind, self.kind)
        return name if name in kinds.TYPES else None

    @property
    def highest(self) -> TurningPoint:
        return max(self.extrema, key=lambda point: point.gain)

    @property
    def lowest(self) -> TurningPoint:
        return min(self.extrema, key=lambda point: point.gain)


def outline_of(response: Response) -> Outline:
    extrema = _extrema(response)
    gains = np.array([point.gain for point in extrema])
    return Outline(_kind(response.filter, (gains / gains.max()).tolist()), extrema)


def _extrema(response: Response) -> tuple[TurningPoint, ...]:
    inner_frequencies, inner_gains = response.turns
    at_zero, at_half_rate = response.filter.magnitude(np.array([0.0, 0.5]))
    frequencies = np.r_[0.0, inner_frequencies, 0.5]
    gains = np.r_[at_zero, inner_gains, at_half_rate]
    gains[gains < _TURN_NOISE * response.peak] = 0.0
    first, *turns, last = map(TurningPoint, frequencies.tolist(), gains.tolist())
    kept = [first]
    for point in turns:
        if abs(point.gain - kept[-1].gain) > _TURN_NOISE * response.peak:
            kept.append(point)
    if len(kept) > 1 and abs(last.gain - kept[-1].gain) <= _TURN_NOISE * response.peak:
        kept.pop()
    return (*kept, last)


def _kind(filter: Filter, gains: list[float]) -> str:
    """The kind of outline, from the gains at the turning points as shares of the peak."""
    trough = min(gains)
    if 1 - trough <= _FLAT_SWING:
        return "allpass" if 1 - trough <= _ALL_PASS_SWING else "flat"
    if _period(filter) >= _LEAST_COMB_PERIOD:
        return "comb"
    has_one_dip = len(gains) == 3 and gains[1] == trough
    if has_one_dip and min(gains[0], gains[-1]) > _STOPPED and trough < _DEEPEST_SHELF:
        is_notch = trough < _NULL and len(np.trim_zeros(filter.b)) - 1 <= _NOTCH_ORDER
        return "notch" if is_notch else "bandstop"
    is_equaliser = trough > _DEEPEST_SHELF and _has_a_zero_per_pole(filter)
    if not is_equaliser and (layout := _plain_layout(gains)):
        kind = kinds.type_with(layout)
        return kind.name if kind else "multiband"
    if len(gains) == 2:
        return "falling" if gains[0] > gains[1] else "rising"
    if len(gains) == 3:
        return "dip" if has_one_dip else "peak"
    return "uneven"


def _period(filter: Filter) -> int:
    """The largest K for which H(z), but for a delay, is a function of z to the power K."""
    rows = [filter.b, filter.a] if isinstance(filter, Digital) else [filter.b]
    steps = []
    for row in map(np.abs, rows):
        steps += np.diff(np.flatnonzero(row > _TURN_NOISE * row.max())).tolist()
    return math.gcd(*steps)


def _has_a_zero_per_pole(filter: Filter) -> bool:
    if not isinstance(filter, Digital):
        return False
    return sum(map(bool, filter.zeros)) == sum(map(bool, filter.poles))


def _plain_layout(gains: list[float]) -> tuple[str, ...]:
    """The bands from 0 up; none if some stretch is neither plainly passed nor plainly stopped."""
    runs = [list(run) for _, run in groupby(gains, key=lambda gain: gain >= _DEEPEST_RIPPLE)]
    has_weak_end = any(_STOPPED < gain < _PASSED for gain in (gains[0], gains[-1]))
    if has_weak_end or any(_STOPPED < max(run) < _PASSED for run in runs) or len(runs) == 1:
        return ()
    return tuple("pass" if max(run) >= _PASSED else "stop" for run in runs)
