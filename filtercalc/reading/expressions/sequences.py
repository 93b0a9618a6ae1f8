"""Sequences and initial values as people write them. Failures are ValueErrors."""

import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from fractions import Fraction

from filtercalc.documents.linear import plain
from filtercalc.documents.signs import is_number, lowered
from filtercalc.reading.expressions.limits import MAX_DECIMAL_EXPONENT, MAX_DEGREE
from filtercalc.reading.expressions.sequence_parser import SequenceParser
from filtercalc.reading.expressions.terms import (
    ONE,
    Number,
    Term,
    denominator_factors,
    first_sample_before_zero,
    z_transform,
)
from filtercalc.reading.expressions.tokens import error_at, in_ascii

MAX_POLES = 12
_RAISED_INDEX = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]*ⁿ[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]*")
_HEADING = re.compile(r" *[a-z] *(?:[(\[] *[nk] *[)\]] *)?=", re.IGNORECASE)
_FROM_ZERO = re.compile(r"(?:[,;]|[,;]? *(?:for|для|nри)) *[nk] *(?:≥|>=) *0[ .]*$")
_INDEX = re.compile(r"(?<!si)[nk]", re.IGNORECASE)
_ENCLOSED = re.compile(r" *(?:\[([^\[\]]*)\]|\{([^{}]*)\}|\(([^()]*, [^()]*)\))[ .]*$")
_PAST_SAMPLE = re.compile(r"([xy]) *[(\[] *([-+]?) *([0-9]{1,9}) *[)\]] *=", re.IGNORECASE)
_SEPARATOR = re.compile(r"[ ,;.]*(?:(?:and|і|та) +)?$")
_INITIAL_EXAMPLE = "y[-1] = 2, y[-2] = 1"


@dataclass(frozen=True)
class TypedSequence:
    """A sequence that is zero before n = 0, with its z-transform in ascending powers of z⁻¹."""

    b: tuple[Number, ...]  # (0,) for a sequence of zeros
    a: tuple[Number, ...]  # a₀ = 1; just (1,) for a finite sequence, whose samples are then b
    terms: tuple[Term, ...] = ()  # of a formula; a list has none

    @property
    def factors(self) -> list[list[Number]]:
        """Of a: one for each real pole or conjugate pair, as many times as it is repeated."""
        return denominator_factors(self.terms)


@dataclass(frozen=True)
class InitialValues:
    """The samples at n = −1, −2, … as far as the last one given; those left out are 0."""

    y: tuple[Number, ...] = ()
    x: tuple[Number, ...] = ()


def parse_sequence(text: str, *, is_input: bool = False) -> TypedSequence:
    """A list from n = 0, or a formula in n. `is_input` only chooses the advice in an error."""
    text = _prepared(text)
    heading = _HEADING.match(text)
    start = heading.end() if heading else 0
    with _within_range():
        if places := _list_items(text, start):
            samples = [SequenceParser(text, *place).constant() for place in places]
            sequence = TypedSequence(tuple(samples), (Fraction(1),))
        else:
            sequence = _formula(text, start, is_input)
        _check_range(sequence.b + sequence.a)
    return sequence


def written_formula(text: str) -> tuple[str, bool]:
    """The formula without its name, and whether "n ≥ 0" follows it. A list has no formula."""
    text = _prepared(text)
    start = heading.end() if (heading := _HEADING.match(text)) else 0
    if _list_items(text, start):
        return "", False
    condition = _FROM_ZERO.search(text, start)
    return text[start : condition.start() if condition else None], bool(condition)


def parse_initial(text: str) -> InitialValues:
    """Such as `y[-1] = 2, y[-2] = 1`, `y(-1) = y(-2) = 0` or `x[-1] = 1/2`."""
    text = _prepared(text)
    names = list(_PAST_SAMPLE.finditer(text))
    if not names or text[: names[0].start()].strip():
        raise ValueError(f"each value needs the name of its sample; write as in {_INITIAL_EXAMPLE}")
    given: dict[str, dict[int, Number]] = {"y": {}, "x": {}}
    end, value = len(text), None
    for name in reversed(names):
        signal, delay = name[1].lower(), _delay(text, name)
        if delay in given[signal]:
            raise error_at(text, name.start(), f"{signal}[-{delay}] is given twice; keep one")
        if value is None or text[name.end() : end].strip():
            separator = _SEPARATOR.search(text, name.end(), end)
            with _within_range():
                end = separator.start() if separator else end
                value = SequenceParser(text, name.end(), end).constant()
                _check_range((value,))
        given[signal][delay], end = value, name.start()
    zero = Fraction(0)
    y, x = (
        tuple(values.get(delay, zero) for delay in range(1, max(values, default=0) + 1))
        for values in given.values()
    )
    return InitialValues(y, x)


