"""The frequencies at which a task asks for the value of the response."""

from typing import NamedTuple

from filtercalc.task.units import Units

_TYPED_DIGITS = 15  # so that a conversion to hertz and back leaves no trace


class Probe(NamedTuple):
    hertz: float
    unit: str  # as it was typed: "hz", "rad/s", "pi", "rad/sample" or "cycles/sample"

    def typed(self, sample_rate: float) -> float:
        """The number in its own unit."""
        return float(f"{self.hertz * Units(self.unit).per_hertz(sample_rate):.{_TYPED_DIGITS}g}")

    def as_text(self, sample_rate: float, digits: int = _TYPED_DIGITS) -> str:
        """As a spec file would state it."""
        return f"{self.typed(sample_rate):.{digits}g}{Units(self.unit).suffix}"
