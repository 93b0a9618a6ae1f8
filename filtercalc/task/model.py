"""The task. It is frozen, and valid once built."""

from dataclasses import asdict, dataclass, field
from typing import Any, NamedTuple

from filtercalc.errors import InputError
from filtercalc.numerics.mask import Bounds, Mask, MaskBand
from filtercalc.task import kinds
from filtercalc.task.rules import problems_of

Edges = tuple[float, ...]


class Band(NamedTuple):
    kind: str  # "pass" or "stop"
    low: float
    high: float


@dataclass(frozen=True)
class FirSpec:
    window: str | None = None
    size: int | None = None
    scale: bool = False
    method: str = kinds.DEFAULT_FIR_METHOD
    beta: float | None = None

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
class IirSpec:
    prototype: str | None = None
    order: int | None = None
    match: str | None = None
    method: str = kinds.DEFAULT_IIR_METHOD
    analog: AnalogSpec | None = None
    sections: tuple[tuple[float, ...], ...] | None = None

    @property
    def kind(self) -> kinds.IirMethod:
        return kinds.IIR_METHODS[self.method]

    @property
    def family(self) -> kinds.Family | None:
        return kinds.PROTOTYPES[self.prototype] if self.prototype else None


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

    type: str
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

    def __post_init__(self) -> None:
        if problems := list(problems_of(self)):
            raise InputError(*problems)

    @property
    def kind(self) -> kinds.FilterType:
        return kinds.TYPES[self.type]

    @property
    def is_tuned(self) -> bool:
        """Whether it gives cutoffs, by themselves or around a centre."""
        return bool(self.cutoff) or self.centre is not None

    @property
    def is_band(self) -> bool:
        return self.kind.is_band

    @property
    def ideal_gains(self) -> list[int]:
        """1 for each passband and 0 for each stopband, from 0 Hz up."""
        return [1 if kind == "pass" else 0 for kind in self.kind.layout]

    @property
    def folder_name(self) -> str:
        return f"variant-{self.variant:02}"

    @property
    def has_mask(self) -> bool:
        return bool(self.passband)

    @property
    def period(self) -> float:
        return 1 / self.sample_rate

    @property
    def nyquist(self) -> float:
        return self.sample_rate / 2

    @property
    def levels(self) -> tuple[float, float]:
        """`ap` and `as` of a task that has a mask."""
        assert self.ap is not None and self.as_ is not None
        return self.ap, self.as_

    @property
    def width(self) -> float | None:
        """The bandwidth, whether it was given itself or through Q."""
        return self.centre / self.q if self.centre and self.q else self.bandwidth

    @property
    def cutoffs(self) -> Edges:
        """The given cutoffs, or else the middles of the transition bands."""
        if self.centre and self.width:
            return self.centre - self.width / 2, self.centre + self.width / 2
        middles = ((p + s) / 2 for p, s in zip(self.passband, self.stopband, strict=True))
        return self.cutoff or tuple(middles)

    @property
    def bands(self) -> tuple[Band, ...]:
        """The mask's passbands and stopbands from 0 to half the sample rate; none without one."""
        if not self.has_mask:
            return ()
        edges = [0.0, *sorted(self.passband + self.stopband), self.nyquist]
        return tuple(map(Band, self.kind.layout, edges[::2], edges[1::2]))

    @property
    def mask(self) -> Mask | None:
        """`bands` with their levels, as `analysis` takes them."""
        if not self.has_mask:
            return None
        ap, as_ = self.levels
        bounds = {"pass": Bounds.within_decibels(ap), "stop": Bounds.attenuated_by(as_)}
        return Mask(tuple(MaskBand(low, high, bounds[kind]) for kind, low, high in self.bands))

    @property
    def transitions(self) -> tuple[tuple[float, float], ...]:
        edges = sorted(self.passband + self.stopband)
        return tuple(zip(edges[::2], edges[1::2], strict=True))

    def as_spec(self) -> dict[str, Any]:
        """The task under the keys of a spec file."""
        spec = asdict(self) | {"title": self.title.given()}
        del spec["ap_times"], spec["as_times"]
        return {key.rstrip("_"): value or None for key, value in spec.items()}
