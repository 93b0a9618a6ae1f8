"""Axes that follow their values, and the frequency axis in the unit of the task's sheet."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from filtercalc.numerics.arrays import Floats
from filtercalc.report.figures.charts import Axis
from filtercalc.report.language import Language

MARGIN = 0.08  # of a curve's span, between the curve and the frame
_LONGEST_NUMBER = 1e5  # from here on, hertz get a prefix


def padded(title: str, *values: Floats | Sequence[float]) -> Axis:
    """An axis that holds these values and 0."""
    every = np.concatenate([[0.0], *values])
    low, high = float(np.nanmin(every)), float(np.nanmax(every))
    margin = 0.06 * (high - low) or 1.0
    return Axis(title, low - margin if low else 0.0, high + margin)


def fitted(title: str, values: Floats) -> Axis:
    """An axis that follows the values, and starts at 0 if that costs little of its length."""
    low, high = float(np.nanmin(values)), float(np.nanmax(values))
    is_constant = high - low <= 1e-9 * max(abs(low), abs(high))
    if low <= high / 4 or is_constant:
        return padded(title, values)
    margin = MARGIN * (high - low)
    return Axis(title, low - margin, high + margin)


@dataclass(frozen=True)
class FrequencyScale:
    title: str
    hertz: float  # in one unit of the axis
    is_in_pi: bool = False

    @classmethod
    def of(cls, words: Language, highest: float) -> "FrequencyScale":
        """For frequencies up to `highest`, in Hz."""
        notation, name = words.notation, words("plots.frequency")
        unit, hertz = words.unit_word, 1 / words.in_unit(1.0)
        if notation.is_omega:
            unit, name = "rad_per_sample", words("plots.digital_frequency")
        elif notation.unit == "rad/s":
            name = words("plots.analog_frequency")
        elif notation.unit == "hz" and highest / hertz >= _LONGEST_NUMBER:
            unit, hertz = ("khz", 1e3) if highest < 1e3 * _LONGEST_NUMBER else ("mhz", 1e6)
        return cls(f"{name}, {words('units.' + unit)}", hertz, notation.unit == "pi")

    def axis(self, low: float, high: float, is_log: bool) -> Axis:
        return Axis(self.title, low / self.hertz, high / self.hertz, is_log, is_in_pi=self.is_in_pi)
