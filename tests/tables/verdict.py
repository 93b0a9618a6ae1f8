"""The verdict band by band, in the kind of level that the task gave."""

import re

from calculator.vocabulary import NO, YES

from tables import reference
from tables.reference import loss
from tables.sheet import NO_GAIN, assert_printed

MARGIN = 1e-6  # a design may touch its limit
QUANTITIES = {
    "attenuation": "Largest attenuation|Найбільше ослаблення",
    "gain": "Largest amplification|Найбільше підсилення",
    "ripple": "Peak-to-peak|Розмах",
    "deviation": "Largest deviation|Найбільше відхилення",
    "least_gain": "Least gain|Найменший коефіцієнт",
    "largest_gain": "Largest gain|Найбільший коефіцієнт",
    "least_attenuation": "Least attenuation|Найменше ослаблення",
}


def measured(sheet, index):
    """Each quantity of a band: its value, and the sign and the value of the task's limit."""
    task, band, gain = sheet.task, sheet.task.bands[index], sheet.task.ideal_gains[index]
    least, largest = sheet.gain.lowest(*band[1:]), sheet.gain.highest(*band[1:])
    tolerances = task.delta_p if gain else task.delta_s
    delta = reference.of_band(task, index, tolerances) if tolerances else None
    if not gain:
        return {
            "largest_gain": (largest, "≤", delta or task.stopband_gain),
            "least_attenuation": (loss(largest), "≥", task.as_),
        }
    return {
        "attenuation": (loss(least / gain), "≤", task.ap),
        "gain": (-loss(largest / gain), "≤", task.ap),
        "ripple": (loss(least / largest), "≤", task.ap),
        "deviation": (max(largest - gain, gain - least), "≤", delta),
        "least_gain": (least, "≥", task.passband_gain),
    }


def overshoot(sheet):
    task = sheet.task
    peak = -loss(max(sheet.gain.highest(*band) for band in task.transitions))
    return peak, "≤", max(task.ap or 0, 1) - loss(max(task.ideal_gains))


def check_bands(sheet):
    sheet.unchecked.clear()
    index, previous = -1, None
    for span, label, *cells in sheet.table.rows:
        if "…" not in span:
            check_row(cells, *overshoot(sheet))
            continue
        is_first_row = span != previous
        index, previous = index + 1 if is_first_row else index, span
        sheet.assert_band(span, sheet.task.bands[index])
        name = next(name for name, pattern in QUANTITIES.items() if re.match(pattern, label))
        quantities = measured(sheet, index)
        if name in ("attenuation", "gain"):  # the larger of the two is the one to print
            assert (
                quantities[name][0] > max(quantities[n][0] for n in ("attenuation", "gain")) - 1e-4
            )
        check_row(cells, *quantities[name])
    assert index == len(sheet.task.bands) - 1


def check_row(cells, value, sign, limit):
    required, achieved, met = cells if len(cells) > 1 else ("—", cells[0], "—")
    assert_printed(achieved, value, 1e-5 if re.search("dB|дБ", achieved) else NO_GAIN)
    if limit is None:
        assert required == met == "—"
        return
    assert required[0] == sign
    assert_printed(required[2:], limit)
    margin = limit - value if sign == "≤" else value - limit
    assert met in (YES if margin > -MARGIN else NO)
