"""h(n) = T·h(nT). The partial fractions cancel heavily, so they are summed with mpmath."""

import math
from dataclasses import dataclass

import numpy as np

from filtercalc.design import roots
from filtercalc.design.filters import Analog, Digital
from filtercalc.design.mappings import sampled_roots
from filtercalc.design.residues import Fraction, partial_fractions


@dataclass(frozen=True)
class InvarianceSteps:
    direct: float
    fractions: tuple[Fraction, ...]
    samples: tuple[float, ...]  # h(0) to h(N)


def impulse_invariance(analog: Analog, rate: float) -> tuple[Digital, InvarianceSteps]:
    import mpmath

    order, mp = len(analog.poles), mpmath.mp.clone()
    mp.dps = 50 + 8 * order  # the sums cancel down to (f*)^order
    period, gain = 1 / mp.mpf(rate), mp.mpf(str(analog.gain))
    poles = [mp.mpc(pole) for pole in analog.poles]
    fractions = partial_fractions(map(mp.mpc, analog.zeros), poles, gain, lambda p, r: (p - r, 1))

    def analog_response(t: float) -> float:
        return sum(
            f.residue * t ** (f.power - 1) / math.factorial(f.power - 1) * mp.exp(f.pole * t)
            for f in fractions
        ).real

    samples = [period * analog_response(n * period) for n in range(order + 1)]
    direct = gain if analog.excess == 0 else 0
    samples[0] = samples[0] + direct if analog.excess < 2 else 0
    a = np.poly(np.array([mp.exp(pole * period) for pole in poles]))
    b = [sum(a[k].real * samples[n - k] for k in range(n + 1)) for n in range(order + 1)]
    if not direct:
        b[-1] = 0
    b = b if b[0] else b[1:]
    zeros = roots.precise_roots([value / b[0] for value in b])
    steps = InvarianceSteps(
        float(direct),
        tuple(Fraction(complex(f.pole), f.power, complex(f.residue)) for f in fractions),
        tuple(map(float, samples)),
    )
    return Digital(zeros, sampled_roots(analog.poles, rate), float(b[0])), steps
