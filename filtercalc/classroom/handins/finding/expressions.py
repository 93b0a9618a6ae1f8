"""Sums, products and fractions of polynomials in z, in s or in delayed samples."""

import re
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import product

from filtercalc.classroom.handins.finding import numerals
from filtercalc.classroom.handins.finding.numerals import ONE

Term = tuple[str, int]  # a symbol and its power; x(n-2) is ("x", -2)
Polynomial = dict[Term, Decimal]
CONSTANT: Term = ("", 0)

LOST_SIGN = "a sign is missing between two terms"
CUT = "the formula could not be read to its end"
REPEATED = "a power occurs twice in the formula"

SIGNAL = r"[xyuvwδ](?:_?\{?\d{1,2}\}?)?"
_DEEPEST = 8
_MOST_FACTORS = 64
_MOST_LOST_SIGNS = 3  # beyond them, only all plus and all minus are tried

_RAISED = r" ?(?:\^|\*\*) ?(?:[{(] ?[-+]? ?\d{1,3} ?[})]|[-+]?\d{1,3})"
_DROPPED = r"(?: ?-\s?(?<! - )|)[1-9]\d{0,2}(?![.,]?\d)"
_Z = re.compile(rf"(?P<symbol>[zZ])(?P<power>{_RAISED}|{_DROPPED})?(?![^\W\d]|\^)")
_S = re.compile(
    rf"(?P<symbol>[sp](?:_\{{?[0n]\}}?|0)?)(?P<power>{_RAISED}|[1-9]\d?(?![.,]?\d))?(?![^\W\d]|\^)"
)
_SAMPLE = re.compile(
    rf"(?P<symbol>{SIGNAL}) ?(?:[(\[]|_\{{)\s?[nki]T?\s?(?P<power>[-+]\s?\d{{1,3}})?T?\s?[)\]}}]"
)
_NUMBER = re.compile(numerals.UNSIGNED)
_POWER_OF_TEN = re.compile(rf"(?=10\^|10-\d\d? ?[*(]){numerals.POWER_OF_TEN}")
_FLAT_POWER_OF_TEN = re.compile(r"10(\d)(?= ?\* ?[(\[])")
_GROUP_POWER = re.compile(_RAISED)
_SPACE = re.compile(r"\s*+")
_SIGN = re.compile(r"\s*+([-+])(?:\s*+(?:\.\.\.\s*+){1,2}(?=[-+]))?(?:\s*+([-+]))?\s*+")
_CONTINUATION = re.compile(r"(?: ?\.\.\.\n(?:\.\.\.)?)?")
_OPERATOR = re.compile(r"\s*+([*/])(?:\s*+\1)?\s*+")
_EQUALS = re.compile(r"\s*+=")
_CLEAN_END = re.compile(r"[ \t]*+(?:\n(?![-+*/] ?[\d(\\.])|$|[,;=÷]|\.(?!\.)|[^\W\d]{2})")
_CLOSING = {"(": ")", "[": "]", "{": "}"}


@dataclass
class Expression:
    """The product of `above` over the product of `below`."""

    above: list[Polynomial] = field(default_factory=list)
    below: list[Polynomial] = field(default_factory=list)

    @property
    def symbols(self) -> set[str]:
        return {symbol for factor in self.above + self.below for symbol, _ in factor} - {""}

    def expanded(self) -> Polynomial | None:
        """As one polynomial, if it is no more than a sum times single terms."""
        if self.below or sum(len(factor) > 1 for factor in self.above) > 1:
            return None
        result = {CONSTANT: ONE}
        for factor in self.above:
            terms = {}
            for (left, x), (right, y) in product(result.items(), factor.items()):
                if left[0] and right[0] and left[0] != right[0]:
                    return None
                terms[left[0] or right[0], left[1] + right[1]] = numerals.times(x, y)
            result = terms
        return result


@dataclass(frozen=True)
class Parsed:
    """One reading, or one for each choice of the lost signs; none of a sum of fractions."""

    readings: tuple[Expression, ...]
    end: int
    guess: str = ""


def parse(text: str, start: int) -> Parsed | None:
    parser = _Parser(text, start, ())
    first = parser.sum()
    if first is None:
        return None
    if parser.is_sum_of_fractions:
        return Parsed((), parser.position)
    if not _CLEAN_END.match(text, parser.position):
        parser.guess = parser.guess or CUT
    if not (parser.lost and first.symbols):
        return Parsed((first,), parser.position, parser.guess)
    choices = [(-1,) * parser.lost]
    if parser.lost <= _MOST_LOST_SIGNS:
        choices = list(product((1, -1), repeat=parser.lost))[1:]
    others = (_Parser(text, start, signs).sum() for signs in choices)
    return Parsed((first, *filter(None, others)), parser.position, parser.guess)


