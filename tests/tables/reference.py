"""What the report's tables should hold, calculated with SciPy and exact fractions."""

import math
from fractions import Fraction
from functools import cache, cached_property, reduce

import numpy as np
from helpers import solved
from scipy import optimize, signal

GRID_POINTS = 8192
SCIPY_WINDOWS = {"rectangular": "boxcar"}
# The published attenuation and ripple in dB, and the transition width in fT/N.
WINDOW_TABLE = {
    "rectangular": (21, 0.7416, 0.9),
    "hann": (44, 0.0546, 3.1),
    "hamming": (53, 0.0194, 3.3),
    "blackman": (74, 0.0017, 5.5),
}
# The responses on 0 < ω < π, over j, of the types that have no bands.
ODD_RESPONSES = {
    "differentiator": lambda omega: omega,
    "hilbert": lambda omega: -np.ones_like(omega),
}
FAR_BELOW = 1e-300  # stands for a gain of zero under a logarithm


def loss(gain):
    return -20 * np.log10(np.maximum(gain, FAR_BELOW))


def epsilon(decibels):
    return math.sqrt(10 ** (decibels / 10) - 1)


def per_hertz(task):
    """Of the task's own unit. A multiple of π is read as radians."""
    units = {"hz": 1, "rad/s": math.tau, "cycles/sample": task.period}
    if task.units.frequency == "hz" and not (task.units.has_rate or task.is_analog):
        return math.tau
    return units.get(task.units.frequency, math.tau * task.period)


class Magnitude:
    """A gain as a function of the frequency in hertz, with its extremes found to full precision."""

    def __init__(self, response, rate, points=GRID_POINTS):
        self.response, self.rate, self.points = response, rate, points

    def __call__(self, frequency):
        gains = np.abs(self.response(np.exp(2j * np.pi * np.asarray(frequency) / self.rate)))
        return gains if gains.ndim else float(gains)

    def sampled(self, low, high):
        grid = np.linspace(low, high, self.points)
        return grid, self(grid)

    def _extreme(self, low, high, sign):
        grid, gains = self.sampled(low, high)
        at = np.argmax(sign * gains)
        for _ in range(2):
            grid = np.linspace(grid[max(at - 1, 0)], grid[min(at + 1, len(grid) - 1)], 101)
            gains = self(grid)
            at = np.argmax(sign * gains)
        return gains[at]

    def highest(self, low, high):
        return self._extreme(low, high, 1)

    def lowest(self, low, high):
        return self._extreme(low, high, -1)

    @cached_property
    def peak(self):
        return self.highest(0, self.rate / 2)

    def crossings(self, level):
        grid, gains = self.sampled(0, self.rate / 2)
        places = np.flatnonzero(np.diff(gains > level))
        return [optimize.brentq(lambda f: self(f) - level, grid[i], grid[i + 1]) for i in places]

    def extremes(self, task):
        """The least and the greatest gain of each band. A stopband's least does not matter."""
        return [
            (self.lowest(*band[1:]) if band.kind == "pass" else 0, self.highest(*band[1:]))
            for band in task.bands
        ]


def levels(task, extremes):
    """The largest passband deviation and, if there is a stopband, its least attenuation, in dB."""
    bands = list(zip(task.ideal_gains, extremes, strict=True))
    deviation = max(np.abs(loss(np.divide(ends, gain))).max() for gain, ends in bands if gain)
    stopped = [ends[1] for gain, ends in bands if not gain]
    return (deviation, loss(max(stopped))) if stopped else (deviation,)


class AnalogMagnitude(Magnitude):
    """The same on the imaginary axis, where the last band has no end."""

    def __call__(self, frequency):
        return np.abs(self.response(2j * np.pi * np.asarray(frequency)))

    def sampled(self, low, high):
        if high < math.inf:
            return super().sampled(low, high)
        grid = np.geomspace(low, 1e6 * low, self.points)
        return grid, self(grid)


def ratio(b, a=(1,)):
    return lambda z: np.polyval(np.flip(b), 1 / z) / np.polyval(np.flip(a), 1 / z)


def factored(zeros, poles, gain):
    def response(z):
        top = math.prod((z - zero for zero in zeros), start=gain * np.ones_like(z))
        return top / math.prod(z - pole for pole in poles)

    return response


