"""FIR design: by a window, by frequency sampling, or equiripple."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from filtercalc.design import windows
from filtercalc.errors import refusal
from filtercalc.numerics import levels
from filtercalc.numerics.filters import Floats, Taps, mirrored, right_offsets
from filtercalc.task.model import FirSpec, Task

# Points of the Remez grid per tap. SciPy's own 16 lose up to 0.02 dB, which can cost two taps, so
# the coarser grids serve only where the exchange fails on the fine one.
GRID_DENSITIES = (64, 32, 16)
_MOST_GRID_POINTS = 1 << 21


@dataclass(frozen=True, eq=False)
class WindowSteps:
    ideal: Floats
    window: Floats
    beta: float | None
    kaiser_attenuation: float | None  # the level that β was computed from


@dataclass(frozen=True, eq=False)
class SamplingSteps:
    frequencies: Floats
    amplitudes: Floats

    @property
    def runs(self) -> list[tuple[int, int]]:
        """The first and last k of each run of equal samples."""
        starts = [0, *(np.flatnonzero(np.diff(self.amplitudes)) + 1).tolist(), len(self.amplitudes)]
        return [(start, end - 1) for start, end in pairwise(starts)]


@dataclass(frozen=True)
class EquirippleSteps:
    stopband_weight: float
    grid_density: int


Steps = WindowSteps | SamplingSteps | EquirippleSteps


@dataclass(frozen=True, eq=False)
class FirDesign:
    steps: Steps
    unscaled: Floats
    scale_frequency: float | None  # in Hz
    unscaled_gain: float | None
    filter: Taps

    @property
    def b(self) -> Floats:
        return self.filter.b

    @property
    def size(self) -> int:
        return len(self.b)

    @property
    def largest_delay(self) -> int:
        return int(np.flatnonzero(self.b)[-1])


def design_fir(task: Task, size: int) -> FirDesign:
    assert task.fir
    taps, steps = _METHODS[task.fir.method](task, task.fir, size)
    if not taps.any():
        raise refusal("fir.size", f"{size} taps are too few: all of them come out as 0; raise it")
    if not task.fir.scale:
        return FirDesign(steps, taps, None, None, Taps(taps))
    frequency = passband_reference(task)
    gain = float(Taps(taps).amplitude(frequency / task.sample_rate))
    if abs(gain) < 1e-14:
        raise refusal("fir.scale", f"there is no gain at {frequency:g} Hz to scale; raise the size")
    return FirDesign(steps, taps, frequency, gain, Taps(taps / gain))


def passband_reference(task: Task) -> float:
    """Where `scale` makes the gain 1, as firwin and fir1 do."""
    return {"highpass": task.nyquist, "bandpass": sum(task.cutoffs) / 2}.get(task.type, 0.0)


def ideal_response(task: Task, offsets: Floats) -> Floats:
    lowpasses = [
        2 * cutoff * task.period * np.sinc(2 * cutoff * task.period * offsets)
        for cutoff in task.cutoffs
    ]
    response = lowpasses[1] - lowpasses[0] if task.is_band else lowpasses[0]
    if task.ideal_gains[-1]:
        response = (offsets == 0) - response
    # sin(kπ) is not exactly 0 in floating point.
    return np.where(np.abs(response) < 3e-16, 0.0, response)


def kaiser_parameters(task: Task, spec: FirSpec) -> tuple[float | None, float | None]:
    """β, and the level it follows from: a window leaves the same ripple in every band."""
    if spec.window != "kaiser" or spec.beta is not None or task.as_ is None:
        return spec.beta, None
    level = task.as_
    if task.ap is not None:
        level = max(level, -20 * math.log10(levels.passband_deviation(task.ap)))
    return windows.kaiser_beta(level), level


def _by_window(task: Task, spec: FirSpec, size: int) -> tuple[Floats, Steps]:
    assert spec.window
    beta, level = kaiser_parameters(task, spec)
    ideal = mirrored(ideal_response(task, right_offsets(size)), size)
    window = mirrored(windows.right_half(spec.window, size, beta), size)
    return ideal * window + 0.0, WindowSteps(ideal, window, beta, level)


def desired_amplitude(task: Task, frequencies: Floats) -> Floats:
    """1 in the passbands, 0 in the stopbands, and a straight line between them."""
    gains = np.array(task.ideal_gains, dtype=float)
    if task.has_mask:
        edges = [edge for band in task.bands for edge in (band.low, band.high)]
        return np.interp(frequencies, edges, np.repeat(gains, 2))
    below = np.searchsorted(task.cutoffs, frequencies, "left")
    above = np.searchsorted(task.cutoffs, frequencies, "right")
    return np.maximum(np.take(gains, below), np.take(gains, above))


def sampled_taps(task: Task, size: int) -> tuple[Floats, Steps]:
    k = np.arange((size + 1) // 2)
    frequencies = k * task.sample_rate / size
    amplitudes = desired_amplitude(task, frequencies)
    taps = np.fft.irfft(amplitudes * np.exp(-1j * np.pi * k * (size - 1) / size), size)
    taps[np.abs(taps) < 3e-16] = 0.0
    return mirrored(taps[size // 2 :], size), SamplingSteps(frequencies, amplitudes)


def _equiripple(task: Task, _: FirSpec, size: int) -> tuple[Floats, Steps]:
    from scipy.signal import remez

    ap, as_ = task.levels
    weight = levels.passband_deviation(ap) / levels.gain(as_)
    edges = [edge / task.sample_rate for band in task.bands for edge in (band.low, band.high)]
    weights = [1.0 if band.kind == "pass" else weight for band in task.bands]
    # SciPy's routine misbehaves when a band holds almost no points of its grid.
    narrowest = min(band.high - band.low for band in task.bands) / task.sample_rate
    least = math.ceil(4 / (size * narrowest))
    grids = dict.fromkeys(
        [*(max(density, least) for density in GRID_DENSITIES), 2 * max(16, least)]
    )
    for grid in (grid for grid in grids if size * grid <= _MOST_GRID_POINTS):
        try:
            taps = remez(
                size, edges, task.ideal_gains, weight=weights, maxiter=60, grid_density=grid
            )
        except ValueError:
            continue
        if np.isfinite(taps).all():
            taps[np.abs(taps) < 1e-14] = 0.0  # a mask symmetric about fT/4 zeroes every other tap
            return mirrored(taps[size // 2 :], size), EquirippleSteps(weight, grid)
    cause = f"the Remez exchange did not converge at {size} taps"
    fix = "lower the size, make the transition bands equally wide, or use the Kaiser window"
    raise refusal("fir.size", f"{cause}; {fix}")


_METHODS: dict[str, Callable[[Task, FirSpec, int], tuple[Floats, Steps]]] = {
    "window": _by_window,
    "frequency-sampling": lambda task, _, size: sampled_taps(task, size),
    "equiripple": _equiripple,
}


def estimate_size(task: Task) -> float | None:
    """The size that a rule of thumb gives, where there is one."""
    spec = task.fir
    if not (spec and task.has_mask):
        return None
    transition = narrowest_transition(task) / task.sample_rate
    if spec.method == "equiripple":
        ap, as_ = task.levels
        level = -10 * math.log10(levels.passband_deviation(ap) * levels.gain(as_))
        return (level - 13) / (14.6 * transition) + 1 if level > 13 else None
    if (kaiser_level := kaiser_parameters(task, spec)[1]) and kaiser_level > 8:
        return (kaiser_level - 7.95) / (14.36 * transition) + 1
    factor = spec.window and windows.WINDOWS[spec.window].size_factor
    return factor / transition if factor else None


def narrowest_transition(task: Task) -> float:
    return min(high - low for low, high in task.transitions)
