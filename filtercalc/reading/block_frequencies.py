"""The frequencies of the `iir` block, which can be read only once the sampling is known."""

import math
from dataclasses import dataclass, replace

from filtercalc.errors import quoted
from filtercalc.reading import keys
from filtercalc.reading.fields import Block
from filtercalc.reading.frequencies import UNITS, read_stated_frequency
from filtercalc.task.limits import FREQUENCY_GAP
from filtercalc.task.model import IirSpec, Prewarp
from filtercalc.task.names import SWITCHES
from filtercalc.task.units import Units

_PAIR = "{analog: 3 rad/s, digital: pi/3}"


@dataclass(frozen=True)
class _Axis:
    rate: float
    has_rate: bool
    bare_unit: str  # the task's `frequency_unit`, or empty

    def digital(self, text: str) -> float:
        """In Hz."""
        stated = read_stated_frequency(text, "rad/s" if self.bare_unit == "rad/s" else "")
        units = Units(stated.unit or self.bare_unit or "hz")
        if not (units.is_normalised or self.has_rate):
            fix = "add 'sample_rate', or write it in radians per sample, like pi/3 or 0.6 rad"
            raise ValueError(f"{quoted(text)} needs a sample rate; {fix}")
        hertz = units.to_hertz(stated.value, self.rate)
        if not FREQUENCY_GAP <= hertz / self.rate <= 1 / 2 - FREQUENCY_GAP:
            half = f"{self.rate / 2:g} Hz" if self.has_rate else "pi"
            raise ValueError(f"{quoted(text)} is out of range; give one between 0 and {half}")
        return hertz

    def analog(self, text: str) -> float:
        """In rad/s."""
        stated = read_stated_frequency(text, "rad/s" if self.bare_unit == "rad/s" else "")
        unit = stated.unit or self.bare_unit
        if unit not in ("hz", "rad/s"):
            raise ValueError(f"{quoted(text)} needs its unit; write it in rad/s or Hz")
        if not 0 < stated.value < math.inf:
            raise ValueError("must be above 0")
        return stated.value * (math.tau if unit == "hz" else 1)


def with_frequencies(spec: IirSpec, iir: Block, top: Block, rate: float, units: Units) -> IirSpec:
    """The spec with its `prewarp` and `from_cutoff`."""
    bare_unit = top.has("frequency_unit") and UNITS.find(top.nodes["frequency_unit"].text or "")
    axis = _Axis(rate, units.has_rate, bare_unit or "")
    from_cutoff = iir.read("from_cutoff", axis.digital)
    return replace(spec, prewarp=_prewarp(iir, axis), from_cutoff=from_cutoff)


def _prewarp(iir: Block, axis: _Axis) -> Prewarp | None:
    if not iir.has("prewarp"):
        return None
    if (text := iir.nodes["prewarp"].text) is not None:
        if SWITCHES.find(text):
            iir.findings.add("iir.prewarp", f"takes the frequency to keep, or a pair like {_PAIR}")
            return None
        kept = iir.read("prewarp", axis.digital)
        return Prewarp(math.tau * kept, kept) if kept else None
    pair = iir.child("prewarp", keys.PREWARP_BLOCK)
    if not (pair and pair.has("analog") and pair.has("digital")):
        iir.findings.add("iir.prewarp", f"needs both frequencies, like {_PAIR}")
        return None
    analog, digital = pair.read("analog", axis.analog), pair.read("digital", axis.digital)
    return Prewarp(analog, digital) if analog and digital else None
