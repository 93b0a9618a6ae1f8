"""Fixed-point coefficients: what each form of the filter keeps at a word length."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property, partial

import numpy as np

from filtercalc.analysis.contrast import contrast, digits_apart
from filtercalc.analysis.forms import Section, joint_gain
from filtercalc.analysis.precision import NULL_DB, RoundedGains, least_from_which_on
from filtercalc.analysis.response import Curve, Response, attenuation
from filtercalc.analysis.sampled_mask import SampledMask
from filtercalc.numerics import levels
from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.filters import Digital, Taps, on_unit_circle
from filtercalc.numerics.mask import Bounds, Mask
from filtercalc.numerics.words import WORD_LENGTHS

# What rounding may cost beyond the mask. A design that touches its limits could afford nothing.
PASSBAND_TOLERANCE_DB = 0.1
STOPBAND_TOLERANCE_DB = 0.5
GAIN_TOLERANCE = 0.01  # of the peak gain, where no mask sets a limit
_GRID_DOUBT_DB = 0.03  # the grid may miss the top of a peak by this much
_GAIN_AGREEMENT = 1e-4  # relative; finer than the levels are printed
_SPOT_CHECKS = slice(None, None, 8)
_LEVEL_PLACES = 2
_ERROR_DIGITS = 3
_DIP_DB = 10.0  # a passband that loses this much may hold a null that the grid steps over
_DIP_POINTS = 33
_DIP_ZOOMS = 8  # each narrows the bracket sixteenfold
_WIDEST_GRID_STEP = 1e-3  # a wider gap between passband points is another band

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
        return self.least_bits - 1 if self.least_bits else WORD_LENGTHS[1]


@dataclass(frozen=True, eq=False)
class WordLengthStudy:
    grid: Floats
    gains: Floats
    forms: dict[str, FormStudy]
    # The dB by which rounding may break each requirement of the mask.
    allowances: dict[Bounds, float]
    error_limit: float  # applies where there are no requirements

    @property
    def level_limits(self) -> tuple[float, float] | None:
        """The passband and stopband levels in dB that rounding must keep, if there are just two."""
        by_kind = {bounds.kind: bounds for bounds in self.allowances}
        if len(by_kind) != 2 or len(self.allowances) != 2:
            return None
        passband, stopband = by_kind["pass"], by_kind["stop"]
        deviation = passband.level(passband.limits[0], passband.limits[-1])
        loss = levels.attenuation(stopband.limits[-1])
        return deviation + self.allowances[passband], loss - self.allowances[stopband]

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
    _, integer_bits = math.frexp(np.abs(array).max())
    value_bits = bits - 1  # one is the sign
    step = math.ldexp(1.0, integer_bits - value_bits)
    words = np.clip(np.round(array / step), -(2**value_bits), 2**value_bits - 1)
    return tuple((words * step).tolist())


def _quantised(sections: Sections, bits: int) -> Sections:
    return tuple(Section(quantise(s.b, bits), (1.0, *quantise(s.a[1:], bits))) for s in sections)


@dataclass(frozen=True)
class _Form:
    """A structure's exact sections, and how to find its gains once they are rounded."""

    sections: Sections
    gains_of: Callable[[Sections], Floats | None]
    in_parallel: bool = False

    def curve(self, sections: Sections) -> Curve:
        return lambda f: joint_gain(sections, self.in_parallel, on_unit_circle(-f))


def _inner_edges(rate: float, mask: Mask | None) -> Floats:
    """The edges that a response's own grid may lack, as fractions of the rate."""
    edges = mask.edges if mask else []
    return np.array([edge / rate for edge in edges if 0 < edge < rate / 2])


def study_fir(
    response: Response, bits: Sequence[int], rate: float, mask: Mask | None = None
) -> WordLengthStudy:
    edges = _inner_edges(rate, mask)
    grid = np.concatenate([response.grid, edges])

    def gains(sections: Sections) -> Floats:
        taps = Taps(np.array(sections[0].b))
        return np.concatenate([Response.of(taps).gains, taps.magnitude(edges)])

    direct = (Section(tuple(response.filter.b.tolist())),)
    bench = _Bench(grid, gains(direct), SampledMask(mask, rate, grid))
    return bench.study({"direct": _Form(direct, gains)}, bits)


def study_iir(
    digital: Digital,
    response: Response,
    cascade: Sections,
    branches: Sections,
    bits: Sequence[int],
    rate: float,
    mask: Mask | None = None,
) -> WordLengthStudy:
    grid = np.concatenate([response.grid, _inner_edges(rate, mask)])
    rounded = RoundedGains(digital, grid)

    def direct(sections: Sections) -> Floats | None:
        (section,) = sections
        return rounded.direct(list(map(Decimal, section.b)), list(map(Decimal, section.a)))

    forms = {
        "direct": _Form((Section.of(digital),), direct),
        "cascade": _Form(cascade, partial(rounded.sections, in_parallel=False)),
        "parallel": _Form(branches, partial(rounded.sections, in_parallel=True), in_parallel=True),
    }
    return _Bench(grid, digital.magnitude(grid), SampledMask(mask, rate, grid)).study(forms, bits)


