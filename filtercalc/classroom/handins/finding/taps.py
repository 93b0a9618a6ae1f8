"""Which of the lists and formulas may be the FIR filter's taps."""

from collections.abc import Iterator
from dataclasses import replace

from filtercalc.classroom.checking.answers.printed_lists import Numbers
from filtercalc.classroom.handins.finding import numerals
from filtercalc.classroom.handins.finding.document import Document
from filtercalc.classroom.handins.finding.formulas import HALF
from filtercalc.classroom.handins.finding.labels import Role, says_ideal
from filtercalc.classroom.handins.finding.numerals import ZERO
from filtercalc.classroom.handins.finding.polynomials import multiplied
from filtercalc.classroom.handins.finding.readings import Candidate, Ratio, Vector

_LEAST_TAPS = 3
_MOST_LISTS = 100  # each is compared with every other
_LEAST_MIRRORED = 0.6  # a slip spoils a pair or two; a list with fewer pairs is something else
_WINDOW_AT_ENDS = 0.15  # no tapering window is higher there: Hamming's is 0.08
_LEAST_WINDOW_SUM = 1.5  # taps add up to a gain of about 1 at most


def tap_candidates(
    vectors: list[Vector], ratios: list[Ratio], document: Document, size: int | None
) -> list[Candidate]:
    """`vectors` are those that have no denominator beside them."""
    vectors = vectors + [vector for ratio in ratios if (vector := _as_vector(ratio))]
    found = [c for vector in vectors for c in _candidates(vector, document, size)]
    if any(not c.guess and _has_size(c.taps, size) for c in found):
        found = [c for c in found if _has_size(c.taps, size)]  # the rest are other filters
    found = found[:_MOST_LISTS]
    return [c for c in found if not any(_is_before_window(c.taps, o.taps) for o in found)]


def _as_vector(ratio: Ratio) -> Vector | None:
    is_of_a_stage = ">" in ratio.name and not ratio.name.startswith("x>")
    if ratio.variable != "z" or not ratio.num or is_of_a_stage:
        return None
    if any(factor[0] != 1 or any(factor[1:]) for factor in ratio.den):  # but a power of z
        return None
    values = multiplied(ratio.num)
    for factor in ratio.gain:
        values = tuple(numerals.times(factor, value) for value in values)
    # Zero taps at the start show as a delay, and those at the end do not show at all.
    missing = _zeros_at_start(values) - _zeros_at_start(values[::-1])
    if ratio.guess == HALF:
        return Vector(values + (ZERO,) * missing, Role.NUMERATOR, ratio.start)
    guess = ratio.guess or ("the factors were multiplied out" if len(ratio.num) > 1 else "")
    return Vector(values + (ZERO,) * missing, Role.TAPS, ratio.start, guess)


def _zeros_at_start(values: Numbers) -> int:
    return next((index for index, value in enumerate(values) if value), 0)


def _candidates(vector: Vector, document: Document, size: int | None) -> Iterator[Candidate]:
    values, topic = vector.values, document.topic(vector.start)
    if vector.role in (Role.DENOMINATOR, Role.SECTIONS, Role.OTHER) or len(values) < _LEAST_TAPS:
        return
    if all(map(numerals.is_whole, values)) or _is_window(values):
        return
    is_named = vector.role in (Role.TAPS, Role.NUMERATOR)
    candidate = Candidate(vector.start, vector.guess, taps=values)
    if numerals.mirrored_share(values) >= _LEAST_MIRRORED:
        if _has_size(values, size) or (is_named and topic != "iir"):
            yield replace(candidate, guess=vector.guess or _guess(vector, document, size))
    elif is_named and topic == "fir":
        yield replace(candidate, guess=vector.guess or "the taps may be cut short")


def _guess(vector: Vector, document: Document, size: int | None) -> str:
    topic = document.topic(vector.start)
    if vector.role is Role.IDEAL or says_ideal(document.lead_in(vector.start)):
        return "these may be the taps before the window"
    if vector.role is Role.UNKNOWN:
        return "the list is not named"
    if topic == "iir" or (vector.role is Role.NUMERATOR and topic != "fir"):
        return "the list may belong to the IIR filter"
    if numerals.has_stray_sign(vector.values):
        return "a minus sign may have been lost"
    if _lacks_terms(vector.values):
        return "some terms may not have been read"
    if not _has_size(vector.values, size):
        is_near = size and abs(len(vector.values) - size) <= 2
        if not is_near or numerals.mirrored_share(vector.values) < 1:
            return "the taps are not as many as the task asks for"
    return ""


def _lacks_terms(taps: Numbers) -> bool:
    """A lost line of a formula leaves exact zeros inside."""
    return not all(taps[1:-1])


def _has_size(taps: Numbers, size: int | None) -> bool:
    """Zero ends may be left out."""
    return size is None or len(taps) in (size, size - 2)


def _is_window(values: Numbers) -> bool:
    return 0.9 < max(values) <= 1 and min(values) > -0.02 and sum(values) > _LEAST_WINDOW_SUM


def _is_before_window(taps: Numbers, other: Numbers) -> bool:
    """Whether the other list is this one, tapered."""
    if len(taps) != len(other) or abs(taps[0]) <= max(map(abs, taps)) / 1000:
        return False
    middle = len(taps) // 2
    is_tapered = float(abs(other[0])) < _WINDOW_AT_ENDS * float(abs(taps[0]))
    is_lower = abs(other[1]) < abs(taps[1]) / 2
    return is_tapered and is_lower and numerals.close(taps[middle], other[middle])
