"""The table of input data, against the task."""

import math
import re

from calculator import vocabulary

from filtercalc.report.language import language
from tables.sheet import assert_printed

# The other notation's names, and those of a frequency in other units.
ALIASES = {
    r"[{}]": "",
    r"F_s": "f_T",
    r"\\omega_a": r"\\Omega_a",
    r"\\(?:omega|Omega|nu)(?=_[psc0Ld]|$)": "f",
}
EDGE_KEYS = {"p": "passband", "s": "stopband", "c": "cutoff"}


def check_input(sheet):
    """Every number of the task is there, in the task's unit, and nothing else is."""
    task, numbers, sizes = sheet.task, _numbers(sheet), _sizes(sheet.task)
    lists = [each for each in (task.fir.weights, task.fir.samples) if each] if task.fir else []
    bands, names = list(zip(task.bands, task.gains, strict=False)), []
    for label, text in zip(sheet.texts(""), sheet.texts(vocabulary.VALUE), strict=True):
        symbol = _symbol(label)
        if symbol in ("N", "N_a"):
            size = sizes.pop(0)
            assert text == str(size) if size else not re.search(r"\d", text)
        elif symbol == "T" and text in vocabulary.NO:
            assert task.iir.times_period is False
        elif symbol:
            _assert_listed(re.sub(r" (раз\w*|times?)$", "", text), numbers.pop(symbol))
        elif span := re.search(r"\S+….*", label):
            band, gain = bands.pop(0)
            sheet.assert_band(span[0], band)
            assert_printed(text, gain)
        elif re.match(r"−?\d", text):
            _assert_listed(text, lists.pop(0))
        else:
            names.append(text.partition(" (")[0])
    assert not (numbers or sizes or lists or bands)
    _check_names(sheet, names)


def _symbol(label):
    if not (found := re.search(r"\$([^=$]+)", label)):
        return None
    symbol = found[1].strip()
    for pattern, name in ALIASES.items():
        symbol = re.sub(pattern, name, symbol)
    return symbol


def _assert_listed(text, values):
    values = values if isinstance(values, tuple) else (values,)
    for each, value in zip(text.split("; "), values, strict=True):
        assert_printed(each, value)


def _numbers(sheet):
    task = sheet.task
    hertz = {"f_0": task.centre, "B": task.width, r"\Delta f": task.transition_width}
    for letter, key in EDGE_KEYS.items():
        edges = task.cutoffs if key == task.width_from == "cutoff" else getattr(task, key)
        if task.cutoff_from:
            edges = task.cutoff if key == task.cutoff_from else ()
        if task.width_from in (None, key):
            suffixes = ["1", "2"] if task.is_band else [""]
            hertz |= {f"f_{letter}{end}": edge for end, edge in zip(suffixes, edges, strict=False)}
    prewarp = task.iir and task.iir.used_prewarp
    hertz |= {"f_L": task.iir and task.iir.from_cutoff, "f_d": prewarp and prewarp.digital}
    numbers = {symbol: value * sheet.per_hertz for symbol, value in hertz.items() if value}
    numbers |= {
        "Q": task.q,
        "r": task.iir and task.iir.radius,
        r"\Omega_a": prewarp and prewarp.analog,
    }
    rates = {
        "hz": {"f_T": task.sample_rate},
        "rad/s": {r"\Omega_T": math.tau * task.sample_rate},
        "period": {"T": task.period},
    }
    numbers |= rates.get(task.units.rate, {})
    for key, deltas, gain, level in [
        ("p", task.delta_p, task.passband_gain, task.ap_times or task.ap),
        ("s", task.delta_s, task.stopband_gain, task.as_times or task.as_),
    ]:
        numbers |= {rf"\delta_{key}": deltas, f"G_{key}": gain}
        numbers[f"a_{key}"] = None if deltas or gain else level
    return {symbol: value for symbol, value in numbers.items() if value}


def _sizes(task):
    sizes = [task.fir.size] if task.fir and not task.fir.b else []
    return [*sizes, task.iir.order] if task.iir and task.iir.prototype else sizes


def _check_names(sheet, names):
    """For each row in words, the ways to say it. A plain report has the type in its title."""
    task, words, rows = sheet.task, language(sheet.lang), []
    if task.type and (task.is_given or sheet.chapter.is_numbered):
        rows.append([f"short.{task.type}", f"long.{task.type}"])
    if task.fir and task.fir.method == "window":
        rows.append([f"windows.{task.fir.window}" if task.fir.window else "task.to_choose"])
    if task.iir and task.iir.prototype:
        rows.append([f"prototypes.{task.iir.prototype}"])
    elif task.iir and (task.iir.sections or (task.iir.analog and len(names) > len(rows))):
        rows.append(["task.given", "task.given_sections"])
    for name, keys in zip(names, rows, strict=True):
        assert name in [words(key).partition(" (")[0] for key in keys if key in words]
