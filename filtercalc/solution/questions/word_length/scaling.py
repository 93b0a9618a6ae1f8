"""The three norms by which an input is scaled against overflow."""

import math
from dataclasses import dataclass

from filtercalc.analysis.forms import cascade
from filtercalc.analysis.response import Response
from filtercalc.solution.questions.core import NotApplicable, Question, Subject, register
from filtercalc.solution.questions.word_length.norms import (
    AbsoluteSum,
    Energy,
    absolute_sum,
    all_pole,
    energy_of,
)
from filtercalc.solution.questions.word_length.sections import Ratio, direct_form


@dataclass(frozen=True)
class Norms:
    ratio: Ratio
    absolute: AbsoluteSum
    energy: Energy
    peak: float
    peak_angle: float  # in radians per sample

    @property
    def values(self) -> dict[str, float]:
        return {"l1": self.absolute.value, "l2": math.sqrt(self.energy.value), "peak": self.peak}

    @property
    def factors(self) -> dict[str, float]:
        return {name: 1 / value for name, value in self.values.items()}


@dataclass(frozen=True)
class Scaling:
    output: Norms
    inner: Norms | None  # of 1/A(z), which leads to the delays of direct form II


def _norms(ratio: Ratio, absolute: AbsoluteSum, response: Response) -> Norms:
    frequency, peak = response.highest()
    # A flat top at either end of the band is found only to half of the digits.
    for end in (0.5, 0.0):
        if math.isclose(float(response.filter.magnitude([end])[0]), peak, rel_tol=1e-12):
            frequency = end
    return Norms(ratio, absolute, energy_of(ratio), peak, math.tau * frequency)


def scaling_of(subject: Subject) -> Scaling:
    direct, part = direct_form(subject), subject.part
    if not (subject.is_stable and direct.is_stable):
        raise NotApplicable("scaling.unstable")
    if subject.is_fir:
        return Scaling(_norms(direct, absolute_sum(direct, None), part.response), None)
    output = _norms(direct, absolute_sum(direct, part.filter, part.cascade), part.response)
    if direct == direct.feedback:
        return Scaling(output, None)
    poles = all_pole(direct)
    absolute = absolute_sum(direct.feedback, poles, cascade(poles))
    return Scaling(output, _norms(direct.feedback, absolute, Response.of(poles)))


register(
    Question(
        name="scaling",
        spellings="norms,scale factor,масштабування",
        rank=320,
        summary="the norms of the filter and the scale factors against overflow",
        work=scaling_of,
        needs=("transfer-function",),
        data=lambda scaling: scaling.output.values,
        lines=lambda scaling: [
            f"{name} norm {value:.6g}, scale factor {1 / value:.6g}"
            for name, value in scaling.output.values.items()
        ],
    )
)
