"""An attenuation in dB as ε and δ."""

import math

_NEPER = math.log(10) / 10


def epsilon(decibels: float) -> float:
    return math.sqrt(math.expm1(decibels * _NEPER))


def decibels_of_epsilon(value: float) -> float:
    return math.log1p(value * value) / _NEPER


def gain(decibels: float) -> float:
    """The gain at this attenuation; for `as` it is δs."""
    return 10 ** (-decibels / 20)


def passband_deviation(decibels: float) -> float:
    """δp."""
    return -math.expm1(-decibels * _NEPER / 2)
