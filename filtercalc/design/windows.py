"""The windows.

Kaiser's formulas for β and the size are as in Oppenheim and Schafer, Discrete-Time Signal
Processing, and equal SciPy's `kaiser_beta` and, but for a rounded constant, `kaiserord`.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from filtercalc.numerics.arrays import Floats, np
from filtercalc.numerics.filters import right_offsets
from filtercalc.task.kinds import WINDOWS, Window, WindowLevels

_ZERO_NOISE = 2e-16  # what rounding leaves of an end sample that should be zero


@dataclass(frozen=True, kw_only=True)
class Widened(Window):
    """A window stretched so that its zero ends, x = ±1, lie outside the filter's taps."""

    of: str  # the window that it is a form of
    known_as: str
    span: Callable[[int], int]  # the samples from one zero end to the other, at a size


def widened_forms(name: str | None) -> list[Widened]:
    return [each for each in WINDOWS.values() if isinstance(each, Widened) and each.of == name]


def distinct_windows() -> dict[str, Window]:
    """By name, without the other forms of the same window."""
    return {name: each for name, each in WINDOWS.items() if not isinstance(each, Widened)}


def right_half(window: Window, size: int, beta: float | None) -> Floats:
    span = window.span(size) if isinstance(window, Widened) else size - 1
    values = window.shape(right_offsets(size) / (span / 2), beta or 0.0)
    if abs(values[-1]) < _ZERO_NOISE and not window.is_adjustable:
        values[-1] = 0.0
    return values


def _cosine_sum(*terms: float) -> Callable[[Floats, float], Floats]:
    return lambda x, _: np.polynomial.chebyshev.chebval(np.cos(np.pi * x), terms)


def _kaiser(x: Floats, beta: float) -> Floats:
    from scipy.special import i0

    return i0(beta * np.sqrt(1 - x * x)) / i0(beta)


def kaiser_range(attenuation: float) -> Literal["high", "middle", "low"]:
    """Which piece of Kaiser's empirical formula for β holds at an attenuation in dB."""
    if attenuation > 50:
        return "high"
    return "middle" if attenuation > 21 else "low"


def kaiser_beta(attenuation: float) -> float:
    piece = kaiser_range(attenuation)
    if piece == "low":
        return 0.0
    if piece == "high":
        return 0.1102 * (attenuation - 8.7)
    above = attenuation - 21
    return 0.5842 * above**0.4 + 0.07886 * above


def _kaiser_size(attenuation: float, transition: float) -> float | None:
    """The size for an attenuation in dB and a transition as a fraction of the sample rate."""
    return (attenuation - 7.95) / (14.36 * transition) + 1 if attenuation > 8 else None


WINDOWS.register(
    Window(
        name="rectangular",
        spellings="rect,rectangle,rectwin,boxcar,box,ones,dirichlet,прямокутне,"
        "прямокутний,прямоугольное,діріхле",
        rank=1,
        shape=lambda x, _: np.ones_like(x),
        size_factor=0.9,
        tabulated=WindowLevels(attenuation=21, ripple=0.7416),
    )
)
WINDOWS.register(
    Window(
        name="bartlett",
        spellings="barlett,bart,triangular,triangle,бартлетта,барлетта,трикутне,треугольное",
        rank=2,
        shape=lambda x, _: 1 - np.abs(x),
    )
)
WINDOWS.register(
    Window(
        name="hann",
        spellings="hanning,von hann,ханна,ганна,хеннінга,ханнінга,геннінга",
        rank=3,
        shape=_cosine_sum(0.5, 0.5),
        size_factor=3.1,
        tabulated=WindowLevels(attenuation=44, ripple=0.0546),
    )
)
WINDOWS.register(
    Window(
        name="hamming",
        spellings="hamm,хеммінга,геммінга,хаммінга,гаммінга",
        rank=4,
        shape=_cosine_sum(0.54, 0.46),
        size_factor=3.3,
        tabulated=WindowLevels(attenuation=53, ripple=0.0194),
    )
)
WINDOWS.register(
    Window(
        name="blackman",
        spellings="black,блекмана,блекмена,блакмана",
        rank=5,
        shape=_cosine_sum(0.42, 0.5, 0.08),
        size_factor=5.5,
        tabulated=WindowLevels(attenuation=74, ripple=0.0017),
    )
)
WINDOWS.register(
    Window(
        name="lanczos",
        spellings="sinc,ланцоша,ланцоса,ланкоса,ланчоса,ланцош",
        rank=6,
        shape=lambda x, _: np.sinc(x),
    )
)
WINDOWS.register(
    Window(
        name="kaiser",
        spellings="кайзера",
        rank=7,
        shape=_kaiser,
        beta_for=kaiser_beta,
        size_for=_kaiser_size,
    )
)
WINDOWS.register(
    Widened(
        name="matlab-hanning",
        spellings="hanning matlab",
        rank=8,
        shape=_cosine_sum(0.5, 0.5),
        size_factor=3.1,
        of="hann",
        known_as="MATLAB's hanning",
        span=lambda size: size + 1,
    )
)
WINDOWS.register(
    Widened(
        name="triang",
        spellings="matlab triang",
        rank=9,
        shape=lambda x, _: 1 - np.abs(x),
        of="bartlett",
        known_as="the triang of MATLAB and SciPy",
        span=lambda size: size + size % 2,
    )
)
