"""Negative powers that lost their height when they were pasted: `z-1` for z⁻¹, `·10-3` for ·10⁻³.

`z-1` may also be z minus one. The sum around it decides: nobody leaves two plain numbers in one
sum, as `1 + 0.5z-1` would have them, while `2z-1` is an ordinary factor.
"""

from collections.abc import Iterator
from typing import NamedTuple

from filtercalc.reading.expressions.cursor import CLOSING
from filtercalc.reading.expressions.tokens import Token

_OPENING, _CLOSING = tuple(CLOSING), tuple(CLOSING.values())
_TERM_ENDS = ("+", "-", "=", "", *_CLOSING)


class Flattened(NamedTuple):
    """The places in the text of the minus signs that may start a power."""

    sure: list[int]
    doubtful: list[int]  # read as a subtraction, though the sum then has two plain numbers
    possible: list[int]


def flattened_powers(tokens: list[Token], variables: str) -> Flattened:
    possible = [k for k in range(1, len(tokens) - 2) if _may_start_power(tokens, k, variables)]
    sure, doubtful = [], []
    for signs in _signs_of_plain_numbers(tokens):
        sure += [k for k in signs[1:] if k in possible]
        doubtful += [k for k in signs[:1] if k in possible and signs[1:]]
    # A paste flattens all of its powers, and spaces them alike.
    spacings = {_spacing(tokens, k) for k in sure}
    sure = [k for k in possible if _spacing(tokens, k) in spacings]
    sure += [k for k in range(2, len(tokens) - 2) if _starts_power_of_ten(tokens, k)]
    doubtful = [k for k in doubtful if k not in sure]
    return Flattened(*([tokens[k].start for k in found] for found in (sure, doubtful, possible)))


def with_powers_raised(text: str, places: list[int]) -> str:
    for place in sorted(places, reverse=True):
        text = f"{text[:place].rstrip()}^-{text[place + 1 :].lstrip()}"
    return text


def _is_minus_whole_number(tokens: list[Token], k: int) -> bool:
    return tokens[k].text == "-" and tokens[k + 1].text.isdigit()


def _may_start_power(tokens: list[Token], k: int, variables: str) -> bool:
    return (
        tokens[k - 1].text in tuple(variables)
        and _is_minus_whole_number(tokens, k)
        and tokens[k + 2].text in (*_TERM_ENDS, *_OPENING, "*", "/")
    )


def _starts_power_of_ten(tokens: list[Token], k: int) -> bool:
    is_times_ten = [token.text for token in tokens[k - 2 : k]] == ["*", "10"]
    return is_times_ten and _is_minus_whole_number(tokens, k) and not _spacing(tokens, k)[1]


def _spacing(tokens: list[Token], k: int) -> tuple[bool, bool]:
    """Whether a space stands before the sign, and after it."""
    before, sign, after = tokens[k - 1 : k + 2]
    return sign.start > before.start + len(before.text), after.start > sign.start + 1


def _signs_of_plain_numbers(tokens: list[Token]) -> Iterator[list[int]]:
    """For each sum, the index of the token before every term that is only a number."""
    sums: list[list[int]] = [[]]
    for k, token in enumerate(tokens):
        if token.text in _OPENING:
            sums.append([])
        elif token.text in _CLOSING and sums[1:]:
            yield sums.pop()
        elif token.kind == "number" and tokens[k + 1].text in _TERM_ENDS:
            before = [other.text for other in tokens[max(k - 2, 0) : k]]
            if not before or (before[-1] in ("+", "-", *_OPENING) and before[0] != "^"):
                sums[-1].append(k - 1)
    yield from sums
