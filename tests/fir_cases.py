"""A task for each FIR choice and type, with a phrase that its English report must hold."""

from filtercalc.task.model import FirSpec, Task
from filtercalc.task.units import Units

PI = Units("pi", "none")
BANDS = ((0, 800), (1200, 2400), (2800, 4000))


def remez(**keys):
    return FirSpec(method="equiripple", **keys)


def sampling(**keys):
    return FirSpec(method="frequency-sampling", **keys)


def lowpass(fir, **levels):
    return Task("lowpass", 1.0, (0.1,), (0.15,), fir=fir, units=PI, **levels)


def multiband(fir, gains=(2, 0, 0.5), **levels):
    return Task("multiband", 8000.0, fir=fir, band_edges=BANDS, gains=gains, **levels)


CASES = {
    "table": (lowpass(FirSpec(), ap=0.1, as_=50), "the first that suffices, the Hamming window"),
    "beyond the table": (lowpass(FirSpec(), as_=80), "None of these suffices"),
    "estimate": (
        lowpass(FirSpec("hann", is_estimated=True, parity="even")),
        "Rounding up to an even number, we take $N$ = 62",
    ),
    "ripple only": (lowpass(FirSpec("kaiser"), delta_p=(0.01,)), "designed for this level"),
    "swing": (lowpass(remez(), ap=0.25, as_=50, ripple="peak-to-peak"), "first met at $N$ = 47"),
    "any parity": (
        lowpass(remez(parity="any"), delta_p=(0.1,), delta_s=(0.1,)),
        "among the odd and the even sizes",
    ),
    "too short": (lowpass(FirSpec("hamming", 11), as_=40), "first met at"),
    "weights": (lowpass(remez(size=20, weights=(1, 7))), "The task gives the weight"),
    "sloped samples": (lowpass(sampling(size=25)), "change linearly"),
    "samples": (
        Task("", 1.0, fir=sampling(size=7, samples=(1, 1, 0.4, 0)), units=PI),
        "given by the task",
    ),
    "centre": (
        Task("bandstop", 8000.0, centre=1000, bandwidth=700, fir=FirSpec("hann", 21, scale=True)),
        "unit impulse minus",
    ),
    "differentiator": (Task("differentiator", 1.0, fir=FirSpec("hamming", 8), units=PI), "type IV"),
    "hilbert": (Task("hilbert", 8000.0, fir=FirSpec("hann", 41)), "$z = 1$ and $z = -1$"),
    "steps": (multiband(FirSpec("kaiser"), ap=0.5, as_=30), "largest step of the gain, 2"),
    "steps from the table": (multiband(FirSpec(), delta_p=(0.01,)), "the Hamming window"),
    "tolerances": (multiband(remez(), delta_p=(0.1, 0.02), delta_s=(0.01,)), "tightest ones"),
    "no stopband": (multiband(remez(), (1, 0.5, 2), delta_p=(0.01,)), "Band by band"),
}
