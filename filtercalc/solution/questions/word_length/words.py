"""Fixed-point words in exact arithmetic, so that a half is a half when it is rounded."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from filtercalc.errors import Problem
from filtercalc.task.model import Task

_LARGEST_DENOMINATOR = 10**6
_DOUBLE_NOISE = Fraction(1, 10**15)  # of a value: a few roundings of a double


def exactly(value: float | Decimal | Fraction) -> Fraction:
    """The short fraction that a double stands for, such as 9/10 or 5/6; else the value itself."""
    exact = Fraction(value)
    short = exact.limit_denominator(_LARGEST_DENOMINATOR)
    return short if abs(short - exact) <= _DOUBLE_NOISE * abs(exact) else exact


def _half_away_from_zero(value: Fraction) -> int:
    return math.trunc(value + Fraction(1 if value > 0 else -1, 2))


_ROUNDERS: dict[str, Callable[[Fraction], int]] = {
    "nearest": _half_away_from_zero,
    "toward-zero": math.trunc,
    "down": math.floor,
}


@dataclass(frozen=True)
class Word:
    """It has as many integer bits as a value needs, so nothing overflows."""

    bits: int  # after the point
    rounding: str

    @classmethod
    def of(cls, task: Task) -> "Word":
        assert task.fixed_point
        return cls(task.fixed_point.fraction_bits, task.fixed_point.rounding)

    @property
    def step(self) -> Fraction:
        return Fraction(1, 2**self.bits)

    @property
    def is_nearest(self) -> bool:
        return self.rounding == "nearest"

    @property
    def is_twos_complement(self) -> bool:
        """Dropping bits rounds down in two's complement, and toward zero in sign and magnitude."""
        return self.rounding == "down"

    def steps(self, value: Fraction) -> int:
        """The whole number of steps that a value is rounded to."""
        return _ROUNDERS[self.rounding](value / self.step)

    def rounded(self, value: Fraction) -> Fraction:
        return self.steps(value) * self.step

    def binary(self, value: Fraction) -> str:
        """The bits of the rounded value; in two's complement the first is the sign."""
        steps, sign, width = self.steps(value), "", self.bits + 1
        if self.is_twos_complement:
            width = max(width, (~steps if steps < 0 else steps).bit_length() + 1)
            steps %= 2**width
        elif steps < 0:
            sign, steps = "-", -steps
        digits = f"{steps:0{width}b}"
        return f"{sign}{digits[: -self.bits]}.{digits[-self.bits :]}"


def needs_word(task: Task) -> Iterator[Problem]:
    if task.fixed_point is None:
        fix = "add `fixed_point: {fraction_bits: 7}` to the spec, with the bits after the point"
        yield Problem("fixed_point", f"is missing, and the question needs a word length; {fix}")
