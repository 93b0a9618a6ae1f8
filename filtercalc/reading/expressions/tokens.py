"""The words of an expression, each with its place in the text."""

import re
from typing import NamedTuple

from filtercalc.documents.signs import RAISED, lowered, plain_signs
from filtercalc.reading.expressions.limits import MAX_LENGTH

_LATIN_TWINS = str.maketrans("хурХУРНкп", "xypXYPHkn")  # of Cyrillic letters
_TOKEN = re.compile(
    rf"""(?P<space>\s+)
    | (?P<number>(?:[0-9]+(?:[.,][0-9]+|\.)?|\.[0-9]+)(?:e[-+]?[0-9]+)?)
    | (?P<raised>{RAISED})
    | (?P<name>sqrt|pi|[π√°]|(?:exp|sin|cos|tan|tg|ln|log|lg|abs)|[a-z])
    | (?P<sign>\*\*|[-+*/÷^=∠()\[\]{{}}])""",
    re.VERBOSE | re.IGNORECASE | re.ASCII,
)
_SYNONYMS = {"**": "^", "÷": "/", "π": "pi", "√": "sqrt", "tg": "tan"}
_SHOWN = 12  # characters of the text that an error quotes


class Token(NamedTuple):
    kind: str  # number, raised, name, sign or end
    text: str
    start: int


def error_at(text: str, place: int, message: str) -> ValueError:
    if place >= len(text.rstrip()):
        return ValueError(f"at the end: {message}")
    return ValueError(f"at character {place + 1} ({text[place : place + _SHOWN]!r}): {message}")


def in_ascii(text: str) -> str:
    """Signs, spaces and look-alike letters made plain, each in its place."""
    if len(text) > MAX_LENGTH:
        raise ValueError(
            f"the expression has {len(text)} characters, and the limit is {MAX_LENGTH}; "
            "give lists of coefficients"
        )
    return plain_signs(re.sub(r"\s", " ", text)).translate(_LATIN_TWINS)


def tokens_of(text: str, start: int = 0) -> list[Token]:
    source, tokens = in_ascii(text), []
    while start < len(source):
        match = _TOKEN.match(source, start)
        if not match:
            raise error_at(
                text, start, "this sign has no meaning here; use numbers, + - * / ^ and brackets"
            )
        if match.lastgroup != "space":
            word = lowered(match.group().lower())
            tokens.append(Token(str(match.lastgroup), _SYNONYMS.get(word, word), start))
        start = match.end()
    return [*tokens, Token("end", "", len(source))]
