"""Fixed-point coefficients: what each form of the filter keeps at a word length."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

import numpy as np

from filtercalc.analysis.contrast import contrast, digits_apart
from filtercalc.analysis.forms import Section
from filtercalc.analysis.precision import NULL_DB, Altered, least_from_which_on
from filtercalc.analysis.response import Response, attenuation
from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.filters import Digital, Taps, on_unit_circle
from filtercalc.task import limits
from filtercalc.task.model import Task

PASSBAND_TOLERANCE_DB = 0.1
STOPBAND_TOLERANCE_DB = 0.5
GAIN_TOLERANCE = 0.01  # of the peak gain, for a task without a mask
_LEVEL_PLACES = 2
_ERROR_DIGITS = 3
_DIP_DB = 10.0  # a passband that loses this much may hold a null that the grid steps over
_DIP_ZOOMS = 8  # each narrows the bracket sixteenfold
_WIDEST_GRID_STEP = 1e-3

Sections = tuple[Section, ...]


@dataclass(frozen=True, eq=False)
class Quantised:
    bits: int
    sections: Sections
    gains: Floats | None  # None where the filter is unstable
    passband_db: float | None = None
    stopband_db: float | None = None
    error: float | None = None  # the largest change of the gain
    keeps_spec: bool = False
    dip: tuple[float, float] | None = None  # the frequency and gain of one that the grid misses

    @property
    def is_stable(self) -> bool:
        return self.gains is not None

    @property
    def has_passband_null(self) -> bool:
        return (self.passband_db or 0) > NULL_DB

    @property
    def poles(self) -> list[complex]:
        return [complex(pole) for section in self.sections for pole in np.roots(section.a)]


@dataclass(frozen=True)
class FormStudy:
    trials: tuple[Quantised, ...]
    least_bits: int | None  # from which on every word length keeps the levels

    @property
    def lucky_bits(self) -> list[int]:
        """Word lengths that keep the levels although a longer one does not."""
        least = self.least_bits or math.inf
        return [trial.bits for trial in self.trials if trial.keeps_spec and trial.bits < least]

    @property
    def last_failure(self) -> int:
        return self.least_bits - 1 if self.least_bits else limits.WORD_LENGTHS[1]


@dataclass(frozen=True, eq=False)
class WordLengthStudy:
    grid: Floats
    gains: Floats
    forms: dict[str, FormStudy]
    level_limits: tuple[float, float] | None  # in dB, of the passbands and the stopbands
    error_limit: float  # applies where there are no levels

    @property
    def _trials(self) -> list[Quantised]:
        return [trial for form in self.forms.values() for trial in form.trials]

    @property
    def has_passband_null(self) -> bool:
        return any(trial.has_passband_null for trial in self._trials)

    @property
    def level_places(self) -> int:
        """The decimals that show on which side of its limit every level lies."""
        places = [_LEVEL_PLACES]
        for trial in self._trials:
            reached = trial.passband_db, trial.stopband_db
            for level, limit in zip(reached, self.level_limits or (), strict=False):
                if level is not None:
                    places.append(contrast(level, limit, _LEVEL_PLACES).places)
        return max(places)

    @property
    def error_digits(self) -> int:
        errors = [trial.error for trial in self._trials if trial.error is not None]
        digits = [digits_apart(error, self.error_limit, _ERROR_DIGITS) for error in errors]
        return max(digits, default=_ERROR_DIGITS)


def quantise(values: Sequence[float], bits: int) -> tuple[float, ...]:
    """Two's complement words with one binary point, placed to fit the largest value."""
    array = np.asarray(values, dtype=float)
    if not array.any():
        return tuple(values)
    step = math.ldexp(1.0, math.frexp(np.abs(array).max())[1] - (bits - 1))
    words = np.clip(np.round(array / step), -(2 ** (bits - 1)), 2 ** (bits - 1) - 1)
    return tuple((words * step).tolist())


def _quantised(sections: Sections, bits: int) -> Sections:
    return tuple(Section(quantise(s.b, bits), (1.0, *quantise(s.a[1:], bits))) for s in sections)


def _grid_with_edges(task: Task, response: Response) -> tuple[Floats, Floats]:
    edges = np.array(task.passband + task.stopband) / task.sample_rate
    return edges, np.concatenate([response.grid, edges])


def study_fir(task: Task, taps: Taps, response: Response, bits: Sequence[int]) -> WordLengthStudy:
    edges, grid = _grid_with_edges(task, response)

    def gains(sections: Sections) -> Floats:
        altered = Taps(np.array(sections[0].b))
        return np.concatenate([Response.of(altered).gains, altered.magnitude(edges)])

    direct = (Section(tuple(taps.b.tolist())),)
    return _study(task, grid, gains(direct), {"direct": (direct, gains)}, bits)


