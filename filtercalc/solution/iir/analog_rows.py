"""The tables of roots on the way to H(s), and the digits that they need."""

from dataclasses import dataclass
from functools import cached_property

from filtercalc.analysis.analog_digits import AnalogDigits, count_analog_digits
from filtercalc.design.analog import AnalogDesign
from filtercalc.numerics import levels
from filtercalc.numerics.filters import Analog
from filtercalc.solution.iir import tracing

# Without a required stopband level, H(s) is kept right down to this attenuation.
_USUAL_DEPTH_DB = 60.0


@dataclass(frozen=True)
class AnalogWorking:
    design: AnalogDesign
    stopband_db: float | None

    @cached_property
    def prototype_roots(self) -> tracing.RootTable | None:
        if not (prototype := self.design.prototype):
            return None
        return tracing.listed(prototype.filter.zeros, prototype.filter.poles)

    @cached_property
    def analog_roots(self) -> tracing.RootTable:
        analog = self.design
        images = analog.transform.images if analog.transform else None
        zeros, poles = analog.filter.zeros, analog.filter.poles
        return tracing.traced(zeros, poles, self.prototype_roots, images)

    @cached_property
    def prototype_digits(self) -> AnalogDigits:
        assert self.design.prototype
        return self._digits(self.design.prototype.filter)

    @cached_property
    def analog_digits(self) -> AnalogDigits:
        return self._digits(self.design.filter)

    def _digits(self, analog: Analog) -> AnalogDigits:
        return count_analog_digits(analog, levels.gain(self.stopband_db or _USUAL_DEPTH_DB))