def _delay(text: str, name: re.Match[str]) -> int:
    delay = int(name[3])
    if name[2] != "-" or not delay:
        raise error_at(
            text,
            name.start(),
            "the output is found from n = 0, so initial values lie before it; "
            f"solve the equation backwards for them, and write as in {_INITIAL_EXAMPLE}",
        )
    if delay > MAX_DEGREE:
        raise error_at(text, name.start(), f"the index is below -{MAX_DEGREE}; check it")
    return delay


def _prepared(text: str) -> str:
    text = _RAISED_INDEX.sub(lambda power: f"^({lowered(power[0]).replace('ⁿ', 'n')})", plain(text))
    return in_ascii(text).replace("°", "*pi/180")


@contextmanager
def _within_range() -> Iterator[None]:
    try:
        yield
    except (OverflowError, ZeroDivisionError):
        raise ValueError(
            f"a value lies outside 1e-{MAX_DECIMAL_EXPONENT} to 1e{MAX_DECIMAL_EXPONENT}; "
            "check the powers"
        ) from None


def _check_range(values: tuple[Number, ...]) -> None:
    largest = 10.0**MAX_DECIMAL_EXPONENT
    if any(value and not 1 / largest <= abs(float(value)) <= largest for value in values):
        raise OverflowError


def _list_items(text: str, start: int) -> list[tuple[int, int]]:
    """Where each sample of a list starts and ends; nothing for a formula."""
    if _INDEX.search(text, start):
        return []
    if "..." in text or "…" in text:
        raise ValueError("a list cannot go on for ever; write a formula, such as 0.5^n u[n]")
    if "↑" in text:
        raise ValueError("a list starts at n = 0; remove the arrow if it marks the first sample")
    enclosed = _ENCLOSED.match(text, start)
    start, end = enclosed.span(enclosed.lastindex or 0) if enclosed else (start, len(text))
    inner = text[start:end]
    if ";" in inner:
        item = "[^;]+"
    elif "," not in inner and all(map(is_number, inner.split())):
        item = "[^ ]+"
    elif re.search(r"\d,\d", inner) and re.search(r"\S +\S", inner):
        raise ValueError(
            "a comma here may part two samples or be a decimal one; "
            "write as in [0.5, 1] or [0,5; 1]"
        )
    else:
        item = "[^,]+"
    places = [found.span() for found in re.compile(item).finditer(text, start, end)]
    if not places or re.search("[,;] *[,;]", inner):
        raise ValueError("a sample is missing; write as in [1, 0, 2] or 0.5^n u[n]")
    if len(places) > MAX_DEGREE + 1:
        raise ValueError(f"the list has {len(places)} samples; give at most {MAX_DEGREE + 1}")
    return places if enclosed or len(places) > 1 else []


def _formula(text: str, start: int, is_input: bool) -> TypedSequence:
    condition = _FROM_ZERO.search(text, start)
    end = condition.start() if condition else len(text)
    terms = SequenceParser(text, start, end).terms()
    if condition:
        terms = [part for term in terms for part in term.times(Term(ONE, ONE, first=0))]
    earliest = first_sample_before_zero(terms)
    if earliest is not None:
        raise ValueError(_early_start(text[start:end].strip(), terms, earliest, is_input))
    if sum(len(factor) - 1 for factor in denominator_factors(terms)) > MAX_POLES:
        raise ValueError(f"its z-transform has more than {MAX_POLES} poles; use fewer terms")
    b, a = z_transform(terms)
    return TypedSequence(tuple(b) or (Fraction(0),), tuple(a), tuple(terms))


def _early_start(formula: str, terms: list[Term], earliest: float, is_input: bool) -> str:
    """Why a sequence that is not zero before n = 0 is refused, and what to write."""
    if math.isfinite(earliest):
        fix = f"delay it by writing n-{-earliest} for n, which delays the output as much"
        return f"{formula} starts at n = {earliest}, and a sequence must start at 0 or later; {fix}"
    if any(math.isfinite(term.last) and math.isinf(term.first) for term in terms):
        return (
            f"{formula} runs back to n = -∞, and a sequence must start at 0 or later; "
            "for a left-sided h[n], give H(z) and ask for `regions`"
        )
    switched_on = f"({formula}) u[n]" if len(terms) > 1 else f"{formula} u[n]"
    message = f"{formula} is not zero before n = 0; if it starts there, write {switched_on}"
    if is_input and all(abs(term.base) == 1 and not term.power for term in terms):
        message += (
            "; for the steady output of a cosine that lasts for all n, give its frequency in `at`"
        )
    return message
