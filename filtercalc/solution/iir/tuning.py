"""A tunable filter at three tunings, to show that its width stays."""

from collections.abc import Sequence
from dataclasses import dataclass

from filtercalc.analysis.response import Response
from filtercalc.analysis.specification import specify
from filtercalc.design.iir.core import Retuning

_CENTRE_FACTORS = (2, 3, 0.5, 0.25, 0.75, 1.25)  # of the task's centre, in order of preference
_MARGIN_WIDTHS = 2  # nearer to an end of the base band, a band merges with its mirror image
_FALLBACK_FRACTIONS = (0.25, 0.2, 0.3)  # of the sample rate, where too few multiples fit
_STEADY_WIDTH_RATIO = 1.03  # widths within it look the same on a plot


@dataclass(frozen=True)
class Tuning:
    centre: float
    response: Response
    edges: tuple[float, float] | None  # at half power, in Hz

    @property
    def width(self) -> float | None:
        return self.edges and self.edges[1] - self.edges[0]


def three_tunings(retuning: Retuning, rate: float) -> tuple[Tuning, ...]:
    margin = _MARGIN_WIDTHS * retuning.width
    multiples = [retuning.centre * factor for factor in _CENTRE_FACTORS]
    others = [centre for centre in multiples if margin < centre < rate / 2 - margin]
    others += [rate * fraction for fraction in _FALLBACK_FRACTIONS]
    distinct = list(dict.fromkeys([retuning.centre, *others]))
    tunings = []
    for centre in sorted(distinct[:3]):
        response = Response.of(retuning.tuned_to(centre / rate))
        crossings = specify(response, rate).half_power
        edges = (crossings[0], crossings[-1]) if len(crossings) > 1 else None
        tunings.append(Tuning(centre, response, edges))
    return tuple(tunings)


@dataclass(frozen=True)
class WidthSpread:
    """The range of a tunable filter's bandwidth over its tunings, in Hz."""

    least: float
    largest: float

    @property
    def is_steady(self) -> bool:
        return self.largest < _STEADY_WIDTH_RATIO * self.least


def width_spread(widths: Sequence[float | None]) -> WidthSpread | None:
    """The range of the widths; None unless every tuning has one."""
    measured = [width for width in widths if width]
    if not measured or len(measured) < len(widths):
        return None
    return WidthSpread(min(measured), max(measured))
