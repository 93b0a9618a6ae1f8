"""A place in an expression's tokens, which the parsers of H(z) and of sequences both move."""

from filtercalc.reading.expressions.tokens import Token, error_at

CLOSING = {"(": ")", "[": "]", "{": "}"}


class Cursor:
    """`text` is what the user typed, for errors to quote."""

    def __init__(self, text: str, tokens: list[Token]) -> None:
        self.text, self.tokens = text, tokens
        self.position = self.depth = 0

    @property
    def _next(self) -> Token:
        return self.tokens[self.position]

    @property
    def _follows_space(self) -> bool:
        return self.text[self._next.start - 1].isspace()

    def _take(self) -> Token:
        token = self._next
        self.position = min(self.position + 1, len(self.tokens) - 1)
        return token

    def _accept(self, *signs: str) -> str | None:
        return self._take().text if self._next.text in signs else None

    def _error(self, message: str, token: Token | None = None) -> ValueError:
        return error_at(self.text, (token or self._next).start, message)

    def _close(self, opening: Token) -> None:
        if not self._accept(CLOSING[opening.text]):
            raise self._error(f"this bracket is not closed; add {CLOSING[opening.text]!r}", opening)

    def _finish(self, whole: str) -> None:
        """`whole` names what was read, such as "formula"."""
        if self._next.text in CLOSING.values():
            raise self._error("this bracket was never opened; remove it or add its pair")
        if self._next.kind != "end":
            raise self._error(f"this does not continue the {whole}; remove it or add an operator")
