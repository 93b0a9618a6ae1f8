"""Conversions of an attenuation in dB to and from a linear gain, ε and δ.

The gain is 1/√(1 + ε²). It is 1 − δp in a passband, and δs in a stopband.
"""

import math

LEAST_GAIN = 1e-20  # keeps the attenuation at an exact zero finite
_LOG_POWER_PER_DB = math.log(10) / 10  # a power ratio of x dB is e to x times this


def epsilon(decibels: float) -> float:
    return math.sqrt(math.expm1(decibels * _LOG_POWER_PER_DB))


def decibels_of_epsilon(value: float) -> float:
    return math.log1p(value * value) / _LOG_POWER_PER_DB


def gain(decibels: float) -> float:
    """The gain at this attenuation; for `as` it is δs."""
    return 10 ** (-decibels / 20)


def attenuation(magnitude: float) -> float:
    return -20 * math.log10(max(magnitude, LEAST_GAIN)) + 0.0


def passband_deviation(decibels: float) -> float:
    """δp for an `ap` in dB."""
    return -math.expm1(-decibels * _LOG_POWER_PER_DB / 2)
