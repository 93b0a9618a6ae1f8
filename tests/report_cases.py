"""The reports whose formulas and tables are recalculated."""

from helpers import EXAMPLES, VARIANTS, solved

from filtercalc.solution import stated
from filtercalc.task.model import AnalogSpec, FirSpec, IirSpec, Task

LOWPASS = ("lowpass", 8000, (1000,), (2000,), 1, 30)
HIGHPASS = ("highpass", 8000, (2000,), (1000,), 1, 30)
BANDPASS = ("bandpass", 8000, (1200, 1800), (600, 2800), 1, 25)
BANDSTOP = ("bandstop", 8000, (600, 2800), (1200, 1800), 1, 25)
PLACED = IirSpec(method="pole-zero")
SECOND_ORDER = AnalogSpec((1,), (1, 1.5, 1))
REPEATED_POLE = AnalogSpec((0.01, 0, 0, 2e9), (1, 4000, 5e6, 2e9))
# What neither the variants nor the examples print.
TASKS = {
    "match-stopband": Task(*HIGHPASS, iir=IirSpec("chebyshev1", match="stopband")),
    "match-passband": Task(*BANDPASS, iir=IirSpec("chebyshev2", match="passband")),
    "match-elliptic": Task(*BANDSTOP, iir=IirSpec("elliptic", match="stopband")),
    "bessel": Task("lowpass", 8000, (500,), (2500,), 3, 30, iir=IirSpec("bessel")),
    "kaiser": Task(*LOWPASS, fir=FirSpec("kaiser")),
    "kaiser-deep": Task("highpass", 8000, (2000,), (1800,), 0.5, 60, fir=FirSpec("kaiser")),
    "kaiser-given": Task("lowpass", 8000, cutoff=(900,), fir=FirSpec("kaiser", 12, beta=4.5)),
    "scaled": Task(*BANDPASS, fir=FirSpec("rectangular", 21, scale=True)),
    "cutoff": Task(
        "highpass", 8000, cutoff=(900,), fir=FirSpec("hamming", 11), iir=IirSpec("butterworth", 3)
    ),
    "cutoffs": Task("bandpass", 8000, ap=1, as_=40, cutoff=(900, 1500), iir=IirSpec("elliptic", 2)),
    "centre-q": Task(
        "bandstop", 8000, centre=1000, q=4, fir=FirSpec("hann", 41), iir=IirSpec("butterworth", 1)
    ),
    "given-analog": Task("lowpass", 8000, iir=IirSpec(analog=AnalogSpec((4e6,), (1, 3000, 4e6)))),
    "given-prototype": Task(
        "bandpass",
        1000,
        centre=100,
        bandwidth=16,
        iir=IirSpec(method="tunable", analog=SECOND_ORDER),
    ),
    "two-sections": Task(
        "lowpass", 8000, cutoff=(900,), iir=IirSpec(sections=((1.8478, 1), (0.7654, 1)))
    ),
    "placed-lowpass": Task("lowpass", 8000, cutoff=(100,), iir=PLACED),
    "placed-highpass": Task("highpass", 8000, cutoff=(3800,), iir=PLACED),
    "placed-notch": Task("bandstop", 500, centre=50, bandwidth=5, iir=PLACED),
    "tunable-notch": Task(
        "bandstop", 1000, centre=100, bandwidth=16, iir=IirSpec("butterworth", 2, method="tunable")
    ),
    "repeated-pole": Task(
        "lowpass", 8000, iir=IirSpec(method="impulse-invariance", analog=REPEATED_POLE)
    ),
}
# Function names, units and the decimal sign differ, so each kind of text is read in English too.
IN_ENGLISH = [1, 6, 11, "elliptic-lowpass", "equiripple", "impulse-invariance", "tunable", "bessel"]
CASES = [(name, "uk") for name in [*VARIANTS, *EXAMPLES, *TASKS]]
CASES += [(name, "en") for name in IN_ENGLISH]


def source_of(name):
    """What `solved` and `markdown` take for a case."""
    return TASKS.get(name, name)


def is_classic(name):
    """Whether the case gets the course's whole report."""
    solution = solved(source_of(name))
    is_stable = not solution.iir or solution.iir.is_stable
    return stated.is_classic(solution.task) and is_stable and not solution.task.style
