"""Every table of the report, as printed, against a calculation that does not use the design."""

import math
import re
from itertools import pairwise

import numpy as np
import pytest
import table_references as reference
from calculator import vocabulary
from calculator.evaluate import cell, cell_value
from calculator.pages import chapters_of
from calculator.rounded import Rounded
from helpers import markdown, solved
from report_cases import CASES, source_of
from table_references import Magnitude, epsilon, loss

from filtercalc.report.language import language

YES, NO = ("так", "yes"), ("ні", "no")
SOURCE = "Прообраз|Comes from"
NOISE = 1e-9  # the reference's own relative error
NO_GAIN = 1e-9  # a gain below this is a zero of the response, and its decibels mean nothing
# NumPy finds a double root to half of the digits.
ROOT_NOISE = 1e-7
# The word-length study measures on a grid, which may miss the top of a peak by these shares.
GRID_SHARE = 0.002
ERROR_GRID_SHARE = 0.01
DEEP_NULL = 100  # dB; where rounding puts a null into a passband, its depth depends on the grid


class Sheet:
    """A printed table, and which of its columns have been checked."""

    def __init__(self, table, chapter, solution, lang):
        self.table, self.chapter, self.lang = table, chapter, lang
        self.solution, self.task = solution, solution.task
        is_fir = re.search("СІВ|FIR", table.caption + chapter.heading)
        self.key = "fir" if is_fir else "iir"
        self.unchecked = set(table.header)

    @property
    def gain(self):
        return reference.magnitude(self.task, self.key)

    def has(self, pattern):
        return self.table.find(pattern) is not None

    def texts(self, pattern):
        index = self.table.find(pattern)
        assert index is not None, f"no column {pattern}"
        self.unchecked.discard(self.table.header[index])
        return [row[index] for row in self.table.rows]

    def numbers(self, pattern):
        return np.array([cell_value(text).value.real for text in self.texts(pattern)])

    def expect(self, pattern, values, slack=0.0):
        """If the table has this column. None stands for a dash."""
        if self.has(pattern):
            heading = self.table.header[self.table.find(pattern)]
            slacks = np.broadcast_to(slack, len(self.table.rows))
            for text, value, each in zip(self.texts(pattern), values, slacks, strict=True):
                assert_printed(text, value, each, heading)

    def other(self, pattern):
        """Another table about the same filter."""
        table = next(table for table in self.chapter.tables if table.find(pattern) is not None)
        return Sheet(table, self.chapter, self.solution, self.lang)


def assert_printed(text, value, slack=0.0, heading=""):
    if value is None or value == math.inf:
        assert text == ("—" if value is None else "∞"), heading
        return
    expected = Rounded(complex(value), slack + NOISE * abs(value))
    assert cell(heading, text)[0].agrees_with(expected), f"{heading}: {text} is not {value}"


def assert_loss(text, gain, heading=""):
    if gain > NO_GAIN:
        assert_printed(text, loss(gain), 1e-5, heading)
    else:
        assert text == "∞" or cell_value(text).value.real > loss(NO_GAIN), heading


def span_of(text):
    return [cell_value(end) for end in text.split("…")]


def check_input(sheet):
    task, words = sheet.task, language(sheet.lang)
    given = {"f_T": task.sample_rate, "f_0": task.centre, "Q": task.q, "B": task.width}
    given |= {"a_p": task.ap_times or task.ap, "a_s": task.as_times or task.as_}
    for letter, edges in [("p", task.passband), ("s", task.stopband), ("c", task.cutoff)]:
        suffixes = ["1", "2"] if task.is_band else [""]
        given |= {f"f_{letter}{end}": edge for end, edge in zip(suffixes, edges, strict=False)}
    given = {symbol: value for symbol, value in given.items() if value}
    names, sizes = [words(f"short.{task.type}")], []
    if task.fir:
        names += [words(f"windows.{task.fir.window}")] if task.fir.window else []
        sizes.append(task.fir.size)
    if task.iir and task.iir.prototype:
        names.append(words(f"prototypes.{task.iir.prototype}"))
        sizes.append(task.iir.order)
    elif task.iir and task.iir.method != "pole-zero":
        names.append(words("task.given"))
    for label, text in zip(sheet.texts(""), sheet.texts(vocabulary.VALUE), strict=True):
        symbol = re.search(r"\$([^ $]+)", re.sub("[{}]", "", label))
        if not symbol:
            assert text.partition(" (")[0] == names.pop(0).partition(" (")[0]
        elif symbol[1] == "N":
            size = sizes.pop(0)
            assert text == str(size) if size else not re.search(r"\d", text)
        else:
            assert_printed(re.sub(r" (раз\w*|times?)$", "", text), given.pop(symbol[1]))
    assert not (given or names or sizes)


