"""The task. It is frozen, and valid once built."""

import math
from dataclasses import asdict, dataclass, field
from typing import Any, NamedTuple

from filtercalc.errors import InputError
from filtercalc.numerics.mask import Mask, MaskBand
from filtercalc.task import kinds, tolerances
from filtercalc.task.as_spec import as_spec
from filtercalc.task.asking import FixedPoint, asking_problems, questions_of
from filtercalc.task.checks import lone_band
from filtercalc.task.probes import Probe
from filtercalc.task.rules import problems_of
from filtercalc.task.transitions import Edges
from filtercalc.task.units import Units
from filtercalc.task.unused import idle_levels

Coefficients = tuple[float, ...]


class Band(NamedTuple):
    kind: str  # "pass" or "stop"
    low: float  # in Hz
    high: float


@dataclass(frozen=True)
class FirSpec:
    window: str | None = None
    size: int | None = None
    scale: bool = False
    method: str = kinds.DEFAULT_FIR_METHOD
    beta: float | None = None
    is_estimated: bool = False  # the size is to come from the method's formula, not from a search
    parity: str | None = None  # of the sizes that may be chosen: odd (the default), even or any
    weights: tuple[float, ...] | None = None  # of the Remez error, for each band
    samples: tuple[float, ...] | None = None  # amplitudes at k·fT/N, from k = 0
    b: tuple[float, ...] | None = None  # given taps

    @property
    def kind(self) -> kinds.FirMethod:
        return kinds.FIR_METHODS[self.method]

    @property
    def window_kind(self) -> kinds.Window | None:
        return kinds.WINDOWS[self.window] if self.window else None


@dataclass(frozen=True)
class AnalogSpec:
    """H(s) in descending powers of s."""

    num: tuple[float, ...]
    den: tuple[float, ...]


@dataclass(frozen=True)
class GivenSpec:
    """A digital filter to analyse, in ascending powers of z⁻¹."""

    # The key that stated it: "b", "sos", "h", "equation", "impulse_response", "zeros" or "poles".
    form: str
    sections: tuple[tuple[Coefficients, Coefficients], ...]  # (b, a) of each; they multiply
    text: str | None = None  # of "h", "equation" or "impulse_response"
    stated: tuple[tuple[str, str], ...] = ()  # "zeros", "poles" and "gain", each with its text


@dataclass(frozen=True)
class Prewarp:
    """The frequency of H(s), and that of H(z) to which the bilinear transform is to take it."""

    analog: float  # in rad/s
    digital: float  # in Hz


@dataclass(frozen=True)
class IirSpec:
    prototype: str | None = None
    order: int | None = None
    match: str | None = None
    method: str = kinds.DEFAULT_IIR_METHOD
    analog: AnalogSpec | None = None
    sections: tuple[tuple[float, ...], ...] | None = None
    radius: float | None = None  # of the poles, in place of a bandwidth
    times_period: bool | None = None  # False: impulse invariance without the factor T
    given: GivenSpec | None = None
    # `analog` was typed as `prototype`: a low-pass with its edge at 1 rad/s, to be transformed.
    is_own_prototype: bool = False
    states_filter_order: bool = False  # `order` follows from the order of H(z), which was typed
    prewarp: Prewarp | None = None
    lowpass: GivenSpec | None = None  # a digital low-pass to transform, typed like `given`
    from_cutoff: float | None = None  # its cutoff, in Hz

    @property
    def kind(self) -> kinds.IirMethod:
        return kinds.IIR_METHODS[self.method]

    @property
    def family(self) -> kinds.Family | None:
        return kinds.PROTOTYPES[self.prototype] if self.prototype else None

    @property
    def is_final_analog(self) -> bool:
        """Whether `analog` is the filter itself, so that no type or cutoff changes it."""
        return bool(self.analog) and not (self.is_own_prototype or self.kind.needs_cutoff)

    @property
    def used_prewarp(self) -> Prewarp | None:
        """None also beside a prototype, whose edges are prewarped anyway."""
        return self.prewarp if self.is_final_analog else None

    @property
    def analog_key(self) -> str:
        """The key under which `analog` was typed."""
        return "iir.prototype" if self.is_own_prototype else "iir.analog"


