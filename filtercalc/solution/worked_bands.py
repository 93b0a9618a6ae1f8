"""The rows of either filter's specification that the report works in full."""

from dataclasses import dataclass

from filtercalc.analysis.specification import MeasuredBand, Specification, Transition, level_of
from filtercalc.numerics import levels
from filtercalc.solution.operands import operand_digits


@dataclass(frozen=True)
class BandRows:
    """The first passband of a specification, and its first transition."""

    band: MeasuredBand
    least_gain: float
    gain_digits: int
    level_digits: int
    transition: Transition
    edge_digits: int
    epsilons: tuple[float | None, float | None]  # at the transition's pass edge and stop edge


def band_rows(specification: Specification) -> BandRows | None:
    if not specification.transitions:
        return None
    first, second = specification.bands[:2]
    passband, stopband = (first, second) if first.kind == "pass" else (second, first)
    least, transition = levels.gain(passband.attenuation), specification.transitions[0]
    edges = transition.pass_edge, transition.stop_edge
    return BandRows(
        band=passband,
        least_gain=least,
        gain_digits=max(
            operand_digits(lambda peak, gain: peak - gain, specification.peak, least),
            operand_digits(level_of, least),
        ),
        level_digits=operand_digits(lambda a: levels.epsilon(abs(a)), passband.attenuation),
        transition=transition,
        edge_digits=operand_digits(lambda a, b: a - b, *edges),
        epsilons=(specification.at_edge(passband).epsilon, specification.at_edge(stopband).epsilon),
    )
