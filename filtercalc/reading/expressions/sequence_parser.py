"""Recursive descent over a formula in n, which it multiplies out into `Term`s."""

import math
from dataclasses import replace
from fractions import Fraction

from filtercalc.reading.expressions.cursor import CLOSING, Cursor
from filtercalc.reading.expressions.limits import (
    MAX_BITS,
    MAX_DECIMAL_EXPONENT,
    MAX_DEGREE,
    MAX_NESTING,
)
from filtercalc.reading.expressions.terms import ONE, Number, Term, cosine
from filtercalc.reading.expressions.tokens import Token, tokens_of

MAX_TERMS = 200  # once the brackets are multiplied out
MAX_POWER_OF_N = 6
Sum = list[Term]
_INDICES = ("n", "k")
_IMPULSE, _STEP = "d", "u"


class SequenceParser(Cursor):
    """Reads the text from `start` to `end`. An error names its place in the whole text."""

    def __init__(self, text: str, start: int, end: int) -> None:
        lettered = text[:end].replace("δ", _IMPULSE).replace("delta", _IMPULSE.ljust(len("delta")))
        super().__init__(text, tokens_of(lettered, start))

    def terms(self) -> Sum:
        value = self._sum()
        self._finish("formula")
        return value

    def constant(self) -> Number:
        first = self._next
        value = self._as_constant(self.terms())
        if value is None:
            raise self._error("a number is expected here, such as 2, -0.5 or 1/3", first)
        return value

    def _sum(self) -> Sum:
        value = self._product()
        while self._next.text in ("+", "-"):
            value = value + self._product()
        return self._checked(value)

    def _product(self) -> Sum:
        value, after_divisor = self._signed(), False
        while True:
            token = self._next
            if self._accept("/"):
                factor = self._reciprocal(self._signed(), token)
            elif self._accept("*"):
                factor = self._signed()
            elif token.kind == "name" or token.text in CLOSING:
                may_be_divisor = after_divisor and not self._follows_space
                factor = self._power()
                if may_be_divisor and _is_geometric(factor):
                    raise self._error("a/bc has two readings; write (a/b)c or a/(bc)", token)
            elif token.kind == "number":
                raise self._error("an operator is missing before this number; add *, ^, + or -")
            else:
                return value
            value, after_divisor = self._times(value, factor), token.text == "/"

    def _times(self, left: Sum, right: Sum) -> Sum:
        return self._checked([term for x in left for y in right for term in x.times(y)])

    def _checked(self, value: Sum) -> Sum:
        """The sum with its like terms joined, if it is within the limits."""
        weights: dict[Term, Number] = {}
        for term in value:
            shape = replace(term, weight=1)
            weights[shape] = weights.get(shape, 0) + term.weight
        if len(weights) > MAX_TERMS:
            raise self._error(f"the formula has more than {MAX_TERMS} terms; shorten it")
        for shape, weight in weights.items():
            if not all(map(math.isfinite, (weight, shape.base, shape.angle, shape.phase))):
                raise OverflowError
            if shape.power > MAX_POWER_OF_N:
                raise self._error(f"the power of n is above {MAX_POWER_OF_N}; check it")
            if not shape.base or max(_bits(weight), _bits(shape.base) * MAX_DEGREE) > MAX_BITS:
                raise self._error("the numbers grow too long; check the powers, or round them")
        return [replace(shape, weight=weight) for shape, weight in weights.items() if weight]

    def _reciprocal(self, value: Sum, token: Token) -> Sum:
        if not value:
            raise self._error("this divides by zero; check the denominator", token)
        if not _is_geometric(value):
            raise self._error(
                "only a number or a power such as 2^n can divide; "
                "for anything else list the samples, such as [1, 1/2, 1/3]",
                token,
            )
        return [Term(1 / value[0].weight, 1 / value[0].base)]

    def _sign(self) -> Sum:
        sign = ONE
        while typed := self._accept("+", "-"):
            sign = -sign if typed == "-" else sign
        return self._constant(sign)

    def _signed(self) -> Sum:
        return self._times(self._sign(), self._power())

    def _power(self) -> Sum:
        base = self._atom()
        token = self._next
        if token.kind == "raised":
            exponent = self._constant(Fraction(self._take().text))
        elif self._accept("^"):
            exponent = self._exponent()
        else:
            return base
        if self._next.text == "^" or self._next.kind == "raised":
            raise self._error("a power of a power has two readings; write (a^b)^c or a^(b^c)")
        return self._raised(base, exponent, token)

    def _exponent(self) -> Sum:
        sign, first = self._sign(), self._next
        exponent = self._times(sign, self._atom())
        if first.text not in CLOSING and self._next.kind != "end" and not self._follows_space:
            after = self.tokens[self.position + 1]
            is_shift = self._next.text in ("+", "-", "/") and after.text.isdigit()
            if self._next.text in _INDICES or (first.text in _INDICES and is_shift):
                raise self._error(
                    "it is not clear where the power ends; "
                    "put it in brackets, as in 0.5^(n-1), e^(-2n) or 0.5^(n)",
                    first,
                )
        return exponent

    def _raised(self, base: Sum, exponent: Sum, token: Token) -> Sum:
        slope, offset = self._line(exponent, token, "a power")
        if max(abs(float(slope)), abs(float(offset))) > MAX_DECIMAL_EXPONENT:
            raise self._error(f"the power is above {MAX_DECIMAL_EXPONENT}; check it", token)
        is_whole = float(slope).is_integer() and float(offset).is_integer()
        number = self._as_constant(base)
        if number:
            if number < 0 and not is_whole:
                raise self._error("a root of a negative number is not real; check it", token)
            return self._checked([Term(number**offset, number**slope)])
        if slope or not is_whole or abs(float(offset)) > MAX_POWER_OF_N:
            raise self._error(
                "only a number other than 0 can be raised to this power; write as in 0.5^n", token
            )
        factor = self._reciprocal(base, token) if offset < 0 else base
        value = self._constant(ONE)
        for _ in range(abs(int(offset))):
            value = self._times(value, factor)
        return value

    def _atom(self) -> Sum:
        self.depth += 1
        if self.depth > MAX_NESTING:
            raise self._error(f"more than {MAX_NESTING} brackets are nested; remove some")
        value = self._starting_with(self._take())
        self.depth -= 1
        return value

    def _starting_with(self, token: Token) -> Sum:
        word = token.text
        if token.kind == "number":
            if abs(int(word.partition("e")[2] or 0)) > MAX_DECIMAL_EXPONENT:
                raise self._error("the number is out of range; check its exponent", token)
            return self._constant(Fraction(word.replace(",", ".")))
        if word in CLOSING:
            value = self._sum()
            self._close(token)
            return value
        if word in _INDICES:
            return [Term(ONE, ONE, power=1)]
        if word in ("pi", "e"):
            return self._constant(math.pi if word == "pi" else math.exp(ONE))
        if word == "sqrt":
            return self._raised(self._atom(), self._constant(ONE / 2), token)
        if word in ("exp", "cos", "sin", _STEP, _IMPULSE):
            return self._function(token)
        if word in ("j", "i"):
            raise self._error("the sequence must be real; write it with cos and sin", token)
        if token.kind == "name":
            raise self._error(
                f"{word!r} is unknown here; write numbers, n, powers such as 0.5^n, "
                "cos, sin, δ[n] (or delta[n]) and u[n]",
                token,
            )
        raise self._error("a number or a bracket is missing; complete the formula", token)

    def _function(self, token: Token) -> Sum:
        name = "δ" if token.text == _IMPULSE else token.text
        if self._next.text not in CLOSING:
            raise self._error(f"{name} needs its argument in brackets; write {name}(…)", token)
        slope, offset = self._line(self._atom(), token, f"the argument of {name}")
        if name == "exp":
            return self._checked([Term(math.exp(offset), math.exp(slope))])
        if name in ("cos", "sin"):
            phase = offset - math.pi / 2 if name == "sin" else offset
            if not slope:
                return self._constant(cosine(phase))
            return [Term(ONE, ONE, slope, phase)]
        if abs(slope) != 1 or not float(offset).is_integer():
            raise self._error(
                f"the index is not n plus or minus a whole number; write {name}[n] or {name}[n-1]",
                token,
            )
        if abs(float(offset)) > MAX_DEGREE:
            raise self._error(f"the shift is above the limit of {MAX_DEGREE}; check it", token)
        edge = int(-offset * slope)
        first = edge if name == "δ" or slope > 0 else -math.inf
        last = edge if name == "δ" or slope < 0 else math.inf
        return [Term(ONE, ONE, first=first, last=last)]

    def _constant(self, value: Number) -> Sum:
        return [Term(value, ONE)] if value else []

    def _coefficient(self, polynomial: Sum, power: int) -> Number:
        terms = (term for term in polynomial if term.power == power)
        return sum((term.at(1) for term in terms), Fraction(0))

    def _as_constant(self, value: Sum) -> Number | None:
        is_constant = all(term.is_polynomial and not term.power for term in value)
        return self._coefficient(value, 0) if is_constant else None

    def _line(self, value: Sum, token: Token, role: str) -> tuple[Number, Number]:
        """The a and b of an + b."""
        if not all(term.is_polynomial and term.power <= 1 for term in value):
            raise self._error(f"{role} must have the form an + b, such as n - 1; check it", token)
        return self._coefficient(value, 1), self._coefficient(value, 0)


def _is_geometric(value: Sum) -> bool:
    """Whether the sum is just c·aⁿ, which a plain number is too."""
    return len(value) == 1 and value[0] == Term(value[0].weight, value[0].base)


def _bits(value: Number) -> int:
    parts = (getattr(value, part, 1) for part in ("numerator", "denominator"))
    return max(int(part).bit_length() for part in parts)
