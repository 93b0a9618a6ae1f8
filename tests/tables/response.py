"""The tables that are measured on the frequency response."""

import math
import re
from itertools import pairwise

import numpy as np
from calculator import vocabulary
from calculator.evaluate import cell_value
from calculator.rounded import Rounded

from tables import reference
from tables.reference import Magnitude, epsilon, loss
from tables.sheet import NO, NO_GAIN, NOISE, YES, assert_loss, assert_printed, span_of


def check_points(sheet):
    task, frequencies = sheet.task, sheet.numbers(r"^\$f\$")
    assert {*task.passband, *task.stopband} <= set(frequencies)
    gains = sheet.gain(frequencies)
    sheet.expect(r"^\$f\^", frequencies / task.sample_rate)
    sheet.expect(r"^\$K\(f\)\$", gains, NO_GAIN)
    sheet.expect(r"^\$K\^2", gains**2, NO_GAIN**2)
    sheet.expect(r"K\(f\)/K_", gains / sheet.gain.peak, NO_GAIN)
    for text, gain in zip(sheet.texts(r"^\$a\(f\)"), gains, strict=True):
        assert_loss(text, gain, "a(f), dB")
    if sheet.key == "fir" and task.fir.method == "window":
        ideal = reference.ratio(reference.ideal_taps(task, sheet.solution.fir.design.size))
        sheet.expect(vocabulary.WINDOW, Magnitude(ideal, task.sample_rate)(frequencies), NO_GAIN)


def check_verdict(sheet):
    task, gain = sheet.task, sheet.gain
    deviation, attenuation = gain.levels(task)
    rows = [("≤", task.ap, deviation), ("≥", task.as_, attenuation)]
    overshoot = -loss(max(gain.highest(*band) for band in task.transitions))
    passed = -loss(max(gain.highest(*band[1:]) for band in task.bands if band.kind == "pass"))
    if overshoot > max(passed, 0) + 1e-4:
        rows.append(("≤", max(task.ap, 1), overshoot))
    sheet.unchecked.clear()
    for (_, required, achieved, met), (sign, limit, level) in zip(
        sheet.table.rows, rows, strict=True
    ):
        assert required[0] == sign
        assert_printed(required[2:], limit)
        assert_printed(achieved, level, 1e-5)
        margin = limit - level if sign == "≤" else level - limit
        assert met in (YES if margin > -1e-6 else NO)


def check_general(sheet):
    task, gain = sheet.task, sheet.gain
    if sheet.key == "fir":
        order = len(reference.taps(sheet.solution)) - 1
    else:
        order = len(reference.digital(sheet.solution)[1])
    rows = dict(zip(sheet.texts(""), sheet.texts(vocabulary.VALUE), strict=True))

    def row(pattern):
        return rows.pop(next(label for label in rows if re.search(pattern, label)))

    assert row(";") == f"{order + 1}; {order}"
    assert_printed(row(r"\$T\$"), task.period)
    assert_printed(row(rf"\${order}T\$"), order * task.period)
    assert_printed(row(r"K\(0\)"), gain(0), NO_GAIN)
    assert_loss(row(r"a\(0\)"), gain(0))
    assert_printed(row("max"), gain.peak)
    if rows:
        low, high = span_of(sheet.other("delta").texts("Межі|Edges")[1])
        assert cell_value(row("Ширина|Width")).agrees_with(high - low)
        assert cell_value(row("центр|centre")).agrees_with((low * high) ** Rounded(0.5))
    assert not rows


def edge_levels(sheet):
    """The gains at which a passband and a stopband end."""
    task, peak = sheet.task, sheet.gain.peak
    trough = sheet.gain.lowest(0, task.nyquist)
    if (
        sheet.key == "iir"
        and task.ap
        and task.as_
        and loss(peak) < task.ap < task.as_ < loss(trough)
    ):
        return 10 ** (-task.ap / 20), 10 ** (-task.as_ / 20)
    if trough < 0.1 * peak:
        return peak / math.sqrt(2), 0.1 * peak
    return trough + 0.9 * (peak - trough), trough + 0.1 * (peak - trough)


