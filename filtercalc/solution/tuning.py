"""A tunable filter at three tunings, to show that its width stays."""

from dataclasses import dataclass

from filtercalc.analysis.response import Response
from filtercalc.analysis.specification import specify
from filtercalc.design.iir.core import Retuning


@dataclass(frozen=True)
class Tuning:
    centre: float
    response: Response
    edges: tuple[float, float] | None  # at half power, in Hz

    @property
    def width(self) -> float | None:
        return self.edges and self.edges[1] - self.edges[0]


def three_tunings(retuning: Retuning, rate: float) -> tuple[Tuning, ...]:
    others = [retuning.centre * factor for factor in (2, 3, 0.5, 0.25, 0.75, 1.25)]
    others = [
        centre for centre in others if 2 * retuning.width < centre < rate / 2 - 2 * retuning.width
    ]
    others += [rate * fraction for fraction in (0.25, 0.2, 0.3)]
    tunings = []
    for centre in sorted(list(dict.fromkeys([retuning.centre, *others]))[:3]):
        response = Response.of(retuning.tuned_to(centre / rate))
        crossings = specify(response, rate).half_power
        edges = (crossings[0], crossings[-1]) if len(crossings) > 1 else None
        tunings.append(Tuning(centre, response, edges))
    return tuple(tunings)