def _bottom_of_dip(curve: Curve, grid: Floats, gains: Floats) -> tuple[float, float]:
    """The least gain near the grid's lowest point. Rounding can put a null between two points."""
    grid, firsts = np.unique(grid, return_index=True)
    gains = gains[firsts]
    for _ in range(_DIP_ZOOMS):
        lowest = int(gains.argmin())
        neighbours = grid[max(lowest - 1, 0) : lowest + 2]
        # A neighbour across a stopband is no neighbour.
        neighbours = neighbours[np.abs(neighbours - grid[lowest]) <= _WIDEST_GRID_STEP]
        grid = np.linspace(neighbours[0], neighbours[-1], _DIP_POINTS)
        gains = curve(grid)
    return float(grid[gains.argmin()]), float(gains.min())


@dataclass(frozen=True, eq=False)
class _Bench:
    """Measures rounded forms of one filter against its true gains and its mask."""

    grid: Floats
    true_gains: Floats
    mask: SampledMask

    @cached_property
    def allowances(self) -> dict[Bounds, float]:
        """The dB by which rounding may break each requirement, counting the design's own miss."""
        tolerances = {"pass": PASSBAND_TOLERANCE_DB, "stop": STOPBAND_TOLERANCE_DB}
        return {
            bounds: max(self.mask.excess(bounds, self.true_gains), 0.0) + tolerances[bounds.kind]
            for bounds in self.mask.requirements
        }

    @cached_property
    def error_limit(self) -> float:
        return float(GAIN_TOLERANCE * self.true_gains.max())

    def study(self, forms: dict[str, _Form], word_lengths: Sequence[int]) -> WordLengthStudy:
        studies = {name: self._study_form(form, word_lengths) for name, form in forms.items()}
        return WordLengthStudy(
            self.grid, self.true_gains, studies, self.allowances, self.error_limit
        )

    def _study_form(self, form: _Form, word_lengths: Sequence[int]) -> FormStudy:
        listed = (self._trial(form, bits, is_listed=True) for bits in word_lengths)
        trials = tuple(self._with_true_dip(form, trial) for trial in listed)
        least = least_from_which_on(lambda bits: self._trial(form, bits).keeps_spec, *WORD_LENGTHS)
        return FormStudy(trials, least)

    def _trial(self, form: _Form, bits: int, is_listed: bool = False) -> Quantised:
        """Round a form to `bits`. Its extremes are refined if printed, or if they may decide."""
        sections = _quantised(form.sections, bits)
        gains = form.gains_of(sections)
        if gains is None or not np.isfinite(gains).all():
            return Quantised(bits, sections, None)
        error = float(np.abs(gains - self.true_gains).max())
        mask, measured = self.mask, gains
        if is_listed or 0 <= self._margin(mask, gains) < _GRID_DOUBT_DB:
            mask, measured = self._refined(form.curve(sections), gains)
        if self.allowances:
            keeps_spec = self._margin(mask, measured) >= 0
        else:
            keeps_spec = error <= self.error_limit
        passband, stopband = mask.passband_level(measured), mask.stopband_level(measured)
        return Quantised(bits, sections, gains, passband, stopband, error, keeps_spec)

    def _margin(self, mask: SampledMask, gains: Floats) -> float:
        """The dB that are left of the tightest allowance."""
        margins = [left - mask.excess(bounds, gains) for bounds, left in self.allowances.items()]
        return min(margins, default=math.inf)

    def _refined(self, curve: Curve, gains: Floats) -> tuple[SampledMask, Floats]:
        """The mask and the gains with the true extremes added, if doubles can evaluate `curve`."""
        with np.errstate(all="ignore"):
            in_doubles = curve(self.grid[_SPOT_CHECKS])
        if np.allclose(in_doubles, gains[_SPOT_CHECKS], rtol=_GAIN_AGREEMENT):
            return self.mask.refined(curve, gains)
        return self.mask, gains

    def _with_true_dip(self, form: _Form, trial: Quantised) -> Quantised:
        if trial.gains is None or trial.passband_db is None or trial.passband_db < _DIP_DB:
            return trial
        ideal = self.mask.ideal_gains()
        passes = ideal > 0
        shares = trial.gains[passes] / ideal[passes]
        frequency, gain = _bottom_of_dip(form.curve(trial.sections), self.grid[passes], shares)
        loss = float(attenuation(gain / ideal[passes][shares.argmin()]))
        return replace(trial, dip=(frequency, gain), passband_db=max(trial.passband_db, loss))
