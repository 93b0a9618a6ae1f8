"""A formula as it was typed, in TeX. Only its tokens are printed, so no text becomes markup."""

import re

from filtercalc.documents.linear import plain
from filtercalc.reading.expressions.tokens import Token, tokens_of

_DELTA = "d"  # stands for δ, which is no token
_OPENING, _CLOSING = ("(", "[", "{"), (")", "]", "}")
_NAMES = {
    "pi": r"\pi ",
    _DELTA: r"\delta",
    "*": r" \cdot ",
    "+": " + ",
    "-": " - ",
    "°": r"\pi/180",
    "i": "j",
    "k": "n",
    "cos": r"\cos",
    "sin": r"\sin",
    "tan": r"\tan",
}


def typed_tex(text: str, decimal_sign: str) -> str:
    """`text` is a constant or a sequence that has been read without an error."""
    text = re.sub("δ|delta", _DELTA, plain(text), flags=re.IGNORECASE)
    tokens = tokens_of(text)[:-1]
    return _Writer(tokens[::-1], decimal_sign).until_closed().strip()


def _ends_in_fraction(pieces: list[str]) -> bool:
    """Whether the last three are a whole number over another, and no divisor themselves."""
    *_, before, top, line, bottom = ["", "", "", *pieces]
    return before != "/" and top.isdigit() and line == "/" and bottom.isdigit()


class _Writer:
    def __init__(self, stack: list[Token], decimal_sign: str) -> None:
        self.stack, self.decimal_sign = stack, decimal_sign

    def until_closed(self) -> str:
        pieces: list[str] = []
        while self.stack and self.stack[-1].text not in _CLOSING:
            pieces.append(self._piece())
            is_base = any(token.text == "^" or token.kind == "raised" for token in self.stack[-1:])
            if _ends_in_fraction(pieces) and not is_base:
                pieces[-3:] = [rf"\frac{{{pieces[-3]}}}{{{pieces[-1]}}}"]
        del self.stack[-1:]
        return re.sub(r"^ (?:(-)|\+) ", r"\1", "".join(pieces))

    def _argument(self) -> str:
        """What follows ^, sqrt or exp, without its brackets."""
        if self.stack[-1].text in ("+", "-"):
            return self.stack.pop().text + self._argument()
        if self.stack[-1].text in _OPENING:
            self.stack.pop()
            return self.until_closed()
        return self._piece()

    def _turn(self) -> str:
        """The angle that follows ∠, as a power of e."""
        sign = self.stack.pop().text if self.stack[-1].text in ("+", "-") else ""
        pieces = []
        while self.stack and self.stack[-1].text not in ("+", "-", *_CLOSING):
            pieces.append(self._piece())
        return f"e^{{{sign.strip('+')}j{''.join(pieces)}}}"

    def _piece(self) -> str:
        token = self.stack.pop()
        if token.text in _OPENING:
            return f"({self.until_closed()})"
        if command := {"^": "^", "sqrt": r"\sqrt", "exp": "e^"}.get(token.text):
            return f"{command}{{{self._argument()}}}"
        if token.text == "∠":
            return self._turn()
        if token.kind == "raised":
            return f"^{{{token.text}}}"
        if token.kind == "number":
            digits, _, power = token.text.partition("e")
            digits = re.sub("[.,]", self.decimal_sign, digits)
            return rf"({digits} \cdot 10^{{{power}}})" if power else digits
        return _NAMES.get(token.text, token.text)
