"""How many significant digits H(s) needs, in real factors and multiplied out."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal, localcontext

import numpy as np

from filtercalc.analysis.precision import LEVEL_TOLERANCE, least_from_which_on, rounded
from filtercalc.numerics import exact
from filtercalc.numerics.arrays import Complexes, Floats
from filtercalc.numerics.filters import Analog, Roots

WORKING_DIGITS = 7  # of the derivation's other numbers
_MOST_DIGITS = 24  # more no longer fit a line
# Each root is probed at these distances from its frequency, in units of its damping.
_PROBES = np.array([0, 0.5, 1, 2, 4, -0.5, -1, -2, -4])
_AT_A_ROOT = 1e-9  # of the frequency: a point this near a root is the root itself


@dataclass(frozen=True)
class AnalogDigits:
    factored: int
    expanded: int | None  # None where the form is too sensitive to be printed


def count_analog_digits(analog: Analog, lowest_gain: float) -> AnalogDigits:
    """The digits that move no gain above `lowest_gain` by more than the tolerance of a level."""
    omega = _frequencies(analog)
    gains = np.abs(analog.at(omega))
    allowed = LEVEL_TOLERANCE * np.maximum(gains, lowest_gain)

    def least(top: Sequence[Roots], bottom: Sequence[Roots], gain: Decimal) -> int | None:
        def holds(digits: int) -> bool:
            change = np.ones_like(omega, dtype=complex)
            with np.errstate(all="ignore"):
                for roots in top:
                    change *= _change(roots, gain, digits, omega)
                for roots in bottom:
                    change /= _change(roots, Decimal(1), digits, omega)
            return bool(np.all(gains * np.abs(np.abs(change) - 1) <= allowed))

        return least_from_which_on(holds, WORKING_DIGITS, _MOST_DIGITS)

    factored = least(_factors(analog.zeros), _factors(analog.poles), Decimal(1))
    expanded = least([analog.zeros], [analog.poles], analog.gain)
    return AnalogDigits(factored or _MOST_DIGITS, expanded)


def _factors(roots: Roots) -> list[Roots]:
    return [(root, root.conjugate()) if root.imag else (root,) for root in roots if root.imag >= 0]


def _frequencies(analog: Analog) -> Floats:
    sizes = [abs(root) for root in analog.poles + analog.zeros if root] or [1.0]
    sweep = np.geomspace(min(sizes) / 7, max(sizes) * 11, 400)
    near_poles = [pole.imag + pole.real * _PROBES for pole in analog.poles if pole.real]
    omega = np.abs(np.concatenate([sweep, *near_poles]))
    # At a root on the axis a relative change has no meaning.
    distances = np.abs(1j * omega[:, None] - np.array(analog.poles + analog.zeros))
    return omega[distances.min(axis=1) > _AT_A_ROOT * omega]


def _change(roots: Roots, gain: Decimal, digits: int, omega: Floats) -> Complexes:
    """The rounded polynomial over the true one, in a variable scaled so that neither overflows."""
    scale = max([abs(root) for root in roots], default=0.0) or 1.0
    with localcontext(exact.WIDE):
        errors = [
            float((rounded(value, digits) - value) / gain / Decimal(scale) ** power)
            for power, value in enumerate(exact.expand(roots, gain))
        ]
    s = 1j * omega / scale
    return 1 + np.polyval(errors, s) / np.prod(s[:, None] - np.array(roots) / scale, axis=1)
