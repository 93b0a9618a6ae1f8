"""The numbers of a student's report, from SciPy and Octave alone."""

import subprocess
from dataclasses import dataclass, field

import numpy as np
import scipy_answers
from helpers import SCIPY_NAMES, SCIPY_ORDERS, levels_by_scipy
from scipy import signal


@dataclass
class Numbers:
    task: object
    taps: np.ndarray
    b: np.ndarray
    a: np.ndarray
    zpk: tuple = None
    working: dict = field(default_factory=dict)
    console: dict = field(default_factory=dict)  # what Octave printed for "fir" and "iir"

    @property
    def order(self):
        return len(self.a) - 1


def analog_polynomials(zpk, rate):
    """The H(s) whose bilinear transform is this filter."""
    zeros, poles, gain = zpk
    zeros = zeros[np.abs(zeros + 1) > 1e-9]
    zeros, poles = (2 * rate * (roots - 1) / (roots + 1) for roots in (zeros, poles))
    gain /= signal.bilinear_zpk(zeros, poles, 1, rate)[2]
    numerator = gain * np.atleast_1d(np.poly(zeros).real)
    if len(zeros) and np.all(np.abs(zeros) > 1e-6):
        numerator[1::2] = 0  # zeros on the imaginary axis leave even powers alone
    return numerator, np.poly(poles).real


def prewarped(task, edges):
    return 2 * task.sample_rate * np.tan(np.pi * np.array(edges) / task.sample_rate)


def working(task, warp=prewarped, root=0.5, estimate_factor=1, prototype=None):
    """The steps up to the prototype's poles. The options make a student's slips."""
    wp, ws = warp(task, task.passband), warp(task, task.stopband)
    ep, es = ((10 ** (level / 10) - 1) ** root for level in (task.ap, task.as_))
    if task.is_band:
        inner, outer = (wp, ws) if task.type == "bandpass" else (ws, wp)
        selectivity = np.abs(outer - inner.prod() / outer).min() / np.ptp(inner)
    else:
        selectivity = wp[0] / ws[0]
    growth = np.log if task.iir.prototype == "butterworth" else np.arccosh
    estimate = estimate_factor * growth(es / ep) / growth(selectivity)
    order = int(np.ceil(estimate))
    ap, as_ = (10 * np.log10(1 + epsilon**2) for epsilon in (ep, es))
    poles = {
        "butterworth": signal.buttap(order)[1],
        "chebyshev1": signal.cheb1ap(order, ap)[1],
        "chebyshev2": signal.cheb2ap(order, as_)[1],
    }[prototype or task.iir.prototype]
    return {"wp": wp, "ws": ws, "ep": ep, "es": es, "estimate": estimate, "poles": poles}


def right_numbers(task):
    zpk = scipy_answers.iir(task)
    b, a = signal.zpk2tf(*zpk)
    return Numbers(task, scipy_answers.fir(task), b, a, zpk, working(task))


def mistaken_numbers(task, mistake, other):
    """The first answer with this mistake that is in fact wrong, the other filter being right."""
    right = right_numbers(task)
    for id_, answer in scipy_answers.mistaken_answers(task, other):
        if id_ == mistake:
            iir = answer.get("iir", {"b": right.b, "a": right.a})
            numbers = Numbers(task, answer.get("fir", {"b": right.taps})["b"], iir["b"], iir["a"])
            may_be_harmless = mistake in ("no-prewarp", "times-as-db")
            if not (may_be_harmless and numbers.order == right.order and meets_mask(numbers)):
                return numbers
    return None


def meets_mask(numbers):
    task = numbers.task
    b, a = np.array(numbers.b, np.longdouble), np.array(numbers.a, np.longdouble)

    def response(f):
        z = np.exp(2j * np.pi * f.astype(np.longdouble) / task.sample_rate)
        return np.polyval(b, z) / np.polyval(a, z)

    deviation, attenuation = levels_by_scipy(task, response)
    return deviation <= task.ap + 0.005 and attenuation >= task.as_ - 0.005


# How the taps and the IIR filter are shown at Octave's prompt.
OCTAVE_PRINTS = {
    "octave-short": ("format short", "h", "b, a"),
    "octave-long": ("format long", "h", "b, a"),
    "octave-short-e": ("format short e", "h", "b, a"),
    "octave-column": ("format long", "h'", "b', a'"),
    "octave-disp": ("format long g", "disp(h)", "disp(b), disp(a)"),
    "octave-mat2str": ("format short", "mat2str(h, 8)", "mat2str(b, 12), mat2str(a, 12)"),
    "octave-scaled": ("format long; fixed_point_format(true)", "h", "b, a"),
}


def octave_commands(task, style):
    setting, show_fir, show_iir = OCTAVE_PRINTS[style]
    nyquist, name, size = task.sample_rate / 2, task.iir.prototype, task.fir.size
    kind = {"highpass": ", 'high'", "bandpass": "", "bandstop": ", 'stop'"}[task.type]
    edges = (np.squeeze(band) for band in (task.passband, task.stopband))
    order, natural = SCIPY_ORDERS[name](*edges, task.ap, task.as_, fs=task.sample_rate)
    level = {"butterworth": "", "chebyshev1": f"{task.ap:g}, ", "chebyshev2": f"{task.as_:.9g}, "}

    def band(hertz):
        return "[" + " ".join(f"{f:.10g}" for f in np.atleast_1d(hertz)) + f"]/{nyquist:g}"

    cutoffs = band(np.add(task.passband, task.stopband) / 2)
    fir_kind = kind or ", 'pass'"
    fir = f"h = fir1({size - 1}, {cutoffs}{fir_kind}, {task.fir.window}({size}));"
    iir = f"[b, a] = {SCIPY_NAMES[name]}({order}, {level[name]}{band(natural)}{kind});"
    return {"fir": [setting, fir, show_fir], "iir": [iir, show_iir]}


def octave_sessions(octave, requests):
    """For each (task, style), the commands and what one real Octave process printed for them."""
    script = ["pkg load signal"]
    commands = [octave_commands(task, style) for task, style in requests]
    for session in commands:
        script.append("fixed_point_format(false);")
        for line in session["fir"] + session["iir"]:
            script += [line + (";" if line.endswith("(true)") else ""), "disp('@@')"]
    arguments = [octave, "--quiet", "--norc", "--eval", "\n".join(script)]
    done = subprocess.run(arguments, capture_output=True, encoding="utf-8", check=True)
    printed = iter(done.stdout.split("@@\n"))
    return [
        {
            kind: "".join(f">> {line}\n{next(printed)}" for line in lines)
            for kind, lines in session.items()
        }
        for session in commands
    ]
