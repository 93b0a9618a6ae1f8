"""Problems typed as a student would, and solved with SciPy alone.

A function's docstring is the spec, and it returns values by their paths in results.json.
"""

import math

import numpy as np
from scipy import signal

PI = math.pi
SOLVERS = []


def problem(solver):
    SOLVERS.append(solver)
    return solver


def decibels(gain):
    return -20 * math.log10(gain)


def least_odd_size(design, bands, rate):
    """The first taps whose gain stays within (low, high, gain, deviation) for every band."""
    for size in range(3, 200, 2):
        taps = design(size)
        errors = [
            abs(abs(signal.freqz(taps, 1, np.linspace(low, high, 1000), fs=rate)[1]) - gain) / limit
            for low, high, gain, limit in bands
        ]
        if np.max(errors) <= 1:
            return taps
    raise AssertionError("no size is enough")


@problem
def radians_per_second_with_a_period():
    """
    type: high-pass
    T: 0.5 ms
    passband: 3000 rad/s
    stopband: 1200 rad/s
    Ap: 2 dB
    As: 25 dB
    iir:
      prototype: Butterworth
      method: bilinear
    """
    rate = 2000
    order, cutoff = signal.buttord(3000 / math.tau, 1200 / math.tau, 2, 25, fs=rate)
    b, a = signal.butter(order, cutoff, "highpass", fs=rate)
    return {"iir.order": order, "iir.b": b, "iir.a": a}


@problem
def chebyshev_with_linear_gains():
    """
    type: low pass
    T: 1 s
    passband: 0.2*pi
    stopband: 0.6*pi
    passband_gain: 0.8
    stopband_gain: 0.2
    iir:
      prototype: Chebyshev I
    """
    order, edge = signal.cheb1ord(0.2, 0.6, decibels(0.8), decibels(0.2))
    b, a = signal.cheby1(order, decibels(0.8), edge)
    return {"iir.order": order, "iir.b": b, "iir.a": a}


@problem
def kaiser_with_a_tolerance():
    """
    type: LPF
    passband: 0.4 π
    stopband: 0.6 π
    tolerance: 1e-3
    fir:
      window: Kaiser
      size: estimate
      parity: any
    """
    size, beta = signal.kaiserord(60, 0.2)
    taps = signal.firwin(size, 0.5, window=("kaiser", beta), scale=False)
    return {"fir.size": size, "fir.b": taps}


@problem
def impulse_invariance_from_a_mask():
    """
    type: lowpass
    passband: 0 - 0.25pi
    stopband: 0.55pi - pi
    Rp: 0.5 dB
    Rs: 15 dB
    iir:
      method: impulse invariance
      prototype: butterworth
    """
    order, cutoff = signal.buttord(0.25 * PI, 0.55 * PI, 0.5, 15, analog=True)
    (b,), a, _ = signal.cont2discrete(signal.butter(order, cutoff, analog=True), 1, "impulse")
    return {"iir.order": order, "iir.b": b, "iir.a": a}


@problem
def an_analog_highpass():
    """
    type: highpass
    passband: 200 rad/s
    stopband: 100 rad/s
    ap: 2
    as: 20
    iir:
      method: analog
      prototype: chebyshev1
    """
    order, edge = signal.cheb1ord(200, 100, 2, 20, analog=True)
    num, den = signal.cheby1(order, 2, edge, "highpass", analog=True)
    return {"iir.prototype_order": order, "iir.analog.num": num, "iir.analog.den": den}


@problem
def a_notch_by_its_radius():
    """
    type: notch
    sample_rate: 360 Hz
    center: 60 Hz
    iir:
      method: pole-zero
      radius: 0.95
    """
    zeros = np.exp(np.array([1j, -1j]) * math.tau * 60 / 360)
    b, a = signal.zpk2tf(zeros, 0.95 * zeros, 1)
    return {"iir.b": b * a.sum() / b.sum(), "iir.a": a}


@problem
def multiband_equiripple():
    """
    type: multi-band
    frequency_unit: nyquist
    bands: [[0, 0.2], [0.3, 0.5], [0.6, 0.7], [0.8, 1]]
    gains: [1, 0, 0.5, 0]
    fir:
      method: Parks-McClellan
      order: 40
      weights: [1, 5, 1, 5]
    """
    edges = [0, 0.2, 0.3, 0.5, 0.6, 0.7, 0.8, 1]
    taps = signal.remez(41, edges, [1, 0, 0.5, 0], weight=[1, 5, 1, 5], fs=2, grid_density=64)
    return {"fir.size": 41, "fir.b": taps, "within": 0.001}  # the exchange depends on its grid


@problem
def a_differentiator_of_even_size():
    """
    type: Differentiator
    fir:
      window: Blackman
      size: 12
    """
    # The inverse transform of jω, by Gauss's quadrature.
    nodes, weights = np.polynomial.legendre.leggauss(64)
    omega = PI * nodes
    ideal = [weights @ (1j * omega * np.exp(1j * omega * m)) / 2 for m in np.arange(12) - 5.5]
    return {"fir.b": np.real(ideal) * signal.windows.blackman(12)}


@problem
def given_sections():
    """
    sample_rate: 48 kHz
    iir:
      sos:
        - [0.2, 0.4, 0.2, 1, -0.4, 0.2]
        - [1, -1, 0, 1, -1/2, 0]
    """
    b, a = signal.sos2tf([[0.2, 0.4, 0.2, 1, -0.4, 0.2], [1, -1, 0, 1, -0.5, 0]])
    return {"iir.b": b, "iir.a": a, "iir.stable": True, "iir.order": 3}


@problem
def an_equation_with_a_repeated_pole():
    """
    iir:
      equation: y(n) - y(n-1) + 1/4 y(n-2) = x(n) + 0.5*x(n-1)
    """
    b, a = signal.zpk2tf([-0.5], [0.5, 0.5], 1)
    return {"iir.b": b, "iir.a": a, "iir.stable": True}


@problem
def in_ukrainian():
    """
    type: смуговий
    T: 125 мкс
    passband: 1,2–1,8 кГц
    transition_width: 500 Гц
    delta_p: 0,02
    delta_s: 0,01
    fir:
      window: Хеммінга
    """
    bands = [(0, 700, 0, 0.01), (1200, 1800, 1, 0.02), (2300, 4000, 0, 0.01)]
    options = {"window": "hamming", "pass_zero": False, "scale": False, "fs": 8000}
    taps = least_odd_size(lambda size: signal.firwin(size, [950, 2050], **options), bands, 8000)
    return {"fir.size": len(taps), "fir.b": taps}
