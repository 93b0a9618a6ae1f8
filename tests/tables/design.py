"""The tables of a design's data and steps."""

import re

import numpy as np
from calculator import vocabulary

from filtercalc.report.language import language
from tables import reference
from tables.reference import loss
from tables.sheet import assert_printed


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
