"""What is asked of a filter's magnitude, band by band. Frequencies are in the rate's unit."""

from dataclasses import dataclass
from itertools import pairwise

from filtercalc.numerics import levels


@dataclass(frozen=True)
class Bounds:
    """An ideal gain and the limits of the magnitude around it, all linear. None sets no limit."""

    gain: float
    lower: float | None = None
    upper: float | None = None

    def __post_init__(self) -> None:
        if self.gain < 0 or any(limit <= 0 for limit in self.limits):
            raise ValueError(f"{self}: a gain cannot be negative, and a limit must be positive")
        if list(self.limits) != sorted(self.limits):
            raise ValueError(f"{self}: the lower limit lies above the upper one")

    @classmethod
    def attenuated_by(cls, decibels: float) -> "Bounds":
        return cls(0.0, upper=levels.gain(decibels))

    @property
    def kind(self) -> str:
        return "pass" if self.gain else "stop"

    @property
    def limits(self) -> tuple[float, ...]:
        """`lower` and `upper`, without those that are None."""
        return tuple(limit for limit in (self.lower, self.upper) if limit is not None)

    def level(self, least: float, greatest: float) -> float:
        """In dB: a passband's largest departure from its gain, a stopband's least attenuation."""
        if not self.gain:
            return levels.attenuation(greatest)
        return max(abs(levels.attenuation(value / self.gain)) for value in (least, greatest))

    def excess(self, least: float, greatest: float) -> float | None:
        """By how many dB this range of magnitudes breaks the limits: negative if it keeps them."""
        excesses = []
        if self.lower is not None:
            excesses.append(levels.attenuation(least) - levels.attenuation(self.lower))
        if self.upper is not None:
            excesses.append(levels.attenuation(self.upper) - levels.attenuation(greatest))
        return max(excesses, default=None)


@dataclass(frozen=True)
class MaskBand:
    low: float
    high: float
    bounds: Bounds

    @property
    def kind(self) -> str:
        return self.bounds.kind


@dataclass(frozen=True)
class Mask:
    """Any number of bands, from the lowest frequency up."""

    bands: tuple[MaskBand, ...]

    def __post_init__(self) -> None:
        if not self.edges or self.edges != sorted(self.edges) or self.edges[0] < 0:
            raise ValueError(f"a mask needs bands whose edges rise from 0, not {self.edges}")

    @property
    def edges(self) -> list[float]:
        return [edge for band in self.bands for edge in (band.low, band.high)]

    @property
    def transitions(self) -> list[tuple[float, float]]:
        """The gaps between neighbouring bands."""
        gaps = [(left.high, right.low) for left, right in pairwise(self.bands)]
        return [(low, high) for low, high in gaps if low < high]

    @property
    def largest_gain(self) -> float:
        return max(band.bounds.gain for band in self.bands)

    @property
    def forbids_amplifying(self) -> bool:
        """Whether a passband's upper limit is its ideal gain."""
        return any(band.bounds.upper == band.bounds.gain for band in self.bands)

    @property
    def requirements(self) -> list[Bounds]:
        """The distinct bounds that set a limit. Bands that share bounds are measured as one."""
        return list(dict.fromkeys(band.bounds for band in self.bands if band.bounds.limits))
