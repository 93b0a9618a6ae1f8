"""Which lists and formulas may be the IIR filter's numerator and denominator."""

from dataclasses import replace

from filtercalc.classroom.checking.answers.printed_lists import Numbers
from filtercalc.classroom.handins.finding import numerals
from filtercalc.classroom.handins.finding.document import Document
from filtercalc.classroom.handins.finding.labels import Role, says_analog
from filtercalc.classroom.handins.finding.numerals import ONE
from filtercalc.classroom.handins.finding.polynomials import multiplied
from filtercalc.classroom.handins.finding.readings import Candidate, Ratio, Vector

_PAIR_REACH = 2000  # characters from the start of one list to the start of the other
_LEAST_MIRRORED = 0.5
_SECTION_TERMS = 3
_ONE_SECTION = "this may be one section of the filter"


def pair_up(vectors: list[Vector], document: Document) -> tuple[list[Ratio], list[Vector]]:
    """Neighbours that make a transfer function, and the lists that are left over."""
    ratios, single, index = [], [], 0
    while index < len(vectors):
        here, *ahead = vectors[index : index + 3]
        ratio = _ratio(here, ahead[0], document) if ahead else None
        rival = _ratio(ahead[0], ahead[1], document) if len(ahead) > 1 else None
        # In "b, a, b" the first may be the taps, and the pair the last two.
        if ratio and not (rival and _misfit(rival, document) < _misfit(ratio, document)):
            ratios.append(ratio)
            index += 2
        else:
            single.append(here)
            index += 1
    return ratios, single


def _misfit(ratio: Ratio, document: Document) -> tuple[bool, int, bool]:
    (b,), (a,) = ratio.num, ratio.den
    unequal = abs(len(b) - len(a)) if ratio.variable == "z" else 0
    return document.topic(ratio.start) == "fir", unequal, bool(ratio.guess)


def _ratio(first: Vector, second: Vector, document: Document) -> Ratio | None:
    if second.start - first.start > _PAIR_REACH:
        return None
    guess = first.guess or second.guess
    roles = first.role, second.role
    if roles == (Role.NUMERATOR, Role.DENOMINATOR):
        b, a = first, second
    elif roles == (Role.DENOMINATOR, Role.NUMERATOR):
        b, a = second, first
    else:
        return None
    if not any(a.values[1:]):  # a = 1 goes with taps
        return None
    variable = "s" if _is_analog(b.values, a.values, document.lead_in(first.start)) else "z"
    return Ratio((b.values,), (a.values,), b.start, (), variable, "list", guess, a.start)


def _is_analog(b: Numbers, a: Numbers, lead_in: str) -> bool:
    """A stable analog denominator is all positive, and a digital numerator is symmetric."""
    if min(a) <= 0:
        return False
    is_digital_numerator = len(b) >= len(a) and b[0] and numerals.mirrored_share(b) == 1
    return says_analog(lead_in) or not is_digital_numerator


def direct_candidates(ratios: list[Ratio], single: list[Vector]) -> list[Candidate]:
    found = [candidate for ratio in ratios if (candidate := _candidate(ratio))]
    found = found or [
        Candidate(vector.start, "no numerator was read", a=vector.values)
        for vector in single
        if vector.role is Role.DENOMINATOR and len(vector.values) > _SECTION_TERMS
    ]
    # Beside a longer filter or others of its size, a ratio of the second order is a section.
    places = {candidate.start for candidate in found}
    if len(places) > 1 and any(len(c.a) > _SECTION_TERMS for c in found):
        return [candidate for candidate in found if len(candidate.a) > _SECTION_TERMS]
    return [
        c if len(c.a) > _SECTION_TERMS else replace(c, guess=c.guess or _ONE_SECTION) for c in found
    ]


def _candidate(ratio: Ratio) -> Candidate | None:
    if ratio.variable != "z" or not ratio.den or is_cascade(ratio):
        return None
    b, a = multiplied(ratio.num or [(ONE,)]), multiplied(ratio.den)
    if not any(a[1:]):
        return None
    if ratio.name == "list" and len(a) == len(b) - 1 and a[0] != 1:
        a = (ONE, *a)
    guess = ratio.guess or _guess(ratio, b, a)
    return Candidate(ratio.start, guess, b=b, a=a, gain=ratio.gain, a_start=ratio.den_start)


def is_cascade(ratio: Ratio) -> bool:
    factors = ratio.num + ratio.den
    return len(ratio.den) > 1 and all(len(factor) <= _SECTION_TERMS for factor in factors)


def _guess(ratio: Ratio, b: Numbers, a: Numbers) -> str:
    if len(b) != len(a):
        return "the numerator and the denominator differ in length, so one may be cut short"
    if len(ratio.den) > 1 or (len(ratio.num) > 1 and not all(map(numerals.is_whole, b))):
        return "the factors were multiplied out"
    if a[0] == 1 and any(str(abs(value)) == "1" for value in a[1:]):
        return "a term has no coefficient, which may have been lost"
    if numerals.has_stray_sign(b):
        return "a minus sign may have been lost"
    if numerals.mirrored_share(b) < _LEAST_MIRRORED:
        return "the numerator is not symmetric, so it may be misread"
    if b[0] == a[0] and not ratio.gain:
        return "the gain may be given apart from the numerator"
    if any(map(str.isdigit, ratio.name)):
        return _ONE_SECTION
    return ""