def ideal_taps(task, size):
    if task.type in ODD_RESPONSES:
        nodes, weights = np.polynomial.legendre.leggauss(2 * size)
        omega, m = np.pi * (nodes + 1) / 2, np.arange(size) - (size - 1) / 2
        return -np.sin(np.outer(m, omega)) @ (weights * ODD_RESPONSES[task.type](omega)) / 2
    options = {"window": "boxcar", "scale": False, "fs": task.sample_rate}
    if not task.gains:
        return signal.firwin(size, task.cutoffs, pass_zero=task.type, **options)
    lowpasses = [signal.firwin(size, cutoff, **options) for cutoff in task.cutoffs]
    return task.gains[-1] * signal.unit_impulse(size, "mid") - np.diff(task.gains) @ lowpasses


def deviations(task):
    """The tightest passband and stopband deviations of a FIR filter; None where none is given."""
    passband = min(task.delta_p, default=None)
    if not passband and task.ap:
        swing, least = 10 ** (task.ap / 20), min(filter(None, task.ideal_gains))
        is_swing = task.ripple == "peak-to-peak"
        passband = least * ((swing - 1) / (swing + 1) if is_swing else 1 - 1 / swing)
    return passband, task.as_ and 10 ** (-task.as_ / 20)


def of_band(task, index, tolerances):
    """A tolerance is given once, or for each band of its kind."""
    kinds = [band.kind for band in task.bands]
    return tolerances[kinds[:index].count(kinds[index]) % len(tolerances)]


def allowed_deviation(task, index):
    gain = task.ideal_gains[index]
    if tolerances := task.delta_p if gain else task.delta_s:
        return of_band(task, index, tolerances)
    passband, stopband = deviations(task)
    return passband and passband * gain / min(filter(None, task.ideal_gains)) if gain else stopband


def bounds(task, index, key):
    """The least and the greatest gain that a band allows; None without a level."""
    gain, delta = task.ideal_gains[index], allowed_deviation(task, index)
    if not (delta and gain):
        return delta and (0, delta)
    if not (task.delta_p or task.ripple == "peak-to-peak"):
        return gain - delta, gain**2 / (gain - delta)
    if key == "fir":
        return gain - delta, gain + delta
    return gain - delta if task.delta_p else 10 ** (-task.ap / 20), gain


def largest_step(task):
    return np.abs(np.diff(task.ideal_gains)).max()


def suffices(task, name):
    attenuation, ripple, _ = WINDOW_TABLE[name]
    left = np.array([10 ** (ripple / 20) - 1, 10 ** (-attenuation / 20)]) * largest_step(task)
    pairs = zip(left, deviations(task), strict=True)
    return all(value <= limit * (1 + 1e-9) for value, limit in pairs if limit)


def window_name(task):
    return task.fir.window or next((n for n in WINDOW_TABLE if suffices(task, n)), "kaiser")


def window(task, size):
    name = window_name(task)
    if name != "kaiser":
        return signal.get_window(SCIPY_WINDOWS.get(name, name), size, fftbins=False)
    if task.fir.beta is not None:
        return signal.windows.kaiser(size, task.fir.beta)
    level = loss(min(filter(None, deviations(task))) / largest_step(task))
    return signal.windows.kaiser(size, signal.kaiser_beta(level))


def desired_gain(task, frequency):
    if samples := task.fir.samples:
        return np.take(samples, np.round(frequency * task.fir.size * task.period).astype(int))
    edges = [edge for band in task.bands for edge in band[1:]]
    return np.interp(frequency, edges, np.repeat(task.ideal_gains, 2))


def unscaled_taps(solution):
    task, size = solution.task, solution.fir.design.size
    if task.fir.method == "window":
        return ideal_taps(task, size) * window(task, size)
    if task.fir.method == "frequency-sampling":
        frequencies = np.fft.rfftfreq(size, task.period)
        delay = np.exp(-1j * np.pi * frequencies * task.period * (size - 1))
        return np.fft.irfft(desired_gain(task, frequencies) * delay, size)
    # The Remez exchange depends on its grid, and its own tests hold it to the alternation theorem.
    return solution.fir.design.b


