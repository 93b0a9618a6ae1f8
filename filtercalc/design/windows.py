"""Windows, as functions of x = 2m/(N − 1), which runs from 0 at the centre to 1 at the end."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from filtercalc.numerics.filters import Floats, right_offsets


@dataclass(frozen=True)
class Window:
    shape: Callable[[Floats, float], Floats]
    size_factor: float | None = None  # C in N ≈ C/Δf*, where the course gives one


def _cosine_sum(*terms: float) -> Callable[[Floats, float], Floats]:
    return lambda x, _: np.polynomial.chebyshev.chebval(np.cos(np.pi * x), terms)


def _kaiser(x: Floats, beta: float) -> Floats:
    from scipy.special import i0

    return i0(beta * np.sqrt(1 - x * x)) / i0(beta)


WINDOWS = {
    "rectangular": Window(lambda x, _: np.ones_like(x), 0.9),
    "bartlett": Window(lambda x, _: 1 - x),
    "hann": Window(_cosine_sum(0.5, 0.5), 3.1),
    "hamming": Window(_cosine_sum(0.54, 0.46), 3.3),
    "blackman": Window(_cosine_sum(0.42, 0.5, 0.08), 5.5),
    "lanczos": Window(lambda x, _: np.sinc(x)),
    "kaiser": Window(_kaiser),
}


def right_half(name: str, size: int, beta: float | None) -> Floats:
    values = WINDOWS[name].shape(right_offsets(size) / ((size - 1) / 2), beta or 0.0)
    if abs(values[-1]) < 2e-16 and name != "kaiser":
        values[-1] = 0.0
    return values


def kaiser_beta(attenuation: float) -> float:
    if attenuation > 50:
        return 0.1102 * (attenuation - 8.7)
    above = max(attenuation - 21, 0)
    return 0.5842 * above**0.4 + 0.07886 * above
