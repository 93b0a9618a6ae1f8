"""The usual mistakes: their ids, their explanations and the tasks that they can happen in."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from filtercalc.errors import InputError
from filtercalc.task.model import Task

Ids = tuple[str, ...]

_MANUAL = "the course manual is at fault: "
EXPLANATIONS = {
    "no-prewarp": "the edges were not prewarped",
    "times-as-db": "an attenuation given in times was taken as decibels",
    "order-rounded-down": "the order estimate was rounded down",
    "feedback-sign": "the feedback coefficients have their signs from the difference equation",
    "reversed-coefficients": "the coefficients are in reverse order",
    "numerator-sign": "the numerator's sign is inverted",
    "wrong-gain": "the poles and zeros are right, but the gain is not",
    "wrong-prototype": "another prototype was used",
    "wrong-window": "another window was used",
    "edge-as-cutoff": "a band edge was used as the cutoff",
    "other-variant": "this is the answer to another variant",
    "manual-blackman": _MANUAL + "its table 3.1 has 0.43 for the Blackman window's 0.42",
    "manual-bandstop-centre": _MANUAL + "its table 3.2 swaps the cutoffs in the centre tap",
    "manual-size-estimate": _MANUAL + "its size estimate has an extra factor pi",
    "manual-epsilon": _MANUAL + "it gives epsilon without the square root",
    "manual-butterworth-order": _MANUAL + "its Butterworth order lacks the square root",
    "manual-bandstop-width": _MANUAL + "its table 3.4 takes the width from the stop edges",
    "manual-highpass-edge": _MANUAL + "its high-pass example is scaled to the stop edge",
    "manual-even-gain": _MANUAL + "its even-order examples have an H0 that amplifies",
    "octave-fir1": "these are the taps of Octave's fir1, which differ a little from the formula's",
    "window-without-zero-ends": "the window has no zero ends, like MATLAB's hanning and triang",
    "manual-bandstop-symmetry": "the band-stop is centred on its pass edges, as in many textbooks"
    " and the course manual's table 3.3; centred on its stop edges it needs a lower order",
    "own-cutoffs": "the size or the cutoffs are not ours, but the task leaves them open and the"
    " taps meet the mask",
    "other-grid": "these are the equiripple taps of a program with another frequency grid",
    "too-few-digits": "as written, the filter is unstable or has lost its gain; give more digits",
}
# The faults that the manual has for just one filter type, window or prototype.
_MANUAL_FAULTS_BY_NAME: dict[str, Ids] = {
    "bandstop": ("manual-bandstop-centre", "manual-bandstop-width"),
    "highpass": ("manual-highpass-edge",),
    "blackman": ("manual-blackman",),
    "butterworth": ("manual-butterworth-order",),
}


def manual_faults(task: Task) -> Ids:
    """The ids of the manual's faults that concern this task's type, window or prototype."""
    names = [task.type]
    if task.fir and task.fir.window:
        names.append(task.fir.window)
    if task.iir and task.iir.prototype:
        names.append(task.iir.prototype)
    return tuple(id_ for name in names for id_ in _MANUAL_FAULTS_BY_NAME.get(name, ()))


def distinct(ids: Iterable[str]) -> Ids:
    return tuple(dict.fromkeys(ids))


def changed(task: Task, **changes: Any) -> list[Task]:
    """The changed task, unless the change makes it impossible."""
    try:
        return [replace(task, **changes)]
    except InputError:
        return []


def times_as_decibels(task: Task) -> list[Task]:
    if not (task.ap_times or task.as_times):
        return []
    return changed(task, ap=task.ap_times or task.ap, as_=task.as_times or task.as_)
