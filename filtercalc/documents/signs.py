"""One spelling for each sign and each power of ten. Every reader of numbers starts here.

What depends on the setting is left to the reader: a comma may part a list, a space may group
thousands, and `÷` may be a range or a division.
"""

import re
from decimal import Decimal

from filtercalc.documents.linear import plain

RAISED = "[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+"

# These patterns match the text that `plain_signs` and then `with_carets` give.
# What follows the 10: ^{-4}, ^(-4), ^-4, **-4, or -4 where a paste has dropped it to the line.
EXPONENT = (
    r"(?:\^|\*\*) ?(?:[{(] ?[-+]? ?\d{1,3} ?[})]|[-+]?\d{1,3})(?!\d)"
    r"|-[1-9]\d?(?![.,]?\d)"
)

_FULL_WIDTH_OFFSET = 0xFEE0  # from an ASCII character to its East Asian form
_SIGNS = str.maketrans(
    {chr(code + _FULL_WIDTH_OFFSET): chr(code) for code in range(ord("!"), ord("~") + 1)}
    | dict.fromkeys("−–—‐‑‒―─˗﹣\xad", "-")
    | dict.fromkeys("·⋅×∙∗•", "*")
    | dict.fromkeys("⁄∕", "/")
    | dict.fromkeys(("\u00a0", "\u202f", "\u205f", "\u3000", *map(chr, range(0x2000, 0x200B))), " ")
    | {"⩾": "≥", "⩽": "≤"}
)
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_LIFTED = {plain_code: code for code, plain_code in _LOWERED.items()}
_SUPERSCRIPTS = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+")
_HYPHENATION = re.compile(r"(?<=[^\W\d_]{2})\xad+(?![ \d])|(?<=[Ѐ-ӿ])\xad+(?=[Ѐ-ӿ])")
_CYRILLIC_E = re.compile(r"(?<=\d)[еЕ](?=[-+]?\d)")
_LETTER_FOR_TIMES = re.compile(rf"(?:(?<=\d)|(?<=\d ))[xXхХ](?= ?10(?:{EXPONENT}|{RAISED}))")
_TIMES_POWER_OF_TEN = re.compile(rf"(?<=[\d.,]) ?\* ?10({EXPONENT})")
_NOT_OF_AN_INTEGER = re.compile(r"[^-\d]")
_ONE_NUMBER = re.compile(r"[-+]?\d*[.,]?\d+(?:[eE][-+]?\d+)?")


def plain_signs(text: str) -> str:
    """The text with ASCII signs and spaces. Past `linear.plain`, no character changes its place."""
    if not text.isascii():  # saves time on each cell of a long signal file
        text = _CYRILLIC_E.sub("e", plain(text).translate(_SIGNS))
    return _LETTER_FOR_TIMES.sub("*", text) if "10" in text else text


def without_soft_hyphens(text: str) -> str:
    """Inside a word one is only a place to break it. Elsewhere editors put it for a minus."""
    return _HYPHENATION.sub("", text).replace("\xad", "-") if "\xad" in text else text


def lowered(text: str) -> str:
    """`⁻³` as `-3`."""
    return text.translate(_LOWERED)


def raised(text: str) -> str:
    """`−3` as `⁻³`. Letters have no such form, and stay."""
    return plain_signs(text).translate(_LIFTED)


def with_carets(text: str) -> str:
    """`10⁻³` as `10^{-3}`."""
    return _SUPERSCRIPTS.sub(lambda power: f"^{{{lowered(power[0])}}}", text)


def integer(text: str) -> int:
    """An exponent or a delay, without its caret and brackets."""
    return int(_NOT_OF_AN_INTEGER.sub("", text))


def plain_numbers(text: str) -> str:
    """Plain signs, and `1,5·10⁻³` as `1,5e-3`. Not for formulas, where 1/2·10³ is 500."""
    text = plain_signs(text)
    if text.isascii() and "*" not in text:
        return text
    return _TIMES_POWER_OF_TEN.sub(lambda power: f"e{integer(power[1])}", with_carets(text))


def is_number(text: str) -> bool:
    """Whether the text is one number alone, with no unit and no groups of thousands."""
    return bool(_ONE_NUMBER.fullmatch(plain_numbers(text)))


def decimal(text: str) -> Decimal:
    """The value of a text that is known to be one number, with the digits that were written."""
    return Decimal(plain_numbers("".join(text.split())).replace(",", "."))
