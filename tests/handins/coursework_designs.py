"""Coursework tasks, and students' designs for them by textbook routes, made with SciPy alone."""

import math
from dataclasses import dataclass

import numpy as np
from scipy import signal

TOLERANCE = 0.15
ORDER_OF = {
    "butterworth": signal.buttord,
    "chebyshev1": signal.cheb1ord,
    "chebyshev2": signal.cheb2ord,
    "elliptic": signal.ellipord,
}
FAMILY = {"butterworth": "butter", "chebyshev1": "cheby1", "chebyshev2": "cheby2"}


@dataclass(frozen=True)
class Task:
    """Frequencies are in kHz. Without `levels` in dB, both bands have the linear TOLERANCE."""

    method: str
    type: str
    rate: float
    passband: tuple
    stopband: tuple
    levels: tuple | None = None
    size: int | None = None

    @property
    def is_fir(self):
        return self.method not in ORDER_OF

    @property
    def decibels(self):
        return self.levels or (-20 * math.log10(1 - TOLERANCE), -20 * math.log10(TOLERANCE))

    def spec(self):
        spec = {"type": self.type, "sample_rate": f"{self.rate} kHz"}
        for band in ("passband", "stopband"):
            spec[band] = [f"{edge} kHz" for edge in getattr(self, band)]
        if self.levels:
            spec["ap"], spec["as"] = self.levels
        else:
            spec["tolerance"] = TOLERANCE
        if not self.is_fir:
            return spec | {"iir": {"prototype": self.method}}
        return spec | {"fir": {"window": self.method} | ({"size": self.size} if self.size else {})}

    def warped(self, edges):
        return np.tan(np.pi * np.array(edges) / self.rate)

    def is_met_by(self, b, a=1, slack=0.002):
        frequencies = np.r_[np.linspace(0, self.rate / 2, 2000), self.passband, self.stopband]
        _, response = signal.freqz(b, a, frequencies, fs=self.rate)
        starts_passing = self.type in ("lowpass", "bandstop")
        outer, inner = (self.passband, self.stopband)[:: 1 if starts_passing else -1]
        outside = (frequencies <= outer[0]) | (frequencies >= [*outer, math.inf][1])
        inside = (frequencies >= inner[0]) & (frequencies <= [*inner, math.inf][1])
        passed, stopped = (abs(response[band]) for band in (outside, inside))
        if not starts_passing:
            passed, stopped = stopped, passed
        floor, ceiling = (10 ** (-level / 20) for level in self.decibels)
        return (
            passed.min() >= floor - slack
            and passed.max() <= (2 - floor if self.is_fir else 1) + slack
            and stopped.max() <= ceiling * (1 + slack)
        )


def bandpass(method, low, rate=330):
    edges = np.round([low - 4, low, low + 20, low + 24], 1).tolist()
    return Task(method, "bandpass", rate, tuple(edges[1:3]), tuple(edges[::3]))


def bandstop(method, low, rate=260):
    edges = np.round([low - 4, low, low + 20, low + 24], 1).tolist()
    return Task(method, "bandstop", rate, tuple(edges[::3]), tuple(edges[1:3]))


def lowpass_prototype(task, order_change=0):
    """The low-pass with its pass edge at 1. A Butterworth cutoff lies midway in its range."""
    passing, stopping = task.warped(task.passband), task.warped(task.stopband)
    mapped = abs((stopping**2 - passing.prod()) / (np.ptp(passing) * stopping))
    stop_edge = min(mapped if task.type == "bandpass" else 1 / mapped)
    order = ORDER_OF[task.method](1, stop_edge, *task.decibels, analog=True)[0] + order_change
    cutoff = 1
    if task.method == "butterworth":
        low, high = ((10 ** (level / 10) - 1) ** (-0.5 / order) for level in task.decibels)
        cutoff = round((low + high * stop_edge) / 2, 3)
    family = FAMILY.get(task.method, "ellip")
    return signal.iirfilter(order, cutoff, *task.decibels, "lowpass", analog=True, ftype=family)


def analog(task, order_change=0, prewarp=True, decimals=15):
    """The band filter, centred on its pass edges, for s = (1 - 1/z)/(1 + 1/z).

    The prototype, the centre and the width are rounded to `decimals` on the way.
    """
    edges = task.warped(task.passband) if prewarp else np.pi * np.array(task.passband) / task.rate
    transform = signal.lp2bp if task.type == "bandpass" else signal.lp2bs
    steps = (*lowpass_prototype(task, order_change), edges.prod() ** 0.5, np.ptp(edges))
    return transform(*(np.round(step, decimals) for step in steps))


def by_hand(task, **route):
    return signal.bilinear(*analog(task, **route), fs=0.5)


def by_program(task, output="ba", order_change=0):
    """As with MATLAB's `buttord` and `butter`."""
    edges = np.squeeze(task.passband), np.squeeze(task.stopband)
    order, natural = ORDER_OF[task.method](*edges, *task.decibels, fs=task.rate)
    options = {"ftype": FAMILY.get(task.method, "ellip"), "output": output, "fs": task.rate}
    return signal.iirfilter(order + order_change, natural, *task.decibels, task.type, **options)


def windowed(task, size=None, window=None, cutoffs=None):
    if task.method == "kaiser":
        window = window or ("kaiser", signal.kaiser_beta(task.decibels[1]))
    cutoffs = cutoffs or np.add(task.passband, task.stopband) / 2
    options = {"pass_zero": task.type, "scale": False, "fs": task.rate}
    return signal.firwin(size or task.size, cutoffs, window=window or task.method, **options)


def kaiser_estimate(task):
    transition = 2 * np.pi * abs(task.passband[0] - task.stopband[0]) / task.rate
    return math.ceil((task.decibels[1] - 8) / (2.285 * transition)) | 1


def by_trial(task, extra=0):
    """Kaiser's estimate is too short at these levels, so students lengthen it until it passes."""
    sizes = range(kaiser_estimate(task) + extra, 201, 2)
    return next(b for size in sizes if task.is_met_by(b := windowed(task, size), slack=0))
