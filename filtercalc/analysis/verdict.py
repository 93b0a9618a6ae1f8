"""The response against the task's mask."""

from dataclasses import dataclass

from filtercalc.analysis.response import Response, attenuation
from filtercalc.numerics.levels import gain
from filtercalc.task.model import Task

TOLERANCE_DB = 1e-6
# The Gibbs overshoot of 0.75 dB stays at any size of a window, so it alone fails no filter.
HARMLESS_OVERSHOOT_DB = 1.0


@dataclass(frozen=True)
class Level:
    """An attenuation, and the frequency in Hz where it was measured."""

    decibels: float
    frequency: float


@dataclass(frozen=True)
class Verdict:
    passband: Level  # the largest |attenuation|
    stopband: Level  # the least attenuation
    overshoot: Level | None  # a transition band's gain, in dB, where it tops 1 and the passbands
    meets_passband: bool
    meets_stopband: bool
    meets_transition: bool
    errors: tuple[float, float]  # the largest departure of the gain from 1 and from 0
    passband_amplifies: bool = False  # whether `passband` is a gain and not a loss

    @property
    def meets_bands(self) -> bool:
        return self.meets_passband and self.meets_stopband

    @property
    def meets_spec(self) -> bool:
        return self.meets_bands and self.meets_transition


def allowed_overshoot(task: Task) -> float:
    return max(task.levels[0], HARMLESS_OVERSHOOT_DB)


def judge(task: Task, response: Response) -> Verdict:
    ap, as_ = task.levels
    rate = task.sample_rate

    def measure(low: float, high: float, lowest: bool = False) -> Level:
        frequency, value = (response.lowest if lowest else response.highest)(
            low / rate, high / rate
        )
        return Level(float(attenuation(value)), frequency * rate)

    def decibels(level: Level) -> float:
        return level.decibels

    passbands = [band for band in task.bands if band.kind == "pass"]
    top = min((measure(low, high) for _, low, high in passbands), key=decibels)
    bottom = max((measure(low, high, lowest=True) for _, low, high in passbands), key=decibels)
    worst = max(bottom, top, key=lambda level: abs(level.decibels))
    stopband = min((measure(*band[1:]) for band in task.bands if band.kind == "stop"), key=decibels)
    peak = min((measure(*transition) for transition in task.transitions), key=decibels)
    overshoots = peak.decibels < min(top.decibels, 0) - 1e-4
    return Verdict(
        passband=Level(abs(worst.decibels), worst.frequency),
        stopband=stopband,
        overshoot=Level(-peak.decibels, peak.frequency) if overshoots else None,
        meets_passband=abs(worst.decibels) <= ap + TOLERANCE_DB,
        meets_stopband=stopband.decibels >= as_ - TOLERANCE_DB,
        meets_transition=not overshoots or -peak.decibels <= allowed_overshoot(task) + TOLERANCE_DB,
        errors=(max(abs(1 - gain(x.decibels)) for x in (top, bottom)), gain(stopband.decibels)),
        passband_amplifies=-top.decibels > abs(bottom.decibels) + TOLERANCE_DB,
    )