def measured_bands(sheet):
    """For each printed band: is it a passband, its true edges, its worst gain, has it ripple."""
    gain, nyquist, (upper, lower) = sheet.gain, sheet.task.nyquist, edge_levels(sheet)
    for kind, span in zip(sheet.texts(""), sheet.texts("Межі|Edges"), strict=True):
        is_pass = bool(re.search(vocabulary.PASSBAND, kind))
        candidates = [0, nyquist, *gain.crossings(upper if is_pass else lower)]
        edges = []
        for printed in span_of(span):
            edges.append(min(candidates, key=lambda f, at=printed.value: abs(f - at)))
            assert printed.agrees_with(Rounded(edges[-1])), f"{span} is not at the band's level"
        low, high = edges
        grid, gains = gain.sampled(low, high)
        steps = np.diff(gains)
        moves = np.flatnonzero(np.abs(steps) > 1e-9 * gains.max())
        turns = grid[moves[1:][np.diff(np.sign(steps[moves])) != 0]]
        is_rippled = len(turns) > (1 if low > 0 and high < nyquist else 0)
        # The slopes outside the outermost ripples are not ripple.
        start = turns[0] if is_rippled and low > 0 else low
        end = turns[-1] if is_rippled and high < nyquist else high
        step = grid[1] - grid[0] if is_rippled else 0
        inner = max(start - step, low), min(end + step, high)
        yield is_pass, edges, (gain.lowest if is_pass else gain.highest)(*inner), is_rippled


def epsilon_at(gain):
    return epsilon(loss(gain)) if gain < 1 else None


def check_bands(sheet):
    kinds, _, worst, ripples = zip(*measured_bands(sheet), strict=True)
    assert all(kind != following for kind, following in pairwise(kinds))
    deltas = [
        sheet.gain.peak - g if is_pass else g for is_pass, g in zip(kinds, worst, strict=True)
    ]
    sheet.expect("delta", deltas, NOISE)
    sheet.expect(r"^\$a\$", loss(worst), 1e-7)
    sheet.expect("varepsilon", map(epsilon_at, worst))
    for text, is_rippled in zip(sheet.texts("Відгук|Response"), ripples, strict=True):
        assert (text in ("з пульсаціями", "rippled")) == is_rippled


def check_transitions(sheet):
    bands, rows = list(measured_bands(sheet.other("delta"))), []
    for left, right in pairwise(bands):
        ends = [(left[1][1], epsilon_at(left[2])), (right[1][0], epsilon_at(right[2]))]
        (f_p, e_p), (f_s, e_s) = ends if left[0] else reversed(ends)
        rows.append((f_p, f_s, e_p / e_s if e_p and e_s else None))
    f_p, f_s, k_epsilon = zip(*rows, strict=True)
    f_p, f_s = np.array(f_p), np.array(f_s)
    sheet.expect("f_p", f_p)
    sheet.expect("f_s", f_s)
    sheet.expect("Delta f", abs(f_p - f_s))
    sheet.expect("f_c", (f_p + f_s) / 2)
    sheet.expect("k_f", f_p / f_s)
    sheet.expect(r"k_\\varepsilon", k_epsilon)


def check_tunings(sheet):
    centres, spans = sheet.numbers("f_0"), sheet.texts("Межі|Edges")
    rate, widths, peaks = sheet.task.sample_rate, [], []
    assert sheet.task.centre in centres
    for centre, span in zip(centres, spans, strict=True):
        gain = Magnitude(reference.ratio(*reference.tuned(sheet.solution, centre)), rate)
        edges = gain.crossings(gain.peak / math.sqrt(2))
        for text, edge in zip(span.split("…"), edges, strict=True):
            assert_printed(text, edge)
        widths.append(edges[1] - edges[0])
        peaks.append(gain.peak)
    sheet.expect("Ширина|Width", widths)
    sheet.expect("max", peaks)
