"""An FIR filter against an ideal curve, and the zeros that its symmetry forces."""

from dataclasses import dataclass

import numpy as np

from filtercalc.analysis.response import Response
from filtercalc.numerics.arrays import ArrayLike, Floats
from filtercalc.numerics.filters import LinearPhase, Taps
from filtercalc.solution.operands import operand_digits
from filtercalc.task.model import Task

CLOSE_SHARE = 0.05  # of the ideal magnitude: within it a filter is said to follow the ideal
_TABLE_SHARES = (0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 1.0)  # of half the sample rate
_WORKED_SHARE = 0.5  # far from both ends, where the forced zeros lie
_GAIN_NOISE = 1e-13  # what rounding leaves of a forced zero
_FORCED_ZEROS = {
    LinearPhase.SYMMETRIC_ODD: (),
    LinearPhase.SYMMETRIC_EVEN: (-1,),
    LinearPhase.ANTISYMMETRIC_ODD: (1, -1),
    LinearPhase.ANTISYMMETRIC_EVEN: (1,),
}


def forced_zeros(taps: Taps) -> tuple[int, ...]:
    """The values of z at which every filter of this linear-phase type is zero."""
    return _FORCED_ZEROS[taps.linear_phase] if taps.linear_phase else ()


@dataclass(frozen=True)
class ErrorPoint:
    frequency: float
    ideal: float
    gain: float

    @property
    def error(self) -> float:
        return self.gain - self.ideal


@dataclass(frozen=True, eq=False)
class IdealError:
    """Magnitudes from 0 to half the sample rate. Frequencies are in Hz."""

    points: tuple[ErrorPoint, ...]
    close_band: tuple[float, float] | None  # the widest in which the error is within the share

    @property
    def close_percent(self) -> float:
        return 100 * CLOSE_SHARE

    @property
    def digits(self) -> int:
        """The digits to print the worked gain and its ideal with, for their difference to hold."""
        return operand_digits(lambda gain, ideal: gain - ideal, self.worked.gain, self.worked.ideal)

    @property
    def worked(self) -> ErrorPoint:
        return self.points[_TABLE_SHARES.index(_WORKED_SHARE)]


def error_against_ideal(task: Task, response: Response) -> IdealError | None:
    amplitude = task.kind.ideal_amplitude
    if amplitude is None:
        return None
    ideal = np.abs(amplitude(2 * np.pi * response.grid))
    marks = np.array(_TABLE_SHARES) / 2
    gains = response.filter.magnitude(marks)
    gains[gains <= _GAIN_NOISE] = 0
    columns = marks * task.sample_rate, abs(amplitude(2 * np.pi * marks)), gains
    points = tuple(map(ErrorPoint, *(column.tolist() for column in columns)))
    is_close = np.abs(response.gains - ideal) <= CLOSE_SHARE * ideal + _GAIN_NOISE
    return IdealError(points, _widest_run(response.grid * task.sample_rate, is_close))


def _widest_run(frequencies: Floats, holds: ArrayLike) -> tuple[float, float] | None:
    changes = np.flatnonzero(np.diff(np.r_[False, holds, False]))
    runs = zip(frequencies[changes[::2]], frequencies[changes[1::2] - 1], strict=True)
    bands = [(float(low), float(high)) for low, high in runs if low < high]
    return max(bands, key=lambda band: band[1] - band[0], default=None)