@dataclass(frozen=True)
class Title:
    """The title page. None keeps the language's default, or a ruled blank."""

    ministry: str | None = None
    university: str | None = None
    faculty: str | None = None
    department: str | None = None
    work: str | None = None
    discipline: str | None = None
    topic: str | None = None
    variant: str | None = None
    student: str | None = None
    group: str | None = None
    teacher: str | None = None
    city: str | None = None
    year: str | None = None

    def given(self) -> dict[str, str]:
        return {name: text for name, text in asdict(self).items() if text is not None}

    def overridden_by(self, other: "Title") -> "Title":
        return Title(**self.given() | other.given())


@dataclass(frozen=True)
class Task:
    """Frequencies are in Hz and levels in dB; `*_times` keeps a level that was given as a ratio."""

    type: str  # empty where a given H(s), H(z) or set of samples says it all
    sample_rate: float
    passband: Edges = ()
    stopband: Edges = ()
    ap: float | None = None
    as_: float | None = None
    fir: FirSpec | None = None
    iir: IirSpec | None = None
    cutoff: Edges = ()
    centre: float | None = None
    bandwidth: float | None = None
    q: float | None = None
    ap_times: float | None = None
    as_times: float | None = None
    variant: int | None = None
    title: Title = field(default_factory=Title)
    units: Units = field(default_factory=Units)
    # Linear levels. `ap` and `as_` then follow from them. A deviation is given once or per band.
    passband_gain: float | None = None
    stopband_gain: float | None = None
    delta_p: tuple[float, ...] = ()
    delta_s: tuple[float, ...] = ()
    ripple: str | None = None
    # Where this gave some of the edges, `width_from` is the key that gave the others.
    transition_width: float | None = None
    width_from: str | None = None
    # Of a filter whose type has no layout of its own.
    band_edges: tuple[tuple[float, float], ...] = ()
    gains: tuple[float, ...] = ()
    # Of the report, unless an option says otherwise.
    style: str | None = None
    scope: str | None = None
    lang: str | None = None
    # "passband" or "stopband", where that band's edges stand alone beside an order. They are then
    # kept as `cutoff`, and the attenuation there is the band's level.
    cutoff_from: str | None = None
    # What is asked. The two texts are kept as typed, and read by the questions that use them.
    find: tuple[str, ...] = ()
    at: tuple[Probe, ...] = ()
    input: str | None = None
    initial: str | None = None
    fixed_point: FixedPoint | None = None

    def __post_init__(self) -> None:
        if band := lone_band(self):
            object.__setattr__(self, "cutoff", getattr(self, band))
            object.__setattr__(self, "cutoff_from", band)
            object.__setattr__(self, band, ())
        if (ap := tolerances.passband_decibels(self)) is not None:
            object.__setattr__(self, "ap", ap)
        if (as_ := tolerances.stopband_decibels(self)) is not None:
            object.__setattr__(self, "as_", as_)
        if problems := list(problems_of(self)) or list(asking_problems(self)):
            raise InputError(*problems)

    @property
    def questions(self) -> tuple[str, ...]:
        """The names of all that it asks, in order; none for the usual report."""
        return questions_of(self)

    @property
    def kind(self) -> kinds.FilterType:
        return kinds.TYPES[self.type] if self.type else kinds.UNSTATED_TYPE

    @property
    def layout(self) -> tuple[str, ...]:
        return self.kind.layout or tuple("pass" if gain else "stop" for gain in self.gains)

    @property
    def is_analog(self) -> bool:
        """Whether the answer is H(s), so that nothing is sampled."""
        method = self.iir and kinds.IIR_METHODS.get(self.iir.method)
        return bool(method and method.is_analog)

    @property
    def window(self) -> kinds.Window | None:
        """That of the FIR filter, whether it is named or chosen from the table."""
        return self.fir.kind.window_of(self, self.fir) if self.fir else None

    @property
    def is_given(self) -> bool:
        """Whether a filter is to be analysed, not designed."""
        return bool((self.fir and self.fir.b) or (self.iir and self.iir.given))

    @property
    def is_tuned(self) -> bool:
        """Whether it gives `cutoff` or `centre`, which place the filter without a mask."""
        return bool(self.cutoff) or self.centre is not None

    @property
    def is_band(self) -> bool:
        return self.kind.is_band

    @property
    def passes_nyquist(self) -> bool:
        """Whether the last band is a passband. Symmetric taps of even size have a zero there."""
        return self.layout[-1:] == ("pass",)

    @property
    def ideal_gains(self) -> list[float]:
        """The linear gain asked of each band, from 0 Hz up."""
        return list(self.gains) or [int(kind == "pass") for kind in self.layout]

    @property
    def folder_name(self) -> str:
        return f"variant-{self.variant:02}"

    @property
    def has_mask(self) -> bool:
        return bool(self.passband or self.band_edges)

    @property
    def period(self) -> float:
        return 1 / self.sample_rate

    @property
    def nyquist(self) -> float:
        return math.inf if self.is_analog else self.sample_rate / 2

    @property
    def levels(self) -> tuple[float, float]:
        """`ap` and `as` in dB. Only for a task whose method needs both."""
        assert self.ap is not None and self.as_ is not None
        return self.ap, self.as_

    @property
    def idle_levels(self) -> list[str]:
        return idle_levels(self)

    @property
    def width(self) -> float | None:
        """The bandwidth in Hz, whether it was given itself or through Q."""
        return self.centre / self.q if self.centre and self.q else self.bandwidth

    @property
    def cutoffs(self) -> Edges:
        """The given cutoffs, or else the middles of the transition bands."""
        if self.centre and self.width:
            return self.centre - self.width / 2, self.centre + self.width / 2
        return self.cutoff or tuple((low + high) / 2 for low, high in self.transitions)

    @property
    def bands(self) -> tuple[Band, ...]:
        """The mask's passbands and stopbands from 0 to half the sample rate; none without one."""
        if not self.has_mask:
            return ()
        edges = self._edges
        return tuple(map(Band, self.layout, edges[::2], edges[1::2]))

    @property
    def _edges(self) -> list[float]:
        if self.band_edges:
            return [edge for band in self.band_edges for edge in band]
        return [0.0, *sorted(self.passband + self.stopband), self.nyquist]

    @property
    def transitions(self) -> tuple[tuple[float, float], ...]:
        inner = self._edges[1:-1]
        return tuple(zip(inner[::2], inner[1::2], strict=False))

    @property
    def mask(self) -> Mask | None:
        """The limits of an IIR filter's magnitude in each band; None without bands."""
        return self._mask(is_fir=False)

    @property
    def fir_mask(self) -> Mask | None:
        """The same for an FIR filter, whose passband may ripple above its gain too."""
        return self._mask(is_fir=True)

    def _mask(self, is_fir: bool) -> Mask | None:
        bands: list[MaskBand] = []
        for (kind, low, high), gain in zip(self.bands, self.ideal_gains, strict=False):
            index = sum(band.kind == kind for band in bands)
            if gain:
                bounds = tolerances.passband_bounds(self, index, float(gain), is_fir)
            else:
                bounds = tolerances.stopband_bounds(self, index)
            bands.append(MaskBand(low, high, bounds))
        return Mask(tuple(bands)) if bands else None

    def as_spec(self) -> dict[str, Any]:
        """The task under the keys of a spec file."""
        return as_spec(self)
