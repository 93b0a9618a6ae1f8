"""Lists that are right but for what copying does to them: a sign, or numbers at one place.

Such a list may be a right answer that was badly typed or read, so it is never called wrong.
"""

from collections.abc import Iterator

import numpy as np

from filtercalc.classroom.checking.answers.written import Written
from filtercalc.classroom.checking.policy import LEAST_KEPT_NUMBERS, MOST_STRAY_NUMBERS
from filtercalc.numerics.arrays import Floats

DAMAGED = "but it is right apart from one sign, or lost or stray numbers at one place"


def mended(written: Written, expected: Floats) -> Written | None:
    """The list after the one repair that brings it nearest to `expected`, if it needs any.

    A lost number may have been anything, so it gets a slack as large as the list's values.
    None if the lengths are too far apart.
    """
    surplus = len(written) - len(expected)
    if surplus > MOST_STRAY_NUMBERS:
        return None
    if surplus < 0 and np.count_nonzero(written.values) < LEAST_KEPT_NUMBERS:
        return None
    if surplus == 0:
        gains = np.abs(written.values - expected) - np.abs(written.values + expected)
        values, place = written.values.copy(), int(gains.argmax())
        if gains[place] > 2 * written.slack[place]:
            values[place] *= -1
        return Written(values, written.slack)
    place = _place_of_damage(written.values, expected)
    if surplus > 0:
        strays = slice(place, place + surplus)
        return Written(np.delete(written.values, strays), np.delete(written.slack, strays))
    lost = expected[place : place - surplus]
    unknown = np.full(len(lost), np.abs(expected).max())
    return Written(np.insert(written.values, place, lost), np.insert(written.slack, place, unknown))


def mirrored_halves(written: Written) -> Iterator[Floats]:
    """What symmetric taps were before the damage, if one side of their largest tap is whole."""
    for values in (written.values, written.values[::-1]):
        for centre in np.abs(values).argsort()[-MOST_STRAY_NUMBERS - 1 :]:  # strays may be larger
            half = values[: centre + 1]
            yield np.concatenate([half, half[-2::-1]])
            yield np.concatenate([half, half[::-1]])


def _place_of_damage(values: Floats, expected: Floats) -> int:
    """Up to this index the lists agree best from their starts, and after it from their ends."""
    shared = min(len(values), len(expected))
    from_start = np.abs(values[:shared] - expected[:shared])
    from_end = np.abs(values[-shared:] - expected[-shared:])
    before = np.append(0, from_start.cumsum())
    after = np.append(from_end[::-1].cumsum()[::-1], 0)
    return int((before + after).argmin())
