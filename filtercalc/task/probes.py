"""The frequencies at which a task asks for the value of the response."""

import math
from typing import NamedTuple

from filtercalc.task.units import Units

_TYPED_DIGITS = 15  # a number with no more is found again after a conversion to hertz


class Probe(NamedTuple):
    hertz: float
    unit: str  # as it was typed: "hz", "rad/s", "pi", "rad/sample" or "cycles/sample"

    def typed(self, sample_rate: float) -> float:
        """The number in its own unit that gives exactly this frequency."""
        units = Units(self.unit)
        value = self.hertz * units.per_hertz(sample_rate)
        short = float(f"{value:.{_TYPED_DIGITS}g}")
        near = (value + steps * math.ulp(value) for steps in (0, -1, 1, -2, 2))
        found = (x for x in (short, *near) if units.to_hertz(x, sample_rate) == self.hertz)
        return next(found, value)

    def as_text(self, sample_rate: float) -> str:
        """As a spec file would state it."""
        return repr(self.typed(sample_rate)).removesuffix(".0") + Units(self.unit).suffix