def check_taps(sheet):
    task, taps = sheet.task, reference.taps(sheet.solution)
    size, n = len(taps), sheet.numbers(r"^\$n\$").astype(int)
    per_row = sum("b_" in heading for heading in sheet.table.header)
    listed = size if sheet.has("nT") else (size + 1) // 2
    assert list(n) == list(range(0, listed, per_row))
    sheet.expect(r"^\$b_n", taps[n], 1e-15)
    for k in range(1, per_row):
        sheet.expect(rf"b_{{n\+{k}}}", [taps[i] if i < listed else None for i in n + k], 1e-15)
    sheet.expect("nT", n * task.period)
    sheet.expect("N - 1 - n", size - 1 - n)
    sheet.expect(r"^\$h\(n\)", reference.unscaled_taps(sheet.solution)[n], 1e-15)
    if task.fir.method == "window":
        sheet.expect("h_0", reference.ideal_taps(task, size)[n], 1e-15)
        sheet.expect(r"w\(n\)", reference.window(task, size)[n], 1e-15)


def check_frequency_samples(sheet):
    task, size = sheet.task, sheet.solution.fir.design.size
    covered = []
    for run, frequencies, gain in zip(*map(sheet.texts, ("k", "f_k", "A_k")), strict=True):
        ends = [int(end) for end in run.split("…")]
        for end, text in zip(ends, frequencies.split("…"), strict=True):
            assert_printed(text, end * task.sample_rate / size)
        for k in range(ends[0], ends[-1] + 1):
            assert_printed(gain, reference.desired_gain(task, k * task.sample_rate / size))
            covered.append(k)
    assert covered == list(range((size + 1) // 2))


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


def assert_same_roots(printed, expected):
    expected = list(expected)
    for root in printed:
        nearest = min(expected, key=lambda each, at=root.value: abs(each - at))
        repeats = sum(abs(each - nearest) < 1e-5 * abs(nearest) for each in expected)
        noise = ROOT_NOISE if repeats > 1 or len(printed) > len(set(printed)) else NOISE
        assert root.agrees_with(Rounded(nearest, noise * abs(nearest))), f"{root} is no root"
        expected.remove(nearest)
    assert not expected


def printed_roots(texts):
    return [root for text in texts if text != "—" for root in cell("", text)]


def check_prototype(sheet):
    zeros, poles, _ = reference.prototype(sheet.solution)
    assert_same_roots(printed_roots(sheet.texts("p_k")), np.atleast_1d(poles))
    assert_same_roots(printed_roots(sheet.texts("q_k") if sheet.has("q_k") else []), zeros)
    sheet.expect(r"^\$k\$", range(1, len(sheet.table.rows) + 1))


def check_roots(sheet):
    is_digital = sheet.has(vocabulary.MODULUS)
    zeros, poles, _ = (reference.digital if is_digital else reference.analog)(sheet.solution)
    values = sheet.texts(vocabulary.VALUE)
    rows = list(zip(sheet.texts(""), values, sheet.texts(vocabulary.MULTIPLICITY), strict=True))
    for kind, roots in [(vocabulary.ZERO, zeros), (vocabulary.POLE, poles)]:
        texts = [text for label, text, n in rows if re.search(kind, label) for _ in range(int(n))]
        assert_same_roots(printed_roots(texts), roots)
    roots = [cell_value(text) for text in values]
    sheet.expect(vocabulary.MODULUS, [abs(r.value) for r in roots], [r.error for r in roots])
    if sheet.has(SOURCE):
        check_sources(sheet, roots, is_digital)


def labelled_roots(sheet):
    """The upper root of each row, by the label that other tables use for it."""
    labels = [re.search(r"\$.*\$", label)[0] for label in sheet.texts("")]
    return dict(zip(labels, map(cell_value, sheet.texts(vocabulary.VALUE)), strict=True))


def check_sources(sheet, roots, is_digital):
    """Each root is an image of the one that it is said to come from."""
    task = sheet.task
    if is_digital:
        sources = labelled_roots(sheet.other(vocabulary.MULTIPLICITY))
    else:
        table = sheet.other("p_k")
        sources = {
            f"${letter}_{{{k}}}$": cell_value(text)
            for letter in "pq"
            if table.has(f"{letter}_k")
            for k, text in enumerate(table.texts(f"{letter}_k"), 1)
            if text != "—"
        }
    for label, root, source in zip(sheet.texts(""), roots, sheet.texts(SOURCE), strict=True):
        if source == "—":
            assert task.iir.method == "impulse-invariance" and re.search(vocabulary.ZERO, label)
            continue
        # A root far enough away stands for infinity.
        origin = sources[source].value if source != "∞" else -1e30
        if not is_digital:
            images = reference.transformed(sheet.solution, ([], [origin], 1))[1]
        elif source == "∞" and task.iir.method == "matched-z":
            images = [-1]
        else:
            images = [reference.mapped(task, origin)]
        if source == "∞" and task.type == "bandpass" and not is_digital:
            images = [0]  # the small root of the pair is lost to cancellation
        upper = np.array([complex(image.real, abs(image.imag)) for image in map(complex, images)])
        assert np.abs(upper - root.value).min() <= 1e-4 * abs(root.value) + NOISE, label


def check_sections(sheet):
    """The sections share out all the roots, and none lets the gain so far rise above 1."""
    named, rate = labelled_roots(sheet.other(vocabulary.MODULUS)), sheet.task.sample_rate
    *exact, constant = reference.digital(sheet.solution)
    left = [list(roots) for roots in exact]
    taken, peaks, factors = ([], []), [], []
    for cells in zip(sheet.texts("Нулі|Zeros"), sheet.texts("Полюси|Poles"), strict=True):
        for text, remaining, used in zip(cells, left, taken, strict=True):
            for upper in [named[label].value for label in re.findall(r"\$[^$]*\$", text)]:
                for root in {upper, upper.conjugate()}:
                    used.append(min(remaining, key=lambda each, at=root: abs(each - at)))
                    assert abs(used[-1] - root) < 1e-4 * max(abs(root), 1)
                    remaining.remove(used[-1])
        peaks.append(Magnitude(reference.factored(*taken, math.prod(factors)), rate).peak)
        factors.append(1 / peaks[-1])
    assert left == [[], []]
    sheet.expect(r"^\$k\$", range(1, len(peaks) + 1))
    sheet.expect("M_k", [*peaks[:-1], None], 1e-7 * np.array(peaks))
    factors[-1] = constant / math.prod(factors[:-1])
    sheet.expect("c_k", factors, 1e-7 * np.abs(factors))


def check_samples(sheet):
    n = sheet.numbers(r"^\$n\$").astype(int)
    assert list(n) == list(range(len(n)))
    sheet.expect("nT", n * sheet.task.period)
    sheet.expect(r"h\(n\)", reference.impulse_invariant(sheet.solution)[n], 1e-13)


def check_order_search(sheet):
    task, losses = sheet.task, []
    edges = np.tan(np.pi * np.array(task.passband + task.stopband) / task.sample_rate)
    for order in sheet.numbers("N").astype(int):
        poles = reference.bessel_poles(order, task.ap)
        response = reference.factored([], poles, np.prod(-poles))
        losses.append(loss(abs(response(1j * edges.max() / edges.min()))))
    sheet.expect("Omega", losses)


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


def rounded_filter(sheet, form, bits):
    """The magnitude with the form's coefficients cut to a word length; None if it is unstable."""
    part = getattr(sheet.solution, sheet.key)
    sections = [part.direct]
    if form != "direct":
        sections = part.cascade if form == "cascade" else part.expansion.branches
    responses = []
    for section in sections:
        a = [1, *reference.quantised(section.a[1:], bits)]
        if not reference.is_stable(a):
            return None
        responses.append(reference.ratio(reference.quantised(section.b, bits), a))
    combine = sum if form == "parallel" else math.prod
    return Magnitude(lambda z: combine(each(z) for each in responses), sheet.task.sample_rate)


def largest_change(gain, sheet):
    def difference(z):
        return np.abs(gain.response(z)) - np.abs(sheet.gain.response(z))

    change = Magnitude(difference, gain.rate)
    # At a zero of the response the change has a cusp, which a grid steps over.
    zeros = reference.digital(sheet.solution)[0] if sheet.key == "iir" else []
    return max([change.peak, *change(np.angle(zeros) / math.tau * gain.rate)])


def check_word_lengths(sheet):
    task, words = sheet.task, language(sheet.lang)
    forms = {words(f"forms.{form}"): form for form in ("direct", "cascade", "parallel")}
    if task.has_mask:
        deviation, attenuation = sheet.gain.levels(task)
        limits = max(deviation, task.ap) + 0.1, min(attenuation, task.as_) - 0.5
    sheet.unchecked.clear()
    for form, bits, stable, *printed, kept in sheet.table.rows:
        gain = rounded_filter(sheet, forms[form], int(bits))
        assert stable in (YES if gain else NO)
        if not gain:
            assert set(printed) == {"—"} and kept in NO
            continue
        if task.has_mask:
            levels = gain.levels(task)
            for text, level in zip(printed, levels, strict=True):
                if abs(level) < DEEP_NULL:
                    assert_printed(text, level, GRID_SHARE * abs(level), f"{form} {bits}, dB")
                else:
                    assert text == "∞" or cell_value(text).value.real > limits[0]
            keeps = levels[0] <= limits[0] and levels[1] >= limits[1]
        else:
            error = largest_change(gain, sheet)
            unit = 10.0 ** (math.floor(math.log10(error + 1e-300)) - 2)  # it has three digits
            assert_printed(printed[0], error, unit / 2 + ERROR_GRID_SHARE * error + 1e-13, form)
            keeps = error <= 0.01 * sheet.gain.peak
        assert kept in (YES if keeps else NO)


# A table is known by a heading that only it has.
CHECKS = {
    r"b_n": check_taps,
    r"A_k": check_frequency_samples,
    r"^\$f\$": check_points,
    r"Вимога|Required": check_verdict,
    r"\\delta": check_bands,
    r"k_f": check_transitions,
    r"c_k": check_sections,
    r"p_k": check_prototype,
    vocabulary.MULTIPLICITY: check_roots,
    r"h\(n\)": check_samples,
    r"a\(\\Omega\)": check_order_search,
    r"^\$f_0\$": check_tunings,
    r"Біти|Bits": check_word_lengths,
}


def check_for(sheet):
    for pattern, check in CHECKS.items():
        if sheet.has(pattern):
            return check
    if sheet.has(vocabulary.VALUE):
        return check_input if sheet.chapter.heading.startswith("1 ") else check_general
    pytest.fail(f"no check claims {sheet.table.caption}")


@pytest.mark.parametrize(("name", "lang"), CASES)
def test_every_table_holds_the_right_numbers(name, lang):
    source, checked = source_of(name), []
    for chapter in chapters_of(markdown(source, lang), join_appendices=False):
        for table in chapter.tables:
            sheet = Sheet(table, chapter, solved(source), lang)
            checked.append(check_for(sheet))
            checked[-1](sheet)
            assert not sheet.unchecked, f"{table.caption} has columns that nothing checks"
    assert {check_input, check_points, check_general} <= set(checked)
