"""The digits that a measured value and its limit need, for their comparison to be seen."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from filtercalc.analysis.verdict import TOLERANCE_DB

USUAL_PLACES = 3
# Enough to show any difference above the verdict's tolerance.
MOST_PLACES = 7
_MOST_DIGITS = 9  # values that agree further differ by rounding noise
_LIMIT_DIGITS = 3  # significant digits of a limit that has no short decimal form
_DECIMAL_NOISE = 1e-12  # what arithmetic in doubles adds to a short decimal


@dataclass(frozen=True)
class Contrast:
    """Two values, rounded to `places` decimals. They are equal only if the verdict finds so."""

    achieved: float
    required: float
    places: int

    @property
    def is_equal(self) -> bool:
        return self.achieved == self.required


def contrast(achieved: float, required: float, least_places: int = USUAL_PLACES) -> Contrast:
    """Two levels in dB, with the fewest decimals that keep the limit whole and tell them apart."""
    places = max(least_places, _places_of(required))
    if abs(achieved - required) <= TOLERANCE_DB:
        return Contrast(round(required, places), round(required, places), places)
    while places < MOST_PLACES and round(achieved, places) == round(required, places):
        places += 1
    return Contrast(round(achieved, places), round(required, places), places)


def _places_of(limit: float) -> int:
    """The decimals of a limit as it was written; of a computed one, those of its first digits."""
    for places in range(MOST_PLACES):
        if math.isclose(round(limit, places), limit, rel_tol=_DECIMAL_NOISE):
            return places
    return _LIMIT_DIGITS - 1 - math.floor(math.log10(abs(limit)))


def significant(value: float, digits: int) -> float:
    return float(f"{value:.{digits - 1}e}")


def digits_apart(first: float, second: float, least: int) -> int:
    """The fewest significant digits that tell two values apart; `least` if none do."""
    for digits in range(least, _MOST_DIGITS + 1):
        if significant(first, digits) != significant(second, digits):
            return digits
    return least


def print_alike(measured: Sequence[float], given: Sequence[float], digits: int = 5) -> bool:
    """Whether the values are the same to the reader, who must not see them contrasted."""
    return [significant(x, digits) for x in measured] == [significant(x, digits) for x in given]