class _Parser:
    """Recursive descent. A method that finds nothing leaves the position where it was."""

    def __init__(self, text: str, start: int, lost_signs: tuple[int, ...]) -> None:
        self.text, self.position = text, start
        self.lost_signs = iter(lost_signs)
        self.lost = self.depth = 0
        self.guess = ""
        self.is_sum_of_fractions = False

    def sum(self) -> Expression | None:
        terms: list[Expression] = []
        while term := self._signed_term(is_first=not terms):
            terms.append(term)
        if len(terms) <= 1:
            return terms[0] if terms else None
        total: Polynomial = {}
        for term in terms:
            polynomial = term.expanded()
            if polynomial is None:
                self.is_sum_of_fractions = True
            elif total.keys() & polynomial.keys():
                self.guess = REPEATED
            else:
                total.update(polynomial)
        return Expression([total or {CONSTANT: ONE}])

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if match := pattern.match(self.text, self.position):
            self.position = match.end()
        return match

    def _skip_space(self) -> bool:
        """Whether that led to another line."""
        space = self._take(_SPACE)
        return bool(space and "\n" in space[0])

    def _sign(self) -> int | None:
        self._take(_CONTINUATION)
        match = self._take(_SIGN)
        if not match:
            return None
        first, second = match.groups("")
        if first == second and "\n" in match[0].rstrip():  # repeated on the next line
            second = ""
        return (-1) ** (first + second).count("-")

    def _signed_term(self, is_first: bool) -> Expression | None:
        start = self.position
        sign = self._sign()
        is_new_line = self._skip_space()
        is_lost = sign is None and not is_first
        term = None
        if not is_lost or _NUMBER.match(self.text, self.position):
            term = self._product()
        if term and is_lost:
            # A bare number is no term, and a constant term on a new line starts a denominator.
            is_term = term.symbols or (not is_new_line and self.position > start + 3)
            if is_term and term.expanded():
                self.lost, self.guess = self.lost + 1, LOST_SIGN
                sign = next(self.lost_signs, 1)
            else:
                term = None
        if not term:
            self.position = start
        elif sign == -1:
            term.above.insert(0, {CONSTANT: -ONE})
        return term

    def _product(self) -> Expression | None:
        result = self._factor(may_be_number=True)
        while result and len(result.above) + len(result.below) < _MOST_FACTORS:
            start = self.position
            operator = self._take(_OPERATOR)
            is_new_line = self._skip_space()
            is_bracket = self.text.startswith(("(", r"\frac"), self.position)
            factor = self._factor(may_be_number=bool(operator))
            if factor and is_new_line and not is_bracket:
                is_next_formula = _EQUALS.match(self.text, self.position)
                if result.symbols or is_next_formula:
                    factor = None
            if not factor:
                self.position = start
                break
            if operator and operator[1] == "/":
                factor = Expression(factor.below, factor.above)
            result = Expression(result.above + factor.above, result.below + factor.below)
        return result

    def _factor(self, may_be_number: bool) -> Expression | None:
        if may_be_number and (match := self._take(_POWER_OF_TEN)):
            return Expression([{CONSTANT: numerals.number(f"1*{match[0]}")}])
        if may_be_number and (match := self._take(_FLAT_POWER_OF_TEN)):
            self.guess = self.guess or f"{match[0]} was taken for 10 to the power {match[1]}"
            return Expression([{CONSTANT: ONE.scaleb(int(match[1]))}])
        if may_be_number and (match := self._take(_NUMBER)):
            return Expression([{CONSTANT: numerals.number(match[0])}])
        if match := self._take(_SAMPLE):
            delay = numerals.integer(match["power"] or "0")
            return Expression([{(signal_name(match["symbol"]), delay): ONE}])
        if match := self._take(_Z) or self._take(_S):
            power = numerals.integer(match["power"] or "1")
            return Expression([{(match["symbol"].lower(), power) if power else CONSTANT: ONE}])
        if self.text.startswith(r"\frac", self.position):
            return self._fraction()
        group = self._group()
        if group and (match := self._take(_GROUP_POWER)):
            power = max(-_MOST_FACTORS, min(numerals.integer(match[0]), _MOST_FACTORS))
            if power < 0:
                group = Expression(group.below, group.above)
            above, below = group.above * abs(power), group.below * abs(power)
            return Expression(above[:_MOST_FACTORS], below[:_MOST_FACTORS])
        return group

    def _fraction(self) -> Expression | None:
        start = self.position
        self.position += len(r"\frac")
        if (top := self._group()) and (bottom := self._group()):
            return Expression(top.above + bottom.below, top.below + bottom.above)
        self.position = start
        return None

    def _group(self) -> Expression | None:
        start = self.position
        closing = _CLOSING.get(self.text[start : start + 1])
        if not closing or self.depth == _DEEPEST:
            return None
        self.position, self.depth = start + 1, self.depth + 1
        inner = self.sum()
        self.depth -= 1
        self._skip_space()
        if inner and self.text.startswith(closing, self.position):
            self.position += 1
            return inner
        self.position = start
        return None


def signal_name(written: str) -> str:
    return re.sub("[_{}]", "", written)
