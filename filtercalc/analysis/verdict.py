"""The response against a mask. Only the limits that the mask gives can fail a filter."""

from collections.abc import Iterable
from dataclasses import dataclass

from filtercalc.analysis.response import Response, attenuation
from filtercalc.numerics import levels
from filtercalc.numerics.mask import Mask, MaskBand

TOLERANCE_DB = 1e-6  # a design that touches its limit passes it by rounding noise
# The Gibbs overshoot of 0.75 dB stays at any size of a window, so it alone fails no filter.
HARMLESS_OVERSHOOT_DB = 1.0
_VISIBLE_OVERSHOOT_DB = 1e-4  # a lower peak is only the passband's own level at its edge


@dataclass(frozen=True)
class Level:
    """A level in dB, and the frequency where it was measured."""

    decibels: float
    frequency: float


@dataclass(frozen=True)
class Extremum:
    frequency: float
    gain: float

    def attenuation(self, reference: float = 1.0) -> Level:
        return Level(float(attenuation(self.gain / reference)), self.frequency)


@dataclass(frozen=True)
class BandVerdict:
    band: MaskBand
    lowest: Extremum
    highest: Extremum

    @property
    def excess(self) -> float | None:
        """The dB by which the band breaks its limits: negative inside, None without any."""
        return self.band.bounds.excess(self.lowest.gain, self.highest.gain)

    @property
    def fails(self) -> bool:
        return self.excess is not None and self.excess > TOLERANCE_DB

    @property
    def level(self) -> Level:
        """A passband's largest departure from its gain, or a stopband's least attenuation."""
        ideal = self.band.bounds.gain
        if not ideal:
            return self.highest.attenuation()
        losses = self.lowest.attenuation(ideal), self.highest.attenuation(ideal)
        return max((Level(abs(loss.decibels), loss.frequency) for loss in losses), key=_decibels)

    @property
    def loss_and_rise(self) -> tuple[float, float]:
        """In dB: how far a passband falls below its ideal gain, and how far it rises above it."""
        ideal = self.band.bounds.gain
        return self.lowest.attenuation(ideal).decibels, -self.highest.attenuation(ideal).decibels

    @property
    def error(self) -> float:
        """The largest departure of the magnitude from the ideal gain."""
        ideal = self.band.bounds.gain
        return max(abs(ideal - extremum.gain) for extremum in (self.lowest, self.highest))


@dataclass(frozen=True)
class Verdict:
    """A result per band, and their summary. A summary level needs a band of its kind."""

    bands: tuple[BandVerdict, ...]
    # A transition band's peak in dB over the largest ideal gain, where it tops the passbands too.
    overshoot: Level | None
    overshoot_limit: float | None

    @property
    def passbands(self) -> list[BandVerdict]:
        return [result for result in self.bands if result.band.kind == "pass"]

    @property
    def stopbands(self) -> list[BandVerdict]:
        return [result for result in self.bands if result.band.kind == "stop"]

    @property
    def passband(self) -> Level:
        """The passbands' largest departure from the ideal gain, up or down."""
        return max((result.level for result in self.passbands), key=_decibels)

    @property
    def stopband(self) -> Level:
        """The stopbands' least attenuation."""
        return min((result.level for result in self.stopbands), key=_decibels)

    @property
    def passband_amplifies(self) -> bool:
        """Whether the passbands' largest departure is a rise and not a loss."""
        losses, rises = zip(*(result.loss_and_rise for result in self.passbands), strict=True)
        return max(rises) > abs(max(losses)) + TOLERANCE_DB

    @property
    def meets_passband(self) -> bool:
        return not any(result.fails for result in self.passbands)

    @property
    def meets_stopband(self) -> bool:
        return not any(result.fails for result in self.stopbands)

    @property
    def meets_transition(self) -> bool:
        if self.overshoot is None or self.overshoot_limit is None:
            return True
        return self.overshoot.decibels <= self.overshoot_limit + TOLERANCE_DB

    @property
    def meets_bands(self) -> bool:
        return self.meets_passband and self.meets_stopband

    @property
    def meets_spec(self) -> bool:
        return self.meets_bands and self.meets_transition


def _decibels(level: Level) -> float:
    return level.decibels


def overshoot_limit(mask: Mask) -> float | None:
    """The dB by which a transition may top the largest ideal gain; None without a ceiling."""
    top = mask.largest_gain
    ceilings = [bounds.upper for bounds in mask.requirements if bounds.upper and bounds.gain == top]
    if not (top and ceilings):
        return None
    return max(-levels.attenuation(max(ceilings) / top), HARMLESS_OVERSHOOT_DB)


def judge(response: Response, rate: float, mask: Mask) -> Verdict:
    if mask.edges[-1] > rate / 2:
        raise ValueError(f"the mask reaches {mask.edges[-1]:g}, beyond half the rate of {rate:g}")

    def highest(low: float, high: float) -> Extremum:
        frequency, gain = response.highest(low / rate, high / rate)
        return Extremum(frequency * rate, gain)

    def lowest(low: float, high: float) -> Extremum:
        frequency, gain = response.lowest(low / rate, high / rate)
        return Extremum(frequency * rate, gain)

    results = tuple(
        BandVerdict(band, lowest(band.low, band.high), highest(band.low, band.high))
        for band in mask.bands
    )
    peaks = [highest(low, high) for low, high in mask.transitions]
    return Verdict(results, _overshoot(peaks, results, mask.largest_gain), overshoot_limit(mask))


def _overshoot(peaks: list[Extremum], results: Iterable[BandVerdict], top: float) -> Level | None:
    if not (peaks and top):
        return None
    peak = max(peaks, key=lambda extremum: extremum.gain)
    to_beat = max(top, *(result.highest.gain for result in results if result.band.kind == "pass"))
    if -peak.attenuation(to_beat).decibels <= _VISIBLE_OVERSHOOT_DB:
        return None
    return Level(-peak.attenuation(top).decibels, peak.frequency)
