"""Answers to the course's tasks made with SciPy alone: right ones, and ones with each mistake."""

import math

import numpy as np
from helpers import SCIPY_NAMES, SCIPY_ORDERS
from scipy import signal


def fir(task, cutoffs=None, window=None, scale=False):
    cutoffs = np.add(task.passband, task.stopband) / 2 if cutoffs is None else cutoffs
    options = {"pass_zero": task.type, "scale": scale, "fs": task.sample_rate}
    return signal.firwin(task.fir.size, cutoffs, window=window or task.fir.window, **options)


def iir(
    task, prototype=None, ap=None, as_=None, order_change=0, order=None, cutoff=None, warp=None
):
    prototype, ap, as_ = prototype or task.iir.prototype, ap or task.ap, as_ or task.as_
    edges = (np.squeeze(band) for band in (task.passband, task.stopband))
    least, natural = SCIPY_ORDERS[prototype](
        *map(warp or np.asarray, edges), ap, as_, fs=task.sample_rate
    )
    natural = natural if cutoff is None else np.squeeze(cutoff)
    options = {"ftype": SCIPY_NAMES[prototype], "output": "zpk", "fs": task.sample_rate}
    return signal.iirfilter(order or least + order_change, natural, ap, as_, task.type, **options)


def direct(zpk, factor=1.0):
    b, a = signal.zpk2tf(*zpk)
    return {"iir": {"b": b * factor, "a": a * factor}}


def stop_edge_exact(task):
    """MATLAB's buttord meets the stop edge exactly, where SciPy's meets the pass edge."""
    order = len(iir(task)[1]) // (2 if task.is_band else 1)
    edges = np.tan(np.pi * np.array(task.stopband) / task.sample_rate)
    shrink = (10 ** (task.as_ / 10) - 1) ** (-1 / (2 * order))
    if task.type == "highpass":
        half_power = edges / shrink
    else:
        if task.type == "bandpass":
            square = np.prod(np.tan(np.pi * np.array(task.passband) / task.sample_rate))
            width = np.abs(edges - square / edges).min() * shrink
        else:
            square, width = edges.prod(), np.ptp(edges) / shrink
        half_power = np.sqrt(square + width**2 / 4) + np.array([-width, width]) / 2
    return iir(task, cutoff=np.arctan(half_power) * task.sample_rate / np.pi)


def right_answers(task):
    zpk = iir(task)
    b, a = signal.zpk2tf(*zpk)
    yield {"fir": {"b": fir(task)}, "iir": {"order": len(a) - 1, "b": b, "a": a}}
    yield {"fir": {"b": fir(task, scale=True)}, "iir": {"b": b, "a": a[1:]}}
    yield direct(zpk, 75.841)
    yield {"iir": {"sos": signal.zpk2sos(*zpk)[::-1]}}
    yield direct(iir(task, ap=task.ap - 0.002, as_=task.as_ + 0.002))
    if task.iir.prototype == "butterworth":
        yield direct(stop_edge_exact(task))
    if task.iir.prototype == "chebyshev2" and task.type != "bandpass":
        yield direct(iir(task, cutoff=task.stopband))


def level_without_root(decibels):
    return 10 * math.log10(1 + (10 ** (decibels / 10) - 1) ** 2)


def mistaken_answers(task, other):
    rate, name = task.sample_rate, task.iir.prototype
    z, p, k = iir(task)
    b, a = signal.zpk2tf(z, p, k)
    order = len(p) // (2 if task.is_band else 1)

    def half_power_from(edges):
        """Cutoffs at which a Butterworth filter loses `ap` at these edges."""
        w = np.tan(np.pi * np.array(edges) / rate)
        shrink = (10 ** (task.ap / 10) - 1) ** (1 / (2 * order)) if name == "butterworth" else 1
        width = np.ptp(w) * shrink
        w = (
            np.sqrt(w.prod() + width**2 / 4) + np.array([-width, width]) / 2
            if task.is_band
            else w * shrink
        )
        return np.arctan(w) * rate / np.pi

    yield "no-prewarp", direct(iir(task, warp=lambda f: np.arctan(np.pi * f / rate) * rate / np.pi))
    if task.as_times:
        yield "times-as-db", direct(iir(task, as_=task.as_times))
    yield "order-rounded-down", direct(iir(task, order_change=-1))
    yield "feedback-sign", {"iir": {"b": b, "a": np.r_[1, -a[1:]]}}
    yield "reversed-coefficients", {"iir": {"b": b[::-1], "a": a[::-1]}}
    for prototype in sorted(SCIPY_ORDERS.keys() - {name}):
        yield "wrong-prototype", direct(iir(task, prototype))
    for window in sorted({"boxcar", "bartlett", "hann", "hamming", "blackman"} - {task.fir.window}):
        yield "wrong-window", {"fir": {"b": fir(task, window=window)}}
    for edges in (task.passband, task.stopband):
        yield "edge-as-cutoff", {"fir": {"b": fir(task, edges)}}
    if name != "chebyshev1":
        yield "edge-as-cutoff", direct(iir(task, cutoff=task.passband))
    yield "other-variant", {"fir": {"b": fir(other)}} | direct(iir(other))
    if task.fir.window == "blackman":
        misprinted = signal.windows.general_cosine(task.fir.size, [0.43, 0.5, 0.08])
        yield (
            "manual-blackman",
            {"fir": {"b": fir(task, window="boxcar") * misprinted}},
        )
    if task.type == "bandstop":
        taps = fir(task)
        taps[len(taps) // 2] = 2 - taps[len(taps) // 2]
        yield "manual-bandstop-centre", {"fir": {"b": taps}}
    yield (
        "manual-epsilon",
        direct(iir(task, ap=level_without_root(task.ap), as_=level_without_root(task.as_))),
    )
    if name == "butterworth":
        squared = (10 ** (task.as_ / 10) - 1) ** 2 / (10 ** (task.ap / 10) - 1)
        yield "manual-butterworth-order", direct(iir(task, as_=10 * math.log10(1 + squared)))
    if task.type != "bandpass" and name != "chebyshev2":
        id_ = "manual-bandstop-width" if task.is_band else "manual-highpass-edge"
        yield id_, direct(iir(task, cutoff=half_power_from(task.stopband)))
    if task.type == "bandstop":
        # Centred on the pass edges, as MATLAB's order functions are too.
        wp, ws = (np.tan(np.pi * np.array(band) / rate) for band in (task.passband, task.stopband))
        selectivity = np.abs(ws * np.ptp(wp) / (ws**2 - wp.prod())).min()
        centred = SCIPY_ORDERS[name](1, selectivity, task.ap, task.as_, analog=True)[0]
        if centred > order:
            order, width = centred, np.ptp(wp) / selectivity
            stop = np.sqrt(wp.prod() + width**2 / 4) + np.array([-width, width]) / 2
            edges = np.arctan(stop) * rate / np.pi if name == "chebyshev2" else task.passband
            design = iir(task, order=order, cutoff=half_power_from(edges))
            yield "manual-bandstop-symmetry", direct(design)
            return
    if name == "chebyshev1" and order % 2 == 0:
        yield "manual-even-gain", direct((z, p, k * 10 ** (task.ap / 10)))
