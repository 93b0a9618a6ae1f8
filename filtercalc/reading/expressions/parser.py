"""Recursive descent over sums, products and powers. Nothing in the text is ever executed."""

import math
from fractions import Fraction

from filtercalc.reading.expressions.limits import MAX_DECIMAL_EXPONENT, MAX_DEGREE, MAX_NESTING
from filtercalc.reading.expressions.rational import ONE, ZERO, ArithmeticRefusal, Rational
from filtercalc.reading.expressions.tokens import Token, error_at, tokens_of

# The factor of each signal, "x" and "y", and under PLAIN the part that holds neither.
Linear = dict[str, Rational]
PLAIN = ""
_CLOSING = {"(": ")", "[": "]", "{": "}"}
_ROOT_BITS = 80  # of an irrational root: more than a float keeps


class Parser:
    def __init__(self, text: str, variables: str = "", signals: str = "", start: int = 0) -> None:
        self.text, self.variables, self.signals = text, tuple(variables), tuple(signals)
        self.tokens = tokens_of(text, start)
        self.position = self.depth = 0

    def expression(self) -> Linear:
        value = self._guarded_sum()
        self._finish()
        return value

    def equation(self) -> Linear:
        """The left side minus the right."""
        left = self._guarded_sum()
        if not self._accept("="):
            raise self._error("'=' is expected; write an equation such as y[n] = x[n] + 0.5y[n-1]")
        return _added(left, _negated(self.expression()))

    @property
    def _next(self) -> Token:
        return self.tokens[self.position]

    def _take(self) -> Token:
        token = self._next
        self.position = min(self.position + 1, len(self.tokens) - 1)
        return token

    def _accept(self, *signs: str) -> str | None:
        return self._take().text if self._next.text in signs else None

    def _error(self, message: str, token: Token | None = None) -> ValueError:
        return error_at(self.text, (token or self._next).start, message)

    def _since(self, token: Token) -> str:
        return self.text[token.start : self._next.start].strip()

    def _finish(self) -> None:
        if self._next.text in _CLOSING.values():
            raise self._error("this bracket was never opened; remove it or add its pair")
        if self._next.kind != "end":
            raise self._error("this does not continue the expression; remove it or add an operator")

    def _guarded_sum(self) -> Linear:
        try:
            return self._sum()
        except ArithmeticRefusal as refusal:
            raise self._error(str(refusal), self.tokens[max(self.position - 1, 0)]) from None

    def _sum(self) -> Linear:
        value = self._product()
        while self._next.text in ("+", "-"):
            value = _added(value, self._product())
        return value

    def _product(self) -> Linear:
        first = self._next
        value = self._signed()
        while True:
            dividend, token = self._since(first), self._next
            if self._accept("/"):
                divisor = self._next
                below = self._plain(self._signed(), divisor, "a divisor")
                self._refuse_two_readings(dividend, divisor)
                value = {name: part / below for name, part in value.items()}
            elif self._accept("*"):
                value = self._times(value, self._signed(), token)
            elif self._starts_factor:
                value = self._times(value, self._power(), token)
            elif token.kind == "number":
                raise self._error("an operator is missing before this number; add *, ^, + or -")
            else:
                return value

    @property
    def _starts_factor(self) -> bool:
        return self._next.kind == "name" or self._next.text in _CLOSING

    def _refuse_two_readings(self, dividend: str, divisor: Token) -> None:
        # A signal cannot be a divisor, so 1/2 x[n] has one reading.
        if not self._starts_factor:
            return
        below, token, resume = self._since(divisor), self._next, self.position
        while self._starts_factor:
            if set(self._power()) != {PLAIN}:
                self.position = resume
                return
        rest = self._since(token)
        raise self._error(
            f"{dividend}/{below}{rest} has two readings; "
            f"write ({dividend}/{below}){rest} or {dividend}/({below}{rest})",
            divisor,
        )

    def _times(self, left: Linear, right: Linear, token: Token) -> Linear:
        if set(left) == {PLAIN}:
            left, right = right, left
        if set(right) != {PLAIN}:
            raise self._error("a product of signals is not linear; multiply by numbers only", token)
        return {name: part * right[PLAIN] for name, part in left.items()}

    def _plain(self, value: Linear, token: Token, role: str) -> Rational:
        if set(value) != {PLAIN}:
            raise self._error(f"a signal as {role} is not linear; multiply by numbers only", token)
        return value[PLAIN]

    def _is_negative(self) -> bool:
        is_negative = False
        while sign := self._accept("+", "-"):
            is_negative ^= sign == "-"
        return is_negative

    def _signed(self) -> Linear:
        return _negated(self._power()) if self._is_negative() else self._power()

    def _power(self) -> Linear:
        first = self._next
        base = self._atom()
        token = self._next
        if token.kind == "raised":
            exponent = Rational(Fraction(self._take().text))
        elif self._accept("^"):
            is_negative = self._is_negative()
            exponent = self._plain(self._atom(), token, "a power")
            exponent = -exponent if is_negative else exponent
        else:
            return base
        if self._next.text == "^" or self._next.kind == "raised":
            raise self._error("a power of a power has two readings; write (a^b)^c or a^(b^c)")
        if not exponent.is_constant or exponent.gain.denominator != 1:
            raise self._error("a power must be a whole number; for a root write sqrt(2)", token)
        value = self._plain(base, first, "the base of a power")
        limit = MAX_DECIMAL_EXPONENT if value.is_constant else MAX_DEGREE
        if abs(exponent.gain) > limit:
            raise self._error(f"the power is above the limit of {limit}; check it", token)
        return {PLAIN: value ** int(exponent.gain)}

    def _atom(self) -> Linear:
        token = self._take()
        if token.kind == "number":
            return {PLAIN: Rational(self._number(token))}
        if token.text in _CLOSING or token.text == "sqrt":
            self.depth += 1
            if self.depth > MAX_NESTING:
                raise self._error(
                    f"more than {MAX_NESTING} brackets are nested; remove some", token
                )
            value = self._root(token) if token.text == "sqrt" else self._bracketed(token)
            self.depth -= 1
            return value
        if token.text == "pi":
            return {PLAIN: Rational(Fraction(math.pi))}
        if token.text in self.variables:
            self.variables = (token.text,)
            return {PLAIN: Rational(Fraction(1), shift=1)}
        if token.text in self.signals:
            return {token.text: Rational(Fraction(1), shift=self._advance(token))}
        if token.kind == "name":
            known = [*self.variables, *(f"{name}[n]" for name in self.signals), "π", "sqrt"]
            raise self._error(
                f"{token.text!r} is unknown here; write numbers and {', '.join(known)} only", token
            )
        raise self._error("a number or a bracket is missing; complete the expression", token)

    def _number(self, token: Token) -> Fraction:
        if abs(int(token.text.partition("e")[2] or 0)) > MAX_DECIMAL_EXPONENT:
            raise self._error("the number is out of range; check its exponent", token)
        return Fraction(token.text.replace(",", "."))

    def _bracketed(self, opening: Token) -> Linear:
        value = self._sum()
        if not self._accept(_CLOSING[opening.text]):
            raise self._error(
                f"this bracket is not closed; add {_CLOSING[opening.text]!r}", opening
            )
        return value

    def _root(self, token: Token) -> Linear:
        value = self._plain(self._atom(), token, "the argument of sqrt")
        if not value.is_constant or value.gain < 0:
            raise self._error("sqrt takes a number that is not negative; check it", token)
        above, below = value.gain.as_integer_ratio()
        root = math.isqrt(above * below << 2 * _ROOT_BITS)
        return {PLAIN: Rational(Fraction(root, below << _ROOT_BITS))}

    def _advance(self, signal: Token) -> int:
        """The m of x[n + m]."""
        name = signal.text
        wrong = self._error(
            f"the index is not n plus or minus a whole number; write {name}[n] or {name}[n-1]",
            signal,
        )
        opening = self._accept(*_CLOSING)
        if not opening or not self._accept("n", "k"):
            raise wrong
        advance = 0
        if sign := self._accept("+", "-"):
            if not (digits := self._take().text).isdigit():
                raise wrong
            advance = int(sign + digits)
        if not self._accept(_CLOSING[opening]):
            raise wrong
        return advance


def _negated(value: Linear) -> Linear:
    return {name: part * -ONE for name, part in value.items()}


def _added(left: Linear, right: Linear) -> Linear:
    return {name: left.get(name, ZERO) + right.get(name, ZERO) for name in left | right}
