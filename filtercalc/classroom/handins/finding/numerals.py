"""Single numbers and lists of them, with the digits that were written."""

import re
from collections.abc import Iterable
from decimal import Context, Decimal

from filtercalc.classroom.checking.answers.printed_lists import Numbers
from filtercalc.documents.signs import EXPONENT, decimal
from filtercalc.documents.signs import integer as integer

ZERO, ONE = Decimal(0), Decimal(1)

_DROPPED_EXPONENT = r"[1-9]\d?(?![.,]?\d)"  # a report's 10⁴ may come out as 104
POWER_OF_TEN = rf"10(?:{EXPONENT}|{_DROPPED_EXPONENT})"
_SCALE = rf"(?:[eE][-+]?\d{{1,3}}(?!\d)|\s?\*\s?{POWER_OF_TEN})?"
UNSIGNED = rf"(?:\d{{1,40}}(?:[.,]\d{{1,40}})?|\.\d{{1,40}}){_SCALE}"
SIGNED = rf"(?:[-+] ?)?{UNSIGNED}"
UNSIGNED_WITH_POINT = rf"(?:\d{{1,40}}(?:\.\d{{0,40}})?|\.\d{{1,40}}){_SCALE}"

_SIGNED = re.compile(SIGNED)
_ROUNDING_NOISE = 1e-9  # of the largest value: what programs leave in place of a zero


def number(text: str) -> Decimal:
    """The value of a match of `SIGNED`."""
    return decimal(re.sub(r"(\*\s?10)(?=\d)", r"\1^", text))


def cell_number(text: str) -> Decimal | None:
    text = text.strip(" ;").removesuffix(",").removesuffix(".")
    return number(text) if _SIGNED.fullmatch(text) else None


def is_whole(value: Decimal) -> bool:
    return value == value.to_integral_value()


def is_power_of_ten(value: Decimal) -> bool:
    return value.normalize().as_tuple().digits == (1,)


def digits(values: Iterable[Decimal]) -> int:
    return max((len(value.as_tuple().digits) for value in values), default=0)


def times(first: Decimal, second: Decimal) -> Decimal:
    """A product that claims no more digits than its factors warrant."""
    for scale, other in ((first, second), (second, first)):
        if is_power_of_ten(scale):
            return (other if scale > 0 else -other).scaleb(scale.adjusted())
    inexact = [digits([factor]) for factor in (first, second) if not is_whole(factor)]
    if not inexact:
        return first * second
    return Context(prec=max(min(inexact) - 1, 2)).multiply(first, second)


def close(first: Decimal, second: Decimal, largest: Decimal = ZERO) -> bool:
    """Whether one may be the other, rounded or cut. `largest` is that of their lists."""
    units = [ONE.scaleb(int(value.as_tuple().exponent)) for value in (first, second)]
    unit = min(max(units), largest / 50) if is_whole(first) or is_whole(second) else max(units)
    return abs(first - second) <= unit + largest * Decimal(_ROUNDING_NOISE)


def agree(first: Numbers, second: Numbers) -> bool:
    largest = max(map(abs, first + second), default=ZERO)
    pairs = zip(first, second, strict=False)
    return len(first) == len(second) and all(close(x, y, largest) for x, y in pairs)


def mirrored_share(values: Numbers) -> float:
    """The share of values that equal their mirror image in size. In an answer nearly all do."""
    largest = max(map(abs, values))
    pairs = zip(values, reversed(values), strict=True)
    return sum(close(abs(x), abs(y), largest) for x, y in pairs) / len(values)


def has_stray_sign(values: Numbers) -> bool:
    """Symmetric or antisymmetric but for signs, as when an export drops a minus."""
    mirror = values[::-1]
    if agree(values, mirror) or agree(values, tuple(-value for value in mirror)):
        return False
    return mirrored_share(values) == 1
