"""The tables of a design's data and steps."""

import math
import re

import numpy as np
from calculator.vocabulary import NO, YES
from scipy import signal

from filtercalc.report.language import language
from tables import reference
from tables.reference import loss
from tables.sheet import assert_printed

FREQUENCY_OF_K = r"(f|omega|nu)_k"


def check_taps(sheet):
    task, taps = sheet.task, reference.taps(sheet.solution)
    size, n = len(taps), sheet.numbers(r"^\$n\$").astype(int)
    per_row = sum("b_" in heading for heading in sheet.table.header)
    listed = size if n[-1] >= (size + 1) // 2 or sheet.has("nT") else (size + 1) // 2
    assert list(n) == list(range(0, listed, per_row))
    sheet.expect(r"^\$b_n", taps[n], 1e-15)
    for k in range(1, per_row):
        sheet.expect(rf"b_{{n\+{k}}}", [taps[i] if i < listed else None for i in n + k], 1e-15)
    sheet.expect("nT", n * task.period)
    sheet.expect("N - 1 - n", size - 1 - n)
    sheet.expect(r"^\$h[(\[]n", reference.unscaled_taps(sheet.solution)[n], 1e-15)
    if task.fir.method == "window":
        sheet.expect("h_[0d]", reference.ideal_taps(task, size)[n], 1e-15)
        sheet.expect(r"w[(\[]n", reference.window(task, size)[n], 1e-15)


def check_frequency_samples(sheet):
    task, size = sheet.task, sheet.solution.fir.design.size
    heading, covered = sheet.heading(FREQUENCY_OF_K), []
    step = (math.tau if "omega" in heading else task.sample_rate * sheet.per_hertz) / size
    for run, frequencies, gain in zip(*map(sheet.texts, ("k", FREQUENCY_OF_K, "A_k")), strict=True):
        ends = [int(end) for end in run.split("…")]
        for end, text in zip(ends, frequencies.split("…"), strict=True):
            assert_printed(text, end * step, heading=heading)
        for k in range(ends[0], ends[-1] + 1):
            assert_printed(gain, reference.desired_gain(task, k * task.sample_rate / size))
            covered.append(k)
    assert covered == list(range((size + 1) // 2))


def check_samples(sheet):
    n = sheet.numbers(r"^\$n\$").astype(int)
    assert list(n) == list(range(len(n)))
    sheet.expect("nT", n * sheet.task.period)
    sheet.expect(r"h[(\[]n", reference.impulse_invariant(sheet.solution)[n], 1e-13)


def check_given_samples(sheet):
    """A column for each n. Every row is the impulse response, however it was found."""
    n = np.array(sheet.table.header[1:], int)
    assert list(n) == list(range(n[0], n[-1] + 1)) and sheet.texts(r"^\$n\$")
    impulse = signal.unit_impulse(n[-1] + 1)
    samples = signal.lfilter(*reference.given_polynomials(sheet.task), impulse)
    for k in n:
        sheet.expect(f"^{k}$", [samples[k]] * len(sheet.table.rows), 1e-13)


def check_windows(sheet):
    words, published = language(sheet.lang), reference.WINDOW_TABLE
    for text, name in zip(sheet.texts(""), published, strict=True):
        assert text == words(f"windows.{name}")
    columns = ("Ослаблення|Attenuation", "Пульсаці|Ripple", r"\$C\$")
    for pattern, values in zip(columns, zip(*published.values(), strict=True), strict=True):
        sheet.expect(pattern, values)
    for text, name in zip(sheet.texts(re.escape(sheet.table.header[-1])), published, strict=True):
        assert text in (YES if reference.suffices(sheet.task, name) else NO)


def check_weights(sheet):
    task, heading = sheet.task, sheet.table.header[0]
    for text, band in zip(sheet.texts(""), task.bands, strict=True):
        sheet.assert_band(text, band, heading)
    sheet.expect(r"^\$D", task.ideal_gains)
    allowed = [reference.allowed_deviation(task, index) for index in range(len(task.bands))]
    weights = np.array(task.fir.weights or [1 / each for each in allowed])
    printed = sheet.numbers(r"^\$W")
    # Only their ratios matter, unless the task gives them.
    sheet.expect(r"^\$W", weights if task.fir.weights else weights / weights[printed == 1][0])
    sheet.expect("delta", allowed)


def check_order_search(sheet):
    task, losses = sheet.task, []
    edges = np.tan(np.pi * np.array(task.passband + task.stopband) / task.sample_rate)
    for order in sheet.numbers("N").astype(int):
        poles = reference.bessel_poles(order, task.ap)
        response = reference.factored([], poles, np.prod(-poles))
        losses.append(loss(abs(response(1j * edges.max() / edges.min()))))
    sheet.expect("Omega|lambda", losses)