def taps(solution):
    task = solution.task
    if task.fir.b:
        return np.array(task.fir.b)
    if not task.fir.scale:
        return unscaled_taps(solution)
    size, rate = solution.fir.design.size, task.sample_rate
    options = {"window": SCIPY_WINDOWS.get(task.fir.window, task.fir.window), "fs": rate}
    return signal.firwin(size, task.cutoffs, pass_zero=task.type, **options)


def bessel_poles(order, edge_loss):
    _, poles, gain = signal.besselap(order, "mag")
    excess = lambda w: loss(abs(factored([], poles, gain)(1j * w))) - edge_loss  # noqa: E731
    return poles / optimize.brentq(excess, 1e-3, 1e2, xtol=1e-14)


def analog_design(solution):
    return solution.analog.design if solution.analog else solution.iir.design.analog


def prototype(solution):
    """Zeros, poles and gain."""
    task, spec = solution.task, solution.task.iir
    order = analog_design(solution).prototype.order
    edge_loss = task.ap if task.has_mask or task.cutoff_from else 10 * math.log10(2)
    match spec.prototype:
        case "chebyshev1":
            return signal.cheb1ap(order, task.ap)
        case "chebyshev2":
            return signal.cheb2ap(order, task.as_)
        case "elliptic":
            return signal.ellipap(order, task.ap, task.as_)
        case "butterworth":
            poles = signal.buttap(order)[1] * epsilon(edge_loss) ** (-1 / order)
        case "bessel":
            poles = bessel_poles(order, edge_loss)
        case None if spec.sections:
            poles = np.concatenate([np.roots([b, a, 1]) for a, b in spec.sections])
        case None:
            return signal.tf2zpk(spec.analog.num, spec.analog.den)
    return np.array([]), poles, np.prod(-poles).real


def transformed(solution, zpk):
    """The centre and the width are the design's; the calculator redoes them from the page."""
    transform = analog_design(solution).transform
    if transform.centre is None:
        change = {"lowpass": signal.lp2lp_zpk, "highpass": signal.lp2hp_zpk}[transform.type]
        return change(*zpk, transform.scale)
    change = {"bandpass": signal.lp2bp_zpk, "bandstop": signal.lp2bs_zpk}[transform.type]
    return change(*zpk, transform.centre, transform.scale)


def analog(solution):
    if analog_design(solution).prototype:
        return transformed(solution, prototype(solution))
    given = solution.task.iir.analog
    return signal.tf2zpk(given.num, given.den)


def bilinear_factor(task):
    pair = task.iir.used_prewarp
    return pair.analog / math.tan(math.pi * pair.digital * task.period) if pair else 2 / task.period


def mapped(task, root):
    """Where the method takes a root of H(s)."""
    step = root * task.period
    if task.iir.method == "bilinear":
        factor = bilinear_factor(task)
        return (factor + root) / (factor - root)
    is_backward = task.iir.method in ("backward-difference", "tunable")
    return 1 / (1 - step) if is_backward else np.exp(step)


def tuned(solution, centre):
    """The numerator and denominator of a tunable filter."""
    task = solution.task
    system = signal.zpk2tf(*analog(solution))
    (b,), a, _ = signal.cont2discrete(system, task.period, "backward_diff")
    turns = np.exp(2j * np.pi * centre * task.period * np.arange(len(a)))
    other = b if task.type == "bandstop" else 2 * a
    return np.convolve(b * turns, other / turns).real, np.convolve(a * turns, a / turns).real


def impulse_invariant(solution):
    task, (zeros, poles, gain) = solution.task, analog(solution)
    system = signal.StateSpace(*signal.zpk2ss(zeros * task.period, poles * task.period, 1))
    direct = system.D.item()
    system.D = np.zeros((1, 1))
    samples = signal.impulse(system, T=np.arange(len(poles) + 8.0))[1]
    samples[0] += direct
    samples *= gain * task.period ** (len(poles) - len(zeros))
    return samples / task.period if task.iir.times_period is False else samples


def without_common(zeros, poles):
    """A factor of both the numerator and the denominator cancels."""
    kept, poles = [], list(poles)
    for zero in zeros:
        if same := [pole for pole in poles if abs(pole - zero) < 1e-9]:
            poles.remove(same[0])
        else:
            kept.append(zero)
    return np.array(kept), np.array(poles)


