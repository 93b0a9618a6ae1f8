"""Recursive descent over sums, products and powers. Nothing in the text is ever executed."""

from fractions import Fraction

from filtercalc.reading.expressions import inexact
from filtercalc.reading.expressions.cursor import CLOSING, Cursor
from filtercalc.reading.expressions.inexact import Number, is_real, real_part
from filtercalc.reading.expressions.limits import (
    MAX_DECIMAL_EXPONENT,
    MAX_DEGREE,
    MAX_NESTING,
    ArithmeticRefusal,
)
from filtercalc.reading.expressions.rational import ONE, ZERO, Rational
from filtercalc.reading.expressions.tokens import Token, tokens_of

# The factor of each signal, "x" and "y", and under PLAIN the part that holds neither.
Linear = dict[str, Rational]
PLAIN = ""
_FUNCTIONS = ("sqrt", "cos", "sin", "tan", "exp")
_IMAGINARY = ("j", "i")
_HALF_TURN = Fraction(180)  # in degrees


class Parser(Cursor):
    def __init__(self, text: str, variables: str = "", signals: str = "", start: int = 0) -> None:
        self.variables, self.signals = tuple(variables), tuple(signals)
        super().__init__(text, tokens_of(text, start))

    def expression(self) -> Linear:
        value = self._guarded_sum()
        self._finish("expression")
        return value

    def equation(self) -> Linear:
        """The left side minus the right."""
        left = self._guarded_sum()
        if not self._accept("="):
            raise self._error("'=' is expected; write an equation such as y[n] = x[n] + 0.5y[n-1]")
        return _added(left, _negated(self.expression()))

    @property
    def _last(self) -> Token:
        return self.tokens[max(self.position - 1, 0)]

    def _since(self, token: Token) -> str:
        return self.text[token.start : self._next.start].strip()

    def _guarded_sum(self) -> Linear:
        try:
            return self._sum()
        except ArithmeticRefusal as refusal:
            raise self._error(str(refusal), self._last) from None

    def _sum(self) -> Linear:
        value = self._polar()
        while self._next.text in ("+", "-"):
            value = _added(value, self._polar())
        return value

    def _polar(self) -> Linear:
        """A product, or a modulus with its angle: 0.9∠45°."""
        value, token = self._product(), self._next
        if not self._accept("∠"):
            return value
        angle = self._constant(self._product(), token, "an angle")
        turn = inexact.function("exp", inexact.imaginary_unit() * angle)
        return self._times(value, {PLAIN: Rational(turn)}, token)

    def _product(self) -> Linear:
        first = self._next
        value = self._signed()
        while True:
            dividend, token = self._since(first).lstrip("+-−– "), self._next
            if self._accept("/"):
                divisor = self._next
                below = self._plain(self._signed(), divisor, "a divisor")
                is_fraction = below.is_constant and all(v.is_constant for v in value.values())
                if not (is_fraction and self._follows_space):  # 1/3 z^-1 has one reading
                    self._refuse_two_readings(dividend, divisor)
                value = {name: part / below for name, part in value.items()}
            elif self._accept("*"):
                value = self._times(value, self._signed(), token)
            elif self._starts_factor or (token.kind == "number" and self._last.text in _IMAGINARY):
                value = self._times(value, self._power(), token)
            elif token.kind == "number":
                raise self._error("an operator is missing before this number; add *, ^, + or -")
            else:
                return value

    @property
    def _starts_factor(self) -> bool:
        return self._next.kind == "name" or self._next.text in CLOSING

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

    def _constant(self, value: Linear, token: Token, role: str) -> Number:
        plain = self._plain(value, token, role)
        if not plain.is_constant:
            raise self._error(
                f"{role} must be a number; only a ratio of polynomials is read", token
            )
        return plain.gain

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
        if first.text == "e" and token.kind != "raised":
            self._refuse_open_exponent(token)
        return {
            PLAIN: self._raised(self._plain(base, first, "the base of a power"), exponent, token)
        }

    def _refuse_open_exponent(self, caret: Token) -> None:
        """In e^jπ/3 and e^-1/2 nothing shows where the exponent ends."""
        following = self._next.text
        divides = following == "/" and self.tokens[self.position + 1].kind == "number"
        goes_on = divides or following in ("pi", *_IMAGINARY) or self._last.text in _IMAGINARY
        if goes_on and self._last.text not in CLOSING.values():
            raise self._error("the exponent has two readings; bracket it, like e^(jπ/3)", caret)

    def _raised(self, base: Rational, exponent: Rational, token: Token) -> Rational:
        limit = MAX_DECIMAL_EXPONENT if base.is_constant else MAX_DEGREE
        real = real_part(exponent.gain)
        is_whole = is_real(exponent.gain) and real.denominator == 1
        is_positive = base.is_constant and is_real(base.gain) and real_part(base.gain) > 0
        if not (exponent.is_constant and (is_whole or is_positive)):
            raise self._error("a power must be a whole number here; check it", token)
        if abs(real) > limit or abs(complex(exponent.gain)) > limit:
            raise self._error(f"the power is above the limit of {limit}; check it", token)
        if is_whole:
            return base ** int(real)
        return Rational(inexact.power(base.gain, exponent.gain))

    def _atom(self) -> Linear:
        token = self._take()
        if token.kind == "number":
            return {PLAIN: Rational(self._number(token))}
        if token.text in CLOSING or token.text in _FUNCTIONS:
            self.depth += 1
            if self.depth > MAX_NESTING:
                raise self._error(
                    f"more than {MAX_NESTING} brackets are nested; remove some", token
                )
            value = self._bracketed(token) if token.text in CLOSING else self._function(token)
            self.depth -= 1
            return value
        if named := _named_constant(token.text):
            return {PLAIN: Rational(named)}
        if token.text in self.variables:
            self.variables = (token.text,)
            return {PLAIN: Rational(Fraction(1), shift=1)}
        if token.text in self.signals:
            return {token.text: Rational(Fraction(1), shift=self._advance(token))}
        if token.kind == "name":
            known = [*self.variables, *(f"{name}[n]" for name in self.signals), "π", "j"]
            known += ["e^", "sqrt", "cos", "sin"]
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
        self._close(opening)
        return value

    def _function(self, token: Token) -> Linear:
        name = token.text
        if name != "sqrt" and self._next.text not in CLOSING:
            raise self._error(f"{name} needs brackets; write it like {name}(π/4)", token)
        argument = self._constant(self._atom(), token, f"the argument of {name}")
        if name != "sqrt":
            return {PLAIN: Rational(inexact.function(name, argument))}
        if not is_real(argument) or real_part(argument) < 0:
            raise self._error("sqrt takes a number that is not negative; check it", token)
        return {PLAIN: Rational(inexact.power(argument, Fraction(1, 2)))}

    def _advance(self, signal: Token) -> int:
        """The m of x[n + m]."""
        name = signal.text
        wrong = self._error(
            f"the index is not n plus or minus a whole number; write {name}[n] or {name}[n-1]",
            signal,
        )
        opening = self._accept(*CLOSING)
        if not opening or not self._accept("n", "k"):
            raise wrong
        advance = 0
        if sign := self._accept("+", "-"):
            if not (digits := self._take().text).isdigit():
                raise wrong
            advance = int(sign + digits)
        if not self._accept(CLOSING[opening]):
            raise wrong
        return advance


def _named_constant(name: str) -> Number | None:
    if name in _IMAGINARY:
        return inexact.imaginary_unit()
    if name in ("pi", "°"):
        return inexact.pi() if name == "pi" else inexact.pi() / _HALF_TURN
    return inexact.function("exp", Fraction(1)) if name == "e" else None


def _negated(value: Linear) -> Linear:
    return {name: part * -ONE for name, part in value.items()}


def _added(left: Linear, right: Linear) -> Linear:
    return {name: left.get(name, ZERO) + right.get(name, ZERO) for name in left | right}
