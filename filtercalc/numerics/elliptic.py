"""Elliptic integrals and functions, for the roots of the elliptic low-pass.

For the degree equation and Landen's transformation see S. J. Orfanidis, Lecture Notes on Elliptic
Filter Design (2006); for Carlson's form of F, the NIST DLMF, §19.25(i).
"""

import math
from dataclasses import dataclass
from itertools import count, takewhile

from filtercalc.numerics.arrays import Complexes, np

_LAST_TERM = 1e-9  # below the seventh digit, which the report prints
_THETA_TERMS = 8  # with a nome of at most e^−π, later terms are far below a double's digits
_CIRCULAR_MODULUS = 1e-20  # below it cd is the cosine in double precision


def quarter_periods(modulus: float) -> tuple[float, float]:
    """K(k) and K′(k). `ellipkm1` keeps K′ accurate for the tiny k of a deep stopband."""
    from scipy.special import ellipkm1

    return float(ellipkm1((1 - modulus) * (1 + modulus))), float(ellipkm1(modulus**2))


def moduli_for_order(order: int, k_epsilon: float) -> tuple[float, float]:
    """kf and √(1 − kf²) from the degree equation N·K′(kf)/K(kf) = K′(kε)/K(kε)."""
    k, k_prime = quarter_periods(k_epsilon)
    ratio = k_prime / (order * k)
    # The theta series converge fast for the smaller of the two nomes.
    nome = math.exp(-math.pi * max(ratio, 1 / ratio))
    n = np.arange(1, _THETA_TERMS + 1)
    theta2 = 2 * nome**0.25 * (1 + np.sum(nome ** (n * (n + 1.0))))
    theta3 = 1 + 2 * np.sum(nome ** (n * n * 1.0))
    small = float(theta2 / theta3) ** 2
    large = math.sqrt(1 - small * small)
    return (small, large) if ratio >= 1 else (large, small)


@dataclass(frozen=True)
class ThetaSeries:
    """k = 4√ν·(top/bottom)², with top = 1 + Σ ν^(n² + n) and bottom = 1 + 2Σ ν^(n²)."""

    nome: float
    top_powers: tuple[int, ...]
    bottom_powers: tuple[int, ...]

    @property
    def top(self) -> float:
        return 1 + sum(self.nome**power for power in self.top_powers)

    @property
    def bottom(self) -> float:
        return 1 + 2 * sum(self.nome**power for power in self.bottom_powers)


def theta_series(period_ratio: float) -> ThetaSeries:
    """The series for the modulus with this K/K′, cut where a person working by hand would."""
    nome = math.exp(-math.pi / period_ratio)
    terms = [1, *takewhile(lambda n: nome ** (n * n) > _LAST_TERM, count(2))]
    return ThetaSeries(nome, tuple(n * n + n for n in terms), tuple(n * n for n in terms))


def ripple_integral(epsilon_p: float, k_epsilon: float) -> float:
    """F(arctg(1/εp), kε′), through Carlson's form of F."""
    from scipy.special import elliprf

    square = epsilon_p**2
    return float(elliprf(square, square + k_epsilon**2, square + 1))


def cd(u: Complexes, modulus: float, complement: float) -> Complexes:
    """Jacobi's cd(uK, k) for complex u, which SciPy lacks, by Landen's transformation."""
    descent = []
    while modulus > _CIRCULAR_MODULUS:
        modulus = (modulus / (1 + complement)) ** 2
        complement = 2 * math.sqrt(complement) / (1 + complement)
        descent.append(modulus)
    value = np.cos(u * np.pi / 2)
    for k in reversed(descent):
        value = (1 + k) * value / (1 + k * value * value)
    return value
