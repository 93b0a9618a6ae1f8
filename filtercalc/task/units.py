"""The units in which a sheet states its frequencies. A task holds them all in Hz."""

import math
from dataclasses import dataclass, field

# How many of a unit make one hertz; for the normalised ones, how many make the sample rate.
_ABSOLUTE = {"hz": 1.0, "rad/s": math.tau}
_NORMALISED = {"rad/sample": math.tau, "pi": 2.0, "cycles/sample": 1.0, "nyquist": 2.0}
HERTZ_NAMES = {1: "Hz", 10**3: "kHz", 10**6: "MHz"}  # by the hertz in one of them


@dataclass(frozen=True)
class Units:
    frequency: str = "hz"  # of the edges; "pi" is radians per sample, as a multiple of π
    # How the sampling was stated: "hz", "rad/s", "period", or "none", which stands for T = 1.
    rate: str = "hz"
    # 1000 where the edges, or the rate, were typed in kHz. Only printing depends on these.
    edge_multiple: int = field(default=1, compare=False)
    rate_multiple: int = field(default=1, compare=False)

    @property
    def has_rate(self) -> bool:
        return self.rate != "none"

    @property
    def is_normalised(self) -> bool:
        return self.frequency in _NORMALISED

    def per_hertz(self, sample_rate: float) -> float:
        """What a frequency in Hz is multiplied by to be in the sheet's unit."""
        if self.is_normalised:
            return _NORMALISED[self.frequency] / sample_rate
        return _ABSOLUTE[self.frequency]

    def to_hertz(self, value: float, sample_rate: float) -> float:
        if self.is_normalised:
            return value * sample_rate / _NORMALISED[self.frequency]
        return value / _ABSOLUTE[self.frequency]

    @property
    def suffix(self) -> str:
        """What follows a number in a spec or a message."""
        return {"hz": " Hz", "pi": "pi"}.get(self.frequency, f" {self.frequency}")