def given_polynomials(task):
    """b and a of a given filter, of one length."""
    sections = task.iir.given.sections if task.iir else [(task.fir.b, (1,))]
    b, a = (np.trim_zeros(reduce(np.convolve, side), "b") for side in zip(*sections, strict=True))
    length = max(len(b), len(a))
    return np.pad(b, (0, length - len(b))), np.pad(a, (0, length - len(a)))


def substituted(task):
    """A digital low-pass, taken back to s, transformed there by SciPy, and brought to z again."""
    zeros, poles, _ = signal.tf2zpk(*task.iir.lowpass.sections[0])
    zeros = zeros[~np.isclose(zeros, -1)]
    static = np.divide(*map(sum, task.iir.lowpass.sections[0]))
    edge, *edges = np.tan(np.pi * task.period * np.array([task.iir.from_cutoff, *task.cutoffs]))
    zeros, poles = ((roots - 1) / (roots + 1) / edge for roots in (zeros, poles))
    gain = static * (np.prod(-poles) / np.prod(-zeros)).real
    name = {"lowpass": "lp", "highpass": "hp", "bandpass": "bp", "bandstop": "bs"}[task.type]
    place = (math.sqrt(np.prod(edges)), np.ptp(edges)) if task.is_band else edges
    return signal.bilinear_zpk(*getattr(signal, f"lp2{name}_zpk")(zeros, poles, gain, *place), 0.5)


def digital(solution):
    """Zeros, poles and gain."""
    task = solution.task
    if task.is_given:
        b, a = given_polynomials(task)
        return *without_common(np.roots(b), np.roots(a)), np.trim_zeros(b, "f")[0] / a[0]
    own = solution.iir.filter
    if task.iir.method == "bilinear":
        return signal.bilinear_zpk(*analog(solution), bilinear_factor(task) / 2)
    if task.iir.method == "all-pass":
        return substituted(task)
    if task.iir.method == "pole-zero":  # placed, not calculated: the calculator checks the steps
        return np.array(own.zeros), np.array(own.poles), own.gain
    if task.iir.method == "tunable":
        b, a = tuned(solution, task.centre)
        b = np.trim_zeros(np.where(np.abs(b) > 1e-12 * np.abs(b).max(), b, 0), "f")
        return np.roots(b), np.roots(a), b[0]
    zeros, poles, gain = analog(solution)
    images = mapped(task, poles)
    if task.iir.method == "impulse-invariance":
        b = np.convolve(np.poly(images).real, impulse_invariant(solution))[: len(poles) + 1]
        b = np.trim_zeros(np.where(np.abs(b) > 1e-9 * np.abs(b).max(), b, 0), "f")
        return np.roots(b), images, b[0]
    infinite = np.full(len(poles) - len(zeros), -1.0 if task.iir.method == "matched-z" else 0.0)
    all_zeros = np.concatenate([mapped(task, zeros), infinite])
    # Both methods keep the gain in the passband: at zero frequency, or else at the poles' centre.
    if 0 in zeros:
        centre = 1j * np.abs(np.prod(poles)) ** (1 / len(poles))
        digital_gain = factored(all_zeros, images, 1)(np.exp(centre * task.period))
        return all_zeros, images, abs(factored(zeros, poles, gain)(centre) / digital_gain)
    static = factored(zeros, poles, gain)(0) / factored(all_zeros, images, 1)(1)
    return all_zeros, images, static.real


@cache
def magnitude(task, key):
    solution = solved(task)
    if task.is_analog:
        return AnalogMagnitude(factored(*analog(solution)), None)
    response = ratio(taps(solution)) if key == "fir" else factored(*digital(solution))
    return Magnitude(response, solution.task.sample_rate)


def quantised(values, bits):
    """Two's complement, with the point placed for the largest value."""
    if not np.any(values):
        return np.array(values, float)
    scale = 2.0 ** (bits - 1 - math.frexp(np.abs(values).max())[1])
    return np.minimum(np.round(np.array(values) * scale), 2 ** (bits - 1) - 1) / scale


def is_stable(denominator):
    """The Schur-Cohn test, in exact fractions."""
    a = [Fraction(value) for value in denominator]
    while len(a) > 1:
        reflection = a[-1] / a[0]
        if abs(reflection) >= 1:
            return False
        a = [x - reflection * y for x, y in zip(a[:-1], a[:0:-1], strict=True)]
    return True