def study_iir(
    task: Task,
    digital: Digital,
    response: Response,
    cascade: Sections,
    branches: Sections,
    bits: Sequence[int],
) -> WordLengthStudy:
    grid = _grid_with_edges(task, response)[1]
    altered = Altered(digital, grid)

    def direct(sections: Sections) -> Floats | None:
        return altered.direct(
            *([Decimal(v) for v in row] for row in (sections[0].b, sections[0].a))
        )

    forms: dict[str, tuple[Sections, Callable[[Sections], Floats | None]]] = {
        "direct": ((Section.of(digital),), direct),
        "cascade": (cascade, lambda sections: altered.sections(sections, in_parallel=False)),
        "parallel": (branches, lambda sections: altered.sections(sections, in_parallel=True)),
    }
    return _study(task, grid, digital.magnitude(grid), forms, bits)


def _bottom_of_dip(
    sections: Sections, in_parallel: bool, grid: Floats, gains: Floats
) -> tuple[float, float]:
    """The least gain near the grid's lowest point. Rounding can put a null between two points."""
    grid, firsts = np.unique(grid, return_index=True)
    gains = gains[firsts]
    for _ in range(_DIP_ZOOMS):
        lowest = int(gains.argmin())
        neighbours = grid[max(lowest - 1, 0) : lowest + 2]
        # A neighbour across a stopband is no neighbour.
        neighbours = neighbours[np.abs(neighbours - grid[lowest]) <= _WIDEST_GRID_STEP]
        grid = np.linspace(neighbours[0], neighbours[-1], 33)
        parts = [section.at(on_unit_circle(-grid)) for section in sections]
        gains = np.abs(np.sum(parts, axis=0) if in_parallel else np.prod(parts, axis=0))
    return float(grid[gains.argmin()]), float(gains.min())


def _study(
    task: Task,
    grid: Floats,
    true_gains: Floats,
    forms: dict[str, tuple[Sections, Callable[[Sections], Floats | None]]],
    word_lengths: Sequence[int],
) -> WordLengthStudy:
    inside = {kind: np.zeros(len(grid), bool) for kind in ("pass", "stop")}
    for kind, low, high in task.bands:
        inside[kind] |= (grid >= low / task.sample_rate) & (grid <= high / task.sample_rate)

    def achieved(gains: Floats) -> tuple[float, float]:
        passband = gains[inside["pass"]]
        deviation = np.abs(attenuation([passband.min(), passband.max()])).max()
        return float(deviation), float(attenuation(gains[inside["stop"]].max()))

    # A design that misses its mask is held to the levels that it does reach.
    level_limits, error_limit = None, float(GAIN_TOLERANCE * true_gains.max())
    if task.has_mask:
        level_limits = (
            max(task.levels[0], achieved(true_gains)[0]) + PASSBAND_TOLERANCE_DB,
            min(task.levels[1], achieved(true_gains)[1]) - STOPBAND_TOLERANCE_DB,
        )

    def trial(form: str, bits: int) -> Quantised:
        original, gains_of = forms[form]
        sections = _quantised(original, bits)
        if (gains := gains_of(sections)) is None or not np.isfinite(gains).all():
            return Quantised(bits, sections, None)
        error = float(np.abs(gains - true_gains).max())
        if level_limits is None:
            return Quantised(bits, sections, gains, error=error, keeps_spec=error <= error_limit)
        passband, stopband = achieved(gains)
        keeps = passband <= level_limits[0] and stopband >= level_limits[1]
        return Quantised(bits, sections, gains, passband, stopband, error, keeps)

    def with_true_dip(form: str, found: Quantised) -> Quantised:
        if found.gains is None or (found.passband_db or 0) < _DIP_DB:
            return found
        passband = grid[inside["pass"]]
        dip = _bottom_of_dip(
            found.sections, form == "parallel", passband, found.gains[inside["pass"]]
        )
        return replace(
            found, dip=dip, passband_db=max(found.passband_db or 0, float(attenuation(dip[1])))
        )

    def study(form: str) -> FormStudy:
        least = least_from_which_on(lambda bits: trial(form, bits).keeps_spec, *limits.WORD_LENGTHS)
        return FormStudy(
            tuple(with_true_dip(form, trial(form, bits)) for bits in word_lengths), least
        )

    studies = {form: study(form) for form in forms}
    return WordLengthStudy(grid, true_gains, studies, level_limits, error_limit)
