"""The tables that are measured on the frequency response."""

import math
import re
from itertools import groupby, pairwise

import numpy as np
from calculator import vocabulary
from calculator.evaluate import cell, cell_value
from calculator.rounded import Rounded
from calculator.vocabulary import NO, YES

from tables import reference
from tables.reference import Magnitude, epsilon, loss
from tables.sheet import NO_GAIN, NOISE, assert_loss, assert_printed

FREQUENCY = r"^\$(f|\\omega|\\nu)\$"
MODULUS = r"^\$(K\(f\)|\\left\\lvert H\(e\^\{j\\omega\}\)\\right\\rvert)"
EDGES = "Межі|Edges"
LETTER = r"(f|\\omega|\\nu)"  # of a frequency, in any unit


def exact_frequencies(sheet):
    """The rows' frequencies in hertz. A rounded one that stands for an edge is that edge."""
    task, heading = sheet.task, sheet.heading(FREQUENCY)
    special = [*task.passband, *task.stopband, *task.cutoffs, task.nyquist]
    special += [edge for band in task.band_edges for edge in band]
    for text, frequency in zip(sheet.texts(FREQUENCY), sheet.hertz(FREQUENCY), strict=True):
        printed = cell(heading, text)[0]
        nearest = min(special, key=lambda each, at=frequency: abs(each - at))
        yield nearest if printed.agrees_with(Rounded(nearest * sheet.per_hertz)) else frequency


def check_errors(sheet):
    frequencies = np.array(list(exact_frequencies(sheet)))
    ideal = abs(
        reference.ODD_RESPONSES[sheet.task.type](math.tau * frequencies * sheet.task.period)
    )
    sheet.expect(r"^\$D", ideal)
    sheet.expect(MODULUS, sheet.gain(frequencies), NO_GAIN)
    sheet.expect(r"^\$E", sheet.gain(frequencies) - ideal, 1e-13)


def check_points(sheet):
    task, frequencies = sheet.task, np.array(list(exact_frequencies(sheet)))
    assert {edge for band in task.transitions for edge in band} <= set(frequencies)
    gains = sheet.gain(frequencies)
    sheet.expect(r"^\$f\^", frequencies / task.sample_rate)
    sheet.expect(r"^\$\\omega\$$", math.tau * frequencies / task.sample_rate)
    sheet.expect(MODULUS + r"\$", gains, NO_GAIN)
    sheet.expect(r"\^2", gains**2, NO_GAIN**2)
    sheet.expect("max", gains / sheet.gain.peak, NO_GAIN)
    for text, gain in zip(sheet.texts(r"^\$a\("), gains, strict=True):
        assert_loss(text, gain, "a(f), dB")
    if sheet.key == "fir" and task.fir.method == "window":
        ideal = reference.ratio(reference.ideal_taps(task, sheet.solution.fir.design.size))
        sheet.expect(vocabulary.WINDOW, Magnitude(ideal, task.sample_rate)(frequencies), NO_GAIN)


def check_verdict(sheet):
    task, gain = sheet.task, sheet.gain
    deviation, attenuation = reference.levels(task, gain.extremes(task))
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

    assert row("^(Розмір|Size)") == str(order + 1)
    assert row("^(Порядок|Order)") == str(order)
    if sheet.key == "fir":
        degree = np.flatnonzero(np.abs(reference.taps(sheet.solution)) > 1e-14)[-1]
        assert degree == order or row("степенем|degree") == str(degree)
    if task.units.has_rate:
        assert_printed(row(r"\$T\$"), task.period)
        assert_printed(row(rf"\${order if order > 1 else '1?'}T\$"), order * task.period)
    assert_printed(row(r"K\(0\)|j0"), gain(0), NO_GAIN)
    assert_loss(row(r"a\(0\)"), gain(0))
    assert_printed(row("max"), gain.peak)
    if rows:
        low, high = (
            end * Rounded(sheet.per_hertz) for end in printed_bands(sheet.other("delta"))[1][1]
        )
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


def printed_bands(sheet):
    """The name and the edges of each band, which may take two rows."""
    rows = zip(sheet.texts(""), sheet.spans(EDGES), strict=True)
    return [next(same) for _, same in groupby(rows, key=lambda row: row[0])]


def measured_bands(sheet):
    """For each printed band: is it a passband, its true edges, its worst gain, has it ripple."""
    gain, nyquist, (upper, lower) = sheet.gain, sheet.task.nyquist, edge_levels(sheet)
    for kind, span in printed_bands(sheet):
        is_pass = bool(re.search(vocabulary.PASSBAND, kind))
        candidates = [0, nyquist, *gain.crossings(upper if is_pass else lower)]
        edges = []
        for printed in span:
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
    return epsilon(loss(gain)) if gain < 1 - NOISE else None


def check_bands(sheet):
    points = []  # each row's kind, gain and name
    for is_pass, (low, high), worst, is_rippled in measured_bands(sheet):
        edge = sheet.gain(low or high)
        if not is_rippled:
            points.append((is_pass, edge, "(межа|edge); "))
        elif abs(loss(edge) - loss(worst)) < 1e-6:
            points.append((is_pass, edge, "межа та|edge and"))
        else:
            points += [(is_pass, edge, "(межа|edge)$"), (is_pass, worst, "найгірша|worst")]
    _, gains, names = zip(*points, strict=True)
    deltas = [sheet.gain.peak - gain if is_pass else gain for is_pass, gain, _ in points]
    sheet.expect("delta", deltas, NOISE)
    sheet.expect(r"^\$a\$", loss(gains), 1e-7)
    sheet.expect("varepsilon", map(epsilon_at, gains))
    for text, name in zip(sheet.texts("Точка|Point"), names, strict=True):
        assert re.match(name, text)


def check_transitions(sheet):
    bands, rows = list(measured_bands(sheet.other("delta"))), []
    for left, right in pairwise(bands):
        ends = [(f, epsilon_at(sheet.gain(f))) for f in (left[1][1], right[1][0])]
        (f_p, e_p), (f_s, e_s) = ends if left[0] else reversed(ends)
        rows.append((f_p, f_s, e_p / e_s if e_p and e_s else None))
    f_p, f_s, k_epsilon = zip(*rows, strict=True)
    f_p, f_s = np.array(f_p), np.array(f_s)
    sheet.expect_hertz(f"{LETTER}_p", f_p)
    sheet.expect_hertz(f"{LETTER}_s", f_s)
    sheet.expect_hertz("Delta", abs(f_p - f_s))
    sheet.expect_hertz(f"{LETTER}_c", (f_p + f_s) / 2)
    sheet.expect("k_f", f_p / f_s)
    sheet.expect(r"k_\\varepsilon", k_epsilon)


def check_tunings(sheet):
    centres, spans = sheet.hertz(f"{LETTER}_0"), sheet.texts(EDGES)
    rate, widths, peaks = sheet.task.sample_rate, [], []
    assert np.isclose(centres, sheet.task.centre, rtol=NOISE).any()
    for centre, span in zip(centres, spans, strict=True):
        gain = Magnitude(reference.ratio(*reference.tuned(sheet.solution, centre)), rate)
        edges = gain.crossings(gain.peak / math.sqrt(2))
        for text, edge in zip(span.split("…"), edges, strict=True):
            assert_printed(text, edge * sheet.per_hertz, heading=sheet.heading(EDGES))
        widths.append(edges[1] - edges[0])
        peaks.append(gain.peak)
    sheet.expect_hertz("Ширина|Width", widths)
    sheet.expect("max", peaks)
