"""Numbers, units and lists as people type them. Failures are ValueErrors that name the fix."""

import math
import re
from decimal import Decimal
from typing import NamedTuple

from filtercalc.documents.signs import EXPONENT, integer, plain_numbers, plain_signs
from filtercalc.errors import quoted
from filtercalc.reading import expressions
from filtercalc.task.names import skeleton

_NUMBER = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>[.,]?[0-9](?:[0-9 '_.,]*[0-9])?[.,]?)"
    r"(?:[eE](?P<power>[-+]?[0-9]{1,3}))? ?(?P<unit>[^0-9]*)"
)
_BARE_POWER_OF_TEN = re.compile(rf"^([-+]? ?)10(?!-)({EXPONENT})")
_FRACTION = re.compile(r"(?P<top>[^/]*\d) ?/ ?(?P<bottom>[\d.].*)")
# A function, e^, a power that is not of ten, or a bracketed fraction.
_FORMULA = re.compile(
    r"√|sqrt|(?:cos|sin|tan|exp) ?\(|e\^|(?<!10)\^|\^\(-?[\d.]+/|\d\) ?/ ?\d", re.IGNORECASE
)
_FORMULA_AND_UNIT = re.compile(r"(.*[\d)}π])([^\d)}π]*)", re.DOTALL)
_THOUSANDS = r"[1-9]\d{0,2}"
_LONGEST_NUMBER = 100  # characters; the pattern is slow on more
_LARGEST_EXPONENT = 290  # leaves a double some room for arithmetic
_LARGEST_INTEGER = 10**15  # a double holds every whole number up to here


def _units(spellings: dict[int, str]) -> dict[str, int]:
    return {skeleton(unit): value for value, units in spellings.items() for unit in units.split()}


_HERTZ = _units(
    {1: "Hz Гц hertz герц", 10**3: "kHz кГц k", 10**6: "MHz МГц", 10**9: "GHz ГГц"},
)
_DECIBELS = _units({1: "dB дБ децибел"})
_TIMES = _units({1: "x times крат крати кратах раз рази разів раза"})


class Level(NamedTuple):
    decibels: float  # of attenuation, so never negative
    times: float | None  # the ratio of amplitudes, if it was written as one


def _plain_digits(digits: str) -> str:
    """The digits with a decimal point and without group separators."""
    if re.fullmatch(_THOUSANDS + r"(,\d{3}){2,}|" + _THOUSANDS + r"(,\d{3})+\.\d*", digits):
        return digits.replace(",", "")
    if re.fullmatch(_THOUSANDS + r"(\.\d{3}){2,}|" + _THOUSANDS + r"(\.\d{3})+,\d*", digits):
        digits = digits.replace(".", "")
    if not re.fullmatch(r"(\d*|\d{1,3}([ '_]\d{3})+)([.,](\d{3} )*\d*)?", digits):
        raise ValueError(f"{quoted(digits)} is not one number; write it like 1500 or 1.5")
    return re.sub("[ '_]", "", digits).replace(",", ".")


def number_and_unit(text: str) -> tuple[Decimal, str]:
    """A number, a fraction or a constant such as sqrt(0.8), and whatever follows it."""
    if _FORMULA.search(text) and (parts := _FORMULA_AND_UNIT.match(text)):
        try:
            top, bottom = map(Decimal, expressions.parse_real(parts[1]).as_integer_ratio())
        except ValueError as error:
            raise ValueError(f"{quoted(text)} is not a number: {error}") from None
        return quotient(top, bottom, text), parts[2].strip()
    fraction = _FRACTION.fullmatch(plain_signs(text)) if len(text) <= _LONGEST_NUMBER else None
    if not fraction:
        return _plain_number_and_unit(text)
    top, top_unit = _plain_number_and_unit(fraction["top"])
    bottom, unit = _plain_number_and_unit(fraction["bottom"])
    if top_unit or skeleton(unit).startswith(("π", "pi")):
        raise ValueError(f"{quoted(text)} is not a number; write a fraction like 3/35")
    if _HERTZ.get(skeleton(unit), 1) != 1:
        raise ValueError(f"{quoted(text)} has two readings; write it as a decimal number")
    return quotient(top, bottom, text), unit


def quotient(top: Decimal, bottom: Decimal, text: str) -> Decimal:
    if not bottom:
        raise ValueError(f"{quoted(text)} divides by zero; check the denominator")
    return _in_range(top / bottom, text)


def _in_range(value: Decimal, text: str) -> Decimal:
    if value and abs(value.adjusted()) > _LARGEST_EXPONENT:
        raise ValueError(f"{quoted(text)} is out of range; check the exponent")
    return value


def _plain_number_and_unit(text: str) -> tuple[Decimal, str]:
    tidy = plain_numbers(" ".join(text.replace("’", "'").split())).strip()
    tidy = _BARE_POWER_OF_TEN.sub(lambda power: f"{power[1]}1e{integer(power[2])}", tidy)
    match = _NUMBER.fullmatch(tidy) if len(tidy) <= _LONGEST_NUMBER else None
    if not match:
        raise ValueError(f"{quoted(text)} is not a number; write it like 1500, 1.5 or 1.5e3")
    value = Decimal(f"{match['sign']}{_plain_digits(match['digits'])}e{match['power'] or 0}")
    return _in_range(value, text), match["unit"].strip()


def read_decimal(text: str) -> Decimal:
    """A bare number, with the digits that were written."""
    value, unit = number_and_unit(text)
    if unit:
        raise ValueError(f"{quoted(text)} takes no unit; write the number alone")
    return value


def read_number(text: str) -> float:
    return float(read_decimal(text))


def read_integer(text: str) -> int:
    refuse_thousands_or_decimal(text)
    value = read_decimal(text)
    if value != value.to_integral_value() or abs(value) > _LARGEST_INTEGER:
        raise ValueError(f"{quoted(text)} is not a usable whole number; write it like 15")
    return int(value)


def refuse_thousands_or_decimal(text: str) -> None:
    """Refuses `1,500`, which may be 1500 or 1.5."""
    if match := re.match(rf"\s*({_THOUSANDS}),(\d{{3}})(?![\d.,eE])", plain_numbers(text)):
        whole, rest = match.groups()
        decimal = f"{whole}.{rest}".rstrip("0").rstrip(".")
        raise ValueError(f"{quoted(text)} has two readings; write {whole}{rest} or {decimal}")


def is_unit(text: str) -> bool:
    return skeleton(text) in _HERTZ or is_level_unit(text)


def is_level_unit(text: str) -> bool:
    return skeleton(text) in _DECIBELS or skeleton(text) in _TIMES


def read_frequency(text: str, default_unit: str = "") -> float:
    """In hertz. A bare number is in `default_unit`, or else in hertz."""
    value, unit = number_and_unit(text)
    unit = unit or default_unit or "Hz"
    if unit in ("mHz", "мГц"):
        raise ValueError(f"'{unit}' may be milli or mega; write 'MHz', or give the value in Hz")
    factor = _HERTZ.get(skeleton(unit))
    if factor is None:
        raise ValueError(f"{quoted(unit)} is not a unit of frequency; use Hz, kHz, MHz or rad/s")
    if factor == 1:
        refuse_thousands_or_decimal(text)
    return float(value * factor)


def read_level(text: str, default_unit: str = "") -> Level:
    # Only the cross means "times" here: a star after a level marks a footnote.
    text = re.sub(r"^(?:[≤≥]|[ву] )", "", plain_numbers(text.replace("×", "x")))
    if match := re.fullmatch(r"\s*[xх]\s*([\d.,]+)\s*", text, re.IGNORECASE):
        text = match[1] + "x"
    value, unit = number_and_unit(text)
    if _FORMULA.search(text) and not (unit or default_unit):
        fix = (
            "a gain goes under 'passband_gain' or 'stopband_gain'; else add 'dB', or 'x' for times"
        )
        raise ValueError(f"{quoted(text)} is hardly in decibels; {fix}")
    unit = skeleton((unit or default_unit or "dB").replace("×", "x"))
    if unit in _DECIBELS:
        return Level(abs(float(value)), None)  # a gain of −3 dB is an attenuation of 3 dB
    if unit not in _TIMES:
        raise ValueError(f"{quoted(text)} has an unknown unit; write it like 40 dB or 100x")
    refuse_thousands_or_decimal(text)
    if value <= 1:
        fix = "a ratio must be above 1, and a gain goes under 'passband_gain' or 'stopband_gain'"
        raise ValueError(f"{quoted(text)} does not attenuate; {fix}")
    return Level(20 * math.log10(value), float(value))


def unwrapped(text: str) -> tuple[str, str]:
    """A list's text without its brackets, and what follows them."""
    text = plain_numbers(text.replace("\t", " ")).strip()
    match = re.fullmatch(r"[\[({](.*)[\])}]([^\d\])}]*)", text, re.DOTALL)
    return (match[1].strip(), match[2].strip(" ;")) if match else (text, "")


def formula_items(text: str) -> list[str]:
    """The items of a list of formulas. Commas part them, unless semicolons do."""
    body = text.strip()
    if body[:1] + body[-1:] in ("[]", "{}"):
        body = body[1:-1]
    if ";" not in body and re.search(r"(?<![\d.])0,\d", body):
        raise ValueError(f"commas in {quoted(text)} have two readings; split the values by ';'")
    separator = ";" if ";" in body else "," if "," in body else r"(?<=[\d)j]) +(?=-?[\d(√sc])"
    return [item.strip() for item in re.split(separator, body) if item.strip()]


def read_coefficients(text: str, decimal_commas: bool = False) -> tuple[Decimal, ...]:
    """A list split by semicolons, spaces or commas.

    Where commas both split and sit between digits, `decimal_commas` reads the latter as decimal
    signs; without it such a list is refused.
    """
    if "↑" in text:
        raise ValueError("a list starts at n = 0; remove the arrow if it marks the first sample")
    if _FORMULA.search(text):
        return tuple(map(read_decimal, formula_items(text)))
    body, rest = unwrapped(text)
    if rest:
        raise ValueError(f"{quoted(rest)} follows the list; remove it")
    body = re.sub(r"\s?([*/])\s?", r"\1", " ".join(body.split()))
    body = re.sub(r"([-+]) (?=\d)", r"\1", body)
    if re.fullmatch(r"[-+]?\d,\d+[eE][-+]?\d+", body) and "[" not in text:
        return (read_decimal(body),)  # a lone gain, such as 1,5·10⁻³
    has_inner_commas = re.search(r"\d,\d", body)
    if ";" in body or ", " in body:  # only then can a space stand inside a number
        grouped = rf"(?:^|(?<=; )|(?<=, )|(?<=;))-?{_THOUSANDS}(?: \d{{3}})+(?=[.,;]|$)"
        body = re.sub(grouped, lambda match: match[0].replace(" ", ""), body)
    if ";" in body:
        items = re.split(r"[; ]", body)
    elif not has_inner_commas or "." in body:
        items = re.split(r"[, ]", body)
    elif " " in body:
        if ", " in body and not decimal_commas:
            cause = f"commas in {quoted(text)} have two readings"
            raise ValueError(f"{cause}; use decimal points, no thousands commas, and ', ' between")
        items = re.split(r",? ", body)
    elif re.search(r"^-?0,\d|,0\d", body):
        raise ValueError(f"commas in {quoted(text)} have two readings; split the values by ';'")
    else:
        items = body.split(",")
    return tuple(read_decimal(item) for item in items if item)


def read_numbers(text: str) -> tuple[float, ...]:
    return tuple(map(float, read_coefficients(text)))


def read_short_list(text: str) -> tuple[float, ...]:
    """A list that may well hold one number, so that a single comma can be its decimal sign."""
    if match := re.fullmatch(r"(\[?)(-?\d+),(\d*[1-9]\d*)\]?", plain_signs(text)):
        bracket, whole, rest = match.groups()
        if bracket:
            raise ValueError(
                f"{text} has two readings; write [{whole}.{rest}] or [{whole}, {rest}]"
            )
        return (read_number(text),)
    return read_numbers(text)
