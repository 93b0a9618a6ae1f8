"""The tables of filters with rounded coefficients."""

import math

import numpy as np
from calculator.vocabulary import NO, YES

from filtercalc.report.language import language
from tables import reference
from tables.reference import Magnitude, loss
from tables.sheet import assert_printed

POINTS = 1500  # in each band; there are many filters to measure
# The word-length study measures on a grid, which may miss the top of a peak by these shares.
GRID_SHARE = 0.002
ERROR_GRID_SHARE = 0.01
PASSBAND_DB, STOPBAND_DB = 0.1, 0.5  # what rounding may cost beyond the bounds
DEEP_NULL = 100  # dB; a deeper dip in a passband is a null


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
    return Magnitude(
        lambda z: combine(each(z) for each in responses), sheet.task.sample_rate, POINTS
    )


def largest_change(gain, sheet):
    def difference(z):
        return np.abs(gain.response(z)) - np.abs(sheet.gain.response(z))

    change = Magnitude(difference, gain.rate)
    # At a zero of the response the change has a cusp, which a grid steps over.
    zeros = reference.digital(sheet.solution)[0] if sheet.key == "iir" else []
    return max([change.peak, *change(np.angle(zeros) / math.tau * gain.rate)])


def excesses(sheet, extremes):
    """The dB by which each of the task's pairs of bounds is broken."""
    found = {}
    for index, (least, greatest) in enumerate(extremes):
        if bounds := reference.bounds(sheet.task, index, sheet.key):
            over = loss(bounds[1] / greatest)
            under = loss(least / bounds[0]) if bounds[0] else -math.inf
            found[bounds] = max(over, under, found.get(bounds, -math.inf))
    return found


def check_word_lengths(sheet):
    task, words = sheet.task, language(sheet.lang)
    forms = {words(f"forms.{form}"): form for form in ("direct", "cascade", "parallel")}
    has_levels = task.has_mask and (task.ap or task.as_)
    if has_levels:
        exact = excesses(sheet, sheet.gain.extremes(task))
    sheet.unchecked.clear()
    trials = [(row[0], bits, *row[2:]) for row in sheet.table.rows for bits in row[1].split("; ")]
    for form, bits, stable, *printed, kept in trials:
        gain = rounded_filter(sheet, forms[form], int(bits))
        assert stable in (YES if gain else NO)
        if not gain:
            assert set(printed) == {"—"} and kept in NO
            continue
        if has_levels:
            extremes = gain.extremes(task)
            levels = reference.levels(task, extremes)
            for text, level in zip(printed, levels, strict=True):
                if abs(level) < DEEP_NULL:
                    assert_printed(text, level, GRID_SHARE * abs(level), f"{form} {bits}, dB")
                else:
                    assert text == "∞", f"{form} {bits}"
            keeps = all(
                excess <= max(exact[bounds], 0) + (PASSBAND_DB if bounds[0] else STOPBAND_DB)
                for bounds, excess in excesses(sheet, extremes).items()
            )
        else:
            error = largest_change(gain, sheet)
            unit = 10.0 ** (math.floor(math.log10(error + 1e-300)) - 2)  # it has three digits
            assert_printed(printed[0], error, unit / 2 + ERROR_GRID_SHARE * error + 1e-13, form)
            keeps = error <= 0.01 * sheet.gain.peak
        assert kept in (YES if keeps else NO)
