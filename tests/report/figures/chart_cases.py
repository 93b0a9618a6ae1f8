"""Tasks of every kind, for the tests of figures."""

import math

import numpy as np
from helpers import EXAMPLES, ROOT

from filtercalc import load_spec
from filtercalc.task.model import AnalogSpec, FirSpec, GivenSpec, IirSpec, Task
from filtercalc.task.units import Units


def is_coursework(task):
    """Whether it is stated as the course states a task."""
    has_course_levels = not task.has_mask or (task.ap and task.as_)
    is_linear = task.delta_p or task.delta_s or task.passband_gain or task.ripple
    is_designed = not (task.is_given or task.is_analog or (task.fir and task.fir.samples))
    is_banded = task.kind.layout or not task.fir
    if task.iir and task.iir.analog and np.roots(task.iir.analog.den).real.max(initial=-1) >= 0:
        return False
    return bool(
        task.units == Units() and has_course_levels and not is_linear and is_designed and is_banded
    )


COURSE_EXAMPLES = [n for n in EXAMPLES if is_coursework(load_spec(ROOT / f"examples/{n}.yaml"))]
PI, NO_RATE = Units("pi", "none"), Units("hz", "none")


def given(b, a):
    spec = IirSpec(method="given", given=GivenSpec("b", ((b, a),)))
    return Task("", 1, iir=spec, units=NO_RATE)


def analog(num, den):
    return Task("", 1, iir=IirSpec(method="analog", analog=AnalogSpec(num, den)), units=NO_RATE)


KINDS = {
    "radians": Task("lowpass", 1, (0.1,), (0.15,), 1, 15, iir=IirSpec("butterworth"), units=PI),
    "one level": Task("lowpass", 1, (0.1,), (0.15,), as_=50, fir=FirSpec("hamming"), units=PI),
    "rad/s": Task(
        "bandstop",
        1000,
        (100, 400),
        (200, 300),
        delta_p=(0.1, 0.05),
        delta_s=(0.02,),
        iir=IirSpec("elliptic"),
        units=Units("rad/s", "rad/s"),
    ),
    "multiband": Task(
        "multiband",
        630e3,
        band_edges=((0, 70e3), (90e3, 170e3), (190e3, 315e3)),
        gains=(0, 1, 0.5),
        delta_p=(0.05,),
        delta_s=(0.02,),
        fir=FirSpec("kaiser"),
    ),
    "differentiator": Task("differentiator", 1, fir=FirSpec("hamming", 21), units=NO_RATE),
    "hilbert": Task("hilbert", 8000, fir=FirSpec("hann", 25)),
    "long hilbert": Task("hilbert", 1, fir=FirSpec("hamming", 64), units=NO_RATE),
    "taps": Task("", 1000, fir=FirSpec(method="given", b=(1, 2.5, 2, 0.5))),
    "stable": given((1, 2), (1, -0.75, 0.125)),
    "unstable": given((0, 1), (1, -5.5, 2.5)),
    "integrator": given((1, 1), (1, -1)),
    "oscillator": given((1,), (1, -math.sqrt(2), 1)),
    "analog": Task(
        "lowpass",
        1,
        (500,),
        (1000,),
        3,
        40,
        iir=IirSpec("elliptic", method="analog"),
        units=NO_RATE,
    ),
    "analog integrator": analog((1,), (1, 0)),
    "analog unstable": analog((1,), (1, -1)),
}
