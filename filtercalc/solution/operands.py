"""The digits that a calculator needs to redo a printed line."""

from collections.abc import Callable

from filtercalc.analysis.contrast import significant

RESULT_DIGITS = 6
_MOST_DIGITS = 15  # a double holds no more for certain
_NOISE = 1e-15  # what is left where terms cancel exactly


def operand_digits(formula: Callable[..., float], *operands: float) -> int:
    """The fewest significant digits of the operands that give the result as it is printed."""
    exact = formula(*operands)
    for digits in range(RESULT_DIGITS, _MOST_DIGITS):
        redone = formula(*(significant(operand, digits) for operand in operands))
        is_same = significant(redone, RESULT_DIGITS) == significant(exact, RESULT_DIGITS)
        if is_same or abs(redone - exact) < _NOISE:
            return digits
    return _MOST_DIGITS
