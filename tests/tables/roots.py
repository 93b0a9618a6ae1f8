"""The tables of roots and of sections."""

import math
import re

import numpy as np
from calculator import vocabulary
from calculator.evaluate import cell, cell_value
from calculator.rounded import Rounded

from tables import reference
from tables.reference import Magnitude
from tables.sheet import NOISE

SOURCE = "Прообраз|Comes from"
# NumPy finds a double root to half of the digits.
ROOT_NOISE = 1e-7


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
    has_counts = sheet.has(vocabulary.MULTIPLICITY)
    counts = sheet.texts(vocabulary.MULTIPLICITY) if has_counts else [1] * len(values)
    rows = list(zip(sheet.texts(""), values, counts, strict=True))
    for kind, roots in [(vocabulary.ZERO, zeros), (vocabulary.POLE, poles)]:
        texts = [text for label, text, n in rows if re.search(kind, label) for _ in range(int(n))]
        assert_same_roots(printed_roots(texts), roots)
    roots = [cell_value(text) for text in values]
    sheet.expect(vocabulary.MODULUS, [abs(r.value) for r in roots], [r.error for r in roots])
    angles = [abs(np.angle(root.value)) if root.value else None for root in roots]
    sheet.expect("Кут|Angle", angles, [r.error / (abs(r.value) or 1) for r in roots])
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
        sources = labelled_roots(sheet.other(vocabulary.ROOT))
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
