"""From a formula's terms to lists of coefficients, with the zeros that were left out."""

from collections.abc import Iterable
from decimal import Decimal

from filtercalc.classroom.checking.answers.printed_lists import Numbers
from filtercalc.classroom.handins.finding import numerals
from filtercalc.classroom.handins.finding.expressions import CONSTANT, Expression, Polynomial
from filtercalc.classroom.handins.finding.numerals import ONE, ZERO
from filtercalc.classroom.handins.finding.readings import Ratio

RISING_POWERS = "the exponents of z may have lost their minus signs"
_HIGHEST_DEGREE = 1000  # of all factors together, which bounds the work of multiplying them


def ratios_of(expression: Expression, start: int, name: str, guess: str) -> list[Ratio]:
    """Nothing unless it is a function of z or of s alone."""
    symbols = expression.symbols
    if len(symbols) != 1 or (symbol := symbols.pop())[0] not in "zsp":
        return []
    factors = expression.above + expression.below
    if sum(max(abs(power) for _, power in factor) for factor in factors) > _HIGHEST_DEGREE:
        return []
    variable = "z" if symbol == "z" else "s" if len(symbol) == 1 else "s0"
    gain, num = _split(expression.above, variable)
    divisors, den = _split(expression.below, variable)
    for divisor in divisors:
        first, *rest = den or ((ONE,),)
        den = (tuple(numerals.times(divisor, value) for value in first), *rest)
    if variable == "z" and any(map(_has_rising_powers, factors)):
        turned_num, turned_den = (tuple(f[::-1] for f in side) for side in (num, den))
        return [
            Ratio(turned_num, turned_den, start, gain, variable, name, RISING_POWERS),
            Ratio(num, den, start, gain, variable, name, RISING_POWERS),
        ]
    return [Ratio(num, den, start, gain, variable, name, guess)]


def recursion_of(
    right_side: Expression, output: str, start: int, guess: str, left_side: Expression | None = None
) -> list[Ratio]:
    """A difference equation, or an impulse response as a sum of delayed impulses."""
    terms = right_side.expanded()
    left = left_side.expanded() if left_side else {(output, 0): ONE}
    if not terms or not left:
        return []
    inputs = {term: value for term, value in terms.items() if term[0] not in (output, "")}
    feedback = {term: -value for term, value in terms.items() if term[0] == output}
    sources = {symbol for symbol, _ in inputs}
    if len(sources) != 1 or (source := sources.pop())[0] in "zsp":
        return []
    if CONSTANT in terms or feedback.keys() & left.keys():
        guess = guess or "the equation has a term that fits no delay"
    den = (_coefficients(feedback | left, "z"),) if feedback or left_side else ()
    name = "h" if source == "δ" else f"{source}>{output}"
    return [Ratio((_coefficients(inputs, "z"),), den, start, name=name, guess=guess)]


def multiplied(factors: Iterable[Numbers]) -> Numbers:
    """The product of polynomials, to a digit fewer than the shortest of them has."""
    factors = list(factors)
    if len(factors) == 1:
        return factors[0]
    result = [ONE]
    for factor in factors:
        longer = [ZERO] * (len(result) + len(factor) - 1)
        for i, x in enumerate(result):
            for k, y in enumerate(factor):
                longer[i + k] += x * y
        result = longer
    inexact = [numerals.digits(f) for f in factors if not all(map(numerals.is_whole, f))]
    if not inexact:
        return tuple(result)
    return tuple(Decimal(f"{value:.{max(min(inexact) - 2, 1)}e}") for value in result)


def _split(factors: list[Polynomial], variable: str) -> tuple[Numbers, tuple[Numbers, ...]]:
    """Constants and polynomials. A power of ten goes into the coefficients, and costs no digit."""
    constants = [factor[CONSTANT] for factor in factors if factor.keys() == {CONSTANT}]
    lists = [_coefficients(factor, variable) for factor in factors if factor.keys() != {CONSTANT}]
    if not lists:
        return tuple(constants), ()
    for scale in filter(numerals.is_power_of_ten, constants):
        lists[0] = tuple(numerals.times(scale, value) if value else value for value in lists[0])
    return tuple(c for c in constants if not numerals.is_power_of_ten(c)), tuple(lists)


def _coefficients(polynomial: Polynomial, variable: str) -> Numbers:
    by_power = {power: value for (_, power), value in polynomial.items()}
    highest, lowest = max(0, *by_power), min(by_power)
    if variable != "z" or highest > 0:
        lowest = min(0, lowest)
    return tuple(by_power.get(power, ZERO) for power in range(highest, lowest - 1, -1))


def _has_rising_powers(polynomial: Polynomial) -> bool:
    powers = [power for _, power in polynomial]
    return len(powers) > 1 and powers[0] >= 0 and powers == sorted(powers)
