"""A filter run in floats, for the plots and results.json. No closed form is used here."""

import math
from collections.abc import Sequence

import numpy as np

from filtercalc.analysis.simulation import run_cascade
from filtercalc.numerics.arrays import Floats
from filtercalc.solution.questions.core import NotApplicable, Subject

REPORTED_SAMPLES = 20
_SHOWN_CHANGE = 100  # a plot shows no more of a decay or a growth than this factor
_LEAST_PLOTTED, _LEAST_GROWING, _MOST_PLOTTED = 12, 6, 2000
_LASTING_PLOTTED = 30  # of a sequence that neither dies down nor grows
_ON_CIRCLE = 1e-4  # a repeated root is found only this well
_NOISE = 1e-14


def series(b: Sequence[float], a: Sequence[float], length: int) -> Floats:
    """The first samples of the sequence whose transform is b/a, with a₀ = 1."""
    samples = [*b[:length], *[0.0] * (length - len(b))]
    for n in range(length):
        samples[n] -= sum(a[k] * samples[n - k] for k in range(1, min(n + 1, len(a))))
    return np.array(samples, float)


def from_rest(subject: Subject, signal: Floats) -> Floats:
    """A recursive filter runs as its cascade, since a long direct form loses its digits."""
    if subject.is_fir:
        return np.convolve(signal, subject.b)[: len(signal)]
    return run_cascade(subject.part.cascade, signal)


def plotted_length(subject: Subject, b: Sequence[float], a: Sequence[float]) -> int:
    """Enough samples to show how the output goes on, for the input whose transform is b/a."""
    poles = [*np.roots(a), *(() if subject.is_fir else subject.part.filter.poles)]
    rates = [math.log(abs(pole)) for pole in poles if pole]
    start = len(subject.b) + len(b) - 1
    if not rates:
        return start
    spans = [math.log(_SHOWN_CHANGE) / abs(rate) for rate in rates if abs(rate) > _ON_CIRCLE]
    if max(rates) > _ON_CIRCLE:
        span = math.log(_SHOWN_CHANGE) / max(rates)
        return start + round(min(max(span, _LEAST_GROWING), _LASTING_PLOTTED))
    is_lasting = any(
        abs(abs(pole) - 1) <= _ON_CIRCLE and abs(pole - 1) > _ON_CIRCLE for pole in poles
    )
    least = _LASTING_PLOTTED if is_lasting else _LEAST_PLOTTED
    return start + round(min(max([least, *spans]), _MOST_PLOTTED))


def checked(samples: Floats) -> Floats:
    """With 0 for a sample that is only the rounding error of the earlier ones."""
    if not np.isfinite(samples).all():
        raise NotApplicable("time.overflow")
    return np.where(abs(samples) > _NOISE * np.maximum.accumulate(abs(samples)), samples, 0.0)
